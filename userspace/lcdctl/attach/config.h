/* SPDX-License-Identifier: GPL-2.0 */
/* A display that is described by an overlay's name and parameters. */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include <stdio.h>

#include "../root.h"

enum overlay { NO_OVERLAY, ON_GPIO, ON_I2C };

/* Those that code refers to. The others follow in the table. */
enum parameter_id {
	P_BUS,
	P_I2C_PATH,
	P_ADDR,
	P_BACKPACK,
	P_PRODUCT,
	P_VOLTS,
	P_GLYPH_SLOTS,
	P_GPIOCHIP,
	P_PIN_RS,
	P_PIN_RW,
	P_PIN_EN,
	P_PIN_EN2,
	P_PIN_D0,
	P_PIN_D4 = P_PIN_D0 + 4,
	P_PIN_BL = P_PIN_D0 + 8,
	P_BL_ACTIVE_LOW,
	P_WIDTH,
	P_HEIGHT,
	P_SPLIT_ROW,
	P_ROM,
	P_CONTROLLER,
	PARAMETERS = 48
};

enum value_kind { FLAG, NUMBER, TEXT, LABEL };

/* One of the few values that a parameter can have, and the compatible that goes with it. */
struct choice {
	const char *name;
	const char *compatible;
	bool light_active_low;		/* on a backpack */
	const char *address, *cols, *rows, *title;	/* of a product */
};

struct parameter {
	const char *name;
	enum value_kind kind;
	const char *property;	/* NULL unless it simply becomes one */
	enum overlay only;
	unsigned int min, max;
	const struct choice *choices;
	const char *on_gpio;	/* its default there */
};

/* Each value has been checked, and is in its usual spelling. NULL is for absent. */
struct config {
	enum overlay overlay;
	const char *values[PARAMETERS];
	const char *places[PARAMETERS];
};

/* parameters.c */
extern const struct parameter parameters[PARAMETERS];
extern const struct choice backpacks[];
extern const char *const overlay_names[];

/* products.c */
extern const struct choice products[];

/*
 * config.c. These return NULL, or else what is wrong. @place is "" or "FILE:LINE: ",
 * and starts that message.
 */
const char *config_set(struct config *config, const char *name, const char *value,
		       const char *place);
const char *config_set_list(struct config *config, const char *list, const char *place);
const char *config_check(const struct config *config, const char *place);

/* Ends the program if the operands are wrong. They may lack the overlay. */
void config_from_operands(struct config *config, const struct args *args);

/* These fall back on the product's default, or else the overlay's. */
const char *config_value(const struct config *config, enum parameter_id id);
const struct choice *config_choice(const struct config *config, enum parameter_id id);
const char *config_compatible(const struct config *config, enum parameter_id id);

bool config_flag(const struct config *config, enum parameter_id id);
void config_print(const struct config *config, FILE *out);

#endif
