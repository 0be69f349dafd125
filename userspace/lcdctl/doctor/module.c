// SPDX-License-Identifier: GPL-2.0
/* Is the module loaded, and if not, what keeps it from being built or loaded? */
#include <elf.h>
#include <string.h>

#include "doctor.h"

static bool userland_is_32_bit(void)
{
	size_t size;
	const char *program = root_read(&size, "/usr/bin/env");

	return size > EI_CLASS && !memcmp(program, ELFMAG, SELFMAG) &&
	       program[EI_CLASS] == ELFCLASS32;
}

/* Calls a function of kernel-headers.sh. Returns the line that it prints, or NULL. */
static const char *ask_rules(const char *function, const char *argument)
{
	static const char rules[] =
#include "kernel-headers.inc"
		;
	const char *script = text_of("%s\"$@\"", rules);

	return program_line((const char *[]){ "sh", "-c", script, "sh", function, argument, NULL });
}

static void explain_word_size(void)
{
	const char *config = ask_rules("config_for_32_bit_kernel", ".");

	report_note("a 32-bit system cannot build modules for this 64-bit kernel");
	report_fix("install the 64-bit OS");
	if (config)
		report_note("or put arm_64bit=0 in %s, and reboot", config);
}

static bool needs_signature(void)
{
	return root_grep("/sys/module/module/parameters/sig_enforce", "^Y") ||
	       root_grep("/sys/kernel/security/lockdown", "\\[(integrity|confidentiality)\\]");
}

static void explain_missing_headers(const char *release)
{
	const char *package = ask_rules("headers_package", release);

	report_note("the headers of that kernel are missing");
	if (package)
		report_fix("sudo apt install %s && sudo dkms autoinstall", package);
	else
		report_fix("go back to the packaged kernel, since rpi-update has no headers");
}

static void explain_not_built(const char *release)
{
	if (!root_has("/lib/modules/%s", release) && *root_glob("/lib/modules/*")) {
		report_problem("the running kernel, %s, is no longer installed", release);
		report_fix("sudo reboot");
		return;
	}

	report_problem("the module textlcd is not built for the running kernel, %s", release);
	if (!strcmp(root_line("/proc/sys/kernel/arch"), "aarch64") && userland_is_32_bit()) {
		explain_word_size();
	} else if (!root_has("/lib/modules/%s/build/Makefile", release)) {
		explain_missing_headers(release);
	} else if (!*root_glob("/usr/src/textlcd-*/dkms.conf")) {
		report_fix("install the package textlcd-dkms, or run 'sudo make install'");
	} else {
		report_fix("sudo dkms autoinstall");
		report_note("if that fails, see make.log under /var/lib/dkms/textlcd");
	}
}

static void explain_not_loaded(void)
{
	report_problem("the module textlcd is built, but not loaded");
	report_fix("sudo modprobe textlcd");

	for (char **file = root_glob("/etc/modprobe.d/*.conf"); *file; file++)
		if (root_grep(*file, "^[[:blank:]]*blacklist[[:blank:]]+textlcd([[:blank:]]|$)"))
			report_fix("remove 'blacklist textlcd' from %s", *file);

	if (needs_signature()) {
		const char *ubuntu_key = "/var/lib/shim-signed/mok/MOK.der";

		report_note("this kernel loads only signed modules, as under Secure Boot");
		report_fix("if the key is rejected: sudo mokutil --import %s, and reboot",
			   root_has("%s", ubuntu_key) ? ubuntu_key : "/var/lib/dkms/mok.pub");
	}
}

bool check_module(void)
{
	const char *release = root_line("/proc/sys/kernel/osrelease");

	if (root_has(DRIVER_DIR)) {
		report_ok("the module textlcd is loaded");
		return true;
	}
	if (root_grep(text_of("/lib/modules/%s/modules.dep", release), "^([^:]*/)?textlcd\\.ko"))
		explain_not_loaded();
	else
		explain_not_built(release);
	return false;
}
