// SPDX-License-Identifier: GPL-2.0
/*
 * Which screens have windows: only those of the highest class. The driver turns the pages.
 * A window passes from one screen to the next, so that nothing flashes between them.
 */
#include "windows.h"

static enum priority class_of(struct server *server, const struct screen *screen)
{
	if (screen->ready_at <= server->now)
		return screen->priority;
	wake_at(server, screen->ready_at);
	return PRIORITY_HIDDEN;
}

/* Of the highest class, the screen that has waited longest for a window; or NULL. */
static struct screen *next_in_line(struct server *server, enum priority *top)
{
	struct screen *first = NULL;

	*top = PRIORITY_BACKGROUND;
	for (unsigned int i = 0; i < server->client_count; i++) {
		struct screen *screen;

		for (screen = server->clients[i]->screens; screen; screen = screen->next) {
			enum priority class = class_of(server, screen);

			if (class > *top) {
				*top = class;
				first = NULL;
			}
			if (class == *top && !screen->window &&
			    (!first || screen->ticket < first->ticket))
				first = screen;
		}
	}
	return first;
}

static void release(struct window *window)
{
	window->screen->window = NULL;
	window->screen = NULL;
}

/* The one in view if it is free, so that a higher class takes over at once */
static struct window *free_window(struct server *server)
{
	struct window *best = NULL;

	for (struct window *window = server->windows; window < server->windows + MOST_WINDOWS;
	     window++)
		if (!window->screen && (!best || window->in_view || (window->lcd && !best->lcd)))
			best = window;
	return best;
}

void assign_windows(struct server *server)
{
	enum priority top;
	struct screen *next = next_in_line(server, &top);
	bool takes_turns = top == PRIORITY_INFO || top == PRIORITY_FOREGROUND;
	unsigned int room = takes_turns ? MOST_WINDOWS : 1;

	for (struct window *window = server->windows; window < server->windows + MOST_WINDOWS;
	     window++) {
		bool makes_way = next && takes_turns && window->had_turn;

		window->had_turn = false;
		if (!window->screen)
			continue;
		if (makes_way)
			window->screen->ticket = ++server->tickets;
		if (makes_way || !room || window->screen->priority != top)
			release(window);
		else
			room--;
	}

	for (; room && (next = next_in_line(server, &top)); room--) {
		next->window = free_window(server);
		next->window->screen = next;
		next->dirty = true;
	}
}
