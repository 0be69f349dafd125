// SPDX-License-Identifier: GPL-2.0
/*
 * A connection is an open file. Each call brings a socket of its own, so threads and
 * forked children can share a connection, and a call that is given up harms no other.
 *
 * A call is read one round after it is announced, and after that round's connections.
 * So it finds every close that came before it, and a close needs no reply.
 */
#include <sys/socket.h>
#include <unistd.h>

#include "request.h"
#include "server.h"
#include "terminal.h"

/* A flood of warnings could fill a pipe, and so stop the display. */
#define warn_once(...) do {			\
	static bool warned;			\
						\
	if (!warned)				\
		terminal_warn(__VA_ARGS__);	\
	warned = true;				\
} while (0)

struct client {
	struct list_head link;
	struct list_head calls;
	unsigned int call_count;
	int fd;
	struct pollfd *watch;
	struct textlcd_session session;
	bool signalled;		/* it has been sent a byte since it last asked for an event */
};

struct call {
	struct list_head link;
	int fd;
	struct pollfd *watch;	/* NULL in its first round */
	u8 *request;
	size_t size;
	bool waits;
};

static unsigned int count_free_descriptors(int any)
{
	unsigned int count = 0;
	int taken[SERVER_WATCHES];

	while (count < ARRAY_SIZE(taken) && (taken[count] = dup(any)) >= 0)
		count++;
	for (unsigned int i = 0; i < count; i++)
		close(taken[i]);
	return count;
}

/* The limits are such that it always has a descriptor for the next client or call. */
void server_init(struct server *server, struct display *display, int listener)
{
	*server = (struct server){ .display = display, .listener = listener };
	INIT_LIST_HEAD(&server->clients);
	server->max_clients = (max(count_free_descriptors(listener), 1U) - 1) /
			      (1 + CALLS_PER_CLIENT);
}

static struct pollfd *add_watch(struct pollfd **next, int fd, short events)
{
	**next = (struct pollfd){ .fd = fd, .events = events };
	return (*next)++;
}

/* Fills in up to SERVER_WATCHES, which the caller polls before server_serve(). */
unsigned int server_watch(struct server *server, struct pollfd *watches)
{
	struct pollfd *next = watches;
	struct client *client;
	struct call *call;

	server->watch = add_watch(&next, server->listener, POLLIN);
	list_for_each_entry(client, &server->clients, link) {
		client->watch = add_watch(&next, client->fd, POLLIN);
		list_for_each_entry(call, &client->calls, link)
			call->watch = add_watch(&next, call->fd, call->waits ? 0 : POLLIN);
	}
	return next - watches;
}

/* This makes the connection readable. The client takes the byte before it asks for the event. */
static void signal_event(struct client *client)
{
	if (client->signalled || !textlcd_session_has_event(&client->session))
		return;
	send(client->fd, "", 1, MSG_DONTWAIT | MSG_NOSIGNAL);
	client->signalled = true;
}

static void update(struct server *server)
{
	struct client *client;

	server->changed |= display_update(server->display);
	list_for_each_entry(client, &server->clients, link)
		signal_event(client);
}

/* A child that the client has forked may hold this end too. */
static void end_call(struct server *server, struct client *client, struct call *call)
{
	shutdown(call->fd, SHUT_RDWR);
	close(call->fd);
	list_del(&call->link);
	free(call->request);
	free(call);
	client->call_count--;
	server->call_count--;
}

static void end_calls(struct server *server, struct client *client)
{
	struct call *call, *next;

	list_for_each_entry_safe(call, next, &client->calls, link)
		end_call(server, client, call);
}

static void close_client(struct server *server, struct client *client)
{
	end_calls(server, client);
	textlcd_session_close(&client->session);
	update(server);
	close(client->fd);
	list_del(&client->link);
	free(client);
	server->client_count--;
}

/* It is closed in its next turn, when nothing is stepping through the list. */
static void drop_greediest_client(struct server *server)
{
	struct client *client, *greediest = NULL;

	list_for_each_entry(client, &server->clients, link)
		if (!greediest || client->call_count > greediest->call_count)
			greediest = client;
	warn_once("dropped a client that left %u calls unfinished", greediest->call_count);
	end_calls(server, greediest);
	shutdown(greediest->fd, SHUT_RDWR);
}

static void begin_call(struct server *server, struct client *client, int fd)
{
	struct call *call = calloc(1, sizeof(*call));

	if (!call) {
		close(fd);
		return;
	}
	if (server->call_count == server->max_clients * CALLS_PER_CLIENT)
		drop_greediest_client(server);
	call->fd = fd;
	list_add_tail(&call->link, &client->calls);
	client->call_count++;
	server->call_count++;
}

/* Takes some text, and the call that follows it. Returns as recv() does. */
static ssize_t read_connection(struct server *server, struct client *client)
{
	union {
		struct cmsghdr header;
		char room[CMSG_SPACE(sizeof(int))];
	} control;
	u8 text[TEXTLCD_MAX_TEXT];
	struct msghdr message = {
		.msg_iov = &(struct iovec){ text, sizeof(text) },
		.msg_iovlen = 1,
		.msg_control = &control,
		.msg_controllen = CMSG_LEN(sizeof(int)),
	};
	ssize_t size = recvmsg(client->fd, &message, MSG_DONTWAIT | MSG_CMSG_CLOEXEC);
	size_t length;
	int fd;

	if (size <= 0)
		return size;

	/* A read ends with the byte that carries a descriptor, even if that could not be taken. */
	length = size - (message.msg_controllen || (message.msg_flags & MSG_CTRUNC));
	if (length && client->session.writable) {
		textlcd_session_write(&client->session, text, length);
		update(server);
	}
	if (message.msg_controllen) {
		memcpy(&fd, CMSG_DATA(&control.header), sizeof(fd));
		begin_call(server, client, fd);
	}
	return size;
}

