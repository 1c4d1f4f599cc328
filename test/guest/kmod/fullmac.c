// SPDX-License-Identifier: GPL-2.0
/*
 * A cfg80211 driver that joins networks in its "firmware", with what
 * mac80211_hwsim lacks: no dump of stations, no HT, EHT rates, puncturing and a
 * client with several links. Writing 1 to /sys/kernel/debug/fullmac/present
 * makes the radio fullmac (fullmac0), and 0 removes it.
 *
 * Any SSID can be joined. The one named "mlo" has two links, and in "mute" the
 * driver answers nothing about the access point.
 */
#include <linux/debugfs.h>
#include <linux/etherdevice.h>
#include <linux/module.h>
#include <net/cfg80211.h>

struct radio {
	struct wireless_dev wdev;
	struct ieee80211_supported_band band_2g, band_6g;
	struct ieee80211_channel chan_2g, chans_6g[16];
	struct cfg80211_chan_def tuned[3]; /* by link id */
	bool is_mute;
};

static struct radio *present;
static struct dentry *root;

static const u8 own_mac[] = { 2, 0, 0, 0, 0xfb, 0 }, ap_mac[] = { 2, 0, 0, 0, 0xfc, 0 };
static const u8 own_links[][ETH_ALEN] = { {}, { 2, 0, 0, 0, 0xfb, 1 }, { 2, 0, 0, 0, 0xfb, 2 } };
static const u8 ap_links[][ETH_ALEN] = { {}, { 2, 0, 0, 0, 0xfc, 1 }, { 2, 0, 0, 0, 0xfc, 2 } };
static struct ieee80211_rate rates[] = { { .bitrate = 60 }, { .bitrate = 120 }, { .bitrate = 240 } };

static const struct ieee80211_sband_iftype_data wifi_7[] = { {
	.types_mask = BIT(NL80211_IFTYPE_STATION),
	.he_cap = {
		.has_he = true,
		.he_cap_elem.phy_cap_info[0] = IEEE80211_HE_PHY_CAP0_CHANNEL_WIDTH_SET_40MHZ_80MHZ_IN_5G |
					       IEEE80211_HE_PHY_CAP0_CHANNEL_WIDTH_SET_160MHZ_IN_5G,
	},
	.eht_cap = {
		.has_eht = true,
		.eht_cap_elem.mac_cap_info[0] = IEEE80211_EHT_MAC_CAP0_OM_CONTROL,
		.eht_cap_elem.phy_cap_info[0] = IEEE80211_EHT_PHY_CAP0_320MHZ_IN_6GHZ | IEEE80211_EHT_PHY_CAP0_SU_BEAMFORMER,
		.eht_cap_elem.phy_cap_info[7] = IEEE80211_EHT_PHY_CAP7_MU_BEAMFORMER_160MHZ,
		.eht_mcs_nss_supp.bw = {
			._80.rx_tx_max_nss = { 0x34, 0x23, 0x12 },
			._160.rx_tx_max_nss = { 0x22, 0x22, 0x11 },
			._320.rx_tx_max_nss = { 0x12, 0x11, 0 },
		},
	},
} };

static const struct ieee80211_regdomain anywhere = {
	.alpha2 = "99",
	.n_reg_rules = 2,
	.reg_rules = { REG_RULE(2402, 2482, 40, 0, 20, 0), REG_RULE(5945, 6425, 320, 0, 20, 0) },
};

static struct cfg80211_bss *hear(struct wiphy *phy, struct ieee80211_channel *chan, const u8 *bssid,
				 struct cfg80211_connect_params *wanted)
{
	/* The kernel lists a 6 GHz network only if an HE operation element gives its class of power. */
	const u8 he_operation[] = { WLAN_EID_EXTENSION, 12, WLAN_EID_EXT_HE_OPERATION, 0, 0, 2, 0, 0, 0, 1, 0, 1, 0, 6 };
	u8 ie[2 + IEEE80211_MAX_SSID_LEN + sizeof(he_operation)] = { WLAN_EID_SSID, wanted->ssid_len };
	size_t length = 2 + wanted->ssid_len;

