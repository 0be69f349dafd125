// SPDX-License-Identifier: GPL-2.0

#include <linux/errno.h>
#include <linux/ktime.h>

#include "memory.h"
#include "session.h"

/* @session is all zero. The caller goes on to open its terminal. */
void textlcd_session_init(struct textlcd_session *session, struct textlcd_compositor *compositor,
			  const struct textlcd_info *info, const struct textlcd_row_map *row_map)
{
	session->compositor = compositor;
	session->info = info;
	session->row_map = row_map;
	session->term = &session->own_term;
	session->seen = compositor->generation;
}

void textlcd_session_commit(struct textlcd_session *session)
{
	session->edited = true;
	textlcd_compositor_commit(session->compositor, session, ktime_get());
}

void textlcd_session_write(struct textlcd_session *session, const u8 *bytes, size_t length)
{
	textlcd_terminal_write(session->term, bytes, length);
	textlcd_session_commit(session);
}

/* Returns the length. */
size_t textlcd_session_read(struct textlcd_session *session, u8 text[TEXTLCD_SNAPSHOT_SIZE])
{
	session->seen = session->compositor->generation;
	return textlcd_picture_snapshot(&session->compositor->picture, text);
}

/* Lets all that is deferred go to the panel, and with @flush a half-written character too. */
void textlcd_session_sync(struct textlcd_session *session, bool flush)
{
	if (flush) {
		textlcd_terminal_flush(session->term);
		textlcd_compositor_commit(session->compositor, session, ktime_get());
	}
	textlcd_compositor_hurry(session->compositor, NULL);
	textlcd_compositor_commit(session->compositor, NULL, ktime_get());
}

int textlcd_session_set_window(struct textlcd_session *session, const struct textlcd_window *window)
{
	struct textlcd_compositor *compositor = session->compositor;
	struct textlcd_layer *layer = session->window;
	int error;

	if (layer)
		return textlcd_terminal_set_window(session->term, compositor, layer, window);

	layer = textlcd_window_alloc();
	if (!layer)
		return -ENOMEM;
	layer->owner = session;
	error = textlcd_terminal_set_window(session->term, compositor, layer, window);
	if (error) {
		textlcd_window_free(layer);
		return error;
	}
	session->window = layer;
	return 0;
}

/* All that is left to do at a close, once the display has been removed */
void textlcd_session_drop_window(struct textlcd_session *session)
{
	if (!session->window)
		return;
	textlcd_compositor_close_window(session->compositor, session->window);
	textlcd_window_free(session->window);
	session->window = NULL;
}

/* Another file's clear is not this one's to hurry. */
void textlcd_session_close(struct textlcd_session *session)
{
	struct textlcd_compositor *compositor = session->compositor;

	textlcd_terminal_close(session->term);
	textlcd_session_drop_window(session);
	textlcd_compositor_commit(compositor, session, ktime_get());
	textlcd_compositor_hurry(compositor, session);
	textlcd_compositor_commit(compositor, NULL, ktime_get());
}
