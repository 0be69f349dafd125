// SPDX-License-Identifier: GPL-2.0
/* The backpack bus, on every board and on every kind of adapter. */

#include "fixture.h"
#include "harness.h"

#define WORKOUT		"Hello \\x07|world"

static struct fixture fixture;

static const char *workout(void)
{
	fixture_work_out(&fixture);
	textlcd_panel_powered(&fixture.panel);
	return fixture_shows(&fixture);
}

FIXTURE(board) {
	struct fixture_setup setup;
};

FIXTURE_VARIANT(board) {
	const char *name;
};

FIXTURE_VARIANT_ADD(board, ywrobot) { "ywrobot" };
FIXTURE_VARIANT_ADD(board, lcm1602) { "lcm1602" };
FIXTURE_VARIANT_ADD(board, mjkdz) { "mjkdz" };
FIXTURE_VARIANT_ADD(board, electrofun) { "electrofun" };
FIXTURE_VARIANT_ADD(board, joy_it) { "joy-it" };
FIXTURE_VARIANT_ADD(board, adafruit) { "adafruit" };
FIXTURE_VARIANT_ADD(board, wide_hk) { "wide-hk" };
FIXTURE_VARIANT_ADD(board, plate) { "adafruit-plate" };

FIXTURE_SETUP(board)
{
	self->setup = (struct fixture_setup){ .backpack = variant->name };
}

FIXTURE_TEARDOWN(board)
{
}

TEST_F(board, breaks_no_minimum_at_any_speed_of_bus_or_oscillator)
{
	static const u32 speeds[] = { 10000, 100000, 140000, 160000, 400000, 1000000 };
	static const u32 oscillators[] = { 10000, 110000, 190000, 1000000 };
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(speeds); i++) {
		for (j = 0; j < ARRAY_SIZE(oscillators); j++) {
			self->setup.adapter.hz = speeds[i];
			self->setup.oscillator_hz = oscillators[j];
			self->setup.model.oscillator_hz = oscillators[j];
			fixture_start(&fixture, &self->setup);
			EXPECT_STREQ(WORKOUT, workout())
				TH_LOG("bus %u Hz, oscillator %u Hz", speeds[i], oscillators[j]);
			EXPECT_LT(fixture.adapter.longest_ns, 4 * NSEC_PER_MSEC);
		}
	}
}

TEST_F(board, keeps_to_what_the_adapter_can_carry)
{
	static const struct i2c_adapter_quirks limits[] = { { 2 }, { 3 }, { 10 } };
	const struct i2c_adapter adapters[] = {
		{ .quirks = &limits[0] }, { .quirks = &limits[1] }, { .quirks = &limits[2] },
		{ .functionality = SMBUS_BYTES | I2C_FUNC_SMBUS_I2C_BLOCK },
		{ .functionality = SMBUS_BYTES },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(adapters); i++) {
		self->setup.adapter = adapters[i];
		self->setup.adapter.hz = 400000;
		fixture_start(&fixture, &self->setup);
		EXPECT_STREQ(WORKOUT, workout())
			TH_LOG("adapter %u", i);
		EXPECT_EQ(0, fixture.backpack.link.wary);
	}
}

TEST_F(board, keeps_each_minimum_that_a_node_lengthens)
{
	struct lcd_model_sheet *sheet = &fixture.model.sheet;
	struct textlcd_bus_timing timing;
	const struct {
		u32 *driver, *model;
	} minima[] = {
		{ &timing.enable_high, &sheet->e_high_ns },
		{ &timing.enable_cycle, &sheet->e_cycle_ns },
		{ &timing.address_setup, &sheet->address_setup_ns },
		{ &timing.data_setup, &sheet->data_setup_ns },
		{ &timing.hold, &sheet->address_hold_ns },
		{ &timing.hold, &sheet->data_hold_ns },
	};
	unsigned int i, ns;

	self->setup.timing = &timing;
	self->setup.adapter.hz = 400000;
	for (i = 0; i < ARRAY_SIZE(minima); i++) {
		for (ns = 110000; ns < 1000000; ns *= 8) {
			timing = textlcd_hd44780u.timing;
			*minima[i].driver = ns;
			fixture_start(&fixture, &self->setup);
			*minima[i].model = ns;
			EXPECT_STREQ(WORKOUT, workout())
				TH_LOG("minimum %u at %u ns", i, ns);
		}
	}
}

