// SPDX-License-Identifier: GPL-2.0
/* The keys of Adafruit's plate and of the PiFace. They are polled: the plate has no interrupt. */

#include <linux/input.h>

#include "../../core.h"
#include "backpack.h"

/* Longer than a key bounces, and shorter than anyone presses it. */
#define POLL_MS 30

static const u16 plate_codes[BACKPACK_PLATE_KEYS] = {
	KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT,
};

/* Five buttons from the left, and then the rocker */
static const u16 piface_codes[BACKPACK_PIFACE_KEYS] = {
	KEY_BACK, KEY_UP, KEY_DOWN, KEY_OK, KEY_PROG1, KEY_SELECT, KEY_LEFT, KEY_RIGHT,
};

struct keys {
	struct textlcd_backpack *backpack;
	u16 codes[BACKPACK_PIFACE_KEYS];
	u8 down;
};

/* A key that cannot be read counts as up, so that none repeats for ever. */
static void poll_keys(struct input_dev *input)
{
	struct keys *keys = input_get_drvdata(input);
	int down = textlcd_expander_read_keys(keys->backpack, keys->down);
	unsigned int i;

	keys->down = max(down, 0);
	for (i = 0; i < input->keycodemax; i++)
		input_report_key(input, keys->codes[i], keys->down & BIT(i));
	input_sync(input);

	/* The display hears of no key while a program has grabbed them. */
	if (keys->down && rcu_access_pointer(input->grab))
		textlcd_key_pressed(input->dev.parent);
}

int devm_textlcd_keys_add(struct textlcd_backpack *backpack)
{
	unsigned int count = textlcd_expander_key_count(backpack->map.expander);
	struct device *dev = backpack->link.dev;
	struct input_dev *input;
	struct keys *keys;
	unsigned int i;
	int error;

	if (!IS_REACHABLE(CONFIG_INPUT) || !backpack->keys)
		return 0;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keys || !input)
		return -ENOMEM;
	keys->backpack = backpack;
	memcpy(keys->codes, count == BACKPACK_PLATE_KEYS ? plate_codes : piface_codes,
	       count * sizeof(*keys->codes));

	input->name = "textlcd keys";
	input->id.bustype = backpack->link.ops->bus_type;
	input->keycode = keys->codes;
	input->keycodesize = sizeof(*keys->codes);
	input->keycodemax = count;
	input_set_drvdata(input, keys);
	for (i = 0; i < count; i++)
		input_set_capability(input, EV_KEY, keys->codes[i]);

	error = input_setup_polling(input, poll_keys);
	if (error)
		return error;
	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}
