// SPDX-License-Identifier: GPL-2.0
/*
 * A user who takes all that there is to take, with no privilege.
 *
 * Boot with: --smp
 */

#include <sys/klog.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "display.h"
#include "noise.h"

#define CGROUP		"/tmp/cgroup/greedy/"
#define NOBODY		65534
#define FILES		10000
#define FLOOD_BYTES	(100 * 1000 * 1000)
#define KLOG_READ_ALL	3
#define IOCTLS		(_IOC_NR(TEXTLCD_GET_STACK_ENTRY) + 1)

FIXTURE(greed) {
};

FIXTURE_SETUP(greed)
{
	if (!mkdir("/tmp/cgroup", 0755))
		run("mount -t cgroup2 none /tmp/cgroup");
	MUST(write_text("/tmp/cgroup/cgroup.subtree_control", "+memory"));
	MUST(mkdir(CGROUP, 0755));
	START(.model = { .cols = 20, .rows = 4 }, .properties = "compatible=hit,hd44780");
	MUST(chmod(fixture.path, 0666));
	MUST(chmod("/dev/lcd", 0666));
}

FIXTURE_TEARDOWN(greed)
{
	MUST(rmdir(CGROUP));
}

/* Returns 0 in a child that has no privilege, and whose memory is counted. */
static pid_t fork_user(void)
{
	pid_t child = MUST(fork());

	if (child)
		return child;
	write_number(CGROUP "cgroup.procs", 0);
	MUST(setrlimit(RLIMIT_NOFILE, &(struct rlimit){ 2 * FILES, 2 * FILES }));
	MUST(setuid(NOBODY));
	return 0;
}

static int exit_status(pid_t child)
{
	int status;

	MUST(waitpid(child, &status, 0));
	return status;
}

static long long charged(void)
{
	return atoll(strstr(read_text(CGROUP "memory.stat"), "\nslab ") + strlen("\nslab "));
}

static long long charge_for_files(const char *path)
{
	pid_t child = fork_user();
	long long bytes;
	unsigned int i;

	if (!child) {
		for (i = 0; i < FILES; i++)
			put(MUST(open(path, O_RDWR)), "\e[");
		raise(SIGSTOP);
		_exit(0);
	}
	MUST(waitpid(child, NULL, WUNTRACED));
	sleep_ms(2500);
	bytes = charged();

	put(fixture.fd, "\fothers go on");
	if (strcmp(fixture_shows(&fixture), "others go on|||"))
		errx(1, "the panel shows %s", fixture_shows(&fixture));
	kill(child, SIGCONT);
	exit_status(child);
	return bytes / FILES;
}

/* Against /dev/null, which costs only what any open file does. KASAN pads both. */
TEST_F_TIMEOUT(greed, ten_thousand_open_files_are_charged_to_their_owner, 600)
{
	long long any_file = charge_for_files("/dev/null");
	long long ours = charge_for_files(fixture.path) - any_file;

	EXPECT_GT(ours, 600);
	EXPECT_LT(ours, 4096);
}

/* Returns how many windows it got. */
static int take_all_windows(void)
{
	char *text = memset(malloc(TEXTLCD_MAX_SCROLL_TEXT), 'x', TEXTLCD_MAX_SCROLL_TEXT);
	struct textlcd_scroll scroll = {
		.field = { .text = (uintptr_t)text, .length = TEXTLCD_MAX_SCROLL_TEXT / 16 },
		.step_ms = TEXTLCD_MAX_STEP_MS,
	};
	int count, fd;

	for (count = 0;; count++) {
		fd = open_display(O_WRONLY | O_NONBLOCK);
		if (RESULT(ioctl(fd, TEXTLCD_SET_WINDOW, &(struct textlcd_window){})) == -ENOSPC)
			return count;
		if (RESULT(ioctl(fd, TEXTLCD_SCROLL_AT, &scroll)) != (count < 16 ? 0 : -ENOSPC))
			return 0;
	}
}

TEST_F_TIMEOUT(greed, windows_and_scrolling_text_are_limited_and_charged_to_their_owner, 600)
{
	pid_t child = fork_user();
	long long bytes;

	if (!child) {
		int count = take_all_windows();

		raise(SIGSTOP);
		_exit(count != TEXTLCD_MAX_WINDOWS);
	}
	MUST(waitpid(child, NULL, WUNTRACED));
	sleep_ms(2500);
	bytes = atoll(strstr(read_text(CGROUP "memory.stat"), "\nkernel ") + strlen("\nkernel "));
	EXPECT_GT(bytes, 4 * TEXTLCD_MAX_SCROLL_TEXT);
	EXPECT_LT(bytes, 16 * TEXTLCD_MAX_SCROLL_TEXT);

	put(fixture.fd, "\fbase");
	kill(child, SIGCONT);
	EXPECT_EQ(0, exit_status(child));
	EXPECT_PANEL("base|||");
}

