// SPDX-License-Identifier: GPL-2.0
/* The readers that may wait for a disk or a chip, and so run in a child process. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <time.h>
#include <unistd.h>

#include "source.h"

/* A disk that is not mounted must not show the one beneath it. The percentage is df's. */
enum state read_disk(struct source *source, struct reading *reading)
{
	const char *path = *source->argument ? source->argument : "/";
	struct stat place, root;
	struct statvfs disk;
	double used, unused;

	if (stat(path, &place) || stat("/", &root) || statvfs(path, &disk))
		return errno == ENOENT ? STATE_MISSING : STATE_FAILED;
	if (!disk.f_blocks || (place.st_dev == root.st_dev && place.st_ino != root.st_ino))
		return STATE_MISSING;

	used = disk.f_blocks - disk.f_bfree;
	unused = disk.f_bavail;
	reading->numbers[0] = used ? 100 - (int)(100 * unused / (used + unused)) : 0;
	reading->numbers[1] = used * disk.f_frsize;
	reading->numbers[2] = unused * disk.f_frsize;
	reading->numbers[3] = (double)disk.f_blocks * disk.f_frsize;
	return STATE_GOOD;
}

static bool file_says(const char *directory, const char *file, const char *wanted)
{
	char text[64];

	return read_small_file(text, sizeof(text), "%s/%s", directory, file) &&
	       !strcasecmp(text, wanted);
}

static bool is_called(const char *directory, const char *file, const char *name)
{
	return !*name || !strcasecmp(strrchr(directory, '/') + 1, name) ||
	       file_says(directory, file, name);
}

/* The memory is left to the end of the process. */
static char **matches(const char *pattern)
{
	static char *none[1];
	glob_t found;

	return glob(pattern, 0, NULL, &found) ? none : found.gl_pathv;
}

static enum state read_sensor(const char *pattern, const char *name_file, const char *name,
			      const char *value_file, struct reading *reading)
{
	enum state state = STATE_MISSING;
	char text[32];

	for (char **directory = matches(pattern); *directory; directory++) {
		if (!is_called(*directory, name_file, name))
			continue;
		state = STATE_FAILED;
		if (!read_small_file(text, sizeof(text), "%s/%s", *directory, value_file))
			continue;
		reading->numbers[0] = atof(text) / 1000;
		reading->numbers[1] = reading->numbers[0] * 1.8 + 32;
		return STATE_GOOD;
	}
	return state;
}

static enum state read_hwmon(const char *name, struct reading *reading)
{
	return read_sensor("/sys/class/hwmon/*", "name", name, "temp1_input", reading);
}

/* With no name it is the processor's. On a PC, the first thermal zone is often something else. */
enum state read_temperature(struct source *source, struct reading *reading)
{
	const char *name = source->argument;
	enum state state = *name ? read_hwmon(name, reading) : read_hwmon("coretemp", reading);

	if (state == STATE_MISSING && !*name)
		state = read_hwmon("k10temp", reading);
	if (state == STATE_MISSING)
		state = read_sensor("/sys/class/thermal/thermal_zone*", "type", name, "temp",
				    reading);
	return state;
}

/* With no name, that of a mouse or a headset does not count. */
enum state read_battery(struct source *source, struct reading *reading)
{
	char text[32];

	for (char **supply = matches("/sys/class/power_supply/*"); *supply; supply++) {
		if (!file_says(*supply, "type", "Battery") || file_says(*supply, "present", "0") ||
		    !is_called(*supply, "model_name", source->argument) ||
		    (!*source->argument && file_says(*supply, "scope", "Device")))
			continue;
		if (!read_small_file(text, sizeof(text), "%s/capacity", *supply))
			return STATE_FAILED;
		reading->numbers[0] = atof(text);
		if (!read_small_file(reading->text, sizeof(reading->text), "%s/status", *supply))
			snprintf(reading->text, sizeof(reading->text), "Unknown");
		return STATE_GOOD;
	}
	return STATE_MISSING;
}

enum state read_file(struct source *source, struct reading *reading)
{
	int fd = open(source->argument, O_RDONLY | O_NOCTTY);
	struct stat status;
	char bytes[4096];
	ssize_t length;

	if (fd < 0)
		return errno == ENOENT ? STATE_MISSING : STATE_FAILED;
	length = read(fd, bytes, sizeof(bytes));
	if (length < 0 || fstat(fd, &status))
		return STATE_FAILED;
	if (source->stale_ms > 0 && source->stale_ms < (time(NULL) - status.st_mtime) * 1000LL)
		return STATE_STALE;
	return reading_from_bytes(reading, bytes, length);
}
