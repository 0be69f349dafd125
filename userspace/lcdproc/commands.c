// SPDX-License-Identifier: GPL-2.0
/* The table of commands, and those that are about the client as a whole. */
#include <string.h>
#include <strings.h>

#include "commands.h"
#include "connection.h"

#define LONGEST_SLEEP	60

/* Clients take this line apart by position, and some insist on these versions. */
static void run_hello(struct client *client, int count, char **args)
{
	const struct textlcd_geometry *size = &client->server->size;

	if (count)
		refuse(client, "hello takes no arguments");
	reply(client, "connect LCDproc 0.5.9 protocol 0.3 lcd wid %u hgt %u cellwid 5 cellhgt 8",
	      size->cols, size->rows);
	client->greeted = true;
}

static void run_bye(struct client *client, int count, char **args)
{
	client->connection->ended = true;
}

static void run_test_func(struct client *client, int count, char **args)
{
	for (int i = 0; i <= count; i++)
		reply(client, "test_func_func:  %d -> %s", i, i ? args[i - 1] : "test_func");
}

static void run_noop(struct client *client, int count, char **args)
{
	reply(client, "noop complete");
}

static void run_info(struct client *client, int count, char **args)
{
	if (count)
		refuse(client, "info takes no arguments");
	reply(client, "textlcd %s, %s", textlcd_version(), client->server->info.controller);
}

static void run_client_set(struct client *client, int count, char **args)
{
	if (strcmp(without_dash(args[0]), "name")) {
		for (int i = 0; i < count; i++)
			refuse(client, "A client has no option \"%.40s\"", args[i]);
	} else if (keep_text(client, &client->name, args[1])) {
		succeed(client);
	}
}

static void run_backlight(struct client *client, int count, char **args)
{
	light_set(&client->light, args[0]);
	succeed(client);
}

/* These displays have no spare LEDs. */
static void run_output(struct client *client, int count, char **args)
{
	if (!strcmp(args[0], "on") || !strcmp(args[0], "off") || word_is_number(args[0]))
		succeed(client);
	else
		refuse(client, "output takes on, off or a number");
}

static void run_sleep(struct client *client, int count, char **args)
{
	int seconds = word_number(args[0]);

	if (!word_is_number(args[0])) {
		refuse(client, "sleep takes a number");
		return;
	}
	reply(client, "sleeping %d seconds",
	      seconds < 1 ? 1 : seconds > LONGEST_SLEEP ? LONGEST_SLEEP : seconds);
	refuse(client, "sleep does nothing");
}

enum needs { NEEDS_NOTHING, NEEDS_HELLO, NEEDS_NAME };

static const struct command {
	const char *name;
	command_fn *run;
	enum needs needs;
	int least, most;
	const char *usage;
} commands[] = {
	{ "widget_set", widget_set, NEEDS_HELLO, 3, MOST_WORDS, "SCREEN WIDGET VALUE..." },
	{ "widget_add", widget_add, NEEDS_HELLO, 3, 5, "SCREEN WIDGET TYPE [-in FRAME]" },
	{ "widget_del", widget_del, NEEDS_HELLO, 2, 2, "SCREEN WIDGET" },
	{ "screen_set", screen_set, NEEDS_HELLO, 2, MOST_WORDS, "SCREEN OPTION..." },
	{ "screen_add", screen_add, NEEDS_HELLO, 1, 1, "SCREEN" },
	{ "screen_del", screen_del, NEEDS_HELLO, 1, 1, "SCREEN" },
	{ "client_set", run_client_set, NEEDS_HELLO, 2, 2, "-name NAME" },
	{ "client_add_key", client_add_key, NEEDS_HELLO, 1, MOST_WORDS, "[-exclusively] KEY..." },
	{ "client_del_key", client_del_key, NEEDS_HELLO, 1, MOST_WORDS, "KEY..." },
	{ "menu_add_item", menu_add_item, NEEDS_NAME, 3, MOST_WORDS, "MENU ITEM TYPE [TEXT]" },
	{ "menu_set_item", menu_set_item, NEEDS_HELLO, 3, MOST_WORDS, "MENU ITEM OPTION..." },
	{ "menu_del_item", menu_del_item, NEEDS_HELLO, 1, 2, "[MENU] ITEM" },
	{ "menu_goto", menu_goto, NEEDS_HELLO, 1, 2, "ITEM [PREDECESSOR]" },
	{ "menu_set_main", menu_set_main, NEEDS_HELLO, 1, 1, "ITEM" },
	{ "backlight", run_backlight, NEEDS_HELLO, 1, 1, "on|off|toggle|blink|flash" },
	{ "output", run_output, NEEDS_HELLO, 1, 1, "on|off|NUMBER" },
	{ "sleep", run_sleep, NEEDS_HELLO, 1, 1, "SECONDS" },
	{ "info", run_info, NEEDS_HELLO, 0, MOST_WORDS },
	{ "noop", run_noop, NEEDS_HELLO, 0, MOST_WORDS },
	{ "hello", run_hello, NEEDS_NOTHING, 0, MOST_WORDS },
	{ "bye", run_bye, NEEDS_NOTHING, 0, MOST_WORDS },
	{ "test_func", run_test_func, NEEDS_NOTHING, 0, MOST_WORDS },
};

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(commands[i].name, name))
			return &commands[i];
	return NULL;
}

static void run_words(struct client *client, const char *name, int count, char **args)
{
	const struct command *command = find_command(name);

	if (!command)
		refuse(client, "Invalid command \"%.40s\"", name);
	else if (command->needs >= NEEDS_HELLO && !client->greeted)
		refuse(client, "Function returned error \"%s\"", name);
	else if (command->needs >= NEEDS_NAME && !client->name)
		refuse(client, "A menu needs a name; first send client_set -name NAME");
	else if (count < command->least || count > command->most)
		refuse(client, "Usage: %s %s", name, command->usage);
	else
		command->run(client, count, args);
}

void run_command(struct client *client, char *line)
{
	char *words[MOST_WORDS + 1];
	int count;

	/* A web page can make a browser post commands to loopback, but only after this header. */
	if (!client->greeted && !strncasecmp(line, "Host:", strlen("Host:"))) {
		client->connection->ended = true;
		return;
	}

	count = split_words(line, words);
	if (count < 0)
		refuse(client, "Could not parse command");
	else if (count)
		run_words(client, words[0], count - 1, words + 1);
}

/* Takes away all that it has made. */
void client_clear(struct client *client)
{
	while (client->screens)
		screen_remove(client->screens);
	if (client->menu)
		item_remove(client->menu);
	while (client->reservation_count)
		forget(client, &client->reservations[--client->reservation_count].key);
	forget(client, &client->name);
}
