// SPDX-License-Identifier: GPL-2.0
/* Backlight, contrast, supply and suspend, each on the kernel's own subsystem. */

#include "display.h"

#define DIMMER		"/sys/class/backlight/dimmer/"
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

	START(.properties = "-backlight-gpios; backlight=&broken");
	for (level = 1; level < 4; level++) {
		MUST(IOCTL(SET_BRIGHTNESS, level, level));
		put(fixture.fd, "a");
		EXPECT_EQ(0, fsync(fixture.fd));
	}
	EXPECT_PANEL_NOW("aaa|");
	EXPECT_EQ(1, count_lines(take_log()));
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
	fixture_shows(&fixture);
	lcd_model_get_view(fixture_model(&fixture), &before);

	seen = suspend_and_resume();
	EXPECT_TRUE(seen.dark);
	EXPECT_TRUE(seen.unpowered);
	EXPECT_EQ(0, fixture_model(&fixture)->faults.total);
	lcd_model_get_view(fixture_model(&fixture), &after);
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

TEST_HARNESS_MAIN
