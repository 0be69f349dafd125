// SPDX-License-Identifier: GPL-2.0
/*
 * The US2066 and SSD1311, for OLEDs. One bit of the function set opens a table
 * of extended instructions, and one of those a table of OLED commands.
 */

#include <linux/export.h>

#include "hd44780.h"

#define FUNCTION_EXTENDED	0x02

/* Extended instructions. The last two take a byte of data. */
#define ORIENTATION_UPRIGHT	0x06
#define EXTENDED_FUNCTION	0x08
#define MORE_THAN_TWO_LINES	0x01
#define OLED_COMMANDS_OFF	0x78
#define OLED_COMMANDS_ON	0x79
#define SELECT_REGULATOR	0x71
#define SELECT_ROM		0x72
#define REGULATOR_ON		0x5c
#define ROM_SHIFT		2

/* OLED commands, each followed by its value */
#define OLED_CONTRAST		0x81
#define OLED_CLOCK		0xd5
#define OLED_PHASES		0xd9
#define OLED_SEGMENT_PINS	0xda
#define OLED_VCOMH		0xdb
#define OLED_VSL_AND_GPIO	0xdc

/* Its N bit means two lines or four. */
static u8 function_of(const struct textlcd_setup *setup)
{
	return HD44780_FUNCTION | (setup->lines % 2 ? 0 : HD44780_TWO_LINES);
}

static void send_pair(struct textlcd_queue *queue, u8 command, u8 value)
{
	textlcd_queue_instruction(queue, command);
	textlcd_queue_add(queue, value, TEXTLCD_WAIT_INSTRUCTION);
}

static void open_oled_commands(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	send_pair(queue, function_of(setup) | FUNCTION_EXTENDED, OLED_COMMANDS_ON);
}

static void us2066_set_level(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	open_oled_commands(queue, setup);
	send_pair(queue, OLED_CONTRAST, setup->level);
	send_pair(queue, OLED_COMMANDS_OFF, function_of(setup));
}

/* The first byte may be taken for a value, so the OLED commands are closed twice. */
static void close_oled_commands(struct textlcd_queue *queue)
{
	send_pair(queue, OLED_COMMANDS_OFF, OLED_COMMANDS_OFF);
}

static void set_up(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	textlcd_queue_instruction(queue, function_of(setup) | FUNCTION_EXTENDED);
	textlcd_queue_instruction(queue, SELECT_REGULATOR);
	textlcd_queue_data(queue, setup->preset.five_volts ? REGULATOR_ON : 0);
	send_pair(queue, EXTENDED_FUNCTION | (setup->lines > 2 ? MORE_THAN_TWO_LINES : 0),
		  ORIENTATION_UPRIGHT);

	/* Newhaven's values */
	textlcd_queue_instruction(queue, OLED_COMMANDS_ON);
	send_pair(queue, OLED_CLOCK, 0x70);
	send_pair(queue, OLED_SEGMENT_PINS, setup->preset.segment_pins);
	send_pair(queue, OLED_VSL_AND_GPIO, 0x00);
	send_pair(queue, OLED_CONTRAST, setup->level);
	send_pair(queue, OLED_PHASES, 0xf1);
	send_pair(queue, OLED_VCOMH, 0x40);
	send_pair(queue, OLED_COMMANDS_OFF, function_of(setup));
}

/* Section 9.2.2 of the sheet wants the display off for the choice of ROM, and a Clear after it. */
static void us2066_start(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	close_oled_commands(queue);
	send_pair(queue, function_of(setup), HD44780_CONTROL);
	send_pair(queue, function_of(setup) | FUNCTION_EXTENDED, SELECT_ROM);
	textlcd_queue_data(queue, (setup->rom - TEXTLCD_ROM_US2066_A) << ROM_SHIFT);
	set_up(queue, setup);
	textlcd_hd44780_end_start(queue);

	/* One owner's module needed this as well. */
	textlcd_queue_instruction(queue, HD44780_HOME);
}

static void us2066_resync(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	close_oled_commands(queue);
	set_up(queue, setup);
	textlcd_hd44780_end_resync(queue);
}

static const struct textlcd_line_mode us2066_line_modes[TEXTLCD_MAX_LINES] = {
	{ .lines = 1, .cells = 80, .start = { 0x00 } },
	{ .lines = 2, .cells = 40, .start = { 0x00, 0x40 } },
	{ .lines = 3, .cells = 20, .start = { 0x00, 0x20, 0x40 } },
	{ .lines = 4, .cells = 20, .start = { 0x00, 0x20, 0x40, 0x60 } },
};

/* Its sheet gives no execution times, so the family's stand in. */
const struct textlcd_chip textlcd_us2066 = {
	S6A0069_EXECUTION,
	.slowest_hz = HD44780_SLOWEST_HZ,
	.power_on_ms = 10,
	.roms = BIT(TEXTLCD_ROM_US2066_A) | BIT(TEXTLCD_ROM_US2066_B) | BIT(TEXTLCD_ROM_US2066_C),
	.selects_rom = true,
	.rom_needs_start = true,
	.level = TEXTLCD_LEVEL_BRIGHTNESS,
	.highest_level = 255,
	.line_modes = us2066_line_modes,
	.start = us2066_start,
	.resync = us2066_resync,
	.set_level = us2066_set_level,
};
EXPORT_SYMBOL_GPL(textlcd_us2066);
