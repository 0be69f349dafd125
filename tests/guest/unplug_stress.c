// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter that is unplugged while a display on it is attached, detached, bound or unbound.
 *
 * The guest has one CPU on a clock that counts instructions. So a thread of higher priority
 * can break into the other's work at any chosen point, and a sweep of delays tries points all
 * along it. There are many sweeps, so each has only a point for every ten RACE_ROUNDS.
 */

#include <glob.h>
#include <pthread.h>
#include <sched.h>
#include <sys/mount.h>
#include <sys/stat.h>

#include "display.h"

#define ATTACHMENT	"/sys/kernel/config/textlcd/swept"
#define ADAPTER_DRIVER	"/sys/bus/platform/drivers/fixture-backpack/"
#define DISPLAY_DRIVER	"/sys/bus/i2c/drivers/textlcd-i2c/"
#define ADAPTER		"i2c-bus@1"
#define CLIENT		"1-003e"
#define PORT		FIXTURE_DEBUGFS "i2c_port"
#define UNTOUCHED	0xff

#define SLOW	"clock-frequency=10000; crowded"
#define STUCK	"stuck-ms=20"

static void plug(void)
{
	MUST(write_text(ADAPTER_DRIVER "bind", ADAPTER));
}

static void unplug(void)
{
	MUST(write_text(ADAPTER_DRIVER "unbind", ADAPTER));
}

/* Each of these three fails if the adapter wins. */
static void attach(void)
{
	write_text(ATTACHMENT "/live", "1");
}

static void bind_driver(void)
{
	write_text(DISPLAY_DRIVER "bind", CLIENT);
}

static void unbind_driver(void)
{
	write_text(DISPLAY_DRIVER "unbind", CLIENT);
}

static void detach(void)
{
	MUST(write_text(ATTACHMENT "/live", "0"));
}

static void attach_with_text_to_send(void)
{
	int fd;

	MUST(write_text(ATTACHMENT "/live", "1"));
	fd = MUST(open("/dev/lcd0", O_WRONLY | O_NONBLOCK));
	put(fd, "pending");
	close(fd);
}

static void attach_with_no_driver(void)
{
	MUST(write_text(ATTACHMENT "/live", "1"));
	MUST(write_text(DISPLAY_DRIVER "unbind", CLIENT));
}

/* The display is in the tree, so it is there as soon as the adapter is. */
static void expect_display(void)
{
	MUST(access("/dev/lcd0", F_OK));
}

static void nothing(void)
{
}

FIXTURE(unplug) {
	int bus;
};

FIXTURE_VARIANT(unplug) {
	const char *bus;
	void (*prepare)(void);
	void (*work)(void);
	bool in_tree;
};

FIXTURE_VARIANT_ADD(unplug, attach_slow) { SLOW, nothing, attach };
FIXTURE_VARIANT_ADD(unplug, attach_stuck) { STUCK, nothing, attach };
FIXTURE_VARIANT_ADD(unplug, detach_slow) { SLOW, attach_with_text_to_send, detach };
FIXTURE_VARIANT_ADD(unplug, detach_stuck) { STUCK, attach_with_text_to_send, detach };
FIXTURE_VARIANT_ADD(unplug, bind_slow) { SLOW, attach_with_no_driver, bind_driver };
FIXTURE_VARIANT_ADD(unplug, unbind_slow) { SLOW, expect_display, unbind_driver, true };
FIXTURE_VARIANT_ADD(unplug, unbind_stuck) { STUCK, expect_display, unbind_driver, true };

static void describe_display(const char *compatible)
{
	run("insmod /modules/textlcd-configfs.ko");
	mount("none", "/sys/kernel/config", "configfs", 0, NULL);
	run("mkdir " ATTACHMENT " " ATTACHMENT "/compatible");
	MUST(write_text(ATTACHMENT "/compatible/string", compatible));
	write_number(ATTACHMENT "/i2c_bus", FIXTURE_OWN_BUS);
	write_number(ATTACHMENT "/i2c_address", 0x3e);
}

static void forget_display(void)
{
	run("rmdir " ATTACHMENT "/*/ " ATTACHMENT "; rmmod textlcd_configfs");
}

/* The kernel's driver for the light is there too, as on a Raspberry Pi. */
FIXTURE_SETUP(unplug)
{
	char properties[128];

	run("cd /modules; [ ! -e led-class-multicolor.ko ] || insmod led-class-multicolor.ko");
	run("insmod /modules/leds-pca963x.ko");
	describe_display("icore,aip31068");
	run("cd " ATTACHMENT " && mkdir hit,product && echo grove-rgb-v4 >hit,product/string");
	snprintf(properties, sizeof(properties), "#address-cells=1; #size-cells=0; %s",
		 variant->bus);
	self->bus = overlay_add_node("/", ADAPTER, properties);
	if (variant->in_tree)
		overlay_add_node("/" ADAPTER, "lcd@3e",
				 "compatible=icore,aip31068; reg=0x3e; hit,product=grove-rgb-v4;"
				 "display-width-chars=16; display-height-chars=2");
	unplug();
}

