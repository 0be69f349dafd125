/* SPDX-License-Identifier: GPL-2.0 */
/* A panel cannot be asked for its ROM, so the user looks at one character code. */
#ifndef LCDCTL_ROM_PROBE_H
#define LCDCTL_ROM_PROBE_H

/* The code 0xb6 */
#define ROM_PROBE "\uf0b6"

/* The first ones are those that an HD44780 can have. The others go with their controllers. */
#define ROMS_TO_TELL_APART 4

static const struct {
	const char *rom, *sign, *description;
} probe_looks[] = {
	{ "a00", "ｶ", "a Japanese sign" },
	{ "a02", "¶", "a paragraph sign" },
	{ "cyrillic", "ж", "a Russian letter" },
	{ "st7066-0b", "¼", "a quarter" },
	{ "st7032", "ｶ" },
	{ "us2066-a", "π" },
	{ "us2066-b", "Ů" },
	{ "us2066-c", "ｶ" },
};

#endif
