// SPDX-License-Identifier: GPL-2.0
/*
 * An adapter can be unplugged at any time, and then unregisters its clients. So, like one
 * from new_device, our client is on the adapter's list userspace_clients. Whoever unlinks it
 * unregisters it, and holds the list's lock until that is done.
 *
 * An adapter that is going looks at that list only once. No client may be added after that.
 */

#include <linux/i2c.h>

#include "i2c-client.h"

/* The USB or platform device whose driver takes @adapter away, or NULL if its module does. */
static struct device *provider_of(struct i2c_adapter *adapter)
{
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	return adapter->dev.parent;
}

/* The adapter is let go first: a driver that removes it holds this lock, and waits for that. */
static struct device *lock_provider(int bus)
{
	struct i2c_adapter *adapter = i2c_get_adapter(bus);
	struct device *provider;

	if (!adapter)
		return NULL;
	provider = get_device(provider_of(adapter));
	i2c_put_adapter(adapter);
	if (provider)
		device_lock(provider);
	return provider;
}

static void unlock_provider(struct device *provider)
{
	if (provider)
		device_unlock(provider);
	put_device(provider);
}

static void lock_list(struct i2c_adapter *adapter)
{
	mutex_lock_nested(&adapter->userspace_clients_lock, i2c_adapter_depth(adapter));
}

/* A mux's channel can go without its provider. It gives up its number before it takes the lock. */
static bool is_going(struct i2c_adapter *adapter)
{
	struct i2c_adapter *found = i2c_get_adapter(adapter->nr);

	lockdep_assert_held(&adapter->userspace_clients_lock);
	i2c_put_adapter(found);
	return found != adapter;
}

static struct i2c_client *add_to_list(struct i2c_adapter *adapter,
				      const struct i2c_board_info *info)
{
	struct i2c_client *client;

	lock_list(adapter);
	client = is_going(adapter) ? ERR_PTR(-ENODEV) : i2c_new_client_device(adapter, info);
	if (!IS_ERR(client)) {
		list_add_tail(&client->detected, &adapter->userspace_clients);
		get_device(&client->dev);
	}
	mutex_unlock(&adapter->userspace_clients_lock);
	return client;
}

/* i2c_get_adapter() keeps the adapter's module loaded, and the lock keeps its driver bound. */
struct i2c_client *textlcd_i2c_client_add(int bus, const struct i2c_board_info *info)
{
	struct device *provider = lock_provider(bus);
	struct i2c_adapter *adapter = i2c_get_adapter(bus);
	struct i2c_client *client = ERR_PTR(-ENODEV);

	if (adapter && provider_of(adapter) == provider)
		client = add_to_list(adapter, info);
	i2c_put_adapter(adapter);
	unlock_provider(provider);
	return client;
}

static void remove_if_listed(struct i2c_adapter *adapter, struct i2c_client *client)
{
	struct i2c_client *listed;

	lock_list(adapter);
	list_for_each_entry(listed, &adapter->userspace_clients, detected) {
		if (listed == client) {
			list_del(&client->detected);
			i2c_unregister_device(client);
			break;
		}
	}
	mutex_unlock(&adapter->userspace_clients_lock);
}

/* Unlike its number, an adapter's name lasts until all its clients have gone. */
void textlcd_i2c_client_remove(int bus, struct i2c_client *client)
{
	struct device *adapter;
	char name[16];

	snprintf(name, sizeof(name), "i2c-%d", bus);
	adapter = bus_find_device_by_name(&i2c_bus_type, NULL, name);
	if (adapter)
		remove_if_listed(to_i2c_adapter(adapter), client);
	put_device(adapter);
	put_device(&client->dev);
}
