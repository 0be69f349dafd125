// SPDX-License-Identifier: LGPL-2.1-or-later
/* What a menu looks like, at any size. Only the title and the marked line scroll. */
#include <stdio.h>
#include <string.h>

#include "menu.h"

#define LINE_SIZE	(2 * TEXTLCD_MAX_TEXT + 64)
#define ADDRESS_CELLS	15
#define SHORTEST_BAR	3

/* The first error sticks, and nothing is drawn after it. */
struct canvas {
	struct textlcd *lcd;
	const struct menu_state *state;
	int cols, rows;
	int cursor;		/* its column in the editor's row, or -1 */
	int error;
};

static void note(struct canvas *canvas, int result)
{
	if (result < 0)
		canvas->error = errno;
}

/* A driver from before 1.2 cannot measure. */
static int cells(struct canvas *canvas, const char *text)
{
	int count = canvas->error ? 0 : textlcd_measure(canvas->lcd, text, 0, NULL);

	if (count < 0 && errno == ENOTTY)
		return count_characters(text);
	note(canvas, count);
	return count;
}

static void put(struct canvas *canvas, int col, int row, int width, unsigned int align,
		const char *text)
{
	if (width > 0 && !canvas->error)
		note(canvas, textlcd_write_at(canvas->lcd, col, row, width, align, text));
}

static void scroll(struct canvas *canvas, int col, int row, int width, const char *text)
{
	struct textlcd_scroll field = {
		.field = { .col = col, .row = row, .width = width },
		.step_ms = canvas->state->step_ms,
		.pause_ms = TEXTLCD_PAUSE_MS,
	};

	if (width > 0 && !canvas->error)
		note(canvas, textlcd_scroll(canvas->lcd, &field, text));
}

static const char *word(const struct canvas *canvas, enum textlcd_word which)
{
	static const char *const usual[WORDS] = { "Back", "Off", "On", "No", "Yes" };

	return canvas->state->words[which] ?: usual[which];
}

static const char *format_number(const struct textlcd_item *number, double value, char *line)
{
	/* Adding 0 makes a negative zero positive. */
	snprintf(line, LINE_SIZE, "%.*f%s", number_decimals(number), value + 0.0,
		 textlcd_item_text(number));
	return line;
}

static char *format_text(const struct textlcd_item *item, const char *text, char *line)
{
	size_t length = item->flags & TEXTLCD_ITEM_SECRET ? count_characters(text) : 0;

	if (!length)
		return memcpy(line, text, strlen(text) + 1);
	line[length] = '\0';
	return memset(line, '*', length);
}

/* What stands at the right of an item's label. It may use @line. */
static const char *value_of(const struct canvas *canvas, const struct textlcd_item *item,
			    char *line)
{
	const struct textlcd_item *list = item->parent;

	if (list->type == TEXTLCD_ITEM_CHOICE)
		return list->items[(size_t)list->value] == item ? "✓" : "";
	if (item->type == TEXTLCD_ITEM_SWITCH)
		return word(canvas, item->value ? TEXTLCD_WORD_ON : TEXTLCD_WORD_OFF);
	if (item->type == TEXTLCD_ITEM_CHOICE)
		return item->count ? item->items[(size_t)item->value]->label : "";
	if (item->type == TEXTLCD_ITEM_NUMBER)
		return format_number(item, item->value, line);
	return format_text(item, textlcd_item_text(item), line);
}

