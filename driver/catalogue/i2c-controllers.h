/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The controllers that have an I2C port of their own.
 *
 * I2C_CONTROLLER(name, compatible, its maker's spelling, how many addresses its straps give,
 *		  whether its settings depend on the supply)
 */

I2C_CONTROLLER(aip31068, "icore,aip31068",  "AiP31068", 1, false)
I2C_CONTROLLER(st7032,	 "sitronix,st7032", "ST7032",	1, true)
I2C_CONTROLLER(st7036,	 "sitronix,st7036", "ST7036",	4, true)
I2C_CONTROLLER(us2066,	 "wisechip,us2066", "US2066",	2, true)
