# SPDX-License-Identifier: MIT
name: nflog
protocol: netlink-raw
protonum: 12
doc: Packets that the firewall logs to a group. They go to the socket that sent `config` with `bind` for that group.
x-nlwasm-headers: [linux/netfilter/nfnetlink.h, linux/netfilter/nfnetlink_log.h]

definitions:
  - name: nfgenmsg
    type: struct
    doc: The header of every netfilter message.
    members:
      - { name: nfgen-family, type: u8 }
      - { name: version, type: u8 }
      - { name: res-id, type: u16, byte-order: big-endian, doc: The group. }
  - name: commands
    type: enum
    name-prefix: nfulnl-cfg-cmd-
    doc: What a socket asks of a group. The last two change the logger of the whole namespace.
    entries: [none, bind, unbind, pf-bind, pf-unbind]
  - name: copy-modes
    type: enum
    name-prefix: nfulnl-copy-
    doc: How much of a packet is sent.
    entries: [none, meta, packet]
  - name: config-flags
    type: flags
    name-prefix: nfulnl-cfg-f-
    doc: What else comes with a packet.
    entries: [seq, seq-global, conntrack]
  - name: nfulnl-msg-config-mode
    type: struct
    doc: How much of a packet is sent.
    members:
      - { name: copy-range, type: u32, byte-order: big-endian, doc: "The most bytes, or 0 for all." }
      - { name: copy-mode, type: u8, enum: copy-modes }
      - { name: pad, type: pad, len: 1 }
  - name: nfulnl-msg-packet-hdr
    type: struct
    doc: What a packet is, and where it was.
    members:
      - { name: hw-protocol, type: u16, byte-order: big-endian, doc: The EtherType. }
      - { name: hook, type: u8 }
      - { name: pad, type: pad, len: 1 }
  - name: nfulnl-msg-packet-hw
    type: struct
    doc: The sender's hardware address.
    members:
      - { name: hw-addrlen, type: u16, byte-order: big-endian }
      - { name: pad, type: pad, len: 2 }
      - { name: hw-addr, type: binary, len: 8 }
  - name: nfulnl-msg-packet-timestamp
    type: struct
    doc: When a packet came.
    members:
      - { name: sec, type: u64, byte-order: big-endian }
      - { name: usec, type: u64, byte-order: big-endian }

attribute-sets:
  - name: config
    name-prefix: nfula-cfg-
    doc: The settings of a group.
    attributes:
      - { name: cmd, type: u8, enum: commands }
      - { name: mode, type: binary, struct: nfulnl-msg-config-mode }
      - { name: nlbufsiz, type: u32, byte-order: big-endian, checks: { max: 131072 } }
      - { name: timeout, type: u32, byte-order: big-endian, doc: "How long a packet may wait, in units of 10 ms." }
      - { name: qthresh, type: u32, byte-order: big-endian, doc: How many packets may wait. }
      - { name: flags, type: u16, byte-order: big-endian, enum: config-flags }
  - name: packet
    name-prefix: nfula-
    doc: A packet that was logged.
    attributes:
      - { name: packet-hdr, type: binary, struct: nfulnl-msg-packet-hdr }
      - { name: mark, type: u32, byte-order: big-endian }
      - { name: timestamp, type: binary, struct: nfulnl-msg-packet-timestamp }
      - { name: ifindex-indev, type: u32, byte-order: big-endian }
      - { name: ifindex-outdev, type: u32, byte-order: big-endian }
      - { name: ifindex-physindev, type: u32, byte-order: big-endian }
      - { name: ifindex-physoutdev, type: u32, byte-order: big-endian }
      - { name: hwaddr, type: binary, struct: nfulnl-msg-packet-hw }
      - { name: payload, type: binary, doc: It starts at the network header. }
      - { name: prefix, type: string }
      - { name: uid, type: u32, byte-order: big-endian }
      - { name: seq, type: u32, byte-order: big-endian }
      - { name: seq-global, type: u32, byte-order: big-endian }
      - { name: gid, type: u32, byte-order: big-endian }
      - { name: hwtype, type: u16, byte-order: big-endian }
      - { name: hwheader, type: binary }
      - { name: hwlen, type: u16, byte-order: big-endian }
      - { name: ct, type: binary, doc: The attributes of its flow. }
      - { name: ct-info, type: u32, byte-order: big-endian }
      - { name: vlan, type: nest, nested-attributes: vlan }
      - { name: l2hdr, type: binary }
  - name: vlan
    name-prefix: nfula-vlan-
    doc: A tag that the link has taken off.
    attributes:
      - { name: proto, type: u16, byte-order: big-endian }
      - { name: tci, type: u16, byte-order: big-endian }

operations:
  enum-model: directional
  fixed-header: nfgenmsg
  list:
    - name: packet
      doc: A packet that was logged.
      x-nlwasm-c-name: false
      attribute-set: packet
      value: 0x400
      event: { attributes: [packet-hdr, payload] }
    - name: config
      doc: Binds this socket to a group, or changes the group's settings.
      x-nlwasm-c-name: false
      attribute-set: config
      do: { request: { value: 0x401 } }
