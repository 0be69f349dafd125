// SPDX-License-Identifier: GPL-2.0

#include "sim/model/backpack.h"
#include "sim/model/product.h"

static u32 bit_ns(const struct i2c_adapter *adapter)
{
	return NSEC_PER_SEC / (adapter->hz ?: 100000);
}

bool i2c_check_functionality(const struct i2c_adapter *adapter, u32 functionality)
{
	return !adapter->functionality || (adapter->functionality & functionality) == functionality;
}

static bool is_refused(struct i2c_adapter *adapter)
{
	return ++adapter->bytes == adapter->failing_byte || adapter->dead ||
	       (adapter->noise && rand_r(&adapter->seed) % adapter->noise == 0);
}

static int write_message(struct i2c_adapter *adapter, u32 needs, const u8 *bytes, size_t count)
{
	bool answered = !is_refused(adapter);
	u64 start = board.now;
	size_t taken = 0;

	if (!i2c_check_functionality(adapter, needs) ||
	    (adapter->quirks && count > adapter->quirks->max_write_len))
		return -EOPNOTSUPP;

	while (answered && taken < count && !is_refused(adapter))
		taken++;
	if (adapter->module)
		board.now = lcd_model_module_write(adapter->module, start, bit_ns(adapter), bytes,
						   taken);
	else
		board.now = lcd_model_backpack_write(adapter->backpack, start, bit_ns(adapter),
						     bytes, taken);
	adapter->longest_ns = max(adapter->longest_ns, board.now - start);
	if (board.on_edge)
		board.on_edge();
	return taken == count ? 0 : -EREMOTEIO;
}

int i2c_master_send(const struct i2c_client *client, const char *bytes, int count)
{
	int error = write_message(client->adapter, I2C_FUNC_I2C, (const u8 *)bytes, count);

	return error ? error : count;
}

int i2c_smbus_write_byte(const struct i2c_client *client, u8 byte)
{
	return write_message(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE, &byte, 1);
}

int i2c_smbus_write_byte_data(const struct i2c_client *client, u8 command, u8 byte)
{
	return write_message(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA,
			     (const u8 []){ command, byte }, 2);
}

int i2c_smbus_write_i2c_block_data(const struct i2c_client *client, u8 command, u8 length,
				   const u8 *bytes)
{
	u8 message[1 + I2C_SMBUS_BLOCK_MAX] = { command };

	memcpy(message + 1, bytes, length);
	return write_message(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK, message, 1 + length);
}

int i2c_smbus_read_byte(const struct i2c_client *client)
{
	struct i2c_adapter *adapter = client->adapter;
	u8 byte;

	if (is_refused(adapter))
		return -EREMOTEIO;
	adapter->reads++;
	if (adapter->module)
		board.now = lcd_model_module_read(adapter->module, board.now, bit_ns(adapter),
						  &byte, 1);
	else
		board.now = lcd_model_backpack_read(adapter->backpack, board.now, bit_ns(adapter),
						    &byte, 1);
	return byte;
}

int i2c_smbus_read_byte_data(const struct i2c_client *client, u8 command)
{
	int error = write_message(client->adapter, I2C_FUNC_SMBUS_READ_BYTE_DATA, &command, 1);

	return error ? error : i2c_smbus_read_byte(client);
}
