/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The character ROMs. Each has its chart in charset/data/rom-NAME.txt.
 *
 * ROM(constant, name)
 */

ROM(A00,	"a00")
ROM(A02,	"a02")
ROM(CYRILLIC,	"cyrillic")
ROM(ST7066_0B,	"st7066-0b")
ROM(ST7032,	"st7032")
ROM(US2066_A,	"us2066-a")
ROM(US2066_B,	"us2066-b")
ROM(US2066_C,	"us2066-c")
