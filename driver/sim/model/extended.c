// SPDX-License-Identifier: GPL-2.0
/* Panel model: the further instruction tables of the ST7032, ST7036, US2066 and KS0073. */

#include <linux/minmax.h>
#include <linux/time64.h>

#include "internal.h"

#define FUNCTION_SET		0x20
#define DISPLAY_ON		0x0c
#define USUAL_MV		3300

/* Sitronix */
#define BOOSTER_ON		0x04
#define FOLLOWER_ON		0x08
#define FOLLOWER_SETTLES_NS	(200 * NSEC_PER_MSEC)
#define HIGHEST_V0_MV		7000
#define FAINTEST_V0_MV		3000	/* no sheet gives this; it is well below every preset */

/* US2066 */
#define UPRIGHT			0x02
#define REGULATOR_ON		0x5c
#define ALTERNATE_SEGMENTS	0x10

static unsigned int supply_mv(const struct lcd_model *model)
{
	return model->config.five_volts ? 5000 : USUAL_MV;
}

/* The voltage on the glass, which is at most that of the supply, or twice that. */
unsigned int lcd_model_v0_mv(const struct lcd_model *model, const struct lcd_model_state *state)
{
	static const unsigned int gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct lcd_model_extras *extras = &state->extras;
	unsigned int most = supply_mv(model) * (extras->power & BOOSTER_ON ? 2 : 1);

	if (!(extras->follower & FOLLOWER_ON))
		return 0;
	return min(most, supply_mv(model) * gain_percent[extras->follower & 7] / 100 *
			 (extras->level + 36) / 100);
}

static void set_follower(struct lcd_model *model, struct lcd_model_extras *extras, u8 bits)
{
	if (bits & ~extras->follower & FOLLOWER_ON && !model->lost_power)
		model->follower_started = model->now;
	extras->follower = bits;
}

static bool sitronix_executes(struct lcd_model *model, struct lcd_model_state *state, u8 byte)
{
	struct lcd_model_extras *extras = &state->extras;
	u8 bits = byte & 0x0f;

	if ((byte & 0xfc) == DISPLAY_ON)
		lcd_model_require(model, LCD_MODEL_FAULT_VOLTAGE_SETTLING,
				  lcd_model_since(model, model->follower_started),
				  FOLLOWER_SETTLES_NS);
	if (!extras->table || byte < 0x10 || byte >= 0x80)
		return false;
	if (extras->table > 1)
		return true;

	if (byte >> 4 == 1) {
		extras->bias = bits;
	} else if (byte >> 4 == 5) {
		extras->power = bits;
		extras->level = (bits & 3) << 4 | (extras->level & 0x0f);
		if ((bits & BOOSTER_ON) && 2 * supply_mv(model) > HIGHEST_V0_MV)
			lcd_model_fault(model, LCD_MODEL_FAULT_FORBIDDEN, byte);
	} else if (byte >> 4 == 6) {
		set_follower(model, extras, bits);
	} else if (byte >> 4 == 7) {
		extras->level = (extras->level & 0x30) | bits;
	}
	return true;
}

static void take_oled_value(struct lcd_model_extras *extras, u8 value)
{
	if (extras->awaited == 0x81)
		extras->level = value;
	else if (extras->awaited == 0xda)
		extras->sequential_segments = !(value & ALTERNATE_SEGMENTS);
	extras->awaited = 0;
}

/* What follows the RE bit. The two chips have the choice of lines in common. */
static bool re_executes(struct lcd_model *model, struct lcd_model_extras *extras, u8 byte)
{
	if (!extras->table || byte < 0x04)
		return false;
	if (byte < 0x08)
		extras->orientation = byte & 3;
	else if (byte < 0x10)
		extras->more_lines = byte & 1;
	else if (lcd_model_has(model, LCD_MODEL_US2066) && (byte == 0x71 || byte == 0x72))
		extras->awaited = byte;
	else if (lcd_model_has(model, LCD_MODEL_US2066) && byte == 0x79)
		extras->oled_commands = true;
	return true;
}

