// SPDX-License-Identifier: GPL-2.0
/* Panel model: what noise and a bad supply do behind the host's back. */

#include "internal.h"

/* Neither the host's doing nor its fault, so the books are put back. */
static void stray(struct panel *panel, bool whole_byte, bool rs, u8 lines)
{
	struct panel_counters counters = panel->counters;
	struct panel_faults faults = panel->faults;

	for (unsigned int id = 0; id < panel->config.controllers; id++) {
		if (whole_byte)
			panel_execute(panel, &panel->state[id], lines);
		else
			panel_latch(panel, &panel->state[id], rs, lines);
	}
	panel->counters = counters;
	panel->faults = faults;
}

void panel_upset_nibble(struct panel *panel, bool rs, u8 nibble)
{
	stray(panel, false, rs, nibble << 4 | (panel->pins & 0x0f));
}

void panel_upset_instruction(struct panel *panel, u8 instruction)
{
	stray(panel, true, false, instruction);
}

/* Every byte changes, in a bit that shows. */
static void damage(struct panel *panel, u8 *ram, size_t size)
{
	while (size--) {
		u8 junk;

		panel_fill_with_junk(panel, &junk, 1);
		*ram++ ^= junk | 1;
	}
}

void panel_upset_cgram(struct panel *panel)
{
	for (unsigned int id = 0; id < panel->config.controllers; id++)
		damage(panel, panel->state[id].cgram, PANEL_CGRAM_SIZE);
}

void panel_upset_ddram(struct panel *panel)
{
	for (unsigned int id = 0; id < panel->config.controllers; id++)
		damage(panel, panel->state[id].ddram, PANEL_DDRAM_SIZE);
}

/* The host cannot know of the drop, so it owes no power-on wait. */
void panel_upset_power(struct panel *panel)
{
	panel_reset(panel);
}
