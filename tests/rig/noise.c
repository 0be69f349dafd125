// SPDX-License-Identifier: GPL-2.0

#include "noise.h"

#define PICK(seed, ...) ({						\
	static const char *const _choices[] = { __VA_ARGS__ };		\
	_choices[rand_r(seed) % ARRAY_SIZE(_choices)];			\
})

static const char *font_letter(unsigned int *seed, unsigned int how_many)
{
	static const char *const letters[] = {
		"ą", "ę", "ł", "ż", "ś", "ć", "ń", "ź", "€", "▃", "ğ", "ő", "ț", "ξ"
	};

	return letters[rand_r(seed) % min(how_many, ARRAY_SIZE(letters))];
}

size_t noise_text(unsigned int *seed, u8 *bytes, unsigned int font_letters)
{
	unsigned int count = rand_r(seed) % 180;
	char *out = (char *)bytes;

	while (count--) {
		if (rand_r(seed) % 4)
			out = stpcpy(out, PICK(seed, "a", "b", "c", "d", "e", "M", "0", " ", " ",
					       "°", "!", "?", "z", "Q", "-", "\n"));
		else
			out = stpcpy(out, font_letter(seed, font_letters));
	}
	return out - (char *)bytes;
}

static const char *fragment(unsigned int *seed)
{
	switch (rand_r(seed) % 8) {
	case 0:
		return PICK(seed, "\n", "\n", "\r\n", "\r", "\t", "\b", "\f", "\1", "\7", "\x7f");
	case 1:
		return PICK(seed, "\e[H", "\e[2;3H", "\e[9;99f", "\e[A", "\e[2B", "\e[5C", "\e[D",
			    "\e[E", "\e[F", "\e[7G", "\e[2d", "\e7", "\e8", "\e[J", "\e[1J", "\e[K",
			    "\e[1K", "\e[2K", "\e[3X", "\e[?25h", "\e[?12h", "\e[?25;12l", "\e[?7l",
			    "\e[?7h", "\e[1;31m", "\e]0;title\a", "\e(B", "\e%@", "\e%G", "\e%G");
	case 2:
		return PICK(seed, "\e[Ll", "\e[Lr", "\e[LL", "\e[LR", "\e[Lk", "\e[Lx3y1;",
			    "\e[Lx99;", "\e[Ly7;", "\e[LG1040e1f0e04ff0001;", "\e[LG7a5;", "\e[LD",
			    "\e[LD", "\e[Ld", "\e[L*", "\e[LF", "\e[Lf", "\e[Ln", "\e[LN", "\ec");
	case 3:
		return PICK(seed, "\e", "\e[", "\e[L", "\e]", "\e[12", "\xc3", "\xe2\x82", "\xdf",
			    "\xf0\x9f\x98", "\xed\xa0\x80", "\xff", "\u0301", "\u200d", "\ufe0f",
			    "👍", "🇵", "\uf003", "\uf0df", "\ufeff");
	case 4:
		return font_letter(seed, 99);
	default:
		return PICK(seed, "e", "a", " ", "word", "0123456789", "~", "\\", "Q");
	}
}

size_t noise_anything(unsigned int *seed, u8 *bytes)
{
	unsigned int count = rand_r(seed) % 40;
	char *out = (char *)bytes;

	while (count--) {
		if (rand_r(seed) % 32)
			out = stpcpy(out, fragment(seed));
		else
			*out++ = rand_r(seed);
	}
	return out - (char *)bytes;
}
