#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Runs the fenced commands of the README and of every page of the manual, as they are written.
# Comments in the pages say what to do with each block. Before it:
#
#   <!-- file: NAME -->               save it as NAME
#   <!-- simulator: PARAMETERS -->    there is no display, but this simulator, or "none"
#
# And after it:
#
#   <!-- then: COMMAND -->            this is run after its own commands
#   <!-- panel: PATTERN -->           it succeeds, and leaves this panel
#   <!-- prints: TEXT -->             it succeeds, and prints this
#   <!-- goes on; panel: PATTERN -->  it shows this, and does not end
#   <!-- goes on; prints: TEXT -->    it prints this, and does not end
#   <!-- not run: REASON -->          it is counted as skipped

# shellcheck source=tests/slow/installed.sh
. tests/slow/installed.sh

blocks=$root/manual
mkdir "$blocks"

awk -v dir="$blocks" '
	/^<!-- file: / { name = $3 }
	/^<!-- simulator: / { simulator = substr($0, 17, length($0) - 20) }
	/^```(sh|console|c|python)$/ {
		kind = substr($0, 4)
		page = FILENAME
		sub(/.*\//, "", page)
		block = dir "/" (name ? name : page ":" FNR ".sh")
		if (simulator)
			print simulator >(block ".simulator")
		if (kind == "python" && !name)
			print "python3 - <<END_OF_BLOCK" >block
		name = simulator = ""
		next
	}
	/^```$/ && kind == "python" && block ~ /\.sh$/ { print "END_OF_BLOCK" >block }
	/^```$/ { kind = "" }
	kind == "console" && !sub(/^[#$] /, "") { next }
	kind { print >block }
	/^<!-- then: / { print substr($0, 12, length($0) - 15) >block }
	/^<!-- ((goes on; )?(panel|prints)|not run): / {
		print substr($0, 6, length($0) - 9) >(block ".wanted")
	}' README.md Documentation/*.md

# The guest has no compiler, so those lines are run here.
cc() {
	"$triplet-gcc" -Wall -Wextra -Werror "$@"
}
(cd "$blocks" && eval "$(grep -h '^cc ' ./*.sh)" && sed -i '/^cc /d' ./*.sh)

# It is installed already.
sed -i '/^sudo make install$/d' "$blocks"/*.sh
cp tests/slow/manual-guest.sh "$root"

# One display, with all that the pages use.
echo '&{/} { small { status = "disabled"; }; };' |
	cat tests/guest/lcdctl_settings_test.dtso - >"$scratch/tree.dtso"
run_in_guest "$scratch/tree.dtso" 'sh /manual-guest.sh with-display'
run_in_guest tests/guest/lcdctl_attach_test.dtso 'sh /manual-guest.sh with-simulator'
