// SPDX-License-Identifier: GPL-2.0
/* Where presses go, what windows hear, hiding, and turning pages. The panel model is the judge. */

#include "harness.h"
#include "windows.h"

#define MS	NSEC_PER_MSEC
#define WINDOWS	5
#define UP	TEXTLCD_KEY_UP
#define LEFT	TEXTLCD_KEY_LEFT
#define RIGHT	TEXTLCD_KEY_RIGHT
#define SELECT	TEXTLCD_KEY_SELECT
#define KNOB	TEXTLCD_KEY_KNOB

#define OPEN(index, ...)	open_window(index, &(struct textlcd_window){ __VA_ARGS__ })
#define WANT(index, ...)	want(index, &(struct textlcd_keys){ __VA_ARGS__ })
#define SHOW(index, ...)	show(index, &(struct textlcd_visibility){ __VA_ARGS__ })
#define PRESS(...)		press((struct textlcd_press){ __VA_ARGS__ })
#define EXPECT_HEARD(index, text) EXPECT_STREQ(text, heard(index))

static struct fixture fixture;
static struct client clients[WINDOWS];

static void commit(unsigned int index)
{
	textlcd_compositor_commit(&fixture.compositor, &clients[index].term, board.now);
}

/* Window 0 is full of a, and so on. */
static void open_window(unsigned int index, const struct textlcd_window *window)
{
	struct client *client = &clients[index];
	char text[TEXTLCD_MAX_CELLS + 1] = "";

	client_set_window(client, &fixture, window);
	memset(text, 'a' + index, client->layer.window.width * client->layer.window.height);
	term_put(&client->term, text);
	commit(index);
}

static void close_window(unsigned int index)
{
	client_close(&clients[index], &fixture);
	commit(index);
}

static int want(unsigned int index, const struct textlcd_keys *keys)
{
	int error = textlcd_keys_want(&fixture.compositor, &clients[index].layer, keys);

	commit(index);
	return error;
}

static int show(unsigned int index, const struct textlcd_visibility *visibility)
{
	int error = textlcd_window_set_visibility(&clients[index].layer, visibility, board.now);

	commit(index);
	return error;
}

static void press(struct textlcd_press press)
{
	textlcd_keys_press(&fixture.compositor, press, board.now);
}

static char first_cell(void)
{
	return *fixture_shows(&fixture);
}

/* A letter for each event: + shown, - hidden, ! lost, and udlrsbk, in capitals for a repeat. */
static const char *heard(unsigned int index)
{
	static char text[2 * TEXTLCD_MAX_EVENTS];
	struct textlcd_event event;
	char *next = text;

	while (!textlcd_events_take(&clients[index].layer.events, &event))
		*next++ = event.key ? (event.flags ? "UDLRSBK" : "udlrsbk")[__ffs(event.key)] :
				      "??+-!"[event.type];
	*next = '\0';
	return text;
}

static void start(void)
{
	FIXTURE_START(&fixture);
	for (unsigned int i = 0; i < WINDOWS; i++)
		client_open(&clients[i], &fixture);
	fixture_append(&fixture, "_");
}

static void open_three_pages(void)
{
	start();
	for (unsigned int i = 0; i < 3; i++)
		OPEN(i, .turn_ms = 1000);
}

TEST(keys_turn_the_pages_both_ways_and_time_goes_on_from_there)
{
	static const struct textlcd_press presses[] = {
		{ RIGHT }, { RIGHT }, { RIGHT }, { LEFT }, { LEFT }, { RIGHT }, { KNOB, 2 },
		{ KNOB, -4 }, { UP },
	};
	char seen[16] = "";

	open_three_pages();
	for (unsigned int i = 0; i < ARRAY_SIZE(presses); i++) {
		board.now += 900 * MS;
		press(presses[i]);
		seen[i] = first_cell();
	}
	EXPECT_STREQ("bcacbcbaa", seen);
	board.now += 100 * MS;
	EXPECT_EQ('b', first_cell());
}

TEST(select_holds_a_page_until_it_is_let_go_or_goes)
{
	open_three_pages();
	PRESS(SELECT);
	EXPECT_EQ(KTIME_MAX, fixture.compositor.due);
	PRESS(RIGHT);
	board.now += 5000 * MS;
	EXPECT_EQ('b', first_cell());

	PRESS(SELECT);
	board.now += 900 * MS;
	EXPECT_EQ('b', first_cell());
	board.now += 100 * MS;
	EXPECT_EQ('c', first_cell());

	PRESS(SELECT);
	close_window(2);
	board.now += 1000 * MS;
	EXPECT_EQ('b', first_cell());
}

