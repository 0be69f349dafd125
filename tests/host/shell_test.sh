#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Types into "make shell" what the manual says to type.

# shellcheck source=tests/tap.sh
. tests/tap.sh

coproc guest { timeout 1h tests/machine/demo shell 2>&1; }
exec 3<&"${guest[0]}" 4>&"${guest[1]}"

# Prints all that comes up to the next prompt.
await_prompt() {
	local part

	while IFS= read -rd '#' part <&3; do
		printf '%s' "$part"
		[[ $part != *pi ]] || return 0
	done
	fail "the guest has stopped"
}

# typing COMMAND OUTPUT
typing() {
	printf '%s\n' "$1" >&4
	expect_contains "$(await_prompt)" "$2"
}

check await_prompt
check typing 'sudo modprobe textlcd-sim backpack=mjkdz; ls /sys/module/*_sim' parameters
check typing 'sudo lcdctl attach --save textlcd-i2c backpack=mjkdz' 'Saved in /etc/textlcd/'
check typing 'python3 -c "import asyncio as a; print(a.run(a.sleep(0, 6 * 111)))"' 666
echo exit >&4
cat <&3 >/dev/null
finish
