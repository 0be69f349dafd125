// SPDX-License-Identifier: GPL-2.0
/* The files in /etc/textlcd: one for each display, with a parameter on each line. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../i2c.h"
#include "../text/plain.h"
#include "attach.h"

char **saved_files(void)
{
	return root_glob(SAVED_DIR "/*.conf");
}

/* @path is how this program reaches the file, and @name what to call it. */
const char *saved_read(struct config *config, const char *path, const char *name)
{
	struct plain text = {
		.decoder.source.fd = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY),
		.as_typed = true,
	};
	const char *error = NULL;
	char *line;

	*config = (struct config){ };
	if (text.decoder.source.fd < 0)
		return text_of("cannot read %s: %s", name, strerror(errno));

	while (!error && (line = plain_line(&text))) {
		const char *place = text_of("%s:%lu: ", name, text.line_number);

		if (text.line_was_cut && !strpbrk(line, "#;"))
			error = text_of("%sthe line is too long", place);
		line[strcspn(line, "#;")] = '\0';
		if (!error)
			error = config_set_list(config, line, place);
	}
	close(text.decoder.source.fd);

	if (text.decoder.source.error)
		return text_of("cannot read %s: %s", name, strerror(text.decoder.source.error));
	return error ? error : config_check(config, text_of("%s: ", name));
}

/* The file that describes a display at that site, or NULL. */
char *saved_find(const char *site_name)
{
	for (char **path = saved_files(); *path; path++) {
		struct config config;
		struct site site;

		if (!saved_read(&config, root_path("%s", *path), *path) &&
		    !site_find(&site, &config) && !strcmp(site.name, site_name))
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

static void write_file(const struct config *config, const char *path)
{
	FILE *file = fopen(root_path("%s", path), "we");

	if (!file)
		die("cannot write %s: %s", path, strerror(errno));
	fputs("# A display for textlcd. 'man lcdctl' describes this file.\n", file);
	config_print(config, file);
	if (fflush(file) || fchmod(fileno(file), 0644) || fsync(fileno(file)) || fclose(file))
		die("cannot write %s: %s", path, strerror(errno));
}

/* Gives @config a name for its bus or chip that outlasts a reboot. Returns the file's path. */
char *saved_write(struct config *config, const struct site *site)
{
	char *old = saved_find(site->name), *path = old ? old : new_path(config);

	if (config->overlay == ON_GPIO)
		config->values[P_GPIOCHIP] = site->gpiochip;
	else if (!config->values[P_I2C_PATH])
		config->values[P_BUS] = i2c_lasting_name(site->bus);

	if (mkdir(root_path(SAVED_DIR), 0755) && errno != EEXIST)
		die("cannot make %s: %s", SAVED_DIR, strerror(errno));
	write_file(config, text_of("%s.new", path));

	/* The user may have written comments in the old one. */
	if (old) {
		unlink(root_path("%s.old", path));
		if (link(root_path("%s", path), root_path("%s.old", path)))
			die("cannot keep %s.old: %s", path, strerror(errno));
	}
	if (rename(root_path("%s.new", path), root_path("%s", path)))
		die("cannot write %s: %s", path, strerror(errno));
	return path;
}
