// SPDX-License-Identifier: GPL-2.0
/* Asks for each key in turn, and takes whatever device and code then answers. */
#include <errno.h>
#include <libevdev/libevdev.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>

#include "../root.h"
#include "../settings/store.h"
#include "keys.h"

#define MOST_DEVICES	64

/* A contact may bounce for this long, and a knob go on turning. */
#define SETTLE_MS	300

struct learner {
	struct key_device devices[MOST_DEVICES];
	struct pollfd watch[MOST_DEVICES];
	unsigned int count;
	const char *keymap;
};

struct heard {
	const char *device;
	unsigned int type, code;
	int steps;
};

/* A keyboard is not grabbed, so that Ctrl-C on it still works. */
static void open_all(struct learner *learner)
{
	for (char **path = root_glob("/dev/input/event*"); *path; path++) {
		struct key_device *device = &learner->devices[learner->count];

		if (learner->count == MOST_DEVICES || key_device_open(device, *path))
			continue;
		if (!libevdev_has_event_code(device->evdev, EV_KEY, KEY_A) &&
		    libevdev_grab(device->evdev, LIBEVDEV_GRAB))
			printf("Another program has taken %s.\n", libevdev_get_name(device->evdev));
		learner->watch[learner->count++] = (struct pollfd){ key_device_fd(device), POLLIN };
	}
	if (!learner->count)
		die("there is no input device; a button needs an overlay such as gpio-key");
}

static bool is_modifier(unsigned int code)
{
	return code == KEY_LEFTCTRL || code == KEY_RIGHTCTRL || code == KEY_LEFTALT ||
	       code == KEY_RIGHTALT || code == KEY_LEFTSHIFT || code == KEY_RIGHTSHIFT;
}

/* A mouse that is nudged, or a stick that drifts, is not an answer. */
static bool is_knob_axis(const struct libevdev *evdev, const struct input_event *event)
{
	unsigned int axes = 0;

	if (event->type == EV_REL &&
	    (event->code == REL_WHEEL || event->code == REL_HWHEEL || event->code == REL_DIAL))
		return true;
	for (unsigned int axis = 0; axis <= ABS_MAX; axis++)
		axes += libevdev_has_event_code(evdev, EV_REL, axis) +
			libevdev_has_event_code(evdev, EV_ABS, axis);
	return (event->type == EV_REL || event->type == EV_ABS) && axes == 1;
}

static bool is_answer(struct key_device *device, const struct input_event *event,
		      struct heard *heard)
{
	bool is_keyboard = libevdev_has_event_code(device->evdev, EV_KEY, KEY_A);

	*heard = (struct heard){ libevdev_get_name(device->evdev), event->type, event->code };
	if (event->type == EV_KEY)
		return event->value == 1 && !(is_keyboard && is_modifier(event->code));
	if (is_knob_axis(device->evdev, event))
		heard->steps = key_device_steps(device, event->type, event->code, event->value);
	return heard->steps;
}

/* Returns false once all has been read. A device that has gone is not watched any more. */
static bool hear(struct key_device *device, struct pollfd *watch, struct heard *heard)
{
	for (;;) {
		struct input_event event;
		int status = libevdev_next_event(device->evdev, LIBEVDEV_READ_FLAG_NORMAL, &event);

		if (status < 0 && status != -EAGAIN)
			watch->fd = -1;
		if (status < 0)
			return false;
		if (is_answer(device, &event, heard) && *heard->device)
			return true;
	}
}

/* Returns false at @end_ms. */
static bool hear_any(struct learner *learner, long long end_ms, struct heard *heard)
{
	for (long long left; (left = end_ms - now_ms()) > 0;) {
		for (unsigned int i = 0; i < learner->count; i++)
			if (hear(&learner->devices[i], &learner->watch[i], heard))
				return true;
		poll(learner->watch, learner->count, left);
	}
	return false;
}

static bool is_known(const struct learner *learner, const struct heard *heard)
{
	return heard->type == EV_KEY &&
	       strstr(learner->keymap, text_of(" %u %s\n", heard->code, heard->device));
}

/* A key that has been given already skips this one. */
static void learn_one(struct learner *learner, unsigned int key, int timeout_ms)
{
	long long end_ms = now_ms() + timeout_ms;
	struct heard heard;

	while (hear_any(learner, end_ms, &heard) && !is_known(learner, &heard)) {
		if (key == TEXTLCD_KEY_KNOB ? !heard.steps : heard.steps)
			continue;
		learner->keymap = text_of("%s%s %u %s\n", learner->keymap,
					  heard.steps < 0 ? KNOB_REVERSED : textlcd_key_name(key),
					  heard.code, heard.device);
		printf("%s of %s\n", libevdev_event_code_get_name(heard.type, heard.code) ?:
		       text_of("code %u", heard.code), printable(heard.device));
		return;
	}
	puts("skipped");
}

const char *learn_keymap(struct textlcd *window, int timeout_ms)
{
	static const unsigned int order[] = {
		TEXTLCD_KEY_SELECT, TEXTLCD_KEY_UP, TEXTLCD_KEY_DOWN, TEXTLCD_KEY_LEFT,
		TEXTLCD_KEY_RIGHT, TEXTLCD_KEY_BACK, TEXTLCD_KEY_KNOB,
	};
	static struct learner learner = { .keymap = "" };

	open_all(&learner);
	printf("To skip a key that you do not have, press select again, or wait %g s.\n",
	       timeout_ms / 1000.0);
	for (size_t i = 0; i < ARRAY_SIZE(order); i++) {
		const char *request = order[i] == TEXTLCD_KEY_KNOB ? "Turn clockwise" :
				      text_of("Press %s", textlcd_key_name(order[i]));
		struct heard ignored;

		for (long long end_ms = now_ms() + SETTLE_MS; hear_any(&learner, end_ms, &ignored);)
			;
		printf("%s: ", request);
		fflush(stdout);
		textlcd_scroll_at(window, 0, 0, 0, TEXTLCD_ALIGN_LEFT, request);
		learn_one(&learner, order[i], timeout_ms);
	}
	return learner.keymap;
}
