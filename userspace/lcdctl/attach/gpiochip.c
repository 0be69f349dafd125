// SPDX-License-Identifier: GPL-2.0
/* Finds the GPIO chip that a config means, and who holds its lines. */
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../wiring.h"
#include "attach.h"

static char *gpiochip_label(const char *path)
{
	int fd = open(root_path("%s", path), O_RDONLY | O_CLOEXEC);
	struct gpiochip_info info = { };

	if (fd < 0)
		return NULL;
	ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &info);
	close(fd);
	return text_of("%.*s", (int)sizeof(info.label), info.label);
}

/* The kernel is given only a label, and takes the first such chip in the order of this file. */
static const char *kernels_choice(const char *label)
{
	size_t size;
	char *rest = root_read(&size, "/sys/kernel/debug/gpio"), *line;

	while ((line = strsep(&rest, "\n"))) {
		const char *name = strsep(&line, ":");

		if (!strncmp(name, "gpiochip", strlen("gpiochip")) &&
		    !strcmp(gpiochip_label(text_of("/dev/%s", name)) ?: "", label))
			return name;
	}
	return NULL;
}

static const char *take_gpiochip(struct site *site, const char *name, const char *label,
				 bool by_label, const char *enable)
{
	const char *taken = name;

	for (char **path = root_glob("/dev/gpiochip*"); *path; path++)
		if (strcmp(file_name(*path), name) && !strcmp(gpiochip_label(*path) ?: "", label))
			taken = kernels_choice(label) ?: by_label ? name : file_name(*path);
	if (strcmp(taken, name) && !by_label)
		return text_of("%s has the same label as %s, '%s', so it needs a device tree",
			       name, taken, label);
	site->gpiochip = label;
	site->chip_name = taken;
	site->name = text_of("%s:%s", taken, enable);
	return NULL;
}

/* By default it is the header of a Raspberry Pi, or else the only chip. */
const char *gpiochip_find(struct site *site, const char *wanted, const char *enable)
{
	char **paths = root_glob("/dev/gpiochip*");
	const char *list = "";

	for (char **path = paths; *path; path++) {
		const char *label = gpiochip_label(*path), *name = file_name(*path);
		bool matches;

		if (!label)
			continue;
		if (wanted)
			matches = !strcasecmp(wanted, label) || !strcasecmp(wanted, name) ||
				  !strcmp(wanted, name + strlen("gpiochip"));
		else
			matches = !paths[1] || !strcmp(label, "pinctrl-rp1") ||
				  !strncmp(label, "pinctrl-bcm2", strlen("pinctrl-bcm2"));
		if (matches)
			return take_gpiochip(site, name, label, !strcasecmp(wanted ?: label, label),
					     enable);
		list = text_of("%s\n  gpiochip=%s is %s", list, label, name);
	}
	if (!*list)
		return "there is no GPIO chip";
	if (!wanted)
		return text_of("say which GPIO chip it is on:%s", list);
	return text_of("there is no GPIO chip '%s':%s", wanted, list);
}

static const char *holder_of(const char *wire, const char *consumer)
{
	for (char **path = root_glob(CLASS_DIR "/*/wiring/*"); *path; path++) {
		const char *line = root_line("%s", *path), *display = *path + strlen(CLASS_DIR "/");

		if (!strcmp(line + (*line == '!'), wire))
			return text_of("/dev/%.*s", (int)strcspn(display, "/"), display);
	}
	return *consumer ? text_of("\"%s\"", consumer) : "the kernel";
}

static const char *why_not_free(const struct site *site, const char *pin)
{
	int fd = open(root_path("/dev/%s", site->chip_name), O_RDONLY | O_CLOEXEC);
	struct gpio_v2_line_info info = { .offset = atoi(pin) };
	int error = ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info) ? errno : 0;

	close(fd);
	if (error == EINVAL)
		return text_of("is not a line of %s", site->gpiochip);
	if (!(info.flags & GPIO_V2_LINE_FLAG_USED))
		return NULL;
	return text_of("is held by %s",
		       holder_of(text_of("%s:%s", site->chip_name, pin), info.consumer));
}

/* Names a GPIO line that the display cannot have, or returns NULL. */
const char *gpiochip_conflict(const struct site *site, const struct config *config)
{
	for (unsigned int id = P_PIN_RS; site->gpiochip && id <= P_PIN_BL; id++) {
		const char *pin = config_value(config, id);
		const char *why = pin ? why_not_free(site, pin) : NULL;

		for (unsigned int other = P_PIN_RS; pin && other < id; other++)
			if (!strcmp(pin, config_value(config, other) ?: ""))
				why = text_of("is %s too", parameters[other].name);
		if (why)
			return text_of("GPIO %s, for %s, %s", pin, parameters[id].name, why);
	}
	return NULL;
}
