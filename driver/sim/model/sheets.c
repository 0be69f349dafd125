// SPDX-License-Identifier: GPL-2.0
/* Panel model: the figures of each data sheet. */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "model.h"

/* E cycle, high and low; address set-up and hold; data set-up and hold; tDDR. */
#define BUS_NS(cycle, high, low, as, ah, dsw, dh, ddr)			\
	.e_cycle_ns = (cycle), .e_high_ns = (high), .e_low_ns = (low),	\
	.address_setup_ns = (as), .address_hold_ns = (ah),		\
	.data_setup_ns = (dsw), .data_hold_ns = (dh), .read_delay_ns = (ddr)

#define BUSY_US(khz, instruction, data, clear, home)					\
	.quoted_hz = (khz) * 1000, .instruction_ns = (instruction) * NSEC_PER_USEC,	\
	.data_ns = (data) * NSEC_PER_USEC, .clear_ns = (clear) * NSEC_PER_USEC,		\
	.home_ns = (home) * NSEC_PER_USEC

#define SITRONIX_BUSY	.quoted_hz = 380000, .instruction_ns = 26300, .data_ns = 26300, \
			.clear_ns = 1080000, .home_ns = 1080000

/* A clock and a half at 270 kHz. */
#define HITACHI_TADD_NS		5555

static const struct lcd_model_sheet sheets[] = {
	{
		/* At 3 V. The sheet gives no time for Clear, so it has Home's. */
		.name = "hd44780u",
		BUS_NS(1000, 450, 0, 60, 20, 195, 10, 360),
		BUSY_US(270, 37, 37, 1520, 1520),
		.address_update_ns = HITACHI_TADD_NS,
		.typical_hz = 270000,
		.power_on_ns = 40 * NSEC_PER_MSEC,
	},
	{
		/* No real part: the worst of the LCD controllers in every respect. */
		.name = "worst",
		BUS_NS(1200, 480, 450, 140, 20, 195, 20, 360),
		BUSY_US(270, 39, 43, 1530, 1530),
		.address_update_ns = HITACHI_TADD_NS,
		.slow_floor_ns = 4 * NSEC_PER_MSEC,
		.typical_hz = 190000,
		.power_on_ns = 40 * NSEC_PER_MSEC,
		.quirks = LCD_MODEL_CLEAR_KEEPS_ADDRESS | LCD_MODEL_NO_RUN_ON |
			  LCD_MODEL_MARGIN_AFTER_POLL,
	},
	{
		/* At 3 V. */
		.name = "s6a0069",
		BUS_NS(1000, 450, 450, 60, 20, 195, 10, 360),
		BUSY_US(270, 39, 43, 1530, 1530),
		.typical_hz = 270000,
		.power_on_ns = 40 * NSEC_PER_MSEC,
		.quirks = LCD_MODEL_MARGIN_AFTER_POLL,
	},
	{
		.name = "rcm2044m",
		BUS_NS(500, 220, 0, 40, 10, 60, 10, 120),
		BUSY_US(250, 40, 46, 1640, 1640),
		.typical_hz = 250000,
		.power_on_ns = 15 * NSEC_PER_MSEC,
	},
	{
		.name = "rcm2072r",
		BUS_NS(500, 250, 0, 40, 10, 60, 10, 250),
		BUSY_US(250, 40, 40, 1640, 1640),
		.address_update_ns = 6 * NSEC_PER_USEC,
		.typical_hz = 250000,
		.power_on_ns = 10 * NSEC_PER_MSEC,
		.quirks = LCD_MODEL_SCAN_BITS | LCD_MODEL_RESETS_TO_TWO_LINES |
			  LCD_MODEL_UNWIRED_GROUNDED,
	},
	{
		.name = "optrex-dmc",
		BUS_NS(1000, 450, 0, 140, 10, 195, 10, 320),
		BUSY_US(250, 40, 40, 1640, 1640),
		.typical_hz = 250000,
		.power_on_ns = 15 * NSEC_PER_MSEC,
	},
	{
		.name = "lc2041",
		BUS_NS(500, 230, 230, 40, 10, 80, 10, 120),
		BUSY_US(270, 39, 43, 1530, 1530),
		.typical_hz = 270000,
		.power_on_ns = 10 * NSEC_PER_MSEC,
		.quirks = LCD_MODEL_MARGIN_AFTER_POLL,
	},
	{
		/* The power-on wait is that of its controller, the S6A0069. */
		.name = "rxk1604a",
		BUS_NS(500, 230, 230, 40, 10, 80, 10, 120),
		BUSY_US(270, 38, 38, 1520, 1520),
		.typical_hz = 270000,
		.power_on_ns = 40 * NSEC_PER_MSEC,
		.quirks = LCD_MODEL_MARGIN_AFTER_POLL,
	},
	{
		/* The sheet gives no time for data, so it has an instruction's. */
		.name = "wh1602b",
		BUS_NS(1200, 140, 0, 0, 10, 40, 10, 100),
		BUSY_US(270, 39, 39, 1530, 1530),
		.typical_hz = 270000,
		.power_on_ns = 40 * NSEC_PER_MSEC,
	},
	{
		/* The sheet gives 0 for all but Clear. Home has that time, and the rest ROHM's. */
		.name = "ws0010",
		BUS_NS(500, 250, 0, 20, 10, 40, 20, 180),
		BUSY_US(250, 40, 46, 6200, 6200),
		.typical_hz = 250000,
		.power_on_ns = 500 * NSEC_PER_MSEC,
		.quirks = LCD_MODEL_WS0010,
	},
	{
		.name = "aip31068",
		BUSY_US(270, 39, 43, 1530, 1530),
		.typical_hz = 270000,
		.power_on_ns = 15 * NSEC_PER_MSEC,
	},
	{
		.name = "st7032",
		SITRONIX_BUSY,
		.typical_hz = 380000,
		.slowest_hz = 350000,
		.power_on_ns = 40 * NSEC_PER_MSEC,
		.quirks = LCD_MODEL_ST7032,
	},
	{
		.name = "st7036",
		SITRONIX_BUSY,
		.typical_hz = 380000,
		.slowest_hz = 350000,
		.power_on_ns = 40 * NSEC_PER_MSEC,
		.quirks = LCD_MODEL_ST7036,
	},
	{
		/* The sheet gives no times, so it has the AiP31068's. One owner's needed a Home. */
		.name = "us2066",
		BUSY_US(270, 39, 43, 1530, 1530),
		.typical_hz = 270000,
		.power_on_ns = 1 * NSEC_PER_MSEC,
		.quirks = LCD_MODEL_US2066 | LCD_MODEL_CLEAR_KEEPS_ADDRESS,
	},
	{
		/* No sheet was at hand, so it has the S6A0069's figures. */
		.name = "ks0073",
		BUS_NS(1000, 450, 450, 60, 20, 195, 10, 360),
		BUSY_US(270, 39, 43, 1530, 1530),
		.typical_hz = 270000,
		.power_on_ns = 40 * NSEC_PER_MSEC,
		.quirks = LCD_MODEL_KS0073 | LCD_MODEL_MARGIN_AFTER_POLL,
	},
};

const struct lcd_model_sheet *lcd_model_find_sheet(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(sheets); i++)
		if (!strcmp(sheets[i].name, name))
			return &sheets[i];
	return NULL;
}
