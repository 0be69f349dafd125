/* SPDX-License-Identifier: GPL-2.0 */
/* A panel model on the bench, and a slow host that works its pins by hand. */
#ifndef TEXTLCD_MODEL_BENCH_H
#define TEXTLCD_MODEL_BENCH_H

#include "harness.h"
#include "sim/model/model.h"

#define US		1000ULL
#define MS		1000000ULL
#define LONG_WAIT	(10 * MS)

/* Each test is a process of its own, so these start afresh. */
static struct lcd_model model;
static u64 now;
static u32 enable = LCD_MODEL_E1;

#define START(sheet, ...) \
	ASSERT_EQ(0, lcd_model_init(&model, sheet, &(struct lcd_model_config){ __VA_ARGS__ }, now))
#define START_16X2(sheet, lines, ...) \
	START(sheet, .cols = 16, .rows = 2, .data_lines = lines, __VA_ARGS__)
#define START_BLANK(sheet, ...) do {						\
	START(sheet, .data_lines = 8, .start = LCD_MODEL_IN_8_BIT, __VA_ARGS__);	\
	instruct("\x01\x02");							\
} while (0)
#define EXPECT_PANEL(wanted)	EXPECT_STREQ(wanted, view_text())
#define EXPECT_NO_FAULT()	EXPECT_STREQ("", model.faults.first)
#define EXPECT_FAULTS(kind, n)	EXPECT_STREQ("", unexpected_faults(kind, n))

static inline const char *unexpected_faults(enum lcd_model_fault kind, unsigned int count)
{
	if (model.faults.count[kind] == count && model.faults.total == count)
		return "";
	return model.faults.total ? model.faults.first : "no fault";
}

static inline const char *view_text(void)
{
	static char text[LCD_MODEL_TEXT_SIZE];

	return lcd_model_text(&model, text);
}

static inline struct lcd_model_view view(void)
{
	struct lcd_model_view seen;

	lcd_model_get_view(&model, &seen);
	return seen;
}

static inline void after(u64 wait, u32 mask, u32 levels)
{
	now += wait;
	lcd_model_set_pins(&model, now, mask, levels);
}

/* A leisurely cycle, whose E falls @wait from now. Returns what the lines read. */
static inline u8 cycle(u64 wait, u32 levels)
{
	u8 lines;

	after(wait - 1500, LCD_MODEL_DATA | LCD_MODEL_RS | LCD_MODEL_RW, levels);
	after(500, enable, enable);
	lines = lcd_model_sample(&model, now + 500);
	after(1000, enable, 0);
	return lines;
}

static inline u8 transfer(u64 wait, u32 levels)
{
	u8 first = cycle(wait, levels);

	if (model.config.data_lines == 8)
		return first;
	return (first & 0xf0) |
	       cycle(2 * US, (levels & ~LCD_MODEL_DATA) | (levels & 0xf) << 4) >> 4;
}

static inline void send(u32 rs, const char *bytes)
{
	while (*bytes)
		transfer(LONG_WAIT, rs | (u8)*bytes++);
}

static inline void instruct(const char *bytes)
{
	send(0, bytes);
}

static inline void print(const char *bytes)
{
	send(LCD_MODEL_RS, bytes);
}

static inline void nibbles(u64 wait, const char *digits)
{
	while (*digits)
		cycle(wait, strtoul((char []){ *digits++, 0 }, NULL, 16) << 4);
}

static inline u8 read_ram(void)
{
	return transfer(LONG_WAIT, LCD_MODEL_RW | LCD_MODEL_RS);
}

#endif
