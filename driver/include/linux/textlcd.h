/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * The ioctls of /dev/lcdN, an HD44780-family character display.
 *
 * Rows and columns count from 0. Every structure has the same layout for 32-
 * and 64-bit callers. A call edits the screen in memory and returns at once;
 * fsync() waits for the panel. A call that fails changes nothing:
 *
 * EINVAL      a value is out of range, or a reserved field or bit is not zero
 * EBADF       the call changes something, and the file is not open for writing
 * EOPNOTSUPP  the display has no such hardware; see struct textlcd_info
 * ENOSPC      the display has as many windows or scrolling fields as it may
 * ENODEV      the display has been unbound
 * EFAULT, ENOMEM  as for any system call
 * ENOTTY      the number is not listed here, and is not TIOCGWINSZ
 */
#ifndef _UAPI_LINUX_TEXTLCD_H
#define _UAPI_LINUX_TEXTLCD_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define TEXTLCD_MAX_COLS	80
#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_CELLS	160
#define TEXTLCD_MAX_GLYPHS	8
#define TEXTLCD_MAX_GLYPH_ROWS	16

/* A write() of up to this many bytes is atomic. A field's text has the same limit. */
#define TEXTLCD_MAX_TEXT	4096

/* For each display. The last is the bytes of one text, and the cells of all together. */
#define TEXTLCD_MAX_WINDOWS	64
#define TEXTLCD_MAX_SCROLLING	128
#define TEXTLCD_MAX_SCROLL_TEXT	262144

/* In text, the code point TEXTLCD_RAW_BASE + n is glyph n, and from 8 on character code n. */
#define TEXTLCD_RAW_BASE	0xf000

#define TEXTLCD_CAP_BACKLIGHT	(1U << 0) /* the backlight can be switched */
#define TEXTLCD_CAP_DIMMING	(1U << 1) /* and has levels between off and on */
#define TEXTLCD_CAP_CONTRAST	(1U << 2) /* the contrast can be set */
#define TEXTLCD_CAP_READ_BACK	(1U << 3) /* the wiring lets the panel be read */
#define TEXTLCD_CAP_FONT_5X10	(1U << 4) /* the controller has the tall font */
#define TEXTLCD_CAP_COLOR	(1U << 5) /* the backlight has red, green and blue */

/**
 * struct textlcd_info - what a display is and what it can do
 * @controller: its device-tree compatible, such as "hit,hd44780u"
 * @rom: its character ROM: such as "a00" or "a02"; more may be added
 * @label: its device-tree label, or ""
 * @caps: TEXTLCD_CAP_* bits; more may be added
 * @bus_width: data lines, 4 or 8
 * @controllers: E lines, 1 or 2
 * @glyph_slots: user glyphs in the present font: 8, 4, or on a few modules 6 or 0
 * @glyph_rows: rows of dots in a cell in the present font, 8 or 11
 * @reserved: zero
 *
 * The strings end with a NUL.
 */
struct textlcd_info {
	char controller[32];
	char rom[16];
	char label[64];
	__u32 caps;
	__u8 bus_width;
	__u8 controllers;
	__u8 glyph_slots;
	__u8 glyph_rows;
	__u32 reserved[10];
};

#define TEXTLCD_GEOMETRY_SPLIT_ROW	(1U << 0) /* one row, addressed as two halves */
#define TEXTLCD_GEOMETRY_FONT_5X10	(1U << 1) /* one row, in the tall font */

/**
 * struct textlcd_geometry - the size of the panel
 * @cols: characters in a row
 * @rows: number of rows
 * @flags: at most one TEXTLCD_GEOMETRY_* bit, and only if @rows is 1. A split
 *	row needs an even @cols.
 *
 * One controller addresses up to 80x1, 40x2 or 20x4; two address up to 40x4.
 * Setting the geometry clears the screen and starts the panel afresh. On a
 * window, it is that window's size, and has no flags.
 */
struct textlcd_geometry {
	__u16 cols;
	__u16 rows;
	__u32 flags;
};

/**
 * struct textlcd_cursor - where the next character goes
 * @col: column, less than the geometry's cols
 * @row: row, less than the geometry's rows
 *
 * A file that has set the cursor keeps its own position from then on, whatever
 * other files write. What is read is always on the screen.
 */
struct textlcd_cursor {
	__u16 col;
	__u16 row;
};

