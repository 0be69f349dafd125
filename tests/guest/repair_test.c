// SPDX-License-Identifier: GPL-2.0
/* Repair as the worker schedules it. tests/host/repair_test.c tries many more upsets. */

#include "display.h"

#define INTERVAL_MS	10000
#define REPAIR_MS	60

static struct lcd_model_view start_with_everything(void)
{
	START(.model = { .cols = 20, .rows = 4 });
	put(fixture.fd, "\e[LG01f111f111f111f11;Hello \uf000ż\n\n\nend\e[LR");
	return fixture_view(&fixture);
}

static bool same(struct lcd_model_view one, struct lcd_model_view other)
{
	return !memcmp(&one, &other, sizeof(one));
}

static void shift_by_two(struct lcd_model *model)
{
	lcd_model_upset_instruction(model, 0x18);
	lcd_model_upset_instruction(model, 0x18);
}

static void show_cursor(struct lcd_model *model)
{
	lcd_model_upset_instruction(model, 0x0f);
}

FIXTURE(upset) {
	struct lcd_model_view healthy;
};

FIXTURE_VARIANT(upset) {
	void (*happen)(struct lcd_model *model);
};

FIXTURE_VARIANT_ADD(upset, damaged_cgram) { lcd_model_upset_cgram };
FIXTURE_VARIANT_ADD(upset, damaged_ddram) { lcd_model_upset_ddram };
FIXTURE_VARIANT_ADD(upset, power_cycle) { lcd_model_upset_power };
FIXTURE_VARIANT_ADD(upset, stray_shift) { shift_by_two };
FIXTURE_VARIANT_ADD(upset, stray_cursor) { show_cursor };

FIXTURE_SETUP(upset)
{
	self->healthy = start_with_everything();
}

FIXTURE_TEARDOWN(upset)
{
}

TEST_F(upset, is_gone_within_the_default_interval_with_no_write)
{
	variant->happen(fixture_model(&fixture));
	ASSERT_FALSE(same(self->healthy, fixture_view_now(&fixture)));
	sleep_ms(INTERVAL_MS);
	EXPECT_TRUE(same(self->healthy, fixture_view_now(&fixture)));
	EXPECT_EQ(0, fixture_model(&fixture)->faults.total);
	EXPECT_EQ(1, counter("repairs"));
}

TEST(a_stray_pulse_of_any_value_between_two_words_is_gone_within_an_interval)
{
	unsigned int nibble;

	START();
	write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 500);
	sleep_ms(200);
	for (nibble = 0; nibble < 16; nibble++) {
		put(fixture.fd, "\fHello");
		MUST(fsync(fixture.fd));
		lcd_model_upset_nibble(fixture_model(&fixture), true, nibble);
		put(fixture.fd, " world");
		MUST(fsync(fixture.fd));
		fixture_forget_faults(&fixture);
		EXPECT_STRNE("Hello world|", fixture_shows_now(&fixture));

		sleep_ms(490);
		EXPECT_PANEL_NOW("Hello world|");
	}
}

TEST(a_healthy_panel_sees_no_clear_no_blanking_and_no_change_of_function)
{
	struct lcd_model_view healthy = start_with_everything();
	struct lcd_model_counters before = fixture_model(&fixture)->counters, after;

	sleep_ms(2 * INTERVAL_MS);
	after = fixture_model(&fixture)->counters;
	EXPECT_EQ(before.ddram_writes + 2 * 80, after.ddram_writes);
	EXPECT_EQ(before.cgram_writes + 2 * 64, after.cgram_writes);
	EXPECT_EQ(before.clears, after.clears);
	EXPECT_EQ(before.display_offs, after.display_offs);
	EXPECT_EQ(before.function_changes, after.function_changes);
	EXPECT_EQ(0, after.rw_rises);
	EXPECT_EQ(0, fixture_model(&fixture)->faults.total);
	EXPECT_TRUE(same(healthy, fixture_view_now(&fixture)));
}

/* Instructions, not time: the guest's clock counts them, and so repeats exactly. */
TEST(an_idle_display_costs_under_a_twentieth_of_a_percent_of_a_cpu)
{
	double percent;
	s64 busy;

	if (has_checkers())
		SKIP(return, "this kernel's checkers would be counted too");
	start_with_everything();
	busy = busy_ns();
	sleep_ms(2 * INTERVAL_MS);
	busy = busy_ns() - busy;
	if (busy <= 0)
		SKIP(return, "this kernel's count of idle time is too coarse");
	percent = 100.0 * busy / NSEC_PER_MSEC / (2 * INTERVAL_MS);

	EXPECT_EQ(2, counter("repairs"));
	EXPECT_TRUE(percent < 0.05);
	print_figure("an idle 20x4 costs %.3f%% of a CPU", percent);
}

TEST(an_interval_of_zero_is_off)
{
	unsigned int pulses;

	start_with_everything();
	write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 0);
	pulses = fixture_model(&fixture)->counters.pulses;
	sleep_ms(2 * INTERVAL_MS);
	EXPECT_EQ(pulses, fixture_model(&fixture)->counters.pulses);
}

TEST(a_flood_of_text_cannot_starve_a_repair)
{
	struct lcd_model_view healthy = start_with_everything();
	unsigned int seed = 0;
	u64 end;

	write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 200);
	lcd_model_upset_cgram(fixture_model(&fixture));
	for (end = now_ns() + 700 * NSEC_PER_MSEC; now_ns() < end; sleep_ms(2))
		fixture_fill(&fixture, seed++);
	EXPECT_EQ(0, memcmp(healthy.glyphs, fixture_view_now(&fixture).glyphs,
			    sizeof(healthy.glyphs)));
}

struct order {
	unsigned int writes_at_start;
	unsigned int writes_until_text;
};

static void count_until_text(const struct probe *probe, void *data)
{
	const struct lcd_model_counters *counters = &probe->model.counters;
	struct order *order = data;

	if (probe->model.state[0].ddram[0x67] != '!')
		order->writes_until_text = counters->ddram_writes + counters->cgram_writes -
					   order->writes_at_start;
}

/* The last cell of all, which the repair would only come to after 143 others. */
TEST(new_text_does_not_wait_for_the_repair)
{
	struct order order = { 64 };

	START(.model = { .cols = 20, .rows = 4 });
	write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 1);
	sleep_ms(2);
	put(fixture.fd, "\e[4;20H!");
	write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 0);
	sleep_ms(REPAIR_MS);
	probe_catch_up(&fixture.probe, count_until_text, &order);
	EXPECT_EQ(1, counter("repairs"));
	EXPECT_LE(order.writes_until_text, 8);
}

TEST_HARNESS_MAIN
