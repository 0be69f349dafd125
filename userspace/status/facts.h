/* SPDX-License-Identifier: GPL-2.0 */
/* What the usual page shows. */
#ifndef TEXTLCD_STATUS_FACTS_H
#define TEXTLCD_STATUS_FACTS_H

#include <stdbool.h>

#define MAX_FACTS	4
#define FACT_SIZE	72

struct fact {
	const char *label;
	bool is_address;
	char value[FACT_SIZE];
};

/* Leaves out what this machine cannot tell, and returns how many there are. */
unsigned int gather_facts(struct fact facts[MAX_FACTS]);

#endif
