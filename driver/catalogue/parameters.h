/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The parameters of the overlays and of lcdctl attach, in the order in which they are saved.
 *
 * PARAMETER(constant, name, overlay, use, property, value)
 *
 * overlay	GPIO, I2C or BOTH
 * use		ANY; ATTACH if the overlays lack it, or TREE if only they have it
 * property	the one that it simply becomes, or NULL. That of a pin is for a backpack.
 * value	FLAG, TEXT, LABEL, NUMBER(least, most), ONE_OF(table) or PIN(the usual GPIO)
 */

PARAMETER(BUS, "bus", I2C, ATTACH, NULL, TEXT)
PARAMETER(I2C_PATH, "i2c-path", I2C, ANY, NULL, TEXT)
PARAMETER(ADDR, "addr", I2C, ANY, NULL, NUMBER(0x08, 0x77))
PARAMETER(BACKPACK, "backpack", I2C, ANY, "hit,backpack", ONE_OF(backpacks))
PARAMETER(PRODUCT, "product", I2C, ANY, "hit,product", ONE_OF(products))
PARAMETER(VOLTS, "volts", I2C, ANY, NULL, ONE_OF(supplies))
PARAMETER(GLYPH_SLOTS, "glyph_slots", I2C, ANY, "hit,glyph-slots", NUMBER(0, 8))
PARAMETER(GPIOCHIP, "gpiochip", GPIO, ATTACH, NULL, TEXT)

PARAMETER(PIN_RS, "pin_rs", BOTH, ANY, "hit,rs-pin", PIN("20"))
PARAMETER(PIN_RW, "pin_rw", BOTH, ANY, "hit,rw-pin", PIN(NULL))
PARAMETER(PIN_EN, "pin_en", BOTH, ANY, "hit,enable-pin", PIN("21"))
PARAMETER(PIN_EN2, "pin_en2", BOTH, ANY, "hit,enable2-pin", PIN(NULL))
PARAMETER(PIN_D0, "pin_d0", GPIO, ATTACH, NULL, PIN(NULL))
PARAMETER(PIN_D1, "pin_d1", GPIO, ATTACH, NULL, PIN(NULL))
PARAMETER(PIN_D2, "pin_d2", GPIO, ATTACH, NULL, PIN(NULL))
PARAMETER(PIN_D3, "pin_d3", GPIO, ATTACH, NULL, PIN(NULL))
PARAMETER(PIN_D4, "pin_d4", BOTH, ANY, "hit,d4-pin", PIN("6"))
PARAMETER(PIN_D5, "pin_d5", BOTH, ANY, "hit,d5-pin", PIN("13"))
PARAMETER(PIN_D6, "pin_d6", BOTH, ANY, "hit,d6-pin", PIN("19"))
PARAMETER(PIN_D7, "pin_d7", BOTH, ANY, "hit,d7-pin", PIN("26"))
PARAMETER(PIN_BL, "pin_bl", BOTH, ANY, "hit,backlight-pin", PIN(NULL))
PARAMETER(BL_ACTIVE_LOW, "bl_active_low", BOTH, ANY, NULL, FLAG)

PARAMETER(WIDTH, "display_width", BOTH, ANY, "display-width-chars", NUMBER(1, 80))
PARAMETER(HEIGHT, "display_height", BOTH, ANY, "display-height-chars", NUMBER(1, 4))
PARAMETER(SPLIT_ROW, "split_row", BOTH, ANY, "hit,split-row", FLAG)
PARAMETER(ROM, "rom", BOTH, ANY, "hit,character-rom", ONE_OF(roms))
PARAMETER(CONTROLLER, "controller", BOTH, ANY, NULL, ONE_OF(controllers))
PARAMETER(BUFFER_WIDTH, "buffer_width", BOTH, ANY, "internal-buffer-width", NUMBER(1, 39))
PARAMETER(FONT_5X10, "font_5x10", BOTH, ANY, "hit,font-5x10", FLAG)
PARAMETER(LABEL, "label", BOTH, ANY, "label", LABEL)
PARAMETER(GREETING, "greeting", BOTH, ANY, "hit,greeting", TEXT)
PARAMETER(FAREWELL, "farewell", BOTH, ANY, "hit,farewell", TEXT)
PARAMETER(DARK_WHEN_OFF, "dark_when_off", BOTH, ANY, "hit,dark-when-off", FLAG)
PARAMETER(BRIGHTNESS, "brightness", BOTH, ANY, "hit,brightness-percent", NUMBER(0, 100))
PARAMETER(CONTRAST, "contrast", BOTH, ANY, "hit,contrast-percent", NUMBER(0, 100))
PARAMETER(COLOR, "color", BOTH, ANY, "hit,color", TEXT)
PARAMETER(CHARLCD, "charlcd", BOTH, ANY, "hit,charlcd", FLAG)
PARAMETER(IDLE_MS, "idle_timeout_ms", BOTH, ANY, "hit,idle-timeout-ms", NUMBER(0, 999999999))
PARAMETER(IDLE_LEVEL, "idle_brightness", BOTH, ANY, "hit,idle-brightness", NUMBER(0, 1000))
PARAMETER(READ_BACK, "read_back", BOTH, ANY, "hit,read-back", FLAG)
PARAMETER(SD1, "sd1", BOTH, ANY, "rohm,sd1", FLAG)
PARAMETER(SD2, "sd2", BOTH, ANY, "rohm,sd2", FLAG)
PARAMETER(CD, "cd", BOTH, ANY, "rohm,cd", FLAG)

PARAMETER(CLOCK, "min_oscillator_hz", BOTH, ANY, "hit,min-oscillator-hz", NUMBER(10000, 1000000))
PARAMETER(E_PULSE, "enable_pulse_ns", BOTH, ANY, "hit,enable-pulse-ns", NUMBER(0, 1000000))
PARAMETER(E_CYCLE, "enable_cycle_ns", BOTH, ANY, "hit,enable-cycle-ns", NUMBER(0, 1000000))
PARAMETER(RS_SETUP, "address_setup_ns", BOTH, ANY, "hit,address-setup-ns", NUMBER(0, 1000000))
PARAMETER(DATA_SETUP, "data_setup_ns", BOTH, ANY, "hit,data-setup-ns", NUMBER(0, 1000000))
PARAMETER(HOLD, "hold_ns", BOTH, ANY, "hit,hold-ns", NUMBER(0, 1000000))
PARAMETER(I2C_HZ, "i2c_frequency_hz", I2C, ANY, "hit,i2c-frequency-hz", NUMBER(1000, 3400000))

PARAMETER(UNIT, "unit", I2C, ANY, NULL, NUMBER(0, 999999999))
PARAMETER(BACKLIGHT, "backlight", BOTH, ATTACH, "backlight", TEXT)
PARAMETER(VDD_SUPPLY, "vdd_supply", BOTH, ATTACH, "vdd-supply", TEXT)
PARAMETER(PWM_BACKLIGHT, "pwm_backlight", BOTH, TREE, NULL, TEXT)
PARAMETER(PWM_CONTRAST, "pwm_contrast", BOTH, TREE, NULL, TEXT)
