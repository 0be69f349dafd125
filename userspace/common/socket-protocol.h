/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * What goes over the socket of a virtual display. It stays the same in later releases.
 *
 * The socket is a SOCK_STREAM, and a connection is an open file. Bytes that are sent on it are
 * text, as in write(). Closing it is close(), and any call that anyone makes afterwards sees the
 * effect of that.
 *
 * To make a call, make a socket pair and send one end over the connection, as SCM_RIGHTS on a
 * message of one zero byte. Send the request on the other end, shut that down for writing, and
 * read the reply, which comes in one piece. So threads and forked children can share a
 * connection, and closing the pair gives up a call.
 *
 * A request is a 32-bit number and its data. A reply is a 32-bit errno or 0, and then the answer.
 * Numbers have the machine's byte order. An unknown number gives ENOTTY, and data that is too
 * short gives EFAULT.
 *
 * The number may be that of an ioctl. The data is then its argument, if it takes one. The text
 * of a field follows, and the address in the argument is ignored. The answer is the argument, if
 * the ioctl gives that back.
 *
 * While an event waits, the display sends one byte on the connection, which makes it readable.
 * Take that byte before TEXTLCD_GET_EVENT; another comes if there is a further event.
 */
#ifndef TEXTLCD_SOCKET_PROTOCOL_H
#define TEXTLCD_SOCKET_PROTOCOL_H

/**
 * enum virtual_request - the numbers that are not those of an ioctl
 * @VIRTUAL_OPEN: takes 32 bits of flags. It may be left out, but must come before any edit.
 * @VIRTUAL_WRITE: takes up to 4096 bytes
 * @VIRTUAL_READ: answers with the screen
 * @VIRTUAL_SYNC: as fsync()
 * @VIRTUAL_POLL: fails with EAGAIN, unless the frame has changed since this connection read it
 * @VIRTUAL_WAIT: is answered once that is so
 * @VIRTUAL_PRESS: takes the &struct textlcd_event of a key. A real display has no such call.
 */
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
