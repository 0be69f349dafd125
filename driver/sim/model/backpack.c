// SPDX-License-Identifier: GPL-2.0
/* Backpack model: the expanders' registers and pins. Interrupts are left out. */

#include <linux/string.h>

#include "backpack.h"
#include "internal.h"

#define PINS		16
#define PANEL_PINS	(LCD_MODEL_DATA | LCD_MODEL_RS | LCD_MODEL_RW | LCD_MODEL_E1 | LCD_MODEL_E2)
#define PULLED_UP	(LCD_MODEL_DATA | LCD_MODEL_RS | LCD_MODEL_RW)

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
#define BANK_STRIDE	0x10

#define OPCODE_WRITE	0x40
#define OPCODE_READ	0x41
#define SPI_CYCLE_NS	100

static bool is(const struct lcd_model_backpack *backpack, enum lcd_model_expander expander)
{
	return backpack->board->expander == expander;
}

static bool has_two_ports(const struct lcd_model_backpack *backpack)
{
	return is(backpack, LCD_MODEL_MCP23017) || is(backpack, LCD_MODEL_MCP23S17);
}

static u16 both_ports(const struct lcd_model_backpack *backpack, enum lcd_model_register reg)
{
	return backpack->registers[1][reg] << 8 | backpack->registers[0][reg];
}

/* All that these @pins of the expander are wired to. */
static u32 wired_to(const struct lcd_model_board *board, u16 pins)
{
	u32 parts = 0;

	for (unsigned int pin = 0; pin < PINS; pin++)
		if (pins & BIT(pin))
			parts |= board->wires[pin];
	return parts;
}

/* A PCF8574 only pulls low. A pin that is high has a weak current source. */
static u16 driven(const struct lcd_model_backpack *backpack)
{
	if (is(backpack, LCD_MODEL_PCF8574))
		return ~both_ports(backpack, LCD_MODEL_OLAT) & 0xff;
	return is(backpack, LCD_MODEL_74HC595) ? 0xff : ~both_ports(backpack, LCD_MODEL_IODIR);
}

/* Leaves out the panel's answer to a read. */
static u16 levels(const struct lcd_model_backpack *backpack)
{
	u16 outputs = driven(backpack), high = both_ports(backpack, LCD_MODEL_GPPU);
	u16 pressed = has_two_ports(backpack) ? backpack->pressed : 0;

	if (is(backpack, LCD_MODEL_PCF8574))
		high = 0xff;
	for (unsigned int pin = 0; pin < PINS; pin++)
		if (backpack->board->wires[pin] & PULLED_UP)
			high |= BIT(pin);
	return (outputs & both_ports(backpack, LCD_MODEL_OLAT)) |
	       (~outputs & high & ~pressed);
}

/* A line that is let go of is free before E rises, and one that is taken after E falls. */
static void move_pins(struct lcd_model_backpack *backpack, u64 now)
{
	u8 data = wired_to(backpack->board, driven(backpack)) & LCD_MODEL_DATA;

	lcd_model_set_direction(backpack->panel, now, backpack->panel->host_drives & data);
	lcd_model_set_pins(backpack->panel, now, PANEL_PINS,
			   wired_to(backpack->board, levels(backpack)));
	lcd_model_set_direction(backpack->panel, now, data);
}

static void reset(struct lcd_model_backpack *backpack)
{
	memset(backpack->registers, 0, sizeof(backpack->registers));
	backpack->registers[0][LCD_MODEL_IODIR] = 0xff;
	backpack->registers[1][LCD_MODEL_IODIR] = 0xff;
	if (is(backpack, LCD_MODEL_PCF8574))
		backpack->registers[0][LCD_MODEL_OLAT] = 0xff;
	backpack->pointer = 0;
}

void lcd_model_backpack_init(struct lcd_model_backpack *backpack,
			     const struct lcd_model_board *board, struct lcd_model *panel)
{
	*backpack = (struct lcd_model_backpack){ .board = board, .panel = panel };
	reset(backpack);
}

u32 lcd_model_board_first_pins(const struct lcd_model_board *board)
{
	struct lcd_model_backpack backpack;

	lcd_model_backpack_init(&backpack, board, NULL);
	return wired_to(board, levels(&backpack)) & PANEL_PINS;
}

void lcd_model_backpack_upset_power(struct lcd_model_backpack *backpack, u64 now)
{
	struct lcd_model *panel = backpack->panel;

	reset(backpack);
	lcd_model_set_direction(panel, now, 0);
	panel->pins = lcd_model_board_first_pins(backpack->board) | LCD_MODEL_VDD;
	lcd_model_upset_power(panel);
}

static u8 iocon(const struct lcd_model_backpack *backpack)
{
	return backpack->registers[0][LCD_MODEL_IOCON];
}

static bool ports_alternate(const struct lcd_model_backpack *backpack)
{
	return has_two_ports(backpack) && !(iocon(backpack) & IOCON_BANK);
}

/* Returns false if there is no register at the pointer. */
static bool locate(const struct lcd_model_backpack *backpack, unsigned int *port,
		   unsigned int *reg)
{
	*port = ports_alternate(backpack) ? backpack->pointer % 2 : backpack->pointer / BANK_STRIDE;
	*reg = ports_alternate(backpack) ? backpack->pointer / 2 : backpack->pointer % BANK_STRIDE;
	return *reg < LCD_MODEL_REGISTERS && *port <= has_two_ports(backpack);
}

