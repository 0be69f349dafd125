/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LCDPROC_WINDOWS_H
#define TEXTLCD_LCDPROC_WINDOWS_H

#include "server.h"

/* turns.c: gives the screens that should show a window each, which may not be open yet. */
void assign_windows(struct server *server);

/* windows.c */
int display_open(struct server *server, const char *name);
int display_update(struct server *server);
void display_close(struct server *server);

#endif
