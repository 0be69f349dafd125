// SPDX-License-Identifier: GPL-2.0
/* A keymap is the text that root has written: "none", or lines of "KEY CODE DEVICE". */

#include <linux/input.h>
#include <linux/string.h>
#include <linux/textlcd.h>

#include "keymap.h"

/* In the order of their bits */
static const char *const key_names[] = {
	"up", "down", "left", "right", "select", "back", "knob", "knob-reversed"
};

static const struct textlcd_binding usual_keys[] = {
	{ KEY_UP, TEXTLCD_KEY_UP },		{ KEY_DOWN, TEXTLCD_KEY_DOWN },
	{ KEY_LEFT, TEXTLCD_KEY_LEFT },		{ KEY_RIGHT, TEXTLCD_KEY_RIGHT },
	{ KEY_ENTER, TEXTLCD_KEY_SELECT },	{ KEY_KPENTER, TEXTLCD_KEY_SELECT },
	{ KEY_SELECT, TEXTLCD_KEY_SELECT },	{ KEY_OK, TEXTLCD_KEY_SELECT },
	{ KEY_ESC, TEXTLCD_KEY_BACK },		{ KEY_BACK, TEXTLCD_KEY_BACK },
};

struct line {
	struct textlcd_binding binding;
	const char *device;
	size_t length;			/* of that name */
};

/* Reads the line at *@text, and moves on to the next. Returns false if it is wrong. */
static bool parse_line(const char **text, struct line *line)
{
	const char *end = strchrnul(*text, '\n');
	char name[16], digits[8];
	int index, used = 0;

	if (sscanf(*text, "%15s %7s%n", name, digits, &used) != 2 || *text + used + 1 >= end)
		return false;
	index = match_string(key_names, ARRAY_SIZE(key_names), name);
	if (index < 0 || kstrtou16(digits, 10, &line->binding.code) || (*text)[used] != ' ')
		return false;

	line->binding.reversed = BIT(index) > TEXTLCD_KEY_KNOB;
	line->binding.key = line->binding.reversed ? TEXTLCD_KEY_KNOB : BIT(index);
	line->device = *text + used + 1;
	line->length = end - line->device;
	*text = *end ? end + 1 : end;
	return line->binding.code <= (line->binding.key == TEXTLCD_KEY_KNOB ? ABS_MAX : KEY_MAX);
}

int textlcd_keymap_check(const char *keymap)
{
	unsigned int lines;
	struct line line;

	if (sysfs_streq(keymap, "none"))
		return 0;
	for (lines = 0; *keymap; lines++)
		if (!parse_line(&keymap, &line))
			return -EINVAL;
	return lines > TEXTLCD_MAX_BINDINGS ? -E2BIG : 0;
}

static bool has_code(const struct input_dev *dev, struct textlcd_binding binding)
{
	if (binding.key != TEXTLCD_KEY_KNOB)
		return test_bit(binding.code, dev->keybit);
	return test_bit(binding.code, dev->absbit) ||
	       (binding.code <= REL_MAX && test_bit(binding.code, dev->relbit));
}

/* Both of these fill in up to TEXTLCD_MAX_BINDINGS, and return how many. */
unsigned int textlcd_keymap_find(const char *keymap, const struct input_dev *dev,
				 struct textlcd_binding *found)
{
	unsigned int count = 0;
	struct line line;

	while (dev->name && parse_line(&keymap, &line))
		if (strlen(dev->name) == line.length &&
		    !memcmp(dev->name, line.device, line.length) && has_code(dev, line.binding))
			found[count++] = line.binding;
	return count;
}

/* A knob has one axis and nothing else, unlike a joystick, a touch screen or a mouse. */
static bool is_knob(const struct input_dev *dev)
{
	return !test_bit(EV_KEY, dev->evbit) && !test_bit(INPUT_PROP_ACCELEROMETER, dev->propbit) &&
	       bitmap_weight(dev->relbit, REL_CNT) + bitmap_weight(dev->absbit, ABS_CNT) == 1;
}

unsigned int textlcd_keymap_usual(const struct input_dev *dev, struct textlcd_binding *found)
{
	unsigned int i, count = 0;

	for (i = 0; i < ARRAY_SIZE(usual_keys); i++)
		if (has_code(dev, usual_keys[i]))
			found[count++] = usual_keys[i];
	for (i = 0; i < ABS_CNT && is_knob(dev); i++) {
		struct textlcd_binding knob = { i, TEXTLCD_KEY_KNOB };

		if (has_code(dev, knob))
			found[count++] = knob;
	}
	return count;
}
