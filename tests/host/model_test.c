// SPDX-License-Identifier: GPL-2.0
/* The panel model's bus, proved with hand-timed edges and the data sheets' own figures. */

#include "model_bench.h"

/* Two pulses, in which the interval that @kind is about lasts @ns and the others are ample. */
static void pulses_with(enum lcd_model_fault kind, u64 ns)
{
	u32 rw = kind == LCD_MODEL_FAULT_READ_DELAY ? LCD_MODEL_RW : 0;
	u64 high = kind == LCD_MODEL_FAULT_E_HIGH  ? ns :
		   kind == LCD_MODEL_FAULT_E_CYCLE ? 490 :
						     2000;
	u64 setup = kind == LCD_MODEL_FAULT_DATA_SETUP ? ns : high;

	after(US, LCD_MODEL_RS | LCD_MODEL_RW, LCD_MODEL_RS | rw);
	after(kind == LCD_MODEL_FAULT_ADDRESS_SETUP ? ns : US, LCD_MODEL_E1, LCD_MODEL_E1);
	if (rw)
		lcd_model_sample(&model, now + ns);
	after(high - setup, LCD_MODEL_DATA, 0x40);
	after(setup, LCD_MODEL_E1, 0);

	if (kind == LCD_MODEL_FAULT_ADDRESS_HOLD)
		after(ns, LCD_MODEL_RS, 0);
	if (kind == LCD_MODEL_FAULT_DATA_HOLD)
		after(ns, LCD_MODEL_DATA, 0x10);
	after(kind == LCD_MODEL_FAULT_E_LOW   ? ns :
	      kind == LCD_MODEL_FAULT_E_CYCLE ? ns - high :
						2000,
	      LCD_MODEL_E1, LCD_MODEL_E1);
	after(2000, LCD_MODEL_E1, 0);
}

TEST(each_bus_minimum_is_kept_exactly_and_broken_one_ns_short)
{
	static const u32 minima[] = {
		[LCD_MODEL_FAULT_E_HIGH] = 480,	     [LCD_MODEL_FAULT_E_LOW] = 450,
		[LCD_MODEL_FAULT_E_CYCLE] = 1200,    [LCD_MODEL_FAULT_ADDRESS_SETUP] = 140,
		[LCD_MODEL_FAULT_ADDRESS_HOLD] = 20, [LCD_MODEL_FAULT_DATA_SETUP] = 195,
		[LCD_MODEL_FAULT_DATA_HOLD] = 20,    [LCD_MODEL_FAULT_READ_DELAY] = 360,
	};

	for (int kind = 0; kind < ARRAY_SIZE(minima); kind++) {
		for (int short_by = 0; minima[kind] && short_by < 2; short_by++) {
			START_16X2("worst", 4, .start = LCD_MODEL_IN_4_BIT);
			pulses_with(kind, minima[kind] - short_by);
			EXPECT_FAULTS(kind, short_by);
		}
	}
}

TEST(each_wait_is_kept_exactly_and_broken_one_ns_short)
{
	static const struct {
		const char *sheet;
		u32 hz, first;
		u64 ns;
		enum lcd_model_fault kind;
	} waits[] = {
		{ "hd44780u", 0, 0x80, 37 * US, LCD_MODEL_FAULT_BUSY },
		{ "hd44780u", 135000, 0x02, 3040 * US, LCD_MODEL_FAULT_BUSY },
		{ "hd44780u", 0, LCD_MODEL_RS, 42555, LCD_MODEL_FAULT_AFTER_BUSY },
		{ "worst", 190000, 0x80, 55422, LCD_MODEL_FAULT_BUSY },
		{ "worst", 190000, LCD_MODEL_RS, 61106, LCD_MODEL_FAULT_BUSY },
		{ "worst", 190000, 0x01, 4 * MS, LCD_MODEL_FAULT_BUSY },
		{ "worst", 270000, 0x02, 4 * MS, LCD_MODEL_FAULT_BUSY },
		{ "s6a0069", 0, LCD_MODEL_RS, 43 * US, LCD_MODEL_FAULT_BUSY },
		{ "rcm2044m", 0, LCD_MODEL_RS, 46 * US, LCD_MODEL_FAULT_BUSY },
		{ "rcm2072r", 0, LCD_MODEL_RS, 46 * US, LCD_MODEL_FAULT_AFTER_BUSY },
		{ "optrex-dmc", 0, 0x01, 1640 * US, LCD_MODEL_FAULT_BUSY },
		{ "lc2041", 0, 0x01, 1530 * US, LCD_MODEL_FAULT_BUSY },
		{ "rxk1604a", 0, 0x80, 38 * US, LCD_MODEL_FAULT_BUSY },
		{ "wh1602b", 0, 0x80, 39 * US, LCD_MODEL_FAULT_BUSY },
		{ "ws0010", 0, 0x01, 6200 * US, LCD_MODEL_FAULT_BUSY },
	};

	for (int i = 0; i < ARRAY_SIZE(waits); i++) {
		for (int short_by = 0; short_by < 2; short_by++) {
			START_16X2(waits[i].sheet, 8, .oscillator_hz = waits[i].hz,
				   .start = LCD_MODEL_IN_8_BIT);
			cycle(LONG_WAIT, waits[i].first);
			cycle(waits[i].ns - short_by, 0x80);
			EXPECT_FAULTS(waits[i].kind, short_by);
		}
	}
}

