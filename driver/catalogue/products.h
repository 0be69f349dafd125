/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The modules that have an I2C port of their own. The figures are their makers'.
 * A controller's first product is its default. One with no title is an
 * older name of another, which is still taken but not offered.
 *
 * PRODUCT(name, controller, address, columns, rows, title,
 *	   backlight, settings at 3.3 V, settings at 5 V)
 *
 * LIGHT(chip, address)			one of the chips in bus/products.c
 * LCD(bias, power, follower, contrast)	the low bits of those instructions, and the whole contrast
 * OLED(segment pins)			the value of that command
 * NONE					it has no such chip, or no settings
 * NEVER				it cannot take that supply
 */

PRODUCT("grove", aip31068, 0x3e, 16, 2, "Grove 16x2 LCD, of one colour",
	NONE, NONE, NONE)
PRODUCT("grove-rgb-v4", aip31068, 0x3e, 16, 2, "Grove LCD RGB Backlight, up to v4",
	LIGHT(pca9633, 0x62), NONE, NONE)
PRODUCT("grove-rgb-v5", aip31068, 0x3e, 16, 2, "Grove LCD RGB Backlight v5",
	LIGHT(sgm31323, 0x30), NONE, NONE)
PRODUCT("waveshare", aip31068, 0x3e, 16, 2, "Waveshare LCD1602 I2C",
	LIGHT(sn3193_42ma, 0x6b), NONE, NONE)
PRODUCT("waveshare-rgb", aip31068, 0x3e, 16, 2, "Waveshare LCD1602 RGB",
	LIGHT(pca9633, 0x60), NONE, NONE)
PRODUCT("dfrobot-rgb-60", aip31068, 0x3e, 16, 2, "DFRobot RGB LCD1602, light at 0x60",
	LIGHT(pca9633, 0x60), NONE, NONE)
PRODUCT("dfrobot-rgb-2d", aip31068, 0x3e, 16, 2, "DFRobot RGB LCD1602, light at 0x2d",
	LIGHT(dfrobot_own, 0x2d), NONE, NONE)
PRODUCT("dfrobot-60", aip31068, 0x3e, 16, 2, "DFRobot LCD1602 of one colour, light at 0x60",
	LIGHT(pca9633_white, 0x60), NONE, NONE)
PRODUCT("dfrobot-6b", aip31068, 0x3e, 16, 2, "DFRobot LCD1602 of one colour, light at 0x6b",
	LIGHT(sn3193_10ma, 0x6b), NONE, NONE)
PRODUCT("dfrobot-rgb-6b", aip31068, 0x3e, 16, 2, "",
	LIGHT(sn3193_10ma, 0x6b), NONE, NONE)

PRODUCT("aqm1602", st7032, 0x3e, 16, 2, "AQM1602",
	NONE, LCD(0x4, BOOSTER, 0xc, 32), LCD(0x4, 0, 0xa, 24))
PRODUCT("aqm0802", st7032, 0x3e, 8, 2, "AQM0802",
	NONE, LCD(0x4, BOOSTER, 0xc, 32), LCD(0x4, 0, 0xa, 24))

PRODUCT("dogm162", st7036, 0x3c, 16, 2, "EA DOGM162",
	NONE, LCD(0x4, BOOSTER, 0xd, 24), LCD(0xc, 0, 0x9, 36))
PRODUCT("dogm081", st7036, 0x3c, 8, 1, "EA DOGM081",
	NONE, LCD(0x4, BOOSTER, 0xd, 28), LCD(0xc, 0, 0xa, 20))
PRODUCT("dogm163", st7036, 0x3c, 16, 3, "EA DOGM163",
	NONE, LCD(0x5, BOOSTER, 0xe, 18), LCD(0xd, 0, 0xc, 12))
PRODUCT("nhd-c0220biz", st7036, 0x3c, 20, 2, "Newhaven NHD-C0220BiZ",
	NONE, LCD(0x4, ICONS | BOOSTER, 0xd, 40), NEVER)

PRODUCT("nhd-0216cw", us2066, 0x3c, 16, 2, "Newhaven OLED NHD-0216CW",
	NONE, OLED(0x10), OLED(0x10))
PRODUCT("nhd-0216aw", us2066, 0x3c, 16, 2, "Newhaven OLED NHD-0216AW",
	NONE, OLED(0x00), OLED(0x00))
PRODUCT("nhd-0216mw", us2066, 0x3c, 16, 2, "Newhaven OLED NHD-0216MW",
	NONE, OLED(0x00), OLED(0x00))
PRODUCT("nhd-0220cw", us2066, 0x3c, 20, 2, "Newhaven OLED NHD-0220CW",
	NONE, OLED(0x10), OLED(0x10))
PRODUCT("nhd-0420cw", us2066, 0x3c, 20, 4, "Newhaven OLED NHD-0420CW",
	NONE, OLED(0x10), OLED(0x10))
PRODUCT("so1602a", us2066, 0x3c, 16, 2, "SO1602A OLED",
	NONE, OLED(0x10), NEVER)