	memcpy(ie + 2, wanted->ssid, wanted->ssid_len);
	if (chan->band == NL80211_BAND_6GHZ) {
		memcpy(ie + length, he_operation, sizeof(he_operation));
		length += sizeof(he_operation);
	}
	return cfg80211_inform_bss(phy, chan, CFG80211_BSS_FTYPE_BEACON, bssid, 0, WLAN_CAPABILITY_ESS, 100, ie, length,
				   -4200, GFP_KERNEL);
}

static bool is_named(struct cfg80211_connect_params *wanted, const char *name)
{
	return wanted->ssid_len == strlen(name) && !memcmp(wanted->ssid, name, wanted->ssid_len);
}

static int join(struct wiphy *phy, struct net_device *dev, struct cfg80211_connect_params *wanted)
{
	struct radio *radio = wiphy_priv(phy);
	struct cfg80211_connect_resp_params result = {};

	radio->is_mute = is_named(wanted, "mute");
	if (is_named(wanted, "mlo")) {
		radio->tuned[1] = (struct cfg80211_chan_def){
			.chan = &radio->chans_6g[0], .width = NL80211_CHAN_WIDTH_320, .center_freq1 = 6105, .punctured = 0xc0,
		};
		cfg80211_chandef_create(&radio->tuned[2], &radio->chan_2g, NL80211_CHAN_NO_HT);
		result.ap_mld_addr = ap_mac;
		result.valid_links = BIT(1) | BIT(2);
		for (int id = 1; id <= 2; id++) {
			result.links[id].addr = own_links[id];
			result.links[id].bssid = ap_links[id];
			result.links[id].bss = hear(phy, radio->tuned[id].chan, ap_links[id], wanted);
		}
	} else {
		result.links[0].bssid = ap_mac;
		result.links[0].bss = hear(phy, &radio->chan_2g, ap_mac, wanted);
	}
	cfg80211_connect_done(dev, &result, GFP_KERNEL);
	return 0;
}

static int leave(struct wiphy *phy, struct net_device *dev, u16 reason)
{
	struct radio *radio = wiphy_priv(phy);

	memset(radio->tuned, 0, sizeof(radio->tuned));
	cfg80211_disconnected(dev, reason, NULL, 0, true, GFP_KERNEL);
	return 0;
}

static int get_station(struct wiphy *phy, struct net_device *dev, const u8 *mac, struct station_info *info)
{
	struct radio *radio = wiphy_priv(phy);

	if (radio->is_mute)
		return -EOPNOTSUPP;
	if (!ether_addr_equal(mac, ap_mac))
		return -ENOENT;
	info->filled = BIT_ULL(NL80211_STA_INFO_SIGNAL) | BIT_ULL(NL80211_STA_INFO_TX_BITRATE) |
		       BIT_ULL(NL80211_STA_INFO_RX_BITRATE);
	info->signal = -47;
	info->txrate = (struct rate_info){ .flags = RATE_INFO_FLAGS_EHT_MCS, .mcs = 13, .nss = 4, .bw = RATE_INFO_BW_320 };
	info->rxrate = (struct rate_info){ .flags = RATE_INFO_FLAGS_EHT_MCS, .mcs = 9, .nss = 2, .bw = RATE_INFO_BW_160 };
	return 0;
}

static int get_channel(struct wiphy *phy, struct wireless_dev *wdev, unsigned int link, struct cfg80211_chan_def *def)
{
	struct radio *radio = wiphy_priv(phy);

	if (link >= ARRAY_SIZE(radio->tuned) || !radio->tuned[link].chan)
		return -ENODATA;
	*def = radio->tuned[link];
	return 0;
}

static int set_monitor_channel(struct wiphy *phy, struct net_device *dev, struct cfg80211_chan_def *def)
{
	struct radio *radio = wiphy_priv(phy);

	radio->tuned[0] = *def;
	return 0;
}

static int set_mode(struct wiphy *phy, struct net_device *dev, enum nl80211_iftype mode, struct vif_params *params)
{
	struct radio *radio = wiphy_priv(phy);

	memset(radio->tuned, 0, sizeof(radio->tuned));
	radio->wdev.iftype = mode;
	return 0;
}

