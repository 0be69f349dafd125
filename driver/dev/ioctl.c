// SPDX-License-Identifier: GPL-2.0
/* The ioctls of <linux/textlcd.h>. Each runs under the lock, and checks before it changes. */

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "file.h"

static_assert(sizeof(struct textlcd_info) == 160);
static_assert(sizeof(struct textlcd_geometry) == 8);
static_assert(sizeof(struct textlcd_cursor) == 4);
static_assert(sizeof(struct textlcd_glyph) == 24);
static_assert(sizeof(struct textlcd_mode) == 8);
static_assert(sizeof(struct textlcd_shift) == 8);
static_assert(sizeof(struct textlcd_level) == 8);
static_assert(sizeof(struct textlcd_frame) == 320);
static_assert(sizeof(struct textlcd_field) == 24);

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
		struct textlcd_frame frame;
		struct textlcd_field field;
		struct winsize winsize;
	} arg;
	const u8 *text;
	struct textlcd_file *file;
	struct textlcd_screen *screen;
	struct textlcd_picture *picture;
};

static bool can(const struct call *call, u32 cap)
{
	return call->file->display->info.caps & cap;
}

static int get_info(struct call *call)
{
	struct textlcd_info *info = &call->arg.info;

	*info = call->file->display->info;
	strscpy(info->rom, textlcd_rom_names[call->picture->rom], sizeof(info->rom));
	info->glyph_slots = textlcd_format_slots(&call->picture->format);
	info->glyph_rows = textlcd_format_glyph_rows(&call->picture->format);
	return 0;
}

static int get_geometry(struct call *call)
{
	call->arg.geometry = textlcd_format_geometry(&call->picture->format);
	return 0;
}

static int set_geometry(struct call *call)
{
	int error = textlcd_screen_set_geometry(call->screen, &call->arg.geometry);

	if (!error)
		textlcd_terminal_clear(call->file->term);
	return error;
}

static int get_winsize(struct call *call)
{
	call->arg.winsize.ws_col = call->picture->format.cols;
	call->arg.winsize.ws_row = call->picture->format.rows;
	return 0;
}

static int get_cursor(struct call *call)
{
	call->arg.cursor = textlcd_terminal_cursor(call->file->term);
	return 0;
}

static int set_cursor(struct call *call)
{
	return textlcd_terminal_set_cursor(call->file->term, &call->arg.cursor);
}

static bool names_a_slot(const struct call *call)
{
	return call->arg.glyph.slot < textlcd_format_slots(&call->picture->format) &&
	       !call->arg.glyph.reserved;
}

static int get_glyph(struct call *call)
{
	struct textlcd_glyph *glyph = &call->arg.glyph;

	if (!names_a_slot(call))
		return -EINVAL;
	memcpy_and_pad(glyph->rows, sizeof(glyph->rows),
		       textlcd_screen_glyph(call->screen, glyph->slot),
		       textlcd_format_glyph_rows(&call->picture->format), 0);
	return 0;
}

static int set_glyph(struct call *call)
{
	unsigned int row, rows = textlcd_format_glyph_rows(&call->picture->format);
	const struct textlcd_glyph *glyph = &call->arg.glyph;

	if (!names_a_slot(call))
		return -EINVAL;
	for (row = 0; row < TEXTLCD_MAX_GLYPH_ROWS; row++)
		if (glyph->rows[row] > (row < rows ? TEXTLCD_GLYPH_DOTS : 0))
			return -EINVAL;

	memcpy(textlcd_screen_glyph(call->screen, glyph->slot), glyph->rows, rows);
	return 0;
}

static int get_mode(struct call *call)
{
	call->arg.mode.mask = TEXTLCD_ALL_MODES;
	call->arg.mode.values = call->picture->modes | call->file->term->modes;
	return 0;
}

static int set_mode(struct call *call)
{
	return textlcd_terminal_set_modes(call->file->term, &call->arg.mode);
}

static int get_shift(struct call *call)
{
	call->arg.shift.cells = call->picture->shift;
	return 0;
}

static int set_shift(struct call *call)
{
	if (call->arg.shift.flags & ~TEXTLCD_SHIFT_RELATIVE)
		return -EINVAL;
	if (!call->arg.shift.flags)
		call->picture->shift = 0;
	textlcd_screen_shift(call->screen, call->arg.shift.cells);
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
	call->arg.level.level = call->picture->backlight ? call->picture->brightness : 0;
	return check_level(call, TEXTLCD_CAP_BACKLIGHT);
}

/* The level from before is kept at 0, for the escapes that switch the backlight on. */
static int set_brightness(struct call *call)
{
	int error = check_level(call, TEXTLCD_CAP_BACKLIGHT);

	if (error)
		return error;
	call->picture->backlight = call->arg.level.level;
	call->picture->brightness = call->arg.level.level ?: call->picture->brightness;
	return 0;
}

