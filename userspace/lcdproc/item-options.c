// SPDX-License-Identifier: GPL-2.0
/* An item's options. They may come in any order, so the library gets them all at the end. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"

#define LONGEST_ALPHA	1024
#define LONGEST_V6	45
#define CAPS		"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define NONCAPS		"abcdefghijklmnopqrstuvwxyz"
#define DIGITS		"0123456789"
#define USUAL_EXTRA	"-./"

#define FOR(type)	(1U << ITEM_##type)
#define FOR_ALL		(~0U)
#define FOR_NUMBERS	(FOR(SLIDER) | FOR(NUMERIC))
#define FIELD(name)	offsetof(struct item, name)

enum kind {
	IS_TEXT, IS_FLAG, IS_NUMBER, IS_LINK, IS_RESULT, IS_STATE, IS_STRINGS, IS_ADDRESS,
	IS_PASSWORD, IS_UNUSED,
};

static const struct option {
	const char *name;
	unsigned int types;
	enum kind kind;
	size_t field;
} options[] = {
	{ "-text", FOR_ALL, IS_TEXT, FIELD(label) },
	{ "-is_hidden", FOR_ALL, IS_FLAG, FIELD(hidden) },
	{ "-prev", FOR_ALL, IS_LINK, FIELD(predecessor) },
	{ "-next", FOR_ALL, IS_LINK, FIELD(successor) },
	{ "-menu_result", FOR(ACTION), IS_RESULT },
	{ "-value", FOR(CHECKBOX), IS_STATE },
	{ "-allow_gray", FOR(CHECKBOX), IS_FLAG, FIELD(allow_gray) },
	{ "-value", FOR(RING) | FOR_NUMBERS, IS_NUMBER, FIELD(value) },
	{ "-strings", FOR(RING), IS_STRINGS },
	{ "-minvalue", FOR_NUMBERS, IS_NUMBER, FIELD(min) },
	{ "-maxvalue", FOR_NUMBERS, IS_NUMBER, FIELD(max) },
	{ "-stepsize", FOR(SLIDER), IS_NUMBER, FIELD(step) },
	{ "-mintext", FOR(SLIDER), IS_UNUSED },
	{ "-maxtext", FOR(SLIDER), IS_UNUSED },
	{ "-value", FOR(ALPHA), IS_TEXT, FIELD(text) },
	{ "-minlength", FOR(ALPHA), IS_NUMBER, FIELD(min) },
	{ "-maxlength", FOR(ALPHA), IS_NUMBER, FIELD(max) },
	{ "-password_char", FOR(ALPHA), IS_PASSWORD },
	{ "-allow_caps", FOR(ALPHA), IS_FLAG, FIELD(allow_caps) },
	{ "-allow_noncaps", FOR(ALPHA), IS_FLAG, FIELD(allow_noncaps) },
	{ "-allow_numbers", FOR(ALPHA), IS_FLAG, FIELD(allow_numbers) },
	{ "-allowed_extra", FOR(ALPHA), IS_TEXT, FIELD(extra) },
	{ "-value", FOR(IP), IS_ADDRESS },
	{ "-v6", FOR(IP), IS_FLAG, FIELD(v6) },
};

void item_drop_choices(struct item *item)
{
	item->client->item_count -= item->choice_count;
	while (item->choice_count)
		textlcd_item_remove(item->choices[--item->choice_count]);
	free(item->choices);
	item->choices = NULL;
}

static unsigned int count_choices(const char *strings)
{
	unsigned int count = 1;

	for (; (strings = strchr(strings, '\t')); strings++)
		count++;
	return count;
}

static bool set_strings(struct item *ring, const char *strings)
{
	unsigned int count = count_choices(strings);
	struct client *client = ring->client;
	char copy[LONGEST_TEXT + 1], *next = copy;

	if (client->item_count - ring->choice_count + count > MOST_ITEMS + 1)
		return refuse(client, "A client may have %u items and choices", MOST_ITEMS);
	if (!keep_list(client, &ring->strings, strings))
		return false;
	snprintf(copy, sizeof(copy), "%s", ring->strings);

	item_drop_choices(ring);
	ring->choices = calloc(count, sizeof(*ring->choices));
	while (ring->choices && next) {
		struct textlcd_item *choice = textlcd_item_add(ring->entry, TEXTLCD_ITEM_ACTION,
							       strsep(&next, "\t"));

		if (!choice)
			break;
		ring->choices[ring->choice_count++] = choice;
		client->item_count++;
	}
	return ring->choice_count == count || refuse(client, "Out of memory");
}

/* Clients pad the parts of an address with zeros or spaces, which the library does not take. */
static bool set_address(struct item *item, const char *value)
{
	char plain[sizeof("999.999.999.999")];
	unsigned int parts[4];

	if (sscanf(value, "%3u.%3u.%3u.%3u", parts, parts + 1, parts + 2, parts + 3) == 4 &&
	    snprintf(plain, sizeof(plain), "%u.%u.%u.%u", parts[0], parts[1], parts[2],
		     parts[3]) < (int)sizeof(plain))
		value = plain;
	return keep_text(item->client, &item->text, value);
}

