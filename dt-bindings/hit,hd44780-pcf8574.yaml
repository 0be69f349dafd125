# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character displays of the Hitachi HD44780 family, on a backpack

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  A backpack is an expander on I2C or SPI that is wired to four data lines of
  the module. hit,backpack names the wiring of a known board, and the hit,*-pin
  properties move single signals. A pin that is given takes the place of an R/W
  or a light that the board had there. On an MCP23017 or MCP23S17, port B is
  pins 8 to 15, and all signals but the backlight are on one port.

properties:
  compatible:
    enum:
      # catalogue: enum expanders
      - hit,hd44780-mcp23008
      - hit,hd44780-mcp23017
      - hit,hd44780-pcf8574
      # end of catalogue
      # catalogue: enum spi_expanders
      - hit,hd44780-74hc595
      - hit,hd44780-mcp23s17
      # end of catalogue

  reg:
    maxItems: 1

  hit,backpack:
    description:
      The board. The default is the first that is listed for its expander.
    $ref: /schemas/types.yaml#/definitions/string

  hit,controller:
    description: The compatible that the module would have on GPIO lines.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      # catalogue: enum controllers
      - hit,hd44780
      - hit,hd44780u
      - rohm,rcm2044m
      - rohm,rcm2072r
      - samsung,ks0073
      - samsung,s6a0069
      - winstar,ws0010
      # end of catalogue
    default: hit,hd44780u

  hit,rs-pin:
    description: The expander's pin for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,rw-pin:
    description: The expander's pin for R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,enable-pin:
    description: The expander's pin for E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,enable2-pin:
    description: The expander's pin for the E of rows 3 and 4, on a 40x4.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,d4-pin:
    description: The expander's pin for DB4.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,d5-pin:
    description: The expander's pin for DB5.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,d6-pin:
    description: The expander's pin for DB6.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,d7-pin:
    description: The expander's pin for DB7.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,backlight-pin:
    description: The expander's pin for a backlight of one colour.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  hit,backlight-active-low:
    description: 1 if a low level lights the backlight, and 0 if a high one does.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

  hit,i2c-frequency-hz:
    description:
      The fastest that the bus may run. The default is the clock-frequency of
      its adapter, or else 400000.
    minimum: 1000
    maximum: 3400000

  spi-max-frequency:
    description: The driver goes no faster than 10 MHz.

required:
  - compatible
  - reg

allOf:
  - $ref: hit,hd44780-common.yaml#

  - if:
      properties:
        compatible:
          contains:
            enum: ['hit,hd44780-74hc595', 'hit,hd44780-mcp23s17']
    then:
      properties:
        hit,i2c-frequency-hz: false
    else:
      properties:
        spi-max-frequency: false

  - if:
      required:
        - hit,enable2-pin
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

  - if:
      properties:
        compatible:
          contains:
            const: hit,hd44780-pcf8574
    then:
      properties:
        hit,backpack:
          enum:
            # catalogue: enum pcf8574
            - ywrobot
            - lcm1602
            - mjkdz
            - electrofun
            - joy-it
            # end of catalogue

  - if:
      properties:
        compatible:
          contains:
            const: hit,hd44780-mcp23008
    then:
      properties:
        hit,backpack:
          enum:
            # catalogue: enum mcp23008
            - adafruit
            - wide-hk
            # end of catalogue

  - if:
      properties:
        compatible:
          contains:
            const: hit,hd44780-mcp23017
    then:
      properties:
        hit,backpack:
          enum:
            # catalogue: enum mcp23017
            - adafruit-plate
            # end of catalogue

  - if:
      properties:
        compatible:
          contains:
            const: hit,hd44780-mcp23s17
    then:
      properties:
        hit,backpack:
          enum:
            # catalogue: enum mcp23s17
            - pifacecad
            # end of catalogue

  - if:
      properties:
        compatible:
          contains:
            const: hit,hd44780-74hc595
    then:
      properties:
        hit,backpack:
          enum:
            # catalogue: enum hc595
            - adafruit-spi
            # end of catalogue
        hit,read-back: false

  - if:
      properties:
        compatible:
          contains:
            enum: ['hit,hd44780-74hc595', 'hit,hd44780-mcp23008', 'hit,hd44780-pcf8574']
    then:
      patternProperties:
        '^hit,.*-pin$':
          maximum: 7

  # The RCM2072R has SD1 where the others have the font bit.
  - if:
      required:
        - hit,controller
      properties:
        hit,controller:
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
      required:
        - hit,controller
      properties:
        hit,controller:
          const: winstar,ws0010
    then:
      properties:
        hit,character-rom:
          enum: [a00, cyrillic]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@27 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x27>;
            hit,backpack = "mjkdz";
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
