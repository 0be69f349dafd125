// SPDX-License-Identifier: GPL-2.0
/* textlcd-sim: the module's parameters. A bad one is told what it may be. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/kernel.h>
#include <linux/moduleparam.h>
#include <linux/string.h>

#include "sim.h"

#define LINE_CELLS	40
#define LOWEST_HZ	10000
#define HIGHEST_HZ	1000000

static int refuse(const char *parameter, const char *allowed)
{
	pr_err("%s must be %s\n", parameter, allowed);
	return -EINVAL;
}

struct choice {
	const char * const *names;	/* ends with NULL; the first is the default */
	int index;
};

static int set_choice(const char *value, const struct kernel_param *param)
{
	struct choice *choice = param->arg;
	int index = __sysfs_match_string(choice->names, -1, value);
	char allowed[160] = "one of:";

	if (index >= 0) {
		WRITE_ONCE(choice->index, index);
		return 0;
	}

	for (const char * const *name = choice->names; *name; name++) {
		size_t used = strlen(allowed);

		snprintf(allowed + used, sizeof(allowed) - used, " %s", *name);
	}
	return refuse(param->name, allowed);
}

static const char *chosen(const struct choice *choice)
{
	return choice->names[choice->index];
}

static int get_choice(char *buffer, const struct kernel_param *param)
{
	return sysfs_emit(buffer, "%s\n", chosen(param->arg));
}

static const struct kernel_param_ops choice_ops = { .set = set_choice, .get = get_choice };

static int set_flag(const char *value, const struct kernel_param *param)
{
	return param_set_bool(value, param) ? refuse(param->name, "0 or 1") : 0;
}

static const struct kernel_param_ops flag_ops = {
	.flags = KERNEL_PARAM_OPS_FL_NOARG,
	.set = set_flag,
	.get = param_get_bool,
};

static int set_frequency(const char *value, const struct kernel_param *param)
{
	if (param_set_uint_minmax(value, param, LOWEST_HZ, HIGHEST_HZ))
		return refuse(param->name, __stringify(LOWEST_HZ) " to " __stringify(HIGHEST_HZ));
	return 0;
}

static const struct kernel_param_ops frequency_ops = {
	.set = set_frequency,
	.get = param_get_uint,
};

static char *geometry;
module_param(geometry, charp, 0444);
MODULE_PARM_DESC(geometry, "Columns and rows, such as 20x4 (default 16x2, or the product's)");

static struct choice bus_width = { (const char * const []){ "4", "8", NULL } };
module_param_cb(bus_width, &choice_ops, &bus_width, 0444);
MODULE_PARM_DESC(bus_width, "Data lines: 4 (default) or 8");

static struct choice controller = {
	(const char * const []){
#define CONTROLLER(name, compatible, ...) compatible,
#include "../catalogue/controllers.h"
		NULL
	}
};

module_param_cb(controller, &choice_ops, &controller, 0444);
MODULE_PARM_DESC(controller, "The panel's compatible (default hit,hd44780u)");

static struct choice rom = {
	(const char * const []){ "a00", "a02", "cyrillic", "st7066-0b", NULL }
};

module_param_cb(rom, &choice_ops, &rom, 0444);
MODULE_PARM_DESC(rom, "Character ROM: a00 (default), a02, cyrillic or st7066-0b");

static char *label = "sim";
module_param(label, charp, 0444);
MODULE_PARM_DESC(label, "The display's name (default sim)");

static bool read_back;
module_param_cb(read_back, &flag_ops, &read_back, 0444);
MODULE_PARM_DESC(read_back, "Let the driver read the panel");

static bool split_row;
module_param_cb(split_row, &flag_ops, &split_row, 0444);
MODULE_PARM_DESC(split_row, "The only row is addressed as two halves");

static bool font_5x10;
module_param_cb(font_5x10, &flag_ops, &font_5x10, 0444);
MODULE_PARM_DESC(font_5x10, "The only row has the tall font");

