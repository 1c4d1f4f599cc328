# SPDX-License-Identifier: MIT
name: wireguard
protocol: genetlink-legacy
version: 1
doc: The keys, port and peers of WireGuard devices. The devices themselves are made through rt-link.
x-nlwasm-headers: [linux/wireguard.h, linux/time_types.h]

definitions:
  - name: --kernel-timespec
    type: struct
    x-nlwasm-c-name: __kernel_timespec
    doc: A time since 1970, or zeros for never.
    members:
      - { name: sec, type: s64, x-nlwasm-c-name: tv_sec }
      - { name: nsec, type: s64, x-nlwasm-c-name: tv_nsec }
  - name: wgdevice-flags
    type: flags
    name-prefix: wgdevice-f-
    doc: How a device is changed.
    entries:
      - replace-peers
  - name: wgpeer-flags
    type: flags
    name-prefix: wgpeer-f-
    doc: How a peer is changed.
    entries:
      - remove-me
      - replace-allowedips
      - update-only
  - name: wgallowedip-flags
    type: flags
    name-prefix: wgallowedip-f-
    doc: How an allowed IP is changed.
    entries:
      - { name: remove-me, x-nlwasm-since: "6.16" }

attribute-sets:
  - name: wgdevice
    name-prefix: wgdevice-a-
    doc: A device. A request names it by exactly one of its index and its name.
    attributes:
      - { name: ifindex, type: u32 }
      - { name: ifname, type: string, checks: { max-len: 15 } }
      - { name: private-key, type: binary, checks: { exact-len: 32 }, x-nlwasm-secret: true, doc: Zeros clear it. }
      - { name: public-key, type: binary, checks: { exact-len: 32 } }
      - { name: flags, type: u32, enum: wgdevice-flags }
      - { name: listen-port, type: u16, doc: Zero lets the kernel choose. }
      - { name: fwmark, type: u32, doc: The mark of the packets that it sends. }
      - name: peers
        type: indexed-array
        sub-type: nest
        nested-attributes: wgpeer
        x-nlwasm-join: { key: public-key }
  - name: wgpeer
    name-prefix: wgpeer-a-
    doc: A peer.
    attributes:
      - { name: public-key, type: binary, checks: { exact-len: 32 } }
      - { name: preshared-key, type: binary, checks: { exact-len: 32 }, x-nlwasm-secret: true, doc: Zeros for none. }
      - { name: flags, type: u32, enum: wgpeer-flags }
      - { name: endpoint, type: binary, checks: { min-len: 16 }, doc: A sockaddr_in or a sockaddr_in6. }
      - { name: persistent-keepalive-interval, type: u16, doc: "Seconds, or zero for none." }
      - { name: last-handshake-time, type: binary, struct: --kernel-timespec }
      - { name: rx-bytes, type: u64 }
      - { name: tx-bytes, type: u64 }
      - { name: allowedips, type: indexed-array, sub-type: nest, nested-attributes: wgallowedip, x-nlwasm-join: append }
      - { name: protocol-version, type: u32 }
  - name: wgallowedip
    name-prefix: wgallowedip-a-
    doc: A prefix that is routed to a peer, and that the peer may send from. It has one owner.
    attributes:
      - { name: family, type: u16 }
      - { name: ipaddr, type: binary, display-hint: ipv4-or-v6 }
      - { name: cidr-mask, type: u8, checks: { max: 128 } }
      - { name: flags, type: u32, enum: wgallowedip-flags, x-nlwasm-since: "6.16" }

operations:
  name-prefix: wg-cmd-
  list:
    - name: get-device
      value: 0
      doc: Reads one device, with its secrets.
      attribute-set: wgdevice
      flags: [uns-admin-perm]
      dump: { reply: {}, x-nlwasm-join: append }
    - name: set-device
      doc: Changes a device, up to the first thing that is refused.
      attribute-set: wgdevice
      flags: [uns-admin-perm]
      do: { request: {} }
