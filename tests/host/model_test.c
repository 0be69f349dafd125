// SPDX-License-Identifier: GPL-2.0
/* The panel model's bus, proved with hand-timed edges and the data sheets' own figures. */

#include "model_bench.h"

/* Two pulses, in which the interval that @kind is about lasts @ns and the others are ample. */
static void pulses_with(enum panel_fault kind, u64 ns)
{
	u32 rw = kind == PANEL_FAULT_READ_DELAY ? PANEL_RW : 0;
	u64 high = kind == PANEL_FAULT_E_HIGH ? ns : kind == PANEL_FAULT_E_CYCLE ? 490 : 2000;
	u64 setup = kind == PANEL_FAULT_DATA_SETUP ? ns : high;

	after(US, PANEL_RS | PANEL_RW, PANEL_RS | rw);
	after(kind == PANEL_FAULT_ADDRESS_SETUP ? ns : US, PANEL_E1, PANEL_E1);
	if (rw)
		panel_sample(&panel, now + ns);
	after(high - setup, PANEL_DATA, 0x40);
	after(setup, PANEL_E1, 0);

	if (kind == PANEL_FAULT_ADDRESS_HOLD)
		after(ns, PANEL_RS, 0);
	if (kind == PANEL_FAULT_DATA_HOLD)
		after(ns, PANEL_DATA, 0x10);
	after(kind == PANEL_FAULT_E_LOW ? ns : kind == PANEL_FAULT_E_CYCLE ? ns - high : 2000,
	      PANEL_E1, PANEL_E1);
	after(2000, PANEL_E1, 0);
}

