/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the overlay textlcd-spi and lcdctl setup offer, by the parameter that names it.
 *
 * SPI_BOARD(parameter, name, wiring, clock in Hz, title)
 *
 * wiring	CE0 or CE1 for a board that plugs into a Raspberry Pi's header; WIRES for one whose
 *		owner chooses the chip select, or WIRES_AND_RS if it has that line too
 */

SPI_BOARD(backpack, "adafruit-spi", WIRES,	  4000000,  "Adafruit backpack in SPI mode")
SPI_BOARD(backpack, "pifacecad",    CE1,	  10000000, "PiFace Control and Display")
SPI_BOARD(product,  "dot3k",	    CE0,	  1000000,  "Display-O-Tron 3000")
SPI_BOARD(product,  "dothat",	    CE0,	  1000000,  "Display-O-Tron HAT")
SPI_BOARD(product,  "dogm081",	    WIRES_AND_RS, 1000000,  "EA DOGM081")
SPI_BOARD(product,  "dogm162",	    WIRES_AND_RS, 1000000,  "EA DOGM162")
SPI_BOARD(product,  "dogm163",	    WIRES_AND_RS, 1000000,  "EA DOGM163")
SPI_BOARD(product,  "nhd-0216cw",   WIRES,	  1000000,  "Newhaven OLED NHD-0216CW")
SPI_BOARD(product,  "nhd-0216aw",   WIRES,	  1000000,  "Newhaven OLED NHD-0216AW")
SPI_BOARD(product,  "nhd-0216mw",   WIRES,	  1000000,  "Newhaven OLED NHD-0216MW")
SPI_BOARD(product,  "nhd-0220cw",   WIRES,	  1000000,  "Newhaven OLED NHD-0220CW")
SPI_BOARD(product,  "nhd-0420cw",   WIRES,	  1000000,  "Newhaven OLED NHD-0420CW")
