// SPDX-License-Identifier: GPL-2.0
/* Makes libtextlcd's calls for menu_test.py. A command is a line of words with tabs between. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <textlcd-menu.h>

#define MOST_WORDS 100

static struct textlcd_item *items[1000];
static struct textlcd *lcd;
static char *words[MOST_WORDS];

#define IS(command)	(!strcmp(words[0], command))
#define WHOLE(index)	atoi(words[index])
#define REAL(index)	atof(words[index])
#define ITEM		items[WHOLE(1)]

static int add(void)
{
	ITEM = textlcd_item_add(WHOLE(1) ? items[WHOLE(2)] : NULL, WHOLE(3), words[4]);
	if (!ITEM)
		return -1;
	textlcd_item_set_data(ITEM, &ITEM);
	return 0;
}

static int print_outcome(int result, struct textlcd_item **item)
{
	if (result > 0)
		printf("%td\t%.6f\t%s\t", (struct textlcd_item **)textlcd_item_data(*item) - items,
		       textlcd_item_value(*item), textlcd_item_text(*item));
	return result;
}

static int print_figure(int result, const struct textlcd_figure *figure)
{
	for (unsigned int row = 0; !result && row < figure->height; row++)
		printf("%s\t", figure->rows[row]);
	return result;
}

static int draw_figure(void)
{
	struct textlcd_figure figure;
	double shares[MOST_WORDS];
	size_t count;

	if (IS("bar"))
		return print_figure(textlcd_bar(&figure, WHOLE(1), REAL(2)), &figure);
	if (IS("big"))
		return print_figure(textlcd_big(&figure, WHOLE(1), words[2]), &figure);
	for (count = 0; words[3 + count]; count++)
		shares[count] = REAL(3 + count);
	return print_figure(textlcd_graph(&figure, WHOLE(1), WHOLE(2), shares, count), &figure);
}

static int obey(void)
{
	struct textlcd_item *item;

	if (IS("add"))
		return add();
	if (IS("remove"))
		return textlcd_item_remove(ITEM), 0;
	if (IS("label"))
		return textlcd_item_set_label(ITEM, words[2]);
	if (IS("flags"))
		return textlcd_item_set_flags(ITEM, WHOLE(2), WHOLE(3));
	if (IS("value"))
		return textlcd_item_set_value(ITEM, REAL(2));
	if (IS("range"))
		return textlcd_item_set_range(ITEM, REAL(2), REAL(3), REAL(4));
	if (IS("text"))
		return textlcd_item_set_text(ITEM, words[2]);
	if (IS("letters"))
		return textlcd_item_set_letters(ITEM, words[2], WHOLE(3), WHOLE(4));
	if (IS("word"))
		return textlcd_menu_set_word(items[0], WHOLE(1), words[2]);
	if (IS("pace"))
		return textlcd_menu_set_pace(items[0], WHOLE(1));
	if (IS("point"))
		return textlcd_menu_point_at(ITEM);
	if (IS("draw"))
		return textlcd_menu_draw(items[0], lcd);
	if (IS("clear"))
		return textlcd_clear(lcd) ?: textlcd_sync(lcd);
	if (IS("run"))
		return print_outcome(textlcd_menu_run(items[0], lcd, WHOLE(1), &item), &item);
	if (IS("notify"))
		return textlcd_notify(lcd, WHOLE(1), WHOLE(2), WHOLE(3), WHOLE(4), WHOLE(5),
				      words[6]);
	if (IS("key")) {
		struct textlcd_event event = { TEXTLCD_EVENT_KEY, WHOLE(1), WHOLE(2), WHOLE(3) };

		return print_outcome(textlcd_menu_feed(items[0], &event, &item), &item);
	}
	return draw_figure();
}

/* Each answer ends with the call's result, or minus its errno. A \r in a word is a newline. */
int main(void)
{
	static char line[20000];

	lcd = textlcd_open(NULL, 0);
	while (fgets(line, sizeof(line), stdin)) {
		char *rest = line;
		int result;

		line[strcspn(line, "\n")] = '\0';
		for (char *at; (at = strchr(line, '\r'));)
			*at = '\n';
		for (unsigned int i = 0; i < MOST_WORDS; i++)
			words[i] = strsep(&rest, "\t");
		result = obey();
		printf("%d\n", result < 0 ? -errno : result);
		fflush(stdout);
	}
	textlcd_item_remove(items[0]);
	textlcd_close(lcd);
	return 0;
}
