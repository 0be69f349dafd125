/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver knows of each kind of panel. */
#ifndef TEXTLCD_PANELS_H
#define TEXTLCD_PANELS_H

#include <linux/bits.h>
#include <linux/mod_devicetable.h>

#include "bus.h"
#include "charset/charset.h"
#include "core/layout.h"

#define TEXTLCD_MIN_OSCILLATOR_HZ	10000
#define TEXTLCD_MAX_OSCILLATOR_HZ	1000000

/* A node written for mainline's driver, which also gets /dev/lcd. */
#define TEXTLCD_QUIRK_MAINLINE		BIT(0)
/* The function set has scan-direction bits in place of F. */
#define TEXTLCD_QUIRK_SCAN_BITS		BIT(1)
/* Its own resync, font tables and mode command, and 64 cells a line. */
#define TEXTLCD_QUIRK_WS0010		BIT(2)

/**
 * struct textlcd_panel - one data sheet
 * @timing: the bus minima
 * @instruction_ns: execution time of most instructions, at @rated_hz
 * @data_ns: that of a read or write of RAM, with the step of the address
 * @clear_ns: that of Clear and Home
 * @rated_hz: the oscillator frequency that those are quoted at
 * @slowest_hz: the default for the slowest that the oscillator may run
 * @power_on_ms: from power to the first instruction
 * @quirks: TEXTLCD_QUIRK_* bits
 */
struct textlcd_panel {
	struct textlcd_bus_timing timing;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 rated_hz;
	u32 slowest_hz;
	u16 power_on_ms;
	u8 quirks;
};

extern const struct of_device_id textlcd_of_match[];

struct textlcd_module textlcd_panel_module(const struct textlcd_panel *panel, u8 controllers);
bool textlcd_panel_has_rom(const struct textlcd_panel *panel, enum textlcd_rom rom);

static inline bool textlcd_oscillator_is_valid(u32 hz)
{
	return hz >= TEXTLCD_MIN_OSCILLATOR_HZ && hz <= TEXTLCD_MAX_OSCILLATOR_HZ;
}

#endif
