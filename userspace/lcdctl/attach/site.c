// SPDX-License-Identifier: GPL-2.0
/* Finds the I2C bus or the GPIO chip that a config means, on this machine and at this moment. */
#include <stdlib.h>
#include <string.h>

#include "../i2c.h"
#include "../wiring.h"
#include "attach.h"

static bool is_number(const char *text)
{
	return !text[strspn(text, "0123456789")];
}

/* The number that bus= gives, or -1. */
int site_bus_number(const struct config *config)
{
	const char *wanted = config->values[P_BUS] ?: "";

	if (!strncasecmp(wanted, "i2c-", 4))
		wanted += 4;
	return *wanted && is_number(wanted) ? atoi(wanted) : -1;
}

/* A saved name may have the number of a USB device in it, which @loosely leaves out. */
static bool bus_matches(int bus, const struct config *config, bool loosely)
{
	const char *wanted = config->values[P_BUS];

	if (config->values[P_I2C_PATH])
		return i2c_bus_is_at(bus, config->values[P_I2C_PATH]);
	if (!wanted)
		return i2c_header_bus() >= 0 ? bus == i2c_header_bus() : i2c_bus_is_external(bus);
	if (site_bus_number(config) >= 0)
		return bus == site_bus_number(config);
	if (*wanted == '/')
		return !strcmp(i2c_bus_place(bus), wanted);
	if (loosely)
		wanted = i2c_lasting_part(wanted);
	return !strncasecmp(i2c_bus_name(bus), wanted, strlen(wanted));
}

static unsigned int match_buses(struct site *site, const struct config *config, bool loosely)
{
	unsigned int matches = 0;

	for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus)) {
		if (bus_matches(bus, config, loosely)) {
			site->bus = bus;
			matches++;
		}
	}
	return matches;
}

static const char *find_bus(struct site *site, const struct config *config)
{
	const char *wanted = config->values[P_BUS] ?: config->values[P_I2C_PATH], *list = "";
	unsigned int matches = match_buses(site, config, false) ?: match_buses(site, config, true);

	if (matches == 1)
		return NULL;

	for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus))
		list = text_of("%s\n  bus=%d is %s", list, bus, i2c_bus_name(bus));
	site->bus = -1;
	if (!*list)
		return "there is no I2C bus; on a Raspberry Pi, 'sudo lcdctl setup' switches it on";
	if (!wanted)
		return text_of("say which I2C bus it is on:%s", list);
	return text_of("%s '%s':%s", matches ? "several I2C buses match" : "there is no I2C bus",
		       wanted, list);
}

const char *site_find(struct site *site, const struct config *config)
{
	const char *error;

	*site = (struct site){ .bus = -1 };
	if (config->overlay == ON_GPIO)
		return gpiochip_find(site, config->values[P_GPIOCHIP],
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

/* Where @display is, however it was made. @config gets only the parameters that say so. */
bool site_of_display(struct site *site, struct config *config, const char *display)
{
	char *place = wiring_of(display, "i2c");

	*config = (struct config){ .overlay = *place ? ON_I2C : ON_GPIO };
	if (*place) {
		config->values[P_BUS] = strsep(&place, "-");
		config->values[P_ADDR] = text_of("0x%02lx", strtoul(place ?: "", NULL, 16));
	} else {
		place = wiring_of(display, "e");
		place += *place == '!';
		config->values[P_GPIOCHIP] = strsep(&place, ":");
		config->values[P_PIN_EN] = place;
	}
	return place && !site_find(site, config);
}

/* Gives @config a name for its bus or chip that outlasts a reboot. */
void site_make_lasting(struct config *config, const struct site *site)
{
	const char *number = text_of("%d", site->bus), *name;

	if (config->overlay == ON_GPIO) {
		config->values[P_GPIOCHIP] = site->gpiochip;
		return;
	}
	if (config->values[P_I2C_PATH])
		return;

	if (i2c_number_lasts(site->bus)) {
		config->values[P_BUS] = number;
	} else if (i2c_tree_path(site->bus)) {
		config->values[P_BUS] = NULL;
		config->values[P_I2C_PATH] = i2c_tree_path(site->bus);
	} else {
		name = i2c_lasting_name(site->bus);
		config->values[P_BUS] = name ?: number;
	}
}
