// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd-lcdproc and Debian's LCDd, each with the same 20x4 on a PCF8574 at 100 kHz.
 * It is an HD44780U at its typical speed, because LCDd's delays are too short for slower ones.
 */

#include <netinet/in.h>
#include <sys/socket.h>

#include "bench.h"

#define STILL_MS	20000
#define COLS		20
#define ROWS		4

/* Its defaults, but for the wiring and the server's own screen */
static const char lcdd_conf[] =
	"[server]\nDriverPath=/usr/lib/\nDriver=hd44780\nForeground=yes\nServerScreen=no\n"
	"User=root\n[hd44780]\nConnectionType=i2c\nDevice=/dev/i2c-1\nPort=0x27\nSize=20x4\n"
	"Backlight=yes\nBacklightInvert=yes\ni2c_line_RS=0x01\ni2c_line_RW=0x02\n"
	"i2c_line_EN=0x04\ni2c_line_BL=0x08\ni2c_line_D4=0x10\ni2c_line_D5=0x20\n"
	"i2c_line_D6=0x40\ni2c_line_D7=0x80\n";

static pid_t start(const char *command)
{
	pid_t program = MUST(fork());

	if (!program)
		_exit(execlp("sh", "sh", "-c", command, NULL));
	sleep_ms(3000);
	return program;
}

/* The bus cannot go while LCDd has it open, so a benchmark that fails would never exit. */
static void kill_lcdd(void)
{
	run("killall -q -KILL LCDd || true");
}

static pid_t start_lcdd(void)
{
	int conf = MUST(open("/tmp/LCDd.conf", O_WRONLY | O_CREAT | O_TRUNC, 0644));

	put(conf, lcdd_conf);
	close(conf);
	run("echo root:x:0:0::/:/bin/sh >/etc/passwd");

	/* LCDd does not wait for a panel that has just got its power. */
	sleep_ms(100);
	atexit(kill_lcdd);
	return start("exec LCDd -c /tmp/LCDd.conf >/dev/null 2>&1");
}

static int connect_with_a_screen(void)
{
	struct sockaddr_in address = { AF_INET, htons(13666), { htonl(INADDR_LOOPBACK) } };
	int fd = MUST(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));

	MUST(connect(fd, (struct sockaddr *)&address, sizeof(address)));
	put(fd, "hello\nscreen_add s\nscreen_set s -heartbeat off\n");
	for (unsigned int row = 1; row <= ROWS; row++)
		dprintf(fd, "widget_add s %u string\n", row);
	put(fd, "widget_set s 1 1 1 {Count 0}\n");
	sleep_ms(3000);
	return fd;
}

struct change {
	char commands[256];
	char wanted[LCD_MODEL_TEXT_SIZE];
	u64 shown;
};

static void change_one_cell(struct change *change, char letter)
{
	sprintf(change->commands, "widget_set s 1 1 1 {Count %c}\n", letter);
	sprintf(change->wanted, "Count %c|||", letter);
}

static void change_all_cells(struct change *change, char letter)
{
	char text[COLS + 1] = "", *command = change->commands, *wanted = change->wanted;

	memset(text, letter, COLS);
	for (unsigned int row = 1; row <= ROWS; row++) {
		command += sprintf(command, "widget_set s %u 1 %u %s\n", row, row, text);
		wanted += sprintf(wanted, "%s%s", text, row < ROWS ? "|" : "");
	}
}

/* The last write may be a later one, since the driver's repairs write too. */
static void watch_for_change(const struct probe *probe, void *data)
{
	char text[LCD_MODEL_TEXT_SIZE];
	struct change *change = data;

	if (!change->shown && !strcmp(lcd_model_text(&probe->model, text), change->wanted))
		change->shown = probe->model.counters.last_ram_write;
}

/* The changes come at times that are spread over LCDd's tick of 125 ms. */
static struct spread time_changes(struct fixture *fixture, int fd,
				  void (*prepare)(struct change *change, char letter))
{
	double times[RUNS];

	for (unsigned int i = 0; i < RUNS; i++) {
		struct change change = { };
		u64 sent;

		prepare(&change, 'a' + i);
		sent = now_ns();
		put(fd, change.commands);
		sleep_ms(500 + 125 / RUNS + 1);
		probe_catch_up(&fixture->probe, watch_for_change, &change);
		check_panel(fixture, change.wanted);
		times[i] = (change.shown - sent) / 1e6;
	}
	return spread_of(times);
}

/* The CPU is all that the machine uses: the server, and the driver's repairs too. */
struct server_costs lcdproc_costs(bool is_lcdd)
{
	struct fixture_setup setup = {
		.model = { .cols = COLS, .rows = ROWS, .oscillator_hz = 270000 },
		.sheet = "hd44780u",
		.backpack = true,
		.bus = "clock-frequency=100000",
		.properties = is_lcdd ? "status=disabled" : NULL,
	};
	struct server_costs costs;
	struct fixture fixture;
	pid_t server, client;
	u64 busy;
	int fd;

	fixture_plug_in(&fixture, &setup);
	if (!is_lcdd)
		fixture_open(&fixture);
	server = is_lcdd ? start_lcdd() : start("exec textlcd-lcdproc");
	fd = connect_with_a_screen();

	costs.change_ms = time_changes(&fixture, fd, change_one_cell);

	busy = busy_ns();
	sleep_ms(STILL_MS);
	costs.still_ms = (busy_ns() - busy) / 1e6;

	costs.frame_ms = time_changes(&fixture, fd, change_all_cells);
	close(fd);

	client = start("exec lcdproc -f >/dev/null 2>&1");
	sleep_ms(STILL_MS);
	costs.memory_kib = own_memory_kib(server);
	end_process(client, SIGTERM);
	end_process(server, SIGTERM);
	fixture_stop(&fixture);
	return costs;
}
