// SPDX-License-Identifier: GPL-2.0
/* A menu of libtextlcd's in a process of its own, on a 20x4. */

#include <textlcd-menu.h>

#include "bench.h"
#include "input.h"

#define PRESSES		21
#define WATCH_MS	60000

static pid_t start_menu(struct fixture *fixture)
{
	static const char *const labels[] = { "Station", "Volume", "Treble", "Bass", "Timer" };
	struct textlcd_item *menu;
	pid_t program;

	FIXTURE_START(fixture, .model = { .cols = 20, .rows = 4 });
	program = MUST(fork());
	if (program) {
		sleep_ms(500);
		check_panel(fixture,
			    "Radio|>Station           0| Volume            0| Treble            0");
		return program;
	}

	menu = textlcd_item_add(NULL, TEXTLCD_ITEM_MENU, "Radio");
	for (unsigned int i = 0; i < ARRAY_SIZE(labels); i++)
		textlcd_item_add(menu, TEXTLCD_ITEM_NUMBER, labels[i]);
	_exit(textlcd_menu_run(menu, textlcd_open(fixture->path, 0), -1, NULL));
}

static void stop_menu(struct fixture *fixture, pid_t program)
{
	end_process(program, SIGKILL);
	fixture_stop(fixture);
}

/* The worst time from a key's event until the panel has the last changed cell. The list scrolls. */
double menu_key_ms(void)
{
	int buttons = input_plug_in("buttons", BUS_HOST, six_keys);
	struct fixture fixture;
	pid_t program = start_menu(&fixture);
	u64 worst = 0;

	for (unsigned int i = 0; i < PRESSES; i++) {
		u64 before = now_ns();

		input_tap(buttons, KEY_DOWN);
		sleep_ms(50);
		worst = max(worst, fixture_model(&fixture)->counters.last_ram_write - before);
	}
	check_panel(&fixture,
		    " Station           0| Volume            0| Treble            0|>Bass              0");
	stop_menu(&fixture, program);
	close(buttons);
	return worst / 1e6;
}

double menu_idle_us(void)
{
	struct fixture fixture;
	pid_t program = start_menu(&fixture);
	u64 used = cpu_ns_of(program);

	sleep_ms(WATCH_MS);
	used = cpu_ns_of(program) - used;
	stop_menu(&fixture, program);
	return used / 1e3;
}
