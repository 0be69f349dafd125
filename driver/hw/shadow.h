/* SPDX-License-Identifier: GPL-2.0 */
/* What a controller is believed to hold, and the cheapest commands that change it. */
#ifndef TEXTLCD_SHADOW_H
#define TEXTLCD_SHADOW_H

#include "update.h"

struct textlcd_shadow {
	struct textlcd_image held;	/* once the diff has been sent */
	struct textlcd_queue diff;
	u8 controller;
	bool costly_rs;			/* as in struct textlcd_bus */
};

void textlcd_shadow_init(struct textlcd_shadow *shadow, unsigned int controller, bool costly_rs);
void textlcd_shadow_started(struct textlcd_shadow *shadow);
void textlcd_shadow_resynced(struct textlcd_shadow *shadow);
void textlcd_shadow_doubt(struct textlcd_shadow *shadow, const struct textlcd_update *update,
			  struct textlcd_span span);
unsigned int textlcd_shadow_learn(struct textlcd_shadow *shadow, struct textlcd_span span,
				  const u8 *bytes);
void textlcd_shadow_hide_cursor(struct textlcd_shadow *shadow);
void textlcd_shadow_diff(struct textlcd_shadow *shadow, const struct textlcd_update *update);

#endif
