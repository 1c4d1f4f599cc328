// SPDX-License-Identifier: GPL-2.0
/*
 * The link kind "fakenic": a card with all that ethtool can set, as Debian's kernels lack netdevsim. Like real
 * drivers, it rounds its rings up to a power of two, has no speed without a connection, and restarts for a new
 * speed. A card with the MTU 1234 is detached once it goes down, as a suspended one is.
 */
#include <linux/etherdevice.h>
#include <linux/ethtool.h>
#include <linux/linkmode.h>
#include <linux/module.h>
#include <net/rtnetlink.h>

struct card {
	struct ethtool_link_ksettings link;
	struct ethtool_coalesce coalesce;
	struct ethtool_pauseparam pause;
	u32 rx_ring, tx_ring, queues;
};

#define CARD(dev) ((struct card *)netdev_priv(dev))

static void get_drvinfo(struct net_device *dev, struct ethtool_drvinfo *info)
{
	strscpy(info->driver, "fakenic");
	strscpy(info->version, "1.2");
	strscpy(info->fw_version, "fw 3.4");
	strscpy(info->bus_info, "0000:05:00.6");
	strscpy(info->erom_version, "rom 7");
}

static int get_link_ksettings(struct net_device *dev, struct ethtool_link_ksettings *link)
{
	*link = CARD(dev)->link;
	if (!netif_running(dev)) {
		link->base.speed = SPEED_UNKNOWN;
		link->base.duplex = DUPLEX_UNKNOWN;
	}
	return 0;
}

static int set_link_ksettings(struct net_device *dev, const struct ethtool_link_ksettings *link)
{
	struct ethtool_link_ksettings *own = &CARD(dev)->link;
	u32 speed = link->base.speed;

	if (link->base.autoneg)
		speed = ethtool_link_ksettings_test_link_mode(link, advertising, 1000baseT_Full) ? 1000 : 100;
	else if (speed != 100 && speed != 1000)
		return -EINVAL;
	*own = *link;
	own->base.speed = speed;
	if (link->base.autoneg)
		own->base.duplex = DUPLEX_FULL;
	if (netif_running(dev)) {
		netif_carrier_off(dev);
		/* So that the rest of the kernel sees the gap. */
		ethtool_op_get_link(dev);
		netif_carrier_on(dev);
	}
	return 0;
}

static void get_ringparam(struct net_device *dev, struct ethtool_ringparam *ring,
			  struct kernel_ethtool_ringparam *more, struct netlink_ext_ack *extack)
{
	ring->rx_max_pending = 4096;
	ring->tx_max_pending = 2048;
	ring->rx_pending = CARD(dev)->rx_ring;
	ring->tx_pending = CARD(dev)->tx_ring;
}

static int set_ringparam(struct net_device *dev, struct ethtool_ringparam *ring,
			 struct kernel_ethtool_ringparam *more, struct netlink_ext_ack *extack)
{
	if (ring->rx_pending < 64 || ring->tx_pending < 64) {
		NL_SET_ERR_MSG(extack, "a ring needs 64 descriptors");
		return -EINVAL;
	}
	CARD(dev)->rx_ring = roundup_pow_of_two(ring->rx_pending);
	CARD(dev)->tx_ring = roundup_pow_of_two(ring->tx_pending);
	return 0;
}

static void get_channels(struct net_device *dev, struct ethtool_channels *channels)
{
	channels->max_combined = 8;
	channels->combined_count = CARD(dev)->queues;
}

static int set_channels(struct net_device *dev, struct ethtool_channels *channels)
{
	CARD(dev)->queues = channels->combined_count;
	return 0;
}

static int get_coalesce(struct net_device *dev, struct ethtool_coalesce *coalesce,
			struct kernel_ethtool_coalesce *more, struct netlink_ext_ack *extack)
{
	*coalesce = CARD(dev)->coalesce;
	return 0;
}

static int set_coalesce(struct net_device *dev, struct ethtool_coalesce *coalesce,
			struct kernel_ethtool_coalesce *more, struct netlink_ext_ack *extack)
{
	CARD(dev)->coalesce = *coalesce;
	return 0;
}

static void get_pauseparam(struct net_device *dev, struct ethtool_pauseparam *pause)
{
	*pause = CARD(dev)->pause;
}

static int set_pauseparam(struct net_device *dev, struct ethtool_pauseparam *pause)
{
	CARD(dev)->pause = *pause;
	return 0;
}

/* Each struct of counters is an array of u64, after the source that it begins with. No two counters are alike. */
#define COUNT(first, last, from) \
	for (u64 *counter = &(first), value = (from); counter <= &(last);) \
		*counter++ = value++

static void get_pause_stats(struct net_device *dev, struct ethtool_pause_stats *stats)
{
	COUNT(stats->tx_pause_frames, stats->rx_pause_frames, 100);
}