static unsigned int oscillator_hz;
module_param_cb(oscillator_hz, &frequency_ops, &oscillator_hz, 0444);
MODULE_PARM_DESC(oscillator_hz, "The panel's real frequency (default its typical one)");

static unsigned int min_oscillator_hz;
module_param_cb(min_oscillator_hz, &frequency_ops, &min_oscillator_hz, 0444);
MODULE_PARM_DESC(min_oscillator_hz, "The lowest frequency that the driver is told to allow for");

static struct choice answer = {
	(const char * const []){
		[SIM_ANSWER_YES] = "yes", [SIM_ANSWER_BUSY] = "busy", [SIM_ANSWER_NEVER] = "never",
		NULL
	}
};

module_param_cb(answer, &choice_ops, &answer, 0644);
MODULE_PARM_DESC(answer, "Reads give the panel's answer (yes), all ones (busy) or zeros (never)");

enum sim_answer sim_answer(void)
{
	return READ_ONCE(answer.index);
}

static struct choice backpack = {
	(const char * const []){
		"none",
#define BACKPACK(name, ...) name,
#include "../catalogue/backpacks.h"
#include "../catalogue/spi-backpacks.h"
		NULL
	}
};

module_param_cb(backpack, &choice_ops, &backpack, 0444);
MODULE_PARM_DESC(backpack, "Put the panel behind this backpack, on I2C or SPI (default none)");

static int pin_en2 = -1;
module_param(pin_en2, int, 0444);
MODULE_PARM_DESC(pin_en2, "That backpack's pin for the second E of a 40x4");

static bool spi;
module_param_cb(spi, &flag_ops, &spi, 0444);
MODULE_PARM_DESC(spi, "Put a product that has both ports on SPI");

static unsigned int spi_hz;
module_param(spi_hz, uint, 0444);
MODULE_PARM_DESC(spi_hz, "The clock that the driver is given for SPI (default the overlay's)");

static char *product;
module_param(product, charp, 0444);
MODULE_PARM_DESC(product, "Be this module with a port of its own");

static bool five_volts;
module_param_cb(five_volts, &flag_ops, &five_volts, 0444);
MODULE_PARM_DESC(five_volts, "That module has 5 V, and not 3.3");

static unsigned int glyph_slots = LCD_MODEL_GLYPHS;
module_param(glyph_slots, uint, 0444);
MODULE_PARM_DESC(glyph_slots, "How many that module is strapped for (default 8)");

static unsigned int address;
module_param(address, uint, 0444);
MODULE_PARM_DESC(address, "Its I2C address (default 0x27, or the product's)");

static unsigned int bus_hz = 100000;
module_param_cb(bus_hz, &frequency_ops, &bus_hz, 0444);
MODULE_PARM_DESC(bus_hz, "The speed of that bus, which it does not tell (default 100000)");

static bool plugged_in = true;
module_param_cb(plugged_in, &flag_ops, &plugged_in, 0644);
MODULE_PARM_DESC(plugged_in, "The backpack answers (default 1)");

bool sim_is_plugged_in(void)
{
	return READ_ONCE(plugged_in);
}

static int read_backpack(struct sim_settings *settings)
{
	const struct lcd_model_board *board = lcd_model_find_board(chosen(&backpack));
	const struct lcd_model_config *config = &settings->config;

	if (!board)
		return 0;
	if (config->data_lines != 4 || (config->controllers > 1 && pin_en2 < 0))
		return refuse("backpack",
			      "none, unless there are four lines, and one controller or pin_en2");
	if (pin_en2 >= 0 && (config->controllers == 1 || pin_en2 >= ARRAY_SIZE(board->wires)))
		return refuse("pin_en2", "0 to 15, and only for a 40x4");
	settings->board = pin_en2 < 0 ? *board : lcd_model_board_with_e2(board, pin_en2);
	settings->enable2_pin = pin_en2;
	return 0;
}

/* 0 for a board that is not made for SPI */
static u32 usual_spi_hz(const char *board)
{
#define SPI_BOARD(parameter, name, wiring, hz, ...) { name, hz },
	static const struct {
		const char *name;
		u32 hz;
	} boards[] = {
#include "../catalogue/spi-boards.h"
	};

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		if (!strcmp(board, boards[i].name))
			return boards[i].hz;
	return 0;
}

