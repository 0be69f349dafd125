// SPDX-License-Identifier: GPL-2.0
/* Asks the system about itself. */
#include <assert.h>
#include <glob.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/sysinfo.h>
#include <unistd.h>

#include "address.h"
#include "facts.h"

static bool get_host_name(char *value)
{
	return !gethostname(value, FACT_SIZE);
}

static bool get_address(char *value)
{
	struct address address;

	snprintf(value, FACT_SIZE, "%s", find_address("", 0, &address) ? address.text : "offline");
	return true;
}

static bool get_load(char *value)
{
	struct sysinfo system;

	if (sysinfo(&system))
		return false;
	snprintf(value, FACT_SIZE, "%.2f", (double)system.loads[0] / (1 << SI_LOAD_SHIFT));
	return true;
}

static bool read_temperature(const char *path, char *value)
{
	FILE *file = fopen(path, "re");
	int millidegrees;
	bool known;

	if (!file)
		return false;
	known = fscanf(file, "%d", &millidegrees) == 1;
	if (known)
		snprintf(value, FACT_SIZE, "%.1f°C", millidegrees / 1000.0);
	fclose(file);
	return known;
}

/* The first zone that answers, which on a Raspberry Pi is the processor. */
static bool get_temperature(char *value)
{
	bool known = false;
	glob_t zones;

	if (glob("/sys/class/thermal/thermal_zone*/temp", 0, NULL, &zones))
		return false;
	for (size_t i = 0; i < zones.gl_pathc && !known; i++)
		known = read_temperature(zones.gl_pathv[i], value);
	globfree(&zones);
	return known;
}

unsigned int gather_facts(struct fact facts[MAX_FACTS])
{
	static const struct {
		const char *label;
		bool (*get)(char *value);
	} table[] = {
		{ "", get_host_name },
		{ "", get_address },
		{ "Load ", get_load },
		{ "Temp ", get_temperature },
	};
	unsigned int count = 0;

	static_assert(sizeof(table) == MAX_FACTS * sizeof(table[0]), "MAX_FACTS counts the table");
	for (unsigned int i = 0; i < MAX_FACTS; i++) {
		facts[count].label = table[i].label;
		facts[count].is_address = table[i].get == get_address;
		count += table[i].get(facts[count].value);
	}
	return count;
}
