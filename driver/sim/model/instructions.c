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

static bool is_cell(const struct lcd_model *model, const struct lcd_model_state *state, u8 address)
{
	struct lcd_model_lines lines = lcd_model_lines(model, state);

	return address / lines.stride < lines.count && address % lines.stride < lines.length;
}

static bool skips_gap(const struct lcd_model *model, const struct lcd_model_state *state,
		      u8 address)
{
	if (lcd_model_has(model, LCD_MODEL_NO_RUN_ON) && address < LCD_MODEL_SECOND_LINE)
		return false;
	return !is_cell(model, state, address);
}

static void step_address(const struct lcd_model *model, struct lcd_model_state *state, bool up)
{
	unsigned int size = state->in_cgram ? LCD_MODEL_CGRAM_SIZE : LCD_MODEL_DDRAM_SIZE;

	do
		state->address = (state->address + (up ? 1 : size - 1)) % size;
	while (!state->in_cgram && skips_gap(model, state, state->address));
}

static void shift_display(const struct lcd_model *model, struct lcd_model_state *state, bool left)
{
	unsigned int length = lcd_model_lines(model, state).length;

	state->shift = (state->shift + (left ? 1 : length - 1)) % length;
}

static u8 *addressed_byte(struct lcd_model_state *state)
{
	if (state->in_cgram)
		return &state->cgram[state->address % LCD_MODEL_CGRAM_SIZE];
	return &state->ddram[state->address % LCD_MODEL_DDRAM_SIZE];
}

/* Only this and set_address() fetch: after anything else, a read is stale. */
void lcd_model_step_and_fetch(const struct lcd_model *model, struct lcd_model_state *state, bool up)
{
	step_address(model, state, up);
	state->data_register = *addressed_byte(state);
}

static void set_address(struct lcd_model_state *state, bool in_cgram, u8 address)
{
	state->in_cgram = in_cgram;
	state->address = address;
	state->data_register = *addressed_byte(state);
}

static void clear_display(struct lcd_model *model, struct lcd_model_state *state)
{
	model->counters.clears++;
	memset(state->ddram, ' ', sizeof(state->ddram));
	state->increment = true;
	state->shift = 0;
	state->in_cgram = false;
	if (!lcd_model_has(model, LCD_MODEL_CLEAR_KEEPS_ADDRESS))
		state->address = 0;
}

static void return_home(struct lcd_model *model, struct lcd_model_state *state, u8 instruction)
{
	if (lcd_model_has(model, LCD_MODEL_WS0010) && (instruction & WS0010_TEST))
		lcd_model_fault(model, LCD_MODEL_FAULT_FORBIDDEN, instruction);
	model->counters.homes++;
	state->shift = 0;
	state->in_cgram = false;
	state->address = 0;
}

static void control_display(struct lcd_model *model, struct lcd_model_state *state, u8 instruction)
{
	if (state->display_on && !(instruction & CONTROL_ON)) {
		model->counters.display_offs++;
		model->counters.last_display_off = model->now;
	}
	state->display_on = instruction & CONTROL_ON;
	state->underline = instruction & CONTROL_UNDERLINE;
	state->blink = instruction & CONTROL_BLINK;
}

static void shift_or_set_mode(struct lcd_model *model, struct lcd_model_state *state,
			      u8 instruction)
{
	if (lcd_model_has(model, LCD_MODEL_WS0010) && (instruction & WS0010_MODE) == WS0010_MODE) {
		state->graphics = instruction & WS0010_GRAPHICS;
		state->supply_off = !(instruction & WS0010_SUPPLY);
	} else if (instruction & SHIFT_DISPLAY) {
		shift_display(model, state, !(instruction & SHIFT_RIGHT));
	} else {
		lcd_model_step_and_fetch(model, state, instruction & SHIFT_RIGHT);
	}
}

static void set_function(struct lcd_model *model, struct lcd_model_state *state, u8 instruction)
{
	u8 function = instruction & ~FUNCTION_SET;

	/* The lone nibble that selects 4-bit mode has no say in its font table. */
	if (lcd_model_has(model, LCD_MODEL_WS0010) && (function & WS0010_WESTERN) &&
	    !((function | state->function) & LCD_MODEL_8_BIT))
		lcd_model_fault(model, LCD_MODEL_FAULT_FORBIDDEN, instruction);
	if (function != state->function)
		model->counters.function_changes++;
	state->function = function;
	if (function & LCD_MODEL_8_BIT)
		state->mid_byte = false;
}

enum lcd_model_work lcd_model_execute(struct lcd_model *model, struct lcd_model_state *state,
				      u8 instruction)
{
	model->counters.instructions++;
	if (lcd_model_execute_extended(model, state, &instruction))
		return LCD_MODEL_WORK_INSTRUCTION;

	if (instruction & SET_DDRAM_ADDRESS) {
		set_address(state, false, instruction & ~SET_DDRAM_ADDRESS);
	} else if (instruction & SET_CGRAM_ADDRESS) {
		set_address(state, true, instruction & ~SET_CGRAM_ADDRESS);
	} else if (instruction & FUNCTION_SET) {
		set_function(model, state, instruction);
	} else if (instruction & SHIFT) {
		shift_or_set_mode(model, state, instruction);
	} else if (instruction & DISPLAY_CONTROL) {
		control_display(model, state, instruction);
	} else if (instruction & ENTRY_MODE) {
		state->increment = instruction & ENTRY_INCREMENT;
		state->auto_shift = instruction & ENTRY_SHIFT;
	} else if (instruction & HOME) {
		return_home(model, state, instruction);
		return LCD_MODEL_WORK_HOME;
	} else if (instruction & CLEAR) {
		clear_display(model, state);
		return LCD_MODEL_WORK_CLEAR;
	}
	return LCD_MODEL_WORK_INSTRUCTION;
}

void lcd_model_write_ram(struct lcd_model *model, struct lcd_model_state *state, u8 byte)
{
	if (lcd_model_take_value(state, byte))
		return;

	if (state->in_cgram) {
		model->counters.cgram_writes++;
		if (state->address / 8 >= LCD_MODEL_GLYPHS - model->config.missing_glyphs)
			lcd_model_fault(model, LCD_MODEL_FAULT_BAD_ADDRESS, state->address);
	} else {
		model->counters.ddram_writes++;
		if (state->auto_shift)
			shift_display(model, state, state->increment);
	}
	model->counters.last_ram_write = model->now;

	if (!state->in_cgram && !is_cell(model, state, state->address)) {
		lcd_model_fault(model, LCD_MODEL_FAULT_BAD_ADDRESS, state->address);

		/* No sheet says so, but a real panel's capture goes on with the next line. */
		if (skips_gap(model, state, state->address))
			step_address(model, state, true);
	}
	if (state->in_cgram || is_cell(model, state, state->address))
		*addressed_byte(state) = byte;
	state->data_register = byte;
	step_address(model, state, state->increment);
}
