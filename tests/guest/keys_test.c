// SPDX-License-Identifier: GPL-2.0
/* Which input devices a display takes, and who else still hears them. */

#include <grp.h>
#include <poll.h>
#include <sys/wait.h>
#include <textlcd.h>

#include "display.h"
#include "input.h"

#define SETTLE_MS	50
#define SOME_USER	1000

static struct textlcd *open_window(const char *path, const char *text, unsigned int keys)
{
	struct textlcd *window = textlcd_open(path, 0);

	MUST(textlcd_set_window(window, &(struct textlcd_window){ }));
	MUST(textlcd_set_keys(window, keys, 0, 0));
	MUST(textlcd_write_at(window, 0, 0, 0, 0, text));
	return window;
}

/* Such as "up UP knob-2": a repeat is in capitals. */
static const char *heard(struct textlcd *window)
{
	static char text[1024];
	struct textlcd_event event;
	char *next = text;

	*next = '\0';
	while (MUST(textlcd_get_event(window, &event, SETTLE_MS))) {
		char *word = next + (next > text);

		next += sprintf(next, "%s%s", next > text ? " " : "",
				textlcd_key_name(event.key) ?: "lost");
		if (event.steps)
			next += sprintf(next, "%+d", event.steps);
		for (; event.flags && *word; word++)
			*word = toupper(*word);
	}
	return text;
}

/* Such as "103=1 103=0" */
static const char *evdev_heard(int fd)
{
	static char text[1024];
	struct input_event event;
	char *next = text;

	*next = '\0';
	while (read(fd, &event, sizeof(event)) > 0)
		if (event.type)
			next += sprintf(next, "%s%u=%d", next > text ? " " : "", event.code,
					event.value);
	return text;
}

static unsigned int present(struct textlcd *lcd)
{
	struct textlcd_keys keys;

	MUST(textlcd_get_keys(lcd, &keys));
	return keys.present;
}

static int set_keymap(const struct fixture *display, const char *text)
{
	return write_text(fixture_sysfs(display, "keys"), text);
}

FIXTURE(keys) {
	struct textlcd *window;
	int buttons, evdev;
};

FIXTURE_SETUP(keys)
{
	self->buttons = INPUT_PLUG_IN("buttons", BUS_HOST, KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT,
				      KEY_ENTER, KEY_ESC, KEY_F1);
	self->evdev = input_open_evdev(self->buttons);
	START();
	self->window = open_window(fixture.path, "menu", TEXTLCD_ALL_KEYS & ~TEXTLCD_KEY_DOWN);
}

FIXTURE_TEARDOWN(keys)
{
}

TEST_F(keys, a_press_goes_to_the_window_or_to_evdev_and_its_release_with_it)
{
	input_tap(self->buttons, KEY_ENTER);
	input_tap(self->buttons, KEY_DOWN);
	input_tap(self->buttons, KEY_F1);
	EXPECT_STREQ("select", heard(self->window));
	EXPECT_STREQ("108=1 108=0 59=1 59=0", evdev_heard(self->evdev));

	input_send(self->buttons, EV_KEY, KEY_ENTER, 1);
	input_send(self->buttons, EV_KEY, KEY_DOWN, 1);
	EXPECT_STREQ("select", heard(self->window));
	MUST(textlcd_set_keys(self->window, TEXTLCD_KEY_DOWN, 0, 0));
	input_send(self->buttons, EV_KEY, KEY_ENTER, 2);
	input_send(self->buttons, EV_KEY, KEY_ENTER, 0);
	input_send(self->buttons, EV_KEY, KEY_DOWN, 0);
	EXPECT_STREQ("", heard(self->window));
	EXPECT_STREQ("108=1 108=0", evdev_heard(self->evdev));
}

TEST_F(keys, poll_wakes_for_an_event_and_other_files_are_always_readable)
{
	struct pollfd watch[] = { { textlcd_fd(self->window), POLLIN }, { fixture.fd, POLLIN } };

	EXPECT_EQ(1, poll(watch, 2, 0));
	EXPECT_EQ(0, watch[0].revents);
	EXPECT_EQ(-EINVAL, IOCTL(GET_EVENT, event));
	EXPECT_EQ(-EINVAL, IOCTL(SET_KEYS, keys));
	EXPECT_EQ(-EINVAL, IOCTL(SET_VISIBILITY, visibility));

	if (!fork()) {
		sleep_ms(100);
		input_tap(self->buttons, KEY_ESC);
		_exit(0);
	}
	EXPECT_EQ(1, poll(watch, 1, -1));
	wait(NULL);
	EXPECT_STREQ("back", heard(self->window));
	EXPECT_EQ(0, poll(watch, 1, 0));
	fixture_unbind(&fixture);
	EXPECT_EQ(-ENODEV, RESULT(textlcd_get_event(self->window, &(struct textlcd_event){ }, -1)));
}

