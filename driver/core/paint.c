// SPDX-License-Identifier: GPL-2.0
/* Sends only what differs, in address order, and in an order that shows no wrong letter. */

#include <linux/limits.h>
#include <linux/string.h>

#include "paint.h"

/* After start-up DDRAM is blank, and CGRAM holds what no glyph could. */
void textlcd_painter_started(struct textlcd_painter *painter)
{
	memset(&painter->shown.ram[HD44780_CGRAM], 0xff, TEXTLCD_CGRAM_SIZE);
	memset(&painter->shown.ram[HD44780_DDRAM], ' ', TEXTLCD_DDRAM_SIZE);
	textlcd_painter_resynced(painter);
}

/* Some clones leave the address counter alone at Clear and Home. */
void textlcd_painter_resynced(struct textlcd_painter *painter)
{
	painter->shown.control = 0;
	painter->shown.address = 0;
	painter->shown.shift = 0;
}

/* Has the next paint of @wanted write these locations. The marks used show no slot. */
void textlcd_painter_doubt(struct textlcd_painter *painter, const struct textlcd_image *wanted,
			   unsigned int location, unsigned int end)
{
	for (; location < end; location++)
		painter->shown.ram[location] = wanted->ram[location] == '?' ? '!' : '?';
}

/* Takes in @bytes that were read from the panel. Returns how many were wrong. */
unsigned int textlcd_painter_learn(struct textlcd_painter *painter, unsigned int location,
				   const u8 *bytes, unsigned int count)
{
	u8 mask = location < HD44780_DDRAM ? TEXTLCD_GLYPH_DOTS : U8_MAX;
	unsigned int i, wrong = 0;

	for (i = 0; i < count; i++) {
		wrong += painter->shown.ram[location + i] != (bytes[i] & mask);
		painter->shown.ram[location + i] = bytes[i] & mask;
	}
	painter->shown.address = 0;
	return wrong;
}

static void send(struct textlcd_painter *painter, u16 transfer)
{
	painter->plan.transfers[painter->plan.count++] = transfer;
}

static void set_address(struct textlcd_painter *painter, u8 location)
{
	if (painter->shown.address != location)
		send(painter, location);
	painter->shown.address = location;
}

static void write_ram(struct textlcd_painter *painter, unsigned int location, u8 byte)
{
	struct textlcd_image *shown = &painter->shown;

	/* Writing one byte again is then cheaper than an address and two changes of RS. */
	if (painter->costly_rs && shown->address == location - 1 && location % TEXTLCD_SECOND_LINE)
		send(painter, HD44780_DATA | shown->ram[shown->address++]);

	set_address(painter, location);
	send(painter, HD44780_DATA | byte);
	shown->ram[location++] = byte;

	/*
	 * Clones differ on where the counter goes from the end of a line or of
	 * CGRAM. After a short line it is taken to be at no real location.
	 */
	shown->address = location % TEXTLCD_SECOND_LINE ? location : 0;
}

static unsigned int changing_slots(const struct textlcd_image *shown,
				   const struct textlcd_image *wanted,
				   const struct textlcd_layout *layout)
{
	unsigned int slot, slots = 0, size = textlcd_layout_slot_size(layout);

	for (slot = 0; slot < textlcd_layout_slots(layout); slot++) {
		unsigned int location = HD44780_CGRAM + slot * size;

		if (memcmp(&shown->ram[location], &wanted->ram[location], size))
			slots |= BIT(slot);
	}
	return slots;
}

/* A cell that goes from one changing slot to another waits as a blank. */
static void vacate_slots(struct textlcd_painter *painter, const struct textlcd_image *wanted,
			 const struct textlcd_layout *layout, unsigned int slots)
{
	unsigned int location;

	for (location = HD44780_DDRAM; location < TEXTLCD_END_LOCATION; location++) {
		u8 from = painter->shown.ram[location], to = wanted->ram[location];

		if (from != to && (textlcd_layout_slot_bit(layout, from) & slots))
			write_ram(painter, location,
				  textlcd_layout_slot_bit(layout, to) & slots ? ' ' : to);
	}
}

static void paint_ram(struct textlcd_painter *painter, const struct textlcd_image *wanted,
		      const struct textlcd_layout *layout, unsigned int location)
{
	for (; location < TEXTLCD_END_LOCATION; location++)
		if (painter->shown.ram[location] != wanted->ram[location] &&
		    textlcd_location_exists(layout, location))
			write_ram(painter, location, wanted->ram[location]);
}

static void paint_shift(struct textlcd_painter *painter, const struct textlcd_image *wanted,
			const struct textlcd_layout *layout)
{
	int steps = textlcd_layout_shortest_shift(layout, wanted->shift - painter->shown.shift);

	for (; steps > 0; steps--)
		send(painter, HD44780_SHIFT_RIGHT);
	for (; steps < 0; steps++)
		send(painter, HD44780_SHIFT_LEFT);
	painter->shown.shift = wanted->shift;
}

static void set_control(struct textlcd_painter *painter, u8 control)
{
	if (painter->shown.control != control)
		send(painter, control);
	painter->shown.control = control;
}

void textlcd_paint(struct textlcd_painter *painter, const struct textlcd_image *wanted,
		   const struct textlcd_layout *layout)
{
	unsigned int slots = changing_slots(&painter->shown, wanted, layout);

	painter->plan.count = 0;

	/* What is to be hidden goes before the painting, and what is to show after it. */
	set_control(painter, painter->shown.control & wanted->control);
	if (slots)
		vacate_slots(painter, wanted, layout, slots);
	paint_ram(painter, wanted, layout, slots ? HD44780_CGRAM : HD44780_DDRAM);
	paint_shift(painter, wanted, layout);
	if (wanted->address)
		set_address(painter, wanted->address);
	set_control(painter, wanted->control);
}