/**
 * struct textlcd_glyph - a user-defined character
 * @slot: less than glyph_slots in &struct textlcd_info; set it for both calls.
 *	Writing the byte of this value shows the glyph.
 * @reserved: set to zero for both calls
 * @rows: dots from the top, bit 4 leftmost. Bits 5 to 7 are zero, and so are
 *	the rows from glyph_rows on.
 */
struct textlcd_glyph {
	__u32 slot;
	__u32 reserved;
	__u8 rows[TEXTLCD_MAX_GLYPH_ROWS];
};

/* These modes belong to the display, or to a window... */
#define TEXTLCD_MODE_DISPLAY		(1U << 0)  /* text is shown; on at first */
#define TEXTLCD_MODE_CURSOR		(1U << 1)  /* the cursor is underlined */
#define TEXTLCD_MODE_BLINK		(1U << 2)  /* the cursor's cell blinks */
#define TEXTLCD_MODE_HOLD		(1U << 8)  /* edits gather into one frame, for up to 1 s */
/* ...and these to the open file. */
#define TEXTLCD_MODE_WRAP		(1U << 16) /* long lines wrap; on at first */
#define TEXTLCD_MODE_UTF8		(1U << 17) /* on at first; else bytes are codes */
#define TEXTLCD_MODE_RIGHT_TO_LEFT	(1U << 18) /* the cursor steps left */
#define TEXTLCD_MODE_AUTO_SHIFT		(1U << 19) /* the cursor stays, the text moves */

/**
 * struct textlcd_mode - switches of the display and of the open file
 * @mask: the TEXTLCD_MODE_* bits to change; when read, all that the driver has,
 *	but TEXTLCD_MODE_HOLD only while it is on
 * @values: their states; a bit outside @mask is an error
 */
struct textlcd_mode {
	__u32 mask;
	__u32 values;
};

#define TEXTLCD_SHIFT_RELATIVE	(1U << 0) /* add to the present shift */

/**
 * struct textlcd_shift - how far the controller has slid all rows sideways
 * @cells: cells to the right, or to the left if negative. Text that leaves a
 *	line of the controller's memory returns at its other end, so this is read
 *	back as the shortest way to the same picture.
 * @flags: TEXTLCD_SHIFT_* bits; zero when read
 */
struct textlcd_shift {
	__s32 cells;
	__u32 flags;
};

#define TEXTLCD_LEVEL_MAX	1000

/**
 * struct textlcd_level - the backlight's brightness, or the contrast
 * @level: 0 to TEXTLCD_LEVEL_MAX. A backlight is off at 0 and at no other
 *	level. The contrast is the duty cycle of its PWM, or a share of the
 *	controller's own range.
 * @reserved: zero
 */
struct textlcd_level {
	__u32 level;
	__u32 reserved;
};

/**
 * struct textlcd_color - the backlight's colour; white at first
 * @red: 0 to TEXTLCD_LEVEL_MAX
 * @green: likewise
 * @blue: likewise
 * @reserved: zero
 *
 * The brightness still switches the whole backlight. Where the three cannot be
 * dimmed, each is on if it is above 0 and at least half of the highest.
 */
struct textlcd_color {
	__u16 red;
	__u16 green;
	__u16 blue;
	__u16 reserved;
};

/**
 * struct textlcd_frame - what the panel should show
 * @geometry: the size of the panel. TEXTLCD_GEOMETRY_FONT_5X10 is set if the
 *	tall font is in use now, which escapes can bring about on any geometry.
 * @cursor: the cell in which the cursor shows, after the display shift; it
 *	means nothing unless @mode has the cursor or blink
 * @mode: the display's TEXTLCD_MODE_* bits, less the cursor and blink if the
 *	cursor is out of sight
 * @brightness: the backlight's level; TEXTLCD_LEVEL_MAX if it has no switch
 * @reserved: zero
 * @codes: the character code in each cell after the display shift, at
 *	[row * geometry.cols + col]
 * @glyphs: the dots in each slot, as in &struct textlcd_glyph: the user's, or a
 *	letter that the driver has drawn. A code below 16 shows slot code % 8, or
 *	in the tall font slot code % 8 / 2.
 */
