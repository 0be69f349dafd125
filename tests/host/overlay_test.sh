#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Loads the overlays into the tree of a Raspberry Pi 3, with each parameter,
# and reads the nodes that result. A few lines also boot a guest.

# shellcheck source=tests/machine/common.sh
. "$(dirname "$0")/../machine/common.sh"
work=$top/build/overlay-test
# shellcheck source=tests/tap.sh
. "$top/tests/tap.sh"
# shellcheck source=tests/dt/common.sh
. "$top/tests/dt/common.sh"
# shellcheck source=tests/host/catalogue.sh
. "$top/tests/host/catalogue.sh"

tree=$work/tree.dtb
i2c1=/soc/i2c@7e804000
spi0=/soc/spi@7e204000
second_pins=pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_rs=27,pin_en=17

# boot LINE...: a fresh tree, with what follows each "dtoverlay=" of a config.txt.
boot() {
	local line words

	cp "$base" "$tree"
	for line; do
		IFS=, read -ra words <<<"$line"
		"$work/load-overlay" "$tree" "$work/${words[0]}.dtbo" "${words[@]:1}" || return
	done
}

get() {
	fdtget "$tree" "$@"
}

# displays [PARENT]
displays() {
	fdtget -l "$tree" "${1:-/}" | grep ^lcd | sort | paste -sd' '
}

# describe NODE: "PROPERTY=VALUE" lines, with "chip" for the phandle of the GPIO chip.
describe() {
	local property chip

	chip=$(get "$gpio" phandle)
	for property in $(fdtget -p "$tree" "$1" | grep -vx phandle); do
		echo "$property=$(get "$1" "$property")"
	done | sed -E "/-gpios=/s/\b$chip( [0-9]+ [0-9]+)/chip\1/g" | sort
}

# defaults OVERLAY: with the pins of hd44780-lcd, or the address of hd44780-i2c-lcd.
defaults() {
	printf '%s\n' display-width-chars=16 display-height-chars=2
	case $1 in
	textlcd)
		printf '%s\n' compatible=hit,hd44780u 'data-gpios=chip 6 0 chip 13 0 chip 19 0 chip 26 0' \
			'enable-gpios=chip 21 0' 'rs-gpios=chip 20 0'
		;;
	textlcd-i2c)
		printf '%s\n' compatible=hit,hd44780-pcf8574 reg=39
		;;
	textlcd-spi)
		printf '%s\n' compatible=hit,hd44780-74hc595 reg=0 spi-max-frequency=4000000
		;;
	esac
}

# expect_node NODE OVERLAY [PROPERTY=VALUE...]: the defaults but for these.
expect_node() {
	diff <(describe "$1") \
		<({ printf '%s\n' "${@:3}"; defaults "$2"; } | awk -F= 'NF && !seen[$1]++' | sort)
}

# sets_only LINE [PROPERTY=VALUE...]
sets_only() {
	local overlay=${1%%,*} parent=

	[ "$overlay" = textlcd ] || parent=$i2c1
	boot "$1"
	expect_node "$parent/$(displays "$parent")" "$overlay" "${@:2}"
}

fdtoverlay_gives_the_defaults() {
	fdtoverlay -i "$base" -o "$tree" "$work/textlcd.dtbo" "$work/textlcd-i2c.dtbo"
	expect_node /lcd@15 textlcd
	expect_node "$i2c1/lcd@27" textlcd-i2c
}

# a_backpack_brings_its_expander NAME EXPANDER
a_backpack_brings_its_expander() {
	sets_only "textlcd-i2c,backpack=$1" "hit,backpack=$1" "compatible=hit,hd44780-$2"
	expect_valid "$base" "$tree"
}

# a_product_brings_its_node NAME CONTROLLER ADDRESS COLUMNS ROWS
a_product_brings_its_node() {
	local compatible

	compatible=$(rows i2c-controllers 'I2C_CONTROLLER(name,compatible,...)' compatible |
		grep -o "[a-z]*,$2")
	sets_only "textlcd-i2c,product=$1" "hit,product=$1" "compatible=$compatible" "reg=$(($3))" \
		"display-width-chars=$4" "display-height-chars=$5"
	expect_equal "$(displays "$i2c1")" "lcd@${3#0x}"
	case $1 in
	grove-rgb-v5 | aqm0802 | dogm163 | nhd-0420cw) expect_valid "$base" "$tree" ;;
	esac
}

