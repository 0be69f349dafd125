/* SPDX-License-Identifier: GPL-2.0 */
/* A display for a test: a node that the driver binds, with the panel model on its lines. */
#ifndef RIG_H
#define RIG_H

#include <linux/textlcd.h>
#include <sys/ioctl.h>

#include "overlay.h"
#include "probe.h"
#include "util.h"

/* Each bay has its own lines: 0-7 data, 8 RS, 9 R/W, 10 E, 11 E2 and 15 the backlight. */
#define RIG_BAYS	8
#define RIG_BAY_LINES	16

#define SLOWEST_OSCILLATOR_HZ 190000

/**
 * struct rig_setup - what to build; all that is zero has a default
 * @panel: the model: 16x2 on four lines, at the slowest oscillator, just powered on
 * @sheet: the model's sheet: "worst"
 * @properties: what to add to or change in a "hit,hd44780u" node that fits @panel
 * @overlay: a file to apply in place of that node, wired as the shipped overlays are
 * @backpack: the lines are those of a PCF8574 that has just been powered on
 * @bay: which lines to use
 */
struct rig_setup {
	struct panel_config panel;
	const char *sheet;
	const char *properties;
	const char *overlay;
	bool backpack;
	unsigned int bay;
};

/**
 * struct rig - a display that is being tested
 * @probe: the model
 * @node: the platform device's name
 * @path: its /dev/lcdN
 * @fd: that, open to read and append
 * @overlay: keeps the node in the tree
 * @expander: likewise the PCF8574's, or -1
 */
struct rig {
	struct probe probe;
	char node[32];
	char path[32];
	int fd;
	int overlay;
	int expander;
};

/* Adds the node and the model, whether or not a driver binds. */
void rig_plug_in(struct rig *rig, const struct rig_setup *setup);

/* Opens the device that the node got, and waits for the panel to start. */
void rig_open(struct rig *rig);

void rig_start(struct rig *rig, const struct rig_setup *setup);
void rig_stop(struct rig *rig);
void rig_unbind(const struct rig *rig);
int rig_bind(const struct rig *rig);

/* Unloads textlcd and loads mainline's driver, or the reverse. Both want /dev/lcd. */
void use_mainline_driver(bool mainline);

/* The path of one of the display's sysfs files. It lasts until the next call. */
const char *rig_sysfs(const struct rig *rig, const char *name);

/* The model as of now. */
struct panel *rig_panel(struct rig *rig);
const char *rig_glass_now(struct rig *rig);

/* The glass once all that is pending has been painted. */
const char *rig_glass(struct rig *rig);

/* Fills every cell with text that depends on @seed, in one write. Returns the glass to expect. */
const char *rig_fill(struct rig *rig, unsigned int seed);
const char *full_screen(char *text, unsigned int cols, unsigned int rows, unsigned int seed);

#define RIG_START(rig, ...) rig_start(rig, &(struct rig_setup){ __VA_ARGS__ })

#endif
