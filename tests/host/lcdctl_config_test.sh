#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# How lcdctl attach reads its parameters, and the files in /etc/textlcd.

# shellcheck source=tests/host/userspace.sh
. tests/host/userspace.sh
# shellcheck source=tests/host/catalogue.sh
. tests/host/catalogue.sh

file=$scratch/a.conf
usual='overlay = textlcd-i2c bus = CP2112 SMBus addr = 0x3f backpack = joy-it split_row = on label = Front'

# reads_as WANTED FORMAT
reads_as() {
	# shellcheck disable=SC2059
	printf "$2" >"$file"
	expect_equal "$(lcdctl attach --check --file "$file" | xargs)" "$1"
	expect_equal "$(lcdctl attach --check -f "$file" | lcdctl attach --check -f - | xargs)" "$1"
}

# refuses MESSAGE FORMAT
refuses() {
	# shellcheck disable=SC2059
	printf "$2" >"$file"
	expect_status 1 lcdctl attach --check --file "$file"
	expect_contains "$output" "lcdctl: $file$1"
}

utf16_from_notepad_is_read() {
	printf '\xef\xbb\xbftextlcd\r\npin_en = 17\r\n' | iconv -f UTF-8 -t UTF-16LE >"$file"
	expect_equal "$(lcdctl attach --check --file "$file" | xargs)" 'overlay = textlcd pin_en = 17'
}

