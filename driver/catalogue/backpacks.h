/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How known boards are wired. An expander's first board is its default.
 *
 * BACKPACK(name, expander, the level that lights the backlight, and then the pins of
 *					     RS  R/W E   D4  D5  D6  D7  light, or red green blue
 */

BACKPACK("ywrobot",	   pcf8574,  HIGH,   0,  1,  2,  4,  5,  6,  7,  3, NC, NC)
BACKPACK("lcm1602",	   pcf8574,  LOW,    0,  1,  2,  4,  5,  6,  7,  3, NC, NC)
BACKPACK("mjkdz",	   pcf8574,  LOW,    6,  5,  4,  0,  1,  2,  3,  7, NC, NC)
BACKPACK("electrofun",	   pcf8574,  LOW,    4,  5,  6,  0,  1,  2,  3,  7, NC, NC)
BACKPACK("joy-it",	   pcf8574,  HIGH,   4,  5,  7,  0,  1,  2,  3, NC, NC, NC)
BACKPACK("adafruit",	   mcp23008, HIGH,   1, NC,  2,  3,  4,  5,  6,  7, NC, NC)
BACKPACK("wide-hk",	   mcp23008, HIGH,   4,  5,  7,  0,  1,  2,  3,  6, NC, NC)
BACKPACK("adafruit-plate", mcp23017, LOW,   15, 14, 13, 12, 11, 10,  9,  6,  7,  8)
