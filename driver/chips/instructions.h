/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions that all chips share, from table 6 of Hitachi's HD44780U data sheet. */
#ifndef TEXTLCD_INSTRUCTIONS_H
#define TEXTLCD_INSTRUCTIONS_H

#define HD44780_CLEAR		0x01
#define HD44780_HOME		0x02

#define HD44780_ENTRY_MODE	0x04
#define HD44780_INCREMENT	0x02

#define HD44780_CONTROL		0x08
#define HD44780_DISPLAY_ON	0x04
#define HD44780_CURSOR_ON	0x02
#define HD44780_BLINK_ON	0x01

#define HD44780_SHIFT_LEFT	0x18
#define HD44780_SHIFT_RIGHT	0x1c

#define HD44780_FUNCTION	0x20
#define HD44780_8_BIT		0x10
#define HD44780_TWO_LINES	0x08
#define HD44780_FONT_5X10	0x04

#define HD44780_CGRAM		0x40
#define HD44780_DDRAM		0x80

#endif
