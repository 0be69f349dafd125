/* SPDX-License-Identifier: GPL-2.0 */
/* What tokens do, for terminals and dialects. These work on term->at, which is kept current. */
#ifndef TEXTLCD_EDIT_H
#define TEXTLCD_EDIT_H

#include "terminal.h"

/* The values are those of ECMA-48. */
enum textlcd_extent {
	TEXTLCD_TO_END,
	TEXTLCD_TO_START,
	TEXTLCD_WHOLE,
};

/* The cursor's row, as it would be on a screen that grew rather than scrolled. */
static inline int textlcd_edit_line(const struct textlcd_terminal *term)
{
	return term->at.row + term->at.scrolls_pending;
}

static inline bool textlcd_edit_leftwards(const struct textlcd_terminal *term)
{
	return term->modes & TEXTLCD_MODE_RIGHT_TO_LEFT;
}

static inline bool textlcd_edit_shifts(const struct textlcd_terminal *term)
{
	return term->modes & TEXTLCD_MODE_AUTO_SHIFT;
}

/* The cursor steps to the right. */
static inline bool textlcd_edit_is_usual(const struct textlcd_terminal *term)
{
	return !textlcd_edit_leftwards(term) && !textlcd_edit_shifts(term);
}

static inline void textlcd_edit_end_cluster(struct textlcd_terminal *term)
{
	term->cluster = (struct textlcd_cluster){};
	term->cluster_cell = NULL;
}

/* put.c */
void textlcd_edit_char(struct textlcd_terminal *term, u32 ch);
void textlcd_edit_control(struct textlcd_terminal *term, u32 control);
void textlcd_edit_plain_run(struct textlcd_terminal *term, struct textlcd_input *input);
void textlcd_edit_preview(struct textlcd_terminal *term);
void textlcd_edit_end_preview(struct textlcd_terminal *term);

/* edit.c */
void textlcd_edit_end_run(struct textlcd_terminal *term);
void textlcd_edit_show_cursor(struct textlcd_terminal *term);
void textlcd_edit_begin_text(struct textlcd_terminal *term);
void textlcd_edit_newline(struct textlcd_terminal *term);
void textlcd_edit_carriage_return(struct textlcd_terminal *term);
void textlcd_edit_backspace(struct textlcd_terminal *term);
struct textlcd_position textlcd_edit_confine(const struct textlcd_terminal *term,
					     struct textlcd_position at);
void textlcd_edit_place(struct textlcd_terminal *term, struct textlcd_position to);
void textlcd_edit_move(struct textlcd_terminal *term, int col, int line);
void textlcd_edit_move_to(struct textlcd_terminal *term, int col, int row);
void textlcd_edit_go(struct textlcd_terminal *term, int col, int line);
void textlcd_edit_step(struct textlcd_terminal *term, int cols);
void textlcd_edit_erase_cells(struct textlcd_terminal *term, int count);
void textlcd_edit_erase_row(struct textlcd_terminal *term, enum textlcd_extent extent);
void textlcd_edit_erase_screen(struct textlcd_terminal *term, enum textlcd_extent extent);
void textlcd_edit_clear(struct textlcd_terminal *term);
void textlcd_edit_reset(struct textlcd_terminal *term);
void textlcd_edit_restart(struct textlcd_terminal *term);
void textlcd_edit_switch(struct textlcd_terminal *term, u32 modes, bool on);

/* escape.c */
void textlcd_obey_escape(struct textlcd_terminal *term, const char *sequence);
void textlcd_obey_csi(struct textlcd_terminal *term, const char *sequence);
int textlcd_take_number(const char **text);

/* lcd-escape.c */
void textlcd_obey_lcd(struct textlcd_terminal *term, const char *sequence);

#endif
