// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach and lcdctl detach. */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../display.h"
#include "attach.h"

static void read_config(struct config *config, const struct args *args)
{
	const char *file = args->option[OPT_FILE], *error;

	if (file && args->count)
		die_usage("both --file and '%s' describe the display; leave one out",
			  args->operands[0]);
	if (file) {
		error = saved_read(config, strcmp(file, "-") ? file : "/dev/stdin", file);
		if (error)
			die("%s", error);
		return;
	}

	config_from_operands(config, args);
	error = config_check(config, "");
	if (error)
		die_usage("%s", error);
}

/*
 * Returns the display's name. One that is attached there already makes way, and comes back if
 * the new one is refused.
 */
static char *replace(const struct config *config, const struct site *site)
{
	char *attachment, *display, *old = attachment_at(site);
	const char *error;

	if (old)
		attachment_set_live(old, false);
	error = attachment_create(&attachment, &display, config, site);
	if (error && old)
		attachment_set_live(old, true);
	if (error)
		die("%s", error);
	if (old)
		attachment_remove(old);
	return display;
}

/* Returns NULL, or else what is wrong. A bus that is not there may yet be plugged in. */
static const char *attach_saved_file(const char *path)
{
	char *attachment, *display;
	struct config config;
	const char *error;
	struct site site;

	error = saved_read(&config, root_path("%s", path), path);
	if (error)
		return error;

	error = site_find(&site, &config);
	if (error) {
		printf("%s has to wait: %s\n", path, error);
		return NULL;
	}
	if (attachment_at(&site))
		return NULL;

	error = attachment_create(&attachment, &display, &config, &site);
	if (error)
		return text_of("%s: %s", path, error);
	printf("%s is /dev/%s\n", path, display);
	return NULL;
}

static int attach_saved(const struct args *args)
{
	int status = EXIT_SUCCESS;

	options_exclude(args, OPT_SAVED, BIT(OPT_SAVE) | BIT(OPT_FILE) | BIT(OPT_CHECK));
	if (args->count)
		die_usage("--saved takes its parameters from %s; leave '%s' out", SAVED_DIR,
			  args->operands[0]);
	root_set("/");
	if (*saved_files())
		attachments_lock();

	for (char **path = saved_files(); *path; path++) {
		const char *error = attach_saved_file(*path);

		if (error) {
			warnx("%s", error);
			status = EXIT_FAILURE;
		}
	}
	return status;
}

/* The driver keeps trying, so a backpack that does not answer stays attached. */
static void warn_if_silent(const char *display, const struct config *config)
{
	struct textlcd *lcd = textlcd_open(display, 0);

	if (lcd && textlcd_sync(lcd) && errno == EIO && config->overlay == ON_I2C)
		warnx("nothing answers at %s so far; 'sudo lcdctl doctor --scan' looks for it",
		      config_value(config, P_ADDR));
	textlcd_close(lcd);
}

static int run_attach(const struct args *args)
{
	struct config config;
	const char *display;
	struct site site;

	if (args->option[OPT_SAVED])
		return attach_saved(args);
	options_exclude(args, OPT_CHECK, BIT(OPT_SAVE));
	read_config(&config, args);
	if (args->option[OPT_CHECK]) {
		config_print(&config, stdout);
		return EXIT_SUCCESS;
	}

	root_set("/");
	attachments_lock();
	site_require(&site, &config);
	display = replace(&config, &site);
	printf("/dev/%s\n", display);
	warn_if_silent(display, &config);
	if (args->option[OPT_SAVE])
		printf("Saved in %s\n", saved_write(&config, &site));
	return EXIT_SUCCESS;
}

/* The display that -d names, or the only one. */
static char *choose_attachment(const struct args *args)
{
	struct display display;
	char *attachment, *path;

	if (!args->option[OPT_DEVICE] && textlcd_next(textlcd_next(-1)) >= 0)
		die("there are several displays; name one with -d, as 'lcdctl list' shows them");
	display_open(&display, args, TEXTLCD_OPEN_READ_ONLY);
	path = allocated(realpath(display.path, NULL));
	display_close(&display);

	root_set("/");
	attachments_lock();
	attachment = attachment_of(file_name(path));
	if (!attachment)
		die("%s was not attached at run time, and so cannot be detached", path);
	return attachment;
}

static int run_detach(const struct args *args)
{
	char *attachment, *saved;
	struct config config;
	struct site site;

	if (args->count) {
		read_config(&config, args);
		root_set("/");
		attachments_lock();
		site_require(&site, &config);
		attachment = attachment_at(&site);
	} else {
		attachment = choose_attachment(args);
		site.name = attachment_site(attachment);
	}

	saved = saved_find(site.name);
	if (!attachment && !(saved && args->option[OPT_SAVE]))
		die("no display is attached at %s", site.name);
	if (attachment)
		attachment_remove(attachment);
	if (!saved)
		return EXIT_SUCCESS;

	if (!args->option[OPT_SAVE])
		printf("%s will bring it back at the next boot.\n", saved);
	else if (rename(root_path("%s", saved), root_path("%s.old", saved)))
		die("cannot rename %s: %s", saved, strerror(errno));
	else
		printf("%s is now %s.old\n", saved, file_name(saved));
	return EXIT_SUCCESS;
}

const struct command attach_command = {
	.name = "attach",
	.operands = "textlcd|textlcd-i2c [PARAMETER=VALUE...]",
	.summary = "Add a display now, by the parameters of its overlay",
	.example = "sudo lcdctl attach textlcd-i2c,addr=0x27,display_width=20,display_height=4",
	.options = BIT(OPT_SAVE) | BIT(OPT_SAVED) | BIT(OPT_CHECK) | BIT(OPT_FILE),
	.max_operands = ANY_OPERANDS,
	.run = run_attach,
};

const struct command detach_command = {
	.name = "detach",
	.operands = "[textlcd|textlcd-i2c [PARAMETER=VALUE...]]",
	.summary = "Remove a display that was attached",
	.example = "sudo lcdctl detach",
	.options = BIT(OPT_SAVE),
	.max_operands = ANY_OPERANDS,
	.run = run_detach,
};
