// SPDX-License-Identifier: GPL-2.0
/*
 * The night is the driver's idle time, made short. The pages are quiet windows, so the light
 * goes down; an alert keeps it awake, and a key wakes it for a while.
 */
#include <err.h>
#include <errno.h>
#include <string.h>
#include <time.h>

#include "night.h"

static bool is_night(const struct night *night)
{
	struct timespec now;
	struct tm *local;
	int minute;

	clock_gettime(CLOCK_REALTIME, &now);
	local = localtime(&now.tv_sec);
	minute = local->tm_hour * 60 + local->tm_min;
	if (night->from < night->until)
		return minute >= night->from && minute < night->until;
	return minute >= night->from || minute < night->until;
}

static bool is_the_nights(const struct night *night, const struct textlcd_idle *idle)
{
	return !memcmp(idle, &night->idle, sizeof(*idle));
}

/* What someone else has set meanwhile stays. */
void night_end(struct night *night, struct textlcd *lcd)
{
	struct textlcd_idle idle;

	if (night->is_on && !textlcd_get_idle(lcd, &idle) && is_the_nights(night, &idle))
		textlcd_set_idle(lcd, night->by_day.timeout_ms, night->by_day.brightness);
	night->is_on = false;
}

/* The night's setting may be left from a run that was killed, even if it is day by now. */
static int begin(struct night *night, struct textlcd *lcd)
{
	if (textlcd_get_idle(lcd, &night->by_day))
		return -1;
	night->is_on = is_the_nights(night, &night->by_day);
	if (night->is_on)
		night->by_day = (struct textlcd_idle){ };
	if (night->is_on || !is_night(night))
		return 0;
	night->is_on = true;
	return textlcd_set_idle(lcd, night->idle.timeout_ms, night->idle.brightness);
}

int night_update(struct night *night, struct textlcd *lcd)
{
	if (!night->line)
		return 0;
	if (!night->is_on && begin(night, lcd)) {
		if (errno != EOPNOTSUPP)
			return -1;
		warnx("%s has no control of its backlight, so [night] does nothing",
		      textlcd_path(lcd));
		night->line = 0;
	}
	if (!is_night(night))
		night_end(night, lcd);
	return 0;
}
