# SPDX-License-Identifier: GPL-2.0
# libtextlcd and the programs. They need only a C compiler, but lcdctl does more with
# libgpiod and libevdev, which pkg-config finds.
#
#   O=DIR      where to build
#   WERROR=1   make warnings errors
#   STATIC=1   put libtextlcd into the programs, so that they run uninstalled

TOP := $(abspath $(dir $(lastword $(MAKEFILE_LIST)))..)
O ?= $(TOP)/build/userspace
override O := $(abspath $(O))
VERSION := $(shell sed -n 's/^VERSION := //p' $(TOP)/Makefile 2>/dev/null)

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
UNITDIR ?= $(PREFIX)/lib/systemd/system

CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
INSTALL ?= install
LDCONFIG ?= ldconfig

override CPPFLAGS += -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DTEXTLCD_VERSION='"$(VERSION)"'
override CFLAGS += -std=gnu11 -Wall -Wextra -Wshadow -Wformat=2 -Wmissing-prototypes \
	-Wno-unused-parameter -Wno-missing-field-initializers $(if $(filter 1,$(WERROR)),-Werror)

SONAME := libtextlcd.so.1
LIBRARY := libtextlcd.so.$(VERSION)
GPIOD := $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
EVDEV := $(shell $(PKG_CONFIG) --modversion libevdev 2>/dev/null)

objects = $(patsubst $(TOP)/userspace/%.c,$(O)/obj/%.o,$(sort $(wildcard $(1:%=$(TOP)/userspace/%))))
LIB_OBJS := $(call objects,lib/*.c)
TEXT_FILES := $(addprefix common/,bytes.c decode.c plain.c settings-file.c suggest.c)
STATUS_OBJS := $(call objects,status/*.c common/daemon.c $(TEXT_FILES))
LCDPROC_OBJS := $(call objects,lcdproc/*.c common/daemon.c common/bytes.c common/decode.c)
VIRTUAL_OBJS := $(call objects,virtual/*.c common/typed-keys.c)

# Of each of these sets of files, lcdctl takes the one that fits the libraries that are there.
CHOICES := $(call objects,lcdctl/doctor/line-*.c lcdctl/menu/evdev*.c)
CHOSEN := $(O)/obj/lcdctl/doctor/line-$(if $(GPIOD),gpiod$(if $(filter 1,$(GPIOD)),1,2),none).o \
	$(O)/obj/lcdctl/menu/evdev$(if $(EVDEV),,-none).o $(if $(EVDEV),$(O)/obj/lcdctl/menu/evdev-learn.o)
LCDCTL_OBJS := $(CHOSEN) $(filter-out $(CHOICES), \
	$(call objects,lcdctl/*.c lcdctl/*/*.c common/typed-keys.c $(TEXT_FILES)))
packages = $(if $(GPIOD)$(EVDEV),$(shell \
	$(PKG_CONFIG) $1 $(if $(GPIOD),libgpiod) $(if $(EVDEV),libevdev)))

# All of the driver that lies between a call and a picture
CORE := calls/*.c text/*.c charset/charset.c chips/hd44780.c hw/row-map.c hw/codes.c hw/render.c \
	hw/frame.c
CORE_OBJS := $(patsubst $(TOP)/%.c,$(O)/obj/%.o,$(sort $(wildcard $(CORE:%=$(TOP)/driver/%))))
LINKED := $(if $(filter 1,$(STATIC)),$(LIB_OBJS),$(O)/$(LIBRARY))

PROGRAM_NAMES := lcdctl textlcd-lcdproc textlcd-status textlcd-virtual

all: library $(PROGRAM_NAMES:%=$(O)/%)
library: $(O)/$(SONAME) $(O)/libtextlcd.so

include $(TOP)/userspace/draw/draw.mk
include $(TOP)/userspace/kernel-shim/shim.mk

$(O)/obj/%.o: $(TOP)/userspace/%.c $(TOP)/userspace/Makefile $(wildcard $(TOP)/Makefile)
	@mkdir -p $(@D)
	$(CC) -I$(TOP)/userspace/lib $(DRAW_CPPFLAGS) -I$(O) $(CPPFLAGS) $(CFLAGS) $(OBJ_FLAGS) \
		-MMD -MP -c -o $@ $<

$(O)/obj/driver/%.o: $(TOP)/driver/%.c $(TOP)/userspace/Makefile
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(OBJ_FLAGS) -MMD -MP -c -o $@ $<

$(O)/obj/driver/charset/charset.o: $(O)/charset-tables.h
$(CORE_OBJS) $(VIRTUAL_OBJS): | $(KERNEL_HEADERS)

# Files that programs have inside them, as C strings
$(O)/kernel-headers.inc: $(TOP)/userspace/common/kernel-headers.sh
$(O)/status.inc: $(TOP)/userspace/status/status.ini
$(O)/kernel-headers.inc $(O)/status.inc:
	@mkdir -p $(@D)
	sed 's/[\\"]/\\&/g; s/.*/"&\\n"/' $< >$@

