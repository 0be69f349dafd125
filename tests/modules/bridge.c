// SPDX-License-Identifier: GPL-2.0
/*
 * Adapters that behave as real drivers do, by those drivers' source. Each passes its
 * messages on to another bus, which has the chips and the speed. In debugfs:
 *
 *	bridge		takes "KIND PORT BUS [mux]" to plug one in, and "none PORT" to unplug it.
 *			With a BUS of -1 nothing is on it. A mux has two channels, which both
 *			lead there.
 *	bridge_stuck_ms	every transfer times out after this long
 *	bridge_failures	counts the transfers that failed
 *	bridge_deaf_at	nothing answers at this address
 */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/i2c-mux.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "fixture.h"

#define PORTS		4
#define LEVELS		4
#define MUX_ADDRESS	0x70

#define ALL		(I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL)
#define NO_QUICK	(ALL & ~I2C_FUNC_SMBUS_QUICK)

#ifndef HAVE_MUX_WITHOUT_CLASS
#define i2c_mux_add_adapter(mux, number, channel) i2c_mux_add_adapter(mux, number, channel, 0)
#endif

enum oddity { PLAIN, QUICK_WRITES_ZERO, READS_FIRST };

/* @name takes a number that is new at each plug. No limit here is declared. */
static const struct kind {
	const char *kind;
	const char *name;
	u32 functionality;
	u16 longest;
	int too_long;
	int empty;		/* the error for a message of no bytes, or 0 */
	int nack;		/* 0 if it never tells */
	enum oddity oddity;
	bool on_board;
} kinds[] = {
	{ "cp2112", "CP2112 SMBus Bridge on hidraw%d", NO_QUICK, 61, -EINVAL, 0, -EIO },
	{ "mcp2221", "MCP2221 usb-i2c bridge", ALL, U16_MAX, 0, 0, -ENXIO, QUICK_WRITES_ZERO },
	{ "ft260", "FT260 usb-i2c bridge", NO_QUICK, U16_MAX, 0, -EINVAL, -EIO },
	{ "ch341-zago", "CH341 I2C USB bus 003 device %03d", ALL, U16_MAX, 0, 0, -ETIMEDOUT },
	{ "ch341-gschorcht", "i2c-ch341-usb at bus 003 device %03d", ALL, 26, -EIO, 0, 0 },
	{ "ch341-allanbian", "i2c-ch341-usb at bus 003 device %03d", ALL, 27, -EIO, 0, -ETIMEDOUT,
	  READS_FIRST },
	{ "bcm2835", "bcm2835 (i2c@7e804000)", ALL, U16_MAX, 0, 0, -EREMOTEIO, PLAIN, true },
	{ "designware", "Synopsys DesignWare I2C adapter", NO_QUICK, U16_MAX, 0, -EOPNOTSUPP,
	  -EREMOTEIO, PLAIN, true },
	{ }
};

struct bridge {
	const struct kind *kind;
	struct i2c_adapter adapter;
	struct i2c_adapter *target;
	struct device *path[LEVELS];
	unsigned int levels;
	struct i2c_client *mux_chip;
	struct i2c_mux_core *mux;
};

static struct bridge *bridges[PORTS];
static struct device *host;
static atomic_t failures;
static u32 stuck_ms, deaf_at;

static int pass_on(const struct bridge *bridge, struct i2c_msg *message)
{
	if (bridge->target && message->addr != deaf_at &&
	    i2c_transfer(bridge->target, message, 1) == 1)
		return 0;
	if (message->flags & I2C_M_RD)
		memset(message->buf, 0xff, message->len);
	return bridge->kind->nack;
}

static int run_message(const struct bridge *bridge, struct i2c_msg *message)
{
	const struct kind *kind = bridge->kind;
	u8 byte;
	struct i2c_msg look = { .addr = message->addr, .flags = I2C_M_RD, .len = 1, .buf = &byte };

	if (stuck_ms) {
		msleep(stuck_ms);
		return -ETIMEDOUT;
	}
	if (message->len > kind->longest)
		return kind->too_long;
	if (!message->len && kind->empty)
		return kind->empty;
	if (kind->oddity == READS_FIRST && pass_on(bridge, &look))
		return kind->nack;
	return pass_on(bridge, message);
}

static int bridge_xfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, error = 0;

	for (i = 0; i < count && !error; i++)
		error = run_message(i2c_get_adapdata(adapter), &messages[i]);
	if (error)
		atomic_inc(&failures);
	return error ?: count;
}

/* The core does the other SMBus calls through bridge_xfer(). */
static int bridge_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			     char direction, u8 command, int size, union i2c_smbus_data *data)
{
	const struct bridge *bridge = i2c_get_adapdata(adapter);
	struct i2c_msg message = { .addr = address, .buf = &command, .len = 1 };

	if (size != I2C_SMBUS_QUICK || bridge->kind->oddity != QUICK_WRITES_ZERO)
		return -EOPNOTSUPP;
	return run_message(bridge, &message);
}

static u32 bridge_functionality(struct i2c_adapter *adapter)
{
	const struct bridge *bridge = i2c_get_adapdata(adapter);

	return bridge->kind->functionality;
}

