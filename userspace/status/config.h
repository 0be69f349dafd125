/* SPDX-License-Identifier: GPL-2.0 */
/* What status.ini says, and beside that the state of each thing in it. */
#ifndef TEXTLCD_STATUS_CONFIG_H
#define TEXTLCD_STATUS_CONFIG_H

#include <textlcd.h>

#include "../common/settings-file.h"
#include "source.h"

/* Twice as many fit on a display, so a new file's windows can open before the old ones close. */
#define MOST_SCREENS	30
#define MOST_SOURCES	100
#define MOST_PIECES	32
#define MOST_TERMS	8
#define MOST_GRAPHS	64
#define LINE_SIZE	1024

enum style { STYLE_TEXT, STYLE_GAP, STYLE_VALUE, STYLE_SIZE, STYLE_BAR, STYLE_GRAPH, STYLE_BIG };

/* A part of a row */
struct piece {
	enum style style;
	const char *text;
	struct value value;
	int width, decimals;		/* 0 and -1 for the usual */
	double min, max;		/* equal for the usual */
	double *history;		/* a graph's TEXTLCD_MAX_COLS readings, the newest last */
};

struct row {
	char text[LINE_SIZE];		/* as it was written, and then cut up for the pieces */
	unsigned long line;		/* 0 if the file has no such row */
	struct piece pieces[MOST_PIECES];
	unsigned int count;
};

enum relation { IS_SET, IS_NOT_SET, BELOW, AT_MOST, ABOVE, AT_LEAST, EQUALS, DIFFERS };

struct term {
	struct value value;
	enum relation relation;
	const char *text;		/* what it is compared with */
	double number;			/* the same, or NAN */
	bool after_or;
	bool holds;
};

struct condition {
	char text[LINE_SIZE];
	unsigned long line;		/* 0 for none, which always holds */
	double margin;			/* NAN for the usual */
	struct term terms[MOST_TERMS];
	unsigned int count;
};

/* What was last sent to one row of a window */
struct sent {
	unsigned long long text, shape;	/* hashes: of all, and of all but the numbers */
	long long began;
	unsigned int round_ms;		/* 0 unless it scrolls */
};

/* A page or an alert */
struct screen {
	bool is_alert;
	unsigned int turn_ms;		/* 0 for the usual */
	struct row rows[TEXTLCD_MAX_ROWS];
	struct condition when;

	struct textlcd *window;
	struct sent sent[TEXTLCD_MAX_ROWS];
	long long draw_at;
	bool shown, in_view, dismissed;
};

struct night {
	unsigned long line;		/* 0 if there is none */
	int from, until;		/* in minutes */
	struct textlcd_idle idle;

	bool is_on;
	struct textlcd_idle by_day;
};

/* It is large, but what a file does not use is never touched. */
struct config {
	struct screen screens[MOST_SCREENS];
	struct source sources[MOST_SOURCES];
	double histories[MOST_GRAPHS][TEXTLCD_MAX_COLS];
	unsigned int screen_count, source_count, graph_count;
	struct night night;
};

/* A line that is being taken apart. Each function that fails has noted why in @file. */
struct parser {
	struct settings_file file;
	struct config *config;
	unsigned long line;
	char *next;
};

/* config.c. Returns NULL with the cause in @error. Free it with free(). */
struct config *config_read(const char *path, char error[LINE_SIZE]);

/* names.c */
bool parser_fail(struct parser *parser, const char *format, ...)
	__attribute__((__format__(__printf__, 2, 3)));
struct source *add_source(struct parser *parser, const struct kind *kind);
bool parse_value(struct parser *parser, struct value *value);
bool parse_amount(struct parser *parser, double *amount);
bool refuse_word(struct parser *parser, const char *what, const char *word,
		 const char *const *known);

/* row.c */
bool parse_row(struct parser *parser, struct row *row);

/* condition.c */
bool parse_condition(struct parser *parser, struct condition *condition);
bool condition_update(struct condition *condition);

#endif
