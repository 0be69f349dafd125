/* SPDX-License-Identifier: GPL-2.0 */
/* The cursor's style, in the word that the command line has for it. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

const char *cursor_style(unsigned int mode);

#endif
