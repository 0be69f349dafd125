// SPDX-License-Identifier: GPL-2.0
/* Buses are numbered as they appear. This finds what else tells one from another. */
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "i2c.h"

/* Bridges end their names with where they are now, as in "CP2112 SMBus Bridge on hidraw0". */
char *i2c_lasting_part(const char *name)
{
	static const char *const tails[] = {
		" at bus [0-9]* device [0-9]*", " bus [0-9]* device [0-9]*", " on hidraw[0-9]*",
	};
	char *part = text_of("%s", name);

	for (char *end = part; *end; end++)
		for (size_t i = 0; i < ARRAY_SIZE(tails); i++)
			if (!fnmatch(tails[i], end, 0))
				return text_of("%.*s", (int)(end - part), part);
	return part;
}

/* The name of a mux's channel has its parent's number in it, and so has the mux's. */
static const char *bus_step(int bus)
{
	const char *mux = root_link(I2C_BUS "/mux_device", bus);
	unsigned int channel, address;

	if (!mux || sscanf(i2c_bus_name(bus), "i2c-%*d-mux (chan_id %u)", &channel) != 1)
		return i2c_lasting_part(i2c_bus_name(bus));
	if (sscanf(mux, "%*u-%x", &address) == 1)
		mux = text_of("mux@%02x", address);
	return text_of("%s/%u", mux, channel);
}

/* One directory on the way to a bus, without what the kernel counts up; or NULL. */
static const char *lasting_step(const char *directory)
{
	static const char *const counted[] = {
		"usb[0-9]*", "[0-9]*-[0-9]*", "????:????:????.????", "*.auto", "card[0-9]*",
	};
	int bus, end = 0;

	if (sscanf(directory, "i2c-%d%n", &bus, &end) == 1 && !directory[end])
		return bus_step(bus);
	if (!fnmatch("[0-9]*-[0-9]*:[0-9]*.[0-9]*", directory, 0))
		return text_of("usb%s", strchr(directory, '-'));
	for (size_t i = 0; i < ARRAY_SIZE(counted); i++)
		if (!fnmatch(counted[i], directory, 0))
			return NULL;
	return directory;
}

/* Such as "/pci0000:00/0000:00:14.0/usb-2.3:1.0/CP2112 SMBus Bridge" */
char *i2c_bus_place(int bus)
{
	char *rest = strstr(root_real_path(I2C_BUS, bus), "/sys/devices/"), *place = "";

	if (rest)
		rest += strlen("/sys/devices/");
	for (const char *directory; (directory = strsep(&rest, "/"));)
		if (lasting_step(directory))
			place = text_of("%s/%s", place, lasting_step(directory));
	return place;
}

char *i2c_tree_path(int bus)
{
	char *node = root_real_path(I2C_BUS "/of_node", bus);

	return *node ? node + strlen(root_real_path(DEVICE_TREE)) : NULL;
}

bool i2c_number_lasts(int bus)
{
	const char *alias = root_line(DEVICE_TREE "/aliases/i2c%d", bus);

	return *alias && i2c_bus_is_at(bus, alias);
}

/* A name lets an adapter move to another port. A board's buses may share theirs. */
char *i2c_lasting_name(int bus)
{
	char *name = i2c_lasting_part(i2c_bus_name(bus)), *place = i2c_bus_place(bus);
	bool by_name = i2c_bus_is_external(bus) && !root_has(I2C_BUS "/mux_device", bus) &&
		       name[strspn(name, "0123456789")];
	bool by_place = *place;

	for (int other = i2c_next_bus(-1); other >= 0; other = i2c_next_bus(other)) {
		if (other == bus)
			continue;
		by_name &= !!strncasecmp(i2c_bus_name(other), name, strlen(name));
		by_place &= !!strcmp(i2c_bus_place(other), place);
	}
	if (by_name)
		return name;
	return by_place ? place : NULL;
}
