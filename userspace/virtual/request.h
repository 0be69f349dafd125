/* SPDX-License-Identifier: GPL-2.0 */
/* Decodes one request, whatever its bytes are, and carries it out. */
#ifndef VIRTUAL_REQUEST_H
#define VIRTUAL_REQUEST_H

#include "../common/socket-protocol.h"
#include "display.h"

/* Its number, the largest argument, and the longest text */
#define LONGEST_REQUEST (4096 + TEXTLCD_MAX_SCROLL_TEXT)

struct reply {
	s32 error;		/* 0 or an errno */
	u8 answer[VIRTUAL_LONGEST_ANSWER];
	size_t answer_size;	/* not sent, like those below */
	const struct textlcd_session *listed;	/* whose stack entry the answer is */
	bool took_event;	/* it is the answer to TEXTLCD_GET_EVENT */
	bool waits;		/* it is due once the session has a change to see */
};

void request_run(struct textlcd_session *session, const u8 *request, size_t size,
		 struct reply *reply);

#endif
