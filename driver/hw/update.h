/* SPDX-License-Identifier: GPL-2.0 */
/* The one message from a display to its worker. */
#ifndef TEXTLCD_UPDATE_H
#define TEXTLCD_UPDATE_H

#include "../text/controls.h"
#include "../text/picture.h"
#include "row-map.h"

/*
 * A location is a byte of either RAM, named by the instruction that addresses
 * it: CGRAM from 0x40 and DDRAM from 0x80. No location is 0.
 */
#define TEXTLCD_DDRAM_SIZE	128
#define TEXTLCD_LOCATIONS	(HD44780_DDRAM + TEXTLCD_DDRAM_SIZE)

/* A repair goes in steps. A set of them is a u32, with a bit for each. */
#define TEXTLCD_STEP_BYTES	8

static inline u32 textlcd_steps(unsigned int location, unsigned int count)
{
	return GENMASK((location + count - 1) / TEXTLCD_STEP_BYTES, location / TEXTLCD_STEP_BYTES);
}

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

/* All that the hardware is to be brought to. */
struct textlcd_update {
	struct textlcd_image images[TEXTLCD_MAX_CONTROLLERS];
	const struct textlcd_line_mode *mode;
	struct textlcd_format format;
	u32 visible;			/* the steps that hold the panel's cells */
	u8 rom;
	bool restart;			/* cleared by whoever sees to it */
	u16 brightness;
	u16 contrast;
	struct textlcd_color color;
	u32 oscillator_hz;		/* the slowest that it may run */
	u32 repair_interval_ms;		/* 0 for never */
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

/* codes.c, render.c and frame.c */
void textlcd_choose_codes(const struct textlcd_picture *picture, struct textlcd_slots *slots,
			  u8 *codes);
void textlcd_render(const struct textlcd_picture *picture, const struct textlcd_row_map *map,
		    struct textlcd_slots *slots, struct textlcd_update *update);
void textlcd_render_frame(const struct textlcd_picture *picture, const struct textlcd_row_map *map,
			  struct textlcd_slots slots, struct textlcd_frame *frame);

#endif
