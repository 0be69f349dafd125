// SPDX-License-Identifier: GPL-2.0
/* The ioctls of <linux/textlcd.h>. Each runs under the lock, and checks before it changes. */

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "file.h"
#include "window.h"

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

/* One call: its argument, which is zero where the caller gave none, and what it acts on. */
struct call {
	union {
		struct textlcd_info info;
		struct textlcd_geometry geometry;
		struct textlcd_cursor cursor;
		struct textlcd_glyph glyph;
		struct textlcd_mode mode;
		struct textlcd_shift shift;
		struct textlcd_level level;
		struct textlcd_color color;
		struct textlcd_frame frame;
		struct textlcd_field field;
		struct textlcd_scroll scroll;
		struct textlcd_measure measure;
		struct textlcd_window window;
		struct textlcd_idle idle;
		struct winsize winsize;
	} arg;
	const u8 *text;
	struct textlcd_scroller *scroller;	/* until the compositor has it */
	struct textlcd_file *file;
	struct textlcd_display *display;
	struct textlcd_terminal *term;
	struct textlcd_controls *controls;
};

static bool can(const struct call *call, u32 cap)
{
	return textlcd_display_info(call->display)->caps & cap;
}

static int get_info(struct call *call)
{
	struct textlcd_info *info = &call->arg.info;

	*info = *textlcd_display_info(call->display);
	strscpy(info->rom, textlcd_rom_names[call->controls->rom], sizeof(info->rom));
	info->glyph_slots = textlcd_format_slots(&call->controls->format);
	info->glyph_rows = textlcd_format_glyph_rows(&call->controls->format);
	return 0;
}

static int get_geometry(struct call *call)
{
	const struct textlcd_surface *surface = call->term->surface;

	if (call->file->window)
		call->arg.geometry = (struct textlcd_geometry){ surface->cols, surface->rows };
	else
		call->arg.geometry = textlcd_format_geometry(&call->controls->format);
	return 0;
}

static int resize_window(struct textlcd_file *file, const struct textlcd_geometry *geometry)
{
	struct textlcd_window window = file->window->window;

	if (!geometry->cols || !geometry->rows || geometry->flags)
		return -EINVAL;
	window.width = geometry->cols;
	window.height = geometry->rows;
	return textlcd_file_set_window(file, &window);
}

static int set_geometry(struct call *call)
{
	const struct textlcd_geometry *geometry = &call->arg.geometry;
	int error;

	if (call->file->window)
		error = resize_window(call->file, geometry);
	else
		error = textlcd_compositor_set_geometry(&call->display->compositor, geometry);
	if (!error)
		textlcd_terminal_clear(call->term);
	return error;
}

static int get_window(struct call *call)
{
	call->arg.window = call->term->layer->window;
	return 0;
}

static int set_window(struct call *call)
{
	return textlcd_file_set_window(call->file, &call->arg.window);
}

static int get_winsize(struct call *call)
{
	call->arg.winsize.ws_col = call->term->surface->cols;
	call->arg.winsize.ws_row = call->term->surface->rows;
	return 0;
}

static int get_cursor(struct call *call)
{
	call->arg.cursor = textlcd_terminal_cursor(call->term);
	return 0;
}

static int set_cursor(struct call *call)
{
	return textlcd_terminal_set_cursor(call->term, &call->arg.cursor);
}

static bool names_a_slot(const struct call *call)
{
	return call->arg.glyph.slot < textlcd_format_slots(&call->controls->format) &&
	       !call->arg.glyph.reserved;
}

static int get_glyph(struct call *call)
{
	struct textlcd_glyph *glyph = &call->arg.glyph;

	if (!names_a_slot(call))
		return -EINVAL;
	memcpy_and_pad(glyph->rows, sizeof(glyph->rows),
		       textlcd_terminal_glyph(call->term, glyph->slot),
		       textlcd_format_glyph_rows(&call->controls->format), 0);
	return 0;
}

static int set_glyph(struct call *call)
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
static int get_mode(struct call *call)
{
	call->arg.mode.values = textlcd_terminal_modes(call->term);
	call->arg.mode.mask = (TEXTLCD_ALL_MODES & ~TEXTLCD_MODE_HOLD) | call->arg.mode.values;
	return 0;
}

static int set_mode(struct call *call)
{
	return textlcd_terminal_set_modes(call->term, &call->arg.mode);
}

static int get_shift(struct call *call)
{
	call->arg.shift.cells = call->term->surface->shift;
	return 0;
}

