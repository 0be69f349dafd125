// SPDX-License-Identifier: GPL-2.0
/* Settles what software cannot ask a panel, by asking the user what it shows. */
#include <ctype.h>
#include <string.h>
#include <textlcd.h>

#include "../rom-probe.h"
#include "setup.h"

/* Both lines of the controller's memory, with a different character in each place that matters. */
static const char first_line[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ+-*/=<>()!?#%&";
static const char second_line[] = "1234567890123456789012345678901234567890";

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
			return -2 * (strchr(second_line, *answer) - second_line + 1);
		puts("Please type that one character, such as P.");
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
