/* SPDX-License-Identifier: GPL-2.0 */
/* One ioctl, in steps, so that the caller can copy its argument and its text with no lock held. */
#ifndef TEXTLCD_IOCTL_H
#define TEXTLCD_IOCTL_H

#include <linux/termios.h>

#include "session.h"

/**
 * struct textlcd_call - an ioctl that is under way
 * @arg: its argument, which is zero where the caller gave none
 * @size_in: the bytes of @arg to fill in
 * @size_out: those to give back
 * @longest_text: 0, or else @arg starts as struct textlcd_field does
 * @entry: its row in the table of ioctls
 * @text: that of the field, which remains the caller's
 * @scroller: made from @text, until the compositor has it
 * @listed: the owner of the window in a stack entry, whose program the caller may name
 * @session: the open file
 * @term: its terminal
 * @controls: those of its display
 */
struct textlcd_call {
	union {
		struct textlcd_info info;
		struct textlcd_geometry geometry;
		struct textlcd_cursor cursor;
		struct textlcd_glyph glyph;
		struct textlcd_mode mode;
		struct textlcd_shift shift;
		struct textlcd_level level;
		struct textlcd_color color;
		struct textlcd_frame frame;
		struct textlcd_field field;
		struct textlcd_scroll scroll;
		struct textlcd_measure measure;
		struct textlcd_window window;
		struct textlcd_idle idle;
		struct textlcd_visibility visibility;
		struct textlcd_keys keys;
		struct textlcd_event event;
		struct textlcd_page_turn page_turn;
		struct textlcd_stack_entry stack_entry;
		struct winsize winsize;
	} arg;
	u16 size_in;
	u16 size_out;
	u32 longest_text;
	const struct textlcd_ioctl *entry;
	const u8 *text;
	struct textlcd_scroller *scroller;
	const struct textlcd_session *listed;
	struct textlcd_session *session;
	struct textlcd_terminal *term;
	struct textlcd_controls *controls;
};

/* In this order. Only the third touches the display. */
int textlcd_call_begin(struct textlcd_call *call, struct textlcd_session *session,
		       unsigned int number);
int textlcd_call_take_text(struct textlcd_call *call, const u8 *text);
int textlcd_call_run(struct textlcd_call *call);
void textlcd_call_end(struct textlcd_call *call);

#endif
