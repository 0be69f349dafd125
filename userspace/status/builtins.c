// SPDX-License-Identifier: GPL-2.0
/* The values that need no [value] section. Those that are read here never block. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/sysinfo.h>
#include <sys/utsname.h>
#include <time.h>

#include "address.h"
#include "source.h"

static enum state give_text(struct reading *reading, const char *text)
{
	return reading_from_bytes(reading, text, strlen(text));
}

static enum state read_host(struct source *source, struct reading *reading)
{
	struct utsname names;

	return uname(&names) ? STATE_FAILED : give_text(reading, names.nodename);
}

static enum state read_kernel(struct source *source, struct reading *reading)
{
	struct utsname names;

	return uname(&names) ? STATE_FAILED : give_text(reading, names.release);
}

static enum state give_address(const char *interface, int family, struct reading *reading)
{
	struct address found;

	return find_address(interface, family, &found) ? give_text(reading, found.text) :
							 STATE_MISSING;
}

static enum state read_address(struct source *source, struct reading *reading)
{
	return give_address(source->argument, 0, reading);
}

static enum state read_address6(struct source *source, struct reading *reading)
{
	return give_address(source->argument, AF_INET6, reading);
}

/* The format is the user's own. time() would lag behind the second that has just begun. */
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
static enum state give_time(const char *format, struct reading *reading)
{
	char text[TEXT_SIZE];
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return reading_from_bytes(reading, text,
				  strftime(text, sizeof(text), format, localtime(&now.tv_sec)));
}

static enum state read_time(struct source *source, struct reading *reading)
{
	return give_time(*source->argument ? source->argument : "%H:%M", reading);
}

static enum state read_date(struct source *source, struct reading *reading)
{
	return give_time("%a %d %b", reading);
}

static enum state read_uptime(struct source *source, struct reading *reading)
{
	reading->numbers[0] = now_ms() / 1000;
	return STATE_GOOD;
}

static enum state read_load(struct source *source, struct reading *reading)
{
	struct sysinfo system;

	if (sysinfo(&system))
		return STATE_FAILED;
	for (unsigned int i = 0; i < ARRAY_SIZE(system.loads); i++)
		reading->numbers[i] = (double)system.loads[i] / (1 << SI_LOAD_SHIFT);
	return STATE_GOOD;
}

/* Returns whether there are last ones to compare with. Counters that go back have started anew. */
static bool count_on(struct source *source, const double *counters, double *growth)
{
	bool known = source->counters[0] && counters[0] > source->counters[0];

	for (unsigned int i = 0; i < ARRAY_SIZE(source->counters); i++) {
		growth[i] = counters[i] - source->counters[i];
		source->counters[i] = counters[i];
		known &= growth[i] >= 0;
	}
	return known;
}

/* Time that is spent waiting for a disk counts as idle. */
static enum state read_cpu(struct source *source, struct reading *reading)
{
	static char text[16384];
	double ticks[8], counters[3] = { }, growth[3];
	char name[32], *next;

	snprintf(name, sizeof(name), "cpu%.8s ", source->argument);
	if (!read_small_file(text, sizeof(text), "/proc/stat"))
		return STATE_FAILED;
	next = strstr(text, name);
	if (!next)
		return STATE_MISSING;

	next += strlen(name);
	for (unsigned int i = 0; i < ARRAY_SIZE(ticks); i++) {
		ticks[i] = strtod(next, &next);
		counters[0] += ticks[i];
	}
	counters[1] = counters[0] - ticks[3] - ticks[4];
	if (!count_on(source, counters, growth))
		return STATE_PENDING;
	reading->numbers[0] = growth[1] < growth[0] ? 100 * growth[1] / growth[0] : 100;
	return STATE_GOOD;
}

static enum state give_share(struct reading *reading, const char *total_name, const char *free_name)
{
	const char *total_line, *free_line;
	double total, unused;
	char text[2048];

