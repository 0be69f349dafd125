// SPDX-License-Identifier: GPL-2.0
/* libFuzzer's way into textlcd-lcdproc: commands of two clients and keys, and then the drawing. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "../../userspace/common/decode.h"
#include "../../userspace/lcdproc/commands.h"
#include "../../userspace/lcdproc/connection.h"
#include "../../userspace/lcdproc/paint.h"
#include "../../userspace/lcdproc/windows.h"
#include "entry.h"

#define OTHER_CLIENT 8

/* In place of a display, on which a character takes a cell for each of its bytes */
int textlcd_measure(struct textlcd *lcd, const char *text, unsigned int width, size_t *fitted)
{
	for (*fitted = 0; text[*fitted]; *fitted += utf8_length(text + *fitted))
		if (width && *fitted + utf8_length(text + *fitted) > width)
			break;
	return *fitted;
}

int textlcd_write_at(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		     unsigned int align, const char *text)
{
	for (; *text; text++)
		assert((unsigned char)*text >= ' ');
	return 0;
}

int textlcd_set_mode(struct textlcd *lcd, unsigned int mask, unsigned int values)
{
	return 0;
}

int textlcd_set_cursor(struct textlcd *lcd, unsigned int col, unsigned int row)
{
	return 0;
}

int textlcd_get_brightness(struct textlcd *lcd, unsigned int *level)
{
	abort();
}

int textlcd_set_brightness(struct textlcd *lcd, unsigned int level)
{
	abort();
}

const char *textlcd_key_name(unsigned int key)
{
	return "any";
}

const char *textlcd_version(void)
{
	return "any";
}

/* Until the tick that it names, it must look the same. */
static void check_drawing(struct server *server, struct screen *screen)
{
	static struct canvas first, last;
	long long moves_at;

	assert(!draw_screen(screen, NULL, &moves_at));
	assert(moves_at > server->now);

	first = (struct canvas){ server->size.cols, server->size.rows, server->now / TICK_MS };
	last = first;
	last.tick = moves_at == NEVER ? first.tick + 7 : moves_at / TICK_MS - 1;
	paint_screen(&first, screen, true);
	paint_screen(&last, screen, true);
	for (int row = 0; row < first.rows; row++) {
		for (int col = 0; col < first.cols; col++) {
			const struct cell *a = &first.cells[row][col], *b = &last.cells[row][col];

			assert(a->text == b->text && a->index == b->index);
			assert(!strcmp(a->symbol, b->symbol));
		}
	}
}

static void take_line(struct server *server, char *line)
{
	struct textlcd_event event = { TEXTLCD_EVENT_KEY };
	struct client *client = server->clients[*line == OTHER_CLIENT];

	if (*line > 0 && *line < OTHER_CLIENT) {
		event.key = 1U << (*line - 1);
		event.steps = event.key == TEXTLCD_KEY_KNOB ? (signed char)line[1] : 0;
		route_key(server, client, &event);
	} else {
		run_command(client, line + (*line == OTHER_CLIENT));
	}
	client->connection->unsent = 0;
	assign_windows(server);
}

int try_input(const uint8_t *data, size_t size)
{
	struct server server = {
		.duration = 32, .heartbeat = true, .size = { 1 + size % 80, 1 + size / 7 % 4 },
		.client_count = 2, .now = size * 12345LL, .menu.keys = TEXTLCD_KEY_BACK,
		.menu.root = textlcd_item_add(NULL, TEXTLCD_ITEM_MENU, ""),
	};
	char *text = strndup((const char *)data, size), *next = text;
	struct client clients[2];

	for (int i = 0; i < 2; i++) {
		clients[i] = (struct client){ &server, connection_new(-1), .greeted = true };
		keep_name(&clients[i], &clients[i].name, "name");
		server.clients[i] = &clients[i];
	}
	while (next)
		take_line(&server, strsep(&next, "\n"));

	for (struct client *client = clients; client < clients + 2; client++) {
		for (struct screen *screen = client->screens; screen; screen = screen->next)
			check_drawing(&server, screen);
		client_clear(client);
		assert(!client->bytes && !client->widget_count && !client->item_count);
	}
	assert(!server.menu.is_open && !server.menu.entered && !server.menu.main);

	connection_free(clients[0].connection);
	connection_free(clients[1].connection);
	textlcd_item_remove(server.menu.root);
	free(text);
	return 0;
}
