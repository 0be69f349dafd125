/* SPDX-License-Identifier: GPL-2.0 */
/* The machine's network address. */
#ifndef STATUS_ADDRESS_H
#define STATUS_ADDRESS_H

#include <stdbool.h>

struct address {
	char text[48];
	char interface[16];
};

/* The one by which people most likely reach the machine. "" and 0 are for any. */
bool find_address(const char *interface, int family, struct address *found);

#endif
