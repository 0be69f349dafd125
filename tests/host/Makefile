# SPDX-License-Identifier: GPL-2.0
# Host tests: each *_test.c is a program, built under ASan and UBSan.

TOP := $(abspath ../..)
O ?= $(TOP)/build/host

SANITIZE ?= -fsanitize=address,undefined -fno-sanitize-recover=all
CFLAGS += -O1 $(SANITIZE)

TESTS := $(patsubst %.c,$(O)/%,$(wildcard *_test.c))
SOURCES := $(wildcard $(addprefix $(TOP)/,driver/core/*.c driver/charset/charset.c \
	driver/model/*.c)) $(filter-out %_test.c,$(wildcard $(CURDIR)/*.c))

all: $(TESTS)

include ../shim.mk
include $(TOP)/userspace/draw/draw.mk

CPPFLAGS += $(DRAW_CPPFLAGS)

$(O)/support.a: $(SOURCES:$(TOP)/%.c=$(O)/%.o) $(DRAW_OBJS)
	$(RM) $@
	$(AR) rcsT $@ $^

$(O)/%_test: $(O)/tests/host/%_test.o $(O)/support.a
	$(CC) $(CFLAGS) -o $@ $^

.PHONY: all
