// SPDX-License-Identifier: GPL-2.0
/*
 * A process group would take the command away from the terminal, and nobody would be left
 * to end it after a SIGKILL. So the keeper adopts its orphans, and finds them in /proc.
 */
#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "keeper.h"

/* From SIGTERM to SIGKILL, and again until all have gone that may be signalled */
#define GRACE_SECONDS	2
#define KILL_ROUNDS	3

/* Returns 0 if @pid has gone. */
static pid_t parent_of(pid_t pid)
{
	char path[32], line[128] = "", *name_end;
	int fd, parent = 0;

	snprintf(path, sizeof(path), "/proc/%d/stat", pid);
	fd = open(path, O_RDONLY);
	name_end = read(fd, line, sizeof(line) - 1) > 0 ? strrchr(line, ')') : NULL;
	close(fd);
	return name_end && sscanf(name_end, ") %*c %d", &parent) == 1 ? parent : 0;
}

static void signal_descendants(int signal)
{
	DIR *proc = opendir("/proc");
	struct dirent *entry;

	while (proc && (entry = readdir(proc))) {
		pid_t pid = atoi(entry->d_name), ancestor = parent_of(pid);

		while (ancestor > 1 && ancestor != getpid())
			ancestor = parent_of(ancestor);
		if (ancestor == getpid())
			kill(pid, signal);
	}
	if (proc)
		closedir(proc);
}

/* Returns SIGCHLD, SIGALRM or SIGTERM. */
static int next_signal(void)
{
	sigset_t wanted;
	int signal;

	sigemptyset(&wanted);
	sigaddset(&wanted, SIGCHLD);
	sigaddset(&wanted, SIGALRM);
	sigaddset(&wanted, SIGTERM);
	sigwait(&wanted, &signal);
	return signal;
}

/* Returns false if the time for that runs out. */
static bool all_end_in_time(void)
{
	pid_t ended;

	alarm(GRACE_SECONDS);
	while ((ended = waitpid(-1, NULL, WNOHANG)) >= 0)
		if (!ended && next_signal() == SIGALRM)
			return false;
	return true;
}

static void end_descendants(void)
{
	signal_descendants(SIGTERM);
	for (unsigned int round = 0; round < KILL_ROUNDS && !all_end_in_time(); round++)
		signal_descendants(SIGKILL);
}

/* What a command leaves behind when it ends by itself is its own business. */
static int keep(pid_t command, unsigned int limit_ms)
{
	struct itimerval limit = { .it_value = { limit_ms / 1000, limit_ms % 1000 * 1000 } };
	int signal, status;
	pid_t ended;

	setitimer(ITIMER_REAL, &limit, NULL);
	while ((signal = next_signal()) == SIGCHLD)
		while ((ended = waitpid(-1, &status, WNOHANG)) > 0)
			if (ended == command)
				return exit_status(status);
	end_descendants();
	return signal == SIGALRM ? EXIT_TIMED_OUT : EXIT_SIGNAL + signal;
}

/* A byte on @failed says that the command could not be run. */
static int become_keeper(char *const *words, unsigned int limit_ms, pid_t lcdctl, int output,
			 int failed)
{
	sigset_t all, usual;
	pid_t command;

	sigfillset(&all);
	sigprocmask(SIG_SETMASK, &all, &usual);
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	prctl(PR_SET_PDEATHSIG, SIGTERM);
	if (getppid() != lcdctl)
		return EXIT_FAILURE;

	command = fork();
	if (command > 0) {
		close(output);
		close(failed);
		return keep(command, limit_ms);
	}
	if (!command) {
		prctl(PR_SET_PDEATHSIG, SIGTERM);
		sigprocmask(SIG_SETMASK, &usual, NULL);
		dup2(output, STDOUT_FILENO);
		execvp(words[0], words);
	}
	warn("cannot run %s", words[0]);
	return write(failed, "", 1) == 1 ? EXIT_CANNOT_RUN : EXIT_FAILURE;
}

pid_t keeper_start(char *const *words, unsigned int limit_ms, int private_fd, int *output)
{
	pid_t lcdctl = getpid(), keeper;
	int ends[2], failure[2];
	char byte;

	if (pipe2(ends, O_CLOEXEC) || pipe2(failure, O_CLOEXEC))
		die("cannot make a pipe: %s", strerror(errno));
	signal(SIGCHLD, SIG_DFL);
	keeper = fork();
	if (keeper < 0)
		die("cannot run %s: %s", words[0], strerror(errno));
	if (!keeper) {
		close(private_fd);
		close(ends[0]);
		_exit(become_keeper(words, limit_ms, lcdctl, ends[1], failure[1]));
	}

	close(ends[1]);
	close(failure[1]);
	*output = ends[0];
	if (read(failure[0], &byte, 1) == 1) {
		keeper_wait(keeper);
		close(ends[0]);
		keeper = -1;
	}
	close(failure[0]);
	return keeper;
}

int keeper_wait(pid_t keeper)
{
	int status;

	if (waitpid(keeper, &status, 0) != keeper)
		die("cannot wait for the command: %s", strerror(errno));
	return exit_status(status);
}
