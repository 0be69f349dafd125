// SPDX-License-Identifier: GPL-2.0
/* Settles what software cannot ask a panel, by asking the user what it shows. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <textlcd.h>

#include "../rom-probe.h"
#include "setup.h"

/* Both lines of the controller's memory, with a different character in each place that matters. */
static const char first_line[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ+-*/=<>()!?#%&";
static const char second_line[] = "1234567890123456789012345678901234567890";

/* The digits come round again, and no panel has fewer than four. */
static int ask_digits(char last)
{
	unsigned int least = strchr(second_line + 3, last) - second_line + 1;

	return ask_number("How many digits does it show?", text_of("%u", least), 1, 40);
}

/* Returns the columns, which are negative if the row goes on in the second line. */
static int ask_columns(unsigned int rows)
{
	unsigned int most = rows > 2 ? 20 : 40;

	for (;;) {
		const char *answer = ask("What is the last character of the top row?", NULL);
		const char *found = strchr(first_line, toupper((unsigned char)*answer));

		if (!answer[1] && found && found < first_line + most)
			return found - first_line + 1;
		if (!answer[1] && rows == 1 && isdigit((unsigned char)*answer))
			return -2 * ask_digits(*answer);
		ask_again("Please type that one character, such as P.");
	}
}

void settle_size(struct config *config)
{
	struct config widest = *config;
	unsigned int rows;
	int cols;

	if (config->values[P_WIDTH] || config->values[P_HEIGHT] || config->values[P_PRODUCT])
		return;

	/* Its rows 3 and 4 are dark until it is told of them. */
	if (!strcmp(config_value(config, P_CONTROLLER), "ks0073")) {
		config->values[P_WIDTH] = "20";
		config->values[P_HEIGHT] = "4";
		return;
	}
	widest.values[P_WIDTH] = "40";
	widest.values[P_HEIGHT] = "2";
	widest.values[P_FONT_5X10] = NULL;
	trial_start(&widest);
	trial_show(0, first_line);
	trial_show(1, second_line);

	puts("\nThe display now shows letters and digits.");
	rows = ask_number("How many rows have text in them?", NULL, 1, 4);
	cols = ask_columns(rows);
	config->values[P_HEIGHT] = text_of("%u", rows);
	config->values[P_WIDTH] = text_of("%d", cols < 0 ? -cols : cols);
	if (cols < 0)
		config->values[P_SPLIT_ROW] = "on";
}

void settle_rom(struct config *config)
{
	struct textlcd_info info;
	unsigned int answer;

	/* A chip with another default has no ROM of these. */
	if (config->values[P_ROM] || textlcd_get_info(trial_start(config), &info) ||
	    strcmp(info.rom, "a00"))
		return;
	trial_show(0, ROM_PROBE " " ROM_PROBE " " ROM_PROBE);

	puts("\nThe display now shows one sign three times.");
	for (unsigned int i = 0; i < ROMS_TO_TELL_APART; i++)
		printf("  %u  %s  %s\n", i + 1, probe_looks[i].sign, probe_looks[i].description);
	answer = ask_number("Which is it?", "1", 1, ROMS_TO_TELL_APART);
	config->values[P_ROM] = probe_looks[answer - 1].rom;
}

/* Each row has its number at both ends. Each try has other letters between. */
static void show_full_screen(const struct config *config, unsigned int try)
{
	struct textlcd_geometry size = { };

	textlcd_get_geometry(trial_start_for_real(config), &size);
	puts("\nThe display should now show this, from edge to edge:\n");
	for (unsigned int row = 0; row < size.rows; row++) {
		char text[TEXTLCD_MAX_COLS + 1] = "";

		for (unsigned int col = 0; col < size.cols; col++)
			text[col] = col && col + 1 < size.cols ? 'a' + (try + row + col - 1) % 26 :
								 '1' + row;
		trial_show(row, text);
		printf("    %s\n", text);
	}
	putchar('\n');
}

/* The tries so far were slow. Old panels, such as an LM044L, cannot keep the usual pace. */
void settle_speed(struct config *config)
{
	static const unsigned int slower_hz[] = { 150000, 110000, 80000, 50000 };
	const char *first = config->values[P_CLOCK];
	unsigned int step = 0;

	for (;;) {
		show_full_screen(config, step);
		if (ask_yes("Is it exactly so?", true))
			return;

		while (step < ARRAY_SIZE(slower_hz) && config->values[P_CLOCK] &&
		       slower_hz[step] >= strtoul(config->values[P_CLOCK], NULL, 10))
			step++;
		if (step == ARRAY_SIZE(slower_hz)) {
			puts("That is as slow as it goes, so an earlier answer may be wrong.");
			if (!ask_yes("Type back to change one. Or save it all the same?", false))
				die("the display was not right; nothing was saved");
			config->values[P_CLOCK] = first;
			return;
		}
		puts("Trying more slowly. If it is the size that is wrong, type back.");
		config->values[P_CLOCK] = text_of("%u", slower_hz[step++]);
	}
}
