/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FUZZ_ENTRY_H
#define FUZZ_ENTRY_H

#include <stddef.h>
#include <stdint.h>

/* Under the name that libFuzzer calls, which is not one in kernel style. */
int try_input(const uint8_t *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

#endif
