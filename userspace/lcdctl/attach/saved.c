// SPDX-License-Identifier: GPL-2.0
/* The files in /etc/textlcd: one for each display, with a parameter on each line. */
#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../common/settings-file.h"
#include "attach.h"

char **saved_files(void)
{
	return root_glob(SAVED_DIR "/*.conf");
}

static const char *read_file(struct config *config, const char *path, const char *name,
			     bool may_wait)
{
	struct settings_file file;
	const char *error = NULL;
	char *line;

	*config = (struct config){ };
	settings_open(&file, path, name, may_wait);
	while (!error && (line = settings_line(&file))) {
		unsigned long number = file.text.line_number;
		size_t length = span_unquoted(line, "#;");

		if (file.text.line_was_cut && !line[length])
			error = text_of("%s:%lu: the line is too long", name, number);
		line[length] = '\0';
		if (!error && line[strspn(line, " \t,")])
			error = config_set_list(config, line, text_of("%s:%lu: ", name, number));
	}
	if (settings_close(&file))
		return text_of("%s", file.error);
	return error ? error : config_check(config, text_of("%s: ", name));
}

/* @path is how this program reaches the file, and @name what to call it. It may be a pipe. */
const char *saved_read(struct config *config, const char *path, const char *name)
{
	return read_file(config, path, name, true);
}

/* For a file of the system's, for which nobody may have to wait. */
const char *saved_load(struct config *config, const char *path)
{
	return read_file(config, root_path("%s", path), path, false);
}

/* The first file that describes a display at that site, or NULL. */
char *saved_find(const char *site_name)
{
	for (char **path = saved_files(); *path; path++) {
		struct config config;
		struct site site;

		if (!saved_load(&config, *path) && !site_find(&site, &config) &&
		    !strcmp(site.name, site_name))
			return *path;
	}
	return NULL;
}

char *saved_free_path(const char *name, const char *ending)
{
	char *path = text_of(SAVED_DIR "/%s.%s", name, ending);

	for (unsigned int number = 2; root_has("%s", path); number++)
		path = text_of(SAVED_DIR "/%s-%u.%s", name, number, ending);
	return path;
}

/* One that is free, such as /etc/textlcd/i2c-27.conf */
char *saved_new_path(const struct config *config, const char *ending)
{
	if (config->overlay == ON_GPIO)
		return saved_free_path(text_of("gpio-%s", config_value(config, P_PIN_EN)), ending);
	return saved_free_path(text_of("i2c-%s", config_value(config, P_ADDR) + strlen("0x")),
			       ending);
}

static const char *failure_to(const char *verb, const char *path)
{
	return text_of("cannot %s %s: %s", verb, path, strerror(errno));
}

/* Returns whether it is on the disk, for anyone to read. */
bool saved_close(FILE *file)
{
	bool failed = fflush(file) || fchmod(fileno(file), 0644) || fsync(fileno(file));

	return !fclose(file) && !failed;
}

/* Writes a file, and sees that it reads back the same. */
const char *saved_put(const struct config *config, const char *path)
{
	FILE *file = fopen(root_path("%s", path), "we");
	struct config read_back;
	const char *error;

	if (!file)
		return failure_to("write", path);
	fputs("# A display for textlcd. 'man lcdctl' describes this file.\n", file);
	config_print(config, file);
	if (!saved_close(file))
		return failure_to("write", path);

	error = saved_load(&read_back, path);
	for (unsigned int id = 0; !error && id < PARAMETERS; id++)
		if (strcmp(config->values[id] ?: "", read_back.values[id] ?: ""))
			error = text_of("%s would not read back the same", parameters[id].name);
	return error;
}

/* The user may have written comments in the file that is replaced. */
static const char *replace_file(const char *path, bool exists)
{
	if (exists) {
		unlink(root_path("%s.old", path));
		if (link(root_path("%s", path), root_path("%s.old", path)))
			return failure_to("keep", text_of("%s.old", path));
	}
	if (rename(root_path("%s.new", path), root_path("%s", path)))
		return failure_to("write", path);
	return NULL;
}

/* *@path is the file to replace. If it is NULL, it becomes that of a new one. */
const char *saved_write(const char **path, const struct config *config)
{
	bool exists = *path;
	const char *error;

	if (mkdir(root_path(SAVED_DIR), 0755) && errno != EEXIST)
		return failure_to("make", SAVED_DIR);
	*path = *path ?: saved_new_path(config, "conf");
	error = saved_put(config, text_of("%s.new", *path)) ?: replace_file(*path, exists);
	if (error)
		unlink(root_path("%s.new", *path));
	return error;
}
