// The fields of the tunnel headers that have them.

import { integer, Invalid, listOf, type Parse, u8 } from "../../../base/input.ts";
import { viewOf } from "../../../codec/view.ts";
import { addressOf, ANY_ADDRESS, type IpFamily } from "../../../model/addresses.ts";
import { FieldTable } from "../../../model/field-table.ts";
import {
  alias,
  bit,
  converted,
  type Field,
  ifSet,
  named,
  plain,
  required,
  type Values,
  type Wire,
} from "../../../model/field.ts";
import { tunnelId } from "../names.ts";
import { addressBytes, addressText, bigEndian, fromBigEndian, type Part } from "./bytes.ts";
import { labelsField } from "./labels.ts";
import type { IpHeader, MplsHeader, Seg6Header } from "./types.ts";

export interface HeaderKind {
  readonly type: number;
  readonly fields: Pick<FieldTable<object, Values>, "rows" | "parse" | "read" | "write">;
  /** The attributes that the fields cover. */
  readonly attributes: readonly number[];
  /** Gives what the fields read. */
  unpack(payloadOf: (attribute: number) => Uint8Array | undefined): Wire | undefined;
  /** Gives the attributes as the kernel would list them, so that the two can be compared. */
  pack(wire: Wire): Part[];
}

const numberIn = (bytes: Uint8Array | undefined) => bytes && Number(fromBigEndian(bytes));

const MPLS = { dst: 1, ttl: 2 };

const mpls: HeaderKind = {
  type: 1,
  fields: new FieldTable<MplsHeader, Values>(() => ({
    labels: required(labelsField("dst")),
    ttl: plain("ttl", integer(1, 0xff)),
  })),
  attributes: Object.values(MPLS),
  unpack: (payloadOf) => payloadOf(MPLS.dst) && { dst: payloadOf(MPLS.dst), ttl: numberIn(payloadOf(MPLS.ttl)) },
  pack: ({ dst, ttl }) => [
    { type: MPLS.dst, bytes: dst as Uint8Array },
    ...ttl ? [{ type: MPLS.ttl, bytes: Uint8Array.of(ttl as number) }] : [],
  ],
};

const IP = { id: 1, dst: 2, src: 3, tos: 5, ttl: 4, flags: 6 };
const IP_FLAGS = { checksum: 1, key: 4, sequence: 8 };

function endField(attribute: string, family: IpFamily): Field {
  const read = (bytes: Uint8Array) => bytes.some(Boolean) ? addressText(bytes) : undefined;
  return alias(converted(attribute, addressOf(family), addressBytes, read), attribute);
}

function ipKind(type: number, family: IpFamily): HeaderKind {
  const flag = (mask: number) => ifSet(bit("flags", mask));
  return {
    type,
    fields: new FieldTable<IpHeader, Values>(() => ({
      id: ifSet(alias(converted("id", tunnelId, (id) => bigEndian(id, 8), fromBigEndian), "vni")),
      remote: endField("dst", family),
      local: endField("src", family),
      tos: ifSet(plain("tos", u8, "tc")),
      ttl: ifSet(plain("ttl", u8, "hoplimit")),
      key: flag(IP_FLAGS.key),
      checksum: alias(flag(IP_FLAGS.checksum), "csum"),
      sequence: alias(flag(IP_FLAGS.sequence), "seq"),
    })),
    attributes: Object.values(IP),
    unpack: (payloadOf) => ({
      id: payloadOf(IP.id),
      dst: payloadOf(IP.dst),
      src: payloadOf(IP.src),
      tos: numberIn(payloadOf(IP.tos)),
      ttl: numberIn(payloadOf(IP.ttl)),
      flags: numberIn(payloadOf(IP.flags)),
    }),
    pack: ({ id, dst, src, tos = 0, ttl = 0, flags = 0 }) => [
      { type: IP.id, bytes: id as Uint8Array ?? new Uint8Array(8) },
      { type: IP.dst, bytes: dst as Uint8Array ?? addressBytes(ANY_ADDRESS[family]) },
      { type: IP.src, bytes: src as Uint8Array ?? addressBytes(ANY_ADDRESS[family]) },
      { type: IP.tos, bytes: Uint8Array.of(tos as number) },
      { type: IP.ttl, bytes: Uint8Array.of(ttl as number) },
      { type: IP.flags, bytes: bigEndian(flags as number, 2) },
    ],
  };
}