/* A US2066 is to be off from before the choice of its ROM until after a Clear. */
static void check_rom_order(struct lcd_model *model, struct lcd_model_state *state, u8 byte)
{
	struct lcd_model_extras *extras = &state->extras;

	if (extras->table && byte == 0x72) {
		extras->wants_clear = true;
		if (state->display_on)
			lcd_model_fault(model, LCD_MODEL_FAULT_FORBIDDEN, byte);
	} else if (byte == 0x01) {
		extras->wants_clear = false;
	} else if (!extras->table && (byte & 0xfc) == DISPLAY_ON && extras->wants_clear) {
		lcd_model_fault(model, LCD_MODEL_FAULT_FORBIDDEN, byte);
	}
}

/* The bits of the function set that choose a table */
static u8 table_bits(const struct lcd_model *model)
{
	if (lcd_model_has(model, LCD_MODEL_KS0073))
		return 0x04;
	if (lcd_model_has(model, LCD_MODEL_US2066))
		return 0x02;
	if (lcd_model_has(model, LCD_MODEL_ST7036))
		return 0x03;
	return lcd_model_has(model, LCD_MODEL_ST7032) ? 0x01 : 0;
}

/* Returns false if *@byte, less any bits that are now seen to, is for the common table. */
bool lcd_model_execute_extended(struct lcd_model *model, struct lcd_model_state *state, u8 *byte)
{
	struct lcd_model_extras *extras = &state->extras;

	if (extras->oled_commands) {
		if (extras->awaited)
			take_oled_value(extras, *byte);
		else if (*byte == 0x78)
			extras->oled_commands = false;
		else if (*byte == 0x81 || *byte == 0x23 || (*byte >= 0xd5 && *byte <= 0xdc))
			extras->awaited = *byte;
		return true;
	}

	extras->awaited = 0;
	if (lcd_model_has(model, LCD_MODEL_US2066))
		check_rom_order(model, state, *byte);
	if (*byte >> 5 == FUNCTION_SET >> 5) {
		extras->table = *byte & table_bits(model);
		*byte &= ~table_bits(model);
		return false;
	}
	if (lcd_model_has(model, LCD_MODEL_ST7032 | LCD_MODEL_ST7036))
		return sitronix_executes(model, state, *byte);
	return re_executes(model, extras, *byte);
}

/* Returns whether this byte of data was the value of an instruction. */
bool lcd_model_take_value(struct lcd_model_state *state, u8 byte)
{
	struct lcd_model_extras *extras = &state->extras;
	u8 awaited = extras->awaited;

	if (awaited == 0x71)
		extras->regulator = byte == REGULATOR_ON;
	else if (awaited == 0x72)
		extras->rom = byte >> 2 & 3;
	else
		return false;
	extras->awaited = 0;
	return true;
}

/* Whether the glass or the OLED is driven as it needs, so that text can be read on it. */
bool lcd_model_is_driven(const struct lcd_model *model, const struct lcd_model_state *state)
{
	const struct lcd_model_extras *extras = &state->extras;
	bool has_three_rows = model->config.rows == 3;

	if (lcd_model_has(model, LCD_MODEL_US2066))
		return extras->orientation == UPRIGHT &&
		       extras->regulator == model->config.five_volts &&
		       extras->sequential_segments == model->config.sequential_segments;
	if (lcd_model_has(model, LCD_MODEL_ST7036) && (extras->bias & 1) != has_three_rows)
		return false;
	if (lcd_model_has(model, LCD_MODEL_ST7032 | LCD_MODEL_ST7036))
		return lcd_model_v0_mv(model, state) >= FAINTEST_V0_MV;
	return true;
}

struct lcd_model_lines lcd_model_lines(const struct lcd_model *model,
				       const struct lcd_model_state *state)
{
	unsigned int cells = lcd_model_has(model, LCD_MODEL_WS0010) ? LCD_MODEL_DDRAM_SIZE : 80;
	bool two = state->function & LCD_MODEL_TWO_LINES;

	if (state->extras.more_lines)
		return (struct lcd_model_lines){
			two || lcd_model_has(model, LCD_MODEL_KS0073) ? 4 : 3, 20, 0x20
		};
	if (two && lcd_model_has(model, LCD_MODEL_ST7036) && model->config.rows == 3)
		return (struct lcd_model_lines){ 3, 16, 0x10 };
	if (two)
		return (struct lcd_model_lines){ 2, cells / 2, LCD_MODEL_SECOND_LINE };
	return (struct lcd_model_lines){ 1, cells, LCD_MODEL_DDRAM_SIZE };
}
