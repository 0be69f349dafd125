/* SPDX-License-Identifier: GPL-2.0 */
/* What textlcd-status shows. */
#ifndef TEXTLCD_STATUS_FACTS_H
#define TEXTLCD_STATUS_FACTS_H

#define MAX_FACTS	4
#define FACT_SIZE	72

struct fact {
	const char *label;
	char value[FACT_SIZE];
};

/* Leaves out what this machine cannot tell, and returns how many there are. */
unsigned int gather_facts(struct fact facts[MAX_FACTS]);

#endif
