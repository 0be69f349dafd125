/* SPDX-License-Identifier: GPL-2.0 */
/* What all the programs use. */
#ifndef TEXTLCD_PROGRAM_H
#define TEXTLCD_PROGRAM_H

#include <sys/wait.h>

/* Code that is compiled as the kernel's has its own. */
#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array) (sizeof(array) / sizeof((array)[0]))
#endif

#define EXIT_USAGE	2
#define EXIT_SIGNAL	128

/* What a shell would make of the @status from waitpid() */
static inline int exit_status(int status)
{
	return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_SIGNAL + WTERMSIG(status);
}

#endif
