/* SPDX-License-Identifier: GPL-2.0 */
/* What textlcd-status and textlcd-lcdproc both need, to run for ever beside a display. */
#ifndef TEXTLCD_DAEMON_H
#define TEXTLCD_DAEMON_H

#include <stddef.h>
#include <textlcd.h>

/* These two exit at an error. The first takes seconds, and returns milliseconds. */
unsigned int parse_period(const char *option, const char *text);

/* From now on, the @signals make the returned file readable. Their list ends with 0. */
int signal_file(const int *signals);

/* As textlcd_open(), but closing it does not wait for a panel that may have stuck. */
struct textlcd *open_without_waiting(const char *name);

/* The first says why @device cannot be used, from errno. Each prints only when that is news. */
void report_absent(const char *device);
void report_present(const struct textlcd *lcd);

/* textlcd_measure(), with no call for ASCII */
static inline int measure_text(struct textlcd *lcd, const char *text, unsigned int width,
			       size_t *fitted)
{
	for (*fitted = 0; (unsigned char)text[*fitted] < 0x80; ++*fitted)
		if (!text[*fitted] || (width && *fitted == width))
			return *fitted;
	return textlcd_measure(lcd, text, width, fitted);
}

#endif
