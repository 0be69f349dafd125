# SPDX-License-Identifier: GPL-2.0
# Builds mktables and the tables of charset.c outside Kbuild.
# The includer sets TOP to the checkout and O to its output directory.

ifndef MKTABLES
MKTABLES := $(O)/mktables
CHARSET := $(TOP)/driver/charset
CHARSET_DATA := $(wildcard $(CHARSET)/data/*.txt)
HOSTCC ?= cc

# These rules must not become the includer's default goal.
charset_goal := $(.DEFAULT_GOAL)

$(MKTABLES): $(CHARSET)/baseline.h $(TOP)/driver/catalogue/roms.h \
		$(addprefix $(CHARSET)/generator/,mktables.c facts.c facts.h reader.c reader.h)
	@mkdir -p $(@D)
	$(HOSTCC) -std=gnu11 -O2 $(HOSTCFLAGS) -o $@ $(filter %.c,$^)

$(O)/charset-tables.h: $(MKTABLES) $(CHARSET_DATA)
	$(MKTABLES) $(CHARSET)/data > $@

.DELETE_ON_ERROR:
.DEFAULT_GOAL := $(charset_goal)
endif
