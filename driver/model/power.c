// SPDX-License-Identifier: GPL-2.0
/* Panel model: the states that a panel starts in. */

#include <linux/errno.h>
#include <linux/string.h>

#include "internal.h"

void panel_fill_with_junk(struct panel *panel, u8 *ram, size_t size)
{
	while (size--) {
		panel->random = panel->random * 1664525 + 1013904223;
		*ram++ = panel->random >> 24;
	}
}

/* The internal reset circuit, which leaves CGRAM as it came up. */
void panel_reset(struct panel *panel)
{
	for (unsigned int id = 0; id < panel->config.controllers; id++) {
		struct panel_state *state = &panel->state[id];

		*state = (struct panel_state) {
			.function = PANEL_8_BIT,
			.increment = !panel_has(panel, PANEL_WS0010),
		};
		if (panel_has(panel, PANEL_RESETS_TO_TWO_LINES))
			state->function |= PANEL_TWO_LINES;
		memset(state->ddram, ' ', sizeof(state->ddram));
		panel_fill_with_junk(panel, state->cgram, sizeof(state->cgram));

		panel->timing[id] = (struct panel_timing) {
			.rose = PANEL_NEVER,
			.fell = PANEL_NEVER,
			.work_began = PANEL_NEVER,
		};
	}
}

/* As some earlier host left it. */
static void start_in_use(struct panel *panel, struct panel_state *state)
{
	const struct panel_config *config = &panel->config;

	state->function = PANEL_TWO_LINES | (config->start == PANEL_IN_8_BIT ? PANEL_8_BIT : 0);
	state->mid_byte = config->start == PANEL_IN_MID_BYTE;
	state->high_nibble = config->high_nibble;
	state->increment = true;
	state->display_on = true;
	state->address = 5;
	panel_fill_with_junk(panel, state->ddram, sizeof(state->ddram));
}

static bool can_exist(const struct panel_config *config)
{
	if (!config->cols || config->cols > PANEL_MAX_COLS)
		return false;
	if (!config->rows || config->rows > PANEL_MAX_ROWS)
		return false;
	if (config->split_row && (config->rows != 1 || config->cols % 2))
		return false;
	if (config->data_lines != 4 && config->data_lines != 8)
		return false;
	return config->controllers <= PANEL_CONTROLLERS && config->start <= PANEL_IN_MID_BYTE &&
	       config->high_nibble <= 0xf;
}

int panel_init(struct panel *panel, const char *sheet, const struct panel_config *config, u64 now)
{
	const struct panel_sheet *found = panel_find_sheet(sheet);

	if (!found)
		return -ENOENT;
	if (!can_exist(config))
		return -EINVAL;

	memset(panel, 0, sizeof(*panel));
	panel->sheet = *found;
	panel->config = *config;
	panel->config.oscillator_hz = config->oscillator_hz ?: found->typical_hz;
	panel->config.row_offset = config->row_offset ?: config->cols;
	panel->config.controllers = config->controllers ?: 1;
	panel->counters.shortest_pulse = PANEL_NEVER;
	panel->now = now;
	panel->powered_at = config->start == PANEL_POWERING_ON ? now : PANEL_NEVER;
	panel->address_changed = PANEL_NEVER;
	panel->data_changed = PANEL_NEVER;
	panel->pins = config->pins | PANEL_VDD;
	panel->random = config->seed;
	panel_reset(panel);

	if (config->start == PANEL_OFF)
		panel_set_pins(panel, now, PANEL_VDD, 0);
	else if (config->start != PANEL_POWERING_ON)
		for (unsigned int id = 0; id < panel->config.controllers; id++)
			start_in_use(panel, &panel->state[id]);
	return 0;
}
