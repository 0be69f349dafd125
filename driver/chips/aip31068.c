// SPDX-License-Identifier: GPL-2.0
/* The AiP31068 of Grove, Waveshare and DFRobot modules: an HD44780 with an I2C port. */

#include <linux/export.h>

#include "hd44780.h"

static void aip31068_start(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	textlcd_queue_instruction(queue, textlcd_hd44780_function(setup));
	textlcd_hd44780_end_start(queue);
}

static void aip31068_resync(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	textlcd_queue_instruction(queue, textlcd_hd44780_function(setup));
	textlcd_hd44780_end_resync(queue);
}

/* Its sheet asks for 15 ms after power-on, but its makers' libraries wait for 50. */
const struct textlcd_chip textlcd_aip31068 = {
	S6A0069_EXECUTION,
	.slowest_hz = HD44780_SLOWEST_HZ,
	.power_on_ms = 50,
	.roms = HD44780_ROMS,
	.line_modes = textlcd_hd44780_line_modes,
	.start = aip31068_start,
	.resync = aip31068_resync,
};
EXPORT_SYMBOL_GPL(textlcd_aip31068);