TEST_F_TIMEOUT(greed, a_write_of_100_mb_takes_no_memory_and_stalls_nobody, 900)
{
	char *flood = memset(malloc(FLOOD_BYTES), 'x', FLOOD_BYTES);
	unsigned int served = 0;
	long long most = 0;
	char wanted[32];
	int status;
	pid_t child;

	/* One line on the last row, so that the first is left to the other user. */
	put(fixture.fd, "\e[4;1H");
	child = fork_user();
	if (!child)
		_exit(write(open_display(O_WRONLY), flood, FLOOD_BYTES) != FLOOD_BYTES);

	while (!MUST(waitpid(child, &status, WNOHANG))) {
		int length = snprintf(wanted, sizeof(wanted), "served %u|", ++served);

		MUST(IOCTL(WRITE_AT, field, .text = (uintptr_t)wanted, .length = length - 1));
		ASSERT_EQ(0, strncmp(wanted, fixture_shows(&fixture), strlen(wanted)));
		most = max(most, charged());
		sleep_ms(50);
	}
	EXPECT_EQ(0, status);
	EXPECT_GT(served, 10);
	EXPECT_LT(most, 256 * 1024);
}

/* Returns a bit for each number that the driver knew. */
static u64 misbehave(unsigned int seed)
{
	static const unsigned int sizes[] = { 0, 4, 8, 16, 24, 32, 40, 96, 160, 320 };
	int fd = open_display(O_RDWR | O_NONBLOCK), other = open("/dev/lcd", O_WRONLY | O_NONBLOCK);
	u8 bytes[NOISE_SIZE] = {};
	size_t size = noise_anything(&seed, bytes);
	unsigned int direction, number;
	u64 known = 0;

	MUST(write(fd, bytes, size));
	MUST(write(other, bytes, size));
	put(fd, "\n\e[LI");
	for (number = 0; number <= IOCTLS; number++) {
		for (direction = 0; direction < 4; direction++) {
			unsigned int request = _IOC(direction, TEXTLCD_IOCTL_MAGIC, number,
						    sizes[seed % ARRAY_SIZE(sizes)]);

			if (RESULT(ioctl(fd, request, seed % 2 ? bytes : NULL)) != -ENOTTY)
				known |= 1ULL << number;
		}
	}
	close(open("/dev/lcd", O_RDONLY));
	close(other);
	close(fd);
	return known;
}

TEST_F_TIMEOUT(greed, nothing_that_a_user_does_reaches_the_log, 600)
{
	unsigned int seed;
	char log[1024] = "";
	pid_t child;

	take_log();
	child = fork_user();
	if (!child) {
		u64 known = 0;

		for (seed = 0; seed < 500; seed++)
			known |= misbehave(seed);
		_exit(known != (1ULL << IOCTLS) - 1);
	}
	EXPECT_EQ(0, exit_status(child));
	MUST(fsync(fixture.fd));
	MUST(klogctl(KLOG_READ_ALL, log, sizeof(log) - 1));
	EXPECT_EQ(!!strstr(log, "hrtimer: interrupt took"), count_lines(log))
		TH_LOG("%s", log);
}

/* A byte that the driver left alone, or took from its stack, would differ between the two. */
TEST_F(greed, every_byte_of_every_answer_is_set)
{
	static const unsigned int numbers[] = {
		TEXTLCD_GET_INFO, TEXTLCD_GET_GEOMETRY, TEXTLCD_GET_CURSOR, TEXTLCD_GET_GLYPH,
		TEXTLCD_GET_MODE, TEXTLCD_GET_SHIFT, TEXTLCD_GET_BRIGHTNESS, TEXTLCD_GET_FRAME,
		TEXTLCD_GET_WINDOW, TEXTLCD_GET_IDLE, TEXTLCD_GET_KEYS, TEXTLCD_GET_STACK_ENTRY,
	};
	u8 answers[2][sizeof(struct textlcd_frame)];
	unsigned int i, pass;

	for (i = 0; i < ARRAY_SIZE(numbers); i++) {
		for (pass = 0; pass < 2; pass++) {
			memset(answers[pass], 0x55 << pass, sizeof(answers[pass]));
			ioctl(fixture.fd, TEXTLCD_SET_GLYPH, answers[pass]);
			if (numbers[i] == TEXTLCD_GET_GLYPH)
				memset(answers[pass], 0, offsetof(struct textlcd_glyph, rows));
			if (numbers[i] == TEXTLCD_GET_STACK_ENTRY)
				memset(answers[pass], 0, sizeof(u32));
			MUST(ioctl(fixture.fd, numbers[i], answers[pass]));
		}
		EXPECT_EQ(0, memcmp(answers[0], answers[1], _IOC_SIZE(numbers[i])))
			TH_LOG("ioctl %#x", numbers[i]);
	}
}

TEST_HARNESS_MAIN
