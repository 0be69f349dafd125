/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * libtextlcd: character displays that the textlcd driver runs.
 *
 * Rows and columns count from 0, and the column comes first. Text is UTF-8. The
 * structures and TEXTLCD_* constants are those of <linux/textlcd.h>.
 *
 * A call edits the screen in the driver's memory and returns at once;
 * textlcd_sync() waits for the panel. Unless it says otherwise, a function
 * returns 0, or -1 with errno set and the display unchanged:
 *
 * EINVAL      a value is out of range
 * EBADF       the call changes something, and the handle is read-only
 * EOPNOTSUPP  the display has no such hardware
 * ENODEV      the display has gone; close the handle and open it again
 *
 * The library prints nothing and has no global state. Threads may share a
 * handle, and then share its cursor.
 */
#ifndef LIBTEXTLCD_H
#define LIBTEXTLCD_H

#include <linux/textlcd.h>
#include <stddef.h>
#include <sys/types.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

struct textlcd;

/* The handle only reads, and needs only read permission. */
#define TEXTLCD_OPEN_READ_ONLY	(1U << 0)
/* The first text that textlcd_write() sends starts a fresh screen, like ">". */
#define TEXTLCD_OPEN_REPLACE	(1U << 1)

/* A buffer of this size holds all that textlcd_read() can give. */
#define TEXTLCD_READ_SIZE	(4 * TEXTLCD_MAX_CELLS + TEXTLCD_MAX_ROWS + 1)

/* String literals that show a glyph slot, in any text. */
#define TEXTLCD_GLYPH_0		"\xef\x80\x80"
#define TEXTLCD_GLYPH_1		"\xef\x80\x81"
#define TEXTLCD_GLYPH_2		"\xef\x80\x82"
#define TEXTLCD_GLYPH_3		"\xef\x80\x83"
#define TEXTLCD_GLYPH_4		"\xef\x80\x84"
#define TEXTLCD_GLYPH_5		"\xef\x80\x85"
#define TEXTLCD_GLYPH_6		"\xef\x80\x86"
#define TEXTLCD_GLYPH_7		"\xef\x80\x87"

/**
 * textlcd_version() - name the library's release
 *
 * Return: a constant string such as "1.0.0".
 */
const char *textlcd_version(void);

/**
 * textlcd_next() - step through the displays
 * @after: a display's number, or -1 to start
 *
 * Return: the lowest N above @after for which there is a display /dev/lcdN, or
 * -1 with errno ENOENT if there is none.
 */
int textlcd_next(int after);

/**
 * textlcd_open() - open a display
 * @name: a path, if it has a slash; a number, as "1" or "lcd1"; else a label.
 *	NULL or "" is the virtual display that TEXTLCD_DEVICE names, if there is one,
 *	or else the display with the lowest number.
 * @flags: 0 or one TEXTLCD_OPEN_* bit
 *
 * Opening changes nothing on the screen and never creates a file.
 *
 * Return: a handle, or NULL with errno set: ENOENT if there is no such display,
 * ENOTUNIQ if several have that label, ENOTTY if the path is not a display,
 * ECONNREFUSED if it is a socket that turns the call away, EINVAL for bad @flags,
 * or as open() sets it.
 */
struct textlcd *textlcd_open(const char *name, unsigned int flags);

/**
 * textlcd_close() - free a handle
 * @lcd: the handle, or NULL
 *
 * Waits up to a second for its changes to reach the panel, where they stay.
 * Leaves errno alone.
 */
void textlcd_close(struct textlcd *lcd);

/**
 * textlcd_fd() - get the file descriptor, for poll() and its kin
 * @lcd: the display
 *
 * POLLPRI means that the frame has changed, and POLLHUP that the display has gone.
 * After textlcd_set_keys(), POLLIN means that an event waits.
 * A virtual display gives no POLLPRI, and takes no ioctl(); textlcd_wait() works on both.
 *
 * Return: a close-on-exec descriptor, which the handle still owns. It is never 0, 1 or 2.
 */
int textlcd_fd(const struct textlcd *lcd);

/**
 * textlcd_path() - get the path that was opened
 * @lcd: the display
 *
 * Return: a string such as "/dev/lcd0", which lasts as long as the handle.
 */
const char *textlcd_path(const struct textlcd *lcd);

