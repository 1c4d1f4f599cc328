# SPDX-License-Identifier: MIT
name: rt-mpls
protocol: netlink-raw
protonum: 0
doc: The table of MPLS labels. It has the messages of IP routes, with labels in place of addresses.
x-nlwasm-headers: [linux/rtnetlink.h]

definitions:
  - name: rtmsg
    type: struct
    doc: The header of every route message.
    members:
      - { name: rtm-family, type: u8, doc: Always 28. }
      - { name: rtm-dst-len, type: u8, doc: Always 20. }
      - { name: rtm-src-len, type: u8 }
      - { name: rtm-tos, type: u8 }
      - { name: rtm-table, type: u8, doc: Always 254. }
      - { name: rtm-protocol, type: u8, doc: Who added the route. }
      - { name: rtm-scope, type: u8 }
      - { name: rtm-type, type: u8, doc: Always 1. }
      - { name: rtm-flags, type: u32 }
  - name: rtnexthop
    type: struct
    doc: One hop of a multipath route.
    members:
      - { name: rtnh-len, type: pad, len: 2 }
      - { name: rtnh-flags, type: u8 }
      - { name: rtnh-hops, type: pad, len: 1 }
      - { name: rtnh-ifindex, type: s32 }

attribute-sets:
  - name: route-attrs
    name-prefix: rta-
    doc: A route.
    attributes:
      - { name: dst, type: binary, doc: A stack of the one label that packets arrive with. }
      - { name: oif, type: u32, value: 4, doc: The link that packets leave by. }
      - name: multipath
        value: 9
        type: nest
        nested-attributes: hop-attrs
        x-nlwasm-header: rtnexthop
        x-nlwasm-list: length-prefixed
      - { name: via, type: binary, value: 18, doc: "A 16-bit family, and then an IP or a link-layer address." }
      - { name: newdst, type: binary, doc: The stack of labels that packets leave with. }
      - { name: ttl-propagate, type: u8, value: 26 }
  - name: hop-attrs
    subset-of: route-attrs
    doc: The attributes of one hop.
    attributes:
      - name: via
      - name: newdst

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: rtmsg
  list:
    - name: getroute
      doc: Finds a label's route, or lists them. A kernel without MPLS lists the routes of every other family.
      attribute-set: route-attrs
      do: { request: { value: 26 }, reply: { value: 24 } }
      dump: { request: { value: 26 }, reply: { value: 24 } }
    - name: newroute
      doc: Adds or replaces a route.
      attribute-set: route-attrs
      do: { request: { value: 24 } }
    - name: delroute
      doc: Deletes a label's route, and succeeds if there is none.
      attribute-set: route-attrs
      do: { request: { value: 25 } }

mcast-groups:
  list:
    - { name: rtnlgrp-mpls-route, value: 27 }
