// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "../common/daemon.h"
#include "options.h"

static const char help[] =
	"Usage: textlcd-status [OPTION...]\n"
	"Show the pages of " USUAL_FILE " on a display, or with no such file\n"
	"the host name, address, load and temperature.\n\n"
	"  -d, --device DISPLAY    a path, number or label (default: the first)\n"
	"  -c, --config FILE       read this file instead\n"
	"      --check             only say what is wrong with the file\n"
	"      --example           print a file to start from\n"
	"  -i, --interval SECONDS  time between updates, or a page's turn (default 4)\n"
	"  -m, --message TEXT      what to leave on the display at the end\n"
	"  -h, --help              print this help\n"
	"      --version           print the version";

static const char example[] =
#include "status.inc"
;

void options_parse(struct options *options, int argc, char **argv)
{
	static const struct option known[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "config", required_argument, NULL, 'c' },
		{ "check", no_argument, NULL, 'C' },
		{ "example", no_argument, NULL, 'E' },
		{ "interval", required_argument, NULL, 'i' },
		{ "message", required_argument, NULL, 'm' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};

	*options = (struct options){ getenv("TEXTLCD_DEVICE"), "Goodbye", .interval_ms = 4000 };
	for (int option; (option = getopt_long(argc, argv, "d:c:i:m:h", known, NULL)) != -1;) {
		switch (option) {
		case 'd':
			options->device = optarg;
			break;
		case 'c':
			options->file = optarg;
			break;
		case 'C':
			options->check = true;
			break;
		case 'E':
			exit(fputs(example, stdout) < 0 || fflush(stdout));
		case 'i':
			options->interval_ms = parse_period("--interval", optarg);
			break;
		case 'm':
			options->message = optarg;
			break;
		case 'h':
			puts(help);
			exit(EXIT_SUCCESS);
		case 'V':
			puts("textlcd-status " TEXTLCD_VERSION);
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "see 'textlcd-status --help'");
		}
	}
	if (optind < argc)
		errx(EXIT_USAGE, "'%s' is not an option; see 'textlcd-status --help'",
		     argv[optind]);
}
