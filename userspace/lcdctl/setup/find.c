// SPDX-License-Identifier: GPL-2.0
/* Finds the bus and the address of a display. No bus is touched before the user has agreed. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../i2c.h"
#include "setup.h"

#define BUS_APPEARS_MS 3000

static void add_to_config_txt(const char *boot)
{
	const char *path = text_of("%s/config.txt", boot);
	FILE *file = fopen(root_path("%s", path), "ae");

	if (!file || fputs("\n[all]\ndtparam=i2c_arm=on\n", file) < 0 || fclose(file))
		die("cannot add dtparam=i2c_arm=on to %s: %s", path, strerror(errno));
	printf("Added dtparam=i2c_arm=on to %s.\n", path);
}

static void switch_header_bus_on(void)
{
	const char *boot = root_boot_directory();

	if (!boot || !ask_yes("The I2C bus of this Raspberry Pi is off. Switch it on?", true))
		return;
	add_to_config_txt(boot);
	if (run_program((const char *[]){ "dtparam", "i2c_arm=on", NULL }))
		for (unsigned int ms = 0; ms < BUS_APPEARS_MS && i2c_header_bus() < 0; ms += 100)
			usleep(100 * 1000);
	if (i2c_header_bus() < 0)
		die("the bus will be on after a reboot; run 'sudo lcdctl setup' again then");
}

/* A PC's own buses have its memory modules and monitors on them, and a Pi's others its cameras. */
static bool is_offered(int bus)
{
	if (i2c_bus_is_external(bus) || bus == i2c_header_bus())
		return true;
	return !root_is_raspberry_pi() && root_has("/sys/bus/i2c/devices/i2c-%d/of_node", bus);
}

static bool is_taken(const struct site *site, unsigned int address)
{
	const char *holder = i2c_holder(site->bus, address);

	if (!root_has("/sys/bus/i2c/devices/%s", site->name))
		return false;
	if (root_grep(text_of("/sys/bus/i2c/devices/%s/of_node/compatible", site->name),
		      i2c_display_pattern))
		printf("0x%02x belongs to a display in the device tree. To set that one up here,\n"
		       "take dtoverlay=textlcd-i2c out of config.txt, and reboot.\n", address);
	else
		printf("0x%02x is taken, by %s.\n", address,
		       holder ? text_of("the driver %s", holder) : "a device with no driver");
	return true;
}

/* Sets the product, if the user names one. */
static bool user_agrees(struct config *config, const struct site *site, unsigned int address)
{
	bool attached = attachment_at(site);

	if (!attached)
		printf("Something answers at 0x%02x.\n", address);
	else if (!ask_yes(text_of("A display is attached at 0x%02x. Set it up again?", address),
			  true))
		return false;

	if (config->values[P_PRODUCT])
		return attached || ask_yes("Is that the display?", true);
	if (!i2c_may_be_write_only(address))
		return attached || ask_yes("Is that the backpack?", true);

	puts("A backpack is a small board behind the display, with a contrast screw.\n"
	     "Grove, Waveshare and OLED modules have none.");
	return ask_yes("Is that the backpack?", address != 0x3c && address != 0x3e) ||
	       choose_product(config, address);
}

/* *@may_write is negative until the user has been asked. */
static bool answers(const struct config *config, int fd, unsigned int address, int *may_write)
{
	bool may_read = !i2c_may_be_write_only(address) && !config->values[P_PRODUCT];
	enum i2c_answer answer = i2c_look(fd, address, may_read);
	const char *where = config->values[P_ADDR] ?: "0x3c to 0x3f";

	if (answer != I2C_CANNOT_ASK)
		return answer == I2C_ANSWERS;
	if (*may_write < 0) {
		printf("This adapter can try %s only by writing there. A relay board or the like\n"
		       "at such an address would have all its outputs set high.\n", where);
		*may_write = ask_yes(text_of("Write to %s?", where), false);
	}
	return *may_write && i2c_takes_a_byte(fd, address);
}

