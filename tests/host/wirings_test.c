// SPDX-License-Identifier: GPL-2.0
/* The boards on SPI, and a 40x4 on each kind of backpack. */

#include "fixture.h"
#include "harness.h"

#define FORTY_BY_FOUR .model = { .cols = 40, .rows = 4, .controllers = 2 }

static struct fixture fixture;

FIXTURE(wiring) {
	struct fixture_setup setup;
};

/* The setup has the fastest clock that its chip takes. */
FIXTURE_VARIANT(wiring) {
	struct fixture_setup setup;
};

FIXTURE_VARIANT_ADD(wiring, hc595) {{ .backpack = "adafruit-spi", .spi_hz = 10000000 }};
FIXTURE_VARIANT_ADD(wiring, piface) {{ .backpack = "pifacecad", .spi_hz = 10000000 }};
FIXTURE_VARIANT_ADD(wiring, dogm081) {{ .product = "dogm081", .spi_hz = 5000000 }};
FIXTURE_VARIANT_ADD(wiring, dogm162) {{ .product = "dogm162", .spi_hz = 5000000 }};
FIXTURE_VARIANT_ADD(wiring, dothat) {{ .product = "dothat", .spi_hz = 5000000 }};
FIXTURE_VARIANT_ADD(wiring, us2066) {{ .product = "nhd-0420cw", .spi_hz = 1000000 }};

FIXTURE_VARIANT_ADD(wiring, pcf8574_40x4) {
	{ .backpack = "ywrobot", .e2_pin = 1, FORTY_BY_FOUR, .adapter.hz = 1000000 }
};

FIXTURE_VARIANT_ADD(wiring, mcp23008_40x4) {
	{ .backpack = "adafruit", .e2_pin = 0, FORTY_BY_FOUR, .adapter.hz = 1000000 }
};

FIXTURE_VARIANT_ADD(wiring, mcp23017_40x4) {
	{ .backpack = "adafruit-plate", .e2_pin = 14, FORTY_BY_FOUR, .adapter.hz = 1000000 }
};

FIXTURE_VARIANT_ADD(wiring, hc595_40x4) {
	{ .backpack = "adafruit-spi", .e2_pin = 0, FORTY_BY_FOUR, .spi_hz = 10000000 }
};

FIXTURE_SETUP(wiring)
{
	self->setup = variant->setup;
}

FIXTURE_TEARDOWN(wiring)
{
}

/* Every cell, with a drawn letter in the first and the last */
static const char *fill_screen(unsigned int seed)
{
	const struct lcd_model_config *config = &fixture.model.config;
	char text[4 * TEXTLCD_MAX_CELLS] = "ж";
	size_t length = strlen(text);

	for (unsigned int cell = 2; cell < config->cols * config->rows; cell++)
		text[length++] = 'A' + (seed + 7 * cell) % 26;
	strcat(text, "ж");
	fixture_replace(&fixture, text);
	return fixture_mismatch(&fixture);
}

static bool has_both_letters(void)
{
	const struct lcd_model_config *config = &fixture.model.config;

	return fixture_draws(&fixture, 0, L'ж') &&
	       fixture_draws(&fixture, config->cols * config->rows - 1, L'ж');
}

TEST_F(wiring, shows_a_full_screen_and_breaks_no_minimum_at_any_clock)
{
	static const u32 oscillators[] = { 0, 20000, 1000000 };

	for (unsigned int divisor = 1; divisor < 1000; divisor += 1 + divisor / 2) {
		for (unsigned int i = 0; i < ARRAY_SIZE(oscillators); i++) {
			self->setup.spi_hz = variant->setup.spi_hz / divisor;
			self->setup.adapter.hz = variant->setup.adapter.hz / divisor;
			self->setup.oscillator_hz = oscillators[i];
			self->setup.model.oscillator_hz = oscillators[i];
			fixture_start(&fixture, &self->setup);
			fixture_work_out(&fixture);
			textlcd_panel_powered(&fixture.panel);
			ASSERT_STREQ("", fill_screen(divisor))
				TH_LOG("1/%u of the clock, oscillator %u", divisor, oscillators[i]);
			ASSERT_TRUE(has_both_letters());
		}
	}
}

TEST_F(wiring, heals_after_a_loss_of_power)
{
	fixture_start(&fixture, &self->setup);
	ASSERT_STREQ("", fill_screen(0));
	if (self->setup.product)
		lcd_model_module_upset_power(&fixture.module);
	else
		lcd_model_backpack_upset_power(&fixture.board, board.now);
	ASSERT_FALSE(has_both_letters());

	fixture_repair(&fixture);
	fixture_forget_faults(&fixture);
	EXPECT_STREQ("", fixture_mismatch(&fixture));
	EXPECT_TRUE(has_both_letters());
}

TEST_F(wiring, heals_after_any_message_has_failed)
{
	for (unsigned int nth = 1; nth < 150; nth++) {
		fixture_start(&fixture, &self->setup);
		ASSERT_STREQ("", fill_screen(0));
		fixture.spi.failing_message = fixture.spi.messages + nth;
		fixture.adapter.failing_byte = fixture.adapter.bytes + nth;
		fill_screen(1);
		fixture.spi.failing_message = 0;
		fixture_repair(&fixture);
		fixture_forget_faults(&fixture);
		ASSERT_STREQ("", fixture_mismatch(&fixture))
			TH_LOG("at number %u", nth);
	}
}

/* At this clock the controllers set the pace, and not the bus. */
TEST(the_two_controllers_of_a_40x4_work_at_once)
{
	u64 took[2];

	for (unsigned int i = 0; i < 2; i++) {
		FIXTURE_START(&fixture, .backpack = "adafruit-spi", .spi_hz = 10000000,
			      .model = { .cols = 40, .rows = 2 + 2 * i, .controllers = 1 + i });
		fill_screen(0);
		took[i] = board.now;
		EXPECT_STREQ("", fill_screen(1));
		took[i] = board.now - took[i];
	}
	EXPECT_LT(took[1], took[0] * 6 / 5);
}

TEST(a_us2066_with_another_rom_is_not_read_on_spi)
{
	FIXTURE_START(&fixture, .product = "nhd-0216cw", .spi_hz = 1000000,
		      .rom = TEXTLCD_ROM_US2066_B);
	fixture_replace(&fixture, "$5");
	fixture_update(&fixture);
	fixture_repair(&fixture);
	EXPECT_STREQ("$5|", fixture_shows(&fixture));
}

TEST(the_models_refuse_a_clock_that_is_too_fast_and_a_wrong_frame)
{
	const u8 no_zeros[] = { 0xfa, 0x82, 0x20 };

	FIXTURE_START(&fixture, .product = "dogm162", .spi_hz = 6000000);
	EXPECT_STRNE("|", fixture_shows(&fixture));
	FIXTURE_START(&fixture, .backpack = "pifacecad", .spi_hz = 11000000);
	EXPECT_STRNE("|", fixture_shows(&fixture));
	FIXTURE_START(&fixture, .product = "nhd-0216cw", .spi_hz = 1000000);
	ASSERT_STREQ("|", fixture_shows(&fixture));
	lcd_model_module_frame(&fixture.module, board.now + NSEC_PER_SEC, 1000, false, no_zeros, 3);
	EXPECT_EQ(1, fixture.model.faults.count[LCD_MODEL_FAULT_FORBIDDEN]);
}

TEST_HARNESS_MAIN
