// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>

#include "daemon.h"
#include "program.h"

#define LONGEST_PERIOD 3600

static int last_error;

unsigned int parse_period(const char *option, const char *text)
{
	char *end;
	double seconds = strtod(text, &end);

	if (*end || !(seconds >= 0.1 && seconds <= LONGEST_PERIOD))
		errx(EXIT_USAGE, "%s cannot be '%s'; use 0.1 to %d seconds", option, text,
		     LONGEST_PERIOD);
	return seconds * 1000 + 0.5;
}

int signal_file(const int *signals)
{
	sigset_t set;
	int fd;

	sigemptyset(&set);
	for (; *signals; signals++)
		sigaddset(&set, *signals);
	fd = signalfd(-1, &set, SFD_CLOEXEC);
	if (fd < 0 || sigprocmask(SIG_BLOCK, &set, NULL))
		err(EXIT_FAILURE, "cannot catch signals");
	return fd;
}

struct textlcd *open_without_waiting(const char *name)
{
	struct textlcd *lcd = textlcd_open(name, 0);

	if (lcd)
		fcntl(textlcd_fd(lcd), F_SETFL, O_NONBLOCK);
	return lcd;
}

void report_absent(const char *device)
{
	int error = errno == ENOENT ? ENODEV : errno;
	const char *cause = strerror(error);

	if (error == last_error)
		return;
	last_error = error;
	if (error == ENOTTY)
		cause = "it is not a display, or its driver is too old; reboot after an upgrade";
	warnx("waiting for %s: %s", device && *device ? device : "a display", cause);
}

void report_present(const struct textlcd *lcd)
{
	if (last_error)
		warnx("now using %s", textlcd_path(lcd));
	last_error = 0;
}
