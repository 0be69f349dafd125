// SPDX-License-Identifier: GPL-2.0

#include "probe.h"
#include "util.h"

void probe_wire_as_pi(struct probe *probe)
{
	probe->pins[6] = PIN_D(4);
	probe->pins[13] = PIN_D(5);
	probe->pins[19] = PIN_D(6);
	probe->pins[26] = PIN_D(7);
	probe->pins[20] = PANEL_RS;
	probe->pins[21] = PANEL_E1;
	probe->pins[16] = PANEL_E2;
}

void probe_wire_as_backpack(struct probe *probe)
{
	static const u16 port[] = {
		PANEL_RS, PANEL_RW, PANEL_E1, PIN_BACKLIGHT, PIN_D(4), PIN_D(5), PIN_D(6), PIN_D(7)
	};

	memcpy(&probe->pins[RIG_CHIP_LINES], port, sizeof(port));
}

static int recording(void)
{
	static int fd = -1;

	if (fd < 0)
		fd = MUST(open(RIG_DEBUGFS "edges", O_RDONLY | O_CLOEXEC));
	return fd;
}

void probe_skip_past(struct probe *probe)
{
	probe->offset = MUST(lseek(recording(), 0, SEEK_END));
}

static bool feed(struct probe *probe, const struct rig_edge *edge)
{
	u32 mask = 0, levels = 0;
	unsigned int i;

	for (i = 0; i < edge->count; i++) {
		mask |= probe->pins[edge->line + i];
		if (edge->levels & BIT(i))
			levels |= probe->pins[edge->line + i];
	}
	if (mask & PIN_BACKLIGHT)
		probe->backlight = levels & PIN_BACKLIGHT;
	if (mask & ~PIN_BACKLIGHT)
		panel_set_pins(&probe->panel, edge->time, mask & ~PIN_BACKLIGHT, levels);
	return mask;
}

void probe_catch_up(struct probe *probe, void (*watch)(const struct probe *, void *), void *data)
{
	struct rig_edge edges[64];
	size_t size, i;

	while ((size = MUST(pread(recording(), edges, sizeof(edges), probe->offset)))) {
		probe->offset += size;
		for (i = 0; i < size / sizeof(*edges); i++)
			if (feed(probe, &edges[i]) && watch)
				watch(probe, data);
	}
}

const char *probe_glass(struct probe *probe)
{
	static char text[PANEL_TEXT_SIZE];

	probe_catch_up(probe, NULL, NULL);
	return probe->panel.faults.total ? probe->panel.faults.first :
					   panel_text(&probe->panel, text);
}
