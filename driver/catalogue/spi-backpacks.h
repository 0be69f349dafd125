/* SPDX-License-Identifier: GPL-2.0 */
/* How known boards for SPI are wired, with the columns of backpacks.h. */

BACKPACK("adafruit-spi", hc595,	   HIGH,   1, NC,  2,  6,  5,  4,  3,  7, NC, NC)
BACKPACK("pifacecad",	 mcp23s17, HIGH,  14, 13, 12,  8,  9, 10, 11, 15, NC, NC)
