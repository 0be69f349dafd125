// SPDX-License-Identifier: GPL-2.0
/* Questions, which are asked again until the answer makes sense. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ask.h"
#include "strutil.h"

/* An empty answer gives @usual, unless that is NULL. */
const char *ask(const char *question, const char *usual)
{
	for (;;) {
		char line[128], *answer;

		printf("%s%s ", question, usual && *usual ? text_of(" [%s]", usual) : "");
		if (!read_line(line, sizeof(line))) {
			putchar('\n');
			die("stopped; nothing was saved");
		}

		answer = trimmed(line);
		if (*answer)
			return answer;
		if (usual)
			return usual;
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
		puts("Please type y or n.");
	}
}

unsigned int ask_number(const char *question, const char *usual, unsigned int min, unsigned int max)
{
	for (;;) {
		const char *answer = ask(question, usual);
		unsigned long number = strtoul(answer, NULL, 10);

		if (!answer[strspn(answer, "0123456789")] && number >= min && number <= max)
			return number;
		printf("Please type a number from %u to %u.\n", min, max);
	}
}
