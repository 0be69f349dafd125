/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the GPIO bus share. */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

#include <linux/ktime.h>

#include "bus.h"

struct gpio_desc;

/* Up to RS, these are the bits of a command. A 4-bit bus has D4 to D7. */
enum textlcd_pin {
	TEXTLCD_D0,
	TEXTLCD_D4 = 4,
	TEXTLCD_RS = 8,
	TEXTLCD_RW,
	TEXTLCD_E1,
	TEXTLCD_E2,
	TEXTLCD_PINS
};

/**
 * struct textlcd_pins - the lines and their state
 * @lines: by &enum textlcd_pin; NULL if not wired
 * @fast_line: one that is quick to read, or NULL
 * @timing: the minima to keep
 * @fell: when E last fell
 * @tick_ns: the clock's step
 * @error: the first failure; no line moves until it has been cleared
 * @wired: a bit for each of @lines
 * @levels: a bit for each line that is driven high
 * @slow: some line is on an expander, where each call is a transfer
 * @reading: the data lines are inputs
 */
struct textlcd_pins {
	struct gpio_desc *lines[TEXTLCD_PINS];
	struct gpio_desc *fast_line;
	struct textlcd_bus_timing timing;
	ktime_t fell;
	u32 tick_ns;
	int error;
	u16 wired;
	u16 levels;
	bool slow;
	bool reading;
};

/**
 * struct textlcd_gpio - a panel on GPIO lines
 * @bus: as the core sees it
 * @pins: the lines
 * @last: for each controller, when its last command ended and how long it may take
 * @first_poll: when to poll first, in 256ths of the longest time; it adapts
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	struct textlcd_pins pins;
	struct {
		ktime_t sent;
		u32 busy_ns;
	} last[TEXTLCD_MAX_CONTROLLERS];
	u8 first_poll;
};

/* gpio.c */
extern struct platform_driver textlcd_gpio_driver;

/* gpio-ops.c */
void textlcd_gpio_init(struct textlcd_gpio *gpio, const struct textlcd_bus_timing *timing);

/* gpio-pins.c. No controller latches anything before @ready. */
void textlcd_pins_init(struct textlcd_pins *pins, const struct textlcd_bus_timing *timing);
void textlcd_pins_write(struct textlcd_pins *pins, u16 command, ktime_t ready);
u8 textlcd_pins_read(struct textlcd_pins *pins, u16 command, ktime_t ready);
void textlcd_pins_lower(struct textlcd_pins *pins);
int textlcd_pins_finish(struct textlcd_pins *pins);

#endif