const SEG6_SRH = 1;
const SEG6_MODES = { inline: 0, encap: 1, l2encap: 2, "encap.red": 3, "l2encap.red": 4 };
/** Offsets in the attribute, which is a 32-bit mode and then the header of RFC 8754. */
const SRH = { length: 5, routingType: 6, segmentsLeft: 7, lastEntry: 8, flags: 9, segments: 12 };
const SEGMENT_ROUTING = 4;
const HMAC = { flag: 8, type: 5, bytes: 40, keyIdOffset: 4 };
/** The header's length must fit in its byte, with an HMAC and the packet's own destination. */
const MOST_SEGMENTS = 124;

const segments: Parse<string[]> = (value) => {
  const list = listOf(addressOf("ipv6"))(value);
  if (list.length < 1 || list.length > MOST_SEGMENTS) throw new Invalid(`must have from 1 to ${MOST_SEGMENTS} entries`);
  return list;
};

const seg6: HeaderKind = {
  type: 5,
  fields: new FieldTable<Seg6Header, Values>(() => ({
    mode: named("mode", SEG6_MODES),
    segments: required(plain("segments", segments, "segs")),
    hmacKeyId: plain("hmac", integer(1, 0xffffffff), "hmac"),
  })),
  attributes: [SEG6_SRH],
  unpack(payloadOf) {
    const bytes = payloadOf(SEG6_SRH) ?? new Uint8Array();
    const end = SRH.segments + 16 * (bytes[SRH.lastEntry]! + 1);
    if (!(end <= bytes.length)) return undefined;
    const mode = viewOf(bytes).getUint32(0, true);
    const segments: unknown[] = [];
    for (let at = end; at > SRH.segments; at -= 16) segments.push(addressText(bytes.subarray(at - 16, at)));
    // An inline header has room for the packet's own destination.
    if (mode === SEG6_MODES.inline) segments.pop();
    const hasHmac = bytes[end] === HMAC.type && end + HMAC.bytes <= bytes.length;
    return { mode, segments, hmac: hasHmac ? viewOf(bytes).getUint32(end + HMAC.keyIdOffset) : undefined };
  },
  pack({ mode = SEG6_MODES.encap, segments, hmac }) {
    const all = [...segments as string[], ...mode === SEG6_MODES.inline ? [ANY_ADDRESS.ipv6] : []].reverse();
    const end = SRH.segments + 16 * all.length;
    const bytes = new Uint8Array(end + (hmac ? HMAC.bytes : 0));
    viewOf(bytes).setUint32(0, mode as number, true);
    bytes[SRH.length] = (bytes.length - SRH.segments) / 8;
    bytes[SRH.routingType] = SEGMENT_ROUTING;
    bytes[SRH.segmentsLeft] = bytes[SRH.lastEntry] = all.length - 1;
    all.forEach((segment, at) => bytes.set(addressBytes(segment), SRH.segments + 16 * at));
    if (hmac) {
      bytes[SRH.flags] = HMAC.flag;
      bytes.set([HMAC.type, HMAC.bytes - 2], end);
      viewOf(bytes).setUint32(end + HMAC.keyIdOffset, hmac as number);
    }
    return [{ type: SEG6_SRH, bytes }];
  },
};

export const HEADER_KINDS: { readonly [Name in "mpls" | "ip" | "ip6" | "seg6"]: HeaderKind } = {
  mpls,
  ip: ipKind(2, "ipv4"),
  ip6: ipKind(4, "ipv6"),
  seg6,
};
