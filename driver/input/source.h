/* SPDX-License-Identifier: GPL-2.0 */
/* An input device that belongs to a display, and the presses that its events mean. */
#ifndef TEXTLCD_SOURCE_H
#define TEXTLCD_SOURCE_H

#include <linux/input.h>

#include "keymap.h"
#include "presses.h"

/**
 * struct textlcd_control - one of its buttons, or its knob
 * @binding: what it means
 * @position: of a knob that reports where it is
 * @kept: the button is down, and its press was kept from the other handlers
 */
struct textlcd_control {
	struct textlcd_binding binding;
	int position;
	bool kept;
};

/**
 * struct textlcd_source - one device, whose event_lock guards all that changes
 * @handle: its link to the handler
 * @presses: where they go
 * @repeat: runs while an arrow is held
 * @held: that arrow, or NULL
 * @keys: all that it has
 * @count: of @controls
 * @controls: its bindings
 */
struct textlcd_source {
	struct input_handle handle;
	struct textlcd_presses *presses;
	struct delayed_work repeat;
	const struct textlcd_control *held;
	u8 keys;
	unsigned int count;
	struct textlcd_control controls[];
};

static inline struct textlcd_source *to_textlcd_source(struct input_handle *handle)
{
	return container_of(handle, struct textlcd_source, handle);
}

struct textlcd_source *textlcd_source_create(struct textlcd_presses *presses,
					     const struct textlcd_binding *bindings,
					     unsigned int count);
void textlcd_source_destroy(struct textlcd_source *source);

/* As in struct input_handler */
bool textlcd_source_filter(struct input_handle *handle, unsigned int type, unsigned int code,
			   int value);
void textlcd_source_start(struct input_handle *handle);

#endif
