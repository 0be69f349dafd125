/* SPDX-License-Identifier: GPL-2.0 */
/* Runs a file: its values all the time, and its windows while there is a display. */
#ifndef TEXTLCD_STATUS_PANEL_H
#define TEXTLCD_STATUS_PANEL_H

#include <poll.h>

#include "config.h"

#define PANEL_WATCHES (MOST_SOURCES + MOST_SCREENS)

struct panel {
	struct config *config;
	unsigned int usual_turn_ms;
	struct textlcd_geometry size;	/* all zero while it has no windows */
};

void panel_start(struct panel *panel, struct config *config);
void panel_stop(struct panel *panel, struct textlcd *lcd);

/* The values. The first returns when to call it again, and the second how many it has filled in. */
long long panel_advance(struct panel *panel, long long now);
unsigned int panel_watch(const struct panel *panel, struct pollfd *watches, long long now);
void panel_serve(struct panel *panel, const struct pollfd *watches, long long now);
void panel_job_ended(struct panel *panel, pid_t job, int status);

/* The windows. If the first fails, call the second. It may bring *@next forward. */
int panel_show(struct panel *panel, struct textlcd *lcd, const struct pollfd *watches,
	       long long *next);
void panel_close_windows(struct panel *panel);

#endif
