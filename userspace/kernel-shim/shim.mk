# SPDX-License-Identifier: GPL-2.0
# What it takes to compile files of driver/ in userspace: $(SHIM_FLAGS), and an empty file for
# each of $(KERNEL_HEADERS). The includer sets TOP to the checkout and O to its output directory.

SHIM_FLAGS := $(patsubst %,-include $(TOP)/userspace/kernel-shim/%.h,helpers list bitmap slab) \
	-I$(TOP)/driver/include -I$(O) -idirafter $(O)/empty -Wno-sign-compare -Wno-shadow

KERNEL_HEADERS := $(addprefix $(O)/empty/,$(sort $(shell \
	find $(TOP)/driver -name '*.[ch]' -exec sed -n 's/^.include <\(linux.*\)>/\1/p' {} +)))

shim_goal := $(.DEFAULT_GOAL)

$(KERNEL_HEADERS):
	@mkdir -p $(@D)
	@touch $@

.DEFAULT_GOAL := $(shim_goal)
