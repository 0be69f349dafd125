// SPDX-License-Identifier: GPL-2.0
/* The table of chips, and their execution times at any frequency. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/textlcd.h>
#include <linux/time64.h>

#include "chip.h"

/* Clear and Home are rare, so they get the time of the slowest in the family. */
#define SLOWEST_CLEAR_NS	6200000

#define SECOND_START_NS		100000

const struct of_device_id textlcd_chips[] = {
#define CONTROLLER(name, string, ...) { .compatible = string, .data = &textlcd_##name },
#include "../catalogue/controllers.h"
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_chips);

/* Its compatible */
const char *textlcd_chip_name(const struct textlcd_chip *chip)
{
	static const struct {
		const char *compatible;
		const struct textlcd_chip *data;
	} all[] = {
#define I2C_CONTROLLER CONTROLLER
#include "../catalogue/controllers.h"
#include "../catalogue/i2c-controllers.h"
	};
	unsigned int i = 0;

	while (all[i].data != chip)
		i++;
	return all[i].compatible;
}

/* Its preset, on the scale of the ioctls */
u16 textlcd_first_level(const struct textlcd_panel_type *type)
{
	return DIV_ROUND_CLOSEST(type->preset.level * TEXTLCD_LEVEL_MAX, type->chip->highest_level);
}

static u32 scale(const struct textlcd_chip *chip, u32 ns, u32 hz)
{
	return DIV_ROUND_UP_ULL((u64)ns * chip->rated_hz, hz);
}

/* Works out the waits for an oscillator that runs at @hz or faster. */
void textlcd_chip_scale(const struct textlcd_chip *chip, u32 hz, u32 wait_ns[TEXTLCD_WAITS])
{
	u32 instruction_ns = scale(chip, chip->instruction_ns, hz);

	wait_ns[TEXTLCD_WAIT_INSTRUCTION] = instruction_ns;
	wait_ns[TEXTLCD_WAIT_DATA] = scale(chip, chip->data_ns, hz);
	wait_ns[TEXTLCD_WAIT_CLEAR] = max_t(u32, scale(chip, chip->clear_ns, hz), SLOWEST_CLEAR_NS);
	wait_ns[TEXTLCD_WAIT_START] = max_t(u32, instruction_ns, SECOND_START_NS);
	wait_ns[TEXTLCD_WAIT_VOLTAGE] = chip->voltage_ms * NSEC_PER_MSEC;

	/* One and a half clocks */
	wait_ns[TEXTLCD_WAIT_SETTLE] = DIV_ROUND_UP((u32)NSEC_PER_SEC / 2 * 3, hz);
}
