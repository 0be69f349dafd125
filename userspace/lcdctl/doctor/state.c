// SPDX-License-Identifier: GPL-2.0
/* A display that is there: do its lines work, and has a program left it looking blank? */
#include <stdlib.h>
#include <string.h>

#include "../display.h"
#include "doctor.h"

static const char *attribute(const char *name, const char *file)
{
	return root_line(CLASS_DIR "/%s/%s", name, file);
}

static bool never_answered(const char *name)
{
	return !strcmp(root_link(CLASS_DIR "/%s/device/driver", name) ?: "", "textlcd-i2c") &&
	       !strcmp(attribute(name, "transfers"), "0");
}

/* A spare pin of a PCF8574 is high. */
static bool may_leave_rw_high(const char *name)
{
	return !strcmp(wiring_of(name, "kind"), "backpack") && !*wiring_of(name, "rw") &&
	       !*wiring_of(name, "e2") && strstr(attribute(name, "device/name"), "pcf8574");
}

static void check_lines(const char *name)
{
	const char *errors = attribute(name, "bus_errors"), *chip = lost_gpiochip(name);

	if (chip) {
		report_problem("%s has lines on %s, which has been unplugged", name, chip);
		report_fix("plug it in, and if the display is saved: sudo lcdctl attach --saved");
	} else if (strtoul(errors, NULL, 10) && !never_answered(name)) {
		/* Errors with no transfer at all have been explained with its node. */
		report_problem("%s has had %s bus errors", name, errors);
		report_fix("check the wires and the power of its backpack or expander");
	} else if (strtoul(attribute(name, "light_errors"), NULL, 10) && !never_answered(name)) {
		report_problem("the backlight or the contrast of %s cannot be set", name);
		report_fix("check product, which names the light's chip; see 'sudo dmesg'");
	}
	if (may_leave_rw_high(name))
		report_doubt("no pin is named for R/W of %s; unless that is grounded, give pin_rw",
			     name);
	if (!strcmp(attribute(name, "repair_interval_ms"), "0"))
		report_doubt("repairs of %s are off, so a loss of power needs 'lcdctl reset'",
			     name);
}

static void check_light(struct textlcd *lcd, const char *path, const struct textlcd_frame *frame)
{
	struct textlcd_color color;
	unsigned int level;

	if (textlcd_get_brightness(lcd, &level))
		return;
	if (!level) {
		report_problem("a program has switched the backlight of %s off", path);
		report_fix("lcdctl -d %s backlight on", path);
	} else if (!textlcd_get_color(lcd, &color) && !color.red && !color.green && !color.blue) {
		report_problem("a program has made the backlight of %s black", path);
		report_fix("lcdctl -d %s color white", path);
	} else if (!frame->brightness) {
		report_doubt("%s is dark because it is idle; see 'lcdctl backlight --idle'",
			     path);
	}
}

static bool is_blank(const struct textlcd_frame *frame)
{
	for (unsigned int cell = 0; cell < frame->geometry.cols * frame->geometry.rows; cell++)
		if (frame->codes[cell] != ' ')
			return false;
	return true;
}

static void check_text(struct textlcd *lcd, const char *path, const struct textlcd_frame *frame)
{
	unsigned int modes;
	int shift;

	if (!textlcd_get_mode(lcd, &modes) && !(modes & TEXTLCD_MODE_DISPLAY)) {
		report_problem("a program has switched %s off, so it shows no text", path);
		report_fix("printf '\\033[LD' > %s", path);
	} else if (is_blank(frame) && !textlcd_get_shift(lcd, &shift) && shift) {
		report_problem("a program has shifted the text of %s out of view", path);
		report_fix("lcdctl -d %s clear", path);
	} else if (is_blank(frame)) {
		report_note("%s has no text to show; try: echo Hello > %s", path, path);
	}
}

static void check_windows(struct textlcd *lcd, const char *path, const struct textlcd_frame *frame)
{
	struct textlcd_stack_entry entries[TEXTLCD_MAX_WINDOWS];
	int count = textlcd_list_windows(lcd, entries);

	for (int i = 0; i < count; i++) {
		const struct textlcd_window *window = &entries[i].window;
		bool whole = !window->col && window->width >= frame->geometry.cols &&
			     !window->row && window->height >= frame->geometry.rows;

		if (entries[i].state & TEXTLCD_STATE_IN_VIEW)
			report_doubt("%s covers %s of %s, and so hides what echo writes there",
				     window_program(&entries[i]) ?: "another user's program",
				     whole ? "all" : "part", path);
	}
}

/* What a program has set stays so. A user who may not read the display is told elsewhere. */
static void check_settings(const char *path)
{
	struct textlcd *lcd = textlcd_open(root_path("%s", path), TEXTLCD_OPEN_READ_ONLY);
	struct textlcd_frame frame;
	unsigned int contrast;

	if (lcd && !textlcd_get_frame(lcd, &frame)) {
		check_text(lcd, path, &frame);
		check_windows(lcd, path, &frame);
		check_light(lcd, path, &frame);
	}
	if (lcd && !textlcd_get_contrast(lcd, &contrast) &&
	    (!contrast || contrast == TEXTLCD_LEVEL_MAX))
		report_doubt("the contrast of %s is at the end of its range; see 'lcdctl contrast'",
			     path);
	textlcd_close(lcd);
}

void check_display(const char *name)
{
	report_ok("%s is set up as a %s with ROM %s", name, attribute(name, "geometry"),
		  attribute(name, "rom"));
	check_lines(name);
	check_settings(text_of("/dev/%s", name));
	check_device(name);
}
