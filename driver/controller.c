// SPDX-License-Identifier: GPL-2.0
/*
 * Start-up and resync. Until either ends, a controller may be in 8-bit mode or
 * at either nibble of a byte, so its busy flag is no use and all waits are timed.
 */

#include <linux/minmax.h>

#include "controller.h"
#include "delay.h"

#define START_8_BIT		(HD44780_FUNCTION | HD44780_8_BIT)
#define SECOND_START_NS		100000

#define WS0010_RESYNC_ZEROS	5
#define WS0010_CYRILLIC		0x02
#define WS0010_TEXT_AND_POWER	0x17

/* In every line mode, and unlike what stuck or swapped lines would read as. */
#define TEST_ADDRESS		0x25

static bool is_ws0010(const struct textlcd_controller *controller)
{
	return controller->panel->quirks & TEXTLCD_QUIRK_WS0010;
}

u8 textlcd_controller_function(const struct textlcd_controller *controller,
			       const struct textlcd_layout *layout, enum textlcd_rom rom)
{
	u8 function = HD44780_FUNCTION | controller->scan_bits;

	if (textlcd_bus_is_8_bit(&controller->pacer.bus))
		function |= HD44780_8_BIT;
	if (layout->two_lines)
		function |= HD44780_TWO_LINES;
	if (textlcd_layout_is_tall(layout))
		function |= HD44780_FONT_5X10;
	if (is_ws0010(controller) && rom == TEXTLCD_ROM_CYRILLIC)
		function |= WS0010_CYRILLIC;
	return function;
}

static void send(struct textlcd_controller *controller, u8 instruction)
{
	textlcd_pacer_send(&controller->pacer, controller->all, instruction);
}

static void pulse(struct textlcd_controller *controller, u8 lines, u32 at_least_ns)
{
	textlcd_pacer_pulse(&controller->pacer, controller->all, lines,
			    max(at_least_ns, controller->pacer.instruction_ns));
}

/* Figures 23 and 24 of Hitachi's sheet. The first pulse may complete a Home. */
static void synchronise_by_the_sheet(struct textlcd_controller *controller)
{
	pulse(controller, START_8_BIT, controller->pacer.clear_ns);
	pulse(controller, START_8_BIT, SECOND_START_NS);
	pulse(controller, START_8_BIT, 0);
	if (!textlcd_bus_is_8_bit(&controller->pacer.bus))
		pulse(controller, HD44780_FUNCTION, 0);
}

/*
 * A healthy 4-bit panel would take the sheet's 3, 3, 3, 2 for one-line mode.
 * It takes 8, 3, 8, 2 for two addresses. One in mid-byte completes 0xN8, which
 * is never slow, and then 0x38 and 0x2N put it back in step. On eight lines, a
 * panel that has fallen into 4-bit mode gets 8, 3, 3, 3.
 */
static void synchronise_quietly(struct textlcd_controller *controller)
{
	unsigned int i;

	if (textlcd_bus_is_8_bit(&controller->pacer.bus)) {
		pulse(controller, HD44780_DDRAM, 0);
		for (i = 0; i < 3; i++)
			pulse(controller, controller->function, 0);
		return;
	}

	if (is_ws0010(controller)) {
		for (i = 0; i < WS0010_RESYNC_ZEROS; i++)
			pulse(controller, 0, 0);
	} else {
		pulse(controller, HD44780_DDRAM, 0);
		pulse(controller, START_8_BIT, 0);
		pulse(controller, HD44780_DDRAM, 0);
	}
	pulse(controller, HD44780_FUNCTION, 0);
}

static void synchronise(struct textlcd_controller *controller, bool quietly)
{
	controller->pacer.polling = false;
	if (controller->failed)
		textlcd_pacer_recover(&controller->pacer, controller->all);

	/* On a WS0010 in mid-byte, the sheet's way can cut the power or enter a test mode. */
	if (quietly || is_ws0010(controller))
		synchronise_quietly(controller);
	else
		synchronise_by_the_sheet(controller);

	send(controller, controller->function);
	if (is_ws0010(controller))
		send(controller, WS0010_TEXT_AND_POWER);
}

static bool answers(struct textlcd_controller *controller)
{
	unsigned int i;

	send(controller, HD44780_DDRAM | TEST_ADDRESS);
	for (i = 0; controller->all & BIT(i); i++)
		if (textlcd_pacer_read(&controller->pacer, i, false) != TEST_ADDRESS)
			return false;
	return true;
}

static bool may_poll(const struct textlcd_controller *controller)
{
	/* Through an expander, a poll takes longer than the wait that it would save. */
	return controller->reads == TEXTLCD_READS_ANSWERED && !controller->pacer.bus.on_expander;
}

static void try_reads(struct textlcd_controller *controller)
{
	if (controller->reads == TEXTLCD_READS_OFF || controller->reads == TEXTLCD_READS_UNANSWERED)
		return;

	if (answers(controller))
		controller->reads = TEXTLCD_READS_ANSWERED;
	else if (controller->reads != TEXTLCD_READS_UNTRIED)
		controller->reads = TEXTLCD_READS_LOST;
	else if (!controller->pacer.bus.error)
		controller->reads = TEXTLCD_READS_UNANSWERED;
	controller->pacer.polling = may_poll(controller);
}

/* Leaves the display off and blank. */
void textlcd_controller_start(struct textlcd_controller *controller, u8 function)
{
	enum textlcd_reads before;

	controller->function = function;
	textlcd_wait_until(controller->powered + controller->panel->power_on_ms * NSEC_PER_MSEC,
			   controller->pacer.bus.tick_ns);

	/* If R/W does not reach the panel, it took the first read for a write. */
	do {
		before = controller->reads;
		synchronise(controller, false);
		send(controller, HD44780_CONTROL);
		send(controller, HD44780_CLEAR);
		send(controller, HD44780_ENTRY_MODE | HD44780_INCREMENT);
		try_reads(controller);
	} while (controller->reads == TEXTLCD_READS_UNANSWERED && controller->reads != before);
}

/* Shows on a healthy panel only in that Home undoes the display shift. */
void textlcd_controller_resync(struct textlcd_controller *controller)
{
	synchronise(controller, true);
	send(controller, HD44780_ENTRY_MODE | HD44780_INCREMENT);
	send(controller, HD44780_HOME);
	try_reads(controller);
}

/* Ends a run of transfers. Returns its first failure, or 0. */
int textlcd_controller_finish(struct textlcd_controller *controller)
{
	int error;

	if (may_poll(controller) && !controller->pacer.polling)
		controller->reads = TEXTLCD_READS_LOST;
	error = textlcd_bus_finish(&controller->pacer.bus);
	controller->failed = error;
	return error;
}
