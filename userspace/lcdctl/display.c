// SPDX-License-Identifier: GPL-2.0
/* Opens the display that the user means, and puts its errors into words. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"

static __noreturn void explain_open_failure(const char *name, int error)
{
	const char *shown = name ?: "the display";

	if (error == ECONNREFUSED || error == ETIMEDOUT)
		die("%s is not a virtual display, or is full or stopped", shown);
	if (error == ENOENT && textlcd_next(-1) < 0)
		die("there is no display; 'lcdctl doctor' finds out why");
	if (error == ENOENT && name)
		die("there is no display '%s'; 'lcdctl list' names those there are", name);
	if (error == ENOTUNIQ)
		die("several displays have the label '%s'; use a number from 'lcdctl list'", name);
	if (error == ENOTTY)
		die("%s is not a textlcd device; try 'lcdctl list' or 'lcdctl doctor'", shown);
	if (error == EACCES)
		die("no permission to open %s; join the group gpio, or see 'lcdctl doctor'", shown);
	die("cannot open %s: %s; try 'lcdctl doctor'", shown, strerror(error));
}

void display_open(struct display *display, const struct args *args, unsigned int flags)
{
	display->lcd = textlcd_open(args->option[OPT_DEVICE], flags);
	if (!display->lcd)
		explain_open_failure(args->option[OPT_DEVICE], errno);
	display->path = textlcd_path(display->lcd);
	display->writable = flags != TEXTLCD_OPEN_READ_ONLY;
	display_check(display, textlcd_get_info(display->lcd, &display->info));
	display_check(display, textlcd_get_geometry(display->lcd, &display->geometry));
}

/* Takes what a library call returned. */
void display_check(const struct display *display, int result)
{
	if (result >= 0)
		return;
	if (errno == ENODEV)
		die("%s has gone: its driver was unbound", display->path);
	if (errno == EIO)
		die("the lines of %s cannot be driven; check the wires, then 'lcdctl doctor'",
		    display->path);
	if (errno == ENOSPC)
		die("%s has all the windows or scrolling text that it can take", display->path);
	if (errno == ENOTTY)
		die("the driver of %s is older than this lcdctl; reboot to load the new one",
		    display->path);
	die("%s: %s", display->path, strerror(errno));
}

/* The edits between on and off show as one frame. */
void display_hold(const struct display *display, bool on)
{
	display_check(display, textlcd_set_mode(display->lcd, TEXTLCD_MODE_HOLD,
						on ? TEXTLCD_MODE_HOLD : 0));
}

size_t display_bytes_that_fit(const struct display *display, const char *text, unsigned int width)
{
	size_t fitted;

	/* After an upgrade, the module of before stays loaded until the next boot. */
	if (textlcd_measure(display->lcd, text, width, &fitted) >= 0)
		return fitted;
	if (errno != ENOTTY)
		display_check(display, -1);
	return strlen(text);
}

/* Success means that the panel has it. Returns the exit status. */
int display_close(struct display *display)
{
	if (display->writable)
		display_check(display, textlcd_sync(display->lcd));
	textlcd_close(display->lcd);
	return EXIT_SUCCESS;
}