struct textlcd_frame {
	struct textlcd_geometry geometry;
	struct textlcd_cursor cursor;
	__u32 mode;
	__u32 brightness;
	__u32 reserved[3];
	__u8 codes[TEXTLCD_MAX_CELLS];
	__u8 glyphs[TEXTLCD_MAX_GLYPHS][TEXTLCD_MAX_GLYPH_ROWS];
};

#define TEXTLCD_ALIGN_LEFT	0
#define TEXTLCD_ALIGN_RIGHT	1
#define TEXTLCD_ALIGN_CENTER	2

/**
 * struct textlcd_field - text for a fixed part of a row
 * @text: the address of the text, which needs no NUL. It is UTF-8, whatever the
 *	file's mode; as in write(), any other byte is a character code.
 * @length: its length in bytes, at most TEXTLCD_MAX_TEXT
 * @col: the field's first column
 * @row: the field's row
 * @width: cells in the field, which must end within the row; 0 for the rest
 *	of the row
 * @align: a TEXTLCD_ALIGN_* value, for text that is shorter than the field
 * @reserved: zero
 *
 * The field is padded with spaces, and longer text loses its end. The cursor
 * stays where it is. Nothing in the text is obeyed, so it may come from
 * anywhere: tabs and newlines between words show as spaces, and escapes and
 * other controls take no cell. Use TEXTLCD_RAW_BASE to show a glyph.
 */
struct textlcd_field {
	__aligned_u64 text;
	__u32 length;
	__u16 col;
	__u16 row;
	__u16 width;
	__u16 align;
	__u32 reserved;
};

#define TEXTLCD_MIN_STEP_MS	10
#define TEXTLCD_MAX_STEP_MS	10000
#define TEXTLCD_MAX_PAUSE_MS	3600000

/**
 * struct textlcd_scroll - a field whose text may be too long for it
 * @field: as for TEXTLCD_WRITE_AT, with up to TEXTLCD_MAX_SCROLL_TEXT bytes
 * @step_ms: the time for each cell, TEXTLCD_MIN_STEP_MS to TEXTLCD_MAX_STEP_MS
 * @pause_ms: how long the start of the text stands, if that is longer than a
 *	step; at most TEXTLCD_MAX_PAUSE_MS
 * @round_ms: gives back how long it takes to come round, or 0 if the text fits
 * @cells: gives back how many cells the text takes
 *
 * Text that fits stands still. Other text moves to the left, and starts again
 * after a gap, until any of the field's cells is written by something else. The
 * rest of them then keep the start of the text. The same call again changes
 * nothing, so the text does not start over; nor does it after a clear, if the
 * call is part of the same frame.
 */
struct textlcd_scroll {
	struct textlcd_field field;
	__u32 step_ms;
	__u32 pause_ms;
	__u32 round_ms;
	__u32 cells;
};

/**
 * struct textlcd_measure - asks how much room text takes in a field
 * @text: as in struct textlcd_field
 * @length: likewise
 * @width: the cells that there are, or 0 for no limit
 * @cells: gives back how many of them the text takes
 * @fitted: gives back how many of its bytes fit; @length if all do
 *
 * A character may take no cell, or several. How many does not depend on the
 * ROM, and is the same in write().
 */
struct textlcd_measure {
	__aligned_u64 text;
	__u32 length;
	__u32 width;
	__u32 cells;
	__u32 fitted;
};

/* The priorities of textlcd's own programs. Any other value will do as well. */
#define TEXTLCD_PRIORITY_PAGE	0
#define TEXTLCD_PRIORITY_WINDOW	100
#define TEXTLCD_PRIORITY_MENU	200
#define TEXTLCD_PRIORITY_NOTICE	300

#define TEXTLCD_MIN_TURN_MS	100

#define TEXTLCD_WINDOW_QUIET	(1U << 0) /* its changes, and its end, do not wake the backlight */
#define TEXTLCD_WINDOW_AWAKE	(1U << 1) /* while it has text, the backlight does not idle */

/**
 * struct textlcd_window - a part of the display that one open file has to itself
 * @col: its first column
 * @row: its first row
 * @width: its columns, which must end within the display; 0 for the rest
 * @height: its rows, likewise
 * @priority: a higher one covers a lower one, and among equals the newer window
 *	covers the older. Any window covers the base screen, to which all other
 *	files write.
 * @turn_ms: 0, or at least TEXTLCD_MIN_TURN_MS for a page. Of the pages that
 *	have one priority, one shows at a time, each for its turn.
 * @flags: TEXTLCD_WINDOW_* bits
 * @reserved: zero
 *
 * A window shows from its first text until the last close of its file. From
 * TEXTLCD_SET_WINDOW on, that file's text, cursor, fields, glyphs, modes, shift
 * and geometry are the window's, and a clear or a reset stays within it. The
 * levels, the colour, read(), poll() and the frame remain the whole display's.
 *
 * Setting it again moves the window, and a new size also clears it. A display
 * that gets smaller clips its windows. TEXTLCD_GET_WINDOW gives all zero for a
 * file that is not a window.
 */
