# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character displays of the Hitachi HD44780U family, on GPIO lines

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  A module of one to four rows of dot-matrix characters, whose parallel bus is
  wired to GPIO lines, directly or through an expander. The compatible selects
  the bus timings, execution times and sequences of a data sheet.

properties:
  compatible:
    description:
      hit,hd44780u has the slowest timings of the family, and so suits any
      conforming clone. samsung,s6a0069 also covers the KS0066.
    enum:
      # catalogue: enum offered
      - hit,hd44780u
      - rohm,rcm2044m
      - rohm,rcm2072r
      - samsung,ks0073
      - samsung,s6a0069
      - winstar,ws0010
      # end of catalogue

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7, lowest first.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E of the only controller, or of the one for rows 1 and 2
      - description: E of the controller for rows 3 and 4

  rs-gpios:
    description: RS, the register select.
    maxItems: 1

  rw-gpios:
    description: R/W. Leave it out where that pin is tied to ground.
    maxItems: 1

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

dependencies:
  hit,read-back: [rw-gpios]

allOf:
  - $ref: hit,hd44780-common.yaml#

  - if:
      properties:
        enable-gpios:
          minItems: 2
    then:
      properties:
        display-height-chars:
          minimum: 3
    else:
      if:
        properties:
          display-height-chars:
            minimum: 3
      then:
        properties:
          display-width-chars:
            maximum: 20
          internal-buffer-width:
            maximum: 39

  # The RCM2072R has SD1 where the others have the font bit.
  - if:
      properties:
        compatible:
          contains:
            const: rohm,rcm2072r
    then:
      properties:
        hit,font-5x10: false
    else:
      properties:
        rohm,sd1: false
        rohm,sd2: false
        rohm,cd: false

  - if:
      properties:
        compatible:
          contains:
            const: winstar,ws0010
    then:
      properties:
        hit,character-rom:
          enum: [a00, cyrillic]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    lcd {
        compatible = "samsung,s6a0069";
        label = "front-panel";
        display-width-chars = <20>;
        display-height-chars = <4>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        vdd-supply = <&lcd_5v>;
        backlight = <&lcd_backlight>;
        pwms = <&pwm 0 50000 0>;
        pwm-names = "contrast";
        hit,character-rom = "a00";
        hit,enable-pulse-ns = <1000>;
    };
