// SPDX-License-Identifier: GPL-2.0
/* A module with its own I2C port cannot be asked what it is, so the user is. */
#include <stdlib.h>
#include <textlcd.h>

#include "setup.h"

static bool can_be_at(const struct choice *product, unsigned int address)
{
	unsigned int first = strtoul(product->address, NULL, 0);

	return *product->title && address >= first && address < first + product->chip->addresses;
}

bool choose_product(struct config *config, unsigned int address)
{
	const struct choice *product;
	unsigned int count = 0, answer;

	puts("These modules have an I2C port of their own, and can be at that address:");
	for (product = products; product->name; product++)
		if (can_be_at(product, address))
			printf("  %2u  %s\n", ++count, product->title);
	answer = ask_number("Which is yours? Type 0 for none of them.", "0", 0, count);

	for (product = products; answer; product++) {
		if (can_be_at(product, address) && !--answer) {
			config->values[P_PRODUCT] = product->name;
			return true;
		}
	}
	return false;
}

/* Comes before the first try, since the wrong preset puts too much voltage on the glass. */
static void ask_for_supply(struct config *config)
{
	if (!config->values[P_VOLTS] && config_choice(config, P_PRODUCT)->chip->needs_volts &&
	    ask_yes("Is its supply 5 V, and not 3.3 V?", false))
		config->values[P_VOLTS] = "5";
}

static bool works(const struct config *config)
{
	struct textlcd_info info;
	struct textlcd *lcd;

	if (!trial_can_be_read(config, &lcd))
		return false;
	return textlcd_get_info(lcd, &info) || !(info.caps & TEXTLCD_CAP_BACKLIGHT) ||
	       ask_yes("Is its backlight on?", true);
}

void settle_product(struct config *config)
{
	const char *volts = config->values[P_VOLTS];
	const char *error = config_check(config, "");

	if (error)
		die_usage("%s", error);
	ask_for_supply(config);
	while (!works(config)) {
		puts("\nThen it may be another version, or have another supply.");
		if (!choose_product(config, strtoul(config->values[P_ADDR], NULL, 0)))
			die("the display did not work; nothing was saved");
		config->values[P_VOLTS] = volts;
		ask_for_supply(config);
	}
}
