// SPDX-License-Identifier: GPL-2.0
/*
 * load-overlay TREE OVERLAY [NAME[=VALUE]...]
 *
 * Does to the file TREE what a "dtoverlay=" line does on a Raspberry Pi, whose
 * own tools Debian lacks. It knows only the kinds of parameter that our
 * overlays use, and refuses the others.
 */

#include <err.h>
#include <libfdt.h>
#include <stdalign.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BLOB_SIZE	(256 * 1024)
#define TEXT_SIZE	256

static alignas(8) char tree[BLOB_SIZE], overlay[BLOB_SIZE];

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

static void load(const char *path, void *blob)
{
	FILE *file = fopen(path, "rb");

	if (!file || !fread(blob, 1, BLOB_SIZE, file) || fclose(file))
		err(1, "%s", path);
	must(fdt_open_into(blob, blob, BLOB_SIZE), path);
}

static void save(const char *path, void *blob)
{
	FILE *file = fopen(path, "wb");

	must(fdt_pack(blob), path);
	if (!file || !fwrite(blob, fdt_totalsize(blob), 1, file) || fclose(file))
		err(1, "%s", path);
}

static int find_node(const void *blob, const char *path)
{
	return must(fdt_path_offset(blob, path), path);
}

static uint32_t phandle_of(const char *label)
{
	const char *path = fdt_getprop(tree, find_node(tree, "/__symbols__"), label, NULL);

	if (!path)
		errx(1, "the tree has no label %s", label);
	return fdt_get_phandle(tree, find_node(tree, path));
}

/* @place is "PATH:PROPERTY:OFFSET". */
static void resolve_reference(const char *place, fdt32_t phandle)
{
	char path[TEXT_SIZE], name[TEXT_SIZE];
	unsigned int offset;

	if (sscanf(place, "%255[^:]:%255[^:]:%u", path, name, &offset) != 3)
		errx(1, "bad fixup %s", place);
	must(fdt_setprop_inplace_namelen_partial(overlay, find_node(overlay, path), name,
						 strlen(name), offset, &phandle,
						 sizeof(phandle)), place);
}

/* As on the Pi, this comes before the parameters, and labels stay private. */
static void resolve_references(void)
{
	int property, length;
	const char *label;

	fdt_for_each_property_offset(property, overlay, find_node(overlay, "/__fixups__")) {
		const char *places = fdt_getprop_by_offset(overlay, property, &label, &length);

		for (int at = 0; at < length; at += strlen(places + at) + 1)
			resolve_reference(places + at, cpu_to_fdt32(phandle_of(label)));
	}
	fdt_del_node(overlay, find_node(overlay, "/__fixups__"));
	fdt_del_node(overlay, find_node(overlay, "/__symbols__"));
}

/* The node has a twin under __local_fixups__ if it refers to the overlay's own nodes. */
static void rename_node(int node, const char *name)
{
	char path[TEXT_SIZE] = "/__local_fixups__";
	size_t used = strlen(path);
	int twin;

	must(fdt_get_path(overlay, node, path + used, sizeof(path) - used), name);
	must(fdt_set_name(overlay, node, name), name);
	twin = fdt_path_offset(overlay, path);
	if (twin >= 0)
		must(fdt_set_name(overlay, twin, name), name);
}

static uint32_t to_number(const char *text)
{
	uint32_t number;
	char *end;

	if (!strcmp(text, "on") || !strcmp(text, "off"))
		return !strcmp(text, "on");
	number = strtoul(text, &end, 0);
	if (*end)
		errx(1, "%s is not a number", text);
	return number;
}

/* "+N+M" */
static void wake_fragments(const char *target)
{
	char path[TEXT_SIZE];
	unsigned int number;
	int used;

	for (; *target; target += used) {
		if (sscanf(target, "+%u%n", &number, &used) != 1)
			errx(1, "unknown target %s", target);
		snprintf(path, sizeof(path), "/fragment@%u/__dormant__", number);
		rename_node(find_node(overlay, path), "__overlay__");
	}
}

