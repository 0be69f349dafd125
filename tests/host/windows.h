/* SPDX-License-Identifier: GPL-2.0 */
/* Windows and scrollers on the host's fixture, with the memory that calls/ would give. */
#ifndef WINDOWS_H
#define WINDOWS_H

#include "fixture.h"

/* A file that is, or may become, a window. Its terminal is its editor. */
struct client {
	struct textlcd_terminal term;
	struct textlcd_layer layer;
};

void client_open(struct client *client, struct fixture *fixture);
int client_set_window(struct client *client, struct fixture *fixture,
		      const struct textlcd_window *window);
void client_close(struct client *client, struct fixture *fixture);
int client_scroll(struct client *client, struct fixture *fixture, struct textlcd_scroll *scroll,
		  const void *text, size_t size);

/* Frees the scrollers that have ended, and with @all those of the base screen too. */
void free_scrollers(struct fixture *fixture, bool all);

/* Plays @bytes as the calls of several programs. Returns "" or what went wrong. */
const char *windows_compose(const struct fixture_setup *setup, enum file_kind kind,
			    const u8 *bytes, size_t size);

#endif
