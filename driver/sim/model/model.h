/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A model of an HD44780-family panel, written from the data sheets. It takes
 * timed edges, and gives the panel and every broken minimum. It shares nothing
 * with the driver, which it judges.
 *
 * Times are nanoseconds on any clock that never steps back. Callers serialise.
 * No structure holds a pointer or a long, so a copy means the same in the
 * kernel and in any program.
 */
#ifndef LCD_MODEL_H
#define LCD_MODEL_H

#include <linux/bits.h>
#include <linux/types.h>

#define LCD_MODEL_CONTROLLERS	2
#define LCD_MODEL_MAX_COLS		80
#define LCD_MODEL_MAX_ROWS		4
#define LCD_MODEL_DDRAM_SIZE	128
#define LCD_MODEL_CGRAM_SIZE	64
#define LCD_MODEL_GLYPHS		8
#define LCD_MODEL_GLYPH_ROWS	16
#define LCD_MODEL_TEXT_SIZE		(LCD_MODEL_MAX_ROWS * (LCD_MODEL_MAX_COLS * 4 + 1))
#define LCD_MODEL_NEVER		(~0ULL)

/* A set of pins. D0 to D7 are bits 0 to 7, so four wired lines are bits 4 to 7. */
enum lcd_model_pin {
	LCD_MODEL_DATA	= 0xff,
	LCD_MODEL_RS	= BIT(8),
	LCD_MODEL_RW	= BIT(9),
	LCD_MODEL_E1	= BIT(10),
	LCD_MODEL_E2	= BIT(11),
	LCD_MODEL_VDD	= BIT(12),
};

enum lcd_model_quirk {
	LCD_MODEL_CLEAR_KEEPS_ADDRESS	= BIT(0),
	LCD_MODEL_NO_RUN_ON			= BIT(1), /* 0x28 follows 0x27 */
	LCD_MODEL_MARGIN_AFTER_POLL		= BIT(2), /* tADD or half a clock, if polled */
	LCD_MODEL_SCAN_BITS			= BIT(3), /* SD1, SD2 and CD in place of F */
	LCD_MODEL_RESETS_TO_TWO_LINES	= BIT(4),
	LCD_MODEL_UNWIRED_GROUNDED		= BIT(5),
	LCD_MODEL_WS0010			= BIT(6),
	LCD_MODEL_ST7032			= BIT(7),
	LCD_MODEL_ST7036			= BIT(8),
	LCD_MODEL_US2066			= BIT(9),
	LCD_MODEL_KS0073			= BIT(10),
};

struct lcd_model_sheet {
	char name[16];
	u32 quirks;
	u32 power_on_ns;
	u32 typical_hz;
	u32 slowest_hz;		/* 0 for the 190 kHz of Hitachi's and Samsung's sheets */

	/* Bus minima. */
	u32 e_cycle_ns;
	u32 e_high_ns;
	u32 e_low_ns;
	u32 address_setup_ns;
	u32 address_hold_ns;
	u32 data_setup_ns;
	u32 data_hold_ns;
	u32 read_delay_ns;

	/* How long the busy flag stays set, at quoted_hz. */
	u32 quoted_hz;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 home_ns;
	u32 address_update_ns;	/* tADD, which follows data_ns */
	u32 slow_floor_ns;	/* the least for Clear and Home, at any frequency */
};

enum lcd_model_start {
	LCD_MODEL_POWERING_ON,	/* VDD rises as the model starts */
	LCD_MODEL_OFF,		/* VDD is low until an edge raises it */
	LCD_MODEL_IN_8_BIT,		/* these three: long powered, and showing junk */
	LCD_MODEL_IN_4_BIT,
	LCD_MODEL_IN_MID_BYTE,
};

/**
 * struct lcd_model_config - one module and its wiring
 * @oscillator_hz: the real frequency; 0 for the sheet's typical one
 * @seed: chooses the junk in the RAMs
 * @pins: the lines that are high at the start, VDD aside
 * @cols: visible columns
 * @rows: visible rows
 * @split_row: the right half of the only row is the controller's second line
 * @row_offset: where in their lines rows 3 and 4 start; 0 for @cols
 * @data_lines: 4 or 8
 * @controllers: 2 if E2 drives rows 3 and 4; 0 for 1
 * @start: an &enum lcd_model_start
 * @high_nibble: the half byte already taken, for %LCD_MODEL_IN_MID_BYTE
 * @missing_glyphs: how many of the eight its straps give to the ROM
 * @five_volts: its supply, for a chip that drives the glass from that; else 3.3 V
 * @sequential_segments: how an OLED's columns are wired
 * @padding: zero
 */
