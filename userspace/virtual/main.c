// SPDX-License-Identifier: GPL-2.0
/* textlcd-virtual: one loop that serves the clients, draws the panel and minds the command. */
#include <err.h>
#include <fcntl.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "command.h"
#include "draw.h"
#include "listener.h"
#include "options.h"
#include "server.h"
#include "terminal.h"

/* A flood of writes is drawn at about the rate that a panel could show it. */
#define FRAME_MS 30

enum { WATCH_SIGNALS, WATCH_TERMINAL, WATCH_OUTPUT, WATCH_SERVER };

struct program {
	struct display display;
	struct server server;
	struct command command;
	int signals;
	bool live;
	ktime_t next_frame;
	bool ended;
	int status;
};

/* In place of a closed one, a client's socket would get the messages. */
static void fill_standard_streams(void)
{
	int fd;

	do
		fd = open("/dev/null", O_RDWR);
	while (fd >= 0 && fd <= STDERR_FILENO);
	close(fd);
}

/* All that could end the program, so that it can tidy up. Those that nohup ignores stay so. */
static int divert_signals(bool live, sigset_t *before)
{
	struct sigaction action;
	sigset_t signals;
	int fd;

	signal(SIGCHLD, SIG_DFL);
	sigfillset(&signals);
	for (int number = 1; number < NSIG; number++)
		if (!sigaction(number, NULL, &action) && action.sa_handler == SIG_IGN)
			sigdelset(&signals, number);
	if (!live) {
		sigdelset(&signals, SIGTSTP);
		sigdelset(&signals, SIGTTIN);
		sigdelset(&signals, SIGTTOU);
	}

	fd = signalfd(-1, &signals, SFD_CLOEXEC);
	if (fd < 0 || sigprocmask(SIG_BLOCK, &signals, before))
		err(EXIT_FAILURE, "cannot catch signals");
	return fd;
}

static void handle_signal(struct program *program)
{
	struct signalfd_siginfo info;

	if (read(program->signals, &info, sizeof(info)) != sizeof(info))
		return;

	switch (info.ssi_signo) {
	case SIGCHLD:
		program->ended = command_has_ended(&program->command, &program->status);
		break;
	case SIGTSTP:
		terminal_give_back();
		raise(SIGSTOP);
		break;
	case SIGCONT:
		if (program->live)
			terminal_take();
		break;
	case SIGWINCH:
		terminal_invalidate();
		break;
	case SIGTTIN:
	case SIGTTOU:
	case SIGURG:
	case SIGPIPE:
		break;
	default:
		/* A command that shares the terminal has had that terminal's signals itself. */
		if (!program->command.pid)
			program->ended = true;
		else if (program->command.apart || info.ssi_code != SI_KERNEL)
			command_signal(&program->command, info.ssi_signo);
	}
}

static void draw(struct program *program)
{
	struct textlcd_frame frame;

	display_get_frame(&program->display, &frame);
	terminal_draw(&frame, display_rom(&program->display));
	program->next_frame = ktime_add_ms(ktime_get(), FRAME_MS);
}

/* There is no tick: the core says when its picture next changes. */
static int timeout_ms(const struct program *program)
{
	ktime_t due = textlcd_compositor_next(&program->display.compositor);

	if (terminal_needs_drawing())
		due = min(due, program->next_frame);
	if (due == KTIME_MAX)
		return -1;
	return clamp_t(s64, DIV_ROUND_UP(due - ktime_get(), NSEC_PER_MSEC), 0, INT_MAX);
}

static void take_typed_key(struct program *program, bool hung_up)
{
	struct textlcd_press press = { .key = terminal_read(hung_up) };

	if (press.key)
		textlcd_keys_press(&program->display.compositor, press, ktime_get());
}

