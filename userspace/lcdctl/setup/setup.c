// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: from a display that has just been wired to one that works, and is saved. */
#include <stdlib.h>
#include <string.h>
#include <textlcd.h>

#include "setup.h"

static void explain_contrast(void)
{
	puts("\nNow turn the contrast screw slowly, from one end to the other. Stop where you\n"
	     "can just see boxes or text. An OLED has no screw, and needs none of this.");
	ask("Press Enter when that is done.", "");
}

/* Only a 40x4 has two controllers, and the driver takes no other size with them. */
static void fit_two_controllers(struct config *config)
{
	if (config->values[P_PIN_EN2] && !config->values[P_HEIGHT]) {
		config->values[P_HEIGHT] = "4";
		config->values[P_WIDTH] = config->values[P_WIDTH] ?: "40";
	}
}

static bool light_is_on(const struct config *config, const char *question)
{
	trial_start(config);
	trial_show(0, "Light?");
	return ask_yes(question, true);
}

/* The second map is the first with its light the other way round. Others need the parameter. */
static void settle_light(struct config *config, const struct choice *map, struct textlcd *lcd)
{
	struct config other = *config;
	struct textlcd_info info;

	if (textlcd_get_info(lcd, &info) || !(info.caps & TEXTLCD_CAP_BACKLIGHT) ||
	    config->values[P_BL_ACTIVE_LOW] || ask_yes("Is its backlight on?", true))
		return;

	if (map == &backpacks[0])
		other.values[P_BACKPACK] = backpacks[1].name;
	else
		other.values[P_BL_ACTIVE_LOW] = map->light_active_low ? "off" : "on";
	if (light_is_on(&other, "Is it on now?"))
		*config = other;
	else
		puts("Then it has no power. Look for a jumper on the backpack.");
}

static bool try_pin_maps(struct config *config, const char *expander, bool with_rw)
{
	const char *given = config->values[P_BACKPACK];
	struct config guess = *config;
	struct textlcd *lcd;

	for (const struct choice *map = backpacks; map->name; map++) {
		if (map->has_rw != with_rw)
			continue;
		if (given ? map->name != given :
			    strcmp(map->chip->compatible, expander) || map == &backpacks[1])
			continue;
		guess.values[P_BACKPACK] = map->name;
		if (!trial_can_be_read(&guess, &lcd))
			continue;
		*config = guess;
		settle_light(config, map, lcd);
		return true;
	}
	return false;
}

static bool former_pins_work(struct config *config)
{
	const struct config *former = trial_former_config();
	struct config guess = *config;
	bool has_pins = false;
	struct textlcd *lcd;

	for (unsigned int id = P_PIN_RS; former && id <= P_BL_ACTIVE_LOW; id++) {
		has_pins |= id < P_BL_ACTIVE_LOW && former->values[id];
		guess.values[id] = guess.values[id] ?: former->values[id];
	}
	if (!has_pins || config->values[P_BACKPACK])
		return false;
	guess.values[P_BACKPACK] = former->values[P_BACKPACK];
	if (!trial_can_be_read(&guess, &lcd))
		return false;
	*config = guess;
	return true;
}

/* On another, the pin of a second E might be a data line. */
static const struct choice *usual_backpack(const char *expander)
{
	const struct choice *map = backpacks;

	while (map[1].name && strcmp(map->chip->compatible, expander))
		map++;
	return map;
}

/*
 * Maps with R/W come first. A map without it may raise the R/W of another board, whose panel
 * then drives its data lines against the expander's. The reverse is safe.
 */
static void settle_backpack(struct config *config, const char *expander)
{
	explain_contrast();
	if (former_pins_work(config))
		return;
	if (config->values[P_PIN_EN2] && !config->values[P_BACKPACK])
		config->values[P_BACKPACK] = usual_backpack(expander)->name;
	else
		puts("\nBackpacks are wired in several ways.\n"
		     "Each is tried until you can read the text.");
	while (!try_pin_maps(config, expander, true) && !try_pin_maps(config, expander, false)) {
		puts("\nThat was every known wiring. Most often the contrast is wrong, or the\n"
		     "display has 3.3 V where it needs 5. If the backlight is off, use a torch.");
		if (!ask_yes("Turn the screw a little. Try again?", true))
			die("the display could not be read; nothing was saved");
	}
}

static void set_up_i2c(struct config *config)
{
	const char *chip = find_on_i2c(config);

	keep_unasked(config);
	fit_two_controllers(config);
	if (config->values[P_PRODUCT])
		settle_product(config);
	else
		settle_backpack(config, chip);
}

