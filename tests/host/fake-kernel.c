// SPDX-License-Identifier: GPL-2.0

#include "sim/model/model.h"

struct fake_board board;

static struct {
	u32 mask;
	u32 levels;
} queue[32];
static unsigned int queued;
static u8 outputs;

void fake_board_reset(const struct fake_board *kind)
{
	board = *kind;
	board.tick_ns = board.tick_ns ?: 1;
	board.spin_ns = board.spin_ns ?: 1000;
	queued = 0;
	outputs = LCD_MODEL_DATA;
}

ktime_t ktime_get(void)
{
	return board.now - board.now % board.tick_ns;
}

u32 ktime_get_resolution_ns(void)
{
	return board.tick_ns - (board.tick_ns == 1);
}

/* As on arm64: rounded down to ticks, and counted from the tick that is under way. */
void ndelay(unsigned long ns)
{
	board.now = max(board.now, ktime_get() + ns - ns % board.tick_ns);
}

void udelay(unsigned long us)
{
	ndelay(us * NSEC_PER_USEC);
}

void cpu_relax(void)
{
	board.now += board.spin_ns;
}

void set_current_state(int state)
{
}

int schedule_hrtimeout(ktime_t *expires, int mode)
{
	board.now = max_t(u64, board.now, *expires);
	return 0;
}

static void deliver(void)
{
	unsigned int i;

	for (i = 0; i < queued; i++) {
		lcd_model_set_pins(board.model, board.now, queue[i].mask, queue[i].levels);
		if (board.on_edge)
			board.on_edge();
	}
	queued = 0;
}

static bool call_fails(void)
{
	return ++board.calls >= board.failing_call && board.failing_call;
}

/* An expander's pins move at the end of its transfer. */
static int set_pins(u32 mask, u32 levels)
{
	if (mask & ~board.quick_pins)
		board.now += board.call_ns;
	board.sets++;
	if (call_fails())
		return -EREMOTEIO;

	assert(queued < ARRAY_SIZE(queue));
	queue[queued].mask = mask;
	queue[queued++].levels = levels;
	if (!board.posted)
		deliver();
	return 0;
}

int gpiod_direction_input(struct gpio_desc *desc)
{
	if (call_fails())
		return -EREMOTEIO;
	deliver();
	outputs &= ~desc->pin;
	lcd_model_set_direction(board.model, board.now, outputs);
	return 0;
}

int gpiod_direction_output(struct gpio_desc *desc, int value)
{
	int error = gpiod_set_value_cansleep(desc, value);

	if (error)
		return error;
	deliver();
	outputs |= desc->pin;
	lcd_model_set_direction(board.model, board.now, outputs);
	return 0;
}

/* As on some SoCs, even the fast lines say so. */
int gpiod_cansleep(const struct gpio_desc *desc)
{
	return true;
}

int gpiod_get_raw_value_cansleep(const struct gpio_desc *desc)
{
	if (call_fails())
		return -EREMOTEIO;
	deliver();
	return !!(board.model->pins & desc->pin);
}

int gpiod_set_value_cansleep(struct gpio_desc *desc, int value)
{
	return set_pins(desc->pin, value ? desc->pin : 0);
}

int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values)
{
	u8 levels;

	if (call_fails())
		return -EREMOTEIO;
	deliver();
	levels = lcd_model_sample(board.model, board.now) & ~board.reads_low;
	for (*values = 0; count--;)
		if (levels & descs[count]->pin)
			*values |= BIT(count);
	return 0;
}

int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values)
{
	u32 mask = 0, levels = 0;

	while (count--) {
		mask |= descs[count]->pin;
		if (*values & BIT(count))
			levels |= descs[count]->pin;
	}
	return set_pins(mask, levels);
}