static void step_pointer(struct lcd_model_backpack *backpack)
{
	unsigned int port, reg;

	if (iocon(backpack) & IOCON_SEQOP) {
		if (ports_alternate(backpack))
			backpack->pointer ^= 1;
		return;
	}
	do
		backpack->pointer++;
	while (!locate(backpack, &port, &reg));
}

static void write_register(struct lcd_model_backpack *backpack, u8 byte)
{
	unsigned int port, reg;

	if (!locate(backpack, &port, &reg) || reg == LCD_MODEL_INTF || reg == LCD_MODEL_INTCAP)
		return;
	if (reg == LCD_MODEL_IOCON) {
		byte &= has_two_ports(backpack) ? 0xfe : 0x3e;
		backpack->registers[!port][reg] = byte;
	}
	backpack->registers[port][reg == LCD_MODEL_GPIO ? LCD_MODEL_OLAT : reg] = byte;
}

/* The time of the acknowledgment of the byte at @index. The address is byte 0. */
static u64 acknowledged(u64 start, u32 bit_ns, size_t index)
{
	return start + (1 + 9 * (index + 1)) * (u64)bit_ns;
}

u64 lcd_model_backpack_write(struct lcd_model_backpack *backpack, u64 start, u32 bit_ns,
			     const u8 *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		if (is(backpack, LCD_MODEL_PCF8574)) {
			backpack->registers[0][LCD_MODEL_OLAT] = bytes[i];
		} else if (!i) {
			backpack->pointer = bytes[i];
		} else {
			write_register(backpack, bytes[i]);
			step_pointer(backpack);
		}
		move_pins(backpack, acknowledged(start, bit_ns, i + 1));
	}
	return acknowledged(start, bit_ns, count) + bit_ns;
}

static u16 sample(struct lcd_model_backpack *backpack, u64 now)
{
	u8 answer = lcd_model_sample(backpack->panel, now);
	u16 pins = levels(backpack);

	for (unsigned int pin = 0; pin < PINS; pin++)
		if (backpack->board->wires[pin] & LCD_MODEL_DATA & ~answer)
			pins &= ~BIT(pin);
	return pins;
}

static u8 read_register(struct lcd_model_backpack *backpack, u64 now)
{
	unsigned int port, reg;
	const u8 *registers;

	if (!locate(backpack, &port, &reg))
		return 0;
	registers = backpack->registers[port];
	if (reg != LCD_MODEL_GPIO)
		return registers[reg];
	return (sample(backpack, now) >> 8 * port) ^
	       (registers[LCD_MODEL_IPOL] & registers[LCD_MODEL_IODIR]);
}

u64 lcd_model_backpack_read(struct lcd_model_backpack *backpack, u64 start, u32 bit_ns, u8 *bytes,
			    size_t count)
{
	for (size_t i = 0; i < count; i++) {
		u64 now = acknowledged(start, bit_ns, i);

		if (is(backpack, LCD_MODEL_PCF8574)) {
			bytes[i] = sample(backpack, now);
		} else {
			bytes[i] = read_register(backpack, now);
			step_pointer(backpack);
		}
	}
	return acknowledged(start, bit_ns, count) + bit_ns;
}

/* The address pins are off after power-on, and the board has them all low. */
static void shift_into_mcp(struct lcd_model_backpack *backpack, u64 start, u32 bit_ns,
			   const u8 *bytes, u8 *answer, size_t count)
{
	if (count < 2 || (bytes[0] != OPCODE_WRITE && bytes[0] != OPCODE_READ))
		return;
	backpack->pointer = bytes[1];
	for (size_t i = 2; i < count; i++) {
		u64 first_clock = start + 8 * i * (u64)bit_ns;

		if (bytes[0] == OPCODE_READ) {
			answer[i] = read_register(backpack, first_clock);
		} else {
			write_register(backpack, bytes[i]);
			move_pins(backpack, first_clock + 8 * (u64)bit_ns);
		}
		step_pointer(backpack);
	}
}

u64 lcd_model_backpack_frame(struct lcd_model_backpack *backpack, u64 start, u32 bit_ns,
			     const u8 *bytes, u8 *answer, size_t count)
{
	u64 end = start + 8 * count * (u64)bit_ns;

	memset(answer, 0, count);
	lcd_model_require(backpack->panel, LCD_MODEL_FAULT_E_CYCLE, bit_ns, SPI_CYCLE_NS);
	if (is(backpack, LCD_MODEL_MCP23S17)) {
		shift_into_mcp(backpack, start, bit_ns, bytes, answer, count);
	} else if (count) {
		backpack->registers[0][LCD_MODEL_OLAT] = bytes[count - 1];
		move_pins(backpack, end);
	}
	return end;
}

/* A light that no pin switches is always on. */
u32 lcd_model_backpack_light(const struct lcd_model_backpack *backpack)
{
	const struct lcd_model_board *board = backpack->board;
	u16 high = levels(backpack);

	if (!(wired_to(board, 0xffff) & LCD_MODEL_WHITE))
		return LCD_MODEL_WHITE;
	return wired_to(board, board->lit_when_low ? driven(backpack) & ~high : high) &
	       LCD_MODEL_WHITE;
}
