/* SPDX-License-Identifier: GPL-2.0 */
/* Questions to the user. An interrupt, or the end of the input, ends the program. */
#ifndef LCDCTL_ASK_H
#define LCDCTL_ASK_H

#include <stdbool.h>

const char *ask(const char *question, const char *usual);
bool ask_yes(const char *question, bool usual);
unsigned int ask_number(const char *question, const char *usual, unsigned int min,
			unsigned int max);

#endif
