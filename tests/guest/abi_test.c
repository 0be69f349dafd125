// SPDX-License-Identifier: GPL-2.0
/* The numbers and layouts that programs have been built with. No line here may ever change. */

#include <linux/textlcd.h>

#include "harness.h"

#define AT(type, member, offset) EXPECT_EQ(offset, offsetof(struct textlcd_##type, member))

TEST(ioctl_numbers)
{
	EXPECT_EQ(0x80a0d400, TEXTLCD_GET_INFO);
	EXPECT_EQ(0x8008d401, TEXTLCD_GET_GEOMETRY);
	EXPECT_EQ(0x4008d402, TEXTLCD_SET_GEOMETRY);
	EXPECT_EQ(0x8004d403, TEXTLCD_GET_CURSOR);
	EXPECT_EQ(0x4004d404, TEXTLCD_SET_CURSOR);
	EXPECT_EQ(0xc018d405, TEXTLCD_GET_GLYPH);
	EXPECT_EQ(0x4018d406, TEXTLCD_SET_GLYPH);
	EXPECT_EQ(0x8008d407, TEXTLCD_GET_MODE);
	EXPECT_EQ(0x4008d408, TEXTLCD_SET_MODE);
	EXPECT_EQ(0x8008d409, TEXTLCD_GET_SHIFT);
	EXPECT_EQ(0x4008d40a, TEXTLCD_SET_SHIFT);
	EXPECT_EQ(0x8008d40b, TEXTLCD_GET_BRIGHTNESS);
	EXPECT_EQ(0x4008d40c, TEXTLCD_SET_BRIGHTNESS);
	EXPECT_EQ(0x8008d40d, TEXTLCD_GET_CONTRAST);
	EXPECT_EQ(0x4008d40e, TEXTLCD_SET_CONTRAST);
	EXPECT_EQ(0x8140d40f, TEXTLCD_GET_FRAME);
	EXPECT_EQ(0x4018d410, TEXTLCD_WRITE_AT);
	EXPECT_EQ(0x0000d411, TEXTLCD_CLEAR);
	EXPECT_EQ(0x0000d412, TEXTLCD_RESET);
	EXPECT_EQ(0x8008d413, TEXTLCD_GET_COLOR);
	EXPECT_EQ(0x4008d414, TEXTLCD_SET_COLOR);
	EXPECT_EQ(0x8020d415, TEXTLCD_GET_WINDOW);
	EXPECT_EQ(0x4020d416, TEXTLCD_SET_WINDOW);
	EXPECT_EQ(0xc028d417, TEXTLCD_SCROLL_AT);
	EXPECT_EQ(0x8010d418, TEXTLCD_GET_IDLE);
	EXPECT_EQ(0x4010d419, TEXTLCD_SET_IDLE);
	EXPECT_EQ(0x0000d41a, TEXTLCD_WAKE);
	EXPECT_EQ(0xc018d41b, TEXTLCD_MEASURE);
	EXPECT_EQ(0x8010d41c, TEXTLCD_GET_VISIBILITY);
	EXPECT_EQ(0x4010d41d, TEXTLCD_SET_VISIBILITY);
	EXPECT_EQ(0x8020d41e, TEXTLCD_GET_KEYS);
	EXPECT_EQ(0x4020d41f, TEXTLCD_SET_KEYS);
	EXPECT_EQ(0x8020d420, TEXTLCD_GET_EVENT);
	EXPECT_EQ(0x4008d421, TEXTLCD_TURN_PAGE);
	EXPECT_EQ(0xc060d422, TEXTLCD_GET_STACK_ENTRY);
}

/* Each size is part of an ioctl number. */
TEST(layouts)
{
	AT(info, controller, 0);
	AT(info, rom, 32);
	AT(info, label, 48);
	AT(info, caps, 112);
	AT(info, bus_width, 116);
	AT(info, controllers, 117);
	AT(info, glyph_slots, 118);
	AT(info, glyph_rows, 119);
	AT(info, reserved, 120);
	AT(geometry, cols, 0);
	AT(geometry, rows, 2);
	AT(geometry, flags, 4);
	AT(cursor, col, 0);
	AT(cursor, row, 2);
	AT(glyph, slot, 0);
	AT(glyph, reserved, 4);
	AT(glyph, rows, 8);
	AT(mode, mask, 0);
	AT(mode, values, 4);
	AT(shift, cells, 0);
	AT(shift, flags, 4);
	AT(level, level, 0);
	AT(level, reserved, 4);
	AT(color, red, 0);
	AT(color, green, 2);
	AT(color, blue, 4);
	AT(color, reserved, 6);
	AT(frame, geometry, 0);
	AT(frame, cursor, 8);
	AT(frame, mode, 12);
	AT(frame, brightness, 16);
	AT(frame, reserved, 20);
	AT(frame, codes, 32);
	AT(frame, glyphs, 192);
	AT(field, text, 0);
	AT(field, length, 8);
	AT(field, col, 12);
	AT(field, row, 14);
	AT(field, width, 16);
	AT(field, align, 18);
	AT(field, reserved, 20);
	AT(scroll, field, 0);
	AT(scroll, step_ms, 24);
	AT(scroll, pause_ms, 28);
	AT(scroll, round_ms, 32);
	AT(scroll, cells, 36);
	AT(window, col, 0);
	AT(window, row, 2);
	AT(window, width, 4);
	AT(window, height, 6);
	AT(window, priority, 8);
	AT(window, turn_ms, 12);
	AT(window, flags, 16);
	AT(window, reserved, 20);
	AT(idle, timeout_ms, 0);
	AT(idle, brightness, 4);
	AT(idle, reserved, 8);

	AT(measure, text, 0);
	AT(measure, length, 8);
	AT(measure, width, 12);
	AT(measure, cells, 16);
	AT(measure, fitted, 20);

	AT(visibility, flags, 0);
	AT(visibility, for_ms, 4);
	AT(visibility, reserved, 8);

	AT(keys, wanted, 0);
	AT(keys, wanted_unseen, 4);
	AT(keys, flags, 8);
	AT(keys, present, 12);
	AT(keys, reserved, 16);

	AT(event, type, 0);
	AT(event, flags, 4);
	AT(event, key, 8);
	AT(event, steps, 12);
	AT(event, reserved, 16);

	AT(page_turn, action, 0);
	AT(page_turn, reserved, 4);

	AT(stack_entry, index, 0);
	AT(stack_entry, count, 4);
	AT(stack_entry, generation, 8);
	AT(stack_entry, state, 12);
	AT(stack_entry, keys, 16);
	AT(stack_entry, pid, 20);
	AT(stack_entry, program, 24);
	AT(stack_entry, window, 40);
	AT(stack_entry, reserved, 72);
}