static int set_shift(struct call *call)
{
	if (call->arg.shift.flags & ~TEXTLCD_SHIFT_RELATIVE)
		return -EINVAL;
	if (!call->arg.shift.flags)
		call->term->surface->shift = 0;
	textlcd_surface_shift(call->term->surface, &call->controls->format, call->arg.shift.cells);
	return 0;
}

static int check_level(const struct call *call, u32 cap)
{
	if (call->arg.level.level > TEXTLCD_LEVEL_MAX || call->arg.level.reserved)
		return -EINVAL;
	return can(call, cap) ? 0 : -EOPNOTSUPP;
}

static int get_brightness(struct call *call)
{
	call->arg.level.level = call->controls->backlight ? call->controls->brightness : 0;
	return check_level(call, TEXTLCD_CAP_BACKLIGHT);
}

/* The level from before is kept at 0, for the escapes that switch the backlight on. */
static int set_brightness(struct call *call)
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

static int get_idle(struct call *call)
{
	call->arg.idle = call->controls->idle;
	return can(call, TEXTLCD_CAP_BACKLIGHT) ? 0 : -EOPNOTSUPP;
}

static int set_idle(struct call *call)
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

static int wake(struct call *call)
{
	call->controls->wake = true;
	return 0;
}

static int get_contrast(struct call *call)
{
	call->arg.level.level = call->controls->contrast;
	return check_level(call, TEXTLCD_CAP_CONTRAST);
}

static int set_contrast(struct call *call)
{
	int error = check_level(call, TEXTLCD_CAP_CONTRAST);

	if (!error)
		call->controls->contrast = call->arg.level.level;
	return error;
}

static int get_color(struct call *call)
{
	call->arg.color = call->controls->color;
	return can(call, TEXTLCD_CAP_COLOR) ? 0 : -EOPNOTSUPP;
}

static int set_color(struct call *call)
{
	const struct textlcd_color *color = &call->arg.color;

	if (max3(color->red, color->green, color->blue) > TEXTLCD_LEVEL_MAX || color->reserved)
		return -EINVAL;
	if (!can(call, TEXTLCD_CAP_COLOR))
		return -EOPNOTSUPP;
	call->controls->color = *color;
	return 0;
}

static int get_frame(struct call *call)
{
	textlcd_display_get_frame(call->display, &call->arg.frame);
	if (!can(call, TEXTLCD_CAP_BACKLIGHT))
		call->arg.frame.brightness = TEXTLCD_LEVEL_MAX;
	WRITE_ONCE(call->file->seen, call->display->generation);
	return 0;
}

static int write_at(struct call *call)
{
	return textlcd_terminal_write_field(call->term, &call->arg.field, call->text);
}

static int scroll_at(struct call *call)
{
	struct textlcd_scroller *scroller = call->scroller;

	call->scroller = NULL;
	return textlcd_terminal_scroll_field(call->term, &call->display->compositor,
					     &call->arg.scroll, scroller);
}

static int measure(struct call *call)
{
	textlcd_measure_text(&call->arg.measure, call->text);
	return 0;
}

static int clear(struct call *call)
{
	textlcd_terminal_clear(call->term);
	return 0;
}

static int reset(struct call *call)
{
	textlcd_terminal_restart(call->term);
	return 0;
}

#define ARG_IN		BIT(0)	/* the argument is copied from the caller */
#define ARG_OUT		BIT(1)	/* and this way back to the caller */
#define ARG_FIELD	BIT(2)	/* it starts as struct textlcd_field does, and its text is copied */
#define ARG_SCROLL	BIT(3)	/* likewise, and the text becomes a scroller */
#define EDITS		BIT(4)	/* the file must be open for writing */

#define COMMAND(name, run, flags) { TEXTLCD_##name, _IOC_SIZE(TEXTLCD_##name), flags, run }

