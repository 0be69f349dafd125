// SPDX-License-Identifier: GPL-2.0
/*
 * Records every write to a line of one GPIO chip, from gpiolib's tracepoint.
 * fixture/edges is the endless list of them, of which the newest are kept.
 */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/tracepoint.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "fixture.h"

#define KEPT_EDGES SZ_1M

static DEFINE_RAW_SPINLOCK(edges_lock);
static struct fixture_edge *edges;
static u64 recorded;
static unsigned int first_gpio;

void fixture_record_at(u64 time, unsigned int line, unsigned int count, unsigned int levels)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&edges_lock, flags);
	edges[recorded++ % KEPT_EDGES] =
		(struct fixture_edge){ time, line, count, levels };
	raw_spin_unlock_irqrestore(&edges_lock, flags);
}

static void on_gpio_value(void *data, unsigned int gpio, int get, int value)
{
	if (!get && gpio - first_gpio < FIXTURE_CHIP_LINES)
		fixture_record(gpio - first_gpio, 1, !!value);
}

/* Copies the edges from @index on. A reader that has fallen too far behind gets an error. */
static int fetch(u64 index, struct fixture_edge *batch, unsigned int most)
{
	int count = 0;

	raw_spin_lock_irq(&edges_lock);
	if (index + KEPT_EDGES < recorded)
		count = -EOVERFLOW;
	else
		for (; count < most && index < recorded; count++)
			batch[count] = edges[index++ % KEPT_EDGES];
	raw_spin_unlock_irq(&edges_lock);
	return count;
}

static ssize_t edges_read(struct file *file, char __user *to, size_t size, loff_t *offset)
{
	struct fixture_edge batch[48];
	int count = fetch((u64)*offset / sizeof(*batch), batch,
			  min(size, sizeof(batch)) / sizeof(*batch));

	if (count < 0)
		return count;
	if (copy_to_user(to, batch, count * sizeof(*batch)))
		return -EFAULT;
	*offset += count * sizeof(*batch);
	return count * sizeof(*batch);
}

static loff_t edges_llseek(struct file *file, loff_t offset, int whence)
{
	loff_t end;

	raw_spin_lock_irq(&edges_lock);
	end = recorded * sizeof(*edges);
	raw_spin_unlock_irq(&edges_lock);
	return fixed_size_llseek(file, offset, whence, end);
}

static const struct file_operations edges_fops = {
	.read = edges_read,
	.llseek = edges_llseek,
};

static void find_tracepoint(struct tracepoint *tracepoint, void *found)
{
	if (!strcmp(tracepoint->name, "gpio_value"))
		*(struct tracepoint **)found = tracepoint;
}

/* The node's "gpios" names line 0 of the chip to watch. */
static int recorder_probe(struct platform_device *pdev)
{
	struct gpio_desc *line = gpiod_get(&pdev->dev, NULL, GPIOD_ASIS);
	struct tracepoint *tracepoint = NULL;

	if (IS_ERR(line))
		return PTR_ERR(line);
	first_gpio = desc_to_gpio(line);
	gpiod_put(line);

	for_each_kernel_tracepoint(find_tracepoint, &tracepoint);
	if (!tracepoint)
		return dev_err_probe(&pdev->dev, -ENOENT, "no gpio_value tracepoint\n");
	edges = vmalloc(array_size(KEPT_EDGES, sizeof(*edges)));
	if (!edges)
		return -ENOMEM;

	debugfs_create_file("edges", 0400, fixture_debugfs, NULL, &edges_fops);
	return tracepoint_probe_register(tracepoint, on_gpio_value, NULL);
}

static const struct of_device_id recorder_match[] = {
	{ .name = "edge-recorder" },
	{ }
};

struct platform_driver fixture_recorder_driver = {
	.probe = recorder_probe,
	.driver = {
		.name = "fixture-recorder",
		.of_match_table = recorder_match,
		.suppress_bind_attrs = true,
	},
};
