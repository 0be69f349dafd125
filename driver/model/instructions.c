// SPDX-License-Identifier: GPL-2.0
/* Panel model: what each instruction and each RAM access does. */

#include <linux/string.h>

#include "internal.h"

/* An instruction is named by its highest set bit. */
enum {
	CLEAR			= 0x01,
	HOME			= 0x02,
	ENTRY_MODE		= 0x04,
	DISPLAY_CONTROL		= 0x08,
	SHIFT			= 0x10,
	FUNCTION_SET		= 0x20,
	SET_CGRAM_ADDRESS	= 0x40,
	SET_DDRAM_ADDRESS	= 0x80,
};

enum { ENTRY_SHIFT = 0x01, ENTRY_INCREMENT = 0x02 };
enum { CONTROL_BLINK = 0x01, CONTROL_UNDERLINE = 0x02, CONTROL_ON = 0x04 };
enum { SHIFT_RIGHT = 0x04, SHIFT_DISPLAY = 0x08 };
enum { WS0010_TEST = 0x01, WS0010_WESTERN = 0x01 };
enum { WS0010_MODE = 0x03, WS0010_SUPPLY = 0x04, WS0010_GRAPHICS = 0x08 };

unsigned int panel_line_length(const struct panel *panel, const struct panel_state *state)
{
	unsigned int cells = panel_has(panel, PANEL_WS0010) ? PANEL_DDRAM_SIZE : 80;

	return state->function & PANEL_TWO_LINES ? cells / 2 : cells;
}

static bool is_cell(const struct panel *panel, const struct panel_state *state, u8 address)
{
	if (state->function & PANEL_TWO_LINES)
		address %= PANEL_SECOND_LINE;
	return address < panel_line_length(panel, state);
}

static bool skips_gap(const struct panel *panel, const struct panel_state *state, u8 address)
{
	if (panel_has(panel, PANEL_NO_RUN_ON) && address < PANEL_SECOND_LINE)
		return false;
	return !is_cell(panel, state, address);
}

static void step_address(const struct panel *panel, struct panel_state *state, bool up)
{
	unsigned int size = state->in_cgram ? PANEL_CGRAM_SIZE : PANEL_DDRAM_SIZE;

	do
		state->address = (state->address + (up ? 1 : size - 1)) % size;
	while (!state->in_cgram && skips_gap(panel, state, state->address));
}

static void shift_display(const struct panel *panel, struct panel_state *state, bool left)
{
	unsigned int length = panel_line_length(panel, state);

	state->shift = (state->shift + (left ? 1 : length - 1)) % length;
}

static u8 *addressed_byte(struct panel_state *state)
{
	if (state->in_cgram)
		return &state->cgram[state->address % PANEL_CGRAM_SIZE];
	return &state->ddram[state->address % PANEL_DDRAM_SIZE];
}

/* Only this and set_address() fetch: after anything else, a read is stale. */
void panel_step_and_fetch(const struct panel *panel, struct panel_state *state, bool up)
{
	step_address(panel, state, up);
	state->data_register = *addressed_byte(state);
}

static void set_address(struct panel_state *state, bool in_cgram, u8 address)
{
	state->in_cgram = in_cgram;
	state->address = address;
	state->data_register = *addressed_byte(state);
}

static void clear_display(struct panel *panel, struct panel_state *state)
{
	panel->counters.clears++;
	memset(state->ddram, ' ', sizeof(state->ddram));
	state->increment = true;
	state->shift = 0;
	state->in_cgram = false;
	if (!panel_has(panel, PANEL_CLEAR_KEEPS_ADDRESS))
		state->address = 0;
}

static void return_home(struct panel *panel, struct panel_state *state, u8 instruction)
{
	if (panel_has(panel, PANEL_WS0010) && (instruction & WS0010_TEST))
		panel_fault(panel, PANEL_FAULT_FORBIDDEN, instruction);
	panel->counters.homes++;
	state->shift = 0;
	state->in_cgram = false;
	state->address = 0;
}

static void control_display(struct panel *panel, struct panel_state *state, u8 instruction)
{
	if (state->display_on && !(instruction & CONTROL_ON))
		panel->counters.display_offs++;
	state->display_on = instruction & CONTROL_ON;
	state->underline = instruction & CONTROL_UNDERLINE;
	state->blink = instruction & CONTROL_BLINK;
}

static void shift_or_set_mode(struct panel *panel, struct panel_state *state, u8 instruction)
{
	if (panel_has(panel, PANEL_WS0010) && (instruction & WS0010_MODE) == WS0010_MODE) {
		state->graphics = instruction & WS0010_GRAPHICS;
		state->supply_off = !(instruction & WS0010_SUPPLY);
	} else if (instruction & SHIFT_DISPLAY) {
		shift_display(panel, state, !(instruction & SHIFT_RIGHT));
	} else {
		panel_step_and_fetch(panel, state, instruction & SHIFT_RIGHT);
	}
}

static void set_function(struct panel *panel, struct panel_state *state, u8 instruction)
{
	u8 function = instruction & ~FUNCTION_SET;

	/* The lone nibble that selects 4-bit mode has no say in its font table. */
	if (panel_has(panel, PANEL_WS0010) && (function & WS0010_WESTERN) &&
	    !((function | state->function) & PANEL_8_BIT))
		panel_fault(panel, PANEL_FAULT_FORBIDDEN, instruction);
	if (function != state->function)
		panel->counters.function_changes++;
	state->function = function;
	if (function & PANEL_8_BIT)
		state->mid_byte = false;
}

enum panel_work panel_execute(struct panel *panel, struct panel_state *state, u8 instruction)
{
	panel->counters.instructions++;
	if (instruction & SET_DDRAM_ADDRESS) {
		set_address(state, false, instruction & ~SET_DDRAM_ADDRESS);
	} else if (instruction & SET_CGRAM_ADDRESS) {
		set_address(state, true, instruction & ~SET_CGRAM_ADDRESS);
	} else if (instruction & FUNCTION_SET) {
		set_function(panel, state, instruction);
	} else if (instruction & SHIFT) {
		shift_or_set_mode(panel, state, instruction);
	} else if (instruction & DISPLAY_CONTROL) {
		control_display(panel, state, instruction);
	} else if (instruction & ENTRY_MODE) {
		state->increment = instruction & ENTRY_INCREMENT;
		state->auto_shift = instruction & ENTRY_SHIFT;
	} else if (instruction & HOME) {
		return_home(panel, state, instruction);
		return PANEL_WORK_HOME;
	} else if (instruction & CLEAR) {
		clear_display(panel, state);
		return PANEL_WORK_CLEAR;
	}
	return PANEL_WORK_INSTRUCTION;
}

void panel_write_ram(struct panel *panel, struct panel_state *state, u8 byte)
{
	if (state->in_cgram) {
		panel->counters.cgram_writes++;
	} else {
		panel->counters.ddram_writes++;
		if (state->auto_shift)
			shift_display(panel, state, state->increment);
	}
	panel->counters.last_ram_write = panel->now;

	if (state->in_cgram || is_cell(panel, state, state->address))
		*addressed_byte(state) = byte;
	else
		panel_fault(panel, PANEL_FAULT_BAD_ADDRESS, state->address);
	state->data_register = byte;
	step_address(panel, state, state->increment);
}
