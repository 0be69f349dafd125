// SPDX-License-Identifier: GPL-2.0
/* Hands commands to the bus in batches, and keeps track of whether the panel can be read. */

#include <linux/minmax.h>

#include "panel.h"

/* In every line mode, and unlike what stuck or swapped lines would read as. */
#define TEST_ADDRESS	0x25

#define TURNS_PER_BATCH	16

/* Writes the commands, or with @bytes reads them. */
static int run_batch(struct textlcd_panel *panel, const u16 *commands, unsigned int count,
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

/* Between two updates, a shadow's queue is free for other commands. */
static struct textlcd_queue *borrow_queue(struct textlcd_panel *panel, unsigned int controllers)
{
	textlcd_queue_init(&panel->shadows[0].diff, controllers);
	return &panel->shadows[0].diff;
}

/* To all controllers at once. Until it ends they may be out of step, so no poll would help. */
int textlcd_send_sequence(struct textlcd_panel *panel,
			  void (*sequence)(struct textlcd_queue *queue,
					   const struct textlcd_setup *setup))
{
	struct textlcd_queue *queue = borrow_queue(panel, BIT(panel->bus->controllers) - 1);

	sequence(queue, &panel->setup);
	return run_batch(panel, queue->commands, queue->count, NULL, false);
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
		error = run_batch(panel, commands, count, NULL, true);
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
		return run_batch(panel, shadows[0].diff.commands, shadows[0].diff.count, NULL,
				 true);

	textlcd_shadow_diff(&shadows[1], update);
	return send_in_turns(panel, &shadows[0].diff, &shadows[1].diff);
}

/* Sets an address, and then reads @count bytes of RAM or, if @what is 0, of status. */
static int read_at(struct textlcd_panel *panel, unsigned int controller, u8 location, u16 what,
		   u8 *bytes, unsigned int count)
{
	struct textlcd_queue *queue = borrow_queue(panel, BIT(controller));
	bool in_step = what == TEXTLCD_CMD_DATA;
	int error;

	textlcd_queue_instruction(queue, location);
	while (queue->count <= count)
		textlcd_queue_add(queue, what, TEXTLCD_WAIT_DATA);

	error = run_batch(panel, queue->commands, 1, NULL, in_step);
	if (error)
		return error;
	return run_batch(panel, queue->commands + 1, count, bytes, in_step);
}

int textlcd_read_ram(struct textlcd_panel *panel, unsigned int controller,
		     struct textlcd_span span, u8 *bytes)
{
	return read_at(panel, controller, span.first, TEXTLCD_CMD_DATA, bytes,
		       span.end - span.first);
}

/* The controllers have just been put in step. */
int textlcd_try_reads(struct textlcd_panel *panel)
{
	u8 status = TEST_ADDRESS;
	unsigned int i;
	int error;

	if (panel->reads == TEXTLCD_READS_OFF || panel->reads == TEXTLCD_READS_UNANSWERED)
		return 0;

	for (i = 0; i < panel->bus->controllers && status == TEST_ADDRESS; i++) {
		error = read_at(panel, i, HD44780_DDRAM | TEST_ADDRESS, 0, &status, 1);
		if (error)
			return error;
	}

	if (status == TEST_ADDRESS)
		panel->reads = TEXTLCD_READS_ANSWERED;
	else if (panel->reads == TEXTLCD_READS_UNTRIED)
		panel->reads = TEXTLCD_READS_UNANSWERED;
	else
		panel->reads = TEXTLCD_READS_LOST;
	return 0;
}
