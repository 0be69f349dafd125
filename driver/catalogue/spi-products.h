/* SPDX-License-Identifier: GPL-2.0 */
/* The modules that have only SPI, with the columns of products.h. They have no address. */

PRODUCT("dot3k", st7036, 0, 16, 3, "Display-O-Tron 3000",
	LIGHT(sn3218_three_zones, 0x54), LCD(0x5, BOOSTER, 0xb, 40), NEVER)
PRODUCT("dothat", st7036, 0, 16, 3, "Display-O-Tron HAT",
	LIGHT(sn3218_six_zones, 0x54), LCD(0x5, BOOSTER, 0xb, 40), NEVER)
