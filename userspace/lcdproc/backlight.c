// SPDX-License-Identifier: GPL-2.0
/* The screen on show may switch the light off. "On" is whatever level the owner has set. */
#include <string.h>

#include "commands.h"

bool light_set(struct light *light, const char *word)
{
	if (!strcmp(word, "on") || !strcmp(word, "off"))
		*light = (struct light){ true, .off = !strcmp(word, "off") };
	else if (!strcmp(word, "toggle"))
		*light = (struct light){ true, .off = !light->off };
	else if (!strcmp(word, "blink"))
		*light = (struct light){ true, light->off, .period = 16, .inverted = 2 };
	else if (!strcmp(word, "flash"))
		*light = (struct light){ true, light->off, .period = 8, .inverted = 1 };
	else
		return false;
	return true;
}

static bool wants_dark(struct server *server, const struct screen *screen)
{
	const struct light *light = &screen->client->light;
	long long tick = server->now / TICK_MS, end;
	bool inverted;

	if (!light->is_set)
		light = &screen->light;
	if (!light->period)
		return light->off;

	end = (tick / light->period + 1) * light->period;
	inverted = tick >= end - light->inverted;
	wake_at(server, (inverted ? end : end - light->inverted) * TICK_MS);
	return light->off != inverted;
}

/* A level that someone else sets meanwhile stays. */
int backlight_update(struct server *server)
{
	unsigned int level, before = server->dimmed_from;
	bool dark;

	if (!(server->info.caps & TEXTLCD_CAP_BACKLIGHT))
		return 0;
	dark = server->shown && wants_dark(server, server->shown);
	if (dark == !!before)
		return 0;

	if (textlcd_get_brightness(server->lcd, &level))
		return -1;
	server->dimmed_from = dark ? level : 0;
	if (dark != !!level)
		return 0;
	return textlcd_set_brightness(server->lcd, dark ? 0 : before);
}
