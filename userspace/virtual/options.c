// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <getopt.h>

#include "options.h"

static const char help[] =
	"Usage: textlcd-virtual [OPTION...] [-- COMMAND...]\n"
	"Be a character display, with no root, kernel or panel.\n\n"
	"  -g, --geometry SIZE  columns and rows (default 20x4)\n"
	"  -r, --rom NAME       the character ROM (default a00)\n"
	"  -s, --socket PATH    where to make the socket (default: a new directory)\n"
	"  -p, --print          at the end, print the screen as text\n"
	"      --svg FILE       at the end, save a picture of it\n"
	"  -h, --help           print this help\n"
	"      --version        print the version\n\n"
	"Example: textlcd-virtual -- lcdctl write Hello";

static void parse_geometry(struct textlcd_geometry *geometry, const char *text)
{
	char cols[3], rows[2];
	int end = 0;

	if (sscanf(text, "%2[0-9]%*1[xX]%1[0-9]%n", cols, rows, &end) != 2 || text[end])
		errx(EXIT_USAGE, "--geometry cannot be '%s'; " GEOMETRY_ADVICE, text);
	geometry->cols = atoi(cols);
	geometry->rows = atoi(rows);
}

static enum textlcd_rom parse_rom(const char *name)
{
	for (enum textlcd_rom rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
		if (!strcasecmp(name, textlcd_rom_names[rom]))
			return rom;

	fprintf(stderr, "%s: --rom cannot be '%s'; use one of", program_invocation_short_name,
		name);
	for (enum textlcd_rom rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
		fprintf(stderr, " %s", textlcd_rom_names[rom]);
	fputc('\n', stderr);
	exit(EXIT_USAGE);
}

void options_parse(struct options *options, int argc, char **argv)
{
	static const struct option known[] = {
		{ "geometry", required_argument, NULL, 'g' },
		{ "rom", required_argument, NULL, 'r' },
		{ "socket", required_argument, NULL, 's' },
		{ "print", no_argument, NULL, 'p' },
		{ "svg", required_argument, NULL, 'S' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};

	*options = (struct options){ .geometry = { 20, 4 }, .rom = TEXTLCD_ROM_A00 };
	for (int option; (option = getopt_long(argc, argv, "+g:r:s:ph", known, NULL)) != -1;) {
		switch (option) {
		case 'g':
			parse_geometry(&options->geometry, optarg);
			break;
		case 'r':
			options->rom = parse_rom(optarg);
			break;
		case 's':
			options->socket = optarg;
			break;
		case 'p':
			options->print = true;
			break;
		case 'S':
			options->svg = optarg;
			break;
		case 'h':
			puts(help);
			exit(EXIT_SUCCESS);
		case 'V':
			puts("textlcd-virtual " TEXTLCD_VERSION);
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "see 'textlcd-virtual --help'");
		}
	}
	if (optind < argc)
		options->command = argv + optind;
}
