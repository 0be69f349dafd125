// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: follows the way from the module to /dev/lcdN, and says where it is blocked. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "doctor.h"

/* A node that has no driver has no number, so its own name will do too. */
static bool is_called(const struct node *node, const char *name)
{
	if (strchr(name, '/'))
		name = root_link("%s", name) ?: file_name(name);
	if (!strcmp(name, node->name) ||
	    !strcmp(name, root_line("%s/of_node/label", node->directory)))
		return true;
	return node->display &&
	       (!strcmp(name, node->display) || !strcmp(name, node->display + strlen("lcd")) ||
		!strcmp(name, root_line(CLASS_DIR "/%s/label", node->display)));
}

static const struct node *choose_node(const struct node *nodes, unsigned int count,
				      const char *name)
{
	const struct node *chosen = NULL;

	for (const struct node *node = nodes; node < nodes + count; node++) {
		if (name && !is_called(node, name))
			continue;
		if (chosen)
			die("there are several displays; choose one, as in '-d %s'", node->name);
		chosen = node;
	}
	if (!chosen)
		die("there is no %sdisplay; see 'lcdctl doctor'", name ? "such " : "");
	return chosen;
}

static void advise_on_hardware(const struct node *nodes, unsigned int count)
{
	unsigned int backpacks = 0, products = 0, on_spi = 0, screws = 0;

	for (unsigned int i = 0; i < count; i++) {
		bool is_product = !strcmp(wiring_of(nodes[i].display, "kind"), "product");

		screws += !is_product;
		if (nodes[i].bus == NODE_ON_SPI)
			on_spi++;
		else if (is_product)
			products++;
		else if (*wiring_of(nodes[i].display, "i2c"))
			backpacks++;
	}

	printf("\n%s If the panel stays blank or shows only boxes:\n",
	       found_doubts() ? "See to the lines marked \"check\"." : "The software is in order.");
	if (screws)
		puts("  - Run 'lcdctl test', and turn the contrast screw from end to end.");
	if (on_spi < count || !count)
		puts("  - If the text is garbled, the panel may be slow.\n"
		     "    'sudo lcdctl setup' tries that.");
	if (on_spi)
		puts("  - On SPI nothing answers, so check the board, cs and volts yourself.\n"
		     "    For long wires, lower spi_frequency_hz.");
	if (products)
		puts("  - Check product and volts, which set the contrast and the light.\n"
		     "    'sudo lcdctl setup' asks for both, and tries them.");
	if (backpacks)
		puts("  - The backpack may have another pin map, which no software can see.\n"
		     "    'sudo lcdctl setup' tries each until you can read the panel.");
	if (backpacks + products + on_spi < count)
		puts("  - See that R/W is tied to ground, unless it has a pin above.\n"
		     "  - Follow each wire with a multimeter and 'sudo lcdctl doctor --raise'.");
}

static void examine(const struct node *nodes, unsigned int count, bool scan)
{
	char **displays = root_glob(CLASS_DIR "/lcd*");
	bool module_loaded = check_module(), lost = check_lost_nodes();

	lost |= check_chip_selects();
	if (!lost && !count && !*displays)
		check_overlay();
	for (unsigned int i = 0; i < count; i++)
		check_node(&nodes[i], module_loaded, scan);
	check_saved_files();
	check_plain_files();
	for (; *displays; displays++)
		check_display(file_name(*displays));

	if (!found_problems())
		advise_on_hardware(nodes, count);
}

static int run_doctor(const struct args *args)
{
	unsigned int count;
	struct node *nodes;

	options_exclude(args, OPT_RAISE, BIT(OPT_SCAN));
	root_set(args->option[OPT_ROOT] ?: "/");
	nodes = find_nodes(&count);
	if (args->option[OPT_RAISE])
		raise_pins(choose_node(nodes, count, args->option[OPT_DEVICE]));
	else
		examine(nodes, count, args->option[OPT_SCAN]);
	return found_problems() ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "Find out why nothing shows, and print the fix",
	.example = "sudo lcdctl doctor",
	.options = BIT(OPT_SCAN) | BIT(OPT_RAISE) | BIT(OPT_ROOT),
	.run = run_doctor,
};
