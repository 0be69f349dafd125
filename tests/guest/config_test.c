// SPDX-License-Identifier: GPL-2.0
/* Nodes that cannot work, and the lines that one which can claims. */

#include <gpiod.h>

#include "display.h"

#define TWO_E "enable-gpios=&gpio 10 0 &gpio 11 0;"

static const struct {
	const char *properties;
	const char *message;
} wrong_nodes[] = {
	{ "-data-gpios", "data-gpios has 0 lines; list 4 (D4-D7) or 8 (D0-D7)" },
	{ "data-gpios=&gpio 5 0 &gpio 6 0 &gpio 7 0", "data-gpios has 3 lines" },
	{ "-enable-gpios", "enable-gpios has 0 lines" },
	{ "enable-gpios=&gpio 10 0 &gpio 11 0 &gpio 12 0", "enable-gpios has 3 lines" },
	{ TWO_E, "enable-gpios has 2 lines; list 1 for 2 rows" },
	{ "-rs-gpios", "rs-gpios has 0 lines" },
	{ "rs-gpios=&gpio 8 0 &gpio 12 0", "rs-gpios has 2 lines" },
	{ "rw-gpios=&gpio 9 0 &gpio 12 0", "rw-gpios has 2 lines" },
	{ "rs-gpios=&gpio 10 0", "cannot claim line 0 of rs-gpios" },
	{ "backlight-gpios=&gpio 4 0", "cannot claim backlight-gpios" },
	{ "-display-width-chars", "display-width-chars is missing" },
	{ "-display-height-chars", "display-height-chars is missing" },
	{ "display-width-chars=0", "display-width-chars is 0; it may be 1 to 40" },
	{ "display-width-chars=41", "display-width-chars is 41; it may be 1 to 40" },
	{ "display-width-chars=wide", "display-width-chars is 2003395685" },
	{ "display-height-chars=5", "display-height-chars is 5; it may be 1 to 4" },
	{ "display-height-chars=4; display-width-chars=40", "is 40; it may be 1 to 20" },
	{ "display-height-chars=4; internal-buffer-width=15", "buffer-width is 15; it may be 16" },
	{ "display-height-chars=4; internal-buffer-width=25", "is 25; it may be 16 to 24" },
	{ "hit,split-row", "hit,split-row needs one row" },
	{ "hit,font-5x10", "hit,font-5x10 needs one unsplit row" },
	{ "display-height-chars=1; hit,split-row; hit,font-5x10", "hit,font-5x10 needs" },
	{ "display-height-chars=1; compatible=rohm,rcm2072r; hit,font-5x10", "hit,font-5x10" },
	{ "hit,enable-pulse-ns=1000001", "hit,enable-pulse-ns is 1000001; it may be 0 to 1000000" },
	{ "hit,enable-cycle-ns=1000001", "hit,enable-cycle-ns is" },
	{ "hit,address-setup-ns=1000001", "hit,address-setup-ns is" },
	{ "hit,data-setup-ns=1000001", "hit,data-setup-ns is" },
	{ "hit,hold-ns", "hit,hold-ns must be a number" },
	{ "hit,min-oscillator-hz=9999", "hit,min-oscillator-hz is 9999; it may be 10000 to" },
	{ "hit,character-rom=a01\n",
	  "rom is \"a01\\n\"; it may be a00, a02, cyrillic or st7066-0b" },
	{ "compatible=winstar,ws0010; hit,character-rom=a02", "it may be a00 or cyrillic" },
	{ "hit,read-back; -rw-gpios", "hit,read-back needs rw-gpios" },
	{ "rohm,cd", "rohm,cd is only for rohm,rcm2072r" },
	{ "label=../sda", "label may be 1 to 63 letters" },
	{ "label=", "label may be" },
	{ "backlight=&dimmer", "give backlight or backlight-gpios, not both" },
	{ "pwms=&contrast 0 50000", "pwms needs pwm-names = \"contrast\"" },
	{ "pwms=&contrast 0 0; pwm-names=contrast", "pwms has a period of 0" },
};

static const char *consumer(unsigned int offset)
{
	struct gpiod_chip *chip = gpiod_chip_open_by_number(0);
	static char name[32];

	snprintf(name, sizeof(name), "%s",
		 gpiod_line_consumer(gpiod_chip_get_line(chip, offset)) ?: "");
	gpiod_chip_close(chip);
	return name;
}

struct range {
	const char *property;
	u32 least, most;
};

#define FLAG
#define TEXT
#define LABEL
#define ONE_OF(table)
#define PIN(usual)
#define NUMBER(least, most) least, most

static const struct range ranges[] = {
#define PARAMETER(constant, name, overlay, use, property, value) { property, value },
#include "catalogue/parameters.h"
};

/* The widths depend on the height, and the driver takes any idle time. */
TEST(each_number_has_the_range_that_the_catalogue_gives_it)
{
	const struct range *range;
	char text[128];

	for (range = ranges; range < ranges + ARRAY_SIZE(ranges); range++) {
		if (!range->property || !range->most || strstr(range->property, "width") ||
		    strstr(range->property, "idle-timeout"))
			continue;
		snprintf(text, sizeof(text), "%s=%u; %s", range->property, range->most + 1,
			 strstr(range->property, "slots") ? "compatible=sitronix,st7032" : "");
		fixture_plug_in(&fixture,
				&(struct fixture_setup){ .backpack = true, .properties = text });
		snprintf(text, sizeof(text), "%s is %u; it may be %u to %u\n", range->property,
			 range->most + 1, range->least, range->most);
		EXPECT_NE(NULL, strstr(take_log(), text))
			TH_LOG("wanted: %s", text);
		fixture_stop(&fixture);
	}
}

/* The driver core adds a line of its own, which says only that the probe failed. */
TEST(a_wrong_node_fails_with_one_line_that_names_the_property)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wrong_nodes); i++) {
		const char *log;

		fixture_plug_in(&fixture,
				&(struct fixture_setup){ .properties = wrong_nodes[i].properties });
		log = take_log();
		EXPECT_TRUE(strstr(log, wrong_nodes[i].message) && count_lines(log) == 2 &&
			    strstr(strchr(log, '\n'), "failed with error"))
			TH_LOG("%s: %s", wrong_nodes[i].properties, log);
		EXPECT_NE(0, access("/dev/lcd0", F_OK));
		EXPECT_STREQ("", consumer(10));
		fixture_stop(&fixture);
	}
}

TEST(the_lines_are_claimed_by_name_and_released_at_unbind)
{
	static const char *const names[FIXTURE_BAY_LINES] = {
		"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "RW", "E", "E2",
		[15] = "backlight"
	};
	unsigned int line;
	char name[32];

	START(.model = { .cols = 40, .rows = 4, .data_lines = 8, .controllers = 2 });
	for (line = 0; line < FIXTURE_BAY_LINES; line++) {
		snprintf(name, sizeof(name), "textlcd %s", names[line] ?: "");
		EXPECT_STREQ(names[line] ? name : "", consumer(line));
	}
	fixture_unbind(&fixture);
	for (line = 0; line < FIXTURE_BAY_LINES; line++) {
		EXPECT_STREQ("", consumer(line))
			TH_LOG("line %u", line);
	}
}

TEST(a_line_may_be_active_low)
{
	START(.properties = "backlight-gpios=&gpio 15 1");
	fixture_model(&fixture);
	EXPECT_FALSE(fixture.probe.backlight);
	put(fixture.fd, "\e[L-");
	EXPECT_PANEL("|");
	EXPECT_TRUE(fixture.probe.backlight);
}

TEST_HARNESS_MAIN
