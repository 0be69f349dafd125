// SPDX-License-Identifier: GPL-2.0
/* Tries again where that is safe, and notes when a link is noisy. */

#include <linux/errno.h>
#include <linux/export.h>

#include "link.h"

#define WARY_MESSAGES 2000

/* Fails, without the lock, while a bus that times out is left alone. */
int textlcd_link_lock(struct textlcd_link *link)
{
	mutex_lock(&link->lock);
	if (textlcd_retry_begin(&link->retry, ktime_get()))
		return 0;
	mutex_unlock(&link->lock);
	return -ETIMEDOUT;
}
EXPORT_SYMBOL_GPL(textlcd_link_lock);

/* Takes the @result of one transfer. Returns whether that is worth another try. */
bool textlcd_link_unlock(struct textlcd_link *link, int result)
{
	bool again = textlcd_retry_end(&link->retry, result < 0, ktime_get());

	mutex_unlock(&link->lock);
	return again;
}
EXPORT_SYMBOL_GPL(textlcd_link_unlock);

static int note_result(struct textlcd_link *link, int result)
{
	if (result < 0)
		link->wary = WARY_MESSAGES;
	else if (link->wary)
		link->wary--;
	return result;
}

static int send(struct textlcd_link *link, const u8 *bytes, unsigned int length, bool repeatable)
{
	int error;

	do {
		error = textlcd_link_lock(link);
		if (error)
			return error;
		error = note_result(link, link->ops->send(link, bytes, length));
	} while (textlcd_link_unlock(link, error) && repeatable);
	return error;
}

int textlcd_link_send(struct textlcd_link *link, const u8 *bytes, unsigned int length)
{
	return send(link, bytes, length, false);
}
EXPORT_SYMBOL_GPL(textlcd_link_send);

int textlcd_link_send_repeatable(struct textlcd_link *link, const u8 *bytes, unsigned int length)
{
	return send(link, bytes, length, true);
}

int textlcd_link_read_repeatable(struct textlcd_link *link, const u8 *reg)
{
	int result;

	do {
		result = textlcd_link_lock(link);
		if (result)
			return result;
		result = note_result(link, link->ops->read(link, reg));
	} while (textlcd_link_unlock(link, result));
	return result;
}

int textlcd_link_read(struct textlcd_link *link, const u8 *reg)
{
	int result = textlcd_link_lock(link);

	if (result)
		return result;
	result = link->ops->read(link, reg);
	textlcd_link_unlock(link, result);
	return result;
}
EXPORT_SYMBOL_GPL(textlcd_link_read);
