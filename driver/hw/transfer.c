// SPDX-License-Identifier: GPL-2.0
/* Hands commands to the bus in batches, and keeps track of whether the panel can be read. */

#include <linux/log2.h>
#include <linux/minmax.h>

#include "panel.h"

/* In every line mode, and unlike what stuck or swapped lines would read as. */
#define TEST_ADDRESS	0x25

#define TURNS_PER_BATCH	16
#define RAREST_TRY	64

/* Only in step can the busy flag be trusted. */
enum batch_kind { IN_STEP, TRIAL_READ, RESYNC };

/* Writes the commands, or with @bytes reads them. */
static int run_batch(struct textlcd_panel *panel, const u16 *commands, unsigned int count,
		     u8 *bytes, enum batch_kind kind)
{
	bool may_poll = kind == IN_STEP && panel->reads == TEXTLCD_READS_ANSWERED;
	struct textlcd_batch batch = { commands, count, panel->wait_ns, may_poll, kind == RESYNC };
	int error;

	if (!count)
		return 0;
	if (bytes)
		error = panel->bus->ops->read(panel->bus, &batch, bytes);
	else
		error = panel->bus->ops->write(panel->bus, &batch);

	panel->counters->transfers += batch.done;
	if (may_poll && !batch.may_poll)
		panel->reads = TEXTLCD_READS_LOST;
	return error;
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
		error = run_batch(panel, commands, count, NULL, IN_STEP);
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
				 IN_STEP);

	textlcd_shadow_diff(&shadows[1], update);
	return send_in_turns(panel, &shadows[0].diff, &shadows[1].diff);
}

int textlcd_send_level(struct textlcd_panel *panel)
{
	struct textlcd_queue *queue = &panel->shadows[0].diff;

	textlcd_queue_init(queue, BIT(0));
	panel->chip->set_level(queue, &panel->setup);
	return run_batch(panel, queue->commands, queue->count, NULL, IN_STEP);
}

/* Sets an address, and then reads @count bytes of RAM or, if @what is 0, of status. */
static int read_at(struct textlcd_panel *panel, struct textlcd_queue *queue, u8 location, u16 what,
		   u8 *bytes, unsigned int count)
{
	enum batch_kind kind = what == TEXTLCD_CMD_DATA ? IN_STEP : TRIAL_READ;
	int error;

	textlcd_queue_instruction(queue, location);
	error = run_batch(panel, queue->commands, queue->count, NULL, kind);
	if (error)
		return error;

	queue->count = 0;
	while (queue->count < count)
		textlcd_queue_add(queue, what, TEXTLCD_WAIT_DATA);
	return run_batch(panel, queue->commands, count, bytes, kind);
}

int textlcd_read_ram(struct textlcd_panel *panel, unsigned int controller,
		     struct textlcd_span span, u8 *bytes)
{
	struct textlcd_shadow *shadow = &panel->shadows[controller];

	textlcd_queue_init(&shadow->diff, BIT(controller));
	textlcd_shadow_hide_cursor(shadow);
	shadow->held.address = 0;
	return read_at(panel, &shadow->diff, span.first, TEXTLCD_CMD_DATA, bytes,
		       span.end - span.first);
}

static int try_reads(struct textlcd_panel *panel)
{
	u8 status = TEST_ADDRESS;
	unsigned int i;
	int error;

	for (i = 0; i < panel->bus->controllers && status == TEST_ADDRESS; i++) {
		struct textlcd_queue *queue = &panel->shadows[i].diff;

		textlcd_queue_init(queue, BIT(i));
		error = read_at(panel, queue, HD44780_DDRAM | TEST_ADDRESS, 0, &status, 1);
		if (error)
			return error;
	}

	if (status == TEST_ADDRESS)
		panel->reads = TEXTLCD_READS_ANSWERED;
	else if (panel->reads == TEXTLCD_READS_UNTRIED)
		panel->reads = TEXTLCD_READS_UNANSWERED;
	else if (panel->reads == TEXTLCD_READS_ANSWERED)
		panel->reads = TEXTLCD_READS_LOST;
	return 0;
}

/* If a panel has never answered, R/W most likely does not reach it. */
static bool reads_are_worth_a_try(struct textlcd_panel *panel)
{
	if (panel->reads != TEXTLCD_READS_UNANSWERED)
		return panel->reads != TEXTLCD_READS_OFF;

	panel->unanswered++;
	return panel->unanswered % RAREST_TRY == 0 ||
	       (panel->unanswered > 1 && is_power_of_2(panel->unanswered));
}

/*
 * The sequences move the address counter, and the cursor with it. This goes
 * pulse by pulse, since a controller that is out of step executes after the first.
 */
static void hide_cursor(struct textlcd_panel *panel, const struct textlcd_update *update,
			struct textlcd_queue *queue)
{
	u8 control = update->images[0].control & ~HD44780_ANY_CURSOR, shown = 0;
	unsigned int i;

	for (i = 0; i < panel->bus->controllers; i++)
		shown |= panel->shadows[i].held.control | update->images[i].control;
	if (!(shown & HD44780_ANY_CURSOR))
		return;

	textlcd_queue_pulse(queue, control);
	if (panel->bus->width == 4)
		textlcd_queue_pulse(queue, control << 4);
}

/* To all controllers at once. Until it ends they may be out of step, so no poll would help. */
static int send_sequence(struct textlcd_panel *panel, const struct textlcd_update *update)
{
	struct textlcd_queue *queue = &panel->shadows[0].diff;

	textlcd_queue_init(queue, BIT(panel->bus->controllers) - 1);
	if (panel->started) {
		hide_cursor(panel, update, queue);
		panel->chip->resync(queue, &panel->setup);
	} else {
		panel->chip->start(queue, &panel->setup);
	}
	return run_batch(panel, queue->commands, queue->count, NULL, RESYNC);
}

/* By the chip's start-up, or once that is done by its resync. */
int textlcd_put_in_step(struct textlcd_panel *panel, const struct textlcd_update *update)
{
	int error;

	error = send_sequence(panel, update);
	if (error || !reads_are_worth_a_try(panel))
		return error;
	error = try_reads(panel);
	if (error || panel->reads == TEXTLCD_READS_ANSWERED)
		return error;

	/* The panel may have taken the read for a write. */
	return send_sequence(panel, update);
}