TEST_F(board, heals_in_one_update_after_any_byte_was_refused)
{
	unsigned int byte, failures = 0;

	self->setup.read_back = !!strcmp(variant->name, "adafruit");
	for (byte = 1;; byte++) {
		fixture_start(&fixture, &self->setup);
		fixture_replace(&fixture, "old ż\e[?25h");
		fixture_update(&fixture);

		fixture_replace(&fixture, "new ó");
		fixture.adapter.failing_byte = fixture.adapter.bytes + byte;
		failures += fixture_update_and_begin_repair(&fixture) < 0;
		if (fixture.adapter.bytes < fixture.adapter.failing_byte)
			break;
		board.now += 10 * NSEC_PER_MSEC;
		ASSERT_STREQ("", fixture_mismatch(&fixture))
			TH_LOG("byte %u", byte);
	}
	EXPECT_GT(failures, 50);
}

TEST_F(board, works_once_it_is_plugged_in_again)
{
	unsigned int round;

	fixture_start(&fixture, &self->setup);
	for (round = 0; round < 2; round++) {
		fixture.adapter.dead = true;
		fixture_replace(&fixture, round ? "again ż" : "at boot ó");
		ASSERT_EQ(-EREMOTEIO, fixture_update(&fixture));
		ASSERT_EQ(-EREMOTEIO, fixture_update(&fixture));

		lcd_model_backpack_upset_power(&fixture.board, board.now);
		fixture.adapter.dead = false;
		EXPECT_STREQ("", fixture_mismatch(&fixture));
	}
}

/* On an MCP, the text in between runs on into the other registers. */
TEST_F(board, a_repair_heals_a_dip_in_power_that_nobody_noticed)
{
	fixture_start(&fixture, &self->setup);
	ASSERT_STREQ(WORKOUT, workout());
	lcd_model_backpack_upset_power(&fixture.board, board.now);
	fixture_replace(&fixture, "0123456789abcdef\nż");
	ASSERT_STRNE("", fixture_mismatch(&fixture));

	board.now += 20 * NSEC_PER_MSEC;
	fixture_repair(&fixture);
	fixture_forget_faults(&fixture);
	EXPECT_STREQ("", fixture_mismatch(&fixture));
	EXPECT_EQ(LCD_MODEL_WHITE, lcd_model_backpack_light(&fixture.board));
}

TEST_F(board, reads_back_if_it_has_the_pin_for_it)
{
	self->setup.read_back = !!strcmp(variant->name, "adafruit");
	fixture_start(&fixture, &self->setup);
	ASSERT_STREQ(WORKOUT, workout());
	lcd_model_upset_ddram(&fixture.model);
	fixture_repair(&fixture);
	EXPECT_STREQ(WORKOUT, fixture_shows(&fixture));
	EXPECT_EQ(self->setup.read_back ? 80 : 0, fixture.counters.repaired_bytes);
}

static u32 light_after(unsigned int level, u16 red, u16 green, u16 blue)
{
	struct textlcd_bus *bus = &fixture.backpack.bus;

	if (bus->ops->set_backlight(bus, level, &(struct textlcd_color){ red, green, blue }))
		return ~0;
	fixture_repair(&fixture);
	return lcd_model_backpack_light(&fixture.board);
}

TEST_F(board, switches_its_light_and_keeps_it_so)
{
	fixture_start(&fixture, &self->setup);
	ASSERT_STREQ(WORKOUT, workout());
	if (fixture.backpack.bus.light_caps)
		EXPECT_EQ(0, light_after(0, 1000, 1000, 1000));
	EXPECT_EQ(LCD_MODEL_WHITE, light_after(1, 1000, 1000, 1000));
	EXPECT_STREQ(WORKOUT, fixture_shows(&fixture));
	EXPECT_EQ(!strcmp(variant->name, "joy-it"), !fixture.backpack.bus.light_caps);
}

TEST(the_plate_lights_the_colours_that_are_at_least_half_as_bright_as_any)
{
	FIXTURE_START(&fixture, .backpack = "adafruit-plate");
	fixture_update(&fixture);
	EXPECT_EQ(LCD_MODEL_RED, light_after(1000, 1000, 499, 0));
	EXPECT_EQ(LCD_MODEL_RED | LCD_MODEL_GREEN, light_after(1000, 1000, 500, 0));
	EXPECT_EQ(LCD_MODEL_BLUE, light_after(1000, 0, 0, 100));
	EXPECT_EQ(0, light_after(1000, 0, 0, 0));
}

