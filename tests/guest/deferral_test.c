// SPDX-License-Identifier: GPL-2.0
/* A clear defers the update, so that the panel goes from one full screen to the next. */

#include <sched.h>

#include "display.h"

static int start_with_old_text(int flags)
{
	START();
	put(fixture.fd, "old");
	MUST(fsync(fixture.fd));
	return open_display(O_WRONLY | flags);
}

TEST(a_fresh_screen_is_deferred_for_150_ms)
{
	int fd = start_with_old_text(O_TRUNC);

	put(fd, "one\n");
	sleep_ms(130);
	EXPECT_PANEL_NOW("old|");
	put(fd, "two\n");
	sleep_ms(35);
	EXPECT_PANEL_NOW("one|two");
}

TEST(any_other_clear_is_deferred_until_its_file_is_quiet_for_20_ms)
{
	static const char *const clears[] = { "\f", "\e[2J", "\e[H\e[J", "\ec", NULL };
	int fd = start_with_old_text(0);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(clears); i++) {
		put(fixture.fd, "\fold");
		MUST(fsync(fixture.fd));
		if (clears[i])
			put(fd, clears[i]);
		else
			MUST(ioctl(fd, TEXTLCD_CLEAR));
		sleep_ms(12);
		put(fd, "new");
		sleep_ms(12);
		EXPECT_PANEL_NOW("old|");
		put(fixture.fd, "\e[2;1Hnot mine");
		sleep_ms(16);
		EXPECT_PANEL_NOW("new|not mine");
	}
}

TEST(a_loop_of_clears_keeps_no_finished_frame_back)
{
	int fd = start_with_old_text(0);
	u64 start = now_ns();

	while (now_ns() - start < 35 * NSEC_PER_MSEC) {
		put(fd, "\fnew");
		sleep_ms(10);
	}
	EXPECT_PANEL_NOW("new|");
}

TEST(anyones_fsync_ends_a_deferral)
{
	u64 start;

	put(start_with_old_text(O_TRUNC), "new");
	start = now_ns();
	EXPECT_PANEL("new|");
	EXPECT_LT(now_ns() - start, 100 * NSEC_PER_MSEC);
}

TEST(only_the_last_close_of_the_clearing_file_ends_a_deferral)
{
	int fd = start_with_old_text(O_TRUNC | O_NONBLOCK);

	put(fd, "new");
	close(dup(fd));
	close(open_display(O_WRONLY));
	sleep_ms(30);
	EXPECT_PANEL_NOW("old|");
	close(fd);
	sleep_ms(30);
	EXPECT_PANEL_NOW("new|");
}

TEST(a_close_waits_for_its_text_behind_another_files_clear)
{
	int clearing = start_with_old_text(O_TRUNC), fd = open_display(O_WRONLY);

	put(clearing, "new");
	put(fd, "\e[2;1Hmine");
	close(fd);
	EXPECT_PANEL_NOW("new|mine");
}

TEST(a_deferral_that_ended_with_nothing_to_show_does_not_spoil_the_next)
{
	int fd = start_with_old_text(O_TRUNC);

	/* The worker gets no turn between the two. */
	MUST(sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));
	put(fixture.fd, "\fold");
	MUST(fsync(fixture.fd));
	put(fd, "new");
	sleep_ms(100);
	EXPECT_PANEL_NOW("old|");
}

TEST(clearing_and_rewriting_changes_only_the_cell_that_differs)
{
	struct lcd_model_counters before;

	START();
	put(fixture.fd, "\fT=21.4");
	MUST(fsync(fixture.fd));
	before = fixture_model(&fixture)->counters;
	put(fixture.fd, "\f");
	sleep_ms(5);
	put(fixture.fd, "T=21.5");
	sleep_ms(50);
	EXPECT_PANEL_NOW("T=21.5|");
	EXPECT_EQ(before.ddram_writes + 1, fixture_model(&fixture)->counters.ddram_writes);
	EXPECT_EQ(before.clears, fixture_model(&fixture)->counters.clears);
}

TEST_HARNESS_MAIN
