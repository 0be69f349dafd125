/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the panel model share. @id is a controller: 0 on E1, 1 on E2. */
#ifndef LCD_MODEL_INTERNAL_H
#define LCD_MODEL_INTERNAL_H

#include "model.h"

#define LCD_MODEL_SECOND_LINE	0x40
#define LCD_MODEL_DOTS		0x1f

/* What a transfer has set a controller to do, which decides how long it is busy. */
enum lcd_model_work {
	LCD_MODEL_WORK_NONE,
	LCD_MODEL_WORK_INSTRUCTION,
	LCD_MODEL_WORK_DATA,
	LCD_MODEL_WORK_CLEAR,
	LCD_MODEL_WORK_HOME,
};

/* How DDRAM is divided: line n starts at n * @stride. */
struct lcd_model_lines {
	unsigned int count;
	unsigned int length;
	unsigned int stride;
};

static inline bool lcd_model_has(const struct lcd_model *model, u32 any_of_quirks)
{
	return model->sheet.quirks & any_of_quirks;
}

static inline u64 lcd_model_since(const struct lcd_model *model, u64 then)
{
	return then == LCD_MODEL_NEVER ? LCD_MODEL_NEVER : model->now - then;
}

/* faults.c */
bool lcd_model_require(struct lcd_model *model, enum lcd_model_fault kind, u64 measured,
		       u64 required);
void lcd_model_fault(struct lcd_model *model, enum lcd_model_fault kind, u32 value);

/* extended.c */
bool lcd_model_execute_extended(struct lcd_model *model, struct lcd_model_state *state, u8 *byte);
bool lcd_model_take_value(struct lcd_model_state *state, u8 byte);
bool lcd_model_is_driven(const struct lcd_model *model, const struct lcd_model_state *state);
struct lcd_model_lines lcd_model_lines(const struct lcd_model *model,
				       const struct lcd_model_state *state);

/* instructions.c */
enum lcd_model_work lcd_model_execute(struct lcd_model *model, struct lcd_model_state *state,
				      u8 instruction);
void lcd_model_write_ram(struct lcd_model *model, struct lcd_model_state *state, u8 byte);
void lcd_model_step_and_fetch(const struct lcd_model *model, struct lcd_model_state *state,
			      bool up);

/* transfer.c */
enum lcd_model_work lcd_model_latch(struct lcd_model *model, struct lcd_model_state *state, bool rs,
				    u8 lines);
void lcd_model_write(struct lcd_model *model, unsigned int id);
void lcd_model_take_byte(struct lcd_model *model, bool rs, u8 byte);
u8 lcd_model_give_byte(struct lcd_model *model);
void lcd_model_begin_read(struct lcd_model *model, unsigned int id);
void lcd_model_end_read(struct lcd_model *model, unsigned int id);

/* power.c */
void lcd_model_reset(struct lcd_model *model);
void lcd_model_fill_with_junk(struct lcd_model *model, u8 *ram, size_t size);

#endif
