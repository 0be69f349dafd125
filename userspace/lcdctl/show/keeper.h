/* SPDX-License-Identifier: GPL-2.0 */
/* A process between lcdctl and a command, which ends all of that command if lcdctl dies. */
#ifndef LCDCTL_KEEPER_H
#define LCDCTL_KEEPER_H

#include <sys/types.h>

#include "../lcdctl.h"

/* As timeout(1) and a shell have them */
#define EXIT_TIMED_OUT	124
#define EXIT_CANNOT_RUN	127

/*
 * Runs @words, for at most @limit_ms unless that is 0. Gives the pipe of their output,
 * and returns the keeper, which exits as they do; or -1 if they cannot be run.
 * The keeper closes @private_fd.
 */
pid_t keeper_start(char *const *words, unsigned int limit_ms, int private_fd, int *output);

/* Returns the exit status. */
int keeper_wait(pid_t keeper);

#endif
