# SPDX-License-Identifier: MIT
name: tc
protocol: netlink-raw
protonum: 0
doc: Traffic control. Rates are in bytes a second, and a tick is 64 ns.
x-nlwasm-headers:
  - linux/rtnetlink.h
  - linux/gen_stats.h
  - linux/pkt_sched.h
  - linux/pkt_cls.h
  - linux/tc_act/tc_gact.h
  - linux/tc_act/tc_mirred.h
  - linux/tc_act/tc_bpf.h
  - linux/tc_act/tc_connmark.h
  - linux/tc_act/tc_csum.h
  - linux/tc_act/tc_ct.h
  - linux/tc_act/tc_ctinfo.h
  - linux/tc_act/tc_defact.h
  - linux/tc_act/tc_gate.h
  - linux/tc_act/tc_ife.h
  - linux/tc_act/tc_mpls.h
  - linux/tc_act/tc_nat.h
  - linux/tc_act/tc_pedit.h
  - linux/tc_act/tc_sample.h
  - linux/tc_act/tc_skbedit.h
  - linux/tc_act/tc_skbmod.h
  - linux/tc_act/tc_tunnel_key.h
  - linux/tc_act/tc_vlan.h

definitions:
  - name: cls-flags
    type: flags
    name-prefix: tca-cls-flags-
    doc: Whether a filter runs in hardware.
    entries: [skip-hw, skip-sw, in-hw, not-in-hw, verbose]
  - name: tcmsg
    type: struct
    doc: The header of every message.
    members:
      - { name: family, type: u8, x-nlwasm-c-name: tcm_family }
      - { name: pad, type: pad, len: 3 }
      - name: ifindex
        type: s32
        x-nlwasm-c-name: tcm_ifindex
        doc: "-1 for a shared block, whose index is then the parent."
      - { name: handle, type: u32, x-nlwasm-c-name: tcm_handle }
      - { name: parent, type: u32, x-nlwasm-c-name: tcm_parent }
      - name: info
        type: u32
        x-nlwasm-c-name: tcm_info
        doc: "A filter's priority in the high half, and its protocol, big-endian, in the low. A class's leaf qdisc."
  - name: tc-stats
    type: struct
    doc: The older form of the counters.
    members:
      - { name: bytes, type: u64 }
      - { name: packets, type: u32 }
      - { name: drops, type: u32 }
      - { name: overlimits, type: u32 }
      - { name: bps, type: u32 }
      - { name: pps, type: u32 }
      - { name: qlen, type: u32 }
      - { name: backlog, type: u32 }
      - { name: pad, type: pad, len: 4 }
  - name: gnet-stats-basic
    type: struct
    doc: What was sent. The count of packets wraps; pkt64 then has all of it.
    members:
      - { name: bytes, type: u64 }
      - { name: packets, type: u32 }
      - { name: pad, type: pad, len: 4 }
  - name: gnet-stats-rate-est
    type: struct
    doc: Estimated bytes and packets a second.
    members:
      - { name: bps, type: u32 }
      - { name: pps, type: u32 }
  - name: gnet-stats-rate-est64
    type: struct
    doc: The estimate, when it does not fit 32 bits.
    members:
      - { name: bps, type: u64 }
      - { name: pps, type: u64 }
  - name: gnet-stats-queue
    type: struct
    doc: The state of a queue. The backlog is in bytes.
    members:
      - { name: qlen, type: u32 }
      - { name: backlog, type: u32 }
      - { name: drops, type: u32 }
      - { name: requeues, type: u32 }
      - { name: overlimits, type: u32 }
  - name: gnet-estimator
    type: struct
    doc: Samples the rate every 2 ** interval seconds.
    members:
      - { name: interval, type: s8 }
      - { name: ewma-log, type: u8 }
  - name: tc-sizespec
    type: struct
    doc: How packet sizes are adjusted for the link layer.
    members:
      - { name: cell-log, type: u8 }
      - { name: size-log, type: u8 }
      - { name: cell-align, type: s16 }
      - { name: overhead, type: s32 }
      - { name: linklayer, type: u32 }
      - { name: mpu, type: u32 }
      - { name: mtu, type: u32 }
      - { name: tsize, type: u32 }
  - name: tc-ratespec
    type: struct
    doc: A rate, and how packets are counted against it.
    members:
      - { name: cell-log, type: u8 }
      - { name: linklayer, type: u8 }
      - { name: overhead, type: u16 }
      - { name: cell-align, type: s16 }
      - { name: mpu, type: u16 }
      - { name: rate, type: u32, doc: The larger of this and the 64-bit attribute applies. }
  - name: tc-fifo-qopt
    type: struct
    doc: The limit, in packets for pfifo and in bytes for bfifo.
    members:
      - { name: limit, type: u32 }
  - name: tc-prio-qopt
    type: struct
    doc: The band for each of the 16 priorities.
    members:
      - { name: bands, type: s32 }
      - { name: priomap, type: binary, sub-type: u8, len: 16, x-nlwasm-list: packed }
  - name: tc-tbf-qopt
    type: struct
    doc: A token bucket.
    members:
      - { name: rate, type: binary, struct: tc-ratespec }
      - { name: peakrate, type: binary, struct: tc-ratespec }
      - { name: limit, type: u32, doc: Bytes. }
      - { name: buffer, type: u32, doc: Ticks. }
      - { name: mtu, type: u32, doc: "The peak rate's bucket, in ticks." }
  - name: tc-sfq-qopt
    type: struct
    doc: The first version of sfq's options.
    members:
      - { name: quantum, type: u32 }
      - { name: perturb-period, type: s32 }
      - { name: limit, type: u32 }
      - { name: divisor, type: u32 }
      - { name: flows, type: u32 }
  - name: tc-sfqred-stats
    type: struct
    doc: What sfq's RED dropped and marked.
    members:
      - { name: prob-drop, type: u32 }
      - { name: forced-drop, type: u32 }
      - { name: prob-mark, type: u32 }
      - { name: forced-mark, type: u32 }
      - { name: prob-mark-head, type: u32 }
      - { name: forced-mark-head, type: u32 }
  - name: tc-sfq-qopt-v1
    type: struct
    doc: The options of sfq.
    members:
      - { name: v0, type: binary, struct: tc-sfq-qopt }
      - { name: depth, type: u32 }
      - { name: headdrop, type: u32 }
      - { name: limit, type: u32 }
      - { name: qth-min, type: u32 }
      - { name: qth-max, type: u32 }
      - { name: wlog, type: u8, x-nlwasm-c-name: Wlog }
      - { name: plog, type: u8, x-nlwasm-c-name: Plog }
      - { name: scell-log, type: u8, x-nlwasm-c-name: Scell_log }
      - { name: flags, type: u8 }
      - { name: max-p, type: u32, x-nlwasm-c-name: max_P }
      - { name: stats, type: binary, struct: tc-sfqred-stats }
  - name: tc-red-qopt
    type: struct
    doc: The options of red. The limit and thresholds are in bytes.
    members:
      - { name: limit, type: u32 }
      - { name: qth-min, type: u32 }
      - { name: qth-max, type: u32 }
      - { name: wlog, type: u8, x-nlwasm-c-name: Wlog }
      - { name: plog, type: u8, x-nlwasm-c-name: Plog }
      - { name: scell-log, type: u8, x-nlwasm-c-name: Scell_log }
      - { name: flags, type: u8 }
  - name: tc-htb-opt
    type: struct
    doc: An htb class.
    members:
      - { name: rate, type: binary, struct: tc-ratespec }
      - { name: ceil, type: binary, struct: tc-ratespec }
      - { name: buffer, type: u32, doc: Ticks. }
      - { name: cbuffer, type: u32, doc: Ticks. }
      - { name: quantum, type: u32 }
      - { name: level, type: u32 }
      - { name: prio, type: u32 }
  - name: tc-htb-glob
    type: struct
    doc: An htb qdisc.
    members:
      - { name: version, type: u32, doc: Must be 3. }
      - { name: rate2quantum, type: u32 }
      - { name: defcls, type: u32 }
      - { name: debug, type: u32 }
      - { name: direct-pkts, type: u32 }
  - name: tc-hfsc-qopt
    type: struct
    doc: An hfsc qdisc.
    members:
      - { name: defcls, type: u16 }
  - name: tc-service-curve
    type: struct
    doc: The rate m1 for the time d, and m2 afterwards.
    members:
      - { name: m1, type: u32 }
      - { name: d, type: u32, doc: Microseconds. }
      - { name: m2, type: u32 }
  - name: tc-netem-qopt
    type: struct
    doc: The basic options of netem. Probabilities span the range of a u32.
    members:
      - { name: latency, type: u32, doc: Ticks. }
      - { name: limit, type: u32 }
      - { name: loss, type: u32 }
      - { name: gap, type: u32 }
      - { name: duplicate, type: u32 }
      - { name: jitter, type: u32, doc: Ticks. }
  - name: tc-netem-corr
    type: struct
    doc: How much each random choice depends on the one before.
    members:
      - { name: delay-corr, type: u32 }
      - { name: loss-corr, type: u32 }
      - { name: dup-corr, type: u32 }
  - name: tc-netem-reorder
    type: struct
    doc: The chance that a packet skips the delay.
    members:
      - { name: probability, type: u32 }
      - { name: correlation, type: u32 }
  - name: tc-netem-corrupt
    type: struct
    doc: The chance that a packet has a bit flipped.
    members:
      - { name: probability, type: u32 }
      - { name: correlation, type: u32 }
  - name: tc-netem-rate
    type: struct
    doc: The rate of an emulated link.
    members:
      - { name: rate, type: u32 }
      - { name: packet-overhead, type: s32 }
      - { name: cell-size, type: u32 }
      - { name: cell-overhead, type: s32 }
  - name: tc-netem-slot
    type: struct
    doc: Delivery in bursts. Times are in nanoseconds.
    members:
      - { name: min-delay, type: s64 }
      - { name: max-delay, type: s64 }
      - { name: max-packets, type: s32 }
      - { name: max-bytes, type: s32 }
      - { name: dist-delay, type: s64 }
      - { name: dist-jitter, type: s64 }
  - name: tc-netem-gimodel
    type: struct
    doc: Loss by a Markov chain of four states.
    members:
      - { name: p13, type: u32 }
      - { name: p31, type: u32 }
      - { name: p32, type: u32 }
      - { name: p14, type: u32 }
      - { name: p23, type: u32 }
  - name: tc-netem-gemodel
    type: struct
    doc: Loss by the Gilbert-Elliott model.
    members:
      - { name: p, type: u32 }
      - { name: r, type: u32 }
      - { name: h, type: u32 }
      - { name: k1, type: u32 }
  - name: tc-u32-key
    type: struct
    doc: Compares 32 bits at an offset from the network header.
    members:
      - { name: mask, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: val, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: "off", type: s32 }
      - { name: offmask, type: s32 }
  - name: tc-u32-sel
    type: struct
    doc: The keys that must all match. nkeys must be their number.
    members:
      - { name: flags, type: u8 }
      - { name: offshift, type: u8 }
      - { name: nkeys, type: u8 }
      - { name: pad, type: pad, len: 1 }
      - { name: offmask, type: u16, byte-order: big-endian, display-hint: hex }
      - { name: "off", type: u16 }
      - { name: offoff, type: s16 }
      - { name: hoff, type: s16 }
      - { name: hmask, type: u32, byte-order: big-endian, display-hint: hex }
      - { name: keys, type: binary, struct: tc-u32-key, x-nlwasm-list: packed }
  - name: tc-u32-mark
    type: struct
    doc: Compares the packet's mark.
    members:
      - { name: val, type: u32 }
      - { name: mask, type: u32 }
      - { name: success, type: u32 }
  - name: tc-u32-pcnt
    type: struct
    doc: How often a filter was tried and matched, and each of its keys.
    members:
      - { name: rcnt, type: u64 }
      - { name: rhit, type: u64 }
      - { name: kcnts, type: binary, sub-type: u64, x-nlwasm-list: packed }
  - name: tc-matchall-pcnt
    type: struct
    doc: How often the filter matched.
    members:
      - { name: rhit, type: u64 }
  - name: tcf-t
    type: struct
    doc: The ages of an action, in hundredths of a second.
    members:
      - { name: install, type: u64 }
      - { name: lastuse, type: u64 }
      - { name: expires, type: u64 }
      - { name: firstuse, type: u64 }
  - name: tc-gact
    type: struct
    doc: An action that only gives a verdict.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
  - name: tc-gact-p
    type: struct
    doc: A second verdict, given to some packets.
    members:
      - { name: ptype, type: u16 }
      - { name: pval, type: u16 }
      - { name: paction, type: s32 }
  - name: tc-mirred
    type: struct
    doc: Mirrors or redirects to a link.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: eaction, type: s32 }
      - { name: ifindex, type: u32 }
  - name: tc-police
    type: struct
    doc: A policer. The action is the verdict for packets over the rate.
    members:
      - { name: index, type: u32 }
      - { name: action, type: s32 }
      - { name: limit, type: u32 }
      - { name: burst, type: u32, doc: Ticks. }
      - { name: mtu, type: u32 }
      - { name: rate, type: binary, struct: tc-ratespec }
      - { name: peakrate, type: binary, struct: tc-ratespec }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: capab, type: u32 }
  - name: tc-connmark
    type: struct
    doc: Copies the connection's mark to the packet.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: zone, type: u16 }
      - { name: pad, type: pad, len: 2 }
  - name: tc-csum
    type: struct
    doc: Recomputes checksums.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: update-flags, type: u32 }
  - name: tc-ife
    type: struct
    doc: Encodes or decodes inter-FE metadata.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: flags, type: u16 }
      - { name: pad, type: pad, len: 2 }
  - name: tc-mpls
    type: struct
    doc: Changes MPLS labels.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: m-action, type: s32 }
  - name: tc-nat
    type: struct
    doc: Rewrites an IPv4 prefix, with no state.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: old-addr, type: u32, byte-order: big-endian }
      - { name: new-addr, type: u32, byte-order: big-endian }
      - { name: mask, type: u32, byte-order: big-endian }
      - { name: flags, type: u32 }
  - name: tc-pedit-key
    type: struct
    doc: Keeps the bits of mask in a word, and flips those of val.
    members:
      - { name: mask, type: u32, byte-order: big-endian }
      - { name: val, type: u32, byte-order: big-endian }
      - { name: "off", type: s32 }
      - { name: at, type: s32 }
      - { name: offmask, type: u32 }
      - { name: shift, type: u32 }
  - name: tc-pedit-sel
    type: struct
    doc: The edits of a packet. nkeys must be their number.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: nkeys, type: u8 }
      - { name: flags, type: u8 }
      - { name: pad, type: pad, len: 2 }
      - { name: keys, type: binary, struct: tc-pedit-key, x-nlwasm-list: packed }
  - name: tc-skbmod
    type: struct
    doc: Changes the Ethernet header.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: pad, type: pad, len: 4 }
      - { name: flags, type: u64 }
  - name: tc-tunnel-key
    type: struct
    doc: Sets or releases a tunnel's metadata.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: t-action, type: s32 }
  - name: tc-vlan
    type: struct
    doc: Changes VLAN tags.
    members:
      - { name: index, type: u32 }
      - { name: capab, type: u32 }
      - { name: action, type: s32 }
      - { name: refcnt, type: s32 }
      - { name: bindcnt, type: s32 }
      - { name: v-action, type: s32 }
  - name: tc-basic-pcnt
    type: struct
    doc: How often the filter was tried and matched.
    members:
      - { name: rcnt, type: u64 }
      - { name: rhit, type: u64 }
  - name: tc-mqprio-qopt
    type: struct
    doc: Traffic classes, each with a range of queues.
    members:
      - { name: num-tc, type: u8 }
      - { name: prio-tc-map, type: binary, len: 16, sub-type: u8, x-nlwasm-list: packed }
      - { name: hw, type: u8 }
      - { name: count, type: binary, len: 32, sub-type: u16, x-nlwasm-list: packed }
      - { name: offset, type: binary, len: 32, sub-type: u16, x-nlwasm-list: packed }
  - name: tc-gred-sopt
    type: struct
    doc: The table of virtual queues.
    members:
      - { name: dps, type: u32, x-nlwasm-c-name: DPs }
      - { name: def-dp, type: u32, x-nlwasm-c-name: def_DP }
      - { name: grio, type: u8 }
      - { name: flags, type: u8 }
      - { name: pad1, type: pad, len: 2 }
  - name: tc-gred-qopt
    type: struct
    doc: A virtual queue. A dump has 16, and those that are unused have a dp of 16 or more.
    members:
      - { name: limit, type: u32 }
      - { name: qth-min, type: u32 }
      - { name: qth-max, type: u32 }
      - { name: dp, type: u32, x-nlwasm-c-name: DP }
      - { name: backlog, type: u32 }
      - { name: qave, type: u32 }
      - { name: forced, type: u32 }
      - { name: early, type: u32 }
      - { name: other, type: u32 }
      - { name: pdrop, type: u32 }
      - { name: wlog, type: u8, x-nlwasm-c-name: Wlog }
      - { name: plog, type: u8, x-nlwasm-c-name: Plog }
      - { name: scell-log, type: u8, x-nlwasm-c-name: Scell_log }
      - { name: prio, type: u8 }
      - { name: packets, type: u32 }
      - { name: bytesin, type: u32 }

