// SPDX-License-Identifier: GPL-2.0
/* Which display the arguments of attach and detach mean. */
#include <stdlib.h>
#include <string.h>

#include "../display.h"
#include "attach.h"

void choose_config(struct config *config, const struct args *args)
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

/* The display that -d names, or the only one. NULL if it has just gone, after its adapter. */
char *choose_attachment(const struct args *args)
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
	if (!attachment && root_has("%s", path))
		die("%s was not attached at run time, and so cannot be detached or changed", path);
	return attachment;
}
