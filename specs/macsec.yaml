# SPDX-License-Identifier: MIT
name: macsec
protocol: genetlink-legacy
version: 1
doc: Lists the secure channels and associations of MACsec links. The kernel never gives their keys.
x-nlwasm-headers: [linux/if_macsec.h]

attribute-sets:
  - name: macsec-attrs
    name-prefix: macsec-attr-
    doc: A MACsec link.
    attributes:
      - { name: ifindex, type: u32 }
      - { name: txsa-list, type: indexed-array, value: 5, sub-type: nest, nested-attributes: sa-attrs }
      - { name: rxsc-list, type: indexed-array, sub-type: nest, nested-attributes: rxsc-attrs }
  - name: rxsc-attrs
    name-prefix: macsec-rxsc-attr-
    doc: A channel on which a link receives.
    attributes:
      - { name: sci, type: u64, byte-order: big-endian }
      - { name: active, type: u8 }
      - { name: sa-list, type: indexed-array, sub-type: nest, nested-attributes: sa-attrs }
  - name: sa-attrs
    name-prefix: macsec-sa-attr-
    doc: A secure association.
    attributes:
      - { name: an, type: u8, doc: Its number in the channel. }
      - { name: active, type: u8 }
      - { name: keyid, type: binary, value: 5 }

operations:
  name-prefix: macsec-cmd-
  list:
    - name: get-txsc
      value: 0
      doc: Lists every MACsec link.
      attribute-set: macsec-attrs
      dump: { reply: { attributes: [ifindex, txsa-list, rxsc-list] } }
