// SPDX-License-Identifier: GPL-2.0
/* Names who holds each pin of a display, and raises the pins for a multimeter. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "doctor.h"
#include "line.h"

static struct line *open_pin(const struct pin *pin)
{
	if (pin->chip)
		return line_open(root_path("/dev/%s", pin->chip), pin->offset);
	errno = ENODEV;
	return NULL;
}

static const char *why_not(int error)
{
	if (error == ELIBACC)
		return "lcdctl was built without libgpiod; install libgpiod-dev and rebuild it";
	return strerror(error);
}

static char *describe(const struct pin *pin, struct line *line)
{
	const char *name = line ? line_name(line) : NULL;

	return text_of("%s is line %u of %s%s", pin->name, pin->offset,
		       pin->chip ?: "a missing chip", name ? text_of(" (%s)", name) : "");
}

/* Returns true if the pin keeps the driver from the node. */
static bool check_pin(const struct node *node, const struct pin *pin)
{
	struct line *line = open_pin(pin);
	int error = errno;
	const char *where = describe(pin, line), *holder;

	if (!line && error == EINVAL) {
		report_problem("%s, which has no such line", where);
		report_fix("give the overlay GPIO numbers, not the numbers of the header's pins");
		return true;
	}
	if (!line) {
		report_note("%s; cannot ask who holds it: %s", where, why_not(error));
		return false;
	}

	holder = line_holder(line);
	if (!holder) {
		report_note("%s, and is free", where);
	} else if (node->driver) {
		report_note("%s, held by \"%s\"", where, holder);
	} else {
		report_problem("%s, held by %s", where,
			       *holder ? text_of("\"%s\"", holder) : "the kernel");
		report_fix("move that wire to a free pin, or turn off what holds it");
	}
	line_close(line);
	return holder && !node->driver;
}

bool check_pins(const struct node *node)
{
	bool blocked = false;

	for (unsigned int i = 0; i < node->pin_count; i++)
		blocked |= check_pin(node, &node->pins[i]);
	return blocked;
}

static bool set_pin(const struct pin *pin, struct line *line, bool active)
{
	if (!line_set(line, active))
		return true;
	report_problem("cannot drive %s: %s", pin->name, strerror(errno));
	return false;
}

static bool raise_pin(const struct pin *pin, struct line *line)
{
	char typed[2];
	bool go_on;

	/* With R/W high and a loose E, a 5 V panel would drive the board's pins. */
	if (!strcmp(pin->name, "RW")) {
		printf("%s. It is never raised, and should read low all along.\n",
		       describe(pin, line));
		return true;
	}
	if (!set_pin(pin, line, true))
		return false;
	printf("%s. It alone is active, and should read %s. Press Enter.\n", describe(pin, line),
	       pin->active_low ? "low" : "high");
	go_on = read_line(typed, sizeof(typed));
	return set_pin(pin, line, false) && go_on;
}

/* Returns how many were taken. */
static unsigned int take_pins(const struct node *node, struct line **lines)
{
	for (unsigned int i = 0; i < node->pin_count; i++) {
		const struct pin *pin = &node->pins[i];

		lines[i] = open_pin(pin);
		if (lines[i] && !line_request(lines[i], pin->active_low))
			continue;
		report_problem("cannot take %s: %s", pin->name, why_not(errno));
		report_fix("see what 'sudo lcdctl doctor' says of that pin");
		if (lines[i])
			line_close(lines[i]);
		return i;
	}
	return node->pin_count;
}

void raise_pins(const struct node *node)
{
	const char *driver = text_of("/sys/bus/platform/drivers/%s", node->driver ?: "");
	struct line *lines[MAX_PINS];
	unsigned int taken;
	int error;

	if (node->bus != NODE_ON_GPIO)
		die("%s is on %s, and has no GPIO pins to raise", node->name,
		    node->bus == NODE_ON_I2C ? "I2C" : "SPI");
	divert_signals();
	error = node->driver ? root_write(text_of("%s/unbind", driver), node->name) : 0;
	if (error)
		die("cannot take %s from its driver: %s; use sudo", node->name, strerror(error));

	taken = take_pins(node, lines);
	for (unsigned int i = 0; taken == node->pin_count && i < taken; i++)
		if (!raise_pin(&node->pins[i], lines[i]))
			break;
	while (taken)
		line_close(lines[--taken]);

	error = node->driver ? root_write(text_of("%s/bind", driver), node->name) : 0;
	if (error) {
		report_problem("cannot give %s back: %s", node->name, strerror(error));
		report_fix("sudo reboot");
	}
}
