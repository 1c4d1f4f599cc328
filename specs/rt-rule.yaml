# SPDX-License-Identifier: MIT
name: rt-rule
protocol: netlink-raw
protonum: 0
doc: The rules that choose a routing table.
x-nlwasm-headers: [linux/rtnetlink.h, linux/fib_rules.h]

definitions:
  - name: fr-act
    type: enum
    name-prefix: fr-act-
    doc: What a rule does with a packet that it matches.
    entries:
      - unspec
      - to-tbl
      - goto
      - nop
      - res3
      - res4
      - blackhole
      - unreachable
      - prohibit
  - name: fib-rule-hdr
    type: struct
    doc: The header of every rule message.
    members:
      - { name: family, type: u8 }
      - { name: dst-len, type: u8 }
      - { name: src-len, type: u8 }
      - { name: tos, type: u8 }
      - { name: table, type: u8, doc: 252 for any table above 255; the attribute is exact. }
      - { name: res1, type: pad, len: 1 }
      - { name: res2, type: pad, len: 1 }
      - { name: action, type: u8, enum: fr-act }
      - { name: flags, type: u32, doc: "2 inverts the match; 4, 8 and 16 say that its target, iif or oif is missing." }
  - name: fib-rule-port-range
    type: struct
    doc: Ports, both ends included.
    members:
      - { name: start, type: u16 }
      - { name: end, type: u16 }
  - name: fib-rule-uid-range
    type: struct
    doc: Users, both ends included.
    members:
      - { name: start, type: u32 }
      - { name: end, type: u32 }

attribute-sets:
  - name: fib-rule-attrs
    name-prefix: fra-
    doc: A rule.
    attributes:
      - { name: dst, type: binary, display-hint: ipv4-or-v6 }
      - { name: src, type: binary, display-hint: ipv4-or-v6 }
      - { name: iifname, type: string, checks: { max-len: 15 } }
      - { name: goto, type: u32, doc: The priority to go on at. }
      - { name: priority, type: u32, value: 6 }
      - { name: fwmark, type: u32, value: 10, display-hint: hex }
      - { name: flow, type: u32, doc: The realms. }
      - { name: tun-id, type: u64, byte-order: big-endian }
      - { name: suppress-ifgroup, type: u32 }
      - { name: suppress-prefixlen, type: u32, display-hint: hex, doc: All ones for none. }
      - { name: table, type: u32 }
      - { name: fwmask, type: u32, display-hint: hex }
      - { name: oifname, type: string, checks: { max-len: 15 } }
      - { name: pad, type: pad }
      - { name: l3mdev, type: u8 }
      - { name: uid-range, type: binary, struct: fib-rule-uid-range }
      - { name: protocol, type: u8 }
      - { name: ip-proto, type: u8 }
      - { name: sport-range, type: binary, struct: fib-rule-port-range }
      - { name: dport-range, type: binary, struct: fib-rule-port-range }
      - { name: dscp, type: u8 }
      - { name: flowlabel, type: u32, byte-order: big-endian, display-hint: hex, x-nlwasm-since: "6.14" }
      - { name: flowlabel-mask, type: u32, byte-order: big-endian, display-hint: hex, x-nlwasm-since: "6.14" }
      - { name: sport-mask, type: u16, display-hint: hex, x-nlwasm-since: "6.15" }
      - { name: dport-mask, type: u16, display-hint: hex, x-nlwasm-since: "6.15" }
      - { name: dscp-mask, type: u8, display-hint: hex, x-nlwasm-since: "6.15" }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: fib-rule-hdr
  list:
    - name: newrule
      doc: Adds a rule. Without excl, it adds a duplicate too.
      attribute-set: fib-rule-attrs
      do: { request: { value: 32 } }
    - name: newrule-ntf
      doc: A rule was added.
      value: 32
      notify: getrule
      x-nlwasm-c-name: RTM_NEWRULE
    - name: delrule
      doc: Deletes the first rule that matches. What the request leaves out matches anything.
      attribute-set: fib-rule-attrs
      do: { request: { value: 33 } }
    - name: delrule-ntf
      doc: A rule was deleted.
      value: 33
      notify: getrule
      x-nlwasm-c-name: RTM_DELRULE
    - name: getrule
      doc: Lists rules.
      attribute-set: fib-rule-attrs
      dump: { request: { value: 34 }, reply: { value: 32 } }

mcast-groups:
  list:
    - { name: rtnlgrp-ipv4-rule, value: 8 }
    - { name: rtnlgrp-ipv6-rule, value: 19 }
