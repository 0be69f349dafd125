#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# How lcdctl write lays text out, on a virtual display.

# shellcheck source=tests/host/virtual.sh
. tests/host/virtual.sh

check shows '|' 'lcdctl write ""'
check shows '|' 'lcdctl write </dev/null'
check shows '0123456789abcdef|gh' 'lcdctl write 0123456789abcdefgh'
check shows '0123456789abcdef|' 'lcdctl write --clip 0123456789abcdefgh'
check shows 'one|two' 'printf one | lcdctl write; lcdctl write --append two'
check shows '4999|5000' 'seq 5000 | lcdctl write'
check shows 'abcd|' 'printf "a\e[2;5Hb\f\1c\e[2Jd" | lcdctl write'
check shows 'old|teX' 'lcdctl write --at 2,1 X'
check shows 'old|X xt' 'lcdctl write --at 0,1 --width 2 X'
check shows 'old|012t' 'lcdctl write --at 0,1 --width 3 --clip 012345'
check shows 'old|' 'lcdctl write --at 0,1 ""'
check shows '       ab|      abcd' 'printf "ab\nabcd" | lcdctl write --align center'
check shows 'old|text 4999|     5000|' 'seq 5000 | lcdctl write --at 5,1 --height 2' 20x4
check shows '|c' 'printf "a\n\n\n\nc\n\n" | lcdctl write --height 2'
check shows 'Bye|' 'lcdctl write Menu; lcdctl cursor 7,1; lcdctl write Bye'
check shows 'old|text' '! lcdctl write --at 0,5 x 2>&-'
for options in '' '--height 2'; do
	check shows 'Copying| 30%' "printf 'Copying\n 10%%\r 20%%\r 30%%\r' | lcdctl write $options"
	check shows 'OK|next' "printf '100%%\rOK\r\nnext\n' | lcdctl write $options"
	check shows 'one|two' "printf 'one\rtwo\r' | lcdctl write $options"
done
check shows '2097664 bytes co|pied, 2 s' \
	'printf "\r1049088 bytes copied, 1 s\r2097664 bytes copied, 2 s" | lcdctl write'
check shows 'Temperature|outside 21' 'lcdctl write --word-wrap Temperature outside 21'
check shows 'old 21°C|textin the' 'lcdctl write --word-wrap --at 4,0 --width 6 21℃ in the hall'
check shows 'a|0123456789abcdef|gh b|' 'lcdctl write --word-wrap a 0123456789abcdefgh b' 16x4
cut='give it more room'
check warns "the number 1024 was cut to 102; $cut" '102|text' \
	'lcdctl write --at 0,0 --width 3 --align right 1024'
check warns "the number 21.5 was cut to 21; $cut" 'Temperature = 21|' \
	'lcdctl write --clip Temperature = 21.5'
check warns "the number 12345 was cut to 12; $cut" 'a|Bytes copied: 12' \
	'printf "a\nBytes copied: 12345" | lcdctl write'
check warns '' '102|text' 'lcdctl write --at 0,0 --width 3 102. Done'
finish
