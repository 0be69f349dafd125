/* SPDX-License-Identifier: GPL-2.0 */
/* The clients of a virtual display, and their calls. Nothing here blocks. */
#ifndef VIRTUAL_SERVER_H
#define VIRTUAL_SERVER_H

#include <poll.h>

#include "display.h"

/* Together they stay below the usual limit of 1024 descriptors. */
#define MAX_CLIENTS		256
#define CALLS_PER_CLIENT	2	/* on average */
#define SERVER_WATCHES		(1 + MAX_CLIENTS * (1 + CALLS_PER_CLIENT))

struct server {
	struct display *display;
	int listener;
	struct pollfd *watch;		/* the listener's */
	struct list_head clients;
	unsigned int max_clients;
	unsigned int client_count;
	unsigned int call_count;
	bool changed;			/* the panel has a new picture; cleared by the caller */
};

void server_init(struct server *server, struct display *display, int listener);
unsigned int server_watch(struct server *server, struct pollfd *watches);
void server_serve(struct server *server);
void server_close(struct server *server);

#endif
