// SPDX-License-Identifier: GPL-2.0
/*
 * bench MODULE_BYTES
 *
 * Prints the table of Documentation/performance.md, the goals, and then the chart.
 * Fails if a run showed the wrong screen or a goal was missed.
 */

#include "bench.h"

static bool missed;

static void print_comparison(const struct comparison *comparison)
{
	enum contender contender;

	for (contender = 0; contender < CONTENDERS; contender++) {
		const struct result *result = &comparison->of[contender];

		printf("| %-32s | %-13s | %8.3f | %8.3f | %9u | %10.2fx | %7.2fx |\n",
		       contender ? "" : comparison->name, result->driver,
		       result->panel_ms, result->cpu_ms, result->transfers,
		       comparison->of[MAINLINE].panel_ms / result->panel_ms,
		       result->panel_ms / comparison->limit_ms);
	}
}

static void goal(const char *what, double value, char relation, double bound, const char *unit)
{
	bool met = relation == '>' ? value >= bound : value <= bound;
	char wanted[32], measured[32];

	snprintf(wanted, sizeof(wanted), "%s %g%s", relation == '>' ? "at least" : "at most",
		 bound, unit);
	snprintf(measured, sizeof(measured), "%.*f%s", value < 100 ? 2 : 0, value, unit);
	printf("| %-50s | %-15s | %-9s | %-3s |\n", what, wanted, measured, met ? "yes" : "NO");
	missed |= !met;
}

static double speed_up(const struct comparison *comparison)
{
	return comparison->of[MAINLINE].panel_ms / comparison->of[TEXTLCD].panel_ms;
}

/* For each row: the bus address, two control bytes, a Set Address and 16 codes, of 9 bits each */
#define PRODUCT_LIMIT_MS (2 * 20 * 9 / 100.0)

static void print_goals(const struct comparison *all, size_t module_bytes, struct heap display)
{
	const struct result *frame = all[FRAME].of, *i2c = all[I2C_FRAME].of;

	printf("\n| %-50s | %-15s | %-9s | Met |\n", "Goal", "Bound", "Measured");
	puts("|---|---|---|---|");
	goal("All 80 cells: faster than mainline", speed_up(&all[FRAME]), '>', 2.8, "x");
	goal("All 80 cells: over the limit", frame[TEXTLCD].panel_ms / all[FRAME].limit_ms,
	     '<', 1.08, "x");
	goal("All 80 cells: less CPU than mainline", frame[MAINLINE].cpu_ms / frame[TEXTLCD].cpu_ms,
	     '>', 15, "x");
	goal("S6A0069 at 270 kHz: faster than mainline", speed_up(&all[FAST_FRAME]), '>', 3.8, "x");
	goal("One cell changed: faster than mainline", speed_up(&all[ONE_CELL]), '>', 100, "x");
	goal("200 log lines: faster than mainline", speed_up(&all[LOG_LINES]), '>', 100, "x");
	goal("PCF8574 at 100 kHz: faster than mainline", speed_up(&all[I2C_FRAME]), '>', 3.8, "x");
	goal("PCF8574 at 100 kHz: over the limit", i2c[TEXTLCD].panel_ms / all[I2C_FRAME].limit_ms,
	     '<', 1.06, "x");
	goal("PCF8574 at 100 kHz: less CPU than mainline",
	     i2c[MAINLINE].cpu_ms / i2c[TEXTLCD].cpu_ms, '>', 40, "x");
	goal("PCF8574 at 400 kHz", all[I2C_FAST_FRAME].of[TEXTLCD].panel_ms, '<', 12.5, " ms");
	goal("PCF8574: one cell changed", all[I2C_ONE_CELL].of[TEXTLCD].panel_ms, '<', 1.2, " ms");
	goal("PCF8574: another device's longest wait", longest_bus_wait_ms(), '<', 4, " ms");
	goal("PCF8574 as GPIOs: faster than mainline", speed_up(&all[EXPANDER_FRAME]), '>', 1.75,
	     "x");
	goal("AiP31068, 16x2 at 100 kHz: over the limit",
	     product_frame_ms("grove") / PRODUCT_LIMIT_MS, '<', 1.15, "x");
	goal("ST7032, 16x2 at 100 kHz: over the limit",
	     product_frame_ms("aqm1602") / PRODUCT_LIMIT_MS, '<', 1.15, "x");
	goal("US2066, 16x2 at 100 kHz: over the limit",
	     product_frame_ms("nhd-0216cw") / PRODUCT_LIMIT_MS, '<', 1.15, "x");
	goal("write() of one frame returns", write_latency_us(0).worst, '<', 20, " us");
	goal("Eight displays at once, against one",
	     frame_ms(8, 20, 4).median / frame_ms(1, 20, 4).median, '<', 1.5, "x");
	goal("All 160 cells of a 40x4, against a 40x2",
	     frame_ms(1, 40, 4).median / frame_ms(1, 40, 2).median, '<', 1.2, "x");
	goal("A notice of 80 cells, against a plain frame", notice_ms() / frame[TEXTLCD].panel_ms,
	     '<', 1.1, "x");
	goal("CPU for two scrolling fields", scrolling_cpu_percent(2, false), '<', 0.5, "%");
	goal("The same covered, against an idle display",
	     scrolling_cpu_percent(2, true) / scrolling_cpu_percent(0, false), '<', 1.02, "x");
	goal("write() under sixteen windows, against none",
	     write_latency_us(16).median / write_latency_us(0).median, '<', 2, "x");
	goal("From a key to the changed menu on the panel", menu_key_ms(), '<', 5, " ms");
	goal("CPU of a menu in a minute of waiting", menu_idle_us(), '<', 0, " us");
	goal("Virtual: from a write to another's read", virtual_latency_ms(), '<', 1, " ms");
	goal("Virtual: CPU in an idle minute", virtual_idle_us(), '<', 0, " us");
	goal("The memory for a window", window_memory().held / 1024.0, '<', 2, " KiB");
	goal("The module's code and data", module_bytes / 1024.0, '<', 128, " KiB");
	goal("The driver's memory for a display", display.ours / 1024.0, '<', 8, " KiB");
}

