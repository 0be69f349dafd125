// SPDX-License-Identifier: GPL-2.0
/* Panel model: what noise and a bad supply do behind the host's back. */

#include "internal.h"

/* Neither the host's doing nor its fault, so the books are put back. */
static void stray(struct lcd_model *model, bool whole_byte, bool rs, u8 lines)
{
	struct lcd_model_counters counters = model->counters;
	struct lcd_model_faults faults = model->faults;

	for (unsigned int id = 0; id < model->config.controllers; id++) {
		if (whole_byte)
			lcd_model_execute(model, &model->state[id], lines);
		else
			lcd_model_latch(model, &model->state[id], rs, lines);
	}
	model->counters = counters;
	model->faults = faults;
}

void lcd_model_upset_nibble(struct lcd_model *model, bool rs, u8 nibble)
{
	stray(model, false, rs, nibble << 4 | (model->pins & 0x0f));
}

void lcd_model_upset_instruction(struct lcd_model *model, u8 instruction)
{
	stray(model, true, false, instruction);
}

/* Every byte changes, in a bit that shows. */
static void damage(struct lcd_model *model, u8 *ram, size_t size)
{
	while (size--) {
		u8 junk;

		lcd_model_fill_with_junk(model, &junk, 1);
		*ram++ ^= junk | 1;
	}
}

void lcd_model_upset_cgram(struct lcd_model *model)
{
	for (unsigned int id = 0; id < model->config.controllers; id++)
		damage(model, model->state[id].cgram, LCD_MODEL_CGRAM_SIZE);
}

void lcd_model_upset_ddram(struct lcd_model *model)
{
	for (unsigned int id = 0; id < model->config.controllers; id++)
		damage(model, model->state[id].ddram, LCD_MODEL_DDRAM_SIZE);
}

/* The host cannot know of the drop, so it owes no power-on wait. */
void lcd_model_upset_power(struct lcd_model *model)
{
	lcd_model_reset(model);
	model->lost_power = true;
	model->follower_started = LCD_MODEL_NEVER;
}
