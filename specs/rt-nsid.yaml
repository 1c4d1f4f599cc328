# SPDX-License-Identifier: MIT
name: rt-nsid
protocol: netlink-raw
protonum: 0
doc: The ids by which one network namespace knows others.
x-nlwasm-headers: [linux/rtnetlink.h, linux/net_namespace.h]

definitions:
  - name: rtgenmsg
    type: struct
    doc: The header of every message.
    members:
      - { name: rtgen-family, type: u8 }

attribute-sets:
  - name: nsid-attrs
    name-prefix: netnsa-
    doc: A namespace and its id.
    attributes:
      - { name: nsid, type: s32, doc: "-1 in a reply for none, and in a request for any that is free." }
      - { name: pid, type: u32 }
      - { name: fd, type: u32 }
      - { name: target-nsid, type: s32 }
      - { name: current-nsid, type: s32 }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: rtgenmsg
  list:
    - name: newnsid
      doc: Gives a namespace an id, which it keeps for good.
      attribute-set: nsid-attrs
      do: { request: { value: 88 } }
    - name: getnsid
      doc: Finds a namespace's id, or lists the ids.
      attribute-set: nsid-attrs
      do: { request: { value: 90 }, reply: { value: 88 } }
      dump: { request: { value: 90 }, reply: { value: 88 } }

mcast-groups:
  list:
    - { name: rtnlgrp-nsid, value: 28 }
