/* SPDX-License-Identifier: GPL-2.0 */
/* Rings under the names of <linux/list.h>. */
#ifndef KERNEL_SHIM_LIST_H
#define KERNEL_SHIM_LIST_H

struct list_head {
	struct list_head *next, *prev;
};

static inline void ring_join(struct list_head *first, struct list_head *second)
{
	first->next = second;
	second->prev = first;
}

static inline void INIT_LIST_HEAD(struct list_head *head)
{
	ring_join(head, head);
}

static inline bool list_empty(const struct list_head *head)
{
	return head->next == head;
}

static inline void list_add(struct list_head *link, struct list_head *after)
{
	ring_join(link, after->next);
	ring_join(after, link);
}

static inline void list_add_tail(struct list_head *link, struct list_head *before)
{
	list_add(link, before->prev);
}

static inline void list_del(struct list_head *link)
{
	ring_join(link->prev, link->next);
}

static inline void list_move(struct list_head *link, struct list_head *after)
{
	list_del(link);
	list_add(link, after);
}

static inline void list_splice(struct list_head *from, struct list_head *after)
{
	while (!list_empty(from))
		list_move(from->prev, after);
}

/* NULL for the head, which is not an entry. */
static inline void *ring_entry(const struct list_head *link, const struct list_head *head,
			       size_t offset)
{
	return link == head ? NULL : (char *)link - offset;
}

#define ring_at(at, entry, head, member) ring_entry(at, head, offsetof(typeof(*(entry)), member))
#define ring_after(entry, head, member) ring_at((entry)->member.next, entry, head, member)

#define list_for_each_entry(entry, head, member) \
	for (entry = ring_at((head)->next, entry, head, member); entry; \
	     entry = ring_after(entry, head, member))
#define list_for_each_entry_safe(entry, later, head, member) \
	for (entry = ring_at((head)->next, entry, head, member); \
	     entry && (later = ring_after(entry, head, member), true); entry = later)

#endif
