// SPDX-License-Identifier: GPL-2.0
/* Runs one of the system's own tools, such as modprobe. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "strutil.h"

/* Root's path does not always have the sbin directories. */
static bool run_into(const char *const *words, int output)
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
	dup2(output, STDOUT_FILENO);
	execvp(words[0], (char *const *)words);
	_exit(EXIT_FAILURE);
}

/* Returns whether it succeeded. */
bool run_program(const char *const *words)
{
	return run_into(words, STDOUT_FILENO);
}

/* The first line that it prints, or NULL if it fails or prints none. */
const char *program_line(const char *const *words)
{
	int output = memfd_create("output", MFD_CLOEXEC);
	char line[256] = "";
	bool printed = run_into(words, output) && pread(output, line, sizeof(line) - 1, 0) > 0;

	close(output);
	return printed ? text_of("%.*s", (int)strcspn(line, "\n"), line) : NULL;
}
