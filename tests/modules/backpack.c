// SPDX-License-Identifier: GPL-2.0
/*
 * I2C buses with a PCF8574 at 0x27, whose pins are recorded as of each byte's
 * acknowledgment. A node named i2c-bus makes one, with these properties:
 *
 *	clock-frequency		its speed, which a client can read
 *	secret-frequency	its speed, which a client cannot
 *	max-write-len		a limit that it declares
 *	secret-write-len	one that it does not
 *	functionality		its I2C_FUNC_* bits, if it is an SMBus
 *	address			the PCF8574's, if that is not 0x27
 *	crowded			something answers at every other address too
 *	stuck-ms		every transfer times out after this long
 *	no-empty-message	it offers a quick write and refuses it, as a CP2615 does
 *	quick-writes-zero	its quick write carries a byte of 0, as an MCP2221's does
 *
 * In debugfs, after i2c_good more transfers the next i2c_bad fail at their
 * address. One written byte in i2c_noise is refused, which ends its message.
 * i2c_port is the state of the pins.
 */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>
#include <linux/sched.h>

#include "fixture.h"

struct bus {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 bit_ns;
	u32 longest_write;
	u32 functionality;
	u32 address;
	u32 stuck_ms;
	bool crowded;
};

static atomic_t good_transfers, bad_transfers, transfers, reads;
static u32 noise, noise_seed;
static u8 port = 0xff;

static bool is_refused(void)
{
	noise_seed = noise_seed * 1664525 + 1013904223;
	return noise && (noise_seed >> 8) % noise == 0;
}

static bool answers(const struct bus *bus, const struct i2c_msg *message)
{
	if (message->addr != bus->address)
		return bus->crowded;
	atomic_inc(&transfers);
	return (atomic_dec_if_positive(&good_transfers) >= 0 ||
		atomic_dec_if_positive(&bad_transfers) < 0) && !is_refused();
}

/* One sleep for the whole message, as with a real adapter's FIFO. */
static int run_message(const struct bus *bus, const struct i2c_msg *message)
{
	bool reading = message->flags & I2C_M_RD, answered = answers(bus, message);
	u64 start = ktime_get_ns(), byte_ns = 9 * bus->bit_ns;
	unsigned int i, taken = 0, clocked;
	ktime_t stop;

	if (bus->stuck_ms) {
		msleep(bus->stuck_ms);
		return -ETIMEDOUT;
	}
	while (answered && taken < message->len && (reading || !is_refused()))
		taken++;
	clocked = 1 + taken + (answered && taken < message->len);
	stop = start + clocked * byte_ns + 2 * bus->bit_ns;
	set_current_state(TASK_UNINTERRUPTIBLE);
	schedule_hrtimeout(&stop, HRTIMER_MODE_ABS);

	if (reading)
		atomic_inc(&reads);
	for (i = 0; i < taken; i++) {
		if (reading) {
			message->buf[i] = port;
		} else if (message->addr == bus->address) {
			port = message->buf[i];
			fixture_record_at(start + bus->bit_ns + (i + 2) * byte_ns,
					  FIXTURE_CHIP_LINES, 8, port);
		}
	}
	if (message->addr != bus->address && !bus->crowded)
		return -ENXIO;
	return answered && taken == message->len ? 0 : -EREMOTEIO;
}

static int bus_xfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	const struct bus *bus = i2c_get_adapdata(adapter);
	int i, error = 0;

	for (i = 0; i < count && !error; i++)
		error = messages[i].len > bus->longest_write ? -EOPNOTSUPP :
							       run_message(bus, &messages[i]);
	return error ? error : count;
}

