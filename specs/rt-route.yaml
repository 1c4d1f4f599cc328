# SPDX-License-Identifier: MIT
name: rt-route
protocol: netlink-raw
protonum: 0
doc: The routing tables.
x-nlwasm-headers: [linux/rtnetlink.h]

definitions:
  - name: rtm-type
    type: enum
    name-prefix: rtn-
    doc: What a route does with a packet.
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
  - name: rtmsg
    type: struct
    doc: The header of every route message.
    members:
      - { name: rtm-family, type: u8, doc: 2 for IPv4 and 10 for IPv6. }
      - { name: rtm-dst-len, type: u8 }
      - { name: rtm-src-len, type: u8 }
      - { name: rtm-tos, type: u8 }
      - { name: rtm-table, type: u8, doc: 252 for any table above 255; the table attribute is exact. }
      - { name: rtm-protocol, type: u8, doc: Who added the route. }
      - { name: rtm-scope, type: u8 }
      - { name: rtm-type, type: u8, enum: rtm-type }
      - { name: rtm-flags, type: u32, doc: "The hop's flags in the low byte, and RTM_F_ flags above." }
  - name: rta-cacheinfo
    type: struct
    doc: Use and expiry. Times are in hundredths of a second.
    members:
      - { name: rta-clntref, type: u32 }
      - { name: rta-lastuse, type: u32 }
      - { name: rta-expires, type: s32 }
      - { name: rta-error, type: u32 }
      - { name: rta-used, type: u32 }
      - { name: rta-id, type: u32 }
      - { name: rta-ts, type: u32 }
      - { name: rta-tsage, type: u32 }
  - name: rtnexthop
    type: struct
    doc: One hop of a multipath route.
    members:
      - { name: rtnh-len, type: pad, len: 2 }
      - { name: rtnh-flags, type: u8, enum: rtnh-flags }
      - { name: rtnh-hops, type: u8, doc: The weight minus one. }
      - { name: rtnh-ifindex, type: s32 }
  - name: rtvia
    type: struct
    doc: A gateway of another family than the route.
    members:
      - { name: rtvia-family, type: u16 }
      - { name: rtvia-addr, type: binary, display-hint: ipv4-or-v6 }
  - name: rta-mfc-stats
    type: struct
    doc: The counters of a multicast route.
    members:
      - { name: mfcs-packets, type: u64 }
      - { name: mfcs-bytes, type: u64 }
      - { name: mfcs-wrong-if, type: u64 }

attribute-sets:
  - name: route-attrs
    name-prefix: rta-
    doc: A route.
    attributes:
      - { name: dst, type: binary, display-hint: ipv4-or-v6, doc: Absent in a default route. }
      - { name: src, type: binary, display-hint: ipv4-or-v6 }
      - { name: iif, type: u32 }
      - { name: oif, type: u32, doc: The link that packets leave by. }
      - { name: gateway, type: binary, display-hint: ipv4-or-v6 }
      - { name: priority, type: u32, doc: The metric; the lowest wins. }
      - { name: prefsrc, type: binary, display-hint: ipv4-or-v6, doc: The source address for local traffic. }
      - { name: metrics, type: nest, nested-attributes: metrics }
      - name: multipath
        type: nest
        nested-attributes: hop-attrs
        x-nlwasm-header: rtnexthop
        x-nlwasm-list: length-prefixed
      - { name: protoinfo, type: binary }
      - { name: flow, type: u32, doc: The realms. }
      - { name: cacheinfo, type: binary, struct: rta-cacheinfo }
      - { name: session, type: binary }
      - { name: mp-algo, type: binary }
      - { name: table, type: u32 }
      - { name: mark, type: u32 }
      - { name: mfc-stats, type: binary, struct: rta-mfc-stats }
      - { name: via, type: binary, struct: rtvia }
      - { name: newdst, type: binary }
      - { name: pref, type: u8, doc: The preference of an IPv6 router. }
      - { name: encap-type, type: u16 }
      - { name: encap, type: binary }
      - { name: expires, type: u32, doc: Seconds. }
      - { name: pad, type: pad }
      - { name: uid, type: u32 }
      - { name: ttl-propagate, type: u8 }
      - { name: ip-proto, type: u8 }
      - { name: sport, type: u16, byte-order: big-endian }
      - { name: dport, type: u16, byte-order: big-endian }
      - { name: nh-id, type: u32, doc: The nexthop object that the route uses. }
      - { name: flowlabel, type: u32, byte-order: big-endian, display-hint: hex, x-nlwasm-since: "6.14" }
  - name: hop-attrs
    subset-of: route-attrs
    doc: The attributes of one hop.
    attributes:
      - name: gateway
      - name: flow
      - name: via
      - name: newdst
      - name: encap-type
      - name: encap
  - name: metrics
    name-prefix: rtax-
    doc: Settings for the path, mostly for TCP.
    attributes:
      - { name: lock, type: u32, doc: A bit for each metric that the kernel must not change. }
      - { name: mtu, type: u32 }
      - { name: window, type: u32 }
      - { name: rtt, type: u32, doc: Eighths of a millisecond. }
      - { name: rttvar, type: u32, doc: Quarters of a millisecond. }
      - { name: ssthresh, type: u32 }
      - { name: cwnd, type: u32 }
      - { name: advmss, type: u32 }
      - { name: reordering, type: u32 }
      - { name: hoplimit, type: u32 }
      - { name: initcwnd, type: u32 }
      - { name: features, type: u32 }
      - { name: rto-min, type: u32, doc: Milliseconds. }
      - { name: initrwnd, type: u32 }
      - { name: quickack, type: u32 }
      - { name: cc-algo, type: string, checks: { max-len: 15 } }
      - { name: fastopen-no-cookie, type: u32 }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: rtmsg
  list:
    - name: getroute
      doc: Finds the route that a packet would take, or lists routes.
      attribute-set: route-attrs
      do: { request: { value: 26 }, reply: { value: 24 } }
      dump: { request: { value: 26 }, reply: { value: 24 } }
    - name: newroute
      doc: Adds or replaces a route.
      attribute-set: route-attrs
      do: { request: { value: 24 } }
    - name: delroute
      doc: Deletes the first route that matches. What the request leaves out matches anything.
      attribute-set: route-attrs
      do: { request: { value: 25 } }

mcast-groups:
  list:
    - { name: rtnlgrp-ipv4-mroute, value: 6 }
    - { name: rtnlgrp-ipv4-route, value: 7 }
    - { name: rtnlgrp-ipv6-mroute, value: 10 }
    - { name: rtnlgrp-ipv6-route, value: 11 }
