// SPDX-License-Identifier: GPL-2.0
/* lcdctl write: text for the whole screen, which the driver lays out, or for a field. */
#include "write.h"

struct screen {
	const struct display *display;
	char bytes[TEXTLCD_MAX_TEXT];
	size_t length;
	bool replaces;			/* and has yet to */
	bool returned;			/* the next text takes the place of the line */
	bool clips;
	unsigned int rows_left;		/* at least, for this line; 0 if that is not known */
	char line[TEXTLCD_MAX_TEXT];
	size_t line_length;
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

static void end_line(struct screen *screen, bool next_row)
{
	unsigned int rows = screen->clips ? 1 : screen->rows_left;

	if (screen->rows_left && screen->line_length)
		warn_of_cut_number(screen->display, screen->line,
				   rows * screen->display->geometry.cols);
	screen->line_length = 0;
	if (next_row && screen->rows_left > 1)
		screen->rows_left--;
}

static void screen_add_escape(struct screen *screen, const char *sequence)
{
	screen_add(screen, '\033');
	while (*sequence)
		screen_add(screen, *sequence++);
}

static void screen_add_plain(struct screen *screen, const struct plain *text, int ch)
{
	bool ends_line = ch == '\n' || ch == '\r';

	/* The driver would keep the screen if an earlier command had placed the cursor. */
	if (screen->replaces)
		screen_add(screen, '\f');
	screen->replaces = false;

	if (screen->returned && !ends_line && !text->moves_cursor)
		screen_add_escape(screen, "[K");
	screen->returned = ch == '\r';
	if (ch == PLAIN_SEQUENCE)
		screen_add_escape(screen, text->sequence);
	else
		screen_add(screen, ch);

	if (ends_line)
		end_line(screen, ch == '\n');
	else if (ch == '\b' || ch == '\f' || text->moves_cursor)
		screen->rows_left = 0;
	else if (ch != PLAIN_SEQUENCE && screen->line_length + UTF8_MAX < sizeof(screen->line))
		screen->line_length += utf8_encode(ch, screen->line + screen->line_length);
}

static void write_screen(struct screen *screen, struct input *input, bool escapes)
{
	struct decoder *decoder = &input->text.decoder;
	int ch, last = SOURCE_END;

	decoder->nul_is_text = escapes;
	decoder->source.before_read = screen_flush;
	decoder->source.context = screen;
	input->text.may_redraw = true;
	while (escapes && (ch = decode_next(decoder)) != SOURCE_END)
		screen_add(screen, ch);
	while (!escapes && (ch = plain_next(&input->text)) != SOURCE_END) {
		screen_add_plain(screen, &input->text, ch);
		last = ch;
	}
	input_close(input);

	if (!escapes && last != '\n')
		screen_add_plain(screen, &input->text, '\n');
	screen_flush(screen);
}

void write_parse_area(struct area *area, const struct args *args)
{
	area_parse(area, args);
	options_exclude(args, OPT_SCROLL, BIT(OPT_CLIP));
	options_exclude(args, OPT_WORD_WRAP, BIT(OPT_CLIP) | BIT(OPT_SCROLL) | BIT(OPT_APPEND) |
					     BIT(OPT_ESCAPES));
	if (args->option[OPT_SCROLL])
		area_parse_pace(area, args);
	else if (args->option[OPT_SPEED])
		die_usage("--speed goes with --scroll");
}

void write_input(const struct args *args, const struct display *display, const struct area *area,
		 struct input *input)
{
	const char *const *option = args->option;
	struct screen screen = {
		.display = display,
		.replaces = !option[OPT_APPEND],
		.clips = option[OPT_CLIP],
		.rows_left = option[OPT_APPEND] ? 0 : area->height,
	};

	if (option[OPT_ALIGN] || option[OPT_SCROLL] || option[OPT_WORD_WRAP]) {
		write_field(args, display, area, input);
		return;
	}
	if (screen.clips)
		display_check(display, textlcd_set_mode(display->lcd, TEXTLCD_MODE_WRAP, 0));
	write_screen(&screen, input, option[OPT_ESCAPES]);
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
	if (option[OPT_AT] && !option[OPT_HEIGHT] && !option[OPT_WORD_WRAP])
		area.height = 1;
	input_open(&input, args);
	input.text.obeys = OBEYS_BACKSPACE;

	display_open(&display, args, option[OPT_APPEND] ? 0 : TEXTLCD_OPEN_REPLACE);
	area_fit(&area, &display);
	if (option[OPT_AT] || option[OPT_WIDTH] || option[OPT_HEIGHT])
		write_field(args, &display, &area, &input);
	else
		write_input(args, &display, &area, &input);
	return display_close(&display);
}

const struct command write_command = {
	.name = "write",
	.operands = "[TEXT...]",
	.summary = "Show text from the arguments, a file or a stream",
	.example = "lcdctl write --at 0,1 --align right '21.5°C'",
	.options = AREA_OPTIONS | INPUT_OPTIONS | WRITE_OPTIONS | BIT(OPT_APPEND),
	.max_operands = ANY_OPERANDS,
	.run = run_write,
};
