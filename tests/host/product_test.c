// SPDX-License-Identifier: GPL-2.0
/* The modules that have an I2C port of their own, and the KS0073. */

#include "fixture.h"
#include "harness.h"

#define BOTH_SUPPLIES	2

static const struct lcd_model_product *product;
static struct fixture fixture;

/* Its first letter has to be drawn. No two cells of a column have the same letter. */
static void fill_screen(void)
{
	const struct lcd_model_config *config = &fixture.model.config;
	char text[TEXTLCD_MAX_CELLS + 8] = "ż";
	char *end = text + strlen(text);

	for (unsigned int cell = 1; cell < config->cols * config->rows; cell++)
		*end++ = 'a' + cell % 23;
	fixture_replace(&fixture, text);
}

static const char *check_screen(void)
{
	struct lcd_model_view view;

	if (fixture.model.faults.total)
		return fixture.model.faults.first;
	lcd_model_get_view(&fixture.model, &view);
	for (unsigned int cell = 1; cell < view.cols * view.rows; cell++)
		if (view.cells[cell / view.cols][cell % view.cols] != 'a' + cell % 23)
			return "a cell is wrong";
	return fixture_draws(&fixture, 0, 0x17c) ? "" : "the drawn letter is wrong";
}

static const char *show_full_screen(void)
{
	fill_screen();
	fixture_update(&fixture);
	return check_screen();
}

static bool takes(bool five_volts)
{
	return !five_volts ||
	       (strcmp(product->name, "nhd-c0220biz") && strcmp(product->name, "so1602a") &&
		strncmp(product->name, "dot", strlen("dot")));
}

TEST(the_driver_and_the_model_know_the_same_products)
{
	const struct textlcd_product *ours;
	unsigned int count = 0;

	for (ours = textlcd_products; ours->name; ours++, count++) {
		product = lcd_model_find_product(ours->name);
		ASSERT_NE(NULL, product);
		EXPECT_STREQ(product->sheet, strchr(textlcd_chip_name(ours->chip), ',') + 1);
		EXPECT_EQ(product->light_address, ours->light_address);
	}
	EXPECT_EQ(NULL, lcd_model_products[count].name);
}

TEST(each_shows_a_full_screen_at_any_supply_and_speed)
{
	static const u32 speeds[] = { 10000, 100000, 200000, 300000, 400000, 1000000 };

	for (product = lcd_model_products; product->name; product++) {
		for (unsigned int i = 0; i < BOTH_SUPPLIES * ARRAY_SIZE(speeds); i++) {
			if (!takes(i % 2))
				continue;
			FIXTURE_START(&fixture, .product = product->name,
				      .model.five_volts = i % 2, .adapter.hz = speeds[i / 2]);
			EXPECT_STREQ("", show_full_screen())
				TH_LOG("%s, case %u", product->name, i);
			fixture_repair(&fixture);
			EXPECT_STREQ("", check_screen());
			EXPECT_EQ(0, fixture.adapter.reads);
		}
	}
}

TEST(each_keeps_to_what_the_adapter_can_carry)
{
	static const struct i2c_adapter_quirks limits[] = { { 2 }, { 3 }, { 10 } };
	const struct i2c_adapter adapters[] = {
		{ .quirks = &limits[0] }, { .quirks = &limits[1] }, { .quirks = &limits[2] },
		{ .functionality = SMBUS_BYTES | I2C_FUNC_SMBUS_I2C_BLOCK },
		{ .functionality = SMBUS_BYTES },
	};

	for (product = lcd_model_products; product->name; product++) {
		for (unsigned int i = 0; i < ARRAY_SIZE(adapters); i++) {
			FIXTURE_START(&fixture, .product = product->name, .adapter = adapters[i]);
			EXPECT_STREQ("", show_full_screen())
				TH_LOG("%s, adapter %u", product->name, i);
		}
	}
}

