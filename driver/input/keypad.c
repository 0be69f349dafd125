// SPDX-License-Identifier: GPL-2.0
/*
 * Gives each input device to one display at most. The keypads and their keymaps change
 * only while the handler is unregistered, so it reads them with no lock, and registering
 * it again deals all the devices out anew.
 */

#include <linux/slab.h>
#include <linux/sysfs.h>

#include "keypad.h"
#include "source.h"

struct textlcd_keypad {
	struct list_head link;
	struct textlcd_presses presses;
	char *keymap;			/* NULL with no settings */
};

static DEFINE_MUTEX(change_lock);
static LIST_HEAD(keypads);		/* by their displays' numbers */

/* A keyboard is someone else's, and so is anything on USB or Bluetooth. */
static bool is_on_the_board(const struct input_dev *dev)
{
	return dev->id.bustype == BUS_HOST && !test_bit(KEY_A, dev->keybit);
}

static struct textlcd_keypad *find_owner(const struct input_dev *dev,
					 struct textlcd_binding *bindings, unsigned int *count)
{
	struct textlcd_keypad *keypad;

	list_for_each_entry(keypad, &keypads, link) {
		*count = keypad->keymap ? textlcd_keymap_find(keypad->keymap, dev, bindings) : 0;
		if (*count)
			return keypad;
	}

	*count = textlcd_keymap_usual(dev, bindings);
	if (!*count)
		return NULL;
	list_for_each_entry(keypad, &keypads, link)
		if (keypad->presses.display->dev.parent == dev->dev.parent)
			return keypad;
	keypad = list_first_entry(&keypads, struct textlcd_keypad, link);
	return !keypad->keymap && is_on_the_board(dev) ? keypad : NULL;
}

/* The input core lets one connect or disconnect run at a time. */
static void publish_keys(struct input_handler *handler, struct textlcd_presses *presses)
{
	struct textlcd_display *display = presses->display;
	struct input_handle *handle;
	u8 keys = 0;

	list_for_each_entry(handle, &handler->h_list, h_node)
		if (to_textlcd_source(handle)->presses == presses)
			keys |= to_textlcd_source(handle)->keys;

	if (textlcd_display_lock(display))
		return;
	display->compositor.routing.present = keys;
	textlcd_display_unlock(display);
}

static int connect(struct input_handler *handler, struct input_dev *dev,
		   const struct input_device_id *id)
{
	struct textlcd_binding bindings[TEXTLCD_MAX_BINDINGS];
	struct textlcd_keypad *keypad;
	struct textlcd_source *source;
	unsigned int count;
	int error;

	keypad = find_owner(dev, bindings, &count);
	if (!keypad)
		return -ENODEV;
	source = textlcd_source_create(&keypad->presses, bindings, count);
	if (!source)
		return -ENOMEM;
	source->handle.dev = dev;
	source->handle.handler = handler;
	source->handle.name = dev_name(&keypad->presses.display->dev);

	error = input_register_handle(&source->handle);
	if (error)
		goto destroy;
	error = input_open_device(&source->handle);
	if (error)
		goto unregister;
	publish_keys(handler, &keypad->presses);
	return 0;

unregister:
	input_unregister_handle(&source->handle);
destroy:
	textlcd_source_destroy(source);
	return error;
}

static void disconnect(struct input_handle *handle)
{
	struct textlcd_source *source = to_textlcd_source(handle);

	input_close_device(handle);
	input_unregister_handle(handle);
	publish_keys(handle->handler, source->presses);
	textlcd_source_destroy(source);
}

static const struct input_device_id ids[] = {
	{ .flags = INPUT_DEVICE_ID_MATCH_EVBIT, .evbit = { BIT_MASK(EV_KEY) } },
	{ .flags = INPUT_DEVICE_ID_MATCH_EVBIT, .evbit = { BIT_MASK(EV_REL) } },
	{ .flags = INPUT_DEVICE_ID_MATCH_EVBIT, .evbit = { BIT_MASK(EV_ABS) } },
	{ }
};

static struct input_handler handler = {
	.name = "textlcd",
	.id_table = ids,
	.connect = connect,
	.disconnect = disconnect,
	.start = textlcd_source_start,
	.filter = textlcd_source_filter,
};

static bool registered;

static void register_handler(struct work_struct *work)
{
	int error = input_register_handler(&handler);

	if (error)
		pr_err("textlcd: cannot listen to keys (%pe)\n", ERR_PTR(error));
	registered = !error;
}

static DECLARE_WORK(register_work, register_handler);

static void begin_change(void)
{
	mutex_lock(&change_lock);
	if (registered)
		input_unregister_handler(&handler);
	registered = false;
}

/* The input core gives up at a signal, and a worker gets none. */
static void end_change(void)
{
	if (!list_empty(&keypads)) {
		schedule_work(&register_work);
		flush_work(&register_work);
	}
	mutex_unlock(&change_lock);
}

/* A blank text takes the settings away. */
int textlcd_keypad_set_keymap(struct textlcd_keypad *keypad, const char *text)
{
	char *keymap = NULL;
	int error;

	if (*skip_spaces(text)) {
		error = textlcd_keymap_check(text);
		if (error)
			return error;
		keymap = kstrdup(text, GFP_KERNEL);
		if (!keymap)
			return -ENOMEM;
	}

	begin_change();
	swap(keypad->keymap, keymap);
	end_change();
	kfree(keymap);
	return 0;
}

ssize_t textlcd_keypad_show_keymap(struct textlcd_keypad *keypad, char *page)
{
	ssize_t length = 0;

	mutex_lock(&change_lock);
	if (keypad->keymap)
		length = sysfs_emit(page, "%s", keypad->keymap);
	mutex_unlock(&change_lock);
	return length;
}

static void remove_keypad(void *data)
{
	struct textlcd_keypad *keypad = data;

	begin_change();
	list_del(&keypad->link);
	end_change();
	textlcd_presses_stop(&keypad->presses);
	kfree(keypad->keymap);
	kfree(keypad);
}

int devm_textlcd_keypad_add(struct textlcd_display *display)
{
	struct textlcd_keypad *keypad, *later;

	keypad = kzalloc(sizeof(*keypad), GFP_KERNEL);
	if (!keypad)
		return -ENOMEM;
	textlcd_presses_init(&keypad->presses, display);
	display->keypad = keypad;

	begin_change();
	list_for_each_entry(later, &keypads, link)
		if (later->presses.display->dev.devt > display->dev.devt)
			break;
	list_add_tail(&keypad->link, &later->link);
	end_change();
	return devm_add_action_or_reset(display->dev.parent, remove_keypad, keypad);
}
