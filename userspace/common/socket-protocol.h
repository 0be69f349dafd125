/* SPDX-License-Identifier: LGPL-2.1-or-later */
/* What goes over the socket of a virtual display. Documentation/virtual.md describes it. */
#ifndef TEXTLCD_SOCKET_PROTOCOL_H
#define TEXTLCD_SOCKET_PROTOCOL_H

/* A request starts with one of these, or else with the number of an ioctl. None ever changes. */
enum virtual_request {
	VIRTUAL_OPEN = 1,
	VIRTUAL_WRITE = 2,
	VIRTUAL_READ = 3,
	VIRTUAL_SYNC = 4,
	VIRTUAL_POLL = 5,
	VIRTUAL_WAIT = 6,
	VIRTUAL_PRESS = 7,
};

/* The same as those of textlcd_open() */
#define VIRTUAL_OPEN_READ_ONLY	(1U << 0)
#define VIRTUAL_OPEN_REPLACE	(1U << 1)

/* What may follow the error number in a reply */
#define VIRTUAL_LONGEST_ANSWER	8192

#endif