/* One that has gone can send no more, so it is read to its end. */
static void serve_connection(struct server *server, struct client *client, short events)
{
	ssize_t size;

	if (!events)
		return;
	do
		size = read_connection(server, client);
	while (size > 0 && (events & POLLHUP));
	if (!size || (size < 0 && errno != EAGAIN))
		close_client(server, client);
}

static void add_client(struct server *server, int fd)
{
	struct client *client = NULL;
	struct pollfd watch = { .fd = fd, .events = POLLIN };

	if (server->client_count < server->max_clients)
		client = calloc(1, sizeof(*client));
	if (!client) {
		warn_once("refused a client, since %u are connected", server->client_count);
		close(fd);
		return;
	}
	client->fd = fd;
	INIT_LIST_HEAD(&client->calls);
	display_open_session(server->display, &client->session);
	list_add_tail(&client->link, &server->clients);
	server->client_count++;

	poll(&watch, 1, 0);
	serve_connection(server, client, watch.revents);
}

static void accept_clients(struct server *server)
{
	for (unsigned int i = 0; i < MAX_CLIENTS; i++) {
		int fd = accept4(server->listener, NULL, NULL, SOCK_CLOEXEC);

		if (fd < 0)
			return;
		add_client(server, fd);
	}
}

/* Returns 0 once the request is whole, -EAGAIN until then, or another error. */
static int read_request(struct call *call)
{
	static u8 piece[65536];

	for (;;) {
		ssize_t size = recv(call->fd, piece, sizeof(piece), MSG_DONTWAIT);
		u8 *longer;

		if (size <= 0)
			return size ? -errno : 0;
		if (call->size + size > LONGEST_REQUEST)
			return -EMSGSIZE;
		longer = realloc(call->request, call->size + size);
		if (!longer)
			return -ENOMEM;
		memcpy(longer + call->size, piece, size);
		call->request = longer;
		call->size += size;
	}
}

/* Only the socket's owner and root can connect, so each may know all the others. */
static void name_program(struct reply *reply)
{
	const struct client *owner = container_of(reply->listed, struct client, session);
	struct textlcd_stack_entry *entry = (void *)reply->answer;
	socklen_t size = sizeof(struct ucred);
	struct ucred peer;
	char path[32];
	FILE *file;

	if (getsockopt(owner->fd, SOL_SOCKET, SO_PEERCRED, &peer, &size))
		return;
	snprintf(path, sizeof(path), "/proc/%d/comm", peer.pid);
	file = fopen(path, "re");
	if (!file)
		return;
	if (fscanf(file, "%15[^\n]", entry->program) == 1)
		entry->pid = peer.pid;
	fclose(file);
}

/* A reply is small, so it fits in the buffer of a socket that has had no other. */
static void send_reply(const struct call *call, const struct reply *reply)
{
	send(call->fd, reply, offsetof(struct reply, answer) + reply->answer_size,
	     MSG_DONTWAIT | MSG_NOSIGNAL);
}

/* Returns whether it is over. */
static bool serve_call(struct server *server, struct client *client, struct call *call)
{
	struct reply reply;
	int error;

	if (!call->watch || !call->watch->revents)
		return false;
	if (call->waits)
		return true;

	error = read_request(call);
	if (error == -EAGAIN)
		return false;
	if (error) {
		reply = (struct reply){ .error = -error };
	} else {
		request_run(&client->session, call->request, call->size, &reply);
		if (reply.listed)
			name_program(&reply);
		client->signalled &= !reply.took_event;
		update(server);
	}
	call->waits = reply.waits;
	if (!call->waits)
		send_reply(call, &reply);
	return !call->waits;
}

static void end_waits(struct server *server, struct client *client)
{
	static const struct reply changed;
	struct call *call, *next;

	list_for_each_entry_safe(call, next, &client->calls, link) {
		if (!call->waits || !textlcd_session_sees_change(&client->session))
			continue;
		send_reply(call, &changed);
		end_call(server, client, call);
	}
}

void server_serve(struct server *server)
{
	struct client *client, *next_client;
	struct call *call, *next_call;

	update(server);
	list_for_each_entry_safe(client, next_client, &server->clients, link)
		serve_connection(server, client, client->watch->revents);
	if (server->watch->revents)
		accept_clients(server);

	list_for_each_entry(client, &server->clients, link)
		list_for_each_entry_safe(call, next_call, &client->calls, link)
			if (serve_call(server, client, call))
				end_call(server, client, call);
	list_for_each_entry(client, &server->clients, link)
		end_waits(server, client);
}

void server_close(struct server *server)
{
	struct client *client, *next;

	list_for_each_entry_safe(client, next, &server->clients, link)
		close_client(server, client);
}
