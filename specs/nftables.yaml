# SPDX-License-Identifier: MIT
name: nftables
protocol: netlink-raw
protonum: 12
doc: The firewall. Changes work only in a batch that is sent `together`, between `batch-begin` and `batch-end`.
x-nlwasm-headers: [linux/netfilter.h, linux/netfilter/nfnetlink.h, linux/netfilter/nf_tables.h]

definitions:
  - name: nfgenmsg
    type: struct
    doc: The header of every netfilter message.
    members:
      - { name: nfgen-family, type: u8 }
      - { name: version, type: u8 }
      - { name: res-id, type: u16, byte-order: big-endian, doc: "In a reply, the low half of the generation." }
  - name: meta-keys
    type: enum
    name-prefix: nft-meta-
    doc: What a meta expression reads or sets.
    entries:
      - len
      - protocol
      - priority
      - mark
      - iif
      - oif
      - iifname
      - oifname
      - iiftype
      - oiftype
      - skuid
      - skgid
      - nftrace
      - rtclassid
      - secmark
      - nfproto
      - l4proto
      - bri-iifname
      - bri-oifname
      - pkttype
      - cpu
      - iifgroup
      - oifgroup
      - cgroup
      - prandom
      - secpath
      - iifkind
      - oifkind
      - bri-iifpvid
      - bri-iifvproto
      - time-ns
      - time-day
      - time-hour
      - sdif
      - sdifname
      - bri-broute
  - name: ct-keys
    type: enum
    name-prefix: nft-ct-
    doc: What a ct expression reads or sets.
    entries:
      - state
      - direction
      - status
      - mark
      - secmark
      - expiration
      - helper
      - l3protocol
      - src
      - dst
      - protocol
      - proto-src
      - proto-dst
      - labels
      - pkts
      - bytes
      - avgpkt
      - zone
      - eventmask
      - src-ip
      - dst-ip
      - src-ip6
      - dst-ip6
      - id
  - name: cmp-ops
    type: enum
    name-prefix: nft-cmp-
    doc: How bytes are compared.
    entries:
      - eq
      - neq
      - lt
      - lte
      - gt
      - gte
  - name: payload-bases
    type: enum
    name-prefix: nft-payload-
    doc: The header from which an offset counts.
    entries:
      - ll-header
      - network-header
      - transport-header
      - inner-header
      - tun-header
  - name: trace-types
    type: enum
    name-prefix: nft-tracetype-
    doc: What a step of a trace is.
    entries:
      - unspec
      - policy
      - return
      - rule

