// SPDX-License-Identifier: GPL-2.0
/* Why the device tree describes no display, and whether the saved ones will come back. */
#include <string.h>

#include "../attach/attach.h"
#include "../i2c.h"
#include "doctor.h"

#define OVERLAY_LINE "^[[:blank:]]*dtoverlay=textlcd(-i2c|-spi)?([,:[:blank:]]|$)"

static void explain_unapplied(const char *boot, const char *line)
{
	const char *name = strchr(line, '=') + 1;
	int length = strcspn(name, ",: \t");
	const char *prefix = root_line(DEVICE_TREE "/chosen/os_prefix");
	const char *file;

	if (!root_has("%s/%soverlays", boot, prefix))
		prefix = "";
	file = text_of("%s/%soverlays/%.*s.dtbo", boot, prefix, length, name);
	if (!root_has("%s", file)) {
		report_note("%s/config.txt asks for %s, which is missing", boot, file);
		report_fix("install textlcd again, and reboot");
		return;
	}
	report_note("%s/config.txt has '%s', but it is not in effect", boot, line);
	report_fix("sudo reboot");
	report_note("if you have: put the line under [all]; 'sudo vclog --msg' shows its errors");
}

void check_overlay(void)
{
	const char *boot = root_boot_directory(), *line;

	if (*saved_files()) {
		report_problem("%s is saved, but no display is attached", *saved_files());
		report_fix("sudo lcdctl attach --saved, which says what it lacks");
		return;
	}

	report_problem("%s", boot || root_has(DEVICE_TREE) ?
		       "the device tree describes no display, and none is attached" :
		       "no display is attached");
	if (!boot || !root_grep(text_of("%s/config.txt", boot), OVERLAY_LINE))
		report_fix("sudo lcdctl setup, which needs no reboot; or else:");
	if (!boot && root_has(DEVICE_TREE)) {
		report_fix("add a node with compatible = \"hit,hd44780u\" to the board's tree");
		return;
	}
	if (!boot) {
		report_fix("sudo modprobe textlcd-sim geometry=20x4, for a simulated display");
		return;
	}

	line = root_grep(text_of("%s/config.txt", boot), OVERLAY_LINE);
	if (line) {
		explain_unapplied(boot, line);
		return;
	}
	line = root_grep("/boot/config.txt", OVERLAY_LINE);
	if (line) {
		report_note("/boot/config.txt has '%s', but the firmware does not read it", line);
		report_fix("move the line to %s/config.txt, and reboot", boot);
		return;
	}
	report_fix("add 'dtoverlay=textlcd' to %s/config.txt, and reboot", boot);
	report_note("for a display with an I2C backpack, add 'dtoverlay=textlcd-i2c' instead");
}

void check_saved_files(void)
{
	for (char **path = saved_files(); *path; path++) {
		struct config config;
		const char *error = saved_load(&config, *path);
		int bus = error ? -1 : site_bus_number(&config);

		if (error) {
			report_problem("%s", error);
			report_fix("correct that file, or remove it");
		} else if (bus >= 0 && root_has(I2C_BUS, bus) && !i2c_number_lasts(bus)) {
			report_doubt("%s names bus %d, which can be another after a reboot", *path,
				     bus);
			report_fix("sudo lcdctl attach --save --file %s", *path);
		}
	}
}
