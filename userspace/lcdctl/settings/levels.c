// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "../../common/settings-file.h"
#include "levels.h"

static const struct {
	const char *name;
	unsigned int rgb;
} colors[] = {
	{ "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff }, { "yellow", 0xffff00 },
	{ "cyan", 0x00ffff }, { "magenta", 0xff00ff }, { "white", 0xffffff },
};

const char *scan_level(const char *text, bool switchable, int *level)
{
	const char *end;
	double percent;

	if (switchable && (!strcasecmp(text, "on") || !strcasecmp(text, "off"))) {
		*level = strcasecmp(text, "on") ? 0 : TEXTLCD_LEVEL_MAX;
		return NULL;
	}
	end = scan_number(text + strspn(text, " \t"), &percent);
	if (!end || end[strspn(end, " \t%")] || percent < 0 || percent > 100)
		return switchable ? "on, off or a percentage from 0 to 100" :
				    "a percentage from 0 to 100";

	/* Only 0 means off. */
	*level = (int)(percent * TEXTLCD_LEVEL_MAX / 100 + 0.5) ?: percent > 0;
	return NULL;
}

const char *scan_color(const char *text, int *rgb)
{
	const char *digits = *text == '#' ? text + 1 : text;

	for (size_t i = 0; i < ARRAY_SIZE(colors); i++) {
		if (!strcasecmp(text, colors[i].name)) {
			*rgb = colors[i].rgb;
			return NULL;
		}
	}
	if (strlen(digits) != 6 || strspn(digits, "0123456789abcdefABCDEF") != 6)
		return "red, green, blue, yellow, cyan, magenta or white, or hex such as ff8000";
	*rgb = strtoul(digits, NULL, 16);
	return NULL;
}

static unsigned int to_level(unsigned int rgb, unsigned int shift)
{
	return ((rgb >> shift & 0xff) * TEXTLCD_LEVEL_MAX + 0xff / 2) / 0xff;
}

int set_rgb(struct textlcd *lcd, int rgb)
{
	return textlcd_set_color(lcd, to_level(rgb, 16), to_level(rgb, 8), to_level(rgb, 0));
}
