// SPDX-License-Identifier: GPL-2.0

#include "windows.h"

void client_open(struct client *client, struct fixture *fixture)
{
	memset(client, 0, sizeof(*client));
	term_open(&client->term, fixture, APPENDS);
	client->layer.owner = &client->term;
}

int client_set_window(struct client *client, struct fixture *fixture,
		      const struct textlcd_window *window)
{
	return textlcd_terminal_set_window(&client->term, &fixture->compositor, &client->layer,
					   window);
}

void client_close(struct client *client, struct fixture *fixture)
{
	textlcd_terminal_close(&client->term);
	if (textlcd_layer_is_window(&client->layer))
		textlcd_compositor_close_window(&fixture->compositor, &client->layer);
	free_scrollers(fixture, false);
	client_open(client, fixture);
}

int client_scroll(struct client *client, struct fixture *fixture, struct textlcd_scroll *scroll,
		  const void *text, size_t size)
{
	unsigned int count = textlcd_field_cells(NULL, UINT_MAX, text, size);
	struct textlcd_scroller *scroller = calloc(1, sizeof(*scroller) + count * sizeof(u32));
	int error;

	scroller->count = textlcd_field_cells(scroller->text, count, text, size);
	error = textlcd_terminal_scroll_field(&client->term, &fixture->compositor, scroll,
					      scroller);
	free_scrollers(fixture, false);
	return error;
}

void free_scrollers(struct fixture *fixture, bool all)
{
	struct textlcd_compositor *compositor = &fixture->compositor;
	struct textlcd_scroller *scroller, *next;

	if (all)
		list_splice(&compositor->base.scrollers, &compositor->ended);
	list_for_each_entry_safe(scroller, next, &compositor->ended, link)
		free(scroller);
	INIT_LIST_HEAD(&compositor->ended);
}
