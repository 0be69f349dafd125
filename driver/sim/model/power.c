// SPDX-License-Identifier: GPL-2.0
/* Panel model: what its RAM and registers hold when the power comes. */

#include <linux/string.h>

#include "internal.h"

void lcd_model_fill_with_junk(struct lcd_model *model, u8 *ram, size_t size)
{
	while (size--) {
		model->random = model->random * 1664525 + 1013904223;
		*ram++ = model->random >> 24;
	}
}

/* The internal reset circuit, which leaves CGRAM as it came up. */
void lcd_model_reset(struct lcd_model *model)
{
	for (unsigned int id = 0; id < model->config.controllers; id++) {
		struct lcd_model_state *state = &model->state[id];

		*state = (struct lcd_model_state) {
			.function = LCD_MODEL_8_BIT,
			.increment = !lcd_model_has(model, LCD_MODEL_WS0010),
		};
		if (lcd_model_has(model, LCD_MODEL_RESETS_TO_TWO_LINES))
			state->function |= LCD_MODEL_TWO_LINES;
		state->extras.regulator = true;
		memset(state->ddram, ' ', sizeof(state->ddram));
		lcd_model_fill_with_junk(model, state->cgram, sizeof(state->cgram));

		model->timing[id] = (struct lcd_model_timing) {
			.rose = LCD_MODEL_NEVER,
			.fell = LCD_MODEL_NEVER,
			.work_began = LCD_MODEL_NEVER,
		};
	}
}