/*
 * The time for each cell and for a Set Address in each row. On SPI it is the sheet's for a write
 * at the slowest oscillator. On I2C it is that of four bytes, and five more for the changes of RS
 * and the address.
 */
static void print_wiring_goals(void)
{
	static const struct {
		const char *what, *parameters;
		unsigned int cols, rows;
		double write_us;
	} on_spi[] = {
		{ "74HC595: over the limit", "backpack=adafruit-spi geometry=20x4", 20, 4, 58.3 },
		{ "PiFace CAD: over the limit", "backpack=pifacecad", 16, 2, 58.3 },
		{ "Display-O-Tron: over the limit", "product=dothat", 16, 3, 28.6 },
		{ "US2066 on SPI: over the limit", "product=nhd-0420cw spi=1", 20, 4, 61.2 },
	};

	goal("PCF8574, 40x4 at 100 kHz: over the limit",
	     backpack_40x4_frame_ms() / ((41 * 4 * 4 + 5) * 9 / 100.0), '<', 1.06, "x");
	for (size_t i = 0; i < ARRAY_SIZE(on_spi); i++) {
		unsigned int cols = on_spi[i].cols, rows = on_spi[i].rows;

		goal(on_spi[i].what, spi_frame_ms(on_spi[i].parameters, cols, rows) * 1000 /
		     ((cols + 1) * rows * on_spi[i].write_us), '<', 1.25, "x");
	}
}

static void print_status_goals(void)
{
	struct status_day first, last;

	status_week(&first, &last);
	goal("textlcd-status: CPU", first.cpu_percent, '<', 0.1, "%");
	goal("textlcd-status: CPU after a week, against at first",
	     last.cpu_percent / first.cpu_percent, '<', 1.05, "x");
	goal("textlcd-status: its own memory", first.memory_kib, '<', 2048, " KiB");
	goal("textlcd-status: growth of that in a week", last.memory_kib - first.memory_kib, '<', 0,
	     " KiB");
}

static void print_lcdproc_goals(void)
{
	struct server_costs ours = lcdproc_costs(false), theirs = lcdproc_costs(true);

	goal("textlcd-lcdproc: one cell, sooner than LCDd",
	     theirs.change_ms.median / ours.change_ms.median, '>', 20, "x");
	goal("textlcd-lcdproc: CPU at rest, against LCDd", ours.still_ms / theirs.still_ms, '<',
	     0.2, "x");
	goal("textlcd-lcdproc: memory, against LCDd", ours.memory_kib / theirs.memory_kib, '<', 1,
	     "x");

	printf("\n| On a PCF8574 at 100 kHz | textlcd-lcdproc | LCDd |\n|---|--:|--:|\n");
	printf("| From a widget_set of one cell to the panel | %.2f ms | %.0f ms |\n",
	       ours.change_ms.median, theirs.change_ms.median);
	printf("| The same at worst | %.2f ms | %.0f ms |\n", ours.change_ms.worst,
	       theirs.change_ms.worst);
	printf("| The same for all 80 cells | %.1f ms | %.0f ms |\n", ours.frame_ms.median,
	       theirs.frame_ms.median);
	printf("| CPU in 20 s of a still screen | %.2f ms | %.2f ms |\n", ours.still_ms,
	       theirs.still_ms);
	printf("| Its own memory, with lcdproc connected | %.0f KiB | %.0f KiB |\n",
	       ours.memory_kib, theirs.memory_kib);
}

static void print_others(struct heap display)
{
	struct spread contended = contended_frame_ms();
	struct heap heap;
	unsigned int khz;
	size_t megabytes;

	printf("\n| Also | Measured |\n|---|---|\n");
	printf("| All 80 cells, beside a busy loop | %.2f ms; at worst %.2f ms |\n",
	       contended.median, contended.worst);
	for (khz = 190; khz <= 350; khz += 80)
		printf("| Paced by the busy flag, at %u kHz | %.2f ms; by the clock, %.2f |\n",
		       khz, simulated_frame_ms(khz, true), simulated_frame_ms(khz, false));
	for (megabytes = 1; megabytes <= 10; megabytes *= 10) {
		double ms = flood_ms(megabytes * 1000 * 1000, &heap);

		printf("| One write() of %zu MB | %.0f ms, in %zu bytes of memory |\n",
		       megabytes, ms, heap.peak);
	}
	printf("| A display, with what sysfs, devres and gpiolib keep | %.1f KiB |\n",
	       display.held / 1024.0);
	heap = open_file_memory();
	printf("| An open file | %zu bytes; %zu with the kernel's own |\n", heap.ours, heap.held);
}

int main(int argc, char **argv)
{
	static struct comparison all[WORKLOADS];
	enum workload workload;
	struct heap display;

	if (argc != 2)
		errx(2, "usage: bench MODULE_BYTES");

	compare_peers(all);
	printf("| %-32s | %-13s | Panel ms |   CPU ms | Transfers | To mainline | To limit |\n",
	       "Work", "Driver");
	puts("|---|---|--:|--:|--:|--:|--:|");
	for (workload = 0; workload < WORKLOADS; workload++)
		print_comparison(&all[workload]);

	display = display_memory();
	print_goals(all, atol(argv[1]), display);
	print_wiring_goals();
	print_status_goals();
	print_lcdproc_goals();
	print_others(display);
	draw_chart(all);
	return missed;
}
