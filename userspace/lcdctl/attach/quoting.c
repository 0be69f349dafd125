// SPDX-License-Identifier: GPL-2.0
/* Quotes in parameters: '...' and "..." hold anything but a line end, and $'...' has escapes. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../../common/plain.h"
#include "config.h"

/* Returns the quote that closes one that opens at @text, or NULL. */
static const char *closing_quote(const char *text)
{
	if (*text == '"' || *text == '\'')
		return strchr(text + 1, *text);
	if (strncmp(text, "$'", 2))
		return NULL;
	for (text += 2; *text && *text != '\''; text++)
		if (*text == '\\' && text[1])
			text++;
	return *text ? text : NULL;
}

/* As strcspn(), but it passes over quotes. Only a name or a value can start with one. */
size_t span_unquoted(const char *text, const char *stops)
{
	const char *at = text;

	for (bool at_start = true; *at && !strchr(stops, *at); at++) {
		if (at_start)
			at = closing_quote(at) ?: at;
		if (!isspace((unsigned char)*at))
			at_start = *at == '=' || *at == ',';
	}
	return at - text;
}

static char *unescaped(char *text)
{
	static const char letters[] = "nrtfe\\'\"", meanings[] = "\n\r\t\f\033\\'\"";
	char *to = text;

	for (const char *from = text; *from; from++) {
		unsigned int code;

		if (*from != '\\') {
			*to++ = *from;
		} else if (from[1] && strchr(letters, from[1])) {
			*to++ = meanings[strchr(letters, *++from) - letters];
		} else if (sscanf(from, "\\x%2x", &code) == 1 && code &&
			   strspn(from + 2, "0123456789abcdefABCDEF") >= 2) {
			*to++ = code;
			from += 3;
		} else {
			return NULL;
		}
	}
	*to = '\0';
	return text;
}

/* Returns NULL if a quote is not closed, or an escape is wrong. */
const char *unquoted(const char *text)
{
	char *word = trimmed(text);
	size_t length = strlen(word);

	if (!strncmp(word, "$'", 2))
		return closing_quote(word) == word + length - 1 ?
		       unescaped(text_of("%.*s", (int)length - 3, word + 2)) : NULL;
	if (length < 2 || !strchr("\"'", word[0]) || word[length - 1] != word[0])
		return *word == '"' && !closing_quote(word) ? NULL : word;
	word[length - 1] = '\0';
	return word + 1;
}

/* The reader of files drops some characters, and straightens curly quotes. */
static bool survives_in_a_file(const char *value)
{
	struct plain text = { .as_typed = true };

	source_from_memory(&text.decoder.source, value, strlen(value));
	return *value && !strcmp(plain_line(&text) ?: "", value);
}

/* What unquoted() turns back into @value, also by way of a file. */
const char *quoted(const char *value)
{
	const char *escaped = "";

	if (!strchr(value, '"') && survives_in_a_file(value))
		return strpbrk(value, " \t,#;'") ? text_of("\"%s\"", value) : value;

	for (; *value; value++) {
		unsigned char byte = *value;

		if (byte == '\n')
			escaped = text_of("%s\\n", escaped);
		else if (byte < ' ' || byte > '~')
			escaped = text_of("%s\\x%02x", escaped, byte);
		else
			escaped = text_of("%s%s%c", escaped, strchr("\\'", byte) ? "\\" : "", byte);
	}
	return text_of("$'%s'", escaped);
}
