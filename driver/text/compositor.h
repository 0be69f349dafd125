/* SPDX-License-Identifier: GPL-2.0 */
/* Makes the picture from the layers and the controls, and says when it may show. */
#ifndef TEXTLCD_COMPOSITOR_H
#define TEXTLCD_COMPOSITOR_H

#include "../charset/charset.h"
#include "controls.h"
#include "keys.h"
#include "layer.h"
#include "picture.h"

/* Anyone edits the controls and the layers, and then commits. */
struct textlcd_compositor {
	struct textlcd_controls controls;
	struct list_head layers;	/* from the top, down to the base screen */
	struct list_head ended;		/* scrollers for the caller to free */
	struct textlcd_layer base;
	struct textlcd_picture picture;	/* for readers, as of the last commit */
	struct textlcd_routing routing;
	s64 tickets;			/* given to pages so far */
	ktime_t due;			/* when time alone changes anything */
	unsigned long generation;	/* counts the pictures */
	u32 stack_generation;		/* counts the changes to the list of layers */
	unsigned int windows;
	u16 serial;			/* of the newest window */
	bool closed_quiet;		/* a quiet window has gone since the last commit */
	bool dirty;			/* the panel's picture has yet to be taken */
};

void textlcd_compositor_init(struct textlcd_compositor *compositor,
			     const struct textlcd_limits *limits,
			     const struct textlcd_geometry *geometry, enum textlcd_rom rom);
int textlcd_compositor_set_geometry(struct textlcd_compositor *compositor,
				    const struct textlcd_geometry *geometry);
bool textlcd_compositor_commit(struct textlcd_compositor *compositor, const void *editor,
			       ktime_t now);
void textlcd_compositor_hurry(struct textlcd_compositor *compositor, const void *editor);
bool textlcd_compositor_take(struct textlcd_compositor *compositor,
			     struct textlcd_picture *picture, bool *restart);
ktime_t textlcd_compositor_next(const struct textlcd_compositor *compositor);

/* windows.c */
int textlcd_compositor_set_window(struct textlcd_compositor *compositor,
				  struct textlcd_layer *layer, struct textlcd_window window);
void textlcd_compositor_close_window(struct textlcd_compositor *compositor,
				     struct textlcd_layer *layer);
int textlcd_compositor_add_scroller(struct textlcd_compositor *compositor,
				    struct textlcd_layer *layer, struct textlcd_scroller *new);
int textlcd_window_set_visibility(struct textlcd_layer *layer,
				  const struct textlcd_visibility *visibility, ktime_t now);
const struct textlcd_layer *textlcd_compositor_list(const struct textlcd_compositor *compositor,
						    struct textlcd_stack_entry *entry);

/* keys.c */
int textlcd_keys_want(struct textlcd_compositor *compositor, struct textlcd_layer *window,
		      const struct textlcd_keys *keys);
void textlcd_keys_press(struct textlcd_compositor *compositor, struct textlcd_press press,
			ktime_t now);
void textlcd_keys_lose(struct textlcd_compositor *compositor);

/* pages.c */
bool textlcd_pages_advance(struct textlcd_compositor *compositor, ktime_t now);
struct textlcd_layer *textlcd_pages_top(struct textlcd_compositor *compositor, bool in_view);
void textlcd_pages_turn(struct textlcd_compositor *compositor, const struct textlcd_layer *page,
			int steps, ktime_t now);
void textlcd_pages_hold(struct textlcd_layer *page, bool held, ktime_t now);

/* paint.c */
struct textlcd_painted {
	ktime_t due;			/* when time alone changes the cells */
	u64 in_view;			/* a bit for each window, from the top */
};

struct textlcd_painted textlcd_paint(const struct textlcd_compositor *compositor, bool for_panel,
				     struct textlcd_picture *picture);

#endif
