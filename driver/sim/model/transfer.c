// SPDX-License-Identifier: GPL-2.0
/* Panel model: joins bus cycles into bytes, and keeps the busy flag. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "internal.h"

#define BUSY_FLAG		0x80
#define WS0010_RESYNC_ZEROS	5

static u64 scaled(const struct lcd_model *model, u32 quoted_ns)
{
	return DIV_ROUND_UP_ULL((u64)quoted_ns * model->sheet.quoted_hz,
				model->config.oscillator_hz);
}

static u64 busy_time(const struct lcd_model *model, enum lcd_model_work work)
{
	const struct lcd_model_sheet *sheet = &model->sheet;
	u64 least = sheet->slow_floor_ns;

	switch (work) {
	case LCD_MODEL_WORK_CLEAR:
		return max(scaled(model, sheet->clear_ns), least);
	case LCD_MODEL_WORK_HOME:
		return max(scaled(model, sheet->home_ns), least);
	case LCD_MODEL_WORK_DATA:
		return scaled(model, sheet->data_ns);
	default:
		return scaled(model, sheet->instruction_ns);
	}
}

static void begin_work(struct lcd_model *model, unsigned int id, enum lcd_model_work work,
		       u8 old_address)
{
	struct lcd_model_timing *timing = &model->timing[id];
	u32 update_ns = work == LCD_MODEL_WORK_DATA ? model->sheet.address_update_ns : 0;

	timing->work_began = model->now;
	timing->busy_ns = busy_time(model, work);
	timing->update_ns = scaled(model, update_ns);
	timing->old_address = old_address;
	timing->polled = false;
}

/*
 * Returns whether the controller takes an access now.
 *
 * Hitachi's tADD comes on top of the execution time. Samsung's times are the
 * whole wait, and only a host that goes by the busy flag owes a margin, of at
 * least half a clock.
 */
static bool check_ready(struct lcd_model *model, const struct lcd_model_timing *timing)
{
	u64 waited = lcd_model_since(model, timing->work_began);
	u64 margin = timing->update_ns;

	if (!lcd_model_require(model, LCD_MODEL_FAULT_POWER_ON,
			       lcd_model_since(model, model->powered_at), model->sheet.power_on_ns))
		return false;
	if (!lcd_model_require(model, LCD_MODEL_FAULT_BUSY, waited, timing->busy_ns))
		return false;

	if (lcd_model_has(model, LCD_MODEL_MARGIN_AFTER_POLL)) {
		u64 half_clock = DIV_ROUND_UP_ULL(NSEC_PER_SEC / 2, model->config.oscillator_hz);

		margin = timing->polled ? max(margin, half_clock) : 0;
	}
	lcd_model_require(model, LCD_MODEL_FAULT_AFTER_BUSY, waited - timing->busy_ns, margin);
	return true;
}

/* Five zeros leave a WS0010 waiting for the low half of 0x0N, whichever half it was on. */
static bool resynchronises(const struct lcd_model *model, struct lcd_model_state *state, bool zero)
{
	if (!zero)
		state->zero_nibbles = 0;
	else if (state->zero_nibbles < WS0010_RESYNC_ZEROS)
		state->zero_nibbles++;
	return lcd_model_has(model, LCD_MODEL_WS0010) && state->zero_nibbles == WS0010_RESYNC_ZEROS;
}

/* No sheet says which nibble's RS counts. Here it is the second's. */
enum lcd_model_work lcd_model_latch(struct lcd_model *model, struct lcd_model_state *state, bool rs,
				    u8 lines)
{
	u8 nibble = lines >> 4;
	u8 byte = lines;

	if (!(state->function & LCD_MODEL_8_BIT)) {
		state->mid_byte = resynchronises(model, state, !rs && !nibble) || !state->mid_byte;
		if (state->mid_byte) {
			state->high_nibble = nibble;
			return LCD_MODEL_WORK_NONE;
		}
		byte = state->high_nibble << 4 | nibble;
	} else if (model->config.data_lines == 4) {
		byte = nibble << 4 | (lcd_model_has(model, LCD_MODEL_UNWIRED_GROUNDED) ? 0 : 0x0f);
	}

	if (!rs)
		return lcd_model_execute(model, state, byte);
	lcd_model_write_ram(model, state, byte);
	return LCD_MODEL_WORK_DATA;
}

void lcd_model_write(struct lcd_model *model, unsigned int id)
{
	struct lcd_model_state *state = &model->state[id];
	u8 old_address = state->address;
	enum lcd_model_work work;

	if (!check_ready(model, &model->timing[id]))
		return;
	work = lcd_model_latch(model, state, model->pins & LCD_MODEL_RS,
			       model->pins & LCD_MODEL_DATA);
	if (work != LCD_MODEL_WORK_NONE)
		begin_work(model, id, work, old_address);
}

/* From a serial port, which has whole bytes whatever the function set says. */
void lcd_model_take_byte(struct lcd_model *model, bool rs, u8 byte)
{
	struct lcd_model_state *state = &model->state[0];
	enum lcd_model_work work = LCD_MODEL_WORK_DATA;
	u8 old_address = state->address;

	if (!check_ready(model, &model->timing[0]))
		return;
	if (rs)
		lcd_model_write_ram(model, state, byte);
	else
		work = lcd_model_execute(model, state, byte);
	begin_work(model, 0, work, old_address);
}

/* A byte of RAM, likewise. */
u8 lcd_model_give_byte(struct lcd_model *model)
{
	struct lcd_model_state *state = &model->state[0];
	u8 byte = state->data_register;

	if (!check_ready(model, &model->timing[0]))
		return LCD_MODEL_DATA;
	begin_work(model, 0, LCD_MODEL_WORK_DATA, state->address);
	lcd_model_step_and_fetch(model, state, state->increment);
	return byte;
}

static u8 read_status(struct lcd_model *model, unsigned int id)
{
	struct lcd_model_timing *timing = &model->timing[id];
	u64 waited = lcd_model_since(model, timing->work_began);

	if (lcd_model_since(model, model->powered_at) < model->sheet.power_on_ns ||
	    waited < timing->busy_ns)
		return BUSY_FLAG | timing->old_address;

	timing->polled = true;
	if (waited < timing->busy_ns + timing->update_ns)
		return timing->old_address;
	return model->state[id].address;
}

/* The byte is fixed as E rises for its first half. */
void lcd_model_begin_read(struct lcd_model *model, unsigned int id)
{
	struct lcd_model_timing *timing = &model->timing[id];
	const struct lcd_model_state *state = &model->state[id];

	if (state->mid_byte)
		return;
	if (model->pins & LCD_MODEL_RS)
		timing->output = check_ready(model, timing) ? state->data_register : LCD_MODEL_DATA;
	else
		timing->output = read_status(model, id);
}

void lcd_model_end_read(struct lcd_model *model, unsigned int id)
{
	struct lcd_model_state *state = &model->state[id];

	state->zero_nibbles = 0;
	state->mid_byte = !(state->function & LCD_MODEL_8_BIT) && !state->mid_byte;
	if (state->mid_byte) {
		state->high_nibble = model->timing[id].output >> 4;
		return;
	}

	model->counters.reads++;
	if (model->pins & LCD_MODEL_RS) {
		begin_work(model, id, LCD_MODEL_WORK_DATA, state->address);
		lcd_model_step_and_fetch(model, state, state->increment);
	}
}
