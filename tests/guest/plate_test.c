// SPDX-License-Identifier: GPL-2.0
/* Adafruit's plate, on textlcd-sim: its colours and its keys. */

#include <linux/input.h>
#include <poll.h>
#include <textlcd.h>

#include "display.h"

FIXTURE(plate) {
	int keys;
};

FIXTURE_SETUP(plate)
{
	run("insmod /modules/textlcd-sim.ko backpack=adafruit-plate address=0x20");
	MUST(write_text("/sys/bus/i2c/devices/i2c-1/new_device", "textlcd-mcp23017 0x20"));
	snprintf(fixture.path, sizeof(fixture.path), "/dev/lcd0");
	fixture.fd = open_display(O_RDWR | O_CLOEXEC);
	self->keys = MUST(open("/dev/input/event0", O_RDONLY | O_CLOEXEC));
	put(fixture.fd, "plate");
	MUST(fsync(fixture.fd));
}

/* The keys' file stays open while the adapter goes, as with a USB bridge. */
FIXTURE_TEARDOWN(plate)
{
	EXPECT_STREQ("0", read_text(SIM_DEBUGFS "faults"));
	run("rmmod textlcd_sim");
	close(self->keys);
	close(fixture.fd);
}

static const char *light(void)
{
	MUST(fsync(fixture.fd));
	return read_text(SIM_DEBUGFS "color");
}

TEST_F(plate, its_light_takes_a_colour_and_keeps_it_while_it_is_off)
{
	EXPECT_TRUE(GET(INFO, info).caps & TEXTLCD_CAP_COLOR);
	EXPECT_STREQ("1 1 1", light());
	MUST(IOCTL(SET_COLOR, color, 1000, 100, 900));
	EXPECT_STREQ("1 0 1", light());
	put(fixture.fd, "\e[L-");
	EXPECT_STREQ("0 0 0", light());
	put(fixture.fd, "\e[L+");
	MUST(ioctl(fixture.fd, TEXTLCD_RESET));
	EXPECT_STREQ("1 0 1", light());

	EXPECT_EQ(-EINVAL, IOCTL(SET_COLOR, color, .green = 1001));
	EXPECT_EQ(-EINVAL, IOCTL(SET_COLOR, color, .reserved = 1));
	EXPECT_EQ(100, GET(COLOR, color).green);
}

TEST_F(plate, the_library_sets_and_gets_the_colour)
{
	struct textlcd *lcd = textlcd_open(NULL, 0);
	struct textlcd_color color;

	ASSERT_EQ(0, textlcd_set_color(lcd, 0, 700, 0));
	EXPECT_STREQ("0 1 0", light());
	EXPECT_EQ(-EINVAL, RESULT(textlcd_set_color(lcd, 0x10000, 0, 0)));
	ASSERT_EQ(0, textlcd_get_color(lcd, &color));
	EXPECT_EQ(700, color.green);
	textlcd_close(lcd);
}

/* The code of the next key that goes down, minus that of one that goes up, or 0. */
static int next_key(int fd)
{
	struct pollfd watch = { .fd = fd, .events = POLLIN };
	struct input_event event;

	while (MUST(poll(&watch, 1, 200))) {
		MUST(read(fd, &event, sizeof(event)));
		if (event.type == EV_KEY)
			return event.value ? event.code : -event.code;
	}
	return 0;
}

static void press(unsigned int keys)
{
	char command[16];

	snprintf(command, sizeof(command), "keys %u", keys);
	MUST(write_text(SIM_DEBUGFS "upset", command));
}

TEST_F(plate, each_key_gives_its_events)
{
	static const int codes[] = { KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(codes); i++) {
		press(BIT(i));
		EXPECT_EQ(codes[i], next_key(self->keys));
		press(0);
		EXPECT_EQ(-codes[i], next_key(self->keys));
	}
	EXPECT_EQ(0, next_key(self->keys));
}

TEST_F(plate, the_console_keeps_the_keys_polled)
{
	long long before;

	close(self->keys);
	self->keys = -1;
	before = atoll(read_text(SIM_DEBUGFS "i2c_bytes") + strlen("read "));
	sleep_ms(1000);
	EXPECT_GE(atoll(read_text(SIM_DEBUGFS "i2c_bytes") + strlen("read ")), before + 20);
}

TEST_F(plate, a_key_that_is_held_stays_down_through_repairs_and_text)
{
	unsigned int i;

	press(1);
	ASSERT_EQ(KEY_SELECT, next_key(self->keys));
	write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 1);
	for (i = 0; i < 30; i++) {
		dprintf(fixture.fd, "\rframe %u", i);
		EXPECT_EQ(0, next_key(self->keys));
	}
	EXPECT_STREQ("frame 29|", read_text(SIM_DEBUGFS "glass"));
}

TEST_F(plate, text_colour_and_keys_return_after_a_dip_in_power)
{
	MUST(IOCTL(SET_COLOR, color, .red = 1000));
	MUST(fsync(fixture.fd));
	MUST(write_text(SIM_DEBUGFS "upset", "power"));
	EXPECT_STREQ("0 0 0", read_text(SIM_DEBUGFS "color"));
	sleep_ms(11000);
	EXPECT_STREQ("plate|", read_text(SIM_DEBUGFS "glass"));
	EXPECT_STREQ("1 0 0", read_text(SIM_DEBUGFS "color"));
	press(BIT(3));
	EXPECT_EQ(KEY_UP, next_key(self->keys));
}

TEST_HARNESS_MAIN
