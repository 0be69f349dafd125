// SPDX-License-Identifier: GPL-2.0
/* hold-lock PATH...: holds flock() on each until it is killed. */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++)
		if (flock(open(argv[i], O_RDONLY), LOCK_EX))
			err(1, "cannot lock %s", argv[i]);
	puts("locked");
	fflush(stdout);
	return pause();
}
