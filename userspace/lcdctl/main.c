// SPDX-License-Identifier: GPL-2.0
/* lcdctl: picks the command, or prints the help. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define COMMANDS(...) ((const struct command *const []){ __VA_ARGS__, NULL })

static const struct group {
	const char *title;
	const struct command *const *commands;
} groups[] = {
	{ "Show something",
	  COMMANDS(&write_command, &notify_command, &window_command, &page_command,
		   &marquee_command, &bar_command, &big_command, &glyph_command) },
	{ "Use the keys", COMMANDS(&menu_command, &ask_command, &keys_command) },
	{ "Change a setting",
	  COMMANDS(&clear_command, &reset_command, &cursor_command, &geometry_command,
		   &display_command, &backlight_command, &color_command, &contrast_command,
		   &restore_command) },
	{ "Add or remove a display", COMMANDS(&setup_command, &attach_command, &detach_command) },
	{ "Inspect a display",
	  COMMANDS(&list_command, &info_command, &view_command, &windows_command, &test_command,
		   &doctor_command, &check_command) },
	{ }
};

static void print_help(void)
{
	puts("Usage: lcdctl [OPTION...] COMMAND [ARGUMENT...]\n"
	     "Show text on an HD44780 character display, and set it up.");
	for (const struct group *group = groups; group->title; group++) {
		printf("\n%s:\n", group->title);
		for (const struct command *const *command = group->commands; *command; command++)
			printf("  %-10s %s\n", (*command)->name, (*command)->summary);
	}
	options_print(0);
	puts("\nExample: lcdctl write Hello\n\nSee 'lcdctl help COMMAND', or 'man lcdctl'.");
}

static void print_command_help(const struct command *command)
{
	printf("Usage: lcdctl %s [OPTION...]%s%s\n%s.\n", command->name,
	       command->operands ? " " : "", command->operands ?: "", command->summary);
	options_print(command->options);
	printf("\nExample: %s\n", command->example);
}

static const struct command *take_command(struct args *args)
{
	const char *name;

	if (args->count && !strcmp(*args->operands, "help")) {
		args->option[OPT_HELP] = "";
		args->operands++;
		args->count--;
	}
	if (!args->count)
		return NULL;
	name = *args->operands++;
	args->count--;
	for (const struct group *group = groups; group->title; group++)
		for (const struct command *const *command = group->commands; *command; command++)
			if (!strcmp((*command)->name, name))
				return *command;
	die_usage("there is no command '%s'; see 'lcdctl --help'", name);
}

int main(int argc, char **argv)
{
	const struct command *command;
	int status = EXIT_SUCCESS;
	struct args args;

	options_parse(argc, argv, &args);
	command = take_command(&args);
	if (!args.option[OPT_DEVICE] && *(getenv("TEXTLCD_DEVICE") ?: ""))
		args.option[OPT_DEVICE] = getenv("TEXTLCD_DEVICE");

	if (args.option[OPT_VERSION]) {
		puts("lcdctl " TEXTLCD_VERSION);
	} else if (args.option[OPT_HELP] && command) {
		print_command_help(command);
	} else if (args.option[OPT_HELP]) {
		print_help();
	} else if (command) {
		options_check(&args, command);
		status = command->run(&args);
	} else {
		die_usage("name a command, as in 'lcdctl write Hello'; see 'lcdctl --help'");
	}
	flush_output();
	return status;
}
