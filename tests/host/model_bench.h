/* SPDX-License-Identifier: GPL-2.0 */
/* A panel model on the bench, and a slow host that works its pins by hand. */
#ifndef TEXTLCD_MODEL_BENCH_H
#define TEXTLCD_MODEL_BENCH_H

#include "harness.h"
#include "model/panel.h"

#define US		1000ULL
#define MS		1000000ULL
#define LONG_WAIT	(10 * MS)

/* Each test is a process of its own, so these start afresh. */
static struct panel panel;
static u64 now;
static u32 enable = PANEL_E1;

#define START(sheet, ...) \
	ASSERT_EQ(0, panel_init(&panel, sheet, &(struct panel_config){ __VA_ARGS__ }, now))
#define START_16X2(sheet, lines, ...) \
	START(sheet, .cols = 16, .rows = 2, .data_lines = lines, __VA_ARGS__)
#define START_BLANK(sheet, ...) do {						\
	START(sheet, .data_lines = 8, .start = PANEL_IN_8_BIT, __VA_ARGS__);	\
	instruct("\x01\x02");							\
} while (0)
#define EXPECT_GLASS(wanted)	EXPECT_STREQ(wanted, glass_text())
#define EXPECT_NO_FAULT()	EXPECT_STREQ("", panel.faults.first)
#define EXPECT_FAULTS(kind, n)	EXPECT_STREQ("", unexpected_faults(kind, n))

static inline const char *unexpected_faults(enum panel_fault kind, unsigned int count)
{
	if (panel.faults.count[kind] == count && panel.faults.total == count)
		return "";
	return panel.faults.total ? panel.faults.first : "no fault";
}

static inline const char *glass_text(void)
{
	static char text[PANEL_TEXT_SIZE];

	return panel_text(&panel, text);
}

static inline struct panel_glass glass(void)
{
	struct panel_glass seen;

	panel_get_glass(&panel, &seen);
	return seen;
}

static inline void after(u64 wait, u32 mask, u32 levels)
{
	now += wait;
	panel_set_pins(&panel, now, mask, levels);
}

/* A leisurely cycle, whose E falls @wait from now. Returns what the lines read. */
static inline u8 cycle(u64 wait, u32 levels)
{
	u8 lines;

	after(wait - 1500, PANEL_DATA | PANEL_RS | PANEL_RW, levels);
	after(500, enable, enable);
	lines = panel_sample(&panel, now + 500);
	after(1000, enable, 0);
	return lines;
}

static inline u8 transfer(u64 wait, u32 levels)
{
	u8 first = cycle(wait, levels);

	if (panel.config.data_lines == 8)
		return first;
	return (first & 0xf0) | cycle(2 * US, (levels & ~PANEL_DATA) | (levels & 0xf) << 4) >> 4;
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
	send(PANEL_RS, bytes);
}

static inline void nibbles(u64 wait, const char *digits)
{
	while (*digits)
		cycle(wait, hex_to_bin(*digits++) << 4);
}

static inline u8 read_ram(void)
{
	return transfer(LONG_WAIT, PANEL_RW | PANEL_RS);
}

#endif
