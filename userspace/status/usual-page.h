/* SPDX-License-Identifier: GPL-2.0 */
/* With no file: the name, address, load and temperature. What does not fit takes turns. */
#ifndef TEXTLCD_STATUS_USUAL_PAGE_H
#define TEXTLCD_STATUS_USUAL_PAGE_H

#include <textlcd.h>

int usual_page_show(struct textlcd *lcd, unsigned int interval_ms, unsigned int *next);

#endif
