// SPDX-License-Identifier: GPL-2.0
/*
 * What people write when they have no driver, on a 20x4: libgpiod calls, or one
 * i2c-dev transfer for each state of a backpack's port. It spins for the data
 * sheet's short delays, sleeps for the long ones with no timer slack, and sets
 * as many lines a call as it may.
 */

#include <gpiod.h>
#include <linux/i2c-dev.h>
#include <sys/prctl.h>
#include <time.h>

#include "bench.h"

enum { RS = 4, RW, E, LINES };

#define PORT_BACKLIGHT 0x08

static unsigned int bay_lines[LINES] = { 4, 5, 6, 7, 8, 9, 10 };
static unsigned int port_lines[LINES] = { 4, 5, 6, 7, 0, 1, 2 };

static int backpack;
static struct gpiod_chip *chip;
static struct gpiod_line_bulk lines;
static int levels[LINES];
static struct lcd_model_sheet sheet;
static double slowness;

static void spin(unsigned int ns)
{
	u64 end = now_ns() + ns;

	while (now_ns() <= end)
		;
}

static void wait_for_execution(unsigned int ns)
{
	nanosleep(&(struct timespec){ .tv_nsec = ns * slowness + 1 }, NULL);
}

static void write_port(void)
{
	u8 port = PORT_BACKLIGHT;
	unsigned int line;

	for (line = 0; line < LINES; line++)
		port |= levels[line] << port_lines[line];
	MUST(write(backpack, &port, 1));
}

static void set(unsigned int line, int level, unsigned int then_ns)
{
	levels[line] = level;
	if (chip)
		MUST(gpiod_line_set_value_bulk(&lines, levels));
	else
		write_port();
	spin(then_ns);
}

static void send_nibble(bool rs, unsigned int nibble)
{
	unsigned int bit;

	if (levels[RS] != rs)
		set(RS, rs, sheet.address_setup_ns);
	for (bit = 0; bit < 4; bit++)
		levels[bit] = nibble >> bit & 1;
	set(E, 1, sheet.e_high_ns);
	set(E, 0, sheet.e_cycle_ns - sheet.e_high_ns);
}

static void send(bool rs, u8 byte)
{
	send_nibble(rs, byte >> 4);
	send_nibble(rs, byte);
	wait_for_execution(rs ? sheet.data_ns + sheet.address_update_ns : sheet.instruction_ns);
}

static void claim_lines(unsigned int number, unsigned int *offsets)
{
	chip = gpiod_chip_open_by_number(number);
	if (!chip)
		err(1, "gpiochip%u", number);
	MUST(gpiod_chip_get_lines(chip, offsets, LINES, &lines));
	MUST(gpiod_line_request_bulk_output(&lines, "loop", levels));
}

/* The port starts all high, which is a read, so E falls alone first. */
static void open_backpack(unsigned int bus)
{
	const u8 e_low = ~BIT(port_lines[E]);
	char path[32];

	snprintf(path, sizeof(path), "/dev/i2c-%u", bus);
	backpack = MUST(open(path, O_WRONLY | O_CLOEXEC));
	MUST(ioctl(backpack, I2C_SLAVE, 0x27));
	sleep_ms(50);
	MUST(write(backpack, &e_low, 1));
	write_port();
}

void loop_start(const struct lcd_model *model, enum path path, unsigned int bus)
{
	static const u8 nibbles[] = { 3, 3, 3, 2 }, bytes[] = { 0x28, 0x01, 0x06, 0x0c };
	unsigned int i;

	sheet = model->sheet;
	slowness = (double)sheet.quoted_hz / model->config.oscillator_hz;
	prctl(PR_SET_TIMERSLACK, 1);
	memset(levels, 0, sizeof(levels));
	if (path == GPIO_LINES)
		claim_lines(0, bay_lines);
	else if (path == EXPANDER_LINES)
		claim_lines(1, port_lines);
	else
		open_backpack(bus);

	sleep_ms(50);
	for (i = 0; i < ARRAY_SIZE(nibbles); i++) {
		send_nibble(false, nibbles[i]);
		sleep_ms(5);
	}
	for (i = 0; i < ARRAY_SIZE(bytes); i++) {
		send(false, bytes[i]);
		sleep_ms(5);
	}
}

/* Each line goes to the next row, padded, and after the last row to the first. */
void loop_write(const char *text)
{
	static const u8 row_starts[] = { 0x80, 0xc0, 0x94, 0xd4 };
	unsigned int row, col;

	text += strlen("\e[H");
	for (row = 0; *text; row++) {
		send(false, row_starts[row % 4]);
		for (col = 0; col < 20; col++)
			send(true, *text && *text != '\n' ? *text++ : ' ');
		text += *text == '\n';
	}
}

void loop_stop(void)
{
	if (chip)
		gpiod_chip_close(chip);
	else
		close(backpack);
	chip = NULL;
}
