// SPDX-License-Identifier: GPL-2.0
/* Module model: the SPI ports of the controllers, a bit at a time. Reads are left out. */

#include "internal.h"
#include "product.h"

#define ST7036_CYCLE_NS	200
#define US2066_CYCLE_NS	1000
#define SYNC_ONES	5

/* Counted from the last of the ones. Four zeros follow each nibble. */
enum { AT_RW, AT_RS, AT_ZERO, AT_D0, AT_D4 = AT_D0 + 8, AT_D7 = AT_D4 + 3, AT_END = AT_D4 + 8 };

struct receiver {
	unsigned int ones;
	int at;		/* -1 until it has had those */
	bool rs;
	u8 byte;
};

/* After its start byte, any number of bytes may follow. */
static void clock_us2066(struct lcd_model *panel, struct receiver *receiver, bool bit)
{
	int at = receiver->at;
	int in_nibble = (at - AT_D0) % 8;

	receiver->ones = bit ? receiver->ones + 1 : 0;
	if (receiver->ones >= SYNC_ONES) {
		*receiver = (struct receiver){ .ones = receiver->ones, .at = AT_RW };
		return;
	}
	if (at < 0)
		return;

	if (at == AT_RS)
		receiver->rs = bit;
	else if (at >= AT_D0 && in_nibble < 4)
		receiver->byte |= bit << (in_nibble + (at >= AT_D4 ? 4 : 0));
	else if (bit)
		lcd_model_fault(panel, LCD_MODEL_FAULT_FORBIDDEN, at);

	if (at == AT_D7) {
		lcd_model_take_byte(panel, receiver->rs, receiver->byte);
		receiver->byte = 0;
	}
	receiver->at = at + 1 == AT_END ? AT_D0 : at + 1;
}

/* A bit counts in the middle of its time, as the clock rises. */
u64 lcd_model_module_frame(struct lcd_model_module *module, u64 start, u32 bit_ns, bool rs,
			   const u8 *bytes, size_t count)
{
	struct lcd_model *panel = module->panel;
	bool is_us2066 = lcd_model_has(panel, LCD_MODEL_US2066);
	struct receiver receiver = { .at = -1 };

	lcd_model_require(panel, LCD_MODEL_FAULT_E_CYCLE, bit_ns,
			  is_us2066 ? US2066_CYCLE_NS : ST7036_CYCLE_NS);
	for (size_t bit = 0; bit < 8 * count; bit++) {
		panel->now = start + bit * (u64)bit_ns + bit_ns / 2;
		if (is_us2066)
			clock_us2066(panel, &receiver, bytes[bit / 8] & 0x80 >> bit % 8);
		else if (bit % 8 == 7)
			lcd_model_take_byte(panel, rs, bytes[bit / 8]);
	}
	return start + 8 * count * (u64)bit_ns;
}
