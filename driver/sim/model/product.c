// SPDX-License-Identifier: GPL-2.0
/* Module model: the products, and the I2C port of their controllers. */

#include <linux/string.h>

#include "internal.h"
#include "product.h"

#define CONTROL_RS	0x40
#define CONTROL_CO	0x80

const struct lcd_model_product lcd_model_products[] = {
	{ "grove", "aip31068", 16, 2, 0x3e },
	{ "grove-rgb-v4", "aip31068", 16, 2, 0x3e, LCD_MODEL_PCA9633, 0x62 },
	{ "grove-rgb-v5", "aip31068", 16, 2, 0x3e, LCD_MODEL_SGM31323, 0x30 },
	{ "waveshare", "aip31068", 16, 2, 0x3e, LCD_MODEL_SN3193, 0x6b },
	{ "waveshare-rgb", "aip31068", 16, 2, 0x3e, LCD_MODEL_PCA9633, 0x60 },
	{ "dfrobot-rgb-60", "aip31068", 16, 2, 0x3e, LCD_MODEL_PCA9633, 0x60 },
	{ "dfrobot-60", "aip31068", 16, 2, 0x3e, LCD_MODEL_PCA9633_WHITE, 0x60 },
	{ "dfrobot-6b", "aip31068", 16, 2, 0x3e, LCD_MODEL_SN3193, 0x6b },
	{ "dfrobot-rgb-6b", "aip31068", 16, 2, 0x3e, LCD_MODEL_SN3193, 0x6b },
	{ "dfrobot-rgb-2d", "aip31068", 16, 2, 0x3e, LCD_MODEL_PLAIN_RGB, 0x2d },
	{ "aqm0802", "st7032", 8, 2, 0x3e },
	{ "aqm1602", "st7032", 16, 2, 0x3e },
	{ "dogm081", "st7036", 8, 1, 0x3c },
	{ "dogm162", "st7036", 16, 2, 0x3c },
	{ "dogm163", "st7036", 16, 3, 0x3c },
	{ "nhd-c0220biz", "st7036", 20, 2, 0x3c },
	{ "nhd-0216aw", "us2066", 16, 2, 0x3c, .sequential_segments = true },
	{ "nhd-0216cw", "us2066", 16, 2, 0x3c },
	{ "nhd-0216mw", "us2066", 16, 2, 0x3c, .sequential_segments = true },
	{ "nhd-0220cw", "us2066", 20, 2, 0x3c },
	{ "nhd-0420cw", "us2066", 20, 4, 0x3c },
	{ "so1602a", "us2066", 16, 2, 0x3c },
	{ "dot3k", "st7036", 16, 3, 0, LCD_MODEL_SN3218_3000, 0x54 },
	{ "dothat", "st7036", 16, 3, 0, LCD_MODEL_SN3218_HAT, 0x54 },
	{ }
};

const struct lcd_model_product *lcd_model_find_product(const char *name)
{
	for (const struct lcd_model_product *product = lcd_model_products; product->name; product++)
		if (!strcmp(product->name, name))
			return product;
	return NULL;
}

int lcd_model_module_init(struct lcd_model_module *module, const struct lcd_model_product *product,
			  struct lcd_model *panel, const struct lcd_model_config *config, u64 now)
{
	struct lcd_model_config whole = *config;

	*module = (struct lcd_model_module){ .product = product, .panel = panel };
	lcd_model_light_reset(module);
	whole.data_lines = 8;
	whole.sequential_segments = product->sequential_segments;
	return lcd_model_init(panel, product->sheet, &whole, now);
}

void lcd_model_module_upset_power(struct lcd_model_module *module)
{
	module->hung = false;
	lcd_model_light_reset(module);
	lcd_model_upset_power(module->panel);
}

/* Each byte counts as it is acknowledged. The address is byte 0. */
u64 lcd_model_module_write(struct lcd_model_module *module, u64 start, u32 bit_ns, const u8 *bytes,
			   size_t count)
{
	bool expects_control = true;

	for (size_t i = 0; i < count && !module->hung; i++) {
		if (expects_control) {
			module->control = bytes[i];
			expects_control = false;
			continue;
		}
		module->panel->now = start + (1 + 9 * (i + 2)) * (u64)bit_ns;
		lcd_model_take_byte(module->panel, module->control & CONTROL_RS, bytes[i]);
		expects_control = module->control & CONTROL_CO;
	}
	return start + (2 + 9 * (count + 1)) * (u64)bit_ns;
}

/* The last control byte says what is read. RAM comes one read late. */
static u8 read_us2066(struct lcd_model_module *module)
{
	struct lcd_model_state *state = &module->panel->state[0];
	u8 byte = module->pipeline;

	if (!(module->control & CONTROL_RS))
		return state->address;
	module->pipeline = lcd_model_give_byte(module->panel);
	return byte;
}

u64 lcd_model_module_read(struct lcd_model_module *module, u64 start, u32 bit_ns, u8 *bytes,
			  size_t count)
{
	u64 stop = start + (2 + 9 * (count + 1)) * (u64)bit_ns;

	if (lcd_model_has(module->panel, LCD_MODEL_US2066)) {
		for (size_t i = 0; i < count; i++) {
			module->panel->now = start + (1 + 9 * (i + 1)) * (u64)bit_ns;
			bytes[i] = read_us2066(module);
		}
		return stop;
	}
	memset(bytes, 0, count);
	module->hung = true;
	lcd_model_fault(module->panel, LCD_MODEL_FAULT_WRITE_ONLY, count);
	return stop;
}
