/* SPDX-License-Identifier: GPL-2.0 */
/* The chips on backpacks for SPI, with the columns of expanders.h. */

EXPANDER(hc595,	   "hit,hd44780-74hc595",  1, false)
EXPANDER(mcp23s17, "hit,hd44780-mcp23s17", 2, true)
