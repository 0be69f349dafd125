// SPDX-License-Identifier: GPL-2.0
/* Looks for a backpack through i2c-dev, by SMBus calls, which nearly every adapter has. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "i2c.h"

/* Three jumpers choose among eight addresses, from one of these. */
#define EXPANDER_FIRST		0x20
#define PCF8574A_FIRST		0x38
#define JUMPERS			0x07

#define WRITE_ONLY_FIRST	0x3c

#define MCP_IODIR		0x00
#define MCP23008_IOCON		0x05

unsigned int i2c_next_address(unsigned int after)
{
	if (after < EXPANDER_FIRST)
		return EXPANDER_FIRST;
	if (after == EXPANDER_FIRST + JUMPERS)
		return PCF8574A_FIRST;
	return after < PCF8574A_FIRST + JUMPERS ? after + 1 : 0;
}

bool i2c_may_be_write_only(unsigned int address)
{
	return address >= WRITE_ONLY_FIRST && address <= PCF8574A_FIRST + JUMPERS;
}

/* Returns the byte that was read, 0 after a write, or -1. */
static int smbus(int fd, int direction, int size, unsigned char command, unsigned char byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data call = { direction, command, size, &data };

	if (ioctl(fd, I2C_SMBUS, &call))
		return -1;
	return direction == I2C_SMBUS_READ ? data.byte : 0;
}

/*
 * An address alone is harmless to all of them, but some adapters cannot send
 * one. 0xff is then a control byte with nothing after it, or a PCF8574's first state.
 */
bool i2c_answers(int fd, unsigned int address)
{
	unsigned long functionality = 0;

	if (ioctl(fd, I2C_SLAVE, (unsigned long)address) || ioctl(fd, I2C_FUNCS, &functionality))
		return false;
	if (functionality & I2C_FUNC_SMBUS_QUICK)
		return !smbus(fd, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0);
	if (i2c_may_be_write_only(address))
		return !smbus(fd, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, 0xff, 0);
	return smbus(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0) >= 0;
}

static int write_and_read_back(int fd, unsigned char reg, unsigned char value)
{
	if (smbus(fd, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, reg, value))
		return -1;
	return smbus(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE_DATA, reg, 0);
}

/*
 * To a PCF8574 a register's address is a state of its port, so it reads back
 * that 0. An MCP23008 lacks bit 0 of register 5, which an MCP23017 has once it
 * is out of BANK mode. No write here makes an MCP drive a pin.
 */
const char *i2c_identify(int fd, unsigned int address)
{
	int bit_0;

	if (address >= PCF8574A_FIRST || ioctl(fd, I2C_SLAVE, (unsigned long)address) ||
	    write_and_read_back(fd, MCP_IODIR, 0xff) != 0xff)
		return "hit,hd44780-pcf8574";

	write_and_read_back(fd, MCP23008_IOCON, 0);
	bit_0 = write_and_read_back(fd, MCP23008_IOCON, 1);
	write_and_read_back(fd, MCP23008_IOCON, 0);
	return bit_0 == 1 ? "hit,hd44780-mcp23017" : "hit,hd44780-mcp23008";
}
