/* SPDX-License-Identifier: GPL-2.0 */
/* The checks of lcdctl doctor, and how they report. */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include <stdint.h>

#include "../wiring.h"

#define DRIVER_DIR	"/sys/bus/platform/drivers/textlcd"

/* Eight data lines, RS, R/W, two E lines and the backlight. */
#define MAX_PINS 13

struct pin {
	const char *name;	/* such as "D4" */
	char *controller;	/* the directory of its GPIO controller's node, or NULL */
	char *chip;		/* such as "gpiochip0"; NULL if that has not appeared */
	unsigned int offset;
	bool active_low;
};

enum node_bus { NODE_ON_GPIO, NODE_ON_I2C, NODE_ON_SPI };

/* A display that the device tree describes or that was attached, whether or not it works. */
struct node {
	char *name;		/* of its device */
	char *directory;	/* of that device */
	char *driver;		/* NULL if none is bound */
	char *display;		/* such as "lcd0", or NULL */
	enum node_bus bus;
	struct pin pins[MAX_PINS];
	unsigned int pin_count;
};

/* findings.c */
void report_ok(const char *format, ...) __printf(1, 2);
void report_note(const char *format, ...) __printf(1, 2);
void report_doubt(const char *format, ...) __printf(1, 2);
void report_problem(const char *format, ...) __printf(1, 2);
void report_fix(const char *format, ...) __printf(1, 2);
bool found_problems(void);
bool found_doubts(void);

/* tree.c */
uint32_t read_cell(const char *directory, const char *property);
struct node *find_nodes(unsigned int *count);

bool check_module(void);
void check_overlay(void);
void check_node(const struct node *node, bool module_loaded, bool scan);
void check_plain_files(void);
void check_saved_files(void);
void check_device(const char *name);
void check_display(const char *name);

void check_i2c_node(const struct node *node, bool scan);
bool check_lost_nodes(void);
bool check_chip_selects(void);

/* These return true if they reported why the node has no driver. */
bool check_backpack(const struct node *node, bool scan);
bool check_pins(const struct node *node);

void raise_pins(const struct node *node);

#endif
