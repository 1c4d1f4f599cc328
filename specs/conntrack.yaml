# SPDX-License-Identifier: MIT
name: conntrack
protocol: netlink-raw
protonum: 12
doc: The flows that the kernel tracks for the firewall and for NAT.
x-nlwasm-headers:
  - linux/netfilter/nfnetlink.h
  - linux/netfilter/nfnetlink_conntrack.h
  - linux/netfilter/nf_conntrack_common.h
  - linux/netfilter/nf_conntrack_sctp.h
  - linux/netfilter/nf_conntrack_tcp.h

definitions:
  - name: nfgenmsg
    type: struct
    doc: The header of every netfilter message.
    members:
      - { name: nfgen-family, type: u8 }
      - { name: version, type: u8 }
      - { name: res-id, type: u16, byte-order: big-endian, doc: "In statistics, the processor's number." }
  - name: status
    type: flags
    name-prefix: ips-
    doc: What has happened to a flow.
    entries:
      - expected
      - seen-reply
      - assured
      - confirmed
      - src-nat
      - dst-nat
      - seq-adjust
      - src-nat-done
      - dst-nat-done
      - dying
      - fixed-timeout
      - template
      - untracked
      - helper
      - offload
      - hw-offload
  - name: tcp-state
    type: enum
    name-prefix: tcp-conntrack-
    doc: The state of a TCP flow.
    entries:
      - none
      - syn-sent
      - syn-recv
      - established
      - fin-wait
      - close-wait
      - last-ack
      - time-wait
      - close
      - syn-sent2
  - name: sctp-state
    type: enum
    name-prefix: sctp-conntrack-
    doc: The state of an SCTP flow.
    entries:
      - none
      - closed
      - cookie-wait
      - cookie-echoed
      - established
      - shutdown-sent
      - shutdown-recd
      - shutdown-ack-sent
      - heartbeat-sent
      - heartbeat-acked
  - name: filter-fields
    type: flags
    name-prefix: cta-filter-flag-
    doc: The parts of a tuple that a dump compares. No uapi header has them.
    entries:
      - { name: src, x-nlwasm-c-name: false }
      - { name: dst, x-nlwasm-c-name: false }
      - { name: zone, x-nlwasm-c-name: false }
      - { name: num, x-nlwasm-c-name: false }
      - { name: src-port, x-nlwasm-c-name: false }
      - { name: dst-port, x-nlwasm-c-name: false }
      - { name: icmp-type, x-nlwasm-c-name: false }
      - { name: icmp-code, x-nlwasm-c-name: false }
      - { name: icmp-id, x-nlwasm-c-name: false }
      - { name: icmpv6-type, x-nlwasm-c-name: false }
      - { name: icmpv6-code, x-nlwasm-c-name: false }
      - { name: icmpv6-id, x-nlwasm-c-name: false }

