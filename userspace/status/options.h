/* SPDX-License-Identifier: GPL-2.0 */
/* The command line. */
#ifndef TEXTLCD_STATUS_OPTIONS_H
#define TEXTLCD_STATUS_OPTIONS_H

#include <stdbool.h>

#include "../common/program.h"

#define USUAL_FILE "/etc/textlcd/status.ini"

struct options {
	const char *device;
	const char *message;
	const char *file;		/* or NULL */
	unsigned int interval_ms;
	bool check;
};

void options_parse(struct options *options, int argc, char **argv);

#endif
