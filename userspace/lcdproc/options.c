// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "../common/daemon.h"
#include "options.h"
#include "server.h"

static const char help[] =
	"Usage: textlcd-lcdproc [OPTION...]\n"
	"Let LCDproc's clients use a display, in place of LCDd.\n\n"
	"  -d, --device DISPLAY  a path, number or label (default: the first)\n"
	"      --bind ADDRESS    where to listen (default 127.0.0.1)\n"
	"      --port N          the TCP port (default 13666)\n"
	"      --turn SECONDS    a screen's turn, unless it sets its own (default 4)\n"
	"      --no-heartbeat    never show the heart in the top right cell\n"
	"  -h, --help            print this help\n"
	"      --version         print the version";

static int parse_port(const char *text)
{
	char *end;
	long port = strtol(text, &end, 10);

	if (*end || port < 1 || port > 65535)
		errx(EXIT_USAGE, "--port cannot be '%s'; use 1 to 65535", text);
	return port;
}

void options_parse(struct options *options, int argc, char **argv)
{
	static const struct option known[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "bind", required_argument, NULL, 'B' },
		{ "port", required_argument, NULL, 'P' },
		{ "turn", required_argument, NULL, 'T' },
		{ "no-heartbeat", no_argument, NULL, 'H' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};

	*options = (struct options){
		getenv("TEXTLCD_DEVICE"), "127.0.0.1", 13666, 4000 / TICK_MS, true
	};
	for (int option; (option = getopt_long(argc, argv, "d:h", known, NULL)) != -1;) {
		switch (option) {
		case 'd':
			options->device = optarg;
			break;
		case 'B':
			options->address = optarg;
			break;
		case 'P':
			options->port = parse_port(optarg);
			break;
		case 'T':
			options->duration =
				(parse_period("--turn", optarg) + TICK_MS / 2) / TICK_MS;
			break;
		case 'H':
			options->heartbeat = false;
			break;
		case 'h':
			exit(puts(help) < 0);
		case 'V':
			exit(puts("textlcd-lcdproc " TEXTLCD_VERSION) < 0);
		default:
			errx(EXIT_USAGE, "see 'textlcd-lcdproc --help'");
		}
	}
	if (optind < argc)
		errx(EXIT_USAGE, "'%s' is not an option; see 'textlcd-lcdproc --help'",
		     argv[optind]);
}
