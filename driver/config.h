/* SPDX-License-Identifier: GPL-2.0 */
/* The properties that all buses share, read and checked. */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include "hw/row-map.h"

struct device;

/**
 * struct textlcd_config - what a display is, and starts with; it lasts until unbind
 * @chip: its chip
 * @info: the parts of TEXTLCD_GET_INFO that never change
 * @row_map: where its rows are
 * @limits: what its geometry must fit
 * @geometry: the first geometry
 * @rom: the first ROM
 * @oscillator_hz: the first minimum for the oscillator
 * @brightness: the backlight's first level
 * @options: a bit for each of the chip's options that is on
 */
struct textlcd_config {
	const struct textlcd_chip *chip;
	struct textlcd_info info;
	struct textlcd_row_map row_map;
	struct textlcd_limits limits;
	struct textlcd_geometry geometry;
	enum textlcd_rom rom;
	u32 oscillator_hz;
	u16 brightness;
	u8 options;
};

int textlcd_config_read(struct textlcd_config *config, struct device *dev,
			const struct textlcd_chip *chip, const struct textlcd_bus *bus);

#endif
