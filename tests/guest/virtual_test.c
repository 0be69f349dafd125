// SPDX-License-Identifier: GPL-2.0
/*
 * Sends the same seeded calls, right and wrong, to the kernel and to a virtual display.
 * Their clocks differ, so nothing here is left to end by itself.
 */

#include <poll.h>

#include "../../userspace/lib/internal.h"
#include "display.h"
#include "input.h"
#include "noise.h"
#include "virtual.h"

#define SEEDS	12
#define STEPS	180
#define FILES	4

enum side { KERNEL, VIRTUAL, SIDES };

struct pair {
	unsigned int seed;
	const char *paths[SIDES];
	struct textlcd *files[FILES][SIDES];
	struct textlcd *watchers[SIDES];
	int buttons, knob;
	unsigned int failures, successes;
};

/* Mostly small, so that many calls are right */
static unsigned int number(struct pair *pair, unsigned int usual_limit)
{
	return random_below(&pair->seed, random_below(&pair->seed, 12) ? usual_limit : 70000);
}

static bool same_result(struct pair *pair, const long results[SIDES], const char *what)
{
	pair->failures += results[KERNEL] < 0;
	pair->successes += results[KERNEL] >= 0;
	if (results[KERNEL] != results[VIRTUAL])
		warnx("%s gave %ld and %ld", what, results[KERNEL], results[VIRTUAL]);
	return results[KERNEL] == results[VIRTUAL];
}

static bool same_ioctl(struct pair *pair, struct textlcd **file, unsigned int request,
		       const void *arg, const u8 *text, size_t length)
{
	u8 answers[SIDES][4096];
	long results[SIDES];
	char what[32];

	for (enum side side = 0; side < SIDES; side++) {
		memcpy(answers[side], arg, _IOC_SIZE(request));
		results[side] = RESULT(file[side]->transport->ioctl(file[side]->fd, request,
								    answers[side], (char *)text,
								    length));
	}
	snprintf(what, sizeof(what), "ioctl %#x", request);
	if (memcmp(answers[KERNEL], answers[VIRTUAL], _IOC_SIZE(request))) {
		warnx("%s gave different answers", what);
		return false;
	}
	return same_result(pair, results, what);
}

#define SAME(name, type, ...) \
	same_ioctl(pair, file, TEXTLCD_##name, &(struct textlcd_##type){ __VA_ARGS__ }, \
		   text, length)

static bool try_field(struct pair *pair, struct textlcd **file)
{
	u8 text[NOISE_SIZE];
	size_t length = noise_anything(&pair->seed, text);
	struct textlcd_field field = { (uintptr_t)text, length, number(pair, 12), number(pair, 2),
				       number(pair, 8), number(pair, 3), number(pair, 1) };

	switch (random_below(&pair->seed, 3)) {
	case 0:
		return same_ioctl(pair, file, TEXTLCD_WRITE_AT, &field, text, length);
	case 1:
		return SAME(SCROLL_AT, scroll, field, 10 + number(pair, 500), TEXTLCD_MAX_PAUSE_MS);
	default:
		return SAME(MEASURE, measure, field.text, length, number(pair, 30));
	}
}

static bool try_setting(struct pair *pair, struct textlcd **file)
{
	static const u32 modes[] = { 1, 2, 4, 8, 1 << 8, 1 << 16, 1 << 17, 1 << 18, 1 << 19 };
	u32 mode = modes[random_below(&pair->seed, ARRAY_SIZE(modes))];
	const u8 *text = NULL;
	size_t length = 0;

	switch (random_below(&pair->seed, 12)) {
	case 0:
		return SAME(SET_GEOMETRY, geometry, 4 + number(pair, 20), 1 + number(pair, 4),
			    random_below(&pair->seed, 8) / 3);
	case 1:
		return SAME(SET_CURSOR, cursor, number(pair, 16), number(pair, 3));
	case 2:
		return SAME(SET_GLYPH, glyph, number(pair, 9), number(pair, 1),
			    { number(pair, 32), 1, 2, 3 });
	case 3:
		return SAME(SET_MODE, mode, mode, number(pair, 2) * mode);
	case 4:
		return SAME(SET_SHIFT, shift, number(pair, 9) - 4, number(pair, 2));
	case 5:
		return SAME(SET_BRIGHTNESS, level, number(pair, 3) * 400);
	case 6:
		return SAME(SET_CONTRAST, level, number(pair, 1100));
	case 7:
		return SAME(SET_IDLE, idle, number(pair, 2) ? 3600000 : 0, number(pair, 1100));
	default:
		return SAME(SET_WINDOW, window, number(pair, 8), number(pair, 2), number(pair, 9),
			    number(pair, 2), number(pair, 3), number(pair, 2) ? 3600000 : 0,
			    number(pair, 4));
	}
}

