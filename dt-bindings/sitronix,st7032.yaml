# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character displays whose controller has an I2C or SPI port of its own

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  On I2C, a chip that drives the module's backlight is part of the product, and
  has no node of its own. An ST7036 or a US2066 may also be on SPI.

properties:
  compatible:
    description: wisechip,us2066 also covers the SSD1311.
    enum:
      # catalogue: enum i2c_controllers
      - icore,aip31068
      - sitronix,st7032
      - sitronix,st7036
      - wisechip,us2066
      # end of catalogue

  reg:
    maxItems: 1

  hit,product:
    description:
      The module, which decides the voltages for its glass, and its backlight.
      The defaults are grove, aqm1602, dogm162 and nhd-0216cw.
    $ref: /schemas/types.yaml#/definitions/string

  hit,vdd-microvolt:
    description: The module's supply.
    minimum: 2700000
    maximum: 5500000
    default: 3300000

  hit,glyph-slots:
    description: How many characters its straps leave for the user to define.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
    default: 8

  hit,i2c-frequency-hz:
    description:
      The fastest that the bus may run. The default is the clock-frequency of
      its adapter, or else 400000.
    minimum: 1000
    maximum: 3400000

  spi-max-frequency:
    description: The driver goes no faster than 5 MHz, or 1 MHz for a US2066.

  rs-gpios:
    description: The RS line, which an ST7036 needs on SPI.
    maxItems: 1

  reset-gpios:
    description: On SPI, a line that resets the module.
    maxItems: 1

  hit,light:
    description: The node of a Display-O-Tron's backlight, which is on I2C.
    $ref: /schemas/types.yaml#/definitions/phandle

required:
  - compatible
  - reg

allOf:
  - $ref: hit,hd44780-common.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: icore,aip31068
    then:
      properties:
        hit,character-rom:
          enum: [a00, a02, cyrillic, st7066-0b]
        hit,product:
          enum:
            # catalogue: enum aip31068
            - grove
            - grove-rgb-v4
            - grove-rgb-v5
            - waveshare
            - waveshare-rgb
            - dfrobot-rgb-60
            - dfrobot-rgb-2d
            - dfrobot-60
            - dfrobot-6b
            - dfrobot-rgb-6b
            # end of catalogue

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7032
    then:
      properties:
        hit,character-rom:
          enum: [st7032]
        hit,product:
          enum:
            # catalogue: enum st7032
            - aqm1602
            - aqm0802
            # end of catalogue

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7036
    then:
      properties:
        hit,character-rom:
          enum: [st7032]
        hit,product:
          enum:
            # catalogue: enum st7036
            - dogm162
            - dogm081
            - dogm163
            - nhd-c0220biz
            - dot3k
            - dothat
            # end of catalogue

  - if:
      properties:
        compatible:
          contains:
            const: wisechip,us2066
    then:
      properties:
        hit,character-rom:
          enum: [us2066-a, us2066-b, us2066-c]
        hit,product:
          enum:
            # catalogue: enum us2066
            - nhd-0216cw
            - nhd-0216aw
            - nhd-0216mw
            - nhd-0220cw
            - nhd-0420cw
            - so1602a
            # end of catalogue

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7036
    then:
      dependencies:
        spi-max-frequency: [rs-gpios]
    else:
      properties:
        rs-gpios: false
        hit,light: false

  - not:
      anyOf:
        - required: ['hit,font-5x10']
        - required: ['hit,read-back']

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            hit,product = "aqm0802";
            display-width-chars = <8>;
            display-height-chars = <2>;
        };
    };
