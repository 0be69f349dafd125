// SPDX-License-Identifier: GPL-2.0
/*
 * A backpack that is not where the overlay says. The kernel has already tried
 * that address, so sysfs tells that much. Finding the right one takes the bus.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor.h"

/* Three jumpers choose among eight addresses, from one of these. */
#define PCF8574_FIRST	0x20
#define PCF8574A_FIRST	0x38
#define JUMPERS		0x07

/* A read leaves a PCF8574's pins alone. An address that a driver owns is not read. */
static bool answers(int fd, unsigned int address)
{
	unsigned char port;

	return !ioctl(fd, I2C_SLAVE, (unsigned long)address) && read(fd, &port, 1) == 1;
}

static void scan_bus(unsigned int bus, unsigned int wanted)
{
	int fd = open(root_path("/dev/i2c-%u", bus), O_RDONLY | O_CLOEXEC);
	bool found = false;

	if (fd < 0) {
		report_note("cannot scan /dev/i2c-%u: %s", bus, strerror(errno));
		report_fix("sudo modprobe i2c-dev && sudo lcdctl doctor --scan");
		return;
	}
	for (unsigned int address = PCF8574_FIRST; address <= PCF8574A_FIRST + JUMPERS; address++) {
		unsigned int first = address & ~JUMPERS;

		if ((first != PCF8574_FIRST && first != PCF8574A_FIRST) || !answers(fd, address))
			continue;
		found = true;
		report_note("something answers at 0x%02x", address);
		if (address == wanted)
			report_fix("sudo reboot, since it was not there when the driver looked");
		else
			report_fix("use 'dtoverlay=textlcd-i2c,addr=0x%02x', and reboot", address);
	}
	close(fd);
	if (!found) {
		report_note("nothing answers at any address that a backpack can have");
		report_fix("check the backpack's power, and that SDA and SCL are not swapped");
	}
}

static void explain_silence(unsigned int bus, unsigned int address, bool scan)
{
	if (!root_has("/sys/bus/i2c/drivers/pcf857x")) {
		report_problem("the backpack's own driver, gpio-pcf857x, is not loaded");
		report_fix("sudo modprobe gpio-pcf857x");
		return;
	}
	report_problem("no backpack answered at 0x%02x on I2C bus %u", address, bus);
	if (scan) {
		scan_bus(bus, address);
		return;
	}
	report_note("most that are not there are at 0x%02x",
		    (address < PCF8574A_FIRST ? PCF8574A_FIRST : PCF8574_FIRST) | JUMPERS);
	report_fix("sudo lcdctl doctor --scan, which reads the bus to find it");
}

bool check_backpack(const struct node *node, bool scan)
{
	const struct pin *pin = &node->pins[0];
	unsigned int bus, address;

	if (!node->pin_count || pin->chip || !pin->controller ||
	    !root_grep(text_of("%s/compatible", pin->controller), "pc[af]8574") ||
	    sscanf(pin->controller, "/sys/bus/i2c/devices/%u-%x", &bus, &address) != 2)
		return false;
	explain_silence(bus, address, scan);
	return true;
}
