// SPDX-License-Identifier: GPL-2.0
/* The commands for menus. Each item has an item of the library, which shows and edits it. */
#include <stdlib.h>
#include <string.h>

#include "commands.h"

#define CLIENT_MENU "_client_menu_"

static const char *const type_names[] = {
	"menu", "action", "checkbox", "ring", "slider", "numeric", "alpha", "ip", NULL
};

/* The library's switch has no third state, so a checkbox is an action that shows its state. */
static const struct {
	enum textlcd_item_type entry_type;
	struct item defaults;
} types[] = {
	[ITEM_MENU] = { TEXTLCD_ITEM_MENU },
	[ITEM_ACTION] = { TEXTLCD_ITEM_ACTION },
	[ITEM_CHECKBOX] = { TEXTLCD_ITEM_ACTION },
	[ITEM_RING] = { TEXTLCD_ITEM_CHOICE },
	[ITEM_SLIDER] = { TEXTLCD_ITEM_NUMBER, { .value = 25, .max = 100, .step = 1 } },
	[ITEM_NUMERIC] = { TEXTLCD_ITEM_NUMBER, { .max = 100, .step = 1 } },
	[ITEM_ALPHA] = { TEXTLCD_ITEM_TEXT, { .max = 10, .allow_caps = 1, .allow_numbers = 1 } },
	[ITEM_IP] = { TEXTLCD_ITEM_ADDRESS },
};

static void free_item(struct item *item)
{
	char **const strings[] = {
		&item->id, &item->label, &item->text, &item->strings, &item->extra,
		&item->predecessor, &item->successor
	};

	for (size_t i = 0; i < ARRAY_SIZE(strings); i++)
		forget(item->client, strings[i]);
	item_drop_choices(item);
	textlcd_item_remove(item->entry);
	textlcd_item_remove(item->v6_entry);
	item->client->item_count--;
	free(item);
}

/* In the client's list, an item comes before the menu that has it. */
void item_remove(struct item *item)
{
	struct client *client = item->client;
	struct server *server = client->server;
	struct menu *menu = &server->menu;
	struct item **link = &client->items;

	if (item_is_within(menu->entered, item)) {
		if (item->parent)
			menu_go_to(item->parent);
		else
			menu_close(server);
	}
	if (item_is_within(menu->main, item))
		menu->main = NULL;
	if (client->menu == item)
		client->menu = NULL;

	for (bool is_last = false; !is_last;) {
		struct item *next = *link;

		is_last = next == item;
		if (item_is_within(next, item)) {
			*link = next->next;
			free_item(next);
		} else {
			link = &next->next;
		}
	}
	menu->is_open &= menu_has_items(server);
	menu->dirty = true;
}

static bool add_entry(struct item *item, struct textlcd_item **entry, enum textlcd_item_type type)
{
	struct textlcd_item *root = item->client->server->menu.root;

	*entry = textlcd_item_add(item->parent ? item->parent->entry : root, type, item->label);
	if (!*entry)
		return refuse(item->client, "Out of memory");
	textlcd_item_set_data(*entry, item);
	return true;
}

static bool fill_item(struct item *item, const char *id, const char *label)
{
	if (!keep_name(item->client, &item->id, id))
		return false;
	if (!keep_text(item->client, &item->label, label))
		return false;
	if (!add_entry(item, &item->entry, types[item->type].entry_type))
		return false;
	return item->type != ITEM_IP || add_entry(item, &item->v6_entry, TEXTLCD_ITEM_TEXT);
}

static struct item *add_item(struct client *client, struct item *parent, const char *id,
			     enum item_type type, const char *label)
{
	struct item *item = malloc(sizeof(*item));

	if (!item) {
		refuse(client, "Out of memory");
		return NULL;
	}
	*item = types[type].defaults;
	item->client = client;
	item->parent = parent;
	item->type = type;
	client->item_count++;
	if (!fill_item(item, id, label)) {
		free_item(item);
		return NULL;
	}
	item->next = client->items;
	client->items = item;
	return item;
}

/* An empty @id is the client's own menu. */
static struct item *need_item(struct client *client, const char *id)
{
	struct item *item = *id ? find_item(client, id) : client->menu;

	if (!item)
		refuse(client, "There is no item \"%.40s\"", id);
	return item;
}

static bool may_add(struct item *parent, const char *id, const char *type)
{
	struct client *client = parent->client;
	unsigned int depth = 0;

	for (const struct item *above = parent; above; above = above->parent)
		depth++;
	if (parent->type != ITEM_MENU)
		return refuse(client, "\"%.40s\" is not a menu", parent->id);
	if (find_item(client, id))
		return refuse(client, "There is an item \"%.40s\" already", id);
	if (word_index(type, type_names) < 0)
		return refuse(client, "There is no type of item \"%.40s\"", type);
	if (depth > MOST_DEPTH)
		return refuse(client, "Menus may be %u deep", MOST_DEPTH);
	if (client->item_count > MOST_ITEMS)
		return refuse(client, "A client may have %u items", MOST_ITEMS);
	return true;
}

static void remove_empty_menu(struct client *client)
{
	if (client->menu && client->items == client->menu)
		item_remove(client->menu);
}

void menu_add_item(struct client *client, int count, char **args)
{
	bool has_label = args[3] && *args[3] != '-';
	struct item *parent, *item = NULL;

	if (!client->menu)
		client->menu = add_item(client, NULL, CLIENT_MENU, ITEM_MENU, client->name);
	parent = client->menu ? need_item(client, args[0]) : NULL;
	if (parent && may_add(parent, args[1], args[2]))
		item = add_item(client, parent, args[1], word_index(args[2], type_names),
				has_label ? args[3] : "");
	if (item)
		item_set_options(item, args + 3 + has_label);
	remove_empty_menu(client);
}

/* Items have names of their own, so the menu that is named does not matter. */
void menu_set_item(struct client *client, int count, char **args)
{
	struct item *item = need_item(client, args[1]);

	if (item)
		item_set_options(item, args + 2);
}

void menu_del_item(struct client *client, int count, char **args)
{
	struct item *item = need_item(client, args[count - 1]);

	if (!item)
		return;
	item_remove(item);
	remove_empty_menu(client);
	succeed(client);
}

void menu_goto(struct client *client, int count, char **args)
{
	struct item *item;

	if (!strcmp(args[0], "_quit_")) {
		if (client->menu && item_is_within(client->server->menu.entered, client->menu))
			menu_close(client->server);
		succeed(client);
		return;
	}

	item = need_item(client, args[0]);
	if (!item || (args[1] && !keep_name(client, &item->predecessor, args[1])))
		return;
	menu_go_to(item);
	succeed(client);
}

void menu_set_main(struct client *client, int count, char **args)
{
	bool restores = !strcmp(args[0], "_main_");
	struct item *item = restores ? NULL : need_item(client, args[0]);

	if (!item && !restores)
		return;
	client->server->menu.main = item;
	succeed(client);
}