struct textlcd_window {
	__u16 col;
	__u16 row;
	__u16 width;
	__u16 height;
	__s32 priority;
	__u32 turn_ms;
	__u32 flags;
	__u32 reserved[3];
};

/**
 * struct textlcd_idle - dims the backlight while nothing happens
 * @timeout_ms: after this long with no change and no TEXTLCD_WAKE; 0 for never.
 *	Scrolling and the turns of pages are no changes.
 * @brightness: the highest level from then on, 0 to TEXTLCD_LEVEL_MAX
 * @reserved: zero
 */
struct textlcd_idle {
	__u32 timeout_ms;
	__u32 brightness;
	__u32 reserved[2];
};

#define TEXTLCD_VISIBILITY_HIDDEN	(1U << 0) /* what is beneath the window shows */

/**
 * struct textlcd_visibility - hides a window without closing it, or shows it again
 * @flags: TEXTLCD_VISIBILITY_* bits
 * @for_ms: a window that is not hidden hides itself after this long; 0 for never.
 *	It must be 0 for a hidden one. When read, it is the time that is left.
 * @reserved: zero
 *
 * A hidden window keeps its text and its place in the stack, and can be edited.
 * A hidden page takes no turns. Both calls fail with EINVAL on a file that is not a window.
 */
struct textlcd_visibility {
	__u32 flags;
	__u32 for_ms;
	__u32 reserved[2];
};

#define TEXTLCD_KEY_UP		(1U << 0)
#define TEXTLCD_KEY_DOWN	(1U << 1)
#define TEXTLCD_KEY_LEFT	(1U << 2)
#define TEXTLCD_KEY_RIGHT	(1U << 3)
#define TEXTLCD_KEY_SELECT	(1U << 4)
#define TEXTLCD_KEY_BACK	(1U << 5)
#define TEXTLCD_KEY_KNOB	(1U << 6)
#define TEXTLCD_ALL_KEYS	0x7fU	/* those seven, even if more are added */

#define TEXTLCD_KEYS_VIEW_EVENTS	(1U << 0) /* the window hears when it comes and goes */

/**
 * struct textlcd_keys - the events that a window asks for
 * @wanted: the TEXTLCD_KEY_* bits that it takes while it is in view
 * @wanted_unseen: those that it takes at any time, if no window in view wants them
 * @flags: TEXTLCD_KEYS_* bits
 * @present: when read, the keys that the display has now; ignored when set
 * @reserved: zero
 *
 * A window is in view while any of its cells shows. A press goes to one place: to
 * the highest window in view that has it in @wanted; or else to the highest that has
 * it in @wanted_unseen; or else to the pages, as TEXTLCD_TURN_PAGE describes. A press
 * that wakes a backlight which idleness had switched off does nothing else.
 *
 * Any file can read this. Setting it fails with EINVAL on a file that is not a window.
 * From the first TEXTLCD_SET_KEYS on, poll() gives POLLIN only while an event waits.
 */
struct textlcd_keys {
	__u32 wanted;
	__u32 wanted_unseen;
	__u32 flags;
	__u32 present;
	__u32 reserved[4];
};

#define TEXTLCD_EVENT_KEY	1	/* a key was pressed, or the knob was turned */
#define TEXTLCD_EVENT_SHOWN	2	/* the window has come into view */
#define TEXTLCD_EVENT_HIDDEN	3	/* it has left, for whatever reason */
#define TEXTLCD_EVENT_LOST	4	/* events came faster than they were read */

#define TEXTLCD_EVENT_REPEAT	(1U << 0) /* the key is still down; only arrows repeat */

