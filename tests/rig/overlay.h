/* SPDX-License-Identifier: GPL-2.0 */
/* Device-tree overlays at run time. Each stays until the returned file is closed. */
#ifndef RIG_OVERLAY_H
#define RIG_OVERLAY_H

/*
 * Adds a node under @parent. @properties is a list such as
 *
 *	"flag; cells=&label &/path 1 2; string=text; -unwanted"
 *
 * in which a later entry replaces or removes an earlier one.
 */
int overlay_add_node(const char *parent, const char *name, const char *properties);

int overlay_add_file(const char *path);

#endif
