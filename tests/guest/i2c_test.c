// SPDX-License-Identifier: GPL-2.0
/* textlcd-i2c on the kernel's I2C core: its nodes, its adapters, and coming and going. */

#include <linux/i2c.h>

#include "display.h"

#define BUS_0 "/sys/bus/i2c/devices/i2c-0/"

static long long transfers(void)
{
	return read_number(FIXTURE_DEBUGFS "i2c_transfers");
}

TEST(the_shipped_overlay_shows_a_full_screen_and_reads_nothing)
{
	long long reads = read_number(FIXTURE_DEBUGFS "i2c_reads");
	const char *wanted;

	START(.backpack = true, .overlay = "/overlays/textlcd-i2c.dtbo");

	/* The overlay switches its bus on, which the kernel cannot cleanly undo. */
	ASSERT_TRUE(strstr(take_log(), "memory leak will occur if overlay removed"));
	wanted = fixture_fill(&fixture, 0);
	EXPECT_PANEL(wanted);
	sleep_ms(11000);
	EXPECT_EQ(1, counter("repairs"));
	EXPECT_PANEL(wanted);
	EXPECT_TRUE(fixture.probe.backlight);
	EXPECT_EQ(reads, read_number(FIXTURE_DEBUGFS "i2c_reads"));
	EXPECT_EQ(-EOPNOTSUPP, IOCTL(GET_COLOR, color));
	EXPECT_EQ(-EOPNOTSUPP, IOCTL(SET_COLOR, color));
}

TEST(new_device_gives_a_16x2)
{
	const struct fixture_setup no_node = { .backpack = true, .properties = "status=disabled" };

	fixture_plug_in(&fixture, &no_node);
	ASSERT_EQ(0, write_text(BUS_0 "new_device", "textlcd-pcf8574 0x27"));
	fixture_open(&fixture);
	put(fixture.fd, "0123456789abcdefghij");
	EXPECT_PANEL("0123456789abcdef|ghij");
	ASSERT_EQ(0, write_text(BUS_0 "delete_device", "0x27"));
	EXPECT_EQ(-ENODEV, RESULT(write(fixture.fd, "a", 1)));
}

/* How many messages a 20x4 takes shows what the driver made of the adapter. */
TEST(each_kind_of_adapter_shows_a_full_screen_with_no_minimum_broken)
{
	static const struct {
		const char *bus, *node;
		unsigned int messages;
	} adapters[] = {
		{ "clock-frequency=100000", "", 11 },
		{ "clock-frequency=400000", "", 15 },
		{ "clock-frequency=1000000", "", 28 },
		{ "clock-frequency=10000", "", 111 },
		{ "secret-frequency=400000; secret-write-len=61", "", 15 },
		{ "secret-frequency=50000", "hit,i2c-frequency-hz=50000", 21 },
		{ "clock-frequency=100000; max-write-len=10", "", 34 },
		{ "clock-frequency=100000; functionality=0x0c1f0000", "", 11 },
		{ "clock-frequency=100000; functionality=0x001f0000", "", 166 },
		{ "clock-frequency=100000; functionality=0x00060000", "", 331 },
	};
	const char *wanted;
	long long before;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(adapters); i++) {
		START(.backpack = true, .bus = adapters[i].bus, .properties = adapters[i].node,
		      .model = { .cols = 20, .rows = 4 });
		before = transfers();
		wanted = fixture_fill(&fixture, i);
		EXPECT_PANEL(wanted);
		EXPECT_EQ(adapters[i].messages, transfers() - before)
			TH_LOG("%s", adapters[i].bus);
		fixture_stop(&fixture);
	}
}

TEST(a_backpack_that_is_absent_at_boot_works_once_it_is_there)
{
	write_number(FIXTURE_DEBUGFS "i2c_bad", 1000000);
	fixture_plug_in(&fixture, &(struct fixture_setup){ .backpack = true });
	fixture.fd = MUST(open("/dev/lcd0", O_WRONLY));
	put(fixture.fd, "early");
	EXPECT_EQ(-EIO, RESULT(fsync(fixture.fd)));
	sleep_ms(3000);
	EXPECT_EQ(1, count_lines(take_log()));

	write_number(FIXTURE_DEBUGFS "i2c_bad", 0);
	sleep_ms(1000);
	EXPECT_PANEL_NOW("early|");
	EXPECT_TRUE(fixture.probe.backlight);
}

TEST(the_screen_returns_after_a_suspend_and_stays_after_unbind)
{
	START(.backpack = true);
	put(fixture.fd, "awake");
	suspend_devices();
	EXPECT_PANEL("awake|");
	EXPECT_TRUE(fixture.probe.backlight);
	put(fixture.fd, "\nlast");
	fixture_unbind(&fixture);
	EXPECT_PANEL_NOW("awake|last");
	EXPECT_TRUE(fixture.probe.backlight);
	EXPECT_EQ(LCD_MODEL_VDD, fixture_model(&fixture)->pins);
}

/* The fixture's board is a YwRobot, so all of another map has to be undone. */
TEST(pins_may_be_spelled_out_and_the_chip_named)
{
	START(.backpack = true, .sheet = "ws0010", .properties =
	      "hit,backpack=mjkdz; hit,rs-pin=0; hit,rw-pin=1; hit,enable-pin=2; hit,d4-pin=4;"
	      "hit,d5-pin=5; hit,d6-pin=6; hit,d7-pin=7; hit,backlight-pin=3;"
	      "hit,backlight-active-low=0; hit,controller=winstar,ws0010");
	put(fixture.fd, "OLED");
	EXPECT_PANEL("OLED|");
	EXPECT_TRUE(fixture.probe.backlight);
	EXPECT_STREQ("winstar,ws0010", read_text(fixture_sysfs(&fixture, "controller")));
}

TEST(a_wrong_node_fails_with_one_line_that_names_the_property)
{
	static const char *const wrong[][3] = {
		{ "hit,backpack=adafruit", "may be: ywrobot lcm1602 mjkdz electrofun joy-it" },
		{ "hit,rs-pin=8", "hit,rs-pin is 8; it may be 0 to 7" },
		{ "hit,rs-pin=2", "hit,rs-pin and hit,enable-pin are both 2" },
		{ "hit,rs-pin=1; hit,read-back", "hit,read-back needs R/W" },
		{ "hit,backlight-active-low=2", "hit,backlight-active-low is 2" },
		{ "hit,controller=st7920", "hit,controller names no known chip" },
		{ "hit,i2c-frequency-hz=999", "hit,i2c-frequency-hz is 999" },
		{ "-display-width-chars", "display-width-chars is missing" },
		{ "compatible=hit,hd44780-mcp23017; hit,rs-pin=5", "on the same port as" },
		{ "compatible=hit,hd44780-mcp23008", "cannot carry", "functionality=0x00060000" },
	};
	long long before = transfers();
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(wrong); i++) {
		const char *log;

		fixture_plug_in(&fixture, &(struct fixture_setup){
			.backpack = true, .properties = wrong[i][0], .bus = wrong[i][2],
		});
		log = take_log();
		EXPECT_TRUE(strstr(log, wrong[i][1]) && count_lines(log) == 2)
			TH_LOG("%s: %s", wrong[i][0], log);
		EXPECT_NE(0, access("/dev/lcd0", F_OK));
		fixture_stop(&fixture);
	}
	EXPECT_EQ(before, transfers());
}

TEST_HARNESS_MAIN
