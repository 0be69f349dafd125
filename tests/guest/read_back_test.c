// SPDX-License-Identifier: GPL-2.0
/* hit,read-back, on textlcd-sim: gpio-mockup cannot answer a read cycle. */

#include "display.h"

#define ANSWER "/sys/module/textlcd_sim/parameters/answer"

static struct lcd_model state(void)
{
	int fd = MUST(open(SIM_DEBUGFS "state", O_RDONLY));
	struct lcd_model model;

	MUST(read(fd, &model, sizeof(model)));
	close(fd);
	return model;
}

static void load(const char *parameters)
{
	char command[256];

	snprintf(command, sizeof(command),
		 "insmod /modules/textlcd-sim.ko geometry=20x4 read_back=1 %s", parameters);
	run(command);
	snprintf(fixture.path, sizeof(fixture.path), "/dev/lcd0");
	fixture.fd = open_display(O_RDWR | O_CLOEXEC);
	fixture.probe.model.config = state().config;
	MUST(fsync(fixture.fd));
}

static void unload(void)
{
	close(fixture.fd);
	run("rmmod textlcd_sim");
}

static const char *view(void)
{
	static struct lcd_model model;

	MUST(fsync(fixture.fd));
	model = state();
	return model.faults.total ? model.faults.first : read_text(SIM_DEBUGFS "glass");
}

static void run_one_repair(void)
{
	write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 1000);
	sleep_ms(1500);
	write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 0);
}

FIXTURE(sim) {
};

FIXTURE_SETUP(sim)
{
}

FIXTURE_TEARDOWN(sim)
{
	unload();
}

#define EXPECT_FULL_SCREEN(seed) do {			\
	const char *_wanted = fixture_fill(&fixture, seed);	\
							\
	EXPECT_STREQ(_wanted, view());			\
} while (0)

TEST_F(sim, every_kind_of_panel_is_polled_with_no_minimum_broken)
{
	static const char *const kinds[] = {
		"bus_width=8", "geometry=40x4", "controller=samsung,s6a0069",
		"controller=rohm,rcm2044m", "controller=rohm,rcm2072r", "controller=winstar,ws0010",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(kinds); i++) {
		if (i)
			unload();
		load(kinds[i]);
		EXPECT_FULL_SCREEN(i);
		EXPECT_GT(state().counters.reads, 80);
		EXPECT_FALSE(state().pins & LCD_MODEL_RW);
	}
}

/*
 * Timed waits could not go below 82 of 1.05 ms. The panel is slow enough that the first poll
 * finds it busy, even under KASAN.
 */
TEST_F(sim, the_busy_flag_outruns_a_cautious_oscillator)
{
	u64 start;

	load("oscillator_hz=50000 min_oscillator_hz=10000");
	EXPECT_FULL_SCREEN(0);
	sleep_ms(50);
	start = now_ns();
	EXPECT_FULL_SCREEN(1);
	EXPECT_LT(state().counters.last_ram_write - start, 82 * 1050 * NSEC_PER_USEC);
}

TEST_F(sim, repair_compares_first_and_counts_what_was_wrong)
{
	struct lcd_model_counters before;
	char wanted[LCD_MODEL_TEXT_SIZE];

	load("");
	snprintf(wanted, sizeof(wanted), "%s", fixture_fill(&fixture, 0));
	EXPECT_STREQ(wanted, view());
	before = state().counters;
	run_one_repair();
	EXPECT_EQ(1, counter("repairs"));
	EXPECT_EQ(0, counter("repaired_bytes"));
	EXPECT_EQ(before.last_ram_write, state().counters.last_ram_write);

	MUST(write_text(SIM_DEBUGFS "upset", "ddram"));
	run_one_repair();
	EXPECT_STREQ(wanted, view());
	EXPECT_EQ(80, counter("repaired_bytes"));
}

TEST_F(sim, a_slipped_nibble_is_healed_and_polling_goes_on)
{
	unsigned int reads;

	load("");
	MUST(write_text(SIM_DEBUGFS "upset", "nibble 5"));
	put(fixture.fd, "garbled at first");
	run_one_repair();
	MUST(write_text(SIM_DEBUGFS "upset", "forget"));
	EXPECT_STREQ("garbled at first|||", view());
	reads = state().counters.reads;
	EXPECT_FULL_SCREEN(0);
	EXPECT_GT(state().counters.reads, reads + 70);
	take_log();
}

TEST_F(sim, a_panel_that_never_answers_gets_one_log_line_and_timed_waits)
{
	static const char *const answers[] = { "answer=busy", "answer=never" };
	unsigned int i, rises;

	for (i = 0; i < ARRAY_SIZE(answers); i++) {
		if (i)
			unload();
		load(answers[i]);
		rises = state().counters.rw_rises;
		run_one_repair();
		EXPECT_FULL_SCREEN(i);
		EXPECT_EQ(rises, state().counters.rw_rises);
		EXPECT_EQ(1, count_lines(take_log()));
	}
}

TEST_F(sim, a_panel_that_stays_busy_later_is_polled_again_once_it_answers)
{
	unsigned int reads;

	load("");
	MUST(write_text(ANSWER, "busy"));
	EXPECT_FULL_SCREEN(0);
	EXPECT_LT(state().counters.reads, 200);
	run_one_repair();
	EXPECT_FULL_SCREEN(1);
	EXPECT_TRUE(strstr(take_log(), "does not answer"));

	MUST(write_text(ANSWER, "yes"));
	run_one_repair();
	reads = state().counters.reads;
	EXPECT_FULL_SCREEN(2);
	EXPECT_GT(state().counters.reads, reads + 70);
	EXPECT_STREQ("", take_log());
}

TEST_F(sim, a_panel_that_did_not_answer_at_first_is_asked_again_at_later_repairs)
{
	unsigned int reads;

	load("answer=busy");
	MUST(write_text(ANSWER, "yes"));
	run_one_repair();
	run_one_repair();
	reads = state().counters.reads;
	EXPECT_FULL_SCREEN(0);
	EXPECT_GT(state().counters.reads, reads + 70);
	EXPECT_EQ(1, count_lines(take_log()));
}

TEST_F(sim, lines_that_start_to_read_low_are_noticed_with_no_wrong_screen)
{
	unsigned int seed;

	load("");
	EXPECT_FULL_SCREEN(0);
	MUST(write_text(ANSWER, "never"));
	for (seed = 1; seed < 5; seed++)
		EXPECT_FULL_SCREEN(seed);
	EXPECT_TRUE(strstr(take_log(), "does not answer"));
}

TEST_HARNESS_MAIN
