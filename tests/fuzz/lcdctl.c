// SPDX-License-Identifier: GPL-2.0
/* libFuzzer's way into lcdctl's decoder and glyph reader. The first byte chooses the encoding. */

#include <sys/mman.h>
#include <unistd.h>

#include "../../userspace/lcdctl/text/glyph-file.h"
#include "entry.h"

static struct plain *start_reading(const uint8_t *data, size_t size)
{
	static struct plain plain;
	static int fd;

	fd = fd ?: memfd_create("input", 0);
	if (ftruncate(fd, 0) || pwrite(fd, data + 1, size - 1, 0) < 0 || lseek(fd, 0, SEEK_SET))
		abort();
	plain = (struct plain){ .decoder = { .source.fd = fd, .encoding = data[0] % 8 % 5 } };
	return &plain;
}

/* Returns the number of lines. */
static unsigned long check_text(struct plain *plain, size_t size)
{
	unsigned long lines = 1;

	for (int ch; (ch = plain_next(plain)) != SOURCE_END; lines += ch == '\n') {
		assert(size--);
		assert(ch >= ' ' || ch == '\t' || ch == '\n' || (ch == '\r' && plain->may_redraw));
		assert((ch < 0x7f || ch >= 0xa0) && (ch < 0xd800 || ch > 0xdfff) && ch <= 0x10ffff);
	}
	return lines;
}

static void check_glyph(const struct glyph *glyph, unsigned long lines)
{
	if (*glyph->error) {
		assert(glyph->line >= 1 && glyph->line <= lines);
		return;
	}
	assert(glyph->count >= GLYPH_MIN_ROWS && glyph->count <= GLYPH_MAX_ROWS);
	for (unsigned int row = 0; row < glyph->count; row++)
		assert(!(glyph->rows[row] >> GLYPH_WIDTH) && glyph->lines[row] <= lines);
}

int try_input(const uint8_t *data, size_t size)
{
	static struct glyph_file file;
	struct plain *plain;
	unsigned long lines;

	if (!size)
		return 0;
	plain = start_reading(data, size);
	plain->may_redraw = true;
	check_text(plain, size);
	lines = check_text(start_reading(data, size), size);

	glyph_file_parse(&file, start_reading(data, size));
	assert(file.count);
	for (unsigned int i = 0; i < file.count; i++)
		check_glyph(&file.glyphs[i], lines);
	return 0;
}
