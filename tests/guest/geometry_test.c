// SPDX-License-Identifier: GPL-2.0
/* Every cell of every geometry, on both bus widths, against the slowest sheet of the family. */

#include "display.h"

FIXTURE(geometry) {
};

FIXTURE_VARIANT(geometry) {
	struct panel_config panel;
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

static void shows_every_cell(struct __test_metadata *_metadata, struct panel_config panel,
			     const char *properties, unsigned int data_lines)
{
	unsigned int seed;

	panel.data_lines = data_lines;
	START(.panel = panel, .properties = properties);
	for (seed = 0; seed < 2; seed++) {
		const char *wanted = rig_fill(&rig, seed);

		EXPECT_GLASS(wanted);
	}
	rig_unbind(&rig);
	EXPECT_EQ(0, rig_panel(&rig)->faults.total);
	EXPECT_EQ(0, rig_panel(&rig)->counters.rw_rises);
}

TEST_F(geometry, shows_every_cell_on_four_lines)
{
	shows_every_cell(_metadata, variant->panel, variant->properties, 4);
}

TEST_F(geometry, shows_every_cell_on_eight_lines)
{
	shows_every_cell(_metadata, variant->panel, variant->properties, 8);
}

/* The times are for the record. It is "make bench" that holds them to their goals. */
TEST(a_full_20x4_frame_is_80_writes_and_2_addresses)
{
	struct panel_counters before, after;
	u64 start, cpu;

	START(.panel = { .cols = 20, .rows = 4 });
	before = rig_panel(&rig)->counters;
	cpu = busy_ns();
	start = now_ns();
	rig_fill(&rig, 0);
	MUST(fsync(rig.fd));
	cpu = busy_ns() - cpu;
	after = rig_panel(&rig)->counters;

	EXPECT_EQ(80, after.ddram_writes - before.ddram_writes);
	EXPECT_EQ(2, after.instructions - before.instructions);
	printf("# figure: a 20x4 frame takes %.2f ms, with %.2f ms of CPU; E is high for %llu ns\n",
	       (after.last_fall - start) / 1e6, cpu / 1e6, after.shortest_pulse);
	fflush(stdout);
}

TEST(displays_are_independent)
{
	static struct rig rigs[RIG_BAYS];
	char text[16];
	unsigned int i;

	for (i = 0; i < RIG_BAYS; i++) {
		RIG_START(&rigs[i], .bay = i);
		snprintf(text, sizeof(text), "/dev/lcd%u", i);
		EXPECT_STREQ(text, rigs[i].path);
	}
	for (i = 0; i < RIG_BAYS; i++)
		dprintf(rigs[i].fd, "bay %u", i);
	for (i = 0; i < RIG_BAYS; i++) {
		snprintf(text, sizeof(text), "bay %u|", i);
		EXPECT_STREQ(text, rig_glass(&rigs[i]));
	}
}

TEST(the_same_screen_follows_from_any_state_at_load)
{
	enum panel_start start;

	for (start = PANEL_IN_8_BIT; start <= PANEL_IN_MID_BYTE; start++) {
		START(.panel.start = start);
		EXPECT_GLASS("|");
		put(rig.fd, "clean");
		EXPECT_GLASS("clean|");
		rig_stop(&rig);
	}
}

TEST(a_node_can_lengthen_every_minimum)
{
	struct panel_sheet *sheet = &rig.probe.panel.sheet;

	START(.properties = "hit,enable-pulse-ns=30000; hit,enable-cycle-ns=200000;"
	      "hit,address-setup-ns=150000; hit,data-setup-ns=40000; hit,hold-ns=5000;"
	      "hit,min-oscillator-hz=20000", .panel.oscillator_hz = 20000);
	sheet->e_high_ns = 30000;
	sheet->e_cycle_ns = 200000;
	sheet->address_setup_ns = 150000;
	sheet->data_setup_ns = 40000;
	sheet->data_hold_ns = 5000;
	sheet->address_hold_ns = 5000;
	put(rig.fd, "long\ncable");
	EXPECT_GLASS("long|cable");
}

TEST_HARNESS_MAIN
