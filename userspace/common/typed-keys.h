/* SPDX-License-Identifier: GPL-2.0 */
/* The display's keys, as they are typed on a terminal. */
#ifndef TEXTLCD_TYPED_KEYS_H
#define TEXTLCD_TYPED_KEYS_H

/* Reads one key's bytes. Returns its TEXTLCD_KEY_* bit, 0 for any other key, or -1. */
int read_typed_key(int fd);

#endif
