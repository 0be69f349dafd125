// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd-sim: the GPIO chip whose lines are the model's pins. Like a Raspberry
 * Pi's, it never sleeps, and moves one line at a time.
 */

#include <linux/ktime.h>

#include "../compat.h"
#include "sim.h"

#define PULLED_UP	(LCD_MODEL_DATA | LCD_MODEL_RS | LCD_MODEL_RW)
#define BUS_PINS	(PULLED_UP | LCD_MODEL_E1 | LCD_MODEL_E2)

static_assert(BIT(SIM_RS) == LCD_MODEL_RS && BIT(SIM_RW) == LCD_MODEL_RW &&
	      BIT(SIM_E1) == LCD_MODEL_E1 && BIT(SIM_E2) == LCD_MODEL_E2);

static const char * const line_names[SIM_LINES] = {
	"LCD_D0", "LCD_D1", "LCD_D2", "LCD_D3", "LCD_D4", "LCD_D5", "LCD_D6", "LCD_D7",
	"LCD_RS", "LCD_RW", "LCD_E1", "LCD_E2", "LCD_BACKLIGHT",
};

static u32 with_bit(u32 bits, unsigned int line, bool set)
{
	return set ? bits | BIT(line) : bits & ~BIT(line);
}

static void move_line(struct sim *sim, unsigned int line, bool high)
{
	u64 now = ktime_get_ns();

	lockdep_assert_held(&sim->lock);

	sim->levels = with_bit(sim->levels, line, high);
	lcd_model_set_direction(&sim->model, now, sim->outputs & LCD_MODEL_DATA);
	lcd_model_set_pins(&sim->model, now, BUS_PINS, sim->levels);
}

static int configure_line(struct gpio_chip *chip, unsigned int line, bool output, bool high)
{
	struct sim *sim = gpiochip_get_data(chip);
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	sim->outputs = with_bit(sim->outputs, line, output);
	move_line(sim, line, high);
	spin_unlock_irqrestore(&sim->lock, flags);
	return 0;
}

static int sim_direction_input(struct gpio_chip *chip, unsigned int line)
{
	return configure_line(chip, line, false, BIT(line) & PULLED_UP);
}

static int sim_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return configure_line(chip, line, true, value);
}

static int sim_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(chip);
	unsigned long flags;
	bool output;

	spin_lock_irqsave(&sim->lock, flags);
	output = sim->outputs & BIT(line);
	spin_unlock_irqrestore(&sim->lock, flags);
	return output ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static GPIO_CHIP_SET_RESULT sim_set(struct gpio_chip *chip, unsigned int line, int value)
{
	struct sim *sim = gpiochip_get_data(chip);
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	if (sim->outputs & BIT(line))
		move_line(sim, line, value);
	spin_unlock_irqrestore(&sim->lock, flags);
	return (GPIO_CHIP_SET_RESULT)0;
}

static u8 read_data_lines(struct sim *sim)
{
	switch (sim_answer()) {
	case SIM_ANSWER_BUSY:
		return LCD_MODEL_DATA;
	case SIM_ANSWER_NEVER:
		return 0;
	default:
		return lcd_model_sample(&sim->model, ktime_get_ns());
	}
}

static int sim_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim *sim = gpiochip_get_data(chip);
	unsigned long flags;
	u32 levels;

	spin_lock_irqsave(&sim->lock, flags);
	levels = BIT(line) & LCD_MODEL_DATA & ~sim->outputs ? read_data_lines(sim) : sim->levels;
	spin_unlock_irqrestore(&sim->lock, flags);
	return !!(levels & BIT(line));
}

/* Powers the panel on. */
int sim_add_chip(struct sim *sim, const struct sim_settings *settings)
{
	struct lcd_model_config config = settings->config;
	int err;

	sim->levels = PULLED_UP;
	config.pins = PULLED_UP;
	err = lcd_model_init(&sim->model, settings->sheet, &config, ktime_get_ns());
	if (err)
		return err;

	/* No .owner: the display's lines would pin the module that removes the display. */
	sim->chip = (struct gpio_chip) {
		.label = SIM_NAME,
		.base = -1,
		.ngpio = SIM_LINES,
		.names = line_names,
		.get_direction = sim_get_direction,
		.direction_input = sim_direction_input,
		.direction_output = sim_direction_output,
		.get = sim_get,
		.set = sim_set,
	};
	return gpiochip_add_data(&sim->chip, sim);
}
