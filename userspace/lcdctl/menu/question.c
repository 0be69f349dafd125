// SPDX-License-Identifier: GPL-2.0
/* lcdctl ask: one of a menu's editors, by itself. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../strutil.h"
#include "window.h"

#define NUMBER_OPTIONS (BIT(OPT_MIN) | BIT(OPT_MAX) | BIT(OPT_STEP) | BIT(OPT_VALUE))

static void set_number(struct textlcd_item *item, const char *const *option)
{
	double min = parse_decimal("--min", option[OPT_MIN] ?: "0");
	double max = parse_decimal("--max", option[OPT_MAX] ?: "100");
	double value = parse_decimal("--value", option[OPT_VALUE] ?: "0");

	if (min > max)
		die_usage("--min is %g, and so above --max, which is %g", min, max);
	if (textlcd_item_set_range(item, min, max,
				   parse_decimal("--step", option[OPT_STEP] ?: "1")))
		die_usage("use a --step from 0.000001, and numbers up to a thousand million");
	if (option[OPT_VALUE] && (value < min || value > max))
		die_usage("--value cannot be %g; use %g to %g", value, min, max);
	textlcd_item_set_value(item, value);
}

static void set_text(struct textlcd_item *item, const char *const *option)
{
	unsigned int max = parse_whole("--max", option[OPT_MAX] ?: "64", 1, 1024);

	textlcd_item_set_letters(item, NULL, parse_whole("--min", option[OPT_MIN] ?: "0", 0, max),
				 max);
	if (textlcd_item_set_text(item, option[OPT_VALUE] ?: ""))
		die_usage("--value takes at most %u bytes", TEXTLCD_MAX_TEXT);
}

static void set_address(struct textlcd_item *item, const char *const *option)
{
	if (option[OPT_VALUE] && textlcd_item_set_text(item, option[OPT_VALUE]))
		die_usage("--value cannot be '%s'; use an address such as 192.168.1.20",
			  option[OPT_VALUE]);
}

static void print_number(const struct textlcd_item *item)
{
	char *text = text_of("%.6f", textlcd_item_value(item) + 0.0), *end = strchr(text, '\0');

	while (end[-1] == '0')
		end--;
	printf("%.*s\n", (int)(end - text) - (end[-1] == '.'), text);
}

static void print_text(const struct textlcd_item *item)
{
	puts(textlcd_item_text(item));
}

static const char *const names[] = { "number", "yes-no", "text", "address", NULL };

static const struct kind {
	enum textlcd_item_type type;
	unsigned long long options;
	void (*set)(struct textlcd_item *item, const char *const *option);
	void (*print)(const struct textlcd_item *item);
} kinds[] = {
	{ TEXTLCD_ITEM_NUMBER, NUMBER_OPTIONS, set_number, print_number },
	{ TEXTLCD_ITEM_ACTION },
	{ TEXTLCD_ITEM_TEXT, NUMBER_OPTIONS & ~BIT(OPT_STEP), set_text, print_text },
	{ TEXTLCD_ITEM_ADDRESS, BIT(OPT_VALUE), set_address, print_text },
};

static int run_ask(const struct args *args)
{
	struct command narrower = ask_command;
	struct menu_options options;
	struct textlcd_item *item;
	const struct kind *kind;

	if (args->count < 2)
		die_usage("give the kind and the title, as in 'lcdctl ask yes-no Reboot'");
	kind = &kinds[parse_choice("the kind of question", args->operands[0], names)];
	narrower.name = text_of("ask %s", names[kind - kinds]);
	narrower.options = MENU_OPTIONS | kind->options;
	options_check(args, &narrower);
	menu_parse_options(&options, args);

	item = menu_add(NULL, kind->type, args->operands[1]);
	if (kind->set)
		kind->set(item, args->option);
	if (!menu_ask(item, &options, args))
		return EXIT_FAILURE;
	if (kind->print)
		kind->print(item);
	return EXIT_SUCCESS;
}

const struct command ask_command = {
	.name = "ask",
	.operands = "number|yes-no|text|address TITLE",
	.summary = "Let the user answer with keys or a knob, and print that",
	.example = "lcdctl ask number --min 0 --max 100 --step 5 --value 40 Volume",
	.options = MENU_OPTIONS | NUMBER_OPTIONS,
	.max_operands = 2,
	.run = run_ask,
};
