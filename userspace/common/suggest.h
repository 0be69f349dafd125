/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the name that a user probably meant. */
#ifndef TEXTLCD_SUGGEST_H
#define TEXTLCD_SUGGEST_H

/* Keeps in *@best the one of several names that is most like @typed, if any is much like it. */
void consider_name(const char *typed, const char *name, const char **best);

#endif
