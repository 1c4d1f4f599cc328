# SPDX-License-Identifier: MIT
name: rt-mdb
protocol: netlink-raw
protonum: 0
doc: The multicast tables of bridges and of VXLAN links.
x-nlwasm-headers: [linux/rtnetlink.h, linux/if_bridge.h]

definitions:
  - name: br-port-msg
    type: struct
    doc: The header of every message.
    members:
      - { name: family, type: u8, doc: Always 7 in a request. }
      - { name: reserved, type: pad, len: 3 }
      - { name: ifindex, type: u32, doc: The link whose table it is. }
  - name: br-mdb-entry
    type: struct
    doc: A port's membership of a group.
    members:
      - { name: port, type: u32, x-nlwasm-c-name: ifindex }
      - { name: state, type: u8, doc: 1 for a permanent entry. }
      - { name: flags, type: u8, doc: 1 is offloaded and 8 is blocked. }
      - { name: vid, type: u16 }
      - { name: addr, type: binary, len: 16, x-nlwasm-c-name: addr.u }
      - name: proto
        type: u16
        byte-order: big-endian
        x-nlwasm-c-name: addr.proto
        doc: The EtherType of an IP group, or 0 for a MAC address.
      - { name: reserved, type: pad, len: 2 }

attribute-sets:
  - name: table-attrs
    name-prefix: mdba-
    doc: A table, or a part of one.
    attributes:
      - { name: mdb, type: nest, nested-attributes: groups-attrs }
      - { name: router, type: binary, doc: The ports that lead to a multicast router. }
  - name: groups-attrs
    name-prefix: mdba-mdb-
    doc: The groups.
    attributes:
      - { name: entry, type: nest, nested-attributes: group-attrs, multi-attr: true }
  - name: group-attrs
    name-prefix: mdba-mdb-entry-
    doc: The members of one group.
    attributes:
      - { name: info, type: nest, nested-attributes: member-attrs, x-nlwasm-header: br-mdb-entry, multi-attr: true }
  - name: member-attrs
    name-prefix: mdba-mdb-eattr-
    doc: A member, as it is listed.
    attributes:
      - { name: timer, type: u32, doc: Hundredths of a second. }
      - { name: src-list, type: nest, nested-attributes: source-list-attrs }
      - { name: group-mode, type: u8, doc: 0 excludes the listed sources and 1 includes them. }
      - { name: source, type: binary, display-hint: ipv4-or-v6 }
      - { name: rtprot, type: u8 }
      - { name: dst, type: binary, display-hint: ipv4-or-v6 }
      - { name: dst-port, type: u16 }
      - { name: vni, type: u32 }
      - { name: ifindex, type: u32 }
      - { name: src-vni, type: u32 }
  - name: source-list-attrs
    name-prefix: mdba-mdb-srclist-
    doc: The sources of a member.
    attributes:
      - { name: entry, type: nest, nested-attributes: source-attrs, multi-attr: true }
  - name: source-attrs
    name-prefix: mdba-mdb-srcattr-
    doc: A source.
    attributes:
      - { name: address, type: binary, display-hint: ipv4-or-v6 }
      - { name: timer, type: u32, doc: Only in replies. }
  - name: change-attrs
    name-prefix: mdba-set-
    doc: A change.
    attributes:
      - { name: entry, type: binary, struct: br-mdb-entry }
      - { name: entry-attrs, type: nest, nested-attributes: option-attrs }
  - name: option-attrs
    name-prefix: mdbe-attr-
    doc: A member, as it is written.
    attributes:
      - { name: source, type: binary, display-hint: ipv4-or-v6 }
      - { name: src-list, type: nest, nested-attributes: source-list-attrs }
      - { name: group-mode, type: u8 }
      - { name: rtprot, type: u8 }
      - { name: dst, type: binary, display-hint: ipv4-or-v6 }
      - { name: dst-port, type: u16 }
      - { name: vni, type: u32 }
      - { name: ifindex, type: u32 }
      - { name: src-vni, type: u32 }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: br-port-msg
  list:
    - name: newmdb
      doc: Adds or replaces a member.
      attribute-set: change-attrs
      x-nlwasm-reply: { fixed-header: br-port-msg, attribute-set: table-attrs }
      do: { request: { value: 84 } }
    - name: delmdb
      doc: Deletes a member.
      attribute-set: change-attrs
      x-nlwasm-reply: { fixed-header: br-port-msg, attribute-set: table-attrs }
      do: { request: { value: 85 } }
    - name: getmdb
      doc: Finds a group, or lists every table. In a dump, a bridge answers with type 86 and a VXLAN link with 84.
      attribute-set: change-attrs
      x-nlwasm-reply: { fixed-header: br-port-msg, attribute-set: table-attrs }
      do: { request: { value: 86 }, reply: { value: 84 } }
      dump: { request: { value: 86 }, reply: { value: 86 } }

mcast-groups:
  list:
    - { name: rtnlgrp-mdb, value: 26 }