TEST(a_hidden_page_takes_no_turn_and_comes_back_last)
{
	char seen[8] = "";

	open_three_pages();
	SHOW(0, TEXTLCD_VISIBILITY_HIDDEN);
	for (unsigned int i = 0; i < 6; i++) {
		seen[i] = first_cell();
		if (i == 2)
			SHOW(0);
		board.now += 1000 * MS;
	}
	EXPECT_STREQ("bcbcab", seen);
}

TEST(a_window_hides_itself_when_its_time_is_up)
{
	start();
	OPEN(0);
	WANT(0, .flags = TEXTLCD_KEYS_VIEW_EVENTS);
	ASSERT_EQ(0, SHOW(0, .for_ms = 500));
	EXPECT_EQ(board.now + 500 * MS, fixture.compositor.due);
	board.now += 500 * MS;
	EXPECT_EQ('_', first_cell());
	EXPECT_EQ(KTIME_MAX, fixture.compositor.due);
	SHOW(0);
	EXPECT_EQ('a', first_cell());
	EXPECT_HEARD(0, "+-+");
}

TEST(wrong_wishes_are_refused)
{
	start();
	OPEN(0);
	EXPECT_EQ(-EINVAL, SHOW(0, TEXTLCD_VISIBILITY_HIDDEN, 1));
	EXPECT_EQ(-EINVAL, SHOW(0, 2));
	EXPECT_EQ(-EINVAL, SHOW(0, .reserved = { 0, 1 }));
	EXPECT_EQ(-EINVAL, WANT(0, 0x80));
	EXPECT_EQ(-EINVAL, WANT(0, UP, 0x100));
	EXPECT_EQ(-EINVAL, WANT(0, .flags = 2));
	EXPECT_EQ(-EINVAL, WANT(0, .reserved = { [3] = 1 }));
	EXPECT_EQ('a', first_cell());
}

static void idle_down_to(unsigned int brightness)
{
	fixture.compositor.controls.idle = (struct textlcd_idle){ 1000, brightness };
	fixture.compositor.controls.wake = true;
	commit(0);
	board.now += 1000 * MS;
}

TEST(a_press_in_the_dark_only_wakes_the_light)
{
	open_three_pages();
	OPEN(3, .row = 1, .priority = 1);
	WANT(3, UP);
	PRESS(SELECT);

	idle_down_to(0);
	PRESS(UP);
	PRESS(UP, .repeat = true);
	EXPECT_EQ(TEXTLCD_LEVEL_MAX, fixture_picture(&fixture)->brightness);
	idle_down_to(0);
	PRESS(RIGHT);
	EXPECT_EQ('a', first_cell());
	EXPECT_HEARD(3, "");

	idle_down_to(1);
	PRESS(UP);
	EXPECT_HEARD(3, "u");
	fixture_append(&fixture, "\e[L-");
	idle_down_to(0);
	PRESS(UP);
	EXPECT_HEARD(3, "u");
}

TEST(a_hidden_window_keeps_no_light_awake_and_a_quiet_one_leaves_in_the_dark)
{
	start();
	OPEN(0, .flags = TEXTLCD_WINDOW_AWAKE);
	OPEN(1, .flags = TEXTLCD_WINDOW_QUIET);
	SHOW(0, TEXTLCD_VISIBILITY_HIDDEN);
	SHOW(1, .for_ms = 2000);
	idle_down_to(0);
	EXPECT_EQ(0, fixture_picture(&fixture)->brightness);
	board.now += 1000 * MS;
	EXPECT_EQ('_', first_cell());
	EXPECT_EQ(0, fixture_picture(&fixture)->brightness);
}

TEST(a_held_key_stays_with_the_window_that_took_it_and_does_not_pile_up)
{
	start();
	OPEN(0);
	OPEN(1);
	WANT(0, TEXTLCD_ALL_KEYS);
	WANT(1, TEXTLCD_ALL_KEYS);
	PRESS(UP);
	PRESS(UP, .repeat = true);
	EXPECT_HEARD(1, "u");
	PRESS(UP, .repeat = true);
	PRESS(UP, .repeat = true);
	EXPECT_HEARD(1, "U");

	close_window(1);
	PRESS(UP, .repeat = true);
	PRESS(SELECT);
	EXPECT_HEARD(0, "s");
	PRESS(SELECT, .repeat = true);
	EXPECT_HEARD(0, "");
}

TEST(a_full_queue_says_so_once_and_then_tells_the_truth_about_the_view)
{
	char wanted[40] = "+";

	start();
	OPEN(0);
	WANT(0, UP, .flags = TEXTLCD_KEYS_VIEW_EVENTS);
	for (unsigned int i = 0; i < 1000; i++)
		PRESS(UP);
	OPEN(1);
	memset(wanted + 1, 'u', 30);
	EXPECT_HEARD(0, strcat(wanted, "!-"));

	textlcd_keys_lose(&fixture.compositor);
	textlcd_keys_lose(&fixture.compositor);
	EXPECT_HEARD(0, "!");
	EXPECT_HEARD(1, "");
}

