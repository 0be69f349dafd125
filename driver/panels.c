// SPDX-License-Identifier: GPL-2.0
/* One row for each compatible. All figures are from data sheets; none was measured. */

#include <linux/module.h>

#include "panels.h"

/* The minimum in Hitachi's and Samsung's sheets, against a typical 270 kHz. */
#define SLOWEST_HZ 190000

#define WS0010_LINE_CELLS 64

/*
 * The slowest of the family: the WH1602B's cycle, the Optrex DMC's set-up, and
 * the rest from the HD44780U, S6A0069 and ST7066U at 3 V.
 */
#define FAMILY_TIMING { \
	.enable_cycle = 1200, .enable_high = 480, .enable_low = 450, \
	.address_setup = 140, .data_setup = 195, .hold = 20, .read_delay = 360, \
}

/* Samsung's, which no other controller of the family exceeds. */
#define S6A0069_EXECUTION \
	.instruction_ns = 39000, .data_ns = 43000, .clear_ns = 1530000, .rated_hz = 270000

#define ROHM_EXECUTION \
	.instruction_ns = 40000, .data_ns = 46000, .clear_ns = 1640000, .rated_hz = 250000

static const struct textlcd_panel hd44780u = {
	.timing = FAMILY_TIMING,
	S6A0069_EXECUTION,
	.slowest_hz = SLOWEST_HZ,
	.power_on_ms = 40,
};

/* A panel that needs mainline's slow pace must keep working. */
static const struct textlcd_panel hd44780 = {
	.timing = FAMILY_TIMING,
	S6A0069_EXECUTION,
	.slowest_hz = 110000,
	.power_on_ms = 40,
	.quirks = TEXTLCD_QUIRK_MAINLINE,
};

/* At 3 V, which also covers the LC2041 and RXK1604A at 5 V. */
static const struct textlcd_panel s6a0069 = {
	.timing = {
		.enable_cycle = 1000, .enable_high = 450, .enable_low = 450,
		.address_setup = 60, .data_setup = 195, .hold = 20, .read_delay = 360,
	},
	S6A0069_EXECUTION,
	.slowest_hz = SLOWEST_HZ,
	.power_on_ms = 40,
};

static const struct textlcd_panel rcm2044m = {
	.timing = {
		.enable_cycle = 500, .enable_high = 220,
		.address_setup = 40, .data_setup = 60, .hold = 10, .read_delay = 120,
	},
	ROHM_EXECUTION,
	.slowest_hz = SLOWEST_HZ,
	.power_on_ms = 40,
};

static const struct textlcd_panel rcm2072r = {
	.timing = {
		.enable_cycle = 500, .enable_high = 250,
		.address_setup = 40, .data_setup = 60, .hold = 10, .read_delay = 250,
	},
	ROHM_EXECUTION,
	.slowest_hz = SLOWEST_HZ,
	.power_on_ms = 40,
	.quirks = TEXTLCD_QUIRK_SCAN_BITS,
};

/* Its sheet gives no time for anything but Clear, so the family's stand in. */
static const struct textlcd_panel ws0010 = {
	.timing = {
		.enable_cycle = 500, .enable_high = 250, .enable_low = 250,
		.address_setup = 20, .data_setup = 40, .hold = 20, .read_delay = 180,
	},
	.instruction_ns = 42200,
	.data_ns = 46500,
	.clear_ns = 6200000,
	.rated_hz = 250000,
	.slowest_hz = SLOWEST_HZ,
	.power_on_ms = 500,
	.quirks = TEXTLCD_QUIRK_WS0010,
};

const struct of_device_id textlcd_of_match[] = {
	{ .compatible = "hit,hd44780u", .data = &hd44780u },
	{ .compatible = "hit,hd44780", .data = &hd44780 },
	{ .compatible = "samsung,s6a0069", .data = &s6a0069 },
	{ .compatible = "rohm,rcm2044m", .data = &rcm2044m },
	{ .compatible = "rohm,rcm2072r", .data = &rcm2072r },
	{ .compatible = "winstar,ws0010", .data = &ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_of_match);

struct textlcd_module textlcd_panel_module(const struct textlcd_panel *panel, u8 controllers)
{
	bool is_ws0010 = panel->quirks & TEXTLCD_QUIRK_WS0010;

	return (struct textlcd_module){
		.controllers = controllers,
		.line_cells = is_ws0010 ? WS0010_LINE_CELLS : TEXTLCD_LINE_CELLS,
		.has_tall_font = !(panel->quirks & TEXTLCD_QUIRK_SCAN_BITS),
	};
}

/* None of the WS0010's font tables is A02. */
bool textlcd_panel_has_rom(const struct textlcd_panel *panel, enum textlcd_rom rom)
{
	return rom != TEXTLCD_ROM_A02 || !(panel->quirks & TEXTLCD_QUIRK_WS0010);
}
