# SPDX-License-Identifier: MIT
name: rt-vlan
protocol: netlink-raw
protonum: 0
doc: The VLANs of bridges and their ports.
x-nlwasm-headers: [linux/rtnetlink.h, linux/if_bridge.h]

definitions:
  - name: vlan-info-flags
    type: flags
    name-prefix: bridge-vlan-info-
    doc: The options of a VLAN.
    entries:
      - master
      - pvid
      - untagged
      - range-begin
      - range-end
      - brentry
      - only-opts
  - name: vlan-state
    type: enum
    name-prefix: br-state-
    doc: The spanning tree state of a VLAN.
    entries:
      - disabled
      - listening
      - learning
      - forwarding
      - blocking
  - name: br-vlan-msg
    type: struct
    doc: The header of every VLAN message.
    members:
      - { name: family, type: u8, doc: Always 7. }
      - { name: reserved, type: pad, len: 3 }
      - { name: ifindex, type: u32 }
  - name: bridge-vlan-info
    type: struct
    doc: A VLAN.
    members:
      - { name: flags, type: u16, enum: vlan-info-flags }
      - { name: vid, type: u16 }

attribute-sets:
  - name: vlandb-attrs
    name-prefix: bridge-vlandb-
    doc: The VLANs of one link.
    attributes:
      - { name: entry, type: nest, nested-attributes: entry-attrs, multi-attr: true }
      - { name: global-options, type: binary, multi-attr: true }
  - name: entry-attrs
    name-prefix: bridge-vlandb-entry-
    doc: A VLAN, or a range of them with the same options.
    attributes:
      - { name: info, type: binary, struct: bridge-vlan-info }
      - { name: range, type: u16, doc: The last id of the range. }
      - { name: state, type: u8, enum: vlan-state }
      - { name: tunnel-info, type: nest, nested-attributes: tunnel-info-attrs }
      - { name: stats, type: binary }
      - { name: mcast-router, type: u8 }
      - { name: mcast-n-groups, type: u32 }
      - { name: mcast-max-groups, type: u32 }
      - { name: neigh-suppress, type: u8 }
  - name: tunnel-info-attrs
    name-prefix: bridge-vlandb-tinfo-
    doc: The tunnel that a VLAN maps to.
    attributes:
      - { name: id, type: u32 }
      - { name: cmd, type: u32 }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: br-vlan-msg
  list:
    - name: newvlan
      doc: Adds or changes VLANs.
      attribute-set: vlandb-attrs
      do: { request: { value: 112 } }
    - name: delvlan
      doc: Deletes VLANs.
      attribute-set: vlandb-attrs
      do: { request: { value: 113 } }
    - name: getvlan
      doc: Lists VLANs.
      attribute-set: vlandb-attrs
      dump: { request: { value: 114 }, reply: { value: 112 } }

mcast-groups:
  list:
    - { name: rtnlgrp-brvlan, value: 33 }
