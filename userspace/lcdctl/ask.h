/* SPDX-License-Identifier: GPL-2.0 */
/* Questions to the user. An interrupt, or the end of the input, ends the program. */
#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include <setjmp.h>
#include <stdbool.h>

/* From now on, "back" jumps to @from. The same answers must then lead to the same questions. */
void ask_allow_back(jmp_buf from);

/* Refuses the last answer, so that "back" does not stop at it. */
void ask_again(const char *why);

const char *ask(const char *question, const char *usual);
bool ask_yes(const char *question, bool usual);
unsigned int ask_number(const char *question, const char *usual, unsigned int min,
			unsigned int max);

#endif
