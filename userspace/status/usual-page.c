// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "facts.h"
#include "usual-page.h"

/* Each line holds one character at least. */
struct page {
	char lines[MAX_FACTS * FACT_SIZE][FACT_SIZE + TEXTLCD_MAX_COLS];
	unsigned int count;
	unsigned int rows;		/* in which they take turns */
	const char *address;		/* for the row below those, or NULL */
};

/* The bytes in the first @cells characters of @text. */
static int prefix_length(const char *text, unsigned int cells)
{
	int length = 0;

	for (; text[length]; length++)
		if ((text[length] & 0xc0) != 0x80 && !cells--)
			break;
	return length;
}

/* The label goes first if there is no room. A value is never cut: half an address misleads. */
static void add_fact(struct page *page, const struct fact *fact, unsigned int cols)
{
	const char *rest = fact->value;
	unsigned int label = strlen(fact->label);

	if (label && label < cols && !rest[prefix_length(rest, cols - label)]) {
		snprintf(page->lines[page->count++], sizeof(page->lines[0]), "%s%s", fact->label,
			 rest);
		return;
	}
	for (int length; (length = prefix_length(rest, cols)); rest += length)
		snprintf(page->lines[page->count++], sizeof(page->lines[0]), "%.*s", length, rest);
}

/* If the facts have to take turns, the address keeps the last row. */
static void lay_out(struct page *page, const struct fact *facts, unsigned int count,
		    const struct textlcd_geometry *size)
{
	page->count = 0;
	page->rows = size->rows;
	page->address = NULL;
	for (unsigned int i = 0; i < count; i++)
		add_fact(page, &facts[i], size->cols);
	if (page->count <= size->rows || size->rows == 1)
		return;

	page->count = 0;
	page->rows--;
	for (unsigned int i = 0; i < count; i++) {
		if (facts[i].is_address)
			page->address = facts[i].value;
		else
			add_fact(page, &facts[i], size->cols);
	}
}

/*
 * Its turn is long enough for all of its screens. A driver that has no windows,
 * as between an upgrade and the next boot, gets the text on the base screen.
 */
static int take_page(struct textlcd *lcd, const struct page *page, unsigned int interval_ms)
{
	unsigned int screens = (page->count + page->rows - 1) / page->rows;
	struct textlcd_window window = {
		.priority = TEXTLCD_PRIORITY_PAGE,
		.turn_ms = screens * interval_ms,
		.flags = TEXTLCD_WINDOW_QUIET,
	};

	return textlcd_set_window(lcd, &window) && errno != ENOTTY ? -1 : 0;
}

static int show_address(struct textlcd *lcd, const struct page *page)
{
	if (!textlcd_scroll_at(lcd, 0, page->rows, 0, TEXTLCD_ALIGN_LEFT, page->address))
		return 0;
	return textlcd_write_at(lcd, 0, page->rows, 0, TEXTLCD_ALIGN_LEFT, page->address);
}

/* Shows the facts from line *@next on, and moves that to the following screenful. */
int usual_page_show(struct textlcd *lcd, unsigned int interval_ms, unsigned int *next)
{
	struct fact facts[MAX_FACTS];
	struct textlcd_frame frame;
	static struct page page;

	if (textlcd_get_frame(lcd, &frame))
		return -1;
	lay_out(&page, facts, gather_facts(facts), &frame.geometry);
	if (take_page(lcd, &page, interval_ms))
		return -1;

	if (*next >= page.count || *next % page.rows)
		*next = 0;
	for (unsigned int row = 0; row < page.rows; row++, ++*next)
		if (textlcd_write_at(lcd, 0, row, 0, TEXTLCD_ALIGN_LEFT,
				     *next < page.count ? page.lines[*next] : ""))
			return -1;
	return page.address ? show_address(lcd, &page) : 0;
}