/**
 * textlcd_write_at() - fill a field with text that may come from anywhere
 * @lcd: the display
 * @col: the field's first column
 * @row: its row
 * @width: its cells, all within the row; 0 for the rest of the row
 * @align: a TEXTLCD_ALIGN_* value
 * @text: a string of any length
 *
 * Pads and clips the text, in one atomic step. The cursor stays where it is, and
 * no control or escape is obeyed. Bytes past TEXTLCD_MAX_TEXT are not looked at.
 *
 * Return: 0 or -1.
 */
int textlcd_write_at(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		     unsigned int align, const char *text);

/**
 * textlcd_printf_at() - textlcd_write_at() with a format
 * @lcd: the display
 * @col: the field's first column
 * @row: its row
 * @width: its cells, all within the row; 0 for the rest of the row
 * @align: a TEXTLCD_ALIGN_* value
 * @format: as for printf()
 * @...: its arguments
 *
 * Return: 0 or -1.
 */
int textlcd_printf_at(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		      unsigned int align, const char *format, ...)
	__attribute__((__format__(__printf__, 6, 7)));

/**
 * textlcd_measure() - ask how much room text takes, as a character may take several cells
 * @lcd: the display
 * @text: as for textlcd_write_at()
 * @width: the cells that there are, or 0 for no limit
 * @fitted: receives how many bytes of @text fit in them; may be NULL
 *
 * Return: the cells that those bytes take, or -1.
 */
int textlcd_measure(struct textlcd *lcd, const char *text, unsigned int width, size_t *fitted);

/**
 * textlcd_write() - send bytes as to a terminal
 * @lcd: the display
 * @bytes: text, controls and escapes, all of which are obeyed
 * @length: how many; up to TEXTLCD_MAX_TEXT are atomic
 *
 * Return: 0 once all are sent, or -1, when some may have been.
 */
int textlcd_write(struct textlcd *lcd, const void *bytes, size_t length);

/**
 * textlcd_read() - get the screen as text
 * @lcd: the display
 * @text: receives a line for each row, without trailing spaces, and a NUL
 * @size: room at @text; TEXTLCD_READ_SIZE is always enough
 *
 * Return: the length of the text, or -1; errno is ERANGE if it does not fit.
 */
ssize_t textlcd_read(struct textlcd *lcd, char *text, size_t size);

/**
 * textlcd_sync() - wait until this handle's changes are on the panel
 * @lcd: the display
 *
 * Return: 0 or -1; errno is EIO if the lines could not be driven.
 */
int textlcd_sync(struct textlcd *lcd);

/**
 * textlcd_wait() - wait for the frame to change
 * @lcd: the display
 * @timeout_ms: how long at most, or -1 for no limit
 *
 * A change counts from this handle's last textlcd_read() or textlcd_get_frame().
 *
 * Return: 1 after a change, 0 at the timeout, or -1; errno is EINTR after a signal.
 */
int textlcd_wait(struct textlcd *lcd, int timeout_ms);

/**
 * textlcd_clear() - clear the screen, undo the display shift and go home
 * @lcd: the display
 *
 * Return: 0 or -1.
 */
int textlcd_clear(struct textlcd *lcd);

/**
 * textlcd_reset() - start the panel afresh, clear it and restore the modes
 * @lcd: the display
 *
 * Geometry, glyphs, brightness and contrast are kept.
 *
 * Return: 0 or -1.
 */
int textlcd_reset(struct textlcd *lcd);

/**
 * textlcd_get_info() - ask what the display is and what it can do
 * @lcd: the display
 * @info: receives the answer
 *
 * Return: 0 or -1.
 */
int textlcd_get_info(struct textlcd *lcd, struct textlcd_info *info);

/**
 * textlcd_get_frame() - get the codes and glyphs that the panel should show
 * @lcd: the display
 * @frame: receives them
 *
 * Return: 0 or -1.
 */
int textlcd_get_frame(struct textlcd *lcd, struct textlcd_frame *frame);

/**
 * textlcd_get_geometry() - get the size of the panel
 * @lcd: the display
 * @geometry: receives it
 *
 * Return: 0 or -1.
 */
int textlcd_get_geometry(struct textlcd *lcd, struct textlcd_geometry *geometry);

/**
 * textlcd_set_geometry() - set the size of the panel, and clear it
 * @lcd: the display
 * @cols: characters in a row
 * @rows: number of rows
 * @flags: 0 or one TEXTLCD_GEOMETRY_* bit
 *
 * Return: 0 or -1.
 */
