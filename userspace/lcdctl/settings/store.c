// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../common/settings-file.h"
#include "../../common/suggest.h"
#include "../attach/attach.h"
#include "../wiring.h"
#include "levels.h"
#include "store.h"

#define ENDING		"settings"
#define MOST_BINDINGS	32

enum kind { IS_SITE, IS_KEY, IS_NO_KEYS, IS_BRIGHTNESS, IS_CONTRAST, IS_COLOR, IS_IDLE, IS_DIM };

static const struct name {
	const char *name;
	enum kind kind;
} names[] = {
	{ "overlay" }, { "addr" }, { "bus" }, { "i2c-path" }, { "gpiochip" }, { "pin_en" },
	{ "spi" },
	{ "up", IS_KEY }, { "down", IS_KEY }, { "left", IS_KEY }, { "right", IS_KEY },
	{ "select", IS_KEY }, { "back", IS_KEY }, { "knob", IS_KEY }, { KNOB_REVERSED, IS_KEY },
	{ "keys", IS_NO_KEYS }, { "brightness", IS_BRIGHTNESS }, { "contrast", IS_CONTRAST },
	{ "color", IS_COLOR }, { "idle", IS_IDLE }, { "dim", IS_DIM }, { }
};

struct reading {
	struct settings_file file;
	struct config site;
	const char *spi;	/* in place of that: a device on SPI, such as "spi0.0" */
	struct stored stored;
	unsigned int bindings;
};

char *store_display_name(const struct display *display)
{
	char *name = file_name(allocated(realpath(display->path, NULL)));

	root_set("/");
	if (!root_has(CLASS_DIR "/%s", name))
		die("%s is a virtual display, which keeps no settings", display->path);
	return name;
}

int store_set_keymap(const struct display *display, const char *keymap)
{
	return root_write(text_of(CLASS_DIR "/%s/keys", store_display_name(display)), keymap);
}

void store_check(const struct args *args, bool has_value)
{
	if (args->option[OPT_SAVE] && !has_value)
		die_usage("--save needs something to save; give a value too");
	if (args->option[OPT_SAVE] && geteuid())
		die("only root may use --save; use sudo");
}

static const struct name *find_name(const struct setting *setting)
{
	for (const struct name *name = names; name->name && !setting->section; name++)
		if (!strcmp(name->name, setting->name))
			return name;
	return NULL;
}

static bool refuse_name(struct settings_file *file, const struct setting *setting)
{
	const char *best = NULL;

	if (setting->section)
		return settings_fail(file, 0, "this file has no sections");
	for (const struct name *name = names; name->name; name++)
		consider_name(setting->name, name->name, &best);
	return settings_fail(file, 0, "there is no setting '%.40s'; %s", setting->name,
			     best ? text_of("did you mean '%s'?", best) : "see 'man lcdctl'");
}

static bool read_site(struct reading *reading, const char *name, const char *value)
{
	const char *error = "a quote is not closed";

	value = unquoted(value);
	if (value && !strcmp(name, "spi")) {
		error = strncasecmp(value, "spi", 3) ? "spi needs a name like spi0.0" : NULL;
		reading->spi = value;
	} else if (value) {
		error = config_set(&reading->site, name, value, "");
	}
	return !error || settings_fail(&reading->file, 0, "%s", error);
}

/* "CODE, DEVICE" */
static bool read_binding(struct reading *reading, const char *key, char *value)
{
	const char *code = trimmed(strsep(&value, ",")), *device = value ? unquoted(value) : NULL;

	if (!*code || strlen(code) > 3 || code[strspn(code, "0123456789")] || !device ||
	    !*device || strchr(device, '\n'))
		return settings_fail(&reading->file, 0,
				     "%s needs a code and a device, as in '103, gpio-keys'", key);
	if (++reading->bindings > MOST_BINDINGS)
		return settings_fail(&reading->file, 0, "a display takes %u keys", MOST_BINDINGS);
	reading->stored.keymap = text_of("%s%s %s %s\n", reading->stored.keymap ?: "", key, code,
					 device);
	return true;
}

/* Returns what is wanted instead, or NULL. */
static const char *read_level(struct stored *stored, enum kind kind, const char *word)
{
	const char *end;
	double seconds;

	switch (kind) {
	case IS_BRIGHTNESS:
		return scan_level(word, true, &stored->brightness);
	case IS_CONTRAST:
		return scan_level(word, false, &stored->contrast);
	case IS_DIM:
		return scan_level(word, true, &stored->dim);
	case IS_COLOR:
		return scan_color(word, &stored->color);
	case IS_IDLE:
		end = scan_number(word, &seconds);
		if (!end || *end || seconds < 0 || seconds > LONGEST_SECONDS)
			return text_of("0 to %u seconds", LONGEST_SECONDS);
		stored->idle_ms = seconds * 1000 + 0.5;
		return NULL;
	default:
		stored->keymap = stored->keymap ?: "";
		return strcasecmp(word, "none") ? "none" : NULL;
	}
}

static bool read_setting(struct reading *reading, struct setting *setting)
{
	const struct name *name = find_name(setting);
	const char *wanted, *word;

	if (!name)
		return refuse_name(&reading->file, setting);
	if (name->kind == IS_SITE || name->kind == IS_KEY)
		setting->value[span_unquoted(setting->value, "#;")] = '\0';
	if (name->kind == IS_SITE)
		return read_site(reading, name->name, setting->value);
	if (name->kind == IS_KEY)
		return read_binding(reading, name->name, setting->value);

	word = setting_as_word(setting->value);
	wanted = read_level(&reading->stored, name->kind, word);
	return !wanted || settings_fail(&reading->file, 0, "%s cannot be '%.40s'; use %s",
					name->name, word, wanted);
}

