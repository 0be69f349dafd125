# SPDX-License-Identifier: GPL-2.0
# The programs in the guest. tests/machine/build calls this, and sets CC, TRIPLET,
# O, PACKAGES (Debian's, unpacked) and ROOT (the guest's, to install into).

TOP := $(abspath ../..)

CFLAGS += -O2
CPPFLAGS += -D_FILE_OFFSET_BITS=64 -I$(TOP)/tests/fixture -isystem $(O)/include
LDFLAGS += -static -s -L$(PACKAGES)/usr/lib/$(TRIPLET)
LDLIBS += -lfdt -lgpiod

PROGRAMS := $(patsubst %.c,$(O)/bin/%,$(wildcard *.c)) $(O)/bin/bench
TOOLS := $(addprefix $(O)/userspace/,lcdctl textlcd-lcdproc textlcd-status textlcd-virtual)
SUPPORT := $(wildcard $(addprefix $(TOP)/,tests/fixture/*.c driver/sim/model/*.c userspace/lib/*.c))

install: $(PROGRAMS) overlays userspace
	cp $(TOOLS) $(ROOT)/usr/bin
	cp $(PROGRAMS) $(wildcard *.sh *.py) ../tap.sh ../tap.py ../old_library.py ../scripts.py ../user.sh $(ROOT)/tests
	cp -r $(TOP)/build/dt $(ROOT)/overlays
	tic -x -o $(ROOT)/lib/terminfo $(TOP)/userspace/terminfo/textlcd.ti

include ../shim.mk
include $(TOP)/userspace/draw/draw.mk

CPPFLAGS += $(DRAW_CPPFLAGS) -I$(TOP)/userspace/lib -DTEXTLCD_VERSION='"test"'

# By their own Makefile, and with none of the flags of the tests.
userspace: | $(O)/include/libevdev
	PKG_CONFIG_LIBDIR=$(PACKAGES)/usr/lib/$(TRIPLET)/pkgconfig $(MAKE) -C $(TOP)/userspace \
		O=$(O)/userspace STATIC=1 WERROR=1 CFLAGS=-O2 CPPFLAGS='-isystem $(O)/include' \
		LDFLAGS='$(LDFLAGS)' $(TOOLS)

overlays:
	$(MAKE) -C $(TOP)/dt-bindings O=$(TOP)/build/dt

# The libraries' own headers, which must not bring another C library's with them.
$(O)/include:
	mkdir -p $@
	cp $(addprefix $(PACKAGES)/usr/include/,gpiod.h fdt.h libfdt.h libfdt_env.h) $@

$(O)/include/libevdev: | $(O)/include
	cp -r $(PACKAGES)/usr/include/libevdev-1.0/libevdev $@

$(KERNEL_HEADERS): | $(O)/include

$(O)/support.a: $(SUPPORT:$(TOP)/%.c=$(O)/%.o) $(DRAW_OBJS)
	$(RM) $@
	$(TRIPLET)-ar rcsT $@ $^

$(O)/bin/%: $(O)/tests/guest/%.o $(O)/support.a
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(O)/bin/bench: $(patsubst $(TOP)/%.c,$(O)/%.o,$(wildcard $(TOP)/tests/bench/*.c)) $(O)/support.a
	@mkdir -p $(@D)
	$(CC) $(LDFLAGS) -o $@ $^ $(LDLIBS)

.PHONY: install overlays userspace