/**
 * struct textlcd_event - the oldest event that waits for a window
 * @type: a TEXTLCD_EVENT_* value. Skip an event whose type you do not know.
 * @flags: TEXTLCD_EVENT_REPEAT or 0; more may be added
 * @key: for TEXTLCD_EVENT_KEY, one TEXTLCD_KEY_* bit; else 0
 * @steps: for TEXTLCD_KEY_KNOB, how far it was turned, clockwise if positive; else 0
 * @reserved: zero
 *
 * TEXTLCD_GET_EVENT never waits: it fails with EAGAIN if there is no event, and with
 * EINVAL before TEXTLCD_SET_KEYS. SHOWN and HIDDEN always alternate, starting with
 * SHOWN. Even after a loss, the last of them tells the truth.
 */
struct textlcd_event {
	__u32 type;
	__u32 flags;
	__u32 key;
	__s32 steps;
	__u32 reserved[4];
};

#define TEXTLCD_PAGE_NEXT	1	/* as the right key, or the knob clockwise */
#define TEXTLCD_PAGE_PREVIOUS	2	/* as the left key */
#define TEXTLCD_PAGE_HOLD	3	/* as select: time no longer turns the pages */
#define TEXTLCD_PAGE_RESUME	4	/* as select again */

/**
 * struct textlcd_page_turn - does to the pages what a key does that no window takes
 * @action: a TEXTLCD_PAGE_* value
 * @reserved: zero
 *
 * It acts on the highest pages in view. If none is in view, a key does nothing, and
 * this call acts on the highest that there are; with none at all it fails with ENOENT.
 * A hold passes to the page that is turned to, and ends if that page goes.
 */
struct textlcd_page_turn {
	__u32 action;
	__u32 reserved;
};

#define TEXTLCD_STATE_IN_VIEW	(1U << 0) /* some of its cells show */
#define TEXTLCD_STATE_HIDDEN	(1U << 1) /* by TEXTLCD_SET_VISIBILITY */
#define TEXTLCD_STATE_EMPTY	(1U << 2) /* it has had no text yet */
#define TEXTLCD_STATE_WAITING	(1U << 3) /* it is a page, and another has the turn */
#define TEXTLCD_STATE_HELD	(1U << 4) /* it is a page that is being held */

/**
 * struct textlcd_stack_entry - one of a display's windows
 * @index: which one, from 0 at the top; the only field that the driver reads. Past the
 *	last window, the call gives @count and @generation, and zero for the rest.
 * @count: how many windows there are
 * @generation: changes whenever a window opens, closes or changes its priority. Entries
 *	of one generation belong to one list.
 * @state: TEXTLCD_STATE_* bits; more may be added
 * @keys: the keys that it wants, in view or not
 * @pid: the process that opened its file; 0 if that has ended or cannot be seen
 * @program: that process's name at the time, with a NUL
 * @window: its place and priority
 * @reserved: zero when read
 *
 * @pid and @program are empty unless the caller has the same user ID, or CAP_SYS_ADMIN.
 */
struct textlcd_stack_entry {
	__u32 index;
	__u32 count;
	__u32 generation;
	__u32 state;
	__u32 keys;
	__s32 pid;
	char program[16];
	struct textlcd_window window;
	__u32 reserved[6];
};

#define TEXTLCD_IOCTL_MAGIC	0xD4

