// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../display.h"
#include "attach.h"

/* Returns the display's name. @old makes way, and comes back if the new one is refused. */
static char *replace(const char *old, const struct config *config, const struct site *site)
{
	char *attachment, *display;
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

	error = saved_load(&config, path);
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

	options_exclude(args, OPT_SAVED, BIT(OPT_SAVE) | BIT(OPT_FILE) | BIT(OPT_CHECK) |
					 BIT(OPT_CHANGE));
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

static void warn_of_dropped(const struct config *old, const struct config *new, const char *where)
{
	const char *dropped = config_dropped(old, new);

	if (*dropped)
		warnx("%s no longer has %s; --change keeps what is not named", where, dropped);
}

static void save(const char *path, struct config *config, const struct site *site)
{
	const char *error;
	struct config old;

	if (path && !saved_load(&old, path) && !config->is_change)
		warn_of_dropped(&old, config, path);
	site_make_lasting(config, site);
	error = saved_write(&path, config);
	if (error)
		die("%s; the display is attached, but not saved", error);
	printf("Saved in %s\n", path);
}

/* Makes @config all that the chosen display is to be. Returns that display's attachment. */
static char *read_change(struct config *config, const struct args *args)
{
	struct config change;
	const char *error;
	char *attachment;

	config_from_operands(&change, args);
	attachment = choose_attachment(args);
	if (!attachment)
		die("the adapter of that display has been unplugged");
	if (!attachment_config(config, attachment))
		die("the parameters of that display are not known; attach it with all of them");
	if (change.overlay && change.overlay != config->overlay)
		die_usage("--change cannot change the overlay; leave one of them out");
	config_change(config, &change);
	config->is_change = true;
	error = config_check(config, "");
	if (error)
		die_usage("%s", error);
	return attachment;
}

static int run_attach(const struct args *args)
{
	const char *display, *saved, *old = NULL;
	struct config config, before;
	bool knows_before;
	struct site site;

	if (args->option[OPT_SAVED])
		return attach_saved(args);
	options_exclude(args, OPT_CHECK, BIT(OPT_SAVE));
	options_exclude(args, OPT_CHANGE, BIT(OPT_FILE));
	if (args->option[OPT_CHANGE])
		old = read_change(&config, args);
	else
		choose_config(&config, args);
	if (args->option[OPT_CHECK]) {
		config_print(&config, stdout);
		return EXIT_SUCCESS;
	}

	if (!old) {
		root_set("/");
		attachments_lock();
	}
	site_require(&site, &config);
	old = old ?: attachment_at(&site);
	saved = saved_find(old ? attachment_site(old) : site.name);
	knows_before = old && attachment_config(&before, old);

	display = replace(old, &config, &site);
	printf("/dev/%s\n", display);
	warn_if_silent(display, &config);
	if (knows_before && !config.is_change && !(saved && args->option[OPT_SAVE]))
		warn_of_dropped(&before, &config, "the display");
	if (args->option[OPT_SAVE])
		save(saved, &config, &site);
	return EXIT_SUCCESS;
}

const struct command attach_command = {
	.name = "attach",
	.operands = "textlcd|textlcd-i2c [PARAMETER=VALUE...]",
	.summary = "Add a display now, by the parameters of its overlay",
	.example = "sudo lcdctl attach textlcd-i2c,addr=0x27,display_width=20,display_height=4",
	.options = BIT(OPT_SAVE) | BIT(OPT_SAVED) | BIT(OPT_CHANGE) | BIT(OPT_CHECK) |
		   BIT(OPT_FILE),
	.max_operands = ANY_OPERANDS,
	.run = run_attach,
};
