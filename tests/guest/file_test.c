// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN as a file: write, read, seek, sync, poll and close. */

#include <poll.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "display.h"

/* So slow that the worker is asleep when a call returns, on any kernel. */
#define GLACIAL "hit,address-setup-ns=1000000; hit,enable-pulse-ns=1000000;" \
		"hit,hold-ns=1000000; hit,min-oscillator-hz=10000"

static const char *read_some(int fd, size_t size)
{
	static char text[1024];

	text[MUST(read(fd, text, size))] = '\0';
	return text;
}

static int poll_now(int fd)
{
	struct pollfd request = { fd, POLLPRI | POLLOUT };

	MUST(poll(&request, 1, 0));
	return request.revents;
}

TEST(after_probe_the_screen_is_blank_the_cursor_hidden_and_the_backlight_on)
{
	struct lcd_model_view view;

	START(.model.start = LCD_MODEL_IN_4_BIT);
	EXPECT_PANEL("|");
	view = fixture_view_now(&fixture);
	EXPECT_TRUE(view.display_on);
	EXPECT_EQ(0, view.cursors);
	EXPECT_TRUE(fixture.probe.backlight);
}

TEST(write_returns_before_the_panel_changes_and_showing_needs_no_sync)
{
	const char *wanted;
	u64 returned;

	START(.properties = GLACIAL);
	wanted = fixture_fill(&fixture, 0);
	returned = now_ns();
	sleep_ms(500);
	EXPECT_PANEL_NOW(wanted);
	EXPECT_GT(fixture_model(&fixture)->counters.last_ram_write, returned);
}

/* Going by the clock, since catching the model up would give the worker time. */
static bool shown_by(u64 time)
{
	sleep_ms(50);
	return fixture_model(&fixture)->counters.last_fall <= time;
}

TEST(fsync_o_sync_and_close_wait_for_the_last_edge)
{
	int fd;

	START();
	put(fixture.fd, "fsync");
	MUST(fsync(fixture.fd));
	EXPECT_TRUE(shown_by(now_ns()));

	fd = open_display(O_WRONLY | O_SYNC);
	put(fd, " sync");
	EXPECT_TRUE(shown_by(now_ns()));

	fd = open_display(O_WRONLY);
	put(fd, " close");
	close(fd);
	EXPECT_TRUE(shown_by(now_ns()));
	EXPECT_PANEL_NOW("fsync sync close|");
}

TEST(close_does_not_wait_with_o_nonblock)
{
	int fd;

	START(.properties = GLACIAL);
	fd = open_display(O_WRONLY | O_NONBLOCK | O_TRUNC);
	put(fd, "no waiting here");
	close(fd);
	EXPECT_FALSE(shown_by(now_ns()));
	sleep_ms(200);
	EXPECT_PANEL_NOW("no waiting here|");
}

TEST(close_waits_a_second_at_most)
{
	u64 start;
	int fd;

	fixture_plug_in(&fixture, &(struct fixture_setup){
					  .properties = GLACIAL,
					  .model = { .cols = 40, .rows = 4, .controllers = 2 } });
	fd = MUST(open("/dev/lcd0", O_WRONLY));
	dprintf(fd, "%0160d", 0);
	start = now_ns();
	close(fd);
	EXPECT_LT(now_ns() - start, 1050 * NSEC_PER_MSEC);
	EXPECT_FALSE(shown_by(now_ns()));
}

TEST(a_writer_can_be_killed_in_fsync)
{
	int status;
	pid_t child;

	START(.properties = GLACIAL);
	child = MUST(fork());
	if (!child) {
		fixture_fill(&fixture, 0);
		_exit(fsync(fixture.fd));
	}
	sleep_ms(20);
	status = end_process(child, SIGKILL);
	EXPECT_TRUE(WIFSIGNALED(status));
	EXPECT_FALSE(shown_by(now_ns()));
}

TEST(a_pending_byte_shows_at_once_and_o_sync_does_not_break_up_a_character)
{
	int fd;

	START();
	fd = open_display(O_WRONLY | O_SYNC);
	put(fd, "21\xc2");
	put(fd, "\xb0 \xdf");
	EXPECT_PANEL_NOW("21\\xdf \\xdf|");
	MUST(fsync(fd));
	put(fd, "\xb0");
	EXPECT_PANEL_NOW("21\\xdf \\xdf\\xb0|");
}

static void *flood(void *unused)
{
	unsigned int seed;
	char text[128];

	for (seed = 0;; seed++) {
		snprintf(text, sizeof(text), "\e[2;1H%016u", seed % 10 * 111111111);
		put(fixture.fd, text);
		usleep(200);
	}
	return NULL;
}