attribute-sets:
  - name: tc-attrs
    name-prefix: tca-
    doc: A qdisc, a filter or a chain.
    attributes:
      - { name: kind, type: string }
      - { name: options, type: sub-message, sub-message: options-msg, selector: kind }
      - { name: stats, type: binary, struct: tc-stats }
      - { name: xstats, type: binary, doc: Counters that depend on the kind. }
      - { name: rate, type: binary, struct: gnet-estimator }
      - { name: fcnt, type: u32 }
      - { name: stats2, type: nest, nested-attributes: tca-stats-attrs }
      - { name: stab, type: nest, nested-attributes: tca-stab-attrs }
      - { name: pad, type: pad }
      - { name: dump-invisible, type: flag }
      - { name: chain, type: u32 }
      - { name: hw-offload, type: u8 }
      - { name: ingress-block, type: u32 }
      - { name: egress-block, type: u32 }
      - { name: dump-flags, type: bitfield32 }
      - { name: ext-warn-msg, type: string }
  - name: class-attrs
    subset-of: tc-attrs
    doc: A class. It has a set of its own because hfsc's options differ between qdisc and class.
    attributes:
      - name: kind
      - { name: options, sub-message: class-options-msg }
      - name: stats
      - name: xstats
      - name: rate
      - name: stats2
      - name: pad
      - name: ext-warn-msg
  - name: tca-stats-attrs
    name-prefix: tca-stats-
    doc: Counters.
    attributes:
      - { name: basic, type: binary, struct: gnet-stats-basic }
      - { name: rate-est, type: binary, struct: gnet-stats-rate-est }
      - { name: queue, type: binary, struct: gnet-stats-queue }
      - { name: app, type: binary }
      - { name: rate-est64, type: binary, struct: gnet-stats-rate-est64 }
      - { name: pad, type: pad }
      - { name: basic-hw, type: binary, struct: gnet-stats-basic }
      - { name: pkt64, type: u64 }
  - name: tca-stab-attrs
    name-prefix: tca-stab-
    doc: A table of packet sizes.
    attributes:
      - { name: base, type: binary, struct: tc-sizespec }
      - { name: data, type: binary }
  - name: htb-attrs
    name-prefix: tca-htb-
    doc: An htb qdisc has init, and a class has parms.
    attributes:
      - { name: parms, type: binary, struct: tc-htb-opt }
      - { name: init, type: binary, struct: tc-htb-glob }
      - { name: ctab, type: binary }
      - { name: rtab, type: binary }
      - { name: direct-qlen, type: u32 }
      - { name: rate64, type: u64 }
      - { name: ceil64, type: u64 }
      - { name: pad, type: pad }
      - { name: offload, type: flag }
  - name: tbf-attrs
    name-prefix: tca-tbf-
    doc: The options of tbf.
    attributes:
      - { name: parms, type: binary, struct: tc-tbf-qopt }
      - { name: rtab, type: binary }
      - { name: ptab, type: binary }
      - { name: rate64, type: u64 }
      - { name: prate64, type: u64 }
      - { name: burst, type: u32, doc: Bytes. }
      - { name: pburst, type: u32, doc: Bytes. }
      - { name: pad, type: pad }
  - name: red-attrs
    name-prefix: tca-red-
    doc: The options of red.
    attributes:
      - { name: parms, type: binary, struct: tc-red-qopt }
      - { name: stab, type: binary }
      - { name: max-p, type: u32 }
      - { name: flags, type: bitfield32 }
      - { name: early-drop-block, type: u32 }
      - { name: mark-block, type: u32 }
  - name: drr-attrs
    name-prefix: tca-drr-
    doc: A drr class.
    attributes:
      - { name: quantum, type: u32 }
  - name: hfsc-attrs
    name-prefix: tca-hfsc-
    doc: An hfsc class's real-time, link-sharing and upper-limit curves.
    attributes:
      - { name: rsc, type: binary, struct: tc-service-curve }
      - { name: fsc, type: binary, struct: tc-service-curve }
      - { name: usc, type: binary, struct: tc-service-curve }
  - name: fq-attrs
    name-prefix: tca-fq-
    doc: The options of fq.
    attributes:
      - { name: plimit, type: u32 }
      - { name: flow-plimit, type: u32 }
      - { name: quantum, type: u32 }
      - { name: initial-quantum, type: u32 }
      - { name: rate-enable, type: u32 }
      - { name: flow-default-rate, type: u32 }
      - { name: flow-max-rate, type: u32 }
      - { name: buckets-log, type: u32 }
      - { name: flow-refill-delay, type: u32, doc: Microseconds. }
      - { name: orphan-mask, type: u32 }
      - { name: low-rate-threshold, type: u32 }
      - { name: ce-threshold, type: u32, doc: Microseconds. }
      - { name: timer-slack, type: u32, doc: Nanoseconds. }
      - { name: horizon, type: u32, doc: Microseconds. }
      - { name: horizon-drop, type: u8 }
      - { name: priomap, type: binary, struct: tc-prio-qopt }
      - { name: weights, type: binary, sub-type: s32, x-nlwasm-list: packed }
  - name: fq-codel-attrs
    name-prefix: tca-fq-codel-
    doc: The options of fq_codel.
    attributes:
      - { name: target, type: u32, doc: Microseconds. }
      - { name: limit, type: u32 }
      - { name: interval, type: u32, doc: Microseconds. }
      - { name: ecn, type: u32 }
      - { name: flows, type: u32 }
      - { name: quantum, type: u32 }
      - { name: ce-threshold, type: u32, doc: Microseconds. }
      - { name: drop-batch-size, type: u32 }
      - { name: memory-limit, type: u32 }
      - { name: ce-threshold-selector, type: u8 }
      - { name: ce-threshold-mask, type: u8 }
  - name: cake-attrs
    name-prefix: tca-cake-
    doc: The options of cake.
    attributes:
      - { name: pad, type: pad }
      - { name: base-rate64, type: u64 }
      - { name: diffserv-mode, type: u32 }
      - { name: atm, type: u32 }
      - { name: flow-mode, type: u32 }
      - { name: overhead, type: s32 }
      - { name: rtt, type: u32, doc: Microseconds. }
      - { name: target, type: u32, doc: Microseconds. }
      - { name: autorate, type: u32 }
      - { name: memory, type: u32 }
      - { name: nat, type: u32 }
      - { name: raw, type: u32 }
      - { name: wash, type: u32 }
      - { name: mpu, type: u32 }
      - { name: ingress, type: u32 }
      - { name: ack-filter, type: u32 }
      - { name: split-gso, type: u32 }
      - { name: fwmark, type: u32 }
  - name: netem-attrs
    name-prefix: tca-netem-
    doc: What follows netem's struct.
    attributes:
      - { name: corr, type: binary, struct: tc-netem-corr }
      - { name: delay-dist, type: binary }
      - { name: reorder, type: binary, struct: tc-netem-reorder }
      - { name: corrupt, type: binary, struct: tc-netem-corrupt }
      - { name: loss, type: nest, nested-attributes: netem-loss-attrs }
      - { name: rate, type: binary, struct: tc-netem-rate }
      - { name: ecn, type: u32 }
      - { name: rate64, type: u64 }
      - { name: pad, type: pad }
      - { name: latency64, type: s64, doc: Nanoseconds. }
      - { name: jitter64, type: s64, doc: Nanoseconds. }
      - { name: slot, type: binary, struct: tc-netem-slot }
      - { name: slot-dist, type: binary }
      - { name: prng-seed, type: u64 }
  - name: netem-loss-attrs
    name-prefix: netem-loss-
    doc: A model of loss.
    attributes:
      - { name: gi, type: binary, struct: tc-netem-gimodel }
      - { name: ge, type: binary, struct: tc-netem-gemodel }
  - name: u32-attrs
    name-prefix: tca-u32-
    doc: A u32 filter, or one of its hash tables.
    attributes:
      - { name: classid, type: u32 }
      - { name: hash, type: u32 }
      - { name: link, type: u32 }
      - { name: divisor, type: u32 }
      - { name: sel, type: binary, struct: tc-u32-sel }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: indev, type: string }
      - { name: pcnt, type: binary, struct: tc-u32-pcnt }
      - { name: mark, type: binary, struct: tc-u32-mark }
      - { name: flags, type: u32, enum: cls-flags }
      - { name: pad, type: pad }
  - name: flower-attrs
    name-prefix: tca-flower-
    doc: A flower filter. A key with no mask must match in full.
    attributes:
      - { name: classid, type: u32 }
      - { name: indev, type: string }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: key-eth-dst, type: binary, display-hint: mac }
      - { name: key-eth-dst-mask, type: binary, display-hint: mac }
      - { name: key-eth-src, type: binary, display-hint: mac }
      - { name: key-eth-src-mask, type: binary, display-hint: mac }
      - { name: key-eth-type, type: u16, byte-order: big-endian }
      - { name: key-ip-proto, type: u8 }
      - { name: key-ipv4-src, type: binary, display-hint: ipv4 }
      - { name: key-ipv4-src-mask, type: binary, display-hint: ipv4 }
      - { name: key-ipv4-dst, type: binary, display-hint: ipv4 }
      - { name: key-ipv4-dst-mask, type: binary, display-hint: ipv4 }
      - { name: key-ipv6-src, type: binary, display-hint: ipv6 }
      - { name: key-ipv6-src-mask, type: binary, display-hint: ipv6 }
      - { name: key-ipv6-dst, type: binary, display-hint: ipv6 }
      - { name: key-ipv6-dst-mask, type: binary, display-hint: ipv6 }
      - { name: key-tcp-src, type: u16, byte-order: big-endian }
      - { name: key-tcp-dst, type: u16, byte-order: big-endian }
      - { name: key-udp-src, type: u16, byte-order: big-endian }
      - { name: key-udp-dst, type: u16, byte-order: big-endian }
      - { name: flags, type: u32, enum: cls-flags }
      - { name: key-vlan-id, type: u16 }
      - { name: key-vlan-prio, type: u8 }
      - { name: key-vlan-eth-type, type: u16, byte-order: big-endian }
      - { name: key-enc-key-id, type: u32, byte-order: big-endian }
      - { name: key-enc-ipv4-src, type: binary, display-hint: ipv4 }
      - { name: key-enc-ipv4-src-mask, type: binary, display-hint: ipv4 }
      - { name: key-enc-ipv4-dst, type: binary, display-hint: ipv4 }
      - { name: key-enc-ipv4-dst-mask, type: binary, display-hint: ipv4 }
      - { name: key-enc-ipv6-src, type: binary, display-hint: ipv6 }
      - { name: key-enc-ipv6-src-mask, type: binary, display-hint: ipv6 }
      - { name: key-enc-ipv6-dst, type: binary, display-hint: ipv6 }
      - { name: key-enc-ipv6-dst-mask, type: binary, display-hint: ipv6 }
      - { name: key-tcp-src-mask, type: u16, byte-order: big-endian }
      - { name: key-tcp-dst-mask, type: u16, byte-order: big-endian }
      - { name: key-udp-src-mask, type: u16, byte-order: big-endian }
      - { name: key-udp-dst-mask, type: u16, byte-order: big-endian }
      - { name: key-sctp-src-mask, type: u16, byte-order: big-endian }
      - { name: key-sctp-dst-mask, type: u16, byte-order: big-endian }
      - { name: key-sctp-src, type: u16, byte-order: big-endian }
      - { name: key-sctp-dst, type: u16, byte-order: big-endian }
      - { name: key-enc-udp-src-port, type: u16, byte-order: big-endian }
      - { name: key-enc-udp-src-port-mask, type: u16, byte-order: big-endian }
      - { name: key-enc-udp-dst-port, type: u16, byte-order: big-endian }
      - { name: key-enc-udp-dst-port-mask, type: u16, byte-order: big-endian }
      - { name: key-flags, type: u32, byte-order: big-endian }
      - { name: key-flags-mask, type: u32, byte-order: big-endian }
      - { name: key-icmpv4-code, type: u8 }
      - { name: key-icmpv4-code-mask, type: u8 }
      - { name: key-icmpv4-type, type: u8 }
      - { name: key-icmpv4-type-mask, type: u8 }
      - { name: key-icmpv6-code, type: u8 }
      - { name: key-icmpv6-code-mask, type: u8 }
      - { name: key-icmpv6-type, type: u8 }
      - { name: key-icmpv6-type-mask, type: u8 }
      - { name: key-arp-sip, type: binary, display-hint: ipv4 }
      - { name: key-arp-sip-mask, type: binary, display-hint: ipv4 }
      - { name: key-arp-tip, type: binary, display-hint: ipv4 }
      - { name: key-arp-tip-mask, type: binary, display-hint: ipv4 }
      - { name: key-arp-op, type: u8 }
      - { name: key-arp-op-mask, type: u8 }
      - { name: key-arp-sha, type: binary, display-hint: mac }
      - { name: key-arp-sha-mask, type: binary, display-hint: mac }
      - { name: key-arp-tha, type: binary, display-hint: mac }
      - { name: key-arp-tha-mask, type: binary, display-hint: mac }
      - { name: key-mpls-ttl, type: u8 }
      - { name: key-mpls-bos, type: u8 }
      - { name: key-mpls-tc, type: u8 }
      - { name: key-mpls-label, type: u32 }
      - { name: key-tcp-flags, type: u16, byte-order: big-endian }
      - { name: key-tcp-flags-mask, type: u16, byte-order: big-endian }
      - { name: key-ip-tos, type: u8 }
      - { name: key-ip-tos-mask, type: u8 }
      - { name: key-ip-ttl, type: u8 }
      - { name: key-ip-ttl-mask, type: u8 }
      - { name: key-cvlan-id, type: u16 }
      - { name: key-cvlan-prio, type: u8 }
      - { name: key-cvlan-eth-type, type: u16, byte-order: big-endian }
      - { name: key-enc-ip-tos, type: u8 }
      - { name: key-enc-ip-tos-mask, type: u8 }
      - { name: key-enc-ip-ttl, type: u8 }
      - { name: key-enc-ip-ttl-mask, type: u8 }
      - { name: key-enc-opts, type: binary }
      - { name: key-enc-opts-mask, type: binary }
      - { name: in-hw-count, type: u32 }
      - { name: key-port-src-min, type: u16, byte-order: big-endian }
      - { name: key-port-src-max, type: u16, byte-order: big-endian }
      - { name: key-port-dst-min, type: u16, byte-order: big-endian }
      - { name: key-port-dst-max, type: u16, byte-order: big-endian }
      - { name: key-ct-state, type: u16 }
      - { name: key-ct-state-mask, type: u16 }
      - { name: key-ct-zone, type: u16 }
      - { name: key-ct-zone-mask, type: u16 }
      - { name: key-ct-mark, type: u32 }
      - { name: key-ct-mark-mask, type: u32 }
      - { name: key-ct-labels, type: binary }
      - { name: key-ct-labels-mask, type: binary }
      - { name: key-mpls-opts, type: binary }
      - { name: key-hash, type: u32 }
      - { name: key-hash-mask, type: u32 }
      - { name: key-num-of-vlans, type: u8 }
      - { name: key-pppoe-sid, type: u16, byte-order: big-endian }
      - { name: key-ppp-proto, type: u16, byte-order: big-endian }
      - { name: key-l2tpv3-sid, type: u32, byte-order: big-endian }
      - { name: l2-miss, type: u8 }
      - { name: key-cfm, type: binary }
      - { name: key-spi, type: u32, byte-order: big-endian }
      - { name: key-spi-mask, type: u32, byte-order: big-endian }
      - { name: key-enc-flags, type: u32, byte-order: big-endian }
      - { name: key-enc-flags-mask, type: u32, byte-order: big-endian }
  - name: fw-attrs
    name-prefix: tca-fw-
    doc: A filter on the mark, which is its handle.
    attributes:
      - { name: classid, type: u32 }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: indev, type: string }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: mask, type: u32 }
  - name: matchall-attrs
    name-prefix: tca-matchall-
    doc: A filter that matches every packet.
    attributes:
      - { name: classid, type: u32 }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: flags, type: u32, enum: cls-flags }
      - { name: pcnt, type: binary, struct: tc-matchall-pcnt }
      - { name: pad, type: pad }
  - name: act-attrs
    name-prefix: tca-act-
    doc: An action.
    attributes:
      - { name: kind, type: string }
      - { name: options, type: sub-message, sub-message: act-options-msg, selector: kind }
      - { name: index, type: u32 }
      - { name: stats, type: nest, nested-attributes: tca-stats-attrs }
      - { name: pad, type: pad }
      - { name: cookie, type: binary }
      - { name: flags, type: bitfield32 }
      - { name: hw-stats, type: bitfield32 }
      - { name: used-hw-stats, type: bitfield32 }
      - { name: in-hw-count, type: u32 }
  - name: act-gact-attrs
    name-prefix: tca-gact-
    doc: The options of gact.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-gact }
      - { name: prob, type: binary, struct: tc-gact-p }
      - { name: pad, type: pad }
  - name: act-mirred-attrs
    name-prefix: tca-mirred-
    doc: The options of mirred.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-mirred }
      - { name: pad, type: pad }
      - { name: blockid, type: u32 }
  - name: police-attrs
    name-prefix: tca-police-
    doc: The options of police.
    attributes:
      - { name: tbf, type: binary, struct: tc-police }
      - { name: rate, type: binary, doc: The table of 1024 bytes that a rate needs. }
      - { name: peakrate, type: binary }
      - { name: avrate, type: u32 }
      - { name: result, type: s32, doc: The verdict for packets within the rate. }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: pad, type: pad }
      - { name: rate64, type: u64 }
      - { name: peakrate64, type: u64 }
      - { name: pktrate64, type: u64 }
      - { name: pktburst64, type: u64 }
  - name: act-bpf-attrs
    name-prefix: tca-act-bpf-
    doc: The options of bpf.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-gact }
      - { name: ops-len, type: u16 }
      - { name: ops, type: binary }
      - { name: fd, type: u32 }
      - { name: name, type: string }
      - { name: pad, type: pad }
      - { name: tag, type: binary }
      - { name: id, type: u32 }
  - name: act-connmark-attrs
    name-prefix: tca-connmark-
    doc: The options of connmark.
    attributes:
      - { name: parms, type: binary, struct: tc-connmark }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: pad, type: pad }
  - name: act-csum-attrs
    name-prefix: tca-csum-
    doc: The options of csum.
    attributes:
      - { name: parms, type: binary, struct: tc-csum }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: pad, type: pad }
  - name: act-ct-attrs
    name-prefix: tca-ct-
    doc: The options of ct.
    attributes:
      - { name: parms, type: binary, struct: tc-gact }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: action, type: u16 }
      - { name: zone, type: u16 }
      - { name: mark, type: u32 }
      - { name: mark-mask, type: u32 }
      - { name: labels, type: binary }
      - { name: labels-mask, type: binary }
      - { name: nat-ipv4-min, type: binary, display-hint: ipv4 }
      - { name: nat-ipv4-max, type: binary, display-hint: ipv4 }
      - { name: nat-ipv6-min, type: binary, display-hint: ipv6 }
      - { name: nat-ipv6-max, type: binary, display-hint: ipv6 }
      - { name: nat-port-min, type: u16, byte-order: big-endian }
      - { name: nat-port-max, type: u16, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: helper-name, type: string }
      - { name: helper-family, type: u8 }
      - { name: helper-proto, type: u8 }
  - name: act-ctinfo-attrs
    name-prefix: tca-ctinfo-
    doc: The options of ctinfo.
    attributes:
      - { name: pad, type: pad }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: act, type: binary, struct: tc-gact }
      - { name: zone, type: u16 }
      - { name: parms-dscp-mask, type: u32 }
      - { name: parms-dscp-statemask, type: u32 }
      - { name: parms-cpmark-mask, type: u32 }
      - { name: stats-dscp-set, type: u64 }
      - { name: stats-dscp-error, type: u64 }
      - { name: stats-cpmark-set, type: u64 }
  - name: act-gate-attrs
    name-prefix: tca-gate-
    doc: The options of gate.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-gact }
      - { name: pad, type: pad }
      - { name: priority, type: s32 }
      - { name: entry-list, type: nest, nested-attributes: gate-list-attrs }
      - { name: base-time, type: u64 }
      - { name: cycle-time, type: u64 }
      - { name: cycle-time-ext, type: u64 }
      - { name: flags, type: u32 }
      - { name: clockid, type: s32 }
  - name: gate-list-attrs
    name-prefix: tca-gate-
    doc: A gate's schedule.
    attributes:
      - { name: one-entry, type: nest, nested-attributes: gate-entry-attrs, multi-attr: true }
  - name: gate-entry-attrs
    name-prefix: tca-gate-entry-
    doc: One interval of a gate's schedule.
    attributes:
      - { name: index, type: u32 }
      - { name: gate, type: flag }
      - { name: interval, type: u32 }
      - { name: ipv, type: s32 }
      - { name: max-octets, type: s32 }
  - name: act-ife-attrs
    name-prefix: tca-ife-
    doc: The options of ife.
    attributes:
      - { name: parms, type: binary, struct: tc-ife }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: dmac, type: binary, display-hint: mac }
      - { name: smac, type: binary, display-hint: mac }
      - { name: type, type: u16 }
      - { name: metalst, type: binary }
      - { name: pad, type: pad }
  - name: act-mpls-attrs
    name-prefix: tca-mpls-
    doc: The options of mpls.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-mpls }
      - { name: pad, type: pad }
      - { name: proto, type: u16, byte-order: big-endian }
      - { name: label, type: u32 }
      - { name: tc, type: u8 }
      - { name: ttl, type: u8 }
      - { name: bos, type: u8 }
  - name: act-nat-attrs
    name-prefix: tca-nat-
    doc: The options of nat.
    attributes:
      - { name: parms, type: binary, struct: tc-nat }
      - { name: tm, type: binary, struct: tcf-t }
      - { name: pad, type: pad }
  - name: act-pedit-attrs
    name-prefix: tca-pedit-
    doc: The options of pedit.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-pedit-sel }
      - { name: pad, type: pad }
      - { name: parms-ex, type: binary, struct: tc-pedit-sel }
      - { name: keys-ex, type: nest, nested-attributes: pedit-keys-attrs }
  - name: pedit-keys-attrs
    name-prefix: tca-pedit-
    doc: One entry for each key.
    attributes:
      - { name: key-ex, type: nest, nested-attributes: pedit-key-attrs, multi-attr: true, value: 6 }
  - name: pedit-key-attrs
    name-prefix: tca-pedit-key-ex-
    doc: The header that a key's offset counts from, and whether it sets or adds.
    attributes:
      - { name: htype, type: u16 }
      - { name: cmd, type: u16 }
  - name: act-sample-attrs
    name-prefix: tca-sample-
    doc: The options of sample.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-gact }
      - { name: rate, type: u32 }
      - { name: trunc-size, type: u32 }
      - { name: psample-group, type: u32 }
      - { name: pad, type: pad }
  - name: act-simple-attrs
    name-prefix: tca-def-
    doc: The options of simple.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-gact }
      - { name: data, type: string }
      - { name: pad, type: pad }
  - name: act-skbedit-attrs
    name-prefix: tca-skbedit-
    doc: The options of skbedit.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-gact }
      - { name: priority, type: u32 }
      - { name: queue-mapping, type: u16 }
      - { name: mark, type: u32 }
      - { name: pad, type: pad }
      - { name: ptype, type: u16 }
      - { name: mask, type: u32 }
      - { name: flags, type: u64 }
      - { name: queue-mapping-max, type: u16 }
  - name: act-skbmod-attrs
    name-prefix: tca-skbmod-
    doc: The options of skbmod.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-skbmod }
      - { name: dmac, type: binary, display-hint: mac }
      - { name: smac, type: binary, display-hint: mac }
      - { name: etype, type: u16 }
      - { name: pad, type: pad }
  - name: act-tunnel-key-attrs
    name-prefix: tca-tunnel-key-
    doc: The options of tunnel_key.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-tunnel-key }
      - { name: enc-ipv4-src, type: binary, display-hint: ipv4 }
      - { name: enc-ipv4-dst, type: binary, display-hint: ipv4 }
      - { name: enc-ipv6-src, type: binary, display-hint: ipv6 }
      - { name: enc-ipv6-dst, type: binary, display-hint: ipv6 }
      - { name: enc-key-id, type: u32, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: enc-dst-port, type: u16, byte-order: big-endian }
      - { name: no-csum, type: u8 }
      - { name: enc-opts, type: nest, nested-attributes: tunnel-opts-attrs }
      - { name: enc-tos, type: u8 }
      - { name: enc-ttl, type: u8 }
      - { name: no-frag, type: flag }
  - name: tunnel-opts-attrs
    name-prefix: tca-tunnel-key-enc-opts-
    doc: The options in a tunnel's header.
    attributes:
      - { name: geneve, type: nest, nested-attributes: tunnel-geneve-attrs, multi-attr: true }
      - { name: vxlan, type: nest, nested-attributes: tunnel-vxlan-attrs }
      - { name: erspan, type: nest, nested-attributes: tunnel-erspan-attrs }
  - name: tunnel-geneve-attrs
    name-prefix: tca-tunnel-key-enc-opt-geneve-
    doc: A request has a nest for each option, and a dump has all in one.
    attributes:
      - { name: class, type: u16, byte-order: big-endian, multi-attr: true }
      - { name: type, type: u8, multi-attr: true }
      - { name: data, type: binary, multi-attr: true }
  - name: tunnel-vxlan-attrs
    name-prefix: tca-tunnel-key-enc-opt-vxlan-
    doc: VXLAN's group policy.
    attributes:
      - { name: gbp, type: u32 }
  - name: tunnel-erspan-attrs
    name-prefix: tca-tunnel-key-enc-opt-erspan-
    doc: ERSPAN's metadata.
    attributes:
      - { name: ver, type: u8 }
      - { name: index, type: u32, byte-order: big-endian }
      - { name: dir, type: u8 }
      - { name: hwid, type: u8 }
  - name: act-vlan-attrs
    name-prefix: tca-vlan-
    doc: The options of vlan.
    attributes:
      - { name: tm, type: binary, struct: tcf-t }
      - { name: parms, type: binary, struct: tc-vlan }
      - { name: push-vlan-id, type: u16 }
      - { name: push-vlan-protocol, type: u16, byte-order: big-endian }
      - { name: pad, type: pad }
      - { name: push-vlan-priority, type: u8 }
      - { name: push-eth-dst, type: binary, display-hint: mac }
      - { name: push-eth-src, type: binary, display-hint: mac }
  - name: basic-attrs
    name-prefix: tca-basic-
    doc: A filter of extended matches.
    attributes:
      - { name: classid, type: u32 }
      - { name: ematches, type: binary }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: pcnt, type: binary, struct: tc-basic-pcnt }
      - { name: pad, type: pad }
  - name: bpf-attrs
    name-prefix: tca-bpf-
    doc: A filter that runs a BPF program, classic in ops or extended by fd.
    attributes:
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: classid, type: u32 }
      - { name: ops-len, type: u16 }
      - { name: ops, type: binary }
      - { name: fd, type: u32 }
      - { name: name, type: string }
      - { name: flags, type: u32 }
      - { name: flags-gen, type: u32, enum: cls-flags }
      - { name: tag, type: binary }
      - { name: id, type: u32 }
  - name: cgroup-attrs
    name-prefix: tca-cgroup-
    doc: A filter that takes the class from the sender's cgroup.
    attributes:
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: ematches, type: binary }
  - name: flow-attrs
    name-prefix: tca-flow-
    doc: A filter that computes the class from a packet's fields.
    attributes:
      - { name: keys, type: u32 }
      - { name: mode, type: u32 }
      - { name: baseclass, type: u32 }
      - { name: rshift, type: u32 }
      - { name: addend, type: u32 }
      - { name: mask, type: u32 }
      - { name: xor, type: u32 }
      - { name: divisor, type: u32 }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: ematches, type: binary }
      - { name: perturb, type: u32 }
  - name: route-attrs
    name-prefix: tca-route4-
    doc: A filter on the realms of a packet's route.
    attributes:
      - { name: classid, type: u32 }
      - { name: to, type: u32 }
      - { name: from, type: u32 }
      - { name: iif, type: u32 }
      - { name: police, type: nest, nested-attributes: police-attrs }
      - { name: act, type: indexed-array, sub-type: nest, nested-attributes: act-attrs }
  - name: codel-attrs
    name-prefix: tca-codel-
    doc: The options of codel. Times are in microseconds.
    attributes:
      - { name: target, type: u32 }
      - { name: limit, type: u32 }
      - { name: interval, type: u32 }
      - { name: ecn, type: u32 }
      - { name: ce-threshold, type: u32 }
  - name: pie-attrs
    name-prefix: tca-pie-
    doc: The options of pie. Times are in microseconds.
    attributes:
      - { name: target, type: u32 }
      - { name: limit, type: u32 }
      - { name: tupdate, type: u32 }
      - { name: alpha, type: u32 }
      - { name: beta, type: u32 }
      - { name: ecn, type: u32 }
      - { name: bytemode, type: u32 }
      - { name: dq-rate-estimator, type: u32 }
  - name: fq-pie-attrs
    name-prefix: tca-fq-pie-
    doc: The options of fq_pie. Times are in microseconds.
    attributes:
      - { name: limit, type: u32 }
      - { name: flows, type: u32 }
      - { name: target, type: u32 }
      - { name: tupdate, type: u32 }
      - { name: alpha, type: u32 }
      - { name: beta, type: u32 }
      - { name: quantum, type: u32 }
      - { name: memory-limit, type: u32 }
      - { name: ecn-prob, type: u32 }
      - { name: ecn, type: u32 }
      - { name: bytemode, type: u32 }
      - { name: dq-rate-estimator, type: u32 }
  - name: ets-attrs
    name-prefix: tca-ets-
    doc: The options of ets.
    attributes:
      - { name: nbands, type: u8 }
      - { name: nstrict, type: u8 }
      - { name: quanta, type: nest, nested-attributes: ets-quanta-attrs }
      - { name: priomap, type: nest, nested-attributes: ets-priomap-attrs, value: 5 }
  - name: ets-quanta-attrs
    name-prefix: tca-ets-
    doc: A quantum for each band that is not strict.
    attributes:
      - { name: quanta-band, type: u32, multi-attr: true, value: 4 }
  - name: ets-priomap-attrs
    name-prefix: tca-ets-
    doc: A band for each priority.
    attributes:
      - { name: priomap-band, type: u8, multi-attr: true, value: 6 }
  - name: mqprio-attrs
    name-prefix: tca-mqprio-
    doc: What follows mqprio's struct.
    attributes:
      - { name: mode, type: u16 }
      - { name: shaper, type: u16 }
      - { name: min-rate64, type: binary }
      - { name: max-rate64, type: binary }
      - { name: tc-entry, type: nest, nested-attributes: mqprio-entry-attrs, multi-attr: true }
  - name: mqprio-entry-attrs
    name-prefix: tca-mqprio-tc-entry-
    doc: Whether a traffic class is express (1) or preemptible (2).
    attributes:
      - { name: index, type: u32 }
      - { name: fp, type: u32 }
  - name: choke-attrs
    name-prefix: tca-choke-
    doc: The options of choke. The limit and thresholds are in packets.
    attributes:
      - { name: parms, type: binary, struct: tc-red-qopt }
      - { name: stab, type: binary }
      - { name: max-p, type: u32 }
  - name: gred-attrs
    name-prefix: tca-gred-
    doc: The table of gred, or one virtual queue.
    attributes:
      - { name: parms, type: binary, struct: tc-gred-qopt, x-nlwasm-list: packed }
      - { name: stab, type: binary }
      - { name: dps, type: binary, struct: tc-gred-sopt }
      - { name: max-p, type: binary, sub-type: u32, x-nlwasm-list: packed }
      - { name: limit, type: u32 }
      - { name: vq-list, type: nest, nested-attributes: gred-list-attrs }
  - name: gred-list-attrs
    name-prefix: tca-gred-vq-
    doc: The virtual queues that are in use.
    attributes:
      - { name: entry, type: nest, nested-attributes: gred-vq-attrs, multi-attr: true }
  - name: gred-vq-attrs
    name-prefix: tca-gred-vq-
    doc: A virtual queue's counters and flags.
    attributes:
      - { name: pad, type: pad }
      - { name: dp, type: u32 }
      - { name: stat-bytes, type: u64 }
      - { name: stat-packets, type: u32 }
      - { name: stat-backlog, type: u32 }
      - { name: stat-prob-drop, type: u32 }
      - { name: stat-prob-mark, type: u32 }
      - { name: stat-forced-drop, type: u32 }
      - { name: stat-forced-mark, type: u32 }
      - { name: stat-pdrop, type: u32 }
      - { name: stat-other, type: u32 }
      - { name: flags, type: u32 }
  - name: cake-stats-attrs
    name-prefix: tca-cake-stats-
    doc: What a cake qdisc has under app.
    attributes:
      - { name: pad, type: pad }
      - { name: capacity-estimate64, type: u64 }
      - { name: memory-limit, type: u32 }
      - { name: memory-used, type: u32 }
      - { name: avg-netoff, type: u32 }
      - { name: min-netlen, type: u32 }
      - { name: max-netlen, type: u32 }
      - { name: min-adjlen, type: u32 }
      - { name: max-adjlen, type: u32 }
      - { name: tin-stats, type: indexed-array, sub-type: nest, nested-attributes: cake-tin-attrs }
      - { name: deficit, type: s32 }
      - { name: cobalt-count, type: u32 }
      - { name: dropping, type: u32 }
      - { name: drop-next-us, type: s32 }
      - { name: p-drop, type: u32 }
      - { name: blue-timer-us, type: s32 }
  - name: cake-tin-attrs
    name-prefix: tca-cake-tin-stats-
    doc: The counters of one of cake's tins.
    attributes:
      - { name: pad, type: pad }
      - { name: sent-packets, type: u32 }
      - { name: sent-bytes64, type: u64 }
      - { name: dropped-packets, type: u32 }
      - { name: dropped-bytes64, type: u64 }
      - { name: acks-dropped-packets, type: u32 }
      - { name: acks-dropped-bytes64, type: u64 }
      - { name: ecn-marked-packets, type: u32 }
      - { name: ecn-marked-bytes64, type: u64 }
      - { name: backlog-packets, type: u32 }
      - { name: backlog-bytes, type: u32 }
      - { name: threshold-rate64, type: u64 }
      - { name: target-us, type: u32 }
      - { name: interval-us, type: u32 }
      - { name: way-indirect-hits, type: u32 }
      - { name: way-misses, type: u32 }
      - { name: way-collisions, type: u32 }
      - { name: peak-delay-us, type: u32 }
      - { name: avg-delay-us, type: u32 }
      - { name: base-delay-us, type: u32 }
      - { name: sparse-flows, type: u32 }
      - { name: bulk-flows, type: u32 }
      - { name: unresponsive-flows, type: u32 }
      - { name: max-skblen, type: u32 }
      - { name: flow-quantum, type: u32 }

