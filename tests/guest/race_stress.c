// SPDX-License-Identifier: GPL-2.0
/*
 * Everything at once, for the kernel's checkers to watch. It lasts a minute, or
 * as long as RACE_ROUNDS of unbind and bind take.
 *
 * Boot with: --smp
 */

#include <poll.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/resource.h>

#include "display.h"
#include "input.h"
#include "noise.h"

#define USERS		8
#define THREADS		(USERS + 2)
#define LEAST_SECONDS	60
#define SUSPEND_EVERY	20
#define KCSAN		"/sys/kernel/debug/kcsan"

static atomic_bool stopping, may_reshape = true;
static atomic_ulong calls_that_worked;

/* The threads also share this one, and replace it under each other. */
static int shared_fd;

/* A suspend makes uinput give up on a device that it is adding. */
static pthread_rwlock_t awake = PTHREAD_RWLOCK_INITIALIZER;

static long store_setting(unsigned int *seed)
{
	static const char *const stores[][2] = {
		{ "geometry", "20x4" }, { "geometry", "8x1" }, { "geometry", "40x2" },
		{ "rom", "a02" }, { "rom", "a00" }, { "repair_interval_ms", "3" },
		{ "repair_interval_ms", "0" }, { "min_oscillator_hz", "150000" },
		{ "min_oscillator_hz", "190000" }, { "keys", "\n" }, { "keys", "up 28 buttons" },
	};
	const char *const *store = stores[random_below(seed, ARRAY_SIZE(stores))];
	char text[32];
	long result;
	int fd;

	if (!may_reshape)
		return 0;
	fd = open(fixture_sysfs(&fixture, store[0]), O_RDWR);
	if (fd < 0)
		return -ENODEV;
	result = RESULT(read(fd, text, sizeof(text)));
	if (result >= 0)
		result = RESULT(write(fd, store[1], strlen(store[1])));
	close(fd);
	return result;
}

/* Small numbers and many zeros, so that most arguments get past the checks. */
static long call_ioctl(int fd, unsigned int *seed)
{
	static const unsigned int numbers[] = {
		TEXTLCD_GET_INFO, TEXTLCD_GET_GEOMETRY, TEXTLCD_SET_GEOMETRY, TEXTLCD_GET_CURSOR,
		TEXTLCD_SET_CURSOR, TEXTLCD_GET_GLYPH, TEXTLCD_SET_GLYPH, TEXTLCD_GET_MODE,
		TEXTLCD_SET_MODE, TEXTLCD_GET_SHIFT, TEXTLCD_SET_SHIFT, TEXTLCD_GET_BRIGHTNESS,
		TEXTLCD_SET_BRIGHTNESS, TEXTLCD_GET_CONTRAST, TEXTLCD_SET_CONTRAST,
		TEXTLCD_GET_FRAME, TEXTLCD_WRITE_AT, TEXTLCD_CLEAR, TEXTLCD_RESET, TIOCGWINSZ,
		TEXTLCD_GET_WINDOW, TEXTLCD_SET_WINDOW, TEXTLCD_SET_WINDOW, TEXTLCD_SCROLL_AT,
		TEXTLCD_SCROLL_AT, TEXTLCD_GET_IDLE, TEXTLCD_SET_IDLE, TEXTLCD_WAKE,
		TEXTLCD_MEASURE, TEXTLCD_GET_VISIBILITY, TEXTLCD_SET_VISIBILITY, TEXTLCD_GET_KEYS,
		TEXTLCD_SET_KEYS, TEXTLCD_SET_KEYS, TEXTLCD_GET_EVENT, TEXTLCD_TURN_PAGE,
		TEXTLCD_GET_STACK_ENTRY,
	};
	unsigned int i, number = numbers[random_below(seed, ARRAY_SIZE(numbers))];
	union {
		struct textlcd_frame largest;
		struct textlcd_field field;
		struct textlcd_measure measure;
		struct textlcd_scroll scroll;
		struct textlcd_window window;
		struct textlcd_keys keys;
		u16 words[8];
	} arg = {};
	u8 text[NOISE_SIZE];

	if (number == TEXTLCD_SET_GEOMETRY && !may_reshape)
		return 0;
	for (i = 0; i < ARRAY_SIZE(arg.words); i++)
		arg.words[i] = random_below(seed, 3) ? 0 : random_below(seed, i % 2 ? 5 : 21);
	if (number == TEXTLCD_SET_WINDOW)
		arg.window = (struct textlcd_window){
			arg.words[0], arg.words[1], .priority = arg.words[2] % 3,
			.turn_ms = arg.words[4] ? 100 : 0,
		};
	if (number == TEXTLCD_SET_KEYS)
		arg.keys = (struct textlcd_keys){ TEXTLCD_ALL_KEYS, arg.words[0], 1 };
	if (number == TEXTLCD_SCROLL_AT)
		arg.scroll = (struct textlcd_scroll){
			.field = { .col = arg.words[0], .row = arg.words[1], .width = 4 },
			.step_ms = may_reshape ? 10 : 10000,
		};
	if (number == TEXTLCD_WRITE_AT || number == TEXTLCD_SCROLL_AT) {
		arg.field.text = (uintptr_t)text;
		arg.field.length = noise_anything(seed, text);
	}
	if (number == TEXTLCD_MEASURE)
		arg.measure = (struct textlcd_measure){
			.text = (uintptr_t)text, .length = noise_anything(seed, text),
			.width = arg.words[0],
		};
	return RESULT(ioctl(fd, number, &arg));
}

