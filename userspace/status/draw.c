// SPDX-License-Identifier: GPL-2.0

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "../common/daemon.h"
#include "draw.h"

#define HASH_START	0xcbf29ce484222325ULL
#define ROW_SIZE	(MOST_PIECES * TEXT_SIZE + LINE_SIZE)

/* A piece as it is now. Text has only its first row, and a figure has them all. */
struct part {
	const char *text;
	char room[TEXT_SIZE];
	struct textlcd_figure figure;
	int cells;
};

struct layout {
	struct textlcd *window;
	const struct row *row;
	struct part parts[MOST_PIECES];
	int cols, height;
	unsigned long long shape;
};

static unsigned long long hash(unsigned long long sum, const char *text)
{
	for (; *text; text++)
		sum = (sum ^ (unsigned char)*text) * 0x100000001b3ULL;
	return sum;
}

static bool stretches(const struct piece *piece)
{
	return piece->style == STYLE_BAR || piece->style == STYLE_GRAPH;
}

static bool is_tall(const struct row *row)
{
	for (unsigned int i = 0; i < row->count; i++)
		if (row->pieces[i].style == STYLE_GRAPH || row->pieces[i].style == STYLE_BIG)
			return true;
	return false;
}

/* Fills in the parts that have a width of their own. Returns the cells that they take. */
static int measure_parts(struct layout *layout, bool may_be_big)
{
	int cells = 0;
	size_t fitted;

	layout->shape = HASH_START;
	for (unsigned int i = 0; i < layout->row->count; i++) {
		const struct piece *piece = &layout->row->pieces[i];
		struct part *part = &layout->parts[i];

		part->figure.height = 0;
		part->cells = 0;
		part->text = piece->text ?: "";
		if (piece->style == STYLE_GAP || stretches(piece))
			continue;
		if (piece->value.source)
			part->text = format_piece(piece, part->room);
		part->cells = measure_text(layout->window, part->text, 0, &fitted);
		if (part->cells < 0)
			return -1;
		if (piece->style == STYLE_BIG && may_be_big &&
		    !textlcd_big(&part->figure, layout->height, part->text))
			part->cells = part->figure.width;
		cells += part->cells;
		if (piece->value.source && !is_good_number(piece->value))
			layout->shape = hash(layout->shape, part->text);
	}
	return cells;
}

/* With no range, that of a graph is what it has on show. */
static void choose_range(const struct piece *piece, int width, double *min, double *max)
{
	enum unit unit = piece->value.field->unit;

	*min = piece->min;
	*max = piece->max;
	if (*min != *max)
		return;
	*max = 100;
	if (piece->style == STYLE_BAR || unit == UNIT_PERCENT)
		return;

	*min = unit == UNIT_BYTES || unit == UNIT_LOAD ? 0 : INFINITY;
	*max = -INFINITY;
	for (int i = TEXTLCD_MAX_COLS - width; i < TEXTLCD_MAX_COLS; i++) {
		*min = piece->history[i] < *min ? piece->history[i] : *min;
		*max = piece->history[i] > *max ? piece->history[i] : *max;
	}
	if (*max <= *min)
		*max = *min + 1;
}

/* One whose value is not there says so, and does not look empty. */
static void stretch(const struct layout *layout, const struct piece *piece, struct part *part)
{
	double min, max, shares[TEXTLCD_MAX_COLS];
	struct piece as_number = { STYLE_BAR, .value = piece->value };

	if (!is_good_number(piece->value)) {
		const char *word = format_piece(&as_number, part->room);

		textlcd_bar(&part->figure, 0, 0);
		snprintf(part->figure.rows[0], sizeof(part->figure.rows[0]), "%-*.*s", part->cells,
			 part->cells, word + strspn(word, " "));
		return;
	}
	choose_range(piece, part->cells, &min, &max);
	if (piece->style == STYLE_BAR) {
		textlcd_bar(&part->figure, part->cells,
			    (number_of(piece->value) - min) / (max - min));
		return;
	}
	for (unsigned int i = 0; i < TEXTLCD_MAX_COLS; i++)
		shares[i] = (piece->history[i] - min) / (max - min);
	textlcd_graph(&part->figure, part->cells, layout->height, shares, TEXTLCD_MAX_COLS);
}

