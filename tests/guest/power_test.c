// SPDX-License-Identifier: GPL-2.0
/* Backlight, contrast, supply and suspend, each on the kernel's own subsystem. */

#include "display.h"

#define DIMMER		"/sys/class/backlight/dimmer/"
#define FLAKY		FIXTURE_DEBUGFS "flaky_"
#define WAKE_ALARM	"/sys/class/rtc/rtc0/wakealarm"
#define WITH_DIMMER	"-backlight-gpios; backlight=&dimmer;"
#define WITH_CONTRAST	"pwms=&contrast 0 50000; pwm-names=contrast;"
#define WITH_SUPPLY	.properties = "vdd-supply=&vdd;" WITH_CONTRAST, .model.start = LCD_MODEL_OFF

static bool backlight_after(const char *text)
{
	put(fixture.fd, text);
	fixture_shows(&fixture);
	return fixture.probe.backlight;
}

TEST(escapes_switch_the_backlight_and_flash_it_for_four_seconds)
{
	START();
	EXPECT_FALSE(backlight_after("\e[L-"));
	EXPECT_TRUE(backlight_after("\e[L*"));
	sleep_ms(3000);
	EXPECT_TRUE(backlight_after("\e[L*"));
	sleep_ms(3900);
	fixture_model(&fixture);
	EXPECT_TRUE(fixture.probe.backlight);
	sleep_ms(200);
	fixture_model(&fixture);
	EXPECT_FALSE(fixture.probe.backlight);

	EXPECT_TRUE(backlight_after("\e[L*\e[L+"));
	sleep_ms(4100);
	EXPECT_TRUE(backlight_after(""));
}

static long long dimmer_after(unsigned int level)
{
	MUST(IOCTL(SET_BRIGHTNESS, level, level));
	MUST(fsync(fixture.fd));
	return read_number(DIMMER "brightness");
}

TEST(a_backlight_device_keeps_its_default_and_then_follows_the_level)
{
	START(.properties = WITH_DIMMER);
	EXPECT_TRUE(GET(INFO, info).caps & TEXTLCD_CAP_DIMMING);
	EXPECT_EQ(600, GET(BRIGHTNESS, level).level);
	EXPECT_EQ(30000, pwm_high_ns("(dimmer"));

	EXPECT_EQ(100, dimmer_after(TEXTLCD_LEVEL_MAX));
	EXPECT_EQ(1, dimmer_after(1));
	EXPECT_EQ(25, dimmer_after(250));
	EXPECT_EQ(0, dimmer_after(0));
	backlight_after("\e[L+");
	EXPECT_EQ(12500, pwm_high_ns("(dimmer"));

	/* Text does not undo what was set through the backlight's own class. */
	write_number(DIMMER "brightness", 60);
	backlight_after("text");
	EXPECT_EQ(30000, pwm_high_ns("(dimmer"));
}

TEST(a_backlight_that_fails_is_logged_once_and_does_not_hold_the_text_back)
{
	unsigned int level;

	write_number(FLAKY "bad", 1000000);
	START(.properties = "-backlight-gpios; backlight=&flaky");
	for (level = 1; level < 4; level++) {
		MUST(IOCTL(SET_BRIGHTNESS, level, level));
		put(fixture.fd, "a");
		EXPECT_EQ(0, fsync(fixture.fd));
	}
	EXPECT_PANEL_NOW("aaa|");
	EXPECT_EQ(1, count_lines(take_log()));
	write_number(FLAKY "bad", 0);
}

TEST(a_level_that_could_not_be_set_is_tried_again)
{
	START(.properties = "-backlight-gpios; backlight=&flaky;"
			    "pwms=&flaky_pwm 0 50000; pwm-names=contrast");
	write_number(FLAKY "bad", 3);
	MUST(IOCTL(SET_BRIGHTNESS, level, 300));
	sleep_ms(100);
	EXPECT_EQ(3, read_number(FLAKY "brightness"));

	write_number(FLAKY "bad", 3);
	MUST(IOCTL(SET_CONTRAST, level, 700));
	sleep_ms(100);
	EXPECT_EQ(70, read_number(FLAKY "duty_percent"));
	EXPECT_TRUE(strstr(take_log(), "cannot set backlight"));
}

TEST(the_contrast_is_a_duty_cycle)
{
	START(.properties = WITH_CONTRAST);
	EXPECT_EQ(10000, pwm_high_ns("(contrast"));
	MUST(IOCTL(SET_CONTRAST, level, 750));
	MUST(fsync(fixture.fd));
	EXPECT_EQ(37500, pwm_high_ns("(contrast"));
}

