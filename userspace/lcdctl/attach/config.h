/* SPDX-License-Identifier: GPL-2.0 */
/* A display that is described by an overlay's name and parameters. */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include <stdio.h>

#include "../root.h"

enum overlay { NO_OVERLAY, ON_GPIO, ON_I2C };

enum parameter_id {
#define PARAMETER(constant, ...) P_##constant,
#include "../../../driver/catalogue/parameters.h"
#undef PARAMETER
	PARAMETERS
};

enum use { USE_ANY, USE_ATTACH, USE_TREE };
enum value_kind { FLAG, NUMBER, TEXT, LABEL };

struct chip {
	const char *compatible;
	unsigned int addresses;		/* that its straps can give it, from its product's on */
	bool needs_volts;
};

/* One of the few values that a parameter can have, and the chip that goes with it. */
struct choice {
	const char *name;
	const struct chip *chip;
	bool light_active_low, has_rw;			/* of a backpack */
	const char *address, *cols, *rows, *title;	/* of a product */
	bool withheld;					/* only a device tree can name it */
};

struct parameter {
	const char *name;
	enum overlay only;
	enum use use;
	const char *property;	/* NULL unless it simply becomes one */
	enum value_kind kind;
	unsigned int min, max;
	const struct choice *choices;
	const char *on_gpio;	/* its default there */
};

/* Each value has been checked, and is in its usual spelling. NULL is for absent. */
struct config {
	enum overlay overlay;
	const char *values[PARAMETERS];
	const char *places[PARAMETERS];		/* NULL for a value that nobody typed */
	bool is_change;				/* so a value may be empty */
};

/* The overlay textlcd-spi has these. They cannot be attached at run time. */
enum spi_wiring { SPI_CE0, SPI_CE1, SPI_WIRES, SPI_WIRES_AND_RS };

struct spi_board {
	const char *parameter, *name;
	enum spi_wiring wiring;
	const char *title;
};

/* catalogue.c. A list of choices ends with one that has no name. */
extern const struct parameter parameters[PARAMETERS];
extern const struct choice backpacks[], products[];
extern const struct spi_board spi_boards[];
extern const char *const overlay_names[];

/* quoting.c */
size_t span_unquoted(const char *text, const char *stops);
const char *unquoted(const char *text);
const char *quoted(const char *value);

/*
 * parse.c. These return NULL, or else what is wrong. @place is "" or "FILE:LINE: ",
 * and starts that message.
 */
const char *config_set(struct config *config, const char *name, const char *value,
		       const char *place);
const char *config_set_list(struct config *config, const char *list, const char *place);

/* Ends the program if the operands are wrong. They may lack the overlay. */
void config_from_operands(struct config *config, const struct args *args);

/* config.c. The first returns what is wrong, likewise. */
const char *config_check(const struct config *config, const char *place);
void config_change(struct config *config, const struct config *change);
const char *config_dropped(const struct config *old, const struct config *new);

/* These fall back on the product's default, or else the overlay's. */
const char *config_value(const struct config *config, enum parameter_id id);
const struct choice *config_choice(const struct config *config, enum parameter_id id);
const char *config_compatible(const struct config *config, enum parameter_id id);

bool config_flag(const struct config *config, enum parameter_id id);
void config_print(const struct config *config, FILE *out);

#endif
