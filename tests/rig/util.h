/* SPDX-License-Identifier: GPL-2.0 */
/* Small things that programs in the guest share. Each ends the program if it fails. */
#ifndef RIG_UTIL_H
#define RIG_UTIL_H

#include <err.h>
#include <fcntl.h>
#include <unistd.h>

#define RIG_DEBUGFS "/sys/kernel/debug/rig/"

/* A call's result, or minus its errno. */
#define RESULT(call) ({ long _result = (call); _result < 0 ? -errno : _result; })

#define MUST(call) must(RESULT(call), #call, __FILE__, __LINE__)
long must(long result, const char *call, const char *file, int line);

u64 now_ns(void);
void sleep_ms(unsigned int ms);

/* The CPU time of the whole machine. */
u64 busy_ns(void);

/* The result lasts until the next call, and has lost its last newline. */
const char *read_text(const char *path);
long long read_number(const char *path);

/* Returns 0, or minus the errno with which the write was refused. */
int write_text(const char *path, const char *text);
void write_number(const char *path, long long number);

/* From the PWM core's own report on "(consumer"; -1 if that PWM is off. */
int pwm_high_ns(const char *consumer);

void put(int fd, const char *text);
void run(const char *command);

/* Takes the devices down and up again, with no wait for a wake-up in between. */
void suspend_devices(void);

/* The warnings and errors since the last call, a line each, which no longer fail the guest. */
const char *take_log(void);
unsigned int count_lines(const char *text);

#endif
