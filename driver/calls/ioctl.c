// SPDX-License-Identifier: GPL-2.0
/* The ioctls of <linux/textlcd.h>. Each checks before it changes anything. */

#include <linux/slab.h>
#include <linux/string.h>

#include "../hw/update.h"
#include "ioctl.h"
#include "memory.h"
#include "window-ioctls.h"

static_assert(sizeof(struct textlcd_info) == 160);
static_assert(sizeof(struct textlcd_geometry) == 8);
static_assert(sizeof(struct textlcd_cursor) == 4);
static_assert(sizeof(struct textlcd_glyph) == 24);
static_assert(sizeof(struct textlcd_mode) == 8);
static_assert(sizeof(struct textlcd_shift) == 8);
static_assert(sizeof(struct textlcd_level) == 8);
static_assert(sizeof(struct textlcd_color) == 8);
static_assert(sizeof(struct textlcd_frame) == 320);
static_assert(sizeof(struct textlcd_field) == 24);
static_assert(sizeof(struct textlcd_scroll) == 40);
static_assert(sizeof(struct textlcd_measure) == 24);
static_assert(sizeof(struct textlcd_window) == 32);
static_assert(sizeof(struct textlcd_idle) == 16);
static_assert(sizeof(struct textlcd_visibility) == 16);
static_assert(sizeof(struct textlcd_keys) == 32);
static_assert(sizeof(struct textlcd_event) == 32);
static_assert(sizeof(struct textlcd_page_turn) == 8);
static_assert(sizeof(struct textlcd_stack_entry) == 96);

static bool can(const struct textlcd_call *call, u32 cap)
{
	return call->session->info->caps & cap;
}

static int get_info(struct textlcd_call *call)
{
	struct textlcd_info *info = &call->arg.info;

	*info = *call->session->info;
	strscpy(info->rom, textlcd_rom_names[call->controls->rom], sizeof(info->rom));
	info->glyph_slots = textlcd_format_slots(&call->controls->format);
	info->glyph_rows = textlcd_format_glyph_rows(&call->controls->format);
	return 0;
}

static int get_geometry(struct textlcd_call *call)
{
	const struct textlcd_surface *surface = call->term->surface;

	if (call->session->window)
		call->arg.geometry = (struct textlcd_geometry){ surface->cols, surface->rows };
	else
		call->arg.geometry = textlcd_format_geometry(&call->controls->format);
	return 0;
}

static int resize_window(struct textlcd_session *session, const struct textlcd_geometry *geometry)
{
	struct textlcd_window window = session->window->window;

	if (!geometry->cols || !geometry->rows || geometry->flags)
		return -EINVAL;
	window.width = geometry->cols;
	window.height = geometry->rows;
	return textlcd_session_set_window(session, &window);
}

static int set_geometry(struct textlcd_call *call)
{
	const struct textlcd_geometry *geometry = &call->arg.geometry;
	int error;

	if (call->session->window)
		error = resize_window(call->session, geometry);
	else
		error = textlcd_compositor_set_geometry(call->session->compositor, geometry);
	if (!error)
		textlcd_terminal_clear(call->term);
	return error;
}

static int get_winsize(struct textlcd_call *call)
{
	call->arg.winsize.ws_col = call->term->surface->cols;
	call->arg.winsize.ws_row = call->term->surface->rows;
	return 0;
}

static int get_cursor(struct textlcd_call *call)
{
	call->arg.cursor = textlcd_terminal_cursor(call->term);
	return 0;
}

static int set_cursor(struct textlcd_call *call)
{
	return textlcd_terminal_set_cursor(call->term, &call->arg.cursor);
}

static bool names_a_slot(const struct textlcd_call *call)
{
	return call->arg.glyph.slot < textlcd_format_slots(&call->controls->format) &&
	       !call->arg.glyph.reserved;
}