static long do_something(int fd, unsigned int *seed)
{
	u8 text[NOISE_SIZE];

	switch (random_below(seed, 16)) {
	case 0:
		return RESULT(fsync(fd));
	case 1:
		return RESULT(lseek(fd, random_below(seed, 3) * 7, random_below(seed, 3)));
	case 2:
		return RESULT(poll(&(struct pollfd){ fd, random_below(seed, 2) ? POLLPRI : POLLIN },
				   1, 2));
	case 3:
		return store_setting(seed);
	case 4 ... 5:
		return RESULT(read(fd, text, random_below(seed, sizeof(text))));
	case 6 ... 10:
		return call_ioctl(fd, seed);
	default:
		return RESULT(write(fd, text, noise_anything(seed, text)));
	}
}

static void use_a_file(int fd, unsigned int *seed)
{
	long result = 0;
	int calls;

	if (!random_below(seed, 4))
		dup2(fd, shared_fd);
	for (calls = 0; calls < 12 && result != -ENODEV; calls++) {
		result = do_something(random_below(seed, 3) ? fd : shared_fd, seed);
		calls_that_worked += result >= 0;
		if (result < 0 && result != -ENODEV && result != -EINVAL && result != -EINTR &&
		    result != -EAGAIN && result != -ENOENT)
			errx(1, "a call failed: %s", strerror(-result));
	}
}

static void *user(void *number)
{
	static const int flags[] = { 0, O_TRUNC, O_NONBLOCK, O_NONBLOCK | O_TRUNC, O_SYNC };
	unsigned int seed = (uintptr_t)number;
	u8 text[NOISE_SIZE];

	while (!stopping) {
		int fd = open(fixture.path, O_RDWR | flags[random_below(&seed, ARRAY_SIZE(flags))]);

		if (fd >= 0)
			use_a_file(fd, &seed);
		close(fd);

		fd = open("/dev/lcd", O_WRONLY | O_NONBLOCK);
		calls_that_worked += write(fd, text, noise_anything(&seed, text)) >= 0;
		close(fd);
		sleep_ms(5);
	}
	return NULL;
}

/* Devices come and go, often with a key down, and sometimes grabbed. */
static void *presser(void *number)
{
	unsigned int seed = (uintptr_t)number;

	while (!stopping) {
		int buttons, knob, evdev;

		pthread_rwlock_rdlock(&awake);
		buttons = input_plug_in("buttons", BUS_HOST, six_keys);
		knob = INPUT_PLUG_IN("knob", BUS_HOST, ABSOLUTE(ABS_X));
		evdev = input_open_evdev(buttons);
		pthread_rwlock_unlock(&awake);

		for (unsigned int left = random_below(&seed, 60); left && !stopping; left--) {
			input_send(buttons, EV_KEY, six_keys[random_below(&seed, 6)],
				   random_below(&seed, 2));
			input_send(knob, EV_ABS, ABS_X, random_below(&seed, 24));
			if (!random_below(&seed, 10))
				ioctl(evdev, EVIOCGRAB, random_below(&seed, 2));
			sleep_ms(random_below(&seed, 20) ? 2 : 600);
		}
		close(buttons);
		close(knob);
		close(evdev);
	}
	return NULL;
}

