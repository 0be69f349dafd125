# SPDX-License-Identifier: GPL-2.0
# The top-level Makefile's targets that need the test machine.

MACHINE ?= 6.12-arm64-plain
KASAN := 6.12-arm64-kasan
KCSAN := 6.12-arm64-kcsan
OTHER_KERNELS := 6.1-arm64-plain newest-arm64-plain 6.12-arm-plain
ALL_MACHINES := $(addprefix machine-,$(KASAN) $(KCSAN) $(OTHER_KERNELS))

programs = $(patsubst %.c,%,$(notdir $(sort $(wildcard $(addprefix tests/guest/,$(1))))))
GUEST_TESTS := $(call programs,*_test.c *_test.sh *_test.py)

# The scripts for the host take longest, so they start first.
TEST_JOBS := $(wildcard tests/host/*_test.sh tests/host/*_test.py) \
	$(addprefix $(MACHINE):,$(GUEST_TESTS)) $(patsubst tests/%.c,build/%,$(wildcard tests/host/*_test.c))

# This kernel takes half a minute to boot and to look for leaks, so its tests share guests.
together = $(subst $() ,+,$(strip $(1)))
KASAN_JOBS := $(addprefix $(KASAN):,race_stress \
	$(call together,$(filter-out differential_test virtual_test,$(call programs,*_test.c))) \
	failure_stress+greed_stress unplug_stress sysfs_test.sh+sim_test.sh lcdctl_attach_test.sh \
	product_test.sh wirings_test.sh)
OTHER_JOBS := $(KCSAN):race_stress $(wildcard tests/slow/*_test.sh) \
	$(foreach machine,$(OTHER_KERNELS),$(addprefix $(machine):,$(GUEST_TESTS)))

# ONLY=WORD runs the jobs that have WORD in their name.
run = tests/run $(foreach job,$(1),$(if $(findstring $(or $(ONLY),/),/$(job)),$(job)))

demo: machine ## show TEXT= on an emulated Raspberry Pi; also takes GEOMETRY=, SVG= and MODE=player
	@tests/machine/demo $(or $(MODE),show)

shell: machine ## the same, and then a shell in that guest
	@tests/machine/demo shell

test: machine host-tests ## run the host and guest tests; ONLY=WORD picks some
	@$(call run,$(TEST_JOBS))

test-kasan: machine-$(KASAN) ## run the driver's tests and the stress tests under the checkers
	@$(call run,$(KASAN_JOBS))

test-builds: ## compile the modules against Linux 6.1 and Debian's newest
	@tests/run tests/machine/other-kernels

test-all: host-tests $(ALL_MACHINES) ## test and test-kasan, and KCSAN, other kernels and the packages
	@RACE_ROUNDS=1000 $(call run,$(KASAN_JOBS) $(OTHER_JOBS) $(TEST_JOBS))

coverage: ## after test-kasan: list the driver's lines that no test ran
	@tests/coverage $(KASAN)

bench: machine ## time textlcd, mainline's driver and loops in userspace
	@tests/bench/run $(MACHINE)

fuzz: ## fuzz the driver's text and the programs' readers for SECONDS=600
	@tests/fuzz/run $(or $(SECONDS),600)

lint: ## run checkpatch, sparse, W=1, kernel-doc, shellcheck, flake8, mypy and dt-schema
	@tests/machine/kernel 6.12 arm64 plain >/dev/null
	@tests/run tests/lint

machine: machine-$(MACHINE)

# Machines of one architecture share their programs, so they are built one at a time.
machine-%:
	@mkdir -p build
	@flock build tests/machine/build $*

host-tests: machine
	@MAKEFLAGS= $(MAKE) -s -j$(shell nproc) -C tests/host

.PHONY: demo shell test test-kasan test-builds test-all coverage bench fuzz lint machine host-tests
