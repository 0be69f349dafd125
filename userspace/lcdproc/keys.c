// SPDX-License-Identifier: GPL-2.0
/* The keys that clients have asked for, and who gets a press. */
#include <stdlib.h>
#include <string.h>

#include "commands.h"

#define KNOB_KEYS (TEXTLCD_KEY_UP | TEXTLCD_KEY_DOWN)

/* In the order of the TEXTLCD_KEY_* bits. A client may ask for others, which never come. */
static const char *const key_names[] = { "Up", "Down", "Left", "Right", "Enter", "Escape", NULL };

static struct reservation *find_reservation(struct client *client, const char *key)
{
	for (unsigned int i = 0; i < client->reservation_count; i++)
		if (!strcmp(client->reservations[i].key, key))
			return &client->reservations[i];
	return NULL;
}

static bool reserve(struct client *client, const char *key, bool exclusive)
{
	struct reservation *reservation;
	struct server *server = client->server;

	for (unsigned int i = 0; i < server->client_count; i++) {
		reservation = find_reservation(server->clients[i], key);
		if (reservation && (reservation->exclusive || exclusive))
			return refuse(client, "The key \"%.40s\" is taken", key);
	}
	if (find_reservation(client, key))
		return true;
	if (client->reservation_count == MOST_KEYS)
		return refuse(client, "A client may have %u keys", MOST_KEYS);

	reservation = &client->reservations[client->reservation_count];
	*reservation = (struct reservation){ .exclusive = exclusive };
	if (!keep_name(client, &reservation->key, key))
		return false;
	client->reservation_count++;
	return true;
}

/* Each key that is refused gets an error, and then the whole succeeds. */
void client_add_key(struct client *client, int count, char **args)
{
	bool exclusive = !strcmp(args[0], "-exclusively"), has_option = *args[0] == '-';

	if (has_option && !exclusive && strcmp(args[0], "-shared"))
		refuse(client, "Keys are -shared or -exclusively, not \"%.40s\"", args[0]);
	for (int i = has_option; i < count; i++)
		reserve(client, args[i], exclusive);
	succeed(client);
}

void client_del_key(struct client *client, int count, char **args)
{
	for (int i = 0; i < count; i++) {
		struct reservation *reservation = find_reservation(client, args[i]);

		if (!reservation)
			continue;
		forget(client, &reservation->key);
		*reservation = client->reservations[--client->reservation_count];
	}
	succeed(client);
}

/* As TEXTLCD_KEY_* bits. The knob goes with Up and Down. */
unsigned int keys_of(const struct client *client, bool only_exclusive)
{
	unsigned int keys = 0;

	for (unsigned int i = 0; i < client->reservation_count; i++) {
		int key = word_index(client->reservations[i].key, key_names);

		if (key >= 0 && (client->reservations[i].exclusive || !only_exclusive))
			keys |= 1U << key;
	}
	return keys | ((keys & KNOB_KEYS) == KNOB_KEYS ? TEXTLCD_KEY_KNOB : 0);
}

static void send_key(struct client *client, const struct textlcd_event *event)
{
	if (event->key != TEXTLCD_KEY_KNOB)
		reply(client, "key %s", key_names[ffs(event->key) - 1]);
	for (int steps = abs(event->steps); steps; steps--)
		reply(client, "key %s", event->steps > 0 ? "Down" : "Up");
}

/* @on_show owns the window that got the key, or is NULL. */
void route_key(struct server *server, struct client *on_show, const struct textlcd_event *event)
{
	for (unsigned int i = 0; i < server->client_count; i++) {
		if (keys_of(server->clients[i], true) & event->key) {
			send_key(server->clients[i], event);
			return;
		}
	}

	if (server->menu.is_open)
		menu_feed(server, event);
	else if (on_show && (keys_of(on_show, false) & event->key))
		send_key(on_show, event);
	else if (event->key & server->menu.keys)
		menu_open(server);
}