TEST(one_repair_heals_each_after_a_loss_of_power)
{
	for (product = lcd_model_products; product->name; product++) {
		FIXTURE_START(&fixture, .product = product->name);
		show_full_screen();
		lcd_model_module_upset_power(&fixture.module);
		ASSERT_STRNE("", check_screen());
		board.now += NSEC_PER_SEC;
		fixture_repair(&fixture);
		EXPECT_STREQ("", check_screen())
			TH_LOG("%s", product->name);
	}
}

/* A message that breaks off can leave a chip in any of its tables, or waiting for a value. */
TEST(each_heals_whichever_byte_of_a_repair_is_refused)
{
	static const char *const names[] = { "grove", "aqm0802", "dogm163", "nhd-0420cw" };

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		for (unsigned int byte = 1; byte < 90; byte++) {
			FIXTURE_START(&fixture, .product = names[i]);
			show_full_screen();
			fixture.adapter.failing_byte = fixture.adapter.bytes + byte;
			fixture_repair(&fixture);
			fixture.adapter.failing_byte = 0;
			fixture_repair(&fixture);
			EXPECT_STREQ("", check_screen())
				TH_LOG("%s, byte %u", names[i], byte);
		}
	}
}

static unsigned int wrong_moments;
static u8 healthy_level;

static void watch_screen(void)
{
	if (*check_screen() || fixture.model.state[0].extras.level != healthy_level)
		wrong_moments++;
}

/* With two bytes to a message, the screen is looked at after every command. */
TEST(a_healthy_panel_does_not_show_a_repair)
{
	static const struct i2c_adapter_quirks pairs = { 2 };

	for (product = lcd_model_products; product->name; product++) {
		FIXTURE_START(&fixture, .product = product->name, .adapter.quirks = &pairs);
		show_full_screen();
		healthy_level = fixture.model.state[0].extras.level;
		board.on_edge = watch_screen;
		fixture_repair(&fixture);
		EXPECT_EQ(0, wrong_moments)
			TH_LOG("%s", product->name);
	}
}

static u8 level_after(u16 *control, u16 value)
{
	*control = value;
	fill_screen();
	fixture_update(&fixture);
	return fixture.model.state[0].extras.level;
}

TEST(contrast_starts_at_the_preset_and_covers_the_range_of_an_st7032)
{
	u16 *contrast = &fixture.compositor.controls.contrast;

	FIXTURE_START(&fixture, .product = "aqm1602");
	EXPECT_EQ(32, level_after(contrast, *contrast));
	EXPECT_EQ(0, level_after(contrast, 0));
	EXPECT_EQ(63, level_after(contrast, 1000));
	EXPECT_EQ(38, level_after(contrast, 600));
	EXPECT_STREQ("", check_screen());
}

TEST(an_oled_dims_and_is_off_at_zero)
{
	u16 *brightness = &fixture.compositor.controls.brightness;
	struct lcd_model_view view;

	FIXTURE_START(&fixture, .product = "nhd-0216cw");
	EXPECT_EQ(255, level_after(brightness, 1000));
	level_after(brightness, 0);
	lcd_model_get_view(&fixture.model, &view);
	EXPECT_FALSE(view.display_on);
	EXPECT_EQ(51, level_after(brightness, 200));
	EXPECT_STREQ("", check_screen());
}

TEST(a_us2066_is_told_its_rom)
{
	static const char *const shown[] = {
		[0] = "\\xa2\\xa0\\xc4|", [1] = "$@_|", [2] = "$@_|",
	};

	for (unsigned int rom = 0; rom < ARRAY_SIZE(shown); rom++) {
		FIXTURE_START(&fixture, .product = "so1602a", .rom = TEXTLCD_ROM_US2066_A + rom);
		fixture_replace(&fixture, "$@_");
		EXPECT_STREQ(shown[rom], fixture_shows(&fixture));
		EXPECT_EQ(rom, fixture.model.state[0].extras.rom);
	}
}

