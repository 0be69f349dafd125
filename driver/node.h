/* SPDX-License-Identifier: GPL-2.0 */
/* A display's node, read and checked. */
#ifndef TEXTLCD_NODE_H
#define TEXTLCD_NODE_H

#include "core/screen.h"
#include "panels.h"

struct device;

/**
 * struct textlcd_node - what the properties say, with the defaults filled in
 * @panel: the data sheet of its compatible
 * @timing: the sheet's bus minima, or the node's where those are longer
 * @info: what TEXTLCD_GET_INFO can tell from the node alone
 * @module: what the geometry must fit
 * @geometry: the first geometry
 * @rom: the first ROM
 * @oscillator_hz: the first minimum for the oscillator
 * @scan_bits: TEXTLCD_ROHM_* bits
 */
struct textlcd_node {
	const struct textlcd_panel *panel;
	struct textlcd_bus_timing timing;
	struct textlcd_info info;
	struct textlcd_module module;
	struct textlcd_geometry geometry;
	enum textlcd_rom rom;
	u32 oscillator_hz;
	u8 scan_bits;
};

int textlcd_node_read(struct textlcd_node *node, struct device *dev);
int textlcd_node_claim_lines(const struct textlcd_node *node, struct device *dev,
			     struct textlcd_bus *bus);

#endif