attribute-sets:
  - name: flow
    name-prefix: cta-
    doc: A flow.
    attributes:
      - { name: tuple-orig, type: nest, nested-attributes: tuple }
      - { name: tuple-reply, type: nest, nested-attributes: tuple }
      - { name: status, type: u32, byte-order: big-endian, enum: status }
      - { name: protoinfo, type: nest, nested-attributes: protoinfo }
      - { name: help, type: nest, nested-attributes: help }
      - { name: nat-src, type: nest, nested-attributes: nat }
      - { name: timeout, type: u32, byte-order: big-endian, doc: In seconds. }
      - { name: mark, type: u32, byte-order: big-endian }
      - { name: counters-orig, type: nest, nested-attributes: counters }
      - { name: counters-reply, type: nest, nested-attributes: counters }
      - { name: use, type: u32, byte-order: big-endian }
      - { name: id, type: u32, byte-order: big-endian, doc: A deletion checks it; a change does not. }
      - { name: nat-dst, type: nest, nested-attributes: nat }
      - { name: tuple-master, type: nest, nested-attributes: tuple }
      - { name: seq-adj-orig, type: nest, nested-attributes: seqadj }
      - { name: seq-adj-reply, type: nest, nested-attributes: seqadj }
      - { name: secmark, type: u32, byte-order: big-endian }
      - { name: zone, type: u16, byte-order: big-endian, doc: A zone of both directions. }
      - { name: secctx, type: nest, nested-attributes: secctx }
      - { name: timestamp, type: nest, nested-attributes: timestamp }
      - { name: mark-mask, type: u32, byte-order: big-endian }
      - { name: labels, type: binary }
      - { name: labels-mask, type: binary }
      - { name: synproxy, type: nest, nested-attributes: synproxy }
      - { name: filter, type: nest, nested-attributes: filter, doc: A dump ignores its tuples without this. }
      - { name: status-mask, type: u32, byte-order: big-endian, enum: status }
  - name: tuple
    name-prefix: cta-tuple-
    doc: What the packets of one direction have in common.
    attributes:
      - { name: ip, type: nest, nested-attributes: tuple-ip }
      - { name: proto, type: nest, nested-attributes: tuple-proto }
      - { name: zone, type: u16, byte-order: big-endian, doc: A zone of this direction alone. }
  - name: tuple-ip
    name-prefix: cta-ip-
    doc: The addresses of a tuple.
    attributes:
      - { name: v4-src, type: binary, display-hint: ipv4, checks: { exact-len: 4 } }
      - { name: v4-dst, type: binary, display-hint: ipv4, checks: { exact-len: 4 } }
      - { name: v6-src, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
      - { name: v6-dst, type: binary, display-hint: ipv6, checks: { exact-len: 16 } }
  - name: tuple-proto
    name-prefix: cta-proto-
    doc: The protocol of a tuple, and its ports.
    attributes:
      - { name: num, type: u8 }
      - { name: src-port, type: u16, byte-order: big-endian }
      - { name: dst-port, type: u16, byte-order: big-endian }
      - { name: icmp-id, type: u16, byte-order: big-endian }
      - { name: icmp-type, type: u8 }
      - { name: icmp-code, type: u8 }
      - { name: icmpv6-id, type: u16, byte-order: big-endian }
      - { name: icmpv6-type, type: u8 }
      - { name: icmpv6-code, type: u8 }
  - name: protoinfo
    name-prefix: cta-protoinfo-
    doc: What the tracker of one protocol knows.
    attributes:
      - { name: tcp, type: nest, nested-attributes: protoinfo-tcp }
      - { name: sctp, type: nest, nested-attributes: protoinfo-sctp, value: 3 }
  - name: protoinfo-tcp
    name-prefix: cta-protoinfo-tcp-
    doc: What is known of a TCP flow.
    attributes:
      - { name: state, type: u8, enum: tcp-state }
      - { name: wscale-original, type: u8 }
      - { name: wscale-reply, type: u8 }
      - { name: flags-original, type: binary, doc: A byte of flags and a byte of mask. }
      - { name: flags-reply, type: binary }
  - name: protoinfo-sctp
    name-prefix: cta-protoinfo-sctp-
    doc: What is known of an SCTP flow.
    attributes:
      - { name: state, type: u8, enum: sctp-state }
      - { name: vtag-original, type: u32, byte-order: big-endian }
      - { name: vtag-reply, type: u32, byte-order: big-endian }
  - name: help
    name-prefix: cta-help-
    doc: The helper that reads a flow's payload.
    attributes:
      - { name: name, type: string }
      - { name: info, type: binary }
  - name: nat
    name-prefix: cta-nat-
    doc: The range that a new flow is translated to.
    attributes:
      - { name: v4-minip, type: binary, display-hint: ipv4 }
      - { name: v4-maxip, type: binary, display-hint: ipv4 }
      - { name: proto, type: nest, nested-attributes: nat-proto }
      - { name: v6-minip, type: binary, display-hint: ipv6 }
      - { name: v6-maxip, type: binary, display-hint: ipv6 }
  - name: nat-proto
    name-prefix: cta-protonat-
    doc: The ports that a new flow is translated to.
    attributes:
      - { name: port-min, type: u16, byte-order: big-endian }
      - { name: port-max, type: u16, byte-order: big-endian }
  - name: counters
    name-prefix: cta-counters-
    doc: The traffic of one direction.
    attributes:
      - { name: packets, type: u64, byte-order: big-endian }
      - { name: bytes, type: u64, byte-order: big-endian }
      - { name: pad, type: pad, value: 5 }
  - name: seqadj
    name-prefix: cta-seqadj-
    doc: How TCP's sequence numbers are shifted.
    attributes:
      - { name: correction-pos, type: u32, byte-order: big-endian }
      - { name: offset-before, type: u32, byte-order: big-endian }
      - { name: offset-after, type: u32, byte-order: big-endian }
  - name: secctx
    name-prefix: cta-secctx-
    doc: A flow's security context.
    attributes:
      - { name: name, type: string }
  - name: timestamp
    name-prefix: cta-timestamp-
    doc: When a flow began and ended, in nanoseconds since 1970.
    attributes:
      - { name: start, type: u64, byte-order: big-endian }
      - { name: stop, type: u64, byte-order: big-endian }
      - { name: pad, type: pad }
  - name: synproxy
    name-prefix: cta-synproxy-
    doc: What a SYN proxy keeps for a flow.
    attributes:
      - { name: isn, type: u32, byte-order: big-endian }
      - { name: its, type: u32, byte-order: big-endian }
      - { name: tsoff, type: u32, byte-order: big-endian }
  - name: filter
    name-prefix: cta-filter-
    doc: The parts of each tuple that a dump compares, in the host's byte order.
    attributes:
      - { name: orig-flags, type: u32, enum: filter-fields }
      - { name: reply-flags, type: u32, enum: filter-fields }
  - name: cpu-stats
    name-prefix: cta-stats-
    doc: The counters of one processor.
    attributes:
      - { name: found, type: u32, byte-order: big-endian, value: 2 }
      - { name: invalid, type: u32, byte-order: big-endian, value: 4 }
      - { name: insert, type: u32, byte-order: big-endian, value: 8 }
      - { name: insert-failed, type: u32, byte-order: big-endian }
      - { name: drop, type: u32, byte-order: big-endian }
      - { name: early-drop, type: u32, byte-order: big-endian }
      - { name: error, type: u32, byte-order: big-endian }
      - { name: search-restart, type: u32, byte-order: big-endian }
      - { name: clash-resolve, type: u32, byte-order: big-endian }
      - { name: chain-toolong, type: u32, byte-order: big-endian }
  - name: table-stats
    name-prefix: cta-stats-global-
    doc: How full the table is.
    attributes:
      - { name: entries, type: u32, byte-order: big-endian }
      - { name: max-entries, type: u32, byte-order: big-endian }

operations:
  enum-model: directional
  fixed-header: nfgenmsg
  list:
    - name: new
      doc: Changes a flow, or with `create` adds one.
      x-nlwasm-c-name: false
      attribute-set: flow
      do: { request: { value: 0x100 } }
    - name: get
      doc: Reads a flow by either of its tuples, or lists them.
      x-nlwasm-c-name: false
      attribute-set: flow
      do: { request: { value: 0x101 }, reply: { value: 0x100 } }
      dump: { reply: { value: 0x100 } }
    - name: delete
      doc: Deletes a flow. With no tuple it deletes every flow, of every family while `version` is 0.
      x-nlwasm-c-name: false
      attribute-set: flow
      do: { request: { value: 0x102 } }
    - name: get-and-zero
      doc: As `get`, but also resets the counters.
      x-nlwasm-c-name: false
      attribute-set: flow
      do: { request: { value: 0x103 }, reply: { value: 0x100 } }
      dump: { reply: { value: 0x100 } }
    - name: get-cpu-stats
      doc: Lists the counters of each processor.
      x-nlwasm-c-name: false
      attribute-set: cpu-stats
      dump: { request: { value: 0x104 }, reply: { value: 0x104 } }
    - name: get-stats
      doc: Reads how full the table is.
      x-nlwasm-c-name: false
      attribute-set: table-stats
      do: { request: { value: 0x105 }, reply: { value: 0x105 } }

mcast-groups:
  list:
    - { name: new, value: 1, x-nlwasm-c-name: NFNLGRP_CONNTRACK_NEW }
    - { name: update, value: 2, x-nlwasm-c-name: NFNLGRP_CONNTRACK_UPDATE }
    - { name: destroy, value: 3, x-nlwasm-c-name: NFNLGRP_CONNTRACK_DESTROY }