# on_spi PARAMETERS CHIP_SELECT [PROPERTY=VALUE...]: only that chip select's spidev goes.
on_spi() {
	local light=()

	boot "textlcd-spi$1"
	if [[ $1 == *=dot* ]]; then
		light=("hit,light=$(get "$i2c1/light@54" phandle)")
		expect_equal "$(get "$i2c1" status)" okay
	fi
	expect_node "$spi0/lcd@$2" textlcd-spi "reg=$2" "${light[@]}" "${@:3}"
	expect_equal "$(get "$spi0" status) $(get "$spi0/spidev@$2" status)" 'okay disabled'
	expect_equal "$(get -d none "$spi0/spidev@$((1 - $2))" status)" none
	expect_equal "$(fdtget -l "$tree" "$i2c1" | wc -l)" "${#light[@]}"
	expect_valid "$base" "$tree"
}

# st7036_on_spi PRODUCT ROWS PARAMETERS [PROPERTY=VALUE...]
st7036_on_spi() {
	on_spi ",product=$1$3" 0 "${@:4}" compatible=sitronix,st7036 "hit,product=$1" \
		"display-height-chars=$2" spi-max-frequency=1000000 'rs-gpios=chip 25 0'
}

# The first node in the tree gets it, and fdtput puts a new one first.
doctor_names_what_has_the_chip_select() {
	output=$("$top/tests/machine/boot" --edit-tree \
		"'$work/load-overlay' \$1 '$work/textlcd-spi.dtbo' && fdtput -r \$1 /spi-bus/spidev@0 &&
		fdtput -pts \$1 /spi-bus/other@0 compatible rohm,dh2228fv &&
		fdtput \$1 /spi-bus/other@0 reg 0" \
		6.12-arm64-plain 'dmesg -c; lcdctl doctor; true') || fail "$output"
	expect_contains "$output" 'spidev has the chip select spi0.0, which lcd@0 needs'
}

two_displays_share_an_spi_bus() {
	boot textlcd-spi,backpack=pifacecad textlcd-spi,product=dogm162
	expect_equal "$(displays "$spi0")" 'lcd@0 lcd@1'
}

# has_the_catalogues_parameters OVERLAY GPIO|I2C
has_the_catalogues_parameters() {
	diff <(fdtget -p "$work/$1.dtbo" /__overrides__ | sort) \
		<(parameters | awk "/ ($2|BOTH) (ANY|TREE) / { print \$1 }" | sort)
}

# The sizes depend on each other, and the binding takes any idle time.
the_binding_has_the_catalogues_limits() {
	local name property most at_most='' too_much='' refused=()

	while read -r name _ _ property _ _ most; do
		at_most+=,$name=$most
		too_much+=,$name=$((most + 1))
		refused+=("$property")
	done < <(parameters | grep ' hit,.* NUMBER' | grep -v -e -pin -e idle-timeout)
	boot "textlcd-i2c,product=aqm1602$at_most"
	expect_valid "$base" "$tree"
	boot "textlcd-i2c,product=aqm1602$too_much"
	output=$(findings "$tree")
	for property in "${refused[@]:?}"; do
		expect_contains "$output" "$property"
	done
}

# pwms_dim_the_light_and_set_the_contrast LINE NODE
pwms_dim_the_light_and_set_the_contrast() {
	local pwm

	boot "$1"
	pwm=$(get "$(get /__symbols__ pwm)" phandle)
	expect_equal "$(get "$2" pwms) $(get "$2" pwm-names)" "$pwm 0 50000 0 contrast"
	expect_equal "$(get /backlight-lcd@1 pwms)" "$pwm 1 500000 0"
	expect_equal "$(get "$2" backlight)" "$(get /backlight-lcd@1 phandle)"
}

# a_guest_prints LINE COMMAND OUTPUT
a_guest_prints() {
	local words

	IFS=, read -ra words <<<"$1"
	output=$("$top/tests/machine/boot" --edit-tree \
		"'$work/load-overlay' \$1 '$work/${words[0]}.dtbo' ${words[*]:1}" \
		6.12-arm64-plain "$2") || fail "$output"
	expect_contains "$output" "$3"
}

the_backpack_turns_its_bus_on() {
	cp "$base" "$tree"
	fdtput -ts "$tree" "$i2c1" status disabled
	"$work/load-overlay" "$tree" "$work/textlcd-i2c.dtbo"
	expect_equal "$(get "$i2c1" status)" okay
}

an_unknown_controller_is_refused() {
	expect_error "st7920 is not in the table" boot textlcd,controller=st7920
}

two_displays_on_gpio_are_named_by_their_e_pins() {
	boot textlcd,label=top,pin_bl=12 "textlcd,$second_pins,pin_bl=18"
	expect_equal "$(displays)" "lcd@11 lcd@15"
	expect_node /lcd@15 textlcd label=top 'backlight-gpios=chip 12 0'
	expect_node /lcd@11 textlcd 'enable-gpios=chip 17 0' 'rs-gpios=chip 27 0' \
		'data-gpios=chip 22 0 chip 23 0 chip 24 0 chip 25 0' 'backlight-gpios=chip 18 0'
	expect_valid "$base" "$tree"
}

two_backpacks_are_named_by_their_addresses() {
	boot textlcd-i2c,addr=0x3f,label=top textlcd-i2c
	expect_equal "$(displays "$i2c1")" "lcd@27 lcd@3f"
	expect_node "$i2c1/lcd@3f" textlcd-i2c label=top reg=63
	expect_node "$i2c1/lcd@27" textlcd-i2c
	expect_valid "$base" "$tree"
}

one_address_may_be_on_two_buses_with_or_without_unit() {
	local i2c0=/soc/i2c@7e205000

	boot textlcd-i2c "textlcd-i2c,i2c-path=$i2c0,unit=1"
	expect_node "$i2c1/lcd@27" textlcd-i2c
	expect_node "$i2c0/lcd@27" textlcd-i2c
	expect_valid "$base" "$tree"
}

examples_use_the_default_pins() {
	local example

	for example in "$work"/examples/*.dtbo; do
		fdtoverlay -i "$base" -o "$tree" "$example"
		diff <(describe /lcd | grep gpios= | sed '/^enable/s/ chip 16 0$//') \
			<(defaults textlcd | grep gpios=)
	done
}

every_parameter_is_tested_and_in_the_manual() {
	local name

	for name in $(fdtget -p "$work/$1.dtbo" /__overrides__); do
		grep -qE ",$name\b" "$0" || fail "$name has no test"
		grep -qF "\`$name\`" "$top/Documentation/device-tree.md" ||
			fail "$name is not in the manual"
	done
}

need gcc:gcc /usr/include/libfdt.h:libfdt-dev
need_dt_tools
rm -rf "$work"
base=$(pi_tree)
gpio=$(fdtget "$base" /__symbols__ gpio)
build_overlays
build_schema
gcc -Wall -Wextra -Werror -g -fsanitize=address,undefined -fno-sanitize-recover=all \
	-o "$work/load-overlay" "$top/tests/dt/load-overlay.c" -lfdt

check fdtoverlay_gives_the_defaults
for overlay in textlcd textlcd-i2c; do
	check sets_only $overlay
	check every_parameter_is_tested_and_in_the_manual $overlay
done
check sets_only textlcd,pin_d4=1,pin_d5=2,pin_d6=3,pin_d7=0,pin_rs=7,pin_en=6 \
	'data-gpios=chip 1 0 chip 2 0 chip 3 0 chip 0 0' 'rs-gpios=chip 7 0' 'enable-gpios=chip 6 0'
check sets_only textlcd,pin_bl=5 'backlight-gpios=chip 5 0'
check sets_only textlcd,bl_active_low,pin_bl=5,pin_rw=4,read_back \
	'backlight-gpios=chip 5 1' 'rw-gpios=chip 4 0' hit,read-back=
check sets_only textlcd-i2c,pin_d4=1,pin_d5=2,pin_d6=3,pin_d7=0,pin_rs=7,pin_en=6 \
	hit,d4-pin=1 hit,d5-pin=2 hit,d6-pin=3 hit,d7-pin=0 hit,rs-pin=7 hit,enable-pin=6
check sets_only textlcd-i2c,bl_active_low,pin_bl=5,pin_rw=4,read_back \
	hit,backlight-pin=5 hit,backlight-active-low=1 hit,rw-pin=4 hit,read-back=
check sets_only textlcd-i2c,controller=ws0010,i2c_frequency_hz=50000 \
	hit,controller=winstar,ws0010 hit,i2c-frequency-hz=50000
check a_backpack_brings_its_expander joy-it pcf8574
check a_backpack_brings_its_expander wide-hk mcp23008
check a_backpack_brings_its_expander adafruit-plate mcp23017
check has_the_catalogues_parameters textlcd GPIO
check has_the_catalogues_parameters textlcd-i2c I2C
check the_binding_has_the_catalogues_limits
while read -ra product; do
	check a_product_brings_its_node "${product[@]}"
done < <(rows products 'PRODUCT(name,chip,at,cols,rows,...)' 'name chip at cols rows')
check sets_only textlcd-i2c,product=dogm162,addr=0x3d,volts=5,glyph_slots=6 hit,product=dogm162 \
	compatible=sitronix,st7036 reg=61 hit,vdd-microvolt=5000000 hit,glyph-slots=6
check sets_only textlcd,pin_en2=16 'enable-gpios=chip 21 0 chip 16 0'
check sets_only textlcd,pin_en2=16,pin_en=17,pin_bl=12 'enable-gpios=chip 17 0 chip 16 0' \
	'backlight-gpios=chip 12 0'
check sets_only textlcd,display_width=12,display_height=4,buffer_width=20 \
	display-width-chars=12 display-height-chars=4 internal-buffer-width=20
check sets_only textlcd,split_row,font_5x10=off hit,split-row=
check sets_only textlcd,charlcd hit,charlcd=
check sets_only textlcd,font_5x10 hit,font-5x10=
check sets_only textlcd,rom=a02,label=front hit,character-rom=a02 label=front
for compatible in hit,hd44780u samsung,{s6a0069,ks0073} rohm,{rcm2044m,rcm2072r} winstar,ws0010; do
	check sets_only textlcd,controller="${compatible#*,}" compatible="$compatible"
done
check an_unknown_controller_is_refused
check sets_only textlcd,farewell=Bye,dark_when_off,brightness=80,contrast=55,color=ff8000 \
	hit,farewell=Bye hit,dark-when-off= hit,brightness-percent=80 hit,contrast-percent=55 hit,color=ff8000
check sets_only textlcd,greeting=Booting,idle_timeout_ms=30000,idle_brightness=50 \
	hit,greeting=Booting hit,idle-timeout-ms=30000 hit,idle-brightness=50
check sets_only textlcd,sd1 rohm,sd1=
check sets_only textlcd,sd2 rohm,sd2=
check sets_only textlcd,cd rohm,cd=
check sets_only textlcd,min_oscillator_hz=270000,enable_pulse_ns=1000,enable_cycle_ns=2000 \
	hit,min-oscillator-hz=270000 hit,enable-pulse-ns=1000 hit,enable-cycle-ns=2000
check sets_only textlcd,address_setup_ns=300,data_setup_ns=400,hold_ns=500 \
	hit,address-setup-ns=300 hit,data-setup-ns=400 hit,hold-ns=500
check pwms_dim_the_light_and_set_the_contrast textlcd,pwm_backlight=1,pwm_contrast=0 /lcd@15
check pwms_dim_the_light_and_set_the_contrast textlcd-i2c,pwm_backlight=1,pwm_contrast=0 $i2c1/lcd@27
check a_guest_prints textlcd,pwm_backlight=0 'lcdctl backlight 20; cat /sys/kernel/debug/pwm' \
	'requested enabled period: 500000 ns duty: 100000 ns'
check a_guest_prints textlcd,pwm_contrast=0 'lcdctl contrast 75; cat /sys/kernel/debug/pwm' \
	'requested enabled period: 50000 ns duty: 37500 ns'
check a_guest_prints textlcd-i2c,product=nhd-0420cw \
	'cd /sys/class/textlcd/lcd0; cat controller geometry device/name | xargs' \
	'wisechip,us2066 20x4 us2066'
check sets_only textlcd-i2c,pin_en2=1,display_width=40,display_height=4 hit,enable2-pin=1 \
	display-width-chars=40 display-height-chars=4
check expect_valid "$base" "$tree"
check on_spi '' 0
check on_spi ,backpack=adafruit-spi,cs=1,pin_rs=0,spi_frequency_hz=500000 1 hit,rs-pin=0 \
	hit,backpack=adafruit-spi spi-max-frequency=500000
check on_spi ,backpack=pifacecad 1 compatible=hit,hd44780-mcp23s17 hit,backpack=pifacecad \
	spi-max-frequency=10000000
check on_spi ,cs=1,product=nhd-0420cw,volts=5 1 compatible=wisechip,us2066 hit,product=nhd-0420cw \
	display-width-chars=20 display-height-chars=4 spi-max-frequency=1000000 \
	hit,vdd-microvolt=5000000
check st7036_on_spi dogm162 2 ,pin_rs=24 'rs-gpios=chip 24 0'
check st7036_on_spi dot3k 3 ''
check st7036_on_spi dothat 3 '' 'reset-gpios=chip 12 1'
check two_displays_share_an_spi_bus
check a_guest_prints textlcd-spi,product=dothat \
	'insmod /modules/textlcd-spi.ko; echo Hi >/dev/lcd0; lcdctl color red
	cd /sys/class/textlcd/lcd0; dmesg -c >/dev/null
	grep -qvx 0 /sys/kernel/debug/fixture/spi_bytes && ls /dev/spidev* | cat - wiring/rs | xargs' \
	'/dev/spidev0.1 gpiochip0:25'
check a_guest_prints textlcd-spi,backpack=pifacecad \
	'lcdctl doctor; true' 'spi0.1 needs the module textlcd-spi'
check a_guest_prints textlcd-spi,product=dogm162,pin_rs=128 \
	'insmod /modules/textlcd-spi.ko; dmesg -c; lcdctl doctor; true' \
	'RS is line 128 of gpiochip0, held by'
check doctor_names_what_has_the_chip_select
check a_guest_prints textlcd-spi,cs=2 'dmesg -c; lcdctl doctor; true' 'spi0 has no chip select 2'
check the_backpack_turns_its_bus_on
check two_displays_on_gpio_are_named_by_their_e_pins
check two_backpacks_are_named_by_their_addresses
check one_address_may_be_on_two_buses_with_or_without_unit
check examples_use_the_default_pins
finish
