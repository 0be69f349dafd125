// SPDX-License-Identifier: GPL-2.0
/* The commands for widgets. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "commands.h"

static const char *const type_names[] = {
	"string", "title", "hbar", "vbar", "icon", "num", "scroller", "frame", NULL
};

static const struct {
	int count;
	int unsigned_count;	/* the first few must start with a digit */
	const char *usage;
} values_of[] = {
	[WIDGET_STRING] = { 3, 2, "X Y TEXT" },
	[WIDGET_TITLE] = { 1, 0, "TEXT" },
	[WIDGET_HBAR] = { 3, 2, "X Y PIXELS" },
	[WIDGET_VBAR] = { 3, 2, "X Y PIXELS" },
	[WIDGET_ICON] = { 3, 2, "X Y NAME" },
	[WIDGET_NUM] = { 2, 2, "X DIGIT" },
	[WIDGET_SCROLLER] = { 7, 4, "LEFT TOP RIGHT BOTTOM h|m|v SPEED TEXT" },
	[WIDGET_FRAME] = { 8, 6, "LEFT TOP RIGHT BOTTOM WIDTH HEIGHT h|v SPEED" },
};

/* Clients leave two cells for a player's icons. */
static const char *const icons[][2] = {
	{ "BLOCK_FILLED", "█" }, { "HEART_OPEN", "♡" }, { "HEART_FILLED", "♥" },
	{ "ARROW_UP", "↑" }, { "ARROW_DOWN", "↓" },
	{ "ARROW_LEFT", "←" }, { "ARROW_RIGHT", "→" },
	{ "CHECKBOX_OFF", "□" }, { "CHECKBOX_ON", "✓" }, { "CHECKBOX_GRAY", "▒" },
	{ "SELECTOR_AT_LEFT", ">" }, { "SELECTOR_AT_RIGHT", "<" }, { "ELLIPSIS", "…" },
	{ "STOP", "■ " }, { "PAUSE", "⏸ " }, { "PLAY", "▶ " }, { "PLAYR", "◀ " },
	{ "FF", "⏩ " }, { "FR", "⏪ " },
	{ "NEXT", "⏭ " }, { "PREV", "⏮ " }, { "REC", "● " },
};

struct screen *find_screen(struct client *client, const char *id)
{
	for (struct screen *screen = client->screens; screen; screen = screen->next)
		if (!strcmp(screen->id, id))
			return screen;
	refuse(client, "There is no screen \"%.40s\"", id);
	return NULL;
}

/* Returns what points at the widget, or NULL. */
static struct widget **search(struct widget **link, const char *id)
{
	for (; *link; link = &(*link)->next) {
		struct widget **found;

		if (!strcmp((*link)->id, id))
			return link;
		found = search(&(*link)->children, id);
		if (found)
			return found;
	}
	return NULL;
}

static struct widget **find_widget(struct screen *screen, const char *id)
{
	struct widget **link = search(&screen->widgets, id);

	if (!link)
		refuse(screen->client, "There is no widget \"%.40s\"", id);
	return link;
}

static bool append(struct screen *screen, struct widget *frame, const char *id,
		   enum widget_type type)
{
	struct widget *widget, **link = frame ? &frame->children : &screen->widgets;
	struct client *client = screen->client;

	if (client->widget_count == MOST_WIDGETS)
		return refuse(client, "A client may have %u widgets", MOST_WIDGETS);
	if (frame && frame->depth == MOST_DEPTH)
		return refuse(client, "Frames may be %u deep", MOST_DEPTH);

	widget = malloc(sizeof(*widget));
	if (!widget)
		return refuse(client, "Out of memory");
	*widget = (struct widget){ .type = type, .depth = frame ? frame->depth + 1 : 0 };
	if (!keep_name(client, &widget->id, id)) {
		free(widget);
		return false;
	}
	while (*link)
		link = &(*link)->next;
	*link = widget;
	client->widget_count++;
	return true;
}

