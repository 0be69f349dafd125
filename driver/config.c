// SPDX-License-Identifier: GPL-2.0
/* Starts from what the chip and the bus can do, and adds what the properties say. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "config.h"
#include "properties.h"

#define LABEL_CHARS \
	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.-"

static int read_size(struct textlcd_config *config, struct device *dev)
{
	u32 cols = 0, rows = 0, third_row = 0, max_cols;
	int error;

	/* A display that was added by hand need not say that it is the usual 16x2. */
	if (!dev_fwnode(dev) || is_software_node(dev_fwnode(dev))) {
		cols = 16;
		rows = 2;
	}

	error = textlcd_read_number(dev, "display-height-chars", 1, TEXTLCD_MAX_ROWS, &rows);
	if (error)
		return error;
	if (!rows)
		return textlcd_refuse(dev, "display-height-chars is missing; it may be 1 to 4\n");
	if (rows <= 2 && device_property_present(dev, "hit,enable2-pin"))
		return textlcd_refuse(dev, "hit,enable2-pin is for four rows, and not %u\n", rows);
	if (config->info.controllers > 1 && rows <= 2)
		return textlcd_refuse(dev, "enable-gpios has 2 lines; list 1 for %u rows\n", rows);

	max_cols = config->limits.max_cols[rows - 1];
	error = textlcd_read_number(dev, "display-width-chars", 1, max_cols, &cols);
	if (error)
		return error;
	if (!cols)
		return textlcd_refuse(dev, "display-width-chars is missing; it may be 1 to %u\n",
				      max_cols);
	config->geometry.cols = cols;
	config->geometry.rows = rows;

	if (!textlcd_rows_share_lines(&config->row_map, rows))
		return 0;
	error = textlcd_read_number(dev, "internal-buffer-width", cols, 2 * max_cols - cols,
				    &third_row);
	config->row_map.third_row = third_row;
	return error;
}

static int read_geometry_flag(struct textlcd_config *config, struct device *dev, const char *name,
			      u32 flag, const char *needs)
{
	if (!device_property_present(dev, name))
		return 0;
	config->geometry.flags |= flag;
	if (!textlcd_geometry_fits(&config->limits, &config->geometry))
		return textlcd_refuse(dev, "%s needs %s\n", name, needs);
	return 0;
}

static int read_geometry(struct textlcd_config *config, struct device *dev)
{
	int error;

	error = read_size(config, dev);
	if (error)
		return error;
	error = read_geometry_flag(config, dev, "hit,split-row", TEXTLCD_GEOMETRY_SPLIT_ROW,
				   "one row of even width");
	if (error)
		return error;
	return read_geometry_flag(config, dev, "hit,font-5x10", TEXTLCD_GEOMETRY_FONT_5X10,
				  "one unsplit row, on a controller that has that font");
}

static int refuse_rom(struct device *dev, const char *name, unsigned long roms)
{
	unsigned int rom, length = 0;
	char list[64];

	for_each_set_bit(rom, &roms, TEXTLCD_ROM_COUNT) {
		const char *separator = rom == __fls(roms) ? " or " : ", ";

		length += scnprintf(list + length, sizeof(list) - length, "%s%s",
				    length ? separator : "", textlcd_rom_names[rom]);
	}
	return textlcd_refuse(dev, "hit,character-rom is \"%*pE\"; it may be %s\n",
			      (int)strlen(name), name, list);
}

static int read_rom(struct textlcd_config *config, struct device *dev)
{
	const char *name = textlcd_read_string(dev, "hit,character-rom");
	int rom;

	config->rom = __ffs(config->type.chip->roms);
	if (!name)
		return 0;

	rom = match_string(textlcd_rom_names, TEXTLCD_ROM_COUNT, name);
	if (rom < 0 || !(config->type.chip->roms & BIT(rom)))
		return refuse_rom(dev, name, config->type.chip->roms);
	config->rom = rom;
	return 0;
}

/* The label ends up in a file name. */
static int read_label(struct textlcd_config *config, struct device *dev)
{
	const char *label = textlcd_read_string(dev, "label");

	if (!label)
		return 0;
	if (label[strspn(label, LABEL_CHARS)] ||
	    strscpy(config->info.label, label, sizeof(config->info.label)) < 1)
		return textlcd_refuse(dev,
				      "label may be 1 to %zu letters, digits, '_', '.' and '-'\n",
				      sizeof(config->info.label) - 1);
	return 0;
}

static int read_idle(struct textlcd_config *config, struct device *dev)
{
	device_property_read_u32(dev, "hit,idle-timeout-ms", &config->idle.timeout_ms);
	return textlcd_read_number(dev, "hit,idle-brightness", 0, TEXTLCD_LEVEL_MAX,
				   &config->idle.brightness);
}

