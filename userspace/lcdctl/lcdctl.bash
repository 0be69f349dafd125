# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcdctl. Commands and options come from its own help.

# _lcdctl_offer WORD CHOICE...
_lcdctl_offer() {
	local word=$1 choice
	shift

	for choice; do
		[[ $choice != "$word"* ]] || COMPREPLY+=("$choice")
	done
}

# _lcdctl_value PROGRAM WORD OPTION: fails if the option takes no value.
_lcdctl_value() {
	local choices=()

	case $3 in
	-f | --file | --root | --keys) compopt -o default 2>/dev/null || true ;;
	-d | --device) mapfile -t choices < <("$1" list | cut -f 1,3 | tr '\t' '\n') ;;
	--align) choices=(left right center) ;;
	--color) choices=(auto always never) ;;
	--encoding) choices=(auto utf-8 utf-16le utf-16be windows-1252) ;;
	--style) choices=(hidden underline blink both) ;;
	-a | --at | -w | --width | --height | --speed | --count | --min | --max) ;;
	--priority | --turn | --every | --timeout | --for | --idle | --dim | --pick) ;;
	--title | --start | --step | --value) ;;
	*) return 1 ;;
	esac
	_lcdctl_offer "$2" "${choices[@]}"
}

_lcdctl() {
	local program=$1 word=$2 before=$3 command='' commands=() choices=() i

	COMPREPLY=()
	# Bash breaks --align=left into three words.
	[ "$before" != = ] || before=${COMP_WORDS[COMP_CWORD - 2]}
	[ "$word" != = ] || word=
	! _lcdctl_value "$program" "$word" "$before" || return 0

	mapfile -t commands < <("$program" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p')
	for ((i = COMP_CWORD - 1; i > 0; i--)); do
		[[ " ${commands[*]} " != *" ${COMP_WORDS[i]} "* ||
			${COMP_WORDS[i - 1]} == @(-d|--device|=) ]] || command=${COMP_WORDS[i]}
	done

	case $word:$command in
	-*)
		mapfile -t choices < <("$program" ${command:+"$command"} --help |
			sed -n 's/^  .... *\(--[a-z0-9-]*\) .*/\1/p')
		;;
	*:) choices=("${commands[@]}") ;;
	*:backlight | *:display | *:cursor) choices=(on off) ;;
	*:color) choices=(red green blue yellow cyan magenta white) ;;
	*:attach | *:detach) choices=(textlcd textlcd-i2c) ;;
	*:geometry) choices=(8x2 16x1 16x2 16x4 20x2 20x4 40x2 40x4) ;;
	*:glyph) choices=({0..7}) ;;
	*:page) choices=(next previous hold resume) ;;
	*:ask) choices=(number yes-no text address) ;;
	*:test) choices=(layout blocks) ;;
	esac
	_lcdctl_offer "$word" "${choices[@]}"
}

complete -F _lcdctl lcdctl
