/* SPDX-License-Identifier: GPL-2.0 */
/* The properties that all buses share, read and checked. */
#ifndef TEXTLCD_CONFIG_H
#define TEXTLCD_CONFIG_H

#include "hw/bus.h"
#include "hw/row-map.h"

#define TEXTLCD_MIN_OSCILLATOR_HZ	10000
#define TEXTLCD_MAX_OSCILLATOR_HZ	1000000

struct device;

/* What a display is, and what it starts with. It lasts until unbind. */
struct textlcd_config {
	struct textlcd_panel_type type;
	const struct textlcd_wiring *wiring;
	struct textlcd_info info;	/* the parts that never change */
	struct textlcd_row_map row_map;
	struct textlcd_limits limits;
	struct textlcd_geometry geometry;
	enum textlcd_rom rom;
	const char *greeting;		/* or NULL */
	const char *farewell;		/* likewise */
	struct textlcd_idle idle;
	struct textlcd_color color;
	u32 oscillator_hz;
	u16 brightness;
	u16 contrast;
	bool starts_dark;
	bool dark_when_off;
	u8 options;			/* a bit for each of the chip's that is on */
};

int textlcd_config_read(struct textlcd_config *config, struct device *dev,
			const struct textlcd_panel_type *type, const struct textlcd_bus *bus);
int textlcd_config_read_levels(struct textlcd_config *config, struct device *dev);

#endif
