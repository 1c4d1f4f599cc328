# SPDX-License-Identifier: MIT
name: ethtool
protocol: genetlink-legacy
version: 1
doc: The speed, features, rings, channels, coalescing, pause frames and standard counters of network cards.
x-nlwasm-headers: [linux/ethtool_netlink.h]

definitions:
  - name: header-flags
    type: flags
    name-prefix: ethtool-flag-
    doc: What a request wants of its reply.
    entries: [compact-bitsets, omit-reply, stats]
  - name: stats-group-id
    type: enum
    name-prefix: ethtool-stats-
    doc: The standards that define counters.
    entries: [eth-phy, eth-mac, eth-ctrl, rmon]
  - name: counter
    type: struct
    x-nlwasm-c-name: false
    doc: The one attribute of a counter's nest. What its id means depends on the group, so it is read as a struct.
    members:
      - { name: length, type: u16 }
      - { name: id, type: u16 }
      - { name: value, type: u64 }

attribute-sets:
  - name: header
    name-prefix: ethtool-a-header-
    doc: The link that a message is about. A request names it by its index or by a name, and a dump by neither.
    attributes:
      - { name: dev-index, type: u32 }
      - { name: dev-name, type: string, checks: { max-len: 127 } }
      - { name: flags, type: u32, enum: header-flags }
  - name: bitset-bit
    name-prefix: ethtool-a-bitset-bit-
    doc: One bit. A request names it by its index or its name.
    attributes:
      - { name: index, type: u32 }
      - { name: name, type: string }
      - { name: value, type: flag }
  - name: bitset-bits
    name-prefix: ethtool-a-bitset-bits-
    doc: The bits of a verbose set.
    attributes:
      - { name: bit, type: nest, nested-attributes: bitset-bit, multi-attr: true }
  - name: bitset
    name-prefix: ethtool-a-bitset-
    doc: With nomask, the listed bits are those that are on. Without, they are the mask, and each has its value.
    attributes:
      - { name: nomask, type: flag }
      - { name: size, type: u32 }
      - { name: bits, type: nest, nested-attributes: bitset-bits }
      - { name: value, type: binary, doc: The words of a compact set. }
      - { name: mask, type: binary }
  - name: linkinfo
    name-prefix: ethtool-a-linkinfo-
    doc: The connector.
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: port, type: u8 }
      - { name: phyaddr, type: u8 }
      - { name: tp-mdix, type: u8 }
      - { name: tp-mdix-ctrl, type: u8 }
      - { name: transceiver, type: u8 }
  - name: linkmodes
    name-prefix: ethtool-a-linkmodes-
    doc: Speed, duplex and what is negotiated.
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: autoneg, type: u8 }
      - {
          name: ours,
          type: nest,
          nested-attributes: bitset,
          doc: "What is advertised, under the mask of what is supported.",
        }
      - { name: peer, type: nest, nested-attributes: bitset }
      - { name: speed, type: u32, doc: "Megabits a second, or all ones if unknown." }
      - { name: duplex, type: u8, doc: "0 is half, 1 is full and 255 is unknown." }
      - { name: master-slave-cfg, type: u8 }
      - { name: master-slave-state, type: u8 }
      - { name: lanes, type: u32 }
      - { name: rate-matching, type: u8 }
  - name: linkstate
    name-prefix: ethtool-a-linkstate-
    doc: Whether a link is detected, and why not.
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: link, type: u8 }
      - { name: sqi, type: u32 }
      - { name: sqi-max, type: u32 }
      - { name: ext-state, type: u8 }
      - { name: ext-substate, type: u8 }
      - { name: ext-down-cnt, type: u32 }
  - name: features
    name-prefix: ethtool-a-features-
    doc: Offloads. One can be changed if it is in hw and not in nochange.
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: hw, type: nest, nested-attributes: bitset }
      - { name: wanted, type: nest, nested-attributes: bitset }
      - { name: active, type: nest, nested-attributes: bitset }
      - { name: nochange, type: nest, nested-attributes: bitset }
  - name: rings
    name-prefix: ethtool-a-rings-
    doc: The sizes of the descriptor rings.
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: rx-max, type: u32 }
      - { name: rx-mini-max, type: u32 }
      - { name: rx-jumbo-max, type: u32 }
      - { name: tx-max, type: u32 }
      - { name: rx, type: u32 }
      - { name: rx-mini, type: u32 }
      - { name: rx-jumbo, type: u32 }
      - { name: tx, type: u32 }
      - { name: rx-buf-len, type: u32 }
      - { name: tcp-data-split, type: u8 }
      - { name: cqe-size, type: u32 }
      - { name: tx-push, type: u8 }
      - { name: rx-push, type: u8 }
      - { name: tx-push-buf-len, type: u32 }
      - { name: tx-push-buf-len-max, type: u32 }
  - name: channels
    name-prefix: ethtool-a-channels-
    doc: The numbers of queues.
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: rx-max, type: u32 }
      - { name: tx-max, type: u32 }
      - { name: other-max, type: u32 }
      - { name: combined-max, type: u32 }
      - { name: rx-count, type: u32 }
      - { name: tx-count, type: u32 }
      - { name: other-count, type: u32 }
      - { name: combined-count, type: u32 }
  - name: coalesce
    name-prefix: ethtool-a-coalesce-
    doc: How long interrupts are held back. A reply has only what the driver supports.
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: rx-usecs, type: u32 }
      - { name: rx-max-frames, type: u32 }
      - { name: rx-usecs-irq, type: u32 }
      - { name: rx-max-frames-irq, type: u32 }
      - { name: tx-usecs, type: u32 }
      - { name: tx-max-frames, type: u32 }
      - { name: tx-usecs-irq, type: u32 }
      - { name: tx-max-frames-irq, type: u32 }
      - { name: stats-block-usecs, type: u32 }
      - { name: use-adaptive-rx, type: u8 }
      - { name: use-adaptive-tx, type: u8 }
      - { name: pkt-rate-low, type: u32 }
      - { name: rx-usecs-low, type: u32 }
      - { name: rx-max-frames-low, type: u32 }
      - { name: tx-usecs-low, type: u32 }
      - { name: tx-max-frames-low, type: u32 }
      - { name: pkt-rate-high, type: u32 }
      - { name: rx-usecs-high, type: u32 }
      - { name: rx-max-frames-high, type: u32 }
      - { name: tx-usecs-high, type: u32 }
      - { name: tx-max-frames-high, type: u32 }
      - { name: rate-sample-interval, type: u32 }
      - { name: use-cqe-mode-tx, type: u8 }
      - { name: use-cqe-mode-rx, type: u8 }
      - { name: tx-aggr-max-bytes, type: u32 }
      - { name: tx-aggr-max-frames, type: u32 }
      - { name: tx-aggr-time-usecs, type: u32 }
  - name: pause-stat
    name-prefix: ethtool-a-pause-stat-
    doc: Counts of pause frames.
    attributes:
      - { name: pad, type: pad }
      - { name: tx-frames, type: u64 }
      - { name: rx-frames, type: u64 }
  - name: pause
    name-prefix: ethtool-a-pause-
    doc: Ethernet's flow control.
    attributes:
      - { name: header, type: nest, nested-attributes: header }
      - { name: autoneg, type: u8 }
      - { name: rx, type: u8 }
      - { name: tx, type: u8 }
      - { name: stats, type: nest, nested-attributes: pause-stat }
  - name: stats
    name-prefix: ethtool-a-stats-
    doc: The standard counters. A request gives the groups that it wants.
    attributes:
      - { name: pad, type: pad }
      - { name: header, type: nest, nested-attributes: header }
      - { name: groups, type: nest, nested-attributes: bitset }
      - { name: grp, type: nest, nested-attributes: stats-grp, multi-attr: true }
  - name: stats-grp
    name-prefix: ethtool-a-stats-grp-
    doc: The counters of one standard.
    attributes:
      - { name: pad, type: pad }
      - { name: id, type: u32, enum: stats-group-id }
      - { name: ss-id, type: u32 }
      - { name: stat, type: binary, struct: counter, multi-attr: true }
      - { name: hist-rx, type: nest, nested-attributes: stats-bucket, multi-attr: true }
      - { name: hist-tx, type: nest, nested-attributes: stats-bucket, multi-attr: true }
  - name: stats-bucket
    name-prefix: ethtool-a-stats-grp-hist-
    doc: How many packets had a size within a range.
    attributes:
      - { name: bkt-low, type: u32, value: 7 }
      - { name: bkt-hi, type: u32 }
      - { name: val, type: u64 }