TEST_F(keys, an_arrow_repeats_until_it_is_let_go_or_unplugged)
{
	input_send(self->buttons, EV_KEY, KEY_UP, 1);
	EXPECT_STREQ("up", heard(self->window));
	for (unsigned int i = 0; i < 3; i++) {
		struct textlcd_event event;

		ASSERT_EQ(1, textlcd_get_event(self->window, &event, 2000));
		EXPECT_EQ(TEXTLCD_EVENT_REPEAT, event.flags);
	}
	input_send(self->buttons, EV_KEY, KEY_UP, 0);
	input_send(self->buttons, EV_KEY, KEY_ENTER, 1);
	heard(self->window);
	sleep_ms(1000);
	EXPECT_STREQ("", heard(self->window));

	input_send(self->buttons, EV_KEY, KEY_LEFT, 1);
	close(self->buttons);
	heard(self->window);
	sleep_ms(1000);
	EXPECT_STREQ("", heard(self->window));
	EXPECT_EQ(0, present(self->window));
}

TEST_F(keys, a_program_that_grabs_a_device_keeps_it)
{
	int knob = INPUT_PLUG_IN("knob", BUS_HOST, ABSOLUTE(ABS_X));
	int knob_evdev = input_open_evdev(knob);

	input_send(self->buttons, EV_KEY, KEY_UP, 1);
	MUST(ioctl(self->evdev, EVIOCGRAB, 1));
	MUST(ioctl(knob_evdev, EVIOCGRAB, 1));
	heard(self->window);
	input_send(self->buttons, EV_KEY, KEY_UP, 0);
	input_send(self->buttons, EV_KEY, KEY_UP, 1);
	input_send(knob, EV_ABS, ABS_X, 9);
	sleep_ms(1000);
	EXPECT_STREQ("", heard(self->window));

	MUST(ioctl(self->evdev, EVIOCGRAB, 0));
	close(knob_evdev);
	input_send(self->buttons, EV_KEY, KEY_UP, 0);
	input_send(knob, EV_ABS, ABS_X, 11);
	EXPECT_STREQ("knob+2", heard(self->window));
	EXPECT_STREQ("103=0 103=1 103=0", evdev_heard(self->evdev));
}

TEST_F(keys, no_keyboard_or_stranger_is_taken_unasked)
{
	int strangers[] = {
		INPUT_PLUG_IN("matrix", BUS_HOST, KEY_A, KEY_UP, KEY_ENTER),
		input_plug_in("usb", BUS_USB, six_keys),
		INPUT_PLUG_IN("stick", BUS_HOST, RELATIVE(REL_X), RELATIVE(REL_Y)),
		INPUT_PLUG_IN("wheel", BUS_HOST, RELATIVE(REL_X), BTN_LEFT),
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(strangers); i++) {
		input_tap(strangers[i], KEY_ENTER);
		input_send(strangers[i], EV_REL, REL_X, 1);
	}
	EXPECT_STREQ("", heard(self->window));
	EXPECT_EQ(TEXTLCD_ALL_KEYS & ~TEXTLCD_KEY_KNOB, present(self->window));
}

TEST_F(keys, of_a_keyboard_that_root_gives_only_the_named_keys_arrive)
{
	static const char keymap[] = "up 103  A keyboard\nknob-reversed 8  A keyboard\n";
	int keyboard = INPUT_PLUG_IN(" A keyboard", BUS_USB, KEY_A, KEY_Z, KEY_UP, KEY_ENTER,
				     RELATIVE(REL_WHEEL));
	int evdev = input_open_evdev(keyboard);

	ASSERT_EQ(0, set_keymap(&fixture, keymap));
	EXPECT_EQ(TEXTLCD_KEY_UP | TEXTLCD_KEY_KNOB, present(self->window));
	input_tap(keyboard, KEY_A);
	input_tap(keyboard, KEY_UP);
	input_tap(keyboard, KEY_Z);
	input_tap(keyboard, KEY_ENTER);
	input_send(keyboard, EV_REL, REL_WHEEL, INT_MIN);
	input_tap(self->buttons, KEY_ENTER);
	EXPECT_STREQ("up knob+127", heard(self->window));
	EXPECT_STREQ("30=1 30=0 44=1 44=0 28=1 28=0", evdev_heard(evdev));

	ASSERT_EQ(0, set_keymap(&fixture, "none\n"));
	EXPECT_EQ(0, present(self->window));
	ASSERT_EQ(0, set_keymap(&fixture, "\n"));
	input_tap(keyboard, KEY_UP);
	input_tap(self->buttons, KEY_ENTER);
	EXPECT_STREQ("select", heard(self->window));
}

