// SPDX-License-Identifier: GPL-2.0
/* The kernel memory that this process takes, from the slab allocator's trace events. */

#include "bench.h"

#define TRACING		"/sys/kernel/debug/tracing/"
#define MAX_BLOCKS	4096

struct block {
	unsigned long long address;
	size_t size;
	bool ours;
};

static struct block blocks[MAX_BLOCKS];
static size_t block_count;
static int switch_fd;

void heap_watch(void)
{
	write_number(TRACING "tracing_on", 0);
	write_number(TRACING "options/hash-ptr", 0);
	write_text(TRACING "trace", "\n");
	run("echo kmem:kmalloc kmem:kfree kmem:kmem_cache_alloc kmem:kmem_cache_free >"
	    TRACING "set_event");
	switch_fd = MUST(open(TRACING "tracing_on", O_WRONLY));
	put(switch_fd, "1");
}

static unsigned long long field(const char *line, const char *name, int base)
{
	const char *found = strstr(line, name);

	return found ? strtoull(found + strlen(name), NULL, base) : 0;
}

static void note_allocation(struct heap *heap, struct block block)
{
	if (block_count == MAX_BLOCKS)
		errx(1, "too many allocations to follow");
	blocks[block_count++] = block;
	heap->held += block.size;
	heap->peak = max(heap->peak, heap->held);
	if (block.ours)
		heap->ours += block.size;
}

static void note_free(struct heap *heap, unsigned long long address)
{
	struct block *block;

	for (block = blocks; block < blocks + block_count; block++) {
		if (block->address != address)
			continue;
		heap->held -= block->size;
		if (block->ours)
			heap->ours -= block->size;
		*block = blocks[--block_count];
		return;
	}
}

struct heap heap_growth(void)
{
	struct heap heap = {};
	char line[512];
	FILE *trace;

	/* Some of what was let go of is only freed after an RCU grace period. */
	sleep_ms(200);
	put(switch_fd, "0");
	close(switch_fd);

	block_count = 0;
	trace = fopen(TRACING "trace", "r");
	while (trace && fgets(line, sizeof(line), trace)) {
		struct block block = {
			.address = field(line, " ptr=", 16),
			.size = field(line, "bytes_alloc=", 10),
			.ours = strstr(line, "[textlcd]") || strstr(line, "devm_kmalloc"),
		};

		if (!block.size)
			note_free(&heap, block.address);
		else if (field(line, "bench-", 10) == getpid())
			note_allocation(&heap, block);
	}
	if (!heap.peak)
		errx(1, "the trace shows no allocation");
	fclose(trace);
	write_text(TRACING "set_event", "\n");
	return heap;
}
