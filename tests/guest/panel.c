// SPDX-License-Identifier: GPL-2.0
/*
 * panel [text | draw COLUMNS | colour COLUMNS | svg | film SECONDS | dots CODE | cursor]
 *
 * Prints what a panel on the default pins of the overlay shows by now, going by
 * those pins alone. Its size and ROM are those that /dev/lcd0 has been told.
 * With PANEL=sim in the environment, it is the simulator's panel instead.
 */

#include <linux/textlcd.h>
#include <sys/file.h>

#include "../fixture/probe.h"
#include "../fixture/util.h"
#include "draw.h"

#define SYSFS		"/sys/class/textlcd/lcd0/"
#define FILM_STEP_MS	20

/* The model lives in a file between runs, so that each edge is played once. */
static const char *catch_up(struct probe *probe)
{
	struct lcd_model_config config = { .cols = 16, .rows = 2, .data_lines = 4,
				       .oscillator_hz = 190000 };
	int fd = MUST(open("/run/panel", O_RDWR | O_CREAT, 0600));
	const char *text;
	char *rows;

	MUST(flock(fd, LOCK_EX));
	if (!MUST(read(fd, probe, sizeof(*probe)))) {
		MUST(lcd_model_init(&probe->model, "worst", &config, 0));
		probe_wire_as_pi(probe);
	}
	if (!access(SYSFS "geometry", R_OK)) {
		probe->model.config.cols = strtoul(read_text(SYSFS "geometry"), &rows, 10);
		probe->model.config.rows = atoi(rows + 1);
		probe->model.config.row_offset = probe->model.config.cols;
	}
	text = probe_shows(probe);
	MUST(pwrite(fd, probe, sizeof(*probe), 0));
	close(fd);
	return text;
}

static const char *copy_from_simulator(struct lcd_model *model)
{
	int fd = MUST(open(SIM_DEBUGFS "state", O_RDONLY));

	if (MUST(read(fd, model, sizeof(*model))) != sizeof(*model))
		errx(1, "the simulator's state has another size");
	close(fd);
	return model->faults.first;
}

static void to_frame(const struct lcd_model_view *view, struct textlcd_frame *frame)
{
	unsigned int row, slot, step = view->tall_font ? 2 : 1;

	*frame = (struct textlcd_frame){
		.geometry = { view->cols, view->rows,
			      view->tall_font ? TEXTLCD_GEOMETRY_FONT_5X10 : 0 },
		.cursor = { view->cursor[0].col, view->cursor[0].row },
		.mode = TEXTLCD_MODE_DISPLAY,
		.brightness = TEXTLCD_LEVEL_MAX,
	};
	if (view->cursors && view->cursor[0].underline)
		frame->mode |= TEXTLCD_MODE_CURSOR;
	if (view->cursors && view->cursor[0].blink)
		frame->mode |= TEXTLCD_MODE_BLINK;
	for (row = 0; row < view->rows; row++)
		memcpy(&frame->codes[row * view->cols], view->cells[row], view->cols);
	for (slot = 0; slot < LCD_MODEL_GLYPHS / step; slot++)
		memcpy(frame->glyphs[slot], view->glyphs[0][slot * step], LCD_MODEL_GLYPH_ROWS);
}

static void print_dots(const u8 *rows)
{
	unsigned int row;

	for (row = 0; row < 8; row++)
		printf("%02x", rows[row]);
	putchar('\n');
}

static void print_cursor(const struct lcd_model_view *view)
{
	if (view->cursors)
		printf("%u,%u\n", view->cursor[0].col, view->cursor[0].row);
	else
		puts("hidden");
}

static void look(struct probe *probe, struct textlcd_frame *frame)
{
	const char *text = getenv("PANEL") ? copy_from_simulator(&probe->model) : catch_up(probe);
	struct lcd_model_view view;

	if (probe->model.faults.total)
		errx(1, "%s", text);
	lcd_model_get_view(&probe->model, &view);
	to_frame(&view, frame);
}

/* A scene counts once two looks in a row agree, so that none is caught half drawn. */
static void film(struct probe *probe, unsigned int length_ms)
{
	struct draw_scene *scenes = calloc(length_ms / FILM_STEP_MS + 1, sizeof(*scenes));
	struct textlcd_frame frame = {}, before;
	unsigned int count = 0, ms;
	u64 start = now_ns();

	while ((ms = (now_ns() - start) / NSEC_PER_MSEC) < length_ms) {
		before = frame;
		look(probe, &frame);
		if (!memcmp(&frame, &before, sizeof(frame)) &&
		    (!count || memcmp(&frame, &scenes[count - 1].frame, sizeof(frame))))
			scenes[count++] = (struct draw_scene){ frame, ms };
		sleep_ms(FILM_STEP_MS);
	}
	draw_svg_film(stdout, scenes, count, length_ms, read_text(SYSFS "rom"));
}

int main(int argc, char **argv)
{
	const char *what = argc > 1 ? argv[1] : "text";
	unsigned int number = argc > 2 ? atoi(argv[2]) : 0;
	char text[LCD_MODEL_TEXT_SIZE];
	static struct probe probe;
	struct textlcd_frame frame;
	struct lcd_model_view view;

	look(&probe, &frame);
	lcd_model_get_view(&probe.model, &view);

	if (!strcmp(what, "text"))
		puts(lcd_model_text(&probe.model, text));
	else if (!strcmp(what, "dots"))
		print_dots(view.glyphs[0][number % LCD_MODEL_GLYPHS]);
	else if (!strcmp(what, "cursor"))
		print_cursor(&view);
	else if (!strcmp(what, "svg"))
		draw_svg(stdout, &frame, read_text(SYSFS "rom"));
	else if (!strcmp(what, "film"))
		film(&probe, number * 1000);
	else if (!strcmp(what, "draw") || !strcmp(what, "colour"))
		draw_terminal(stdout, &frame, read_text(SYSFS "rom"), number, *what == 'c');
	else
		errx(2,
		     "use text, draw COLUMNS, colour COLUMNS, svg, film SECONDS, dots CODE or cursor");
	return 0;
}