TEST(no_key_is_down_after_a_dip_in_power_until_the_repair)
{
	FIXTURE_START(&fixture, .backpack = "adafruit-plate");
	fixture_update(&fixture);
	fixture.board.pressed = 0x12;
	EXPECT_EQ(0x12, textlcd_expander_read_keys(&fixture.backpack, 0));

	/* The keys' address is then that of INTCONB, which the stream may have filled. */
	lcd_model_backpack_upset_power(&fixture.board, board.now);
	fixture.board.registers[1][LCD_MODEL_INTCON] = 0xff;
	EXPECT_EQ(-EIO, textlcd_expander_read_keys(&fixture.backpack, 0));
	fixture_repair(&fixture);
	EXPECT_EQ(0x12, textlcd_expander_read_keys(&fixture.backpack, 0));
}

TEST(a_character_takes_four_bytes_and_a_healthy_pcf8574_is_never_read)
{
	FIXTURE_START(&fixture, .backpack = "ywrobot");
	ASSERT_STREQ(WORKOUT, workout());
	fixture_replace(&fixture, "\ec");
	fixture_update(&fixture);

	fixture.adapter.bytes = 0;
	fixture_replace(&fixture, "0123456789");
	EXPECT_STREQ("0123456789|", fixture_shows(&fixture));
	EXPECT_EQ(0, fixture.adapter.reads);

	/* The text's address, a change of RS each way, and two messages' own addresses */
	EXPECT_EQ(11 * 4 + 2 + 2, fixture.adapter.bytes);
}

TEST(an_smbus_that_only_has_single_bytes_will_do_for_a_pcf8574)
{
	FIXTURE_START(&fixture, .backpack = "ywrobot",
		      .adapter.functionality = I2C_FUNC_SMBUS_BYTE);
	EXPECT_STREQ(WORKOUT, workout());
}

TEST(any_chip_works_behind_a_backpack)
{
	FIXTURE_START(&fixture, .backpack = "mjkdz", .sheet = "ws0010",
		      .compatible = "winstar,ws0010");
	EXPECT_STREQ(WORKOUT, workout());
}

/* This is why lcdctl setup tries them in that order. */
TEST(of_the_two_mcp23008_maps_only_adafruits_can_make_the_other_board_fight_its_panel)
{
	FIXTURE_START(&fixture, .backpack = "adafruit", .map = "wide-hk");
	workout();
	EXPECT_EQ(0, fixture.model.faults.count[LCD_MODEL_FAULT_CONTENTION]);
	FIXTURE_START(&fixture, .backpack = "wide-hk", .map = "adafruit");
	workout();
	EXPECT_NE(0, fixture.model.faults.count[LCD_MODEL_FAULT_CONTENTION]);
}

static unsigned int writes_until_right;

static void count_writes_until_right(void)
{
	char text[LCD_MODEL_TEXT_SIZE];

	if (strcmp(lcd_model_text(&fixture.model, text), "visible|cells"))
		writes_until_right = fixture.model.counters.ddram_writes +
				     fixture.model.counters.cgram_writes;
}

static void fail_and_forget_everything(void)
{
	FIXTURE_START(&fixture, .backpack = "ywrobot");
	fixture_replace(&fixture, "visible\ncells");
	fixture_update(&fixture);
	fixture.adapter.dead = true;
	fixture_update_and_begin_repair(&fixture);
	lcd_model_upset_ddram(&fixture.model);
	fixture.adapter.dead = false;
	memset(&fixture.model.counters, 0, sizeof(fixture.model.counters));
}

TEST(after_a_failure_the_visible_cells_come_first)
{
	fail_and_forget_everything();
	board.on_edge = count_writes_until_right;
	EXPECT_STREQ("visible|cells", fixture_shows(&fixture));
	EXPECT_EQ(31, writes_until_right);
}

static void fail_after_a_hundred_writes(void)
{
	const struct lcd_model_counters *counters = &fixture.model.counters;

	fixture.adapter.dead = counters->ddram_writes + counters->cgram_writes >= 100;
}

TEST(a_repair_that_fails_goes_on_from_where_it_was)
{
	const struct lcd_model_counters *counters = &fixture.model.counters;

	fail_and_forget_everything();
	board.on_edge = fail_after_a_hundred_writes;
	ASSERT_EQ(-EREMOTEIO, fixture_update(&fixture));
	board.on_edge = NULL;
	fixture.adapter.dead = false;

	EXPECT_STREQ("visible|cells", fixture_shows(&fixture));
	EXPECT_LE(counters->ddram_writes + counters->cgram_writes, 64 + 80 + 8);
	EXPECT_EQ(' ', fixture.model.state[0].ddram[0x67]);
}

TEST_HARNESS_MAIN
