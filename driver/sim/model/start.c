// SPDX-License-Identifier: GPL-2.0
/* Panel model: the states that a panel starts in. */

#include <linux/errno.h>
#include <linux/string.h>

#include "internal.h"

/* As some earlier host left it. */
static void start_in_use(struct lcd_model *model, struct lcd_model_state *state)
{
	const struct lcd_model_config *config = &model->config;

	state->function = LCD_MODEL_TWO_LINES |
			  (config->start == LCD_MODEL_IN_8_BIT ? LCD_MODEL_8_BIT : 0);
	state->mid_byte = config->start == LCD_MODEL_IN_MID_BYTE;
	state->high_nibble = config->high_nibble;
	state->increment = true;
	state->display_on = true;
	state->address = 5;
	lcd_model_fill_with_junk(model, state->ddram, sizeof(state->ddram));
}

static bool can_exist(const struct lcd_model_config *config)
{
	if (!config->cols || config->cols > LCD_MODEL_MAX_COLS)
		return false;
	if (!config->rows || config->rows > LCD_MODEL_MAX_ROWS)
		return false;
	if (config->split_row && (config->rows != 1 || config->cols % 2))
		return false;
	if (config->data_lines != 4 && config->data_lines != 8)
		return false;
	return config->controllers <= LCD_MODEL_CONTROLLERS &&
	       config->start <= LCD_MODEL_IN_MID_BYTE && config->high_nibble <= 0xf;
}

int lcd_model_init(struct lcd_model *model, const char *sheet,
		   const struct lcd_model_config *config, u64 now)
{
	const struct lcd_model_sheet *found = lcd_model_find_sheet(sheet);

	if (!found)
		return -ENOENT;
	if (!can_exist(config))
		return -EINVAL;

	memset(model, 0, sizeof(*model));
	model->sheet = *found;
	model->config = *config;
	model->config.oscillator_hz = config->oscillator_hz ?: found->typical_hz;
	model->config.row_offset = config->row_offset ?: config->cols;
	model->config.controllers = config->controllers ?: 1;
	model->counters.shortest_pulse = LCD_MODEL_NEVER;
	model->now = now;
	model->powered_at = config->start == LCD_MODEL_POWERING_ON ? now : LCD_MODEL_NEVER;
	model->address_changed = LCD_MODEL_NEVER;
	model->data_changed = LCD_MODEL_NEVER;
	model->follower_started = LCD_MODEL_NEVER;
	model->pins = config->pins | LCD_MODEL_VDD;
	model->random = config->seed;
	lcd_model_reset(model);

	if (config->start == LCD_MODEL_OFF)
		lcd_model_set_pins(model, now, LCD_MODEL_VDD, 0);
	else if (config->start != LCD_MODEL_POWERING_ON)
		for (unsigned int id = 0; id < model->config.controllers; id++)
			start_in_use(model, &model->state[id]);
	return 0;
}
