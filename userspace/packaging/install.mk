# SPDX-License-Identifier: GPL-2.0
# The top-level Makefile's targets that install. See Documentation/install.md.

install: ## install the modules with DKMS, the overlays and the tools; takes PREFIX=, DESTDIR=
	@VERSION=$(VERSION) userspace/packaging/install

uninstall: ## remove what "make install" installed
	@userspace/packaging/uninstall

deb: ## build Debian packages in build/deb/
	@VERSION=$(VERSION) userspace/packaging/deb

.PHONY: install uninstall deb
