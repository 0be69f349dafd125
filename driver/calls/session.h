/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the calls on an open file do, whether the kernel or a socket carries them.
 * The caller lets one in at a time for each display, and then wakes those who wait.
 */
#ifndef TEXTLCD_SESSION_H
#define TEXTLCD_SESSION_H

#include "../hw/row-map.h"
#include "../text/terminal.h"

/**
 * struct textlcd_session - the state of one open file
 * @compositor: its display's text
 * @info: what never changes about that display
 * @row_map: likewise
 * @term: @own_term, unless its device keeps a terminal between opens
 * @own_term: its own terminal
 * @window: the window that it is, or NULL
 * @seen: the generation of the last snapshot or frame
 * @writable: it may change things
 * @edited: it has done so
 */
struct textlcd_session {
	struct textlcd_compositor *compositor;
	const struct textlcd_info *info;
	const struct textlcd_row_map *row_map;
	struct textlcd_terminal *term;
	struct textlcd_terminal own_term;
	struct textlcd_layer *window;
	unsigned long seen;
	bool writable;
	bool edited;
};

void textlcd_session_init(struct textlcd_session *session, struct textlcd_compositor *compositor,
			  const struct textlcd_info *info, const struct textlcd_row_map *row_map);
void textlcd_session_commit(struct textlcd_session *session);
void textlcd_session_write(struct textlcd_session *session, const u8 *bytes, size_t length);
size_t textlcd_session_read(struct textlcd_session *session, u8 text[TEXTLCD_SNAPSHOT_SIZE]);
void textlcd_session_sync(struct textlcd_session *session, bool flush);
int textlcd_session_set_window(struct textlcd_session *session,
			       const struct textlcd_window *window);
void textlcd_session_drop_window(struct textlcd_session *session);
void textlcd_session_close(struct textlcd_session *session);

static inline bool textlcd_session_sees_change(const struct textlcd_session *session)
{
	return session->seen != session->compositor->generation;
}

static inline bool textlcd_session_listens(const struct textlcd_session *session)
{
	return session->window && session->window->events.listens;
}

static inline bool textlcd_session_has_event(const struct textlcd_session *session)
{
	return session->window && session->window->events.count;
}

#endif
