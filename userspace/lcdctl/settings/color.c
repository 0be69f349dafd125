// SPDX-License-Identifier: GPL-2.0
/* lcdctl color: the colour of an RGB backlight, by name or as on the web. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../display.h"

static const struct {
	const char *name;
	unsigned int rgb;
} colors[] = {
	{ "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff }, { "yellow", 0xffff00 },
	{ "cyan", 0x00ffff }, { "magenta", 0xff00ff }, { "white", 0xffffff },
};

static unsigned int parse_color(const char *text)
{
	const char *digits = *text == '#' ? text + 1 : text;

	for (size_t i = 0; i < ARRAY_SIZE(colors); i++)
		if (!strcasecmp(text, colors[i].name))
			return colors[i].rgb;
	if (strlen(digits) != 6 || strspn(digits, "0123456789abcdefABCDEF") != 6)
		die_usage("the color cannot be '%s'; use %s, or hex such as ff8000", text,
			  "red, green, blue, yellow, cyan, magenta or white");
	return strtoul(digits, NULL, 16);
}

static unsigned int to_level(unsigned int rgb, unsigned int shift)
{
	return ((rgb >> shift & 0xff) * TEXTLCD_LEVEL_MAX + 0xff / 2) / 0xff;
}

static unsigned int to_byte(unsigned int level)
{
	return (level * 0xff + TEXTLCD_LEVEL_MAX / 2) / TEXTLCD_LEVEL_MAX;
}

static int run_color(const struct args *args)
{
	unsigned int rgb = args->count ? parse_color(args->operands[0]) : 0;
	struct textlcd_color color;
	struct display display;

	display_open(&display, args, args->count ? 0 : TEXTLCD_OPEN_READ_ONLY);
	if (!(display.info.caps & TEXTLCD_CAP_COLOR))
		die("the backlight of %s has only one color", display.path);
	if (args->count) {
		display_check(&display, textlcd_set_color(display.lcd, to_level(rgb, 16),
							  to_level(rgb, 8), to_level(rgb, 0)));
	} else {
		display_check(&display, textlcd_get_color(display.lcd, &color));
		printf("%02x%02x%02x\n", to_byte(color.red), to_byte(color.green),
		       to_byte(color.blue));
	}
	return display_close(&display);
}

const struct command color_command = {
	.name = "color",
	.operands = "[NAME|RRGGBB]",
	.summary = "Set or print the color of an RGB backlight",
	.example = "lcdctl color green",
	.max_operands = 1,
	.run = run_color,
};