TEST(constants)
{
	EXPECT_EQ(4096, TEXTLCD_MAX_TEXT);
	EXPECT_EQ(0xf000, TEXTLCD_RAW_BASE);
	EXPECT_EQ(1000, TEXTLCD_LEVEL_MAX);
	EXPECT_EQ(0x01, TEXTLCD_CAP_BACKLIGHT);
	EXPECT_EQ(0x02, TEXTLCD_CAP_DIMMING);
	EXPECT_EQ(0x04, TEXTLCD_CAP_CONTRAST);
	EXPECT_EQ(0x08, TEXTLCD_CAP_READ_BACK);
	EXPECT_EQ(0x10, TEXTLCD_CAP_FONT_5X10);
	EXPECT_EQ(0x20, TEXTLCD_CAP_COLOR);
	EXPECT_EQ(1, TEXTLCD_GEOMETRY_SPLIT_ROW);
	EXPECT_EQ(2, TEXTLCD_GEOMETRY_FONT_5X10);
	EXPECT_EQ(0x00001, TEXTLCD_MODE_DISPLAY);
	EXPECT_EQ(0x00002, TEXTLCD_MODE_CURSOR);
	EXPECT_EQ(0x00004, TEXTLCD_MODE_BLINK);
	EXPECT_EQ(0x10000, TEXTLCD_MODE_WRAP);
	EXPECT_EQ(0x20000, TEXTLCD_MODE_UTF8);
	EXPECT_EQ(0x40000, TEXTLCD_MODE_RIGHT_TO_LEFT);
	EXPECT_EQ(0x80000, TEXTLCD_MODE_AUTO_SHIFT);
	EXPECT_EQ(1, TEXTLCD_SHIFT_RELATIVE);
	EXPECT_EQ(0, TEXTLCD_ALIGN_LEFT);
	EXPECT_EQ(1, TEXTLCD_ALIGN_RIGHT);
	EXPECT_EQ(2, TEXTLCD_ALIGN_CENTER);

	EXPECT_EQ(0x100, TEXTLCD_MODE_HOLD);
	EXPECT_EQ(1, TEXTLCD_WINDOW_QUIET);
	EXPECT_EQ(2, TEXTLCD_WINDOW_AWAKE);
	EXPECT_EQ(1, TEXTLCD_VISIBILITY_HIDDEN);

	EXPECT_EQ(0x01, TEXTLCD_KEY_UP);
	EXPECT_EQ(0x02, TEXTLCD_KEY_DOWN);
	EXPECT_EQ(0x04, TEXTLCD_KEY_LEFT);
	EXPECT_EQ(0x08, TEXTLCD_KEY_RIGHT);
	EXPECT_EQ(0x10, TEXTLCD_KEY_SELECT);
	EXPECT_EQ(0x20, TEXTLCD_KEY_BACK);
	EXPECT_EQ(0x40, TEXTLCD_KEY_KNOB);
	EXPECT_EQ(0x7f, TEXTLCD_ALL_KEYS);
	EXPECT_EQ(1, TEXTLCD_KEYS_VIEW_EVENTS);

	EXPECT_EQ(1, TEXTLCD_EVENT_KEY);
	EXPECT_EQ(2, TEXTLCD_EVENT_SHOWN);
	EXPECT_EQ(3, TEXTLCD_EVENT_HIDDEN);
	EXPECT_EQ(4, TEXTLCD_EVENT_LOST);
	EXPECT_EQ(1, TEXTLCD_EVENT_REPEAT);

	EXPECT_EQ(1, TEXTLCD_PAGE_NEXT);
	EXPECT_EQ(2, TEXTLCD_PAGE_PREVIOUS);
	EXPECT_EQ(3, TEXTLCD_PAGE_HOLD);
	EXPECT_EQ(4, TEXTLCD_PAGE_RESUME);

	EXPECT_EQ(0x01, TEXTLCD_STATE_IN_VIEW);
	EXPECT_EQ(0x02, TEXTLCD_STATE_HIDDEN);
	EXPECT_EQ(0x04, TEXTLCD_STATE_EMPTY);
	EXPECT_EQ(0x08, TEXTLCD_STATE_WAITING);
	EXPECT_EQ(0x10, TEXTLCD_STATE_HELD);
}

TEST_HARNESS_MAIN