static void press(struct pair *pair)
{
	unsigned int index = random_below(&pair->seed, 7);
	struct textlcd_event event = { TEXTLCD_EVENT_KEY, .key = BIT(index) };

	if (event.key == TEXTLCD_KEY_KNOB) {
		event.steps = random_below(&pair->seed, 2) ? 2 : -1;
		input_send(pair->knob, EV_REL, REL_DIAL, event.steps);
	} else {
		input_tap(pair->buttons, six_keys[index]);
	}
	virtual_press(&event);
	sleep_ms(1);
}

static bool same_event(struct pair *pair, struct textlcd **file)
{
	struct textlcd_event events[SIDES] = { };
	long results[SIDES];

	for (enum side side = 0; side < SIDES; side++) {
		int readable = poll(&(struct pollfd){ textlcd_fd(file[side]), POLLIN }, 1, 0);

		results[side] = RESULT(textlcd_get_event(file[side], &events[side], 0));
		if (results[side] >= 0 && results[side] != readable)
			return false;
	}
	return same_result(pair, results, "an event") &&
	       !memcmp(&events[KERNEL], &events[VIRTUAL], sizeof(*events));
}

static bool try_keys(struct pair *pair, struct textlcd **file)
{
	const u8 *text = NULL;
	size_t length = 0;

	switch (random_below(&pair->seed, 8)) {
	case 0:
		return SAME(SET_VISIBILITY, visibility, number(pair, 2)) &&
		       SAME(GET_VISIBILITY, visibility);
	case 1:
		return SAME(TURN_PAGE, page_turn, number(pair, 5));
	case 2:
		return SAME(GET_STACK_ENTRY, stack_entry, number(pair, 3));
	case 3 ... 4:
		return SAME(SET_KEYS, keys, number(pair, 128), number(pair, 8), number(pair, 2)) &&
		       SAME(GET_KEYS, keys);
	default:
		press(pair);
		return same_event(pair, file);
	}
}

/* Not TEXTLCD_GET_INFO or the colour, in which the two displays differ */
static bool try_other(struct pair *pair, struct textlcd **file)
{
	static const u32 requests[] = {
		TEXTLCD_GET_GEOMETRY, TEXTLCD_GET_CURSOR, TEXTLCD_GET_GLYPH, TEXTLCD_GET_MODE,
		TEXTLCD_GET_SHIFT, TEXTLCD_GET_BRIGHTNESS, TEXTLCD_GET_CONTRAST, TEXTLCD_GET_WINDOW,
		TEXTLCD_GET_IDLE, TEXTLCD_CLEAR, TEXTLCD_WAKE, _IO(TEXTLCD_IOCTL_MAGIC, 0xff),
	};
	struct textlcd_glyph arg = { number(pair, 9) };
	u32 request = requests[random_below(&pair->seed, ARRAY_SIZE(requests))];
	u8 bytes[64] = { };

	memcpy(bytes, &arg, sizeof(arg));
	return same_ioctl(pair, file, number(pair, 40) ? request : TEXTLCD_RESET, bytes, NULL, 0);
}

static bool try_write(struct pair *pair, struct textlcd **file)
{
	u8 text[NOISE_SIZE], *flash;
	size_t length = noise_anything(&pair->seed, text);
	long results[SIDES];

	while ((flash = memchr(text, '*', length)))
		*flash = '+';
	for (enum side side = 0; side < SIDES; side++)
		results[side] = RESULT(textlcd_write(file[side], text, length));
	return same_result(pair, results, "write()");
}

static bool reopen(struct pair *pair, struct textlcd **file)
{
	static const unsigned int kinds[] = { 0, 0, TEXTLCD_OPEN_REPLACE, TEXTLCD_OPEN_READ_ONLY };
	unsigned int flags = kinds[random_below(&pair->seed, ARRAY_SIZE(kinds))];

	for (enum side side = 0; side < SIDES; side++) {
		textlcd_close(file[side]);
		file[side] = textlcd_open(pair->paths[side], flags);
	}
	return file[KERNEL] && file[VIRTUAL];
}

