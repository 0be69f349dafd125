// SPDX-License-Identifier: GPL-2.0
/*
 * libFuzzer's way into the parser, the windows and the diff. The first three bytes choose
 * the panel, the kind of file and the property; the rest is what is written.
 */

#include "../host/properties.h"
#include "entry.h"

int try_input(const uint8_t *data, size_t size)
{
	struct fixture_setup setup;
	const char *wrong;

	if (size < 3)
		return 0;
	setup = property_panel(data[0]);
	wrong = properties[data[2] % PROPERTIES](&setup, data[1] % 3, data + 3, size - 3);
	if (*wrong) {
		fprintf(stderr, "fuzz: %s\n", wrong);
		abort();
	}
	return 0;
}
