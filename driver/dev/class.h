/* SPDX-License-Identifier: GPL-2.0 */
/* The names under which users find a display: /dev/lcdN and sysfs. */
#ifndef TEXTLCD_CLASS_H
#define TEXTLCD_CLASS_H

#include "../display.h"

extern const struct attribute_group textlcd_wiring_group;
extern const struct attribute_group *textlcd_groups[];

int textlcd_class_init(void);
void textlcd_class_exit(void);
struct textlcd_display *devm_textlcd_class_alloc(struct device *parent);
int devm_textlcd_class_add(struct textlcd_display *display);

#endif
