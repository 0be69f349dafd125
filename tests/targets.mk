# SPDX-License-Identifier: GPL-2.0
# The top-level Makefile's targets that need the test machine.

MACHINE ?= 6.12-arm64-plain

names = $(sort $(basename $(notdir $(wildcard $(1)_test.c))) $(notdir $(wildcard $(1)_test.sh)))

HOST_JOBS := $(patsubst tests/%.c,build/%,$(wildcard tests/host/*_test.c)) \
	$(wildcard tests/host/*_test.sh)
GUEST_TESTS := $(call names,tests/guest/*)
JOBS := $(addprefix $(MACHINE):,$(GUEST_TESTS)) $(HOST_JOBS)

# ONLY=WORD runs the programs that have WORD in their name.
run-tests = tests/run $(foreach job,$(1),$(if $(findstring $(or $(ONLY),/),/$(job)),$(job)))

# The user's text is not make's to expand, here or in a sub-make.
override TEXT := $(value TEXT)
export TEXT

demo: machine ## show TEXT= on an emulated Raspberry Pi; also takes GEOMETRY= and SVG=
	@tests/machine/demo show

shell: machine ## the same, and then a shell in that guest
	@tests/machine/demo shell

test: machine host-tests ## run the host and guest tests; ONLY=WORD picks some
	@$(call run-tests,$(JOBS))

lint: ## run checkpatch, sparse, W=1, kernel-doc, shellcheck and dt-schema
	@tests/machine/kernel 6.12 arm64 plain >/dev/null
	@tests/run tests/lint

machine:
	@tests/machine/build $(MACHINE)

host-tests: machine
	@MAKEFLAGS= $(MAKE) -s -j$(shell nproc) -C tests/host

.PHONY: demo shell test lint machine host-tests
