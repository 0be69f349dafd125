// SPDX-License-Identifier: GPL-2.0
/* textlcd-sim: files that show the model, and one that upsets it. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "sim.h"

#define LONGEST_UPSET	32

static struct sim *shown;

struct view {
	const char *name;
	void (*print)(struct seq_file *file, struct sim *sim);
};

static void print_glass(struct seq_file *file, struct sim *sim)
{
	seq_printf(file, "%s\n", lcd_model_text(&sim->model, sim->text));
}

static u32 light(const struct sim *sim)
{
	u8 levels[3];

	if (sim->module.product) {
		lcd_model_light_levels(&sim->module, levels);
		return (levels[0] ? LCD_MODEL_RED : 0) | (levels[1] ? LCD_MODEL_GREEN : 0) |
		       (levels[2] ? LCD_MODEL_BLUE : 0);
	}
	if (sim->backpack.board)
		return lcd_model_backpack_light(&sim->backpack);
	return sim->levels & BIT(SIM_BACKLIGHT) ? LCD_MODEL_WHITE : 0;
}

static void print_backlight(struct seq_file *file, struct sim *sim)
{
	seq_printf(file, "%d\n", !!light(sim));
}

static void print_color(struct seq_file *file, struct sim *sim)
{
	seq_printf(file, "%d %d %d\n", !!(light(sim) & LCD_MODEL_RED),
		   !!(light(sim) & LCD_MODEL_GREEN), !!(light(sim) & LCD_MODEL_BLUE));
}

static void print_levels(struct seq_file *file, struct sim *sim)
{
	const struct lcd_model_state *state = &sim->model.state[0];
	u8 levels[3] = {};

	if (sim->module.product)
		lcd_model_light_levels(&sim->module, levels);
	seq_printf(file, "level %u\nv0_mv %u\nrom %u\nlight %u %u %u\n", state->extras.level,
		   lcd_model_v0_mv(&sim->model, state), state->extras.rom, levels[0], levels[1],
		   levels[2]);
}

static void print_faults(struct seq_file *file, struct sim *sim)
{
	const struct lcd_model_faults *faults = &sim->model.faults;

	seq_printf(file, "%u\n", faults->total);
	if (faults->total)
		seq_printf(file, "%s\n", faults->first);
}

static void print_counters(struct seq_file *file, struct sim *sim)
{
	const struct lcd_model_counters *counters = &sim->model.counters;

	seq_printf(file, "pulses %u\n", counters->pulses);
	seq_printf(file, "instructions %u\n", counters->instructions);
	seq_printf(file, "ddram_writes %u\n", counters->ddram_writes);
	seq_printf(file, "cgram_writes %u\n", counters->cgram_writes);
	seq_printf(file, "clears %u\n", counters->clears);
	seq_printf(file, "homes %u\n", counters->homes);
	seq_printf(file, "display_offs %u\n", counters->display_offs);
	seq_printf(file, "function_changes %u\n", counters->function_changes);
	seq_printf(file, "rw_rises %u\n", counters->rw_rises);
	seq_printf(file, "reads %u\n", counters->reads);
	seq_printf(file, "last_fall %llu\n", counters->last_fall);
	seq_printf(file, "last_ram_write %llu\n", counters->last_ram_write);
	seq_printf(file, "last_display_off %llu\n", counters->last_display_off);
	seq_printf(file, "shortest_pulse %llu\n", counters->pulses ? counters->shortest_pulse : 0);
}

static void print_i2c_bytes(struct seq_file *file, struct sim *sim)
{
	seq_printf(file, "read %u written %u\n", sim->bytes_read, sim->bytes_written);
}

static void print_state(struct seq_file *file, struct sim *sim)
{
	seq_write(file, &sim->model, sizeof(sim->model));
}

static struct view views[] = {
	{ "glass", print_glass },
	{ "backlight", print_backlight },
	{ "color", print_color },
	{ "levels", print_levels },
	{ "faults", print_faults },
	{ "counters", print_counters },
	{ "i2c_bytes", print_i2c_bytes },
	{ "state", print_state },
};

static int view_show(struct seq_file *file, void *unused)
{
	const struct view *view = file->private;

	spin_lock_irq(&shown->lock);
	view->print(file, shown);
	spin_unlock_irq(&shown->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(view);

static bool is_command(const char *line, const char *prefix, u8 highest, u8 *value)
{
	size_t length = str_has_prefix(line, prefix);

	return length && !kstrtou8(line + length, 0, value) && *value <= highest;
}

static int upset(struct sim *sim, const char *line)
{
	struct lcd_model *model = &sim->model;
	u8 value;

	if (is_command(line, "nibble ", 0xf, &value))
		lcd_model_upset_nibble(model, false, value);
	else if (is_command(line, "data-nibble ", 0xf, &value))
		lcd_model_upset_nibble(model, true, value);
	else if (is_command(line, "instruction ", 0xff, &value))
		lcd_model_upset_instruction(model, value);
	else if (sysfs_streq(line, "cgram"))
		lcd_model_upset_cgram(model);
	else if (sysfs_streq(line, "ddram"))
		lcd_model_upset_ddram(model);
	else if (is_command(line, "keys ", 0xff, &value))
		sim->backpack.pressed = value;
	else if (sysfs_streq(line, "power") && sim->backpack.board)
		lcd_model_backpack_upset_power(&sim->backpack, model->now);
	else if (sysfs_streq(line, "power") && sim->module.product)
		lcd_model_module_upset_power(&sim->module);
	else if (sysfs_streq(line, "power"))
		lcd_model_upset_power(model);
	else if (sysfs_streq(line, "forget"))
		model->faults = (struct lcd_model_faults){};
	else
		return -EINVAL;
	return 0;
}

static ssize_t upset_write(struct file *file, const char __user *buffer, size_t size, loff_t *pos)
{
	char line[LONGEST_UPSET + 1] = "";
	int err;

	/* A longer line stays empty, which is not a command. */
	if (size <= LONGEST_UPSET && copy_from_user(line, buffer, size))
		return -EFAULT;

	spin_lock_irq(&shown->lock);
	err = upset(shown, line);
	spin_unlock_irq(&shown->lock);

	if (!err)
		return size;

	pr_err_ratelimited("upset must be one of: nibble 0-15, data-nibble 0-15, instruction 0-255, cgram, ddram, keys 0-255, power, forget\n");
	return err;
}

static const struct file_operations upset_fops = {
	.owner = THIS_MODULE,
	.open = nonseekable_open,
	.write = upset_write,
};

struct dentry *sim_add_debugfs(struct sim *sim)
{
	struct dentry *directory = debugfs_create_dir(SIM_NAME, NULL);

	shown = sim;
	for (size_t i = 0; i < ARRAY_SIZE(views); i++)
		debugfs_create_file(views[i].name, 0444, directory, &views[i], &view_fops);
	debugfs_create_file("upset", 0200, directory, NULL, &upset_fops);
	return directory;
}