int textlcd_set_geometry(struct textlcd *lcd, unsigned int cols, unsigned int rows,
			 unsigned int flags);

/**
 * textlcd_get_cursor() - ask where the next character goes
 * @lcd: the display
 * @cursor: receives the cell
 *
 * Return: 0 or -1.
 */
int textlcd_get_cursor(struct textlcd *lcd, struct textlcd_cursor *cursor);

/**
 * textlcd_set_cursor() - move the cursor
 * @lcd: the display
 * @col: its column
 * @row: its row
 *
 * From then on the handle keeps its own position, whatever others write.
 *
 * Return: 0 or -1.
 */
int textlcd_set_cursor(struct textlcd *lcd, unsigned int col, unsigned int row);

/**
 * textlcd_get_glyph() - get a user-defined character
 * @lcd: the display
 * @slot: which one
 * @glyph: receives it
 *
 * Return: 0 or -1.
 */
int textlcd_get_glyph(struct textlcd *lcd, unsigned int slot, struct textlcd_glyph *glyph);

/**
 * textlcd_set_glyph() - define a character, which TEXTLCD_GLYPH_0 and so on show
 * @lcd: the display
 * @slot: 0 to 7, or 0 to 3 in the tall font
 * @rows: dots from the top, bit 4 leftmost
 * @count: entries in @rows; the rows below them are dark
 *
 * Return: 0 or -1.
 */
int textlcd_set_glyph(struct textlcd *lcd, unsigned int slot, const unsigned char *rows,
		      size_t count);

/**
 * textlcd_get_mode() - get the switches of the display and of this handle
 * @lcd: the display
 * @mode: receives the TEXTLCD_MODE_* bits that are on
 *
 * Return: 0 or -1.
 */
int textlcd_get_mode(struct textlcd *lcd, unsigned int *mode);

/**
 * textlcd_set_mode() - change some switches and leave the rest
 * @lcd: the display
 * @mask: the TEXTLCD_MODE_* bits to change
 * @values: those of them to turn on
 *
 * Return: 0 or -1.
 */
int textlcd_set_mode(struct textlcd *lcd, unsigned int mask, unsigned int values);

/**
 * textlcd_get_shift() - ask how far the rows are slid sideways
 * @lcd: the display
 * @cells: receives the cells to the right, or to the left if negative
 *
 * Return: 0 or -1.
 */
int textlcd_get_shift(struct textlcd *lcd, int *cells);

/**
 * textlcd_set_shift() - slide all rows sideways
 * @lcd: the display
 * @cells: cells to the right, or to the left if negative
 * @flags: 0, or TEXTLCD_SHIFT_RELATIVE to add to the present shift
 *
 * Return: 0 or -1.
 */
int textlcd_set_shift(struct textlcd *lcd, int cells, unsigned int flags);

/**
 * textlcd_get_brightness() - get the backlight's level
 * @lcd: the display
 * @level: receives 0 to TEXTLCD_LEVEL_MAX
 *
 * Return: 0 or -1.
 */
int textlcd_get_brightness(struct textlcd *lcd, unsigned int *level);

/**
 * textlcd_set_brightness() - switch or dim the backlight
 * @lcd: the display
 * @level: 0 for off, up to TEXTLCD_LEVEL_MAX
 *
 * Return: 0 or -1.
 */
int textlcd_set_brightness(struct textlcd *lcd, unsigned int level);

/**
 * textlcd_get_contrast() - get the duty cycle of the contrast PWM
 * @lcd: the display
 * @level: receives 0 to TEXTLCD_LEVEL_MAX
 *
 * Return: 0 or -1.
 */
int textlcd_get_contrast(struct textlcd *lcd, unsigned int *level);

/**
 * textlcd_set_contrast() - set the duty cycle of the contrast PWM
 * @lcd: the display
 * @level: 0 to TEXTLCD_LEVEL_MAX
 *
 * Return: 0 or -1.
 */
int textlcd_set_contrast(struct textlcd *lcd, unsigned int level);

/**
 * textlcd_get_color() - get the backlight's colour
 * @lcd: the display
 * @color: receives it
 *
 * Return: 0 or -1.
 */
int textlcd_get_color(struct textlcd *lcd, struct textlcd_color *color);