#define TEXTLCD_GET_INFO	_IOR(TEXTLCD_IOCTL_MAGIC, 0x00, struct textlcd_info)
#define TEXTLCD_GET_GEOMETRY	_IOR(TEXTLCD_IOCTL_MAGIC, 0x01, struct textlcd_geometry)
#define TEXTLCD_SET_GEOMETRY	_IOW(TEXTLCD_IOCTL_MAGIC, 0x02, struct textlcd_geometry)
#define TEXTLCD_GET_CURSOR	_IOR(TEXTLCD_IOCTL_MAGIC, 0x03, struct textlcd_cursor)
#define TEXTLCD_SET_CURSOR	_IOW(TEXTLCD_IOCTL_MAGIC, 0x04, struct textlcd_cursor)
#define TEXTLCD_GET_GLYPH	_IOWR(TEXTLCD_IOCTL_MAGIC, 0x05, struct textlcd_glyph)
#define TEXTLCD_SET_GLYPH	_IOW(TEXTLCD_IOCTL_MAGIC, 0x06, struct textlcd_glyph)
#define TEXTLCD_GET_MODE	_IOR(TEXTLCD_IOCTL_MAGIC, 0x07, struct textlcd_mode)
#define TEXTLCD_SET_MODE	_IOW(TEXTLCD_IOCTL_MAGIC, 0x08, struct textlcd_mode)
#define TEXTLCD_GET_SHIFT	_IOR(TEXTLCD_IOCTL_MAGIC, 0x09, struct textlcd_shift)
#define TEXTLCD_SET_SHIFT	_IOW(TEXTLCD_IOCTL_MAGIC, 0x0a, struct textlcd_shift)
#define TEXTLCD_GET_BRIGHTNESS	_IOR(TEXTLCD_IOCTL_MAGIC, 0x0b, struct textlcd_level)
#define TEXTLCD_SET_BRIGHTNESS	_IOW(TEXTLCD_IOCTL_MAGIC, 0x0c, struct textlcd_level)
#define TEXTLCD_GET_CONTRAST	_IOR(TEXTLCD_IOCTL_MAGIC, 0x0d, struct textlcd_level)
#define TEXTLCD_SET_CONTRAST	_IOW(TEXTLCD_IOCTL_MAGIC, 0x0e, struct textlcd_level)
#define TEXTLCD_GET_FRAME	_IOR(TEXTLCD_IOCTL_MAGIC, 0x0f, struct textlcd_frame)
#define TEXTLCD_WRITE_AT	_IOW(TEXTLCD_IOCTL_MAGIC, 0x10, struct textlcd_field)

/* Clears the screen, undoes the display shift and starts the first row, like '\f'. */
#define TEXTLCD_CLEAR		_IO(TEXTLCD_IOCTL_MAGIC, 0x11)

/*
 * Starts the panel afresh, clears it, and restores the modes of the display
 * and of this file. Geometry, glyphs, levels and colour are kept.
 */
#define TEXTLCD_RESET		_IO(TEXTLCD_IOCTL_MAGIC, 0x12)

#define TEXTLCD_GET_COLOR	_IOR(TEXTLCD_IOCTL_MAGIC, 0x13, struct textlcd_color)
#define TEXTLCD_SET_COLOR	_IOW(TEXTLCD_IOCTL_MAGIC, 0x14, struct textlcd_color)
#define TEXTLCD_GET_WINDOW	_IOR(TEXTLCD_IOCTL_MAGIC, 0x15, struct textlcd_window)
#define TEXTLCD_SET_WINDOW	_IOW(TEXTLCD_IOCTL_MAGIC, 0x16, struct textlcd_window)
#define TEXTLCD_SCROLL_AT	_IOWR(TEXTLCD_IOCTL_MAGIC, 0x17, struct textlcd_scroll)
#define TEXTLCD_GET_IDLE	_IOR(TEXTLCD_IOCTL_MAGIC, 0x18, struct textlcd_idle)
#define TEXTLCD_SET_IDLE	_IOW(TEXTLCD_IOCTL_MAGIC, 0x19, struct textlcd_idle)

/* Someone is there, as a key shows: undoes the dimming, and starts its timeout again. */
#define TEXTLCD_WAKE		_IO(TEXTLCD_IOCTL_MAGIC, 0x1a)

#define TEXTLCD_MEASURE		_IOWR(TEXTLCD_IOCTL_MAGIC, 0x1b, struct textlcd_measure)
#define TEXTLCD_GET_VISIBILITY	_IOR(TEXTLCD_IOCTL_MAGIC, 0x1c, struct textlcd_visibility)
#define TEXTLCD_SET_VISIBILITY	_IOW(TEXTLCD_IOCTL_MAGIC, 0x1d, struct textlcd_visibility)
#define TEXTLCD_GET_KEYS	_IOR(TEXTLCD_IOCTL_MAGIC, 0x1e, struct textlcd_keys)
#define TEXTLCD_SET_KEYS	_IOW(TEXTLCD_IOCTL_MAGIC, 0x1f, struct textlcd_keys)
#define TEXTLCD_GET_EVENT	_IOR(TEXTLCD_IOCTL_MAGIC, 0x20, struct textlcd_event)
#define TEXTLCD_TURN_PAGE	_IOW(TEXTLCD_IOCTL_MAGIC, 0x21, struct textlcd_page_turn)
#define TEXTLCD_GET_STACK_ENTRY	_IOWR(TEXTLCD_IOCTL_MAGIC, 0x22, struct textlcd_stack_entry)

#endif /* _UAPI_LINUX_TEXTLCD_H */
