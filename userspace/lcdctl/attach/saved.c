// SPDX-License-Identifier: GPL-2.0
/* The files in /etc/textlcd: one for each display, with a parameter on each line. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../text/plain.h"
#include "attach.h"

#define LONGEST_FILE (1 << 20)

char **saved_files(void)
{
	return root_glob(SAVED_DIR "/*.conf");
}

static const char *read_file(struct config *config, int fd, const char *name)
{
	struct plain text = {
		.decoder.source = { .fd = fd, .limit = LONGEST_FILE }, .as_typed = true,
	};
	const char *error = NULL;
	char *line;

	*config = (struct config){ };
	if (fd < 0)
		return text_of("cannot read %s: %s", name, strerror(errno));

	while (!error && (line = plain_line(&text))) {
		size_t length = span_unquoted(line, "#;");

		if (text.line_was_cut && !line[length])
			error = text_of("%s:%lu: the line is too long", name, text.line_number);
		line[length] = '\0';
		if (!error && line[strspn(line, " \t,")])
			error = config_set_list(config, line,
						text_of("%s:%lu: ", name, text.line_number));
	}
	close(fd);

	if (text.decoder.source.error == EFBIG)
		return text_of("%s is over 1 MiB, and so is no description of a display", name);
	if (text.decoder.source.error)
		return text_of("cannot read %s: %s", name, strerror(text.decoder.source.error));
	return error ? error : config_check(config, text_of("%s: ", name));
}

/* @path is how this program reaches the file, and @name what to call it. It may be a pipe. */
const char *saved_read(struct config *config, const char *path, const char *name)
{
	return read_file(config, open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY), name);
}

/* For a file of the system's, for which nobody may have to wait. */
const char *saved_load(struct config *config, const char *path)
{
	int fd = open(root_path("%s", path), O_RDONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
	struct stat status;

	if (fd < 0 || fstat(fd, &status) || S_ISREG(status.st_mode))
		return read_file(config, fd, path);
	close(fd);
	return text_of("%s is not a regular file", path);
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

static char *new_path(const struct config *config)
{
	char *name, *path;

	if (config->overlay == ON_I2C)
		name = text_of("i2c-%s", config_value(config, P_ADDR) + strlen("0x"));
	else
		name = text_of("gpio-%s", config_value(config, P_PIN_EN));

	path = text_of(SAVED_DIR "/%s.conf", name);
	for (unsigned int number = 2; root_has("%s", path); number++)
		path = text_of(SAVED_DIR "/%s-%u.conf", name, number);
	return path;
}

static const char *failure_to(const char *verb, const char *path)
{
	return text_of("cannot %s %s: %s", verb, path, strerror(errno));
}

/* Writes a file, and sees that it reads back the same. */
const char *saved_put(const struct config *config, const char *path)
{
	FILE *file = fopen(root_path("%s", path), "we");
	struct config read_back;
	const char *error;
	bool failed;

	if (!file)
		return failure_to("write", path);
	fputs("# A display for textlcd. 'man lcdctl' describes this file.\n", file);
	config_print(config, file);
	failed = fflush(file) || fchmod(fileno(file), 0644) || fsync(fileno(file));
	if (fclose(file) || failed)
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
	*path = *path ?: new_path(config);
	error = saved_put(config, text_of("%s.new", *path)) ?: replace_file(*path, exists);
	if (error)
		unlink(root_path("%s.new", *path));
	return error;
}
