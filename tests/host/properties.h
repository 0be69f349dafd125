/* SPDX-License-Identifier: GPL-2.0 */
/* The properties that the seeded tests share with the fuzzer. */
#ifndef PROPERTIES_H
#define PROPERTIES_H

#include "fixture.h"

#define PROPERTY_PANELS 16

/* One of the panels that differ in how they are addressed; any @index is good. */
struct fixture_setup property_panel(unsigned int index);

enum { SPLITTING, SHOWING, RESETTING, WRITING_BACK, FIELDS, WINDOWS, PROPERTIES };

/* Returns "" if the property holds for @bytes on a new display, or else what is wrong. */
typedef const char *(*property_fn)(const struct fixture_setup *setup, enum file_kind kind,
				   const u8 *bytes, size_t size);

extern const property_fn properties[PROPERTIES];

#endif