static bool set_link(struct item *item, char **link, const char *id)
{
	static const char *const special[] = { "_close_", "_quit_", "_none_", NULL };

	if (item->type == ITEM_MENU && link == &item->successor)
		return refuse(item->client, "A menu takes no -next");
	if (word_index(id, special) < 0 && !find_item(item->client, id))
		return refuse(item->client, "There is no item \"%.40s\"", id);
	return keep_name(item->client, link, id);
}

/* Returns the index of @value, or -1. */
static int choose(struct item *item, const struct option *option, const char *value,
		  const char *const *known)
{
	int index = word_index(value, known);

	if (index < 0)
		refuse(item->client, "%s cannot be \"%.40s\"", option->name, value);
	return index;
}

static void set_option(struct item *item, const struct option *option, const char *value)
{
	static const char *const flags[] = { "false", "true", NULL };
	static const char *const results[] = { "none", "close", "quit", NULL };
	static const char *const links[] = { "_none_", "_close_", "_quit_" };
	void *field = (char *)item + option->field;
	int index;

	switch (option->kind) {
	case IS_TEXT:
		keep_text(item->client, field, value);
		break;
	case IS_FLAG:
		index = choose(item, option, value, flags);
		if (index >= 0)
			*(bool *)field = index;
		break;
	case IS_NUMBER:
		if (word_is_number(value))
			*(int *)field = word_number(value);
		else
			refuse(item->client, "%s cannot be \"%.40s\"", option->name, value);
		break;
	case IS_LINK:
		set_link(item, field, value);
		break;
	case IS_RESULT:
		index = choose(item, option, value, results);
		if (index >= 0)
			set_link(item, &item->successor, links[index]);
		break;
	case IS_STATE:
		index = choose(item, option, value, checkbox_words);
		if (index >= 0)
			item->value = index;
		break;
	case IS_STRINGS:
		set_strings(item, value);
		break;
	case IS_ADDRESS:
		set_address(item, value);
		break;
	case IS_PASSWORD:
		item->secret = *value;
		break;
	case IS_UNUSED:
		break;
	}
}

static const struct option *find_option(const struct item *item, const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(options); i++)
		if ((options[i].types & 1U << item->type) && !strcmp(options[i].name, name))
			return &options[i];
	return NULL;
}

static int clamped(int value, int lowest, int highest)
{
	return value < lowest ? lowest : value > highest ? highest : value;
}

static bool show_letters(const struct item *alpha)
{
	int longest = clamped(alpha->max, 0, LONGEST_ALPHA);
	char letters[LONGEST_TEXT + sizeof(CAPS NONCAPS DIGITS)];

	snprintf(letters, sizeof(letters), "%s%s%s%s", alpha->allow_caps ? CAPS : "",
		 alpha->allow_noncaps ? NONCAPS : "", alpha->allow_numbers ? DIGITS : "",
		 alpha->extra ?: USUAL_EXTRA);
	return !textlcd_item_set_letters(alpha->entry, letters, clamped(alpha->min, 0, longest),
					 longest);
}

static bool show_entry(const struct item *item, struct textlcd_item *entry, bool hidden)
{
	textlcd_item_set_flags(entry, TEXTLCD_ITEM_HIDDEN | TEXTLCD_ITEM_SECRET,
			       (hidden ? TEXTLCD_ITEM_HIDDEN : 0) |
			       (item->secret ? TEXTLCD_ITEM_SECRET : 0));
	return !textlcd_item_set_label(entry, item->label);
}

static bool show_options(struct item *item)
{
	if (item->type == ITEM_SLIDER || item->type == ITEM_NUMERIC)
		textlcd_item_set_range(item->entry, item->min,
				       clamped(item->max, item->min, INT_MAX),
				       clamped(item->step, 1, INT_MAX));
	if (item->type == ITEM_ALPHA && !show_letters(item))
		return false;
	if (item->type == ITEM_IP) {
		if (textlcd_item_set_letters(item->v6_entry, DIGITS "abcdef:.", 0, LONGEST_V6))
			return false;
		if (!show_entry(item, item->v6_entry, item->hidden || !item->v6))
			return false;
	}
	return show_entry(item, item->entry, item->hidden || item->v6) && item_show_value(item);
}

/* Each bad option gets an error, and then the whole succeeds. */
void item_set_options(struct item *item, char **words)
{
	struct client *client = item->client;

	while (*words) {
		const char *name = *words++;
		const struct option *option = find_option(item, name);

		if (!option)
			refuse(client, "This item has no option \"%.40s\"", name);
		else if (!*words)
			refuse(client, "%s needs a value", name);
		else
			set_option(item, option, *words++);
	}

	if (show_options(item))
		succeed(client);
	else
		refuse(client, "Out of memory");
	menu_follow(client->server);
}
