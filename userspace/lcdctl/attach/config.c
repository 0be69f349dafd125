// SPDX-License-Identifier: GPL-2.0
/* Reads parameters as people type them: in any case, with - for _, and with spaces or quotes. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"

#define LONGEST_TEXT 63

static const char *unquoted(const char *text)
{
	char *word = trimmed(text);
	size_t length = strlen(word);

	if (length < 2 || !strchr("\"'", word[0]) || word[length - 1] != word[0])
		return word;
	word[length - 1] = '\0';
	return word + 1;
}

static int folded(char ch)
{
	return ch == '-' ? '_' : tolower((unsigned char)ch);
}

static bool same_word(const char *one, const char *other)
{
	for (; folded(*one) == folded(*other); one++, other++)
		if (!*one)
			return true;
	return false;
}

static enum overlay find_overlay(const char *name)
{
	if (same_word(name, overlay_names[ON_GPIO]))
		return ON_GPIO;
	return same_word(name, overlay_names[ON_I2C]) ? ON_I2C : NO_OVERLAY;
}

/* Each of these returns what would do instead, or else NULL with *@value in its usual spelling. */
static const char *read_flag(const char **value)
{
	static const char *const words[][2] = {
		{ "off", "on" }, { "0", "1" }, { "no", "yes" }, { "n", "y" }, { "false", "true" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		for (unsigned int on = 0; on < 2; on++) {
			if (!strcasecmp(*value, words[i][on])) {
				*value = words[0][on];
				return NULL;
			}
		}
	}
	return "on or off";
}

/* i2cdetect prints addresses in hex with no 0x, which the overlay would take for decimal. */
static const char *read_number(const struct parameter *parameter, const char **value)
{
	bool is_address = parameter == &parameters[P_ADDR], hex = !strncasecmp(*value, "0x", 2);
	const char *digits = hex ? *value + 2 : *value;
	unsigned long number = strtoul(digits, NULL, hex ? 16 : 10);
	bool valid = *digits &&
		     !digits[strspn(digits, hex ? "0123456789abcdefABCDEF" : "0123456789")];

	valid = valid && number >= parameter->min && number <= parameter->max;
	if (is_address && (!valid || !hex))
		return "an address in hex from 0x08 to 0x77, such as 0x27";
	if (!valid)
		return text_of("a whole number from %u to %u", parameter->min, parameter->max);
	*value = text_of(is_address ? "0x%02lx" : "%lu", number);
	return NULL;
}

static const char *read_choice(const struct choice *choices, const char **value)
{
	const char *list = "";

	for (const struct choice *choice = choices; choice->name; choice++) {
		if (choice->withheld)
			continue;
		if (same_word(*value, choice->name)) {
			*value = choice->name;
			return NULL;
		}
		list = list_with(list, choice->name, !choice[1].name);
	}
	return list;
}

/* The text is saved in a file, where it must not become a comment or another line. */
static const char *read_text(const char *value)
{
	for (const char *ch = value; *ch; ch++)
		if (iscntrl((unsigned char)*ch) || strchr("\"'#;", *ch))
			return "text with no quotes, # or ; in it";
	return *value && strlen(value) <= LONGEST_TEXT ? NULL : "1 to 63 characters";
}

static const char *read_label(const char *value)
{
	for (const char *ch = value; *ch; ch++)
		if (!isascii(*ch) || !(isalnum(*ch) || strchr("_.-", *ch)))
			return "only A-Z, a-z, 0-9, _, . and -";
	return read_text(value);
}

static const char *read_value(const struct parameter *parameter, const char **value)
{
	if (parameter->kind == FLAG)
		return read_flag(value);
	if (parameter->kind == NUMBER)
		return read_number(parameter, value);
	if (parameter->kind == LABEL)
		return read_label(*value);
	return parameter->choices ? read_choice(parameter->choices, value) : read_text(*value);
}

static const char *set_overlay(struct config *config, enum overlay overlay, const char *place)
{
	if (config->overlay)
		return text_of("%sthe overlay is named twice; each display needs its own %s", place,
			       *place ? "file" : "command");
	config->overlay = overlay;
	return NULL;
}

/* @value is NULL if there was no "=". */
const char *config_set(struct config *config, const char *name, const char *value,
		       const char *place)
{
	const char *wanted;
	unsigned int id = 0;

	name = unquoted(name);
	if (!value && find_overlay(name))
		return set_overlay(config, find_overlay(name), place);
	if (value && (same_word(name, "overlay") || same_word(name, "dtoverlay"))) {
		if (find_overlay(unquoted(value)))
			return set_overlay(config, find_overlay(unquoted(value)), place);
		return text_of("%sthe overlay cannot be '%s'; use textlcd or textlcd-i2c", place,
			       unquoted(value));
	}

	while (id < PARAMETERS && !same_word(name, parameters[id].name))
		id++;
	if (id == PARAMETERS)
		return text_of("%sthere is no parameter '%s'; 'man lcdctl' lists them", place,
			       name);
	name = parameters[id].name;
	if (parameters[id].use == USE_TREE)
		return text_of("%s%s cannot be attached at run time; use the overlay in config.txt",
			       place, name);
	if (config->values[id])
		return text_of("%s%s is given twice", place, name);
	if (!value && parameters[id].kind != FLAG)
		return text_of("%s%s needs a value, after an =", place, name);

	value = value ? unquoted(value) : "on";
	wanted = read_value(&parameters[id], &value);
	if (wanted)
		return text_of("%s%s cannot be '%s'; use %s", place, name, value, wanted);
	config->values[id] = value;
	config->places[id] = place;
	return NULL;
}

/* Cuts *@rest at the first comma that is not between double quotes. */
static char *next_entry(char **rest)
{
	char *entry = *rest, *end = entry;

	for (bool quoted = false; *end && (quoted || *end != ','); end++)
		if (*end == '"')
			quoted = !quoted;
	*rest = *end ? end + 1 : NULL;
	*end = '\0';
	return entry;
}

/* As in config.txt: NAME or NAME=VALUE, with commas between. */
const char *config_set_list(struct config *config, const char *list, const char *place)
{
	const char *error = NULL;

	for (char *rest = text_of("%s", list); rest && !error;) {
		char *value = next_entry(&rest), *name = strsep(&value, "=");

		if (value || *unquoted(name))
			error = config_set(config, name, value, place);
	}
	return error;
}

static const char *check_product(const struct config *config)
{
	bool has_product = config->values[P_PRODUCT];

	for (unsigned int id = 0; id < PARAMETERS; id++) {
		bool for_product = id == P_VOLTS || id == P_GLYPH_SLOTS;
		bool for_wires = id == P_BACKPACK || id == P_CONTROLLER ||
				 (id >= P_PIN_RS && id <= P_BL_ACTIVE_LOW);

		if (config->values[id] && (has_product ? for_wires : for_product))
			return text_of("%s%s %s product", config->places[id], parameters[id].name,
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
			return text_of("%s%s is only for %s", config->places[id],
				       parameters[id].name, overlay_names[parameters[id].only]);

	if (config->values[P_BUS] && config->values[P_I2C_PATH])
		return text_of("%sgive bus or i2c-path, not both", config->places[P_I2C_PATH]);
	for (unsigned int id = P_PIN_D0; id < P_PIN_D4; id++)
		low_lines += config->values[id] ? 1 : 0;
	if (low_lines % 4)
		return text_of("%sgive all of pin_d0 to pin_d3, or none", place);
	return check_product(config);
}

void config_from_operands(struct config *config, const struct args *args)
{
	*config = (struct config){ };
	for (unsigned int i = 0; i < args->count; i++) {
		const char *error = config_set_list(config, args->operands[i], "");

		if (error)
			die_usage("%s", error);
	}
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
	for (unsigned int id = 0; id < PARAMETERS; id++) {
		const char *value = config->values[id];
		const char *quote = value && strpbrk(value, ", ") ? "\"" : "";

		if (value)
			fprintf(out, "%s = %s%s%s\n", parameters[id].name, quote, value, quote);
	}
}
