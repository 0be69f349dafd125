// SPDX-License-Identifier: GPL-2.0
/* Child processes. Each has a group of its own, which ends with it. */
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "source.h"

#define EXIT_CANNOT_RUN 127

/* A child that hangs must not keep the windows open. */
static void close_other_files(void)
{
	if (syscall(SYS_close_range, STDERR_FILENO + 1, ~0U, 0))
		for (int fd = STDERR_FILENO + 1; fd < 1024; fd++)
			close(fd);
}

static int run(struct source *source, int output)
{
	struct reading reading = { };
	sigset_t none;

	setpgid(0, 0);
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	dup2(output, STDOUT_FILENO);
	dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
	close_other_files();
	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);

	if (!source->kind->read) {
		execl("/bin/sh", "sh", "-c", source->argument, NULL);
		return EXIT_CANNOT_RUN;
	}
	reading.state = source->kind->read(source, &reading);
	return write(STDOUT_FILENO, &reading, sizeof(reading)) != sizeof(reading);
}

bool job_start(struct source *source, long long now)
{
	int ends[2];
	pid_t pid;

	if (pipe2(ends, O_CLOEXEC))
		return false;
	pid = fork();
	if (!pid)
		_exit(run(source, ends[1]));
	close(ends[1]);
	if (pid < 0) {
		close(ends[0]);
		return false;
	}

	/* Here too, so that the group is there whichever of the two runs first. */
	setpgid(pid, pid);
	fcntl(ends[0], F_SETFL, O_NONBLOCK);
	source->job = (struct job){ .pid = pid, .fd = ends[0], .began = now };
	return true;
}

void job_kill(struct job *job)
{
	kill(-job->pid, SIGKILL);
	kill(job->pid, SIGKILL);
	if (job->fd >= 0)
		close(job->fd);
	job->fd = -1;
}

/* Returns a child that has ended, or 0. Its group is killed before its number is set free. */
pid_t job_reap(int *status)
{
	siginfo_t child = { };

	if (waitid(P_ALL, 0, &child, WEXITED | WNOHANG | WNOWAIT) || !child.si_pid)
		return 0;
	kill(-child.si_pid, SIGKILL);
	return waitpid(child.si_pid, status, 0);
}