# Format 1. No line of these files may ever change.
stored_files_read_as_they_did() {
	local stored

	for stored in tests/host/saved/*.conf; do
		lcdctl attach --check --file "$stored" | diff - <(grep -v '^#' "$stored")
	done
}

# Random texts, of what a file or its reader could take for something else
any_greeting_reads_back_the_same() {
	local pieces=(a ' ' '"' "'" '#' ';' ',' '=' "\\" '$' "\$'" $'\n' $'\r' $'\t' $'\e[' n x41 é $'\xe2\x80\x99'
		$'\xc2\xa0' $'\xef\xbb\xbf' $'\xff' $'\xc2\x85') text given round count

	RANDOM=104
	for ((round = 0; round < 150; round++)); do
		text=
		for ((count = RANDOM % 6; count >= 0; count--)); do
			text+=${pieces[RANDOM % ${#pieces[@]}]}
		done
		given=$(printf %s "$text" | od -An -v -tx1 | tr -d '\n' | sed 's/ /\\x/g')
		lcdctl attach --check textlcd "greeting=\$'$given'" >"$file"
		lcdctl attach --check --file "$file" | cmp - "$file"

		# The shell has the same quotes, but takes $ and \ in the others for its own.
		given=$(sed -n 's/^greeting = //p' "$file")
		case $given in
		\$\'*) eval "given=$given" ;;
		\"*) given=${given:1:-1} ;;
		esac
		expect_equal "$given" "$text"
	done
}

# takes NAME OVERLAY USE PROPERTY KIND [LEAST MOST]: and gives the value back.
takes() {
	local words=(textlcd) value

	[ "$2" != I2C ] || words=(textlcd-i2c)
	case $1:$5 in
	addr:*) value=$7 ;;
	color:*) value=ff8000 ;;
	volts:*) value=5 words+=(product=aqm1602) ;;
	glyph_slots:*) value=$7 words+=(product=aqm1602) ;;
	pin_d[0-3]:*) value=1 && read -ra words <<<"textlcd $(printf 'pin_d%d=1\n' 0 1 2 3 | grep -v "$1" | xargs)" ;;
	*:NUMBER) value=$7 ;;
	*:FLAG) value=on ;;
	*:backpacks) value=mjkdz ;;
	*:products) value=so1602a ;;
	*:controllers) value=ws0010 ;;
	*:roms) value=us2066-c ;;
	*) value=word ;;
	esac
	if [ "$3" = TREE ]; then
		expect_error "$1 cannot be attached at run time" lcdctl attach --check textlcd "$1=0"
		return
	fi
	lcdctl attach --check "${words[@]}" "$1=$value" | grep -x "$1 = $value"
	grep -qE "\b${1/-/.-}\b" userspace/lcdctl/lcdctl.1 || fail "the man page lacks $1"
}

check reads_as "$usual" 'overlay=textlcd-i2c\nbus=CP2112 SMBus\naddr=0x3f\nbackpack=joy-it\nsplit_row\nlabel=Front'
check reads_as "$usual" 'dtoverlay=textlcd-i2c,addr=0x3f,backpack=joy-it,split_row,label=Front,bus=CP2112 SMBus\n'
check reads_as "$usual" '\xef\xbb\xbf# mine\r\n\r\n  TextLCD-I2C \r\n\tADDR\t= 0X3F ; jumpers\r\nBackpack = Joy_It\r\nSplit-Row = Yes\r\nlabel = "Front"\r\nbus =\xc2\xa0\xe2\x80\x9cCP2112 SMBus\xe2\x80\x9d # USB\r\n'
check reads_as 'overlay = textlcd pin_rs = 10 pin_en = 16 read_back = off' 'textlcd\rpin_rs=010\rpin_en=0x10\rread_back=false\r'
check reads_as 'overlay = textlcd-i2c bus = a, b' 'textlcd-i2c\nbus = "a, b"\n'
check reads_as 'overlay = textlcd pin_rs = 14 pin_d4 = 17 charlcd = on min_oscillator_hz = 110000' \
	'dtparam=audio=on\n[all]\ndtoverlay=hd44780-lcd,pin_d4=18\ndtparam=pin_rs=14,pin_d4=17\ndtoverlay=\n'
check reads_as 'overlay = textlcd-i2c addr = 0x3f charlcd = off min_oscillator_hz = 110000' \
	'dtoverlay=hd44780-i2c-lcd:addr=0x3f,charlcd=off\ndtparam=i2c_arm=on\n'
check reads_as 'overlay = textlcd greeting = Room #1; up' 'textlcd\ngreeting = "Room #1; up" # it\x27s "so\n'
check reads_as "overlay = textlcd greeting = Bob's Pi" 'textlcd\ngreeting = Bob\xe2\x80\x99s Pi ; mine\n'
check reads_as 'overlay = textlcd greeting = a\nb c' 'textlcd\ngreeting = "a\\nb c"\n'
check any_greeting_reads_back_the_same
check refuses ":2: there is no parameter 'pin_r'" 'textlcd\ndtparam=pin_r=4\n'
check refuses ':2: greeting = "Hi has an open quote' 'textlcd\ngreeting = "Hi\n'
check expect_error 'is over 1 MiB' lcdctl attach --check --file /dev/zero
check utf16_from_notepad_is_read
check stored_files_read_as_they_did
check refuses ': name the overlay' '# empty\n'
check refuses ":1: the overlay cannot be 'i2c-rtc'" 'dtoverlay=i2c-rtc\n'
check refuses ':3: the overlay is named twice' 'textlcd\n\ntextlcd-i2c\n'
check refuses ":2: there is no parameter 'addr: 0x27'" 'textlcd-i2c\r\naddr: 0x27\r\n'
check refuses ":2: addr cannot be '39'; use an address in hex" 'textlcd-i2c\naddr=39\n'
check refuses ':3: rom is given twice' 'textlcd\nrom=a00\nROM=a02\n'
check refuses ':2: display_width needs a value' 'textlcd\ndisplay_width\n'
check refuses ":2: display_width cannot be '20x4'; use a whole number from 1 to 80" 'textlcd\ndisplay_width=20x4\n'
check refuses ":2: pin_en cannot be '99999999999999999999'" 'textlcd\npin_en=99999999999999999999\n'
check refuses ":2: rom cannot be 'a01'; use a00, a02, cyrillic, st7066-0b" 'textlcd\nrom=a01\n'
check refuses ":2: split_row cannot be 'maybe'; use on or off" 'textlcd\nsplit_row=maybe\n'
check refuses ":2: label cannot be 'Küche'; use only A-Z" 'textlcd\nlabel = Küche\n'
check refuses ":2: label cannot be ''" 'textlcd\nlabel= # none\n'
check refuses ':1: addr is only for textlcd-i2c' 'addr=0x27\ntextlcd\n'
check refuses ': give all of pin_d0 to pin_d3' 'textlcd\npin_d0=1\n'
check expect_status 2 lcdctl attach textlcd-i2c $'label=a\nrom=a02'
while read -ra row; do
	check takes "${row[@]}"
done < <(parameters)
check expect_error "cannot be 'hd44780'" lcdctl attach --check textlcd controller=hd44780
finish