FIXTURE_TEARDOWN(unplug)
{
	forget_display();
	run("rmmod leds_pca963x");
	run("[ ! -d /sys/module/led_class_multicolor ] || rmmod led_class_multicolor");
}

struct intruder {
	void (*work)(void);
	u64 at_ns;
};

static void *intrude(void *data)
{
	const struct intruder *intruder = data;
	struct timespec at = { intruder->at_ns / NSEC_PER_SEC, intruder->at_ns % NSEC_PER_SEC };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &at, NULL);
	intruder->work();
	return NULL;
}

/* @second begins @delay_ns after @first, and has the CPU whenever it wants it. */
static void race(void (*first)(void), void (*second)(void), u64 delay_ns)
{
	struct intruder early = { first, now_ns() + 5 * NSEC_PER_MSEC };
	struct intruder late = { second, early.at_ns + delay_ns };
	pthread_t thread;

	pthread_create(&thread, NULL, intrude, &late);
	pthread_setschedparam(thread, SCHED_FIFO, &(struct sched_param){ 1 });
	intrude(&early);
	pthread_join(thread, NULL);
}

static u64 cpu_ns(void)
{
	struct timespec time;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
	return (u64)time.tv_sec * NSEC_PER_SEC + time.tv_nsec;
}

/* How long some work takes when nothing disturbs it, and how much of that it has the CPU */
struct span {
	u64 whole_ns;
	u64 cpu_ns;
};

static struct span measure(void (*work)(void))
{
	struct span start = { now_ns(), cpu_ns() };

	work();
	return (struct span){ now_ns() - start.whole_ns, cpu_ns() - start.cpu_ns };
}

/* Most of the time is one wait for the bus. The steps that matter are before it and after it. */
static u64 choose_delay(struct span span, unsigned int point, unsigned int points)
{
	switch (point % 3) {
	case 0:
		return span.cpu_ns * point / points;
	case 1:
		return span.whole_ns * point / points;
	default:
		return span.whole_ns - span.cpu_ns * point / points;
	}
}

static const char *leftovers(void)
{
	static glob_t found;

	globfree(&found);
	if (glob("{/dev/lcd*,/sys/class/{textlcd,leds}/*,/sys/bus/i2c/devices/{1-*,i2c-1}}",
		 GLOB_BRACE, NULL, &found))
		return "";
	return found.gl_pathv[0];
}

static unsigned int sweep_points(void)
{
	return atoi(getenv("RACE_ROUNDS") ?: "240") / 10;
}

static void sweep(struct __test_metadata *_metadata, void (*prepare)(void), void (*first)(void),
		  void (*second)(void))
{
	unsigned int point, points = sweep_points();
	struct span span;

	plug();
	prepare();
	span = measure(first);
	second();

	for (point = 0; point < points; point++) {
		plug();
		prepare();
		race(first, second, choose_delay(span, point, points));
		ASSERT_STREQ("", leftovers());
		ASSERT_STREQ("0", read_text(ATTACHMENT "/live"));
		take_log();
	}
}

TEST_F_TIMEOUT(unplug, the_adapter_breaks_in_and_nothing_is_left, 3600)
{
	sweep(_metadata, variant->prepare, variant->work, unplug);
}

TEST_F_TIMEOUT(unplug, the_adapter_is_already_going_and_nothing_is_left, 3600)
{
	sweep(_metadata, variant->prepare, unplug, variant->work);
}

FIXTURE(backpack) {
	int bus;
};

/* Its light is on another pin than the default's, so the port tells which wiring was used. */
FIXTURE_SETUP(backpack)
{
	describe_display("hit,hd44780-pcf8574");
	run("cd " ATTACHMENT " && mkdir hit,backpack && echo mjkdz >hit,backpack/string");
	self->bus = overlay_add_node("/", ADAPTER, "clock-frequency=400000; address=0x3e");
}

FIXTURE_TEARDOWN(backpack)
{
	forget_display();
}

/* The I2C core takes a client's properties away before it waits for the probe to end. */
TEST_F_TIMEOUT(backpack, a_probe_that_a_detach_overtakes_never_uses_the_default_wiring, 3600)
{
	unsigned int point, points = sweep_points() * 3, untouched = 0;
	long long port, as_described;
	struct span span;

	attach_with_no_driver();
	span = measure(bind_driver);
	detach();
	as_described = read_number(PORT);
	ASSERT_NE(UNTOUCHED, as_described);

	for (point = 0; point < points; point++) {
		attach_with_no_driver();
		write_number(PORT, UNTOUCHED);
		race(bind_driver, detach, span.cpu_ns * point / points);
		port = read_number(PORT);
		ASSERT_TRUE(port == UNTOUCHED || port == as_described)
			TH_LOG("the port is %#llx at point %u", port, point);
		untouched += port == UNTOUCHED;
		take_log();
	}
	EXPECT_GT(untouched, 0);
	EXPECT_LT(untouched, points);
}

TEST_HARNESS_MAIN
