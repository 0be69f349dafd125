/* SPDX-License-Identifier: GPL-2.0 */
/* The ioctls about windows, their keys and their turns. */
#ifndef TEXTLCD_WINDOW_IOCTLS_H
#define TEXTLCD_WINDOW_IOCTLS_H

#include "ioctl.h"

int textlcd_ioctl_get_window(struct textlcd_call *call);
int textlcd_ioctl_set_window(struct textlcd_call *call);
int textlcd_ioctl_get_visibility(struct textlcd_call *call);
int textlcd_ioctl_set_visibility(struct textlcd_call *call);
int textlcd_ioctl_get_keys(struct textlcd_call *call);
int textlcd_ioctl_set_keys(struct textlcd_call *call);
int textlcd_ioctl_get_event(struct textlcd_call *call);
int textlcd_ioctl_turn_page(struct textlcd_call *call);
int textlcd_ioctl_get_stack_entry(struct textlcd_call *call);

#endif