static bool look_the_same(struct pair *pair)
{
	char texts[SIDES][TEXTLCD_READ_SIZE];
	struct textlcd_frame frames[SIDES];
	long changed[SIDES];

	for (enum side side = 0; side < SIDES; side++) {
		MUST(textlcd_sync(pair->watchers[side]));
		changed[side] = MUST(textlcd_wait(pair->watchers[side], 0));
		MUST(textlcd_read(pair->watchers[side], texts[side], sizeof(texts[side])));
		MUST(textlcd_get_frame(pair->watchers[side], &frames[side]));
	}
	if (!strcmp(texts[KERNEL], texts[VIRTUAL]) && changed[KERNEL] == changed[VIRTUAL] &&
	    !memcmp(&frames[KERNEL], &frames[VIRTUAL], sizeof(*frames)))
		return true;
	warnx("the kernel shows\n%sand the virtual display\n%s", texts[KERNEL], texts[VIRTUAL]);
	return false;
}

static void end_holds(struct pair *pair)
{
	for (enum side side = 0; side < SIDES; side++) {
		MUST(textlcd_set_mode(pair->watchers[side], TEXTLCD_MODE_HOLD, 0));
		for (unsigned int i = 0; i < FILES; i++)
			textlcd_set_mode(pair->files[i][side], TEXTLCD_MODE_HOLD, 0);
	}
}

static bool take_step(struct pair *pair, unsigned int step)
{
	static bool (*const kinds[])(struct pair *, struct textlcd **) = {
		try_write, try_write, try_write, try_field, try_field, try_setting, try_setting,
		try_setting, try_other, try_other, try_keys, try_keys, try_keys, reopen,
	};
	struct textlcd **file = pair->files[random_below(&pair->seed, FILES)];

	if (step % 4 == 0) {
		end_holds(pair);
		if (!look_the_same(pair))
			return false;
	}
	return kinds[random_below(&pair->seed, ARRAY_SIZE(kinds))](pair, file) &&
	       look_the_same(pair);
}

static pid_t start(struct pair *pair)
{
	static const char *const roms[] = { "a00", "a02", "cyrillic" };
	const char *rom = roms[pair->seed % ARRAY_SIZE(roms)];
	bool large = pair->seed % 2;
	pid_t server = virtual_start(large ? "20x4" : "16x2", rom);

	START(.model = { .cols = large ? 20 : 16, .rows = large ? 4 : 2 },
	      .properties = "-backlight-gpios; backlight=&dimmer; pwms=&contrast 0 50000;"
			    "pwm-names=contrast");
	MUST(write_text(fixture_sysfs(&fixture, "rom"), rom));
	pair->buttons = input_plug_in("buttons", BUS_HOST, six_keys);
	pair->knob = INPUT_PLUG_IN("knob", BUS_HOST, RELATIVE(REL_DIAL));
	pair->paths[KERNEL] = fixture.path;
	pair->paths[VIRTUAL] = VIRTUAL_PATH;
	for (enum side side = 0; side < SIDES; side++) {
		pair->watchers[side] = textlcd_open(pair->paths[side], 0);
		MUST(textlcd_set_brightness(pair->watchers[side], 500));
		MUST(textlcd_get_frame(pair->watchers[side], &(struct textlcd_frame){}));
	}
	for (unsigned int i = 0; i < FILES; i++)
		reopen(pair, pair->files[i]);
	return server;
}

static void stop(struct pair *pair, pid_t server)
{
	for (enum side side = 0; side < SIDES; side++) {
		textlcd_close(pair->watchers[side]);
		for (unsigned int i = 0; i < FILES; i++)
			textlcd_close(pair->files[i][side]);
	}
	close(pair->buttons);
	close(pair->knob);
	virtual_stop(server);
	fixture_stop(&fixture);
}

FIXTURE(calls) {
};

FIXTURE_SETUP(calls)
{
}

FIXTURE_TEARDOWN(calls)
{
}

/* Only a fixture can have more than 30 s. */
TEST_F_TIMEOUT(calls, give_the_same_frames_and_errors_as_in_the_kernel, 300)
{
	for (unsigned int seed = 0; seed < SEEDS; seed++) {
		struct pair pair = { seed };
		pid_t server = start(&pair);

		for (unsigned int step = 0; step < STEPS; step++) {
			ASSERT_TRUE(take_step(&pair, step))
				TH_LOG("seed %u, step %u", seed, step);
		}
		EXPECT_GT(pair.failures, 5);
		EXPECT_GT(pair.successes, 20);
		stop(&pair, server);
	}
}

TEST_HARNESS_MAIN
