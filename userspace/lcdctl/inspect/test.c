// SPDX-License-Identifier: GPL-2.0
/* lcdctl test: puts a pattern on the panel, and says how to read it. */
#include <stdio.h>
#include <string.h>

#include "../display.h"
#include "../rom-probe.h"
#include "../../common/decode.h"

enum pattern { PATTERN_LAYOUT, PATTERN_BLOCKS };

static const char *expected_probe(const struct display *display)
{
	for (size_t i = 0; i < ARRAY_SIZE(probe_looks); i++)
		if (!strcmp(probe_looks[i].rom, display->info.rom))
			return probe_looks[i].sign;
	return "?";
}

/* The row's number at each end; between them @probe once, then the alphabet running on. */
static void layout_row(char *text, unsigned int cols, unsigned int row, const char *probe)
{
	static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

	for (unsigned int col = 0; col < cols; col++) {
		if (col == 0 || col == cols - 1)
			*text++ = '0' + row;
		else if (row == 0 && col == 1)
			text = stpcpy(text, probe);
		else
			*text++ = letters[(row * (cols - 2) + col - 2) % (sizeof(letters) - 1)];
	}
	*text = '\0';
}

static void explain_probe(const char *rom)
{
	bool is_in_doubt = false;

	for (size_t i = 0; i < ROMS_TO_TELL_APART; i++)
		is_in_doubt |= !strcmp(probe_looks[i].rom, rom);
	if (!is_in_doubt)
		return;

	printf("The second cell tells the ROM, which is set to %s:", rom);
	for (size_t i = 0; i < ROMS_TO_TELL_APART; i++)
		printf(" %s is %s%s", probe_looks[i].sign, probe_looks[i].rom,
		       i + 1 < ROMS_TO_TELL_APART ? "," : ".\n");
}

static void show_layout(const struct display *display, const struct area *screen)
{
	char text[TEXTLCD_MAX_COLS + UTF8_MAX];

	printf("%s should now show exactly this:\n\n", display->path);
	for (unsigned int row = 0; row < screen->height; row++) {
		layout_row(text, screen->width, row, ROM_PROBE);
		area_show(screen, display, row, text);
		layout_row(text, screen->width, row, expected_probe(display));
		printf("    %s\n", text);
	}
	puts("\nEach row has its number in its first and last cell. If not, the size is\n"
	     "wrong: try 'lcdctl geometry', with --split-row if half of a 16x1 is blank.\n"
	     "Wrong or repeated letters mean a data line that is loose or out of order.");
	explain_probe(display->info.rom);
	puts("For nothing at all, or only boxes, run 'lcdctl doctor'.");
}

static void show_blocks(const struct display *display, const struct area *screen)
{
	char text[TEXTLCD_MAX_COLS * UTF8_MAX + 1], *end = text;

	for (unsigned int col = 0; col < screen->width; col++)
		end = stpcpy(end, "█");
	for (unsigned int row = 0; row < screen->height; row++)
		area_show(screen, display, row, text);
	printf("Every dot of %s should now be lit. If they are faint, turn the contrast screw.\n",
	       display->path);
}

static int run_test(const struct args *args)
{
	static const char *const patterns[] = {
		[PATTERN_LAYOUT] = "layout", [PATTERN_BLOCKS] = "blocks", NULL
	};
	enum pattern pattern = parse_choice("the pattern", args->count ? args->operands[0] : NULL,
					    patterns);
	struct area screen = { };
	struct display display;

	display_open(&display, args, 0);
	area_fit(&screen, &display);
	display_check(&display, textlcd_reset(display.lcd));
	if (pattern == PATTERN_LAYOUT)
		show_layout(&display, &screen);
	else
		show_blocks(&display, &screen);
	return display_close(&display);
}

const struct command test_command = {
	.name = "test",
	.operands = "[layout|blocks]",
	.summary = "Show a pattern that gives away a wrong size, wire or ROM",
	.example = "lcdctl test blocks",
	.max_operands = 1,
	.run = run_test,
};
