#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The generator of the character tables, on edited copies of its data.

# shellcheck source=tests/tap.sh
. tests/tap.sh

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
data=$scratch/data
make -s -f driver/charset/charset.mk TOP="$PWD" O="$scratch" "$scratch/charset-tables.h" || exit

copy_data() {
	rm -rf "$data"
	cp -r driver/charset/data "$data"
}

# refuses FILE LINE MESSAGE: with LINE added to FILE, the error says where and why.
refuses() {
	copy_data
	printf '%b\n' "$2" >>"$data/$1"
	expect_error "$data/$1:$(wc -l <"$data/$1"): " "$scratch/mktables" "$data"
	expect_error "$3" "$scratch/mktables" "$data"
}

crlf_a_bom_and_no_break_spaces_give_the_same_tables() {
	copy_data
	sed -i 's/ /\xc2\xa0/; s/$/\r/; 1s/^/\xef\xbb\xbf/' "$data"/*.txt
	truncate -s -2 "$data"/*.txt
	"$scratch/mktables" "$data" | cmp - "$scratch/charset-tables.h"
}

a_corrected_cell_serves_its_look_alikes_too() {
	copy_data
	echo '0xE9  Π' >>"$data/rom-a00.txt"
	expect_contains "$("$scratch/mktables" "$data")" '{ 0x041f, 0xe9 }'
}

bad_glyphs_are_refused() {
	refuses font.txt 'é' 'already has a glyph'
	refuses font.txt 'Ɛ\n..#.' 'not a row of 5 dots'
	refuses font.txt 'Ɛ ɛ\n..#..' 'a row of dots under each'
	refuses font.txt 'Ɛ\n..#..' 'found 0 words'
}

bad_rom_charts_are_refused() {
	refuses rom-a00.txt '0x07 Ə' 'from 0x10 to 0xff'
	refuses rom-a00.txt '0xEF Ə ə' 'next multiple of 16'
	refuses rom-a02.txt '0x80 A' 'already at 0x41'
	refuses rom-a02.txt '0x80 ab' 'not one character'
}

bad_pairings_are_refused() {
	refuses nearest.txt '✓ ☑' 'nearest to itself'
	refuses nearest.txt 'ł e' 'listed twice'
	refuses nearest.txt 'U+1F600 e' 'too high'
	refuses spellings.txt 'Ɛ a b c d e f g' 'two to six cells'
	refuses nearest.txt 'ɐɑɒ ab' 'to pair with 3'
	refuses look-alikes.txt 'A Ɐ' 'listed twice'
	refuses compose.txt 'U+0301 e é' 'listed twice'
	refuses compose.txt 'U+0301 qx é' '2 letters, but 1 results'
}

bad_ranges_are_refused() {
	refuses ranges.txt 'wide U+3000' 'neither zero-width nor pictograph'
	refuses ranges.txt 'pictograph U+3001..U+3000' 'runs backwards'
	refuses ranges.txt 'pictograph U+110000' 'not a code point'
}

other_encodings_are_refused() {
	refuses nearest.txt '\0351 e' 'not valid UTF-8'
	refuses nearest.txt 'a\0000' 'not UTF-16'
	refuses nearest.txt 'q\0314\0201 q' 'a loose accent'
	refuses nearest.txt '# old Mac\rq g' 'a CR within the line'
}

a_missing_or_empty_file_is_named() {
	copy_data
	: >"$data/font.txt"
	expect_error 'font.txt:0: the file has no entries' "$scratch/mktables" "$data"
	rm "$data/font.txt"
	expect_error 'font.txt:0: No such file' "$scratch/mktables" "$data"
}

check crlf_a_bom_and_no_break_spaces_give_the_same_tables
check a_corrected_cell_serves_its_look_alikes_too
check bad_glyphs_are_refused
check bad_rom_charts_are_refused
check bad_pairings_are_refused
check bad_ranges_are_refused
check other_encodings_are_refused
check a_missing_or_empty_file_is_named
finish