struct lcd_model_config {
	u32 oscillator_hz;
	u32 seed;
	u32 pins;
	u8 cols;
	u8 rows;
	bool split_row;
	u8 row_offset;
	u8 data_lines;
	u8 controllers;
	u8 start;
	u8 high_nibble;
	u8 missing_glyphs;
	bool five_volts;
	bool sequential_segments;
	u8 padding[5];
};

enum lcd_model_fault {
	LCD_MODEL_FAULT_E_HIGH,
	LCD_MODEL_FAULT_E_LOW,
	LCD_MODEL_FAULT_E_CYCLE,
	LCD_MODEL_FAULT_ADDRESS_SETUP,
	LCD_MODEL_FAULT_ADDRESS_HOLD,
	LCD_MODEL_FAULT_DATA_SETUP,
	LCD_MODEL_FAULT_DATA_HOLD,
	LCD_MODEL_FAULT_BUSY,
	LCD_MODEL_FAULT_POWER_ON,
	LCD_MODEL_FAULT_AFTER_BUSY,
	LCD_MODEL_FAULT_READ_DELAY,
	LCD_MODEL_FAULT_BOTH_READ,
	LCD_MODEL_FAULT_CONTENTION,
	LCD_MODEL_FAULT_PHANTOM_POWER,
	LCD_MODEL_FAULT_BAD_ADDRESS,
	LCD_MODEL_FAULT_FORBIDDEN,
	LCD_MODEL_FAULT_VOLTAGE_SETTLING,
	LCD_MODEL_FAULT_WRITE_ONLY,
	LCD_MODEL_FAULT_KINDS
};

/* Zero this to forget the faults so far. */
struct lcd_model_faults {
	u32 total;
	u32 count[LCD_MODEL_FAULT_KINDS];
	char first[124];
};

/* Sums over the controllers: what both take at once counts twice. */
struct lcd_model_counters {
	u64 last_fall;
	u64 last_ram_write;
	u64 last_display_off;
	u64 shortest_pulse;	/* LCD_MODEL_NEVER before the first */
	u32 pulses;
	u32 instructions;
	u32 ddram_writes;
	u32 cgram_writes;
	u32 clears;
	u32 homes;
	u32 display_offs;
	u32 function_changes;
	u32 rw_rises;
	u32 reads;		/* whole bytes, of status or RAM */
};

/* The bits of lcd_model_state.function. */
enum lcd_model_function {
	LCD_MODEL_FONT_TABLE	= 0x03,
	LCD_MODEL_TALL_FONT		= 0x04,
	LCD_MODEL_TWO_LINES		= 0x08,
	LCD_MODEL_8_BIT		= 0x10,
};

/* What the instructions of a chip's further tables have set */
struct lcd_model_extras {
	u8 table;		/* 0 for the common one */
	u8 level;		/* the contrast, or an OLED's brightness */
	u8 bias;
	u8 power;
	u8 follower;
	u8 awaited;		/* the instruction whose value comes next */
	u8 orientation;
	u8 rom;
	bool oled_commands;
	bool more_lines;
	bool regulator;
	bool sequential_segments;
	bool wants_clear;	/* since the ROM was chosen */
};

/* What a controller remembers. */
struct lcd_model_state {
	u8 ddram[LCD_MODEL_DDRAM_SIZE];	/* by address */
	u8 cgram[LCD_MODEL_CGRAM_SIZE];
	u8 function;
	u8 address;
	u8 shift;		/* how far the text has moved left */
	u8 data_register;
	u8 high_nibble;
	u8 zero_nibbles;	/* in a row, towards the WS0010's resync */
	bool mid_byte;
	bool in_cgram;
	bool increment;
	bool auto_shift;
	bool display_on;
	bool underline;
	bool blink;
	bool graphics;		/* WS0010 */
	bool supply_off;	/* WS0010 */
	struct lcd_model_extras extras;
	u8 padding[4];
};

