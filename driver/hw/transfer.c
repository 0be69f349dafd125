// SPDX-License-Identifier: GPL-2.0
/* Hands commands to the bus in batches, and keeps track of whether the panel can be read. */

#include <linux/minmax.h>

#include "panel.h"

/* In every line mode, and unlike what stuck or swapped lines would read as. */
#define TEST_ADDRESS	0x25

#define TURNS_PER_BATCH	16

/* Writes the commands, or with @bytes reads them. */
static int transfer(struct textlcd_panel *panel, const u16 *commands, unsigned int count,
		    u8 *bytes, bool in_step)
{
	bool may_poll = in_step && panel->reads == TEXTLCD_READS_ANSWERED;
	struct textlcd_batch batch = { commands, count, panel->wait_ns, may_poll };
	int error;

	if (!count)
		return 0;
	if (bytes)
		error = panel->bus->ops->read(panel->bus, &batch, bytes);
	else
		error = panel->bus->ops->write(panel->bus, &batch);

	panel->counters.transfers += batch.done;
	if (may_poll && !batch.may_poll)
		panel->reads = TEXTLCD_READS_LOST;
	return error;
}

static u16 command_for(unsigned int controller, u16 bits, enum textlcd_wait wait)
{
	return bits | FIELD_PREP(TEXTLCD_CMD_CONTROLLERS, BIT(controller)) |
	       FIELD_PREP(TEXTLCD_CMD_WAIT, wait);
}

/* To all controllers at once. Until it ends they may be out of step, so no poll would help. */
int textlcd_send_sequence(struct textlcd_panel *panel,
			  void (*sequence)(struct textlcd_queue *queue,
					   const struct textlcd_setup *setup))
{
	struct textlcd_queue *queue = &panel->shadows[0].diff;

	textlcd_queue_init(queue, BIT(panel->bus->controllers) - 1);
	sequence(queue, &panel->setup);
	return transfer(panel, queue->commands, queue->count, NULL, false);
}

/* Each controller works while the other is written to. */
static int send_in_turns(struct textlcd_panel *panel, const struct textlcd_queue *upper,
			 const struct textlcd_queue *lower)
{
	unsigned int turn = 0, turns = max(upper->count, lower->count);
	u16 commands[2 * TURNS_PER_BATCH];

	while (turn < turns) {
		unsigned int count = 0, end = min(turns, turn + TURNS_PER_BATCH);
		int error;

		for (; turn < end; turn++) {
			if (turn < upper->count)
				commands[count++] = upper->commands[turn];
			if (turn < lower->count)
				commands[count++] = lower->commands[turn];
		}
		error = transfer(panel, commands, count, NULL, true);
		if (error)
			return error;
	}
	return 0;
}

int textlcd_send_diffs(struct textlcd_panel *panel, const struct textlcd_update *update)
{
	struct textlcd_shadow *shadows = panel->shadows;

	textlcd_shadow_diff(&shadows[0], update);
	if (panel->bus->controllers == 1)
		return transfer(panel, shadows[0].diff.commands, shadows[0].diff.count, NULL, true);

	textlcd_shadow_diff(&shadows[1], update);
	return send_in_turns(panel, &shadows[0].diff, &shadows[1].diff);
}

/* @span is no longer than a step of a repair. */
int textlcd_read_ram(struct textlcd_panel *panel, unsigned int controller,
		     struct textlcd_span span, u8 *bytes)
{
	u16 address = command_for(controller, span.first, TEXTLCD_WAIT_INSTRUCTION);
	unsigned int i, count = span.end - span.first;
	u16 reads[TEXTLCD_REPAIR_STEP];
	int error;

	error = transfer(panel, &address, 1, NULL, true);
	if (error)
		return error;
	for (i = 0; i < count; i++)
		reads[i] = command_for(controller, TEXTLCD_CMD_DATA, TEXTLCD_WAIT_DATA);
	return transfer(panel, reads, count, bytes, true);
}

/* Sets an address and reads it back. Returns 1 if it is the same, 0 if not, or an error. */
static int answers(struct textlcd_panel *panel, unsigned int controller)
{
	u16 set = command_for(controller, HD44780_DDRAM | TEST_ADDRESS, TEXTLCD_WAIT_INSTRUCTION);
	u16 get = command_for(controller, 0, TEXTLCD_WAIT_DATA);
	u8 status;
	int error;

	error = transfer(panel, &set, 1, NULL, false);
	if (error)
		return error;
	error = transfer(panel, &get, 1, &status, false);
	if (error)
		return error;
	return status == TEST_ADDRESS;
}

/* The controllers have just been put in step. */
int textlcd_try_reads(struct textlcd_panel *panel)
{
	unsigned int i;
	int answered = 1;

	if (panel->reads == TEXTLCD_READS_OFF || panel->reads == TEXTLCD_READS_UNANSWERED)
		return 0;

	for (i = 0; answered && i < panel->bus->controllers; i++) {
		answered = answers(panel, i);
		if (answered < 0)
			return answered;
	}

	if (answered)
		panel->reads = TEXTLCD_READS_ANSWERED;
	else if (panel->reads == TEXTLCD_READS_UNTRIED)
		panel->reads = TEXTLCD_READS_UNANSWERED;
	else
		panel->reads = TEXTLCD_READS_LOST;
	return 0;
}
