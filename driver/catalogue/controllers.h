/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The controllers with parallel pins. The first is the default.
 *
 * CONTROLLER(name, compatible, whether controller= offers it, what it is for)
 */

CONTROLLER(hd44780u, "hit,hd44780u",	true,  "An HD44780 or any conforming clone")
CONTROLLER(hd44780,  "hit,hd44780",	false, "A node that was written for mainline")
CONTROLLER(s6a0069,  "samsung,s6a0069",	true,  "The S6A0069, and KS0066 clones")
CONTROLLER(ks0073,   "samsung,ks0073",	true,  "The KS0073 and HD66712, with four lines")
CONTROLLER(rcm2044m, "rohm,rcm2044m",	true,  "That module")
CONTROLLER(rcm2072r, "rohm,rcm2072r",	true,  "That module")
CONTROLLER(ws0010,   "winstar,ws0010",	true,  "Winstar and Newhaven character OLEDs")
