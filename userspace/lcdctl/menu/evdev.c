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
	unsigned int key;
} bindings[] = {
	{ KEY_UP, TEXTLCD_KEY_UP }, { KEY_DOWN, TEXTLCD_KEY_DOWN },
	{ KEY_ENTER, TEXTLCD_KEY_SELECT }, { KEY_KPENTER, TEXTLCD_KEY_SELECT },
	{ KEY_SELECT, TEXTLCD_KEY_SELECT }, { KEY_OK, TEXTLCD_KEY_SELECT },
	{ KEY_RIGHT, TEXTLCD_KEY_RIGHT }, { KEY_LEFT, TEXTLCD_KEY_LEFT },
	{ KEY_ESC, TEXTLCD_KEY_BACK }, { KEY_BACK, TEXTLCD_KEY_BACK },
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

int key_device_open(struct key_device *device, const char *path)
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
		error = key_device_open(&devices[count], path);
		if (error == -EACCES)
			die("no permission to read %s; join the group input", path);
		if (error)
			die("cannot read keys from %s: %s", path,
			    error == -ENOTTY ? "it is not an input device" : strerror(-error));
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

		if (key_device_open(&devices[count], found.gl_pathv[i]))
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
int key_device_steps(struct key_device *device, unsigned int type, unsigned int axis, int value)
{
	long long range, steps = (long long)value - device->position;

	if (type == EV_REL)
		return value;
	range = (long long)libevdev_get_abs_maximum(device->evdev, axis) -
		libevdev_get_abs_minimum(device->evdev, axis);
	device->position = value;
	if (range > 2 && llabs(steps) > range / 2)
		return steps > 0 ? -1 : 1;
	return steps;
}

static bool key_for(struct key_device *device, const struct input_event *event,
		    struct textlcd_event *key)
{
	*key = (struct textlcd_event){ TEXTLCD_EVENT_KEY };
	if ((event->type == EV_REL || event->type == EV_ABS) && is_knob(device->evdev)) {
		key->key = TEXTLCD_KEY_KNOB;
		key->steps = key_device_steps(device, event->type, event->code, event->value);
		return key->steps;
	}

	for (size_t i = 0; i < ARRAY_SIZE(bindings); i++)
		if (event->type == EV_KEY && event->value && bindings[i].code == event->code)
			key->key = bindings[i].key;
	key->flags = event->value == 2 ? TEXTLCD_EVENT_REPEAT : 0;
	return key->key;
}

/* Gives the next key that means something. Returns false once all have been read. */
bool key_device_read(struct key_device *device, struct textlcd_event *key)
{
	for (;;) {
		struct input_event event;
		int status = libevdev_next_event(device->evdev, LIBEVDEV_READ_FLAG_NORMAL, &event);

		if (status == -EAGAIN)
			return false;
		if (status < 0)
			die("cannot read keys from %s: %s", device->path, strerror(-status));
		if (key_for(device, &event, key))
			return true;
	}
}
