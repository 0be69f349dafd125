// SPDX-License-Identifier: GPL-2.0
/* When each source is read, and what becomes of a child that is slow, floods or dies. */
#include <err.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "source.h"

/* So a flood costs little, and slows only the one that floods. */
#define REST_MS			20

/* A rate needs two readings, and the first should not take long. */
#define SECOND_LOOK_MS		500

#define FIRST_BACKOFF_MS	1000
#define LONGEST_BACKOFF_MS	60000

/* A sensor that has died says nothing. A title may rightly stand for days. */
#define USUAL_STALE_MS		3600000

/* What a pipe holds */
#define LAST_READS		32

static long long stale_time(const struct source *source, const struct reading *reading,
			    long long now)
{
	if (!source->kind->is_stream || reading->state != STATE_GOOD || !source->stale_ms)
		return NEVER;
	if (source->stale_ms > 0)
		return now + source->stale_ms;
	return reading->text[strspn(reading->text, "0123456789+-.,")] ? NEVER :
									now + USUAL_STALE_MS;
}

static void accept_reading(struct source *source, struct reading *reading, long long now)
{
	source->stale_at = stale_time(source, reading, now);
	if (source->scale && reading->state == STATE_GOOD) {
		reading->numbers[0] *= source->scale;
		snprintf(reading->text, sizeof(reading->text), "%.10g", reading->numbers[0]);
		if (!isfinite(reading->numbers[0]))
			reading->state = STATE_FAILED;
	}
	source->reading = *reading;
	source->changed(source->context, source);
}

static void accept_bytes(struct source *source, const char *bytes, size_t length, long long now)
{
	struct reading reading = { };

	reading.state = reading_from_bytes(&reading, bytes, length);
	accept_reading(source, &reading, now);
}

static void fail(struct source *source, const char *why, long long now)
{
	if (source->reading.state != STATE_FAILED)
		warnx("the value %s %s", *source->name ? source->name : source->kind->name, why);
	accept_reading(source, &(struct reading){ STATE_FAILED }, now);
}

/* Those that have no period follow the wall clock, and are read whenever the program wakes. */
static void begin_reading(struct source *source, long long now)
{
	struct reading reading = { };

	source->due = source->kind->is_stream ? now + FIRST_BACKOFF_MS : now + source->every_ms;
	if (!source->kind->read || source->kind->may_block) {
		if (!job_start(source, now))
			fail(source, "cannot be started", now);
		return;
	}
	reading.state = source->kind->read(source, &reading);
	if (reading.state == STATE_PENDING)
		source->due = now + SECOND_LOOK_MS;
	accept_reading(source, &reading, now);
}

static long long earlier(long long one, long long other)
{
	return one < other ? one : other;
}

/* A child that cannot even be killed, as on a disk that hangs, is waited for. No other starts. */
static long long advance_job(struct source *source, long long now)
{
	struct job *job = &source->job;
	long long end = source->kind->is_stream ? NEVER : job->began + source->timeout_ms;

	if (job->timed_out)
		return NEVER;
	if (now < end)
		return job->rests_until > now ? earlier(job->rests_until, end) : end;
	job_kill(job);
	job->timed_out = true;
	fail(source, "took longer than its timeout", now);
	return NEVER;
}

long long source_advance(struct source *source, long long now)
{
	if (source->reading.state == STATE_GOOD && now >= source->stale_at)
		accept_reading(source, &(struct reading){ STATE_STALE }, now);
	if (!source->job.pid && now >= source->due)
		begin_reading(source, now);
	if (source->job.pid)
		return advance_job(source, now);
	return source->due > now ? source->due : NEVER;
}

/* What to poll, or -1. */
int source_fd(const struct source *source, long long now)
{
	return source->job.pid && now >= source->job.rests_until ? source->job.fd : -1;
}

/* A line that fills the buffer counts as it is, and its rest is skipped. */
static void take_lines(struct source *source, long long now)
{
	struct job *job = &source->job;
	char *start = job->output, *end = start + job->length;

	for (char *newline; (newline = memchr(start, '\n', end - start)); start = newline + 1) {
		if (!job->skips)
			accept_bytes(source, start, newline - start, now);
		job->skips = false;
	}
	if (end - start == sizeof(job->output)) {
		if (!job->skips)
			accept_bytes(source, start, end - start, now);
		job->skips = true;
		start = end;
	}
	job->length = end - start;
	memmove(job->output, start, job->length);
}

/* Returns whether there may be more. Of a command's output, only the start is kept. */
static bool read_output(struct source *source, long long now)
{
	struct job *job = &source->job;
	size_t room = sizeof(job->output) - job->length;
	static char unwanted[65536];
	ssize_t size;

	size = room ? read(job->fd, job->output + job->length, room) :
		      read(job->fd, unwanted, sizeof(unwanted));
	if (!size) {
		close(job->fd);
		job->fd = -1;
	}
	if (size <= 0)
		return false;
	if (room)
		job->length += size;
	if (source->kind->is_stream)
		take_lines(source, now);
	return true;
}

void source_take_output(struct source *source, long long now)
{
	if (read_output(source, now))
		source->job.rests_until = now + REST_MS;
}

static void stream_ended(struct source *source, long long now)
{
	if (!source->backoff_ms || now - source->job.began > LONGEST_BACKOFF_MS)
		source->backoff_ms = FIRST_BACKOFF_MS;
	else
		source->backoff_ms = earlier(2 * source->backoff_ms, LONGEST_BACKOFF_MS);
	source->due = now + source->backoff_ms;
	fail(source, "has ended, and will be started again", now);
}

void source_job_ended(struct source *source, int status, long long now)
{
	struct job *job = &source->job;
	struct reading reading;
	char why[64];

	for (unsigned int i = 0; i < LAST_READS && job->fd >= 0 && read_output(source, now); i++)
		;
	if (job->fd >= 0)
		close(job->fd);
	job->pid = 0;

	if (source->kind->is_stream) {
		stream_ended(source, now);
	} else if (status || job->timed_out) {
		snprintf(why, sizeof(why), "failed, with %s %d",
			 WIFEXITED(status) ? "status" : "signal",
			 WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status));
		fail(source, why, now);
	} else if (!source->kind->read) {
		accept_bytes(source, job->output, job->length, now);
	} else {
		memcpy(&reading, job->output, sizeof(reading));
		if (reading.state == STATE_FAILED)
			fail(source, "cannot be read", now);
		else
			accept_reading(source, &reading, now);
	}
}

void source_stop(struct source *source)
{
	if (source->job.pid)
		job_kill(&source->job);
}
