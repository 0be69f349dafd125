/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The chips on backpacks for I2C.
 *
 * EXPANDER(name, compatible, ports of eight pins, whether it has registers)
 */

EXPANDER(pcf8574,  "hit,hd44780-pcf8574",  1, false)
EXPANDER(mcp23008, "hit,hd44780-mcp23008", 1, true)
EXPANDER(mcp23017, "hit,hd44780-mcp23017", 2, true)
