# SPDX-License-Identifier: GPL-2.0
# Host tests: each *_test.c is a program, built under ASan and UBSan.

TOP := $(abspath ../..)
O ?= $(TOP)/build/host

SANITIZE ?= -fsanitize=address,undefined -fno-sanitize-recover=all
CFLAGS += -O1 $(SANITIZE)

# All of the driver that runs on fake-kernel.c: no thread, no lock and no device.
DRIVER := text/*.c dev/charlcd-dialect.c charset/charset.c chips/*.c bus/*link.c bus/*/ops.c \
	bus/gpio/pins.c $(addprefix bus/backpack/,stream.c expander.c maps.c) bus/products.c \
	$(addprefix hw/,row-map.c codes.c render.c frame.c shadow.c panel.c transfer.c repair.c) \
	hw/delay.c sim/model/*.c

TESTS := $(patsubst %.c,$(O)/%,$(wildcard *_test.c))
SOURCES := $(wildcard $(addprefix $(TOP)/driver/,$(DRIVER))) $(TOP)/tests/fixture/noise.c \
	$(filter-out %_test.c,$(wildcard $(CURDIR)/*.c))

all: $(TESTS) $(O)/show

include ../shim.mk
include $(TOP)/userspace/draw/draw.mk

CPPFLAGS += $(DRAW_CPPFLAGS) -include $(TOP)/tests/host/fake-kernel.h

$(O)/support.a: $(SOURCES:$(TOP)/%.c=$(O)/%.o) $(DRAW_OBJS)
	$(RM) $@
	$(AR) rcsT $@ $^

$(O)/%_test: $(O)/tests/host/%_test.o $(O)/support.a
	$(CC) $(CFLAGS) -o $@ $^

$(O)/show: $(O)/tests/charset/show.o $(O)/support.a
	$(CC) $(CFLAGS) -o $@ $^

$(O)/fuzz: $(O)/tests/fuzz/fuzz.o $(O)/support.a
	$(CC) $(CFLAGS) -fsanitize=fuzzer -o $@ $^

LCDCTL_TEXT := $(patsubst $(TOP)/%.c,$(O)/%.o,$(wildcard $(TOP)/userspace/lcdctl/text/*.c \
	$(patsubst %,$(TOP)/userspace/common/%.c,bytes decode plain settings-file suggest)))

$(O)/fuzz-lcdctl: $(O)/tests/fuzz/lcdctl.o $(LCDCTL_TEXT)
	$(CC) $(CFLAGS) -fsanitize=fuzzer -o $@ $^

VIRTUAL := $(patsubst $(TOP)/%.c,$(O)/%.o,$(wildcard $(TOP)/driver/calls/*.c)) \
	$(O)/userspace/virtual/display.o $(O)/userspace/virtual/request.o

$(O)/fuzz-virtual: $(O)/tests/fuzz/virtual.o $(VIRTUAL) $(O)/support.a
	$(CC) $(CFLAGS) -fsanitize=fuzzer -o $@ $^

STATUS := $(patsubst %,$(O)/userspace/status/%.o,config names row condition draw format reading \
	builtins sensors address) $(O)/userspace/lib/figures.o

$(STATUS) $(O)/tests/fuzz/status.o: CPPFLAGS += -I$(TOP)/userspace/lib

$(O)/fuzz-status: $(O)/tests/fuzz/status.o $(STATUS) $(LCDCTL_TEXT)
	$(CC) $(CFLAGS) -fsanitize=fuzzer -o $@ $^

LCDPROC := $(patsubst %,$(O)/userspace/lcdproc/%.o,backlight client commands connection draw \
	item-options items keys menu paint screens turns widgets words) \
	$(patsubst %,$(O)/userspace/lib/%.o,figures menu-editors menu-items menu-keys)

$(LCDPROC) $(O)/tests/fuzz/lcdproc.o: CPPFLAGS = -D_GNU_SOURCE -I$(TOP)/userspace/lib \
	-I$(TOP)/driver/include

$(O)/fuzz-lcdproc: $(O)/tests/fuzz/lcdproc.o $(LCDPROC) $(LCDCTL_TEXT)
	$(CC) $(CFLAGS) -fsanitize=fuzzer -o $@ $^

# For delays_test.sh: the archive gives only what the MUTANT source does not define.
$(MUTANT)-%: $(MUTANT) $(O)/tests/host/%.o $(O)/support.a
	$(CC) $(CPPFLAGS) -iquote $(TOP)/driver/$(MUTANT_DIR) $(CFLAGS) -w -O0 -o $@ $^

.PHONY: all
