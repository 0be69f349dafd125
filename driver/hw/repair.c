// SPDX-License-Identifier: GPL-2.0
/*
 * A repair is a resync, and then a walk through both RAMs that corrects the
 * shadows, visible cells first. Each update takes one step of it after its own
 * changes, so that new text and the repair never keep each other waiting for long.
 */

#include <linux/bitops.h>

#include "panel.h"

#define CGRAM_STEPS textlcd_steps(HD44780_CGRAM, TEXTLCD_CGRAM_SIZE)

static u32 all_steps(const struct textlcd_line_mode *mode)
{
	unsigned int line;
	u32 steps = CGRAM_STEPS;

	for (line = 0; line < mode->lines; line++)
		steps |= textlcd_steps(HD44780_DDRAM + mode->start[line], mode->cells);
	return steps;
}

/* A panel that cannot even be resynchronised may be unplugged, and lose everything. */
int textlcd_repair_begin(struct textlcd_panel *panel, const struct textlcd_update *update)
{
	u32 left = panel->unchecked;
	unsigned int i;
	int error;

	panel->counters->repairs++;
	panel->unchecked = 0;
	error = textlcd_put_in_step(panel, update);
	if (error && panel->failed && panel->chip->rom_needs_start)
		panel->started = false;
	if (error)
		return error;

	for (i = 0; i < panel->bus->controllers; i++)
		textlcd_shadow_resynced(&panel->shadows[i]);
	panel->unchecked = panel->failed && left ? left : all_steps(update->mode);
	return 0;
}

/* The changes of @update may not have arrived. A repair that is under way keeps its progress. */
void textlcd_repair_doubt_changes(struct textlcd_panel *panel, const struct textlcd_update *update)
{
	if (panel->unchecked)
		panel->unchecked |= update->visible | CGRAM_STEPS;
}

static int check_step(struct textlcd_panel *panel, const struct textlcd_update *update,
		      unsigned int controller, struct textlcd_span step)
{
	struct textlcd_shadow *shadow = &panel->shadows[controller];
	bool reads = panel->reads == TEXTLCD_READS_ANSWERED && !panel->failed;
	u8 bytes[TEXTLCD_STEP_BYTES];
	int error;

	if (reads) {
		error = textlcd_read_ram(panel, controller, step, bytes);
		if (error)
			return error;
	}

	/* The bus may have found out only now that reads do not work. */
	if (reads && panel->reads == TEXTLCD_READS_ANSWERED)
		panel->counters->repaired_bytes += textlcd_shadow_learn(shadow, step, bytes);
	else
		textlcd_shadow_doubt(shadow, update, step);
	return 0;
}

/*
 * Wrong bytes in @step may mean a loss of power. They have been written again,
 * so if they are still wrong it is the reads that are, and a start-up would not help.
 */
static int restart_if_reads_work(struct textlcd_panel *panel, struct textlcd_span step)
{
	u8 bytes[TEXTLCD_STEP_BYTES];
	int error = textlcd_read_ram(panel, 0, step, bytes);

	if (error)
		return error;
	if (textlcd_shadow_learn(&panel->shadows[0], step, bytes))
		panel->reads = TEXTLCD_READS_OFF;
	else
		panel->started = false;
	return 0;
}

int textlcd_repair_step(struct textlcd_panel *panel, const struct textlcd_update *update)
{
	u32 visible = panel->unchecked & update->visible;
	unsigned int i, index = __ffs(visible ? visible : panel->unchecked);
	struct textlcd_span step = { index * TEXTLCD_STEP_BYTES, (index + 1) * TEXTLCD_STEP_BYTES };
	u64 repaired_before = panel->counters->repaired_bytes;
	int error;

	/* A line may end within a step. */
	while (step.first >= HD44780_DDRAM &&
	       !textlcd_line_mode_has(update->mode, step.end - 1 - HD44780_DDRAM))
		step.end--;

	for (i = 0; i < panel->bus->controllers; i++) {
		error = check_step(panel, update, i, step);
		if (error)
			return error;
	}
	error = textlcd_send_diffs(panel, update);
	if (error)
		return error;

	/* The step stays unchecked, so that there is another update. */
	if (panel->chip->rom_needs_start && panel->counters->repaired_bytes != repaired_before)
		return restart_if_reads_work(panel, step);
	panel->unchecked &= ~BIT(index);
	return 0;
}
