// SPDX-License-Identifier: GPL-2.0
/* Asks the system about itself. */
#include <arpa/inet.h>
#include <assert.h>
#include <glob.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/sysinfo.h>
#include <unistd.h>

#include "facts.h"

#define IPV4_LINK_LOCAL 0xa9fe /* 169.254 */

static bool get_host_name(char *value)
{
	return !gethostname(value, FACT_SIZE);
}

/* How likely it is that people reach the machine by this address; 0 for never. */
static int rank_address(const struct ifaddrs *entry, const void **address)
{
	if (!entry->ifa_addr || (entry->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) != IFF_RUNNING)
		return 0;
	if (entry->ifa_addr->sa_family == AF_INET) {
		const struct in_addr *v4 = &((struct sockaddr_in *)entry->ifa_addr)->sin_addr;

		*address = v4;
		return ntohl(v4->s_addr) >> 16 == IPV4_LINK_LOCAL ? 1 : 3;
	}
	if (entry->ifa_addr->sa_family == AF_INET6) {
		const struct in6_addr *v6 = &((struct sockaddr_in6 *)entry->ifa_addr)->sin6_addr;

		*address = v6;
		return IN6_IS_ADDR_LINKLOCAL(v6) ? 0 : 2;
	}
	return 0;
}

bool find_address(const char *interface, int family, struct address *found)
{
	struct ifaddrs *list;
	int best = 0;

	if (getifaddrs(&list))
		return false;
	for (const struct ifaddrs *entry = list; entry; entry = entry->ifa_next) {
		const void *address = NULL;
		int rank = rank_address(entry, &address);

		if (rank <= best || (family && family != entry->ifa_addr->sa_family) ||
		    (*interface && strcmp(interface, entry->ifa_name)))
			continue;
		inet_ntop(entry->ifa_addr->sa_family, address, found->text, sizeof(found->text));
		snprintf(found->interface, sizeof(found->interface), "%s", entry->ifa_name ?: "");
		best = rank;
	}
	freeifaddrs(list);
	return best;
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
