// SPDX-License-Identifier: GPL-2.0
/* Questions, which are asked again until the answer makes sense. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "ask.h"
#include "strutil.h"

#define MOST_ANSWERS 256

/* To go back is to start again, unseen, with the same answers but for the last. */
static struct {
	const char *question, *answer;
} history[MOST_ANSWERS];
static unsigned int answered, to_replay;
static void *start;
static int real_output = -1;

void ask_allow_back(jmp_buf from)
{
	start = from;
}

static void end_replay(void)
{
	to_replay = 0;
	if (real_output < 0)
		return;
	fflush(stdout);
	dup2(real_output, STDOUT_FILENO);
	close(real_output);
	real_output = -1;
}

static __noreturn void go_back(void)
{
	int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);

	fflush(stdout);
	real_output = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
	dup2(nowhere, STDOUT_FILENO);
	close(nowhere);
	to_replay = answered - 1;
	answered = 0;
	if (!to_replay)
		end_replay();
	longjmp(start, 1);
}

/* A question may not come again, such as whether to switch a bus on. */
static const char *replayed_answer(const char *question)
{
	for (unsigned int i = answered; i < to_replay; i++) {
		if (strcmp(history[i].question, question))
			continue;
		memmove(history + answered, history + i, (to_replay - i) * sizeof(*history));
		to_replay -= i - answered;
		return history[answered++].answer;
	}
	end_replay();
	return NULL;
}

static const char *record(const char *question, const char *answer)
{
	if (answered < MOST_ANSWERS) {
		history[answered].question = question;
		history[answered++].answer = answer;
	}
	return answer;
}

void ask_again(const char *why)
{
	puts(why);
	answered -= answered > 0;
}

/* An empty answer gives @usual, unless that is NULL. */
const char *ask(const char *question, const char *usual)
{
	const char *answer = replayed_answer(question);
	char line[128];

	if (answer) {
		if (answered == to_replay)
			end_replay();
		return answer;
	}
	for (;;) {
		printf("%s%s ", question, usual && *usual ? text_of(" [%s]", usual) : "");
		if (!read_line(line, sizeof(line))) {
			putchar('\n');
			die("stopped; nothing was saved");
		}

		answer = trimmed(line);
		if (!start || strcasecmp(answer, "back")) {
			if (*answer || usual)
				return record(question, *answer ? answer : usual);
		} else if (answered) {
			go_back();
		}
	}
}

bool ask_yes(const char *question, bool usual)
{
	for (;;) {
		const char *answer = ask(text_of("%s (y/n)", question), usual ? "y" : "n");

		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
		ask_again("Please type y or n.");
	}
}

unsigned int ask_number(const char *question, const char *usual, unsigned int min, unsigned int max)
{
	for (;;) {
		const char *answer = ask(question, usual);
		unsigned long number = strtoul(answer, NULL, 10);

		if (!answer[strspn(answer, "0123456789")] && number >= min && number <= max)
			return number;
		ask_again(text_of("Please type a number from %u to %u.", min, max));
	}
}
