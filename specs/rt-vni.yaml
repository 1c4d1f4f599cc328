# SPDX-License-Identifier: MIT
name: rt-vni
protocol: netlink-raw
protonum: 0
doc: The VNIs that a VXLAN link with a VNI filter takes.
x-nlwasm-headers: [linux/rtnetlink.h, linux/if_link.h]

definitions:
  - name: tunnel-msg
    type: struct
    doc: The header of every message.
    members:
      - { name: family, type: u8, doc: Always 7. }
      - { name: flags, type: u8, doc: 1 asks a dump for counters. }
      - { name: reserved2, type: pad, len: 2 }
      - { name: ifindex, type: u32 }

attribute-sets:
  - name: filter-attrs
    name-prefix: vxlan-vnifilter-
    doc: The VNIs of one link.
    attributes:
      - { name: entry, type: nest, nested-attributes: entry-attrs, multi-attr: true }
  - name: entry-attrs
    name-prefix: vxlan-vnifilter-entry-
    doc: A VNI, or a range of them with one remote.
    attributes:
      - { name: start, type: u32 }
      - { name: end, type: u32 }
      - { name: group, type: binary, display-hint: ipv4, doc: A remote or a multicast group. }
      - { name: group6, type: binary, display-hint: ipv6 }
      - { name: stats, type: binary }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: tunnel-msg
  list:
    - name: newtunnel
      doc: Adds or changes VNIs.
      attribute-set: filter-attrs
      do: { request: { value: 120 } }
    - name: deltunnel
      doc: Deletes VNIs.
      attribute-set: filter-attrs
      do: { request: { value: 121 } }
    - name: gettunnel
      doc: Lists VNIs.
      attribute-set: filter-attrs
      dump: { request: { value: 122 }, reply: { value: 120 } }

mcast-groups:
  list:
    - { name: rtnlgrp-tunnel, value: 35 }
