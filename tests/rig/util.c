// SPDX-License-Identifier: GPL-2.0

#include <sys/klog.h>
#include <syslog.h>
#include <time.h>

#include "util.h"

#define KLOG_READ_AND_CLEAR 4

long must(long result, const char *call, const char *file, int line)
{
	if (result < 0)
		errx(1, "%s:%d: %s: %s", file, line, call, strerror(-result));
	return result;
}

u64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (u64)now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * NSEC_PER_MSEC };

	while (nanosleep(&time, &time))
		;
}

/* The file stays open, since opening it would cost more than some of what it measures. */
u64 busy_ns(void)
{
	static int fd = -1;
	u64 us;

	if (fd < 0)
		fd = MUST(open(RIG_DEBUGFS "busy_us", O_RDONLY));
	MUST(read(fd, &us, sizeof(us)));
	return us * NSEC_PER_USEC;
}

static int open_or_die(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

const char *read_text(const char *path)
{
	static __thread char text[16384];
	int fd = open_or_die(path, O_RDONLY);
	size_t length = 0, got;

	while ((got = MUST(read(fd, text + length, sizeof(text) - 1 - length))))
		length += got;
	close(fd);
	text[length - (length && text[length - 1] == '\n')] = '\0';
	return text;
}

long long read_number(const char *path)
{
	return strtoll(read_text(path), NULL, 10);
}

int write_text(const char *path, const char *text)
{
	int fd = open_or_die(path, O_WRONLY | O_TRUNC);
	long result = RESULT(write(fd, text, strlen(text)));

	close(fd);
	return min(result, 0);
}

void write_number(const char *path, long long number)
{
	char text[32];

	snprintf(text, sizeof(text), "%lld", number);
	must(write_text(path, text), path, __FILE__, __LINE__);
}

/* Newer kernels put the state on a line of its own, as "enabled, DUTY/PERIOD ns". */
int pwm_high_ns(const char *consumer)
{
	const char *line = strstr(read_text("/sys/kernel/debug/pwm"), consumer);
	const char *duty = strstr(line, "duty: ") ?: strchr(line, ',');

	if (!memmem(line, duty - line, " enabled", strlen(" enabled")))
		return -1;
	return atoi(strchr(duty, ' '));
}

void put(int fd, const char *text)
{
	if (MUST(write(fd, text, strlen(text))) != strlen(text))
		errx(1, "short write of '%s'", text);
}

void run(const char *command)
{
	if (system(command))
		errx(1, "'%s' failed", command);
}

void suspend_devices(void)
{
	MUST(write_text("/sys/module/suspend/parameters/pm_test_delay", "0"));
	MUST(write_text("/sys/power/pm_test", "devices"));
	MUST(write_text("/sys/power/state", "freeze"));
}

const char *take_log(void)
{
	static char raw[65536], kept[sizeof(raw)];
	char *line, *next = raw, *out = kept;

	raw[MUST(klogctl(KLOG_READ_AND_CLEAR, raw, sizeof(raw) - 1))] = '\0';
	*out = '\0';
	while ((line = strsep(&next, "\n")) && *line)
		if (atoi(line + 1) <= LOG_WARNING)
			out += sprintf(out, "%s\n", strstr(line, "] ") + 2);

	/* A report from one of the kernel's checkers is never what a test provoked. */
	if (strcasestr(kept, "call trace") || strstr(kept, "stack backtrace"))
		errx(1, "the kernel logged:\n%s", kept);
	return kept;
}

unsigned int count_lines(const char *text)
{
	unsigned int lines = 0;

	while (*text)
		lines += *text++ == '\n';
	return lines;
}
