// SPDX-License-Identifier: GPL-2.0
/* The last question: whether to start textlcd-status with its example. */
#include <stdio.h>
#include <string.h>
#include <textlcd.h>

#include "../attach/attach.h"
#include "setup.h"

#define STATUS_FILE	SAVED_DIR "/status.ini"
#define WRITE_EXAMPLE	"textlcd-status --example >" STATUS_FILE

static bool is_first_display(const char *path)
{
	return !strcmp(path, text_of("/dev/lcd%d", textlcd_next(-1)));
}

/* All is saved by now, so no answer is a no. A file that is there already stays. */
void offer_front_panel(const char *path)
{
	static const char *const write[] = { "sh", "-c", "umask 022; " WRITE_EXAMPLE, NULL };
	static const char *const enable[] = { "systemctl", "enable", "textlcd-status", NULL };
	static const char *const start[] = { "systemctl", "restart", "textlcd-status", NULL };
	char answer[16];

	if (!is_first_display(path))
		return;
	puts("\nThe display can also be a front panel, with the address, load, disks and a clock.\n"
	     "Its pages then cover what echo writes.");
	if (!root_has("/run/systemd/system")) {
		puts("To have that, run as root: " WRITE_EXAMPLE "; textlcd-status");
		return;
	}

	fputs("Show them from now on? (y/n) [n] ", stdout);
	if (!read_line(answer, sizeof(answer)) ||
	    (strcasecmp(trimmed(answer), "y") && strcasecmp(trimmed(answer), "yes")))
		return;
	if ((!root_has(STATUS_FILE) && !run_program(write)) || !run_program(enable) ||
	    !run_program(start))
		die("the display is saved, but textlcd-status could not be started");
	puts("Edit " STATUS_FILE " to change them.");
}
