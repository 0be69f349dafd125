/* SPDX-License-Identifier: GPL-2.0 */
/* The socket's file, which only its owner may use and which goes at exit. */
#ifndef VIRTUAL_LISTENER_H
#define VIRTUAL_LISTENER_H

/* With no @path it makes one up. Ends the program if it fails. */
int listener_open(const char *path);

/* Absolute, so that it holds in any directory and is never taken for a label */
const char *listener_path(void);

#endif
