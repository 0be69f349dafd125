# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# A music player on a 20x4, made of four programs that know nothing of each other.

title() {
	lcdctl write --at 0,0 --scroll --speed 4 'Für Elise (Bagatelle No. 25 in A minor)'
	lcdctl write --at 0,1 'Beethoven'
}

progress() {
	local second

	for second in $(seq 70 200); do
		lcdctl bar --at 0,2 --max 175 "$second"
		lcdctl write --at 0,3 --width 12 "$(printf '▶ %d:%02d/2:55' $((second / 60)) $((second % 60)))"
		sleep 1
	done
}

clock() {
	exec lcdctl window --at 15,3 --every 1 -- date +%H:%M
}

volume() {
	while sleep 5; do
		lcdctl notify --at 0,1 --height 2 --align center --for 2 \
			"$(printf 'Volume 70%%\n▁▂▃▄▅▆')"
		sleep 5
	done
}

play() {
	title
	progress &
	players=$!
	clock &
	players="$players $!"
	volume &
	players="$players $!"
}

stop() {
	# shellcheck disable=SC2086 # it is a list
	kill $players
}