/* Only writes, and the read of one byte. */
static int bus_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	const struct bus *bus = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg message = { .addr = address, .buf = bytes, .len = 1 };

	if (size == I2C_SMBUS_QUICK && (bus->functionality & I2C_FUNC_SMBUS_QUICK)) {
		message.len = 0;
	} else if (size == I2C_SMBUS_BYTE && direction == I2C_SMBUS_READ) {
		message.flags = I2C_M_RD;
		message.buf = &data->byte;
	} else if (size == I2C_SMBUS_BYTE_DATA &&
		   (bus->functionality & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)) {
		bytes[message.len++] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA &&
		   (bus->functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		message.len += data->block[0];
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return run_message(bus, &message);
}

/* The core does the other SMBus calls through bus_xfer(). */
static int quick_writes_zero(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			     char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct i2c_msg message = { .addr = address, .buf = &command, .len = 1 };

	if (size != I2C_SMBUS_QUICK)
		return -EOPNOTSUPP;
	return run_message(i2c_get_adapdata(adapter), &message);
}

static u32 bus_functionality(struct i2c_adapter *adapter)
{
	const struct bus *bus = i2c_get_adapdata(adapter);

	return bus->functionality;
}

static const struct i2c_algorithm i2c_algorithm = {
	.master_xfer = bus_xfer,
	.functionality = bus_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = bus_smbus_xfer,
	.functionality = bus_functionality,
};

static const struct i2c_algorithm mcp2221_algorithm = {
	.master_xfer = bus_xfer,
	.smbus_xfer = quick_writes_zero,
	.functionality = bus_functionality,
};

static u32 number(struct device *dev, const char *name, u32 otherwise)
{
	device_property_read_u32(dev, name, &otherwise);
	return otherwise;
}

static int bus_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct bus *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);

	if (!bus)
		return -ENOMEM;
	bus->bit_ns = (u32)NSEC_PER_SEC /
		      number(dev, "secret-frequency", number(dev, "clock-frequency", 100000));
	bus->quirks.max_write_len = number(dev, "max-write-len", 0);
	bus->longest_write = number(dev, "secret-write-len", U16_MAX);
	bus->functionality = number(dev, "functionality", I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL);
	bus->address = number(dev, "address", 0x27);
	bus->stuck_ms = number(dev, "stuck-ms", 0);
	bus->crowded = device_property_present(dev, "crowded");
	if (device_property_present(dev, "no-empty-message"))
		bus->quirks.flags = I2C_AQ_NO_ZERO_LEN;

	strscpy(bus->adapter.name, "fixture", sizeof(bus->adapter.name));
	bus->adapter.algo = bus->functionality & I2C_FUNC_I2C ? &i2c_algorithm : &smbus_algorithm;
	if (device_property_present(dev, "quick-writes-zero"))
		bus->adapter.algo = &mcp2221_algorithm;
	bus->adapter.quirks = &bus->quirks;
	bus->adapter.dev.parent = dev;
	bus->adapter.dev.of_node = dev->of_node;
	i2c_set_adapdata(&bus->adapter, bus);
	return devm_i2c_add_adapter(dev, &bus->adapter);
}

/* Any write powers the PCF8574 on again. */
static int power_on(void *data, u64 value)
{
	port = 0xff;
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(power_fops, NULL, power_on, "%llu\n");

void fixture_add_i2c_files(void)
{
	debugfs_create_atomic_t("i2c_good", 0600, fixture_debugfs, &good_transfers);
	debugfs_create_atomic_t("i2c_bad", 0600, fixture_debugfs, &bad_transfers);
	debugfs_create_u32("i2c_noise", 0600, fixture_debugfs, &noise);
	debugfs_create_atomic_t("i2c_transfers", 0400, fixture_debugfs, &transfers);
	debugfs_create_atomic_t("i2c_reads", 0400, fixture_debugfs, &reads);
	debugfs_create_x8("i2c_port", 0600, fixture_debugfs, &port);
	debugfs_create_file_unsafe("i2c_power", 0200, fixture_debugfs, NULL, &power_fops);
}

static const struct of_device_id bus_match[] = {
	{ .name = "i2c-bus" },
	{ }
};

struct platform_driver fixture_backpack_driver = {
	.probe = bus_probe,
	.driver = { .name = "fixture-backpack", .of_match_table = bus_match },
};
