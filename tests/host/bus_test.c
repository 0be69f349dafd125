// SPDX-License-Identifier: GPL-2.0
/*
 * The bus timing, on a clock on which GPIO calls take no time. delays_test.sh
 * sees to it that these tests miss each of the driver's waits.
 */

#include "fixture.h"
#include "harness.h"

static struct fixture fixture;

static const char *workout(void)
{
	fixture_work_out(&fixture);
	return fixture_shows(&fixture);
}

#define WORKOUT_PANEL "Hello \\x07|world"

FIXTURE(wiring) {
	struct fixture_setup setup;
};

FIXTURE_VARIANT(wiring) {
	struct fake_board board;
	u8 data_lines;
	bool read_back;
};

FIXTURE_VARIANT_ADD(wiring, four_lines) { .data_lines = 4 };
FIXTURE_VARIANT_ADD(wiring, eight_lines) { .data_lines = 8 };
FIXTURE_VARIANT_ADD(wiring, four_lines_read) { .data_lines = 4, .read_back = true };
FIXTURE_VARIANT_ADD(wiring, eight_lines_read) { .data_lines = 8, .read_back = true };
FIXTURE_VARIANT_ADD(wiring, pi_1_counter) { .board.tick_ns = 1000 };
FIXTURE_VARIANT_ADD(wiring, pi_3_counter) { .board.tick_ns = 52, .read_back = true };
FIXTURE_VARIANT_ADD(wiring, pi_5_posted_writes) { .board.posted = true, .read_back = true };
FIXTURE_VARIANT_ADD(wiring, fast_expander) { .board.call_ns = 21000 };
FIXTURE_VARIANT_ADD(wiring, slow_soc) { .board.call_ns = 1 };
FIXTURE_VARIANT_ADD(wiring, i2c_expander) { .board.call_ns = 200000, .read_back = true };

FIXTURE_VARIANT_ADD(wiring, only_e_on_the_soc) {
	.board = { .call_ns = 21000, .quick_pins = LCD_MODEL_E1, .posted = true }, .read_back = true
};

FIXTURE_SETUP(wiring)
{
	self->setup = (struct fixture_setup){
		.model.data_lines = variant->data_lines,
		.read_back = variant->read_back,
		.board = variant->board,
	};
	self->setup.board.spin_ns = 7;
}

FIXTURE_TEARDOWN(wiring)
{
}

TEST_F(wiring, keeps_each_sheet_at_the_slowest_oscillator)
{
	static const char *const pairs[][2] = {
		{ "hit,hd44780u", "worst" }, { "hit,hd44780u", "hd44780u" },
		{ "hit,hd44780u", "optrex-dmc" }, { "hit,hd44780u", "wh1602b" },
		{ "samsung,s6a0069", "s6a0069" }, { "rohm,rcm2044m", "rcm2044m" },
		{ "rohm,rcm2072r", "rcm2072r" }, { "winstar,ws0010", "ws0010" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pairs); i++) {
		self->setup.compatible = pairs[i][0];
		self->setup.sheet = pairs[i][1];
		fixture_start(&fixture, &self->setup);
		EXPECT_STREQ(WORKOUT_PANEL, workout())
			TH_LOG("sheet %s", pairs[i][1]);
	}
}

/* The model's minimum and the driver's, made so long that no other wait can cover for it. */
#define STRETCH(driver_field, ...)							\
	for (ns = 2500; ns < 1000000; ns *= 8) {					\
		struct textlcd_bus_timing timing = family;				\
											\
		timing.driver_field = ns;						\
		self->setup.timing = &timing;						\
		fixture_start(&fixture, &self->setup);					\
		stretch(ns, (u32 *[]){ __VA_ARGS__, NULL });				\
		EXPECT_STREQ(WORKOUT_PANEL, workout());					\
	}

static void stretch(u32 ns, u32 **minima)
{
	while (*minima)
		**minima++ = ns;
}

TEST_F(wiring, keeps_each_minimum_that_a_node_lengthens)
{
	const struct textlcd_bus_timing family = textlcd_hd44780u.timing;
	struct lcd_model_sheet *sheet = &fixture.model.sheet;
	u32 ns;

	STRETCH(enable_high, &sheet->e_high_ns);
	STRETCH(enable_cycle, &sheet->e_cycle_ns);
	STRETCH(address_setup, &sheet->address_setup_ns);
	STRETCH(data_setup, &sheet->data_setup_ns);
	STRETCH(hold, &sheet->address_hold_ns, &sheet->data_hold_ns);
	STRETCH(read_delay, &sheet->read_delay_ns);
}

TEST(times_scale_with_the_oscillator)
{
	u32 hz;

	for (hz = 10000; hz <= 1000000; hz *= 10) {
		FIXTURE_START(&fixture, .model.oscillator_hz = hz, .oscillator_hz = hz);
		EXPECT_STREQ(WORKOUT_PANEL, workout());
	}
}

TEST(a_panel_that_is_slower_than_stated_loses_writes)
{
	FIXTURE_START(&fixture, .model.oscillator_hz = 170000);
	workout();
	EXPECT_NE(0, fixture.model.faults.count[LCD_MODEL_FAULT_BUSY]);
}

TEST(the_pulse_is_no_longer_than_the_counter_needs)
{
	FIXTURE_START(&fixture, .board.tick_ns = 52);
	workout();
	EXPECT_LE(fixture.model.counters.shortest_pulse, 480 + 2 * 53);
}

TEST(an_expander_takes_two_transfers_a_pulse_and_one_for_each_change_of_rs)
{
	FIXTURE_START(&fixture, .board.call_ns = 200000);
	fixture_update(&fixture);
	board.sets = 0;
	fixture_replace(&fixture, "0123456789");
	EXPECT_STREQ("0123456789|", fixture_shows(&fixture));
	EXPECT_EQ(11 * 4 + 1, board.sets);
}

/* Only a fast bus polls, so the number of reads tells what the driver took it for. */
TEST(any_one_slow_line_makes_the_bus_slow)
{
	u32 slow;

	for (slow = BIT(4); slow <= LCD_MODEL_E2; slow *= 2) {
		FIXTURE_START(&fixture, .board = { .call_ns = 200000, .quick_pins = ~slow },
			      .read_back = true);
		fixture_replace(&fixture, "0123456789");
		EXPECT_STREQ("0123456789|", fixture_shows(&fixture));
		EXPECT_EQ(slow == LCD_MODEL_E2, fixture.model.counters.reads > 1)
			TH_LOG("pin %#x; E2 is not wired", slow);
	}
}

/* The last pulse of a command is cut short, and the next update comes at once. */
TEST(what_a_failure_left_unlatched_is_waited_out)
{
	unsigned int call;

	for (call = 1; call < 30; call++) {
		FIXTURE_START(&fixture);
		fixture_update(&fixture);
		fixture_append(&fixture, "xyz");
		board.failing_call = board.calls + call;
		ASSERT_EQ(-EREMOTEIO, fixture_update(&fixture));
		board.failing_call = 0;
		board.now += 100 * NSEC_PER_USEC;
		EXPECT_STREQ("xyz|", fixture_shows(&fixture));
	}
}

TEST_HARNESS_MAIN
