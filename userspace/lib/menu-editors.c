// SPDX-License-Identifier: LGPL-2.1-or-later
/* What the keys do to a number, a text, an address, and the question before an action. */
#include <arpa/inet.h>
#include <string.h>

#include "menu.h"

#define MOST_DECIMALS		6
#define REPEATS_PER_GEAR	20
#define ADDRESS_DIGITS		12
#define ALPHABET		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

static const char usual_letters[] = ALPHABET " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~0123456789";

static int wrapped(long long value, int size)
{
	return (value % size + size) % size;
}

static double rounded(double value, int decimals)
{
	double scale = 1;

	while (decimals--)
		scale *= 10;
	return (long long)(value * scale + (value < 0 ? -0.5 : 0.5)) / scale;
}

/* As many as it takes to show its ends, its step and its value. */
int number_decimals(const struct textlcd_item *number)
{
	const double values[] = { number->min, number->max, number->step, number->value };
	int decimals = 0;

	for (unsigned int i = 0; i < 4; i++)
		while (rounded(values[i], decimals) != rounded(values[i], MOST_DECIMALS))
			decimals++;
	return decimals;
}

/* In a wide range, a key that is held takes ever longer steps. */
static void raise_number(struct textlcd_item *number, int steps)
{
	unsigned int gears = number->state->editor.repeats / REPEATS_PER_GEAR;
	double step = number->step, value;

	while (gears-- && number->max - number->min > 100 * step)
		step *= 10;
	value = number->value + steps * step;
	if (value > number->min && value < number->max)
		value = rounded(value, MOST_DECIMALS);
	textlcd_item_set_value(number, value);
}

/* None are on offer once the text is full. */
static const char *letters_of(const struct textlcd_item *text)
{
	if (count_characters(text->state->editor.draft) >= text->max)
		return "";
	return text->letters && *text->letters ? text->letters : usual_letters;
}

static int wheel_size(const struct textlcd_item *text)
{
	return count_characters(letters_of(text)) + 2;
}

/* What the wheel stands on, which takes *@length bytes. */
const char *wheel_letter(const struct textlcd_item *text, int *length)
{
	int position = wrapped(text->state->editor.position, wheel_size(text));
	const char *letter = position ? letters_of(text) : WHEEL_DONE;

	for (; position > 1; position--)
		letter += character_length(letter);
	if (!*letter)
		letter = WHEEL_ERASE;
	*length = character_length(letter);
	return letter;
}

static enum editor_result erase_letter(struct editor *editor)
{
	char *last = editor->draft;

	if (!*last)
		return EDITOR_CANCELLED;
	while (last[character_length(last)])
		last += character_length(last);
	*last = '\0';
	return EDITOR_GOES_ON;
}

/* The wheel goes back to its start after a letter, so that select twice ends the text. */
static enum editor_result select_letter(struct textlcd_item *text)
{
	struct editor *editor = &text->state->editor;
	int length, position = wrapped(editor->position, wheel_size(text));
	const char *letter = wheel_letter(text, &length);

	if (!position)
		return count_characters(editor->draft) < text->min ? EDITOR_GOES_ON :
								     EDITOR_CONFIRMED;
	if (position == wheel_size(text) - 1) {
		editor->position = -1;
		return erase_letter(editor);
	}
	strncat(editor->draft, letter, length);
	editor->position = 0;
	return EDITOR_GOES_ON;
}

/* A digit goes round among those that keep its octet within 255. */
static void raise_digit(struct editor *editor, int steps)
{
	static const int weights[] = { 100, 10, 1 };
	int place = editor->position % 3, weight = weights[place];
	int octet = editor->octets[editor->position / 3], digit = octet / weight % 10;
	int size = !place ? 3 : octet >= (place == 1 ? 200 : 250) ? 6 : 10;

	octet += (wrapped((long long)digit + steps, size) - digit) * weight;
	editor->octets[editor->position / 3] = octet > 255 ? 255 : octet;
}

static void raise_value(struct textlcd_item *item, int steps)
{
	struct editor *editor = &item->state->editor;

	if (item->type == TEXTLCD_ITEM_NUMBER)
		raise_number(item, steps);
	else if (item->type == TEXTLCD_ITEM_TEXT)
		editor->position = wrapped((long long)editor->position + steps, wheel_size(item));
	else if (item->type == TEXTLCD_ITEM_ADDRESS)
		raise_digit(editor, steps);
	else if (!editor->repeats)
		editor->position ^= steps & 1;
}

static enum editor_result go_forward(struct textlcd_item *item)
{
	struct editor *editor = &item->state->editor;

	if (item->type == TEXTLCD_ITEM_NUMBER)
		return EDITOR_CONFIRMED;
	if (item->type == TEXTLCD_ITEM_TEXT)
		return select_letter(item);
	if (item->type == TEXTLCD_ITEM_ADDRESS)
		return ++editor->position == ADDRESS_DIGITS ? EDITOR_CONFIRMED : EDITOR_GOES_ON;
	return editor->position ? EDITOR_CONFIRMED : EDITOR_CANCELLED;
}

static enum editor_result go_left(struct textlcd_item *item)
{
	struct editor *editor = &item->state->editor;

	if (item->type == TEXTLCD_ITEM_TEXT) {
		editor->position = 0;
		return erase_letter(editor);
	}
	if (item->type == TEXTLCD_ITEM_ADDRESS && editor->position--)
		return EDITOR_GOES_ON;
	return EDITOR_CANCELLED;
}

void editor_open(struct textlcd_item *item)
{
	struct editor *editor = &item->state->editor;

	*editor = (struct editor){ .before = item->value };
	if (item->type == TEXTLCD_ITEM_TEXT)
		strcat(editor->draft, textlcd_item_text(item));
	if (item->type == TEXTLCD_ITEM_ADDRESS)
		inet_pton(AF_INET, item->text, editor->octets);
}

enum editor_result editor_feed(struct textlcd_item *item, const struct textlcd_event *event)
{
	struct editor *editor = &item->state->editor;

	editor->repeats = event->flags & TEXTLCD_EVENT_REPEAT ? editor->repeats + 1 : 0;
	switch (event->key) {
	case TEXTLCD_KEY_UP:
		raise_value(item, 1);
		return EDITOR_GOES_ON;
	case TEXTLCD_KEY_DOWN:
		raise_value(item, -1);
		return EDITOR_GOES_ON;
	case TEXTLCD_KEY_KNOB:
		raise_value(item, event->steps);
		return EDITOR_GOES_ON;
	case TEXTLCD_KEY_LEFT:
		return go_left(item);
	case TEXTLCD_KEY_BACK:
		return EDITOR_CANCELLED;
	default:
		return go_forward(item);
	}
}

/* Keeps what was edited, or undoes it. Returns whether that changes the text, or -1. */
int editor_close(struct textlcd_item *item, bool confirmed)
{
	struct editor *editor = &item->state->editor;

	if (item->type == TEXTLCD_ITEM_NUMBER && !confirmed)
		textlcd_item_set_value(item, editor->before);
	if (item->type == TEXTLCD_ITEM_ADDRESS)
		inet_ntop(AF_INET, editor->octets, editor->draft, sizeof(editor->draft));
	else if (item->type != TEXTLCD_ITEM_TEXT)
		return 0;
	if (!confirmed || !strcmp(editor->draft, textlcd_item_text(item)))
		return 0;
	return textlcd_item_set_text(item, editor->draft) ? -1 : 1;
}