TEST(the_supply_comes_on_before_the_panel_starts_and_goes_off_after_the_lines)
{
	START(WITH_SUPPLY);
	put(fixture.fd, "powered");
	EXPECT_PANEL("powered|");
	fixture_unbind(&fixture);
	EXPECT_EQ(0, fixture_model(&fixture)->pins);
	EXPECT_EQ(0, fixture_model(&fixture)->faults.total);
	EXPECT_FALSE(fixture.probe.backlight);
}

struct seen {
	bool dark;
	bool unpowered;
};

static void watch(const struct probe *probe, void *data)
{
	struct seen *seen = data;

	seen->dark |= !probe->backlight;
	seen->unpowered |= !(probe->model.pins & LCD_MODEL_VDD);
}

static struct seen suspend_and_resume(void)
{
	struct seen seen = {};

	fixture_model(&fixture);

	/* The last alarm is still set if something else woke the machine first. */
	MUST(write_text(WAKE_ALARM, "0"));
	MUST(write_text(WAKE_ALARM, "+2"));
	MUST(write_text("/sys/power/state", "freeze"));
	sleep_ms(300);
	probe_catch_up(&fixture.probe, watch, &seen);
	return seen;
}

TEST(the_screen_returns_after_a_suspend_that_cut_the_power)
{
	struct lcd_model_view before, after;
	struct seen seen;

	START(WITH_SUPPLY);
	put(fixture.fd, "Zażółć\n\e[LR\e[?25h");
	before = fixture_view(&fixture);

	seen = suspend_and_resume();
	EXPECT_TRUE(seen.dark);
	EXPECT_TRUE(seen.unpowered);
	EXPECT_EQ(0, fixture_model(&fixture)->faults.total);
	after = fixture_view_now(&fixture);
	EXPECT_EQ(0, memcmp(&before, &after, sizeof(before)));
	EXPECT_TRUE(fixture.probe.backlight);
	EXPECT_EQ(10000, pwm_high_ns("(contrast"));
}

TEST(a_deferred_screen_survives_a_suspend_and_files_go_on_working)
{
	int fd;

	START();
	fd = open_display(O_WRONLY | O_TRUNC);
	put(fd, "before");
	EXPECT_TRUE(suspend_and_resume().dark);
	EXPECT_PANEL_NOW("before|");
	put(fd, "\nafter");
	EXPECT_PANEL("before|after");
}

TEST(fsync_straight_after_a_resume_waits_for_the_screen)
{
	START(WITH_SUPPLY);
	put(fixture.fd, "awake");
	MUST(fsync(fixture.fd));
	suspend_devices();
	EXPECT_PANEL("awake|");
}

/* Failures only begin once the machine is asleep, and the supply is off. */
static void fail_at_resume(unsigned int failures)
{
	write_number(FLAKY "good", 1);
	write_number(FLAKY "bad", failures);
	suspend_devices();
}

TEST(a_supply_that_fails_at_resume_is_tried_until_it_comes_on)
{
	const char *log;

	START(.properties = "vdd-supply=&flaky", .model.start = LCD_MODEL_OFF);
	put(fixture.fd, "before");
	fail_at_resume(6);
	EXPECT_EQ(-EIO, RESULT(fsync(fixture.fd)));
	put(fixture.fd, "\nafter");
	EXPECT_PANEL_NOW("|");
	EXPECT_FALSE(fixture.probe.backlight);

	sleep_ms(1000);
	EXPECT_PANEL_NOW("before|after");
	EXPECT_TRUE(fixture.probe.backlight);
	log = take_log();
	EXPECT_TRUE(strstr(log, "cannot switch vdd-supply on") && count_lines(log) == 1)
		TH_LOG("%s", log);
}

TEST(a_supply_that_cannot_be_switched_off_is_logged)
{
	START(.properties = "vdd-supply=&flaky", .model.start = LCD_MODEL_OFF);
	put(fixture.fd, "still on");
	write_number(FLAKY "bad", 1);
	suspend_devices();
	EXPECT_TRUE(strstr(take_log(), "cannot switch vdd-supply off"));
	EXPECT_PANEL("still on|");
	fixture_unbind(&fixture);
	EXPECT_EQ(0, fixture_model(&fixture)->pins);
}

TEST_HARNESS_MAIN