TEST(fsync_returns_though_others_keep_writing)
{
	pthread_t thread;
	int fd;

	START();
	pthread_create(&thread, NULL, flood, NULL);
	sleep_ms(5);
	fd = open_display(O_WRONLY);
	put(fd, "\e[Hmine");
	ASSERT_EQ(0, fsync(fd));
	pthread_cancel(thread);
	pthread_join(thread, NULL);
	EXPECT_EQ(0, strncmp("mine|", fixture_shows_now(&fixture), 5));
}

TEST(two_processes_each_move_and_then_write_their_own_row)
{
	unsigned int row, round;
	char wanted[32];

	START();
	for (row = 0; row < 2; row++) {
		if (MUST(fork()))
			continue;
		fixture.fd = open_display(O_RDWR);
		for (round = 1; round <= 1000; round++) {
			MUST(IOCTL(SET_CURSOR, cursor, 0, row));
			sched_yield();
			dprintf(fixture.fd, "row %u: %4u", row, round);
			snprintf(wanted, sizeof(wanted), "row %u: %4u\n", row, round);
			if (!strstr(read_some(fixture.fd, 99), wanted))
				_exit(1);
			lseek(fixture.fd, 0, SEEK_SET);
		}
		_exit(0);
	}
	for (row = 0; row < 2; row++) {
		int status;

		MUST(wait(&status));
		EXPECT_EQ(0, status);
	}
	EXPECT_PANEL("row 0: 1000|row 1: 1000");
}

TEST(a_write_of_4096_bytes_is_one_frame_even_in_pieces)
{
	static char filler[TEXTLCD_MAX_TEXT - 5];
	struct iovec pieces[] = { { filler, sizeof(filler) }, { "\r\e[Kx", 5 } };

	START();
	memset(filler, 'a', 15);
	memset(filler + 15, '\r', sizeof(filler) - 15);
	ASSERT_EQ(TEXTLCD_MAX_TEXT, writev(fixture.fd, pieces, 2));
	EXPECT_PANEL("x|");
	EXPECT_EQ(1, fixture_model(&fixture)->counters.ddram_writes);
}

static void do_nothing(int signal)
{
}

TEST(a_longer_write_can_be_interrupted_between_pieces)
{
	size_t size = 8 << 20;
	void *zeros = calloc(1, size);
	long written;

	START();
	signal(SIGUSR1, do_nothing);
	if (!MUST(fork())) {
		sleep_ms(5);
		_exit(kill(getppid(), SIGUSR1));
	}
	written = MUST(write(fixture.fd, zeros, size));
	wait(NULL);
	EXPECT_LT(written, size);
	EXPECT_EQ(0, written % TEXTLCD_MAX_TEXT);
}