operations:
  enum-model: directional
  name-prefix: ethtool-msg-
  list:
    - name: linkinfo-get
      doc: Reads the connector.
      attribute-set: linkinfo
      do: { request: { value: 2 }, reply: { value: 2 } }
      dump: { request: { value: 2 }, reply: { value: 2 } }
    - name: linkmodes-get
      doc: Reads speed, duplex and link modes.
      attribute-set: linkmodes
      do: { request: { value: 4 }, reply: { value: 4 } }
      dump: { request: { value: 4 }, reply: { value: 4 } }
    - name: linkmodes-set
      doc: Changes speed, duplex and link modes.
      attribute-set: linkmodes
      flags: [uns-admin-perm]
      do: { request: { value: 5 } }
    - name: linkstate-get
      doc: Reads whether a link is detected.
      attribute-set: linkstate
      do: { request: { value: 6 }, reply: { value: 6 } }
      dump: { request: { value: 6 }, reply: { value: 6 } }
    - name: features-get
      doc: Reads features.
      attribute-set: features
      do: { request: { value: 11 }, reply: { value: 11 } }
      dump: { request: { value: 11 }, reply: { value: 11 } }
    - name: features-set
      doc: Changes features. It succeeds even if one stays as it was.
      attribute-set: features
      flags: [uns-admin-perm]
      do: { request: { value: 12 }, reply: { value: 12 } }
    - name: rings-get
      doc: Reads the sizes of rings.
      attribute-set: rings
      do: { request: { value: 15 }, reply: { value: 16 } }
      dump: { request: { value: 15 }, reply: { value: 16 } }
    - name: rings-set
      doc: Changes the sizes of rings.
      attribute-set: rings
      flags: [uns-admin-perm]
      do: { request: { value: 16 } }
    - name: channels-get
      doc: Reads the numbers of queues.
      attribute-set: channels
      do: { request: { value: 17 }, reply: { value: 18 } }
      dump: { request: { value: 17 }, reply: { value: 18 } }
    - name: channels-set
      doc: Changes the numbers of queues.
      attribute-set: channels
      flags: [uns-admin-perm]
      do: { request: { value: 18 } }
    - name: coalesce-get
      doc: Reads coalescing.
      attribute-set: coalesce
      do: { request: { value: 19 }, reply: { value: 20 } }
      dump: { request: { value: 19 }, reply: { value: 20 } }
    - name: coalesce-set
      doc: Changes coalescing.
      attribute-set: coalesce
      flags: [uns-admin-perm]
      do: { request: { value: 20 } }
    - name: pause-get
      doc: Reads flow control.
      attribute-set: pause
      do: { request: { value: 21 }, reply: { value: 22 } }
      dump: { request: { value: 21 }, reply: { value: 22 } }
    - name: pause-set
      doc: Changes flow control.
      attribute-set: pause
      flags: [uns-admin-perm]
      do: { request: { value: 22 } }
    - name: stats-get
      doc: Reads standard counters.
      attribute-set: stats
      do: { request: { value: 32 }, reply: { value: 33 } }
      dump: { request: { value: 32 }, reply: { value: 33 } }
