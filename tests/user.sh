# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Plays the user of lcdctl setup, who knows nothing of the hardware and answers
# from what the simulator shows. "sign" is what the ROM's sign looks like, and
# "other_answers" may answer first.

sim=/sys/kernel/debug/textlcd-sim

other_answers() {
	false
}

yes_if() {
	if "$@"; then echo y; else echo n; fi
}

# answer QUESTION
answer() {
	local shown greeting

	! other_answers "$1" || return 0
	shown=$({ cat $sim/glass || panel; } 2>/dev/null) || true
	case $1 in
	*'display say "'*)
		greeting=${1##*say \"}
		yes_if [ "${shown%%|*}" = "${greeting%%\"*}" ]
		;;
	*'backlight on?'* | *'on now?'*) yes_if grep -q 1 $sim/backlight ;;
	*'How many rows'*) echo "$shown" | tr '|' '\n' | grep -c . ;;
	*'last character'*) echo "${shown%%|*}" | sed 's/.*\(.\)/\1/' | tr '[:upper:]' '[:lower:]' ;;
	*'How many digits'*) printf %s "$shown" | tr -cd 0-9 | wc -c ;;
	*'exactly so?'*)
		yes_if [ "$shown" = "$(echo "$1" | tr -d '\r' | sed -n 's/^    //p' | paste -sd'|')" ]
		;;
	*'one sign three times'*) echo "${sign:-1}" ;;
	*'Try again?'*) echo n ;;
	*'backpack?'*) echo y ;;
	*) echo ;;
	esac
}

# converse COMMAND...: it puts setup on a terminal. Leaves all that was said in $dialogue.
converse() {
	local said=/tmp/said seen=0 job question

	spawn "$@" >$said 2>&1
	job=$!
	while kill -0 $job 2>/dev/null; do
		question=$(tail -c +$((seen + 1)) $said)
		case $question in
		*'] ' | *'? ' | *'done. ')
			seen=$(wc -c <$said)
			answer "$question" >&9
			;;
		*) sleep 0.05 ;;
		esac
	done
	exec 9>&-
	# shellcheck disable=SC2034 # for the caller
	dialogue=$(tr -d '\r' <$said)
}
