// SPDX-License-Identifier: GPL-2.0
/* Panel model: joins bus cycles into bytes, and keeps the busy flag. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "internal.h"

#define BUSY_FLAG		0x80
#define WS0010_RESYNC_ZEROS	5

static u64 scaled(const struct panel *panel, u32 quoted_ns)
{
	return DIV_ROUND_UP_ULL((u64)quoted_ns * panel->sheet.quoted_hz,
				panel->config.oscillator_hz);
}

static u64 busy_time(const struct panel *panel, enum panel_work work)
{
	const struct panel_sheet *sheet = &panel->sheet;
	u64 least = sheet->slow_floor_ns;

	switch (work) {
	case PANEL_WORK_CLEAR:
		return max(scaled(panel, sheet->clear_ns), least);
	case PANEL_WORK_HOME:
		return max(scaled(panel, sheet->home_ns), least);
	case PANEL_WORK_DATA:
		return scaled(panel, sheet->data_ns);
	default:
		return scaled(panel, sheet->instruction_ns);
	}
}

static void begin_work(struct panel *panel, unsigned int id, enum panel_work work, u8 old_address)
{
	struct panel_timing *timing = &panel->timing[id];
	u32 update_ns = work == PANEL_WORK_DATA ? panel->sheet.address_update_ns : 0;

	timing->work_began = panel->now;
	timing->busy_ns = busy_time(panel, work);
	timing->update_ns = scaled(panel, update_ns);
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
static bool check_ready(struct panel *panel, const struct panel_timing *timing)
{
	u64 waited = panel_since(panel, timing->work_began);
	u64 margin = timing->update_ns;

	if (!panel_require(panel, PANEL_FAULT_POWER_ON, panel_since(panel, panel->powered_at),
			   panel->sheet.power_on_ns))
		return false;
	if (!panel_require(panel, PANEL_FAULT_BUSY, waited, timing->busy_ns))
		return false;

	if (panel_has(panel, PANEL_MARGIN_AFTER_POLL)) {
		u64 half_clock = DIV_ROUND_UP_ULL(NSEC_PER_SEC / 2, panel->config.oscillator_hz);

		margin = timing->polled ? max(margin, half_clock) : 0;
	}
	panel_require(panel, PANEL_FAULT_AFTER_BUSY, waited - timing->busy_ns, margin);
	return true;
}

/* Five zeros leave a WS0010 waiting for the low half of 0x0N, whichever half it was on. */
static bool resynchronises(const struct panel *panel, struct panel_state *state, bool zero)
{
	if (!zero)
		state->zero_nibbles = 0;
	else if (state->zero_nibbles < WS0010_RESYNC_ZEROS)
		state->zero_nibbles++;
	return panel_has(panel, PANEL_WS0010) && state->zero_nibbles == WS0010_RESYNC_ZEROS;
}

/* No sheet says which nibble's RS counts. Here it is the second's. */
enum panel_work panel_latch(struct panel *panel, struct panel_state *state, bool rs, u8 lines)
{
	u8 nibble = lines >> 4;
	u8 byte = lines;

	if (!(state->function & PANEL_8_BIT)) {
		state->mid_byte = resynchronises(panel, state, !rs && !nibble) || !state->mid_byte;
		if (state->mid_byte) {
			state->high_nibble = nibble;
			return PANEL_WORK_NONE;
		}
		byte = state->high_nibble << 4 | nibble;
	} else if (panel->config.data_lines == 4) {
		byte = nibble << 4 | (panel_has(panel, PANEL_UNWIRED_GROUNDED) ? 0 : 0x0f);
	}

	if (!rs)
		return panel_execute(panel, state, byte);
	panel_write_ram(panel, state, byte);
	return PANEL_WORK_DATA;
}

void panel_write(struct panel *panel, unsigned int id)
{
	struct panel_state *state = &panel->state[id];
	u8 old_address = state->address;
	enum panel_work work;

	if (!check_ready(panel, &panel->timing[id]))
		return;
	work = panel_latch(panel, state, panel->pins & PANEL_RS, panel->pins & PANEL_DATA);
	if (work != PANEL_WORK_NONE)
		begin_work(panel, id, work, old_address);
}

static u8 read_status(struct panel *panel, unsigned int id)
{
	struct panel_timing *timing = &panel->timing[id];
	u64 waited = panel_since(panel, timing->work_began);

	if (panel_since(panel, panel->powered_at) < panel->sheet.power_on_ns ||
	    waited < timing->busy_ns)
		return BUSY_FLAG | timing->old_address;

	timing->polled = true;
	if (waited < timing->busy_ns + timing->update_ns)
		return timing->old_address;
	return panel->state[id].address;
}

/* The byte is fixed as E rises for its first half. */
void panel_begin_read(struct panel *panel, unsigned int id)
{
	struct panel_timing *timing = &panel->timing[id];
	const struct panel_state *state = &panel->state[id];

	if (state->mid_byte)
		return;
	if (panel->pins & PANEL_RS)
		timing->output = check_ready(panel, timing) ? state->data_register : PANEL_DATA;
	else
		timing->output = read_status(panel, id);
}

void panel_end_read(struct panel *panel, unsigned int id)
{
	struct panel_state *state = &panel->state[id];

	state->zero_nibbles = 0;
	state->mid_byte = !(state->function & PANEL_8_BIT) && !state->mid_byte;
	if (state->mid_byte) {
		state->high_nibble = panel->timing[id].output >> 4;
		return;
	}

	panel->counters.reads++;
	if (panel->pins & PANEL_RS) {
		begin_work(panel, id, PANEL_WORK_DATA, state->address);
		panel_step_and_fetch(panel, state, state->increment);
	}
}
