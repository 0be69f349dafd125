// SPDX-License-Identifier: GPL-2.0
/* An area that shows the latest lines of a text, each cut or wrapped at words. */
#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "write.h"

#define BLANKS " \t"

struct field {
	const struct display *display;
	const struct area *area;
	bool wraps;
	char rows[TEXTLCD_MAX_ROWS][TEXTLCD_MAX_TEXT + 1];
	unsigned int count;
	unsigned int last_line_rows;
	bool changed;
};

static bool is_in_number(const char *line, size_t at)
{
	if (isdigit((unsigned char)line[at]))
		return true;
	return at && (line[at] == '.' || line[at] == ',') && isdigit((unsigned char)line[at - 1]) &&
	       isdigit((unsigned char)line[at + 1]);
}

/* A word that is cut looks cut, but a number just looks like another. */
void warn_of_cut_number(const struct display *display, const char *line, unsigned int width)
{
	size_t cut = display_bytes_that_fit(display, line, width), start = cut, end = cut;
	static bool warned;

	while (start && is_in_number(line, start - 1))
		start--;
	while (is_in_number(line, end))
		end++;
	if (warned || start == cut || cut == end)
		return;
	warnx("the number %.*s was cut to %.*s; give it more room", (int)(end - start),
	      line + start, (int)(cut - start), line + start);
	warned = true;
}

static void field_flush(void *context)
{
	struct field *field = context;

	for (unsigned int row = 0; field->changed && row < field->area->height; row++) {
		const char *text = row < field->count ? field->rows[row] : "";

		area_show(field->area, field->display, row, text);
	}
	field->changed = false;
}

static void add_row(struct field *field, const char *text, size_t length)
{
	if (field->count == field->area->height)
		memmove(field->rows[0], field->rows[1], --field->count * sizeof(field->rows[0]));
	snprintf(field->rows[field->count++], sizeof(field->rows[0]), "%.*s", (int)length, text);
	field->last_line_rows++;
	field->changed = true;
}

/* Adds the words that fit, or a part of one that never will. Returns the rest. */
static const char *add_words(struct field *field, const char *text)
{
	size_t fitted = display_bytes_that_fit(field->display, text, field->area->width);
	size_t end = fitted;

	while (end && !strchr(BLANKS, text[end]))
		end--;
	while (end && strchr(BLANKS, text[end - 1]))
		end--;
	end = end ?: fitted ?: utf8_length(text);
	add_row(field, text, end);
	return text + end + strspn(text + end, BLANKS);
}

/* As on the whole screen, a line that is too long loses its end, and not its start. */
static void add_line(struct field *field, const char *line)
{
	field->last_line_rows = 0;
	while (field->wraps && *line && field->last_line_rows + 1 < field->area->height)
		line = add_words(field, line);
	if (!*line && field->last_line_rows)
		return;

	add_row(field, line, strlen(line));
	if (!field->area->step_ms)
		warn_of_cut_number(field->display, line, field->area->width);
}

void write_field(const struct args *args, const struct display *display, const struct area *area,
		 struct input *input)
{
	struct field field = { display, area, .wraps = args->option[OPT_WORD_WRAP] };
	unsigned int pending_lines = 0;
	bool returned = false;

	input->text.may_redraw = true;
	input->text.decoder.source.before_read = field_flush;
	input->text.decoder.source.context = &field;
	for (const char *line; (line = plain_line(&input->text));) {
		if (input->text.line_clears) {
			field.count = 0;
			field.changed = true;
			pending_lines = 0;
			returned = false;
		}

		/* As on the whole screen, empty lines at the end scroll nothing away. */
		if (!*line && !input->text.line_returned) {
			pending_lines += !returned && pending_lines < area->height;
			returned = false;
		}
		if (!*line)
			continue;

		for (; pending_lines; pending_lines--)
			add_line(&field, "");
		if (returned)
			field.count -= field.last_line_rows;
		add_line(&field, line);
		returned = input->text.line_returned;
	}
	input_close(input);

	/* No text at all blanks the field. */
	if (!field.count)
		field.changed = true;
	field_flush(&field);
}