static int get_glyph(struct textlcd_call *call)
{
	struct textlcd_glyph *glyph = &call->arg.glyph;

	if (!names_a_slot(call))
		return -EINVAL;
	memcpy_and_pad(glyph->rows, sizeof(glyph->rows),
		       textlcd_terminal_glyph(call->term, glyph->slot),
		       textlcd_format_glyph_rows(&call->controls->format), 0);
	return 0;
}

static int set_glyph(struct textlcd_call *call)
{
	unsigned int row, rows = textlcd_format_glyph_rows(&call->controls->format);
	const struct textlcd_glyph *glyph = &call->arg.glyph;

	if (!names_a_slot(call))
		return -EINVAL;
	for (row = 0; row < TEXTLCD_MAX_GLYPH_ROWS; row++)
		if (glyph->rows[row] > (row < rows ? TEXTLCD_GLYPH_DOTS : 0))
			return -EINVAL;

	memcpy(textlcd_terminal_glyph(call->term, glyph->slot), glyph->rows, rows);
	return 0;
}

/* A program that saves the modes and restores them must not end another's hold. */
static int get_mode(struct textlcd_call *call)
{
	call->arg.mode.values = textlcd_terminal_modes(call->term);
	call->arg.mode.mask = (TEXTLCD_ALL_MODES & ~TEXTLCD_MODE_HOLD) | call->arg.mode.values;
	return 0;
}

static int set_mode(struct textlcd_call *call)
{
	return textlcd_terminal_set_modes(call->term, &call->arg.mode);
}

static int get_shift(struct textlcd_call *call)
{
	call->arg.shift.cells = call->term->surface->shift;
	return 0;
}

static int set_shift(struct textlcd_call *call)
{
	if (call->arg.shift.flags & ~TEXTLCD_SHIFT_RELATIVE)
		return -EINVAL;
	if (!call->arg.shift.flags)
		call->term->surface->shift = 0;
	textlcd_surface_shift(call->term->surface, &call->controls->format, call->arg.shift.cells);
	return 0;
}

static int check_level(const struct textlcd_call *call, u32 cap)
{
	if (call->arg.level.level > TEXTLCD_LEVEL_MAX || call->arg.level.reserved)
		return -EINVAL;
	return can(call, cap) ? 0 : -EOPNOTSUPP;
}

static int get_brightness(struct textlcd_call *call)
{
	call->arg.level.level = call->controls->backlight ? call->controls->brightness : 0;
	return check_level(call, TEXTLCD_CAP_BACKLIGHT);
}

/* The level from before is kept at 0, for the escapes that switch the backlight on. */
static int set_brightness(struct textlcd_call *call)
{
	int error = check_level(call, TEXTLCD_CAP_BACKLIGHT);

	if (error)
		return error;
	call->controls->wake = true;
	call->controls->backlight = call->arg.level.level > 0;
	if (call->controls->backlight)
		call->controls->brightness = call->arg.level.level;
	return 0;
}

static int get_idle(struct textlcd_call *call)
{
	call->arg.idle = call->controls->idle;
	return can(call, TEXTLCD_CAP_BACKLIGHT) ? 0 : -EOPNOTSUPP;
}

static int set_idle(struct textlcd_call *call)
{
	const struct textlcd_idle *idle = &call->arg.idle;

	if (idle->brightness > TEXTLCD_LEVEL_MAX || idle->reserved[0] || idle->reserved[1])
		return -EINVAL;
	if (!can(call, TEXTLCD_CAP_BACKLIGHT))
		return -EOPNOTSUPP;
	call->controls->idle = *idle;
	call->controls->wake = true;
	return 0;
}

static int wake(struct textlcd_call *call)
{
	call->controls->wake = true;
	return 0;
}

static int get_contrast(struct textlcd_call *call)
{
	call->arg.level.level = call->controls->contrast;
	return check_level(call, TEXTLCD_CAP_CONTRAST);
}

