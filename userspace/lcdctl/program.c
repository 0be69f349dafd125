// SPDX-License-Identifier: GPL-2.0
/* Runs one of the system's own tools, such as modprobe. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "strutil.h"

/* Returns whether it succeeded. Root's path does not always have the sbin directories. */
bool run_program(const char *const *words)
{
	sigset_t none;
	pid_t child;
	int status;

	fflush(stdout);
	child = fork();
	if (child)
		return child > 0 && waitpid(child, &status, 0) == child && !status;

	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	setenv("PATH", text_of("%s:/usr/sbin:/sbin", getenv("PATH") ?: "/usr/bin:/bin"), 1);
	execvp(words[0], (char *const *)words);
	_exit(EXIT_FAILURE);
}
