// SPDX-License-Identifier: GPL-2.0

#include <glob.h>

#include "rig.h"

#define DRIVER		"/sys/bus/platform/drivers/textlcd/"
#define SUPPLY_LINE	128
#define BACKLIGHT_LINE	15

#define EXPANDER "/i2c-bus/gpio@27"
#define EXPANDER_PROPERTIES \
	"compatible=nxp,pcf8574; reg=0x27; gpio-controller; #gpio-cells=2; phandle=1"

static void wire_bay(struct probe *probe, const struct rig_setup *setup)
{
	u16 *pins = &probe->pins[setup->bay * RIG_BAY_LINES];
	unsigned int line;

	for (line = 0; BIT(line) <= PANEL_E2; line++)
		pins[line] = BIT(line);
	pins[BACKLIGHT_LINE] = PIN_BACKLIGHT;
	if (setup->panel.start == PANEL_OFF)
		probe->pins[SUPPLY_LINE] = PANEL_VDD;
}

static void list_lines(FILE *out, const char *function, const char *chip, unsigned int first,
		       unsigned int count)
{
	fprintf(out, "%s-gpios=", function);
	while (count--)
		fprintf(out, "&%s %u 0 ", chip, first++);
	fputc(';', out);
}

static void list_bay(FILE *out, const struct panel_config *panel, unsigned int base)
{
	list_lines(out, "data", "gpio", base + 8 - panel->data_lines, panel->data_lines);
	list_lines(out, "rs", "gpio", base + 8, 1);
	list_lines(out, "rw", "gpio", base + 9, 1);
	list_lines(out, "enable", "gpio", base + 10, panel->controllers ?: 1);
	list_lines(out, "backlight", "gpio", base + BACKLIGHT_LINE, 1);
}

static void list_backpack(FILE *out)
{
	list_lines(out, "data", EXPANDER, 4, 4);
	list_lines(out, "rs", EXPANDER, 0, 1);
	list_lines(out, "rw", EXPANDER, 1, 1);
	list_lines(out, "enable", EXPANDER, 2, 1);
	list_lines(out, "backlight", EXPANDER, 3, 1);
}

static int add_node(const char *name, const struct panel_config *panel,
		    const struct rig_setup *setup)
{
	char properties[1024];
	FILE *out = fmemopen(properties, sizeof(properties), "w");

	fprintf(out, "compatible=hit,hd44780u; display-width-chars=%u; display-height-chars=%u;",
		panel->cols, panel->rows);
	if (setup->backpack)
		list_backpack(out);
	else
		list_bay(out, panel, setup->bay * RIG_BAY_LINES);
	fputs(setup->properties ?: "", out);
	fclose(out);
	return overlay_add_node("/", name, properties);
}

static void add_nodes(struct rig *rig, const struct rig_setup *setup)
{
	if (setup->overlay) {
		snprintf(rig->node, sizeof(rig->node), setup->backpack ? "lcd-i2c@27" : "lcd");
		rig->overlay = overlay_add_file(setup->overlay);
		return;
	}

	if (setup->backpack)
		rig->expander = overlay_add_node("/i2c-bus", "gpio@27", EXPANDER_PROPERTIES);
	snprintf(rig->node, sizeof(rig->node), "bay%u", setup->bay);
	rig->overlay = add_node(rig->node, &rig->probe.panel.config, setup);
}

void rig_plug_in(struct rig *rig, const struct rig_setup *setup)
{
	struct panel_config panel = setup->panel;

	panel.cols = panel.cols ?: 16;
	panel.rows = panel.rows ?: 2;
	panel.data_lines = panel.data_lines ?: 4;
	panel.oscillator_hz = panel.oscillator_hz ?: SLOWEST_OSCILLATOR_HZ;
	*rig = (struct rig){ .fd = -1, .expander = -1 };

	if (setup->backpack) {
		probe_wire_as_backpack(&rig->probe);
		panel.pins = 0xf0 | PANEL_RS | PANEL_RW | PANEL_E1;
	} else if (setup->overlay) {
		probe_wire_as_pi(&rig->probe);
	} else {
		wire_bay(&rig->probe, setup);
	}
	probe_skip_past(&rig->probe);
	if (panel_init(&rig->probe.panel, setup->sheet ?: "worst", &panel, now_ns()))
		errx(1, "the model has no such panel");
	add_nodes(rig, setup);
}

/* A probe that was deferred finishes on a work queue. */
void rig_open(struct rig *rig)
{
	char pattern[128];
	glob_t found;
	int tries = 0;

	snprintf(pattern, sizeof(pattern), DRIVER "%s/textlcd/*/transfers", rig->node);
	while (glob(pattern, 0, NULL, &found)) {
		if (++tries > 100)
			errx(1, "%s got no display: %s", rig->node, take_log());
		sleep_ms(10);
	}
	*strrchr(found.gl_pathv[0], '/') = '\0';
	snprintf(rig->path, sizeof(rig->path), "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	if (tries)
		sleep_ms(10);

	if (rig->fd >= 0)
		close(rig->fd);
	rig->fd = MUST(open(rig->path, O_RDWR | O_CLOEXEC));
	MUST(fsync(rig->fd));
}

void rig_start(struct rig *rig, const struct rig_setup *setup)
{
	rig_plug_in(rig, setup);
	rig_open(rig);
}

void rig_stop(struct rig *rig)
{
	close(rig->fd);
	close(rig->overlay);
	close(rig->expander);
}

void rig_unbind(const struct rig *rig)
{
	MUST(write_text(DRIVER "unbind", rig->node));
}

int rig_bind(const struct rig *rig)
{
	return write_text(DRIVER "bind", rig->node);
}

void use_mainline_driver(bool mainline)
{
	if (!mainline) {
		run("rmmod hd44780 hd44780_common charlcd && insmod /modules/textlcd.ko");
		return;
	}
	run("rmmod textlcd");
	run("for m in charlcd hd44780_common hd44780; do insmod /modules/$m.ko || exit; done");
}

const char *rig_sysfs(const struct rig *rig, const char *name)
{
	static __thread char path[128];

	snprintf(path, sizeof(path), "/sys/class/textlcd/%s/%s", basename(rig->path), name);
	return path;
}

struct panel *rig_panel(struct rig *rig)
{
	probe_catch_up(&rig->probe, NULL, NULL);
	return &rig->probe.panel;
}

const char *rig_glass_now(struct rig *rig)
{
	return probe_glass(&rig->probe);
}

const char *rig_glass(struct rig *rig)
{
	MUST(fsync(rig->fd));
	return rig_glass_now(rig);
}

/* Neighbouring cells differ, and so does each cell from one seed to the next. */
const char *full_screen(char *text, unsigned int cols, unsigned int rows, unsigned int seed)
{
	static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0";
	static char glass[PANEL_TEXT_SIZE];
	unsigned int cell;
	char *out = glass;

	text = stpcpy(text, "\e[H");
	for (cell = 0; cell < cols * rows; cell++) {
		if (cell && cell % cols == 0) {
			*text++ = '\n';
			*out++ = '|';
		}
		*text = letters[(cell + seed) % strlen(letters)];
		*out++ = *text++;
	}
	*text = '\0';
	*out = '\0';
	return glass;
}

const char *rig_fill(struct rig *rig, unsigned int seed)
{
	const struct panel_config *panel = &rig->probe.panel.config;
	char text[PANEL_TEXT_SIZE];
	const char *glass = full_screen(text, panel->cols, panel->rows, seed);

	put(rig->fd, text);
	return glass;
}