static int set_contrast(struct textlcd_call *call)
{
	int error = check_level(call, TEXTLCD_CAP_CONTRAST);

	if (!error)
		call->controls->contrast = call->arg.level.level;
	return error;
}

static int get_color(struct textlcd_call *call)
{
	call->arg.color = call->controls->color;
	return can(call, TEXTLCD_CAP_COLOR) ? 0 : -EOPNOTSUPP;
}

static int set_color(struct textlcd_call *call)
{
	const struct textlcd_color *color = &call->arg.color;

	if (max3(color->red, color->green, color->blue) > TEXTLCD_LEVEL_MAX || color->reserved)
		return -EINVAL;
	if (!can(call, TEXTLCD_CAP_COLOR))
		return -EOPNOTSUPP;
	call->controls->color = *color;
	return 0;
}

static int get_frame(struct textlcd_call *call)
{
	const struct textlcd_compositor *compositor = call->session->compositor;

	textlcd_render_frame(&compositor->picture, call->session->row_map, call->controls->slots,
			     &call->arg.frame);
	if (!can(call, TEXTLCD_CAP_BACKLIGHT))
		call->arg.frame.brightness = TEXTLCD_LEVEL_MAX;
	call->session->seen = compositor->generation;
	return 0;
}

static int write_at(struct textlcd_call *call)
{
	return textlcd_terminal_write_field(call->term, &call->arg.field, call->text);
}

static int scroll_at(struct textlcd_call *call)
{
	struct textlcd_scroller *scroller = call->scroller;

	call->scroller = NULL;
	return textlcd_terminal_scroll_field(call->term, call->session->compositor,
					     &call->arg.scroll, scroller);
}

static int measure(struct textlcd_call *call)
{
	textlcd_measure_text(&call->arg.measure, call->text);
	return 0;
}

static int clear(struct textlcd_call *call)
{
	textlcd_terminal_clear(call->term);
	return 0;
}

static int reset(struct textlcd_call *call)
{
	textlcd_terminal_restart(call->term);
	return 0;
}

#define ARG_IN		BIT(0)	/* the argument is copied from the caller */
#define ARG_OUT		BIT(1)	/* and this way back to the caller */
#define ARG_FIELD	BIT(2)	/* it starts as struct textlcd_field does, and its text is copied */
#define ARG_SCROLL	BIT(3)	/* likewise, and the text becomes a scroller */
#define EDITS		BIT(4)	/* the file must be open for writing */
#define WINDOW		BIT(5)	/* it must be a window */

#define IOCTL(name, run, flags) { TEXTLCD_##name, _IOC_SIZE(TEXTLCD_##name), flags, run }

