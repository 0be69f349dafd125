/* SPDX-License-Identifier: GPL-2.0 */
/* The names under which users find a display: /dev/lcdN, /dev/lcd and sysfs. */
#ifndef TEXTLCD_CLASS_H
#define TEXTLCD_CLASS_H

#include "display.h"

extern const struct attribute_group *textlcd_groups[];

int textlcd_class_init(void);
void textlcd_class_exit(void);
struct textlcd *devm_textlcd_alloc(struct device *parent);
int devm_textlcd_register(struct textlcd *lcd);

#endif
