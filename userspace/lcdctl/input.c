// SPDX-License-Identifier: GPL-2.0
/* Opens a command's text, so that all three kinds are read in the same way. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "input.h"

#define MAX_CHARACTERS (TEXTLCD_MAX_SCROLL_TEXT / UTF8_MAX)

/* A file in memory that holds the operands, with spaces between them. */
static int open_operands(const struct args *args)
{
	int fd = memfd_create("arguments", MFD_CLOEXEC);

	if (fd < 0)
		return -1;
	for (unsigned int i = 0; i < args->count; i++)
		if (dprintf(fd, "%s%s", i ? " " : "", args->operands[i]) < 0)
			return -1;
	return lseek(fd, 0, SEEK_SET) ? -1 : fd;
}

static void check_error(const struct input *input, int error)
{
	if (error)
		die("cannot read %s: %s", input->name, strerror(error));
}

void input_from_fd(struct input *input, const struct args *args, int fd, const char *name)
{
	static const char *const encodings[] = {
		[ENCODING_AUTO] = "auto",
		[ENCODING_UTF8] = "utf-8",
		[ENCODING_UTF16LE] = "utf-16le",
		[ENCODING_UTF16BE] = "utf-16be",
		[ENCODING_WINDOWS_1252] = "windows-1252",
		NULL
	};
	struct decoder *decoder = &input->text.decoder;

	*input = (struct input){ .name = name };
	decoder->encoding = parse_choice("--encoding", args->option[OPT_ENCODING], encodings);
	decoder->source.fd = fd;
}

void input_open(struct input *input, const struct args *args)
{
	struct decoder *decoder = &input->text.decoder;
	const char *file = args->option[OPT_FILE];

	if (file && args->count)
		die_usage("both --file and '%s' give the input; leave one out", args->operands[0]);

	input_from_fd(input, args, STDIN_FILENO, "standard input");
	if (args->count) {
		input->name = "the arguments";
		decoder->source.fd = open_operands(args);
	} else if (file && strcmp(file, "-")) {
		input->name = file;
		decoder->source.fd = open(file, O_RDONLY | O_CLOEXEC | O_NOCTTY);
	}
	check_error(input, decoder->source.fd < 0 ? errno : 0);
}

/* All of it as UTF-8, without the empty lines at either end. @what is for the error. */
char *input_read_all(struct input *input, const char *what)
{
	static char text[TEXTLCD_MAX_SCROLL_TEXT + 1];
	size_t length = 0, characters = 0;

	for (int ch; (ch = plain_next(&input->text)) != SOURCE_END;) {
		if (ch == '\n' && (!length || characters == MAX_CHARACTERS))
			continue;
		if (characters++ == MAX_CHARACTERS)
			die("the text is too long; %s takes %u characters", what, MAX_CHARACTERS);
		length += utf8_encode(ch == '\t' ? ' ' : ch, text + length);
	}
	input_close(input);

	while (length && text[length - 1] == '\n')
		text[--length] = '\0';
	return text;
}

/* Ends the program if it was an error that ended the text. */
void input_close(struct input *input)
{
	check_error(input, input->text.decoder.source.error);
	close(input->text.decoder.source.fd);
}
