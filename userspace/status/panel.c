// SPDX-License-Identifier: GPL-2.0

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "../common/daemon.h"
#include "draw.h"
#include "night.h"
#include "panel.h"

/* Over the pages, and under what a user has opened */
#define ALERT_PRIORITY (TEXTLCD_PRIORITY_WINDOW / 2)

static struct screen *after_screens(struct config *config)
{
	return config->screens + config->screen_count;
}

static void add_to_history(const struct piece *piece)
{
	if (piece->value.source->reading.state == STATE_PENDING)
		return;
	memmove(piece->history, piece->history + 1, (TEXTLCD_MAX_COLS - 1) * sizeof(double));
	piece->history[TEXTLCD_MAX_COLS - 1] = is_good_number(piece->value) ?
					       number_of(piece->value) : NAN;
}

/* A condition sees each reading, so that one which ends for a moment ends a dismissal. */
static void take_reading(void *context, const struct source *source)
{
	struct config *config = context;

	for (struct screen *screen = config->screens; screen < after_screens(config); screen++) {
		for (struct row *row = screen->rows; row < screen->rows + TEXTLCD_MAX_ROWS; row++) {
			for (struct piece *piece = row->pieces; piece < row->pieces + row->count;
			     piece++) {
				if (piece->value.source != source)
					continue;
				screen->draw_at = 0;
				if (piece->history)
					add_to_history(piece);
			}
		}
		screen->dismissed &= condition_update(&screen->when);
	}
}

void panel_start(struct panel *panel, struct config *config)
{
	panel->config = config;
	panel->size = (struct textlcd_geometry){ };
	for (unsigned int i = 0; i < config->source_count; i++) {
		config->sources[i].changed = take_reading;
		config->sources[i].context = config;
	}
}

void panel_close_windows(struct panel *panel)
{
	struct config *config = panel->config;

	for (struct screen *screen = config->screens; screen < after_screens(config); screen++) {
		textlcd_close(screen->window);
		screen->window = NULL;
	}
	config->night.is_on = false;
	panel->size = (struct textlcd_geometry){ };
}

/* @lcd is NULL if there is no display. */
void panel_stop(struct panel *panel, struct textlcd *lcd)
{
	if (!panel->config)
		return;
	if (lcd)
		night_end(&panel->config->night, lcd);
	panel_close_windows(panel);
	for (unsigned int i = 0; i < panel->config->source_count; i++)
		source_stop(&panel->config->sources[i]);
	free(panel->config);
	panel->config = NULL;
}

long long panel_advance(struct panel *panel, long long now)
{
	long long next = NEVER;

	for (unsigned int i = 0; i < panel->config->source_count; i++) {
		struct source *source = &panel->config->sources[i];
		long long due = source->is_used ? source_advance(source, now) : NEVER;

		next = due < next ? due : next;
	}
	return next;
}

static int window_fd(const struct screen *screen)
{
	return screen->window ? textlcd_fd(screen->window) : -1;
}

/* First the windows, and then the sources. */
unsigned int panel_watch(const struct panel *panel, struct pollfd *watches, long long now)
{
	struct config *config = panel->config;
	struct pollfd *next = watches;

	for (struct screen *screen = config->screens; screen < after_screens(config); screen++)
		*next++ = (struct pollfd){ window_fd(screen), POLLIN };
	for (unsigned int i = 0; i < config->source_count; i++)
		*next++ = (struct pollfd){ source_fd(&config->sources[i], now), POLLIN };
	return next - watches;
}

void panel_serve(struct panel *panel, const struct pollfd *watches, long long now)
{
	struct config *config = panel->config;

	for (unsigned int i = 0; i < config->source_count; i++)
		if (watches[config->screen_count + i].revents)
			source_take_output(&config->sources[i], now);
}

void panel_job_ended(struct panel *panel, pid_t job, int status)
{
	for (unsigned int i = 0; panel->config && i < panel->config->source_count; i++)
		if (panel->config->sources[i].job.pid == job)
			source_job_ended(&panel->config->sources[i], status, now_ms());
}

/* Opens it, or fits it to a new size, which clears it. */
static int place_window(const struct panel *panel, struct screen *screen, const char *path)
{
	struct textlcd_window window = {
		.priority = screen->is_alert ? ALERT_PRIORITY : TEXTLCD_PRIORITY_PAGE,
		.turn_ms = screen->turn_ms ?: panel->usual_turn_ms,
		.flags = screen->is_alert ? TEXTLCD_WINDOW_AWAKE : TEXTLCD_WINDOW_QUIET,
	};

	if (!screen->window) {
		screen->shown = false;
		screen->in_view = false;
		screen->window = open_without_waiting(path);
		if (!screen->window)
			return -1;
	}
	memset(screen->sent, 0, sizeof(screen->sent));
	screen->draw_at = 0;
	if (textlcd_set_window(screen->window, &window))
		return -1;
	return textlcd_set_keys(screen->window, screen->is_alert ? TEXTLCD_KEY_SELECT : 0, 0,
				TEXTLCD_KEYS_VIEW_EVENTS);
}

static int follow_size(struct panel *panel, struct textlcd *lcd)
{
	struct config *config = panel->config;
	struct textlcd_geometry size;

	if (textlcd_get_geometry(lcd, &size))
		return -1;
	if (size.cols == panel->size.cols && size.rows == panel->size.rows)
		return 0;
	panel->size = size;
	for (struct screen *screen = config->screens; screen < after_screens(config); screen++)
		if (place_window(panel, screen, textlcd_path(lcd)))
			return -1;
	return 0;
}

/* The driver starts scrolling text afresh at each turn, which is as if it had come round. */
static int take_events(struct screen *screen, long long now)
{
	struct textlcd_event event;
	int count;

	while ((count = textlcd_get_event(screen->window, &event, 0)) > 0) {
		if (event.type == TEXTLCD_EVENT_KEY)
			screen->dismissed = true;
		if (event.type == TEXTLCD_EVENT_SHOWN || event.type == TEXTLCD_EVENT_HIDDEN)
			screen->in_view = event.type == TEXTLCD_EVENT_SHOWN;
		for (unsigned int row = 0; screen->in_view && row < TEXTLCD_MAX_ROWS; row++)
			screen->sent[row].began = now - screen->sent[row].round_ms;
	}
	return count;
}

/* One that is out of sight is drawn only as it joins the others. */
static int show_screen(const struct panel *panel, struct screen *screen, long long now)
{
	bool wanted = condition_update(&screen->when) && !screen->dismissed;

	if (wanted && (!screen->shown || (screen->in_view && screen->draw_at <= now)) &&
	    draw_screen(screen, &panel->size, now))
		return -1;
	if (wanted == screen->shown)
		return 0;
	screen->shown = wanted;
	return wanted ? textlcd_show(screen->window, 0) : textlcd_hide(screen->window);
}

int panel_show(struct panel *panel, struct textlcd *lcd, const struct pollfd *watches,
	       long long *next)
{
	struct config *config = panel->config;
	long long now = now_ms();

	if (follow_size(panel, lcd) || night_update(&config->night, lcd))
		return -1;
	for (struct screen *screen = config->screens; screen < after_screens(config); screen++) {
		if (watches++->revents && take_events(screen, now))
			return -1;
		if (show_screen(panel, screen, now))
			return -1;
		if (screen->shown && screen->in_view && screen->draw_at < *next)
			*next = screen->draw_at;
	}
	return 0;
}
