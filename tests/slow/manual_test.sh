#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Runs the fenced blocks of the manual's pages on userspace, as they are written.
# Comments in the pages say what to do with each:
#
#   <!-- file: NAME -->               before it: save it as NAME
#   <!-- panel: PATTERN -->           after it: it succeeds, and leaves this panel
#   <!-- prints: TEXT -->             after it: it succeeds, and prints this
#   <!-- goes on; panel: PATTERN -->  after it: it shows this, and does not end

# shellcheck source=tests/slow/installed.sh
. tests/slow/installed.sh

blocks=$root/manual
mkdir "$blocks"

awk -v dir="$blocks" '
	/^<!-- file: / { name = $3 }
	/^```(sh|c|python)$/ {
		page = FILENAME
		sub(/.*\//, "", page)
		block = dir "/" (name ? name : page ":" FNR ".sh")
		inside = 1
		name = ""
		next
	}
	/^```$/ { inside = 0 }
	inside { print >block }
	/^<!-- (panel|prints|goes on; panel): / {
		print substr($0, 6, length($0) - 9) >(block ".wanted")
	}' Documentation/{lcdctl,library,python,recipes,sharing,troubleshooting}.md

# The guest has no compiler, so those lines are run here.
cc() {
	"$triplet-gcc" -Wall -Wextra -Werror "$@"
}
(cd "$blocks" && eval "$(grep -h '^cc ' ./*.sh)" && sed -i '/^cc /d' ./*.sh)

printf '#!/bin/sh\nexec "$@"\n' >"$root/usr/bin/sudo"
chmod +x "$root/usr/bin/sudo"
cp tests/slow/manual-guest.sh "$root"

# One display, with all that the pages use.
echo '&{/} { small { status = "disabled"; }; };' |
	cat tests/guest/lcdctl_settings_test.dtso - >"$scratch/tree.dtso"
run_in_guest "$scratch/tree.dtso" 'sh /manual-guest.sh'
