// SPDX-License-Identifier: GPL-2.0
/* How known boards are wired. Each expander's first map is its default. */

#include "backpack.h"

#define NC BACKPACK_NO_PIN

const struct textlcd_expander textlcd_pcf8574 = { .ports = 1 };
const struct textlcd_expander textlcd_mcp23008 = { .ports = 1, .has_registers = true };
const struct textlcd_expander textlcd_mcp23017 = { .ports = 2, .has_registers = true };

/* RS, R/W, E, D4 to D7 and the lights; then whether a low level lights them */
const struct textlcd_pin_map textlcd_pin_maps[] = {
	{ "ywrobot",	    &textlcd_pcf8574,  {  0,  1,  2,  4,  5,  6, 7,  3, NC, NC }, false },
	{ "lcm1602",	    &textlcd_pcf8574,  {  0,  1,  2,  4,  5,  6, 7,  3, NC, NC }, true },
	{ "mjkdz",	    &textlcd_pcf8574,  {  6,  5,  4,  0,  1,  2, 3,  7, NC, NC }, true },
	{ "electrofun",	    &textlcd_pcf8574,  {  4,  5,  6,  0,  1,  2, 3,  7, NC, NC }, true },
	{ "joy-it",	    &textlcd_pcf8574,  {  4,  5,  7,  0,  1,  2, 3, NC, NC, NC }, false },
	{ "adafruit",	    &textlcd_mcp23008, {  1, NC,  2,  3,  4,  5, 6,  7, NC, NC }, false },
	{ "wide-hk",	    &textlcd_mcp23008, {  4,  5,  7,  0,  1,  2, 3,  6, NC, NC }, false },
	{ "adafruit-plate", &textlcd_mcp23017, { 15, 14, 13, 12, 11, 10, 9,  6,  7,  8 }, true },
	{ }
};