/* Bars and graphs share what is left, or else gaps do. In scrolling text, a gap is a space. */
static void share_room(struct layout *layout, int room)
{
	const struct row *row = layout->row;
	int figures = 0, gaps = 0;

	for (unsigned int i = 0; i < row->count; i++) {
		figures += stretches(&row->pieces[i]);
		gaps += row->pieces[i].style == STYLE_GAP;
	}
	for (unsigned int i = 0; i < row->count; i++) {
		const struct piece *piece = &row->pieces[i];
		struct part *part = &layout->parts[i];

		if (room < 0) {
			part->cells += piece->style == STYLE_GAP;
		} else if (stretches(piece)) {
			part->cells = room / figures--;
			room -= part->cells;
			stretch(layout, piece, part);
		} else if (piece->style == STYLE_GAP && !figures && gaps) {
			part->cells = room / gaps--;
			room -= part->cells;
		}
	}
}

static void join_parts(const struct layout *layout, unsigned int line, char *text)
{
	for (unsigned int i = 0; i < layout->row->count; i++) {
		const struct part *part = &layout->parts[i];

		if (line < part->figure.height)
			text = stpcpy(text, part->figure.rows[line]);
		else if (!line && *part->text)
			text = stpcpy(text, part->text);
		else
			text += sprintf(text, "%*s", part->cells, "");
	}
	*text = '\0';
}

/*
 * New text starts a row that scrolls afresh, so one with a busy number would never get to its
 * end. If only numbers have changed, they wait until it has come round.
 */
static int send_row(struct screen *screen, unsigned int row, const char *text,
		    unsigned long long shape, long long now)
{
	struct textlcd_scroll scroll = {
		.field.row = row, .step_ms = TEXTLCD_STEP_MS, .pause_ms = TEXTLCD_PAUSE_MS,
	};
	struct sent *sent = &screen->sent[row];
	long long age = now - sent->began, phase = sent->round_ms ? age % sent->round_ms : 0;

	if (sent->text == hash(HASH_START, text))
		return 0;
	if (sent->shape == shape && (phase >= TEXTLCD_PAUSE_MS || age < sent->round_ms)) {
		if (screen->draw_at > now + sent->round_ms - phase)
			screen->draw_at = now + sent->round_ms - phase;
		return 0;
	}
	if (textlcd_scroll(screen->window, &scroll, text))
		return -1;
	*sent = (struct sent){ hash(HASH_START, text), shape, now, scroll.round_ms };
	return 0;
}

/* Tall digits that do not fit become ordinary ones. */
static int lay_out(struct layout *layout)
{
	int cells = measure_parts(layout, true);

	if (cells > layout->cols)
		cells = measure_parts(layout, false);
	if (cells < 0)
		return -1;
	share_room(layout, layout->cols - cells);
	return 0;
}

/* A row with tall digits or a graph also takes the rows below it that the file does not give. */
static int draw_rows(struct screen *screen, const struct textlcd_geometry *size, long long now)
{
	static struct layout layout;
	static char text[ROW_SIZE];

	layout.window = screen->window;
	layout.cols = size->cols;
	for (unsigned int row = 0; row < size->rows; row += layout.height) {
		layout.row = &screen->rows[row];
		layout.height = 1;
		while (is_tall(layout.row) && row + layout.height < size->rows &&
		       !layout.row[layout.height].line)
			layout.height++;
		if (lay_out(&layout))
			return -1;
		for (int line = 0; line < layout.height; line++) {
			join_parts(&layout, line, text);
			if (send_row(screen, row + line, text, layout.shape, now))
				return -1;
		}
	}
	return 0;
}

int draw_screen(struct screen *screen, const struct textlcd_geometry *size, long long now)
{
	screen->draw_at = NEVER;
	if (textlcd_set_mode(screen->window, TEXTLCD_MODE_HOLD, TEXTLCD_MODE_HOLD) ||
	    draw_rows(screen, size, now))
		return -1;
	return textlcd_set_mode(screen->window, TEXTLCD_MODE_HOLD, 0);
}
