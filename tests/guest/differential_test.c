// SPDX-License-Identifier: GPL-2.0
/*
 * Sends the same seeded streams to mainline's driver and to textlcd's /dev/lcd,
 * and compares the panel after each piece. Mainline spins through every wait,
 * which an emulated clock makes slow.
 *
 * Boot with: --smp
 */

#include "display.h"

#define STREAMS	16
#define PIECES	12

/* Just enough of mainline's state to stay on the screen and clear of its known faults. */
struct stream {
	unsigned int seed;
	unsigned int cols, rows;
	unsigned int col;
	bool shifted;
	FILE *out;
};

static unsigned int below(struct stream *stream, unsigned int limit)
{
	return random_below(&stream->seed, limit);
}

/* From there, mainline steps back wrongly, and anything but text takes its cursor off the panel. */
static bool row_is_full(const struct stream *stream)
{
	return stream->col == stream->cols;
}

static void add_text(struct stream *stream)
{
	unsigned int count = 1 + below(stream, stream->cols + 4);
	u8 code;

	while (count--) {
		code = below(stream, 4) ? 'A' + below(stream, 26) : below(stream, 256);
		fputc(code && strchr("\b\f\n\r\e", code) ? '\t' : code, stream->out);
		stream->col = min(stream->col + 1, stream->cols);
	}
}

static void add_glyph(struct stream *stream, unsigned int slot, unsigned int rows)
{
	fprintf(stream->out, "\e[LG%u", slot);
	while (rows--)
		fprintf(stream->out, rows % 2 ? "%02x" : "%02X", below(stream, 256));
	fputc(';', stream->out);
}

static void add_move(struct stream *stream)
{
	unsigned int col = below(stream, stream->cols), row = below(stream, stream->rows);

	switch (below(stream, 4)) {
	case 0:
		fprintf(stream->out, "\e[Lx%u;", col);
		break;
	case 1:
		fprintf(stream->out, "\e[Ly%ux%03u;", row, col);
		break;
	default:
		fprintf(stream->out, "\e[Lx%uy%u;", col, row);
	}
	stream->col = col;
}

static void add_step(struct stream *stream)
{
	if (stream->col + 1 < stream->cols && below(stream, 2)) {
		fputs("\e[Lr", stream->out);
		stream->col++;
	} else if (!row_is_full(stream)) {
		fputs(below(stream, 2) ? "\b" : "\e[Ll", stream->out);
		stream->col -= !!stream->col;
	}
}

static void add_return(struct stream *stream)
{
	static const char *const returns[] = {
		"\f", "\e[2J", "\e[LI\e[H", "\e[H", "\r", "\r\n", "\e[Lx1\n",
		"\n", "\n", "\n", "\n", "\n", "\n",
	};
	unsigned int choice = below(stream, ARRAY_SIZE(returns));

	fputs(returns[choice], stream->out);
	stream->col = 0;
	stream->shifted &= choice > 2;
}

/* No sheet says what a change of line mode does to a shift, or to an address past 0x4f. */
static void add_switch(struct stream *stream)
{
	char letter = "DDDdCcBb+-LRkFfNNn"[below(stream, 18)];

	if (strchr("Nn", letter) && (stream->shifted || stream->cols > 16 || stream->rows > 2))
		return;
	if (letter == 'k' && row_is_full(stream))
		return;
	stream->shifted |= letter == 'L' || letter == 'R';
	fprintf(stream->out, "\e[L%c", letter);
}

static void add_something(struct stream *stream)
{
	static void (*const kinds[])(struct stream *) = {
		add_text, add_text, add_text, add_move, add_step, add_step, add_return,
		add_switch, add_switch,
	};

	if (below(stream, 12) || row_is_full(stream))
		kinds[below(stream, ARRAY_SIZE(kinds))](stream);
	else
		add_glyph(stream, below(stream, 9), below(stream, 9));
}

/* In two opens, split anywhere. */
static void send_piece(struct stream *stream, bool first)
{
	size_t size, split;
	unsigned int i;
	char *bytes;
	int fd;

	stream->out = open_memstream(&bytes, &size);
	for (i = 0; first && i < 8; i++)
		add_glyph(stream, i, 8);
	for (i = 0; i < 6; i++)
		add_something(stream);
	fclose(stream->out);

	split = below(stream, size + 1);
	for (i = 0; i < 2; i++) {
		fd = MUST(open("/dev/lcd", O_WRONLY | O_TRUNC));
		MUST(write(fd, i ? bytes + split : bytes, i ? size - split : split));
		close(fd);
	}
	free(bytes);
}

static void play(unsigned int seed, bool mainline, struct lcd_model_view view[PIECES])
{
	static const struct lcd_model_config panels[] = {
		{ .cols = 16, .rows = 2 }, { .cols = 20, .rows = 4 },
		{ .cols = 16, .rows = 1 }, { .cols = 40, .rows = 2, .data_lines = 8 },
	};
	struct lcd_model_config model = panels[seed % ARRAY_SIZE(panels)];
	struct stream stream = { seed, model.cols, model.rows };
	unsigned int piece;

	model.start = LCD_MODEL_IN_8_BIT;
	fixture_plug_in(&fixture,
			&(struct fixture_setup){ model, "hd44780u", "compatible=hit,hd44780" });

	/* Mainline waits for Clear until the next jiffy, which can be no time at all. */
	if (mainline)
		fixture.probe.model.sheet.clear_ns = 0;
	for (piece = 0; piece < PIECES; piece++) {
		send_piece(&stream, !piece);
		view[piece] = fixture_view_now(&fixture);
	}
	if (!mainline && fixture_model(&fixture)->faults.total)
		errx(1, "%s", fixture_shows_now(&fixture));
	fixture_stop(&fixture);
}

static size_t first_difference(const void *one, const void *other)
{
	size_t at = 0;

	while (((const u8 *)one)[at] == ((const u8 *)other)[at])
		at++;
	return at;
}

FIXTURE(streams) {
};

FIXTURE_SETUP(streams)
{
}

FIXTURE_TEARDOWN(streams)
{
}

/* Only a fixture can have more than 30 s, which on a busy host this may need. */
TEST_F_TIMEOUT(streams, leave_the_same_panel_as_under_mainline, 140)
{
	static struct lcd_model_view theirs[STREAMS][PIECES], ours[PIECES];
	unsigned int seed, piece;

	use_mainline_driver(true);
	for (seed = 0; seed < STREAMS; seed++)
		play(seed, true, theirs[seed]);
	use_mainline_driver(false);

	for (seed = 0; seed < STREAMS; seed++) {
		play(seed, false, ours);
		for (piece = 0; piece < PIECES; piece++) {
			ASSERT_EQ(0, memcmp(&theirs[seed][piece], &ours[piece], sizeof(*ours)))
				TH_LOG("seed %u, piece %u, from byte %zu", seed, piece,
				       first_difference(&theirs[seed][piece], &ours[piece]));
		}
	}
}

TEST_HARNESS_MAIN
