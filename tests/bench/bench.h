/* SPDX-License-Identifier: GPL-2.0 */
/* The benchmark runs in the guest, whose clock counts a nanosecond an instruction. */
#ifndef BENCH_H
#define BENCH_H

#include "fixture.h"

enum contender { TEXTLCD, MAINLINE, LOOP, CONTENDERS };

enum workload {
	FRAME, FAST_FRAME, ONE_CELL, LOG_LINES,
	I2C_FRAME, I2C_FAST_FRAME, I2C_ONE_CELL, EXPANDER_FRAME,
	WORKLOADS
};

/* What carries the levels of the panel's pins */
enum path { GPIO_LINES, BACKPACK, EXPANDER_LINES };

struct result {
	const char *driver;
	double panel_ms;
	double cpu_ms;
	unsigned int transfers;
};

struct comparison {
	const char *name;
	double limit_ms;
	struct result of[CONTENDERS];
};

#define RUNS 21

struct spread {
	double median;
	double worst;
};

/* Bytes as the allocator rounds them up. The rest of @held is the kernel's bookkeeping. */
struct heap {
	size_t ours;
	size_t held;
	size_t peak;
};

/* peers.c */
void compare_peers(struct comparison comparisons[WORKLOADS]);
void check_panel(struct fixture *fixture, const char *wanted);

/* loop.c */
void loop_start(const struct lcd_model *model, enum path path, unsigned int bus);
void loop_write(const char *text);
void loop_stop(void);

/* heap.c */
void heap_watch(void);
struct heap heap_growth(void);

/* alone.c */
struct spread spread_of(double values[RUNS]);
struct spread write_latency_us(unsigned int windows);
struct spread frame_ms(unsigned int displays, unsigned int cols, unsigned int rows);
struct spread contended_frame_ms(void);
double longest_bus_wait_ms(void);
double flood_ms(size_t bytes, struct heap *heap);
struct heap display_memory(void);
struct heap open_file_memory(void);

/* simulated.c */
double simulated_frame_ms(unsigned int oscillator_khz, bool read_back);
double product_frame_ms(const char *product);
double backpack_40x4_frame_ms(void);
double spi_frame_ms(const char *parameters, unsigned int cols, unsigned int rows);

/* sharing.c */
double notice_ms(void);
double scrolling_cpu_percent(unsigned int fields, bool covered);
struct heap window_memory(void);

/* keys.c */
double menu_key_ms(void);
double menu_idle_us(void);

/* status.c */
struct status_day {
	double cpu_percent;
	double memory_kib;
};

void status_week(struct status_day *first, struct status_day *last);

/* lcdproc.c */
struct server_costs {
	struct spread change_ms, frame_ms;
	double still_ms;
	double memory_kib;
};

struct server_costs lcdproc_costs(bool is_lcdd);

/* virtual.c */
double virtual_latency_ms(void);
double virtual_idle_us(void);

/* chart.c */
void draw_chart(const struct comparison comparisons[WORKLOADS]);

#endif
