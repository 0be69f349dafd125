# SPDX-License-Identifier: GPL-2.0
# Builds $(DRAW_OBJS) with the includer's CC and CFLAGS. The includer sets TOP to
# the checkout and O to its output directory; DRAW_CPPFLAGS finds draw.h.

include $(TOP)/driver/charset/charset.mk

DRAW := $(TOP)/userspace/draw
DRAW_OBJS := $(addprefix $(O)/draw/,cell.o svg.o terminal.o)
DRAW_CPPFLAGS := -I$(DRAW) -I$(TOP)/driver/include

draw_goal := $(.DEFAULT_GOAL)

$(O)/draw/rom-shapes.h: $(MKTABLES) $(CHARSET_DATA) $(DRAW)/rom-shapes.txt
	@mkdir -p $(@D)
	$(MKTABLES) $(CHARSET)/data $(DRAW)/rom-shapes.txt > $@

$(DRAW_OBJS): $(O)/draw/%.o: $(DRAW)/%.c $(DRAW)/cell.h $(DRAW)/draw.h \
		$(TOP)/driver/include/linux/textlcd.h $(O)/draw/rom-shapes.h
	$(CC) $(DRAW_CPPFLAGS) -I$(@D) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

.DEFAULT_GOAL := $(draw_goal)
