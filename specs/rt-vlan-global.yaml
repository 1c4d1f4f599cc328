# SPDX-License-Identifier: MIT
name: rt-vlan-global
protocol: netlink-raw
protonum: 0
doc: The options that a VLAN has throughout its bridge.
x-nlwasm-headers: [linux/rtnetlink.h, linux/if_bridge.h]

definitions:
  - name: br-vlan-msg
    type: struct
    doc: The header of every VLAN message.
    members:
      - { name: family, type: u8, doc: Always 7. }
      - { name: reserved, type: pad, len: 3 }
      - { name: ifindex, type: u32, doc: The bridge. }

attribute-sets:
  - name: dump-attrs
    name-prefix: bridge-vlandb-dump-
    doc: What to list.
    attributes:
      - { name: flags, type: u32, doc: 2 asks for the global options. }
  - name: vlandb-attrs
    name-prefix: bridge-vlandb-
    doc: The VLANs of one bridge.
    attributes:
      - { name: entry, type: binary, multi-attr: true, doc: What a kernel before 5.15 lists instead. }
      - { name: global-options, type: nest, nested-attributes: option-attrs, multi-attr: true }
  - name: option-attrs
    name-prefix: bridge-vlandb-gopts-
    doc: A VLAN, or a range of them with the same options. Times are in hundredths of a second.
    attributes:
      - { name: id, type: u16 }
      - { name: range, type: u16, doc: The last id of the range. }
      - { name: mcast-snooping, type: u8 }
      - { name: mcast-igmp-version, type: u8 }
      - { name: mcast-mld-version, type: u8 }
      - { name: mcast-last-member-cnt, type: u32 }
      - { name: mcast-startup-query-cnt, type: u32 }
      - { name: mcast-last-member-intvl, type: u64 }
      - { name: pad, type: pad }
      - { name: mcast-membership-intvl, type: u64 }
      - { name: mcast-querier-intvl, type: u64 }
      - { name: mcast-query-intvl, type: u64 }
      - { name: mcast-query-response-intvl, type: u64 }
      - { name: mcast-startup-query-intvl, type: u64 }
      - { name: mcast-querier, type: u8 }
      - { name: mcast-router-ports, type: binary }
      - { name: mcast-querier-state, type: binary }
      - { name: msti, type: u16 }

operations:
  enum-model: directional
  name-prefix: rtm-
  fixed-header: br-vlan-msg
  list:
    - name: newvlan
      doc: Changes the options of VLANs that exist.
      attribute-set: vlandb-attrs
      do: { request: { value: 112 } }
    - name: getvlan
      doc: Lists the options.
      attribute-set: dump-attrs
      x-nlwasm-reply: { fixed-header: br-vlan-msg, attribute-set: vlandb-attrs }
      dump: { request: { value: 114 }, reply: { value: 112 } }
