# SPDX-License-Identifier: MIT
name: rt-nexthop
protocol: netlink-raw
protonum: 0
doc: Nexthop objects and their groups, which many routes can share.
x-nlwasm-headers: [linux/rtnetlink.h, linux/nexthop.h]

definitions:
  - name: rtnh-flags
    type: flags
    name-prefix: rtnh-f-
    doc: The state and options of a hop.
    entries:
      - dead
      - pervasive
      - onlink
      - offload
      - linkdown
      - unresolved
      - trap
  - name: group-type
    type: enum
    name-prefix: nexthop-grp-type-
    doc: How a group spreads flows.
    entries:
      - mpath
      - res
  - name: nhmsg
    type: struct
    doc: The header of every nexthop message.
    members:
      - { name: nh-family, type: u8, doc: 0 for a group. }
      - { name: nh-scope, type: u8 }
      - { name: nh-protocol, type: u8 }
      - { name: resvd, type: pad, len: 1 }
      - { name: nh-flags, type: u32, enum: rtnh-flags }
  - name: nexthop-grp
    type: struct
    doc: A member of a group.
    members:
      - { name: id, type: u32 }
      - { name: weight, type: u8, doc: The low byte of the weight minus one. }
      - { name: weight-high, type: u8, doc: "Its high byte, from Linux 6.12." }
      - { name: resvd2, type: pad, len: 2 }

attribute-sets:
  - name: nexthop-attrs
    name-prefix: nha-
    doc: A nexthop or a group.
    attributes:
      - { name: id, type: u32, doc: "With none, the kernel chooses." }
      - { name: group, type: binary, struct: nexthop-grp, x-nlwasm-list: packed }
      - { name: group-type, type: u16, enum: group-type }
      - { name: blackhole, type: flag }
      - { name: oif, type: u32 }
      - { name: gateway, type: binary, display-hint: ipv4-or-v6 }
      - { name: encap-type, type: u16 }
      - { name: encap, type: binary }
      - { name: groups, type: flag, doc: Limits a dump to groups. }
      - { name: master, type: u32, doc: Limits a dump to the links of this master. }
      - { name: fdb, type: flag, doc: For a forwarding table rather than for routes. }
      - { name: res-group, type: nest, nested-attributes: res-group-attrs }
      - { name: res-bucket, type: nest, nested-attributes: res-bucket-attrs }
      - { name: op-flags, type: u32 }
      - { name: group-stats, type: nest, nested-attributes: group-stats-attrs }
      - { name: hw-stats-enable, type: u32 }
      - { name: hw-stats-used, type: u32 }
  - name: res-group-attrs
    name-prefix: nha-res-group-
    doc: A resilient group. Times are in hundredths of a second.
    attributes:
      - { name: pad, type: pad, value: 0 }
      - { name: buckets, type: u16 }
      - { name: idle-timer, type: u32 }
      - { name: unbalanced-timer, type: u32 }
      - { name: unbalanced-time, type: u64 }
  - name: res-bucket-attrs
    name-prefix: nha-res-bucket-
    doc: A bucket of a resilient group.
    attributes:
      - { name: pad, type: pad, value: 0 }
      - { name: index, type: u16 }
      - { name: idle-time, type: u64 }
      - { name: nh-id, type: u32 }
  - name: group-stats-attrs
    name-prefix: nha-group-stats-
    doc: The counters of a group.
    attributes:
      - { name: entry, type: nest, nested-attributes: group-stats-entry-attrs, multi-attr: true }
  - name: group-stats-entry-attrs
    name-prefix: nha-group-stats-entry-
    doc: The counters of a member.
    attributes:
      - { name: id, type: u32 }
      - { name: packets, type: uint }
      - { name: packets-hw, type: uint }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: nhmsg
  list:
    - name: newnexthop
      doc: Adds or replaces a nexthop.
      attribute-set: nexthop-attrs
      do: { request: { value: 104 } }
    - name: delnexthop
      doc: Deletes a nexthop, and the routes that use it.
      attribute-set: nexthop-attrs
      do: { request: { value: 105 } }
    - name: getnexthop
      doc: Finds a nexthop by id, or lists them.
      attribute-set: nexthop-attrs
      do: { request: { value: 106 }, reply: { value: 104 } }
      dump: { request: { value: 106 }, reply: { value: 104 } }
    - name: getnexthopbucket
      doc: Finds a bucket, or lists them.
      attribute-set: nexthop-attrs
      do: { request: { value: 118 }, reply: { value: 116 } }
      dump: { request: { value: 118 }, reply: { value: 116 } }

mcast-groups:
  list:
    - { name: rtnlgrp-nexthop, value: 32 }
