// SPDX-License-Identifier: GPL-2.0
/*
 * A repair is a resync, and then a walk through both RAMs that corrects what
 * the painters believe. Each update takes one step of it after painting, so
 * that new text and the repair never keep each other waiting for long.
 */

#include "glass.h"

/* Every line of DDRAM is a whole number of these. */
#define REPAIR_STEP 8

void textlcd_scene_render(struct textlcd_scene *scene, struct textlcd_screen *screen)
{
	textlcd_render(&screen->picture, &screen->slots, scene->images);
	scene->layout = screen->picture.layout;
	scene->rom = screen->picture.rom;
}

static void paint(struct textlcd_glass *glass, const struct textlcd_scene *scene)
{
	unsigned int i;

	for (i = 0; i < scene->layout.module.controllers; i++)
		textlcd_paint(&glass->painters[i], &scene->images[i], &scene->layout);
	textlcd_pacer_send_plans(&glass->controller.pacer, glass->painters, i);
}

static void start(struct textlcd_glass *glass, const struct textlcd_scene *scene, u8 function)
{
	unsigned int i;

	textlcd_controller_start(&glass->controller, function);
	for (i = 0; i < scene->layout.module.controllers; i++) {
		glass->painters[i].costly_rs = glass->controller.pacer.bus.on_expander;
		textlcd_painter_started(&glass->painters[i]);
	}
	glass->unchecked = 0;
}

/* After a failure the whole repair is one step: no update succeeds with the glass in doubt. */
static void resync(struct textlcd_glass *glass, const struct textlcd_scene *scene)
{
	unsigned int i;

	textlcd_controller_resync(&glass->controller);
	for (i = 0; i < scene->layout.module.controllers; i++) {
		textlcd_painter_resynced(&glass->painters[i]);
		if (glass->controller.failed)
			textlcd_painter_doubt(&glass->painters[i], &scene->images[i],
					      TEXTLCD_FIRST_LOCATION, TEXTLCD_END_LOCATION);
	}
	glass->unchecked = glass->controller.failed ? 0 : TEXTLCD_FIRST_LOCATION;
	glass->repairs++;
}

static void read_back(struct textlcd_glass *glass, unsigned int controller)
{
	struct textlcd_pacer *pacer = &glass->controller.pacer;
	u8 bytes[REPAIR_STEP];
	unsigned int i;

	textlcd_pacer_send(pacer, BIT(controller), glass->unchecked);
	for (i = 0; i < REPAIR_STEP; i++)
		bytes[i] = textlcd_pacer_read(pacer, controller, true);
	if (!pacer->bus.error)
		glass->repaired_bytes += textlcd_painter_learn(&glass->painters[controller],
							       glass->unchecked, bytes, i);
}

static void repair_step(struct textlcd_glass *glass, const struct textlcd_scene *scene)
{
	unsigned int i;

	for (i = 0; i < scene->layout.module.controllers; i++) {
		if (glass->controller.reads == TEXTLCD_READS_ANSWERED)
			read_back(glass, i);
		else
			textlcd_painter_doubt(&glass->painters[i], &scene->images[i],
					      glass->unchecked, glass->unchecked + REPAIR_STEP);
	}
	paint(glass, scene);

	do
		glass->unchecked = (glass->unchecked + REPAIR_STEP) % TEXTLCD_END_LOCATION;
	while (!textlcd_location_exists(&scene->layout, glass->unchecked));
}

/* Returns 0 after the last falling edge of @scene, or the error that gpiolib gave. */
int textlcd_glass_update(struct textlcd_glass *glass, struct textlcd_scene *scene,
			 bool begin_repair)
{
	u8 function = textlcd_controller_function(&glass->controller, &scene->layout, scene->rom);
	int error;

	/* The sheets allow the font and line mode to change only at start-up. */
	if (function != glass->controller.function)
		scene->restart = true;

	if (scene->restart)
		start(glass, scene, function);
	else if (begin_repair || glass->controller.failed)
		resync(glass, scene);
	paint(glass, scene);
	if (textlcd_glass_is_repairing(glass))
		repair_step(glass, scene);

	error = textlcd_controller_finish(&glass->controller);
	if (!error)
		scene->restart = false;
	return error;
}