TEST(write_too_soon_after_power_on_is_lost)
{
	for (int short_by = 0; short_by < 2; short_by++) {
		START_16X2("hd44780u", 8, .start = LCD_MODEL_OFF);
		after(MS, LCD_MODEL_VDD, LCD_MODEL_VDD);
		cycle(40 * MS - short_by, 0x0c);
		EXPECT_FAULTS(LCD_MODEL_FAULT_POWER_ON, short_by);
		EXPECT_EQ(!short_by, view().display_on);
	}
}

TEST(first_fault_is_described_and_a_write_while_busy_is_lost)
{
	START_BLANK("lc2041", .cols = 16, .rows = 2);
	print("a");
	cycle(5 * US, LCD_MODEL_RS | 'b');
	cycle(5 * US, LCD_MODEL_RS | 'c');
	print("d");
	EXPECT_PANEL("ad|");
	EXPECT_FAULTS(LCD_MODEL_FAULT_BUSY, 2);
	EXPECT_STREQ("access while busy: 5000 ns, needs 43000 ns, at 30005000 ns",
		     model.faults.first);
}

TEST(data_sheet_start_up_works_from_every_state)
{
	for (int i = 0; i < LCD_MODEL_IN_MID_BYTE + 16; i++) {
		int start = min(i, LCD_MODEL_IN_MID_BYTE);

		START_16X2("hd44780u", 4, .start = start, .high_nibble = i - start);
		after(0, LCD_MODEL_VDD, LCD_MODEL_VDD);
		nibbles(40 * MS, "3");
		nibbles(4100 * US, "3");
		nibbles(100 * US, "32");
		instruct("\x28\x08\x01\x06\x0c");
		print("Hello");
		EXPECT_PANEL("Hello|");
		EXPECT_NO_FAULT();
	}
}

TEST(quiet_resync_recovers_every_state_with_one_instruction_s_waits)
{
	for (int i = 0; i < LCD_MODEL_IN_MID_BYTE + 16; i++) {
		int start = min(i, LCD_MODEL_IN_MID_BYTE);

		START_16X2("worst", 4, .start = start, .high_nibble = i - start);
		after(0, LCD_MODEL_VDD, LCD_MODEL_VDD);
		now += 40 * MS;
		nibbles(55422, "838228");
		EXPECT_EQ(LCD_MODEL_TWO_LINES, model.state[0].function);
		EXPECT_FALSE(model.state[0].mid_byte);
		EXPECT_EQ(0, model.counters.clears + model.counters.homes);
		EXPECT_EQ(start == LCD_MODEL_IN_4_BIT, !model.counters.function_changes);
		EXPECT_NO_FAULT();
	}
}

TEST(ws0010_resync_recovers_every_state)
{
	for (int i = 0; i < LCD_MODEL_IN_MID_BYTE + 16; i++) {
		int start = min(i, LCD_MODEL_IN_MID_BYTE);

		START_16X2("ws0010", 4, .start = start, .high_nibble = i - start);
		after(0, LCD_MODEL_VDD, LCD_MODEL_VDD);
		now += 500 * MS;
		nibbles(LONG_WAIT, "0000022a");
		EXPECT_EQ(LCD_MODEL_TWO_LINES | 2, model.state[0].function);
		EXPECT_FALSE(model.state[0].mid_byte);
		EXPECT_NO_FAULT();
	}
}