/* Where a controller is in its bus cycle and in its work. */
struct lcd_model_timing {
	u64 rose;
	u64 fell;
	u64 work_began;
	u64 busy_ns;
	u64 update_ns;		/* tADD, if the work was a RAM access */
	bool in_pulse;		/* E is high, and its rise was seen */
	bool wrote;		/* the last pulse was a write */
	bool polled;		/* the host has seen the busy flag clear */
	u8 old_address;		/* what status shows until the address settles */
	u8 output;		/* the byte being read */
	u8 padding[3];
};

struct lcd_model {
	struct lcd_model_sheet sheet;
	struct lcd_model_counters counters;
	struct lcd_model_faults faults;
	struct lcd_model_state state[LCD_MODEL_CONTROLLERS];
	struct lcd_model_timing timing[LCD_MODEL_CONTROLLERS];
	u64 now;
	u64 powered_at;
	u64 address_changed;
	u64 data_changed;
	u64 follower_started;
	struct lcd_model_config config;
	u32 pins;
	u32 host_drives;
	u32 random;
	u32 lost_power;		/* unknown to the host */
};

struct lcd_model_cursor {
	u8 col;
	u8 row;
	bool underline;
	bool blink;
};

/**
 * struct lcd_model_view - what a person sees
 * @cells: the code in each cell; a space where the controller shows nothing
 * @glyphs: each controller's dots for codes 0 to 7, which 8 to 15 repeat; top
 *	row first, bit 4 leftmost, rows outside the font zero
 * @cursor: the visible cursors, topmost first
 * @cursors: how many there are
 * @cols: visible columns
 * @rows: visible rows
 * @display_on: every controller is showing text
 * @tall_font: the font is 5x10
 */
struct lcd_model_view {
	u8 cells[LCD_MODEL_MAX_ROWS][LCD_MODEL_MAX_COLS];
	u8 glyphs[LCD_MODEL_CONTROLLERS][LCD_MODEL_GLYPHS][LCD_MODEL_GLYPH_ROWS];
	struct lcd_model_cursor cursor[LCD_MODEL_CONTROLLERS];
	u8 cursors;
	u8 cols;
	u8 rows;
	bool display_on;
	bool tall_font;
};

/* NULL if there is no such sheet. */
const struct lcd_model_sheet *lcd_model_find_sheet(const char *name);

/* -ENOENT for an unknown sheet, -EINVAL for a module that cannot exist. */
int lcd_model_init(struct lcd_model *model, const char *sheet,
		   const struct lcd_model_config *config, u64 now);

/* The pins in @mask take their @levels, all at the same instant. */
void lcd_model_set_pins(struct lcd_model *model, u64 now, u32 mask, u32 levels);

/* Says which data lines are the host's outputs. Until told, the model assumes none. */
void lcd_model_set_direction(struct lcd_model *model, u64 now, u8 host_drives);

/* D0 to D7 as the host reads them: pulled up, unless the panel drives them. */
u8 lcd_model_sample(struct lcd_model *model, u64 now);

void lcd_model_get_view(const struct lcd_model *model, struct lcd_model_view *view);

/*
 * The panel as "row|row", without trailing spaces. Codes outside ASCII, the bar
 * and the backslash read \xNN. Returns @text.
 */
char *lcd_model_text(const struct lcd_model *model, char text[LCD_MODEL_TEXT_SIZE]);

/* The voltage on the glass of an ST7032 or ST7036 */
unsigned int lcd_model_v0_mv(const struct lcd_model *model, const struct lcd_model_state *state);

const char *lcd_model_fault_name(enum lcd_model_fault kind);

/*
 * Upsets reach every controller, take no time, and leave the faults and the
 * counters alone. What the host then does to a confused panel is judged as ever.
 */
void lcd_model_upset_nibble(struct lcd_model *model, bool rs, u8 nibble);
void lcd_model_upset_instruction(struct lcd_model *model, u8 instruction);
void lcd_model_upset_cgram(struct lcd_model *model);
void lcd_model_upset_ddram(struct lcd_model *model);
void lcd_model_upset_power(struct lcd_model *model);

#endif
