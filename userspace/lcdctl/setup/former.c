// SPDX-License-Identifier: GPL-2.0
/* Carries a display's parameters over when it is set up again. */
#include <string.h>

#include "setup.h"

static bool is_asked(const struct config *config, enum parameter_id id)
{
	bool on_i2c = config->overlay == ON_I2C;

	switch (id) {
	case P_BUS ... P_VOLTS:
	case P_GPIOCHIP ... P_PIN_RS:
	case P_PIN_EN:
	case P_PIN_D4 ... P_PIN_BL:
	case P_WIDTH ... P_SPLIT_ROW:
		return true;
	case P_PIN_RW:
	case P_BL_ACTIVE_LOW:
		return on_i2c;
	default:
		return false;
	}
}

/* These suit only some boards or sizes. */
static bool depends_on_answers(enum parameter_id id)
{
	return id == P_ROM || id == P_BUFFER_WIDTH || id == P_FONT_5X10 || id == P_READ_BACK;
}

static void keep(struct config *config, enum parameter_id id)
{
	struct config with = *config;

	with.values[id] = config->values[id] ?: trial_former_config()->values[id];
	if (id == P_PIN_D0)
		for (unsigned int line = P_PIN_D1; line < P_PIN_D4; line++)
			with.values[line] = config->values[line] ?:
					    trial_former_config()->values[line];
	if (!config_check(&with, ""))
		*config = with;
}

/* Before the first try */
void keep_unasked(struct config *config)
{
	for (enum parameter_id id = 0; trial_former_config() && id < PARAMETERS; id++)
		if (!is_asked(config, id) && !depends_on_answers(id))
			keep(config, id);
}

static bool is_unchanged(const struct config *config, enum parameter_id id)
{
	const struct config *former = trial_former_config();

	return !former->values[P_PRODUCT] == !config->values[P_PRODUCT] &&
	       !strcmp(config_value(former, id) ?: "", config_value(config, id) ?: "");
}

/* After the last question */
void keep_what_still_fits(struct config *config)
{
	if (!trial_former_config() || !is_unchanged(config, P_PRODUCT))
		return;

	keep(config, P_ROM);
	if (config->values[P_PRODUCT]) {
		keep(config, P_WIDTH);
		keep(config, P_HEIGHT);
	}
	if (is_unchanged(config, P_WIDTH) && is_unchanged(config, P_HEIGHT) &&
	    is_unchanged(config, P_SPLIT_ROW)) {
		keep(config, P_BUFFER_WIDTH);
		keep(config, P_FONT_5X10);
	}
	if (is_unchanged(config, P_BACKPACK) && is_unchanged(config, P_PIN_RW))
		keep(config, P_READ_BACK);
}
