/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A model of a backpack: its expander, written from the data sheets, and the
 * board that wires it to the panel model.
 */
#ifndef LCD_MODEL_BACKPACK_H
#define LCD_MODEL_BACKPACK_H

#include "model.h"

enum lcd_model_expander {
	LCD_MODEL_PCF8574,
	LCD_MODEL_MCP23008,
	LCD_MODEL_MCP23017,
	LCD_MODEL_MCP23S17,	/* from here on, for SPI */
	LCD_MODEL_74HC595,
};

/* What else an expander's pin can be wired to, beside an enum lcd_model_pin */
enum lcd_model_part {
	LCD_MODEL_RED	= BIT(16),
	LCD_MODEL_GREEN	= BIT(17),
	LCD_MODEL_BLUE	= BIT(18),
	LCD_MODEL_WHITE	= LCD_MODEL_RED | LCD_MODEL_GREEN | LCD_MODEL_BLUE,
	LCD_MODEL_KEY	= BIT(19),
};

struct lcd_model_board {
	const char *name;
	enum lcd_model_expander expander;
	bool lit_when_low;
	u32 wires[16];
};

/* In the MCP23008's order */
enum lcd_model_register {
	LCD_MODEL_IODIR,
	LCD_MODEL_IPOL,
	LCD_MODEL_GPINTEN,
	LCD_MODEL_DEFVAL,
	LCD_MODEL_INTCON,
	LCD_MODEL_IOCON,
	LCD_MODEL_GPPU,
	LCD_MODEL_INTF,
	LCD_MODEL_INTCAP,
	LCD_MODEL_GPIO,
	LCD_MODEL_OLAT,
	LCD_MODEL_REGISTERS
};

/**
 * struct lcd_model_backpack - one backpack
 * @board: its wiring
 * @panel: what it is soldered to
 * @registers: by port. A PCF8574 and a 74HC595 have only the first OLAT.
 * @pointer: the address of the register that the next byte is for
 * @pressed: a bit for each pin whose key is held down; callers set this
 */
struct lcd_model_backpack {
	const struct lcd_model_board *board;
	struct lcd_model *panel;
	u8 registers[2][LCD_MODEL_REGISTERS];
	u8 pointer;
	u16 pressed;
};

/* The list ends with one that has no name. */
extern const struct lcd_model_board lcd_model_boards[];

const struct lcd_model_board *lcd_model_find_board(const char *name);

/* A copy of @board, on which @pin has been rewired to the second E of a 40x4 */
struct lcd_model_board lcd_model_board_with_e2(const struct lcd_model_board *board,
					       unsigned int pin);

/* The panel's pins that are high when the board is powered on, for its config. */
u32 lcd_model_board_first_pins(const struct lcd_model_board *board);

void lcd_model_backpack_init(struct lcd_model_backpack *backpack,
			     const struct lcd_model_board *board, struct lcd_model *panel);

/* The supply drops and returns, for the expander and the panel alike. */
void lcd_model_backpack_upset_power(struct lcd_model_backpack *backpack, u64 now);

/* The bytes of a message whose start condition is at @start. Returns the time of its stop. */
u64 lcd_model_backpack_write(struct lcd_model_backpack *backpack, u64 start, u32 bit_ns,
			     const u8 *bytes, size_t count);
u64 lcd_model_backpack_read(struct lcd_model_backpack *backpack, u64 start, u32 bit_ns, u8 *bytes,
			    size_t count);

/* The bytes of SPI between two edges of the chip select. Returns the time of the second. */
u64 lcd_model_backpack_frame(struct lcd_model_backpack *backpack, u64 start, u32 bit_ns,
			     const u8 *bytes, u8 *answer, size_t count);

/* The colours that are lit. A single light is white. */
u32 lcd_model_backpack_light(const struct lcd_model_backpack *backpack);

#endif
