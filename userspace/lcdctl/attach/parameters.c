// SPDX-License-Identifier: GPL-2.0
/* The overlays' parameters, and a few more for what an overlay takes from the board. */
#include "config.h"

#define LONGEST_NS	1000000
#define LAST_PIN	65534

#define PIN(name, property, usual, only) \
	{ name, NUMBER, property, only, 0, LAST_PIN, NULL, usual }
#define RANGE(name, property, min, max) { name, NUMBER, property, NO_OVERLAY, min, max, NULL, NULL }

const char *const overlay_names[] = { [ON_GPIO] = "textlcd", [ON_I2C] = "textlcd-i2c" };

/*
 * In the order that setup tries them. A WIDE.HK on Adafruit's map would have its
 * R/W raised, and drive its data lines against the expander's. The reverse is safe.
 */
const struct choice backpacks[] = {
	{ "ywrobot", "hit,hd44780-pcf8574" },
	{ "lcm1602", "hit,hd44780-pcf8574", true },
	{ "mjkdz", "hit,hd44780-pcf8574", true },
	{ "electrofun", "hit,hd44780-pcf8574", true },
	{ "joy-it", "hit,hd44780-pcf8574" },
	{ "wide-hk", "hit,hd44780-mcp23008" },
	{ "adafruit", "hit,hd44780-mcp23008" },
	{ "adafruit-plate", "hit,hd44780-mcp23017", true },
	{ }
};

static const struct choice controllers[] = {
	{ "hd44780u", "hit,hd44780u" },
	{ "s6a0069", "samsung,s6a0069" },
	{ "ks0073", "samsung,ks0073" },
	{ "rcm2044m", "rohm,rcm2044m" },
	{ "rcm2072r", "rohm,rcm2072r" },
	{ "ws0010", "winstar,ws0010" },
	{ }
};

static const struct choice roms[] = {
	{ "a00" }, { "a02" }, { "cyrillic" }, { "st7066-0b" },
	{ "st7032" }, { "us2066-a" }, { "us2066-b" }, { "us2066-c" }, { }
};

static const struct choice supplies[] = { { "3.3" }, { "5" }, { } };

const struct parameter parameters[PARAMETERS] = {
	[P_BUS] = { "bus", TEXT, .only = ON_I2C },
	[P_I2C_PATH] = { "i2c-path", TEXT, .only = ON_I2C },
	[P_ADDR] = { "addr", NUMBER, .only = ON_I2C, .min = 0x08, .max = 0x77 },
	[P_BACKPACK] = { "backpack", TEXT, "hit,backpack", ON_I2C, .choices = backpacks },
	[P_PRODUCT] = { "product", TEXT, "hit,product", ON_I2C, .choices = products },
	[P_VOLTS] = { "volts", TEXT, .only = ON_I2C, .choices = supplies },
	[P_GLYPH_SLOTS] = { "glyph_slots", NUMBER, "hit,glyph-slots", ON_I2C, .max = 8 },
	[P_GPIOCHIP] = { "gpiochip", TEXT, .only = ON_GPIO },

	/* The properties are those of a backpack. */
	[P_PIN_RS] = PIN("pin_rs", "hit,rs-pin", "20", NO_OVERLAY),
	[P_PIN_RW] = PIN("pin_rw", "hit,rw-pin", NULL, NO_OVERLAY),
	[P_PIN_EN] = PIN("pin_en", "hit,enable-pin", "21", NO_OVERLAY),
	[P_PIN_EN2] = PIN("pin_en2", NULL, NULL, ON_GPIO),
	[P_PIN_D0] = PIN("pin_d0", NULL, NULL, ON_GPIO),
	PIN("pin_d1", NULL, NULL, ON_GPIO),
	PIN("pin_d2", NULL, NULL, ON_GPIO),
	PIN("pin_d3", NULL, NULL, ON_GPIO),
	[P_PIN_D4] = PIN("pin_d4", "hit,d4-pin", "6", NO_OVERLAY),
	PIN("pin_d5", "hit,d5-pin", "13", NO_OVERLAY),
	PIN("pin_d6", "hit,d6-pin", "19", NO_OVERLAY),
	PIN("pin_d7", "hit,d7-pin", "26", NO_OVERLAY),
	[P_PIN_BL] = PIN("pin_bl", "hit,backlight-pin", NULL, NO_OVERLAY),
	[P_BL_ACTIVE_LOW] = { "bl_active_low", FLAG },

	[P_WIDTH] = RANGE("display_width", "display-width-chars", 1, 80),
	[P_HEIGHT] = RANGE("display_height", "display-height-chars", 1, 4),
	[P_SPLIT_ROW] = { "split_row", FLAG, "hit,split-row" },
	[P_ROM] = { "rom", TEXT, "hit,character-rom", .choices = roms },
	[P_CONTROLLER] = { "controller", TEXT, .choices = controllers },
	RANGE("buffer_width", "internal-buffer-width", 1, 39),
	{ "font_5x10", FLAG, "hit,font-5x10" },
	{ "label", LABEL, "label" },
	{ "greeting", TEXT, "hit,greeting" },
	{ "charlcd", FLAG, "hit,charlcd" },
	RANGE("idle_timeout_ms", "hit,idle-timeout-ms", 0, 999999999),
	RANGE("idle_brightness", "hit,idle-brightness", 0, 1000),
	{ "read_back", FLAG, "hit,read-back" },
	{ "sd1", FLAG, "rohm,sd1" },
	{ "sd2", FLAG, "rohm,sd2" },
	{ "cd", FLAG, "rohm,cd" },
	RANGE("min_oscillator_hz", "hit,min-oscillator-hz", 10000, 1000000),
	RANGE("enable_pulse_ns", "hit,enable-pulse-ns", 0, LONGEST_NS),
	RANGE("enable_cycle_ns", "hit,enable-cycle-ns", 0, LONGEST_NS),
	RANGE("address_setup_ns", "hit,address-setup-ns", 0, LONGEST_NS),
	RANGE("data_setup_ns", "hit,data-setup-ns", 0, LONGEST_NS),
	RANGE("hold_ns", "hit,hold-ns", 0, LONGEST_NS),
	{ "i2c_frequency_hz", NUMBER, "hit,i2c-frequency-hz", ON_I2C, .min = 1000, .max = 3400000 },
	{ "unit", NUMBER, .only = ON_I2C, .max = 999999999 },
	{ "backlight", TEXT, "backlight" },
	{ "vdd_supply", TEXT, "vdd-supply" },
};
