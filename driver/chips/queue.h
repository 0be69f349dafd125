/* SPDX-License-Identifier: GPL-2.0 */
/* Commands that are being collected for a batch. */
#ifndef TEXTLCD_QUEUE_H
#define TEXTLCD_QUEUE_H

#include "command.h"
#include "instructions.h"

/* Enough for the longest diff, which hw/shadow.c asserts. */
#define TEXTLCD_QUEUE_SIZE 352

/* For one controller, or the same for both. */
struct textlcd_queue {
	u16 target;	/* the TEXTLCD_CMD_CONTROLLERS field of each command */
	u16 count;
	u16 commands[TEXTLCD_QUEUE_SIZE];
};

static inline void textlcd_queue_init(struct textlcd_queue *queue, unsigned int controllers)
{
	queue->target = FIELD_PREP(TEXTLCD_CMD_CONTROLLERS, controllers);
	queue->count = 0;
}

static inline void textlcd_queue_add(struct textlcd_queue *queue, u16 command,
				     enum textlcd_wait wait)
{
	command |= queue->target | FIELD_PREP(TEXTLCD_CMD_WAIT, wait);
	queue->commands[queue->count++] = command;
}

static inline void textlcd_queue_instruction(struct textlcd_queue *queue, u8 instruction)
{
	if (instruction == HD44780_CLEAR || instruction == HD44780_HOME)
		textlcd_queue_add(queue, instruction, TEXTLCD_WAIT_CLEAR);
	else
		textlcd_queue_add(queue, instruction, TEXTLCD_WAIT_INSTRUCTION);
}

static inline void textlcd_queue_data(struct textlcd_queue *queue, u8 byte)
{
	textlcd_queue_add(queue, TEXTLCD_CMD_DATA | byte, TEXTLCD_WAIT_DATA);
}

/* For when nobody knows which nibble a controller expects. Four lines carry the high one. */
static inline void textlcd_queue_pulse(struct textlcd_queue *queue, u8 lines)
{
	textlcd_queue_add(queue, TEXTLCD_CMD_PULSE | lines, TEXTLCD_WAIT_INSTRUCTION);
}

#endif
