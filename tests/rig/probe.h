/* SPDX-License-Identifier: GPL-2.0 */
/* Clips the panel model onto GPIO lines, and feeds it the edges that the kernel recorded. */
#ifndef RIG_PROBE_H
#define RIG_PROBE_H

#include "../modules/edge.h"
#include "model/panel.h"

#define PIN_D(n)	BIT(n)
#define PIN_BACKLIGHT	BIT(15)

/**
 * struct probe - a model on some lines; it has no pointers, and so can be saved
 * @panel: the model
 * @pins: for each line, the model's pin that it is wired to, or 0
 * @offset: how far into the recording the model has got
 * @backlight: the level on PIN_BACKLIGHT
 */
struct probe {
	struct panel panel;
	u16 pins[RIG_ALL_LINES];
	u64 offset;
	bool backlight;
};

/* The default pins of the two overlays. */
void probe_wire_as_pi(struct probe *probe);
void probe_wire_as_backpack(struct probe *probe);

void probe_skip_past(struct probe *probe);

/* Calls @watch, unless it is NULL, after each edge. */
void probe_catch_up(struct probe *probe, void (*watch)(const struct probe *, void *), void *data);

/* The glass as panel_text() has it; or the first broken minimum, so that no test overlooks one. */
const char *probe_glass(struct probe *probe);

#endif
