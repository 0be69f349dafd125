// SPDX-License-Identifier: GPL-2.0
/* Looks for a display through i2c-dev. */
#include <errno.h>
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
 * An address with no byte after it. This is not left to SMBus's quick write where plain I2C
 * will do, because an MCP2221 adds a byte of 0 to that. Other adapters offer it, and then refuse.
 */
static enum i2c_answer send_address(int fd, unsigned int address)
{
	struct i2c_msg empty = { .addr = address };
	struct i2c_rdwr_ioctl_data transfer = { &empty, 1 };
	unsigned long functionality;
	int result;

	if (ioctl(fd, I2C_FUNCS, &functionality) || !(functionality & I2C_FUNC_SMBUS_QUICK))
		return I2C_CANNOT_ASK;
	if (functionality & I2C_FUNC_I2C)
		result = ioctl(fd, I2C_RDWR, &transfer);
	else
		result = smbus(fd, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0);
	if (result >= 0)
		return I2C_ANSWERS;
	return errno == EOPNOTSUPP || errno == EINVAL ? I2C_CANNOT_ASK : I2C_SILENT;
}

enum i2c_answer i2c_look(int fd, unsigned int address, bool may_read)
{
	if (ioctl(fd, I2C_SLAVE, (unsigned long)address))
		return I2C_SILENT;
	if (!may_read)
		return send_address(fd, address);
	return smbus(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0) < 0 ? I2C_SILENT : I2C_ANSWERS;
}

/* An address that a driver holds cannot be tried, and counts neither way. */
bool i2c_everything_answers(int fd)
{
	for (unsigned long address = EXPANDER_FIRST; address <= EXPANDER_FIRST + JUMPERS; address++)
		if ((!ioctl(fd, I2C_SLAVE, address) || errno != EBUSY) &&
		    i2c_look(fd, address, true) != I2C_ANSWERS)
			return false;
	return true;
}

/* To a controller, 0xff is a control byte with nothing after it. A PCF8574A starts with it. */
bool i2c_takes_a_byte(int fd, unsigned int address)
{
	return !ioctl(fd, I2C_SLAVE, (unsigned long)address) &&
	       !smbus(fd, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, 0xff, 0);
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
