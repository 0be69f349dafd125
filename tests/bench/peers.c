// SPDX-License-Identifier: GPL-2.0
/* Gives each contender the same bytes on the same 20x4, and reads the time off the pins. */

#include "bench.h"

#define LOG_LINE	"%03u: all is well %02u"
#define LOG_LINES_SENT	200

/* A start, the address and a stop; then nine clocks for each state of the port */
#define I2C_MESSAGE_CLOCKS	11
#define I2C_STATE_CLOCKS	9

static const struct work {
	const char *name;
	unsigned int cells;
	unsigned int addresses;
	enum path path;
	unsigned int bus_hz;
} works[WORKLOADS] = {
	[FRAME] = { "All 80 cells", 80, 2 },
	[FAST_FRAME] = { "All 80 cells, S6A0069 at 270 kHz", 80, 2 },
	[ONE_CELL] = { "One cell changed", 1, 0 },
	[LOG_LINES] = { "200 log lines", 80, 2 },
	[I2C_FRAME] = { "All 80 cells, PCF8574 at 100 kHz", 80, 2, BACKPACK, 100000 },
	[I2C_FAST_FRAME] = { "All 80 cells, PCF8574 at 400 kHz", 80, 2, BACKPACK, 400000 },
	[I2C_ONE_CELL] = { "One cell, PCF8574 at 100 kHz", 1, 1, BACKPACK, 100000 },
	[EXPANDER_FRAME] = { "All 80 cells, PCF8574 as GPIOs", 80, 2, EXPANDER_LINES, 100000 },
};

void check_panel(struct fixture *fixture, const char *wanted)
{
	if (strcmp(fixture_shows_now(fixture), wanted))
		errx(1, "no result: wanted '%s', got '%s'", wanted, fixture_shows_now(fixture));
}

static const char *log_lines(char *text)
{
	static char view[LCD_MODEL_TEXT_SIZE];
	char *out = view;
	unsigned int line;

	text = stpcpy(text, "\e[H");
	for (line = 1; line <= LOG_LINES_SENT; line++) {
		text += sprintf(text, LOG_LINE "\n", line, line % 97);
		if (line > LOG_LINES_SENT - 4)
			out += sprintf(out, LOG_LINE "|", line, line % 97);
	}
	out[-1] = '\0';
	return view;
}

/* The screen before is full_screen() with a seed of 0. Returns the panel to expect. */
static const char *make_text(enum workload workload, char *text)
{
	static char view[LCD_MODEL_TEXT_SIZE];
	bool one_cell = works[workload].cells == 1;

	if (workload == LOG_LINES)
		return log_lines(text);
	snprintf(view, sizeof(view), "%s", full_screen(text, 20, 4, !one_cell));
	if (one_cell) {
		text[strlen(text) - 1] = '#';
		view[strlen(view) - 1] = '#';
	}
	return view;
}

static void plug_in(struct fixture *fixture, enum contender contender, enum workload workload)
{
	const struct work *work = &works[workload];
	struct fixture_setup setup = {
		.model = { .cols = 20, .rows = 4 },
		.sheet = "s6a0069",
		.backpack = work->path != GPIO_LINES,
	};
	char bus[32];

	if (setup.backpack) {
		snprintf(bus, sizeof(bus), "clock-frequency=%u", work->bus_hz);
		setup.bus = bus;
		setup.as_gpio = work->path == EXPANDER_LINES || contender == MAINLINE;
	}
	if (workload == FAST_FRAME) {
		setup.model.oscillator_hz = 270000;
		setup.properties = "compatible=samsung,s6a0069; hit,min-oscillator-hz=270000";
	}
	if (contender == MAINLINE)
		setup.properties = "compatible=hit,hd44780";
	if (contender == LOOP)
		setup.properties = "status=disabled";
	fixture_plug_in(fixture, &setup);

	if (contender == TEXTLCD)
		fixture_open(fixture);
	else if (contender == MAINLINE)
		fixture->fd = MUST(open("/dev/lcd", O_WRONLY));
	else
		loop_start(&fixture->probe.model, work->path, FIXTURE_OWN_BUS);
}

static void show(struct fixture *fixture, enum contender contender, const char *text)
{
	if (contender == LOOP)
		loop_write(text);
	else
		put(fixture->fd, text);
	if (contender == TEXTLCD)
		MUST(fsync(fixture->fd));
}

static unsigned int transfers(const struct lcd_model *model)
{
	return model->counters.instructions + model->counters.ddram_writes;
}

/* One message, with four states of the port for a byte and one more for each change of RS */
static double bus_limit_ms(const struct work *work)
{
	unsigned int states = 4 * (work->cells + work->addresses) + 2 * work->addresses;

	return (I2C_MESSAGE_CLOCKS + states * I2C_STATE_CLOCKS) * 1e3 / work->bus_hz;
}

/* The controller's own execution time, or on I2C that of the bus. */
static double limit_ms(const struct lcd_model *model, const struct work *work)
{
	const struct lcd_model_sheet *sheet = &model->sheet;
	double ns = work->cells * (sheet->data_ns + sheet->address_update_ns) +
		    work->addresses * sheet->instruction_ns;

	if (work->path != GPIO_LINES)
		return bus_limit_ms(work);
	return ns * sheet->quoted_hz / model->config.oscillator_hz / 1e6;
}

static const char *driver_name(enum contender contender, const struct work *work)
{
	if (contender == LOOP)
		return work->path == BACKPACK ? "i2c-dev loop" : "libgpiod loop";
	return contender == TEXTLCD ? "textlcd" : "mainline";
}

static void measure(enum contender contender, enum workload workload, struct comparison *comparison)
{
	struct result *result = &comparison->of[contender];
	static char text[2 * TEXTLCD_MAX_TEXT];
	const char *view;
	struct fixture fixture;
	u64 start, busy;

	plug_in(&fixture, contender, workload);
	full_screen(text, 20, 4, 0);
	show(&fixture, contender, text);
	sleep_ms(20);

	/* Mainline's start-up waits only 20 ms for the power. The work alone is judged. */
	if (contender == MAINLINE)
		fixture_forget_faults(&fixture);
	result->transfers = -transfers(fixture_model(&fixture));
	view = make_text(workload, text);

	busy = busy_ns();
	start = now_ns();
	show(&fixture, contender, text);
	result->cpu_ms = (busy_ns() - busy) / 1e6;

	check_panel(&fixture, view);
	result->panel_ms = (fixture_model(&fixture)->counters.last_ram_write - start) / 1e6;
	result->transfers += transfers(fixture_model(&fixture));
	result->driver = driver_name(contender, &works[workload]);
	comparison->name = works[workload].name;
	comparison->limit_ms = limit_ms(fixture_model(&fixture), &works[workload]);

	if (contender == LOOP)
		loop_stop();
	fixture_stop(&fixture);
}

void compare_peers(struct comparison comparisons[WORKLOADS])
{
	enum contender contender;
	enum workload workload;

	for (contender = 0; contender < CONTENDERS; contender++) {
		if (contender == MAINLINE)
			use_mainline_driver(true);
		for (workload = 0; workload < WORKLOADS; workload++)
			measure(contender, workload, &comparisons[workload]);
		if (contender == MAINLINE)
			use_mainline_driver(false);
	}
}
