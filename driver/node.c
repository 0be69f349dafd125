// SPDX-License-Identifier: GPL-2.0
/* A node that cannot work fails with one line that names the property and what it may be. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/string.h>

#include "controller.h"
#include "node.h"

#define LONGEST_TIMING_NS 1000000
#define LABEL_CHARS \
	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.-"

#define refuse(dev, ...) dev_err_probe(dev, -EINVAL, __VA_ARGS__)

/* Leaves *@value alone if the property is absent. */
static int read_number(struct device *dev, const char *name, u32 least, u32 most, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_read_u32(dev, name, value))
		return refuse(dev, "%s must be a number from %u to %u\n", name, least, most);
	if (*value < least || *value > most)
		return refuse(dev, "%s is %u; it may be %u to %u\n", name, *value, least, most);
	return 0;
}

/* By name, not by match data, which a software node does not have. */
static int read_compatible(struct textlcd_node *node, struct device *dev)
{
	const struct of_device_id *id;
	int best = INT_MAX;

	for (id = textlcd_of_match; id->data; id++) {
		int index = device_property_match_string(dev, "compatible", id->compatible);

		if (index < 0 || index > best)
			continue;
		best = index;
		node->panel = id->data;
		strscpy(node->info.controller, id->compatible, sizeof(node->info.controller));
	}
	return node->panel ? 0 : refuse(dev, "compatible names no known panel\n");
}

static int lines_in(struct device *dev, const char *function)
{
	int count = gpiod_count(dev, function);

	return max(count, 0);
}

static int count_lines(struct textlcd_node *node, struct device *dev)
{
	int data = lines_in(dev, "data"), enable = lines_in(dev, "enable");
	int rs = lines_in(dev, "rs"), rw = lines_in(dev, "rw");

	if (data != 4 && data != 8)
		return refuse(dev, "data-gpios has %d lines; list 4 (D4-D7) or 8 (D0-D7)\n", data);
	if (enable != 1 && enable != 2)
		return refuse(dev, "enable-gpios has %d lines; list 1, or 2 for a 40x4\n", enable);
	if (rs != 1)
		return refuse(dev, "rs-gpios has %d lines; list 1\n", rs);
	if (rw > 1)
		return refuse(dev, "rw-gpios has %d lines; list 1, or leave it out\n", rw);
	node->info.bus_width = data;
	node->info.controllers = enable;

	if (!device_property_present(dev, "hit,read-back"))
		return 0;
	if (!rw)
		return refuse(dev, "hit,read-back needs rw-gpios\n");
	node->info.caps |= TEXTLCD_CAP_READ_BACK;
	return 0;
}

static int read_size(struct textlcd_node *node, struct device *dev)
{
	struct textlcd_module *module = &node->module;
	u32 cols = 0, rows = 0, third_row = 0;
	int error;

	error = read_number(dev, "display-height-chars", 1, TEXTLCD_MAX_ROWS, &rows);
	if (error)
		return error;
	if (!rows)
		return refuse(dev, "display-height-chars is missing; it may be 1 to 4\n");
	if (module->controllers > 1 && rows <= 2)
		return refuse(dev, "enable-gpios has 2 lines; list 1 for %u rows\n", rows);

	error = read_number(dev, "display-width-chars", 1, textlcd_max_cols(module, rows), &cols);
	if (error)
		return error;
	if (!cols)
		return refuse(dev, "display-width-chars is missing; it may be 1 to %u\n",
			      textlcd_max_cols(module, rows));

	if (rows > 2 && module->controllers == 1)
		error = read_number(dev, "internal-buffer-width", cols, TEXTLCD_LINE_CELLS - cols,
				    &third_row);
	module->third_row = third_row;
	node->geometry = (struct textlcd_geometry){ cols, rows };
	return error;
}

static int read_geometry_flag(struct textlcd_node *node, struct device *dev, const char *name,
			      u32 flag, const char *needs)
{
	if (!device_property_present(dev, name))
		return 0;
	node->geometry.flags |= flag;
	if (!textlcd_geometry_fits(&node->module, &node->geometry))
		return refuse(dev, "%s needs %s\n", name, needs);
	return 0;
}

static int read_geometry(struct textlcd_node *node, struct device *dev)
{
	node->module = textlcd_panel_module(node->panel, node->info.controllers);
	if (node->module.has_tall_font)
		node->info.caps |= TEXTLCD_CAP_FONT_5X10;

	return read_size(node, dev) ?:
	       read_geometry_flag(node, dev, "hit,split-row", TEXTLCD_GEOMETRY_SPLIT_ROW,
				  "one row of even width") ?:
	       read_geometry_flag(node, dev, "hit,font-5x10", TEXTLCD_GEOMETRY_FONT_5X10,
				  "one unsplit row, on a controller that has that font");
}

static int lengthen(struct device *dev, const char *name, u32 *minimum)
{
	u32 ns = 0;
	int error = read_number(dev, name, 0, LONGEST_TIMING_NS, &ns);

	*minimum = max(*minimum, ns);
	return error;
}