static const struct textlcd_ioctl {
	unsigned int number;
	u16 size;
	u16 flags;
	int (*run)(struct textlcd_call *call);
} ioctls[] = {
	IOCTL(GET_INFO, get_info, ARG_OUT),
	IOCTL(GET_GEOMETRY, get_geometry, ARG_OUT),
	IOCTL(SET_GEOMETRY, set_geometry, ARG_IN | EDITS),
	IOCTL(GET_CURSOR, get_cursor, ARG_OUT),
	IOCTL(SET_CURSOR, set_cursor, ARG_IN | EDITS),
	IOCTL(GET_GLYPH, get_glyph, ARG_IN | ARG_OUT),
	IOCTL(SET_GLYPH, set_glyph, ARG_IN | EDITS),
	IOCTL(GET_MODE, get_mode, ARG_OUT),
	IOCTL(SET_MODE, set_mode, ARG_IN | EDITS),
	IOCTL(GET_SHIFT, get_shift, ARG_OUT),
	IOCTL(SET_SHIFT, set_shift, ARG_IN | EDITS),
	IOCTL(GET_BRIGHTNESS, get_brightness, ARG_OUT),
	IOCTL(SET_BRIGHTNESS, set_brightness, ARG_IN | EDITS),
	IOCTL(GET_CONTRAST, get_contrast, ARG_OUT),
	IOCTL(SET_CONTRAST, set_contrast, ARG_IN | EDITS),
	IOCTL(GET_FRAME, get_frame, ARG_OUT),
	IOCTL(WRITE_AT, write_at, ARG_IN | ARG_FIELD | EDITS),
	IOCTL(CLEAR, clear, EDITS),
	IOCTL(RESET, reset, EDITS),
	IOCTL(GET_COLOR, get_color, ARG_OUT),
	IOCTL(SET_COLOR, set_color, ARG_IN | EDITS),
	IOCTL(GET_WINDOW, textlcd_ioctl_get_window, ARG_OUT),
	IOCTL(SET_WINDOW, textlcd_ioctl_set_window, ARG_IN | EDITS),
	IOCTL(SCROLL_AT, scroll_at, ARG_IN | ARG_OUT | ARG_SCROLL | EDITS),
	IOCTL(GET_IDLE, get_idle, ARG_OUT),
	IOCTL(SET_IDLE, set_idle, ARG_IN | EDITS),
	IOCTL(WAKE, wake, EDITS),
	IOCTL(MEASURE, measure, ARG_IN | ARG_OUT | ARG_FIELD),
	IOCTL(GET_VISIBILITY, textlcd_ioctl_get_visibility, ARG_OUT | WINDOW),
	IOCTL(SET_VISIBILITY, textlcd_ioctl_set_visibility, ARG_IN | EDITS | WINDOW),
	IOCTL(GET_KEYS, textlcd_ioctl_get_keys, ARG_OUT),
	IOCTL(SET_KEYS, textlcd_ioctl_set_keys, ARG_IN | EDITS | WINDOW),
	IOCTL(GET_EVENT, textlcd_ioctl_get_event, ARG_OUT),
	IOCTL(TURN_PAGE, textlcd_ioctl_turn_page, ARG_IN | EDITS),
	IOCTL(GET_STACK_ENTRY, textlcd_ioctl_get_stack_entry, ARG_IN | ARG_OUT),
	{ TIOCGWINSZ, sizeof(struct winsize), ARG_OUT, get_winsize },
};

int textlcd_call_begin(struct textlcd_call *call, struct textlcd_session *session,
		       unsigned int number)
{
	const struct textlcd_ioctl *entry = ioctls;

	while (entry->number != number)
		if (++entry == ioctls + ARRAY_SIZE(ioctls))
			return -ENOTTY;
	if ((entry->flags & EDITS) && !session->writable)
		return -EBADF;

	memset(call, 0, sizeof(*call));
	call->entry = entry;
	call->size_in = entry->flags & ARG_IN ? entry->size : 0;
	call->size_out = entry->flags & ARG_OUT ? entry->size : 0;
	if (entry->flags & ARG_FIELD)
		call->longest_text = TEXTLCD_MAX_TEXT;
	if (entry->flags & ARG_SCROLL)
		call->longest_text = TEXTLCD_MAX_SCROLL_TEXT;
	call->session = session;
	call->term = session->term;
	call->controls = &session->compositor->controls;
	return 0;
}

/* @text has the field's length, which the caller has checked. */
int textlcd_call_take_text(struct textlcd_call *call, const u8 *text)
{
	call->text = text;
	if (!(call->entry->flags & ARG_SCROLL))
		return 0;
	call->scroller = textlcd_scroller_create(text, call->arg.field.length);
	return call->scroller ? 0 : -ENOMEM;
}

int textlcd_call_run(struct textlcd_call *call)
{
	int error;

	if ((call->entry->flags & WINDOW) && !call->session->window)
		return -EINVAL;
	error = call->entry->run(call);
	if (!error && (call->entry->flags & EDITS))
		textlcd_session_commit(call->session);
	return error;
}

void textlcd_call_end(struct textlcd_call *call)
{
	kvfree(call->scroller);
}
