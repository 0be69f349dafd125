/* SPDX-License-Identifier: GPL-2.0 */
/* For tests with one display. Each runs in a process of its own, whose exit unplugs it. */
#ifndef GUEST_DISPLAY_H
#define GUEST_DISPLAY_H

#include "harness.h"
#include "fixture.h"

static struct fixture fixture;

#define START(...)		FIXTURE_START(&fixture, __VA_ARGS__)
#define EXPECT_PANEL(text)	EXPECT_STREQ(text, fixture_shows(&fixture))
#define EXPECT_PANEL_NOW(text)	EXPECT_STREQ(text, fixture_shows_now(&fixture))

/* An ioctl on the fixture's own file, whose argument is a struct textlcd_TYPE with these fields. */
#define IOCTL(name, type, ...) \
	RESULT(ioctl(fixture.fd, TEXTLCD_##name, &(struct textlcd_##type){ __VA_ARGS__ }))

/* What an ioctl that must succeed gives back. */
#define GET(name, type) ({					\
	struct textlcd_##type _answer = {};			\
								\
	MUST(ioctl(fixture.fd, TEXTLCD_GET_##name, &_answer));	\
	_answer;						\
})

static inline int open_display(int flags)
{
	return MUST(open(fixture.path, flags));
}

static inline long long counter(const char *name)
{
	return read_number(fixture_sysfs(&fixture, name));
}

#endif