/* Where both do not fit, the value shows only while the line is marked. */
static void draw_line(struct canvas *canvas, int row, bool marked, const char *label,
		      const char *value)
{
	int room = canvas->cols - 1, value_cells = *value ? cells(canvas, value) : 0;
	char both[LINE_SIZE];

	put(canvas, 0, row, 1, TEXTLCD_ALIGN_LEFT, marked ? ">" : "");
	if (*value && cells(canvas, label) + 1 + value_cells <= room) {
		put(canvas, 1, row, room - value_cells, TEXTLCD_ALIGN_LEFT, label);
		put(canvas, canvas->cols - value_cells, row, value_cells, TEXTLCD_ALIGN_LEFT,
		    value);
	} else if (marked) {
		snprintf(both, sizeof(both), "%s%s%s", label, *value ? " " : "", value);
		scroll(canvas, 1, row, room, both);
	} else {
		put(canvas, 1, row, room, TEXTLCD_ALIGN_LEFT, label);
	}
}

static void draw_entry(struct canvas *canvas, int row, const struct textlcd_item *list,
		       size_t entry)
{
	size_t index = list_index_of_entry(list, entry);
	bool marked = entry == list_marked_entry(list);
	char line[LINE_SIZE];

	if (index != ON_BACK)
		draw_line(canvas, row, marked, list->items[index]->label,
			  value_of(canvas, list->items[index], line));
	else if (entry < list_entries(list))
		draw_line(canvas, row, marked, word(canvas, TEXTLCD_WORD_BACK), "");
	else
		draw_line(canvas, row, false, "", "");
}

/* The title is the first line, and leaves the screen as any other does. */
static void draw_list(struct canvas *canvas, struct textlcd_item *list)
{
	size_t rows = canvas->rows, titles = *list->label && rows > 1;
	size_t lines = titles + list_entries(list), marked = titles + list_marked_entry(list);

	if (list->top + rows > lines)
		list->top = lines > rows ? lines - rows : 0;
	if (list->top >= marked)
		list->top = marked == titles ? 0 : marked;
	if (list->top + rows <= marked)
		list->top = marked - rows + 1;

	for (size_t row = 0; row < rows; row++) {
		if (list->top + row < titles)
			scroll(canvas, 0, row, canvas->cols, list->label);
		else
			draw_entry(canvas, row, list, list->top + row - titles);
	}
}

/*
 * The title has the first row, and the editor the second. In one row, the editor has
 * @wanted cells at the right. Returns its first column.
 */
static int draw_title(struct canvas *canvas, const char *title, int wanted)
{
	int col = canvas->cols > wanted ? canvas->cols - wanted : 0;

	if (canvas->rows == 1) {
		scroll(canvas, 0, 0, col - 1, title);
		put(canvas, col - 1, 0, col > 0, TEXTLCD_ALIGN_LEFT, "");
		return col;
	}
	scroll(canvas, 0, 0, canvas->cols, title);
	for (int row = 2; row < canvas->rows; row++)
		put(canvas, 0, row, canvas->cols, TEXTLCD_ALIGN_LEFT, "");
	return 0;
}

static int editor_row(const struct canvas *canvas)
{
	return canvas->rows > 1;
}

/* The value has room for its widest, so that the bar stays where it is. */
static void draw_number(struct canvas *canvas, const struct textlcd_item *number)
{
	char line[LINE_SIZE];
	int lowest = cells(canvas, format_number(number, number->min, line));
	int highest = cells(canvas, format_number(number, number->max, line));
	int width = lowest > highest ? lowest : highest;
	int col = draw_title(canvas, number->label, width), room = canvas->cols - col;
	struct textlcd_figure bar = { };

	if (width > room)
		width = room;
	if (room - width > SHORTEST_BAR)
		textlcd_bar(&bar, room - width - 1,
			    (number->value - number->min) / (number->max - number->min));
	put(canvas, col, editor_row(canvas), width, TEXTLCD_ALIGN_RIGHT,
	    format_number(number, number->value, line));
	put(canvas, col + width, editor_row(canvas), room - width, TEXTLCD_ALIGN_RIGHT,
	    bar.rows[0]);
}

