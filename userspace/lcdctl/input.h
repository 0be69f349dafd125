/* SPDX-License-Identifier: GPL-2.0 */
/* A command's text: its operands, else --file, else standard input. */
#ifndef LCDCTL_INPUT_H
#define LCDCTL_INPUT_H

#include "../common/plain.h"
#include "lcdctl.h"

#define INPUT_OPTIONS (BIT(OPT_FILE) | BIT(OPT_ENCODING))

struct input {
	struct plain text;
	const char *name;
};

void input_open(struct input *input, const struct args *args);
void input_from_fd(struct input *input, const struct args *args, int fd, const char *name);
char *input_read_all(struct input *input, const char *what);
void input_close(struct input *input);

#endif