static void ask_for_pin(struct config *config, enum parameter_id id, const char *signal)
{
	const char *usual = config_value(trial_former_config() ?: config, id);

	while (!config->values[id]) {
		const char *answer = ask(text_of("Which GPIO is %s on?", signal), usual ?: "none");
		const char *error;

		if (id == P_PIN_BL && !strcasecmp(answer, "none"))
			return;
		error = config_set(config, parameters[id].name, answer, "");
		if (error)
			ask_again(error);
	}
}

static void set_up_gpio(struct config *config)
{
	struct textlcd *lcd;
	struct site site;

	site_require(&site, config);
	printf("\nGive the numbers of the GPIO lines of %s, not those of the header's pins.\n"
	       "R/W must be wired to ground, or a 5 V display can destroy them.\n", site.gpiochip);
	ask_for_pin(config, P_PIN_RS, "RS");
	ask_for_pin(config, P_PIN_EN, "E");
	site_find(&site, config);
	trial_make_way(&site);
	keep_unasked(config);
	for (unsigned int line = 4; line < 8; line++)
		ask_for_pin(config, P_PIN_D0 + line, text_of("D%u", line));
	ask_for_pin(config, P_PIN_BL, "the backlight's switch");

	fit_two_controllers(config);
	explain_contrast();
	while (!trial_can_be_read(config, &lcd))
		if (!ask_yes("Turn the screw a little, and check the wires. Try again?", true))
			die("the display could not be read; nothing was saved");
}

/* Returns false for SPI. */
static bool choose_overlay(struct config *config)
{
	static const enum overlay offered[] = { ON_I2C, ON_GPIO, NO_OVERLAY };
	const char *error;

	for (unsigned int id = 0; id < PARAMETERS && !config->overlay; id++)
		if (config->values[id])
			config->overlay = parameters[id].only;
	if (!config->overlay) {
		puts("How is the display connected?\n"
		     "  1  By I2C, with four wires\n"
		     "  2  By GPIO pins, with eight wires or more\n"
		     "  3  By SPI, as a PiFace or a Display-O-Tron is");
		config->overlay = offered[ask_number("Which is it?", "1", 1, 3) - 1];
	}
	if (!config->overlay)
		return false;

	error = config_check(config, "");
	if (error)
		die_usage("%s", error);
	return true;
}

static void ask_all(struct config *config)
{
	if (config->overlay == ON_I2C)
		set_up_i2c(config);
	else
		set_up_gpio(config);
	settle_size(config);
	settle_rom(config);
	keep_what_still_fits(config);
	settle_speed(config);
}

static int keep_and_save(struct config *config)
{
	const char *saved, *path, *error, *dropped;
	struct site site;

	dropped = trial_former_config() ? config_dropped(trial_former_config(), config) : "";
	textlcd_clear(trial_start_for_real(config));
	trial_show(0, "Ready");
	path = trial_keep();

	site_require(&site, config);
	site_make_lasting(config, &site);
	saved = saved_find(site.name);
	error = saved_write(&saved, config);
	if (error)
		printf("\nThe display is %s, until the next boot. Put this in a file %s:\n\n", path,
		       SAVED_DIR "/NAME.conf");
	else
		printf("\nThe display is %s. This is saved in %s, for every boot:\n\n", path,
		       saved);
	config_print(config, stdout);
	if (*dropped)
		printf("\nIt no longer has %s.\n", dropped);
	printf("\nTry: echo Hello > %s\n", path);
	if (error)
		die("%s", error);
	offer_front_panel(path);
	return EXIT_SUCCESS;
}

static int run_setup(const struct args *args)
{
	static jmp_buf start;
	static struct config given, config;

	config_from_operands(&given, args);
	root_set("/");
	attachments_lock();
	divert_signals();
	puts("To change an answer, type back at any question.\n");

	ask_allow_back(start);
	if (setjmp(start))
		trial_undo();
	config = given;
	if (!choose_overlay(&config)) {
		advise_on_spi();
		return EXIT_SUCCESS;
	}
	ask_all(&config);
	return keep_and_save(&config);
}

const struct command setup_command = {
	.name = "setup",
	.operands = "[PARAMETER=VALUE...]",
	.summary = "Find a new display by asking what it shows, and save it",
	.example = "sudo lcdctl setup",
	.max_operands = ANY_OPERANDS,
	.run = run_setup,
};
