// SPDX-License-Identifier: GPL-2.0
/* Panel model: counts what the host did wrong, and describes the first. */

#include <linux/kernel.h>

#include "internal.h"

static const char * const names[LCD_MODEL_FAULT_KINDS] = {
	[LCD_MODEL_FAULT_E_HIGH]		= "E high",
	[LCD_MODEL_FAULT_E_LOW]		= "E low",
	[LCD_MODEL_FAULT_E_CYCLE]		= "E cycle",
	[LCD_MODEL_FAULT_ADDRESS_SETUP]	= "address set-up",
	[LCD_MODEL_FAULT_ADDRESS_HOLD]	= "address hold",
	[LCD_MODEL_FAULT_DATA_SETUP]	= "data set-up",
	[LCD_MODEL_FAULT_DATA_HOLD]		= "data hold",
	[LCD_MODEL_FAULT_BUSY]		= "access while busy",
	[LCD_MODEL_FAULT_POWER_ON]		= "access too soon after power-on",
	[LCD_MODEL_FAULT_AFTER_BUSY]	= "access too soon after busy cleared",
	[LCD_MODEL_FAULT_READ_DELAY]	= "read sampled too soon",
	[LCD_MODEL_FAULT_BOTH_READ]		= "both E lines high in a read",
	[LCD_MODEL_FAULT_CONTENTION]	= "host and panel both drive the data lines",
	[LCD_MODEL_FAULT_PHANTOM_POWER]	= "lines high while VDD is off",
	[LCD_MODEL_FAULT_BAD_ADDRESS]	= "write to an invalid address",
	[LCD_MODEL_FAULT_FORBIDDEN]		= "forbidden instruction",
	[LCD_MODEL_FAULT_VOLTAGE_SETTLING] = "display on before its voltage has settled",
	[LCD_MODEL_FAULT_WRITE_ONLY]	= "read of a write-only chip",
};

const char *lcd_model_fault_name(enum lcd_model_fault kind)
{
	return names[kind];
}

/* Returns whether it is the first. */
static bool count_fault(struct lcd_model *model, enum lcd_model_fault kind)
{
	model->faults.count[kind]++;
	return !model->faults.total++;
}

/* Returns whether the minimum was kept. */
bool lcd_model_require(struct lcd_model *model, enum lcd_model_fault kind, u64 measured,
		       u64 required)
{
	if (measured >= required)
		return true;
	if (count_fault(model, kind))
		snprintf(model->faults.first, sizeof(model->faults.first),
			 "%s: %llu ns, needs %llu ns, at %llu ns",
			 names[kind], measured, required, model->now);
	return false;
}

/* A fault with no duration. @value is the pins, address or instruction at fault. */
void lcd_model_fault(struct lcd_model *model, enum lcd_model_fault kind, u32 value)
{
	if (count_fault(model, kind))
		snprintf(model->faults.first, sizeof(model->faults.first),
			 "%s: 0x%02x, at %llu ns", names[kind], value, model->now);
}
