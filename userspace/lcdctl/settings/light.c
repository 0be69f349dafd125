// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight, contrast and color, which root can also save. */
#include <stdio.h>

#include "levels.h"
#include "store.h"

struct level {
	const char *name;
	const char *advice;		/* for a display that lacks the hardware */
	unsigned int cap;
	int (*get)(struct textlcd *lcd, unsigned int *level);
	int (*set)(struct textlcd *lcd, unsigned int level);
};

static unsigned int parse_level(const struct level *level, const char *text)
{
	int value;
	const char *wanted = scan_level(text, level->cap == TEXTLCD_CAP_BACKLIGHT, &value);

	if (wanted)
		die_usage("the %s cannot be '%s'; use %s", level->name, text, wanted);
	return value;
}

static int run_level(const struct args *args, const struct level *level)
{
	const char *idle = args->option[OPT_IDLE], *dim = args->option[OPT_DIM];
	unsigned int value = args->count ? parse_level(level, args->operands[0]) : 0;
	unsigned int idle_ms = idle ? parse_ms("--idle", idle, 0, LONGEST_SECONDS) : 0;
	unsigned int dimmed = dim ? parse_level(level, dim) : 0;
	struct stored stored = nothing_stored();
	struct display display;

	if (dim && !idle)
		die_usage("--dim goes with --idle");
	store_check(args, args->count || idle);
	display_open(&display, args, args->count || idle ? 0 : TEXTLCD_OPEN_READ_ONLY);
	if (!(display.info.caps & level->cap))
		die("%s has no control of its %s; %s", display.path, level->name, level->advice);
	if (dimmed && !(display.info.caps & TEXTLCD_CAP_DIMMING))
		die("the backlight of %s can only be switched; leave --dim out", display.path);
	if (idle) {
		display_check(&display, textlcd_set_idle(display.lcd, idle_ms, dimmed));
		stored.idle_ms = idle_ms;
		stored.dim = dimmed;
	}
	if (args->count) {
		display_check(&display, level->set(display.lcd, value));
		if (level->cap == TEXTLCD_CAP_CONTRAST)
			stored.contrast = value;
		else
			stored.brightness = value;
	} else if (!idle) {
		display_check(&display, level->get(display.lcd, &value));
		printf("%g\n", level_percent(value));
	}
	if (args->option[OPT_SAVE])
		store_write(&display, &stored);
	return display_close(&display);
}

static int run_backlight(const struct args *args)
{
	static const struct level backlight = {
		.name = "backlight",
		.advice = "wire it to a pin, and name that with the overlay's pin_bl",
		.cap = TEXTLCD_CAP_BACKLIGHT,
		.get = textlcd_get_brightness,
		.set = textlcd_set_brightness,
	};

	return run_level(args, &backlight);
}

static int run_contrast(const struct args *args)
{
	static const struct level contrast = {
		.name = "contrast",
		.advice = "turn the contrast screw, or give its node a PWM named contrast",
		.cap = TEXTLCD_CAP_CONTRAST,
		.get = textlcd_get_contrast,
		.set = textlcd_set_contrast,
	};

	return run_level(args, &contrast);
}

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

const struct command backlight_command = {
	.name = "backlight",
	.operands = "[on|off|PERCENT]",
	.summary = "Set or print the backlight's brightness",
	.example = "lcdctl backlight on --idle 60",
	.options = BIT(OPT_IDLE) | BIT(OPT_DIM) | BIT(OPT_SAVE),
	.max_operands = 1,
	.run = run_backlight,
};

const struct command contrast_command = {
	.name = "contrast",
	.operands = "[PERCENT]",
	.summary = "Set or print the contrast",
	.example = "sudo lcdctl contrast 40 --save",
	.options = BIT(OPT_SAVE),
	.max_operands = 1,
	.run = run_contrast,
};

const struct command color_command = {
	.name = "color",
	.operands = "[NAME|RRGGBB]",
	.summary = "Set or print the color of an RGB backlight",
	.example = "lcdctl color green",
	.options = BIT(OPT_SAVE),
	.max_operands = 1,
	.run = run_color,
};
