/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the GPIO bus share. */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

#include <linux/ktime.h>

#include "../../hw/bus.h"
#include "../../hw/retry.h"

struct textlcd_pins {
	struct gpio_desc *lines[TEXTLCD_PINS];	/* NULL if not wired */
	struct gpio_desc *fast_line;		/* one that is quick to read, or NULL */
	struct textlcd_bus_timing timing;
	struct textlcd_retry retry;		/* for lines on an expander */
	ktime_t fell;				/* when E last fell */
	ktime_t sampled;			/* when the last read had its high nibble */
	u32 tick_ns;				/* the clock's step */
	int error;				/* no line moves until this is cleared */
	u16 wired;				/* a bit for each line */
	u16 levels;				/* a bit for each that is driven high */
	bool slow;				/* some line is on an expander */
	bool reading;				/* the data lines are inputs */
};

/* How busy one controller is. */
struct textlcd_pace {
	ktime_t sent;				/* when its last command ended */
	u32 busy_ns;				/* how long that may take */
	enum textlcd_wait wait;			/* its kind */
	u32 seen_ns[TEXTLCD_WAITS];		/* how long each kind was seen to take, or 0 */
	unsigned int zeros;			/* polls in a row that made no sense */
};

struct textlcd_gpio {
	struct textlcd_bus bus;
	struct textlcd_pins pins;
	struct textlcd_pace pace[TEXTLCD_MAX_CONTROLLERS];
};

/* probe.c */
extern struct platform_driver textlcd_gpio_driver;

/* ops.c */
void textlcd_gpio_init(struct textlcd_gpio *gpio, const struct textlcd_bus_timing *timing);

/* pins.c. No controller latches anything before @ready. */
void textlcd_pins_init(struct textlcd_pins *pins, const struct textlcd_bus_timing *timing);
void textlcd_pins_write(struct textlcd_pins *pins, u16 command, ktime_t ready);
u8 textlcd_pins_read(struct textlcd_pins *pins, u16 command, ktime_t ready);
void textlcd_pins_lower(struct textlcd_pins *pins);
int textlcd_pins_finish(struct textlcd_pins *pins);

#endif