TEST(a_us2066_is_started_again_only_if_it_has_lost_its_rom)
{
	for (unsigned int rom = 1; rom < 3; rom++) {
		FIXTURE_START(&fixture, .product = "nhd-0420cw", .rom = TEXTLCD_ROM_US2066_A + rom,
			      .adapter.hz = rom == 1 ? 100000 : 1000000);
		show_full_screen();
		for (unsigned int losses = 0; losses < 3; losses++) {
			fixture_repair(&fixture);
			fixture_repair(&fixture);
			EXPECT_EQ(1 + losses, fixture.model.counters.clears);
			EXPECT_EQ(rom, fixture.model.state[0].extras.rom);
			EXPECT_STREQ("", check_screen());
			lcd_model_module_upset_power(&fixture.module);
			fixture_repair(&fixture);
			EXPECT_EQ(rom, fixture.model.state[0].extras.rom);
		}
	}
}

static void spoil_reads(void)
{
	fixture.module.pipeline ^= 1;
}

TEST(a_us2066_whose_reads_are_wrong_is_not_started_again_and_again)
{
	FIXTURE_START(&fixture, .product = "nhd-0420cw", .rom = TEXTLCD_ROM_US2066_B);
	show_full_screen();
	board.on_edge = spoil_reads;
	for (unsigned int i = 0; i < 4; i++)
		fixture_repair(&fixture);
	EXPECT_EQ(1, fixture.model.counters.clears);
	EXPECT_STREQ("", check_screen());
}

TEST(a_us2066_that_was_unplugged_is_started_again)
{
	FIXTURE_START(&fixture, .product = "so1602a");
	show_full_screen();
	fixture.adapter.dead = true;
	fixture_repair(&fixture);
	fixture_update(&fixture);
	lcd_model_module_upset_power(&fixture.module);
	fixture.model.state[0].extras.rom = 2;
	fixture.adapter.dead = false;
	EXPECT_STREQ("", show_full_screen());
	EXPECT_EQ(0, fixture.model.state[0].extras.rom);
}

TEST(without_utf8_bytes_are_codes_where_the_rom_moves_ascii)
{
	FIXTURE_START(&fixture, .product = "so1602a");
	fixture_replace(&fixture, "\e%@a$@_");
	EXPECT_STREQ("a$@_|", fixture_shows(&fixture));
}

TEST(letters_are_drawn_only_in_the_slots_that_the_module_has)
{
	static const u32 letters[] = { 0x11f, 0x105, 0x119, 0x17c, 0x107, 0x15b, 0x144, 0x159 };
	static const unsigned int slots[] = { 8, 6, 0 };

	for (unsigned int i = 0; i < ARRAY_SIZE(slots); i++) {
		unsigned int drawn = 0;

		FIXTURE_START(&fixture, .product = "aqm1602", .model.missing_glyphs = 8 - slots[i]);
		fixture_replace(&fixture, "ğąężćśńř");
		fixture_update(&fixture);
		fixture_repair(&fixture);
		for (unsigned int cell = 0; cell < ARRAY_SIZE(letters); cell++)
			drawn += fixture_draws(&fixture, cell, letters[cell]);
		EXPECT_EQ(slots[i], drawn);
		EXPECT_EQ(0, fixture.model.faults.total);
	}
	EXPECT_STREQ("gaezcsnr|", fixture_shows(&fixture));
}

TEST(a_ks0073_shows_four_lines_and_heals_on_any_wiring)
{
	for (unsigned int wiring = 0; wiring < 3; wiring++) {
		FIXTURE_START(&fixture, .compatible = "samsung,ks0073", .sheet = "ks0073",
			      .rom = TEXTLCD_ROM_US2066_A, .model.cols = 20, .model.rows = 4,
			      .model.data_lines = wiring == 1 ? 8 : 4,
			      .backpack = wiring == 2 ? "ywrobot" : NULL);
		EXPECT_STREQ("", show_full_screen());
		lcd_model_upset_power(&fixture.model);
		ASSERT_STRNE("", check_screen());
		fixture_repair(&fixture);
		EXPECT_STREQ("", check_screen());
	}
}

TEST_HARNESS_MAIN
