// SPDX-License-Identifier: GPL-2.0
#include "../../driver/calls/ioctl.h"
#include "request.h"

static_assert(sizeof(struct textlcd_call) <= VIRTUAL_LONGEST_ANSWER);
static_assert(TEXTLCD_SNAPSHOT_SIZE <= VIRTUAL_LONGEST_ANSWER);

/* What is left of a request */
struct input {
	const u8 *next;
	size_t size;
};

static bool take(struct input *input, void *to, size_t size)
{
	if (input->size < size)
		return false;
	memcpy(to, input->next, size);
	input->next += size;
	input->size -= size;
	return true;
}

static int run_open(struct textlcd_session *session, struct input *input)
{
	u32 flags;

	if (!take(input, &flags, sizeof(flags)) || session->edited ||
	    (flags & ~(VIRTUAL_OPEN_READ_ONLY | VIRTUAL_OPEN_REPLACE)))
		return -EINVAL;
	session->writable = !(flags & VIRTUAL_OPEN_READ_ONLY);
	textlcd_terminal_open(session->term, session->compositor, &textlcd_own_dialect,
			      flags & VIRTUAL_OPEN_REPLACE);
	return 0;
}

static int run_write(struct textlcd_session *session, const struct input *input)
{
	if (!session->writable)
		return -EBADF;
	if (input->size > TEXTLCD_MAX_TEXT)
		return -EMSGSIZE;
	textlcd_session_write(session, input->next, input->size);
	return 0;
}

/* The argument is the event that a window would get. */
static int run_press(struct textlcd_session *session, struct input *input)
{
	struct textlcd_event event;

	if (!take(input, &event, sizeof(event)) || event.type != TEXTLCD_EVENT_KEY ||
	    !is_power_of_2(event.key) || event.key > TEXTLCD_KEY_KNOB ||
	    (event.key == TEXTLCD_KEY_KNOB ? !event.steps : event.steps) ||
	    event.steps < -S8_MAX || event.steps > S8_MAX || (event.flags & ~TEXTLCD_EVENT_REPEAT))
		return -EINVAL;
	textlcd_keys_press(session->compositor,
			   (struct textlcd_press){ event.key, event.steps, event.flags },
			   ktime_get());
	return 0;
}

/* The text follows the argument, in place of being where that points. */
static int run_with_text(struct textlcd_call *call, const struct input *input)
{
	int error;

	if (call->arg.field.length > call->longest_text)
		return -EINVAL;
	if (call->arg.field.length > input->size)
		return -EFAULT;
	error = textlcd_call_take_text(call, input->next);
	if (!error)
		error = textlcd_call_run(call);
	textlcd_call_end(call);
	return error;
}

static int run_ioctl(struct textlcd_session *session, u32 number, struct input *input,
		     struct reply *reply)
{
	struct textlcd_call call;
	int error;

	error = textlcd_call_begin(&call, session, number);
	if (error)
		return error;
	if (!take(input, &call.arg, call.size_in))
		return -EFAULT;
	error = call.longest_text ? run_with_text(&call, input) : textlcd_call_run(&call);
	if (error)
		return error;
	memcpy(reply->answer, &call.arg, call.size_out);
	reply->answer_size = call.size_out;
	reply->listed = call.listed;
	return 0;
}

static int run(struct textlcd_session *session, struct input *input, struct reply *reply)
{
	u32 number;

	if (!take(input, &number, sizeof(number)))
		return -EPROTO;

	switch (number) {
	case VIRTUAL_OPEN:
		return run_open(session, input);
	case VIRTUAL_WRITE:
		return run_write(session, input);
	case VIRTUAL_READ:
		reply->answer_size = textlcd_session_read(session, reply->answer);
		return 0;
	case VIRTUAL_SYNC:
		textlcd_session_sync(session, true);
		return 0;
	case VIRTUAL_POLL:
		return textlcd_session_sees_change(session) ? 0 : -EAGAIN;
	case VIRTUAL_WAIT:
		reply->waits = !textlcd_session_sees_change(session);
		return 0;
	case VIRTUAL_PRESS:
		return run_press(session, input);
	default:
		reply->took_event = number == TEXTLCD_GET_EVENT;
		return run_ioctl(session, number, input, reply);
	}
}

void request_run(struct textlcd_session *session, const u8 *request, size_t size,
		 struct reply *reply)
{
	reply->answer_size = 0;
	reply->listed = NULL;
	reply->took_event = false;
	reply->waits = false;
	reply->error = -run(session, &(struct input){ request, size }, reply);
}
