# SPDX-License-Identifier: MIT
name: rt-neigh
protocol: netlink-raw
protonum: 0
doc: The neighbour tables of ARP and IPv6, and with family 7 the forwarding tables of bridges.
x-nlwasm-headers: [linux/rtnetlink.h]

definitions:
  - name: nud-state
    type: flags
    name-prefix: nud-
    doc: What is known of a neighbour.
    entries:
      - incomplete
      - reachable
      - stale
      - delay
      - probe
      - failed
      - noarp
      - permanent
  - name: ntf-flags
    type: flags
    name-prefix: ntf-
    doc: The options of an entry.
    entries:
      - use
      - self
      - master
      - proxy
      - ext-learned
      - offloaded
      - sticky
      - router
  - name: ntf-ext-flags
    type: flags
    name-prefix: ntf-ext-
    doc: Further options of an entry.
    entries:
      - managed
      - locked
      - { name: ext-validated, x-nlwasm-since: "6.17" }
  - name: rtm-type
    type: enum
    name-prefix: rtn-
    doc: The kind of address.
    entries:
      - unspec
      - unicast
      - local
      - broadcast
      - anycast
      - multicast
      - blackhole
      - unreachable
      - prohibit
      - throw
      - nat
      - xresolve
  - name: ndmsg
    type: struct
    doc: The header of every neighbour message.
    members:
      - { name: ndm-family, type: u8 }
      - { name: ndm-pad, type: pad, len: 3 }
      - { name: ndm-ifindex, type: s32, doc: The link. A dump filters by the ifindex attribute instead. }
      - { name: ndm-state, type: u16, enum: nud-state }
      - { name: ndm-flags, type: u8, enum: ntf-flags }
      - { name: ndm-type, type: u8, enum: rtm-type }
  - name: nda-cacheinfo
    type: struct
    doc: Ages, in hundredths of a second.
    members:
      - { name: confirmed, type: u32, x-nlwasm-c-name: ndm_confirmed }
      - { name: used, type: u32, x-nlwasm-c-name: ndm_used }
      - { name: updated, type: u32, x-nlwasm-c-name: ndm_updated }
      - { name: refcnt, type: u32, x-nlwasm-c-name: ndm_refcnt }

attribute-sets:
  - name: neighbour-attrs
    name-prefix: nda-
    doc: A neighbour or a forwarding entry.
    attributes:
      - { name: dst, type: binary, display-hint: ipv4-or-v6, doc: "The neighbour, or the far end of a tunnel." }
      - { name: lladdr, type: binary, display-hint: mac }
      - { name: cacheinfo, type: binary, struct: nda-cacheinfo }
      - { name: probes, type: u32 }
      - { name: vlan, type: u16 }
      - { name: port, type: u16, byte-order: big-endian }
      - { name: vni, type: u32 }
      - { name: ifindex, type: u32 }
      - { name: master, type: u32 }
      - { name: link-netnsid, type: s32 }
      - { name: src-vni, type: u32 }
      - { name: protocol, type: u8 }
      - { name: nh-id, type: u32 }
      - { name: fdb-ext-attrs, type: binary }
      - { name: flags-ext, type: u32, enum: ntf-ext-flags }
      - { name: ndm-state-mask, type: u16 }
      - { name: ndm-flags-mask, type: u8 }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: ndmsg
  list:
    - name: newneigh
      doc: Adds or replaces an entry.
      attribute-set: neighbour-attrs
      do: { request: { value: 28 } }
    - name: delneigh
      doc: Deletes an entry.
      attribute-set: neighbour-attrs
      do: { request: { value: 29 } }
    - name: getneigh
      doc: Finds an entry, or lists them. Proxies are listed only with the proxy flag, and then alone.
      attribute-set: neighbour-attrs
      do: { request: { value: 30 }, reply: { value: 28 } }
      dump: { request: { value: 30 }, reply: { value: 28 } }
    - name: newneigh-ntf
      doc: An entry appeared or changed.
      value: 28
      notify: getneigh
      x-nlwasm-c-name: RTM_NEWNEIGH
    - name: delneigh-ntf
      doc: An entry went away.
      value: 29
      notify: getneigh
      x-nlwasm-c-name: RTM_DELNEIGH

mcast-groups:
  list:
    - { name: rtnlgrp-neigh, value: 3 }
