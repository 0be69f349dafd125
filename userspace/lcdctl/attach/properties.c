// SPDX-License-Identifier: GPL-2.0
/* Turns parameters into properties in configfs, as the overlays turn them into a node's. */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "../i2c.h"
#include "attach.h"

struct writer {
	const char *attachment;
	const struct config *config;
	const struct site *site;
	int error;		/* the first one */
};

static void write_file(struct writer *writer, const char *file, const char *value)
{
	if (!writer->error)
		writer->error = root_write(text_of("%s/%s", writer->attachment, file),
					   text_of("%s\n", value));
}

/* A flag has no @file. */
static void add_property(struct writer *writer, const char *name, const char *file,
			 const char *value)
{
	if (!writer->error && mkdir(root_path("%s/%s", writer->attachment, name), 0755))
		writer->error = errno;
	if (file)
		write_file(writer, text_of("%s/%s", name, file), value);
}

static void add_lines(struct writer *writer, const char *name, enum parameter_id first,
		      unsigned int count)
{
	bool active_low = first == P_PIN_BL && config_flag(writer->config, P_BL_ACTIVE_LOW);
	const char *list = "";

	for (unsigned int id = first; id < first + count; id++) {
		const char *pin = config_value(writer->config, id);

		if (pin)
			list = text_of("%s%s%s%s:%s", list, *list ? "," : "", active_low ? "!" : "",
				       writer->site->gpiochip, pin);
	}
	if (*list)
		add_property(writer, name, "gpios", list);
}

static void describe_gpio(struct writer *writer)
{
	add_property(writer, "compatible", "string",
		     config_compatible(writer->config, P_CONTROLLER));
	add_lines(writer, "enable-gpios", P_PIN_EN, 2);
	add_lines(writer, "rs-gpios", P_PIN_RS, 1);
	add_lines(writer, "rw-gpios", P_PIN_RW, 1);
	add_lines(writer, "data-gpios", P_PIN_D0, 8);
	add_lines(writer, "backlight-gpios", P_PIN_BL, 1);
}

static void describe_backpack(struct writer *writer)
{
	const struct config *config = writer->config;

	add_property(writer, "compatible", "string", config_compatible(config, P_BACKPACK));
	add_property(writer, "hit,controller", "string", config_compatible(config, P_CONTROLLER));
	if (config->values[P_BL_ACTIVE_LOW])
		add_property(writer, "hit,backlight-active-low", "number",
			     config_flag(config, P_BL_ACTIVE_LOW) ? "1" : "0");
}

static void describe_product(struct writer *writer)
{
	const struct config *config = writer->config;

	add_property(writer, "compatible", "string", config_compatible(config, P_PRODUCT));
	for (unsigned int id = P_WIDTH; id <= P_HEIGHT; id++)
		if (!config->values[id])
			add_property(writer, parameters[id].property, "number",
				     config_value(config, id));
	if (!strcmp(config_value(config, P_VOLTS), "5"))
		add_property(writer, "hit,vdd-microvolt", "number", "5000000");
}

/* The driver paces the panel by the bus's clock, so too low a speed would garble it. */
static void describe_speed(struct writer *writer)
{
	const char *given = writer->config->values[P_I2C_HZ];
	unsigned int fixed = i2c_fixed_hz(writer->site->bus), hz = given ? atoi(given) : 0;

	if (given && hz < fixed)
		warnx("this adapter always runs at %u Hz, so i2c_frequency_hz=%s is ignored", fixed,
		      given);
	if (given || fixed)
		add_property(writer, parameters[P_I2C_HZ].property, "number",
			     text_of("%u", hz > fixed ? hz : fixed));
}

static void describe_i2c(struct writer *writer)
{
	write_file(writer, "i2c_bus", text_of("%d", writer->site->bus));
	write_file(writer, "i2c_address", config_value(writer->config, P_ADDR));
	describe_speed(writer);
	if (writer->config->values[P_PRODUCT])
		describe_product(writer);
	else
		describe_backpack(writer);
}

int write_properties(const char *attachment, const struct config *config, const struct site *site)
{
	struct writer writer = { .attachment = attachment, .config = config, .site = site };

	if (config->overlay == ON_I2C)
		describe_i2c(&writer);
	else
		describe_gpio(&writer);

	for (unsigned int id = 0; id < PARAMETERS; id++) {
		const struct parameter *parameter = &parameters[id];
		bool is_pin = id >= P_PIN_RS && id <= P_PIN_BL;

		if (!config->values[id] || !parameter->property || id == P_I2C_HZ ||
		    (is_pin && config->overlay == ON_GPIO))
			continue;
		if (parameter->kind != FLAG)
			add_property(&writer, parameter->property,
				     parameter->kind == NUMBER ? "number" : "string",
				     config->values[id]);
		else if (config_flag(config, id))
			add_property(&writer, parameter->property, NULL, NULL);
	}
	return writer.error;
}
