/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * libtextlcd's menus.
 *
 * A menu is a tree of items, and the functions that take a @menu take its root. That
 * may be any item but a switch: a number by itself asks for a number. Items may be added,
 * changed and removed at any time, and the next textlcd_menu_draw() shows that. One thread
 * at a time may use a tree. Strings are copied. Errors are as in <textlcd.h>.
 */
#ifndef LIBTEXTLCD_MENU_H
#define LIBTEXTLCD_MENU_H

#include <textlcd.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

struct textlcd_item;

/**
 * enum textlcd_item_type - what an item does when it is picked
 * @TEXTLCD_ITEM_MENU: lists the items that were added to it, and last a way back
 * @TEXTLCD_ITEM_ACTION: is reported to the program
 * @TEXTLCD_ITEM_SWITCH: changes its value between 0 and 1
 * @TEXTLCD_ITEM_CHOICE: lists the actions that were added to it. Its value is the
 *	index of one of them.
 * @TEXTLCD_ITEM_NUMBER: lets the user raise and lower its value, at first from 0 to 100
 * @TEXTLCD_ITEM_TEXT: lets the user spell its text
 * @TEXTLCD_ITEM_ADDRESS: lets the user set its text, which is an IPv4 address
 */
enum textlcd_item_type {
	TEXTLCD_ITEM_MENU,
	TEXTLCD_ITEM_ACTION,
	TEXTLCD_ITEM_SWITCH,
	TEXTLCD_ITEM_CHOICE,
	TEXTLCD_ITEM_NUMBER,
	TEXTLCD_ITEM_TEXT,
	TEXTLCD_ITEM_ADDRESS,
};

#define TEXTLCD_ITEM_HIDDEN	(1U << 0) /* it is not listed */
#define TEXTLCD_ITEM_CONFIRM	(1U << 1) /* an action first asks whether it was meant */
#define TEXTLCD_ITEM_CLOSES	(1U << 2) /* once it is picked or confirmed, the menu closes */
#define TEXTLCD_ITEM_NO_BACK	(1U << 3) /* a menu lists no way back */
#define TEXTLCD_ITEM_SECRET	(1U << 4) /* a text shows as stars */

/**
 * textlcd_item_add() - make an item
 * @parent: the menu or choice at whose end it goes, or NULL for a root
 * @type: its type
 * @label: its name in that list, and its own title; may be ""
 *
 * Return: the item, or NULL with errno set.
 */
struct textlcd_item *textlcd_item_add(struct textlcd_item *parent, enum textlcd_item_type type,
				      const char *label);

/**
 * textlcd_item_remove() - free an item, and all that were added to it
 * @item: the item, or NULL
 */
void textlcd_item_remove(struct textlcd_item *item);

/**
 * textlcd_item_set_label() - rename an item
 * @item: the item
 * @label: up to TEXTLCD_MAX_TEXT bytes, as is any string here
 *
 * Return: 0 or -1.
 */
int textlcd_item_set_label(struct textlcd_item *item, const char *label);

/**
 * textlcd_item_label() - get an item's label
 * @item: the item
 *
 * Return: a string that lasts until the label changes.
 */
const char *textlcd_item_label(const struct textlcd_item *item);

/**
 * textlcd_item_set_flags() - change some of an item's flags
 * @item: the item
 * @mask: the TEXTLCD_ITEM_* bits to change
 * @values: those of them to turn on
 *
 * Return: 0 or -1.
 */
int textlcd_item_set_flags(struct textlcd_item *item, unsigned int mask, unsigned int values);

/**
 * textlcd_item_set_value() - set a switch, a choice or a number
 * @item: the item
 * @value: its value. For a number, one outside its range counts as the nearer end.
 *
 * Return: 0 or -1.
 */
int textlcd_item_set_value(struct textlcd_item *item, double value);

/**
 * textlcd_item_value() - get the value of a switch, a choice or a number
 * @item: the item
 *
 * Return: the value.
 */
double textlcd_item_value(const struct textlcd_item *item);

/**
 * textlcd_item_set_range() - say how far a number goes
 * @item: the number
 * @min: its lowest value, from -1e9
 * @max: its highest, up to 1e9
 * @step: what one press adds, from 1e-6
 *
 * Return: 0 or -1.
 */
int textlcd_item_set_range(struct textlcd_item *item, double min, double max, double step);

/**
 * textlcd_item_set_text() - set an item's text
 * @item: the item
 * @text: the value of a text or an address; the unit of a number; or for a menu or an
 *	action, what shows at the right of its label
 *
 * Return: 0 or -1.
 */
int textlcd_item_set_text(struct textlcd_item *item, const char *text);

/**
 * textlcd_item_text() - get an item's text
 * @item: the item
 *
 * Return: a string that lasts until the text changes.
 */