static int read_timing(struct textlcd_node *node, struct device *dev)
{
	struct textlcd_bus_timing *timing = &node->timing;

	*timing = node->panel->timing;
	node->oscillator_hz = node->panel->slowest_hz;
	return lengthen(dev, "hit,enable-pulse-ns", &timing->enable_high) ?:
	       lengthen(dev, "hit,enable-cycle-ns", &timing->enable_cycle) ?:
	       lengthen(dev, "hit,address-setup-ns", &timing->address_setup) ?:
	       lengthen(dev, "hit,data-setup-ns", &timing->data_setup) ?:
	       lengthen(dev, "hit,hold-ns", &timing->hold) ?:
	       read_number(dev, "hit,min-oscillator-hz", TEXTLCD_MIN_OSCILLATOR_HZ,
			   TEXTLCD_MAX_OSCILLATOR_HZ, &node->oscillator_hz);
}

static int read_rom(struct textlcd_node *node, struct device *dev)
{
	const char *name = "";
	int rom;

	if (!device_property_present(dev, "hit,character-rom"))
		return 0;

	device_property_read_string(dev, "hit,character-rom", &name);
	rom = match_string(textlcd_rom_names, TEXTLCD_ROM_COUNT, name);
	if (rom < 0 || !textlcd_panel_has_rom(node->panel, rom))
		return refuse(dev, "hit,character-rom is \"%*pE\"; it may be a00%s or cyrillic\n",
			      (int)strlen(name), name,
			      textlcd_panel_has_rom(node->panel, TEXTLCD_ROM_A02) ? ", a02" : "");
	node->rom = rom;
	return 0;
}

/* The label ends up in a file name. */
static int read_label(struct textlcd_node *node, struct device *dev)
{
	const char *label = "";

	if (!device_property_present(dev, "label"))
		return 0;

	device_property_read_string(dev, "label", &label);
	if (label[strspn(label, LABEL_CHARS)] ||
	    strscpy(node->info.label, label, sizeof(node->info.label)) < 1)
		return refuse(dev, "label may be 1 to %zu letters, digits, '_', '.' and '-'\n",
			      sizeof(node->info.label) - 1);
	return 0;
}

static int read_scan_bit(struct textlcd_node *node, struct device *dev, const char *name, u8 bit)
{
	if (!device_property_present(dev, name))
		return 0;
	if (!(node->panel->quirks & TEXTLCD_QUIRK_SCAN_BITS))
		return refuse(dev, "%s is only for rohm,rcm2072r\n", name);
	node->scan_bits |= bit;
	return 0;
}

int textlcd_node_read(struct textlcd_node *node, struct device *dev)
{
	memset(node, 0, sizeof(*node));
	return read_compatible(node, dev) ?:
	       count_lines(node, dev) ?:
	       read_geometry(node, dev) ?:
	       read_timing(node, dev) ?:
	       read_rom(node, dev) ?:
	       read_label(node, dev) ?:
	       read_scan_bit(node, dev, "rohm,sd1", TEXTLCD_ROHM_SD1) ?:
	       read_scan_bit(node, dev, "rohm,sd2", TEXTLCD_ROHM_SD2) ?:
	       read_scan_bit(node, dev, "rohm,cd", TEXTLCD_ROHM_CD);
}

static int get_lines(struct device *dev, const char *function, unsigned int count,
		     struct textlcd_bus *bus, enum textlcd_line first)
{
	static const char names[TEXTLCD_LINES][sizeof("textlcd D0")] = {
		"textlcd D0", "textlcd D1", "textlcd D2", "textlcd D3",
		"textlcd D4", "textlcd D5", "textlcd D6", "textlcd D7",
		"textlcd RS", "textlcd RW", "textlcd E", "textlcd E2",
	};
	struct gpio_desc *line;
	unsigned int i;
	int error;

	for (i = 0; i < count; i++) {
		line = devm_gpiod_get_index(dev, function, i, GPIOD_OUT_LOW);
		error = PTR_ERR_OR_ZERO(line) ?: gpiod_set_consumer_name(line, names[first + i]);
		if (error)
			return dev_err_probe(dev, error, "cannot claim line %u of %s-gpios\n",
					     i, function);
		bus->lines[first + i] = line;
	}
	return 0;
}

/* E goes first: a PCF8574 starts with all lines high, and E must fall while R/W still is. */
int textlcd_node_claim_lines(const struct textlcd_node *node, struct device *dev,
			     struct textlcd_bus *bus)
{
	unsigned int width = node->info.bus_width;

	return get_lines(dev, "enable", node->info.controllers, bus, TEXTLCD_E1) ?:
	       get_lines(dev, "rw", lines_in(dev, "rw"), bus, TEXTLCD_RW) ?:
	       get_lines(dev, "rs", 1, bus, TEXTLCD_RS) ?:
	       get_lines(dev, "data", width, bus, TEXTLCD_RS - width);
}
