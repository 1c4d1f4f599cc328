# SPDX-License-Identifier: MIT
name: sock-diag
protocol: netlink-raw
protonum: 4
doc: The sockets of a namespace. One message type serves every address family, each with a layout of its own.
x-nlwasm-headers: [linux/sock_diag.h, linux/inet_diag.h, linux/unix_diag.h, linux/tcp.h]

definitions:
  - name: state
    type: enum
    value-start: 1
    x-nlwasm-c-name: false
    doc: The states of TCP, which other sockets borrow. The last two are only asked for, and never reported.
    entries:
      - established
      - syn-sent
      - syn-recv
      - fin-wait-1
      - fin-wait-2
      - time-wait
      - close
      - close-wait
      - last-ack
      - listen
      - closing
      - new-syn-recv
      - bound-inactive
  - name: timer
    type: enum
    x-nlwasm-c-name: false
    doc: The timer that is running.
    entries: [none, retransmit, keepalive, time-wait, probe, delayed-ack]
  - name: extensions
    type: flags
    x-nlwasm-c-name: false
    doc: The attributes that replies are to have.
    entries: [meminfo, info, vegasinfo, cong, tos, tclass, skmeminfo, shutdown]
  - name: ca-state
    type: enum
    x-nlwasm-c-name: false
    doc: How TCP is dealing with congestion.
    entries: [open, disorder, cwr, recovery, loss]
  - name: unix-show
    type: flags
    name-prefix: udiag-show-
    doc: The attributes that replies about Unix sockets are to have.
    entries: [name, vfs, peer, icons, rqlen, meminfo, uid]
  - name: unix-type
    type: enum
    x-nlwasm-c-name: false
    doc: The type of a Unix socket.
    entries: [{ name: stream, value: 1 }, dgram, { name: seqpacket, value: 5 }]
  - name: inet-diag-sockid
    type: struct
    doc: What tells an IPv4 socket from others.
    members:
      - { name: idiag-sport, type: u16, byte-order: big-endian, doc: The local port. }
      - { name: idiag-dport, type: u16, byte-order: big-endian, doc: The remote port. }
      - { name: idiag-src, type: binary, len: 4, display-hint: ipv4, x-nlwasm-c-name: false, doc: The local address. }
      - { name: src-pad, type: pad, len: 12 }
      - { name: idiag-dst, type: binary, len: 4, display-hint: ipv4, x-nlwasm-c-name: false, doc: The remote address. }
      - { name: dst-pad, type: pad, len: 12 }
      - { name: idiag-if, type: u32, doc: The link that the socket is bound to. }
      - {
          name: idiag-cookie,
          type: u64,
          doc: "A number that no other socket gets. In a request, all ones fit any socket.",
        }
  - name: inet-diag-req-v2
    type: struct
    doc: The header of a request about IPv4 sockets.
    members:
      - { name: sdiag-family, type: u8, doc: Always 2. }
      - { name: sdiag-protocol, type: u8, doc: "6 for TCP, or 17 for UDP." }
      - { name: idiag-ext, type: u8, enum: extensions }
      - { name: pad, type: pad, len: 1 }
      - { name: idiag-states, type: u32, enum: state, enum-as-flags: true, doc: With none a dump is empty. }
      - { name: id, type: binary, struct: inet-diag-sockid }
  - name: inet-diag-msg
    type: struct
    doc: The header of an IPv4 socket.
    members:
      - { name: idiag-family, type: u8 }
      - { name: idiag-state, type: u8, enum: state }
      - { name: idiag-timer, type: u8, enum: timer }
      - { name: idiag-retrans, type: u8 }
      - { name: id, type: binary, struct: inet-diag-sockid }
      - { name: idiag-expires, type: u32, doc: The milliseconds that the timer has left. }
      - { name: idiag-rqueue, type: u32, doc: "Unread bytes, or the connections that wait at a listener." }
      - { name: idiag-wqueue, type: u32, doc: "Unacknowledged bytes, or a listener's backlog." }
      - { name: idiag-uid, type: u32 }
      - { name: idiag-inode, type: u32, doc: Zero while no file refers to the socket. }
  - name: inet6-diag-sockid
    type: struct
    x-nlwasm-c-name: inet_diag_sockid
    doc: What tells an IPv6 socket from others.
    members:
      - { name: idiag-sport, type: u16, byte-order: big-endian, doc: The local port. }
      - { name: idiag-dport, type: u16, byte-order: big-endian, doc: The remote port. }
      - { name: idiag-src, type: binary, len: 16, display-hint: ipv6, doc: The local address. }
      - { name: idiag-dst, type: binary, len: 16, display-hint: ipv6, doc: The remote address. }
      - { name: idiag-if, type: u32, doc: The link that the socket is bound to. }
      - {
          name: idiag-cookie,
          type: u64,
          doc: "A number that no other socket gets. In a request, all ones fit any socket.",
        }
  - name: inet6-diag-req-v2
    type: struct
    x-nlwasm-c-name: inet_diag_req_v2
    doc: The header of a request about IPv6 sockets.
    members:
      - { name: sdiag-family, type: u8, doc: Always 10. }
      - { name: sdiag-protocol, type: u8, doc: "6 for TCP, or 17 for UDP." }
      - { name: idiag-ext, type: u8, enum: extensions }
      - { name: pad, type: pad, len: 1 }
      - { name: idiag-states, type: u32, enum: state, enum-as-flags: true, doc: With none a dump is empty. }
      - { name: id, type: binary, struct: inet6-diag-sockid }
  - name: inet6-diag-msg
    type: struct
    x-nlwasm-c-name: inet_diag_msg
    doc: The header of an IPv6 socket.
    members:
      - { name: idiag-family, type: u8 }
      - { name: idiag-state, type: u8, enum: state }
      - { name: idiag-timer, type: u8, enum: timer }
      - { name: idiag-retrans, type: u8 }
      - { name: id, type: binary, struct: inet6-diag-sockid }
      - { name: idiag-expires, type: u32, doc: The milliseconds that the timer has left. }
      - { name: idiag-rqueue, type: u32, doc: "Unread bytes, or the connections that wait at a listener." }
      - { name: idiag-wqueue, type: u32, doc: "Unacknowledged bytes, or a listener's backlog." }
      - { name: idiag-uid, type: u32 }
      - { name: idiag-inode, type: u32, doc: Zero while no file refers to the socket. }
  - name: tcp-info
    type: struct
    doc: The state of a TCP connection. It grows with the kernel. Times are in microseconds, and rates in bytes a second.
    members:
      - { name: tcpi-state, type: u8, enum: state }
      - { name: tcpi-ca-state, type: u8, enum: ca-state }
      - { name: tcpi-retransmits, type: u8 }
      - { name: tcpi-probes, type: u8 }
      - { name: tcpi-backoff, type: u8 }
      - { name: tcpi-options, type: u8 }
      - {
          name: tcpi-wscale,
          type: u8,
          x-nlwasm-c-name: false,
          doc: "The peer's scale in the low four bits, and ours above.",
        }
      - {
          name: tcpi-flags,
          type: u8,
          x-nlwasm-c-name: false,
          doc: Bit 0 says that the program limited the delivery rate.,
        }
      - { name: tcpi-rto, type: u32 }
      - { name: tcpi-ato, type: u32 }
      - { name: tcpi-snd-mss, type: u32 }
      - { name: tcpi-rcv-mss, type: u32 }
      - { name: tcpi-unacked, type: u32 }
      - { name: tcpi-sacked, type: u32 }
      - { name: tcpi-lost, type: u32 }
      - { name: tcpi-retrans, type: u32 }
      - { name: tcpi-fackets, type: u32 }
      - { name: tcpi-last-data-sent, type: u32, doc: In milliseconds. }
      - { name: tcpi-last-ack-sent, type: u32, doc: In milliseconds. }
      - { name: tcpi-last-data-recv, type: u32, doc: In milliseconds. }
      - { name: tcpi-last-ack-recv, type: u32, doc: In milliseconds. }
      - { name: tcpi-pmtu, type: u32 }
      - { name: tcpi-rcv-ssthresh, type: u32 }
      - { name: tcpi-rtt, type: u32 }
      - { name: tcpi-rttvar, type: u32 }
      - { name: tcpi-snd-ssthresh, type: u32 }
      - { name: tcpi-snd-cwnd, type: u32 }
      - { name: tcpi-advmss, type: u32 }
      - { name: tcpi-reordering, type: u32 }
      - { name: tcpi-rcv-rtt, type: u32 }
      - { name: tcpi-rcv-space, type: u32 }
      - { name: tcpi-total-retrans, type: u32 }
      - { name: tcpi-pacing-rate, type: u64 }
      - { name: tcpi-max-pacing-rate, type: u64 }
      - { name: tcpi-bytes-acked, type: u64 }
      - { name: tcpi-bytes-received, type: u64 }
      - { name: tcpi-segs-out, type: u32 }
      - { name: tcpi-segs-in, type: u32 }
      - { name: tcpi-notsent-bytes, type: u32 }
      - { name: tcpi-min-rtt, type: u32 }
      - { name: tcpi-data-segs-in, type: u32 }
      - { name: tcpi-data-segs-out, type: u32 }
      - { name: tcpi-delivery-rate, type: u64 }
      - { name: tcpi-busy-time, type: u64 }
      - { name: tcpi-rwnd-limited, type: u64 }
      - { name: tcpi-sndbuf-limited, type: u64 }
      - { name: tcpi-delivered, type: u32 }
      - { name: tcpi-delivered-ce, type: u32 }
      - { name: tcpi-bytes-sent, type: u64 }
      - { name: tcpi-bytes-retrans, type: u64 }
      - { name: tcpi-dsack-dups, type: u32 }
      - { name: tcpi-reord-seen, type: u32 }
      - { name: tcpi-rcv-ooopack, type: u32 }
      - { name: tcpi-snd-wnd, type: u32 }
      - { name: tcpi-rcv-wnd, type: u32 }
      - { name: tcpi-rehash, type: u32 }
      - { name: tcpi-total-rto, type: u16 }
      - { name: tcpi-total-rto-recoveries, type: u16 }
      - { name: tcpi-total-rto-time, type: u32, doc: In milliseconds. }
  - name: sk-meminfo
    type: struct
    x-nlwasm-c-name: false
    doc: A socket's memory in bytes, and the packets that it dropped.
    members:
      - { name: rmem-alloc, type: u32 }
      - { name: rcvbuf, type: u32 }
      - { name: wmem-alloc, type: u32 }
      - { name: sndbuf, type: u32 }
      - { name: fwd-alloc, type: u32 }
      - { name: wmem-queued, type: u32 }
      - { name: optmem, type: u32 }
      - { name: backlog, type: u32 }
      - { name: drops, type: u32 }
  - name: unix-diag-req
    type: struct
    doc: A request about Unix sockets.
    members:
      - { name: sdiag-family, type: u8, doc: Always 1. }
      - { name: sdiag-protocol, type: u8 }
      - { name: pad, type: pad, len: 2 }
      - { name: udiag-states, type: u32, enum: state, enum-as-flags: true }
      - { name: udiag-ino, type: u32 }
      - { name: udiag-show, type: u32, enum: unix-show }
      - { name: udiag-cookie, type: u64 }
  - name: unix-diag-msg
    type: struct
    doc: The header of a Unix socket.
    members:
      - { name: udiag-family, type: u8 }
      - { name: udiag-type, type: u8, enum: unix-type }
      - { name: udiag-state, type: u8, enum: state }
      - { name: pad, type: pad, len: 1 }
      - { name: udiag-ino, type: u32 }
      - { name: udiag-cookie, type: u64 }
  - name: unix-diag-vfs
    type: struct
    doc: The file that a Unix socket is bound to.
    members:
      - { name: udiag-vfs-ino, type: u32 }
      - { name: udiag-vfs-dev, type: u32 }
  - name: unix-diag-rqlen
    type: struct
    doc: A Unix socket's queues. A listener has its waiting connections and its backlog here.
    members:
      - { name: udiag-rqueue, type: u32 }
      - { name: udiag-wqueue, type: u32 }

