// SPDX-License-Identifier: GPL-2.0
/* textlcd-sim: an SPI bus with a board on it, and what else that board is wired to. */

#include <linux/delay.h>
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../compat.h"
#include "sim.h"

#define LONGEST_FRAME		16
#define LONGEST_SPIN_NS		(100 * NSEC_PER_USEC)
#define OWN_PROPERTIES		5

enum { LINE_RS, LINE_RESET, LINES };

static struct device *root;
static struct spi_controller *controller;
static struct i2c_client *light;
static char device_name[32];
static bool refused;

static struct property_entry properties[SIM_MOST_PROPERTIES + OWN_PROPERTIES];
static const struct software_node display_node = { .name = "sim", .properties = properties };
static const struct software_node light_node = { .name = "textlcd-sim-light" };

/* The bus cores drop their references while a probe may still be reading a node. */
static const struct software_node *nodes[] = { &light_node, &display_node, NULL };

static struct gpiod_lookup_table lines = {
	.dev_id = device_name,
	.table = {
		GPIO_LOOKUP(SIM_NAME, LINE_RS, "rs", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(SIM_NAME, LINE_RESET, "reset", GPIO_ACTIVE_LOW),
		{ }
	},
};

static bool has_lines(const struct sim *sim)
{
	return sim->module.product && !(sim->model.sheet.quirks & LCD_MODEL_US2066);
}

/* The model runs ahead, and must not see the time step back. */
static void run_frame(struct sim *sim, u32 hz, const u8 *bytes, u8 *answer, size_t count)
{
	u32 bit_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, hz);
	u64 now = ktime_get_ns(), end = now + 8 * count * (u64)bit_ns;

	spin_lock_irq(&sim->lock);
	sim->bytes_written += count;
	if (!sim_is_plugged_in() || (has_lines(sim) && !(sim->levels & BIT(LINE_RESET))))
		memset(answer, 0, count);
	else if (sim->module.product)
		lcd_model_module_frame(&sim->module, now, bit_ns, sim->levels & BIT(LINE_RS), bytes,
				       count);
	else
		lcd_model_backpack_frame(&sim->backpack, now, bit_ns, bytes, answer, count);
	spin_unlock_irq(&sim->lock);

	if (end - now > LONGEST_SPIN_NS)
		fsleep(div_u64(end - now, NSEC_PER_USEC));
	while (ktime_get_ns() < end)
		cpu_relax();
}

/* A frame is the transfers up to a change of the chip select. Only its last may read. */
static int sim_transfer(struct spi_controller *host, struct spi_message *message)
{
	struct sim *sim = spi_controller_get_devdata(host);
	u8 bytes[LONGEST_FRAME], answer[LONGEST_FRAME] = {};
	struct spi_transfer *transfer;
	size_t count = 0;

	message->status = 0;
	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		if (count + transfer->len > LONGEST_FRAME) {
			message->status = -EMSGSIZE;
			break;
		}
		memset(bytes + count, 0, transfer->len);
		if (transfer->tx_buf)
			memcpy(bytes + count, transfer->tx_buf, transfer->len);
		count += transfer->len;
		message->actual_length += transfer->len;
		if (!transfer->cs_change && !spi_transfer_is_last(host, transfer))
			continue;

		run_frame(sim, transfer->speed_hz, bytes, answer, count);
		if (transfer->rx_buf)
			memcpy(transfer->rx_buf, answer + count - transfer->len, transfer->len);
		count = 0;
	}
	spi_finalize_current_message(host);
	return 0;
}

/* It can do no more than a Raspberry Pi's. */
static int add_controller(struct sim *sim)
{
	int err;

	controller = devm_spi_alloc_host(root, 0);
	if (!controller)
		return -ENOMEM;
	controller->bus_num = -1;
	controller->num_chipselect = 1;
	controller->mode_bits = SPI_CPOL | SPI_CPHA;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->transfer_one_message = sim_transfer;
	spi_controller_set_devdata(controller, sim);

	err = spi_register_controller(controller);
	if (err)
		controller = NULL;
	return err;
}

static GPIO_CHIP_SET_RESULT set_line(struct gpio_chip *chip, unsigned int line, int high)
{
	struct sim *sim = gpiochip_get_data(chip);
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	sim->levels = (sim->levels & ~BIT(line)) | (high ? BIT(line) : 0);
	if (line == LINE_RESET && !high)
		lcd_model_upset_power(&sim->model);
	spin_unlock_irqrestore(&sim->lock, flags);
	return (GPIO_CHIP_SET_RESULT)0;
}

static int drive_line(struct gpio_chip *chip, unsigned int line, int high)
{
	set_line(chip, line, high);
	return 0;
}

