// SPDX-License-Identifier: GPL-2.0
/* textlcd-sim: the panel model on GPIO lines or on SPI with a display bound, or on an I2C bus. */

#include <linux/debugfs.h>
#include <linux/ktime.h>
#include <linux/module.h>

#include "sim.h"

static struct sim the_sim;
static struct dentry *debugfs;
static void (*remove_wiring)(void);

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

static void remove_gpio_display(void)
{
	sim_remove_display();
	gpiochip_remove(&the_sim.chip);
}

static int power_on_board(struct sim *sim, const struct sim_settings *settings)
{
	struct lcd_model_config config = settings->config;

	if (settings->product)
		return lcd_model_module_init(&sim->module, settings->product, &sim->model, &config,
					     ktime_get_ns());

	sim->board = settings->board;
	lcd_model_backpack_init(&sim->backpack, &sim->board, &sim->model);
	config.pins = lcd_model_board_first_pins(&sim->board);
	return lcd_model_init(&sim->model, settings->sheet, &config, ktime_get_ns());
}

static int add_board(const struct sim_settings *settings)
{
	int err = power_on_board(&the_sim, settings);

	if (err)
		return err;
	if (IS_REACHABLE(CONFIG_SPI_MASTER) && settings->spi_hz) {
		remove_wiring = sim_remove_spi;
		return sim_add_spi(&the_sim, settings);
	}
	if (!IS_REACHABLE(CONFIG_I2C))
		return -ENODEV;
	remove_wiring = sim_remove_i2c;
	return PTR_ERR_OR_ZERO(sim_add_i2c(&the_sim, settings));
}

static int __init sim_init(void)
{
	struct sim_settings settings;
	int err;

	err = sim_read_parameters(&settings);
	if (err)
		return err;

	spin_lock_init(&the_sim.lock);
	remove_wiring = remove_gpio_display;
	if (settings.board.name || settings.product)
		err = add_board(&settings);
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
	remove_wiring();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("A simulated HD44780 character display for textlcd");
MODULE_LICENSE("GPL");
MODULE_SOFTDEP("pre: textlcd");
