// SPDX-License-Identifier: GPL-2.0
/* Start-up and repair from every state that a controller can be in. */

#include "fixture.h"
#include "harness.h"

static struct fixture fixture;

FIXTURE(model) {
	struct fixture_setup setup;
};

FIXTURE_VARIANT(model) {
	struct fixture_setup setup;
};

FIXTURE_VARIANT_ADD(model, four_lines) { { .model = { .cols = 20, .rows = 4 } } };
FIXTURE_VARIANT_ADD(model, eight_lines) { { .model.data_lines = 8 } };
FIXTURE_VARIANT_ADD(model, read_back) { { .read_back = true } };
FIXTURE_VARIANT_ADD(model, expander) { { .board.call_ns = 200000 } };
FIXTURE_VARIANT_ADD(model, tall) { { .model = { .cols = 16, .rows = 1 }, .tall = true } };
FIXTURE_VARIANT_ADD(model, two_controllers) {
	{ .model = { .cols = 40, .rows = 4, .controllers = 2 } }
};

FIXTURE_VARIANT_ADD(model, rcm2072r) { { .sheet = "rcm2072r", .compatible = "rohm,rcm2072r" } };
FIXTURE_VARIANT_ADD(model, ws0010) { { .sheet = "ws0010", .compatible = "winstar,ws0010" } };
FIXTURE_VARIANT_ADD(model, ws0010_eight_lines) {
	{ .model.data_lines = 8, .sheet = "ws0010", .compatible = "winstar,ws0010" }
};

/* Text, a glyph, a letter from the font, a shift and a cursor: all that a repair must restore. */
static const char *start_with_everything(const struct fixture_setup *setup)
{
	fixture_start(&fixture, setup);
	fixture_replace(&fixture, "\e[LG01f111f111f111f11;Hello \uf000ż\e[LR\e[?25h");
	return fixture_mismatch(&fixture);
}

FIXTURE_SETUP(model)
{
	self->setup = variant->setup;
	ASSERT_STREQ("", start_with_everything(&self->setup));
}

FIXTURE_TEARDOWN(model)
{
}

static const char *after_repair(void)
{
	fixture_repair(&fixture);
	return fixture_mismatch(&fixture);
}

TEST_F(model, starts_from_either_mode_and_from_the_middle_of_any_byte)
{
	struct lcd_model_config *config = &self->setup.model;

	for (config->start = LCD_MODEL_IN_8_BIT; config->start <= LCD_MODEL_IN_MID_BYTE;
	     config->start++)
		for (config->high_nibble = 0; config->high_nibble < 16; config->high_nibble++) {
			EXPECT_STREQ("", start_with_everything(&self->setup))
				TH_LOG("state %u, nibble %u", config->start, config->high_nibble);
		}
}

TEST_F(model, heals_a_slipped_nibble_of_any_value)
{
	unsigned int nibble;

	for (nibble = 0; nibble < 32; nibble++) {
		lcd_model_upset_nibble(&fixture.model, nibble / 16, nibble % 16);
		EXPECT_STREQ("", after_repair())
			TH_LOG("RS %u, nibble %u", nibble / 16, nibble % 16);
	}
}

/* The garbled text may be any instruction, some of which would need more time. */
TEST_F(model, heals_what_was_written_while_it_had_slipped)
{
	unsigned int nibble;

	for (nibble = 0; nibble < 16; nibble++) {
		lcd_model_upset_nibble(&fixture.model, false, nibble);
		fixture_append(&fixture, nibble % 2 ? "\e[H world" : "\e[Hglobe!");
		fixture_update(&fixture);
		board.now += 20 * NSEC_PER_MSEC;
		fixture_forget_faults(&fixture);
		EXPECT_STREQ("", after_repair())
			TH_LOG("nibble %u", nibble);
	}
}

TEST_F(model, heals_any_stray_instruction)
{
	unsigned int instruction;

	for (instruction = 1; instruction < 0x100; instruction += instruction < 0x40 ? 1 : 0x1f) {
		lcd_model_upset_instruction(&fixture.model, instruction);
		ASSERT_STREQ("", after_repair())
			TH_LOG("instruction %#x", instruction);
	}
}

TEST_F(model, heals_both_rams_and_a_power_cycle)
{
	void (*const upsets[])(struct lcd_model *) = {
		lcd_model_upset_cgram, lcd_model_upset_ddram, lcd_model_upset_power
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(upsets); i++) {
		upsets[i](&fixture.model);
		EXPECT_STRNE("", fixture_mismatch(&fixture));
		fixture_forget_faults(&fixture);
		EXPECT_STREQ("", after_repair());
	}
}

/* An update with new text, a resync and a step of a repair, which reads if it may. */
TEST_F(model, heals_in_one_update_after_any_gpio_call_has_failed)
{
	unsigned int call;
	int error;

	for (call = 1;; call++) {
		fixture_append(&fixture, call % 2 ? "\e[H wo" : "\e[Hglo");
		board.failing_call = board.calls + call;
		error = fixture_update_and_begin_repair(&fixture);
		if (board.calls < board.failing_call)
			break;

		ASSERT_EQ(-EREMOTEIO, error)
			TH_LOG("call %u", call);
		board.failing_call = 0;
		board.now += 10 * NSEC_PER_MSEC;
		ASSERT_EQ(0, fixture_update(&fixture));
		EXPECT_FALSE(textlcd_panel_is_repairing(&fixture.panel));
		ASSERT_STREQ("", fixture_mismatch(&fixture))
			TH_LOG("call %u", call);
	}
	EXPECT_GT(call, 50);
}

static struct lcd_model_cursor allowed[2];
static bool wandered;