static void get_eth_phy_stats(struct net_device *dev, struct ethtool_eth_phy_stats *stats)
{
	stats->SymbolErrorDuringCarrier = 1ULL << 40;
}

static void get_eth_mac_stats(struct net_device *dev, struct ethtool_eth_mac_stats *stats)
{
	COUNT(stats->FramesTransmittedOK, stats->FrameTooLongErrors, 200);
}

static void get_eth_ctrl_stats(struct net_device *dev, struct ethtool_eth_ctrl_stats *stats)
{
	COUNT(stats->MACControlFramesTransmitted, stats->UnsupportedOpcodesReceived, 300);
}

static void get_rmon_stats(struct net_device *dev, struct ethtool_rmon_stats *stats,
			   const struct ethtool_rmon_hist_range **ranges)
{
	static const struct ethtool_rmon_hist_range sizes[] = { { 0, 64 }, { 65, 0 }, {} };

	*ranges = sizes;
	COUNT(stats->undersize_pkts, stats->hist[1], 400);
	COUNT(stats->hist_tx[0], stats->hist_tx[1], 500);
}

static const struct ethtool_ops ethtool_ops = {
	.supported_coalesce_params = ETHTOOL_COALESCE_USECS | ETHTOOL_COALESCE_MAX_FRAMES |
		ETHTOOL_COALESCE_USECS_IRQ | ETHTOOL_COALESCE_MAX_FRAMES_IRQ | ETHTOOL_COALESCE_USECS_LOW_HIGH |
		ETHTOOL_COALESCE_MAX_FRAMES_LOW_HIGH | ETHTOOL_COALESCE_USE_ADAPTIVE | ETHTOOL_COALESCE_STATS_BLOCK_USECS |
		ETHTOOL_COALESCE_PKT_RATE_RX_USECS,
	.get_drvinfo = get_drvinfo,
	.get_link = ethtool_op_get_link,
	.get_link_ksettings = get_link_ksettings,
	.set_link_ksettings = set_link_ksettings,
	.get_ringparam = get_ringparam,
	.set_ringparam = set_ringparam,
	.get_channels = get_channels,
	.set_channels = set_channels,
	.get_coalesce = get_coalesce,
	.set_coalesce = set_coalesce,
	.get_pauseparam = get_pauseparam,
	.set_pauseparam = set_pauseparam,
	.get_pause_stats = get_pause_stats,
	.get_eth_phy_stats = get_eth_phy_stats,
	.get_eth_mac_stats = get_eth_mac_stats,
	.get_eth_ctrl_stats = get_eth_ctrl_stats,
	.get_rmon_stats = get_rmon_stats,
};

static netdev_tx_t drop(struct sk_buff *skb, struct net_device *dev)
{
	dev_kfree_skb(skb);
	return NETDEV_TX_OK;
}

static int open(struct net_device *dev)
{
	netif_carrier_on(dev);
	return 0;
}

static int stop(struct net_device *dev)
{
	if (dev->mtu == 1234)
		netif_device_detach(dev);
	return 0;
}

static const struct net_device_ops netdev_ops = { .ndo_open = open, .ndo_stop = stop, .ndo_start_xmit = drop };

static void setup(struct net_device *dev)
{
	struct card *card = CARD(dev);

	ether_setup(dev);
	eth_hw_addr_random(dev);
	dev->netdev_ops = &netdev_ops;
	dev->ethtool_ops = &ethtool_ops;
	dev->needs_free_netdev = true;
	dev->features = dev->hw_features = NETIF_F_SG | NETIF_F_HW_CSUM | NETIF_F_TSO;
	card->rx_ring = 256;
	card->tx_ring = 512;
	card->queues = 2;
	card->link.base = (struct ethtool_link_settings){ .speed = 1000, .duplex = DUPLEX_FULL, .autoneg = 1 };
	ethtool_link_ksettings_add_link_mode(&card->link, supported, 100baseT_Half);
	ethtool_link_ksettings_add_link_mode(&card->link, supported, 100baseT_Full);
	ethtool_link_ksettings_add_link_mode(&card->link, supported, 1000baseT_Full);
	ethtool_link_ksettings_add_link_mode(&card->link, supported, Autoneg);
	ethtool_link_ksettings_add_link_mode(&card->link, supported, Pause);
	linkmode_copy(card->link.link_modes.advertising, card->link.link_modes.supported);
	ethtool_link_ksettings_add_link_mode(&card->link, lp_advertising, 1000baseT_Full);
}

static struct rtnl_link_ops kind = { .kind = "fakenic", .priv_size = sizeof(struct card), .setup = setup };

static int __init load(void)
{
	return rtnl_link_register(&kind);
}

module_init(load);
MODULE_DESCRIPTION("A network card for testing ethtool's settings");
MODULE_LICENSE("GPL");