TEST_F(keys, a_wrong_keymap_changes_nothing)
{
	static const char *const wrong[] = {
		"up", "up 103", "up 103 ", "up 103\nbuttons", "up\n103 buttons", "north 1 buttons",
		"up -1 buttons", "up 768 buttons", "knob 64 buttons", "up 1x buttons",
		"up 00000103buttons", "up 103 buttons\n\nup 1 buttons", "none\nup 103 buttons",
	};
	char many[1024] = "";

	ASSERT_EQ(0, set_keymap(&fixture, "back 59 buttons"));
	for (unsigned int i = 0; i < ARRAY_SIZE(wrong); i++) {
		EXPECT_EQ(-EINVAL, set_keymap(&fixture, wrong[i]))
			TH_LOG("%s", wrong[i]);
	}
	for (unsigned int i = 0; i < 33; i++)
		strcat(many, "up 103 buttons\n");
	EXPECT_EQ(-E2BIG, set_keymap(&fixture, many));
	EXPECT_STREQ("back 59 buttons", read_text(fixture_sysfs(&fixture, "keys")));
	input_tap(self->buttons, KEY_F1);
	EXPECT_STREQ("back", heard(self->window));
}

TEST_F(keys, a_device_belongs_to_one_display)
{
	struct textlcd *other_window;
	struct fixture other;

	FIXTURE_START(&other, .bay = 1);
	other_window = open_window(other.path, "other", TEXTLCD_ALL_KEYS);
	input_tap(self->buttons, KEY_UP);
	ASSERT_STREQ("up", heard(self->window));
	ASSERT_EQ(0, set_keymap(&other, "left 103 buttons"));
	input_tap(self->buttons, KEY_UP);
	input_tap(self->buttons, KEY_ENTER);
	EXPECT_STREQ("left", heard(other_window));
	EXPECT_STREQ("", heard(self->window));

	ASSERT_EQ(0, set_keymap(&other, "\n"));
	fixture_unbind(&fixture);
	input_tap(self->buttons, KEY_ENTER);
	EXPECT_STREQ("select", heard(other_window));
}

TEST_F(keys, a_flood_blocks_nobody_and_is_reported)
{
	static struct input_event turns[2000];
	int knob = INPUT_PLUG_IN("knob", BUS_HOST, RELATIVE(REL_DIAL));

	for (unsigned int i = 0; i < ARRAY_SIZE(turns); i += 2)
		turns[i] = (struct input_event){ .type = EV_REL, .code = REL_DIAL, .value = 1 };
	MUST(write(knob, turns, sizeof(turns)));
	MUST(textlcd_write_at(self->window, 0, 0, 0, 0, "alive"));
	EXPECT_PANEL("alive|");
	EXPECT_NE(NULL, strstr(heard(self->window), "knob+1 lost"));
	input_tap(self->buttons, KEY_UP);
	EXPECT_STREQ("up", heard(self->window));
}

/* Every number of the driver's, with an argument that looks like a press */
static void try_every_ioctl(int fd)
{
	for (unsigned int number = 0; number < 0x100 * 4 * 32; number++) {
		u32 arg[100] = { TEXTLCD_EVENT_KEY, 0, TEXTLCD_KEY_SELECT };

		ioctl(fd, _IOC(number >> 8 & 3, TEXTLCD_IOCTL_MAGIC, number & 0xff,
			       (number >> 10) * 4), arg);
	}
}

static int act_as_another_user(void)
{
	struct textlcd_stack_entry entries[TEXTLCD_MAX_WINDOWS];
	struct textlcd *own;

	MUST(setgroups(0, NULL));
	MUST(setresgid(SOME_USER, SOME_USER, SOME_USER));
	MUST(setresuid(SOME_USER, SOME_USER, SOME_USER));
	own = textlcd_open(fixture.path, 0);
	try_every_ioctl(textlcd_fd(own));
	textlcd_close(own);
	put(fixture.fd, "\e[A\r\n\e[6n");
	own = open_window(fixture.path, "own", 0);
	if (open(fixture_sysfs(&fixture, "keys"), O_WRONLY) >= 0 ||
	    open("/dev/uinput", O_WRONLY) >= 0)
		return 1;
	if (textlcd_list_windows(own, entries) != 2 || entries[1].pid || *entries[1].program)
		return 2;
	return entries[0].pid == getpid() && !strcmp(entries[0].program, "keys_test") ? 0 : 3;
}

TEST_F(keys, a_user_who_may_write_can_neither_press_a_key_nor_see_whose_a_window_is)
{
	int status;

	run("chmod 666 /dev/lcd0");
	if (!fork())
		_exit(act_as_another_user());
	wait(&status);
	EXPECT_EQ(0, status);
	EXPECT_STREQ("", heard(self->window));
}

TEST_F(keys, a_timed_window_leaves_the_panel_by_itself)
{
	struct textlcd_visibility visibility;

	put(fixture.fd, "base");
	MUST(textlcd_show(self->window, 1000));
	MUST(textlcd_get_visibility(self->window, &visibility));
	EXPECT_TRUE(!visibility.flags && visibility.for_ms > 500 && visibility.for_ms <= 1000);
	EXPECT_PANEL("menu|");
	sleep_ms(1500);
	EXPECT_PANEL_NOW("base|");
	input_tap(self->buttons, KEY_UP);
	EXPECT_STREQ("103=1 103=0", evdev_heard(self->evdev));
}

TEST_HARNESS_MAIN
