// SPDX-License-Identifier: GPL-2.0
/* The driver's directories in configfs. Those that lcdctl makes start with "lcdctl-". */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../wiring.h"
#include "attach.h"

#define CONFIGFS	"/sys/kernel/config"
#define ATTACHMENTS	CONFIGFS "/textlcd"

/* Only root can enter it. It has the lock, and the parameters of each attachment. */
#define RUN_DIR		"/run/textlcd-attach"

static bool is_live(const char *attachment)
{
	return !strcmp(root_line("%s/live", attachment), "1");
}

/* Such as "lcd0", or NULL. */
static char *attachment_display(const char *attachment)
{
	const char *device = root_line("%s/dev_name", attachment);

	return *device ? display_of_device(text_of("/sys/bus/*/devices/%s", device)) : NULL;
}

/* An adapter that is unplugged leaves a display's directory behind, or its dead GPIO lines. */
static bool is_stale(const char *attachment)
{
	const char *display = attachment_display(attachment);

	return !is_live(attachment) || !display || lost_gpiochip(display);
}

/* Until the program ends, so that udev's runs and the user's take turns. */
void attachments_lock(void)
{
	if (geteuid())
		die("only root may attach and detach displays; use sudo");
	if (!root_has(ATTACHMENTS))
		run_program((const char *[]){ "modprobe", "textlcd-configfs", NULL });
	if (!root_has(ATTACHMENTS))
		mount("configfs", root_path(CONFIGFS), "configfs", 0, NULL);
	if (!root_has(ATTACHMENTS))
		die("the module textlcd-configfs cannot be loaded; 'lcdctl doctor' may tell why");

	root_lock(RUN_DIR, 0700);

	for (char **path = root_glob(ATTACHMENTS "/lcdctl-*"); *path; path++)
		if (is_stale(*path))
			attachment_remove(*path);
}

static char *config_path(const char *attachment)
{
	return text_of(RUN_DIR "/%s.conf", file_name(attachment));
}

bool attachment_config(struct config *config, const char *attachment)
{
	const char *saved = saved_find(attachment_site(attachment));

	return !saved_load(config, config_path(attachment)) ||
	       (saved && !saved_load(config, saved));
}

/* An I2C client is named after its site, and has that name even with no driver. */
char *attachment_site(const char *attachment)
{
	const char *display = attachment_display(attachment);

	if (!strcmp(wiring_of(display, "kind"), "gpio"))
		return wiring_of(display, "e");
	return root_line("%s/dev_name", attachment);
}

char *attachment_at(const struct site *site)
{
	for (char **path = root_glob(ATTACHMENTS "/*"); *path; path++)
		if (is_live(*path) && !strcmp(attachment_site(*path), site->name))
			return *path;
	return NULL;
}

char *attachment_of(const char *display)
{
	for (char **path = root_glob(ATTACHMENTS "/*"); *path; path++)
		if (!strcmp(attachment_display(*path) ?: "", display))
			return *path;
	return NULL;
}

/* Returns 0 or an errno. */
int attachment_set_live(const char *attachment, bool live)
{
	return root_write(text_of("%s/live", attachment), live ? "1" : "0");
}

void attachment_remove(const char *attachment)
{
	for (char **path = root_glob("%s/*/number", attachment); *path; path++) {
		*strrchr(*path, '/') = '\0';
		rmdir(root_path("%s", *path));
	}
	if (rmdir(root_path("%s", attachment)))
		die("cannot remove %s: %s", attachment, strerror(errno));
	unlink(root_path("%s", config_path(attachment)));
}

/* The driver names the property at fault, but only to the kernel's log. */
static const char *first_complaint(int log)
{
	char record[1024];
	ssize_t length;

	while ((length = read(log, record, sizeof(record) - 1)) > 0) {
		const char *message, *cause;

		record[length] = '\0';
		record[strcspn(record, "\n")] = '\0';
		message = strchr(record, ';');
		if (!message || strncmp(message + 1, "textlcd", strlen("textlcd")))
			continue;
		message = strstr(message, ": ") ?: message;
		cause = strncmp(message, ": error ", 8) ? message : strstr(message + 1, ": ");
		if (cause)
			return text_of("%s", cause + 2);
	}
	return NULL;
}

static const char *explain(int error, const struct site *site, const char *complaint)
{
	const char *driver = root_link("/sys/bus/i2c/devices/%s/driver", site->name);

	if (error == EBUSY && site->bus >= 0)
		return text_of("the address %s is taken, by %s", site->name,
			       driver ? text_of("the driver %s", driver) :
					"a device with no driver");
	if (site->bus >= 0 && !root_has("/sys/bus/i2c/devices/i2c-%d", site->bus))
		return text_of("I2C bus %d has gone", site->bus);
	if (complaint)
		return text_of("the driver refuses it: %s", complaint);
	if (error == ENXIO)
		return "no driver has taken it; 'sudo dmesg' or 'lcdctl doctor' may tell why";
	return text_of("cannot attach it: %s", strerror(error));
}

/* Gives the display's name too, such as "lcd0". After a failure nothing is left behind. */
const char *attachment_create(char **attachment, char **display, const struct config *config,
			      const struct site *site)
{
	int log = open(root_path("/dev/kmsg"), O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	struct config lasting = *config;
	const char *message = NULL;
	unsigned int number = 0;
	int error;

	while (root_has(ATTACHMENTS "/lcdctl-%u", number))
		number++;
	*attachment = text_of(ATTACHMENTS "/lcdctl-%u", number);
	if (mkdir(root_path("%s", *attachment), 0755))
		die("cannot make %s: %s", *attachment, strerror(errno));

	lseek(log, 0, SEEK_END);
	error = write_properties(*attachment, config, site);
	if (!error)
		error = attachment_set_live(*attachment, true);
	*display = attachment_display(*attachment);
	if (!error && !*display)
		error = ENODEV;
	if (error) {
		message = gpiochip_conflict(site, config) ?:
			  explain(error, site, first_complaint(log));
		attachment_remove(*attachment);
		*attachment = NULL;
	} else {
		site_make_lasting(&lasting, site);
		saved_put(&lasting, config_path(*attachment));
	}
	close(log);
	return message;
}