/* "NAME:OFFSET". The property grows as needed, but "reg" is never created. */
static void set_cell(int node, const char *name, unsigned int offset, uint32_t value)
{
	char cells[TEXT_SIZE] = {}, renamed[TEXT_SIZE];
	const char *node_name;
	const void *old;
	int length;

	old = fdt_getprop(overlay, node, name, &length);
	if (old)
		memcpy(cells, old, length);
	fdt32_st(cells + offset, value);
	if (length < (int)offset + 4)
		length = offset + 4;
	if (old || strcmp(name, "reg"))
		must(fdt_setprop(overlay, node, name, cells, length), name);

	node_name = fdt_get_name(overlay, node, NULL);
	if (strcmp(name, "reg") || offset || !strchr(node_name, '@'))
		return;
	snprintf(renamed, sizeof(renamed), "%.*s@%x", (int)strcspn(node_name, "@"), node_name,
		 value);
	rename_node(node, renamed);
}

/* "NAME?" */
static void set_flag(int node, const char *name, bool present)
{
	if (present)
		must(fdt_setprop_empty(overlay, node, name), name);
	else
		fdt_delprop(overlay, node, name);
}

/* "{KEY=VALUE,KEY='VALUE',=DEFAULT}" */
static const char *look_up(const char *table, const char *wanted, char value[TEXT_SIZE])
{
	int used;

	while (*table++ != '}') {
		size_t key = strcspn(table, "=");
		bool matches = !key || (key == strlen(wanted) && !strncmp(table, wanted, key));

		table += key;
		if (sscanf(table, "='%255[^']'%n", value, &used) != 1 &&
		    sscanf(table, "=%255[^,}]%n", value, &used) != 1)
			errx(1, "bad table at %s", table);
		if (matches)
			return value;
		table += used;
	}
	errx(1, "%s is not in the table", wanted);
}

static void set_target(int node, const char *target, const char *value)
{
	const char *kind = target + strcspn(target, ".;:#?![{=");
	char name[TEXT_SIZE], found[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s", (int)(kind - target), target);
	if (strchr(kind, '{'))
		value = look_up(strchr(kind, '{'), value, found);

	if (!strcmp(name, "name"))
		rename_node(node, value);
	else if (!*kind || *kind == '{')
		must(fdt_setprop_string(overlay, node, name, value), name);
	else if (*kind == ':')
		set_cell(node, name, strtoul(kind + 1, NULL, 10), to_number(value));
	else if (!strcmp(kind, "?"))
		set_flag(node, name, to_number(value));
	else if (!strcmp(kind, "?=0"))
		set_flag(node, name, false);
	else
		errx(1, "unknown target %s", target);
}

/* A parameter is a list of targets, each a phandle and a string. */
static void set_parameter(char *argument)
{
	const char *name = strsep(&argument, "=");
	char targets[16 * TEXT_SIZE];
	const void *found;
	int length;

	found = fdt_getprop(overlay, find_node(overlay, "/__overrides__"), name, &length);
	if (!found)
		errx(1, "there is no parameter %s", name);
	memcpy(targets, found, length);

	for (char *at = targets; at < targets + length; at += 4 + strlen(at + 4) + 1) {
		uint32_t phandle = fdt32_ld((void *)at);

		if (phandle)
			set_target(must(fdt_node_offset_by_phandle(overlay, phandle), name),
				   at + 4, argument ?: "on");
		else
			wake_fragments(at + 4);
	}
}

/* The Pi does not copy the phandle of a fragment's body to its target; libfdt would. */
static void drop_body_phandles(void)
{
	int fragment, body;

	fdt_for_each_subnode(fragment, overlay, 0) {
		body = fdt_subnode_offset(overlay, fragment, "__overlay__");
		if (body >= 0)
			fdt_delprop(overlay, body, "phandle");
	}
}

int main(int argc, char **argv)
{
	if (argc < 3)
		errx(2, "usage: load-overlay TREE OVERLAY [NAME[=VALUE]...]");

	load(argv[1], tree);
	load(argv[2], overlay);
	resolve_references();
	for (int i = 3; i < argc; i++)
		set_parameter(argv[i]);
	drop_body_phandles();
	must(fdt_overlay_apply(tree, overlay), argv[2]);
	save(argv[1], tree);
	return 0;
}