attribute-sets:
  - name: batch
    name-prefix: nfnl-batch-
    doc: The start of a batch. A generation that is no longer the present one gives ERESTART.
    attributes:
      - { name: genid, type: u32, byte-order: big-endian }
  - name: generation
    name-prefix: nfta-gen-
    doc: The count of commits, and in an event the program that made one.
    attributes:
      - { name: id, type: u32, byte-order: big-endian }
      - { name: proc-pid, type: u32, byte-order: big-endian }
      - { name: proc-name, type: string }
  - name: table
    name-prefix: nfta-table-
    doc: A table.
    attributes:
      - { name: name, type: string, checks: { max-len: 255 } }
      - { name: flags, type: u32, byte-order: big-endian }
      - { name: use, type: u32, byte-order: big-endian }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: userdata, type: binary }
      - { name: owner, type: u32, byte-order: big-endian }
  - name: chain
    name-prefix: nfta-chain-
    doc: A chain.
    attributes:
      - { name: table, type: string, checks: { max-len: 255 } }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: name, type: string, checks: { max-len: 255 } }
      - { name: hook, type: nest, nested-attributes: hook }
      - { name: policy, type: u32, byte-order: big-endian }
      - { name: use, type: u32, byte-order: big-endian }
      - { name: type, type: string }
      - { name: counters, type: nest, nested-attributes: counter }
      - { name: pad, type: pad }
      - { name: flags, type: u32, byte-order: big-endian }
      - { name: id, type: u32, byte-order: big-endian }
      - { name: userdata, type: binary }
  - name: hook
    name-prefix: nfta-hook-
    doc: Where a base chain gets its packets.
    attributes:
      - { name: hooknum, type: u32, byte-order: big-endian }
      - { name: priority, type: s32, byte-order: big-endian }
      - { name: dev, type: string }
      - { name: devs, type: nest, nested-attributes: devices }
  - name: devices
    name-prefix: nfta-device-
    doc: Links by name.
    attributes:
      - { name: name, type: string, multi-attr: true }
      - { name: prefix, type: string, multi-attr: true, x-nlwasm-since: "6.17" }
  - name: rule
    name-prefix: nfta-rule-
    doc: A rule.
    attributes:
      - { name: table, type: string, checks: { max-len: 255 } }
      - { name: chain, type: string, checks: { max-len: 255 } }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: expressions, type: nest, nested-attributes: expressions }
      - { name: compat, type: nest, nested-attributes: rule-compat }
      - { name: position, type: u64, byte-order: big-endian }
      - { name: userdata, type: binary }
      - { name: pad, type: pad }
      - { name: id, type: u32, byte-order: big-endian }
      - { name: position-id, type: u32, byte-order: big-endian }
      - { name: chain-id, type: u32, byte-order: big-endian }
  - name: rule-compat
    name-prefix: nfta-rule-compat-
    doc: The protocol that the extensions of iptables in a rule are checked against.
    attributes:
      - { name: proto, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian }
  - name: expressions
    name-prefix: nfta-list-
    doc: Expressions, in their order.
    attributes:
      - { name: elem, type: nest, nested-attributes: expression, multi-attr: true }
  - name: expression
    name-prefix: nfta-expr-
    doc: An expression. The data of a kind that is not described here is bytes.
    attributes:
      - { name: name, type: string }
      - { name: data, type: sub-message, sub-message: expression-data, selector: name }
  - name: data
    name-prefix: nfta-data-
    doc: A constant.
    attributes:
      - { name: value, type: binary }
      - { name: verdict, type: nest, nested-attributes: verdict }
  - name: verdict
    name-prefix: nfta-verdict-
    doc: What becomes of a packet.
    attributes:
      - { name: code, type: s32, byte-order: big-endian }
      - { name: chain, type: string, checks: { max-len: 255 } }
      - { name: chain-id, type: u32, byte-order: big-endian }
  - name: set
    name-prefix: nfta-set-
    doc: A set or a map.
    attributes:
      - { name: table, type: string, checks: { max-len: 255 } }
      - { name: name, type: string, checks: { max-len: 255 } }
      - { name: flags, type: u32, byte-order: big-endian }
      - { name: key-type, type: u32, byte-order: big-endian }
      - { name: key-len, type: u32, byte-order: big-endian }
      - { name: data-type, type: u32, byte-order: big-endian }
      - { name: data-len, type: u32, byte-order: big-endian }
      - { name: policy, type: u32, byte-order: big-endian }
      - { name: desc, type: nest, nested-attributes: set-desc }
      - { name: id, type: u32, byte-order: big-endian }
      - { name: timeout, type: u64, byte-order: big-endian }
      - { name: gc-interval, type: u32, byte-order: big-endian }
      - { name: userdata, type: binary }
      - { name: pad, type: pad }
      - { name: obj-type, type: u32, byte-order: big-endian }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: expr, type: nest, nested-attributes: expression }
      - { name: expressions, type: nest, nested-attributes: expressions }
      - { name: type, type: string, x-nlwasm-since: "6.15" }
      - { name: count, type: u32, byte-order: big-endian, x-nlwasm-since: "6.15" }
  - name: set-desc
    name-prefix: nfta-set-desc-
    doc: The size of a set, and the fields of a concatenation with ranges.
    attributes:
      - { name: size, type: u32, byte-order: big-endian }
      - { name: concat, type: nest, nested-attributes: set-fields }
  - name: set-fields
    name-prefix: nfta-list-
    doc: The fields of a concatenation.
    attributes:
      - { name: elem, type: nest, nested-attributes: set-field, multi-attr: true }
  - name: set-field
    name-prefix: nfta-set-field-
    doc: One field of a concatenation.
    attributes:
      - { name: len, type: u32, byte-order: big-endian }
  - name: element-list
    name-prefix: nfta-set-elem-list-
    doc: Elements of one set. A deletion without `elements` empties the set.
    attributes:
      - { name: table, type: string, checks: { max-len: 255 } }
      - { name: set, type: string, checks: { max-len: 255 } }
      - { name: elements, type: indexed-array, sub-type: nest, nested-attributes: element }
      - { name: set-id, type: u32, byte-order: big-endian }
  - name: element
    name-prefix: nfta-set-elem-
    doc: An element, or one end of an interval.
    attributes:
      - { name: key, type: nest, nested-attributes: data }
      - { name: data, type: nest, nested-attributes: data }
      - { name: flags, type: u32, byte-order: big-endian }
      - { name: timeout, type: u64, byte-order: big-endian }
      - { name: expiration, type: u64, byte-order: big-endian }
      - { name: userdata, type: binary }
      - { name: expr, type: nest, nested-attributes: expression }
      - { name: pad, type: pad }
      - { name: objref, type: string, checks: { max-len: 255 } }
      - { name: key-end, type: nest, nested-attributes: data }
      - { name: expressions, type: nest, nested-attributes: expressions }
  - name: object
    name-prefix: nfta-obj-
    doc: A named object. The data of a type that is not described here is bytes.
    attributes:
      - { name: table, type: string, checks: { max-len: 255 } }
      - { name: name, type: string, checks: { max-len: 255 } }
      - { name: type, type: u32, byte-order: big-endian }
      - { name: data, type: sub-message, sub-message: object-data, selector: type }
      - { name: use, type: u32, byte-order: big-endian }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: userdata, type: binary }
  - name: flowtable
    name-prefix: nfta-flowtable-
    doc: A flowtable.
    attributes:
      - { name: table, type: string, checks: { max-len: 255 } }
      - { name: name, type: string, checks: { max-len: 255 } }
      - { name: hook, type: nest, nested-attributes: flowtable-hook }
      - { name: use, type: u32, byte-order: big-endian }
      - { name: handle, type: u64, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: flags, type: u32, byte-order: big-endian }
  - name: flowtable-hook
    name-prefix: nfta-flowtable-hook-
    doc: Where a flowtable gets its packets.
    attributes:
      - { name: num, type: u32, byte-order: big-endian }
      - { name: priority, type: s32, byte-order: big-endian }
      - { name: devs, type: nest, nested-attributes: devices }
  - name: trace
    name-prefix: nfta-trace-
    doc: One step of a packet that is traced.
    attributes:
      - { name: table, type: string, checks: { max-len: 255 } }
      - { name: chain, type: string, checks: { max-len: 255 } }
      - { name: rule-handle, type: u64, byte-order: big-endian }
      - { name: type, type: u32, byte-order: big-endian, enum: trace-types }
      - { name: verdict, type: nest, nested-attributes: verdict }
      - { name: id, type: u32, byte-order: big-endian }
      - { name: ll-header, type: binary }
      - { name: network-header, type: binary }
      - { name: transport-header, type: binary }
      - { name: iif, type: u32, byte-order: big-endian }
      - { name: iiftype, type: u16, byte-order: big-endian }
      - { name: oif, type: u32, byte-order: big-endian }
      - { name: oiftype, type: u16, byte-order: big-endian }
      - { name: mark, type: u32, byte-order: big-endian }
      - { name: nfproto, type: u32, byte-order: big-endian }
      - { name: policy, type: u32, byte-order: big-endian }
      - { name: pad, type: pad }
  - name: bitwise
    name-prefix: nfta-bitwise-
    doc: Masks or shifts a register.
    attributes:
      - { name: sreg, type: u32, byte-order: big-endian }
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: len, type: u32, byte-order: big-endian }
      - { name: mask, type: nest, nested-attributes: data }
      - { name: xor, type: nest, nested-attributes: data }
      - { name: op, type: u32, byte-order: big-endian }
      - { name: data, type: nest, nested-attributes: data }
  - name: byteorder
    name-prefix: nfta-byteorder-
    doc: Swaps the bytes of a register.
    attributes:
      - { name: sreg, type: u32, byte-order: big-endian }
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: op, type: u32, byte-order: big-endian }
      - { name: len, type: u32, byte-order: big-endian }
      - { name: size, type: u32, byte-order: big-endian }
  - name: cmp
    name-prefix: nfta-cmp-
    doc: Compares a register with a constant.
    attributes:
      - { name: sreg, type: u32, byte-order: big-endian }
      - { name: op, type: u32, byte-order: big-endian, enum: cmp-ops }
      - { name: data, type: nest, nested-attributes: data }
  - name: counter
    name-prefix: nfta-counter-
    doc: Counts packets and bytes.
    attributes:
      - { name: bytes, type: u64, byte-order: big-endian }
      - { name: packets, type: u64, byte-order: big-endian }
      - { name: pad, type: pad }
  - name: ct
    name-prefix: nfta-ct-
    doc: Reads or sets a field of the flow.
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: key, type: u32, byte-order: big-endian, enum: ct-keys }
      - { name: direction, type: u8 }
      - { name: sreg, type: u32, byte-order: big-endian }
  - name: dynset
    name-prefix: nfta-dynset-
    doc: Adds to a set, or deletes from it.
    attributes:
      - { name: set-name, type: string, checks: { max-len: 255 } }
      - { name: set-id, type: u32, byte-order: big-endian }
      - { name: op, type: u32, byte-order: big-endian }
      - { name: sreg-key, type: u32, byte-order: big-endian }
      - { name: sreg-data, type: u32, byte-order: big-endian }
      - { name: timeout, type: u64, byte-order: big-endian }
      - { name: expr, type: nest, nested-attributes: expression }
      - { name: pad, type: pad }
      - { name: flags, type: u32, byte-order: big-endian }
      - { name: expressions, type: nest, nested-attributes: expressions }
  - name: exthdr
    name-prefix: nfta-exthdr-
    doc: Reads or writes an extension header or an option.
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: type, type: u8 }
      - { name: offset, type: u32, byte-order: big-endian }
      - { name: len, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian }
      - { name: op, type: u32, byte-order: big-endian }
      - { name: sreg, type: u32, byte-order: big-endian }
  - name: fib
    name-prefix: nfta-fib-
    doc: Looks an address up in the routing tables.
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: result, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian }
  - name: flow-offload
    name-prefix: nfta-flow-
    doc: Adds the flow to a flowtable.
    attributes:
      - { name: table-name, type: string, checks: { max-len: 255 } }
  - name: immediate
    name-prefix: nfta-immediate-
    doc: Puts a constant in a register.
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: data, type: nest, nested-attributes: data }
  - name: last
    name-prefix: nfta-last-
    doc: Notes when it was last reached.
    attributes:
      - { name: set, type: u32, byte-order: big-endian }
      - { name: msecs, type: u64, byte-order: big-endian }
      - { name: pad, type: pad }
  - name: limit
    name-prefix: nfta-limit-
    doc: Matches up to a rate, or over it.
    attributes:
      - { name: rate, type: u64, byte-order: big-endian }
      - { name: unit, type: u64, byte-order: big-endian }
      - { name: burst, type: u32, byte-order: big-endian }
      - { name: type, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian }
      - { name: pad, type: pad }
  - name: log
    name-prefix: nfta-log-
    doc: Logs the packet.
    attributes:
      - { name: group, type: u16, byte-order: big-endian }
      - { name: prefix, type: string }
      - { name: snaplen, type: u32, byte-order: big-endian }
      - { name: qthreshold, type: u16, byte-order: big-endian }
      - { name: level, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian }
  - name: lookup
    name-prefix: nfta-lookup-
    doc: Looks a register up in a set or a map.
    attributes:
      - { name: set, type: string, checks: { max-len: 255 } }
      - { name: sreg, type: u32, byte-order: big-endian }
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: set-id, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian }
  - name: masq
    name-prefix: nfta-masq-
    doc: Translates the source to the address of the link.
    attributes:
      - { name: flags, type: u32, byte-order: big-endian }
      - { name: reg-proto-min, type: u32, byte-order: big-endian }
      - { name: reg-proto-max, type: u32, byte-order: big-endian }
  - name: meta
    name-prefix: nfta-meta-
    doc: Reads or sets what is known about the packet.
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: key, type: u32, byte-order: big-endian, enum: meta-keys }
      - { name: sreg, type: u32, byte-order: big-endian }
  - name: nat
    name-prefix: nfta-nat-
    doc: Translates the source or the destination.
    attributes:
      - { name: type, type: u32, byte-order: big-endian }
      - { name: family, type: u32, byte-order: big-endian }
      - { name: reg-addr-min, type: u32, byte-order: big-endian }
      - { name: reg-addr-max, type: u32, byte-order: big-endian }
      - { name: reg-proto-min, type: u32, byte-order: big-endian }
      - { name: reg-proto-max, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian }
  - name: numgen
    name-prefix: nfta-ng-
    doc: Draws a number below a modulus, in turn (type 0) or by chance (type 1).
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: modulus, type: u32, byte-order: big-endian }
      - { name: type, type: u32, byte-order: big-endian }
      - { name: offset, type: u32, byte-order: big-endian }
  - name: ct-helper
    name-prefix: nfta-ct-helper-
    doc: A conntrack helper, such as `ftp`, for a family and a protocol.
    attributes:
      - { name: name, type: string }
      - { name: l3proto, type: u16, byte-order: big-endian }
      - { name: l4proto, type: u8 }
  - name: objref
    name-prefix: nfta-objref-
    doc: Uses a named object.
    attributes:
      - { name: imm-type, type: u32, byte-order: big-endian }
      - { name: imm-name, type: string, checks: { max-len: 255 } }
      - { name: set-sreg, type: u32, byte-order: big-endian }
      - { name: set-name, type: string, checks: { max-len: 255 } }
      - { name: set-id, type: u32, byte-order: big-endian }
  - name: osf
    name-prefix: nfta-osf-
    doc: Guesses the sender's operating system.
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: ttl, type: u8 }
      - { name: flags, type: u32, byte-order: big-endian }
  - name: payload
    name-prefix: nfta-payload-
    doc: Reads or writes bytes of the packet.
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: base, type: u32, byte-order: big-endian, enum: payload-bases }
      - { name: offset, type: u32, byte-order: big-endian }
      - { name: len, type: u32, byte-order: big-endian }
      - { name: sreg, type: u32, byte-order: big-endian }
      - { name: csum-type, type: u32, byte-order: big-endian }
      - { name: csum-offset, type: u32, byte-order: big-endian }
      - { name: csum-flags, type: u32, byte-order: big-endian }
  - name: quota
    name-prefix: nfta-quota-
    doc: Matches up to a number of bytes, or over it.
    attributes:
      - { name: bytes, type: u64, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: consumed, type: u64, byte-order: big-endian }
  - name: range
    name-prefix: nfta-range-
    doc: Compares a register with two constants.
    attributes:
      - { name: sreg, type: u32, byte-order: big-endian }
      - { name: op, type: u32, byte-order: big-endian }
      - { name: from-data, type: nest, nested-attributes: data }
      - { name: to-data, type: nest, nested-attributes: data }
  - name: redir
    name-prefix: nfta-redir-
    doc: Translates the destination to this machine.
    attributes:
      - { name: reg-proto-min, type: u32, byte-order: big-endian }
      - { name: reg-proto-max, type: u32, byte-order: big-endian }
      - { name: flags, type: u32, byte-order: big-endian }
  - name: reject
    name-prefix: nfta-reject-
    doc: Drops the packet, and tells its sender.
    attributes:
      - { name: type, type: u32, byte-order: big-endian }
      - { name: icmp-code, type: u8 }
  - name: rt
    name-prefix: nfta-rt-
    doc: Reads a field of the route.
    attributes:
      - { name: dreg, type: u32, byte-order: big-endian }
      - { name: key, type: u32, byte-order: big-endian }

