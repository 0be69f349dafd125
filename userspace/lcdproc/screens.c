// SPDX-License-Identifier: GPL-2.0
/* The commands for screens. */
#include <stdlib.h>
#include <string.h>

#include "commands.h"

/* A new screen is blank, and often about to be hidden. So it waits for this, or for a widget. */
#define SETTLE_MS TICK_MS

static bool add_screen(struct client *client, const char *id)
{
	struct server *server = client->server;
	struct screen *screen;

	for (screen = client->screens; screen; screen = screen->next)
		if (!strcmp(screen->id, id))
			return refuse(client, "There is a screen \"%.40s\" already", id);
	if (client->screen_count == MOST_SCREENS)
		return refuse(client, "A client may have %u screens", MOST_SCREENS);

	screen = malloc(sizeof(*screen));
	if (!screen)
		return refuse(client, "Out of memory");
	*screen = (struct screen){
		.next = client->screens,
		.client = client,
		.priority = PRIORITY_INFO,
		.duration = server->duration,
		.left_ms = NEVER,
		.heartbeat = true,
		.cursor_x = 1,
		.cursor_y = 1,
		.ticket = ++server->tickets,
		.ready_at = server->now + SETTLE_MS,
	};
	if (!keep_name(client, &screen->id, id)) {
		free(screen);
		return false;
	}
	client->screens = screen;
	client->screen_count++;
	return true;
}

void screen_add(struct client *client, int count, char **args)
{
	if (add_screen(client, args[0]))
		succeed(client);
}

void screen_remove(struct screen *screen)
{
	struct client *client = screen->client;
	struct screen **link = &client->screens;

	if (client->server->shown == screen) {
		reply(client, "ignore %s", screen->id);
		client->server->shown = NULL;
	}
	if (screen->window)
		screen->window->screen = NULL;

	while (*link != screen)
		link = &(*link)->next;
	*link = screen->next;
	client->screen_count--;
	widgets_free(client, screen->widgets);
	forget(client, &screen->id);
	free(screen);
}

void screen_del(struct client *client, int count, char **args)
{
	struct screen *screen = find_screen(client, args[0]);

	if (!screen)
		return;
	screen_remove(screen);
	succeed(client);
}

static bool set_priority(struct screen *screen, const char *value)
{
	static const char *const classes[] = {
		"hidden", "background", "info", "foreground", "alert", "input", NULL
	};
	int class = word_index(value, classes), number = word_number(value);

	if (class < 0 && number <= 0)
		return refuse(screen->client, "There is no priority \"%.40s\"", value);
	screen->priority = class >= 0 ? class : number <= 64 ? PRIORITY_FOREGROUND :
			   number < 192 ? PRIORITY_INFO : PRIORITY_BACKGROUND;
	return true;
}

static void set_cursor(struct screen *screen, const char *value)
{
	static const char *const shapes[] = { "off", "under", "block", "on", NULL };
	static const unsigned int modes[] = {
		0, TEXTLCD_MODE_CURSOR, TEXTLCD_MODE_BLINK, TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK
	};
	int shape = word_index(value, shapes);

	if (shape >= 0)
		screen->cursor_mode = modes[shape];
}

static bool set_position(struct screen *screen, int *position, int number, int most)
{
	if (number < 1 || number > most)
		return refuse(screen->client, "The cursor must be on the screen");
	*position = number;
	return true;
}

static void set_heartbeat(struct screen *screen, const char *value)
{
	static const char *const states[] = { "off", "on", "open", NULL };
	int state = word_index(value, states);

	if (state >= 0)
		screen->heartbeat = state;
}

enum option {
	OPTION_NAME, OPTION_PRIORITY, OPTION_DURATION, OPTION_TIMEOUT, OPTION_HEARTBEAT,
	OPTION_BACKLIGHT, OPTION_CURSOR, OPTION_CURSOR_X, OPTION_CURSOR_Y, OPTION_WID, OPTION_HGT,
};

/* Most values that make no sense change nothing and succeed, and clients count on that. */
static bool set_option(struct screen *screen, enum option option, const char *value)
{
	const struct textlcd_geometry *size = &screen->client->server->size;
	int number = word_number(value);

	switch (option) {
	case OPTION_NAME:
		break;
	case OPTION_PRIORITY:
		return set_priority(screen, value);
	case OPTION_DURATION:
		screen->duration = number > 0 ? number : screen->duration;
		break;
	case OPTION_TIMEOUT:
		screen->left_ms = number > 0 ? (long long)number * TICK_MS : screen->left_ms;
		break;
	case OPTION_HEARTBEAT:
		set_heartbeat(screen, value);
		break;
	case OPTION_BACKLIGHT:
		if (!strcmp(value, "open"))
			screen->light = (struct light){ };
		else if (!light_set(&screen->light, value))
			refuse(screen->client, "The backlight cannot be \"%.40s\"", value);
		break;
	case OPTION_CURSOR:
		set_cursor(screen, value);
		break;
	case OPTION_CURSOR_X:
		return set_position(screen, &screen->cursor_x, number, screen->width ?: size->cols);
	case OPTION_CURSOR_Y:
		return set_position(screen, &screen->cursor_y, number,
				    screen->height ?: size->rows);
	case OPTION_WID:
		screen->width = number > 0 ? number : screen->width;
		break;
	case OPTION_HGT:
		screen->height = number > 0 ? number : screen->height;
		break;
	}
	return true;
}

/* Each option gets a reply of its own. */
void screen_set(struct client *client, int count, char **args)
{
	static const char *const options[] = {
		"name", "priority", "duration", "timeout", "heartbeat", "backlight", "cursor",
		"cursor_x", "cursor_y", "wid", "hgt", NULL
	};
	struct screen *screen = find_screen(client, args[0]);

	if (!screen)
		return;
	screen->dirty = true;
	for (int i = 1; i < count; i++) {
		int option = word_index(without_dash(args[i]), options);

		if (option < 0)
			refuse(client, "A screen has no option \"%.40s\"", args[i]);
		else if (!args[++i])
			refuse(client, "-%s needs a value", options[option]);
		else if (set_option(screen, option, args[i]))
			succeed(client);
	}
}
