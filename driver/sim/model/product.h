/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A model of a module whose controller has its own I2C or SPI port, and of the chip
 * that drives its backlight, written from data sheets and the makers' libraries.
 */
#ifndef LCD_MODEL_PRODUCT_H
#define LCD_MODEL_PRODUCT_H

#include "model.h"

enum lcd_model_light_chip {
	LCD_MODEL_NO_LIGHT_CHIP,
	LCD_MODEL_PCA9633,
	LCD_MODEL_SGM31323,
	LCD_MODEL_SN3193,
	LCD_MODEL_PCA9633_WHITE,
	LCD_MODEL_PLAIN_RGB,
	LCD_MODEL_SN3218_3000,
	LCD_MODEL_SN3218_HAT,
};

struct lcd_model_product {
	const char *name;
	const char *sheet;
	u8 cols;
	u8 rows;
	u8 address;	/* 0 if it has only SPI */
	enum lcd_model_light_chip light_chip;
	u8 light_address;
	bool sequential_segments;
};

/* One module. @latched is what an SN3193 or SN3218 has applied of its @registers. */
struct lcd_model_module {
	const struct lcd_model_product *product;
	struct lcd_model *panel;
	u8 registers[0x30];
	u8 latched[0x30];
	u8 pointer;
	u8 control;
	u8 pipeline;
	bool hung;		/* by a read */
};

/* The list ends with one that has no name. */
extern const struct lcd_model_product lcd_model_products[];

const struct lcd_model_product *lcd_model_find_product(const char *name);

/* Starts @panel too. @config needs only the size, the supply and the straps. */
int lcd_model_module_init(struct lcd_model_module *module, const struct lcd_model_product *product,
			  struct lcd_model *panel, const struct lcd_model_config *config, u64 now);
void lcd_model_module_upset_power(struct lcd_model_module *module);

/* The bytes of a message to the controller. Each returns the time of its stop. */
u64 lcd_model_module_write(struct lcd_model_module *module, u64 start, u32 bit_ns, const u8 *bytes,
			   size_t count);
u64 lcd_model_module_read(struct lcd_model_module *module, u64 start, u32 bit_ns, u8 *bytes,
			  size_t count);

/* serial.c: the bytes between two edges of the chip select. Returns the time of the second. */
u64 lcd_model_module_frame(struct lcd_model_module *module, u64 start, u32 bit_ns, bool rs,
			   const u8 *bytes, size_t count);

/* light.c. The levels are red, green and blue, from 0 to 255. */
void lcd_model_light_reset(struct lcd_model_module *module);
void lcd_model_light_write(struct lcd_model_module *module, const u8 *bytes, size_t count);
void lcd_model_light_read(const struct lcd_model_module *module, u8 *bytes, size_t count);
void lcd_model_light_levels(const struct lcd_model_module *module, u8 levels[3]);

#endif
