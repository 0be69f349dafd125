// SPDX-License-Identifier: GPL-2.0
/* lcdctl check: tries on a real panel what the tests can only try on a model, and reports. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "../ask.h"
#include "../display.h"
#include "../root.h"

#define LAST_NUMBER 100000

static void show(const struct display *display, const char *text)
{
	display_check(display, textlcd_clear(display->lcd));
	display_check(display, textlcd_write(display->lcd, text, strlen(text)));
}

static bool try_layout(const struct display *display, const struct args *args)
{
	test_command.run(args);
	return ask_yes("Does it show that pattern?", true);
}

static bool try_letters(const struct display *display, const struct args *args)
{
	show(display, "żłć 21°C ▁▃▅");
	view_command.run(args);
	return ask_yes("Does it look like this picture?", true);
}

static bool try_flood(const struct display *display, const struct args *args)
{
	char line[16];

	show(display, "");
	for (unsigned int number = 1; number <= LAST_NUMBER; number++) {
		snprintf(line, sizeof(line), "%u\n", number);
		display_check(display, textlcd_write(display->lcd, line, strlen(line)));
	}
	return ask_yes(text_of("Is the last number %u, with no stray character?", LAST_NUMBER),
		       true);
}

static bool try_repairs(const struct display *display, const struct args *args)
{
	show(display, "Steady");
	puts("The driver rewrites the panel every ten seconds. Watch it for half a minute.");
	return ask_yes("Was it steady, with no flicker?", true);
}

static bool try_healing(const struct display *display, const struct args *args)
{
	ask("Pull out the E wire, or SDA on I2C. Press Enter when that is done.", "");
	show(display, "Back");
	puts("Now put the wire back, and wait for ten seconds.");
	return ask_yes("Does the display say \"Back\"?", true);
}

static const struct {
	const char *name;
	bool (*works)(const struct display *display, const struct args *args);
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
	const char *name = root_link("%s", display->path) ?: file_name(display->path);
	struct utsname system;

	uname(&system);
	printf("textlcd: %s\nkernel: %s %s\nboard: %s\n", TEXTLCD_VERSION, system.release,
	       system.machine, root_line(DEVICE_TREE "/model"));
	printf("device: %s\n", root_line("/sys/class/textlcd/%s/device/modalias", name));
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		printf("%s: %s\n", files[i], root_line("/sys/class/textlcd/%s/%s", name, files[i]));
}

static int run_check(const struct args *args)
{
	const char *results = "", *panel;
	int status = EXIT_SUCCESS;
	struct display display;

	display_open(&display, args, 0);
	root_set("/");
	panel = ask("Which display is it? Type what its label or its seller says.", "unknown");
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		bool works;

		printf("\nStep %zu of %zu: %s\n", i + 1, ARRAY_SIZE(steps), steps[i].name);
		works = steps[i].works(&display, args);
		results = text_of("%s%s: %s\n", results, steps[i].name, works ? "ok" : "FAILED");
		if (!works)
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
