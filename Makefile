# SPDX-License-Identifier: GPL-2.0
# The front door. A target with a "##" comment is listed by "make help".

VERSION := 1.3.0

KERNEL_RELEASE ?= $(shell uname -r)
# Yocto calls it KERNEL_SRC.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(KERNEL_RELEASE)/build)

modules: ## build the modules for the running kernel, or for KDIR=
	@test -e "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR)." >&2; \
		echo "Install linux-headers-$(KERNEL_RELEASE), or set KDIR to a built kernel." >&2; \
		echo "To try textlcd with no hardware, run: make try" >&2; \
		exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

modules_install: ## install those modules without DKMS; takes INSTALL_MOD_PATH=
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules_install

# The user's text is not make's to expand, here or in a sub-make.
override TEXT := $(value TEXT)
export TEXT

try: ## play a demonstration on a virtual display; takes MODE=radio or status, TEXT= and GEOMETRY=
	@userspace/virtual/try $(MODE)

include userspace/packaging/install.mk
-include tests/targets.mk

catalogue: ## bring the overlays, bindings and manual in line with driver/catalogue/
	@driver/catalogue/generate $(CHECK) dt-bindings/*.* Documentation/*.md userspace/lcdctl/lcdctl.1

clean: ## remove what was built, but not the cached kernels
	rm -rf build
	test ! -e "$(KDIR)/Makefile" || $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean

help: ## list these targets
	@sed -n 's/^\([a-z_-]*\):.*## /\1\t/p' $(MAKEFILE_LIST) | expand -t 17

.PHONY: modules modules_install try catalogue clean help
