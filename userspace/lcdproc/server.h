/* SPDX-License-Identifier: GPL-2.0 */
/* All that the server holds: its clients, what they have made, and its windows. */
#ifndef TEXTLCD_LCDPROC_SERVER_H
#define TEXTLCD_LCDPROC_SERVER_H

#include <limits.h>
#include <stdbool.h>
#include <textlcd-menu.h>

#include "../common/clock.h"
#include "../common/program.h"

#define TICK_MS		125
#define RETRY_MS	1000

#define MOST_CLIENTS	100
#define MOST_WINDOWS	24		/* more screens than this take turns to have one */

/* For each client */
#define MOST_SCREENS	64
#define MOST_WIDGETS	2048
#define MOST_ITEMS	2048
#define MOST_KEYS	64
#define MOST_DEPTH	16		/* of frames, and of menus */
#define MOST_BYTES	(512 * 1024)	/* of names and texts */
#define MOST_WORDS	39
#define LONGEST_LINE	8192
#define LONGEST_TEXT	4000

enum widget_type {
	WIDGET_STRING, WIDGET_TITLE, WIDGET_HBAR, WIDGET_VBAR, WIDGET_ICON, WIDGET_NUM,
	WIDGET_SCROLLER, WIDGET_FRAME,
};

struct widget {
	struct widget *next;
	struct widget *children;
	char *id;
	enum widget_type type;
	unsigned int depth;

	int x, y, right, bottom;	/* from 1 */
	int width, height;		/* of what a frame holds */
	int value;			/* a bar's pixels, or a digit */
	int speed;
	char direction;
	const char *icon;
	char *text;
	int cells;			/* that the text takes, or -1 until it is measured */
};

enum priority {
	PRIORITY_HIDDEN, PRIORITY_BACKGROUND, PRIORITY_INFO, PRIORITY_FOREGROUND, PRIORITY_ALERT,
	PRIORITY_INPUT,
};

struct light {
	bool is_set, off;
	unsigned int period, inverted;	/* in ticks; the last few of each period are inverted */
};

struct screen {
	struct screen *next;
	struct client *client;
	char *id;
	struct widget *widgets;

	enum priority priority;
	int duration;			/* in ticks */
	long long left_ms;		/* on show, until it is deleted; or NEVER */
	int width, height;		/* 0 for the display's */
	bool heartbeat;
	struct light light;
	unsigned int cursor_mode;
	int cursor_x, cursor_y;

	struct window *window;
	unsigned long long ticket;	/* the lowest is next to get a window */
	long long ready_at;
	bool dirty;
};

enum item_type {
	ITEM_MENU, ITEM_ACTION, ITEM_CHECKBOX, ITEM_RING, ITEM_SLIDER, ITEM_NUMERIC, ITEM_ALPHA,
	ITEM_IP,
};

struct item {
	struct item *next;		/* of all its client's */
	struct item *parent;
	struct client *client;
	char *id;
	enum item_type type;

	/* The options */
	char *label, *text, *strings, *extra, *predecessor, *successor;
	int value, min, max, step;
	bool hidden, allow_gray, allow_caps, allow_noncaps, allow_numbers, secret, v6;

	struct textlcd_item *entry;
	struct textlcd_item *v6_entry;	/* shows in place of the other */
	struct textlcd_item **choices;
	unsigned int choice_count;
};

struct reservation {
	char *key;
	bool exclusive;
};

struct client {
	struct server *server;
	struct connection *connection;
	bool greeted;
	char *name;
	struct light light;
	struct screen *screens;
	struct item *items;
	struct item *menu;		/* the one that holds the others */
	struct reservation reservations[MOST_KEYS];
	unsigned int screen_count, widget_count, item_count, reservation_count;
	size_t bytes;
};

struct window {
	struct textlcd *lcd;		/* NULL if it is not open */
	struct screen *screen;
	struct textlcd_window place;
	unsigned int keys, unseen_keys;
	bool readable, in_view, had_turn;
};

struct menu {
	struct textlcd_item *root;	/* lists the clients' own menus */
	struct item *main;		/* takes its place, by menu_set_main */
	struct item *entered;		/* whose client was last told "enter" */
	bool is_open, dirty;
	unsigned int keys;		/* that open it */
	struct window window;		/* hidden while it is closed; takes exclusive keys too */
};

struct server {
	int duration;
	bool heartbeat;

	struct textlcd *lcd;		/* NULL with no client, and while the display is away */
	struct textlcd_info info;
	struct textlcd_geometry size;
	unsigned int dimmed_from;	/* the brightness, while a screen has the light off */

	struct client *clients[MOST_CLIENTS];
	unsigned int client_count;
	struct menu menu;

	struct window windows[MOST_WINDOWS];
	struct screen *shown;		/* whose client was last told "listen" */
	unsigned long long tickets;
	long long now, due;		/* the latter is when to wake with no other cause */
	long long moves_at;		/* the screen on show */
};

static inline void wake_at(struct server *server, long long time)
{
	if (time < server->due)
		server->due = time;
}

#endif