static const struct i2c_algorithm bridge_algorithm = {
	.master_xfer = bridge_xfer,
	.smbus_xfer = bridge_smbus_xfer,
	.functionality = bridge_functionality,
};

/* Its lock is taken around that of the other bus, and within that of a mux. */
static void lock_bridge(struct i2c_adapter *adapter, unsigned int flags)
{
	rt_mutex_lock_nested(&adapter->bus_lock, 2);
}

static int try_to_lock_bridge(struct i2c_adapter *adapter, unsigned int flags)
{
	return rt_mutex_trylock(&adapter->bus_lock);
}

static void unlock_bridge(struct i2c_adapter *adapter, unsigned int flags)
{
	rt_mutex_unlock(&adapter->bus_lock);
}

static const struct i2c_lock_operations bridge_lock_ops = {
	.lock_bus = lock_bridge, .trylock_bus = try_to_lock_bridge, .unlock_bus = unlock_bridge,
};

static void free_device(struct device *dev)
{
	kfree(dev);
}

/* Goes one directory down in sysfs. */
static void add_level(struct bridge *bridge, const char *format, int one, int other)
{
	struct device *dev = kzalloc(sizeof(*dev), GFP_KERNEL | __GFP_NOFAIL);

	dev->parent = bridge->adapter.dev.parent;
	dev->release = free_device;
	dev_set_name(dev, format, one, other);
	WARN_ON(device_register(dev));
	bridge->path[bridge->levels++] = dev;
	bridge->adapter.dev.parent = dev;
}

static int select_channel(struct i2c_mux_core *mux, u32 channel)
{
	return 0;
}

static void add_mux(struct bridge *bridge)
{
	bridge->mux_chip = i2c_new_dummy_device(&bridge->adapter, MUX_ADDRESS);
	bridge->mux = i2c_mux_alloc(&bridge->adapter, &bridge->mux_chip->dev, 2, 0, 0,
				    select_channel, NULL);
	WARN_ON(i2c_mux_add_adapter(bridge->mux, 0, 0));
	WARN_ON(i2c_mux_add_adapter(bridge->mux, 0, 1));
}

static struct bridge *plug(const struct kind *kind, int port, int bus, bool with_mux)
{
	struct bridge *bridge = kzalloc(sizeof(*bridge), GFP_KERNEL | __GFP_NOFAIL);
	static int count;

	bridge->kind = kind;
	bridge->target = bus < 0 ? NULL : i2c_get_adapter(bus);
	bridge->adapter.dev.parent = host;
	count++;
	if (kind->on_board) {
		add_level(bridge, "7e80%d000.i2c", port, 0);
	} else {
		add_level(bridge, "usb%d", count, 0);
		add_level(bridge, "%d-%d", count, port);
		add_level(bridge, "%d-%d:1.0", count, port);
		add_level(bridge, "0003:10C4:EA90.%04X", count, 0);
	}

	snprintf(bridge->adapter.name, sizeof(bridge->adapter.name), kind->name, count);
	bridge->adapter.algo = &bridge_algorithm;
	bridge->adapter.lock_ops = &bridge_lock_ops;
	i2c_set_adapdata(&bridge->adapter, bridge);
	WARN_ON(i2c_add_adapter(&bridge->adapter));
	if (with_mux)
		add_mux(bridge);
	return bridge;
}

static void unplug(struct bridge *bridge)
{
	if (bridge->mux) {
		i2c_mux_del_adapters(bridge->mux);
		i2c_unregister_device(bridge->mux_chip);
	}
	i2c_del_adapter(&bridge->adapter);
	while (bridge->levels)
		device_unregister(bridge->path[--bridge->levels]);
	i2c_put_adapter(bridge->target);
	kfree(bridge);
}

static ssize_t bridge_write(struct file *file, const char __user *from, size_t size, loff_t *offset)
{
	char line[48] = "", name[16], mux[4] = "";
	const struct kind *kind = kinds;
	unsigned int port;
	int bus = -1;

	if (size >= sizeof(line) || copy_from_user(line, from, size) ||
	    sscanf(line, "%15s %u %d %3s", name, &port, &bus, mux) < 2 || port >= PORTS)
		return -EINVAL;
	while (kind->kind && strcmp(kind->kind, name))
		kind++;
	if (!kind->kind && strcmp(name, "none"))
		return -EINVAL;

	if (bridges[port])
		unplug(bridges[port]);
	bridges[port] = kind->kind ? plug(kind, port, bus, *mux) : NULL;
	return size;
}

static const struct file_operations bridge_fops = { .write = bridge_write };

void fixture_add_bridge_files(void)
{
	host = root_device_register("fixture-host");
	debugfs_create_file("bridge", 0200, fixture_debugfs, NULL, &bridge_fops);
	debugfs_create_u32("bridge_stuck_ms", 0600, fixture_debugfs, &stuck_ms);
	debugfs_create_x32("bridge_deaf_at", 0600, fixture_debugfs, &deaf_at);
	debugfs_create_atomic_t("bridge_failures", 0600, fixture_debugfs, &failures);
}