/**
 * textlcd_set_color() - set the colour of a backlight that has TEXTLCD_CAP_COLOR
 * @lcd: the display
 * @red: 0 to TEXTLCD_LEVEL_MAX
 * @green: likewise
 * @blue: likewise
 *
 * Return: 0 or -1.
 */
int textlcd_set_color(struct textlcd *lcd, unsigned int red, unsigned int green, unsigned int blue);

/**
 * textlcd_get_idle() - get when the backlight dims, and how far
 * @lcd: the display
 * @idle: receives that
 *
 * Return: 0 or -1.
 */
int textlcd_get_idle(struct textlcd *lcd, struct textlcd_idle *idle);

/**
 * textlcd_set_idle() - have the backlight dim while nothing happens
 * @lcd: the display
 * @timeout_ms: after this long with no change and no textlcd_wake(); 0 for never
 * @level: the highest brightness from then on; 0 for off
 *
 * Return: 0 or -1.
 */
int textlcd_set_idle(struct textlcd *lcd, unsigned int timeout_ms, unsigned int level);

/**
 * textlcd_wake() - undo the dimming, as when the user presses a key
 * @lcd: the display
 *
 * Return: 0 or -1.
 */
int textlcd_wake(struct textlcd *lcd);

/**
 * textlcd_get_window() - get the handle's window
 * @lcd: the display
 * @window: receives it, or all zero if the handle is not a window
 *
 * Return: 0 or -1.
 */
int textlcd_get_window(struct textlcd *lcd, struct textlcd_window *window);

/**
 * textlcd_set_window() - turn the handle into a window, or move that
 * @lcd: the display
 * @window: its place and priority; all zero covers the whole base screen
 *
 * All other calls then work on the window as on a small display. It shows from
 * its first text until the handle is closed, or the program ends.
 *
 * Return: 0 or -1; errno is ENOSPC if the display has too many.
 */
int textlcd_set_window(struct textlcd *lcd, const struct textlcd_window *window);

/**
 * textlcd_hide() - let what is beneath a window show, without closing it
 * @lcd: a window
 *
 * Return: 0 or -1.
 */
int textlcd_hide(struct textlcd *lcd);

/**
 * textlcd_show() - undo textlcd_hide()
 * @lcd: a window
 * @for_ms: after this long it hides itself again; 0 for never
 *
 * Return: 0 or -1.
 */
int textlcd_show(struct textlcd *lcd, unsigned int for_ms);

/**
 * textlcd_get_visibility() - ask whether a window is hidden, or when it will be
 * @lcd: a window
 * @visibility: receives that
 *
 * Return: 0 or -1.
 */
int textlcd_get_visibility(struct textlcd *lcd, struct textlcd_visibility *visibility);

/**
 * textlcd_notify() - show text over everything for a while, and return at once
 * @lcd: the display, or a window on it
 * @col: the first column of the notice, on the whole display
 * @row: its first row
 * @width: its columns; 0 for the rest
 * @height: its rows; 0 for the rest
 * @for_ms: how long it shows
 * @text: up to TEXTLCD_MAX_TEXT bytes. One line wraps if there is room. Otherwise
 *	each line gets a row, and scrolls if need be.
 *
 * It replaces this handle's last notice, and goes early if the handle is closed.
 *
 * Return: 0 or -1.
 */
int textlcd_notify(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		   unsigned int height, unsigned int for_ms, const char *text);

/**
 * textlcd_turn_page() - turn or hold the pages, whoever they belong to
 * @lcd: the display
 * @action: a TEXTLCD_PAGE_* value
 *
 * Return: 0 or -1; errno is ENOENT if there is no page.
 */
int textlcd_turn_page(struct textlcd *lcd, unsigned int action);

/**
 * textlcd_list_windows() - list all the display's windows, from the top
 * @lcd: the display
 * @entries: room for TEXTLCD_MAX_WINDOWS
 *
 * Return: how many there are, or -1.
 */
int textlcd_list_windows(struct textlcd *lcd, struct textlcd_stack_entry *entries);

/**
 * textlcd_set_keys() - ask for keys and other events
 * @lcd: a window
 * @wanted: the TEXTLCD_KEY_* bits that it takes while it is in view
 * @wanted_unseen: those that it takes at any time, if no window in view wants them
 * @flags: 0 or TEXTLCD_KEYS_VIEW_EVENTS
 *
 * Return: 0 or -1.
 */
int textlcd_set_keys(struct textlcd *lcd, unsigned int wanted, unsigned int wanted_unseen,
		     unsigned int flags);

