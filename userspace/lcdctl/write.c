// SPDX-License-Identifier: GPL-2.0
/* lcdctl write: text for the whole screen, which the driver lays out, or for a field. */
#include <string.h>

#include "write.h"

struct screen {
	const struct display *display;
	char bytes[TEXTLCD_MAX_TEXT];
	size_t length;
};

/* An area that shows the latest lines. */
struct field {
	const struct display *display;
	struct area area;
	char lines[TEXTLCD_MAX_ROWS][TEXTLCD_MAX_TEXT + 1];
	unsigned int count;
	bool changed;
};

static void screen_flush(void *context)
{
	struct screen *screen = context;

	display_check(screen->display,
		      textlcd_write(screen->display->lcd, screen->bytes, screen->length));
	screen->length = 0;
}

static void screen_add(struct screen *screen, int ch)
{
	if (screen->length + UTF8_MAX >= sizeof(screen->bytes))
		screen_flush(screen);
	screen->length += utf8_encode(ch, screen->bytes + screen->length);
}

static void write_screen(const struct display *display, struct input *input, bool escapes)
{
	struct decoder *decoder = &input->text.decoder;
	struct screen screen = { .display = display };
	int ch, last = SOURCE_END;

	decoder->nul_is_text = escapes;
	decoder->source.before_read = screen_flush;
	decoder->source.context = &screen;
	while ((ch = escapes ? decode_next(decoder) : plain_next(&input->text)) != SOURCE_END) {
		screen_add(&screen, ch);
		last = ch;
	}
	input_close(input);

	if (!escapes && last != '\n')
		screen_add(&screen, '\n');
	screen_flush(&screen);
}

static void field_flush(void *context)
{
	struct field *field = context;

	for (unsigned int row = 0; field->changed && row < field->area.height; row++)
		area_show(&field->area, field->display, row, field->lines[row]);
	field->changed = false;
}

static void field_add(struct field *field, const char *line)
{
	if (field->count == field->area.height)
		memmove(field->lines[0], field->lines[1], --field->count * sizeof(field->lines[0]));
	memcpy(field->lines[field->count++], line, strlen(line) + 1);
	field->changed = true;
}

static void write_field(struct field *field, struct input *input)
{
	unsigned int pending_lines = 0;

	input->text.decoder.source.before_read = field_flush;
	input->text.decoder.source.context = field;
	for (const char *line; (line = plain_line(&input->text));) {
		/* As on the whole screen, empty lines at the end scroll nothing away. */
		if (!*line) {
			pending_lines += pending_lines < field->area.height;
			continue;
		}
		for (; pending_lines; pending_lines--)
			field_add(field, "");
		field_add(field, line);
	}
	input_close(input);

	/* No text at all blanks the field. */
	if (!field->count)
		field->changed = true;
	field_flush(field);
}

void write_parse_area(struct area *area, const struct args *args)
{
	area_parse(area, args);
	options_exclude(args, OPT_SCROLL, BIT(OPT_CLIP));
	if (args->option[OPT_SCROLL])
		area_parse_pace(area, args);
	else if (args->option[OPT_SPEED])
		die_usage("--speed goes with --scroll");
}

void write_input(const struct args *args, const struct display *display, const struct area *area,
		 struct input *input)
{
	if (args->option[OPT_ALIGN] || args->option[OPT_SCROLL]) {
		write_field(&(struct field){ display, *area }, input);
		return;
	}
	if (args->option[OPT_CLIP])
		display_check(display, textlcd_set_mode(display->lcd, TEXTLCD_MODE_WRAP, 0));
	write_screen(display, input, args->option[OPT_ESCAPES]);
}

static int run_write(const struct args *args)
{
	const unsigned long long field_options = AREA_OPTIONS | BIT(OPT_SCROLL);
	const char *const *option = args->option;
	struct display display;
	struct input input;
	struct area area;

	options_exclude(args, OPT_APPEND, field_options);
	options_exclude(args, OPT_ESCAPES, field_options);
	write_parse_area(&area, args);
	if (option[OPT_AT] && !option[OPT_HEIGHT])
		area.height = 1;
	input_open(&input, args);

	display_open(&display, args, option[OPT_APPEND] ? 0 : TEXTLCD_OPEN_REPLACE);
	area_fit(&area, &display);
	if (option[OPT_AT] || option[OPT_WIDTH] || option[OPT_HEIGHT])
		write_field(&(struct field){ &display, area }, &input);
	else
		write_input(args, &display, &area, &input);
	return display_close(&display);
}

const struct command write_command = {
	.name = "write",
	.operands = "[TEXT...]",
	.summary = "Show text from the arguments, a file or a stream",
	.options = AREA_OPTIONS | INPUT_OPTIONS | WRITE_OPTIONS | BIT(OPT_APPEND),
	.max_operands = ANY_OPERANDS,
	.run = run_write,
};
