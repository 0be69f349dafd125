/* SPDX-License-Identifier: GPL-2.0 */
/* Something that is read again and again, and the values that it gives. */
#ifndef TEXTLCD_STATUS_SOURCE_H
#define TEXTLCD_STATUS_SOURCE_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#include "../common/clock.h"
#include "../common/program.h"

#define MOST_NUMBERS	4
#define TEXT_SIZE	512

enum state {
	STATE_PENDING,		/* it has not been read yet */
	STATE_MISSING,		/* there is no such thing, or it is empty */
	STATE_FAILED,
	STATE_STALE,
	STATE_GOOD,
};

enum unit {
	UNIT_TEXT,
	UNIT_USERS,
	UNIT_PERCENT,
	UNIT_BYTES,
	UNIT_LOAD,
	UNIT_DEGREES,
	UNIT_SECONDS
};

/* A user's value has its text, and in numbers[0] the number that this starts with, or NAN. */
struct reading {
	enum state state;
	double numbers[MOST_NUMBERS];
	char text[TEXT_SIZE];
};

struct source;

/* The nth field of a kind is its nth number, unless it is the text. */
struct field {
	const char *name;
	enum unit unit;
};

struct kind {
	const char *name;
	unsigned int every_ms;
	/* NULL for a command, whose argument is run by the shell */
	enum state (*read)(struct source *source, struct reading *reading);
	struct field fields[MOST_NUMBERS + 1];
	bool takes_argument;
	bool may_block;		/* so a child process reads it */
	bool is_stream;
};

/* A child process, and what it has printed */
struct job {
	pid_t pid;
	int fd;			/* -1 once it has been read to its end */
	long long began, rests_until;
	bool timed_out;
	bool skips;		/* the rest of a line that is too long */
	size_t length;
	char output[2048];
};

struct source {
	const struct kind *kind;
	char name[64];		/* a user's own, or "" */
	char argument[4096];
	unsigned int every_ms, timeout_ms;
	long long stale_ms;	/* -1 for the usual */
	double scale;
	bool is_used;

	struct reading reading;
	long long due, stale_at;
	unsigned int backoff_ms;
	double counters[3];	/* of the last time, for a rate */
	struct job job;

	void (*changed)(void *context, const struct source *source);
	void *context;
};

struct value {
	struct source *source;
	const struct field *field;
};

static inline double number_of(struct value value)
{
	return value.source->reading.numbers[value.field - value.source->kind->fields];
}

/* builtins.c. The list ends with one that has no name. */
extern const struct kind builtins[];
extern const struct kind command_kind, stream_kind, file_kind, time_kind;

/* sensors.c */
enum state read_disk(struct source *source, struct reading *reading);
enum state read_temperature(struct source *source, struct reading *reading);
enum state read_battery(struct source *source, struct reading *reading);
enum state read_file(struct source *source, struct reading *reading);

/* reading.c: the first line of @bytes that has any text, which can then do nothing but show. */
enum state reading_from_bytes(struct reading *reading, const char *bytes, size_t length);
bool read_small_file(char *text, size_t size, const char *format, ...)
	__attribute__((__format__(__printf__, 3, 4)));

/* source.c. The first returns when to call it again. */
long long source_advance(struct source *source, long long now);
int source_fd(const struct source *source, long long now);
void source_take_output(struct source *source, long long now);
void source_job_ended(struct source *source, int status, long long now);
void source_stop(struct source *source);

/* job.c */
bool job_start(struct source *source, long long now);
void job_kill(struct job *job);
pid_t job_reap(int *status);

#endif
