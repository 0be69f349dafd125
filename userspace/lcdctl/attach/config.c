// SPDX-License-Identifier: GPL-2.0
/* What a display's parameters come to, taken together. */
#include <string.h>

#include "config.h"

static const char *check_product(const struct config *config)
{
	bool has_product = config->values[P_PRODUCT];

	for (unsigned int id = 0; id < PARAMETERS; id++) {
		bool for_product = id == P_VOLTS || id == P_GLYPH_SLOTS;
		bool for_wires = id == P_BACKPACK || id == P_CONTROLLER ||
				 (id >= P_PIN_RS && id <= P_BL_ACTIVE_LOW);

		if (config->values[id] && (has_product ? for_wires : for_product))
			return text_of("%s%s %s product", config->places[id] ?: "",
				       parameters[id].name,
				       has_product ? "does not go with" : "needs");
	}
	return NULL;
}

const char *config_check(const struct config *config, const char *place)
{
	unsigned int low_lines = 0;

	if (!config->overlay)
		return text_of("%sname the overlay: textlcd for GPIO pins, or textlcd-i2c", place);
	for (unsigned int id = 0; id < PARAMETERS; id++)
		if (config->values[id] && parameters[id].only &&
		    parameters[id].only != config->overlay)
			return text_of("%s%s is only for %s", config->places[id] ?: "",
				       parameters[id].name, overlay_names[parameters[id].only]);

	if (config->values[P_BUS] && config->values[P_I2C_PATH])
		return text_of("%sgive bus or i2c-path, not both",
			       config->places[P_I2C_PATH] ?: "");
	for (unsigned int id = P_PIN_D0; id < P_PIN_D4; id++)
		low_lines += config->values[id] ? 1 : 0;
	if (low_lines % 4)
		return text_of("%sgive all of pin_d0 to pin_d3, or none", place);
	return check_product(config);
}

const char *config_value(const struct config *config, enum parameter_id id)
{
	if (config->values[id])
		return config->values[id];
	if (config->values[P_PRODUCT] && (id == P_WIDTH || id == P_HEIGHT))
		return id == P_WIDTH ? config_choice(config, P_PRODUCT)->cols :
				       config_choice(config, P_PRODUCT)->rows;
	if (id == P_ADDR)
		return config->values[P_PRODUCT] ? config_choice(config, P_PRODUCT)->address :
						   "0x27";
	if (parameters[id].choices)
		return parameters[id].choices->name;
	return config->overlay == ON_GPIO ? parameters[id].on_gpio : NULL;
}

const struct choice *config_choice(const struct config *config, enum parameter_id id)
{
	const struct choice *choice = parameters[id].choices;

	while (strcmp(choice->name, config_value(config, id)))
		choice++;
	return choice;
}

const char *config_compatible(const struct config *config, enum parameter_id id)
{
	return config_choice(config, id)->chip->compatible;
}

bool config_flag(const struct config *config, enum parameter_id id)
{
	return config->values[id] && !strcmp(config->values[id], "on");
}

void config_print(const struct config *config, FILE *out)
{
	fprintf(out, "overlay = %s\n", overlay_names[config->overlay]);
	for (unsigned int id = 0; id < PARAMETERS; id++)
		if (config->values[id])
			fprintf(out, "%s = %s\n", parameters[id].name, quoted(config->values[id]));
}

static bool names_site(enum parameter_id id)
{
	return id == P_BUS || id == P_I2C_PATH || id == P_GPIOCHIP;
}

/* An empty value in @change takes the parameter away. */
void config_change(struct config *config, const struct config *change)
{
	if (change->values[P_BUS] || change->values[P_I2C_PATH]) {
		config->values[P_BUS] = NULL;
		config->values[P_I2C_PATH] = NULL;
	}
	for (unsigned int id = 0; id < PARAMETERS; id++) {
		config->places[id] = NULL;
		if (change->values[id])
			config->values[id] = *change->values[id] ? change->values[id] : NULL;
	}
}

/* What @old has that @new neither gives nor has by default, as a list; or "". */
const char *config_dropped(const struct config *old, const struct config *new)
{
	const char *list = "";

	for (unsigned int id = 0; id < PARAMETERS; id++) {
		const char *value = old->values[id], *usual = config_value(new, id);

		/* The first of these choices is not their default. */
		if (id == P_PRODUCT || id == P_ROM)
			usual = NULL;
		if (value && !new->values[id] && !names_site(id) && strcmp(value, usual ?: "off"))
			list = text_of("%s%s%s=%s", list, *list ? "," : "", parameters[id].name,
				       quoted(value));
	}
	return list;
}