/**
 * textlcd_get_keys() - get those, and the keys that the display has
 * @lcd: the display, or a window
 * @keys: receives them
 *
 * Return: 0 or -1.
 */
int textlcd_get_keys(struct textlcd *lcd, struct textlcd_keys *keys);

/**
 * textlcd_get_event() - take a window's oldest event
 * @lcd: a window, after textlcd_set_keys()
 * @event: receives it
 * @timeout_ms: how long to wait for one, or -1 for no limit
 *
 * In an event loop, wait for POLLIN on textlcd_fd(), and then call this with a timeout
 * of 0 until it returns 0.
 *
 * Return: 1 for an event, 0 at the timeout, or -1; errno is EINTR after a signal.
 */
int textlcd_get_event(struct textlcd *lcd, struct textlcd_event *event, int timeout_ms);

/**
 * textlcd_key_name() - name a key
 * @key: one TEXTLCD_KEY_* bit
 *
 * Return: a constant string such as "up", or NULL.
 */
const char *textlcd_key_name(unsigned int key);

/**
 * struct textlcd_figure - a bar, a graph or tall digits, as ordinary text
 * @width: the cells that it needs
 * @height: how many of @rows it has
 * @rows: a string for each, which any call that takes text can show
 */
struct textlcd_figure {
	unsigned int width;
	unsigned int height;
	char rows[TEXTLCD_MAX_ROWS][4 * TEXTLCD_MAX_COLS + 1];
};

/**
 * textlcd_bar() - make a bar that grows to the right
 * @figure: receives it
 * @width: its cells
 * @share: from 0 for empty to 1 for full; others count as the nearer of these
 *
 * Return: 0 or -1.
 */
int textlcd_bar(struct textlcd_figure *figure, unsigned int width, double share);

/**
 * textlcd_graph() - make a graph with a column for each value, the last at the right
 * @figure: receives it
 * @width: its columns
 * @height: its rows
 * @shares: from 0, which is a thin line, to 1; NAN leaves a gap
 * @count: entries in @shares, of which the last @width show
 *
 * Return: 0 or -1.
 */
int textlcd_graph(struct textlcd_figure *figure, unsigned int width, unsigned int height,
		  const double *shares, size_t count);

/**
 * textlcd_big() - make tall digits
 * @figure: receives them, cut at TEXTLCD_MAX_COLS; its width is that of the whole
 * @height: 2, 3 or 4 rows
 * @text: digits, '-' and ':'. Other characters keep their usual size.
 *
 * Return: 0 or -1.
 */
int textlcd_big(struct textlcd_figure *figure, unsigned int height, const char *text);

/**
 * textlcd_figure_at() - textlcd_write_at() for each row of a figure
 * @lcd: the display
 * @col: the first column
 * @row: the first row
 * @width: the cells to fill in each row; 0 for the rest of the row
 * @align: a TEXTLCD_ALIGN_* value
 * @figure: what to show
 *
 * Return: 0 or -1.
 */
int textlcd_figure_at(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		      unsigned int align, const struct textlcd_figure *figure);

/* The pace of textlcd_scroll_at() */
#define TEXTLCD_STEP_MS		333
#define TEXTLCD_PAUSE_MS	1000

/**
 * textlcd_scroll_at() - textlcd_write_at() for text that may be too long
 * @lcd: the display
 * @col: the field's first column
 * @row: its row
 * @width: its cells, all within the row; 0 for the rest of the row
 * @align: a TEXTLCD_ALIGN_* value, for text that fits
 * @text: a string of up to TEXTLCD_MAX_SCROLL_TEXT bytes
 *
 * The driver moves the text along until something else writes to the field. The
 * same call again does not restart it, so it may be part of any redraw.
 *
 * Return: 0 or -1; errno is ENOSPC if the display has too many such fields.
 */
int textlcd_scroll_at(struct textlcd *lcd, unsigned int col, unsigned int row, unsigned int width,
		      unsigned int align, const char *text);

/**
 * textlcd_scroll() - textlcd_scroll_at() at a pace of your own
 * @lcd: the display
 * @scroll: the field and the pace; gets the text's address and length, and the answers
 * @text: as for textlcd_scroll_at()
 *
 * Return: 0 or -1.
 */
int textlcd_scroll(struct textlcd *lcd, struct textlcd_scroll *scroll, const char *text);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif /* LIBTEXTLCD_H */
