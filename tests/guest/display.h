/* SPDX-License-Identifier: GPL-2.0 */
/* For tests with one display. Each runs in a process of its own, whose exit unplugs it. */
#ifndef GUEST_DISPLAY_H
#define GUEST_DISPLAY_H

#include "harness.h"
#include "rig.h"

static struct rig rig;

#define START(...)		RIG_START(&rig, __VA_ARGS__)
#define EXPECT_GLASS(text)	EXPECT_STREQ(text, rig_glass(&rig))
#define EXPECT_GLASS_NOW(text)	EXPECT_STREQ(text, rig_glass_now(&rig))

/* An ioctl on the rig's own file, whose argument is a struct textlcd_TYPE with these fields. */
#define IOCTL(name, type, ...) \
	RESULT(ioctl(rig.fd, TEXTLCD_##name, &(struct textlcd_##type){ __VA_ARGS__ }))

/* What an ioctl that must succeed gives back. */
#define GET(name, type) ({					\
	struct textlcd_##type _answer = {};			\
								\
	MUST(ioctl(rig.fd, TEXTLCD_GET_##name, &_answer));	\
	_answer;						\
})

static inline int open_display(int flags)
{
	return MUST(open(rig.path, flags));
}

static inline long long counter(const char *name)
{
	return read_number(rig_sysfs(&rig, name));
}

#endif
