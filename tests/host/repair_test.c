// SPDX-License-Identifier: GPL-2.0
/* Start-up and repair from every state that a controller can be in. */

#include "desk.h"
#include "harness.h"

static struct desk desk;

FIXTURE(panel) {
	struct desk_setup setup;
};

FIXTURE_VARIANT(panel) {
	struct desk_setup setup;
};

FIXTURE_VARIANT_ADD(panel, four_lines) { { .panel = { .cols = 20, .rows = 4 } } };
FIXTURE_VARIANT_ADD(panel, eight_lines) { { .panel.data_lines = 8 } };
FIXTURE_VARIANT_ADD(panel, read_back) { { .read_back = true } };
FIXTURE_VARIANT_ADD(panel, expander) { { .board.call_ns = 200000 } };
FIXTURE_VARIANT_ADD(panel, tall) { { .panel = { .cols = 16, .rows = 1 }, .tall = true } };
FIXTURE_VARIANT_ADD(panel, two_controllers) {
	{ .panel = { .cols = 40, .rows = 4, .controllers = 2 } }
};

FIXTURE_VARIANT_ADD(panel, rcm2072r) { { .sheet = "rcm2072r", .compatible = "rohm,rcm2072r" } };
FIXTURE_VARIANT_ADD(panel, ws0010) { { .sheet = "ws0010", .compatible = "winstar,ws0010" } };
FIXTURE_VARIANT_ADD(panel, ws0010_eight_lines) {
	{ .panel.data_lines = 8, .sheet = "ws0010", .compatible = "winstar,ws0010" }
};

/* Text, a glyph, a letter from the font, a shift and a cursor: all that a repair must restore. */
static const char *start_with_everything(const struct desk_setup *setup)
{
	desk_start(&desk, setup);
	desk_replace(&desk, "\e[LG01f111f111f111f11;Hello \uf000ż\e[LR\e[?25h");
	return desk_mismatch(&desk);
}

FIXTURE_SETUP(panel)
{
	self->setup = variant->setup;
	ASSERT_STREQ("", start_with_everything(&self->setup));
}

FIXTURE_TEARDOWN(panel)
{
}

static const char *after_repair(void)
{
	desk_repair(&desk);
	return desk_mismatch(&desk);
}

TEST_F(panel, starts_from_either_mode_and_from_the_middle_of_any_byte)
{
	struct panel_config *config = &self->setup.panel;

	for (config->start = PANEL_IN_8_BIT; config->start <= PANEL_IN_MID_BYTE; config->start++)
		for (config->high_nibble = 0; config->high_nibble < 16; config->high_nibble++) {
			EXPECT_STREQ("", start_with_everything(&self->setup))
				TH_LOG("state %u, nibble %u", config->start, config->high_nibble);
		}
}

TEST_F(panel, heals_a_slipped_nibble_of_any_value)
{
	unsigned int nibble;

	for (nibble = 0; nibble < 32; nibble++) {
		panel_upset_nibble(&desk.panel, nibble / 16, nibble % 16);
		EXPECT_STREQ("", after_repair())
			TH_LOG("RS %u, nibble %u", nibble / 16, nibble % 16);
	}
}

/* The garbled text may be any instruction, some of which would need more time. */
TEST_F(panel, heals_what_was_written_while_it_had_slipped)
{
	unsigned int nibble;

	for (nibble = 0; nibble < 16; nibble++) {
		panel_upset_nibble(&desk.panel, false, nibble);
		desk_append(&desk, nibble % 2 ? "\e[H world" : "\e[Hglobe!");
		desk_paint(&desk);
		board.now += 20 * NSEC_PER_MSEC;
		memset(&desk.panel.faults, 0, sizeof(desk.panel.faults));
		EXPECT_STREQ("", after_repair())
			TH_LOG("nibble %u", nibble);
	}
}

TEST_F(panel, heals_any_stray_instruction)
{
	unsigned int instruction;

	for (instruction = 1; instruction < 0x100; instruction += instruction < 0x40 ? 1 : 0x1f) {
		panel_upset_instruction(&desk.panel, instruction);
		ASSERT_STREQ("", after_repair())
			TH_LOG("instruction %#x", instruction);
	}
}

TEST_F(panel, heals_both_rams_and_a_power_cycle)
{
	void (*const upsets[])(struct panel *) = {
		panel_upset_cgram, panel_upset_ddram, panel_upset_power
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(upsets); i++) {
		upsets[i](&desk.panel);
		EXPECT_STRNE("", desk_mismatch(&desk));
		memset(&desk.panel.faults, 0, sizeof(desk.panel.faults));
		EXPECT_STREQ("", after_repair());
	}
}

TEST_F(panel, heals_in_one_update_after_any_gpio_call_has_failed)
{
	unsigned int call;

	for (call = 1; call < 12; call++) {
		desk_append(&desk, call % 2 ? "\e[H world" : "\e[Hglobe!");
		board.failing_call = board.calls + call;
		ASSERT_EQ(-EREMOTEIO, desk_paint(&desk));
		board.now += 10 * NSEC_PER_MSEC;
		ASSERT_EQ(0, desk_paint(&desk));
		EXPECT_FALSE(textlcd_glass_is_repairing(&desk.glass));
		ASSERT_STREQ("", desk_mismatch(&desk))
			TH_LOG("call %u", call);
	}
}

static struct dots healthy;
static bool flickered;

static void look_for_flicker(void)
{
	struct dots now;

	desk_dots(&desk, &now);
	flickered |= !!memcmp(&now, &healthy, sizeof(now));
}

TEST_F(panel, does_not_notice_a_repair_while_it_is_healthy)
{
	struct panel_counters before = desk.panel.counters;

	desk_append(&desk, "\e[LL");
	desk_paint(&desk);
	desk_dots(&desk, &healthy);
	board.on_edge = look_for_flicker;

	EXPECT_STREQ("", after_repair());
	EXPECT_FALSE(flickered);
	EXPECT_EQ(before.clears, desk.panel.counters.clears);
	EXPECT_EQ(before.display_offs, desk.panel.counters.display_offs);
	EXPECT_EQ(before.function_changes, desk.panel.counters.function_changes);
	EXPECT_EQ(self->setup.read_back, desk.panel.counters.rw_rises > 0);
}

TEST(read_back_writes_and_counts_only_what_is_wrong)
{
	unsigned int writes;

	ASSERT_STREQ("", start_with_everything(&(struct desk_setup){ .read_back = true }));
	desk.panel.state[0].ddram[0x41] ^= 1;
	desk.panel.state[0].ddram[0x27] ^= 1;
	desk.panel.state[0].cgram[3] ^= 1;
	writes = desk.panel.counters.ddram_writes + desk.panel.counters.cgram_writes;

	EXPECT_STREQ("", after_repair());
	EXPECT_EQ(3, desk.glass.repaired_bytes);
	EXPECT_EQ(writes + 3, desk.panel.counters.ddram_writes + desk.panel.counters.cgram_writes);
}

TEST_HARNESS_MAIN
