/* SPDX-License-Identifier: GPL-2.0 */
/* Every chip with parallel pins; the first is the default. Whoever includes this defines CHIP(). */

CHIP(textlcd_hd44780u, "hit,hd44780u")
CHIP(textlcd_hd44780, "hit,hd44780")
CHIP(textlcd_s6a0069, "samsung,s6a0069")
CHIP(textlcd_ks0073, "samsung,ks0073")
CHIP(textlcd_rcm2044m, "rohm,rcm2044m")
CHIP(textlcd_rcm2072r, "rohm,rcm2072r")
CHIP(textlcd_ws0010, "winstar,ws0010")