static int get_contrast(struct call *call)
{
	call->arg.level.level = call->picture->contrast;
	return check_level(call, TEXTLCD_CAP_CONTRAST);
}

static int set_contrast(struct call *call)
{
	int error = check_level(call, TEXTLCD_CAP_CONTRAST);

	if (!error)
		call->picture->contrast = call->arg.level.level;
	return error;
}

static int get_frame(struct call *call)
{
	textlcd_display_get_frame(call->file->display, &call->arg.frame);
	if (!can(call, TEXTLCD_CAP_BACKLIGHT))
		call->arg.frame.brightness = TEXTLCD_LEVEL_MAX;
	WRITE_ONCE(call->file->seen, call->file->display->generation);
	return 0;
}

static int write_at(struct call *call)
{
	return textlcd_terminal_write_field(call->file->term, &call->arg.field, call->text);
}

static int clear(struct call *call)
{
	textlcd_terminal_clear(call->file->term);
	return 0;
}

static int reset(struct call *call)
{
	textlcd_terminal_restart(call->file->term);
	return 0;
}

static const struct command {
	unsigned int number;
	int (*run)(struct call *call);
} commands[] = {
	{ TEXTLCD_GET_INFO, get_info },
	{ TEXTLCD_GET_GEOMETRY, get_geometry },
	{ TEXTLCD_SET_GEOMETRY, set_geometry },
	{ TEXTLCD_GET_CURSOR, get_cursor },
	{ TEXTLCD_SET_CURSOR, set_cursor },
	{ TEXTLCD_GET_GLYPH, get_glyph },
	{ TEXTLCD_SET_GLYPH, set_glyph },
	{ TEXTLCD_GET_MODE, get_mode },
	{ TEXTLCD_SET_MODE, set_mode },
	{ TEXTLCD_GET_SHIFT, get_shift },
	{ TEXTLCD_SET_SHIFT, set_shift },
	{ TEXTLCD_GET_BRIGHTNESS, get_brightness },
	{ TEXTLCD_SET_BRIGHTNESS, set_brightness },
	{ TEXTLCD_GET_CONTRAST, get_contrast },
	{ TEXTLCD_SET_CONTRAST, set_contrast },
	{ TEXTLCD_GET_FRAME, get_frame },
	{ TEXTLCD_WRITE_AT, write_at },
	{ TEXTLCD_CLEAR, clear },
	{ TEXTLCD_RESET, reset },
	{ TIOCGWINSZ, get_winsize },
};

static const struct command *find_command(unsigned int number)
{
	const struct command *command;

	for (command = commands; command < commands + ARRAY_SIZE(commands); command++)
		if (command->number == number)
			return command;
	return NULL;
}

/* A call either gives an answer or makes a change. TIOCGWINSZ is too old to encode which. */
static size_t answer_size(unsigned int number)
{
	if (number == TIOCGWINSZ)
		return sizeof(struct winsize);
	return _IOC_DIR(number) & _IOC_READ ? _IOC_SIZE(number) : 0;
}

static int copy_in(struct call *call, unsigned int number, const void __user *from)
{
	const struct textlcd_field *field = &call->arg.field;
	const u8 *text;

	if (number == TIOCGWINSZ || !(_IOC_DIR(number) & _IOC_WRITE))
		return 0;
	if (copy_from_user(&call->arg, from, _IOC_SIZE(number)))
		return -EFAULT;
	if (number != TEXTLCD_WRITE_AT)
		return 0;

	if (field->length > TEXTLCD_MAX_TEXT)
		return -EINVAL;
	if (field->text != (uintptr_t)field->text)
		return -EFAULT;
	text = memdup_user(u64_to_user_ptr(field->text), field->length);
	if (IS_ERR(text))
		return PTR_ERR(text);
	call->text = text;
	return 0;
}

static int run_locked(const struct command *command, struct call *call)
{
	struct textlcd_display *display = call->file->display;
	int error = textlcd_lock(display);

	if (error)
		return error;
	error = command->run(call);
	if (!error && !answer_size(command->number))
		textlcd_file_commit(call->file);
	textlcd_unlock(display);
	return error;
}

long textlcd_ioctl(struct file *filp, unsigned int number, unsigned long address)
{
	const struct command *command = find_command(number);
	struct textlcd_file *file = filp->private_data;
	void __user *user = (void __user *)address;
	size_t size = answer_size(number);
	struct call call;
	int error;

	if (READ_ONCE(file->display->removed))
		return -ENODEV;
	if (!command)
		return -ENOTTY;
	if (!size && !(filp->f_mode & FMODE_WRITE))
		return -EBADF;

	memset(&call, 0, sizeof(call));
	call.file = file;
	call.screen = &file->display->screen;
	call.picture = &call.screen->picture;

	error = copy_in(&call, number, user) ?: run_locked(command, &call);
	kfree(call.text);
	if (!error && copy_to_user(user, &call.arg, size))
		return -EFAULT;
	return error;
}
