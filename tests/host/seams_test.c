// SPDX-License-Identifier: GPL-2.0
/*
 * A chip and a bus that the driver has never heard of. The chip has four lines
 * of 20 cells, and the bus can only write, straight into a RAM.
 */

#include "chips/hd44780.h"
#include "fixture.h"
#include "harness.h"

#define FOUR_LINES 0x09

static void odd_start(struct textlcd_queue *queue, const struct textlcd_setup *setup)
{
	if (setup->lines == 4)
		textlcd_queue_instruction(queue, FOUR_LINES);
	textlcd_hd44780_end_start(queue);
}

static const struct textlcd_line_mode odd_modes[TEXTLCD_MAX_LINES] = {
	{ 1, 80, { 0x00 } }, { 2, 40, { 0x00, 0x40 } },
	{ 3, 16, { 0x00, 0x10, 0x20 } }, { 4, 20, { 0x00, 0x20, 0x40, 0x60 } },
};

static const struct textlcd_chip odd_chip = {
	.line_modes = odd_modes, .start = odd_start, .resync = textlcd_hd44780_resync,
};

static const struct textlcd_panel_type odd_type = { .chip = &odd_chip };

static struct {
	u8 ram[TEXTLCD_LOCATIONS];
	u8 location;
	unsigned int writes;
	bool four_lines;
} odd;

static int odd_write(struct textlcd_bus *bus, struct textlcd_batch *batch)
{
	for (; batch->done < batch->count; batch->done++) {
		u16 command = batch->commands[batch->done];
		u8 byte = FIELD_GET(TEXTLCD_CMD_BYTE, command);

		if (command & TEXTLCD_CMD_DATA) {
			odd.ram[odd.location++] = byte;
			odd.writes++;
		} else if (byte >= HD44780_CGRAM) {
			odd.location = byte;
		} else if (byte == FOUR_LINES) {
			odd.four_lines = true;
		}
	}
	return 0;
}

static const struct textlcd_bus_ops odd_ops = { .write = odd_write };
static struct textlcd_bus odd_bus = { .ops = &odd_ops, .width = 8, .controllers = 1 };
static struct fixture fixture;

static int show(unsigned int cols, unsigned int rows, const char *text)
{
	struct textlcd_limits limits;
	int error;

	FIXTURE_START(&fixture);
	textlcd_row_map_init(&fixture.row_map, &limits, &odd_type, 1);
	textlcd_compositor_init(&fixture.compositor, &limits, &(struct textlcd_geometry){ 1, 1 },
				0);
	textlcd_panel_init(&fixture.panel, &odd_type, &odd_bus, 0, &fixture.counters);

	error = textlcd_compositor_set_geometry(&fixture.compositor,
						&(struct textlcd_geometry){ cols, rows });
	if (error)
		return error;
	fixture_replace(&fixture, text);
	return fixture_update(&fixture);
}

TEST(each_row_goes_to_the_line_that_its_chip_gives_it)
{
	ASSERT_EQ(0, show(20, 4, "a\nb\nc\nd"));
	EXPECT_TRUE(odd.four_lines);
	EXPECT_STREQ("abcd",
		     ((char[]){ odd.ram[0x80], odd.ram[0xa0], odd.ram[0xc0], odd.ram[0xe0], 0 }));

	ASSERT_EQ(0, show(16, 3, "e\nf\ng"));
	EXPECT_STREQ("efg", ((char []){ odd.ram[0x80], odd.ram[0x90], odd.ram[0xa0], 0 }));
	EXPECT_EQ(-EINVAL, show(17, 3, ""));
}

TEST(a_shift_turns_each_of_those_lines_by_itself)
{
	struct textlcd_frame frame;
	unsigned int row;

	ASSERT_EQ(0, show(20, 4, "a\nb\nc\nd\e[LL"));
	fixture_frame(&fixture, &frame);
	for (row = 0; row < 4; row++)
		EXPECT_EQ('a' + row, frame.codes[20 * row + 19]);
}

TEST(a_repair_writes_those_lines_and_nothing_between_them)
{
	ASSERT_EQ(0, show(20, 4, ""));
	memset(&odd, 0, sizeof(odd));
	fixture_repair(&fixture);
	EXPECT_EQ(64 + 4 * 20, odd.writes);
	EXPECT_EQ(' ', odd.ram[0xe0 + 19]);
	EXPECT_EQ(0, odd.ram[0xe0 + 20]);
}

TEST_HARNESS_MAIN
