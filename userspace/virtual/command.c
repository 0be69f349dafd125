// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../common/program.h"
#include "command.h"
#include "terminal.h"

#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

/* What a pipe holds. A child that the command has left may go on writing for ever. */
#define LAST_READS	16

static void leave_terminal(int output)
{
	setsid();
	if (isatty(STDIN_FILENO))
		dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
	dup2(output, STDOUT_FILENO);
	if (isatty(STDERR_FILENO))
		dup2(output, STDERR_FILENO);

	/* Python would hold back what it prints into a pipe. */
	setenv("PYTHONUNBUFFERED", "1", false);
}

/* @mask is the signal mask that it gets. */
void command_start(struct command *command, char **words, bool apart, const sigset_t *mask)
{
	int ends[2] = { -1, -1 }, error;

	if (apart && (pipe2(ends, O_CLOEXEC) || fcntl(ends[0], F_SETFL, O_NONBLOCK)))
		err(EXIT_FAILURE, "cannot make a pipe");
	*command = (struct command){ .pid = fork(), .apart = apart, .output = ends[0] };
	if (command->pid < 0)
		err(EXIT_FAILURE, "cannot run %s", words[0]);
	if (command->pid) {
		if (apart)
			close(ends[1]);
		return;
	}

	if (apart)
		leave_terminal(ends[1]);
	sigprocmask(SIG_SETMASK, mask, NULL);
	execvp(words[0], words);
	error = errno;
	warn("cannot run %s", words[0]);
	_exit(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}

static void print_first(struct command *command, size_t length)
{
	if (!length)
		return;
	terminal_print(command->line, length);
	command->length -= length;
	memmove(command->line, command->line + length, command->length);
}

/* Prints the lines that are whole. Returns whether there may be more to read. */
bool command_relay_output(struct command *command)
{
	ssize_t size = read(command->output, command->line + command->length,
			    sizeof(command->line) - command->length);
	const char *last;

	if (!size) {
		close(command->output);
		command->output = -1;
	}
	if (size <= 0)
		return false;

	command->length += size;
	last = memrchr(command->line, '\n', command->length);
	if (last)
		print_first(command, last + 1 - command->line);
	else if (command->length == sizeof(command->line))
		print_first(command, command->length);
	return true;
}

/* A command that does not end when it is told to is killed the second time. */
void command_signal(struct command *command, int signal)
{
	if (signal == SIGINT || signal == SIGTERM || signal == SIGHUP) {
		if (command->was_told_to_end && signal != SIGHUP)
			signal = SIGKILL;
		command->was_told_to_end = true;
	}

	/* Until it has made its session, it has no group of its own. */
	if (!command->apart || kill(-command->pid, signal))
		kill(command->pid, signal);
}

/* What it leaves in its session is hung up on, as when a terminal closes. */
bool command_has_ended(struct command *command, int *status)
{
	int how;

	if (!command->pid || waitpid(command->pid, &how, WNOHANG) != command->pid)
		return false;
	*status = exit_status(how);
	if (!command->apart)
		return true;

	kill(-command->pid, SIGHUP);
	for (unsigned int i = 0; i < LAST_READS && command_relay_output(command); i++)
		;
	print_first(command, command->length);
	return true;
}
