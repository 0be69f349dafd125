/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the panel model share. @id is a controller: 0 on E1, 1 on E2. */
#ifndef TEXTLCD_PANEL_INTERNAL_H
#define TEXTLCD_PANEL_INTERNAL_H

#include "panel.h"

#define PANEL_SECOND_LINE	0x40
#define PANEL_DOTS		0x1f

/* What a transfer has set a controller to do, which decides how long it is busy. */
enum panel_work {
	PANEL_WORK_NONE,
	PANEL_WORK_INSTRUCTION,
	PANEL_WORK_DATA,
	PANEL_WORK_CLEAR,
	PANEL_WORK_HOME,
};

static inline bool panel_has(const struct panel *panel, enum panel_quirk quirk)
{
	return panel->sheet.quirks & quirk;
}

static inline u64 panel_since(const struct panel *panel, u64 then)
{
	return then == PANEL_NEVER ? PANEL_NEVER : panel->now - then;
}

/* faults.c */
bool panel_require(struct panel *panel, enum panel_fault kind, u64 measured, u64 required);
void panel_fault(struct panel *panel, enum panel_fault kind, u32 value);

/* instructions.c */
unsigned int panel_line_length(const struct panel *panel, const struct panel_state *state);
enum panel_work panel_execute(struct panel *panel, struct panel_state *state, u8 instruction);
void panel_write_ram(struct panel *panel, struct panel_state *state, u8 byte);
void panel_step_and_fetch(const struct panel *panel, struct panel_state *state, bool up);

/* transfer.c */
enum panel_work panel_latch(struct panel *panel, struct panel_state *state, bool rs, u8 lines);
void panel_write(struct panel *panel, unsigned int id);
void panel_begin_read(struct panel *panel, unsigned int id);
void panel_end_read(struct panel *panel, unsigned int id);

/* power.c */
void panel_reset(struct panel *panel);
void panel_fill_with_junk(struct panel *panel, u8 *ram, size_t size);

#endif
