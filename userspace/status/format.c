// SPDX-License-Identifier: GPL-2.0
/* Values as text. A number keeps its width, so that its row does not jump about. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "draw.h"

static const int usual_widths[] = {
	[UNIT_PERCENT] = 3, [UNIT_BYTES] = 4,	[UNIT_LOAD] = 4,
	[UNIT_DEGREES] = 2, [UNIT_SECONDS] = 0,
};

bool is_good_number(struct value value)
{
	return value.source->reading.state == STATE_GOOD && value.field->unit != UNIT_TEXT &&
	       !isnan(number_of(value));
}

/* Three digits at most, in multiples of 1024 as df -h has them */
static void format_size(char *text, size_t size, double bytes)
{
	const char *unit = "BKMGTPE";

	for (; fabs(bytes) >= 999.5 && unit[1]; unit++)
		bytes /= 1024;
	snprintf(text, size, "%.*f%c", *unit != 'B' && fabs(bytes) < 9.95, bytes, *unit);
}

static void format_duration(char *text, size_t size, long long minutes)
{
	if (minutes < 24 * 60)
		snprintf(text, size, "%02lld:%02lld", minutes / 60, minutes % 60);
	else
		snprintf(text, size, "%lldd %02lld:%02lld", minutes / (24 * 60), minutes / 60 % 24,
			 minutes % 60);
}

static void format_number(const struct piece *piece, enum unit unit, char *text, size_t size)
{
	double number = number_of(piece->value);
	int decimals = unit != UNIT_LOAD ? 0 : number < 9.995 ? 2 : number < 99.95;

	if (unit == UNIT_BYTES) {
		format_size(text, size, number);
	} else if (unit == UNIT_SECONDS) {
		format_duration(text, size, number / 60);
	} else {
		snprintf(text, size, "%.*f", piece->decimals < 0 ? decimals : piece->decimals,
			 number);
		/* What rounds to zero has no sign. */
		if (*text == '-' && !text[strspn(text, "-0.")])
			memmove(text, text + 1, strlen(text));
	}
}

static int count_characters(const char *text)
{
	int count = 0;

	for (; *text; text += utf8_length(text))
		count++;
	return count;
}

const char *format_piece(const struct piece *piece, char text[TEXT_SIZE])
{
	static const char *const words[] = { "--", "--", "err", "old" };
	const struct reading *reading = &piece->value.source->reading;
	enum unit unit = piece->style == STYLE_SIZE ? UNIT_BYTES : piece->value.field->unit;
	bool as_it_came = unit == UNIT_TEXT ||
			  (unit == UNIT_USERS && piece->decimals < 0 && piece->style != STYLE_BAR);
	int width = piece->width ?: piece->style == STYLE_BIG ? 0 : usual_widths[unit], spaces;
	char number[TEXT_SIZE];
	const char *bare = number;

	if (reading->state != STATE_GOOD)
		bare = words[reading->state];
	else if (as_it_came)
		bare = reading->text;
	else if (is_good_number(piece->value))
		format_number(piece, unit, number, sizeof(number));
	else
		bare = words[STATE_FAILED];

	if (!piece->width && width && unit != UNIT_BYTES && unit != UNIT_LOAD &&
	    piece->decimals > 0)
		width += 1 + piece->decimals;
	spaces = width - count_characters(bare);
	if (spaces <= 0)
		return memcpy(text, bare, strlen(bare) + 1);
	stpcpy(memset(text, ' ', spaces) + spaces, bare);
	return text;
}
