// SPDX-License-Identifier: GPL-2.0
/* Where the user is in the clients' menus, and what their owners are told. */
#include <arpa/inet.h>
#include <string.h>

#include "commands.h"

const char *const checkbox_words[] = { "off", "on", "gray", NULL };
static const char *const checkbox_marks[] = { "Off", "On", "-" };

struct item *find_item(const struct client *client, const char *id)
{
	for (struct item *item = client->items; item; item = item->next)
		if (!strcmp(item->id, id))
			return item;
	return NULL;
}

bool item_is_within(const struct item *item, const struct item *outer)
{
	while (item && item != outer)
		item = item->parent;
	return item;
}

static struct textlcd_item *entry_of(const struct item *item)
{
	return item->v6 ? item->v6_entry : item->entry;
}

/* LCDd changes these within their list, so a client never hears that one was entered. */
static bool is_inline(const struct item *item)
{
	return item->type == ITEM_ACTION || item->type == ITEM_CHECKBOX || item->type == ITEM_RING;
}

/* Gives the library's item the value that this one has. A wrong index or address is left out. */
bool item_show_value(struct item *item)
{
	switch (item->type) {
	case ITEM_CHECKBOX:
		return !textlcd_item_set_text(item->entry, checkbox_marks[item->value]);
	case ITEM_ALPHA:
		return !textlcd_item_set_text(item->entry, item->text ?: "");
	case ITEM_IP:
		if (item->text)
			textlcd_item_set_text(entry_of(item), item->text);
		return true;
	default:
		textlcd_item_set_value(item->entry, item->value);
		return true;
	}
}

/* What the menu's key opens. NULL is the list of clients, which is left out if there is one. */
static struct item *top_item(const struct server *server)
{
	struct item *only = NULL;

	for (unsigned int i = 0; i < server->client_count && !server->menu.main; i++) {
		if (only && server->clients[i]->menu)
			return NULL;
		only = only ?: server->clients[i]->menu;
	}
	return server->menu.main ?: only;
}

bool menu_has_items(const struct server *server)
{
	for (unsigned int i = 0; i < server->client_count; i++)
		if (server->clients[i]->menu)
			return true;
	return false;
}

static struct item *current_item(const struct menu *menu)
{
	struct textlcd_item *current = menu->is_open ? textlcd_menu_current(menu->root) : NULL;

	return current ? textlcd_item_data(current) : NULL;
}

/* Tells the clients if the user has moved. */
void menu_follow(struct server *server)
{
	struct menu *menu = &server->menu;
	struct item *item = current_item(menu);

	menu->dirty = true;
	if (item && is_inline(item))
		item = item->parent;
	if (item == menu->entered)
		return;
	if (menu->entered)
		reply(menu->entered->client, "menuevent leave %s", menu->entered->id);
	if (item)
		reply(item->client, "menuevent enter %s", item->id);
	menu->entered = item;
}

void menu_close(struct server *server)
{
	server->menu.is_open = false;
	menu_follow(server);
}

void menu_go_to(struct item *item)
{
	struct server *server = item->client->server;

	if (is_inline(item))
		textlcd_menu_point_at(item->entry);
	else
		textlcd_menu_open(entry_of(item));
	server->menu.is_open = true;
	menu_follow(server);
}

void menu_open(struct server *server)
{
	struct item *top = top_item(server);

	if (top) {
		menu_go_to(top);
	} else if (menu_has_items(server)) {
		textlcd_menu_open(server->menu.root);
		server->menu.is_open = true;
		menu_follow(server);
	}
}

static void go_up_from(struct item *item)
{
	struct server *server = item->client->server;

	if (item == top_item(server))
		menu_close(server);
	else if (!textlcd_menu_point_at(entry_of(item)))
		menu_follow(server);
}

/* Follows -next or -prev. The library has already gone to the list that has @item. */
static void go_on(struct item *item, const char *id)
{
	struct item *target = id ? find_item(item->client, id) : NULL;

	if (target)
		menu_go_to(target);
	else if (id && !strcmp(id, "_quit_"))
		menu_close(item->client->server);
	else if (id && !strcmp(id, "_none_"))
		menu_go_to(item);
	else if (!is_inline(item))
		go_up_from(item);
	else if (id && !strcmp(id, "_close_"))
		go_up_from(item->parent);
}

static void report_step(struct item *slider)
{
	int value = textlcd_item_value(slider->entry);

	reply(slider->client, "menuevent %s %s %d", value > slider->value ? "plus" : "minus",
	      slider->id, value);
	slider->value = value;
}

/* Returns false if the user must try again. */
static bool report_pick(struct item *item)
{
	const char *text = textlcd_item_text(entry_of(item));
	struct client *client = item->client;
	struct in6_addr address;

	switch (item->type) {
	case ITEM_ACTION:
		reply(client, "menuevent select %s", item->id);
		break;
	case ITEM_CHECKBOX:
		item->value = (item->value + 1) % (item->allow_gray ? 3 : 2);
		item_show_value(item);
		reply(client, "menuevent update %s %s", item->id, checkbox_words[item->value]);
		break;
	case ITEM_RING:
	case ITEM_NUMERIC:
		item->value = textlcd_item_value(item->entry);
		reply(client, "menuevent update %s %d", item->id, item->value);
		break;
	case ITEM_ALPHA:
	case ITEM_IP:
		if (item->v6 && inet_pton(AF_INET6, text, &address) != 1)
			return false;
		keep_name(client, &item->text, text);
		reply(client, "menuevent update %s %s", item->id, text);
		break;
	default:
		break;
	}
	return true;
}

void menu_feed(struct server *server, const struct textlcd_event *event)
{
	struct menu *menu = &server->menu;
	struct textlcd_item *entry, *before = textlcd_menu_current(menu->root);
	int result = textlcd_menu_feed(menu->root, event, &entry);
	struct item *item;

	if (result < 0)
		return;
	item = textlcd_item_data(entry);
	if (result & TEXTLCD_MENU_CLOSED)
		menu->is_open = false;
	if ((result & TEXTLCD_MENU_CHANGED) && item->type == ITEM_SLIDER)
		report_step(item);

	if (result & TEXTLCD_MENU_PICKED)
		go_on(item, report_pick(item) ? item->successor : "_none_");
	else if (item && entry == before && textlcd_menu_current(menu->root) != before)
		go_on(item, is_inline(item) ? NULL : item->predecessor);
	menu_follow(server);
}
