// SPDX-License-Identifier: GPL-2.0
/* Finds the I2C bus or the GPIO chip that a config means, on this machine and at this moment. */
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../i2c.h"
#include "attach.h"

static bool is_number(const char *text)
{
	return !text[strspn(text, "0123456789")];
}

static bool bus_matches(int bus, const struct config *config)
{
	const char *wanted = config->values[P_BUS];

	if (config->values[P_I2C_PATH])
		return i2c_bus_is_at(bus, config->values[P_I2C_PATH]);
	if (!wanted)
		return i2c_header_bus() >= 0 ? bus == i2c_header_bus() : i2c_bus_is_external(bus);
	if (!strncasecmp(wanted, "i2c-", 4) && wanted[4] && is_number(wanted + 4))
		wanted += 4;
	if (is_number(wanted))
		return bus == atoi(wanted);
	return !strncasecmp(i2c_bus_name(bus), wanted, strlen(wanted));
}

static const char *find_bus(struct site *site, const struct config *config)
{
	const char *wanted = config->values[P_BUS] ?: config->values[P_I2C_PATH], *list = "";
	unsigned int matches = 0;

	for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus)) {
		list = text_of("%s\n  bus=%d is %s", list, bus, i2c_bus_name(bus));
		if (bus_matches(bus, config)) {
			site->bus = bus;
			matches++;
		}
	}
	if (matches == 1)
		return NULL;

	site->bus = -1;
	if (!*list)
		return "there is no I2C bus; on a Raspberry Pi, 'sudo lcdctl setup' switches it on";
	if (!wanted)
		return text_of("say which I2C bus it is on:%s", list);
	return text_of("%s '%s':%s", matches ? "several I2C buses match" : "there is no I2C bus",
		       wanted, list);
}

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

/* By default it is the header of a Raspberry Pi, or else the only chip. */
static const char *find_gpiochip(struct site *site, const char *wanted, const char *enable)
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
		if (matches) {
			site->gpiochip = label;
			site->name = text_of("%s:%s", name, enable);
			return NULL;
		}
		list = text_of("%s\n  gpiochip=%s is %s", list, label, name);
	}
	if (!*list)
		return "there is no GPIO chip";
	if (!wanted)
		return text_of("say which GPIO chip it is on:%s", list);
	return text_of("there is no GPIO chip '%s':%s", wanted, list);
}

const char *site_find(struct site *site, const struct config *config)
{
	const char *error;

	*site = (struct site){ .bus = -1 };
	if (config->overlay == ON_GPIO)
		return find_gpiochip(site, config->values[P_GPIOCHIP],
				     config_value(config, P_PIN_EN));

	error = find_bus(site, config);
	site->name = text_of("%d-%04lx", site->bus, strtoul(config_value(config, P_ADDR), NULL, 0));
	return error;
}

void site_require(struct site *site, const struct config *config)
{
	const char *error = site_find(site, config);

	if (error)
		die("%s", error);
}