attribute-sets:
  - name: inet-request
    name-prefix: inet-diag-req-
    doc: What a request about IP sockets may add to its header.
    attributes:
      - { name: bytecode, type: binary, doc: A program that each socket of a dump must pass. }
      - { name: protocol, type: u32, value: 3, doc: A protocol whose number is above 255. }
  - name: inet-socket
    name-prefix: inet-diag-
    doc: An IP socket.
    attributes:
      - { name: info, type: binary, struct: tcp-info, value: 2, doc: Other protocols than TCP have other structs here. }
      - { name: cong, type: string, value: 4, doc: The algorithm of congestion control. }
      - { name: tos, type: u8 }
      - { name: tclass, type: u8 }
      - { name: skmeminfo, type: binary, struct: sk-meminfo }
      - { name: shutdown, type: u8, doc: "1 once reading has ended, and 2 once writing has." }
      - { name: protocol, type: u8, value: 10 }
      - { name: skv6only, type: u8 }
      - { name: pad, type: pad, value: 14 }
      - { name: mark, type: u32, doc: Only for a reader with CAP_NET_ADMIN. }
      - { name: class-id, type: u32, value: 17 }
      - { name: cgroup-id, type: u64, value: 21 }
      - { name: sockopt, type: binary }
  - name: unix-socket
    name-prefix: unix-diag-
    doc: A Unix socket.
    attributes:
      - { name: name, type: binary, value: 0, doc: "A path and a NUL, or a NUL and an abstract name." }
      - { name: vfs, type: binary, struct: unix-diag-vfs }
      - { name: peer, type: u32, doc: The inode of the other end. }
      - { name: icons, type: binary, sub-type: u32, doc: The inodes of the sockets that wait to be accepted. }
      - { name: rqlen, type: binary, struct: unix-diag-rqlen }
      - { name: meminfo, type: binary, struct: sk-meminfo }
      - { name: shutdown, type: u8 }
      - { name: uid, type: u32 }

