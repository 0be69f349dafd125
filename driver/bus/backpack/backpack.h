/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the backpack bus share. A backpack is an expander on a panel's pins. */
#ifndef TEXTLCD_BACKPACK_H
#define TEXTLCD_BACKPACK_H

#include <linux/mutex.h>

#include "../../hw/bus.h"
#include "stream.h"

enum textlcd_signal {
	BACKPACK_E2,		/* of the lower half of a 40x4 */
	BACKPACK_RS,
	BACKPACK_RW,
	BACKPACK_E,
	BACKPACK_D4,
	BACKPACK_D5,
	BACKPACK_D6,
	BACKPACK_D7,
	BACKPACK_LIGHT,		/* the red one, if there are three */
	BACKPACK_GREEN,
	BACKPACK_BLUE,
	BACKPACK_SIGNALS
};

#define BACKPACK_NO_PIN	(-1)

enum {
#define EXPANDER(name, ...) TEXTLCD_##name,
#include "../../catalogue/expanders.h"
#include "../../catalogue/spi-expanders.h"
#undef EXPANDER
};

struct textlcd_expander {
	u8 ports;		/* of eight pins each */
	bool has_registers;
};

struct textlcd_pin_map {
	const char *name;
	const struct textlcd_expander *expander;
	s8 pins[BACKPACK_SIGNALS];
	bool light_active_low;
};

enum textlcd_port_state {
	TEXTLCD_PORT_COLD,	/* it may have been without power */
	TEXTLCD_PORT_KNOWN,
	TEXTLCD_PORT_LOST,	/* a transfer has failed */
};

/**
 * struct textlcd_backpack - a panel behind an expander
 * @bus: as the core sees it
 * @map: its wiring
 * @timing: the minima to keep
 * @link: the way to the expander
 * @stream: the states of the port that the panel is on
 * @registers: keeps the keys from being read while the registers are set up
 * @fell: when E last fell, on the stream's clock
 * @ready: when each controller is idle again, likewise
 * @port_state: whether @stream has the port's real state
 * @port: which one the panel is on
 * @nibbles: the state of that port for each value of D4 to D7
 * @outputs: a bit for each pin that is driven
 * @keys: a bit for each pin that has a key
 * @rest: the level of each pin that is not on the panel's bus
 */
struct textlcd_backpack {
	struct textlcd_bus bus;
	struct textlcd_pin_map map;
	struct textlcd_bus_timing timing;
	struct textlcd_link link;
	struct textlcd_stream stream;
	struct mutex registers; /* see above */
	ktime_t fell;
	ktime_t ready[TEXTLCD_MAX_CONTROLLERS];
	enum textlcd_port_state port_state;
	u8 port;
	u8 nibbles[16];
	u16 outputs;
	u16 keys;
	u16 rest;
};

/* Its bit among all of the expander's pins, or 0 if it has no pin. */
static inline u16 textlcd_signal_pin(const struct textlcd_backpack *backpack,
				     enum textlcd_signal signal)
{
	int pin = backpack->map.pins[signal];

	return pin == BACKPACK_NO_PIN ? 0 : BIT(pin);
}

/* The part of @pins that is on the panel's port. */
static inline u8 textlcd_on_port(const struct textlcd_backpack *backpack, u16 pins)
{
	return pins >> 8 * backpack->port;
}

static inline u8 textlcd_signal_bit(const struct textlcd_backpack *backpack,
				    enum textlcd_signal signal)
{
	return textlcd_on_port(backpack, textlcd_signal_pin(backpack, signal));
}

static inline u8 textlcd_address_bits(const struct textlcd_backpack *backpack)
{
	return textlcd_signal_bit(backpack, BACKPACK_RS) |
	       textlcd_signal_bit(backpack, BACKPACK_RW);
}

/* Those of Adafruit's plate, or else of the PiFace. They start at pin 0. */
#define BACKPACK_PLATE_KEYS	5
#define BACKPACK_PIFACE_KEYS	8

/* maps.c */
extern const struct textlcd_expander textlcd_expanders[];
extern const struct textlcd_pin_map textlcd_pin_maps[];
unsigned int textlcd_expander_key_count(const struct textlcd_expander *expander);

/* probe.c */
int textlcd_backpack_probe(const struct textlcd_link *link,
			   const struct textlcd_expander *expander);

/* ops.c. The map, the timing and the link are in place. */
void textlcd_backpack_init(struct textlcd_backpack *backpack);

/* keys.c */
int devm_textlcd_keys_add(struct textlcd_backpack *backpack);

/* expander.c */
void textlcd_expander_init(struct textlcd_backpack *backpack);
int textlcd_expander_set_up(struct textlcd_backpack *backpack);
int textlcd_expander_set_other_port(struct textlcd_backpack *backpack);
int textlcd_expander_release_data(struct textlcd_backpack *backpack, bool release);
int textlcd_expander_read_port(struct textlcd_backpack *backpack);
int textlcd_expander_read_keys(struct textlcd_backpack *backpack, u8 before);

#endif
