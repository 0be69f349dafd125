// SPDX-License-Identifier: GPL-2.0
/*
 * libFuzzer's way into the requests of a virtual display. The input is a row of them, each after
 * three bytes: which client sends it, which request it is, and how long the rest of it is.
 */

#include "../../userspace/virtual/request.h"
#include "../host/fake-kernel.h"
#include "entry.h"

#define CLIENTS 4

/* The fuzzer would take long to guess an ioctl's direction and size. */
static u32 number_for(u8 choice, size_t size)
{
	static const u8 directions[] = { _IOC_READ, _IOC_WRITE, _IOC_READ | _IOC_WRITE };
	static const u16 sizes[] = { 0, 4, 8, 16, 24, 32, 40, 96, 160, 320 };
	u16 arg_size = sizes[size % ARRAY_SIZE(sizes)];

	if (choice >= 3 * 64)
		return choice - 3 * 64;
	return _IOC(arg_size ? directions[choice / 64] : _IOC_NONE, TEXTLCD_IOCTL_MAGIC,
		    choice % 64, arg_size);
}

/* Each request gets memory of its exact size, so that a read past its end is found. */
static void send_request(struct textlcd_session *session, u32 number, const u8 *rest, size_t size)
{
	u8 *request = malloc(sizeof(number) + size);
	struct reply reply;

	memcpy(request, &number, sizeof(number));
	memcpy(request + sizeof(number), rest, size);
	request_run(session, request, sizeof(number) + size, &reply);
	assert(reply.error >= 0 && reply.answer_size <= sizeof(reply.answer));
	assert(!reply.error || !reply.answer_size);
	free(request);
}

int try_input(const uint8_t *data, size_t size)
{
	struct textlcd_session sessions[CLIENTS] = { };
	const u8 *end = data + size;
	struct display display;

	fake_board_reset(&(struct fake_board){ });
	display_init(&display, &(struct textlcd_geometry){ size % 2 ? 40 : 16, 4 },
		     TEXTLCD_ROM_A00);
	for (unsigned int i = 0; i < CLIENTS; i++)
		display_open_session(&display, &sessions[i]);

	while (end - data >= 3) {
		size_t length = min_t(size_t, data[2], end - data - 3);

		send_request(&sessions[data[0] % CLIENTS], number_for(data[1], data[0] / CLIENTS),
			     data + 3, length);
		board.now += 100 * NSEC_PER_MSEC;
		display_update(&display);
		data += 3 + length;
	}

	for (unsigned int i = 0; i < CLIENTS; i++)
		textlcd_session_close(&sessions[i]);
	display_release(&display);
	return 0;
}
