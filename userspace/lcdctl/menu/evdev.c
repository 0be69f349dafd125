// SPDX-License-Identifier: GPL-2.0
/* Buttons and rotary encoders, as gpio-keys, rotary-encoder and the plate report them. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libevdev/libevdev.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "keys.h"

static const struct {
	unsigned int code;
	struct key key;
} bindings[] = {
	{ KEY_UP, { ACTION_MOVE, -1 } }, { KEY_DOWN, { ACTION_MOVE, 1 } },
	{ KEY_ENTER, { ACTION_CHOOSE } }, { KEY_KPENTER, { ACTION_CHOOSE } },
	{ KEY_SELECT, { ACTION_CHOOSE } }, { KEY_OK, { ACTION_CHOOSE } },
	{ KEY_RIGHT, { ACTION_CHOOSE } }, { KEY_LEFT, { ACTION_CANCEL } },
	{ KEY_ESC, { ACTION_CANCEL } }, { KEY_BACK, { ACTION_CANCEL } },
};

static bool is_knob(const struct libevdev *evdev)
{
	return !libevdev_has_event_type(evdev, EV_KEY) &&
	       !libevdev_has_property(evdev, INPUT_PROP_ACCELEROMETER) &&
	       (libevdev_has_event_type(evdev, EV_REL) || libevdev_has_event_type(evdev, EV_ABS));
}

static bool has_menu_key(const struct libevdev *evdev)
{
	for (size_t i = 0; i < ARRAY_SIZE(bindings); i++)
		if (libevdev_has_event_code(evdev, EV_KEY, bindings[i].code))
			return true;
	return false;
}

/* A keyboard or a mouse is someone else's, unless the user names it. */
static bool is_on_the_board(const struct libevdev *evdev)
{
	return !strcmp(libevdev_get_name(evdev), "textlcd keys") ||
	       (libevdev_get_id_bustype(evdev) == BUS_HOST &&
		!libevdev_has_event_code(evdev, EV_KEY, KEY_A));
}

/* Returns 0 or minus an errno. */
static int open_device(struct key_device *device, const char *path)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC), error;

	if (fd < 0)
		return -errno;
	*device = (struct key_device){ .path = path };
	error = libevdev_new_from_fd(fd, &device->evdev);
	if (error) {
		close(fd);
		return error;
	}
	for (unsigned int axis = ABS_MAX + 1; axis--;)
		if (libevdev_has_event_code(device->evdev, EV_ABS, axis))
			device->position = libevdev_get_event_value(device->evdev, EV_ABS, axis);
	return 0;
}

static unsigned int open_named(struct key_device *devices, const char *paths)
{
	char *rest = allocated(strdup(paths));
	unsigned int count = 0;

	for (const char *path; (path = strsep(&rest, ",")); count++) {
		int error;

		if (count == MAX_KEY_DEVICES)
			die_usage("--keys takes at most %u devices", MAX_KEY_DEVICES);
		error = open_device(&devices[count], path);
		if (error == -EACCES)
			die("no permission to read %s; join the group input", path);
		if (error)
			die("cannot read keys from %s: %s", path,
			    error == -ENOTTY ? "it is no input device" : strerror(-error));
		if (!is_knob(devices[count].evdev) && !has_menu_key(devices[count].evdev))
			die("%s has no knob, and none of the keys that 'man lcdctl' lists", path);
	}
	return count;
}

static unsigned int open_board(struct key_device *devices)
{
	unsigned int count = 0;
	glob_t found;

	if (glob("/dev/input/event*", 0, NULL, &found))
		return 0;
	for (size_t i = 0; i < found.gl_pathc && count < MAX_KEY_DEVICES; i++) {
		struct libevdev *evdev;

		if (open_device(&devices[count], found.gl_pathv[i]))
			continue;
		evdev = devices[count].evdev;
		if (is_on_the_board(evdev) && (is_knob(evdev) || has_menu_key(evdev))) {
			count++;
		} else {
			close(libevdev_get_fd(evdev));
			libevdev_free(evdev);
		}
	}
	return count;
}

/* They are grabbed, or Enter would reach the console too. */
unsigned int key_devices_open(struct key_device devices[MAX_KEY_DEVICES], const char *paths)
{
	unsigned int count = paths ? open_named(devices, paths) : open_board(devices);

	for (unsigned int i = 0; i < count; i++)
		if (libevdev_grab(devices[i].evdev, LIBEVDEV_GRAB))
			die("another program, perhaps a menu, has taken the keys of %s",
			    devices[i].path);
	return count;
}

int key_device_fd(const struct key_device *device)
{
	return libevdev_get_fd(device->evdev);
}

/* A knob that rolls over has gone the shorter way. */
static int steps_to(struct key_device *device, const struct input_event *event)
{
	int range = libevdev_get_abs_maximum(device->evdev, event->code) -
		    libevdev_get_abs_minimum(device->evdev, event->code);
	int steps = event->value - device->position;

	device->position = event->value;
	if (range > 2 && abs(steps) > range / 2)
		return steps > 0 ? -1 : 1;
	return steps;
}

static struct key key_for(struct key_device *device, const struct input_event *event)
{
	if (event->type == EV_REL && is_knob(device->evdev))
		return (struct key){ ACTION_MOVE, event->value };
	if (event->type == EV_ABS && is_knob(device->evdev))
		return (struct key){ ACTION_MOVE, steps_to(device, event) };
	if (event->type != EV_KEY || !event->value)
		return (struct key){};

	/* Only a move repeats, so a key that is held does not choose in the next menu too. */
	for (size_t i = 0; i < ARRAY_SIZE(bindings); i++)
		if (bindings[i].code == event->code && (event->value == 1 || bindings[i].key.steps))
			return bindings[i].key;
	return (struct key){};
}

/* The next key that means something, or none once all have been read. */
struct key key_device_read(struct key_device *device)
{
	for (;;) {
		struct input_event event;
		int status = libevdev_next_event(device->evdev, LIBEVDEV_READ_FLAG_NORMAL, &event);
		struct key key;

		if (status == -EAGAIN)
			return (struct key){};
		if (status < 0)
			die("cannot read keys from %s: %s", device->path, strerror(-status));
		key = key_for(device, &event);
		if (key.action)
			return key;
	}
}
