/* SPDX-License-Identifier: GPL-2.0 */
/* The thread that makes the panel match the display, and all the hardware that it owns. */
#ifndef TEXTLCD_WORKER_H
#define TEXTLCD_WORKER_H

struct device;
struct textlcd_bus;
struct textlcd_config;
struct textlcd_display;
struct textlcd_worker;

struct textlcd_worker *devm_textlcd_worker_create(struct device *dev, struct textlcd_config *config,
						  struct textlcd_bus *bus);
int devm_textlcd_worker_start(struct textlcd_worker *worker, struct textlcd_display *display);
void textlcd_worker_wake_light(struct textlcd_worker *worker);
void textlcd_worker_suspend(struct textlcd_worker *worker);
void textlcd_worker_resume(struct textlcd_worker *worker);
void textlcd_worker_shut_down(struct textlcd_worker *worker);

#endif