TEST(each_bus_minimum_is_kept_exactly_and_broken_one_ns_short)
{
	static const u32 minima[] = {
		[PANEL_FAULT_E_HIGH] = 480, [PANEL_FAULT_E_LOW] = 450, [PANEL_FAULT_E_CYCLE] = 1200,
		[PANEL_FAULT_ADDRESS_SETUP] = 140, [PANEL_FAULT_ADDRESS_HOLD] = 20,
		[PANEL_FAULT_DATA_SETUP] = 195, [PANEL_FAULT_DATA_HOLD] = 20,
		[PANEL_FAULT_READ_DELAY] = 360,
	};

	for (int kind = 0; kind < ARRAY_SIZE(minima); kind++) {
		for (int short_by = 0; minima[kind] && short_by < 2; short_by++) {
			START_16X2("worst", 4, .start = PANEL_IN_4_BIT);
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
		enum panel_fault kind;
	} waits[] = {
		{ "hd44780u", 0, 0x80, 37 * US, PANEL_FAULT_BUSY },
		{ "hd44780u", 135000, 0x02, 3040 * US, PANEL_FAULT_BUSY },
		{ "hd44780u", 0, PANEL_RS, 42555, PANEL_FAULT_AFTER_BUSY },
		{ "worst", 190000, 0x80, 55422, PANEL_FAULT_BUSY },
		{ "worst", 190000, PANEL_RS, 61106, PANEL_FAULT_BUSY },
		{ "worst", 190000, 0x01, 4 * MS, PANEL_FAULT_BUSY },
		{ "worst", 270000, 0x02, 4 * MS, PANEL_FAULT_BUSY },
		{ "s6a0069", 0, PANEL_RS, 43 * US, PANEL_FAULT_BUSY },
		{ "rcm2044m", 0, PANEL_RS, 46 * US, PANEL_FAULT_BUSY },
		{ "rcm2072r", 0, PANEL_RS, 46 * US, PANEL_FAULT_AFTER_BUSY },
		{ "optrex-dmc", 0, 0x01, 1640 * US, PANEL_FAULT_BUSY },
		{ "lc2041", 0, 0x01, 1530 * US, PANEL_FAULT_BUSY },
		{ "rxk1604a", 0, 0x80, 38 * US, PANEL_FAULT_BUSY },
		{ "wh1602b", 0, 0x80, 39 * US, PANEL_FAULT_BUSY },
		{ "ws0010", 0, 0x01, 6200 * US, PANEL_FAULT_BUSY },
	};

	for (int i = 0; i < ARRAY_SIZE(waits); i++) {
		for (int short_by = 0; short_by < 2; short_by++) {
			START_16X2(waits[i].sheet, 8, .oscillator_hz = waits[i].hz,
				   .start = PANEL_IN_8_BIT);
			cycle(LONG_WAIT, waits[i].first);
			cycle(waits[i].ns - short_by, 0x80);
			EXPECT_FAULTS(waits[i].kind, short_by);
		}
	}
}

TEST(write_too_soon_after_power_on_is_lost)
{
	for (int short_by = 0; short_by < 2; short_by++) {
		START_16X2("hd44780u", 8, .start = PANEL_OFF);
		after(MS, PANEL_VDD, PANEL_VDD);
		cycle(40 * MS - short_by, 0x0c);
		EXPECT_FAULTS(PANEL_FAULT_POWER_ON, short_by);
		EXPECT_EQ(!short_by, glass().display_on);
	}
}

TEST(first_fault_is_described_and_a_write_while_busy_is_lost)
{
	START_BLANK("lc2041", .cols = 16, .rows = 2);
	print("a");
	cycle(5 * US, PANEL_RS | 'b');
	cycle(5 * US, PANEL_RS | 'c');
	print("d");
	EXPECT_GLASS("ad|");
	EXPECT_FAULTS(PANEL_FAULT_BUSY, 2);
	EXPECT_STREQ("access while busy: 5000 ns, needs 43000 ns, at 30005000 ns",
		     panel.faults.first);
}

TEST(data_sheet_start_up_works_from_every_state)
{
	for (int i = 0; i < PANEL_IN_MID_BYTE + 16; i++) {
		int start = min(i, PANEL_IN_MID_BYTE);

		START_16X2("hd44780u", 4, .start = start, .high_nibble = i - start);
		after(0, PANEL_VDD, PANEL_VDD);
		nibbles(40 * MS, "3");
		nibbles(4100 * US, "3");
		nibbles(100 * US, "32");
		instruct("\x28\x08\x01\x06\x0c");
		print("Hello");
		EXPECT_GLASS("Hello|");
		EXPECT_NO_FAULT();
	}
}

TEST(quiet_resync_recovers_every_state_with_one_instruction_s_waits)
{
	for (int i = 0; i < PANEL_IN_MID_BYTE + 16; i++) {
		int start = min(i, PANEL_IN_MID_BYTE);

		START_16X2("worst", 4, .start = start, .high_nibble = i - start);
		after(0, PANEL_VDD, PANEL_VDD);
		now += 40 * MS;
		nibbles(55422, "838228");
		EXPECT_EQ(PANEL_TWO_LINES, panel.state[0].function);
		EXPECT_FALSE(panel.state[0].mid_byte);
		EXPECT_EQ(0, panel.counters.clears + panel.counters.homes);
		EXPECT_EQ(start == PANEL_IN_4_BIT, !panel.counters.function_changes);
		EXPECT_NO_FAULT();
	}
}

TEST(ws0010_resync_recovers_every_state)
{
	for (int i = 0; i < PANEL_IN_MID_BYTE + 16; i++) {
		int start = min(i, PANEL_IN_MID_BYTE);

		START_16X2("ws0010", 4, .start = start, .high_nibble = i - start);
		after(0, PANEL_VDD, PANEL_VDD);
		now += 500 * MS;
		nibbles(2 * US, "0000022a");
		EXPECT_EQ(PANEL_TWO_LINES | 2, panel.state[0].function);
		EXPECT_FALSE(panel.state[0].mid_byte);
		EXPECT_NO_FAULT();
	}
}

TEST(either_nibble_is_lost_while_busy)
{
	START_16X2("hd44780u", 4, .start = PANEL_IN_4_BIT);
	instruct("\x01");
	nibbles(MS, "0");
	EXPECT_FALSE(panel.state[0].mid_byte);
	nibbles(MS, "c");
	EXPECT_TRUE(panel.state[0].mid_byte);
	EXPECT_FAULTS(PANEL_FAULT_BUSY, 1);
}

TEST(data_may_come_with_the_rise_of_e_but_not_with_its_fall)
{
	START_BLANK("worst", .cols = 16, .rows = 2);
	after(LONG_WAIT, PANEL_RS, PANEL_RS);
	after(US, PANEL_DATA | PANEL_E1, 'a' | PANEL_E1);
	after(US, PANEL_DATA | PANEL_RS | PANEL_E1, 'a' | PANEL_RS);
	EXPECT_NO_FAULT();
	after(MS, PANEL_E1, PANEL_E1);
	after(US, PANEL_DATA | PANEL_E1, 'b');
	EXPECT_FAULTS(PANEL_FAULT_DATA_HOLD, 1);
	EXPECT_GLASS("aa|");
}

TEST(rs_may_not_change_while_e_is_high)
{
	START_16X2("worst", 4, .start = PANEL_IN_4_BIT);
	after(US, PANEL_E1, PANEL_E1);
	after(US, PANEL_RS, PANEL_RS);
	EXPECT_FAULTS(PANEL_FAULT_ADDRESS_HOLD, 1);
}

TEST(expander_that_starts_all_high_is_no_fault)
{
	START_16X2("worst", 4, .pins = ~0);
	after(1, ~PANEL_VDD, 0);
	EXPECT_NO_FAULT();
	EXPECT_EQ(0, panel.counters.pulses + panel.counters.rw_rises);
}

TEST(line_high_without_vdd_is_a_fault)
{
	START_16X2("worst", 4, .start = PANEL_OFF);
	after(US, PANEL_RS, PANEL_RS);
	EXPECT_FAULTS(PANEL_FAULT_PHANTOM_POWER, 1);
	after(US, PANEL_VDD, PANEL_VDD);
	after(US, PANEL_VDD, 0);
	after(US, PANEL_RS, 0);
	EXPECT_FAULTS(PANEL_FAULT_PHANTOM_POWER, 2);
}

TEST(status_shows_busy_then_the_old_address_then_the_new)
{
	for (int lines = 4; lines <= 8; lines += 4) {
		START_16X2("hd44780u", lines, .oscillator_hz = 27000,
			   .start = lines == 8 ? PANEL_IN_8_BIT : PANEL_IN_4_BIT);
		instruct("\xc6");
		print("a");
		EXPECT_EQ(0xc6, transfer(360 * US, PANEL_RW));
		EXPECT_EQ(0x46, transfer(20 * US, PANEL_RW));
		EXPECT_EQ(0x47, transfer(60 * US, PANEL_RW));
		EXPECT_EQ(3, panel.counters.reads);
		EXPECT_EQ(1, panel.counters.rw_rises);
		EXPECT_NO_FAULT();
	}
}

TEST(ram_reads_back_but_the_first_byte_is_stale_without_an_address)
{
	for (int lines = 4; lines <= 8; lines += 4) {
		START_16X2("worst", lines, .start = lines == 8 ? PANEL_IN_8_BIT : PANEL_IN_4_BIT);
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
		EXPECT_EQ(panel.state[0].cgram[9], read_ram());
		EXPECT_NO_FAULT();
	}
}

TEST(s6a0069_wants_half_a_clock_after_a_poll)
{
	for (int short_by = 0; short_by < 2; short_by++) {
		START_16X2("s6a0069", 8, .start = PANEL_IN_8_BIT, .oscillator_hz = 27000);
		instruct("\x80");
		EXPECT_EQ(0, cycle(392 * US, PANEL_RW));
		cycle(18519 - 2 * US - short_by, 0x80);
		EXPECT_FAULTS(PANEL_FAULT_AFTER_BUSY, short_by);
	}
}

TEST(two_drivers_on_the_data_lines_are_a_fault)
{
	START_BLANK("worst", .cols = 40, .rows = 4, .controllers = 2);
	panel_set_direction(&panel, now, 0x80);
	instruct("\x80");
	cycle(MS, PANEL_RW);
	EXPECT_FAULTS(PANEL_FAULT_CONTENTION, 1);

	panel.faults = (struct panel_faults){};
	panel_set_direction(&panel, now, 0);
	enable = PANEL_E1 | PANEL_E2;
	cycle(MS, PANEL_RW);
	EXPECT_FAULTS(PANEL_FAULT_BOTH_READ, 1);
}

TEST(host_may_not_take_the_data_lines_back_during_a_read)
{
	START_16X2("worst", 4, .start = PANEL_IN_4_BIT);
	after(US, PANEL_RW, PANEL_RW);
	after(US, PANEL_E1, PANEL_E1);
	panel_set_direction(&panel, now, 0xf0);
	EXPECT_FAULTS(PANEL_FAULT_CONTENTION, 1);
}

TEST(ram_read_while_busy_gives_nothing)
{
	START_BLANK("worst", .cols = 16, .rows = 2);
	instruct("\x80");
	EXPECT_EQ(0xff, cycle(5 * US, PANEL_RW | PANEL_RS));
	EXPECT_FAULTS(PANEL_FAULT_BUSY, 1);
}

TEST(counters_follow_the_bus)
{
	START_16X2("worst", 4, .start = PANEL_IN_4_BIT);
	instruct("\x01\x02\x08\x08\x40");
	print("a");
	instruct("\x80");
	print("bc");
	instruct("\x20");
	EXPECT_EQ(20, panel.counters.pulses);
	EXPECT_EQ(7, panel.counters.instructions);
	EXPECT_EQ(2, panel.counters.ddram_writes);
	EXPECT_EQ(1, panel.counters.cgram_writes);
	EXPECT_EQ(1, panel.counters.clears);
	EXPECT_EQ(1, panel.counters.homes);
	EXPECT_EQ(1, panel.counters.display_offs);
	EXPECT_EQ(1, panel.counters.function_changes);
	EXPECT_EQ(US, panel.counters.shortest_pulse);
	EXPECT_EQ(now, panel.counters.last_fall);
	EXPECT_EQ(now - LONG_WAIT - 2 * US, panel.counters.last_ram_write);
}

TEST_HARNESS_MAIN
