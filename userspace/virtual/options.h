/* SPDX-License-Identifier: GPL-2.0 */
/* The command line of textlcd-virtual. */
#ifndef VIRTUAL_OPTIONS_H
#define VIRTUAL_OPTIONS_H

#include "../common/program.h"
#include "display.h"

#define GEOMETRY_ADVICE "use columns and rows, as in 16x2, up to 80x1 or 40x4"

struct options {
	struct textlcd_geometry geometry;
	enum textlcd_rom rom;
	const char *socket;
	const char *svg;
	bool print;
	char **command;		/* or NULL */
};

void options_parse(struct options *options, int argc, char **argv);

#endif