/* The end of the text, and after it the wheel. */
static void draw_text(struct canvas *canvas, const struct textlcd_item *text)
{
	int length, col = draw_title(canvas, text->label, canvas->cols / 2);
	const char *letter = wheel_letter(text, &length);
	char line[LINE_SIZE], *tail = format_text(text, canvas->state->editor.draft, line);
	int room = canvas->cols - col;

	for (long extra = count_characters(tail) - (room - 1L); extra > 0; extra--)
		tail += character_length(tail);
	while (cells(canvas, tail) >= room)
		tail += character_length(tail);
	canvas->cursor = col + cells(canvas, tail);
	strncat(tail, letter, length);
	put(canvas, col, editor_row(canvas), room, TEXTLCD_ALIGN_LEFT, tail);
}

static void draw_address(struct canvas *canvas, const struct textlcd_item *address)
{
	const struct editor *editor = &canvas->state->editor;
	int col = draw_title(canvas, address->label, ADDRESS_CELLS), room = canvas->cols - col;
	int digit = editor->position + editor->position / 3;
	int skipped = digit >= room ? digit - room + 1 : 0;
	char line[ADDRESS_CELLS + 1];

	snprintf(line, sizeof(line), "%03u.%03u.%03u.%03u", editor->octets[0], editor->octets[1],
		 editor->octets[2], editor->octets[3]);
	put(canvas, col, editor_row(canvas), room, TEXTLCD_ALIGN_LEFT, line + skipped);
	canvas->cursor = col + digit - skipped;
}

/* Where both answers do not fit, only the marked one shows. */
static void draw_question(struct canvas *canvas, const struct textlcd_item *action)
{
	const char *no = word(canvas, TEXTLCD_WORD_NO), *yes = word(canvas, TEXTLCD_WORD_YES);
	const char *mark = strrchr(action->label, '?');
	bool says_yes = canvas->state->editor.position;
	char title[LINE_SIZE], line[LINE_SIZE];
	int col, width;

	snprintf(title, sizeof(title), "%s%s", action->label, mark && !mark[1] ? "" : "?");
	snprintf(line, sizeof(line), says_yes ? " %s >%s" : ">%s  %s", no, yes);
	width = cells(canvas, line);
	col = draw_title(canvas, title, width);
	if (width > canvas->cols)
		snprintf(line, sizeof(line), ">%s", says_yes ? yes : no);
	put(canvas, col, editor_row(canvas), canvas->cols - col, TEXTLCD_ALIGN_LEFT, line);
}

static void draw(struct canvas *canvas, struct textlcd_item *item)
{
	if (is_list(item))
		draw_list(canvas, item);
	else if (item->type == TEXTLCD_ITEM_NUMBER)
		draw_number(canvas, item);
	else if (item->type == TEXTLCD_ITEM_TEXT)
		draw_text(canvas, item);
	else if (item->type == TEXTLCD_ITEM_ADDRESS)
		draw_address(canvas, item);
	else
		draw_question(canvas, item);

	if (canvas->cursor >= 0 && !canvas->error)
		note(canvas, textlcd_set_cursor(canvas->lcd, canvas->cursor, editor_row(canvas)));
}

int textlcd_menu_draw(struct textlcd_item *menu, struct textlcd *lcd)
{
	struct canvas canvas = { .lcd = lcd, .state = menu->state, .cursor = -1 };
	struct textlcd_geometry size;

	if ((!menu->state->current && textlcd_menu_open(menu)) || textlcd_get_geometry(lcd, &size))
		return -1;
	if (size.cols < 2)
		return fail_with(EINVAL);
	canvas.cols = size.cols;
	canvas.rows = size.rows;

	if (hold_frame(lcd, true))
		return -1;
	draw(&canvas, menu->state->current);
	if (textlcd_set_mode(lcd, TEXTLCD_MODE_HOLD | TEXTLCD_MODE_CURSOR,
			     canvas.cursor >= 0 ? TEXTLCD_MODE_CURSOR : 0))
		return -1;
	return canvas.error ? fail_with(canvas.error) : 0;
}
