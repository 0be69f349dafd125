// SPDX-License-Identifier: GPL-2.0
/*
 * The input core does not repeat a press that was filtered out, and most buttons do not
 * ask it to. So an arrow is repeated here, at a pace at which a slow panel can be read.
 */

#include <linux/slab.h>

#include "source.h"

#define REPEAT_DELAY_MS		400
#define REPEAT_PERIOD_MS	100

/* Returns whether a window will take it. */
static bool press(struct textlcd_source *source, u8 key, s8 steps)
{
	bool kept = READ_ONCE(source->presses->display->claimed_keys) & key;

	textlcd_presses_add(source->presses,
			    (struct textlcd_press){ .key = key, .steps = steps, .shared = !kept });
	return kept;
}

/* If the work is pending, another key has gone down meanwhile. A grab hides the release. */
static void repeat(struct work_struct *work)
{
	struct textlcd_source *source = container_of(work, struct textlcd_source, repeat.work);
	struct input_dev *dev = source->handle.dev;

	spin_lock_irq(&dev->event_lock);
	if (source->held && !delayed_work_pending(&source->repeat) &&
	    !rcu_access_pointer(dev->grab)) {
		struct textlcd_press again = { .key = source->held->binding.key, .repeat = true };

		textlcd_presses_add(source->presses, again);
		queue_delayed_work(system_highpri_wq, &source->repeat,
				   msecs_to_jiffies(REPEAT_PERIOD_MS));
	}
	spin_unlock_irq(&dev->event_lock);
}

/* The device's own repeats, and the release, go the way that the press went. */
static bool filter_button(struct textlcd_source *source, struct textlcd_control *button, int value)
{
	bool kept = button->kept;

	if (!value) {
		button->kept = false;
		if (source->held == button)
			source->held = NULL;
	}
	if (value != 1)
		return kept;

	button->kept = press(source, button->binding.key, 0);
	source->held = button->kept && (button->binding.key & TEXTLCD_ARROWS) ? button : NULL;
	if (source->held)
		mod_delayed_work(system_highpri_wq, &source->repeat,
				 msecs_to_jiffies(REPEAT_DELAY_MS));
	return button->kept;
}

/* A knob that rolls over has gone the shorter way. */
static s64 steps_to(struct input_dev *dev, struct textlcd_control *knob, int position)
{
	s64 range = (s64)input_abs_get_max(dev, knob->binding.code) -
		    input_abs_get_min(dev, knob->binding.code);
	s64 steps = (s64)position - knob->position;

	knob->position = position;
	if (range > 2 && abs(steps) > range / 2)
		return steps > 0 ? -1 : 1;
	return steps;
}

static bool filter_knob(struct textlcd_source *source, struct textlcd_control *knob,
			unsigned int type, int value)
{
	s64 steps = type == EV_ABS ? steps_to(source->handle.dev, knob, value) : value;

	steps = clamp_t(s64, knob->binding.reversed ? -steps : steps, -S8_MAX, S8_MAX);
	return steps && press(source, TEXTLCD_KEY_KNOB, steps);
}

bool textlcd_source_filter(struct input_handle *handle, unsigned int type, unsigned int code,
			   int value)
{
	struct textlcd_source *source = to_textlcd_source(handle);
	unsigned int i;

	for (i = 0; i < source->count; i++) {
		struct textlcd_control *control = &source->controls[i];
		bool is_knob = control->binding.key == TEXTLCD_KEY_KNOB;

		if (control->binding.code != code)
			continue;
		if (type == EV_KEY && !is_knob)
			return filter_button(source, control, value);
		if ((type == EV_REL || type == EV_ABS) && is_knob)
			return filter_knob(source, control, type, value);
	}
	return false;
}

/* At first, and after a grab, during which no event came. */
void textlcd_source_start(struct input_handle *handle)
{
	struct textlcd_source *source = to_textlcd_source(handle);
	struct input_dev *dev = handle->dev;
	unsigned int i;

	spin_lock_irq(&dev->event_lock);
	source->held = NULL;
	for (i = 0; i < source->count; i++) {
		struct textlcd_control *control = &source->controls[i];

		control->kept = false;
		if (control->binding.key == TEXTLCD_KEY_KNOB)
			control->position = input_abs_get_val(dev, control->binding.code);
	}
	spin_unlock_irq(&dev->event_lock);
}

struct textlcd_source *textlcd_source_create(struct textlcd_presses *presses,
					     const struct textlcd_binding *bindings,
					     unsigned int count)
{
	struct textlcd_source *source = kzalloc(struct_size(source, controls, count), GFP_KERNEL);
	unsigned int i;

	if (!source)
		return NULL;
	source->presses = presses;
	INIT_DELAYED_WORK(&source->repeat, repeat);
	source->count = count;
	for (i = 0; i < count; i++) {
		source->controls[i].binding = bindings[i];
		source->keys |= bindings[i].key;
	}
	return source;
}

/* No event comes any more. */
void textlcd_source_destroy(struct textlcd_source *source)
{
	cancel_delayed_work_sync(&source->repeat);
	kfree(source);
}
