/* SPDX-License-Identifier: GPL-2.0 */
/* Makes the device that a device-tree node would have made. */
#ifndef TEXTLCD_ATTACHMENT_H
#define TEXTLCD_ATTACHMENT_H

#include <linux/types.h>

#define TEXTLCD_MAX_PROPERTIES	48
#define TEXTLCD_NO_I2C_BUS	(-1)

enum textlcd_property_type {
	TEXTLCD_FLAG,
	TEXTLCD_NUMBER,
	TEXTLCD_STRING,
	TEXTLCD_GPIOS,		/* the text is "LABEL:OFFSET,...", with a "!" for active low */
};

struct textlcd_property {
	const char *name;
	enum textlcd_property_type type;
	u32 number;
	char text[512];
};

struct textlcd_node {
	const struct textlcd_property *properties[TEXTLCD_MAX_PROPERTIES];
	unsigned int count;
	int i2c_bus;
	u16 i2c_address;
};

struct textlcd_attachment;

/* Fails unless a driver takes the device. Nothing of @node is needed afterwards. */
struct textlcd_attachment *textlcd_attach(const struct textlcd_node *node);
void textlcd_detach(struct textlcd_attachment *attachment);

/* The device's name, or NULL if it has gone with its I2C adapter. */
const char *textlcd_attachment_name(const struct textlcd_attachment *attachment);

#endif
