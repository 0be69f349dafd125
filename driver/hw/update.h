/* SPDX-License-Identifier: GPL-2.0 */
/* The one message from a display to its worker. */
#ifndef TEXTLCD_UPDATE_H
#define TEXTLCD_UPDATE_H

#include "row-map.h"

/*
 * A location is a byte of either RAM, named by the instruction that addresses
 * it: CGRAM from 0x40 and DDRAM from 0x80. No location is 0.
 */
#define TEXTLCD_DDRAM_SIZE	128
#define TEXTLCD_LOCATIONS	(HD44780_DDRAM + TEXTLCD_DDRAM_SIZE)

/**
 * struct textlcd_image - the state of one controller
 * @ram: the byte at each location; those below CGRAM are unused
 * @control: the display control instruction, or 0 for unknown
 * @address: the location in the address counter, or 0 for any or unknown
 * @shift: the display shift, to the right
 */
struct textlcd_image {
	u8 ram[TEXTLCD_LOCATIONS];
	u8 control;
	u8 address;
	s16 shift;
};

/**
 * struct textlcd_update - all that the hardware is to be brought to
 * @images: what each controller is to hold
 * @mode: the line mode that they were rendered for
 * @format: and the format
 * @rom: and the &enum textlcd_rom
 * @restart: start the panel afresh first; cleared by whoever sees to that
 * @brightness: the backlight's level
 * @contrast: the contrast's level
 * @oscillator_hz: the slowest that the oscillator may run
 * @repair_interval_ms: from one repair to the next; 0 for never
 */
struct textlcd_update {
	struct textlcd_image images[TEXTLCD_MAX_CONTROLLERS];
	const struct textlcd_line_mode *mode;
	struct textlcd_format format;
	u8 rom;
	bool restart;
	u16 brightness;
	u16 contrast;
	u32 oscillator_hz;
	u32 repair_interval_ms;
};

/* Locations that the address counter steps through by itself, from @first up to @end. */
struct textlcd_span {
	unsigned int first;
	unsigned int end;
};

/* Span 0 is CGRAM, and the lines of DDRAM follow. */
static inline struct textlcd_span textlcd_span(const struct textlcd_line_mode *mode,
					       unsigned int index)
{
	unsigned int first;

	if (!index)
		return (struct textlcd_span){ HD44780_CGRAM, HD44780_CGRAM + TEXTLCD_CGRAM_SIZE };
	first = HD44780_DDRAM + mode->start[index - 1];
	return (struct textlcd_span){ first, first + mode->cells };
}

#endif
