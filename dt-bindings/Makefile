# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
# Builds the overlays and the examples into $(O).

O ?= $(abspath ../build/dt)
DTC ?= dtc

all: overlays examples

overlays: $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

examples: $(patsubst %.dtso,$(O)/%.dtbo,$(wildcard examples/*.dtso))

# Raspberry Pi's loader tells two displays apart by a unit address that has no
# "reg", and the "label" in __overrides__ is a parameter, not a string.
$(O)/%.dtbo: %-overlay.dts parameters.dtsi
	@mkdir -p $(@D)
	$(DTC) -@ -I dts -O dtb -Wno-unit_address_vs_reg -Wno-label_is_string -o $@ $<

$(O)/%.dtbo: %.dtso examples/wiring.dtsi
	@mkdir -p $(@D)
	$(DTC) -@ -I dts -O dtb -o $@ $<

.PHONY: all overlays examples