/* The race may have left any modes, and any characters: those of a ROM can be compared. */
static void expect_panel_to_match_read(struct __test_metadata *_metadata)
{
	char wanted[LCD_MODEL_TEXT_SIZE], *next = wanted;
	struct lcd_model_view view;
	struct textlcd_frame frame;
	unsigned int cell;

	close(shared_fd);
	fixture_open(&fixture);
	put(fixture.fd, "\e[?2026l\e[LD\e[Lf\e[LN");
	MUST(IOCTL(SET_SHIFT, shift));
	MUST(fsync(fixture.fd));
	frame = GET(FRAME, frame);
	view = fixture_view_now(&fixture);
	snprintf(wanted, sizeof(wanted), "%s\n", read_text(fixture.path));
	ASSERT_EQ(20, frame.geometry.cols);

	for (cell = 0; cell < 80; cell++) {
		u8 shown = view.cells[cell / 20][cell % 20], read = *next;

		if (read != '\n')
			while ((*++next & 0xc0) == 0x80)
				;
		next += cell % 20 == 19;
		EXPECT_EQ(frame.codes[cell], shown);
		if (read != '\n' && !isalnum(read))
			continue;
		EXPECT_EQ(read == '\n' ? ' ' : read, shown);
	}
	EXPECT_STREQ("", fixture.probe.model.faults.first);
}

FIXTURE(race) {
	pthread_t threads[THREADS];
};

FIXTURE_SETUP(race)
{
	/* Emulated CPUs make few calls, so each watchpoint must stay up far longer to meet one. */
	if (!access(KCSAN, F_OK)) {
		write_number("/sys/module/kcsan/parameters/udelay_task", 2000);
		MUST(write_text(KCSAN, "on"));
	}
	START(.model = { .cols = 20, .rows = 4, .data_lines = 8, .start = LCD_MODEL_OFF },
	      .properties = "compatible=hit,hd44780; hit,min-oscillator-hz=190000; vdd-supply=&vdd;"
			    "pwms=&contrast 0 50000; pwm-names=contrast");
	shared_fd = open_display(O_RDWR);
}

FIXTURE_TEARDOWN(race)
{
}

TEST_F_TIMEOUT(race, users_and_input_devices_through_unbinds_and_suspends, 3000)
{
	u64 end = now_ns() + LEAST_SECONDS * (u64)NSEC_PER_SEC;
	unsigned int round, seed = 0, rounds = atoi(getenv("RACE_ROUNDS") ?: "40");
	uintptr_t i;

	for (i = 0; i < THREADS; i++)
		pthread_create(&self->threads[i], NULL, i < USERS ? user : presser, (void *)i);

	/* Or the rounds would crawl, with a tenth of the CPU. */
	MUST(setpriority(PRIO_PROCESS, gettid(), -15));
	for (round = 1; round <= rounds || now_ns() < end; round++) {
		fixture_unbind(&fixture);
		ASSERT_EQ(0, fixture_bind(&fixture));
		sleep_ms(random_below(&seed, 80));
		if (round % SUSPEND_EVERY == 0) {
			pthread_rwlock_wrlock(&awake);
			suspend_devices();
			pthread_rwlock_unlock(&awake);
		}
		fixture_model(&fixture);
	}

	/* The last screen is one that the threads made, on the geometry of the model. */
	may_reshape = false;
	sleep_ms(200);
	MUST(write_text(fixture_sysfs(&fixture, "geometry"), "20x4"));
	sleep_ms(1000);
	stopping = true;
	for (i = 0; i < THREADS; i++)
		pthread_join(self->threads[i], NULL);

	EXPECT_GT(calls_that_worked, 5 * rounds);
	expect_panel_to_match_read(_metadata);
	print_figure("%lu calls worked in %u rounds", calls_that_worked, round - 1);
}

TEST_HARNESS_MAIN
