# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character displays of the Hitachi HD44780 family

maintainers:
  - The textlcd project <textlcd@example.invalid>

description:
  These mean the same on every bus. The hit,*-ns properties lengthen the bus
  timings of the data sheet, for long cables and level shifters; a value below
  the panel's own minimum is raised to it.

select: false

properties:
  label:
    description: A name that tells this display from others, fit for a path.
    pattern: '^[A-Za-z0-9_.-]{1,63}$'

  hit,greeting:
    description: Text that shows from probe until the first write.
    $ref: /schemas/types.yaml#/definitions/string

  hit,farewell:
    description:
      Text to show over everything when the machine is powered off or halted,
      but not at a reboot.
    $ref: /schemas/types.yaml#/definitions/string

  hit,dark-when-off:
    description: Switch the backlight off when the machine is powered off or halted.
    type: boolean

  hit,brightness-percent:
    description: The backlight's level from probe on.
    maximum: 100

  hit,contrast-percent:
    description: The contrast from probe on.
    maximum: 100

  hit,color:
    description: The colour of an RGB backlight from probe on, as RRGGBB in hex.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^[0-9a-fA-F]{6}$'

  hit,idle-timeout-ms:
    description:
      The backlight dims after this long with no change and no key. 0 is never.
    default: 0

  hit,idle-brightness:
    description: The level that it dims to, of 1000.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 1000
    default: 0

  backlight-gpios:
    description: A switch for the backlight.
    maxItems: 1

  backlight:
    description: The backlight device, where it is more than a switch.
    $ref: /schemas/types.yaml#/definitions/phandle

  pwms:
    description: A PWM that, once filtered, is the contrast voltage.
    maxItems: 1

  pwm-names:
    const: contrast

  vdd-supply:
    description: The supply of the module's logic.

  display-width-chars:
    description: The number of columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: The number of rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      With three or four rows on one controller, the address at which row 3
      starts; other displays ignore it. It is at least the number of columns,
      which is its default, and the two together are at most 40.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  hit,character-rom:
    description:
      The character set in the controller, which software cannot ask for.
      a00 is Japanese and a02 European. On a WS0010 or a US2066 it selects the
      font table. The default is the first of these that the controller can have.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      # catalogue: enum roms
      - a00
      - a02
      - cyrillic
      - st7066-0b
      - st7032
      - us2066-a
      - us2066-b
      - us2066-c
      # end of catalogue

  hit,charlcd:
    description:
      The display is also /dev/lcd, for programs that were written for the
      charlcd interface. Only one display can be.
    type: boolean

  hit,split-row:
    description:
      The only row is addressed as two, with its right half at 0x40.
    type: boolean

  hit,font-5x10:
    description: The cells are 11 dots high, the cursor included.
    type: boolean

  hit,read-back:
    description:
      The board can bear the module driving the data lines at the voltage of
      its supply, so the busy flag and the memories may be read.
    type: boolean

  hit,min-oscillator-hz:
    description:
      The slowest that the controller's oscillator may run. Execution times
      are scaled to it.
    minimum: 10000
    maximum: 1000000
    default: 190000

  hit,enable-pulse-ns:
    description: The least time for which E is high.
    maximum: 1000000

  hit,enable-cycle-ns:
    description: The least time from one rise of E to the next.
    maximum: 1000000

  hit,address-setup-ns:
    description: The least time for which RS and R/W are steady before E rises.
    maximum: 1000000

  hit,data-setup-ns:
    description: The least time for which the data is steady before E falls.
    maximum: 1000000

  hit,hold-ns:
    description: The least time for which all lines are steady after E falls.
    maximum: 1000000

  rohm,sd1:
    description: Sets SD1, one of the two bits that order the dot columns.
    type: boolean

  rohm,sd2:
    description: Sets SD2, the other bit that orders the dot columns.
    type: boolean

  rohm,cd:
    description: Sets CD, which scans the dot rows in reverse.
    type: boolean

required:
  - display-width-chars
  - display-height-chars

dependencies:
  pwms: [pwm-names]
  pwm-names: [pwms]

allOf:
  # A controller holds one line of 80 cells, or two lines of 40.
  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        hit,split-row: false
        hit,font-5x10: false

  - if:
      required:
        - hit,split-row
    then:
      properties:
        display-width-chars:
          # dt-schema 2022.08 passes over "multipleOf".
          enum: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42,
                 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64, 66, 68, 70, 72, 74, 76, 78, 80]
        hit,font-5x10: false

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

additionalProperties: true
