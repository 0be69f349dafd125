// SPDX-License-Identifier: GPL-2.0
/* lcdctl restore, which udev runs when a display appears. */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "levels.h"
#include "store.h"

/* One setting that the display refuses does not stop the others. */
static int failed(const struct display *display, const char *what, int error)
{
	if (error)
		warnx("cannot set the %s of %s: %s", what, display->path, strerror(error));
	return !!error;
}

static int errno_of(int result)
{
	return result ? errno : 0;
}

static int run_restore(const struct args *args)
{
	struct display display;
	struct stored stored;
	struct textlcd *lcd;
	const char *error;
	int failures = 0;

	display_open(&display, args, 0);
	lcd = display.lcd;
	error = store_read(&display, &stored);
	if (error)
		die("%s", error);

	if (stored.contrast != NOT_STORED)
		failures += failed(&display, "contrast",
				   errno_of(textlcd_set_contrast(lcd, stored.contrast)));
	if (stored.color != NOT_STORED)
		failures += failed(&display, "color", errno_of(set_rgb(lcd, stored.color)));
	if (stored.brightness != NOT_STORED)
		failures += failed(&display, "brightness",
				   errno_of(textlcd_set_brightness(lcd, stored.brightness)));
	if (stored.dim == NOT_STORED)
		stored.dim = 0;
	if (stored.idle_ms != NOT_STORED)
		failures += failed(&display, "idle time",
				   errno_of(textlcd_set_idle(lcd, stored.idle_ms, stored.dim)));
	if (stored.keymap)
		failures += failed(&display, "keys", store_set_keymap(&display, stored.keymap));

	/* It does not wait for a panel that may not answer, since udev waits for this. */
	textlcd_close(lcd);
	return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command restore_command = {
	.name = "restore",
	.summary = "Set the levels and keys that were saved",
	.example = "sudo lcdctl restore",
	.run = run_restore,
};
