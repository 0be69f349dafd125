// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 that fails, under textlcd-i2c and under the kernel's gpio-pcf857x alike. */

#include <sys/utsname.h>

#include "display.h"

/* So would 6.12's, but Debian has given it that of 6.15. */
#define DROPS_ERRORS "this kernel's gpiolib drops an expander's errors"

FIXTURE(backpack) {
};

FIXTURE_VARIANT(backpack) {
	bool as_gpio;
};

FIXTURE_VARIANT_ADD(backpack, on_i2c) { false };
FIXTURE_VARIANT_ADD(backpack, on_gpio_lines) { true };

FIXTURE_SETUP(backpack)
{
	START(.backpack = true, .as_gpio = variant->as_gpio);
}

FIXTURE_TEARDOWN(backpack)
{
	write_number(FIXTURE_DEBUGFS "i2c_bad", 0);
	write_number(FIXTURE_DEBUGFS "i2c_noise", 0);
	fixture_stop(&fixture);
}

static bool kernel_is_before(int major, int minor)
{
	struct utsname name;
	char *rest;

	uname(&name);
	return strtol(name.release, &rest, 10) * 100 + atoi(rest + 1) < major * 100 + minor;
}

TEST_F(backpack, shows_a_full_screen_and_switches_its_light)
{
	const char *wanted = fixture_fill(&fixture, 0);

	EXPECT_PANEL(wanted);
	EXPECT_TRUE(fixture.probe.backlight);
	put(fixture.fd, "\e[L-");
	EXPECT_PANEL(wanted);
	EXPECT_FALSE(fixture.probe.backlight);
	EXPECT_EQ(0, fixture_model(&fixture)->counters.rw_rises);
}

TEST_F(backpack, ten_characters_take_45_port_states)
{
	long long before = read_number(FIXTURE_DEBUGFS "i2c_transfers");

	if (variant->as_gpio && kernel_is_before(6, 3))
		SKIP(return, "this kernel's gpio-pcf857x sets one line a transfer");
	put(fixture.fd, "0123456789");
	EXPECT_PANEL("0123456789|");
	EXPECT_EQ(variant->as_gpio ? 45 : 2, read_number(FIXTURE_DEBUGFS "i2c_transfers") - before);
}

TEST_F(backpack, any_one_lost_transfer_is_healed_within_an_interval)
{
	unsigned int lost;

	write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 2000);
	for (lost = 0; lost < 8; lost++) {
		const char *wanted;

		write_number(FIXTURE_DEBUGFS "i2c_good", lost);
		write_number(FIXTURE_DEBUGFS "i2c_bad", 1);
		wanted = fixture_fill(&fixture, lost);
		sleep_ms(2500);
		fixture_forget_faults(&fixture);
		EXPECT_PANEL_NOW(wanted);
	}
	take_log();
}

TEST_F(backpack, a_transfer_that_is_lost_while_suspending_does_not_spoil_the_resume)
{
	unsigned int lost;

	if (variant->as_gpio && kernel_is_before(6, 12))
		SKIP(return, DROPS_ERRORS);
	put(fixture.fd, "\e[L-awake");
	for (lost = 0; lost < 3; lost++) {
		MUST(fsync(fixture.fd));
		write_number(FIXTURE_DEBUGFS "i2c_good", lost);
		write_number(FIXTURE_DEBUGFS "i2c_bad", 1);
		suspend_devices();
		sleep_ms(500);
		EXPECT_PANEL_NOW("awake|");
	}
}

TEST_F(backpack, a_dead_bus_gives_eio_and_one_log_line_and_recovers_by_itself)
{
	long long before = read_number(FIXTURE_DEBUGFS "i2c_transfers");
	unsigned int i;

	if (variant->as_gpio && kernel_is_before(6, 12))
		SKIP(return, DROPS_ERRORS);
	write_number(fixture_sysfs(&fixture, "repair_interval_ms"), 0);
	sleep_ms(6000);
	write_number(FIXTURE_DEBUGFS "i2c_bad", 1000000);
	put(fixture.fd, "first");
	EXPECT_EQ(-EIO, RESULT(fsync(fixture.fd)));
	EXPECT_EQ(-EIO, RESULT(write(open_display(O_WRONLY | O_SYNC), "!", 1)));

	for (i = 0; i < 500; i++) {
		dprintf(fixture.fd, "\r%05u", i);
		sleep_ms(10);
	}

	/* Under twenty attempts, each of which tries a transfer four times */
	EXPECT_LT(read_number(FIXTURE_DEBUGFS "i2c_transfers") - before, 20 * 4);
	EXPECT_GT(counter("bus_errors"), 5);
	EXPECT_EQ(1, count_lines(take_log()));

	write_number(FIXTURE_DEBUGFS "i2c_bad", 0);
	sleep_ms(1500);
	EXPECT_PANEL_NOW("00499!|");
	EXPECT_EQ(0, fsync(fixture.fd));
}

/* A clock that is written once a second, and looked at just before the next time. */
TEST_F_TIMEOUT(backpack, the_screen_is_right_in_95_seconds_of_100_on_a_noisy_bus, 300)
{
	static const unsigned int one_byte_in[] = { 100, 300, 3000 };
	char text[LCD_MODEL_TEXT_SIZE];
	unsigned int i, second, right;

	if (variant->as_gpio && kernel_is_before(6, 12))
		SKIP(return, DROPS_ERRORS);
	for (i = 0; i < ARRAY_SIZE(one_byte_in); i++) {
		write_number(FIXTURE_DEBUGFS "i2c_noise", one_byte_in[i]);
		for (right = 0, second = 0; second < 60; second++) {
			const char *wanted = fixture_fill(&fixture, second);

			sleep_ms(1000);
			right += !strcmp(wanted, lcd_model_text(fixture_model(&fixture), text));
		}
		EXPECT_GE(right, 57);
		print_figure("with one byte in %u refused, %s is right in %u seconds of 60",
			     one_byte_in[i], variant->as_gpio ? "an expander" : "a backpack",
			     right);
	}
	take_log();
}

TEST_HARNESS_MAIN
