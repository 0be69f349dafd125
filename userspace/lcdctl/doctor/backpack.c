// SPDX-License-Identifier: GPL-2.0
/*
 * A backpack that is not where it is said to be. The kernel has already tried
 * that address, so sysfs tells that much. Finding the right one takes the bus.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../i2c.h"
#include "doctor.h"

static void advise_on(unsigned int address, unsigned int wanted, bool keeps_trying)
{
	report_note("something answers at 0x%02x", address);
	if (address == wanted && keeps_trying)
		report_fix("check for a loose wire, since it answers only at times");
	else if (address == wanted)
		report_fix("sudo reboot, since it was not there when the driver looked");
	else if (address == 0x3c || address == 0x3e)
		report_note("a Grove LCD or an OLED there has no backpack; give product=NAME");
	if (address != wanted)
		report_fix("use 'dtoverlay=textlcd-i2c,addr=0x%02x', or 'sudo lcdctl setup'",
			   address);
}

static void scan_bus(unsigned int bus, unsigned int wanted, bool keeps_trying)
{
	int fd = open(root_path("/dev/i2c-%u", bus), O_RDONLY | O_CLOEXEC);
	bool found = false, passed_over = false;

	if (fd < 0) {
		report_note("cannot scan /dev/i2c-%u: %s", bus, strerror(errno));
		report_fix("sudo modprobe i2c-dev && sudo lcdctl doctor --scan");
		return;
	}
	if (i2c_everything_answers(fd)) {
		report_note("this adapter reports an answer from every address");
		report_fix("sudo lcdctl setup, and try 0x27 and then 0x3f");
		close(fd);
		return;
	}
	for (unsigned int at = i2c_next_address(0); at; at = i2c_next_address(at)) {
		const char *holder = i2c_holder(bus, at);
		enum i2c_answer answer = i2c_look(fd, at, !i2c_may_be_write_only(at));

		if (holder && at != wanted) {
			report_note("the driver %s holds 0x%02x, so that was not tried", holder,
				    at);
			report_fix("if the backpack is there, remove what gives it to that driver");
			found = true;
		} else if (answer == I2C_ANSWERS) {
			advise_on(at, wanted, keeps_trying);
			found = true;
		}
		passed_over |= answer == I2C_CANNOT_ASK;
	}
	close(fd);
	if (!found && passed_over) {
		report_note("nothing answers, but this adapter cannot safely try 0x3c to 0x3f");
		report_fix("sudo lcdctl setup, which asks before it writes there");
	} else if (!found) {
		report_note("nothing answers at any address that a display can have");
		report_fix("check the display's power, and that SDA and SCL are not swapped");
	}
}

static void explain_silence(unsigned int bus, unsigned int address, bool scan, bool keeps_trying)
{
	report_problem("nothing answered at 0x%02x on I2C bus %u", address, bus);
	if (scan) {
		scan_bus(bus, address, keeps_trying);
		return;
	}
	report_note("most backpacks that are not there are at 0x%02x",
		    address == 0x27 ? 0x3f : 0x27);
	report_fix("sudo lcdctl doctor --scan, which uses the bus to find it");
}

/* The kernel makes no device of a node whose address another has taken. */
bool check_lost_nodes(void)
{
	bool found = false;

	for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus)) {
		for (char **node = root_glob("/sys/bus/i2c/devices/i2c-%d/of_node/*@*", bus); *node;
		     node++) {
			unsigned int address = read_cell(*node, "reg");
			const char *device = text_of("/sys/bus/i2c/devices/%d-%04x", bus, address);

			if (!root_grep(text_of("%s/compatible", *node),
				       text_of("%s|pc[af]8574", i2c_display_pattern)) ||
			    !root_has("%s", device) ||
			    !strcmp(root_link("%s/of_node", device) ?: "", file_name(*node)))
				continue;
			report_problem("%s holds 0x%02x on I2C bus %d, which %s needs",
				       i2c_holder(bus, address) ?: root_line("%s/name", device),
				       address, bus, file_name(*node));
			report_fix("remove the other overlay, or change the backpack's address");
			found = true;
		}
	}
	return found;
}

void check_i2c_node(const struct node *node, bool scan)
{
	const char *counters = text_of(CLASS_DIR "/%s", node->display ?: "");
	unsigned int bus, address;

	if (!node->display || sscanf(node->name, "%u-%x", &bus, &address) != 2)
		return;
	if (!strcmp(root_line("%s/transfers", counters), "0") &&
	    strtoul(root_line("%s/bus_errors", counters), NULL, 10))
		explain_silence(bus, address, scan, true);
}

/* For a display on an expander's GPIO lines. */
bool check_backpack(const struct node *node, bool scan)
{
	const struct pin *pin = &node->pins[0];
	unsigned int bus, address;

	if (!node->pin_count || pin->chip || !pin->controller ||
	    !root_grep(text_of("%s/compatible", pin->controller), "pc[af]8574") ||
	    sscanf(pin->controller, "/sys/bus/i2c/devices/%u-%x", &bus, &address) != 2)
		return false;

	if (root_has("/sys/bus/i2c/drivers/pcf857x")) {
		explain_silence(bus, address, scan, false);
	} else {
		report_problem("the backpack's own driver, gpio-pcf857x, is not loaded");
		report_fix("sudo modprobe gpio-pcf857x; 'sudo lcdctl setup' needs no such driver");
	}
	return true;
}
