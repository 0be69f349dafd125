// SPDX-License-Identifier: GPL-2.0
/* lcdctl color: the colour of an RGB backlight, by name or as on the web. */
#include <stdio.h>

#include "levels.h"
#include "store.h"

static unsigned int to_byte(unsigned int level)
{
	return (level * 0xff + TEXTLCD_LEVEL_MAX / 2) / TEXTLCD_LEVEL_MAX;
}

static int run_color(const struct args *args)
{
	struct stored stored = nothing_stored();
	const char *wanted = args->count ? scan_color(args->operands[0], &stored.color) : NULL;
	struct textlcd_color color;
	struct display display;

	if (wanted)
		die_usage("the color cannot be '%s'; use %s", args->operands[0], wanted);
	store_check(args, args->count);
	display_open(&display, args, args->count ? 0 : TEXTLCD_OPEN_READ_ONLY);
	if (!(display.info.caps & TEXTLCD_CAP_COLOR))
		die("the backlight of %s has only one color", display.path);
	if (args->count) {
		display_check(&display, set_rgb(display.lcd, stored.color));
	} else {
		display_check(&display, textlcd_get_color(display.lcd, &color));
		printf("%02x%02x%02x\n", to_byte(color.red), to_byte(color.green),
		       to_byte(color.blue));
	}
	if (args->option[OPT_SAVE])
		store_write(&display, &stored);
	return display_close(&display);
}

const struct command color_command = {
	.name = "color",
	.operands = "[NAME|RRGGBB]",
	.summary = "Set or print the color of an RGB backlight",
	.example = "lcdctl color green",
	.options = BIT(OPT_SAVE),
	.max_operands = 1,
	.run = run_color,
};
