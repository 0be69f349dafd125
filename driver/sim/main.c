// SPDX-License-Identifier: GPL-2.0
/* textlcd-sim: the panel model behind a GPIO chip with a display on it, or on an I2C bus. */

#include <linux/debugfs.h>
#include <linux/module.h>

#include "sim.h"

static struct sim the_sim;
static struct dentry *debugfs;

static int add_gpio_display(const struct sim_settings *settings)
{
	int err;

	err = sim_add_chip(&the_sim, settings);
	if (err)
		return err;
	err = sim_add_display(settings);
	if (err)
		gpiochip_remove(&the_sim.chip);
	return err;
}

static int __init sim_init(void)
{
	struct sim_settings settings;
	int err;

	err = sim_read_parameters(&settings);
	if (err)
		return err;

	if (IS_REACHABLE(CONFIG_I2C) && (settings.board || settings.product))
		err = sim_add_i2c(&the_sim, &settings);
	else
		err = add_gpio_display(&settings);
	if (err)
		return err;

	debugfs = sim_add_debugfs(&the_sim);
	return 0;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	debugfs_remove(debugfs);
	if (IS_REACHABLE(CONFIG_I2C) && the_sim.address) {
		sim_remove_i2c();
		return;
	}
	sim_remove_display();
	gpiochip_remove(&the_sim.chip);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("A simulated HD44780 character display for textlcd");
MODULE_LICENSE("GPL");
MODULE_SOFTDEP("pre: textlcd");
