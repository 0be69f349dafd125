// SPDX-License-Identifier: LGPL-2.1-or-later
/*
 * The transport for a virtual display. Each call goes over a socket of its own,
 * which is sent through the connection, so calls need no lock between them.
 */
#include <poll.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "../common/socket-protocol.h"
#include "internal.h"

/* Some other program's socket may never answer. */
#define OPEN_TIMEOUT_MS	10000

#define RETRY_US	1000

struct call {
	uint32_t number;
	struct iovec parts[2];	/* of the request, after the number */
	void *answer;
	size_t answer_size;
	int timeout_ms;
};

static int send_all(int fd, const void *bytes, size_t size)
{
	while (size) {
		ssize_t sent = send(fd, bytes, size, MSG_NOSIGNAL);

		if (sent < 0 && errno != EINTR)
			return -1;
		if (sent > 0) {
			bytes = (const char *)bytes + sent;
			size -= sent;
		}
	}
	return 0;
}

/*
 * An event loop may have made the connection non-blocking, and a client that floods
 * may for a moment have all the descriptors in flight that one user can have.
 */
static int send_descriptor(int connection, int fd)
{
	union {
		struct cmsghdr header;
		char room[CMSG_SPACE(sizeof(fd))];
	} control = { .header = { .cmsg_len = CMSG_LEN(sizeof(fd)), .cmsg_level = SOL_SOCKET,
				  .cmsg_type = SCM_RIGHTS } };
	struct msghdr message = {
		.msg_iov = &(struct iovec){ "", 1 },
		.msg_iovlen = 1,
		.msg_control = &control,
		.msg_controllen = CMSG_LEN(sizeof(fd)),
	};

	memcpy(CMSG_DATA(&control.header), &fd, sizeof(fd));
	while (sendmsg(connection, &message, MSG_NOSIGNAL) < 0) {
		if (errno != EINTR && errno != EAGAIN && errno != ETOOMANYREFS)
			return errno == EPIPE || errno == ECONNRESET ? fail_with(ENODEV) : -1;
		usleep(RETRY_US);
	}
	return 0;
}

/* If the display stops reading, its reply or the lack of one says why. */
static int send_request(int channel, const struct call *call)
{
	if (send_all(channel, &call->number, sizeof(call->number)) ||
	    send_all(channel, call->parts[0].iov_base, call->parts[0].iov_len) ||
	    send_all(channel, call->parts[1].iov_base, call->parts[1].iov_len))
		return errno == EPIPE || errno == ECONNRESET ? 0 : -1;
	return shutdown(channel, SHUT_WR);
}

/* Only a wait ends at a signal. The reply is sent in one piece. */
static ssize_t receive_reply(int connection, int channel, const struct call *call)
{
	struct pollfd watch[] = { { channel, POLLIN }, { connection } };
	int32_t error;
	struct iovec parts[] = { { &error, sizeof(error) }, { call->answer, call->answer_size } };
	ssize_t size;
	int ready;

	do
		ready = poll(watch, 2, call->timeout_ms);
	while (ready < 0 && errno == EINTR && call->number != VIRTUAL_WAIT);
	if (ready <= 0)
		return ready ? -1 : fail_with(ETIMEDOUT);

	size = recvmsg(channel, &(struct msghdr){ .msg_iov = parts, .msg_iovlen = 2 },
		       MSG_DONTWAIT);
	if (size < (ssize_t)sizeof(error))
		return fail_with(ENODEV);
	return error ? fail_with(error) : size - (ssize_t)sizeof(error);
}

/* Returns the size of the answer, or -1. */
static ssize_t make_call(int connection, const struct call *call)
{
	ssize_t result;
	int ends[2];

	if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends))
		return -1;
	result = send_descriptor(connection, ends[1]);
	close_quietly(ends[1]);
	if (!result)
		result = send_request(ends[0], call);
	if (!result)
		result = receive_reply(connection, ends[0], call);
	close_quietly(ends[0]);
	return result;
}

static int connect_and_open(int fd, const struct sockaddr_un *address, uint32_t flags)
{
	struct call call = { VIRTUAL_OPEN, { { &flags, sizeof(flags) } },
			     .timeout_ms = OPEN_TIMEOUT_MS };

	while (connect(fd, (const struct sockaddr *)address, sizeof(*address))) {
		/* A display that was killed leaves its socket behind. */
		if (errno == ECONNREFUSED)
			return fail_with(ENOENT);
		if (errno != EINTR)
			return errno == EPROTOTYPE ? fail_with(ENOTTY) : -1;
	}
	if (make_call(fd, &call) < 0)
		return errno == ENODEV ? fail_with(ECONNREFUSED) : -1;
	return 0;
}

static int socket_open(const char *path, unsigned int flags)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd;

	if (strlen(path) >= sizeof(address.sun_path))
		return fail_with(ENAMETOOLONG);
	memcpy(address.sun_path, path, strlen(path));
	fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (fd < 0 || !connect_and_open(fd, &address, flags))
		return fd;
	close_quietly(fd);
	return -1;
}

static int socket_ioctl(int fd, unsigned long request, void *arg, const char *text, size_t length)
{
	struct call call = {
		.number = request,
		.parts = { { arg, _IOC_DIR(request) & _IOC_WRITE ? _IOC_SIZE(request) : 0 },
			   { (void *)text, length } },
		.answer = arg,
		.answer_size = _IOC_DIR(request) & _IOC_READ ? _IOC_SIZE(request) : 0,
		.timeout_ms = -1,
	};

	return make_call(fd, &call) < 0 ? -1 : 0;
}

static ssize_t socket_write(int fd, const void *bytes, size_t length)
{
	size_t piece = length < TEXTLCD_MAX_TEXT ? length : TEXTLCD_MAX_TEXT;
	struct call call = { VIRTUAL_WRITE, { { (void *)bytes, piece } }, .timeout_ms = -1 };

	return make_call(fd, &call) < 0 ? -1 : (ssize_t)piece;
}

static ssize_t socket_read(int fd, void *text, size_t size)
{
	return make_call(fd, &(struct call){ VIRTUAL_READ, .answer = text, .answer_size = size,
					     .timeout_ms = -1 });
}

static int socket_sync(int fd)
{
	return make_call(fd, &(struct call){ VIRTUAL_SYNC, .timeout_ms = -1 });
}

/* A change that has happened counts even if the timeout is too short for a reply. */
static int socket_wait(int fd, int timeout_ms)
{
	struct call wait = { VIRTUAL_WAIT, .timeout_ms = timeout_ms };
	struct call look = { VIRTUAL_POLL, .timeout_ms = -1 };

	if (!make_call(fd, &wait))
		return 1;
	if (errno != ETIMEDOUT)
		return -1;
	if (!make_call(fd, &look))
		return 1;
	return errno == EAGAIN ? 0 : -1;
}

/* A byte makes the connection readable. After this call, another comes if an event still waits. */
static int socket_get_event(int fd, struct textlcd_event *event)
{
	char signs[16];

	recv(fd, signs, sizeof(signs), MSG_DONTWAIT);
	return socket_ioctl(fd, TEXTLCD_GET_EVENT, event, NULL, 0);
}

const struct transport textlcd_socket_transport = {
	.open = socket_open,
	.ioctl = socket_ioctl,
	.write = socket_write,
	.read = socket_read,
	.sync = socket_sync,
	.wait = socket_wait,
	.get_event = socket_get_event,
};