operations:
  enum-model: directional
  list:
    - name: get-inet
      doc: Reads one IPv4 socket, or lists those of one protocol. To read a UDP socket, swap its two ends.
      x-nlwasm-c-name: SOCK_DIAG_BY_FAMILY
      fixed-header: inet-diag-req-v2
      attribute-set: inet-request
      x-nlwasm-reply: { fixed-header: inet-diag-msg, attribute-set: inet-socket }
      do: { request: { value: 20 }, reply: { value: 20 } }
      dump: { request: { value: 20 }, reply: { value: 20 } }
    - name: destroy-inet
      doc: Aborts the IPv4 socket that a packet between these ends would reach, if it has the cookie.
      x-nlwasm-c-name: SOCK_DESTROY
      fixed-header: inet-diag-req-v2
      attribute-set: inet-request
      do: { request: { value: 21 } }
    - name: get-inet6
      doc: Reads one IPv6 socket, or lists those of one protocol. To read a UDP socket, swap its two ends.
      x-nlwasm-c-name: SOCK_DIAG_BY_FAMILY
      fixed-header: inet6-diag-req-v2
      attribute-set: inet-request
      x-nlwasm-reply: { fixed-header: inet6-diag-msg, attribute-set: inet-socket }
      do: { request: { value: 20 }, reply: { value: 20 } }
      dump: { request: { value: 20 }, reply: { value: 20 } }
    - name: destroy-inet6
      doc: Aborts the IPv6 socket that a packet between these ends would reach, if it has the cookie.
      x-nlwasm-c-name: SOCK_DESTROY
      fixed-header: inet6-diag-req-v2
      attribute-set: inet-request
      do: { request: { value: 21 } }
    - name: get-unix
      doc: Reads one Unix socket by its inode, or lists them.
      x-nlwasm-c-name: SOCK_DIAG_BY_FAMILY
      fixed-header: unix-diag-req
      x-nlwasm-reply: { fixed-header: unix-diag-msg, attribute-set: unix-socket }
      do: { request: { value: 20 }, reply: { value: 20 } }
      dump: { request: { value: 20 }, reply: { value: 20 } }
