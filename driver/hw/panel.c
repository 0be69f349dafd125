// SPDX-License-Identifier: GPL-2.0
/* One update: a start-up or a resync if one is due, the changes, and a step of the repair. */

#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/string.h>

#include "delay.h"
#include "panel.h"

void textlcd_panel_init(struct textlcd_panel *panel, const struct textlcd_panel_type *type,
			struct textlcd_bus *bus, u8 options, struct textlcd_counters *counters)
{
	unsigned int i;

	panel->bus = bus;
	panel->chip = type->chip;
	panel->counters = counters;
	panel->setup.options = options;
	panel->setup.preset = type->preset;
	panel->setup.eight_bit = bus->width == 8;
	panel->reads = bus->can_read ? TEXTLCD_READS_UNTRIED : TEXTLCD_READS_OFF;
	for (i = 0; i < bus->controllers; i++)
		textlcd_shadow_init(&panel->shadows[i], i, bus->costly_rs);
}

/* The panel may have got its power only just now. */
void textlcd_panel_powered(struct textlcd_panel *panel)
{
	panel->awake = ktime_add_ms(ktime_get(), panel->chip->power_on_ms);
	panel->started = false;
}

static int reset_bus(struct textlcd_panel *panel)
{
	return panel->bus->ops->reset ? panel->bus->ops->reset(panel->bus) : 0;
}

static int start(struct textlcd_panel *panel, const struct textlcd_update *update)
{
	unsigned int i;
	int error;

	panel->unchecked = 0;
	textlcd_wait_until(panel->awake, textlcd_clock_tick_ns());
	error = textlcd_put_in_step(panel, update);
	if (error)
		return error;

	for (i = 0; i < panel->bus->controllers; i++)
		textlcd_shadow_started(&panel->shadows[i]);
	panel->started = true;
	return 0;
}

static void take_settings(struct textlcd_panel *panel, struct textlcd_update *update)
{
	struct textlcd_setup setup = panel->setup;

	if (panel->oscillator_hz != update->oscillator_hz) {
		panel->oscillator_hz = update->oscillator_hz;
		textlcd_chip_scale(panel->chip, panel->oscillator_hz, panel->wait_ns);
	}

	setup.lines = update->mode->lines;
	setup.tall_font = textlcd_format_is_tall(&update->format);
	setup.rom = panel->chip->selects_rom ? update->rom : 0;
	if (update->restart || memcmp(&setup, &panel->setup, sizeof(setup))) {
		panel->setup = setup;
		panel->started = false;
		update->restart = false;

		/* Such a chip comes back from a loss of power with its first ROM, as a rule. */
		if (panel->chip->rom_needs_start && panel->bus->ops->read)
			panel->reads = setup.rom == __ffs(panel->chip->roms) ?
				       TEXTLCD_READS_OFF : TEXTLCD_READS_UNTRIED;
	}
}

/* Returns whether the chip has yet to hear of it. */
static bool take_level(struct textlcd_panel *panel, struct textlcd_update *update)
{
	const struct textlcd_chip *chip = panel->chip;
	unsigned int wanted = update->contrast;
	u8 old = panel->setup.level;

	if (chip->level == TEXTLCD_LEVEL_BRIGHTNESS) {
		wanted = update->brightness;
		if (!wanted)
			update->images[0].control &= ~HD44780_DISPLAY_ON;
	}
	panel->setup.level = DIV_ROUND_CLOSEST(wanted * chip->highest_level, TEXTLCD_LEVEL_MAX);
	return panel->setup.level != old;
}

static int send_update(struct textlcd_panel *panel, const struct textlcd_update *update,
		       bool begin_repair, bool new_level)
{
	int error = 0;

	/* A failure may have left E high, and its fall then latches any instruction at all. */
	if (panel->failed) {
		error = reset_bus(panel);
		if (error) {
			panel->unchecked = 0;
			return error;
		}
		textlcd_delay(panel->wait_ns[TEXTLCD_WAIT_CLEAR], textlcd_clock_tick_ns());
	}

	if (!panel->started)
		error = start(panel, update);
	else if (begin_repair || panel->failed)
		error = textlcd_repair_begin(panel, update);
	else if (new_level)
		error = textlcd_send_level(panel);
	if (error)
		return error;

	error = textlcd_send_diffs(panel, update);
	if (error) {
		textlcd_repair_doubt_changes(panel, update);
		return error;
	}

	/* After a failure the repair takes all its steps: no update succeeds with RAM in doubt. */
	while (textlcd_panel_is_repairing(panel)) {
		error = textlcd_repair_step(panel, update);
		if (error || !panel->failed)
			break;
	}
	return error;
}

/* Returns 0 once the last command of @update has arrived, or the error that the bus gave. */
int textlcd_panel_update(struct textlcd_panel *panel, struct textlcd_update *update,
			 bool begin_repair)
{
	int error;

	take_settings(panel, update);
	error = send_update(panel, update, begin_repair, take_level(panel, update));
	panel->failed = error;
	return error;
}

/* A line that stays high would feed a panel without power through its inputs. */
void textlcd_panel_lower_lines(struct textlcd_panel *panel)
{
	if (reset_bus(panel))
		panel->failed = true;
}
