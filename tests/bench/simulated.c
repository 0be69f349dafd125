// SPDX-License-Identifier: GPL-2.0
/* The median time for a frame on boards that only the simulator has. */

#include "bench.h"

static void plug_simulator_in(const char *parameters)
{
	char command[128];

	snprintf(command, sizeof(command), "insmod /modules/textlcd-sim.ko %s", parameters);
	run(command);
}

/* Until fsync() returns. Unloads the simulator. */
static double time_simulator(unsigned int cols, unsigned int rows)
{
	int fd = MUST(open("/dev/lcd0", O_WRONLY | O_CLOEXEC));
	char text[LCD_MODEL_TEXT_SIZE];
	double times[RUNS];
	unsigned int i;

	MUST(fsync(fd));
	for (i = 0; i < RUNS; i++) {
		const char *view = full_screen(text, cols, rows, i);
		u64 before = now_ns();

		put(fd, text);
		MUST(fsync(fd));
		times[i] = (now_ns() - before) / 1e6;
		if (strcmp(read_text(SIM_DEBUGFS "glass"), view) ||
		    strcmp(read_text(SIM_DEBUGFS "faults"), "0"))
			errx(1, "no result: the simulator's panel is wrong");
		sleep_ms(7);
	}
	close(fd);
	run("rmmod textlcd_sim");
	return spread_of(times).median;
}

/* Only the simulator's panel can answer a read while it lasts. */
double simulated_frame_ms(unsigned int oscillator_khz, bool read_back)
{
	char parameters[64];

	snprintf(parameters, sizeof(parameters), "geometry=20x4 oscillator_hz=%u read_back=%d",
		 oscillator_khz * 1000, read_back);
	plug_simulator_in(parameters);
	return time_simulator(20, 4);
}

static void attach_at_100_khz(const char *parameters)
{
	char command[160];

	snprintf(command, sizeof(command),
		 "lcdctl attach textlcd-i2c,%s,i2c_frequency_hz=100000 >/dev/null", parameters);
	run("[ -d /sys/module/textlcd_configfs ] || insmod /modules/textlcd-configfs.ko");
	run("grep -q configfs /proc/mounts || mount -t configfs none /sys/kernel/config");
	run(command);
}

/* A 16x2 with its own port */
double product_frame_ms(const char *product)
{
	char parameter[64];

	snprintf(parameter, sizeof(parameter), "product=%s", product);
	plug_simulator_in(parameter);
	attach_at_100_khz(parameter);
	return time_simulator(16, 2);
}

double backpack_40x4_frame_ms(void)
{
	plug_simulator_in("backpack=ywrobot geometry=40x4 pin_en2=1");
	attach_at_100_khz("pin_en2=1,display_width=40,display_height=4");
	return time_simulator(40, 4);
}

/* At the overlay's clock */
double spi_frame_ms(const char *parameters, unsigned int cols, unsigned int rows)
{
	run("[ -d /sys/module/textlcd_spi ] || insmod /modules/textlcd-spi.ko");
	plug_simulator_in(parameters);
	return time_simulator(cols, rows);
}