static void ask_for_address(struct config *config)
{
	const char *error;

	puts("This adapter reports an answer from every address. Most backpacks are at 0x27 or\n"
	     "0x3f, most Grove and Waveshare modules at 0x3e, and OLEDs at 0x3c.");
	while ((error = config_set(config, "addr",
				   ask("Which address has it?", config_value(config, P_ADDR)), "")))
		ask_again(error);
}

/* It stays open until the next call, since a question may never return. -1 only closes it. */
static int open_bus(int bus)
{
	static int fd = -1;

	close(fd);
	fd = -1;
	if (bus < 0)
		return fd;
	if (!root_has("/dev/i2c-%d", bus))
		run_program((const char *[]){ "modprobe", "i2c-dev", NULL });
	fd = open(root_path("/dev/i2c-%d", bus), O_RDWR | O_CLOEXEC);
	if (fd < 0)
		die("cannot open /dev/i2c-%d: %s", bus, strerror(errno));
	return fd;
}

static const char *chip_at(const struct config *config, int fd, unsigned int address)
{
	if (config->values[P_PRODUCT])
		return config_compatible(config, P_PRODUCT);
	if (config->values[P_BACKPACK])
		return config_compatible(config, P_BACKPACK);
	return i2c_identify(fd, address);
}

static const char *search_bus(struct config *config, int bus)
{
	struct config search = *config, candidate = *config;
	const char *wanted, *chip = NULL;
	int fd, may_write = -1;
	unsigned int address;
	struct site site;

	if (!ask_yes(text_of("Look for it on I2C bus %d, %s?", bus, i2c_bus_name(bus)), true))
		return NULL;
	fd = open_bus(bus);
	if (!search.values[P_ADDR] && i2c_everything_answers(fd))
		ask_for_address(&search);
	wanted = search.values[P_ADDR];
	address = wanted ? strtoul(wanted, NULL, 0) : i2c_next_address(0);

	candidate.values[P_I2C_PATH] = NULL;
	candidate.values[P_BUS] = text_of("%d", bus);
	for (; address && !chip; address = wanted ? 0 : i2c_next_address(address)) {
		candidate.values[P_ADDR] = text_of("0x%02x", address);
		if (site_find(&site, &candidate))
			break;
		if (!wanted && config->values[P_PRODUCT] && !i2c_may_be_write_only(address))
			continue;
		if (!attachment_at(&site) &&
		    (is_taken(&site, address) || !answers(&search, fd, address, &may_write)))
			continue;
		if (!user_agrees(&candidate, &site, address))
			continue;

		trial_make_way(&site);
		*config = candidate;
		chip = chip_at(config, fd, address);
	}
	open_bus(-1);
	return chip;
}

static const char *search_named_bus(struct config *config)
{
	struct site site;

	site_require(&site, config);
	return search_bus(config, site.bus);
}

static const char *search_offered_buses(struct config *config)
{
	const char *chip = NULL;

	if (root_is_raspberry_pi() && i2c_header_bus() < 0)
		switch_header_bus_on();
	for (int bus = i2c_next_bus(-1); bus >= 0 && !chip; bus = i2c_next_bus(bus)) {
		if (is_offered(bus))
			chip = search_bus(config, bus);
		else
			printf("Leaving the internal I2C bus %d alone: %s. 'bus=%d' names it.\n",
			       bus, i2c_bus_name(bus), bus);
	}
	return chip;
}

const char *find_on_i2c(struct config *config)
{
	bool named = config->values[P_BUS] || config->values[P_I2C_PATH];
	const char *chip = named ? search_named_bus(config) : search_offered_buses(config);

	if (!chip && i2c_next_bus(-1) < 0)
		die("there is no I2C bus; plug the adapter in, or switch the board's bus on");
	if (!chip)
		die("found no display; check its power, and that SDA and SCL are not swapped");
	return chip;
}