	if (!read_small_file(text, sizeof(text), "/proc/meminfo"))
		return STATE_FAILED;
	total_line = strstr(text, total_name);
	free_line = strstr(text, free_name);
	if (!total_line || !free_line)
		return STATE_FAILED;
	total = 1024 * atof(total_line + strlen(total_name));
	unused = 1024 * atof(free_line + strlen(free_name));
	if (!total)
		return STATE_MISSING;

	memcpy(reading->numbers,
	       (double []){ 100 * (total - unused) / total, total - unused, unused, total },
	       sizeof(reading->numbers));
	return STATE_GOOD;
}

static enum state read_memory(struct source *source, struct reading *reading)
{
	return give_share(reading, "MemTotal:", "MemAvailable:");
}

static enum state read_swap(struct source *source, struct reading *reading)
{
	return give_share(reading, "SwapTotal:", "SwapFree:");
}

/* With no name, it is the interface that has the address. The text says whose the counters are. */
static enum state read_net(struct source *source, struct reading *reading)
{
	static const char *const files[] = { "rx_bytes", "tx_bytes" };
	double counters[3] = { now_ms() / 1000.0 }, growth[3];
	const char *interface = source->argument;
	struct address found;
	char text[32];

	if (!*interface && !find_address("", 0, &found))
		return STATE_MISSING;
	if (!*interface)
		interface = found.interface;
	for (unsigned int i = 0; i < ARRAY_SIZE(files); i++) {
		if (!read_small_file(text, sizeof(text), "/sys/class/net/%s/statistics/%s",
				     interface, files[i]))
			return STATE_MISSING;
		counters[1 + i] = atof(text);
	}

	give_text(reading, interface);
	if (!count_on(source, counters, growth) || strcmp(reading->text, source->reading.text))
		return STATE_PENDING;
	reading->numbers[0] = growth[1] / growth[0];
	reading->numbers[1] = growth[2] / growth[0];
	return STATE_GOOD;
}

#define PERCENT	{ "percent", UNIT_PERCENT }
#define SHARE	{ PERCENT, { "used", UNIT_BYTES }, { "free", UNIT_BYTES }, { "total", UNIT_BYTES } }

const struct kind builtins[] = {
	{ "host", 10000, read_host, { { "" } } },
	{ "kernel", 3600000, read_kernel, { { "" } } },
	{ "address", 4000, read_address, { { "" } }, .takes_argument = true },
	{ "address6", 4000, read_address6, { { "" } }, .takes_argument = true },
	{ "time", 0, read_time, { { "" } } },
	{ "date", 0, read_date, { { "" } } },
	{ "uptime", 10000, read_uptime, { { "", UNIT_SECONDS } } },
	{ "cpu", 2000, read_cpu, { PERCENT }, .takes_argument = true },
	{ "load", 5000, read_load,
	  { { "1", UNIT_LOAD }, { "5", UNIT_LOAD }, { "15", UNIT_LOAD } } },
	{ "memory", 2000, read_memory, SHARE },
	{ "swap", 4000, read_swap, SHARE },
	{ "net",
	  2000,
	  read_net,
	  { { "down", UNIT_BYTES }, { "up", UNIT_BYTES } },
	  .takes_argument = true },
	{ "disk", 10000, read_disk, SHARE, .takes_argument = true, .may_block = true },
	{ "temperature",
	  4000,
	  read_temperature,
	  { { "c", UNIT_DEGREES }, { "f", UNIT_DEGREES } },
	  .takes_argument = true,
	  .may_block = true },
	{ "battery",
	  10000,
	  read_battery,
	  { PERCENT, { "state" } },
	  .takes_argument = true,
	  .may_block = true },
	{}
};

const struct kind command_kind = { "command", 10000, NULL, { { "", UNIT_USERS } } };
const struct kind stream_kind = { "stream", 0, NULL, { { "", UNIT_USERS } }, .is_stream = true };
const struct kind time_kind = { "time", 0, read_time, { { "", UNIT_USERS } } };
const struct kind file_kind = {
	"file", 2000, read_file, { { "", UNIT_USERS } }, .may_block = true
};
