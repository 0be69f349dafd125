#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What lcdctl and textlcd-status do before they need a display.

# shellcheck source=tests/host/userspace.sh
. tests/host/userspace.sh

all_commands=$(lcdctl --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p')

# refuses MESSAGE COMMAND...
refuses() {
	expect_status 2 "${@:2}"
	expect_contains "$output" "$2: "
	expect_error "$1" "${@:2}"
}

# accepts ARGUMENT...: gets as far as looking for the display.
accepts() {
	expect_status 1 lcdctl "$@"
	expect_contains "$output" 'there is no display'
}

a_missing_file_is_named() {
	expect_error "cannot read $scratch/absent: No such file" lcdctl write -f "$scratch/absent"
}

a_plain_file_is_not_taken_for_a_display_or_emptied() {
	echo precious >"$scratch/plain"
	expect_error 'is not a textlcd device' lcdctl -d "$scratch/plain" write hello
	expect_equal "$(cat "$scratch/plain")" precious
}

a_missing_display_is_not_created() {
	accepts write hello
	[ ! -e "$TEXTLCD_DEVICE" ]
}

a_fifo_and_another_device_are_not_displays() {
	mkfifo "$scratch/fifo"
	expect_error 'is not a textlcd device' timeout 1800 lcdctl -d "$scratch/fifo" info
	expect_error 'is not a textlcd device' lcdctl -d /dev/null info
}

a_failed_write_to_standard_output_is_an_error() {
	expect_error 'No space left' sh -c 'lcdctl --help >/dev/full'
}

a_bad_glyph_file_gets_its_name_and_line() {
	printf '; heart\r\n\r\n.#.#.\r\n####\r\n' >"$scratch/bad.txt"
	expect_status 1 lcdctl glyph 0 -f "$scratch/bad.txt"
	expect_contains "$output" "lcdctl: $scratch/bad.txt:4: a row has 5 dots, not 4"
}

the_manual_has_every_command_and_option() {
	local command option manual

	manual=$(sed 's/\\-/-/g' userspace/lcdctl/lcdctl.1)
	expect_equal "$(sed -n 's/^\.SS \([a-z]\+\).*/\1/p' <<<"$manual" | sort)" \
		"$(sort <<<"$all_commands")"
	for command in $all_commands; do
		for option in $(lcdctl "$command" --help | grep -o -- '--[a-z0-9-]*'); do
			expect_contains "$manual" "$option"
		done
	done
}

# Under sudo, an example would act on this machine.
each_help_has_an_example_that_is_accepted() {
	local command example

	for command in $all_commands; do
		expect_equal "$(lcdctl help "$command")" "$(lcdctl "$command" --help)"
		example=$(lcdctl help "$command" | sed -n 's/^Example: //p')
		expect_contains "$example" "lcdctl $command"
		[[ $example == sudo* || $command == list ]] || eval "accepts ${example#lcdctl }"
	done
}

# completes WANTED WORD...: the last word is the one being typed.
completes() {
	local COMP_WORDS=(lcdctl "${@:2}") COMP_CWORD=$(($# - 1))

	# shellcheck source=userspace/lcdctl/lcdctl.bash
	. userspace/lcdctl/lcdctl.bash
	_lcdctl lcdctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
	expect_equal "${COMPREPLY[*]}" "$1"
}

completion_knows_which_options_take_a_value() {
	local command option

	for command in $all_commands; do
		lcdctl "$command" --help | sed -n 's/^  .... *\(--[a-z0-9-]*\) [A-Z].*/\1/p'
	done | sort -u | while read -r option; do
		completes '' "$option" mar
	done
	completes marquee --help mar
}

check refuses 'name a command' lcdctl
check refuses "no command 'wrte'" lcdctl wrte
check refuses "no option '--bold'" lcdctl write --bold
check refuses "no option '--wid'" lcdctl write --wid 3
check refuses "no option '-z'" lcdctl write -z
check refuses 'clear does not take --at' lcdctl clear --at 0,0
check refuses "'now' is one argument too many" lcdctl clear now
check refuses '--device needs a value' lcdctl info -d
check refuses '--device needs a value' lcdctl info --device=
check refuses '--json takes no value' lcdctl info --json=yes
for cell in 1 '1,' ,1 1,2,3 -1,0 a,b 1x2 '1, 2' 4294967296,0; do
	check refuses "--at cannot be '$cell'; use COL,ROW" lcdctl write --at "$cell" x
done
for width in 0 81 -1 4.5 4x 0x10; do
	check refuses 'from 1 to 80' lcdctl write --width "$width" x
done
check refuses 'from 1 to 4' lcdctl write --height 5 x
check refuses 'use left, right or center' lcdctl write --align middle x
check refuses "--encoding cannot be 'koi8'" lcdctl write --encoding koi8 x
check refuses 'both --file and' lcdctl write -f /dev/null x
check refuses '--escapes cannot go with --at' lcdctl write --escapes --at 0,0 x
check refuses '--append cannot go with --align' lcdctl write --append --align right x
check refuses '--word-wrap cannot go with --clip' lcdctl write --word-wrap --clip x
check refuses "--for cannot be '0'; use 0.1 to 86400 seconds" lcdctl notify --for 0 x
check refuses "--priority cannot be '1.5'" lcdctl notify --priority 1.5 x
check refuses "--turn cannot be 'long'" lcdctl window --turn long -- date
check refuses 'name a command' lcdctl window --every 1
check refuses '--speed goes with --scroll' lcdctl write --speed 2 x
check refuses '--dim goes with --idle' lcdctl backlight --dim 5
check refuses 'use off or on' lcdctl display dark
check refuses 'use 0.1 to 100' lcdctl marquee --speed 0 x
check refuses 'use 0.1 to 100' lcdctl marquee --speed 101 x
check refuses "--count cannot be '0'" lcdctl marquee --count 0 x
for value in full nan inf 1e999 0x10 1,5 '' 5%%; do
	check refuses "the value cannot be '$value'" lcdctl bar "$value"
done
check refuses 'both 100' lcdctl bar --min 100 5
check refuses "--max cannot be 'lots'" lcdctl bar --max lots 5
check refuses 'take 2, 3 or 4 rows' lcdctl big --height 1 5
check refuses 'name a slot' lcdctl glyph
check refuses 'from 0 to 7' lcdctl glyph 8
check refuses 'to read a file, use --file' lcdctl glyph 0 heart.txt
check refuses 'at least 7 rows and has 2' lcdctl glyph 0 0e 11
check refuses '--hex is for printing' lcdctl glyph 0 --hex 000a1f1f0e040000
check refuses "the position cannot be '3'" lcdctl cursor 3
check refuses 'hidden, underline, blink or both' lcdctl cursor --style on
for size in 20 0x2 16x0 16,2 x2 16x2x1; do
	check refuses 'use COLSxROWS' lcdctl geometry "$size"
done
check refuses "the color cannot be 'pink'" lcdctl color pink
check refuses 'are for one row' lcdctl geometry 16x2 --split-row
check refuses 'an even number' lcdctl geometry 15x1 --split-row
check refuses 'cannot go with' lcdctl geometry 16x1 --split-row --font-5x10
check refuses 'give the size too' lcdctl geometry --font-5x10
check refuses 'use on, off or a percentage' lcdctl backlight 101
check refuses 'use on, off or a percentage' lcdctl backlight -1
check refuses 'use a percentage' lcdctl contrast on
check refuses 'use auto, always or never' lcdctl view --color yes
check refuses 'use layout or blocks' lcdctl test rom
check refuses '--raise cannot go with --scan' lcdctl doctor --raise --scan
check refuses 'use 0.1 to 3600' textlcd-status --interval 0
check refuses 'use 0.1 to 3600' textlcd-status --interval nan
check refuses 'use 0.1 to 3600' textlcd-status --interval 5s
check refuses "'now' is not an option" textlcd-status now
check refuses "see 'textlcd-status --help'" textlcd-status --bold

check accepts write -5°C
check accepts write -- --bold
check accepts --at=08,01 write -w8 x --align CENTER
check accepts bar --min -20 --max=+40.5 ' -3.5 % '

check a_missing_file_is_named
check a_plain_file_is_not_taken_for_a_display_or_emptied
check a_missing_display_is_not_created
check a_fifo_and_another_device_are_not_displays
check a_failed_write_to_standard_output_is_an_error
check a_bad_glyph_file_gets_its_name_and_line
check the_manual_has_every_command_and_option
check each_help_has_an_example_that_is_accepted

check completes 'bar big backlight' b
check completes 'clear cursor color contrast check' -d test c
check completes '--at --align --append' write --a
check completes --json info --j
check completes '--device' --d
check completes center write --align c
check completes 'left right center' write --align =
check completes right write --align = r
check completes 'on off' backlight o
check completion_knows_which_options_take_a_value
finish
