/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of the dialogue of lcdctl setup. */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "../ask.h"
#include "../attach/attach.h"

/* trial.c. If the program ends before trial_keep(), what was there before comes back. */
void trial_make_way(const struct site *site);
void trial_undo(void);
struct textlcd *trial_start(const struct config *config);
struct textlcd *trial_start_for_real(const struct config *config);
void trial_show(unsigned int row, const char *text);
bool trial_can_be_read(const struct config *config, struct textlcd **lcd);
const char *trial_keep(void);

/* What the display had before, or NULL. It is known once trial_make_way() has been called. */
const struct config *trial_former_config(void);

/* former.c: what setup does not ask about stays as it was. */
void keep_unasked(struct config *config);
void keep_what_still_fits(struct config *config);

/* find.c. Sets the bus, the address and any product, and returns the chip's compatible. */
const char *find_on_i2c(struct config *config);

/* product.c. Returns false if the user has none of those that can be at @address. */
bool choose_product(struct config *config, unsigned int address);
void settle_product(struct config *config);

/* size.c. The trial's display can be read by now. */
void settle_size(struct config *config);
void settle_rom(struct config *config);
void settle_speed(struct config *config);

/* spi.c */
void advise_on_spi(void);

/* panel.c */
void offer_front_panel(const char *path);

#endif
