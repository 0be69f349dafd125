/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LCDPROC_OPTIONS_H
#define TEXTLCD_LCDPROC_OPTIONS_H

#include <stdbool.h>

#include "../common/program.h"

#define MOST_LISTENERS 8

struct options {
	const char *device, *address;
	int port;
	int duration;		/* in ticks */
	bool heartbeat;
};

/* These exit at an error. */
void options_parse(struct options *options, int argc, char **argv);
unsigned int open_listeners(const struct options *options, int fds[MOST_LISTENERS]);

#endif
