// SPDX-License-Identifier: GPL-2.0
/*
 * glass [text | draw COLUMNS | colour COLUMNS | svg | dots CODE | cursor]
 *
 * Prints what a panel on the default pins of the overlay shows by now, going by
 * those pins alone. Its size and ROM are those that /dev/lcd0 has been told.
 */

#include <linux/textlcd.h>
#include <sys/file.h>

#include "../rig/probe.h"
#include "../rig/util.h"
#include "draw.h"

#define SYSFS "/sys/class/textlcd/lcd0/"

/* The model lives in a file between runs, so that each edge is played once. */
static const char *catch_up(struct probe *probe)
{
	struct panel_config config = { .cols = 16, .rows = 2, .data_lines = 4,
				       .oscillator_hz = 190000 };
	int fd = MUST(open("/run/glass", O_RDWR | O_CREAT, 0600));
	const char *text;
	char *rows;

	MUST(flock(fd, LOCK_EX));
	if (!MUST(read(fd, probe, sizeof(*probe)))) {
		MUST(panel_init(&probe->panel, "worst", &config, 0));
		probe_wire_as_pi(probe);
	}
	if (!access(SYSFS "geometry", R_OK)) {
		probe->panel.config.cols = strtoul(read_text(SYSFS "geometry"), &rows, 10);
		probe->panel.config.rows = atoi(rows + 1);
		probe->panel.config.row_offset = probe->panel.config.cols;
	}
	text = probe_glass(probe);
	MUST(pwrite(fd, probe, sizeof(*probe), 0));
	close(fd);
	return text;
}

static void to_frame(const struct panel_glass *glass, struct textlcd_frame *frame)
{
	unsigned int row, slot, step = glass->tall_font ? 2 : 1;

	*frame = (struct textlcd_frame){
		.geometry = { glass->cols, glass->rows,
			      glass->tall_font ? TEXTLCD_GEOMETRY_FONT_5X10 : 0 },
		.cursor = { glass->cursor[0].col, glass->cursor[0].row },
		.mode = TEXTLCD_MODE_DISPLAY,
		.brightness = TEXTLCD_LEVEL_MAX,
	};
	if (glass->cursors && glass->cursor[0].underline)
		frame->mode |= TEXTLCD_MODE_CURSOR;
	if (glass->cursors && glass->cursor[0].blink)
		frame->mode |= TEXTLCD_MODE_BLINK;
	for (row = 0; row < glass->rows; row++)
		memcpy(&frame->codes[row * glass->cols], glass->cells[row], glass->cols);
	for (slot = 0; slot < PANEL_GLYPHS / step; slot++)
		memcpy(frame->glyphs[slot], glass->glyphs[0][slot * step], PANEL_GLYPH_ROWS);
}

static void print_dots(const u8 *rows)
{
	unsigned int row;

	for (row = 0; row < 8; row++)
		printf("%02x", rows[row]);
	putchar('\n');
}

static void print_cursor(const struct panel_glass *glass)
{
	if (glass->cursors)
		printf("%u,%u\n", glass->cursor[0].col, glass->cursor[0].row);
	else
		puts("hidden");
}

int main(int argc, char **argv)
{
	const char *what = argc > 1 ? argv[1] : "text";
	unsigned int number = argc > 2 ? atoi(argv[2]) : 0;
	static struct probe probe;
	const char *text = catch_up(&probe);
	struct textlcd_frame frame;
	struct panel_glass glass;

	if (probe.panel.faults.total)
		errx(1, "%s", text);
	panel_get_glass(&probe.panel, &glass);
	to_frame(&glass, &frame);

	if (!strcmp(what, "text"))
		puts(text);
	else if (!strcmp(what, "dots"))
		print_dots(glass.glyphs[0][number % PANEL_GLYPHS]);
	else if (!strcmp(what, "cursor"))
		print_cursor(&glass);
	else if (!strcmp(what, "svg"))
		draw_svg(stdout, &frame, read_text(SYSFS "rom"));
	else if (!strcmp(what, "draw") || !strcmp(what, "colour"))
		draw_terminal(stdout, &frame, read_text(SYSFS "rom"), number, *what == 'c');
	else
		errx(2, "use text, draw COLUMNS, colour COLUMNS, svg, dots CODE or cursor");
	return 0;
}
