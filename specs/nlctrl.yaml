# SPDX-License-Identifier: MIT
name: nlctrl
protocol: genetlink-legacy
version: 2
doc: The directory of generic netlink families, with their ids, operations, groups and policies.
x-nlwasm-headers: [linux/genetlink.h]

definitions:
  - name: op-flags
    type: flags
    name-prefix: genl-
    doc: What an operation supports, and what it asks of the caller.
    entries:
      - admin-perm
      - cmd-cap-do
      - cmd-cap-dump
      - cmd-cap-haspol
      - uns-admin-perm
  - name: attr-type
    type: enum
    name-prefix: nl-attr-type-
    doc: The type that a policy gives an attribute.
    entries:
      - invalid
      - flag
      - u8
      - u16
      - u32
      - u64
      - s8
      - s16
      - s32
      - s64
      - binary
      - string
      - nul-string
      - nested
      - nested-array
      - bitfield32
      - sint
      - uint

attribute-sets:
  - name: ctrl-attrs
    name-prefix: ctrl-attr-
    doc: A family, or one piece of its policy.
    attributes:
      - { name: family-id, type: u16, doc: The message type that the family has in this boot. }
      - { name: family-name, type: string, checks: { max-len: 15 } }
      - { name: version, type: u32 }
      - { name: hdrsize, type: u32, doc: Bytes of the family's own header. }
      - { name: maxattr, type: u32 }
      - { name: ops, type: indexed-array, sub-type: nest, nested-attributes: op-attrs }
      - { name: mcast-groups, type: indexed-array, sub-type: nest, nested-attributes: mcast-group-attrs }
      - name: policy
        type: nest-type-value
        type-value: [policy-id, attr-id]
        nested-attributes: policy-attrs
        doc: The rule for one attribute of one policy.
      - name: op-policy
        type: nest-type-value
        type-value: [op-id]
        nested-attributes: op-policy-attrs
        doc: The policies that one operation uses.
      - { name: op, type: u32, doc: Limits a dump of policies to this operation. }
  - name: mcast-group-attrs
    name-prefix: ctrl-attr-mcast-grp-
    doc: A multicast group.
    attributes:
      - { name: name, type: string }
      - { name: id, type: u32 }
  - name: op-attrs
    name-prefix: ctrl-attr-op-
    doc: An operation.
    attributes:
      - { name: id, type: u32 }
      - { name: flags, type: u32, enum: op-flags }
  - name: policy-attrs
    name-prefix: nl-policy-type-attr-
    doc: What the kernel accepts in one attribute.
    attributes:
      - { name: type, type: u32, enum: attr-type }
      - { name: min-value-s, type: s64 }
      - { name: max-value-s, type: s64 }
      - { name: min-value-u, type: u64 }
      - { name: max-value-u, type: u64 }
      - { name: min-length, type: u32 }
      - { name: max-length, type: u32 }
      - { name: policy-idx, type: u32, doc: The policy of a nest's attributes. }
      - { name: policy-maxtype, type: u32 }
      - { name: bitfield32-mask, type: u32 }
      - { name: pad, type: pad }
      - { name: mask, type: u64 }
  - name: op-policy-attrs
    name-prefix: ctrl-attr-policy-
    doc: The ids of the policies for each way to call an operation.
    attributes:
      - { name: do, type: u32 }
      - { name: dump, type: u32 }

operations:
  enum-model: directional
  name-prefix: ctrl-cmd-
  list:
    - name: getfamily
      doc: Finds a family by name or id, loading its module if need be, or lists all.
      attribute-set: ctrl-attrs
      do: { request: { value: 3 }, reply: { value: 1 } }
      dump: { reply: { value: 1 } }
    - name: getpolicy
      doc: Lists the policies of a family.
      attribute-set: ctrl-attrs
      dump: { request: { value: 10 }, reply: { value: 10 } }
    - { name: newfamily, value: 1, notify: getfamily, doc: A family was registered. }
    - { name: delfamily, value: 2, notify: getfamily, doc: A family was removed. }
    - { name: newmcast-grp, value: 7, notify: getfamily, doc: A group was registered. }
    - { name: delmcast-grp, value: 8, notify: getfamily, doc: A group was removed. }

mcast-groups:
  list:
    - name: notify