/* What the test has done to a window, and has heard from it */
struct record {
	bool open, in_view, reads_late;
	unsigned int age, presses;
	struct textlcd_window window;
	struct textlcd_keys keys;
};

static struct record records[WINDOWS];

static bool is_on_panel(unsigned int index)
{
	struct lcd_model_view view;

	fixture_shows(&fixture);
	lcd_model_get_view(&fixture.model, &view);
	return (fixture_picture(&fixture)->modes & TEXTLCD_MODE_DISPLAY) &&
	       (memchr(view.cells[0], 'a' + index, 16) || memchr(view.cells[1], 'a' + index, 16));
}

static bool is_above(const struct record *one, const struct record *other)
{
	return !other || one->window.priority > other->window.priority ||
	       (one->window.priority == other->window.priority && one->age > other->age);
}

static struct record *rightful_taker(unsigned int key)
{
	struct record *seen = NULL, *unseen = NULL;

	for (struct record *next = records; next < records + WINDOWS; next++) {
		if ((next->keys.wanted & key) && is_on_panel(next - records) &&
		    is_above(next, seen))
			seen = next;
		if ((next->keys.wanted_unseen & key) && is_above(next, unseen))
			unseen = next;
	}
	return seen ?: unseen;
}

static const char *try_press(unsigned int *seed)
{
	struct textlcd_press next = { BIT(random_below(seed, 7)),
				      .shared = !random_below(seed, 8) };
	struct record *taker = rightful_taker(next.key);
	char before[LCD_MODEL_TEXT_SIZE];

	if (!taker != !(fixture.compositor.routing.claimed & next.key))
		return "the key is claimed for nobody, or is not claimed for its taker";
	next.steps = next.key == KNOB;
	strscpy(before, fixture_shows(&fixture), sizeof(before));
	press(next);
	if (!taker || next.shared)
		return "";
	taker->presses++;
	return strcmp(before, fixture_shows(&fixture)) ? "a window and the pages both had it" : "";
}

static const char *check_events(unsigned int index)
{
	struct record *record = &records[index];
	const char *text = heard(index);
	bool lost = strchr(text, '!');

	for (; *text; text++) {
		if (isalpha(*text) && !record->presses--)
			return "a window got a press that was not for it";
		if (*text == (record->in_view ? '+' : '-'))
			return "shown and hidden did not alternate";
		record->in_view ^= *text == '+' || *text == '-';
	}
	if (record->presses && !lost)
		return "a press was lost in silence";
	record->presses = 0;
	return record->in_view == is_on_panel(index) ? "" : "the panel says otherwise";
}

static void reopen(unsigned int index, unsigned int *seed, unsigned int age)
{
	struct record *record = &records[index];

	close_window(index);
	*record = (struct record){ .open = true, .age = age, .reads_late = !random_below(seed, 3) };
	record->window.col = random_below(seed, 3) * 4;
	record->window.row = random_below(seed, 2);
	record->window.priority = random_below(seed, 3);
	record->window.turn_ms = random_below(seed, 2) * 60000;
	record->keys.wanted = random_below(seed, 128);
	record->keys.wanted_unseen = random_below(seed, 128) & random_below(seed, 128);
	record->keys.wanted_unseen &= random_below(seed, 128);
	record->keys.flags = TEXTLCD_KEYS_VIEW_EVENTS;
	open_window(index, &record->window);
	want(index, &record->keys);
}

/* Sending to the panel takes time too, so nothing is due for long after a step. */
static const char *take_step(unsigned int *seed, unsigned int step)
{
	unsigned int index = random_below(seed, WINDOWS), action = random_below(seed, 60);
	const char *wrong = "";

	if (!records[index].open || !action)
		reopen(index, seed, step);
	else if (action < 9)
		SHOW(index, .flags = !random_below(seed, 3));
	else if (action == 9)
		SHOW(index, .for_ms = 60000);
	else if (action < 13)
		board.now += 60000 * MS;
	else if (action < 15)
		fixture_append(&fixture, random_below(seed, 4) ? "\e[LD" : "\e[Ld");
	else
		wrong = try_press(seed);
	fixture_shows(&fixture);

	for (index = 0; index < WINDOWS && !*wrong; index++)
		if (records[index].open && (!records[index].reads_late || step % 200 == 199))
			wrong = check_events(index);
	return wrong;
}

TEST(each_press_goes_to_one_place_and_each_window_hears_what_the_panel_shows)
{
	for (unsigned int round = 0; round < 30; round++) {
		unsigned int seed = round;

		start();
		memset(records, 0, sizeof(records));
		for (unsigned int step = 0; step < 600; step++) {
			ASSERT_STREQ("", take_step(&seed, step))
				TH_LOG("seed %u, step %u", round, step);
		}
	}
}

TEST_HARNESS_MAIN
