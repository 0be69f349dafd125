// SPDX-License-Identifier: GPL-2.0

#include <libfdt.h>

#include "overlay.h"
#include "util.h"

#define LIVE_TREE	"/sys/firmware/devicetree/base"
#define BLOB_SIZE	8192

static int fdt_must(int result)
{
	if (result < 0)
		errx(1, "libfdt: %s", fdt_strerror(result));
	return result;
}

/* @node is a label or a path. The result is big-endian, as it goes into a property. */
static fdt32_t phandle_of(const char *node)
{
	char path[256];
	fdt32_t phandle;
	int fd;

	snprintf(path, sizeof(path), LIVE_TREE "/__symbols__/%s", node);
	snprintf(path, sizeof(path), LIVE_TREE "%s/phandle", *node == '/' ? node : read_text(path));
	fd = MUST(open(path, O_RDONLY));
	MUST(read(fd, &phandle, sizeof(phandle)));
	close(fd);
	return phandle;
}

static void set_cells(void *blob, int node, const char *name, char *words)
{
	unsigned int count = 0;
	fdt32_t cells[32];
	char *word;

	while ((word = strsep(&words, " ")))
		if (*word)
			cells[count++] = *word == '&' ? phandle_of(word + 1) :
							cpu_to_fdt32(strtoul(word, NULL, 0));
	fdt_must(fdt_setprop(blob, node, name, cells, count * sizeof(*cells)));
}

static void set_property(void *blob, int node, char *entry)
{
	const char *name = strsep(&entry, "=");

	if (*name == '-')
		fdt_must(fdt_delprop(blob, node, name + 1));
	else if (!entry)
		fdt_must(fdt_setprop_empty(blob, node, name));
	else if (*entry == '&' || isdigit(*entry))
		set_cells(blob, node, name, entry);
	else
		fdt_must(fdt_setprop_string(blob, node, name, entry));
}

static int apply(const void *blob)
{
	int fd = MUST(open(RIG_DEBUGFS "overlay", O_WRONLY | O_CLOEXEC));

	MUST(write(fd, blob, fdt_totalsize(blob)));
	return fd;
}

int overlay_add_node(const char *parent, const char *name, const char *properties)
{
	char *entry, *entries = strdupa(properties);
	u64 blob[BLOB_SIZE / sizeof(u64)];
	int node;

	fdt_must(fdt_create_empty_tree(blob, sizeof(blob)));
	node = fdt_must(fdt_add_subnode(blob, 0, "fragment@0"));
	fdt_must(fdt_setprop_string(blob, node, "target-path", parent));
	node = fdt_must(fdt_add_subnode(blob, node, "__overlay__"));
	node = fdt_must(fdt_add_subnode(blob, node, name));

	while ((entry = strsep(&entries, ";"))) {
		entry += strspn(entry, " ");
		if (*entry)
			set_property(blob, node, entry);
	}
	return apply(blob);
}

/* The kernel cannot take labels out of its tree again, and warns of that. */
int overlay_add_file(const char *path)
{
	int fd = MUST(open(path, O_RDONLY));
	u64 blob[BLOB_SIZE / sizeof(u64)];

	MUST(read(fd, blob, sizeof(blob)));
	close(fd);
	fdt_must(fdt_del_node(blob, fdt_must(fdt_path_offset(blob, "/__symbols__"))));
	return apply(blob);
}