sub-messages:
  - name: options-msg
    formats:
      - { value: basic, attribute-set: basic-attrs }
      - { value: bfifo, fixed-header: tc-fifo-qopt }
      - { value: bpf, attribute-set: bpf-attrs }
      - { value: cake, attribute-set: cake-attrs }
      # No kind has this name. It decodes the bytes that a cake qdisc has under stats2.app.
      - { value: cake-stats, attribute-set: cake-stats-attrs }
      - { value: cgroup, attribute-set: cgroup-attrs }
      - { value: choke, attribute-set: choke-attrs }
      - { value: clsact }
      - { value: codel, attribute-set: codel-attrs }
      - { value: drr, attribute-set: drr-attrs }
      - { value: ets, attribute-set: ets-attrs }
      - { value: flow, attribute-set: flow-attrs }
      - { value: flower, attribute-set: flower-attrs }
      - { value: fq, attribute-set: fq-attrs }
      - { value: fq_codel, attribute-set: fq-codel-attrs }
      - { value: fq_pie, attribute-set: fq-pie-attrs }
      - { value: fw, attribute-set: fw-attrs }
      - { value: gred, attribute-set: gred-attrs }
      - { value: hfsc, fixed-header: tc-hfsc-qopt }
      - { value: htb, attribute-set: htb-attrs }
      - { value: ingress }
      - { value: matchall, attribute-set: matchall-attrs }
      - { value: mq }
      - { value: mqprio, fixed-header: tc-mqprio-qopt, attribute-set: mqprio-attrs }
      - { value: netem, fixed-header: tc-netem-qopt, attribute-set: netem-attrs }
      - { value: pfifo, fixed-header: tc-fifo-qopt }
      - { value: pfifo_fast, fixed-header: tc-prio-qopt }
      - { value: pie, attribute-set: pie-attrs }
      - { value: prio, fixed-header: tc-prio-qopt }
      - { value: red, attribute-set: red-attrs }
      - { value: route, attribute-set: route-attrs }
      - { value: sfq, fixed-header: tc-sfq-qopt-v1 }
      - { value: tbf, attribute-set: tbf-attrs }
      - { value: u32, attribute-set: u32-attrs }
  - name: class-options-msg
    formats:
      - { value: drr, attribute-set: drr-attrs }
      - { value: hfsc, attribute-set: hfsc-attrs }
      - { value: htb, attribute-set: htb-attrs }
  - name: act-options-msg
    formats:
      - { value: bpf, attribute-set: act-bpf-attrs }
      - { value: connmark, attribute-set: act-connmark-attrs }
      - { value: csum, attribute-set: act-csum-attrs }
      - { value: ct, attribute-set: act-ct-attrs }
      - { value: ctinfo, attribute-set: act-ctinfo-attrs }
      - { value: gact, attribute-set: act-gact-attrs }
      - { value: gate, attribute-set: act-gate-attrs }
      - { value: ife, attribute-set: act-ife-attrs }
      - { value: mirred, attribute-set: act-mirred-attrs }
      - { value: mpls, attribute-set: act-mpls-attrs }
      - { value: nat, attribute-set: act-nat-attrs }
      - { value: pedit, attribute-set: act-pedit-attrs }
      - { value: police, attribute-set: police-attrs }
      - { value: sample, attribute-set: act-sample-attrs }
      - { value: simple, attribute-set: act-simple-attrs }
      - { value: skbedit, attribute-set: act-skbedit-attrs }
      - { value: skbmod, attribute-set: act-skbmod-attrs }
      - { value: tunnel_key, attribute-set: act-tunnel-key-attrs }
      - { value: vlan, attribute-set: act-vlan-attrs }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: tcmsg
  list:
    - name: newqdisc
      doc: Adds, changes or replaces a qdisc.
      attribute-set: tc-attrs
      do: { request: { value: 36 } }
    - name: delqdisc
      doc: Deletes a qdisc and all below it.
      attribute-set: tc-attrs
      do: { request: { value: 37 } }
    - name: getqdisc
      doc: Gets a qdisc, or lists those of every link.
      attribute-set: tc-attrs
      do: { request: { value: 38 }, reply: { value: 36 } }
      dump: { request: { value: 38 }, reply: { value: 36 } }
    - name: newtclass
      doc: Adds, changes or replaces a class.
      attribute-set: class-attrs
      do: { request: { value: 40 } }
    - name: deltclass
      doc: Deletes a class.
      attribute-set: class-attrs
      do: { request: { value: 41 } }
    - name: gettclass
      doc: Gets a class, or lists those of a link. A get answers only with `echo`, and is also sent as an event.
      attribute-set: class-attrs
      do: { request: { value: 42 }, reply: { value: 40 } }
      dump: { request: { value: 42 }, reply: { value: 40 } }
    - name: newtfilter
      doc: Adds, changes or replaces a filter.
      attribute-set: tc-attrs
      do: { request: { value: 44 } }
    - name: deltfilter
      doc: Deletes a filter. With priority 0, deletes all those of the chain.
      attribute-set: tc-attrs
      do: { request: { value: 45 } }
    - name: gettfilter
      doc: Gets a filter, or lists those of a parent.
      attribute-set: tc-attrs
      do: { request: { value: 46 }, reply: { value: 44 } }
      dump: { request: { value: 46 }, reply: { value: 44 } }
    - name: newchain
      doc: Adds a chain of filters.
      attribute-set: tc-attrs
      do: { request: { value: 100 } }
    - name: delchain
      doc: Deletes a chain and its filters.
      attribute-set: tc-attrs
      do: { request: { value: 101 } }
    - name: getchain
      doc: Gets a chain, or lists those of a parent.
      attribute-set: tc-attrs
      do: { request: { value: 102 }, reply: { value: 100 } }
      dump: { request: { value: 102 }, reply: { value: 100 } }

mcast-groups:
  list:
    - { name: rtnlgrp-tc, value: 4 }
