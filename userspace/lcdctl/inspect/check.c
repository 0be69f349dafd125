// SPDX-License-Identifier: GPL-2.0
/* lcdctl check: tries on a real panel what the tests can only try on a model, and reports. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "../ask.h"
#include "../display.h"
#include "../wiring.h"

#define LAST_NUMBER 100000

enum result { NOT_TRIED, WORKS, FAILS };

static enum result ask_result(const char *question)
{
	return ask_yes(question, true) ? WORKS : FAILS;
}

static const char *attribute(const struct display *display, const char *file)
{
	const char *name = root_link("%s", display->path) ?: file_name(display->path);

	return root_line(CLASS_DIR "/%s/%s", name, file);
}

static void show(const struct display *display, const char *text)
{
	display_check(display, textlcd_clear(display->lcd));
	display_check(display, textlcd_write(display->lcd, text, strlen(text)));
}

static enum result try_layout(const struct display *display, const struct args *args)
{
	test_command.run(args);
	return ask_result("Does it show that pattern?");
}

static enum result try_letters(const struct display *display, const struct args *args)
{
	show(display, "żłć 21°C ▁▃▅");
	view_command.run(args);
	return ask_result("Does it look like this picture?");
}

static enum result try_flood(const struct display *display, const struct args *args)
{
	char line[16];

	show(display, "");
	for (unsigned int number = 1; number <= LAST_NUMBER; number++) {
		snprintf(line, sizeof(line), "%u\n", number);
		display_check(display, textlcd_write(display->lcd, line, strlen(line)));
	}
	return ask_result(text_of("Is the last number %u, with no stray character?", LAST_NUMBER));
}

static enum result try_repairs(const struct display *display, const struct args *args)
{
	const char *repairs = attribute(display, "repairs");
	enum result result;

	show(display, "Steady");
	puts("The driver rewrites the panel every ten seconds. Watch it for half a minute.");
	result = ask_result("Was it steady, with no flicker?");
	return result == FAILS || strcmp(repairs, attribute(display, "repairs")) ? result :
										    NOT_TRIED;
}

static enum result try_healing(const struct display *display, const struct args *args)
{
	ask("Pull out the E wire, or SDA on I2C. Press Enter when that is done.", "");
	show(display, "Back");

	/* A loose GPIO wire is beyond what software can see. */
	if (!textlcd_sync(display->lcd) &&
	    !ask_yes("Has it stopped, so that it does not show \"Back\"?", false))
		return NOT_TRIED;
	puts("Now put the wire back, and wait for ten seconds.");
	return ask_result("Does the display say \"Back\"?");
}

static const struct {
	const char *name;
	enum result (*try)(const struct display *display, const struct args *args);
} steps[] = {
	{ "layout", try_layout },
	{ "drawn letters", try_letters },
	{ "fast writing", try_flood },
	{ "invisible repair", try_repairs },
	{ "healing", try_healing },
};

static void print_system(const struct display *display)
{
	static const char *const files[] = {
		"min_oscillator_hz", "repair_interval_ms", "transfers", "repairs", "bus_errors",
	};
	struct utsname system;

	uname(&system);
	printf("textlcd: %s\nkernel: %s %s\nboard: %s\n", TEXTLCD_VERSION, system.release,
	       system.machine, root_line(DEVICE_TREE "/model"));
	printf("device: %s\n", attribute(display, "device/modalias"));
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		printf("%s: %s\n", files[i], attribute(display, files[i]));
}

static int run_check(const struct args *args)
{
	static const char *const words[] = { "not tried", "ok", "FAILED" };
	const char *results = "", *panel;
	int status = EXIT_SUCCESS;
	struct display display;

	display_open(&display, args, 0);
	root_set("/");
	panel = ask("Which display is it? Type what its label or its seller says.", "unknown");
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		enum result result;

		printf("\nStep %zu of %zu: %s\n", i + 1, ARRAY_SIZE(steps), steps[i].name);
		result = steps[i].try(&display, args);
		results = text_of("%s%s: %s\n", results, steps[i].name, words[result]);
		if (result == FAILS)
			status = EXIT_FAILURE;
	}

	printf("\nPlease send this in, with the output of 'sudo dmesg | grep textlcd':\n\n"
	       "panel: %s\n%s", panel, results);
	print_system(&display);
	info_command.run(args);
	display_close(&display);
	return status;
}

const struct command check_command = {
	.name = "check",
	.summary = "Try a real panel for five minutes, and print a report to send in",
	.example = "lcdctl check",
	.run = run_check,
};
