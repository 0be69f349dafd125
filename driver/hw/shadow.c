// SPDX-License-Identifier: GPL-2.0
/* Sends only what differs, in address order, and in an order that shows no wrong letter. */

#include <linux/build_bug.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "shadow.h"

/*
 * A pass takes at most a command a byte, and an address for each run of bytes.
 * There is one over the visible cells and one over each RAM. Then come a shift
 * half way round the longest line, the cursor and three display controls.
 */
static_assert(TEXTLCD_MAX_COLS + TEXTLCD_MAX_ROWS + TEXTLCD_CGRAM_SIZE + 1 + TEXTLCD_DDRAM_SIZE +
	      TEXTLCD_MAX_LINES + TEXTLCD_DDRAM_SIZE / 2 + 4 <= TEXTLCD_QUEUE_SIZE);

void textlcd_shadow_init(struct textlcd_shadow *shadow, unsigned int controller, bool costly_rs)
{
	shadow->controller = controller;
	shadow->costly_rs = costly_rs;
}

/* After start-up DDRAM is blank, and CGRAM holds what no glyph could. */
void textlcd_shadow_started(struct textlcd_shadow *shadow)
{
	memset(&shadow->held.ram[HD44780_CGRAM], 0xff, TEXTLCD_CGRAM_SIZE);
	memset(&shadow->held.ram[HD44780_DDRAM], ' ', TEXTLCD_DDRAM_SIZE);
	textlcd_shadow_resynced(shadow);
}

/* Some clones leave the address counter alone at Clear and Home. */
void textlcd_shadow_resynced(struct textlcd_shadow *shadow)
{
	shadow->held.control = 0;
	shadow->held.address = 0;
	shadow->held.shift = 0;
}

/* Has the next diff against @update write these locations. The marks used show no slot. */
void textlcd_shadow_doubt(struct textlcd_shadow *shadow, const struct textlcd_update *update,
			  struct textlcd_span span)
{
	const u8 *wanted = update->images[shadow->controller].ram;
	unsigned int location;

	for (location = span.first; location < span.end; location++)
		shadow->held.ram[location] = wanted[location] == '?' ? '!' : '?';
}

/* Takes in @bytes that were read from the panel. Returns how many were wrong. */
unsigned int textlcd_shadow_learn(struct textlcd_shadow *shadow, struct textlcd_span span,
				  const u8 *bytes)
{
	u8 mask = span.first < HD44780_DDRAM ? TEXTLCD_GLYPH_DOTS : U8_MAX;
	unsigned int location, wrong = 0;

	for (location = span.first; location < span.end; location++) {
		u8 byte = *bytes++ & mask;

		if (shadow->held.ram[location] != byte)
			wrong++;
		shadow->held.ram[location] = byte;
	}
	return wrong;
}

static void set_control(struct textlcd_shadow *shadow, u8 control)
{
	if (shadow->held.control != control)
		textlcd_queue_instruction(&shadow->diff, control);
	shadow->held.control = control;
}

/* The cursor follows the address counter, and would be seen wherever that goes. */
void textlcd_shadow_hide_cursor(struct textlcd_shadow *shadow)
{
	set_control(shadow, shadow->held.control & ~HD44780_ANY_CURSOR);
}

static void set_address(struct textlcd_shadow *shadow, u8 location)
{
	if (shadow->held.address != location)
		textlcd_queue_instruction(&shadow->diff, location);
	shadow->held.address = location;
}

static void write_ram(struct textlcd_shadow *shadow, struct textlcd_span span,
		      unsigned int location, u8 byte)
{
	struct textlcd_image *held = &shadow->held;

	/* Writing one byte again is then cheaper than an address and two changes of RS. */
	if (shadow->costly_rs && held->address == location - 1 && location > span.first)
		textlcd_queue_data(&shadow->diff, held->ram[held->address++]);

	set_address(shadow, location);
	textlcd_queue_data(&shadow->diff, byte);
	held->ram[location] = byte;

	/* Clones differ on where the counter goes from the end of a line or of CGRAM. */
	held->address = location + 1 < span.end ? location + 1 : 0;
}

static unsigned int changing_slots(const struct textlcd_image *held,
				   const struct textlcd_image *wanted,
				   const struct textlcd_format *format)
{
	unsigned int slot, slots = 0, size = textlcd_format_slot_size(format);

	for (slot = 0; slot < textlcd_format_slots(format); slot++) {
		unsigned int location = HD44780_CGRAM + slot * size;

		if (memcmp(&held->ram[location], &wanted->ram[location], size))
			slots |= BIT(slot);
	}
	return slots;
}

/* A cell that goes from one changing slot to another waits as a blank. */
static void vacate_slots(struct textlcd_shadow *shadow, const struct textlcd_update *update,
			 struct textlcd_span span, unsigned int slots)
{
	const u8 *wanted = update->images[shadow->controller].ram;
	unsigned int location;

	for (location = span.first; location < span.end; location++) {
		u8 from = shadow->held.ram[location], to = wanted[location];

		if (from == to || !(textlcd_format_slot_bit(&update->format, from) & slots))
			continue;
		if (textlcd_format_slot_bit(&update->format, to) & slots)
			to = ' ';
		write_ram(shadow, span, location, to);
	}
}

static void diff_span(struct textlcd_shadow *shadow, const u8 *wanted, struct textlcd_span span)
{
	unsigned int location;

	if (!memcmp(&shadow->held.ram[span.first], &wanted[span.first], span.end - span.first))
		return;
	textlcd_shadow_hide_cursor(shadow);
	for (location = span.first; location < span.end; location++)
		if (shadow->held.ram[location] != wanted[location])
			write_ram(shadow, span, location, wanted[location]);
}

static void diff_shift(struct textlcd_shadow *shadow, const struct textlcd_format *format,
		       int shift)
{
	int steps = textlcd_format_shortest_shift(format, shift - shadow->held.shift);

	for (; steps > 0; steps--)
		textlcd_queue_instruction(&shadow->diff, HD44780_SHIFT_RIGHT);
	for (; steps < 0; steps++)
		textlcd_queue_instruction(&shadow->diff, HD44780_SHIFT_LEFT);
	shadow->held.shift = shift;
}

static struct textlcd_span slots_span(const struct textlcd_format *format)
{
	unsigned int size = textlcd_format_slots(format) * textlcd_format_slot_size(format);

	return (struct textlcd_span){ HD44780_CGRAM, HD44780_CGRAM + size };
}

void textlcd_shadow_diff(struct textlcd_shadow *shadow, const struct textlcd_update *update)
{
	const struct textlcd_image *wanted = &update->images[shadow->controller];
	unsigned int i, slots = changing_slots(&shadow->held, wanted, &update->format);

	textlcd_queue_init(&shadow->diff, BIT(shadow->controller));

	/* What is to be hidden goes before the changes, and what is to show after them. */
	set_control(shadow, shadow->held.control & wanted->control);
	if (slots)
		textlcd_shadow_hide_cursor(shadow);
	for (i = 1; slots && i <= update->mode->lines; i++)
		vacate_slots(shadow, update, textlcd_span(update->mode, i), slots);
	diff_span(shadow, wanted->ram, slots_span(&update->format));
	for (i = 1; i <= update->mode->lines; i++)
		diff_span(shadow, wanted->ram, textlcd_span(update->mode, i));
	diff_shift(shadow, &update->format, wanted->shift);
	if (wanted->address)
		set_address(shadow, wanted->address);
	set_control(shadow, wanted->control);
}
