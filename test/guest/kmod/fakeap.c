// SPDX-License-Identifier: GPL-2.0
/*
 * A radio with what mac80211_hwsim lacks: antennas, a hardware rfkill switch,
 * and vendor commands that take plain bytes. In /sys/kernel/debug/fakeap:
 *   present  write 1 to plug in the radio "fakeap", and 0 to unplug it
 *   hard     write 1 to block it as a switch would, and 0 to release it
 * It has three antennas. Like some real drivers, it takes a mask with a gap
 * and uses the first antenna instead. Vendor 0x020000 has two commands:
 *   1  replies twice with the bytes that it was given
 *   2  does not reply
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <net/cfg80211.h>
#include <net/netlink.h>

#define VENDOR 0x020000
#define ALL_ANTENNAS 7
#define ANTENNAS_WITH_GAP 5

static struct wiphy *phy;
static struct dentry *root;
static u32 antennas_tx, antennas_rx;

static struct ieee80211_channel channel = { .center_freq = 2412 };
static struct ieee80211_rate rate = { .bitrate = 10 };
static struct ieee80211_supported_band band = { .channels = &channel, .n_channels = 1, .bitrates = &rate, .n_bitrates = 1 };

static int set_antenna(struct wiphy *wiphy, u32 tx, u32 rx)
{
	antennas_tx = tx == ANTENNAS_WITH_GAP ? 1 : tx;
	antennas_rx = rx == ANTENNAS_WITH_GAP ? 1 : rx;
	return 0;
}

static int get_antenna(struct wiphy *wiphy, u32 *tx, u32 *rx)
{
	*tx = antennas_tx;
	*rx = antennas_rx;
	return 0;
}

static const struct cfg80211_ops ops = { .set_antenna = set_antenna, .get_antenna = get_antenna };

static int echo_twice(struct wiphy *wiphy, struct wireless_dev *wdev, const void *data, int length)
{
	for (int i = 0; i < 2; i++) {
		struct sk_buff *reply = cfg80211_vendor_cmd_alloc_reply_skb(wiphy, length);
		int err;

		if (!reply)
			return -ENOMEM;
		nla_put_nohdr(reply, length, data);
		err = cfg80211_vendor_cmd_reply(reply);
		if (err)
			return err;
	}
	return 0;
}

static int stay_silent(struct wiphy *wiphy, struct wireless_dev *wdev, const void *data, int length)
{
	return 0;
}

static const struct wiphy_vendor_command commands[] = {
	{ .info = { VENDOR, 1 }, .doit = echo_twice, .policy = VENDOR_CMD_RAW_DATA },
	{ .info = { VENDOR, 2 }, .doit = stay_silent, .policy = VENDOR_CMD_RAW_DATA },
};

static int present_set(void *unused, u64 wanted)
{
	int err;

	if (phy) {
		wiphy_unregister(phy);
		wiphy_free(phy);
		phy = NULL;
	}
	if (!wanted)
		return 0;
	phy = wiphy_new_nm(&ops, 0, "fakeap");
	if (!phy)
		return -ENOMEM;
	phy->interface_modes = BIT(NL80211_IFTYPE_STATION);
	phy->bands[NL80211_BAND_2GHZ] = &band;
	phy->available_antennas_tx = phy->available_antennas_rx = antennas_tx = antennas_rx = ALL_ANTENNAS;
	phy->vendor_commands = commands;
	phy->n_vendor_commands = ARRAY_SIZE(commands);
	err = wiphy_register(phy);
	if (err) {
		wiphy_free(phy);
		phy = NULL;
	}
	return err;
}
DEFINE_DEBUGFS_ATTRIBUTE(present_fops, NULL, present_set, "%llu\n");

static int hard_set(void *unused, u64 blocked)
{
	if (!phy)
		return -ENODEV;
	wiphy_rfkill_set_hw_state(phy, blocked);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(hard_fops, NULL, hard_set, "%llu\n");

static int __init fakeap_init(void)
{
	root = debugfs_create_dir("fakeap", NULL);
	debugfs_create_file_unsafe("present", 0200, root, NULL, &present_fops);
	debugfs_create_file_unsafe("hard", 0200, root, NULL, &hard_fops);
	return 0;
}

static void __exit fakeap_exit(void)
{
	debugfs_remove(root);
	present_set(NULL, 0);
}

module_init(fakeap_init);
module_exit(fakeap_exit);
MODULE_DESCRIPTION("A test radio with antennas, a hardware switch and vendor commands");
MODULE_LICENSE("GPL");
