# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/pimoroni,displayotron-light.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The backlight of a Pimoroni Display-O-Tron

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  An SN3218, which the display that names it in hit,light drives.

properties:
  compatible:
    const: pimoroni,displayotron-light

  reg:
    const: 0x54

required:
  - compatible
  - reg

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        light@54 {
            compatible = "pimoroni,displayotron-light";
            reg = <0x54>;
        };
    };
