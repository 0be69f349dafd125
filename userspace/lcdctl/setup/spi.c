// SPDX-License-Identifier: GPL-2.0
/* A display on SPI needs a device tree, so setup can only work its line out. */
#include <string.h>

#include "setup.h"

#define USUAL_RS_PIN	"25"
#define HIGHEST_PIN	27

static const struct spi_board *ask_for_board(void)
{
	unsigned int count = 0;

	puts("These boards and modules work on SPI:");
	for (; spi_boards[count].name; count++)
		printf("  %2u  %s\n", count + 1, spi_boards[count].title);
	return &spi_boards[ask_number("Which is yours?", NULL, 1, count) - 1];
}

static const char *ask_for_size(void)
{
	unsigned int rows = ask_number("How many rows has the display?", "2", 1, 4);
	unsigned int cols = ask_number("How many columns?", rows > 2 ? "20" : "16", 1,
				       rows > 2 ? 20 : 40);

	return text_of(",display_width=%u,display_height=%u", cols, rows);
}

static const char *ask_for_wires(const struct spi_board *board)
{
	bool on_ce1 = ask_number("Is its chip select CE0 or CE1? Type 0 or 1.", "0", 0, 1);
	const char *line = on_ce1 ? ",cs=1" : "";

	if (board->wiring == SPI_WIRES_AND_RS)
		line = text_of("%s,pin_rs=%u", line,
			       ask_number("Which GPIO is RS on?", USUAL_RS_PIN, 0, HIGHEST_PIN));
	if (!strcmp(board->parameter, "backpack"))
		return text_of("%s%s", line, ask_for_size());
	return text_of("%s%s", line,
		       ask_yes("Is its supply 5 V, and not 3.3 V?", false) ? ",volts=5" : "");
}

void advise_on_spi(void)
{
	const struct spi_board *board = ask_for_board();
	const char *wires = board->wiring >= SPI_WIRES ? ask_for_wires(board) : "";
	const char *boot = root_boot_directory();

	printf("\nA display on SPI cannot be added while the system runs. Put this line\n"
	       "under [all] in %s/config.txt, and reboot:\n\n"
	       "    dtoverlay=textlcd-spi,%s=%s%s\n\n",
	       boot ?: "a Raspberry Pi's /boot/firmware", board->parameter, board->name, wires);
	if (!boot)
		puts("On another board, add the node that this overlay has to its device tree.");
	puts("Then try: echo Hello > /dev/lcd0");
}