static void look_for_the_cursor(void)
{
	struct lcd_model_view view;

	lcd_model_get_view(&fixture.model, &view);
	while (view.cursors--)
		wandered |= memcmp(&view.cursor[view.cursors], &allowed[0], sizeof(*allowed)) &&
			    memcmp(&view.cursor[view.cursors], &allowed[1], sizeof(*allowed));
}

TEST_F(model, never_shows_the_cursor_in_another_cell)
{
	ASSERT_STREQ("", fixture_mismatch(&fixture));
	allowed[0] = (struct lcd_model_cursor){ .col = 9, .underline = true };
	allowed[1] = (struct lcd_model_cursor){ .col = 3, .underline = true };
	board.on_edge = look_for_the_cursor;

	EXPECT_STREQ("", after_repair());
	EXPECT_FALSE(wandered);

	fixture_append(&fixture, "\e[Hóther text\e[1;3H");
	EXPECT_STREQ("", fixture_mismatch(&fixture));
	EXPECT_FALSE(wandered);
}

static struct dots healthy;
static bool flickered;

static void look_for_flicker(void)
{
	struct dots now;

	fixture_dots(&fixture, &now);
	flickered |= !!memcmp(&now, &healthy, sizeof(now));
}

TEST_F(model, does_not_notice_a_repair_while_it_is_healthy)
{
	struct lcd_model_counters before = fixture.model.counters;

	fixture_append(&fixture, "\e[LL");
	fixture_update(&fixture);
	fixture_dots(&fixture, &healthy);
	board.on_edge = look_for_flicker;

	EXPECT_STREQ("", after_repair());
	EXPECT_FALSE(flickered);
	EXPECT_EQ(before.clears, fixture.model.counters.clears);
	EXPECT_EQ(before.display_offs, fixture.model.counters.display_offs);
	EXPECT_EQ(before.function_changes, fixture.model.counters.function_changes);
	EXPECT_EQ(self->setup.read_back, fixture.model.counters.rw_rises > 0);
}

TEST(read_back_writes_and_counts_only_what_is_wrong)
{
	unsigned int writes;

	ASSERT_STREQ("", start_with_everything(&(struct fixture_setup){ .read_back = true }));
	fixture.model.state[0].ddram[0x41] ^= 1;
	fixture.model.state[0].ddram[0x27] ^= 1;
	fixture.model.state[0].cgram[3] ^= 1;
	writes = fixture.model.counters.ddram_writes + fixture.model.counters.cgram_writes;

	EXPECT_STREQ("", after_repair());
	EXPECT_EQ(3, fixture.counters.repaired_bytes);
	EXPECT_EQ(writes + 3,
		  fixture.model.counters.ddram_writes + fixture.model.counters.cgram_writes);
}

static void slip_before_the_first_read(void)
{
	if (!(fixture.model.pins & LCD_MODEL_RW))
		return;
	lcd_model_upset_nibble(&fixture.model, false, 8);
	board.on_edge = NULL;
}

TEST(a_stray_pulse_before_the_first_read_costs_read_back_for_two_repairs)
{
	FIXTURE_START(&fixture, .read_back = true, .board.on_edge = slip_before_the_first_read);
	fixture_replace(&fixture, "Hello");
	fixture_update(&fixture);
	fixture_forget_faults(&fixture);
	EXPECT_STREQ("Hello|", fixture_shows(&fixture));
	EXPECT_TRUE(textlcd_panel_ignores_reads(&fixture.panel));

	fixture_repair(&fixture);
	EXPECT_STREQ("", after_repair());
	EXPECT_FALSE(textlcd_panel_ignores_reads(&fixture.panel));
	EXPECT_GT(fixture.model.counters.reads, 144);
}

TEST(a_panel_that_never_answers_is_asked_less_and_less_often)
{
	unsigned int repair;

	FIXTURE_START(&fixture, .read_back = true, .board.reads_low = 0xff);
	fixture_update(&fixture);
	for (repair = 0; repair < 200; repair++)
		fixture_repair(&fixture);
	EXPECT_STREQ("", fixture_mismatch(&fixture));

	/* At start-up, and at repairs 2, 4, 8, 16, 32, 64, 128 and 192 */
	EXPECT_EQ(9, fixture.model.counters.rw_rises);
}

static unsigned int edges_to_go;
static u8 lines_to_break;

static void break_lines_in_time(void)
{
	if (!--edges_to_go)
		board.reads_low = lines_to_break;
}

/* From the first edge of start-up, through the waits that it learns, and into the text. */
TEST(lines_that_start_to_read_low_at_any_time_garble_nothing)
{
	unsigned int edge, frame;

	for (edge = 1; edge < 1500; edge += 3) {
		FIXTURE_START(&fixture, .read_back = true, .board.on_edge = break_lines_in_time);
		edges_to_go = edge;
		lines_to_break = 0xff;
		for (frame = 0; frame < 3; frame++) {
			fixture_replace(&fixture,
					frame % 2 ? "0123456789abcdefghij" : "ż and more");
			ASSERT_STREQ("", fixture_mismatch(&fixture))
				TH_LOG("edge %u", edge);
		}
		ASSERT_TRUE(textlcd_panel_ignores_reads(&fixture.panel));
	}
}

TEST(a_busy_flag_alone_that_reads_low_shortens_no_wait)
{
	unsigned int frame;

	ASSERT_STREQ("", start_with_everything(&(struct fixture_setup){ .read_back = true }));
	board.reads_low = BIT(7);
	for (frame = 0; frame < 20; frame++) {
		fixture_replace(&fixture, frame % 2 ? "0123456789abcdefghij" : "ż and more");
		ASSERT_STREQ("", frame % 5 ? fixture_mismatch(&fixture) : after_repair());
	}
}

TEST_HARNESS_MAIN