static const struct command {
	unsigned int number;
	u16 size;
	u16 flags;
	int (*run)(struct call *call);
} commands[] = {
	COMMAND(GET_INFO, get_info, ARG_OUT),
	COMMAND(GET_GEOMETRY, get_geometry, ARG_OUT),
	COMMAND(SET_GEOMETRY, set_geometry, ARG_IN | EDITS),
	COMMAND(GET_CURSOR, get_cursor, ARG_OUT),
	COMMAND(SET_CURSOR, set_cursor, ARG_IN | EDITS),
	COMMAND(GET_GLYPH, get_glyph, ARG_IN | ARG_OUT),
	COMMAND(SET_GLYPH, set_glyph, ARG_IN | EDITS),
	COMMAND(GET_MODE, get_mode, ARG_OUT),
	COMMAND(SET_MODE, set_mode, ARG_IN | EDITS),
	COMMAND(GET_SHIFT, get_shift, ARG_OUT),
	COMMAND(SET_SHIFT, set_shift, ARG_IN | EDITS),
	COMMAND(GET_BRIGHTNESS, get_brightness, ARG_OUT),
	COMMAND(SET_BRIGHTNESS, set_brightness, ARG_IN | EDITS),
	COMMAND(GET_CONTRAST, get_contrast, ARG_OUT),
	COMMAND(SET_CONTRAST, set_contrast, ARG_IN | EDITS),
	COMMAND(GET_FRAME, get_frame, ARG_OUT),
	COMMAND(WRITE_AT, write_at, ARG_IN | ARG_FIELD | EDITS),
	COMMAND(CLEAR, clear, EDITS),
	COMMAND(RESET, reset, EDITS),
	COMMAND(GET_COLOR, get_color, ARG_OUT),
	COMMAND(SET_COLOR, set_color, ARG_IN | EDITS),
	COMMAND(GET_WINDOW, get_window, ARG_OUT),
	COMMAND(SET_WINDOW, set_window, ARG_IN | EDITS),
	COMMAND(SCROLL_AT, scroll_at, ARG_IN | ARG_OUT | ARG_SCROLL | EDITS),
	COMMAND(GET_IDLE, get_idle, ARG_OUT),
	COMMAND(SET_IDLE, set_idle, ARG_IN | EDITS),
	COMMAND(WAKE, wake, EDITS),
	COMMAND(MEASURE, measure, ARG_IN | ARG_OUT | ARG_FIELD),
	{ TIOCGWINSZ, sizeof(struct winsize), ARG_OUT, get_winsize },
};

static const struct command *find_command(unsigned int number)
{
	const struct command *command;

	for (command = commands; command < commands + ARRAY_SIZE(commands); command++)
		if (command->number == number)
			return command;
	return NULL;
}

static int copy_text(struct call *call, bool scrolls)
{
	const struct textlcd_field *field = &call->arg.field;
	void *copy;

	if (field->length > (scrolls ? TEXTLCD_MAX_SCROLL_TEXT : TEXTLCD_MAX_TEXT))
		return -EINVAL;
	if (field->text != (uintptr_t)field->text)
		return -EFAULT;

	if (scrolls)
		copy = textlcd_scroller_from_user(field);
	else
		copy = memdup_user(u64_to_user_ptr(field->text), field->length);
	if (IS_ERR(copy))
		return PTR_ERR(copy);

	if (scrolls)
		call->scroller = copy;
	else
		call->text = copy;
	return 0;
}

static int copy_in(struct call *call, const struct command *command, const void __user *from)
{
	if (!(command->flags & ARG_IN))
		return 0;
	if (copy_from_user(&call->arg, from, command->size))
		return -EFAULT;
	if (!(command->flags & (ARG_FIELD | ARG_SCROLL)))
		return 0;
	return copy_text(call, command->flags & ARG_SCROLL);
}

static int run_locked(const struct command *command, struct call *call)
{
	struct textlcd_display *display = call->display;
	int error = textlcd_display_lock(display);

	if (error)
		return error;
	error = command->run(call);
	if (!error && (command->flags & EDITS))
		textlcd_file_commit(call->file);
	textlcd_display_unlock(display);
	return error;
}

long textlcd_ioctl(struct file *filp, unsigned int number, unsigned long address)
{
	const struct command *command = find_command(number);
	struct textlcd_file *file = filp->private_data;
	void __user *user = (void __user *)address;
	struct call call;
	int error;

	if (READ_ONCE(file->display->removed))
		return -ENODEV;
	if (!command)
		return -ENOTTY;
	if ((command->flags & EDITS) && !(filp->f_mode & FMODE_WRITE))
		return -EBADF;

	memset(&call, 0, sizeof(call));
	call.file = file;
	call.display = file->display;
	call.term = file->term;
	call.controls = &file->display->compositor.controls;

	error = copy_in(&call, command, user);
	if (error)
		return error;
	error = run_locked(command, &call);
	kfree(call.text);
	kvfree(call.scroller);
	if (error)
		return error;
	if ((command->flags & ARG_OUT) && copy_to_user(user, &call.arg, command->size))
		return -EFAULT;
	return 0;
}
