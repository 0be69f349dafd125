#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# All of Unicode on every ROM, and the tables that are made from its data.

# shellcheck source=tests/machine/common.sh
. tests/machine/common.sh
# shellcheck source=tests/tap.sh
. tests/tap.sh

need /usr/bin/python3:python3 /usr/share/unicode/UnicodeData.txt:unicode-data
data=driver/charset/data

nothing_reads_as_something_else_on() {
	tests/charset/walk "$1"
}

the_generated_files_are_up_to_date() {
	local made=build/host/from-unicode file

	mkdir -p "$made"
	driver/charset/generator/from-unicode /usr/share/unicode "$made"
	[ "$(sed -n 3p "$made/cases.txt")" = "$(sed -n 3p "$data/cases.txt")" ] ||
		skip 'this machine has another version of Unicode'
	for file in "$made"/*; do
		cmp "$file" "$data/${file##*/}"
	done
}

for chart in "$data"/rom-*.txt; do
	check nothing_reads_as_something_else_on "$(basename "${chart#*rom-}" .txt)"
done
check the_generated_files_are_up_to_date
finish
