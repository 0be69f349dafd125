/* SPDX-License-Identifier: GPL-2.0 */
/* Attaching displays at run time, and keeping them in /etc/textlcd. */
#ifndef LCDCTL_ATTACH_H
#define LCDCTL_ATTACH_H

#include "config.h"

#define SAVED_DIR "/etc/textlcd"

/* Where a display is wired. No two have the same name. */
struct site {
	char *name;		/* BUS-ADDRESS as in sysfs, or the E pin as CHIP:OFFSET */
	int bus;
	const char *gpiochip;	/* its label */
	const char *chip_name;	/* such as "gpiochip0" */
};

/* Whatever returns a const char * here returns NULL, or else what is wrong. */

/* choose.c. These end the program if they cannot tell. The second takes the lock. */
void choose_config(struct config *config, const struct args *args);
char *choose_attachment(const struct args *args);

/* site.c */
const char *site_find(struct site *site, const struct config *config);
void site_require(struct site *site, const struct config *config);
void site_make_lasting(struct config *config, const struct site *site);
bool site_of_display(struct site *site, struct config *config, const char *display);
int site_bus_number(const struct config *config);

/* gpiochip.c */
const char *gpiochip_find(struct site *site, const char *wanted, const char *enable);
const char *gpiochip_conflict(const struct site *site, const struct config *config);

/* configfs.c. An attachment is the path of its directory. */
void attachments_lock(void);
char *attachment_at(const struct site *site);
char *attachment_of(const char *display);
const char *attachment_create(char **attachment, char **display, const struct config *config,
			      const struct site *site);
int attachment_set_live(const char *attachment, bool live);
void attachment_remove(const char *attachment);
char *attachment_site(const char *attachment);

/* What it was made from, or else what is saved for its site. Returns false if neither is known. */
bool attachment_config(struct config *config, const char *attachment);

/* properties.c. Returns 0 or an errno. */
int write_properties(const char *attachment, const struct config *config, const struct site *site);

/* saved.c */
const char *saved_read(struct config *config, const char *path, const char *name);
const char *saved_load(struct config *config, const char *path);
bool saved_close(FILE *file);
const char *saved_put(const struct config *config, const char *path);
const char *saved_write(const char **path, const struct config *config);
char *saved_free_path(const char *name, const char *ending);
char *saved_new_path(const struct config *config, const char *ending);
char *saved_find(const char *site_name);
char **saved_files(void);

#endif
