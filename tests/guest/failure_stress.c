// SPDX-License-Identifier: GPL-2.0
/*
 * Allocations and resources that fail, and a module that comes and goes.
 *
 * Boot with: --smp
 */

#include <gpiod.h>

#include "display.h"

#define FAIL_NTH "/proc/thread-self/fail-nth"
#define EVERYTHING \
	"compatible=hit,hd44780; vdd-supply=&vdd; pwms=&contrast 0 50000; pwm-names=contrast;"

FIXTURE(failure) {
};

FIXTURE_SETUP(failure)
{
	MUST(write_text("/sys/kernel/debug/failslab/ignore-gfp-wait", "N"));
	MUST(write_text("/sys/kernel/debug/failslab/verbose", "0"));
	START(.properties = EVERYTHING, .model = { .start = LCD_MODEL_OFF, .data_lines = 8 });
}

FIXTURE_TEARDOWN(failure)
{
}

static int fail_nth_fd;

static void fail_nth(unsigned int nth)
{
	fail_nth_fd = MUST(open(FAIL_NTH, O_RDWR));
	dprintf(fail_nth_fd, "%u", nth);
}

/* Returns whether the call before got as far as the allocation that was to fail. */
static bool one_failed(void)
{
	char left[16] = "";

	MUST(pread(fail_nth_fd, left, sizeof(left) - 1, 0));
	put(fail_nth_fd, "0");
	close(fail_nth_fd);
	return !atoi(left);
}

static bool is_bound(void)
{
	return !access("/sys/bus/platform/drivers/textlcd/bay0", F_OK);
}

static void expect_it_works(struct __test_metadata *_metadata)
{
	fixture_open(&fixture);
	EXPECT_STREQ("/dev/lcd0", fixture.path);
	put(fixture.fd, "\fworks");
	EXPECT_PANEL("works|");
}

TEST_F_TIMEOUT(failure, each_allocation_of_probe_in_turn, 600)
{
	int bind = MUST(open("/sys/bus/platform/drivers/textlcd/bind", O_WRONLY));
	unsigned int nth, refusals = 0;
	bool more = true;

	for (nth = 1; more; nth++) {
		if (is_bound())
			fixture_unbind(&fixture);
		fail_nth(nth);
		refusals += write(bind, fixture.node, strlen(fixture.node)) < 0;
		more = one_failed();
		take_log();
		if (is_bound())
			continue;
		ASSERT_NE(0, access("/dev/lcd0", F_OK));
		ASSERT_NE(0, access("/dev/lcd", F_OK));
		ASSERT_EQ(0, fixture_model(&fixture)->pins);
	}
	EXPECT_GT(refusals, 30);
	expect_it_works(_metadata);
	print_figure("of %u allocations at bind, %u fail the probe", nth - 2, refusals);
}

TEST_F(failure, each_allocation_of_open_write_and_write_at)
{
	unsigned int nth, refusals = 0;
	bool more = true;

	for (nth = 1; more; nth++) {
		long fd, written, filled;

		fail_nth(nth);
		fd = RESULT(open("/dev/lcd", O_WRONLY));
		written = RESULT(write(fixture.fd, "\e[Ha", 4));
		filled = IOCTL(WRITE_AT, field, .text = (uintptr_t)"b", .length = 1, .row = 1);
		more = one_failed();
		close(fd);
		refusals += (fd == -ENOMEM) + (written == -ENOMEM) + (filled == -ENOMEM);
		EXPECT_TRUE(fd >= 0 || fd == -ENOMEM);
	}
	EXPECT_GE(refusals, 3);
	EXPECT_PANEL("a|b");
}

TEST_F(failure, each_line_of_probe_is_taken_in_turn)
{
	static const unsigned int offsets[] = { 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15 };
	struct gpiod_chip *chip = gpiod_chip_open_by_number(0);
	unsigned int i;

	fixture_unbind(&fixture);
	for (i = 0; i < ARRAY_SIZE(offsets); i++) {
		struct gpiod_line *line = gpiod_chip_get_line(chip, offsets[i]);

		ASSERT_EQ(0, gpiod_line_request_output(line, "squatter", 0));
		EXPECT_EQ(-EBUSY, fixture_bind(&fixture));
		EXPECT_TRUE(strstr(take_log(), "cannot claim"));
		gpiod_line_release(line);
	}
	ASSERT_EQ(0, fixture_bind(&fixture));
	expect_it_works(_metadata);
}

static void set_bound(const char *driver, const char *device, bool bound)
{
	char path[128];

	snprintf(path, sizeof(path), "/sys/bus/platform/drivers/%s/%sbind", driver,
		 bound ? "" : "un");
	MUST(write_text(path, device));
}

TEST_F(failure, each_supplier_is_missing_in_turn_and_then_arrives)
{
	static const char *const suppliers[][2] = {
		{ "reg-fixed-voltage", "panel-supply" }, { "pwm-clk", "contrast-pwm" },
		{ "pwm-backlight", "dimmer" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(suppliers); i++) {
		fixture_stop(&fixture);
		set_bound(suppliers[i][0], suppliers[i][1], false);
		fixture_plug_in(&fixture,
				&(struct fixture_setup){ .model.start = LCD_MODEL_OFF,
							 .properties = EVERYTHING
							 "-backlight-gpios; backlight=&dimmer" });
		EXPECT_FALSE(is_bound());
		set_bound(suppliers[i][0], suppliers[i][1], true);
		expect_it_works(_metadata);
	}
}

TEST_F(failure, the_pwm_is_taken)
{
	struct fixture second;

	fixture_plug_in(&second, &(struct fixture_setup){ .bay = 1, .properties = EVERYTHING });
	EXPECT_TRUE(strstr(take_log(), "cannot claim pwms"));
	fixture_stop(&second);
	expect_it_works(_metadata);
}

TEST_F_TIMEOUT(failure, the_module_is_unloaded_and_loaded_100_times, 900)
{
	unsigned int round;

	run("rmmod textlcd_i2c");
	EXPECT_NE(0, system("rmmod textlcd 2>/dev/null"));
	for (round = 0; round < 100; round++) {
		close(fixture.fd);
		fixture.fd = -1;
		run("rmmod textlcd && insmod /modules/textlcd.ko");
		expect_it_works(_metadata);
	}
}

TEST_HARNESS_MAIN
