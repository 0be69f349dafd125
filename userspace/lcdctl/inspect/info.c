// SPDX-License-Identifier: GPL-2.0
/* lcdctl info and list: what a display is, for people or for programs. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../display.h"
#include "../settings/levels.h"
#include "../settings/settings.h"
#include "../../common/decode.h"
#include "../wiring.h"

struct printer {
	bool json;
	bool started;
};

static void print_key(struct printer *printer, const char *key)
{
	if (printer->json)
		printf("%s\n  \"%s\": ", printer->started ? "," : "{", key);
	else
		printf("%s%-13s", printer->started ? "\n" : "", key);
	printer->started = true;
}

/* A path may hold any bytes, and JSON must be UTF-8. */
static void print_json_string(const char *text)
{
	struct decoder decoder = { .encoding = ENCODING_UTF8 };
	char bytes[UTF8_MAX + 1];

	source_from_memory(&decoder.source, text, strlen(text));
	putchar('"');
	for (int ch; (ch = decode_next(&decoder)) != SOURCE_END;) {
		if (ch < ' ' || ch == '"' || ch == '\\')
			printf("\\u%04x", ch);
		else
			fwrite(bytes, 1, utf8_encode(ch, bytes), stdout);
	}
	putchar('"');
}

static void print_absent(struct printer *printer, const char *key)
{
	print_key(printer, key);
	fputs(printer->json ? "null" : "none", stdout);
}

static void print_string(struct printer *printer, const char *key, const char *value)
{
	if (!*value) {
		print_absent(printer, key);
		return;
	}
	print_key(printer, key);
	if (printer->json)
		print_json_string(value);
	else
		fputs(value, stdout);
}

static void print_number(struct printer *printer, const char *key, double value)
{
	print_key(printer, key);
	printf("%g", value);
}

static void print_flag(struct printer *printer, const char *key, bool value)
{
	static const char *const words[2][2] = { { "no", "yes" }, { "false", "true" } };

	print_key(printer, key);
	fputs(words[printer->json][value], stdout);
}

static void print_hardware(struct printer *printer, const struct display *display)
{
	const struct textlcd_geometry *geometry = &display->geometry;
	const struct textlcd_info *info = &display->info;

	print_string(printer, "path", display->path);
	print_string(printer, "label", info->label);
	print_number(printer, "cols", geometry->cols);
	print_number(printer, "rows", geometry->rows);
	print_flag(printer, "split_row", geometry->flags & TEXTLCD_GEOMETRY_SPLIT_ROW);
	print_flag(printer, "font_5x10", geometry->flags & TEXTLCD_GEOMETRY_FONT_5X10);
	print_string(printer, "controller", info->controller);
	print_number(printer, "controllers", info->controllers);
	print_string(printer, "rom", info->rom);
	print_number(printer, "bus_width", info->bus_width);
	print_flag(printer, "read_back", info->caps & TEXTLCD_CAP_READ_BACK);
	print_flag(printer, "dimming", info->caps & TEXTLCD_CAP_DIMMING);
	print_number(printer, "glyph_slots", info->glyph_slots);
	print_number(printer, "glyph_rows", info->glyph_rows);
}

static void print_level(struct printer *printer, const char *key, bool present, unsigned int level)
{
	if (present)
		print_number(printer, key, level_percent(level));
	else
		print_absent(printer, key);
}

static int run_info(const struct args *args)
{
	struct printer printer = { .json = args->option[OPT_JSON] };
	unsigned int mode, brightness = 0, contrast = 0;
	bool has_backlight, has_contrast;
	struct textlcd_cursor cursor;
	struct display display;
	int shift;

	display_open(&display, args, TEXTLCD_OPEN_READ_ONLY);
	has_backlight = display.info.caps & TEXTLCD_CAP_BACKLIGHT;
	has_contrast = display.info.caps & TEXTLCD_CAP_CONTRAST;
	if (has_backlight)
		display_check(&display, textlcd_get_brightness(display.lcd, &brightness));
	if (has_contrast)
		display_check(&display, textlcd_get_contrast(display.lcd, &contrast));
	display_check(&display, textlcd_get_mode(display.lcd, &mode));
	display_check(&display, textlcd_get_cursor(display.lcd, &cursor));
	display_check(&display, textlcd_get_shift(display.lcd, &shift));

	print_hardware(&printer, &display);
	print_level(&printer, "backlight", has_backlight, brightness);
	print_level(&printer, "contrast", has_contrast, contrast);
	print_flag(&printer, "display_on", mode & TEXTLCD_MODE_DISPLAY);
	print_number(&printer, "shift", shift);
	print_number(&printer, "cursor_col", cursor.col);
	print_number(&printer, "cursor_row", cursor.row);
	print_string(&printer, "cursor_style", cursor_style(mode));
	puts(printer.json ? "\n}" : "");
	return display_close(&display);
}

static void print_attribute(int number, const char *name)
{
	const char *value = root_line(CLASS_DIR "/lcd%d/%s", number, name);

	if (*value)
		printf("\t%s", value);
}

/* Reads sysfs, so that it works for a user who may not open the displays. */
static int run_list(const struct args *args)
{
	root_set("/");
	for (int number = textlcd_next(-1); number >= 0; number = textlcd_next(number)) {
		printf("/dev/lcd%d", number);
		print_attribute(number, "geometry");
		print_attribute(number, "label");
		putchar('\n');
	}
	return EXIT_SUCCESS;
}

const struct command info_command = {
	.name = "info",
	.summary = "Print what the display is and how it is set",
	.example = "lcdctl info --json",
	.options = BIT(OPT_JSON),
	.run = run_info,
};

const struct command list_command = {
	.name = "list",
	.summary = "Print the path, size and label of each display",
	.example = "lcdctl list",
	.run = run_list,
};