static const struct cfg80211_ops ops = {
	.connect = join, .disconnect = leave, .get_station = get_station, .get_channel = get_channel,
	.set_monitor_channel = set_monitor_channel, .change_virtual_intf = set_mode,
};

static netdev_tx_t drop(struct sk_buff *skb, struct net_device *dev)
{
	dev_kfree_skb_any(skb);
	return NETDEV_TX_OK;
}
static const struct net_device_ops netdev_ops = { .ndo_start_xmit = drop };

static void describe(struct wiphy *phy, struct radio *radio)
{
	radio->chan_2g.center_freq = 2437;
	for (int i = 0; i < ARRAY_SIZE(radio->chans_6g); i++)
		radio->chans_6g[i] = (struct ieee80211_channel){ .band = NL80211_BAND_6GHZ, .center_freq = 5955 + 20 * i };
	radio->band_2g = (struct ieee80211_supported_band){
		.channels = &radio->chan_2g, .n_channels = 1, .bitrates = rates, .n_bitrates = ARRAY_SIZE(rates),
	};
	radio->band_6g = radio->band_2g;
	radio->band_6g.channels = radio->chans_6g;
	radio->band_6g.n_channels = ARRAY_SIZE(radio->chans_6g);
	ieee80211_set_sband_iftype_data(&radio->band_6g, wifi_7);
	phy->bands[NL80211_BAND_2GHZ] = &radio->band_2g;
	phy->bands[NL80211_BAND_6GHZ] = &radio->band_6g;
	phy->interface_modes = BIT(NL80211_IFTYPE_STATION) | BIT(NL80211_IFTYPE_MONITOR);
	phy->signal_type = CFG80211_SIGNAL_TYPE_MBM;
	phy->flags |= WIPHY_FLAG_SUPPORTS_MLO;
	wiphy_ext_feature_set(phy, NL80211_EXT_FEATURE_PUNCT);
	/* With no regulatory domain of its own, every channel would follow the machine's. */
	phy->regulatory_flags = REGULATORY_WIPHY_SELF_MANAGED;
}

static int add_radio(void)
{
	struct net_device *dev = alloc_netdev(0, "fullmac%d", NET_NAME_ENUM, ether_setup);
	struct wiphy *phy;
	struct radio *radio;
	int err = -ENOMEM;

	if (!dev)
		return err;
	phy = wiphy_new_nm(&ops, sizeof(*radio), "fullmac");
	if (!phy)
		goto free_dev;
	radio = wiphy_priv(phy);
	describe(phy, radio);
	err = wiphy_register(phy);
	if (err)
		goto free_phy;

	radio->wdev.wiphy = phy;
	radio->wdev.iftype = NL80211_IFTYPE_STATION;
	radio->wdev.netdev = dev;
	dev->ieee80211_ptr = &radio->wdev;
	dev->netdev_ops = &netdev_ops;
	eth_hw_addr_set(dev, own_mac);
	err = regulatory_set_wiphy_regd(phy, (struct ieee80211_regdomain *)&anywhere) ?: register_netdev(dev);
	if (!err) {
		present = radio;
		return 0;
	}
	wiphy_unregister(phy);
free_phy:
	wiphy_free(phy);
free_dev:
	free_netdev(dev);
	return err;
}

static int present_set(void *unused, u64 wanted)
{
	if (present) {
		struct wireless_dev *wdev = &present->wdev;

		present = NULL;
		unregister_netdev(wdev->netdev);
		wiphy_unregister(wdev->wiphy);
		free_netdev(wdev->netdev);
		wiphy_free(wdev->wiphy);
	}
	return wanted ? add_radio() : 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(present_fops, NULL, present_set, "%llu\n");

static int __init fullmac_init(void)
{
	root = debugfs_create_dir("fullmac", NULL);
	debugfs_create_file_unsafe("present", 0200, root, NULL, &present_fops);
	return 0;
}

static void __exit fullmac_exit(void)
{
	debugfs_remove(root);
	present_set(NULL, 0);
}

module_init(fullmac_init);
module_exit(fullmac_exit);
MODULE_DESCRIPTION("A test radio that joins networks by itself");
MODULE_LICENSE("GPL");
