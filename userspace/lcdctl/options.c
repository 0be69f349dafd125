// SPDX-License-Identifier: GPL-2.0
/*
 * The options of all commands, which mean the same wherever they are taken.
 * getopt_long() would take "-5" for an option, and would accept abbreviations
 * that the next new option might break.
 */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl.h"

#define COMMON_OPTIONS (BIT(OPT_DEVICE) | BIT(OPT_HELP) | BIT(OPT_VERSION))

static const struct option_spec {
	const char *name;
	const char *value;
	const char *help;
	char letter;
} specs[OPTIONS] = {
	[OPT_AT] = { "at", "COL,ROW", "start in this cell; 0,0 is the top left", 'a' },
	[OPT_WIDTH] = { "width", "N", "use N columns, not the rest of the row", 'w' },
	[OPT_HEIGHT] = { "height", "N", "use N rows" },
	[OPT_ALIGN] = { "align", "SIDE", "left, right or center" },
	[OPT_CLIP] = { "clip", NULL, "cut long lines instead of wrapping them" },
	[OPT_WORD_WRAP] = { "word-wrap", NULL, "break long lines between words" },
	[OPT_APPEND] = { "append", NULL, "keep the screen, and go on from the cursor" },
	[OPT_ESCAPES] = { "escapes", NULL, "obey the controls and escapes in the text" },
	[OPT_FILE] = { "file", "FILE", "read FILE; - is standard input", 'f' },
	[OPT_ENCODING] = { "encoding", "NAME", "auto, utf-8, utf-16le, utf-16be or windows-1252" },
	[OPT_SCROLL] = { "scroll", NULL, "move lines along that are too long" },
	[OPT_SPEED] = { "speed", "N", "move N cells a second (default 3)" },
	[OPT_PRIORITY] = { "priority", "N", "cover the windows of a lower one" },
	[OPT_TURN] = { "turn", "SECONDS", "be a page, which shows for so long in its turn" },
	[OPT_EVERY] = { "every", "SECONDS", "run the command again and again" },
	[OPT_TIMEOUT] = { "timeout", "SECONDS", "end a run of the command that takes longer" },
	[OPT_QUIET] = { "quiet", NULL, "do not wake the backlight" },
	[OPT_FOR] = { "for", "SECONDS", "go away after so long" },
	[OPT_KEYS] = { "keys", "PATH,...", "read these input devices" },
	[OPT_TITLE] = { "title", "TEXT", "put this above the items" },
	[OPT_START] = { "start", "ITEM", "start on this item" },
	[OPT_LEARN] = { "learn", NULL, "ask for each key, and take any button for it" },
	[OPT_IDLE] = { "idle", "SECONDS", "go off when nothing happens for so long; 0 for never" },
	[OPT_DIM] = { "dim", "PERCENT", "with --idle, dim to this instead" },
	[OPT_COUNT] = { "count", "N", "stop after N rounds or keys" },
	[OPT_MIN] = { "min", "N", "the lowest value (default 0)" },
	[OPT_MAX] = { "max", "N", "the highest value (default 100)" },
	[OPT_STEP] = { "step", "N", "what one press adds (default 1)" },
	[OPT_VALUE] = { "value", "VALUE", "start from this" },
	[OPT_HEX] = { "hex", NULL, "print hex instead of a picture" },
	[OPT_PICK] = { "pick", "GLYPH", "of several in the file, this name or number" },
	[OPT_ALL] = { "all", NULL, "load all in the file, from SLOT on" },
	[OPT_JSON] = { "json", NULL, "print JSON" },
	[OPT_STYLE] = { "style", "STYLE", "hidden, underline, blink or both" },
	[OPT_SPLIT_ROW] = { "split-row", NULL, "address one row as two halves (most 16x1)" },
	[OPT_FONT_5X10] = { "font-5x10", NULL, "use the tall font of a one-row panel" },
	[OPT_FOLLOW] = { "follow", NULL, "draw it again whenever it changes" },
	[OPT_COLOR] = { "color", "WHEN", "auto, always or never" },
	[OPT_SCAN] = { "scan", NULL, "look for a lost backpack, on its I2C bus" },
	[OPT_RAISE] = { "raise", NULL, "raise the pins one at a time, for a multimeter" },
	[OPT_ROOT] = { "root", "DIR", "examine the system under DIR" },
	[OPT_SAVE] = { "save", NULL, "make it last, in /etc/textlcd" },
	[OPT_SAVED] = { "saved", NULL, "attach all that are in /etc/textlcd" },
	[OPT_CHANGE] = { "change", NULL, "keep all other parameters of the display" },
	[OPT_CHECK] = { "check", NULL, "only print how the parameters were read" },
	[OPT_DEVICE] = { "device", "DISPLAY", "a path, number or label (default: the first)", 'd' },
	[OPT_HELP] = { "help", NULL, "print this help", 'h' },
	[OPT_VERSION] = { "version", NULL, "print the version" },
};