TEST(a_ws0010_in_step_takes_its_resync_for_a_home)
{
	START_16X2("ws0010", 4, .start = LCD_MODEL_IN_4_BIT);
	nibbles(LONG_WAIT, "000002");
	nibbles(1 * MS, "2");
	EXPECT_FAULTS(LCD_MODEL_FAULT_BUSY, 1);
}

TEST(a_write_just_past_the_first_line_goes_to_the_second_and_is_a_fault)
{
	START_BLANK("hd44780u", .cols = 16, .rows = 2);
	instruct("\x38\x0c\x06\xa8");
	send(LCD_MODEL_RS, "ab");
	EXPECT_PANEL("|ab");
	EXPECT_FAULTS(LCD_MODEL_FAULT_BAD_ADDRESS, 1);
}

TEST(a_us2066_is_to_be_off_from_the_choice_of_its_rom_until_a_clear)
{
	START_BLANK("us2066", .cols = 16, .rows = 2);
	instruct("\x38\x08\x3a\x72\x38\x01\x0c");
	EXPECT_NO_FAULT();
	instruct("\x3a\x72\x38");
	EXPECT_FAULTS(LCD_MODEL_FAULT_FORBIDDEN, 1);
	instruct("\x0c");
	EXPECT_FAULTS(LCD_MODEL_FAULT_FORBIDDEN, 2);
}

TEST(either_nibble_is_lost_while_busy)
{
	START_16X2("hd44780u", 4, .start = LCD_MODEL_IN_4_BIT);
	instruct("\x01");
	nibbles(MS, "0");
	EXPECT_FALSE(model.state[0].mid_byte);
	nibbles(MS, "c");
	EXPECT_TRUE(model.state[0].mid_byte);
	EXPECT_FAULTS(LCD_MODEL_FAULT_BUSY, 1);
}

TEST(data_may_come_with_the_rise_of_e_but_not_with_its_fall)
{
	START_BLANK("worst", .cols = 16, .rows = 2);
	after(LONG_WAIT, LCD_MODEL_RS, LCD_MODEL_RS);
	after(US, LCD_MODEL_DATA | LCD_MODEL_E1, 'a' | LCD_MODEL_E1);
	after(US, LCD_MODEL_DATA | LCD_MODEL_RS | LCD_MODEL_E1, 'a' | LCD_MODEL_RS);
	EXPECT_NO_FAULT();
	after(MS, LCD_MODEL_E1, LCD_MODEL_E1);
	after(US, LCD_MODEL_DATA | LCD_MODEL_E1, 'b');
	EXPECT_FAULTS(LCD_MODEL_FAULT_DATA_HOLD, 1);
	EXPECT_PANEL("aa|");
}

TEST(rs_may_not_change_while_e_is_high)
{
	START_16X2("worst", 4, .start = LCD_MODEL_IN_4_BIT);
	after(US, LCD_MODEL_E1, LCD_MODEL_E1);
	after(US, LCD_MODEL_RS, LCD_MODEL_RS);
	EXPECT_FAULTS(LCD_MODEL_FAULT_ADDRESS_HOLD, 1);
}

TEST(expander_that_starts_all_high_is_no_fault)
{
	START_16X2("worst", 4, .pins = ~0);
	after(1, ~LCD_MODEL_VDD, 0);
	EXPECT_NO_FAULT();
	EXPECT_EQ(0, model.counters.pulses + model.counters.rw_rises);
}

TEST(line_high_without_vdd_is_a_fault)
{
	START_16X2("worst", 4, .start = LCD_MODEL_OFF);
	after(US, LCD_MODEL_RS, LCD_MODEL_RS);
	EXPECT_FAULTS(LCD_MODEL_FAULT_PHANTOM_POWER, 1);
	after(US, LCD_MODEL_VDD, LCD_MODEL_VDD);
	after(US, LCD_MODEL_VDD, 0);
	after(US, LCD_MODEL_RS, 0);
	EXPECT_FAULTS(LCD_MODEL_FAULT_PHANTOM_POWER, 2);
}

