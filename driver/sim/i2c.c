// SPDX-License-Identifier: GPL-2.0
/* textlcd-sim: an I2C bus with a backpack or a module. As on a USB bridge, nothing is bound. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>

#include "sim.h"

/* Each of these returns the time of the stop. */
static u64 run_on_backpack(struct sim *sim, struct i2c_msg *message, u64 start)
{
	if (message->flags & I2C_M_RD)
		return lcd_model_backpack_read(&sim->backpack, start, sim->bit_ns, message->buf,
					       message->len);
	return lcd_model_backpack_write(&sim->backpack, start, sim->bit_ns, message->buf,
					message->len);
}

static u64 run_on_module(struct sim *sim, struct i2c_msg *message, u64 start)
{
	bool for_light = message->addr != sim->address, reads = message->flags & I2C_M_RD;

	if (!for_light && !reads)
		return lcd_model_module_write(&sim->module, start, sim->bit_ns, message->buf,
					      message->len);
	if (!for_light)
		return lcd_model_module_read(&sim->module, start, sim->bit_ns, message->buf,
					     message->len);
	if (reads)
		lcd_model_light_read(&sim->module, message->buf, message->len);
	else
		lcd_model_light_write(&sim->module, message->buf, message->len);
	return start + (11 + 9ULL * message->len) * sim->bit_ns;
}

static bool answers_at(const struct sim *sim, u16 address)
{
	const struct lcd_model_product *product = sim->module.product;

	if (!sim_is_plugged_in())
		return false;
	return (address && address == sim->address) ||
	       (product && product->light_chip && address == product->light_address);
}

static int run_message(struct sim *sim, struct i2c_msg *message)
{
	u64 start = ktime_get_ns(), stop = start + 11ULL * sim->bit_ns;
	u32 *count = message->flags & I2C_M_RD ? &sim->bytes_read : &sim->bytes_written;
	bool answers = answers_at(sim, message->addr);
	unsigned long length_us;

	spin_lock_irq(&sim->lock);
	if (answers && sim->module.product)
		stop = run_on_module(sim, message, start);
	else if (answers)
		stop = run_on_backpack(sim, message, start);
	if (answers && message->addr == sim->address)
		*count += message->len;
	spin_unlock_irq(&sim->lock);

	/* The model has run ahead, and must not see the time step back. */
	length_us = div_u64(stop - start, NSEC_PER_USEC) + 1;
	usleep_range(length_us, length_us + 1);
	return answers ? 0 : -ENXIO;
}

static int sim_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	for (int i = 0; i < count; i++) {
		int err = run_message(i2c_get_adapdata(adapter), &messages[i]);

		if (err)
			return err;
	}
	return count;
}

static u32 sim_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_algorithm = {
	.master_xfer = sim_transfer,
	.functionality = sim_functionality,
};

static struct i2c_adapter adapter = { .owner = THIS_MODULE,
				      .name = SIM_NAME,
				      .algo = &sim_algorithm };

struct i2c_adapter *sim_add_i2c(struct sim *sim, const struct sim_settings *settings)
{
	int err;

	sim->address = settings->address;
	sim->bit_ns = NSEC_PER_SEC / settings->bus_hz;
	i2c_set_adapdata(&adapter, sim);
	err = i2c_add_adapter(&adapter);
	return err ? ERR_PTR(err) : &adapter;
}

void sim_remove_i2c(void)
{
	i2c_del_adapter(&adapter);
}
