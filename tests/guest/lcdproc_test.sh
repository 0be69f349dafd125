#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2016
#
# textlcd-lcdproc with Debian's clients, beside other programs, and with real buttons.

# shellcheck source=tests/guest/lcdctl.sh
. ./lcdctl.sh
# shellcheck source=tests/guest/buttons.sh
. ./buttons.sh

up=40 down=41 enter=42 escape=43
light=/sys/class/backlight/dimmer/brightness

insmod /modules/gpio_keys.ko

# start COMMAND...: until the test ends.
start() {
	"$@" >>/tmp/log 2>&1 &
	started="${started:-} $!"
	trap 'kill $started $(pidof nc) 2>/dev/null || true; wait' EXIT
	sleep 0.5
}

serve() {
	start_with 20x4
	: >/tmp/log
	start textlcd-lcdproc --no-heartbeat "$@"
}

# shows_in_time PATTERN: within a minute.
shows_in_time() {
	for _ in $(seq 240); do
		# shellcheck disable=SC2254 # it is a pattern
		case $(panel) in $1) return ;; esac
		sleep 0.25
	done
	fail "wanted $1, got $(panel): $(cat /tmp/log)"
}

talk() {
	spawn nc 127.0.0.1 13666 >/tmp/replies
	printf '%s\n' hello "$@" >&9
}

start_lcdexec() {
	cat >/tmp/lcdexec.conf <<-'END'
		[lcdexec]
		Shell=/bin/sh
		DisplayName=Tools
		[MainMenu]
		Entry=Touch
		Entry=Volume
		[Touch]
		DisplayName="Touch a file"
		Exec="sleep 0.2; echo touched >/tmp/result"
		Feedback=yes
		[Volume]
		DisplayName="Set volume"
		Exec=true
		Parameter=LEVEL
		Parameter=MUTE
		[LEVEL]
		DisplayName=Level
		Type=Slider
		Value=5
		MinValue=0
		MaxValue=10
		[MUTE]
		DisplayName=Mute
		Type=Checkbox
		Value=off
	END
	: >/tmp/result
	start lcdexec -f -r 5 -s 0 -c /tmp/lcdexec.conf
}

lcdprocs_screens_take_turns_with_a_page_and_a_notice_covers_both() {
	hostname raspberrypi
	serve --turn 2
	start textlcd-status --interval 2
	start lcdproc -f
	for pattern in '\\xff\\xff *CPU*' '*MEM*SWAP*' '*LOAD*' 'raspberrypi|offline|Load *' '*Up *'; do
		shows_in_time "$pattern"
	done
	start lcdctl notify --for 10 Doorbell
	for _ in 1 2 3 4 5 6 7 8; do
		expect_equal "$(panel)" 'Doorbell|||'
		sleep 1
	done
	shows_in_time '*CPU*'
}

# Each letter is one of its screens. The replies pass through a relay, which keeps them.
all_of_lcdprocs_screens_are_accepted() {
	serve --turn 1
	ln -s /proc/mounts /etc/fstab
	mkfifo /tmp/back
	# shellcheck disable=SC2094 # it is a FIFO
	nc -l -p 13667 </tmp/back | nc 127.0.0.1 13666 | tee /tmp/replies >/tmp/back &
	sleep 0.5
	start lcdproc -f -p 13667 C P G L M S D I B T O U K N A
	sleep 25
	expect_equal "$(grep ^listen /tmp/replies | sort -u | wc -l)" 15
	expect_equal "$(grep ^huh /tmp/replies)" ''
}

lcdexecs_menu_works_from_buttons_and_a_notice_covers_it() {
	serve
	start_lcdexec
	expect_equal "$(panel)" 'old|text||'
	press "$escape"
	soon 'Tools|>Touch a file| Set volume| Back' panel
	lcdctl notify --for 1 Doorbell &
	soon 'Doorbell|||' panel
	wait $!
	press "$enter"
	soon touched cat /tmp/result
	shows_in_time '*finished|successfully*'
	shows_in_time 'old|text||'

	# In this release of lcdexec, "Apply!" does nothing, so its log must tell what it heard.
	press "$escape" "$down" "$enter"
	soon 'Set volume|>Level             5| Mute            Off| Apply!' panel
	press "$enter" "$up" "$up" "$enter" "$down" "$enter" "$down" "$enter"
	soon 'plus 3 6 plus 3 7 update 4 on select 5' sh -c \
		'grep -oE "(plus|update) . \w+|select 5" /tmp/log | xargs'
}

with_no_back_key_select_opens_the_menu() {
	serve
	echo 'select 28 buttons' >/sys/class/textlcd/lcd0/keys
	start_lcdexec
	press "$enter"
	shown=$(panel)
	echo >/sys/class/textlcd/lcd0/keys
	expect_equal "$shown" 'Tools|>Touch a file| Set volume| Back'
}

a_perl_script_that_never_reads_goes_on_showing() {
	serve
	start perl -MIO::LCDproc -e '
		my $client = IO::LCDproc::Client->new(name => "Perl");
		my $screen = IO::LCDproc::Screen->new(name => "screen");
		my $row = IO::LCDproc::Widget->new(name => "row", align => "right", xPos => 1, yPos => 2);
		$client->add($screen);
		$screen->add($row);
		$client->connect();
		$client->initialize();
		for my $count (1 .. 50) {
			$row->set(data => "$count\xb0C");
			select undef, undef, undef, 0.02;
		}
		sleep 60'
	shows_in_time '|                50\\xdfC||'
}

the_cursor_and_the_light_reach_the_pins_and_go_with_the_client() {
	serve
	lit=$(cat "$light")
	talk 'screen_add s' 'screen_set s -cursor_x 3 -cursor_y 2 -cursor under -backlight off'
	soon 0 cat "$light"
	expect_equal "$(panel cursor)" 2,1
	echo bye >&9
	soon 'old|text||' panel
	soon "$lit" cat "$light"
}

it_follows_a_new_size_and_outlasts_an_unbind() {
	serve
	talk 'screen_add s' 'widget_add s w string' 'widget_set s w 99 1 x'
	soon '                   x|||' panel
	echo 16x2 >/sys/class/textlcd/lcd0/geometry
	echo noop >&9
	soon '               x|' panel
	unbind
	sleep 2
	rebind
	soon 'listen s ignore s listen s' sh -c 'grep -e listen -e ignore /tmp/replies | xargs'
	soon '               x|' panel
}

check lcdprocs_screens_take_turns_with_a_page_and_a_notice_covers_both
check all_of_lcdprocs_screens_are_accepted
check lcdexecs_menu_works_from_buttons_and_a_notice_covers_it
check with_no_back_key_select_opens_the_menu
check a_perl_script_that_never_reads_goes_on_showing
check the_cursor_and_the_light_reach_the_pins_and_go_with_the_client
check it_follows_a_new_size_and_outlasts_an_unbind
finish
