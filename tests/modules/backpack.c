// SPDX-License-Identifier: GPL-2.0
/*
 * A 100 kHz I2C bus with a PCF8574 on it, whose pins are recorded. After
 * fixture/i2c_good more transfers, the next fixture/i2c_bad fail.
 */

#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/sched.h>

#include "fixture.h"

#define PCF8574_ADDRESS	0x27
#define BIT_NS		10000

static atomic_t good_transfers, bad_transfers, transfers;
static u8 port = 0xff;

static void clock_out(unsigned int bits)
{
	ktime_t time = bits * BIT_NS;

	set_current_state(TASK_UNINTERRUPTIBLE);
	schedule_hrtimeout(&time, HRTIMER_MODE_REL);
}

static int run_message(const struct i2c_msg *message)
{
	unsigned int i;

	/* A start, the address and each byte with their acknowledgements, and a stop. */
	clock_out(1 + 9 * (1 + message->len) + 1);
	if (message->addr != PCF8574_ADDRESS)
		return -ENXIO;
	atomic_inc(&transfers);
	if (atomic_dec_if_positive(&good_transfers) < 0 &&
	    atomic_dec_if_positive(&bad_transfers) >= 0)
		return -EREMOTEIO;

	for (i = 0; i < message->len; i++) {
		if (message->flags & I2C_M_RD) {
			message->buf[i] = port;
		} else {
			port = message->buf[i];
			fixture_record(FIXTURE_CHIP_LINES, 8, port);
		}
	}
	return 0;
}

static int backpack_xfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, error = 0;

	for (i = 0; i < count && !error; i++)
		error = run_message(&messages[i]);
	return error ?: count;
}

static u32 backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm backpack_algorithm = {
	.master_xfer = backpack_xfer,
	.functionality = backpack_functionality,
};

static int backpack_probe(struct platform_device *pdev)
{
	static struct i2c_adapter adapter = { .name = "fixture", .algo = &backpack_algorithm };

	debugfs_create_atomic_t("i2c_good", 0600, fixture_debugfs, &good_transfers);
	debugfs_create_atomic_t("i2c_bad", 0600, fixture_debugfs, &bad_transfers);
	debugfs_create_atomic_t("i2c_transfers", 0400, fixture_debugfs, &transfers);
	adapter.dev.parent = &pdev->dev;
	adapter.dev.of_node = pdev->dev.of_node;
	return i2c_add_adapter(&adapter);
}

static const struct of_device_id backpack_match[] = {
	{ .name = "i2c-bus" },
	{ }
};

struct platform_driver fixture_backpack_driver = {
	.probe = backpack_probe,
	.driver = {
		.name = "fixture-backpack",
		.of_match_table = backpack_match,
		.suppress_bind_attrs = true,
	},
};
