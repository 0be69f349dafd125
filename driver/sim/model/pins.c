// SPDX-License-Identifier: GPL-2.0
/* Panel model: turns edges into bus cycles, and holds them to the sheet's minima. */

#include <linux/minmax.h>

#include "internal.h"

#define ADDRESS_PINS	(LCD_MODEL_RS | LCD_MODEL_RW)

static u32 enable_pin(unsigned int id)
{
	return LCD_MODEL_E1 << id;
}

static u32 wired_pins(const struct lcd_model *model)
{
	return (model->config.data_lines == 8 ? LCD_MODEL_DATA : 0xf0) | ADDRESS_PINS |
	       LCD_MODEL_E1 | (model->config.controllers == 2 ? LCD_MODEL_E2 : 0) | LCD_MODEL_VDD;
}

static bool is_answering(const struct lcd_model *model, unsigned int id)
{
	return model->timing[id].in_pulse && (model->pins & LCD_MODEL_RW);
}

static void check_contention(struct lcd_model *model)
{
	u32 lines = model->host_drives & wired_pins(model);

	if (lines && (is_answering(model, 0) || is_answering(model, 1)))
		lcd_model_fault(model, LCD_MODEL_FAULT_CONTENTION, lines);
}

static void enable_rises(struct lcd_model *model, unsigned int id)
{
	const struct lcd_model_sheet *sheet = &model->sheet;
	struct lcd_model_timing *timing = &model->timing[id];

	lcd_model_require(model, LCD_MODEL_FAULT_E_LOW, lcd_model_since(model, timing->fell),
			  sheet->e_low_ns);
	lcd_model_require(model, LCD_MODEL_FAULT_E_CYCLE, lcd_model_since(model, timing->rose),
			  sheet->e_cycle_ns);
	lcd_model_require(model, LCD_MODEL_FAULT_ADDRESS_SETUP,
			  lcd_model_since(model, model->address_changed), sheet->address_setup_ns);
	timing->rose = model->now;
	timing->in_pulse = true;
	if (!(model->pins & LCD_MODEL_RW))
		return;

	if (is_answering(model, !id))
		lcd_model_fault(model, LCD_MODEL_FAULT_BOTH_READ, model->pins);
	check_contention(model);
	lcd_model_begin_read(model, id);
}

static void enable_falls(struct lcd_model *model, unsigned int id)
{
	struct lcd_model_counters *counters = &model->counters;
	struct lcd_model_timing *timing = &model->timing[id];
	u64 width = lcd_model_since(model, timing->rose);

	/* E was high from the start, as on a PCF8574: the host made no pulse. */
	if (!timing->in_pulse)
		return;

	lcd_model_require(model, LCD_MODEL_FAULT_E_HIGH, width, model->sheet.e_high_ns);
	counters->pulses++;
	counters->last_fall = model->now;
	counters->shortest_pulse = min(counters->shortest_pulse, width);
	timing->fell = model->now;
	timing->in_pulse = false;
	timing->wrote = !(model->pins & LCD_MODEL_RW);
	if (!timing->wrote) {
		lcd_model_end_read(model, id);
		return;
	}

	lcd_model_require(model, LCD_MODEL_FAULT_DATA_SETUP,
			  lcd_model_since(model, model->data_changed), model->sheet.data_setup_ns);
	lcd_model_write(model, id);
}

static void check_holds(struct lcd_model *model, unsigned int id, u32 changed)
{
	const struct lcd_model_timing *timing = &model->timing[id];
	u64 held = timing->in_pulse ? 0 : lcd_model_since(model, timing->fell);

	if (changed & ADDRESS_PINS)
		lcd_model_require(model, LCD_MODEL_FAULT_ADDRESS_HOLD, held,
				  model->sheet.address_hold_ns);
	if ((changed & LCD_MODEL_DATA) && timing->wrote && !timing->in_pulse)
		lcd_model_require(model, LCD_MODEL_FAULT_DATA_HOLD, held,
				  model->sheet.data_hold_ns);
}

/* Of edges at one instant, a fall of E sees the old levels and a rise the new. */
static void take_edges(struct lcd_model *model, u32 pins)
{
	u32 changed = pins ^ model->pins;
	unsigned int id;

	for (id = 0; id < model->config.controllers; id++) {
		if (changed & ~pins & enable_pin(id))
			enable_falls(model, id);
		check_holds(model, id, changed);
	}

	model->pins = pins;
	if (changed & ADDRESS_PINS)
		model->address_changed = model->now;
	if (changed & LCD_MODEL_DATA)
		model->data_changed = model->now;

	for (id = 0; id < model->config.controllers; id++)
		if (changed & pins & enable_pin(id))
			enable_rises(model, id);
}

void lcd_model_set_pins(struct lcd_model *model, u64 now, u32 mask, u32 levels)
{
	u32 changed = (model->pins ^ levels) & mask & wired_pins(model);
	u32 pins = model->pins ^ changed;
	u32 high = pins & wired_pins(model);

	model->now = now;
	if (changed & pins & LCD_MODEL_RW)
		model->counters.rw_rises++;
	if (changed & LCD_MODEL_VDD) {
		lcd_model_reset(model);
		model->powered_at = now;
	}
	if (pins & LCD_MODEL_VDD) {
		take_edges(model, pins);
		return;
	}

	model->pins = pins;
	if (high && (changed & (high | LCD_MODEL_VDD)))
		lcd_model_fault(model, LCD_MODEL_FAULT_PHANTOM_POWER, high);
}

void lcd_model_set_direction(struct lcd_model *model, u64 now, u8 host_drives)
{
	bool more = host_drives & ~model->host_drives;

	model->now = now;
	model->host_drives = host_drives;
	if (more)
		check_contention(model);
}

u8 lcd_model_sample(struct lcd_model *model, u64 now)
{
	unsigned int id = is_answering(model, 0) ? 0 : 1;
	const struct lcd_model_timing *timing = &model->timing[id];
	const struct lcd_model_state *state = &model->state[id];

	model->now = now;
	if (!is_answering(model, id))
		return LCD_MODEL_DATA;
	if (!lcd_model_require(model, LCD_MODEL_FAULT_READ_DELAY,
			       lcd_model_since(model, timing->rose), model->sheet.read_delay_ns))
		return LCD_MODEL_DATA;
	if (state->function & LCD_MODEL_8_BIT)
		return timing->output;
	return (state->mid_byte ? timing->output << 4 : timing->output) | 0x0f;
}