static int choose_bus(struct sim_settings *settings)
{
	const char *name = settings->product ? settings->product->name : settings->board.name;
	bool has_i2c = settings->product ? settings->product->address :
					   settings->board.expander < LCD_MODEL_MCP23S17;

	if (spi && (!name || !usual_spi_hz(name)))
		return refuse("spi", "0, unless the backpack or the product has SPI");
	if (!name)
		return 0;
	if (spi || !has_i2c) {
		settings->spi_hz = spi_hz ?: usual_spi_hz(name);
		settings->address = 0;
	} else if (settings->address < 0x08 || settings->address > 0x77) {
		return refuse("address", "0x08 to 0x77");
	}
	if (settings->spi_hz ? !IS_REACHABLE(CONFIG_SPI_MASTER) : !IS_REACHABLE(CONFIG_I2C))
		return refuse("backpack or product", "left out, since this kernel lacks its bus");
	return 0;
}

static int read_product(struct sim_settings *settings)
{
	const struct lcd_model_product *found;

	if (!product)
		return 0;
	found = lcd_model_find_product(product);
	if (!found)
		return refuse("product", "a name that 'lcdctl attach' takes, such as aqm0802");
	if (backpack.index)
		return refuse("product", "left out with a backpack");
	if (glyph_slots > LCD_MODEL_GLYPHS)
		return refuse("glyph_slots", "0 to 8");

	settings->product = found;
	settings->address = address ?: found->address;
	settings->config.cols = found->cols;
	settings->config.rows = found->rows;
	settings->config.five_volts = five_volts;
	settings->config.missing_glyphs = LCD_MODEL_GLYPHS - glyph_slots;
	return 0;
}

static int read_geometry(struct lcd_model_config *config)
{
	unsigned int cols, rows;
	char rest;

	if (!geometry)
		return 0;
	if (sscanf(geometry, "%2ux%1u%c", &cols, &rows, &rest) != 2 || !cols || !rows ||
	    rows > LCD_MODEL_MAX_ROWS || cols > (rows == 1 ? LCD_MODEL_MAX_COLS : LINE_CELLS))
		return refuse("geometry", "COLSxROWS, up to 80x1 or 40x4");

	config->cols = cols;
	config->rows = rows;
	config->controllers = rows > 2 && 2 * cols > LINE_CELLS ? 2 : 1;
	return 0;
}

/* Sheets are named by part number, and the HD44780U's stands for its forerunner too. */
static const char *sheet_for(const char *compatible)
{
	const char *part = strchr(compatible, ',') + 1;

	return lcd_model_find_sheet(part) ? part : "hd44780u";
}

int sim_read_parameters(struct sim_settings *settings)
{
	struct lcd_model_config *config = &settings->config;
	int err;

	*settings = (struct sim_settings) {
		.config.cols = 16,
		.config.rows = 2,
		.config.controllers = 1,
		.config.oscillator_hz = oscillator_hz,
		.config.split_row = split_row,
		.config.data_lines = *chosen(&bus_width) - '0',
		.sheet = sheet_for(chosen(&controller)),
		.compatible = chosen(&controller),
		.rom = strstr(chosen(&controller), "ks0073") ? "us2066-a" : chosen(&rom),
		.label = label,
		.address = address ?: 0x27,
		.bus_hz = bus_hz,
		.min_oscillator_hz = min_oscillator_hz,
		.read_back = read_back,
		.font_5x10 = font_5x10,
	};

	err = read_product(settings);
	if (err)
		return err;
	err = read_geometry(config);
	if (err)
		return err;
	if (split_row && (config->rows != 1 || config->cols % 2))
		return refuse("split_row", "0, unless geometry is one row of even width");
	if (font_5x10 && (config->rows != 1 || split_row))
		return refuse("font_5x10", "0, unless geometry is one row that is not split");
	err = read_backpack(settings);
	if (err)
		return err;
	return choose_bus(settings);
}