static bool is_option(const char *word)
{
	return word[0] == '-' && (word[1] == '-' || isalpha((unsigned char)word[1]));
}

/* Sets @value if @word holds one, as "--at=0,1" and "-a0,1" do. */
static enum option_id find_option(const char *word, const char **value)
{
	size_t length = strcspn(word + 2, "=");

	for (enum option_id id = 0; id < OPTIONS; id++) {
		const struct option_spec *spec = &specs[id];

		if (word[1] == spec->letter) {
			*value = word[2] ? word + 2 : NULL;
			return id;
		}
		if (word[1] == '-' && strlen(spec->name) == length &&
		    !strncmp(word + 2, spec->name, length)) {
			*value = word[2 + length] ? word + 3 + length : NULL;
			return id;
		}
	}
	die_usage("there is no option '%s'; see 'lcdctl --help', or put -- before text", word);
}

/* Takes the option at @words. Returns how many more words it used. */
static int take_option(char **words, struct args *args)
{
	const char *value;
	enum option_id id = find_option(words[0], &value);
	const struct option_spec *spec = &specs[id];

	if (!spec->value) {
		if (value)
			die_usage("--%s takes no value", spec->name);
		args->option[id] = "";
		return 0;
	}
	args->option[id] = value ?: words[1];
	if (!args->option[id] || !*args->option[id])
		die_usage("--%s needs a value: --%s %s", spec->name, spec->name, spec->value);
	return !value;
}

/* Options may stand anywhere before "--". The operands are gathered in @argv. */
void options_parse(int argc, char **argv, struct args *args)
{
	bool only_operands = false;

	*args = (struct args){ .operands = argv + 1 };
	for (int i = 1; i < argc; i++) {
		if (only_operands || !is_option(argv[i]))
			args->operands[args->count++] = argv[i];
		else if (!strcmp(argv[i], "--"))
			only_operands = true;
		else
			i += take_option(argv + i, args);
	}
	args->names_device = args->option[OPT_DEVICE];
}

void options_check(const struct args *args, const struct command *command)
{
	for (enum option_id id = 0; id < OPTIONS; id++)
		if (args->option[id] && !((command->options | COMMON_OPTIONS) & BIT(id)))
			die_usage("%s does not take --%s; see 'lcdctl %s --help'", command->name,
				  specs[id].name, command->name);
	if (args->count > command->max_operands)
		die_usage("'%s' is one argument too many; see 'lcdctl %s --help'",
			  args->operands[command->max_operands], command->name);
}

void options_exclude(const struct args *args, enum option_id one, unsigned long long others)
{
	for (enum option_id id = 0; id < OPTIONS; id++)
		if (args->option[one] && args->option[id] && (others & BIT(id)))
			die_usage("--%s cannot go with --%s; leave one out", specs[one].name,
				  specs[id].name);
}

void options_print(unsigned long long options)
{
	puts("\nOptions:");
	for (enum option_id id = 0; id < OPTIONS; id++) {
		const struct option_spec *spec = &specs[id];
		char letter[] = { '-', spec->letter, ',', '\0' };

		if ((options | COMMON_OPTIONS) & BIT(id))
			printf("  %3s --%s %-*s %s\n", spec->letter ? letter : "", spec->name,
			       14 - (int)strlen(spec->name), spec->value ?: "", spec->help);
	}
}
