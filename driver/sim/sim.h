/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of textlcd-sim share. */
#ifndef TEXTLCD_SIM_H
#define TEXTLCD_SIM_H

#include <linux/gpio/driver.h>
#include <linux/property.h>
#include <linux/spinlock.h>

#include "model/backpack.h"
#include "model/product.h"

#define SIM_NAME "textlcd-sim"

/* The chip's offsets. Up to E2 they are the bit numbers of enum lcd_model_pin. */
enum sim_line {
	SIM_D0,
	SIM_RS = 8,
	SIM_RW,
	SIM_E1,
	SIM_E2,
	SIM_BACKLIGHT,
	SIM_LINES
};

enum sim_answer {
	SIM_ANSWER_YES,
	SIM_ANSWER_BUSY,
	SIM_ANSWER_NEVER,
};

/* The module's parameters, checked. */
struct sim_settings {
	struct lcd_model_config config;
	const char *sheet;
	const char *compatible;
	const char *rom;
	const char *label;
	struct lcd_model_board board;	/* has no name unless there is a backpack */
	const struct lcd_model_product *product;	/* NULL unless it has its own port */
	u32 address;
	u32 bus_hz;
	u32 spi_hz;	/* 0 unless it is on SPI */
	int enable2_pin;	/* of its backpack, or -1 */
	u32 min_oscillator_hz;
	bool read_back;
	bool font_5x10;
};

struct sim {
	struct gpio_chip chip;
	spinlock_t lock;	/* guards all that follows */
	struct lcd_model model;
	struct lcd_model_board board;
	struct lcd_model_backpack backpack;
	struct lcd_model_module module;
	u32 address;
	u32 bit_ns;
	u32 bytes_read;
	u32 bytes_written;
	u32 outputs;
	u32 levels;
	char text[LCD_MODEL_TEXT_SIZE];
};

int sim_read_parameters(struct sim_settings *settings);
enum sim_answer sim_answer(void);
bool sim_is_plugged_in(void);

int sim_add_chip(struct sim *sim, const struct sim_settings *settings);

#define SIM_MOST_PROPERTIES 9

struct property_entry *sim_describe_panel(struct property_entry *next,
					  const struct sim_settings *settings);
int sim_add_display(const struct sim_settings *settings);
void sim_remove_display(void);

struct i2c_adapter *sim_add_i2c(struct sim *sim, const struct sim_settings *settings);
void sim_remove_i2c(void);

int sim_add_spi(struct sim *sim, const struct sim_settings *settings);
void sim_remove_spi(void);

struct dentry *sim_add_debugfs(struct sim *sim);

#endif