sub-messages:
  - name: expression-data
    doc: The attributes of each kind of expression.
    formats:
      - { value: bitwise, attribute-set: bitwise }
      - { value: byteorder, attribute-set: byteorder }
      - { value: cmp, attribute-set: cmp }
      - { value: counter, attribute-set: counter }
      - { value: ct, attribute-set: ct }
      - { value: dynset, attribute-set: dynset }
      - { value: exthdr, attribute-set: exthdr }
      - { value: fib, attribute-set: fib }
      - { value: flow_offload, attribute-set: flow-offload }
      - { value: immediate, attribute-set: immediate }
      - { value: last, attribute-set: last }
      - { value: limit, attribute-set: limit }
      - { value: log, attribute-set: log }
      - { value: lookup, attribute-set: lookup }
      - { value: masq, attribute-set: masq }
      - { value: meta, attribute-set: meta }
      - { value: nat, attribute-set: nat }
      - { value: numgen, attribute-set: numgen }
      - { value: objref, attribute-set: objref }
      - { value: osf, attribute-set: osf }
      - { value: payload, attribute-set: payload }
      - { value: quota, attribute-set: quota }
      - { value: range, attribute-set: range }
      - { value: redir, attribute-set: redir }
      - { value: reject, attribute-set: reject }
      - { value: rt, attribute-set: rt }
  - name: object-data
    doc: The attributes of each type of object.
    formats:
      - { value: "1", attribute-set: counter }
      - { value: "2", attribute-set: quota }
      - { value: "3", attribute-set: ct-helper }
      - { value: "4", attribute-set: limit }

