// SPDX-License-Identifier: GPL-2.0
/* Finds the lists in a program or a YAML file, and the names that they are given. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glyph-list.h"
#include "lexer.h"

/* Only the innermost lists hold rows, so the outer levels of deeper ones are reused. */
#define LEVELS 4

struct scanner {
	struct lexer lexer;
	struct token last, before_last;
	struct glyph_list lists[LEVELS];
	unsigned long depth;
	unsigned long opened_on;		/* the line of the last bracket to open */
	bool is_program;			/* it has more than numbers and commas */

	struct token subject;			/* the word that an = would give a value */
	unsigned long subject_depth;
	char name[sizeof(((struct glyph *)0)->name)];
	unsigned long named_on;

	unsigned int positions[GLYPH_FILE_MAX];	/* ESPHome's */
	unsigned int position_count;

	struct glyph_file *file;
	struct glyph *near_miss;
};

static bool is_word(const struct token *token, const char *word)
{
	return token->kind == TOKEN_WORD && token->length == strlen(word) &&
	       !memcmp(token->text, word, token->length);
}

static struct glyph_list *current_list(struct scanner *scanner)
{
	return &scanner->lists[scanner->depth % LEVELS];
}

static void finish_list(struct scanner *scanner)
{
	struct glyph_list *list = current_list(scanner);

	glyph_list_read(list, scanner->name, scanner->file, scanner->near_miss);
	list->count = 0;
}

/* Outside brackets, a list is YAML's: an item on each line, after a dash. */
static bool has_dashed_list(struct scanner *scanner)
{
	return !scanner->depth && scanner->is_program;
}

static void open_list(struct scanner *scanner, const struct token *bracket)
{
	bool is_call = *bracket->text == '(' && scanner->last.kind == TOKEN_WORD;

	if (has_dashed_list(scanner))
		finish_list(scanner);
	if (is_call && bracket->line != scanner->named_on)
		*scanner->name = '\0';
	scanner->is_program = true;
	scanner->opened_on = bracket->line;
	scanner->depth++;
	current_list(scanner)->count = 0;
	current_list(scanner)->spoilt = is_call;
}

/* As in [0, 1, 1, 1, 0] */
static bool is_row_of_dots(const struct glyph_list *list, char dots[GLYPH_WIDTH + 1])
{
	for (unsigned int i = 0; i < GLYPH_WIDTH; i++) {
		if (list->count != GLYPH_WIDTH || !has_digits(list->items[i].word, "01", 1, 1))
			return false;
		dots[i] = *list->items[i].word;
	}
	return true;
}

static void close_list(struct scanner *scanner, const struct token *bracket)
{
	struct glyph_list *list = current_list(scanner);
	char dots[GLYPH_WIDTH + 1] = "";
	bool is_row = is_row_of_dots(list, dots);
	bool is_cast = list->count == 1 && *bracket->text == ')';

	if (!is_row)
		finish_list(scanner);
	list->count = 0;
	list->spoilt = true;
	scanner->depth--;

	list = current_list(scanner);
	if (is_row)
		glyph_list_add(list, dots, GLYPH_WIDTH, bracket->line);
	else if (!is_cast)
		list->spoilt = true;
}

/* As in b'\x00\x0a\x1f' */
static void read_bytes(struct scanner *scanner, const struct token *string)
{
	struct glyph_list list = { };
	char word[] = "0x..";
	size_t i;

	for (i = 0; i + 4 <= string->length && !strncmp(string->text + i, "\\x", 2); i += 4) {
		memcpy(word + 2, string->text + i + 2, 2);
		glyph_list_add(&list, word, strlen(word), string->line);
	}
	if (i == string->length)
		glyph_list_read(&list, scanner->name, scanner->file, scanner->near_miss);
}

/* Not a size, a type after Python's colon, or Arduino's PROGMEM */
static bool may_be_a_name(const struct scanner *scanner, const struct token *token)
{
	if (isdigit((unsigned char)*token->text) || is_word(token, "PROGMEM"))
		return false;
	if (token->line != scanner->subject.line)
		return true;
	return token_sign(&scanner->last) != ':' &&
	       (scanner->depth <= scanner->subject_depth || token_sign(&scanner->last) != '[');
}

