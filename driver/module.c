// SPDX-License-Identifier: GPL-2.0
/* textlcd.ko is the core, with the GPIO bus built in. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "bus/gpio/gpio.h"
#include "calls/memory.h"
#include "dev/class.h"

static int __init textlcd_init(void)
{
	int error;

	error = textlcd_windows_init();
	if (error)
		return error;
	error = textlcd_class_init();
	if (error)
		goto exit_windows;
	error = platform_driver_register(&textlcd_gpio_driver);
	if (error)
		goto exit_class;
	return 0;

exit_class:
	textlcd_class_exit();
exit_windows:
	textlcd_windows_exit();
	return error;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	platform_driver_unregister(&textlcd_gpio_driver);
	textlcd_class_exit();
	textlcd_windows_exit();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-family character displays");
MODULE_ALIAS("platform:textlcd");
MODULE_LICENSE("GPL");
