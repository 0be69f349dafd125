// SPDX-License-Identifier: GPL-2.0
/* The display that is attached for the time being, to ask the user what it shows. */
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <textlcd.h>

#include "setup.h"

/* Slower than any known panel, so that only the wiring can be wrong. */
#define TRIAL_HZ 50000

static char *former, *trial;
static struct config former_config;
static unsigned int tries;
static struct textlcd *lcd;

/* A window with the same text, since a service may put a page on any new display. */
static struct textlcd *cover;

static void end_trial(void)
{
	char *attachment = trial;

	trial = NULL;
	textlcd_close(cover);
	textlcd_close(lcd);
	cover = NULL;
	lcd = NULL;
	if (attachment)
		attachment_remove(attachment);
}

static void undo(void)
{
	end_trial();
	if (former)
		attachment_set_live(former, true);
	former = NULL;
	former_config.overlay = NO_OVERLAY;
}

/* As at the start of the program */
void trial_undo(void)
{
	undo();
	tries = 0;
}

/* A display that is attached at @site already is set aside. */
void trial_make_way(const struct site *site)
{
	const char *saved = saved_find(site->name);
	static bool registered;

	undo();
	if (!registered && atexit(undo))
		die("out of memory");
	registered = true;
	former = attachment_at(site);
	if (former ? !attachment_config(&former_config, former) :
		     !saved || saved_load(&former_config, saved))
		former_config.overlay = NO_OVERLAY;
	if (former)
		attachment_set_live(former, false);
}

const struct config *trial_former_config(void)
{
	return former_config.overlay ? &former_config : NULL;
}

struct textlcd *trial_start_for_real(const struct config *config)
{
	const struct textlcd_window on_top = { .priority = INT_MAX };
	const char *error;
	struct site site;
	char *display;

	end_trial();
	site_require(&site, config);
	error = attachment_create(&trial, &display, config, &site);
	if (error)
		die("%s", error);

	lcd = textlcd_open(display, 0);
	cover = textlcd_open(display, 0);
	if (!lcd || !cover || textlcd_set_window(cover, &on_top))
		die("cannot open /dev/%s: %s", display, strerror(errno));
	return lcd;
}

/* Slowly, and with a light that stays on */
struct textlcd *trial_start(const struct config *config)
{
	struct config cautious = *config;

	if (!config->values[P_CLOCK] || atoi(config->values[P_CLOCK]) > TRIAL_HZ)
		cautious.values[P_CLOCK] = text_of("%u", TRIAL_HZ);
	cautious.values[P_IDLE_MS] = NULL;
	return trial_start_for_real(&cautious);
}

void trial_show(unsigned int row, const char *text)
{
	if (textlcd_write_at(lcd, 0, row, 0, TEXTLCD_ALIGN_LEFT, text) ||
	    textlcd_write_at(cover, 0, row, 0, TEXTLCD_ALIGN_LEFT, text) || textlcd_sync(lcd))
		die("cannot write to the display: %s; check its wires", strerror(errno));
}

/* Each try has its own number, since a panel keeps the text of one that worked. */
bool trial_can_be_read(const struct config *config, struct textlcd **opened)
{
	const char *text = text_of("Hello %u", ++tries);

	*opened = trial_start(config);
	trial_show(0, text);
	return ask_yes(text_of("Does the display say \"%s\"?", text), false);
}

/* Returns the display's path. */
const char *trial_keep(void)
{
	if (former)
		attachment_remove(former);
	former = NULL;
	trial = NULL;
	return textlcd_path(lcd);
}
