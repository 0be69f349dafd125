// SPDX-License-Identifier: GPL-2.0
/* Backpack model: what each pin of each board is wired to, from pin 0 up. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "backpack.h"

#define RS	LCD_MODEL_RS
#define RW	LCD_MODEL_RW
#define EN	LCD_MODEL_E1
#define D(n)	BIT(n)
#define LED	LCD_MODEL_WHITE
#define KEY	LCD_MODEL_KEY

const struct lcd_model_board lcd_model_boards[] = {
	{ "ywrobot", LCD_MODEL_PCF8574, false, { RS, RW, EN, LED, D(4), D(5), D(6), D(7) } },
	{ "lcm1602", LCD_MODEL_PCF8574, true, { RS, RW, EN, LED, D(4), D(5), D(6), D(7) } },
	{ "mjkdz", LCD_MODEL_PCF8574, true, { D(4), D(5), D(6), D(7), EN, RW, RS, LED } },
	{ "electrofun", LCD_MODEL_PCF8574, true, { D(4), D(5), D(6), D(7), RS, RW, EN, LED } },
	{ "joy-it", LCD_MODEL_PCF8574, false, { D(4), D(5), D(6), D(7), RS, RW, 0, EN } },
	{ "adafruit", LCD_MODEL_MCP23008, false, { 0, RS, EN, D(4), D(5), D(6), D(7), LED } },
	{ "wide-hk", LCD_MODEL_MCP23008, false, { D(4), D(5), D(6), D(7), RS, RW, LED, EN } },
	{ "adafruit-plate", LCD_MODEL_MCP23017, true, {
		KEY, KEY, KEY, KEY, KEY, 0, LCD_MODEL_RED, LCD_MODEL_GREEN,
		LCD_MODEL_BLUE, D(7), D(6), D(5), D(4), EN, RW, RS,
	} },
	{ "adafruit-spi", LCD_MODEL_74HC595, false, { 0, RS, EN, D(7), D(6), D(5), D(4), LED } },
	{ "pifacecad", LCD_MODEL_MCP23S17, false, {
		KEY, KEY, KEY, KEY, KEY, KEY, KEY, KEY,
		D(4), D(5), D(6), D(7), EN, RW, RS, LED,
	} },
	{ }
};

const struct lcd_model_board *lcd_model_find_board(const char *name)
{
	for (const struct lcd_model_board *board = lcd_model_boards; board->name; board++)
		if (!strcmp(board->name, name))
			return board;
	return NULL;
}

/* If that was the pin of the first E, then that moves to the pin of R/W, which is grounded. */
struct lcd_model_board lcd_model_board_with_e2(const struct lcd_model_board *board,
					       unsigned int pin)
{
	struct lcd_model_board copy = *board;

	for (unsigned int other = 0; other < ARRAY_SIZE(copy.wires); other++)
		if (copy.wires[other] == RW && board->wires[pin] == EN)
			copy.wires[other] = EN;
	copy.wires[pin] = LCD_MODEL_E2;
	return copy;
}
