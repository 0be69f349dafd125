// SPDX-License-Identifier: GPL-2.0
/* Has the driver taken a display's node, and if not, why? */
#include <string.h>

#include "doctor.h"

/* What the kernel gives as the reason, which may be ""; NULL if the probe is not deferred. */
static const char *find_deferral(const struct node *node)
{
	size_t size, length = strlen(node->name);
	char *rest = root_read(&size, "/sys/kernel/debug/devices_deferred"), *line;

	while ((line = strsep(&rest, "\n")))
		if (!strncmp(line, node->name, length) && strchr("\t", line[length]))
			return line + length + strspn(line + length, "\t");

	/* Only root may read that list. */
	for (unsigned int i = 0; i < node->pin_count; i++)
		if (!node->pins[i].chip)
			return text_of("the GPIO controller of %s is missing", node->pins[i].name);
	return root_grep(text_of("%s/waiting_for_supplier", node->directory), "^1") ? "" : NULL;
}

static void explain_unbound(const struct node *node)
{
	const char *reason = find_deferral(node);

	if (reason) {
		report_problem("the probe of %s is deferred%s%s", node->name, *reason ? ": " : "",
			       reason);
		report_fix("enable the GPIO chip, supply, backlight or PWM that it waits for");
	} else {
		report_problem("the driver has refused %s, or was unbound from it", node->name);
		report_fix("sudo dmesg | grep textlcd, which names the property at fault");
	}
}

void check_node(const struct node *node, bool module_loaded, bool scan)
{
	static const char *const buses[] = { [NODE_ON_I2C] = "i2c", [NODE_ON_SPI] = "spi" };
	const char *bus = buses[node->bus], *ours = bus ? text_of("textlcd-%s", bus) : "textlcd";

	if (node->driver && strcmp(node->driver, ours)) {
		report_problem("the driver %s has taken %s", node->driver, node->name);
		report_fix("sudo modprobe -r %s textlcd && sudo modprobe textlcd", node->driver);
		report_note("to make that last, use dtoverlay=textlcd or dtoverlay=textlcd-i2c");
	} else if (node->driver) {
		report_ok("%s is %s", node->name, node->display ?: "bound");
		check_pins(node);
		if (node->bus == NODE_ON_I2C)
			check_i2c_node(node, scan);
	} else if (bus && module_loaded && !root_has("/sys/bus/%s/drivers/%s", bus, ours)) {
		report_problem("%s needs the module %s, which is not loaded", node->name, ours);
		report_fix("sudo modprobe %s", ours);
	} else {
		report_ok("the device tree describes %s", node->name);
		if (!check_backpack(node, scan) && !check_pins(node) && module_loaded)
			explain_unbound(node);
	}
}