static bool add_widget(struct screen *screen, const char *id, const char *type_name, char **options)
{
	int type = word_index(type_name, type_names);
	struct widget **frame = NULL;

	if (type < 0)
		return refuse(screen->client, "There is no type of widget \"%.40s\"", type_name);
	if (options[0] && !strcmp(without_dash(options[0]), "in")) {
		if (!options[1])
			return refuse(screen->client, "-in needs a frame");
		frame = find_widget(screen, options[1]);
		if (!frame)
			return false;
		if ((*frame)->type != WIDGET_FRAME)
			return refuse(screen->client, "\"%.40s\" is not a frame", options[1]);
	}

	/* Some clients add their widgets again at each update. */
	return search(&screen->widgets, id) || append(screen, frame ? *frame : NULL, id, type);
}

void widget_add(struct client *client, int count, char **args)
{
	struct screen *screen = find_screen(client, args[0]);

	if (screen && add_widget(screen, args[1], args[2], args + 3))
		succeed(client);
}

void widgets_free(struct client *client, struct widget *widgets)
{
	while (widgets) {
		struct widget *widget = widgets;

		widgets = widget->next;
		widgets_free(client, widget->children);
		forget(client, &widget->id);
		forget(client, &widget->text);
		client->widget_count--;
		free(widget);
	}
}

void widget_del(struct client *client, int count, char **args)
{
	struct screen *screen = find_screen(client, args[0]);
	struct widget *widget, **link = screen ? find_widget(screen, args[1]) : NULL;

	if (!link)
		return;
	widget = *link;
	*link = widget->next;
	widget->next = NULL;
	widgets_free(client, widget);
	screen->dirty = true;
	succeed(client);
}

static bool set_text(struct client *client, struct widget *widget, const char *text)
{
	widget->cells = -1;
	return keep_text(client, &widget->text, text);
}

static bool set_icon(struct client *client, struct widget *widget, const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(icons); i++) {
		if (!strcasecmp(name, icons[i][0])) {
			widget->icon = icons[i][1];
			return true;
		}
	}
	return refuse(client, "There is no icon \"%.40s\"", name);
}

/* @values has the direction and the speed, and for a scroller then its text. */
static bool set_motion(struct client *client, struct widget *widget, char **values)
{
	bool is_scroller = widget->type == WIDGET_SCROLLER;

	if (!*values[0] || !strchr(is_scroller ? "hmv" : "hv", *values[0]))
		return refuse(client, "There is no direction \"%.40s\"", values[0]);
	if (is_scroller && !set_text(client, widget, values[2]))
		return false;
	widget->direction = *values[0];
	widget->speed = word_number(values[1]);
	return true;
}

/* All but the place. This comes first, since only this can fail. */
static bool set_content(struct client *client, struct widget *widget, char **values)
{
	switch (widget->type) {
	case WIDGET_TITLE:
		return set_text(client, widget, values[0]);
	case WIDGET_STRING:
		return set_text(client, widget, values[2]);
	case WIDGET_ICON:
		return set_icon(client, widget, values[2]);
	case WIDGET_SCROLLER:
		return set_motion(client, widget, values + 4);
	case WIDGET_FRAME:
		return set_motion(client, widget, values + 6);
	default:
		widget->value = word_number(values[widget->type == WIDGET_NUM ? 1 : 2]);
		return true;
	}
}

static bool set_values(struct client *client, struct widget *widget, char **values)
{
	int *const places[] = {
		&widget->x, &widget->y, &widget->right, &widget->bottom, &widget->width,
		&widget->height
	};
	int place_count = values_of[widget->type].unsigned_count;

	for (int i = 0; i < place_count; i++)
		if (!isdigit((unsigned char)*values[i]))
			return refuse(client, "\"%.40s\" is not a number from 0 up", values[i]);

	if (!set_content(client, widget, values))
		return false;
	for (int i = 0; i < place_count; i++)
		*places[i] = word_number(values[i]);
	return true;
}

void widget_set(struct client *client, int count, char **args)
{
	struct screen *screen = find_screen(client, args[0]);
	struct widget **link = screen ? find_widget(screen, args[1]) : NULL;
	enum widget_type type;

	if (!link)
		return;
	type = (*link)->type;
	if (count - 2 != values_of[type].count) {
		refuse(client, "A %s takes %s", type_names[type], values_of[type].usage);
		return;
	}
	screen->dirty = true;
	screen->ready_at = 0;

	/* From LCDd, these three get "success" even after a wrong number. */
	if (set_values(client, *link, args + 2) || type == WIDGET_NUM || type == WIDGET_HBAR ||
	    type == WIDGET_VBAR)
		succeed(client);
}
