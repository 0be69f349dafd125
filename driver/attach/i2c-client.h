/* SPDX-License-Identifier: GPL-2.0 */
/* An I2C client that does not keep its adapter from being unplugged. */
#ifndef TEXTLCD_I2C_CLIENT_H
#define TEXTLCD_I2C_CLIENT_H

#include <linux/i2c.h>

/* The client's memory lasts until the second call, even if its adapter unregisters it before. */
struct i2c_client *textlcd_i2c_client_add(int bus, const struct i2c_board_info *info);

/* At return the client is unregistered, whoever did that. */
void textlcd_i2c_client_remove(int bus, struct i2c_client *client);

#endif
