// SPDX-License-Identifier: GPL-2.0
/* Keeps the display in step with the screens and the menu, and tells clients what shows. */
#include <errno.h>
#include <string.h>

#include "../common/daemon.h"
#include "commands.h"
#include "paint.h"
#include "windows.h"

#define UNDER_PAGES	(TEXTLCD_PRIORITY_PAGE - 10)
#define UNDER_MENUS	(TEXTLCD_PRIORITY_MENU - 1)
#define LONGEST_TURN	(24 * 3600 * 1000 / TICK_MS)

static void close_window(struct window *window)
{
	if (window->screen)
		window->screen->window = NULL;
	textlcd_close(window->lcd);
	*window = (struct window){ };
}

static int take_events(struct server *server, struct window *window)
{
	struct textlcd_event event;
	int count;

	window->readable = false;
	while ((count = textlcd_get_event(window->lcd, &event, 0)) > 0) {
		if (event.type == TEXTLCD_EVENT_KEY)
			route_key(server, window->screen ? window->screen->client : NULL, &event);
		if (event.type == TEXTLCD_EVENT_SHOWN || event.type == TEXTLCD_EVENT_HIDDEN) {
			window->in_view = event.type == TEXTLCD_EVENT_SHOWN;
			window->had_turn = !window->in_view;
		}
	}
	return count;
}

/* Opens or changes a window. Returns whether it has, or -1. */
static int place_window(struct server *server, struct window *window, struct textlcd_window place,
			unsigned int keys, unsigned int unseen_keys)
{
	place.width = server->size.cols;
	place.height = server->size.rows;
	if (window->lcd && !memcmp(&place, &window->place, sizeof(place)) && keys == window->keys &&
	    unseen_keys == window->unseen_keys)
		return 0;

	if (!window->lcd)
		window->lcd = open_without_waiting(textlcd_path(server->lcd));
	if (!window->lcd || textlcd_set_window(window->lcd, &place) ||
	    textlcd_set_keys(window->lcd, keys, unseen_keys, TEXTLCD_KEYS_VIEW_EVENTS))
		return -1;
	window->place = place;
	window->keys = keys;
	window->unseen_keys = unseen_keys;
	return 1;
}

/* Other programs may hold all the display's windows for a while. */
static int try_later_if_full(struct server *server, struct window *window)
{
	if (errno != ENOSPC)
		return -1;
	close_window(window);
	wake_at(server, server->now + RETRY_MS);
	return 0;
}

/* The menu covers an alert, as in LCDd. */
static struct textlcd_window place_of(const struct server *server, const struct screen *screen)
{
	int ticks = screen->duration < LONGEST_TURN ? screen->duration : LONGEST_TURN;

	switch (screen->priority) {
	case PRIORITY_BACKGROUND:
		return (struct textlcd_window){ .priority = UNDER_PAGES,
						.flags = TEXTLCD_WINDOW_QUIET };
	case PRIORITY_ALERT:
		return (struct textlcd_window){
			.priority = server->menu.is_open ? UNDER_MENUS : TEXTLCD_PRIORITY_NOTICE,
			.flags = TEXTLCD_WINDOW_AWAKE,
		};
	case PRIORITY_INPUT:
		return (struct textlcd_window){ .priority = UNDER_MENUS };
	default:
		return (struct textlcd_window){ .priority = TEXTLCD_PRIORITY_PAGE,
						.turn_ms = ticks * TICK_MS,
						.flags = TEXTLCD_WINDOW_QUIET };
	}
}

/* Out of sight it is kept up to date for its turn, but does not move. */
static int update_screen(struct server *server, struct screen *screen)
{
	struct window *window = screen->window;
	bool is_shown = screen == server->shown;
	long long moves_at;
	int placed;

	placed = place_window(server, window, place_of(server, screen),
			      keys_of(screen->client, false), 0);
	if (placed < 0)
		return try_later_if_full(server, window);

	if (placed || screen->dirty || (is_shown && server->moves_at <= server->now)) {
		if (draw_screen(screen, window->lcd, &moves_at))
			return -1;
		screen->dirty = false;
		if (is_shown)
			server->moves_at = moves_at;
	}
	if (!placed)
		return 0;

	/* Its new place may have taken it out of view, and a key may come with that news. */
	wake_at(server, server->now);
	return take_events(server, window);
}

