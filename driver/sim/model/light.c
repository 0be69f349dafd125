// SPDX-License-Identifier: GPL-2.0
/* Module model: the chips that drive a backlight. Blinking and breathing are left out. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "product.h"

#define SGM_STEPS 192

enum { PCA_MODE1 = 0x00, PCA_PWM0 = 0x02, PCA_GRPPWM = 0x06, PCA_LEDOUT = 0x08, PCA_SLEEP = 0x10 };
enum { PCA_OFF, PCA_ON, PCA_PWM, PCA_GROUP_PWM };
enum { SGM_RESET = 0x00, SGM_CHANNELS = 0x04, SGM_CURRENT = 0x06, SGM_RESET_ALL = 0x07 };
enum { SN_SHUTDOWN = 0x00, SN_PWM = 0x04, SN_UPDATE = 0x07, SN_CONTROL = 0x1d, SN_RESET = 0x2f };
enum { SN_RUNNING = 0x20, SN_ASLEEP = 0x01 };
enum { SN3218_SHUTDOWN = 0x00, SN3218_PWM = 0x01, SN3218_ENABLES = 0x13, SN3218_UPDATE = 0x16 };

static bool is_sn3218(const struct lcd_model_module *module)
{
	return module->product->light_chip == LCD_MODEL_SN3218_3000 ||
	       module->product->light_chip == LCD_MODEL_SN3218_HAT;
}

static bool is_sn3193(const struct lcd_model_module *module)
{
	return module->product->light_chip == LCD_MODEL_SN3193;
}

void lcd_model_light_reset(struct lcd_model_module *module)
{
	memset(module->registers, 0, sizeof(module->registers));
	memset(module->latched, 0, sizeof(module->latched));
	if (module->product->light_chip == LCD_MODEL_PCA9633 ||
	    module->product->light_chip == LCD_MODEL_PCA9633_WHITE) {
		module->registers[PCA_MODE1] = PCA_SLEEP;
		module->registers[PCA_GRPPWM] = 0xff;
	} else if (is_sn3193(module)) {
		module->registers[SN_SHUTDOWN] = SN_ASLEEP;
		module->registers[SN_CONTROL] = 0x07;
	}
}

/* Its pointer steps on. */
static void write_sn3218(struct lcd_model_module *module, const u8 *values, size_t count)
{
	for (size_t i = 0; i < count && module->pointer <= SN3218_UPDATE; i++) {
		module->registers[module->pointer] = values[i];
		if (module->pointer++ == SN3218_UPDATE)
			memcpy(module->latched, module->registers, sizeof(module->latched));
	}
}

void lcd_model_light_write(struct lcd_model_module *module, const u8 *bytes, size_t count)
{
	if (count)
		module->pointer = bytes[0] % sizeof(module->registers);
	if (count < 2)
		return;
	if (is_sn3218(module)) {
		write_sn3218(module, bytes + 1, count - 1);
		return;
	}

	module->registers[module->pointer] = bytes[1];
	if (is_sn3193(module) && module->pointer == SN_UPDATE)
		memcpy(module->latched, module->registers, sizeof(module->latched));
	if ((is_sn3193(module) && module->pointer == SN_RESET) ||
	    (module->product->light_chip == LCD_MODEL_SGM31323 && module->pointer == SGM_RESET &&
	     bytes[1] == SGM_RESET_ALL))
		lcd_model_light_reset(module);
}

void lcd_model_light_read(const struct lcd_model_module *module, u8 *bytes, size_t count)
{
	memset(bytes, module->registers[module->pointer], count);
}

static u8 pca9633_output(const u8 *registers, unsigned int output)
{
	unsigned int mode = registers[PCA_LEDOUT] >> 2 * output & 3;

	if (mode == PCA_ON)
		return 0xff;
	if (mode == PCA_OFF || (registers[PCA_MODE1] & PCA_SLEEP))
		return 0;
	if (mode == PCA_PWM)
		return registers[PCA_PWM0 + output];
	return registers[PCA_PWM0 + output] * registers[PCA_GRPPWM] / 0xff;
}

/* A current of 0 is the lowest step, and not off. */
static u8 sgm31323_output(const u8 *registers, unsigned int output)
{
	if ((registers[SGM_CHANNELS] >> 2 * output & 3) != 1)
		return 0;
	return min(registers[SGM_CURRENT + output] + 1, SGM_STEPS) * 0xff / SGM_STEPS;
}

/* The modules have their light on its first output. */
static u8 sn3193_output(const struct lcd_model_module *module)
{
	if (module->registers[SN_SHUTDOWN] != SN_RUNNING || !(module->latched[SN_CONTROL] & 1))
		return 0;
	return module->latched[SN_PWM];
}

/* The dimmest of every third output from @first on, so that one that is left out shows. */
static u8 sn3218_outputs(const struct lcd_model_module *module, unsigned int first,
			 unsigned int zones)
{
	u8 level = module->registers[SN3218_SHUTDOWN] & 1 ? 0xff : 0;

	for (unsigned int output = first; output < 3 * zones; output += 3) {
		bool is_enabled = module->latched[SN3218_ENABLES + output / 6] & BIT(output % 6);

		level = min_t(u8, level, is_enabled ? module->latched[SN3218_PWM + output] : 0);
	}
	return level;
}

static u8 level_of(const struct lcd_model_module *module, unsigned int color)
{
	const u8 *registers = module->registers;

	switch (module->product->light_chip) {
	case LCD_MODEL_PCA9633:
		return pca9633_output(registers, 2 - color);
	case LCD_MODEL_PCA9633_WHITE:
		return pca9633_output(registers, 0);
	case LCD_MODEL_SGM31323:
		return sgm31323_output(registers, color);
	case LCD_MODEL_SN3193:
		return sn3193_output(module);
	case LCD_MODEL_PLAIN_RGB:
		return registers[1 + color];
	case LCD_MODEL_SN3218_3000:
		return sn3218_outputs(module, color, 3);
	case LCD_MODEL_SN3218_HAT:
		return sn3218_outputs(module, 2 - color, 6);
	default:
		return 0xff;
	}
}

void lcd_model_light_levels(const struct lcd_model_module *module, u8 levels[3])
{
	for (unsigned int color = 0; color < 3; color++)
		levels[color] = level_of(module, color);
}