TEST(status_shows_busy_then_the_old_address_then_the_new)
{
	for (int lines = 4; lines <= 8; lines += 4) {
		START_16X2("hd44780u", lines, .oscillator_hz = 27000,
			   .start = lines == 8 ? LCD_MODEL_IN_8_BIT : LCD_MODEL_IN_4_BIT);
		instruct("\xc6");
		print("a");
		EXPECT_EQ(0xc6, transfer(360 * US, LCD_MODEL_RW));
		EXPECT_EQ(0x46, transfer(20 * US, LCD_MODEL_RW));
		EXPECT_EQ(0x47, transfer(60 * US, LCD_MODEL_RW));
		EXPECT_EQ(3, model.counters.reads);
		EXPECT_EQ(1, model.counters.rw_rises);
		EXPECT_NO_FAULT();
	}
}

TEST(ram_reads_back_but_the_first_byte_is_stale_without_an_address)
{
	for (int lines = 4; lines <= 8; lines += 4) {
		START_16X2("worst", lines,
			   .start = lines == 8 ? LCD_MODEL_IN_8_BIT : LCD_MODEL_IN_4_BIT);
		instruct("\x80");
		print("abc");
		instruct("\x80");
		EXPECT_EQ('a', read_ram());
		EXPECT_EQ('b', read_ram());
		instruct("\x80");
		print("x");
		EXPECT_EQ('x', read_ram());
		EXPECT_EQ('c', read_ram());
		instruct("\x49");
		EXPECT_EQ(model.state[0].cgram[9], read_ram());
		EXPECT_NO_FAULT();
	}
}

TEST(s6a0069_wants_half_a_clock_after_a_poll)
{
	for (int short_by = 0; short_by < 2; short_by++) {
		START_16X2("s6a0069", 8, .start = LCD_MODEL_IN_8_BIT, .oscillator_hz = 27000);
		instruct("\x80");
		EXPECT_EQ(0, cycle(392 * US, LCD_MODEL_RW));
		cycle(18519 - 2 * US - short_by, 0x80);
		EXPECT_FAULTS(LCD_MODEL_FAULT_AFTER_BUSY, short_by);
	}
}

TEST(two_drivers_on_the_data_lines_are_a_fault)
{
	START_BLANK("worst", .cols = 40, .rows = 4, .controllers = 2);
	lcd_model_set_direction(&model, now, 0x80);
	instruct("\x80");
	cycle(MS, LCD_MODEL_RW);
	EXPECT_FAULTS(LCD_MODEL_FAULT_CONTENTION, 1);

	model.faults = (struct lcd_model_faults){};
	lcd_model_set_direction(&model, now, 0);
	enable = LCD_MODEL_E1 | LCD_MODEL_E2;
	cycle(MS, LCD_MODEL_RW);
	EXPECT_FAULTS(LCD_MODEL_FAULT_BOTH_READ, 1);
}

TEST(host_may_not_take_the_data_lines_back_during_a_read)
{
	START_16X2("worst", 4, .start = LCD_MODEL_IN_4_BIT);
	after(US, LCD_MODEL_RW, LCD_MODEL_RW);
	after(US, LCD_MODEL_E1, LCD_MODEL_E1);
	lcd_model_set_direction(&model, now, 0xf0);
	EXPECT_FAULTS(LCD_MODEL_FAULT_CONTENTION, 1);
}

TEST(ram_read_while_busy_gives_nothing)
{
	START_BLANK("worst", .cols = 16, .rows = 2);
	instruct("\x80");
	EXPECT_EQ(0xff, cycle(5 * US, LCD_MODEL_RW | LCD_MODEL_RS));
	EXPECT_FAULTS(LCD_MODEL_FAULT_BUSY, 1);
}

TEST(counters_follow_the_bus)
{
	START_16X2("worst", 4, .start = LCD_MODEL_IN_4_BIT);
	instruct("\x01\x02\x08\x08\x40");
	print("a");
	instruct("\x80");
	print("bc");
	instruct("\x20");
	EXPECT_EQ(20, model.counters.pulses);
	EXPECT_EQ(7, model.counters.instructions);
	EXPECT_EQ(2, model.counters.ddram_writes);
	EXPECT_EQ(1, model.counters.cgram_writes);
	EXPECT_EQ(1, model.counters.clears);
	EXPECT_EQ(1, model.counters.homes);
	EXPECT_EQ(1, model.counters.display_offs);
	EXPECT_EQ(1, model.counters.function_changes);
	EXPECT_EQ(US, model.counters.shortest_pulse);
	EXPECT_EQ(now, model.counters.last_fall);
	EXPECT_EQ(now - LONG_WAIT - 2 * US, model.counters.last_ram_write);
}

TEST_HARNESS_MAIN
