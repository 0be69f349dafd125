// SPDX-License-Identifier: GPL-2.0
/* The demo's glyph: defines a heart by ioctl, and shows it in the last cell if that is free. */

#include <linux/textlcd.h>
#include <sys/ioctl.h>

#include "../fixture/util.h"

int main(void)
{
	struct textlcd_glyph heart = { .rows = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04 } };
	int fd = MUST(open("/dev/lcd0", O_RDWR));
	struct textlcd_cursor last;
	struct textlcd_frame frame;

	MUST(ioctl(fd, TEXTLCD_SET_GLYPH, &heart));
	MUST(ioctl(fd, TEXTLCD_GET_FRAME, &frame));
	last = (struct textlcd_cursor){ frame.geometry.cols - 1, frame.geometry.rows - 1 };

	/* Nor may it take its slot from one of the user's letters. */
	if (frame.codes[last.row * frame.geometry.cols + last.col] == ' ' &&
	    !memchr(frame.codes, heart.slot, frame.geometry.cols * frame.geometry.rows)) {
		puts("$ heart    # TEXTLCD_SET_GLYPH");
		MUST(ioctl(fd, TEXTLCD_SET_CURSOR, &last));
		MUST(write(fd, &(char){ heart.slot }, 1));
	}
	return close(fd);
}