const char *textlcd_item_text(const struct textlcd_item *item);

/**
 * textlcd_item_set_letters() - say what the user can spell
 * @item: the text
 * @letters: the characters on offer, or NULL for all of printable ASCII
 * @min_length: how many it takes at least; at first 0
 * @max_length: and at most, up to 1024; at first 64
 *
 * Return: 0 or -1.
 */
int textlcd_item_set_letters(struct textlcd_item *item, const char *letters,
			     unsigned int min_length, unsigned int max_length);

/**
 * textlcd_item_set_data() - keep a pointer of the program's own with an item
 * @item: the item
 * @data: the pointer
 */
void textlcd_item_set_data(struct textlcd_item *item, void *data);

/**
 * textlcd_item_data() - get that pointer
 * @item: the item
 *
 * Return: the pointer, which is NULL at first.
 */
void *textlcd_item_data(const struct textlcd_item *item);

/**
 * enum textlcd_word - what a menu says by itself
 * @TEXTLCD_WORD_BACK: "Back"
 * @TEXTLCD_WORD_OFF: "Off"
 * @TEXTLCD_WORD_ON: "On"
 * @TEXTLCD_WORD_NO: "No"
 * @TEXTLCD_WORD_YES: "Yes"
 */
enum textlcd_word {
	TEXTLCD_WORD_BACK,
	TEXTLCD_WORD_OFF,
	TEXTLCD_WORD_ON,
	TEXTLCD_WORD_NO,
	TEXTLCD_WORD_YES,
};

/**
 * textlcd_menu_set_word() - translate one of those
 * @menu: the root
 * @word: which one
 * @text: what to say instead
 *
 * Return: 0 or -1.
 */
int textlcd_menu_set_word(struct textlcd_item *menu, enum textlcd_word word, const char *text);

/**
 * textlcd_menu_set_pace() - say how fast long labels scroll
 * @menu: the root
 * @step_ms: as in struct textlcd_scroll; at first TEXTLCD_STEP_MS
 *
 * Return: 0 or -1.
 */
int textlcd_menu_set_pace(struct textlcd_item *menu, unsigned int step_ms);

/**
 * textlcd_menu_point_at() - open the menu on the list that has an item, with the mark on that
 * @item: the item; not the root
 *
 * Return: 0 or -1.
 */
int textlcd_menu_point_at(struct textlcd_item *item);

/**
 * textlcd_menu_open() - open the menu on an item's own list or editor
 * @item: the item. For a root, this starts the menu afresh.
 *
 * Return: 0 or -1.
 */
int textlcd_menu_open(struct textlcd_item *item);

/**
 * textlcd_menu_current() - ask where the user is
 * @menu: the root
 *
 * Return: the item whose list or editor shows, or NULL if the menu is closed.
 */
struct textlcd_item *textlcd_menu_current(const struct textlcd_item *menu);

/* What a key has done to an item. One key may do several. */
#define TEXTLCD_MENU_CHANGED	(1 << 0) /* its value or its text is new */
#define TEXTLCD_MENU_PICKED	(1 << 1) /* it was picked, or its value was confirmed */
#define TEXTLCD_MENU_CLOSED	(1 << 2) /* the menu is over */

/**
 * textlcd_menu_feed() - give a menu a key, which opens it first if it is closed
 * @menu: the root
 * @event: any event; only keys count
 * @item: receives the item that it was about; may be NULL
 *
 * A number changes at each step, and changes back if the user goes back.
 *
 * Return: TEXTLCD_MENU_* bits, or 0 if the user has only moved, or -1.
 */
int textlcd_menu_feed(struct textlcd_item *menu, const struct textlcd_event *event,
		      struct textlcd_item **item);

/**
 * textlcd_menu_draw() - show a menu, which opens it first if it is closed
 * @menu: the root
 * @lcd: a window or a display of at least two columns, all of which it fills
 *
 * Return: 0 or -1.
 */
int textlcd_menu_draw(struct textlcd_item *menu, struct textlcd *lcd);

/**
 * textlcd_menu_run() - show a menu and feed it, until the user has done something
 * @menu: the root
 * @lcd: a window. Any other handle becomes one, over the whole display.
 * @timeout_ms: how long to wait for each key, or -1 for no limit
 * @item: as for textlcd_menu_feed()
 *
 * Act on the result, and call it again until that has TEXTLCD_MENU_CLOSED. The window is
 * then hidden. A timeout is as if the user had gone back all the way.
 *
 * Return: TEXTLCD_MENU_* bits, or -1; errno is EINTR after a signal.
 */
int textlcd_menu_run(struct textlcd_item *menu, struct textlcd *lcd, int timeout_ms,
		     struct textlcd_item **item);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif /* LIBTEXTLCD_MENU_H */
