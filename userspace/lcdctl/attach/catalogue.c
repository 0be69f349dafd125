// SPDX-License-Identifier: GPL-2.0
/* The catalogue's tables, with the columns that lcdctl needs. */
#include "config.h"

const char *const overlay_names[] = { [ON_GPIO] = "textlcd", [ON_I2C] = "textlcd-i2c" };

#define EXPANDER(name, compatible, ...) static const struct chip name = { compatible };
#define I2C_CONTROLLER(name, compatible, title, ...) \
	static const struct chip name = { compatible, __VA_ARGS__ };
#include "../../../driver/catalogue/expanders.h"
#include "../../../driver/catalogue/i2c-controllers.h"

#define NC	(-1)
#define HIGH	false
#define LOW	true

const struct choice backpacks[] = {
#define BACKPACK(name, expander, level, rs, rw, ...) { name, &(expander), level, (rw) != NC },
#include "../../../driver/catalogue/backpacks.h"
	{ }
};

const struct choice products[] = {
#define PRODUCT(name, chip, at, cols, rows, title, ...) \
	{ name, &(chip), .address = #at, #cols, #rows, title },
#include "../../../driver/catalogue/products.h"
	{ }
};

const struct spi_board spi_boards[] = {
#define SPI_BOARD(parameter, name, wiring, hz, title) { #parameter, name, SPI_##wiring, title },
#include "../../../driver/catalogue/spi-boards.h"
	{ }
};

static const struct choice controllers[] = {
#define CONTROLLER(name, compatible, offered, ...) \
	{ #name, &(const struct chip){ compatible }, .withheld = !(offered) },
#include "../../../driver/catalogue/controllers.h"
	{ }
};

static const struct choice roms[] = {
#define ROM(constant, name) { name },
#include "../../../driver/catalogue/roms.h"
	{ }
};

static const struct choice supplies[] = { { "3.3" }, { "5" }, { } };

#define ON_BOTH			NO_OVERLAY
#define AS_FLAG			.kind = FLAG
#define AS_TEXT			.kind = TEXT
#define AS_LABEL		.kind = LABEL
#define AS_NUMBER(least, most)	.kind = NUMBER, .min = (least), .max = (most)
#define AS_ONE_OF(table)	AS_TEXT, .choices = (table)
#define AS_PIN(usual)		AS_NUMBER(0, 65534), .on_gpio = (usual)

const struct parameter parameters[PARAMETERS] = {
#define PARAMETER(constant, name, overlay, use, property, value) \
	{ name, ON_##overlay, USE_##use, property, AS_##value },
#include "../../../driver/catalogue/parameters.h"
};
