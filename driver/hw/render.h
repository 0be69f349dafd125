/* SPDX-License-Identifier: GPL-2.0 */
/* From a picture in Unicode to what each controller must hold to show it. */
#ifndef TEXTLCD_RENDER_H
#define TEXTLCD_RENDER_H

#include "../text/controls.h"
#include "../text/picture.h"
#include "update.h"

void textlcd_render(const struct textlcd_picture *picture, const struct textlcd_row_map *map,
		    struct textlcd_slots *slots, struct textlcd_update *update);
void textlcd_render_frame(const struct textlcd_picture *picture, const struct textlcd_row_map *map,
			  struct textlcd_slots slots, struct textlcd_frame *frame);

#endif
