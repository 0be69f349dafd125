/* SPDX-License-Identifier: GPL-2.0 */
/* The program that the display was started for. */
#ifndef VIRTUAL_COMMAND_H
#define VIRTUAL_COMMAND_H

#include <signal.h>

struct command {
	pid_t pid;		/* 0 if there is none */
	bool apart;		/* from the terminal, in a session of its own */
	bool was_told_to_end;
	int output;		/* what it would have printed on the terminal, or -1 */
	size_t length;		/* of the unfinished line */
	char line[4096];
};

void command_start(struct command *command, char **words, bool apart, const sigset_t *mask);
bool command_relay_output(struct command *command);
void command_signal(struct command *command, int signal);
bool command_has_ended(struct command *command, int *status);

#endif
