// SPDX-License-Identifier: GPL-2.0
/* textlcd-lcdproc: one loop that serves the clients. It has the display only while it has one. */
#include <err.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "../common/daemon.h"
#include "commands.h"
#include "connection.h"
#include "options.h"
#include "windows.h"

struct program {
	struct options options;
	struct server server;
	int listeners[MOST_LISTENERS];
	unsigned int listener_count;
	long long retry_at;		/* nothing is opened or accepted until then */

	int signals;
	struct pollfd watches[1 + MOST_LISTENERS + MOST_CLIENTS + MOST_WINDOWS + 1];
};

static void lose_display(struct program *program)
{
	report_absent(program->options.device);
	display_close(&program->server);
	program->retry_at = program->server.now + RETRY_MS;
}

static bool have_display(struct program *program)
{
	struct server *server = &program->server;

	if (!server->lcd && server->now >= program->retry_at &&
	    display_open(server, program->options.device))
		lose_display(program);
	return server->lcd;
}

static void drop_client(struct server *server, unsigned int index)
{
	struct client *client = server->clients[index];

	client_clear(client);
	server->client_count--;
	memmove(server->clients + index, server->clients + index + 1,
		(server->client_count - index) * sizeof(*server->clients));
	connection_free(client->connection);
	free(client);
	wake_at(server, server->now);
}

/* Connections that never say hello must not keep a real client out. */
static bool make_room(struct server *server)
{
	for (unsigned int i = 0; i < server->client_count && server->client_count == MOST_CLIENTS;
	     i++)
		if (!server->clients[i]->greeted)
			drop_client(server, i);
	return server->client_count < MOST_CLIENTS;
}

static void add_client(struct server *server, int fd)
{
	static const char refusal[] = "huh? There are too many clients\n";
	struct client *client = make_room(server) ? calloc(1, sizeof(*client)) : NULL;
	struct connection *connection = client ? connection_new(fd) : NULL;

	if (!connection) {
		send(fd, refusal, strlen(refusal), MSG_DONTWAIT | MSG_NOSIGNAL);
		close(fd);
		free(client);
		return;
	}
	client->server = server;
	client->connection = connection;
	server->clients[server->client_count++] = client;
}

/* A client is told the display's size at once, so it must wait until there is a display. */
static void accept_client(struct program *program, int listener)
{
	int fd;

	if (!have_display(program))
		return;
	fd = accept4(listener, NULL, NULL, SOCK_CLOEXEC);
	if (fd >= 0)
		add_client(&program->server, fd);
	else if (errno != EAGAIN && errno != ECONNABORTED)
		program->retry_at = program->server.now + RETRY_MS;
}

/* A timeout counts only the time on show. */
static void pass_time(struct server *server)
{
	struct screen *screen = server->shown;
	long long before = server->now;

	server->now = now_ms();
	server->due = NEVER;
	if (!screen || screen->left_ms == NEVER)
		return;
	screen->left_ms -= server->now - before;
	if (screen->left_ms <= 0)
		screen_remove(screen);
}

/* Those that are open */
static unsigned int list_windows(struct server *server, struct window **windows)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < MOST_WINDOWS; i++)
		if (server->windows[i].lcd)
			windows[count++] = &server->windows[i];
	if (server->menu.window.lcd)
		windows[count++] = &server->menu.window;
	return count;
}

static int timeout_ms(const struct server *server)
{
	long long left;

	if (server->due == NEVER)
		return -1;
	left = server->due - now_ms();
	return left < 0 ? 0 : left > INT_MAX ? INT_MAX : left;
}

/* Takes in all that has come. Returns false after a signal. */
static bool wait_and_receive(struct program *program)
{
	struct server *server = &program->server;
	struct window *windows[MOST_WINDOWS + 1];
	unsigned int window_count = list_windows(server, windows);
	struct pollfd *watch = program->watches;
	bool accepts = server->now >= program->retry_at;

	*watch++ = (struct pollfd){ program->signals, POLLIN };
	for (unsigned int i = 0; i < window_count; i++)
		*watch++ = (struct pollfd){ textlcd_fd(windows[i]->lcd), POLLIN };
	for (unsigned int i = 0; i < server->client_count; i++)
		*watch++ = connection_watch(server->clients[i]->connection, server->now);
	for (unsigned int i = 0; i < program->listener_count; i++)
		*watch++ = (struct pollfd){ accepts ? program->listeners[i] : -1, POLLIN };
	if (poll(program->watches, watch - program->watches, timeout_ms(server)) < 0 &&
	    errno != EINTR)
		err(EXIT_FAILURE, "cannot wait for clients");
	pass_time(server);

	watch = program->watches + 1;
	for (unsigned int i = 0; i < window_count; i++)
		windows[i]->readable = watch++->revents;
	for (unsigned int i = 0; i < server->client_count; i++)
		if (watch++->revents & ~POLLOUT)
			connection_receive(server->clients[i]->connection);
	for (unsigned int i = 0; i < program->listener_count; i++)
		if (watch++->revents)
			accept_client(program, program->listeners[i]);
	return !program->watches[0].revents;
}

static void run_commands(struct server *server)
{
	for (unsigned int i = 0; i < server->client_count; i++) {
		struct client *client = server->clients[i];

		for (char *line; (line = connection_next_line(client->connection, server->now));)
			run_command(client, line);
		if (client->connection->ended)
			client_clear(client);
	}
}

static void show(struct program *program)
{
	struct server *server = &program->server;

	if (!server->client_count) {
		display_close(server);
	} else if (have_display(program)) {
		if (display_update(server))
			lose_display(program);
		else
			report_present(server->lcd);
	}

	if (server->shown && server->shown->left_ms != NEVER)
		wake_at(server, server->now + server->shown->left_ms);
	if (program->retry_at > server->now)
		wake_at(server, program->retry_at);
}

static void send_replies(struct server *server)
{
	for (unsigned int i = server->client_count; i--;) {
		struct connection *connection = server->clients[i]->connection;

		connection_flush(connection, server->now);
		wake_at(server, connection_due(connection, server->now));
		if (connection_is_over(connection, server->now))
			drop_client(server, i);
	}
}

int main(int argc, char **argv)
{
	static struct program program;
	struct server *server = &program.server;

	options_parse(&program.options, argc, argv);
	program.listener_count = open_listeners(&program.options, program.listeners);
	signal(SIGPIPE, SIG_IGN);
	program.signals = signal_file((const int []){ SIGINT, SIGTERM, SIGHUP, 0 });
	server->duration = program.options.duration;
	server->heartbeat = program.options.heartbeat;
	server->due = NEVER;
	server->menu.root = textlcd_item_add(NULL, TEXTLCD_ITEM_MENU, "Menu");
	if (!server->menu.root)
		err(EXIT_FAILURE, "cannot start");

	/* The replies go last, so "success" means that the change has been made. */
	while (wait_and_receive(&program)) {
		run_commands(server);
		show(&program);
		send_replies(server);
	}

	display_close(server);
	while (server->client_count)
		drop_client(server, 0);
	textlcd_item_remove(server->menu.root);
	return EXIT_SUCCESS;
}
