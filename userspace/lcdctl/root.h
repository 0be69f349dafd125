/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The files of the system that is examined or set up. Paths are formats, and start
 * at its root. Strings that are returned last until the program ends.
 */
#ifndef LCDCTL_ROOT_H
#define LCDCTL_ROOT_H

#include <sys/types.h>

#include "strutil.h"

#define DEVICE_TREE "/sys/firmware/devicetree/base"

void root_set(const char *directory);

/* The path by which this program reaches the file. */
char *root_path(const char *format, ...) __printf(1, 2);

bool root_has(const char *format, ...) __printf(1, 2);

/* The content with a NUL after it, or NULL. */
char *root_read(size_t *size, const char *format, ...) __printf(2, 3);

/* The first line, or "". */
char *root_line(const char *format, ...) __printf(1, 2);

/* The last part of where a link leads, or NULL. */
char *root_link(const char *format, ...) __printf(1, 2);

/* Where the path leads, through all its links; or "". */
char *root_real_path(const char *format, ...) __printf(1, 2);

/* The paths that match a pattern, in order, and then NULL. */
char **root_glob(const char *format, ...) __printf(1, 2);

/* Only these two change anything. The first returns 0 or an errno. */
int root_write(const char *path, const char *value);

/* Makes the directory if need be, and holds its lock until the program ends. */
void root_lock(const char *directory, mode_t mode);

/* The first line of a file that matches an extended regular expression, or NULL. */
char *root_grep(const char *path, const char *expression);

/* Where a Raspberry Pi's firmware reads config.txt, or NULL. */
const char *root_boot_directory(void);
bool root_is_raspberry_pi(void);

#endif
