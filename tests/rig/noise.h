/* SPDX-License-Identifier: GPL-2.0 */
/* Seeded input, for tests on the host and in the guest. Each returns the length. */
#ifndef RIG_NOISE_H
#define RIG_NOISE_H

#define NOISE_SIZE 1024

/* Letters from the ROM, up to @font_letters different ones from the font, and newlines. */
size_t noise_text(unsigned int *seed, u8 *bytes, unsigned int font_letters);

/* The same with controls, escapes, broken escapes and broken UTF-8. */
size_t noise_anything(unsigned int *seed, u8 *bytes);

#endif
