// SPDX-License-Identifier: GPL-2.0
/* Panel model: turns edges into bus cycles, and holds them to the sheet's minima. */

#include <linux/minmax.h>

#include "internal.h"

#define ADDRESS_PINS	(PANEL_RS | PANEL_RW)

static u32 enable_pin(unsigned int id)
{
	return PANEL_E1 << id;
}

static u32 wired_pins(const struct panel *panel)
{
	return (panel->config.data_lines == 8 ? PANEL_DATA : 0xf0) | ADDRESS_PINS | PANEL_E1 |
	       (panel->config.controllers == 2 ? PANEL_E2 : 0) | PANEL_VDD;
}

static bool is_answering(const struct panel *panel, unsigned int id)
{
	return panel->timing[id].in_pulse && (panel->pins & PANEL_RW);
}

static void check_contention(struct panel *panel)
{
	u32 lines = panel->host_drives & wired_pins(panel);

	if (lines && (is_answering(panel, 0) || is_answering(panel, 1)))
		panel_fault(panel, PANEL_FAULT_CONTENTION, lines);
}

static void enable_rises(struct panel *panel, unsigned int id)
{
	const struct panel_sheet *sheet = &panel->sheet;
	struct panel_timing *timing = &panel->timing[id];

	panel_require(panel, PANEL_FAULT_E_LOW, panel_since(panel, timing->fell), sheet->e_low_ns);
	panel_require(panel, PANEL_FAULT_E_CYCLE, panel_since(panel, timing->rose),
		      sheet->e_cycle_ns);
	panel_require(panel, PANEL_FAULT_ADDRESS_SETUP, panel_since(panel, panel->address_changed),
		      sheet->address_setup_ns);
	timing->rose = panel->now;
	timing->in_pulse = true;
	if (!(panel->pins & PANEL_RW))
		return;

	if (is_answering(panel, !id))
		panel_fault(panel, PANEL_FAULT_BOTH_READ, panel->pins);
	check_contention(panel);
	panel_begin_read(panel, id);
}

static void enable_falls(struct panel *panel, unsigned int id)
{
	struct panel_counters *counters = &panel->counters;
	struct panel_timing *timing = &panel->timing[id];
	u64 width = panel_since(panel, timing->rose);

	/* E was high from the start, as on a PCF8574: the host made no pulse. */
	if (!timing->in_pulse)
		return;

	panel_require(panel, PANEL_FAULT_E_HIGH, width, panel->sheet.e_high_ns);
	counters->pulses++;
	counters->last_fall = panel->now;
	counters->shortest_pulse = min(counters->shortest_pulse, width);
	timing->fell = panel->now;
	timing->in_pulse = false;
	timing->wrote = !(panel->pins & PANEL_RW);
	if (!timing->wrote) {
		panel_end_read(panel, id);
		return;
	}

	panel_require(panel, PANEL_FAULT_DATA_SETUP, panel_since(panel, panel->data_changed),
		      panel->sheet.data_setup_ns);
	panel_write(panel, id);
}

static void check_holds(struct panel *panel, unsigned int id, u32 changed)
{
	const struct panel_timing *timing = &panel->timing[id];
	u64 held = timing->in_pulse ? 0 : panel_since(panel, timing->fell);

	if (changed & ADDRESS_PINS)
		panel_require(panel, PANEL_FAULT_ADDRESS_HOLD, held, panel->sheet.address_hold_ns);
	if ((changed & PANEL_DATA) && timing->wrote && !timing->in_pulse)
		panel_require(panel, PANEL_FAULT_DATA_HOLD, held, panel->sheet.data_hold_ns);
}

/* Of edges at one instant, a fall of E sees the old levels and a rise the new. */
static void take_edges(struct panel *panel, u32 pins)
{
	u32 changed = pins ^ panel->pins;
	unsigned int id;

	for (id = 0; id < panel->config.controllers; id++) {
		if (changed & ~pins & enable_pin(id))
			enable_falls(panel, id);
		check_holds(panel, id, changed);
	}

	panel->pins = pins;
	if (changed & ADDRESS_PINS)
		panel->address_changed = panel->now;
	if (changed & PANEL_DATA)
		panel->data_changed = panel->now;

	for (id = 0; id < panel->config.controllers; id++)
		if (changed & pins & enable_pin(id))
			enable_rises(panel, id);
}

void panel_set_pins(struct panel *panel, u64 now, u32 mask, u32 levels)
{
	u32 changed = (panel->pins ^ levels) & mask & wired_pins(panel);
	u32 pins = panel->pins ^ changed;
	u32 high = pins & wired_pins(panel);

	panel->now = now;
	if (changed & pins & PANEL_RW)
		panel->counters.rw_rises++;
	if (changed & PANEL_VDD) {
		panel_reset(panel);
		panel->powered_at = now;
	}
	if (pins & PANEL_VDD) {
		take_edges(panel, pins);
		return;
	}

	panel->pins = pins;
	if (high && (changed & (high | PANEL_VDD)))
		panel_fault(panel, PANEL_FAULT_PHANTOM_POWER, high);
}

void panel_set_direction(struct panel *panel, u64 now, u8 host_drives)
{
	bool more = host_drives & ~panel->host_drives;

	panel->now = now;
	panel->host_drives = host_drives;
	if (more)
		check_contention(panel);
}

u8 panel_sample(struct panel *panel, u64 now)
{
	unsigned int id = is_answering(panel, 0) ? 0 : 1;
	const struct panel_timing *timing = &panel->timing[id];
	const struct panel_state *state = &panel->state[id];

	panel->now = now;
	if (!is_answering(panel, id))
		return PANEL_DATA;
	if (!panel_require(panel, PANEL_FAULT_READ_DELAY, panel_since(panel, timing->rose),
			   panel->sheet.read_delay_ns))
		return PANEL_DATA;
	if (state->function & PANEL_8_BIT)
		return timing->output;
	return (state->mid_byte ? timing->output << 4 : timing->output) | 0x0f;
}