TEST(a_buffer_that_faults_half_way_costs_only_its_own_piece)
{
	char *pages = mmap(NULL, 3 * 4096, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	char *hole = pages + 2 * 4096;

	START();
	memset(pages, '\r', 2 * 4096);
	memcpy(hole - 4096 - 100, "kept", 4);
	memcpy(hole - 4, "lost", 4);
	mprotect(hole, 4096, PROT_NONE);

	EXPECT_EQ(-EFAULT, RESULT(write(fixture.fd, hole - 4, 8)));
	EXPECT_EQ(-EFAULT, RESULT(ioctl(fixture.fd, TEXTLCD_SET_GLYPH, hole - 8)));
	EXPECT_EQ(-EFAULT, RESULT(ioctl(fixture.fd, TEXTLCD_GET_FRAME, hole - 1)));
	EXPECT_EQ(-EFAULT, IOCTL(WRITE_AT, field, .text = (uintptr_t)hole - 4, .length = 8));
	EXPECT_EQ(-EFAULT, RESULT(read(fixture.fd, hole, 8)));
	EXPECT_PANEL("|");

	memset(hole - 4, '\r', 4);
	EXPECT_EQ(4096, RESULT(write(fixture.fd, hole - 4096 - 100, 8192)));
	EXPECT_PANEL("kept|");
}

TEST(read_goes_through_a_snapshot_that_offset_zero_takes)
{
	START();
	put(fixture.fd, "ż\t\n two ");
	EXPECT_STREQ("ż\n", read_some(fixture.fd, 3));
	put(fixture.fd, "\fnew");
	EXPECT_STREQ(" two\n", read_some(fixture.fd, 99));
	EXPECT_STREQ("", read_some(fixture.fd, 99));
	MUST(lseek(fixture.fd, 0, SEEK_SET));
	EXPECT_STREQ("new\n\n", read_some(fixture.fd, 99));
}

TEST(seeks_never_fail_and_writes_never_move_the_offset)
{
	START();
	put(fixture.fd, "abc");
	EXPECT_EQ(0, lseek(fixture.fd, 0, SEEK_CUR));
	EXPECT_EQ(0, lseek(fixture.fd, -5, SEEK_CUR));
	EXPECT_EQ(2, lseek(fixture.fd, 2, SEEK_SET));
	EXPECT_STREQ("c\n\n", read_some(fixture.fd, 99));
	EXPECT_EQ(4, lseek(fixture.fd, -1, SEEK_END));
	EXPECT_LT(0, lseek(fixture.fd, INT64_MAX, SEEK_CUR));
	EXPECT_STREQ("", read_some(fixture.fd, 99));
	put(fixture.fd, "d");
	EXPECT_PANEL("abcd|");
}

TEST(seeking_to_the_start_makes_o_trunc_replace_again)
{
	int fd;

	START();
	fd = open_display(O_WRONLY | O_TRUNC);
	put(fd, "one\ntwo");
	MUST(lseek(fd, 0, SEEK_CUR));
	put(fd, "!");
	MUST(lseek(fd, 0, SEEK_SET));
	EXPECT_PANEL("one|two!");
	put(fd, "new");
	EXPECT_PANEL("new|");
}

TEST(poll_reports_a_frame_that_has_changed_since_it_was_last_read)
{
	int fd;

	START();
	fd = open_display(O_RDONLY);
	EXPECT_EQ(POLLOUT, poll_now(fd));
	put(fixture.fd, "a");
	EXPECT_EQ(POLLOUT | POLLPRI, poll_now(fd));
	read_some(fd, 99);
	put(fixture.fd, "\ra");
	EXPECT_EQ(POLLOUT, poll_now(fd));

	put(fixture.fd, "\e[LG01f;");
	EXPECT_EQ(POLLOUT | POLLPRI, poll_now(fd));
	MUST(ioctl(fd, TEXTLCD_GET_FRAME, &(struct textlcd_frame){}));
	EXPECT_EQ(POLLOUT, poll_now(fd));

	if (!MUST(fork())) {
		sleep_ms(10);
		put(fixture.fd, "b");
		_exit(0);
	}
	EXPECT_EQ(1, poll(&(struct pollfd){ fd, POLLPRI }, 1, 5000));
	wait(NULL);
}

TEST(after_unbind_all_but_lseek_and_close_fail_with_enodev)
{
	char byte;

	START();
	fixture_unbind(&fixture);
	EXPECT_EQ(-ENODEV, RESULT(write(fixture.fd, "a", 1)));
	EXPECT_EQ(-ENODEV, RESULT(read(fixture.fd, &byte, 1)));
	EXPECT_EQ(-ENODEV, RESULT(fsync(fixture.fd)));
	EXPECT_EQ(-ENODEV, IOCTL(GET_CURSOR, cursor));
	EXPECT_EQ(-ENODEV, RESULT(ioctl(fixture.fd, 0x1234)));
	EXPECT_TRUE(poll_now(fixture.fd) & POLLHUP);
	EXPECT_EQ(0, lseek(fixture.fd, 0, SEEK_SET));
	EXPECT_EQ(-ENOENT, RESULT(open(fixture.path, O_RDONLY)));

	/* The next display gets the number, and the old file stays dead. */
	ASSERT_EQ(0, fixture_bind(&fixture));
	put(open_display(O_WRONLY | O_SYNC), "back");
	EXPECT_PANEL_NOW("back|");
	EXPECT_EQ(-ENODEV, RESULT(write(fixture.fd, "a", 1)));
	EXPECT_EQ(0, close(fixture.fd));
}

TEST(unbind_wakes_those_who_wait)
{
	struct pollfd request = { .events = POLLPRI };
	int status;

	START(.properties = GLACIAL);
	fixture_fill(&fixture, 0);
	request.fd = open_display(O_RDONLY);
	if (!MUST(fork()))
		_exit(RESULT(fsync(fixture.fd)) != -ENODEV);
	if (!MUST(fork()))
		_exit(poll(&request, 1, -1) != 1 || !(request.revents & POLLHUP));
	sleep_ms(20);
	fixture_unbind(&fixture);
	MUST(wait(&status));
	EXPECT_EQ(0, status);
	MUST(wait(&status));
	EXPECT_EQ(0, status);
}

TEST(removing_the_overlay_shows_what_is_pending_and_leaves_the_lines_low)
{
	int fd;

	START();
	fd = open_display(O_WRONLY | O_TRUNC);
	put(fd, "last words");
	close(fixture.overlay);
	EXPECT_PANEL_NOW("last words|");
	EXPECT_EQ(LCD_MODEL_VDD, fixture_model(&fixture)->pins);
	EXPECT_EQ(-ENODEV, RESULT(write(fd, "a", 1)));
}

TEST_HARNESS_MAIN
