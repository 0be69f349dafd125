// SPDX-License-Identifier: GPL-2.0
/* Tries again where that is safe, and notes when a link is noisy. */

#include "link.h"

#define TRIES		4
#define WARY_MESSAGES	2000

static int note_result(struct textlcd_link *link, int result)
{
	if (result < 0)
		link->wary = WARY_MESSAGES;
	else if (link->wary)
		link->wary--;
	return result;
}

int textlcd_link_send(struct textlcd_link *link, const u8 *bytes, unsigned int length)
{
	return note_result(link, link->ops->send(link, bytes, length));
}

int textlcd_link_send_repeatable(struct textlcd_link *link, const u8 *bytes, unsigned int length)
{
	unsigned int tries = TRIES;
	int error;

	do
		error = textlcd_link_send(link, bytes, length);
	while (error && --tries);
	return error;
}

int textlcd_link_read(struct textlcd_link *link, const u8 *reg)
{
	unsigned int tries = TRIES;
	int result;

	do
		result = note_result(link, link->ops->read(link, reg));
	while (result < 0 && --tries);
	return result;
}