/* Another chip's option most likely means that the compatible is wrong. */
static int read_options(struct textlcd_config *config, struct device *dev)
{
	const struct of_device_id *id;
	unsigned int i;

	for (id = textlcd_chips; id->data; id++) {
		const struct textlcd_chip *chip = id->data;

		for (i = 0; i < TEXTLCD_CHIP_OPTIONS && chip->options[i]; i++) {
			if (!device_property_present(dev, chip->options[i]))
				continue;
			if (chip != config->type.chip)
				return textlcd_refuse(dev, "%s is only for %s\n",
						      chip->options[i], id->compatible);
			config->options |= BIT(i);
		}
	}
	return 0;
}

static void describe_level(struct textlcd_config *config)
{
	u16 first = textlcd_first_level(&config->type);

	if (config->type.chip->level == TEXTLCD_LEVEL_CONTRAST) {
		config->info.caps |= TEXTLCD_CAP_CONTRAST;
		config->contrast = first;
	} else {
		config->info.caps |= TEXTLCD_CAP_BACKLIGHT | TEXTLCD_CAP_DIMMING;
		config->brightness = first;
	}
}

static void describe_hardware(struct textlcd_config *config, const struct textlcd_panel_type *type,
			      const struct textlcd_bus *bus)
{
	const struct textlcd_chip *chip = type->chip;
	struct textlcd_info *info = &config->info;

	*config = (struct textlcd_config){ .type = *type, .oscillator_hz = chip->slowest_hz };
	config->contrast = TEXTLCD_USUAL_CONTRAST;
	config->wiring = &bus->wiring;
	textlcd_row_map_init(&config->row_map, &config->limits, type, bus->controllers);

	strscpy(info->controller, textlcd_chip_name(chip), sizeof(info->controller));
	info->bus_width = bus->width;
	info->controllers = bus->controllers;
	if (bus->can_read)
		info->caps |= TEXTLCD_CAP_READ_BACK;
	if (chip->has_tall_font)
		info->caps |= TEXTLCD_CAP_FONT_5X10;
	if (chip->level)
		describe_level(config);
}

int textlcd_config_read(struct textlcd_config *config, struct device *dev,
			const struct textlcd_panel_type *type, const struct textlcd_bus *bus)
{
	int error;

	describe_hardware(config, type, bus);
	error = read_geometry(config, dev);
	if (error)
		return error;
	error = textlcd_read_number(dev, "hit,min-oscillator-hz", TEXTLCD_MIN_OSCILLATOR_HZ,
				    TEXTLCD_MAX_OSCILLATOR_HZ, &config->oscillator_hz);
	if (error)
		return error;
	error = read_rom(config, dev);
	if (error)
		return error;
	error = read_label(config, dev);
	if (error)
		return error;
	error = read_idle(config, dev);
	if (error)
		return error;
	device_property_read_string(dev, "hit,greeting", &config->greeting);
	device_property_read_string(dev, "hit,farewell", &config->farewell);
	config->dark_when_off = device_property_present(dev, "hit,dark-when-off");
	return read_options(config, dev);
}

/* Leaves *@level alone if the property is absent. */
static int read_percent(const struct textlcd_config *config, struct device *dev, const char *name,
			u32 cap, u16 *level)
{
	u32 percent;
	int error;

	if (!device_property_present(dev, name))
		return 0;
	error = textlcd_read_number(dev, name, 0, 100, &percent);
	if (error)
		return error;
	if (!(config->info.caps & cap))
		return textlcd_refuse(dev, "%s cannot be set on this display\n", name);
	*level = percent * TEXTLCD_LEVEL_MAX / 100;
	return 0;
}

static u16 level_of_byte(u8 byte)
{
	return DIV_ROUND_CLOSEST(byte * TEXTLCD_LEVEL_MAX, U8_MAX);
}

static int read_color(struct textlcd_config *config, struct device *dev)
{
	const char *hex = textlcd_read_string(dev, "hit,color");
	u32 rgb = 0xffffff;

	if (hex && !(config->info.caps & TEXTLCD_CAP_COLOR))
		return textlcd_refuse(dev, "hit,color cannot be set on this display\n");
	if (hex && (strlen(hex) != 6 || kstrtou32(hex, 16, &rgb)))
		return textlcd_refuse(dev, "hit,color may be six hex digits, such as ff8000\n");
	config->color = (struct textlcd_color){
		level_of_byte(rgb >> 16), level_of_byte(rgb >> 8), level_of_byte(rgb)
	};
	return 0;
}

/* Once the lights are known. A light that starts dark keeps its usual level for later. */
int textlcd_config_read_levels(struct textlcd_config *config, struct device *dev)
{
	u16 brightness = config->brightness;
	int error;

	error = read_percent(config, dev, "hit,brightness-percent", TEXTLCD_CAP_BACKLIGHT,
			     &brightness);
	if (error)
		return error;
	config->starts_dark = !brightness;
	if (brightness)
		config->brightness = brightness;

	error = read_percent(config, dev, "hit,contrast-percent", TEXTLCD_CAP_CONTRAST,
			     &config->contrast);
	if (error)
		return error;
	return read_color(config, dev);
}
