// SPDX-License-Identifier: GPL-2.0
/* Panel model: counts what the host did wrong, and describes the first. */

#include <linux/kernel.h>

#include "internal.h"

static const char * const names[PANEL_FAULT_KINDS] = {
	[PANEL_FAULT_E_HIGH]		= "E high",
	[PANEL_FAULT_E_LOW]		= "E low",
	[PANEL_FAULT_E_CYCLE]		= "E cycle",
	[PANEL_FAULT_ADDRESS_SETUP]	= "address set-up",
	[PANEL_FAULT_ADDRESS_HOLD]	= "address hold",
	[PANEL_FAULT_DATA_SETUP]	= "data set-up",
	[PANEL_FAULT_DATA_HOLD]		= "data hold",
	[PANEL_FAULT_BUSY]		= "access while busy",
	[PANEL_FAULT_POWER_ON]		= "access too soon after power-on",
	[PANEL_FAULT_AFTER_BUSY]	= "access too soon after busy cleared",
	[PANEL_FAULT_READ_DELAY]	= "read sampled too soon",
	[PANEL_FAULT_BOTH_READ]		= "both E lines high in a read",
	[PANEL_FAULT_CONTENTION]	= "host and panel both drive the data lines",
	[PANEL_FAULT_PHANTOM_POWER]	= "lines high while VDD is off",
	[PANEL_FAULT_BAD_ADDRESS]	= "write to an invalid DDRAM address",
	[PANEL_FAULT_FORBIDDEN]		= "forbidden instruction",
};

const char *panel_fault_name(enum panel_fault kind)
{
	return names[kind];
}

/* Returns whether it is the first. */
static bool count_fault(struct panel *panel, enum panel_fault kind)
{
	panel->faults.count[kind]++;
	return !panel->faults.total++;
}

/* Returns whether the minimum was kept. */
bool panel_require(struct panel *panel, enum panel_fault kind, u64 measured, u64 required)
{
	if (measured >= required)
		return true;
	if (count_fault(panel, kind))
		snprintf(panel->faults.first, sizeof(panel->faults.first),
			 "%s: %llu ns, needs %llu ns, at %llu ns",
			 names[kind], measured, required, panel->now);
	return false;
}

/* A fault with no duration. @value is the pins, address or instruction at fault. */
void panel_fault(struct panel *panel, enum panel_fault kind, u32 value)
{
	if (count_fault(panel, kind))
		snprintf(panel->faults.first, sizeof(panel->faults.first),
			 "%s: 0x%02x, at %llu ns", names[kind], value, panel->now);
}
