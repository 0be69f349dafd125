// SPDX-License-Identifier: GPL-2.0
/* lcdctl detach, which can also forget a display whose adapter is not there. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <textlcd.h>

#include "../i2c.h"
#include "attach.h"

static void forget(const char *path)
{
	if (rename(root_path("%s", path), root_path("%s.old", path)))
		die("cannot rename %s: %s", path, strerror(errno));
	printf("%s is now %s.old\n", path, file_name(path));
}

static bool starts_with(const char *saved, const char *given)
{
	if (!given)
		return true;
	given = i2c_lasting_part(given);
	if (given[strspn(given, "0123456789")])
		return saved && !strncasecmp(saved, given, strlen(given));
	return saved && !strcmp(saved, given);
}

/* With its bus or chip away, there are only the words to go by. */
static bool is_meant(const struct config *saved, const struct config *given, const char *label)
{
	enum parameter_id where = saved->overlay == ON_I2C ? P_ADDR : P_PIN_EN;

	if (!given)
		return !label || !strcmp(saved->values[P_LABEL] ?: "", label);
	return saved->overlay == given->overlay &&
	       !strcmp(config_value(saved, where), config_value(given, where)) &&
	       starts_with(saved->values[P_BUS], given->values[P_BUS]) &&
	       starts_with(saved->values[P_I2C_PATH], given->values[P_I2C_PATH]) &&
	       starts_with(saved->values[P_GPIOCHIP], given->values[P_GPIOCHIP]);
}

static bool is_same_display(const struct config *one, const struct config *other)
{
	return is_meant(one, other, NULL) && is_meant(other, one, NULL);
}

static bool is_waiting(struct config *saved, const char *path)
{
	struct site site;

	return !saved_load(saved, path) && site_find(&site, saved);
}

/* Returns whether such a display was saved. */
static bool forget_waiting(const struct config *given, const char *label)
{
	struct config saved, first = { };

	for (char **path = saved_files(); *path; path++) {
		if (!is_waiting(&saved, *path) || !is_meant(&saved, given, label))
			continue;
		if (first.overlay && !is_same_display(&first, &saved))
			die("several saved displays are unplugged; name one, as in '--file %s'",
			    *path);
		first = saved;
	}
	for (char **path = saved_files(); first.overlay && *path; path++)
		if (is_waiting(&saved, *path) && is_same_display(&first, &saved))
			forget(*path);
	return first.overlay;
}

static int detach_at(const char *attachment, const char *site_name, bool save)
{
	char *saved = saved_find(site_name);

	if (!attachment && !(saved && save))
		die("no display is attached at %s", site_name);
	if (attachment)
		attachment_remove(attachment);
	if (saved && !save)
		printf("%s will bring it back at the next boot.\n", saved);
	for (; saved && save; saved = saved_find(site_name))
		forget(saved);
	return EXIT_SUCCESS;
}

static int detach_described(const struct args *args)
{
	struct config config;
	const char *error;
	struct site site;

	choose_config(&config, args);
	root_set("/");
	attachments_lock();
	error = site_find(&site, &config);
	if (!error)
		return detach_at(attachment_at(&site), site.name, args->option[OPT_SAVE]);
	if (!args->option[OPT_SAVE] || !forget_waiting(&config, NULL))
		die("%s", error);
	return EXIT_SUCCESS;
}

static bool is_absent(const char *name)
{
	struct textlcd *lcd = textlcd_open(name, TEXTLCD_OPEN_READ_ONLY);

	textlcd_close(lcd);
	return !lcd && errno == ENOENT;
}

static int run_detach(const struct args *args)
{
	const char *name = args->option[OPT_DEVICE], *attachment;

	if (args->count || args->option[OPT_FILE])
		return detach_described(args);
	if (args->option[OPT_SAVE] && is_absent(name)) {
		root_set("/");
		attachments_lock();
		if (!forget_waiting(NULL, name))
			die("no such display is attached, and none that is saved is unplugged");
		return EXIT_SUCCESS;
	}
	attachment = choose_attachment(args);
	if (!attachment && args->option[OPT_SAVE])
		forget_waiting(NULL, NULL);
	if (!attachment)
		return EXIT_SUCCESS;
	return detach_at(attachment, attachment_site(attachment), args->option[OPT_SAVE]);
}

const struct command detach_command = {
	.name = "detach",
	.operands = "[textlcd|textlcd-i2c [PARAMETER=VALUE...]]",
	.summary = "Remove a display that was attached",
	.example = "sudo lcdctl detach",
	.options = BIT(OPT_SAVE) | BIT(OPT_FILE),
	.max_operands = ANY_OPERANDS,
	.run = run_detach,
};