$(O)/obj/lcdctl/doctor/module.o: $(O)/kernel-headers.inc
$(O)/obj/status/options.o: $(O)/status.inc

$(LIB_OBJS): private OBJ_FLAGS := -fPIC -fvisibility=hidden
$(CHOSEN): private OBJ_FLAGS = $(call packages,--cflags)
$(CORE_OBJS) $(filter-out $(O)/obj/common/%,$(VIRTUAL_OBJS)): private OBJ_FLAGS := $(SHIM_FLAGS)

$(O)/$(LIBRARY): $(LIB_OBJS) $(TOP)/userspace/lib/libtextlcd.map
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME),--no-undefined \
		-Wl,--version-script,$(filter %.map,$^) -o $@ $(LIB_OBJS)

$(O)/$(SONAME) $(O)/libtextlcd.so: $(O)/$(LIBRARY)
	ln -sf $(LIBRARY) $@

$(O)/lcdctl: $(LCDCTL_OBJS) $(DRAW_OBJS) $(LINKED)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(call packages,--libs)

$(O)/textlcd-lcdproc: $(LCDPROC_OBJS) $(LINKED)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/textlcd-status: $(STATUS_OBJS) $(LINKED)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/textlcd-virtual: $(VIRTUAL_OBJS) $(CORE_OBJS) $(DRAW_OBJS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

# What is installed, as SOURCE:DIRECTORY-VARIABLE:NAME. A SOURCE that ends in .in is a template.
PROGRAMS := $(foreach name,$(PROGRAM_NAMES),$(O)/$(name):BINDIR:$(name))
FILES := $(O)/$(LIBRARY):LIBDIR:$(LIBRARY) \
	$(TOP)/driver/include/linux/textlcd.h:INCLUDEDIR:linux/textlcd.h \
	$(addprefix $(TOP)/userspace/, \
		lib/textlcd.h:INCLUDEDIR:textlcd.h \
		lib/textlcd-menu.h:INCLUDEDIR:textlcd-menu.h \
		lib/textlcd.pc.in:LIBDIR:pkgconfig/textlcd.pc \
		lib/libtextlcd.3:MANDIR:man3/libtextlcd.3 \
		lcdctl/lcdctl.1:MANDIR:man1/lcdctl.1 \
		lcdctl/lcdctl.bash:COMPLETIONDIR:lcdctl \
		lcdproc/textlcd-lcdproc.1:MANDIR:man1/textlcd-lcdproc.1 \
		lcdproc/textlcd-lcdproc.service.in:UNITDIR:textlcd-lcdproc.service \
		lcdproc/textlcd-lcdproc.socket:UNITDIR:textlcd-lcdproc.socket \
		packaging/textlcd-attach@.service.in:UNITDIR:textlcd-attach@.service \
		status/textlcd-status.1:MANDIR:man1/textlcd-status.1 \
		status/textlcd-status.service.in:UNITDIR:textlcd-status.service \
		virtual/textlcd-virtual.1:MANDIR:man1/textlcd-virtual.1)
LINKS := $(LIBRARY):LIBDIR:$(SONAME) $(SONAME):LIBDIR:libtextlcd.so

field = $(word $1,$(subst :, ,$2))
source = $(call field,1,$1)
target = "$(DESTDIR)$($(call field,2,$1))/$(call field,3,$1)"
fill_in = sed $(foreach name,PREFIX BINDIR LIBDIR INCLUDEDIR VERSION,-e 's|@$(name)@|$($(name))|')
update_loader = $(if $(DESTDIR),,[ "$$(id -u)" != 0 ] || PATH=$$PATH:/sbin $(LDCONFIG))

define install_file
	$(INSTALL) -D -m $2 $(call source,$1) $(call target,$1)
	$(if $(filter %.in,$(call source,$1)),$(fill_in) -i $(call target,$1))

endef

install: all
	$(foreach entry,$(PROGRAMS),$(call install_file,$(entry),755))
	$(foreach entry,$(FILES),$(call install_file,$(entry),644))
	$(foreach entry,$(LINKS),ln -sf $(call source,$(entry)) $(call target,$(entry)) &&) true
	$(update_loader)

uninstall:
	$(RM) $(foreach entry,$(PROGRAMS) $(FILES) $(LINKS),$(call target,$(entry)))
	$(update_loader)

clean:
	$(RM) -r $(addprefix $(O)/,obj draw empty mktables *.h *.inc libtextlcd.so* $(PROGRAM_NAMES))

-include $(patsubst %.o,%.d,$(LIB_OBJS) $(LCDCTL_OBJS) $(LCDPROC_OBJS) $(STATUS_OBJS) \
	$(VIRTUAL_OBJS) $(CORE_OBJS))

.PHONY: all library install uninstall clean
