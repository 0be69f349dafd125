// SPDX-License-Identifier: GPL-2.0
/* Two modules from ROHM, whose sheets do not name their controllers. */

#include "hd44780.h"

#define ROHM_EXECUTION \
	.instruction_ns = 40000, .data_ns = 46000, .clear_ns = 1640000, .rated_hz = 250000

const struct textlcd_chip textlcd_rcm2044m = {
	HD44780_DEFAULTS,
	ROHM_EXECUTION,
	.timing = {
		.enable_cycle = 500, .enable_high = 220,
		.address_setup = 40, .data_setup = 60, .hold = 10, .read_delay = 120,
	},
	.slowest_hz = HD44780_SLOWEST_HZ,
	.has_tall_font = true,
};

/* Bits 0 to 2 of its function set are scan directions, so it has no F bit. */
const struct textlcd_chip textlcd_rcm2072r = {
	HD44780_DEFAULTS,
	ROHM_EXECUTION,
	.timing = {
		.enable_cycle = 500, .enable_high = 250,
		.address_setup = 40, .data_setup = 60, .hold = 10, .read_delay = 250,
	},
	.slowest_hz = HD44780_SLOWEST_HZ,
	.options = { "rohm,cd", "rohm,sd2", "rohm,sd1" },
};
