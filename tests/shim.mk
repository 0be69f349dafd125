# SPDX-License-Identifier: GPL-2.0
# Compiler flags for test programs, which build kernel code in userspace.
# The includer sets TOP to the checkout and O to its output directory.

ifndef KERNEL_SOURCE
KERNEL_SOURCE := $(shell $(TOP)/tests/machine/kernel-source 6.12)
endif

include $(TOP)/userspace/kernel-shim/shim.mk

CFLAGS += -std=gnu11 -g -Wall -Wextra -Werror -Wno-unused-parameter -Wno-missing-field-initializers
CPPFLAGS += -D_GNU_SOURCE -MMD -MP $(SHIM_FLAGS) -I$(TOP)/tests/include -I$(TOP)/driver \
	-isystem $(KERNEL_SOURCE)/tools/testing/selftests

# The kernel builds without this warning. For clang, that must follow -Wextra.
$(O)/driver/%.o: CFLAGS += -Wno-sign-compare

$(O)/%.o: $(TOP)/%.c | $(KERNEL_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

HOSTCFLAGS += -Wall -Wextra -Werror
include $(TOP)/driver/charset/charset.mk

$(O)/driver/charset/charset.o: $(O)/charset-tables.h

.SECONDARY:
-include $(shell find $(O) -name '*.d' 2>/dev/null)
