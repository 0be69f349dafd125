# SPDX-License-Identifier: GPL-2.0
# Compiler flags for test programs, which build kernel code in userspace.
# The includer sets TOP to the checkout and O to its output directory.

ifndef KERNEL_SOURCE
KERNEL_SOURCE := $(shell $(TOP)/tests/machine/kernel-source 6.12)
endif

KERNEL_HEADERS := $(addprefix $(O)/empty/,$(sort $(shell \
	grep -rhoP '(?<=^.include <)linux/[^>]+' --include='*.[ch]' $(TOP)/driver)))

CFLAGS += -std=gnu11 -g -Wall -Wextra -Werror -Wno-unused-parameter -Wno-sign-compare \
	-Wno-missing-field-initializers
CPPFLAGS += -D_GNU_SOURCE -MMD -MP -include $(TOP)/tests/include/kernel-shim.h \
	-I$(TOP)/tests/include -I$(TOP)/driver -I$(TOP)/driver/include -I$(O) \
	-isystem $(KERNEL_SOURCE)/tools/testing/selftests -idirafter $(O)/empty

$(KERNEL_HEADERS):
	@mkdir -p $(@D)
	@touch $@

$(O)/%.o: $(TOP)/%.c | $(KERNEL_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

HOSTCFLAGS += -Wall -Wextra -Werror
include $(TOP)/driver/charset/charset.mk

$(O)/driver/charset/charset.o: $(O)/charset-tables.h

.SECONDARY:
-include $(shell find $(O) -name '*.d' 2>/dev/null)
