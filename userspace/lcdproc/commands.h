/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LCDPROC_COMMANDS_H
#define TEXTLCD_LCDPROC_COMMANDS_H

#include "client.h"

/* commands.c */
void run_command(struct client *client, char *line);
void client_clear(struct client *client);

/* screens.c */
command_fn screen_add, screen_del, screen_set;
void screen_remove(struct screen *screen);

/* widgets.c */
command_fn widget_add, widget_del, widget_set;
struct screen *find_screen(struct client *client, const char *id);
void widgets_free(struct client *client, struct widget *widgets);

/* keys.c */
command_fn client_add_key, client_del_key;
unsigned int keys_of(const struct client *client, bool only_exclusive);
void route_key(struct server *server, struct client *on_show, const struct textlcd_event *event);

/* items.c */
command_fn menu_add_item, menu_del_item, menu_set_item, menu_goto, menu_set_main;
void item_remove(struct item *item);

/* item-options.c */
void item_set_options(struct item *item, char **options);
void item_drop_choices(struct item *item);

/* menu.c */
extern const char *const checkbox_words[];
struct item *find_item(const struct client *client, const char *id);
bool item_is_within(const struct item *item, const struct item *outer);
bool item_show_value(struct item *item);
bool menu_has_items(const struct server *server);
void menu_open(struct server *server);
void menu_go_to(struct item *item);
void menu_close(struct server *server);
void menu_follow(struct server *server);
void menu_feed(struct server *server, const struct textlcd_event *event);

/* backlight.c */
bool light_set(struct light *light, const char *word);
int backlight_update(struct server *server);

#endif