static void serve_once(struct program *program, int timeout)
{
	struct pollfd watch[WATCH_SERVER + SERVER_WATCHES];
	unsigned int count = WATCH_SERVER + server_watch(&program->server, watch + WATCH_SERVER);

	watch[WATCH_SIGNALS] = (struct pollfd){ program->signals, POLLIN };
	watch[WATCH_TERMINAL] = (struct pollfd){ terminal_fd(), POLLIN };
	watch[WATCH_OUTPUT] = (struct pollfd){ program->command.output, POLLIN };
	if (poll(watch, count, timeout) < 0 && errno != EINTR)
		err(EXIT_FAILURE, "cannot wait for the clients");

	if (watch[WATCH_TERMINAL].revents)
		take_typed_key(program, watch[WATCH_TERMINAL].revents & POLLHUP);
	server_serve(&program->server);
	if (watch[WATCH_OUTPUT].revents)
		command_relay_output(&program->command);
	if (watch[WATCH_SIGNALS].revents && !program->ended)
		handle_signal(program);

	if (program->server.changed)
		terminal_invalidate();
	program->server.changed = false;
	if (terminal_needs_drawing() && ktime_get() >= program->next_frame)
		draw(program);
}

/* The last round finds the files that closed when the command ended. */
static void serve(struct program *program)
{
	struct textlcd_compositor *compositor = &program->display.compositor;

	while (!program->ended)
		serve_once(program, timeout_ms(program));
	serve_once(program, 0);

	textlcd_compositor_hurry(compositor, NULL);
	textlcd_compositor_commit(compositor, NULL, ktime_get());
	display_update(&program->display);
	draw(program);
	terminal_give_back();
}

static void print_export(const char *path)
{
	fputs("export TEXTLCD_DEVICE='", stdout);
	for (; *path; path++)
		printf(*path == '\'' ? "'\\%c'" : "%c", *path);
	puts("'");
	fflush(stdout);
}

static void print_screen(const struct display *display)
{
	u8 text[TEXTLCD_SNAPSHOT_SIZE];

	fwrite(text, 1, textlcd_picture_snapshot(&display->compositor.picture, text), stdout);
	if (fflush(stdout))
		err(EXIT_FAILURE, "cannot print the screen");
}

/* Before the command runs, so that it does not run in vain. The old picture stays until then. */
static void check_svg(const char *path)
{
	FILE *file = fopen(path, "ae");

	if (!file || fclose(file))
		err(EXIT_FAILURE, "cannot write %s", path);
}

static void save_svg(const struct display *display, const char *path)
{
	FILE *file = fopen(path, "we");
	struct textlcd_frame frame;

	if (!file)
		err(EXIT_FAILURE, "cannot write %s", path);
	display_get_frame(display, &frame);
	draw_svg(file, &frame, display_rom(display));
	if (ferror(file) || fclose(file))
		err(EXIT_FAILURE, "cannot write %s", path);
}

int main(int argc, char **argv)
{
	static struct program program = { .command.output = -1 };
	static char one_picture[1 << 17];
	struct options options;
	sigset_t usual_mask;
	int listener;

	fill_standard_streams();
	setvbuf(stdout, one_picture, _IOFBF, sizeof(one_picture));
	options_parse(&options, argc, argv);
	if (display_init(&program.display, &options.geometry, options.rom))
		errx(EXIT_USAGE, "--geometry cannot be %ux%u; " GEOMETRY_ADVICE,
		     options.geometry.cols, options.geometry.rows);
	if (options.svg)
		check_svg(options.svg);

	program.live = terminal_can_draw();
	program.signals = divert_signals(program.live, &usual_mask);
	listener = listener_open(options.socket);
	setenv("TEXTLCD_DEVICE", listener_path(), true);
	if (options.command)
		command_start(&program.command, options.command, program.live, &usual_mask);
	else
		print_export(listener_path());
	server_init(&program.server, &program.display, listener);

	atexit(terminal_give_back);
	if (program.live)
		terminal_take();
	serve(&program);

	if (options.print)
		print_screen(&program.display);
	if (options.svg)
		save_svg(&program.display, options.svg);
	server_close(&program.server);
	display_release(&program.display);
	return program.status;
}
