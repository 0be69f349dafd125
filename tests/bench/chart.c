// SPDX-License-Identifier: GPL-2.0
/* The comparison as SVG: bars for time and for CPU, each scaled to its own group's longest. */

#include "bench.h"

#define TOP		62
#define GROUP_HEIGHT	78
#define BAR_PITCH	17
#define BAR_WIDTH	210
#define PANEL_X		104
#define CPU_X		410

static const char *const colours[CONTENDERS] = { "#1a7f4b", "#8b949e", "#c4cad1" };

static void write_at(int x, int y, const char *attributes, const char *words)
{
	printf("<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x, y, attributes, words);
}

static void bars(int x, int y, const double ms[CONTENDERS])
{
	double longest = max(max(ms[TEXTLCD], ms[MAINLINE]), ms[LOOP]);
	enum contender contender;
	char label[32];

	for (contender = 0; contender < CONTENDERS; contender++, y += BAR_PITCH) {
		int width = max(1.0, BAR_WIDTH * ms[contender] / longest);

		printf("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"13\" fill=\"%s\"/>\n",
		       x, y, width, colours[contender]);
		snprintf(label, sizeof(label), "%.3g ms", ms[contender]);
		write_at(x + width + 6, y + 11, "", label);
	}
}

static void group(int y, const struct comparison *comparison)
{
	double panel_ms[CONTENDERS], cpu_ms[CONTENDERS];
	enum contender contender;

	write_at(12, y, " font-weight=\"bold\"", comparison->name);
	for (contender = 0; contender < CONTENDERS; contender++) {
		write_at(12, y + 18 + contender * BAR_PITCH, "", comparison->of[contender].driver);
		panel_ms[contender] = comparison->of[contender].panel_ms;
		cpu_ms[contender] = comparison->of[contender].cpu_ms;
	}
	bars(PANEL_X, y + 7, panel_ms);
	bars(CPU_X, y + 7, cpu_ms);
}

void draw_chart(const struct comparison comparisons[WORKLOADS])
{
	enum workload workload;

	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"700\" height=\"%d\"\n",
	       TOP + WORKLOADS * GROUP_HEIGHT + 12);
	puts("font-family=\"sans-serif\" font-size=\"12\" fill=\"#1f2328\">");
	puts("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>");
	write_at(PANEL_X, 30, " font-size=\"15\"", "Time to the panel");
	write_at(CPU_X, 30, " font-size=\"15\"", "CPU time");
	for (workload = 0; workload < WORKLOADS; workload++)
		group(TOP + workload * GROUP_HEIGHT, &comparisons[workload]);
	write_at(12, TOP + WORKLOADS * GROUP_HEIGHT, " fill=\"#59636e\"",
		 "A 20x4 on an emulated clock. Shorter is better; each group has its own scale.");
	puts("</svg>");
}
