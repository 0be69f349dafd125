// SPDX-License-Identifier: GPL-2.0
/* Is /dev/lcdN the display, and may the user write to it? */
#include <grp.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "doctor.h"

#define STATUS		"/proc/self/status"
#define GROUP_WRITES	0020
#define ALL_WRITE	0002

void check_plain_files(void)
{
	for (char **path = root_glob("/dev/lcd*"); *path; path++) {
		const char *number = root_line(CLASS_DIR "/%s/dev", file_name(*path));
		unsigned int major, minor;
		struct stat status;

		if (lstat(root_path("%s", *path), &status) || !S_ISREG(status.st_mode))
			continue;
		report_problem("%s is a plain file: root wrote to it while there was no display",
			       *path);
		if (sscanf(number, "%u:%u", &major, &minor) == 2)
			report_fix("sudo rm %s && sudo mknod %s c %u %u && sudo udevadm trigger %s",
				   *path, *path, major, minor, *path);
		else
			report_fix("sudo rm %s", *path);
	}
}

/* Is @id among the numbers on the line of this process's status that @key starts? */
static bool status_lists(const char *key, unsigned int id)
{
	return root_grep(STATUS, text_of("^%s:(.*[[:blank:]])?%u([[:blank:]]|$)", key, id));
}

/* Under sudo, it is the user behind it who matters. */
static const struct passwd *find_user(void)
{
	const char *name = status_lists("Uid", 0) ? getenv("SUDO_USER") : NULL;
	FILE *file = fopen(root_path("/etc/passwd"), "re");
	const struct passwd *user = NULL;

	while (file && (user = fgetpwent(file)))
		if (name ? !strcmp(user->pw_name, name) : status_lists("Uid", user->pw_uid))
			break;
	if (file)
		fclose(file);
	return user;
}

static const struct group *find_group(gid_t gid)
{
	FILE *file = fopen(root_path("/etc/group"), "re");
	const struct group *group = NULL;

	while (file && (group = fgetgrent(file)) && group->gr_gid != gid)
		;
	if (file)
		fclose(file);
	return group;
}

static bool is_member(const struct passwd *user, const struct group *group)
{
	for (char **member = group->gr_mem; *member; member++)
		if (!strcmp(*member, user->pw_name))
			return true;
	return user->pw_gid == group->gr_gid;
}

static void check_group(const char *path, const struct passwd *user, const struct stat *status)
{
	const struct group *group = find_group(status->st_gid);
	bool in_session = status_lists("(Gid|Groups)", status->st_gid);
	bool under_sudo = status_lists("Uid", 0);

	if (!(status->st_mode & GROUP_WRITES) || !group || !strcmp(group->gr_name, "root")) {
		report_problem("no udev rule has let a group write to %s", path);
		report_fix("install textlcd-tools, which has the rule");
		report_fix("sudo groupadd -f -r gpio && sudo udevadm trigger %s", path);
	} else if (under_sudo ? is_member(user, group) : in_session) {
		report_ok("%s may write to %s, as a member of %s", user->pw_name, path,
			  group->gr_name);
	} else if (is_member(user, group)) {
		report_problem("%s has joined the group %s since logging in", user->pw_name,
			       group->gr_name);
		report_fix("log out and in again");
	} else {
		report_problem("%s is not in the group %s, which may write to %s", user->pw_name,
			       group->gr_name, path);
		report_fix("sudo usermod -aG %s %s, then log out and in again", group->gr_name,
			   user->pw_name);
	}
}

static void check_access(const char *path, const struct stat *status)
{
	const struct passwd *user = find_user();

	if (!user)
		report_note("who may write to %s is not checked: you are not in /etc/passwd", path);
	else if (!user->pw_uid || user->pw_uid == status->st_uid || (status->st_mode & ALL_WRITE))
		report_ok("%s may write to %s", user->pw_name, path);
	else
		check_group(path, user, status);
}

void check_device(const char *name)
{
	const char *path = text_of("/dev/%s", name);
	struct stat status;

	if (stat(root_path("%s", path), &status)) {
		report_problem("%s is missing", path);
		report_fix("sudo reboot; in a container, pass the device in");
	} else if (!S_ISREG(status.st_mode)) {
		check_access(path, &status);
	}
}
