/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's I2C calls, on the fake clock and with a model on the bus. */
#ifndef FAKE_I2C_H
#define FAKE_I2C_H

#include <linux/i2c.h>

#define SMBUS_BYTES	(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA)

struct lcd_model_backpack;
struct lcd_model_module;

struct i2c_adapter_quirks {
	u16 max_write_len;
};

/**
 * struct i2c_adapter - a bus; all may be zero
 * @name: as its driver calls it
 * @quirks: the limit that it declares, and keeps to
 * @functionality: its I2C_FUNC_* bits, if it is an SMBus
 * @hz: its speed, or 100 kHz
 * @noise: one byte in this many is refused
 * @seed: chooses which
 * @failing_byte: that byte is refused, counted from 1 in @bytes
 * @dead: every byte is refused
 * @bytes: counts the bytes written, addresses included
 * @reads: counts the bytes read
 * @longest_ns: the time of the longest message
 * @backpack: what is on it
 * @module: or else this
 */
struct i2c_adapter {
	char name[48];
	const struct i2c_adapter_quirks *quirks;
	u32 functionality;
	u32 hz;
	unsigned int noise;
	unsigned int seed;
	unsigned int failing_byte;
	bool dead;
	unsigned int bytes;
	unsigned int reads;
	u64 longest_ns;
	struct lcd_model_backpack *backpack;
	struct lcd_model_module *module;
};

struct device {
};

struct i2c_client {
	struct i2c_adapter *adapter;
	struct device dev;
};

#define to_i2c_client(device) container_of(device, struct i2c_client, dev)

static inline bool strstarts(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

static inline struct i2c_adapter *i2c_parent_is_i2c_adapter(const struct i2c_adapter *adapter)
{
	return NULL;
}

bool i2c_check_functionality(const struct i2c_adapter *adapter, u32 functionality);
int i2c_master_send(const struct i2c_client *client, const char *bytes, int count);
int i2c_smbus_write_byte(const struct i2c_client *client, u8 byte);
int i2c_smbus_write_byte_data(const struct i2c_client *client, u8 command, u8 byte);
int i2c_smbus_write_i2c_block_data(const struct i2c_client *client, u8 command, u8 length,
				   const u8 *bytes);
int i2c_smbus_read_byte(const struct i2c_client *client);
int i2c_smbus_read_byte_data(const struct i2c_client *client, u8 command);

#endif
