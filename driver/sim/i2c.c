// SPDX-License-Identifier: GPL-2.0
/* textlcd-sim: an I2C bus with the backpack model on it. As on a USB bridge, nothing is bound. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/ktime.h>

#include "sim.h"

static int run_message(struct sim *sim, struct i2c_msg *message)
{
	u64 start = ktime_get_ns(), stop = start + 11ULL * sim->bit_ns;
	bool answers = message->addr == sim->address && sim_is_plugged_in();

	spin_lock_irq(&sim->lock);
	if (answers && (message->flags & I2C_M_RD)) {
		stop = lcd_model_backpack_read(&sim->backpack, start, sim->bit_ns, message->buf,
					       message->len);
		sim->bytes_read += message->len;
	} else if (answers) {
		stop = lcd_model_backpack_write(&sim->backpack, start, sim->bit_ns, message->buf,
						message->len);
		sim->bytes_written += message->len;
	}
	spin_unlock_irq(&sim->lock);

	/* The model has run ahead, and must not see the time step back. */
	fsleep(div_u64(stop - start, NSEC_PER_USEC) + 1);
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

/* Powers the backpack and the panel on. */
int sim_add_i2c(struct sim *sim, const struct sim_settings *settings)
{
	struct lcd_model_config config = settings->config;
	int err;

	spin_lock_init(&sim->lock);
	config.pins = lcd_model_board_first_pins(settings->board);
	err = lcd_model_init(&sim->model, settings->sheet, &config, ktime_get_ns());
	if (err)
		return err;

	lcd_model_backpack_init(&sim->backpack, settings->board, &sim->model);
	sim->address = settings->address;
	sim->bit_ns = NSEC_PER_SEC / settings->bus_hz;
	i2c_set_adapdata(&adapter, sim);
	return i2c_add_adapter(&adapter);
}

void sim_remove_i2c(void)
{
	i2c_del_adapter(&adapter);
}
