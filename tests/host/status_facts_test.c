// SPDX-License-Identifier: GPL-2.0
/* The address and the temperature that textlcd-status picks, on mock interfaces and files. */
#include <sys/mman.h>

#include "harness.h"

#define getifaddrs mock_getifaddrs
#define freeifaddrs mock_freeifaddrs
#include "../../userspace/status/address.c"
#include "../../userspace/status/facts.c"

static struct ifaddrs *interfaces;

int mock_getifaddrs(struct ifaddrs **list)
{
	*list = interfaces;
	return interfaces ? 0 : -1;
}

void mock_freeifaddrs(struct ifaddrs *list)
{
}

/* Adds an interface after the others, and returns the address that is then shown. */
static const char *shown_with(const char *address, unsigned int flags)
{
	static struct ifaddrs entries[8], *entry = entries;
	static struct sockaddr_in6 addresses[8], *v6 = addresses;
	static char value[FACT_SIZE];

	v6->sin6_family = address && strchr(address, ':') ? AF_INET6 : AF_INET;
	if (address) {
		inet_pton(AF_INET6, address, &v6->sin6_addr);
		inet_pton(AF_INET, address, &((struct sockaddr_in *)v6)->sin_addr);
		entry->ifa_addr = (struct sockaddr *)v6++;
	}
	entry->ifa_flags = flags;
	if (interfaces)
		entry[-1].ifa_next = entry;
	interfaces = entries;
	entry++;
	get_address(value);
	return value;
}

TEST(the_most_useful_address_is_shown)
{
	EXPECT_STREQ("offline", shown_with("127.0.0.1", IFF_RUNNING | IFF_LOOPBACK));
	EXPECT_STREQ("offline", shown_with(NULL, IFF_RUNNING));
	EXPECT_STREQ("offline", shown_with("192.0.2.9", IFF_UP));
	EXPECT_STREQ("offline", shown_with("fe80::1", IFF_RUNNING));
	EXPECT_STREQ("169.254.7.7", shown_with("169.254.7.7", IFF_RUNNING));
	EXPECT_STREQ("2001:db8::7", shown_with("2001:db8::7", IFF_RUNNING));
	EXPECT_STREQ("192.0.2.1", shown_with("192.0.2.1", IFF_RUNNING));
	EXPECT_STREQ("192.0.2.1", shown_with("192.0.2.2", IFF_RUNNING));
}

static const char *temperature_from(const char *content)
{
	static char value[FACT_SIZE];
	int fd = memfd_create("temp", 0);
	char path[32];

	dprintf(fd, "%s", content);
	snprintf(path, sizeof(path), "/proc/self/fd/%d", fd);
	return read_temperature(path, value) ? value : "unknown";
}

TEST(a_zone_is_read_in_millidegrees)
{
	EXPECT_STREQ("48.3°C", temperature_from("48312\n"));
	EXPECT_STREQ("-0.5°C", temperature_from("-500\n"));
	EXPECT_STREQ("unknown", temperature_from(""));
}

TEST_HARNESS_MAIN
