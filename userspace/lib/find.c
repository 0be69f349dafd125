// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * Finds displays in sysfs, which needs neither udev nor access to the devices.
 * A container may have no sysfs, or only some of the devices that are in it.
 */
#include <dirent.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "internal.h"

#define CLASS_DIR "/sys/class/textlcd"

/* N, for "N" or "lcdN"; else -1. */
static int parse_number(const char *name)
{
	size_t digits;

	if (!strncmp(name, "lcd", 3))
		name += 3;
	digits = strspn(name, "0123456789");
	return digits && digits <= 9 && !name[digits] ? atoi(name) : -1;
}

static bool has_device(int number)
{
	struct stat status;
	char path[32];

	snprintf(path, sizeof(path), "/dev/lcd%d", number);
	return !stat(path, &status) && S_ISCHR(status.st_mode);
}

int textlcd_next(int after)
{
	DIR *class = opendir(CLASS_DIR), *dir = class ?: opendir("/dev");
	struct dirent *entry;
	int next = -1;

	if (!dir)
		return -1;
	while ((entry = readdir(dir))) {
		int number = parse_number(entry->d_name);

		if (number >= 0 && number > after && (next < 0 || number < next) &&
		    (class || has_device(number)))
			next = number;
	}
	closedir(dir);
	return next < 0 ? fail_with(ENOENT) : next;
}

static bool has_label(int number, const char *wanted)
{
	char path[sizeof(CLASS_DIR) + 32], label[NAME_MAX + 2];
	size_t length;
	FILE *file;

	snprintf(path, sizeof(path), CLASS_DIR "/lcd%d/label", number);
	file = fopen(path, "re");
	if (!file)
		return false;
	length = fread(label, 1, sizeof(label), file);
	fclose(file);
	return length == strlen(wanted) + 1 && !memcmp(label, wanted, length - 1);
}

static int find_label(const char *label)
{
	int found = -1;

	for (int number = textlcd_next(-1); number >= 0; number = textlcd_next(number)) {
		if (!has_label(number, label))
			continue;
		if (found >= 0)
			return fail_with(ENOTUNIQ);
		found = number;
	}
	return found < 0 ? fail_with(ENOENT) : found;
}

static int find_first(void)
{
	for (int number = textlcd_next(-1); number >= 0; number = textlcd_next(number))
		if (has_device(number))
			return number;
	return textlcd_next(-1);
}

int find_display(const char *name)
{
	int number;

	if (!name || !*name)
		return find_first();
	number = parse_number(name);
	return number >= 0 ? number : find_label(name);
}
