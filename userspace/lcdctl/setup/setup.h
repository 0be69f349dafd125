/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of the dialogue of lcdctl setup. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "../attach/attach.h"

/* ask.c. An interrupt, or the end of the input, ends the program. */
const char *ask(const char *question, const char *usual);
bool ask_yes(const char *question, bool usual);
unsigned int ask_number(const char *question, const char *usual, unsigned int min,
			unsigned int max);

/* trial.c. If the program ends before trial_keep(), what was there before comes back. */
void trial_make_way(const struct site *site);
struct textlcd *trial_start(const struct config *config);
void trial_show(unsigned int row, const char *text);
const char *trial_keep(void);

/* find.c. Sets the bus and the address, and returns the expander's compatible. */
const char *find_backpack(struct config *config);

/* size.c. The trial's display can be read by now. */
void settle_size(struct config *config);
void settle_rom(struct config *config);

#endif
