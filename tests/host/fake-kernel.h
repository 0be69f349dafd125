/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The clock and gpiolib, for running the driver's bus layers on the host. Time
 * passes only in waits, and each wait is as short as the kernel's could be, so
 * no missing delay can hide behind the cost of a call.
 */
#ifndef FAKE_KERNEL_H
#define FAKE_KERNEL_H

#include "fake-i2c.h"
#include "fake-spi.h"

#define HAVE_GPIOD_SET_RESULT
#define HAVE_GPIOD_HWGPIO
#define HAVE_GPIO_DEVICE_TO_DEVICE
#define CONFIG_I2C		1
#define IS_REACHABLE(option)	(option)
#define TASK_IDLE		0
#define HRTIMER_MODE_ABS	0
#define MODULE_DEVICE_TABLE(...) static_assert(true, "")
#define EXPORT_SYMBOL_GPL	MODULE_DEVICE_TABLE

struct lcd_model;

/* There is only one thread. */
struct mutex {
	bool locked;
};

#define mutex_init(lock)	((lock)->locked = false)
#define mutex_lock(lock)	((lock)->locked = true)
#define mutex_unlock(lock)	((lock)->locked = false)

struct gpio_desc {
	u32 pin;
};

/**
 * struct fake_board - what the lines and the clock are like; all may be zero
 * @model: what is on the lines
 * @now: the true time
 * @tick_ns: the counter's step
 * @spin_ns: what a turn of a busy loop takes; large is quick, and 1 is exact
 * @call_ns: what a call that sets lines takes, as on an expander
 * @quick_pins: the lines that take no time all the same
 * @posted: writes wait for the next read of a line, and then arrive in a bunch
 * @sets: counts the calls that set lines
 * @calls: counts all GPIO calls
 * @failing_call: the first of those that fail, counted from 1; 0 for none
 * @reads_low: the data lines that read low, whatever drives them
 * @on_edge: called after each change of the lines
 */
struct fake_board {
	struct lcd_model *model;
	u64 now;
	u32 tick_ns;
	u32 spin_ns;
	u32 call_ns;
	u32 quick_pins;
	bool posted;
	unsigned int sets;
	unsigned int calls;
	unsigned int failing_call;
	u8 reads_low;
	void (*on_edge)(void);
};

extern struct fake_board board;

void fake_board_reset(const struct fake_board *kind);

u32 ktime_get_resolution_ns(void);
void ndelay(unsigned long ns);
void udelay(unsigned long us);
void cpu_relax(void);
void set_current_state(int state);
int schedule_hrtimeout(ktime_t *expires, int mode);

int gpiod_direction_input(struct gpio_desc *desc);
int gpiod_direction_output(struct gpio_desc *desc, int value);
int gpiod_cansleep(const struct gpio_desc *desc);
int gpiod_get_raw_value_cansleep(const struct gpio_desc *desc);
int gpiod_set_value_cansleep(struct gpio_desc *desc, int value);
int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values);
int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **descs, void *info,
				   unsigned long *values);

#endif
