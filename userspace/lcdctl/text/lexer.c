// SPDX-License-Identifier: GPL-2.0
/* The comments of all those languages are skipped, as there is no telling which it is. */
#include <ctype.h>
#include <string.h>

#include "lexer.h"

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

static void skip_past(struct lexer *lexer, const char *end)
{
	for (; *lexer->next && !starts_with(lexer->next, end); lexer->next++)
		lexer->line += *lexer->next == '\n';
	if (*lexer->next)
		lexer->next += strlen(end);
}

static bool skip_blank(struct lexer *lexer)
{
	static const char *const blocks[][2] = {
		{ "/*", "*/" }, { "\"\"\"", "\"\"\"" }, { "'''", "'''" }, { }
	};

	for (size_t i = 0; blocks[i][0]; i++) {
		if (starts_with(lexer->next, blocks[i][0])) {
			lexer->next += strlen(blocks[i][0]);
			skip_past(lexer, blocks[i][1]);
			return true;
		}
	}
	if (*lexer->next == '#' || starts_with(lexer->next, "//")) {
		lexer->saw_hash_comment |= *lexer->next == '#';
		lexer->next += strcspn(lexer->next, "\n");
		return true;
	}
	if (!isspace((unsigned char)*lexer->next) && *lexer->next != '\\')
		return false;
	lexer->line += *lexer->next++ == '\n';
	return true;
}

/* A string ends with its line, so that an apostrophe in YAML costs no more. */
static void take_string(struct lexer *lexer, struct token *token)
{
	char quote = *lexer->next++;

	token->kind = TOKEN_STRING;
	token->text = lexer->next;
	for (; *lexer->next && *lexer->next != quote && *lexer->next != '\n'; lexer->next++)
		if (*lexer->next == '\\' && (lexer->next[1] == quote || lexer->next[1] == '\\'))
			lexer->next++;
	token->length = lexer->next - token->text;
	lexer->next += *lexer->next == quote;
}

static bool is_in_word(unsigned char byte)
{
	return isalnum(byte) || byte == '_' || byte >= 0x80;
}

struct token lexer_next(struct lexer *lexer)
{
	struct token token;

	while (skip_blank(lexer))
		;
	token = (struct token){ .text = lexer->next, .line = lexer->line };
	if (!*lexer->next)
		return token;

	/* Python's b'...' */
	if (*lexer->next == 'b' && (lexer->next[1] == '"' || lexer->next[1] == '\''))
		lexer->next++;
	if (*lexer->next == '"' || *lexer->next == '\'') {
		take_string(lexer, &token);
		return token;
	}

	token.kind = is_in_word(*lexer->next++) ? TOKEN_WORD : TOKEN_SIGN;
	while (token.kind == TOKEN_WORD && is_in_word(*lexer->next))
		lexer->next++;
	token.length = lexer->next - token.text;
	return token;
}
