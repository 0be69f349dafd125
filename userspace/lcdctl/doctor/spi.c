// SPDX-License-Identifier: GPL-2.0
/* A display's node on an SPI bus gets no device if something else has its chip select. */
#include <string.h>

#include "doctor.h"

/* Returns true if it reported the node. */
static bool check_chip_select(const char *bus, const char *node)
{
	const char *device = text_of("/sys/bus/spi/devices/%s.%u", bus, read_cell(node, "reg"));

	if (!root_has("%s/display-width-chars", node) ||
	    root_grep(text_of("%s/status", node), "^disabled") ||
	    !strcmp(root_link("%s/of_node", device) ?: "", file_name(node)))
		return false;

	if (root_has("%s", device)) {
		report_problem("%s has the chip select %s, which %s needs",
			       root_link("%s/driver", device) ?: "another device",
			       file_name(device), file_name(node));
		report_fix("remove the other overlay or node, or move the display and give cs=");
	} else {
		report_problem("%s has no chip select %u, which %s needs", bus,
			       read_cell(node, "reg"), file_name(node));
		report_fix("give cs=0 or cs=1; spi0-1cs in config.txt leaves only the first");
	}
	return true;
}

bool check_chip_selects(void)
{
	bool found = false;

	for (char **bus = root_glob("/sys/class/spi_master/*"); *bus; bus++)
		for (char **node = root_glob("%s/of_node/*@*", *bus); *node; node++)
			found |= check_chip_select(file_name(*bus), *node);
	return found;
}
