# SPDX-License-Identifier: MIT
name: rt-link
protocol: netlink-raw
protonum: 0
doc: Network links, their settings and their counters.
x-nlwasm-headers: [
  linux/rtnetlink.h,
  linux/dpll.h,
  linux/if.h,
  linux/if_bridge.h,
  linux/if_ether.h,
  linux/if_tunnel.h,
  linux/if_vlan.h,
  linux/ip.h,
  linux/veth.h,
]

definitions:
  - name: ifinfo-flags
    type: flags
    name-prefix: iff-
    doc: The state and options of a link.
    entries:
      - up
      - broadcast
      - debug
      - loopback
      - { name: point-to-point, x-nlwasm-c-name: IFF_POINTOPOINT }
      - { name: no-trailers, x-nlwasm-c-name: IFF_NOTRAILERS }
      - running
      - { name: no-arp, x-nlwasm-c-name: IFF_NOARP }
      - promisc
      - { name: all-multi, x-nlwasm-c-name: IFF_ALLMULTI }
      - master
      - slave
      - multicast
      - portsel
      - { name: auto-media, x-nlwasm-c-name: IFF_AUTOMEDIA }
      - dynamic
      - lower-up
      - dormant
      - echo
  - name: rtext-filter
    type: flags
    name-prefix: rtext-filter-
    doc: What to add to a link message, or leave out of it.
    entries:
      - vf
      - brvlan
      - brvlan-compressed
      - skip-stats
      - mrp
      - cfm-config
      - cfm-status
      - mst
  - name: vlan-protocols
    type: enum
    name-prefix: eth-p-
    doc: The EtherType of a VLAN tag.
    entries:
      - { name: 8021q, value: 0x8100 }
      - { name: 8021ad, value: 0x88a8 }
  - name: vlan-flags
    type: flags
    name-prefix: vlan-flag-
    doc: The options of a VLAN link.
    entries:
      - reorder-hdr
      - gvrp
      - loose-binding
      - mvrp
      - bridge-binding
  - name: ifla-vf-link-state-enum
    type: enum
    name-prefix: ifla-vf-link-state-
    doc: Whether a virtual function follows the carrier of its port.
    entries:
      - auto
      - enable
      - disable
  - name: netkit-policy
    type: enum
    name-prefix: netkit-
    doc: What a netkit link does with a packet that no program handles.
    entries:
      - { name: forward, value: 0, x-nlwasm-c-name: NETKIT_PASS }
      - { name: blackhole, value: 2, x-nlwasm-c-name: NETKIT_DROP }
  - name: netkit-mode
    type: enum
    name-prefix: netkit-
    doc: Whether a netkit link has Ethernet headers.
    entries:
      - l2
      - l3
  - name: netkit-scrub
    type: enum
    name-prefix: netkit-scrub-
    x-nlwasm-since: "6.13"
    doc: What is cleared from a packet that crosses a netkit pair.
    entries:
      - none
      - default
  - name: ifinfomsg
    type: struct
    doc: The header of every link message.
    members:
      - { name: ifi-family, type: u8, doc: 7 in messages about a bridge's port; else 0. }
      - { name: pad, type: pad, len: 1 }
      - { name: ifi-type, type: u16, doc: The ARPHRD_ type of the hardware. }
      - { name: ifi-index, type: s32 }
      - { name: ifi-flags, type: u32, enum: ifinfo-flags }
      - { name: ifi-change, type: u32, doc: "Which flags to change. With 0, any flags given replace them all." }
  - name: if-stats-msg
    type: struct
    doc: The header of a message of statistics.
    members:
      - { name: family, type: u8 }
      - { name: pad, type: pad, len: 3 }
      - { name: ifindex, type: u32 }
      - { name: filter-mask, type: u32, doc: Bit N - 1 asks for attribute N. }
  - name: tunnel-msg
    type: struct
    doc: The header of a message about the VNIs of a VXLAN link.
    members:
      - { name: family, type: u8, doc: Always 7. }
      - { name: flags, type: u8 }
      - { name: pad, type: pad, len: 2 }
      - { name: ifindex, type: u32 }
  - name: rtnl-link-stats
    type: struct
    doc: Counters that wrap at 32 bits.
    members:
      - { name: rx-packets, type: u32 }
      - { name: tx-packets, type: u32 }
      - { name: rx-bytes, type: u32 }
      - { name: tx-bytes, type: u32 }
      - { name: rx-errors, type: u32 }
      - { name: tx-errors, type: u32 }
      - { name: rx-dropped, type: u32 }
      - { name: tx-dropped, type: u32 }
      - { name: multicast, type: u32 }
      - { name: collisions, type: u32 }
      - { name: rx-length-errors, type: u32 }
      - { name: rx-over-errors, type: u32 }
      - { name: rx-crc-errors, type: u32 }
      - { name: rx-frame-errors, type: u32 }
      - { name: rx-fifo-errors, type: u32 }
      - { name: rx-missed-errors, type: u32 }
      - { name: tx-aborted-errors, type: u32 }
      - { name: tx-carrier-errors, type: u32 }
      - { name: tx-fifo-errors, type: u32 }
      - { name: tx-heartbeat-errors, type: u32 }
      - { name: tx-window-errors, type: u32 }
      - { name: rx-compressed, type: u32 }
      - { name: tx-compressed, type: u32 }
      - { name: rx-nohandler, type: u32 }
  - name: rtnl-link-stats64
    type: struct
    doc: Counters.
    members:
      - { name: rx-packets, type: u64 }
      - { name: tx-packets, type: u64 }
      - { name: rx-bytes, type: u64 }
      - { name: tx-bytes, type: u64 }
      - { name: rx-errors, type: u64 }
      - { name: tx-errors, type: u64 }
      - { name: rx-dropped, type: u64 }
      - { name: tx-dropped, type: u64 }
      - { name: multicast, type: u64 }
      - { name: collisions, type: u64 }
      - { name: rx-length-errors, type: u64 }
      - { name: rx-over-errors, type: u64 }
      - { name: rx-crc-errors, type: u64 }
      - { name: rx-frame-errors, type: u64 }
      - { name: rx-fifo-errors, type: u64 }
      - { name: rx-missed-errors, type: u64 }
      - { name: tx-aborted-errors, type: u64 }
      - { name: tx-carrier-errors, type: u64 }
      - { name: tx-fifo-errors, type: u64 }
      - { name: tx-heartbeat-errors, type: u64 }
      - { name: tx-window-errors, type: u64 }
      - { name: rx-compressed, type: u64 }
      - { name: tx-compressed, type: u64 }
      - { name: rx-nohandler, type: u64 }
      - { name: rx-otherhost-dropped, type: u64 }
  - name: rtnl-link-ifmap
    type: struct
    doc: The resources of an old device.
    members:
      - { name: mem-start, type: u64 }
      - { name: mem-end, type: u64 }
      - { name: base-addr, type: u64 }
      - { name: irq, type: u16 }
      - { name: dma, type: u8 }
      - { name: port, type: u8 }
      - { name: pad, type: pad, len: 4 }
  - name: ifla-bridge-id
    type: struct
    doc: A bridge, as the spanning tree protocol names it.
    members:
      - { name: prio, type: u16, byte-order: big-endian }
      - { name: addr, type: binary, len: 6, display-hint: mac }
  - name: ifla-cacheinfo
    type: struct
    doc: IPv6 timers.
    members:
      - { name: max-reasm-len, type: u32 }
      - { name: tstamp, type: u32 }
      - { name: reachable-time, type: u32 }
      - { name: retrans-time, type: u32 }
  - name: br-boolopt-multi
    type: struct
    doc: Boolean options of a bridge, and which of them are meant.
    members:
      - { name: optval, type: u32 }
      - { name: optmask, type: u32 }
  - name: bridge-vlan-info
    type: struct
    doc: A VLAN of a bridge or port.
    members:
      - { name: flags, type: u16 }
      - { name: vid, type: u16 }
  - name: ifla-vlan-flags
    type: struct
    doc: Flags, and which of them are meant.
    members:
      - { name: flags, type: u32, enum: vlan-flags }
      - { name: mask, type: u32, display-hint: hex }
  - name: ifla-vlan-qos-mapping
    type: struct
    doc: One priority and what it becomes.
    members:
      - { name: from, type: u32 }
      - { name: to, type: u32 }
  - name: ifla-vxlan-port-range
    type: struct
    doc: The source ports to choose from.
    members:
      - { name: low, type: u16, byte-order: big-endian }
      - { name: high, type: u16, byte-order: big-endian }
  - name: ifla-geneve-port-range
    type: struct
    x-nlwasm-since: "6.15"
    doc: The source ports to choose from.
    members:
      - { name: low, type: u16, byte-order: big-endian }
      - { name: high, type: u16, byte-order: big-endian }
  - name: ifla-vf-mac
    type: struct
    members:
      - { name: vf, type: u32 }
      - { name: mac, type: binary, len: 32 }
  - name: ifla-vf-vlan
    type: struct
    members:
      - { name: vf, type: u32 }
      - { name: vlan, type: u32 }
      - { name: qos, type: u32 }
  - name: ifla-vf-vlan-info
    type: struct
    members:
      - { name: vf, type: u32 }
      - { name: vlan, type: u32 }
      - { name: qos, type: u32 }
      - { name: vlan-proto, type: u16, byte-order: big-endian }
      - { name: pad, type: pad, len: 2 }
  - name: ifla-vf-tx-rate
    type: struct
    members:
      - { name: vf, type: u32 }
      - { name: rate, type: u32 }
  - name: ifla-vf-rate
    type: struct
    members:
      - { name: vf, type: u32 }
      - { name: min-tx-rate, type: u32 }
      - { name: max-tx-rate, type: u32 }
  - name: ifla-vf-spoofchk
    type: struct
    members:
      - { name: vf, type: u32 }
      - { name: setting, type: u32 }
  - name: ifla-vf-link-state
    type: struct
    members:
      - { name: vf, type: u32 }
      - { name: link-state, type: u32, enum: ifla-vf-link-state-enum }
  - name: ifla-vf-rss-query-en
    type: struct
    members:
      - { name: vf, type: u32 }
      - { name: setting, type: u32 }
  - name: ifla-vf-trust
    type: struct
    members:
      - { name: vf, type: u32 }
      - { name: setting, type: u32 }
  - name: ifla-vf-guid
    type: struct
    members:
      - { name: vf, type: u32 }
      - { name: pad, type: pad, len: 4 }
      - { name: guid, type: u64 }

attribute-sets:
  - name: link-attrs
    name-prefix: ifla-
    doc: A link.
    attributes:
      - { name: address, type: binary, display-hint: mac, checks: { max-len: 32 } }
      - { name: broadcast, type: binary, display-hint: mac, checks: { max-len: 32 } }
      - { name: ifname, type: string, checks: { max-len: 15 } }
      - { name: mtu, type: u32 }
      - { name: link, type: u32, doc: "The link that this one sits on, or its peer." }
      - { name: qdisc, type: string }
      - { name: stats, type: binary, struct: rtnl-link-stats }
      - { name: cost, type: binary }
      - { name: priority, type: binary }
      - { name: master, type: u32, doc: "The bridge, bond or VRF; 0 for none." }
      - { name: wireless, type: binary, doc: An event of the old wireless extensions. }
      - { name: protinfo, type: sub-message, sub-message: protinfo-msg, selector: ifi-family }
      - { name: txqlen, type: u32 }
      - { name: map, type: binary, struct: rtnl-link-ifmap }
      - { name: weight, type: u32 }
      - { name: operstate, type: u8, doc: The state of RFC 2863; 6 is up. }
      - { name: linkmode, type: u8 }
      - { name: linkinfo, type: nest, nested-attributes: linkinfo-attrs }
      - { name: net-ns-pid, type: u32, doc: Moves the link to the namespace of this process. }
      - { name: ifalias, type: string, checks: { max-len: 254 } }
      - { name: num-vf, type: u32 }
      - { name: vfinfo-list, type: nest, nested-attributes: vfinfo-list-attrs }
      - { name: stats64, type: binary, struct: rtnl-link-stats64 }
      - { name: vf-ports, type: nest }
      - { name: port-self, type: nest }
      - { name: af-spec, type: sub-message, sub-message: af-spec-msg, selector: ifi-family }
      - { name: group, type: u32 }
      - { name: net-ns-fd, type: u32, doc: Moves the link to the namespace that this descriptor refers to. }
      - { name: ext-mask, type: u32, enum: rtext-filter }
      - { name: promiscuity, type: u32 }
      - { name: num-tx-queues, type: u32 }
      - { name: num-rx-queues, type: u32 }
      - { name: carrier, type: u8 }
      - { name: phys-port-id, type: binary }
      - { name: carrier-changes, type: u32 }
      - { name: phys-switch-id, type: binary }
      - { name: link-netnsid, type: s32, doc: The namespace in which the link attribute counts. }
      - { name: phys-port-name, type: string }
      - { name: proto-down, type: u8 }
      - { name: gso-max-segs, type: u32 }
      - { name: gso-max-size, type: u32 }
      - { name: pad, type: pad }
      - { name: xdp, type: nest, nested-attributes: xdp-attrs }
      - { name: event, type: u32 }
      - { name: new-netnsid, type: s32 }
      - { name: target-netnsid, type: s32 }
      - { name: carrier-up-count, type: u32 }
      - { name: carrier-down-count, type: u32 }
      - { name: new-ifindex, type: s32 }
      - { name: min-mtu, type: u32 }
      - { name: max-mtu, type: u32 }
      - { name: prop-list, type: nest, nested-attributes: prop-list-link-attrs }
      - { name: alt-ifname, type: string, checks: { max-len: 127 }, doc: Finds a link by any of its names. }
      - { name: perm-address, type: binary, display-hint: mac }
      - { name: proto-down-reason, type: nest, nested-attributes: proto-down-reason-attrs }
      - { name: parent-dev-name, type: string }
      - { name: parent-dev-bus-name, type: string }
      - { name: gro-max-size, type: u32 }
      - { name: tso-max-size, type: u32 }
      - { name: tso-max-segs, type: u32 }
      - { name: allmulti, type: u32 }
      - { name: devlink-port, type: binary }
      - { name: gso-ipv4-max-size, type: u32 }
      - { name: gro-ipv4-max-size, type: u32 }
      - { name: dpll-pin, type: nest, nested-attributes: link-dpll-pin-attrs }
      - { name: max-pacing-offload-horizon, type: uint, x-nlwasm-since: "6.13" }
      - { name: netns-immutable, type: u8, x-nlwasm-since: "6.14" }
      - { name: headroom, type: u16, x-nlwasm-since: "6.18" }
      - { name: tailroom, type: u16, x-nlwasm-since: "6.18" }
  - name: prop-list-link-attrs
    subset-of: link-attrs
    doc: The alternative names of a link.
    attributes:
      - { name: alt-ifname, multi-attr: true }
  - name: proto-down-reason-attrs
    name-prefix: ifla-proto-down-reason-
    doc: Why a protocol holds the link down.
    attributes:
      - { name: mask, type: u32 }
      - { name: value, type: u32 }
  - name: link-dpll-pin-attrs
    name-prefix: dpll-a-pin-
    doc: The clock pin of a link.
    attributes:
      - { name: id, type: u32 }
  - name: xdp-attrs
    name-prefix: ifla-xdp-
    doc: The XDP programs of a link.
    attributes:
      - { name: fd, type: s32 }
      - { name: attached, type: u8 }
      - { name: flags, type: u32 }
      - { name: prog-id, type: u32 }
      - { name: drv-prog-id, type: u32 }
      - { name: skb-prog-id, type: u32 }
      - { name: hw-prog-id, type: u32 }
      - { name: expected-fd, type: s32 }
  - name: af-spec-attrs
    name-prefix: af-
    doc: Settings for each address family.
    attributes:
      - { name: inet, type: nest, value: 2, nested-attributes: ifla-attrs }
      - { name: inet6, type: nest, value: 10, nested-attributes: ifla6-attrs }
      - { name: mctp, type: nest, value: 45, nested-attributes: mctp-attrs }
  - name: ifla-attrs
    name-prefix: ifla-inet-
    doc: IPv4 settings.
    attributes:
      - name: conf
        type: binary
        sub-type: u32
        doc: "Every setting, in the order of ipv4-devconf-attrs. Only in replies."
      - name: conf-changes
        type: nest
        value: 1
        nested-attributes: ipv4-devconf-attrs
        x-nlwasm-c-name: IFLA_INET_CONF
        doc: The settings to change. Only in requests.
  - name: ipv4-devconf-attrs
    name-prefix: ipv4-devconf-
    doc: What /proc/sys/net/ipv4/conf has for a link.
    attributes:
      - { name: forwarding, type: u32 }
      - { name: mc-forwarding, type: u32 }
      - { name: proxy-arp, type: u32 }
      - { name: accept-redirects, type: u32 }
      - { name: secure-redirects, type: u32 }
      - { name: send-redirects, type: u32 }
      - { name: shared-media, type: u32 }
      - { name: rp-filter, type: u32 }
      - { name: accept-source-route, type: u32 }
      - { name: bootp-relay, type: u32 }
      - { name: log-martians, type: u32 }
      - { name: tag, type: u32 }
      - { name: arpfilter, type: u32 }
      - { name: medium-id, type: u32 }
      - { name: noxfrm, type: u32 }
      - { name: nopolicy, type: u32 }
      - { name: force-igmp-version, type: u32 }
      - { name: arp-announce, type: u32 }
      - { name: arp-ignore, type: u32 }
      - { name: promote-secondaries, type: u32 }
      - { name: arp-accept, type: u32 }
      - { name: arp-notify, type: u32 }
      - { name: accept-local, type: u32 }
      - { name: src-vmark, type: u32 }
      - { name: proxy-arp-pvlan, type: u32 }
      - { name: route-localnet, type: u32 }
      - { name: igmpv2-unsolicited-report-interval, type: u32 }
      - { name: igmpv3-unsolicited-report-interval, type: u32 }
      - { name: ignore-routes-with-linkdown, type: u32 }
      - { name: drop-unicast-in-l2-multicast, type: u32 }
      - { name: drop-gratuitous-arp, type: u32 }
      - { name: bc-forwarding, type: u32 }
      - { name: arp-evict-nocarrier, type: u32 }
  - name: ifla6-attrs
    name-prefix: ifla-inet6-
    doc: IPv6 settings and counters.
    attributes:
      - { name: flags, type: u32 }
      - { name: conf, type: binary, sub-type: u32, doc: "Every setting, by its DEVCONF_ index. Only in replies." }
      - { name: stats, type: binary, sub-type: u64 }
      - { name: mcast, type: binary }
      - { name: cacheinfo, type: binary, struct: ifla-cacheinfo }
      - { name: icmp6stats, type: binary, sub-type: u64 }
      - { name: token, type: binary }
      - { name: addr-gen-mode, type: u8 }
      - { name: ra-mtu, type: u32 }
  - name: mctp-attrs
    name-prefix: ifla-mctp-
    doc: MCTP settings.
    attributes:
      - { name: net, type: u32 }
      - { name: phys-binding, type: u8, x-nlwasm-since: "6.13" }
  - name: bridge-af-spec-attrs
    name-prefix: ifla-bridge-
    doc: The VLANs of a bridge or port.
    attributes:
      - { name: flags, type: u16, value: 0 }
      - { name: mode, type: u16 }
      - { name: vlan-info, type: binary, struct: bridge-vlan-info, multi-attr: true }
  - name: vfinfo-list-attrs
    name-prefix: ifla-vf-
    doc: The virtual functions of a device.
    attributes:
      - { name: info, type: nest, nested-attributes: vfinfo-attrs, multi-attr: true }
  - name: vfinfo-attrs
    name-prefix: ifla-vf-
    doc: A virtual function.
    attributes:
      - { name: mac, type: binary, struct: ifla-vf-mac }
      - { name: vlan, type: binary, struct: ifla-vf-vlan }
      - { name: tx-rate, type: binary, struct: ifla-vf-tx-rate }
      - { name: spoofchk, type: binary, struct: ifla-vf-spoofchk }
      - { name: link-state, type: binary, struct: ifla-vf-link-state }
      - { name: rate, type: binary, struct: ifla-vf-rate }
      - { name: rss-query-en, type: binary, struct: ifla-vf-rss-query-en }
      - { name: stats, type: nest, nested-attributes: vf-stats-attrs }
      - { name: trust, type: binary, struct: ifla-vf-trust }
      - { name: ib-node-guid, type: binary, struct: ifla-vf-guid }
      - { name: ib-port-guid, type: binary, struct: ifla-vf-guid }
      - { name: vlan-list, type: nest, nested-attributes: vf-vlan-attrs }
      - { name: broadcast, type: binary }
  - name: vf-stats-attrs
    name-prefix: ifla-vf-stats-
    doc: The counters of a virtual function.
    attributes:
      - { name: rx-packets, type: u64, value: 0 }
      - { name: tx-packets, type: u64 }
      - { name: rx-bytes, type: u64 }
      - { name: tx-bytes, type: u64 }
      - { name: broadcast, type: u64 }
      - { name: multicast, type: u64 }
      - { name: pad, type: pad }
      - { name: rx-dropped, type: u64 }
      - { name: tx-dropped, type: u64 }
  - name: vf-vlan-attrs
    name-prefix: ifla-vf-vlan-
    doc: The VLANs of a virtual function.
    attributes:
      - { name: info, type: binary, struct: ifla-vf-vlan-info, multi-attr: true }
  - name: linkinfo-attrs
    name-prefix: ifla-info-
    doc: What kind a link is, and what kind its master is.
    attributes:
      - { name: kind, type: string }
      - { name: data, type: sub-message, sub-message: linkinfo-data-msg, selector: kind }
      - { name: xstats, type: binary }
      - { name: slave-kind, type: string }
      - { name: slave-data, type: sub-message, sub-message: linkinfo-member-data-msg, selector: slave-kind }
  - name: linkinfo-bond-attrs
    name-prefix: ifla-bond-
    doc: A bond. Times are in milliseconds.
    attributes:
      - { name: mode, type: u8 }
      - { name: active-slave, type: u32 }
      - { name: miimon, type: u32 }
      - { name: updelay, type: u32 }
      - { name: downdelay, type: u32 }
      - { name: use-carrier, type: u8 }
      - { name: arp-interval, type: u32 }
      - { name: arp-ip-target, type: indexed-array, sub-type: u32, byte-order: big-endian, display-hint: ipv4 }
      - { name: arp-validate, type: u32 }
      - { name: arp-all-targets, type: u32 }
      - { name: primary, type: u32 }
      - { name: primary-reselect, type: u8 }
      - { name: fail-over-mac, type: u8 }
      - { name: xmit-hash-policy, type: u8 }
      - { name: resend-igmp, type: u32 }
      - { name: num-peer-notif, type: u8 }
      - { name: all-slaves-active, type: u8 }
      - { name: min-links, type: u32 }
      - { name: lp-interval, type: u32 }
      - { name: packets-per-slave, type: u32 }
      - { name: ad-lacp-rate, type: u8 }
      - { name: ad-select, type: u8 }
      - { name: ad-info, type: nest, nested-attributes: bond-ad-info-attrs }
      - { name: ad-actor-sys-prio, type: u16 }
      - { name: ad-user-port-key, type: u16 }
      - { name: ad-actor-system, type: binary, display-hint: mac }
      - { name: tlb-dynamic-lb, type: u8 }
      - { name: peer-notif-delay, type: u32 }
      - { name: ad-lacp-active, type: u8 }
      - { name: missed-max, type: u8 }
      - { name: ns-ip6-target, type: indexed-array, sub-type: binary, display-hint: ipv6 }
      - { name: coupled-control, type: u8 }
      - { name: broadcast-neigh, type: u8, x-nlwasm-since: "6.17" }
  - name: bond-ad-info-attrs
    name-prefix: ifla-bond-ad-info-
    doc: The active aggregator of an 802.3ad bond.
    attributes:
      - { name: aggregator, type: u16 }
      - { name: num-ports, type: u16 }
      - { name: actor-key, type: u16 }
      - { name: partner-key, type: u16 }
      - { name: partner-mac, type: binary, display-hint: mac }
  - name: bond-slave-attrs
    name-prefix: ifla-bond-slave-
    doc: A port of a bond.
    attributes:
      - { name: state, type: u8 }
      - { name: mii-status, type: u8 }
      - { name: link-failure-count, type: u32 }
      - { name: perm-hwaddr, type: binary, display-hint: mac }
      - { name: queue-id, type: u16 }
      - { name: ad-aggregator-id, type: u16 }
      - { name: ad-actor-oper-port-state, type: u8 }
      - { name: ad-partner-oper-port-state, type: u16 }
      - { name: prio, type: s32 }
      - { name: actor-port-prio, type: u16, x-nlwasm-since: "6.18" }
      - { name: ad-churn-actor-state, type: u8 }
      - { name: ad-churn-partner-state, type: u8 }
  - name: linkinfo-bridge-attrs
    name-prefix: ifla-br-
    doc: A bridge. Times are in hundredths of a second.
    attributes:
      - { name: forward-delay, type: u32 }
      - { name: hello-time, type: u32 }
      - { name: max-age, type: u32 }
      - { name: ageing-time, type: u32 }
      - { name: stp-state, type: u32 }
      - { name: priority, type: u16 }
      - { name: vlan-filtering, type: u8 }
      - { name: vlan-protocol, type: u16, byte-order: big-endian, enum: vlan-protocols }
      - { name: group-fwd-mask, type: u16 }
      - { name: root-id, type: binary, struct: ifla-bridge-id }
      - { name: bridge-id, type: binary, struct: ifla-bridge-id }
      - { name: root-port, type: u16 }
      - { name: root-path-cost, type: u32 }
      - { name: topology-change, type: u8 }
      - { name: topology-change-detected, type: u8 }
      - { name: hello-timer, type: u64 }
      - { name: tcn-timer, type: u64 }
      - { name: topology-change-timer, type: u64 }
      - { name: gc-timer, type: u64 }
      - { name: group-addr, type: binary, display-hint: mac }
      - { name: fdb-flush, type: flag }
      - { name: mcast-router, type: u8 }
      - { name: mcast-snooping, type: u8 }
      - { name: mcast-query-use-ifaddr, type: u8 }
      - { name: mcast-querier, type: u8 }
      - { name: mcast-hash-elasticity, type: u32 }
      - { name: mcast-hash-max, type: u32 }
      - { name: mcast-last-member-cnt, type: u32 }
      - { name: mcast-startup-query-cnt, type: u32 }
      - { name: mcast-last-member-intvl, type: u64 }
      - { name: mcast-membership-intvl, type: u64 }
      - { name: mcast-querier-intvl, type: u64 }
      - { name: mcast-query-intvl, type: u64 }
      - { name: mcast-query-response-intvl, type: u64 }
      - { name: mcast-startup-query-intvl, type: u64 }
      - { name: nf-call-iptables, type: u8 }
      - { name: nf-call-ip6tables, type: u8 }
      - { name: nf-call-arptables, type: u8 }
      - { name: vlan-default-pvid, type: u16 }
      - { name: pad, type: pad }
      - { name: vlan-stats-enabled, type: u8 }
      - { name: mcast-stats-enabled, type: u8 }
      - { name: mcast-igmp-version, type: u8 }
      - { name: mcast-mld-version, type: u8 }
      - { name: vlan-stats-per-port, type: u8 }
      - { name: multi-boolopt, type: binary, struct: br-boolopt-multi }
      - { name: mcast-querier-state, type: binary }
      - { name: fdb-n-learned, type: u32 }
      - { name: fdb-max-learned, type: u32 }
  - name: linkinfo-brport-attrs
    name-prefix: ifla-brport-
    doc: A port of a bridge. Its switches are 0 or 1.
    attributes:
      - { name: state, type: u8 }
      - { name: priority, type: u16 }
      - { name: cost, type: u32 }
      - { name: mode, type: u8, doc: Hairpin mode. }
      - { name: guard, type: u8 }
      - { name: protect, type: u8 }
      - { name: fast-leave, type: u8 }
      - { name: learning, type: u8 }
      - { name: unicast-flood, type: u8 }
      - { name: proxyarp, type: u8 }
      - { name: learning-sync, type: u8 }
      - { name: proxyarp-wifi, type: u8 }
      - { name: root-id, type: binary, struct: ifla-bridge-id }
      - { name: bridge-id, type: binary, struct: ifla-bridge-id }
      - { name: designated-port, type: u16 }
      - { name: designated-cost, type: u16 }
      - { name: id, type: u16 }
      - { name: "no", type: u16 }
      - { name: topology-change-ack, type: u8 }
      - { name: config-pending, type: u8 }
      - { name: message-age-timer, type: u64 }
      - { name: forward-delay-timer, type: u64 }
      - { name: hold-timer, type: u64 }
      - { name: flush, type: flag }
      - { name: multicast-router, type: u8 }
      - { name: pad, type: pad }
      - { name: mcast-flood, type: u8 }
      - { name: mcast-to-ucast, type: u8 }
      - { name: vlan-tunnel, type: u8 }
      - { name: bcast-flood, type: u8 }
      - { name: group-fwd-mask, type: u16 }
      - { name: neigh-suppress, type: u8 }
      - { name: isolated, type: u8 }
      - { name: backup-port, type: u32 }
      - { name: mrp-ring-open, type: u8 }
      - { name: mrp-in-open, type: u8 }
      - { name: mcast-eht-hosts-limit, type: u32 }
      - { name: mcast-eht-hosts-cnt, type: u32 }
      - { name: locked, type: u8 }
      - { name: mab, type: u8 }
      - { name: mcast-n-groups, type: u32 }
      - { name: mcast-max-groups, type: u32 }
      - { name: neigh-vlan-suppress, type: u8 }
      - { name: backup-nhid, type: u32 }
  - name: linkinfo-geneve-attrs
    name-prefix: ifla-geneve-
    doc: A Geneve tunnel.
    attributes:
      - { name: id, type: u32 }
      - { name: remote, type: binary, display-hint: ipv4, checks: { exact-len: 4 } }
      - { name: ttl, type: u8 }
      - { name: tos, type: u8 }
      - { name: port, type: u16, byte-order: big-endian }
      - { name: collect-metadata, type: flag }
      - { name: remote6, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: udp-csum, type: u8 }
      - { name: udp-zero-csum6-tx, type: u8 }
      - { name: udp-zero-csum6-rx, type: u8 }
      - { name: label, type: u32, byte-order: big-endian }
      - { name: ttl-inherit, type: u8 }
      - { name: df, type: u8 }
      - { name: inner-proto-inherit, type: flag }
      - { name: port-range, type: binary, struct: ifla-geneve-port-range, x-nlwasm-since: "6.15" }
  - name: linkinfo-gre-attrs
    name-prefix: ifla-gre-
    doc: A GRE or ERSPAN tunnel, over IPv4 or IPv6.
    attributes:
      - { name: link, type: u32 }
      - { name: iflags, type: u16, byte-order: big-endian }
      - { name: oflags, type: u16, byte-order: big-endian }
      - { name: ikey, type: u32, byte-order: big-endian }
      - { name: okey, type: u32, byte-order: big-endian }
      - { name: local, type: binary, display-hint: ipv4-or-v6 }
      - { name: remote, type: binary, display-hint: ipv4-or-v6 }
      - { name: ttl, type: u8 }
      - { name: tos, type: u8 }
      - { name: pmtudisc, type: u8 }
      - { name: encap-limit, type: u8 }
      - { name: flowinfo, type: u32, byte-order: big-endian }
      - { name: flags, type: u32 }
      - { name: encap-type, type: u16 }
      - { name: encap-flags, type: u16 }
      - { name: encap-sport, type: u16, byte-order: big-endian }
      - { name: encap-dport, type: u16, byte-order: big-endian }
      - { name: collect-metadata, type: flag }
      - { name: ignore-df, type: u8 }
      - { name: fwmark, type: u32 }
      - { name: erspan-index, type: u32 }
      - { name: erspan-ver, type: u8 }
      - { name: erspan-dir, type: u8 }
      - { name: erspan-hwid, type: u16 }
  - name: linkinfo-iptun-attrs
    name-prefix: ifla-iptun-
    doc: An ipip or sit tunnel.
    attributes:
      - { name: link, type: u32 }
      - { name: local, type: binary, display-hint: ipv4, checks: { exact-len: 4 } }
      - { name: remote, type: binary, display-hint: ipv4, checks: { exact-len: 4 } }
      - { name: ttl, type: u8 }
      - { name: tos, type: u8 }
      - { name: encap-limit, type: u8 }
      - { name: flowinfo, type: u32, byte-order: big-endian }
      - { name: flags, type: u16, byte-order: big-endian }
      - { name: proto, type: u8 }
      - { name: pmtudisc, type: u8 }
      - { name: 6rd-prefix, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: 6rd-relay-prefix, type: binary, display-hint: ipv4, checks: { exact-len: 4 } }
      - { name: 6rd-prefixlen, type: u16 }
      - { name: 6rd-relay-prefixlen, type: u16 }
      - { name: encap-type, type: u16 }
      - { name: encap-flags, type: u16 }
      - { name: encap-sport, type: u16, byte-order: big-endian }
      - { name: encap-dport, type: u16, byte-order: big-endian }
      - { name: collect-metadata, type: flag }
      - { name: fwmark, type: u32 }
  - name: linkinfo-ip6tnl-attrs
    name-prefix: ifla-iptun-
    doc: A tunnel over IPv6.
    attributes:
      - { name: link, type: u32 }
      - { name: local, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: remote, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: ttl, type: u8 }
      - { name: encap-limit, type: u8, value: 6 }
      - { name: flowinfo, type: u32, byte-order: big-endian }
      - { name: flags, type: u32 }
      - { name: proto, type: u8 }
      - { name: encap-type, type: u16, value: 15 }
      - { name: encap-flags, type: u16 }
      - { name: encap-sport, type: u16, byte-order: big-endian }
      - { name: encap-dport, type: u16, byte-order: big-endian }
      - { name: collect-metadata, type: flag }
      - { name: fwmark, type: u32 }
  - name: linkinfo-ipvlan-attrs
    name-prefix: ifla-ipvlan-
    doc: An ipvlan or ipvtap link.
    attributes:
      - { name: mode, type: u16, doc: "0 for l2, 1 for l3 and 2 for l3s." }
      - { name: flags, type: u16, doc: 1 for private and 2 for vepa. }
  - name: linkinfo-macsec-attrs
    name-prefix: ifla-macsec-
    doc: A MACsec link. Its keys are set through the generic family macsec.
    attributes:
      - { name: sci, type: u64, byte-order: big-endian }
      - { name: port, type: u16, byte-order: big-endian, doc: Only in requests. }
      - { name: icv-len, type: u8 }
      - { name: cipher-suite, type: u64 }
      - { name: window, type: u32 }
      - { name: encoding-sa, type: u8 }
      - { name: encrypt, type: u8 }
      - { name: protect, type: u8 }
      - { name: inc-sci, type: u8 }
      - { name: es, type: u8 }
      - { name: scb, type: u8 }
      - { name: replay-protect, type: u8 }
      - { name: validation, type: u8 }
      - { name: pad, type: pad }
      - { name: offload, type: u8 }
  - name: linkinfo-macvlan-attrs
    name-prefix: ifla-macvlan-
    doc: A macvlan or macvtap link.
    attributes:
      - { name: mode, type: u32, doc: "1 for private, 2 for vepa, 4 for bridge, 8 for passthru and 16 for source." }
      - { name: flags, type: u16 }
      - { name: macaddr-mode, type: u32 }
      - { name: macaddr, type: binary, display-hint: mac }
      - { name: macaddr-data, type: nest, nested-attributes: macvlan-source-attrs }
      - { name: macaddr-count, type: u32 }
      - { name: bc-queue-len, type: u32 }
      - { name: bc-queue-len-used, type: u32 }
      - { name: bc-cutoff, type: s32 }
  - name: macvlan-source-attrs
    subset-of: linkinfo-macvlan-attrs
    doc: The senders that a link in source mode accepts.
    attributes:
      - { name: macaddr, multi-attr: true }
  - name: linkinfo-netkit-attrs
    name-prefix: ifla-netkit-
    doc: A netkit pair.
    attributes:
      - { name: peer-info, type: nest, nested-attributes: link-attrs, x-nlwasm-header: ifinfomsg }
      - { name: primary, type: u8 }
      - { name: policy, type: u32, enum: netkit-policy }
      - { name: peer-policy, type: u32, enum: netkit-policy }
      - { name: mode, type: u32, enum: netkit-mode }
      - { name: scrub, type: u32, enum: netkit-scrub, x-nlwasm-since: "6.13" }
      - { name: peer-scrub, type: u32, enum: netkit-scrub, x-nlwasm-since: "6.13" }
      - { name: headroom, type: u16, x-nlwasm-since: "6.14" }
      - { name: tailroom, type: u16, x-nlwasm-since: "6.14" }
  - name: linkinfo-tun-attrs
    name-prefix: ifla-tun-
    doc: A tun or tap link.
    attributes:
      - { name: owner, type: u32 }
      - { name: group, type: u32 }
      - { name: type, type: u8 }
      - { name: pi, type: u8 }
      - { name: vnet-hdr, type: u8 }
      - { name: persist, type: u8 }
      - { name: multi-queue, type: u8 }
      - { name: num-queues, type: u32 }
      - { name: num-disabled-queues, type: u32 }
  - name: linkinfo-veth-attrs
    name-prefix: veth-info-
    doc: A veth or vxcan pair.
    attributes:
      - name: peer
        type: nest
        nested-attributes: link-attrs
        x-nlwasm-header: ifinfomsg
        doc: The other end. Only in requests.
  - name: linkinfo-vlan-attrs
    name-prefix: ifla-vlan-
    doc: A VLAN link.
    attributes:
      - { name: id, type: u16, checks: { max: 4094 } }
      - { name: flags, type: binary, struct: ifla-vlan-flags }
      - { name: egress-qos, type: nest, nested-attributes: ifla-vlan-qos }
      - { name: ingress-qos, type: nest, nested-attributes: ifla-vlan-qos }
      - { name: protocol, type: u16, byte-order: big-endian, enum: vlan-protocols }
  - name: ifla-vlan-qos
    name-prefix: ifla-vlan-qos-
    doc: How priorities map to and from those of the tag.
    attributes:
      - { name: mapping, type: binary, struct: ifla-vlan-qos-mapping, multi-attr: true }
  - name: linkinfo-vrf-attrs
    name-prefix: ifla-vrf-
    doc: A VRF.
    attributes:
      - { name: table, type: u32 }
  - name: vrf-port-attrs
    name-prefix: ifla-vrf-port-
    doc: A link in a VRF.
    attributes:
      - { name: table, type: u32 }
  - name: linkinfo-vti-attrs
    name-prefix: ifla-vti-
    doc: A virtual tunnel interface for IPsec.
    attributes:
      - { name: link, type: u32 }
      - { name: ikey, type: u32, byte-order: big-endian }
      - { name: okey, type: u32, byte-order: big-endian }
      - { name: local, type: binary, display-hint: ipv4-or-v6 }
      - { name: remote, type: binary, display-hint: ipv4-or-v6 }
      - { name: fwmark, type: u32 }
  - name: linkinfo-vxlan-attrs
    name-prefix: ifla-vxlan-
    doc: A VXLAN tunnel.
    attributes:
      - { name: id, type: u32, checks: { max: 0xffffff } }
      - name: group
        type: binary
        display-hint: ipv4
        checks: { exact-len: 4 }
        doc: The multicast group or the remote end.
      - { name: link, type: u32 }
      - { name: local, type: binary, display-hint: ipv4, checks: { exact-len: 4 } }
      - { name: ttl, type: u8 }
      - { name: tos, type: u8 }
      - { name: learning, type: u8 }
      - { name: ageing, type: u32, doc: Seconds. }
      - { name: limit, type: u32 }
      - { name: port-range, type: binary, struct: ifla-vxlan-port-range }
      - { name: proxy, type: u8 }
      - { name: rsc, type: u8 }
      - { name: l2miss, type: u8 }
      - { name: l3miss, type: u8 }
      - { name: port, type: u16, byte-order: big-endian }
      - { name: group6, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: local6, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: udp-csum, type: u8 }
      - { name: udp-zero-csum6-tx, type: u8 }
      - { name: udp-zero-csum6-rx, type: u8 }
      - { name: remcsum-tx, type: u8 }
      - { name: remcsum-rx, type: u8 }
      - { name: gbp, type: flag }
      - { name: remcsum-nopartial, type: flag }
      - { name: collect-metadata, type: u8 }
      - { name: label, type: u32, byte-order: big-endian }
      - { name: gpe, type: flag }
      - { name: ttl-inherit, type: u8, doc: Only in replies. }
      - name: inherit-ttl
        type: flag
        value: 28
        x-nlwasm-c-name: IFLA_VXLAN_TTL_INHERIT
        doc: Sets ttl-inherit. Only in requests.
      - { name: df, type: u8 }
      - { name: vnifilter, type: u8 }
      - { name: localbypass, type: u8 }
      - { name: label-policy, type: u32 }
      - { name: reserved-bits, type: u64, byte-order: big-endian, x-nlwasm-since: "6.14" }
      - { name: mc-route, type: u8, x-nlwasm-since: "6.17", doc: Only in requests. }
  - name: vnifilter-attrs
    name-prefix: vxlan-vnifilter-
    doc: The VNIs that a VXLAN link accepts.
    attributes:
      - { name: entry, type: nest, nested-attributes: vnifilter-entry-attrs, multi-attr: true }
  - name: vnifilter-entry-attrs
    name-prefix: vxlan-vnifilter-entry-
    doc: A range of VNIs.
    attributes:
      - { name: start, type: u32 }
      - { name: end, type: u32 }
      - { name: group, type: binary, display-hint: ipv4, checks: { exact-len: 4 } }
      - { name: group6, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
  - name: linkinfo-xfrm-attrs
    name-prefix: ifla-xfrm-
    doc: An interface for IPsec.
    attributes:
      - { name: link, type: u32 }
      - { name: if-id, type: u32 }
      - { name: collect-metadata, type: flag }
  - name: stats-attrs
    name-prefix: ifla-stats-
    doc: The statistics of a link.
    attributes:
      - { name: link-64, type: binary, struct: rtnl-link-stats64 }
      - { name: link-xstats, type: binary }
      - { name: link-xstats-slave, type: binary }
      - { name: link-offload-xstats, type: nest, nested-attributes: link-offload-xstats }
      - { name: af-spec, type: binary }
  - name: link-offload-xstats
    name-prefix: ifla-offload-xstats-
    doc: What the hardware counts.
    attributes:
      - { name: cpu-hit, type: binary }
      - { name: hw-s-info, type: indexed-array, sub-type: nest, nested-attributes: hw-s-info-one }
      - { name: l3-stats, type: binary }
  - name: hw-s-info-one
    name-prefix: ifla-offload-xstats-hw-s-info-
    doc: Whether a group of hardware counters is asked for, and in use.
    attributes:
      - { name: request, type: u8 }
      - { name: used, type: u8 }

sub-messages:
  - name: linkinfo-data-msg
    formats:
      - { value: bond, attribute-set: linkinfo-bond-attrs }
      - { value: bridge, attribute-set: linkinfo-bridge-attrs }
      - { value: erspan, attribute-set: linkinfo-gre-attrs }
      - { value: geneve, attribute-set: linkinfo-geneve-attrs }
      - { value: gre, attribute-set: linkinfo-gre-attrs }
      - { value: gretap, attribute-set: linkinfo-gre-attrs }
      - { value: ip6erspan, attribute-set: linkinfo-gre-attrs }
      - { value: ip6gre, attribute-set: linkinfo-gre-attrs }
      - { value: ip6gretap, attribute-set: linkinfo-gre-attrs }
      - { value: ip6tnl, attribute-set: linkinfo-ip6tnl-attrs }
      - { value: ipip, attribute-set: linkinfo-iptun-attrs }
      - { value: ipvlan, attribute-set: linkinfo-ipvlan-attrs }
      - { value: ipvtap, attribute-set: linkinfo-ipvlan-attrs }
      - { value: macsec, attribute-set: linkinfo-macsec-attrs }
      - { value: macvlan, attribute-set: linkinfo-macvlan-attrs }
      - { value: macvtap, attribute-set: linkinfo-macvlan-attrs }
      - { value: netkit, attribute-set: linkinfo-netkit-attrs }
      - { value: sit, attribute-set: linkinfo-iptun-attrs }
      - { value: tun, attribute-set: linkinfo-tun-attrs }
      - { value: veth, attribute-set: linkinfo-veth-attrs }
      - { value: vlan, attribute-set: linkinfo-vlan-attrs }
      - { value: vrf, attribute-set: linkinfo-vrf-attrs }
      - { value: vti, attribute-set: linkinfo-vti-attrs }
      - { value: vti6, attribute-set: linkinfo-vti-attrs }
      - { value: vxcan, attribute-set: linkinfo-veth-attrs }
      - { value: vxlan, attribute-set: linkinfo-vxlan-attrs }
      - { value: xfrm, attribute-set: linkinfo-xfrm-attrs }
  - name: linkinfo-member-data-msg
    formats:
      - { value: bond, attribute-set: bond-slave-attrs }
      - { value: bridge, attribute-set: linkinfo-brport-attrs }
      - { value: vrf, attribute-set: vrf-port-attrs }
  - name: af-spec-msg
    formats:
      - { value: 7, attribute-set: bridge-af-spec-attrs }
      - { x-nlwasm-default: true, attribute-set: af-spec-attrs }
  - name: protinfo-msg
    formats:
      - { value: 7, attribute-set: linkinfo-brport-attrs }
      - { value: 10, attribute-set: ifla6-attrs }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: ifinfomsg
  list:
    - name: newlink
      doc: Creates a link, or changes one.
      attribute-set: link-attrs
      do: { request: { value: 16 } }
    - name: newlink-ntf
      doc: A link appeared or changed.
      value: 16
      notify: getlink
      x-nlwasm-c-name: RTM_NEWLINK
    - name: dellink
      doc: Deletes a link. As an event of family 7, it only says that a port left its bridge.
      attribute-set: link-attrs
      do: { request: { value: 17 } }
    - name: getlink
      doc: Finds a link by index or name, or lists links.
      attribute-set: link-attrs
      do: { request: { value: 18 }, reply: { value: 16 } }
      dump:
        request: { value: 18 }
        reply: { value: 16 }
        x-nlwasm-defaults: { ext-mask: [vf] }
    - name: setlink
      doc: Changes a link.
      attribute-set: link-attrs
      do: { request: { value: 19 } }
    - name: getstats
      doc: Reads the statistics of one link or of all.
      attribute-set: stats-attrs
      fixed-header: if-stats-msg
      do: { request: { value: 94 }, reply: { value: 92 } }
      dump: { request: { value: 94 }, reply: { value: 92 } }
    - name: newlinkprop
      doc: Adds alternative names.
      attribute-set: link-attrs
      do: { request: { value: 108 } }
    - name: dellinkprop
      doc: Removes alternative names.
      attribute-set: link-attrs
      do: { request: { value: 109 } }
    - name: newtunnel
      doc: Adds VNIs to a VXLAN link that filters them.
      attribute-set: vnifilter-attrs
      fixed-header: tunnel-msg
      do: { request: { value: 120 } }
    - name: deltunnel
      doc: Removes VNIs.
      attribute-set: vnifilter-attrs
      fixed-header: tunnel-msg
      do: { request: { value: 121 } }
    - name: gettunnel
      doc: Lists the VNIs of one link or of all.
      attribute-set: vnifilter-attrs
      fixed-header: tunnel-msg
      dump: { request: { value: 122 }, reply: { value: 120 } }

mcast-groups:
  list:
    - { name: rtnlgrp-link, value: 1 }
    - { name: rtnlgrp-stats, value: 36 }
