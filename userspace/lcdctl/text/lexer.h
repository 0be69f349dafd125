/* SPDX-License-Identifier: GPL-2.0 */
/* Splits C, Python, JavaScript or YAML into tokens, well enough to find lists in it. */
#ifndef LCDCTL_LEXER_H
#define LCDCTL_LEXER_H

#include <stdbool.h>
#include <stddef.h>

enum token_kind { TOKEN_END, TOKEN_WORD, TOKEN_STRING, TOKEN_SIGN };

struct token {
	enum token_kind kind;
	const char *text;		/* a string's is without its quotes */
	size_t length;
	unsigned long line;
};

struct lexer {
	const char *next;
	unsigned long line;
	bool saw_hash_comment;
};

struct token lexer_next(struct lexer *lexer);

/* The sign's character, or 0 for another kind of token. */
static inline char token_sign(const struct token *token)
{
	return token->kind == TOKEN_SIGN ? *token->text : 0;
}

#endif
