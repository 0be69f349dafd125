// SPDX-License-Identifier: GPL-2.0
/* Adds a display on a backpack. Its wiring is a named map, and any pins that differ from that. */

#include <linux/export.h>
#include <linux/string.h>

#include "../../core.h"
#include "backpack.h"

#define NOT_GIVEN U32_MAX

static const char *const pin_properties[] = {
	[BACKPACK_E2] = "hit,enable2-pin",
	[BACKPACK_RS] = "hit,rs-pin",
	[BACKPACK_RW] = "hit,rw-pin",
	[BACKPACK_E] = "hit,enable-pin",
	[BACKPACK_D4] = "hit,d4-pin",
	[BACKPACK_D5] = "hit,d5-pin",
	[BACKPACK_D6] = "hit,d6-pin",
	[BACKPACK_D7] = "hit,d7-pin",
	[BACKPACK_LIGHT] = "hit,backlight-pin",
};

static int read_name(struct textlcd_pin_map *map, struct device *dev,
		     const struct textlcd_expander *expander)
{
	const char *name = textlcd_read_string(dev, "hit,backpack");
	const struct textlcd_pin_map *known;
	unsigned int length = 0;
	char names[80] = "";

	for (known = textlcd_pin_maps; known->name; known++) {
		if (known->expander != expander)
			continue;
		if (!name || !strcmp(name, known->name)) {
			*map = *known;
			return 0;
		}
		length += scnprintf(names + length, sizeof(names) - length, " %s", known->name);
	}
	return textlcd_refuse(dev, "hit,backpack is \"%s\"; with this expander it may be:%s\n",
			      name, names);
}

static bool has_same_lines(const struct textlcd_pin_map *one, const struct textlcd_pin_map *other)
{
	unsigned int signal;

	for (signal = BACKPACK_RS; signal < BACKPACK_LIGHT; signal++)
		if (signal != BACKPACK_RW && one->pins[signal] != other->pins[signal])
			return false;
	return one->expander == other->expander;
}

/*
 * Scripts seldom name R/W, and a panel whose R/W is left high shows nothing. So
 * where the pins that are @given are another known board's, it supplies the rest.
 */
static void complete_from_known_board(struct textlcd_pin_map *map, unsigned int given)
{
	const struct textlcd_pin_map *known = textlcd_pin_maps;

	while (known->name && !has_same_lines(map, known))
		known++;
	if (!known->name)
		return;

	map->name = known->name;
	if (!(given & BIT(BACKPACK_RW)))
		map->pins[BACKPACK_RW] = known->pins[BACKPACK_RW];
	if (!(given & BIT(BACKPACK_LIGHT))) {
		map->pins[BACKPACK_LIGHT] = known->pins[BACKPACK_LIGHT];
		map->light_active_low = known->light_active_low;
	}
}

/* A pin that is given takes the place of an optional signal that the map had there. */
static int read_pins(struct textlcd_pin_map *map, struct device *dev)
{
	const struct textlcd_pin_map named = *map;
	unsigned int signal, given = 0, given_pins = 0;

	for (signal = 0; signal < ARRAY_SIZE(pin_properties); signal++) {
		u32 pin = NOT_GIVEN;
		int error;

		error = textlcd_read_number(dev, pin_properties[signal], 0,
					    8 * map->expander->ports - 1, &pin);
		if (error)
			return error;
		if (pin == NOT_GIVEN)
			continue;
		map->pins[signal] = pin;
		given |= BIT(signal);
		given_pins |= BIT(pin);
	}
	if (!has_same_lines(map, &named))
		complete_from_known_board(map, given);

	for (signal = 0; signal < BACKPACK_SIGNALS; signal++) {
		int pin = map->pins[signal];

		if ((given & BIT(signal)) || pin == BACKPACK_NO_PIN)
			continue;
		if ((signal == BACKPACK_RW || signal >= BACKPACK_LIGHT) && (given_pins & BIT(pin)))
			map->pins[signal] = BACKPACK_NO_PIN;
	}

	if ((given & BIT(BACKPACK_LIGHT)) || map->pins[BACKPACK_LIGHT] == BACKPACK_NO_PIN) {
		map->pins[BACKPACK_GREEN] = BACKPACK_NO_PIN;
		map->pins[BACKPACK_BLUE] = BACKPACK_NO_PIN;
	}
	return 0;
}