/* Back opens the menu, and so does select while the display has no such key. */
static int choose_menu_keys(struct server *server)
{
	struct textlcd_keys keys;

	server->menu.keys = 0;
	if (!menu_has_items(server))
		return 0;
	if (textlcd_get_keys(server->lcd, &keys))
		return -1;
	server->menu.keys = TEXTLCD_KEY_BACK;
	if (!(keys.present & TEXTLCD_KEY_BACK))
		server->menu.keys |= TEXTLCD_KEY_SELECT;
	return 0;
}

static int update_menu(struct server *server)
{
	static const struct textlcd_window place = { .priority = TEXTLCD_PRIORITY_MENU };
	struct menu *menu = &server->menu;
	unsigned int unseen_keys;
	int placed;

	if (choose_menu_keys(server))
		return -1;
	unseen_keys = menu->keys;
	for (unsigned int i = 0; i < server->client_count; i++)
		unseen_keys |= keys_of(server->clients[i], true);
	if (!unseen_keys) {
		close_window(&menu->window);
		return 0;
	}

	placed = place_window(server, &menu->window, place, TEXTLCD_ALL_KEYS, unseen_keys);
	if (placed < 0)
		return try_later_if_full(server, &menu->window);
	if (!placed && !menu->dirty)
		return 0;
	menu->dirty = false;
	if (!menu->is_open || server->size.cols < 2)
		return textlcd_hide(menu->window.lcd);
	if (textlcd_menu_draw(menu->root, menu->window.lcd))
		return errno == ENOSPC ? textlcd_show(menu->window.lcd, 0) : -1;
	return textlcd_show(menu->window.lcd, 0);
}

static void tell_clients(struct server *server)
{
	struct screen *shown = NULL;

	for (unsigned int i = 0; i < MOST_WINDOWS; i++)
		if (server->windows[i].in_view)
			shown = server->windows[i].screen;
	if (shown == server->shown)
		return;

	if (server->shown)
		reply(server->shown->client, "ignore %s", server->shown->id);
	if (shown)
		reply(shown->client, "listen %s", shown->id);
	server->shown = shown;
	server->moves_at = server->now;
}

int display_open(struct server *server, const char *name)
{
	server->lcd = open_without_waiting(name);
	if (!server->lcd || textlcd_get_info(server->lcd, &server->info))
		return -1;
	return textlcd_get_geometry(server->lcd, &server->size);
}

int display_update(struct server *server)
{
	struct window *window, *end = server->windows + MOST_WINDOWS;

	if (textlcd_get_geometry(server->lcd, &server->size))
		return -1;
	for (window = server->windows; window < end; window++)
		if (window->readable && take_events(server, window))
			return -1;
	if (server->menu.window.readable && take_events(server, &server->menu.window))
		return -1;

	assign_windows(server);
	if (update_menu(server))
		return -1;
	for (window = server->windows; window < end; window++)
		if (window->screen && update_screen(server, window->screen))
			return -1;
	for (window = server->windows; window < end; window++)
		if (!window->screen)
			close_window(window);

	tell_clients(server);
	if (server->shown)
		wake_at(server, server->moves_at);
	return backlight_update(server);
}

/* Leaves the display as it was found, if it is still there. */
void display_close(struct server *server)
{
	for (unsigned int i = 0; i < MOST_WINDOWS; i++)
		close_window(&server->windows[i]);
	close_window(&server->menu.window);
	tell_clients(server);
	if (server->lcd)
		backlight_update(server);
	server->dimmed_from = 0;
	textlcd_close(server->lcd);
	server->lcd = NULL;
}