static void take_item(struct scanner *scanner, const struct token *token)
{
	struct glyph_list *list = current_list(scanner);

	if (token->kind == TOKEN_STRING)
		read_bytes(scanner, token);
	if (is_word(&scanner->before_last, "position") && token_sign(&scanner->last) == ':' &&
	    scanner->position_count < GLYPH_FILE_MAX)
		scanner->positions[scanner->position_count++] = strtoul(token->text, NULL, 0);
	if (may_be_a_name(scanner, token)) {
		scanner->subject = *token;
		scanner->subject_depth = scanner->depth;
	}

	if (has_dashed_list(scanner)) {
		list->spoilt = false;
		if (token_sign(&scanner->last) != '-' || *scanner->lexer.next == ':') {
			finish_list(scanner);
			return;
		}
	}
	glyph_list_add(list, token->text, token->length, token->line);
}

static void take_other_sign(struct scanner *scanner, const struct token *token)
{
	char sign = *token->text;

	if (!scanner->is_program && sign != ';') {
		scanner->is_program = true;
		current_list(scanner)->count = 0;
	}
	if (has_dashed_list(scanner) && sign != '-')
		finish_list(scanner);
	if (scanner->depth)
		current_list(scanner)->spoilt = true;

	if (sign == ';')
		*scanner->name = '\0';
	if ((sign == '=' || sign == ':') && scanner->subject.length < sizeof(scanner->name)) {
		snprintf(scanner->name, sizeof(scanner->name), "%.*s",
			 (int)scanner->subject.length, scanner->subject.text ?: "");
		scanner->named_on = token->line;
	}
}

static void take_token(struct scanner *scanner, const struct token *token)
{
	char sign = token_sign(token);

	if (!sign)
		take_item(scanner, token);
	else if (strchr("([{", sign))
		open_list(scanner, token);
	else if (strchr(")]}", sign) && scanner->depth)
		close_list(scanner, token);
	else if (sign != ',')
		take_other_sign(scanner, token);
}

/* Numbers with no brackets are hex pairs or a picture, unless they cannot be. */
static bool is_bare_decimal(const struct scanner *scanner, const struct glyph_list *list)
{
	bool single_digit = false, above_one = false;

	for (unsigned int i = 0; i < list->count; i++) {
		const char *word = list->items[i].word;

		if (!has_digits(word, DECIMAL_DIGITS, 1, 2) || (word[0] == '0' && word[1]))
			return false;
		single_digit |= !word[1];
		above_one |= atoi(word) > 1;
	}
	return single_digit && above_one && !scanner->lexer.saw_hash_comment;
}

static void finish_text(struct scanner *scanner)
{
	struct glyph_file *file = scanner->file;
	struct glyph_list *list = current_list(scanner);

	if (scanner->depth && !list->spoilt && list->count > 1) {
		*scanner->near_miss = (struct glyph){ };
		glyph_refuse(scanner->near_miss, scanner->opened_on,
			     "the list that starts here has no closing bracket");
	} else if (has_dashed_list(scanner) || is_bare_decimal(scanner, list)) {
		finish_list(scanner);
	}

	for (unsigned int i = 0; scanner->position_count == file->count && i < file->count; i++)
		file->glyphs[i].position = scanner->positions[i];
	if (scanner->named_on)
		glyph_refuse(scanner->near_miss, scanner->named_on,
			     "there is no glyph in this; it needs a list of 8 rows, such as %s",
			     "{ 0x04, 0x0e, ... }");
}

void glyph_read_code(struct glyph_file *file, const char *text, struct glyph *near_miss)
{
	struct scanner scanner = {
		.lexer = { .next = text, .line = 1 }, .file = file, .near_miss = near_miss,
	};

	for (struct token token; (token = lexer_next(&scanner.lexer)).kind != TOKEN_END;) {
		take_token(&scanner, &token);
		scanner.before_last = scanner.last;
		scanner.last = token;
	}
	finish_text(&scanner);
}