static const char *read_file(struct reading *reading, const char *path)
{
	struct setting setting;

	*reading = (struct reading){ .stored = nothing_stored() };
	settings_open(&reading->file, path, path, false);
	while (settings_next(&reading->file, &setting))
		read_setting(reading, &setting);
	if (settings_close(&reading->file))
		return text_of("%s", reading->file.error);
	if (reading->stored.keymap && !*reading->stored.keymap)
		reading->stored.keymap = "none\n";
	if (reading->spi)
		return reading->site.overlay ? text_of("%s: give spi or overlay, not both", path) :
					       NULL;
	return config_check(&reading->site, text_of("%s: ", path));
}

static bool is_for(const struct reading *reading, const struct site *wanted)
{
	struct site site;

	if (reading->spi)
		return !strcasecmp(reading->spi, wanted->name);
	return !site_find(&site, &reading->site) && !strcmp(site.name, wanted->name);
}

/* On SPI, the site has only its name, and @config no overlay. */
static bool find_site(const struct display *display, struct site *site, struct config *config)
{
	const char *name = store_display_name(display);

	if (strcmp(root_link(CLASS_DIR "/%s/device/subsystem", name) ?: "", "spi"))
		return site_of_display(site, config, name);
	*config = (struct config){};
	*site = (struct site){ .name = root_link(CLASS_DIR "/%s/device", name) };
	return site->name;
}

/* A file that is wrong counts only if the display has no good one. */
static const char *find_file(const struct site *wanted, const char **path, struct stored *stored)
{
	const char *first_error = NULL;

	*stored = nothing_stored();
	for (char **next = root_glob(SAVED_DIR "/*." ENDING); *next; next++) {
		struct reading reading;
		const char *error = read_file(&reading, *next);

		first_error = first_error ?: error;
		if (error || !is_for(&reading, wanted))
			continue;
		*path = *next;
		*stored = reading.stored;
		return NULL;
	}
	return first_error;
}

const char *store_read(const struct display *display, struct stored *stored)
{
	struct config config;
	struct site site;
	const char *path;

	*stored = nothing_stored();
	if (!find_site(display, &site, &config))
		return NULL;
	return find_file(&site, &path, stored);
}

static bool is_replaced(enum kind kind, const struct stored *stored)
{
	const int levels[] = {
		[IS_BRIGHTNESS] = stored->brightness, [IS_CONTRAST] = stored->contrast,
		[IS_COLOR] = stored->color, [IS_IDLE] = stored->idle_ms, [IS_DIM] = stored->dim,
	};

	if (kind == IS_KEY || kind == IS_NO_KEYS)
		return stored->keymap;
	return kind != IS_SITE && levels[kind] != NOT_STORED;
}

static void copy_other_lines(FILE *out, const char *path, const struct stored *stored)
{
	struct settings_file file;

	settings_open(&file, path, path, false);
	for (const char *line; (line = settings_line(&file));) {
		struct setting setting;

		if (!settings_parse(&file, text_of("%s", line), &setting) || !find_name(&setting) ||
		    !is_replaced(find_name(&setting)->kind, stored))
			fprintf(out, "%s\n", line);
	}
	if (settings_close(&file))
		die("%s", file.error);
}

static void print_level(FILE *out, const char *name, int level)
{
	if (level != NOT_STORED)
		fprintf(out, "%s = %g\n", name, level_percent(level));
}

static void print_stored(FILE *out, const struct stored *stored)
{
	char *lines = text_of("%s", stored->keymap ?: "");

	print_level(out, "brightness", stored->brightness);
	print_level(out, "contrast", stored->contrast);
	if (stored->color != NOT_STORED)
		fprintf(out, "color = %06x\n", stored->color);
	if (stored->idle_ms != NOT_STORED)
		fprintf(out, "idle = %.10g\n", stored->idle_ms / 1000.0);
	print_level(out, "dim", stored->dim);

	for (char *line; (line = strsep(&lines, "\n")) && *line;) {
		const char *key = strsep(&line, " "), *code = strsep(&line, " ");

		if (line)
			fprintf(out, "%s = %s, %s\n", key, code, quoted(line));
		else
			fputs("keys = none\n", out);
	}
}

static void finish_file(FILE *out, const char *new, const char *path)
{
	int error;

	if (saved_close(out) && !rename(new, path))
		return;
	error = errno;
	unlink(new);
	die("cannot write %s: %s; the change is made, but not saved", path, strerror(error));
}

void store_write(const struct display *display, const struct stored *stored)
{
	const char *old = NULL, *path, *error;
	struct config config;
	struct stored before;
	struct site site;
	FILE *out;

	if (!find_site(display, &site, &config))
		die("cannot tell how %s is wired, and so cannot save this", display->path);
	root_lock(SAVED_DIR, 0755);
	error = find_file(&site, &old, &before);
	if (error)
		die("%s; correct or remove that file, since nothing was saved", error);

	if (config.overlay) {
		site_make_lasting(&config, &site);
		path = old ?: saved_new_path(&config, ENDING);
	} else {
		path = old ?: saved_free_path(site.name, ENDING);
	}
	out = fopen(text_of("%s.new", path), "we");
	if (!out)
		die("cannot write %s: %s; the change is made, but not saved", path,
		    strerror(errno));
	if (old) {
		copy_other_lines(out, old, stored);
	} else {
		fputs("# The levels and keys of the display that is wired like this.\n", out);
		if (config.overlay)
			config_print(&config, out);
		else
			fprintf(out, "spi = %s\n", site.name);
		fputc('\n', out);
	}
	print_stored(out, stored);
	finish_file(out, text_of("%s.new", path), path);
	printf("Saved in %s\n", path);
}
