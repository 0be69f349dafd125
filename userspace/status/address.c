// SPDX-License-Identifier: GPL-2.0
#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdio.h>
#include <string.h>

#include "address.h"

#define IPV4_LINK_LOCAL 0xa9fe /* 169.254 */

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
