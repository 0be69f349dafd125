/* SPDX-License-Identifier: GPL-2.0 */
/* What every command uses: its arguments, their values, and ways to fail. */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <stdbool.h>
#include <stddef.h>

#include "../common/clock.h"
#include "../common/program.h"

#define BIT(n) (1ULL << (n))
#define __noreturn __attribute__((__noreturn__))
#define __printf(a, b) __attribute__((__format__(__printf__, a, b)))

#define LONGEST_SECONDS 86400

enum option_id {
	OPT_AT,
	OPT_WIDTH,
	OPT_HEIGHT,
	OPT_ALIGN,
	OPT_CLIP,
	OPT_WORD_WRAP,
	OPT_APPEND,
	OPT_ESCAPES,
	OPT_FILE,
	OPT_ENCODING,
	OPT_SCROLL,
	OPT_SPEED,
	OPT_PRIORITY,
	OPT_TURN,
	OPT_EVERY,
	OPT_TIMEOUT,
	OPT_QUIET,
	OPT_FOR,
	OPT_KEYS,
	OPT_TITLE,
	OPT_START,
	OPT_LEARN,
	OPT_IDLE,
	OPT_DIM,
	OPT_COUNT,
	OPT_MIN,
	OPT_MAX,
	OPT_STEP,
	OPT_VALUE,
	OPT_HEX,
	OPT_PICK,
	OPT_ALL,
	OPT_JSON,
	OPT_STYLE,
	OPT_SPLIT_ROW,
	OPT_FONT_5X10,
	OPT_FOLLOW,
	OPT_COLOR,
	OPT_SCAN,
	OPT_RAISE,
	OPT_ROOT,
	OPT_SAVE,
	OPT_SAVED,
	OPT_CHANGE,
	OPT_CHECK,
	OPT_DEVICE,
	OPT_HELP,
	OPT_VERSION,
	OPTIONS
};

struct args {
	const char *option[OPTIONS];	/* NULL if absent, "" for a switch */
	char **operands;
	unsigned int count;
	bool names_device;		/* by -d, and not by TEXTLCD_DEVICE */
};

struct command {
	const char *name;
	const char *operands;
	const char *summary;
	const char *example;
	unsigned long long options;	/* a BIT() for each, beside the common ones */
	unsigned int max_operands;
	int (*run)(const struct args *args);
};

#define ANY_OPERANDS (~0U)

extern const struct command ask_command, attach_command, backlight_command, bar_command,
	big_command, check_command, clear_command, color_command, contrast_command, cursor_command,
	detach_command, display_command, doctor_command, geometry_command, glyph_command,
	info_command, keys_command, list_command, marquee_command, menu_command, notify_command,
	page_command, reset_command, restore_command, setup_command, test_command, view_command,
	window_command, windows_command, write_command;

/* options.c */
void options_parse(int argc, char **argv, struct args *args);
void options_check(const struct args *args, const struct command *command);
void options_exclude(const struct args *args, enum option_id one, unsigned long long others);
void options_print(unsigned long long options);

/* values.c: each parse_*() ends the program if the text is wrong. */
bool scan_decimal(const char *text, double *value);
bool scan_pair(const char *text, const char *separators, unsigned int *first,
	       unsigned int *second);
unsigned int parse_whole(const char *what, const char *text, unsigned int min, unsigned int max);
double parse_decimal(const char *what, const char *text);
unsigned int parse_ms(const char *what, const char *text, double min, double max);
unsigned int parse_choice(const char *what, const char *text, const char *const *choices);

/* signals.c */
int divert_signals(void);
bool read_line(char *line, size_t size);

/* program.c */
bool run_program(const char *const *words);
const char *program_line(const char *const *words);

/* report.c */
__noreturn void die(const char *format, ...) __printf(1, 2);
__noreturn void die_usage(const char *format, ...) __printf(1, 2);
void *allocated(void *memory);
void flush_output(void);

#endif
