/* SPDX-License-Identifier: GPL-2.0 */
/* From a picture in Unicode to what each controller must hold to show it. */
#ifndef TEXTLCD_RENDER_H
#define TEXTLCD_RENDER_H

#include "hd44780.h"
#include "screen.h"

/*
 * A location is a byte of either RAM, named by the instruction that addresses
 * it: CGRAM from 0x40 and DDRAM from 0x80. No location is 0.
 */
#define TEXTLCD_FIRST_LOCATION	HD44780_CGRAM
#define TEXTLCD_END_LOCATION	(HD44780_DDRAM + TEXTLCD_DDRAM_SIZE)

/**
 * struct textlcd_image - the state of one controller
 * @ram: the byte at each location; those below the first are unused
 * @control: the display control instruction
 * @address: the location in the address counter, or 0 for any or unknown
 * @shift: the display shift, to the right
 */
struct textlcd_image {
	u8 ram[TEXTLCD_END_LOCATION];
	u8 control;
	u8 address;
	s16 shift;
};

void textlcd_render(const struct textlcd_picture *picture, struct textlcd_slots *slots,
		    struct textlcd_image images[TEXTLCD_MAX_CONTROLLERS]);
void textlcd_render_frame(const struct textlcd_screen *screen, struct textlcd_frame *frame);

#endif
