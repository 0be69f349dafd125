/* SPDX-License-Identifier: GPL-2.0 */
/* The machine's I2C buses, and looking for a backpack on one. */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include "root.h"

#define I2C_BUS "/sys/bus/i2c/devices/i2c-%d"

/* Matches the compatible of any display on I2C. */
extern const char *const i2c_display_pattern;

/* The next higher number, or -1. */
int i2c_next_bus(int after);

char *i2c_bus_name(int bus);
bool i2c_bus_is_at(int bus, const char *tree_path);

/* On USB, or the simulator's: no part of the machine itself is on it. */
bool i2c_bus_is_external(int bus);

/* The one that dtoverlay=textlcd-i2c would use, or -1. */
int i2c_header_bus(void);

/* The speed that its driver always sets, or 0. */
unsigned int i2c_fixed_hz(int bus);

/* i2c-place.c: what is the same after a reboot or a replug */
char *i2c_lasting_part(const char *name);
char *i2c_bus_place(int bus);
bool i2c_number_lasts(int bus);

/* Its node, or NULL. */
char *i2c_tree_path(int bus);

/* For one with no node: its name or its place, or NULL if another bus has both the same. */
char *i2c_lasting_name(int bus);

/* The driver that has this address, or NULL. */
char *i2c_holder(int bus, unsigned int address);

/* The next one that a backpack can have, or 0. */
unsigned int i2c_next_address(unsigned int after);

/* An ST7032, ST7036 or AiP31068 may be there, which a read can hang. */
bool i2c_may_be_write_only(unsigned int address);

enum i2c_answer {
	I2C_SILENT,
	I2C_ANSWERS,
	I2C_CANNOT_ASK,		/* this adapter would have to read, or to write a byte */
};

/* @fd is an open /dev/i2c-N. This writes no byte, and so changes no port. */
enum i2c_answer i2c_look(int fd, unsigned int address, bool may_read);

/* One driver for the CH341 never reports that nothing answered. */
bool i2c_everything_answers(int fd);

/* For where that cannot ask. It sets every pin of a PCF8574A high, so the user must agree. */
bool i2c_takes_a_byte(int fd, unsigned int address);

/* The compatible of the expander that answers there. This disturbs its panel. */
const char *i2c_identify(int fd, unsigned int address);

#endif
