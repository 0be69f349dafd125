// SPDX-License-Identifier: GPL-2.0
/* Every cell of every geometry, on both bus widths, against the slowest sheet of the family. */

#include "display.h"

FIXTURE(geometry) {
};

FIXTURE_VARIANT(geometry) {
	struct lcd_model_config model;
	const char *properties;
};

FIXTURE_VARIANT_ADD(geometry, 16x2) { { .cols = 16, .rows = 2 } };
FIXTURE_VARIANT_ADD(geometry, 20x2) { { .cols = 20, .rows = 2 } };
FIXTURE_VARIANT_ADD(geometry, 20x4) { { .cols = 20, .rows = 4 } };
FIXTURE_VARIANT_ADD(geometry, 40x2) { { .cols = 40, .rows = 2 } };
FIXTURE_VARIANT_ADD(geometry, 8x1) { { .cols = 8, .rows = 1 } };
FIXTURE_VARIANT_ADD(geometry, 80x1) { { .cols = 80, .rows = 1 } };
FIXTURE_VARIANT_ADD(geometry, 20x3) { { .cols = 20, .rows = 3 } };
FIXTURE_VARIANT_ADD(geometry, 40x4) { { .cols = 40, .rows = 4, .controllers = 2 } };
FIXTURE_VARIANT_ADD(geometry, 16x4_with_a_gap) {
	{ .cols = 16, .rows = 4, .row_offset = 20 }, "internal-buffer-width=20"
};

FIXTURE_SETUP(geometry)
{
}

FIXTURE_TEARDOWN(geometry)
{
}

static void shows_every_cell(struct __test_metadata *_metadata, struct lcd_model_config model,
			     const char *properties, unsigned int data_lines)
{
	unsigned int seed;

	model.data_lines = data_lines;
	START(.model = model, .properties = properties);
	for (seed = 0; seed < 2; seed++) {
		const char *wanted = fixture_fill(&fixture, seed);

		EXPECT_PANEL(wanted);
	}
	fixture_unbind(&fixture);
	EXPECT_EQ(0, fixture_model(&fixture)->faults.total);
	EXPECT_EQ(0, fixture_model(&fixture)->counters.rw_rises);
}

TEST_F(geometry, shows_every_cell_on_four_lines)
{
	shows_every_cell(_metadata, variant->model, variant->properties, 4);
}

TEST_F(geometry, shows_every_cell_on_eight_lines)
{
	shows_every_cell(_metadata, variant->model, variant->properties, 8);
}

/* The times are for the record. It is "make bench" that holds them to their goals. */
TEST(a_full_20x4_frame_is_80_writes_and_2_addresses)
{
	struct lcd_model_counters before, after;
	u64 start, cpu;

	START(.model = { .cols = 20, .rows = 4 });
	before = fixture_model(&fixture)->counters;
	cpu = busy_ns();
	start = now_ns();
	fixture_fill(&fixture, 0);
	MUST(fsync(fixture.fd));
	cpu = busy_ns() - cpu;
	after = fixture_model(&fixture)->counters;

	EXPECT_EQ(80, after.ddram_writes - before.ddram_writes);
	EXPECT_EQ(2, after.instructions - before.instructions);
	print_figure("a 20x4 frame takes %.2f ms, with %.2f ms of CPU; E is high for %llu ns",
		     (after.last_fall - start) / 1e6, cpu / 1e6, after.shortest_pulse);
}

TEST(displays_are_independent)
{
	static struct fixture fixtures[FIXTURE_BAYS];
	char text[16];
	unsigned int i;

	for (i = 0; i < FIXTURE_BAYS; i++) {
		FIXTURE_START(&fixtures[i], .bay = i);
		snprintf(text, sizeof(text), "/dev/lcd%u", i);
		EXPECT_STREQ(text, fixtures[i].path);
	}
	for (i = 0; i < FIXTURE_BAYS; i++)
		dprintf(fixtures[i].fd, "bay %u", i);
	for (i = 0; i < FIXTURE_BAYS; i++) {
		snprintf(text, sizeof(text), "bay %u|", i);
		EXPECT_STREQ(text, fixture_shows(&fixtures[i]));
	}
}

TEST(the_same_screen_follows_from_any_state_at_load)
{
	enum lcd_model_start start;

	for (start = LCD_MODEL_IN_8_BIT; start <= LCD_MODEL_IN_MID_BYTE; start++) {
		START(.model.start = start);
		EXPECT_PANEL("|");
		put(fixture.fd, "clean");
		EXPECT_PANEL("clean|");
		fixture_stop(&fixture);
	}
}

TEST(a_node_can_lengthen_every_minimum)
{
	struct lcd_model_sheet *sheet = &fixture.probe.model.sheet;

	START(.properties = "hit,enable-pulse-ns=30000; hit,enable-cycle-ns=200000;"
	      "hit,address-setup-ns=150000; hit,data-setup-ns=40000; hit,hold-ns=5000;"
	      "hit,min-oscillator-hz=20000", .model.oscillator_hz = 20000);
	sheet->e_high_ns = 30000;
	sheet->e_cycle_ns = 200000;
	sheet->address_setup_ns = 150000;
	sheet->data_setup_ns = 40000;
	sheet->data_hold_ns = 5000;
	sheet->address_hold_ns = 5000;
	put(fixture.fd, "long\ncable");
	EXPECT_PANEL("long|cable");
}

TEST_HARNESS_MAIN
