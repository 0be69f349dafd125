// SPDX-License-Identifier: GPL-2.0
/* Finds the displays and their pins. For one that has no driver, only its node can tell. */
#include <endian.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "doctor.h"

#define GPIO_ACTIVE_LOW 1

/* The cells of a property, in this machine's byte order. */
static uint32_t *read_cells(const char *directory, const char *property, size_t *count)
{
	uint32_t *cells = (uint32_t *)root_read(count, "%s/%s", directory, property);

	*count /= sizeof(*cells);
	for (size_t i = 0; i < *count; i++)
		cells[i] = be32toh(cells[i]);
	return cells;
}

uint32_t read_cell(const char *directory, const char *property)
{
	size_t count;
	uint32_t *cells = read_cells(directory, property, &count);

	return count ? cells[0] : 0;
}

/* The first node that matches @pattern and has @phandle, or NULL. */
static char *find_phandle(const char *pattern, uint32_t phandle)
{
	for (char **directory = root_glob("%s", pattern); *directory; directory++)
		if (read_cell(*directory, "phandle") == phandle)
			return *directory;
	return NULL;
}

/* An expander that did not answer has no chip, but is still on its bus. */
static void find_controller(struct pin *pin, uint32_t phandle)
{
	const char *chips = "/sys/bus/gpio/devices/";

	pin->controller = find_phandle(text_of("%s*/of_node", chips), phandle);
	if (pin->controller) {
		const char *name = pin->controller + strlen(chips);

		pin->chip = text_of("%.*s", (int)strcspn(name, "/"), name);
	} else {
		pin->controller = find_phandle("/sys/bus/i2c/devices/*/of_node", phandle);
	}
}

/* Adds up to @max pins, and returns how many. */
static unsigned int add_pins(struct node *node, const char *property, const char *name,
			     unsigned int max)
{
	unsigned int added = 0;
	size_t left;
	uint32_t *cells = read_cells(text_of("%s/of_node", node->directory), property, &left);

	while (left && added < max) {
		struct pin *pin = &node->pins[node->pin_count];
		size_t size;

		*pin = (struct pin){ .name = added ? text_of("%s2", name) : text_of("%s", name) };
		find_controller(pin, cells[0]);
		size = pin->controller ? read_cell(pin->controller, "#gpio-cells") : 2;
		if (size < 2 || size >= left)
			break;

		/* With three cells, the first is a bank of 32 lines. */
		pin->offset = size == 3 ? cells[1] * 32 + cells[2] : cells[1];
		pin->active_low = cells[size] & GPIO_ACTIVE_LOW;
		node->pin_count++;
		added++;
		cells += size + 1;
		left -= size + 1;
	}
	return added;
}

/* E comes first, so that it is the first to be held low when the pins are taken. */
static void read_pins_from_tree(struct node *node)
{
	unsigned int data;

	add_pins(node, "enable-gpios", "E", 2);
	add_pins(node, "rs-gpios", "RS", 1);
	add_pins(node, "rw-gpios", "RW", 1);
	data = add_pins(node, "data-gpios", "D", 8);
	for (unsigned int i = 1; i <= data; i++)
		node->pins[node->pin_count - i].name = text_of("D%u", 8 - i);
	add_pins(node, "backlight-gpios", "backlight", 1);
	if (node->bus == NODE_ON_SPI)
		add_pins(node, "reset-gpios", "reset", 1);
}

/* In the same order */
static void read_pins_from_driver(struct node *node)
{
	static const char *const names[MAX_PINS][2] = {
		{ "e", "E" }, { "e2", "E2" }, { "rs", "RS" }, { "rw", "RW" }, { "d0", "D0" },
		{ "d1", "D1" }, { "d2", "D2" }, { "d3", "D3" }, { "d4", "D4" }, { "d5", "D5" },
		{ "d6", "D6" }, { "d7", "D7" }, { "backlight", "backlight" },
	};

	for (unsigned int i = 0; i < MAX_PINS; i++) {
		char *offset = wiring_of(node->display, names[i][0]), *chip = strsep(&offset, ":");
		bool active_low = *chip == '!';

		if (offset && !strncmp(chip + active_low, "gpiochip", strlen("gpiochip")))
			node->pins[node->pin_count++] = (struct pin){
				.name = names[i][1], .chip = chip + active_low,
				.offset = atoi(offset), .active_low = active_low,
			};
	}
}

/* By its properties too, so that a new compatible needs no new lcdctl. */
static bool is_display(const char *directory)
{
	return display_of_device(directory) ||
	       root_has("%s/of_node/display-width-chars", directory) ||
	       !strncmp(root_line("%s/name", directory), "textlcd-", strlen("textlcd-")) ||
	       root_grep(text_of("%s/of_node/compatible", directory), "^hit,hd44780");
}

static void add_nodes(struct node **nodes, unsigned int *count, const char *pattern,
		      enum node_bus bus)
{
	for (char **device = root_glob("%s", pattern); *device; device++) {
		struct node *node;

		if (!is_display(*device))
			continue;
		*nodes = allocated(reallocarray(*nodes, *count + 1, sizeof(**nodes)));
		node = &(*nodes)[(*count)++];
		*node = (struct node){
			.name = file_name(*device),
			.directory = *device,
			.driver = root_link("%s/driver", *device),
			.display = display_of_device(*device),
			.bus = bus,
		};
		if (node->display)
			read_pins_from_driver(node);
		else
			read_pins_from_tree(node);
	}
}

struct node *find_nodes(unsigned int *count)
{
	struct node *nodes = NULL;

	*count = 0;
	add_nodes(&nodes, count, "/sys/bus/platform/devices/*", NODE_ON_GPIO);
	add_nodes(&nodes, count, "/sys/bus/i2c/devices/[0-9]*", NODE_ON_I2C);
	add_nodes(&nodes, count, "/sys/bus/spi/devices/*", NODE_ON_SPI);
	return nodes;
}