static int get_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int add_lines(struct sim *sim)
{
	int err;

	sim->chip = (struct gpio_chip){
		.label = SIM_NAME,
		.base = -1,
		.ngpio = LINES,
		.get_direction = get_direction,
		.direction_output = drive_line,
		.set = set_line,
	};
	err = gpiochip_add_data(&sim->chip, sim);
	if (err) {
		sim->chip.ngpio = 0;
		return err;
	}
	gpiod_add_lookup_table(&lines);
	return 0;
}

static int add_light(struct sim *sim, const struct sim_settings *settings)
{
	struct i2c_board_info info = {
		I2C_BOARD_INFO("displayotron-light", settings->product->light_address),
		.swnode = &light_node,
	};
	struct i2c_adapter *adapter = sim_add_i2c(sim, settings);
	struct i2c_client *client;

	if (IS_ERR(adapter))
		return PTR_ERR(adapter);
	client = i2c_new_client_device(adapter, &info);
	if (IS_ERR(client)) {
		sim_remove_i2c();
		return PTR_ERR(client);
	}
	light = client;
	return 0;
}

static void describe_board(struct property_entry *next, const struct sim_settings *settings)
{
	static const struct software_node_ref_args to_light = SOFTWARE_NODE_REFERENCE(&light_node);
	const struct lcd_model_config *config = &settings->config;

	next = sim_describe_panel(next, settings);
	if (!settings->product) {
		*next++ = PROPERTY_ENTRY_STRING("hit,controller", settings->compatible);
		if (settings->enable2_pin >= 0)
			*next++ = PROPERTY_ENTRY_U32("hit,enable2-pin", settings->enable2_pin);
		return;
	}
	*next++ = PROPERTY_ENTRY_STRING("hit,product", settings->product->name);
	*next++ = PROPERTY_ENTRY_U32("hit,glyph-slots", LCD_MODEL_GLYPHS - config->missing_glyphs);
	if (config->five_volts)
		*next++ = PROPERTY_ENTRY_U32("hit,vdd-microvolt", 5000000);
	if (light)
		*next++ = PROPERTY_ENTRY_REF_ARRAY_LEN("hit,light", &to_light, 1);
}

static const char *chip_name(const struct sim_settings *settings)
{
	if (settings->product)
		return settings->product->sheet;
	if (settings->board.expander == LCD_MODEL_74HC595)
		return "hd44780-74hc595";
	return "hd44780-mcp23s17";
}

/* The table of lines needs the device's name, which differs between kernels. */
static int watch_device(struct notifier_block *block, unsigned long event, void *data)
{
	struct device *dev = data;

	if (dev->parent != &controller->dev)
		return NOTIFY_DONE;
	if (event == BUS_NOTIFY_ADD_DEVICE)
		strscpy(device_name, dev_name(dev), sizeof(device_name));
	refused |= event == BUS_NOTIFY_DRIVER_NOT_BOUND;
	return NOTIFY_OK;
}

static int add_device(const struct sim_settings *settings)
{
	struct spi_board_info info = { .max_speed_hz = settings->spi_hz, .swnode = &display_node };
	struct notifier_block watcher = { .notifier_call = watch_device };
	int err;

	describe_board(properties, settings);
	strscpy(info.modalias, chip_name(settings), sizeof(info.modalias));
	err = bus_register_notifier(&spi_bus_type, &watcher);
	if (err)
		return err;
	err = spi_new_device(controller, &info) ? 0 : -ENODEV;
	bus_unregister_notifier(&spi_bus_type, &watcher);
	if (!err && refused)
		return dev_err_probe(root, -EINVAL, "textlcd refused this display, and said why\n");
	return err;
}

static int add_parts(struct sim *sim, const struct sim_settings *settings)
{
	int err;

	err = software_node_register_node_group(nodes);
	if (err)
		return err;
	err = add_controller(sim);
	if (err)
		return err;
	if (has_lines(sim)) {
		err = add_lines(sim);
		if (err)
			return err;
	}
	if (IS_REACHABLE(CONFIG_I2C) && settings->product && settings->product->light_chip) {
		err = add_light(sim, settings);
		if (err)
			return err;
	}
	return add_device(settings);
}

int sim_add_spi(struct sim *sim, const struct sim_settings *settings)
{
	int err;

	root = root_device_register(SIM_NAME);
	if (IS_ERR(root))
		return PTR_ERR(root);
	dev_set_drvdata(root, sim);
	err = add_parts(sim, settings);
	if (err)
		sim_remove_spi();
	return err;
}

/* The display goes with the controller, and so before what it uses. */
void sim_remove_spi(void)
{
	struct sim *sim = dev_get_drvdata(root);

	if (controller)
		spi_unregister_controller(controller);
	if (IS_REACHABLE(CONFIG_I2C) && light)
		sim_remove_i2c();
	if (sim->chip.ngpio) {
		gpiod_remove_lookup_table(&lines);
		gpiochip_remove(&sim->chip);
	}
	software_node_unregister_node_group(nodes);
	root_device_unregister(root);
}
