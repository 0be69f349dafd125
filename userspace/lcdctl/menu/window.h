/* SPDX-License-Identifier: GPL-2.0 */
/* A window for a menu, and all that moves that: the display's keys, the terminal and evdev. */
#ifndef LCDCTL_MENU_WINDOW_H
#define LCDCTL_MENU_WINDOW_H

#include <textlcd-menu.h>

#include "../display.h"

#define MENU_OPTIONS ((AREA_OPTIONS & ~BIT(OPT_ALIGN)) | BIT(OPT_PRIORITY) | BIT(OPT_SPEED) | \
		      BIT(OPT_FOR) | BIT(OPT_KEYS))

struct menu_options {
	struct area area;
	struct textlcd_window window;
	int timeout_ms;
};

void menu_parse_options(struct menu_options *options, const struct args *args);

/* Returns the item that was picked or confirmed, or NULL. */
struct textlcd_item *menu_ask(struct textlcd_item *menu, struct menu_options *options,
			      const struct args *args);

/* A label that is too long for a menu is cut. */
struct textlcd_item *menu_add(struct textlcd_item *parent, enum textlcd_item_type type,
			      const char *label);

#endif