static int check_pins(const struct textlcd_pin_map *map, struct device *dev)
{
	unsigned int one, other;

	for (one = 0; one < ARRAY_SIZE(pin_properties); one++) {
		int pin = map->pins[one];

		if (pin == BACKPACK_NO_PIN)
			continue;
		if (one != BACKPACK_LIGHT && pin / 8 != map->pins[BACKPACK_E] / 8)
			return textlcd_refuse(dev, "%s is %d; it must be on the same port as %s\n",
					      pin_properties[one], pin, pin_properties[BACKPACK_E]);
		for (other = 0; other < one; other++)
			if (map->pins[other] == pin)
				return textlcd_refuse(dev, "%s and %s are both %d\n",
						      pin_properties[other], pin_properties[one],
						      pin);
	}
	return 0;
}

static int read_pin_map(struct textlcd_pin_map *map, struct device *dev,
			const struct textlcd_expander *expander)
{
	u32 active_low;
	int error;

	error = read_name(map, dev, expander);
	if (error)
		return error;
	error = read_pins(map, dev);
	if (error)
		return error;

	active_low = map->light_active_low;
	error = textlcd_read_number(dev, "hit,backlight-active-low", 0, 1, &active_low);
	if (error)
		return error;
	map->light_active_low = active_low;
	return check_pins(map, dev);
}

static void describe_wiring(struct textlcd_wiring *wiring, const struct textlcd_pin_map *map,
			    struct device *dev)
{
	static const u8 pins[] = {
		TEXTLCD_E2, TEXTLCD_RS, TEXTLCD_RW, TEXTLCD_E1, TEXTLCD_D4, TEXTLCD_D4 + 1,
		TEXTLCD_D4 + 2, TEXTLCD_D4 + 3, [BACKPACK_LIGHT] = TEXTLCD_BACKLIGHT,
	};
	unsigned int signal;

	wiring->kind = "backpack";
	wiring->board = map->name;
	wiring->pins[TEXTLCD_BACKLIGHT].active_low = map->light_active_low;
	for (signal = 0; signal < ARRAY_SIZE(pins); signal++) {
		struct textlcd_wire *wire = &wiring->pins[pins[signal]];

		if (map->pins[signal] == BACKPACK_NO_PIN)
			continue;
		strscpy(wire->chip, dev_name(dev), sizeof(wire->chip));
		wire->offset = map->pins[signal];
	}
}

int textlcd_backpack_probe(const struct textlcd_link *link,
			   const struct textlcd_expander *expander)
{
	struct textlcd_panel_type type = {};
	struct textlcd_backpack *backpack;
	struct device *dev = link->dev;
	int error;

	type.chip = textlcd_find_chip(dev, "hit,controller");
	if (!type.chip)
		return textlcd_refuse(dev, "hit,controller names no known chip\n");

	backpack = devm_kzalloc(dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;
	backpack->link = *link;

	error = read_pin_map(&backpack->map, dev, expander);
	if (error)
		return error;
	backpack->bus.can_read = device_property_present(dev, "hit,read-back");
	if (backpack->bus.can_read && !link->ops->read)
		return textlcd_refuse(dev, "hit,read-back needs an expander that can be read\n");
	if (backpack->bus.can_read && !textlcd_signal_pin(backpack, BACKPACK_RW))
		return textlcd_refuse(dev, "hit,read-back needs R/W, which this backpack lacks\n");
	error = textlcd_read_timing(dev, type.chip, &backpack->timing);
	if (error)
		return error;

	describe_wiring(&backpack->bus.wiring, &backpack->map, dev);
	textlcd_backpack_init(backpack);
	error = devm_textlcd_add(dev, &type, &backpack->bus);
	if (error)
		return error;
	return devm_textlcd_keys_add(backpack);
}
EXPORT_SYMBOL_GPL(textlcd_backpack_probe);
