// SPDX-License-Identifier: GPL-2.0
/* Reads parameters as people type them: in any case, with - for _, and with spaces or quotes. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "config.h"

#define LONGEST_LABEL	63
#define LONGEST_TEXT	480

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

/* Raspberry Pi's own overlays have the same parameters and pins as ours. */
static enum overlay find_stock_overlay(const char *name)
{
	if (same_word(name, "hd44780-lcd"))
		return ON_GPIO;
	return same_word(name, "hd44780-i2c-lcd") ? ON_I2C : NO_OVERLAY;
}

static enum overlay find_overlay(const char *name)
{
	if (same_word(name, overlay_names[ON_GPIO]))
		return ON_GPIO;
	return same_word(name, overlay_names[ON_I2C]) ? ON_I2C : find_stock_overlay(name);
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

static const char *read_text(const char *value, size_t longest)
{
	return *value && strlen(value) <= longest ? NULL : text_of("1 to %zu bytes", longest);
}

static const char *read_label(const char *value)
{
	for (const char *ch = value; *ch; ch++)
		if (!isascii(*ch) || !(isalnum(*ch) || strchr("_.-", *ch)))
			return "only A-Z, a-z, 0-9, _, . and -";
	return read_text(value, LONGEST_LABEL);
}

static const char *read_color(const char **value)
{
	*value += **value == '#';
	if (strlen(*value) != 6 || strspn(*value, "0123456789abcdefABCDEF") != 6)
		return "six hex digits, such as ff8000";
	return NULL;
}

static const char *read_value(const struct parameter *parameter, const char **value)
{
	if (parameter->kind == FLAG)
		return read_flag(value);
	if (parameter->kind == NUMBER)
		return read_number(parameter, value);
	if (parameter->kind == LABEL)
		return read_label(*value);
	if (parameter == &parameters[P_COLOR])
		return read_color(value);
	if (parameter->choices)
		return read_choice(parameter->choices, value);
	return read_text(*value, LONGEST_TEXT);
}

/* A later parameter may change this. */
static void imply(struct config *config, enum parameter_id id, const char *value)
{
	config->values[id] = config->values[id] ?: value;
}

static const char *refuse_spi(const char *name, const char *place)
{
	return text_of("%s%s is for SPI, which needs a line in config.txt; %s", place, name,
		       "'sudo lcdctl setup' alone prints that");
}

static bool is_spi_board(const char *name)
{
	const struct spi_board *board = spi_boards;

	while (board->name && !same_word(name, board->name))
		board++;
	return board->name;
}

static const char *set_overlay(struct config *config, const char *name, const char *place)
{
	if (same_word(name, "textlcd-spi"))
		return refuse_spi(name, place);
	if (!find_overlay(name))
		return text_of("%sthe overlay cannot be '%s'; use textlcd or textlcd-i2c", place,
			       name);
	if (config->overlay)
		return text_of("%sthe overlay is named twice; each display needs its own %s", place,
			       *place ? "file" : "command");
	config->overlay = find_overlay(name);

	/* As the driver treats their nodes */
	if (find_stock_overlay(name)) {
		imply(config, P_CHARLCD, "on");
		imply(config, P_CLOCK, "110000");
	}
	return NULL;
}

/* Returns PARAMETERS if there is none of that name. */
static enum parameter_id find_parameter(const char *name)
{
	enum parameter_id id = 0;

	while (id < PARAMETERS && !same_word(name, parameters[id].name))
		id++;
	return id;
}

/* @value is NULL if there was no "=". Both are without their quotes. */
const char *config_set(struct config *config, const char *name, const char *value,
		       const char *place)
{
	enum parameter_id id = find_parameter(name);
	const char *wanted;

	if (!value && (find_overlay(name) || same_word(name, "textlcd-spi")))
		return set_overlay(config, name, place);
	if (value && (same_word(name, "overlay") || same_word(name, "dtoverlay")))
		return set_overlay(config, value, place);

	if (id == PARAMETERS)
		return text_of("%sthere is no parameter '%s'; 'man lcdctl' lists them", place,
			       name);
	name = parameters[id].name;
	if (parameters[id].use == USE_TREE)
		return text_of("%s%s cannot be attached at run time; use the overlay in config.txt",
			       place, name);
	if (config->places[id])
		return text_of("%s%s is given twice", place, name);
	if (!value && parameters[id].kind != FLAG)
		return text_of("%s%s needs a value, after an =", place, name);

	value = value ?: "on";
	wanted = config->is_change && !*value ? NULL : read_value(&parameters[id], &value);
	if (wanted && (id == P_BACKPACK || id == P_PRODUCT) && is_spi_board(value))
		return refuse_spi(value, place);
	if (wanted)
		return text_of("%s%s cannot be '%s'; use %s", place, name, value, wanted);
	config->values[id] = value;
	config->places[id] = place;
	return NULL;
}

/* The firmware lets it change a parameter, and passes to the board those that no overlay has. */
static const char *set_dtparam(struct config *config, const char *name, const char *value,
			       const char *place)
{
	enum parameter_id id = find_parameter(name);
	bool for_board = !config->overlay || !strncmp(name, "i2c", 3) || same_word(name, "spi") ||
			 same_word(name, "audio");

	if (id == PARAMETERS && for_board)
		return NULL;
	if (id < PARAMETERS)
		config->places[id] = NULL;
	return config_set(config, name, value, place);
}

/* Cuts *@rest at the first @separator that is not in quotes. */
static char *split(char **rest, const char *separator)
{
	char *first = *rest, *end = first + span_unquoted(first, separator);

	*rest = *end ? end + 1 : NULL;
	*end = '\0';
	return first;
}

/* Whether @list starts with that word and an "=". Returns what follows, or NULL. */
static char *after_keyword(char *list, const char *keyword)
{
	char *rest = text_of("%s", list);

	return same_word(trimmed(strsep(&rest, "=")), keyword) ? rest : NULL;
}

/* As in config.txt: NAME or NAME=VALUE, with commas between. */
const char *config_set_list(struct config *config, const char *list, const char *place)
{
	char *rest = trimmed(list), *dtparams = after_keyword(rest, "dtparam");
	const char *error = NULL, *overlay = after_keyword(rest, "dtoverlay");

	if (same_word(rest, "[all]") || (overlay && !*overlay))
		return NULL;
	if (overlay && rest[strcspn(rest, ",:")] == ':')
		rest[strcspn(rest, ",:")] = ',';

	for (rest = dtparams ?: rest; rest && !error;) {
		char *entry = split(&rest, ","), *as_typed = trimmed(entry);
		const char *name = unquoted(split(&entry, "="));
		const char *value = entry ? unquoted(entry) : NULL;

		if (!name || (entry && !value))
			return text_of("%s%s has an open quote, or an escape that is not known",
				       place, as_typed);
		if (value || *name)
			error = dtparams ? set_dtparam(config, name, value, place) :
					   config_set(config, name, value, place);
	}
	return error;
}

void config_from_operands(struct config *config, const struct args *args)
{
	*config = (struct config){ .is_change = args->option[OPT_CHANGE] };
	for (unsigned int i = 0; i < args->count; i++) {
		const char *error = config_set_list(config, args->operands[i], "");

		if (error)
			die_usage("%s", error);
	}
}
