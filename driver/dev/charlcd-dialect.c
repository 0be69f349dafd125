// SPDX-License-Identifier: GPL-2.0
/* How /dev/lcd reads its bytes. Its ESC [ L escapes work on every file, and are in text/. */

#include "../text/edit.h"
#include "charlcd.h"

static void charlcd_control(struct textlcd_terminal *term, u32 control)
{
	switch (control) {
	case '\b':
		textlcd_edit_step(term, -1);
		textlcd_edit_erase_cells(term, 1);
		break;
	case '\t':
		textlcd_edit_char(term, ' ');
		break;
	case '\n':
		textlcd_edit_erase_row(term, TEXTLCD_TO_END);
		term->wrote_text = true;
		textlcd_edit_go(term, 0, (term->at.row + 1) % term->surface->rows);
		break;
	case '\f':
		textlcd_edit_clear(term);
		break;
	case '\r':
		textlcd_edit_go(term, 0, term->at.row);
		break;
	default:
		textlcd_edit_char(term, textlcd_raw_char(control));
	}
}

const struct textlcd_dialect textlcd_charlcd_dialect = {
	.control = charlcd_control,
	.restart_modes = TEXTLCD_MODE_CURSOR | TEXTLCD_MODE_BLINK,
	.free_cursor = true,
	.short_glyphs = true,
};
