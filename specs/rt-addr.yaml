# SPDX-License-Identifier: MIT
name: rt-addr
protocol: netlink-raw
protonum: 0
doc: The IPv4 and IPv6 addresses of links.
x-nlwasm-headers: [linux/rtnetlink.h]

definitions:
  - name: ifa-flags
    type: flags
    name-prefix: ifa-f-
    doc: The state and options of an address.
    entries:
      - secondary
      - nodad
      - optimistic
      - dadfailed
      - homeaddress
      - deprecated
      - tentative
      - permanent
      - managetempaddr
      - noprefixroute
      - mcautojoin
      - stable-privacy
  - name: ifaddrmsg
    type: struct
    doc: The header of every address message.
    members:
      - { name: ifa-family, type: u8, doc: 2 for IPv4 and 10 for IPv6. }
      - { name: ifa-prefixlen, type: u8 }
      - { name: ifa-flags, type: u8, enum: ifa-flags, doc: Only the first eight flags; the flags attribute has all. }
      - { name: ifa-scope, type: u8 }
      - { name: ifa-index, type: u32, doc: The link. }
  - name: ifa-cacheinfo
    type: struct
    doc: Lifetimes in seconds, where all ones is for ever, and times since boot in hundredths of a second.
    members:
      - { name: ifa-prefered, type: u32 }
      - { name: ifa-valid, type: u32 }
      - { name: cstamp, type: u32 }
      - { name: tstamp, type: u32 }

attribute-sets:
  - name: addr-attrs
    name-prefix: ifa-
    doc: An address.
    attributes:
      - name: address
        type: binary
        display-hint: ipv4-or-v6
        doc: The peer if there is one; else the local address.
      - name: local
        type: binary
        display-hint: ipv4-or-v6
        doc: The local address. IPv6 sends it only beside a peer.
      - { name: label, type: string, checks: { max-len: 15 } }
      - { name: broadcast, type: binary, display-hint: ipv4, checks: { exact-len: 4 } }
      - { name: anycast, type: binary, display-hint: ipv4-or-v6 }
      - { name: cacheinfo, type: binary, struct: ifa-cacheinfo }
      - { name: multicast, type: binary, display-hint: ipv4-or-v6 }
      - { name: flags, type: u32, enum: ifa-flags }
      - { name: rt-priority, type: u32, doc: The metric of the route to the prefix. }
      - { name: target-netnsid, type: s32 }
      - { name: proto, type: u8, doc: Who added the address. }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: ifaddrmsg
  list:
    - name: newaddr
      doc: Adds or replaces an address.
      attribute-set: addr-attrs
      do: { request: { value: 20 } }
    - name: deladdr
      doc: Deletes an address.
      attribute-set: addr-attrs
      do: { request: { value: 21 } }
    - name: getaddr
      doc: Finds an IPv6 address, or lists addresses.
      attribute-set: addr-attrs
      do: { request: { value: 22 }, reply: { value: 20 } }
      dump: { request: { value: 22 }, reply: { value: 20 } }
    - name: getmulticast
      doc: Lists the multicast groups that links have joined.
      attribute-set: addr-attrs
      do: { request: { value: 58 }, reply: { value: 58 } }
      dump: { request: { value: 58 }, reply: { value: 58 } }

mcast-groups:
  list:
    - { name: rtnlgrp-ipv4-ifaddr, value: 5 }
    - { name: rtnlgrp-ipv6-ifaddr, value: 9 }