operations:
  enum-model: directional
  fixed-header: nfgenmsg
  list:
    - name: batch-begin
      doc: Begins a batch. Its `res-id` is 10.
      x-nlwasm-c-name: false
      attribute-set: batch
      do: { request: { value: 16 } }
    - name: batch-end
      doc: Commits a batch. Without it, the batch is only checked.
      x-nlwasm-c-name: false
      attribute-set: batch
      do: { request: { value: 17 } }
    - name: newtable
      doc: Adds a table.
      x-nlwasm-c-name: false
      attribute-set: table
      do: { request: { value: 0xa00 } }
    - name: gettable
      doc: Reads a table, or lists them.
      x-nlwasm-c-name: false
      attribute-set: table
      do: { request: { value: 0xa01 }, reply: { value: 0xa00 } }
      dump: { reply: { value: 0xa00 } }
    - name: deltable
      doc: Deletes a table, or with no name every table.
      x-nlwasm-c-name: false
      attribute-set: table
      do: { request: { value: 0xa02 } }
    - name: newchain
      doc: Adds a chain.
      x-nlwasm-c-name: false
      attribute-set: chain
      do: { request: { value: 0xa03 } }
    - name: getchain
      doc: Reads a chain, or lists them.
      x-nlwasm-c-name: false
      attribute-set: chain
      do: { request: { value: 0xa04 }, reply: { value: 0xa03 } }
      dump: { reply: { value: 0xa03 } }
    - name: delchain
      doc: Deletes a chain with its rules.
      x-nlwasm-c-name: false
      attribute-set: chain
      do: { request: { value: 0xa05 } }
    - name: newrule
      doc: Adds a rule.
      x-nlwasm-c-name: false
      attribute-set: rule
      do: { request: { value: 0xa06 } }
    - name: getrule
      doc: Reads a rule, or lists them.
      x-nlwasm-c-name: false
      attribute-set: rule
      do: { request: { value: 0xa07 }, reply: { value: 0xa06 } }
      dump: { reply: { value: 0xa06 } }
    - name: delrule
      doc: Deletes a rule, or with no handle every rule of the chain or the table.
      x-nlwasm-c-name: false
      attribute-set: rule
      do: { request: { value: 0xa08 } }
    - name: newset
      doc: Adds a set.
      x-nlwasm-c-name: false
      attribute-set: set
      do: { request: { value: 0xa09 } }
    - name: getset
      doc: Reads a set, or lists them.
      x-nlwasm-c-name: false
      attribute-set: set
      do: { request: { value: 0xa0a }, reply: { value: 0xa09 } }
      dump: { reply: { value: 0xa09 } }
    - name: delset
      doc: Deletes a set.
      x-nlwasm-c-name: false
      attribute-set: set
      do: { request: { value: 0xa0b } }
    - name: newsetelem
      doc: Adds elements.
      x-nlwasm-c-name: false
      attribute-set: element-list
      do: { request: { value: 0xa0c } }
    - name: getsetelem
      doc: Reads elements, or lists them.
      x-nlwasm-c-name: false
      attribute-set: element-list
      do: { request: { value: 0xa0d }, reply: { value: 0xa0c } }
      dump: { reply: { value: 0xa0c } }
    - name: delsetelem
      doc: Deletes elements, or with none given all of them.
      x-nlwasm-c-name: false
      attribute-set: element-list
      do: { request: { value: 0xa0e } }
    - name: newobj
      doc: Adds a named object.
      x-nlwasm-c-name: false
      attribute-set: object
      do: { request: { value: 0xa12 } }
    - name: getobj
      doc: Reads a named object, or lists them.
      x-nlwasm-c-name: false
      attribute-set: object
      do: { request: { value: 0xa13 }, reply: { value: 0xa12 } }
      dump: { reply: { value: 0xa12 } }
    - name: delobj
      doc: Deletes a named object.
      x-nlwasm-c-name: false
      attribute-set: object
      do: { request: { value: 0xa14 } }
    - name: newflowtable
      doc: Adds a flowtable.
      x-nlwasm-c-name: false
      attribute-set: flowtable
      do: { request: { value: 0xa16 } }
    - name: getflowtable
      doc: Reads a flowtable, or lists them.
      x-nlwasm-c-name: false
      attribute-set: flowtable
      do: { request: { value: 0xa17 }, reply: { value: 0xa16 } }
      dump: { reply: { value: 0xa16 } }
    - name: delflowtable
      doc: Deletes a flowtable.
      x-nlwasm-c-name: false
      attribute-set: flowtable
      do: { request: { value: 0xa18 } }
    - name: getgen
      doc: Reads the generation.
      x-nlwasm-c-name: false
      attribute-set: generation
      do: { request: { value: 0xa10 }, reply: { value: 0xa0f } }
    - name: newgen
      doc: Ends the events of one commit.
      x-nlwasm-c-name: false
      attribute-set: generation
      value: 0xa0f
      event: { attributes: [id, proc-pid, proc-name] }
    - name: trace
      doc: One step of a packet that a rule has marked for tracing.
      x-nlwasm-c-name: false
      attribute-set: trace
      value: 0xa11
      event: { attributes: [table, chain, type] }

mcast-groups:
  list:
    - { name: nftables, value: 7, x-nlwasm-c-name: NFNLGRP_NFTABLES }
    - { name: nftrace, value: 9, x-nlwasm-c-name: NFNLGRP_NFTRACE }
