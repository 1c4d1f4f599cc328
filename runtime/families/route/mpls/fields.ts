// The fields of an MPLS route, and of its hops.

import type { HopAttrs, RouteAttrs, RouteAttrsRequest } from "../../../../specs/generated/rt-mpls.ts";
import { integer, Invalid, listOf, type Parse, refuse, refuseAny, string } from "../../../base/input.ts";
import { toHex } from "../../../base/to-json.ts";
import { formatIp, scanIp } from "../../../codec/ip.ts";
import { FAMILY_NUMBERS, familyOf, familyOfText, ipText, type LinkReference } from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import {
  alias,
  bit,
  converted,
  ifSet,
  key,
  linkField,
  named,
  required,
  rest,
  status,
  toggle,
} from "../../../model/field.ts";
import { addressBytes } from "../encap/bytes.ts";
import { HIGHEST_LABEL, labelsField, packLabels, unpackLabels } from "../encap/labels.ts";
import { MAIN_TABLE, type Protocol, PROTOCOLS, type WithRaw } from "../names.ts";

/** Where packets with a label go next. */
export interface MplsHop<Link = number> {
  /** What the label is swapped for, the outermost first. With none, it is popped. */
  outLabels?: number[] | undefined;
  /** An IPv4, IPv6 or link-layer address. */
  via?: string | undefined;
  link?: Link | undefined;
  /** Read-only: the link is down. */
  dead?: boolean | undefined;
  /** Read-only: the link has no carrier. */
  linkDown?: boolean | undefined;
}

/** What is done with packets that arrive with one label. */
export interface MplsRoute extends MplsHop, WithRaw {
  label: number;
  protocol: Protocol;
  /** In place of `outLabels`, `via` and `link`. */
  nexthops?: MplsHop[];
  /** Whether popping the last label copies its TTL to the packet. If absent, `net.mpls.ip_ttl_propagate` decides. */
  ttlPropagate?: boolean;
}

/** An MPLS route to add. A listed one will do. */
export interface NewMplsRoute extends MplsHop<LinkReference>, Some<Omit<MplsRoute, keyof MplsHop | "nexthops">> {
  label: number;
  nexthops?: readonly MplsHop<LinkReference>[] | undefined;
}

export const AF_MPLS = 28;
const AF_PACKET = 17;
const FIRST_FREE_LABEL = 16;
const HEADER = { rtmFamily: AF_MPLS, rtmDstLen: 20, rtmTable: MAIN_TABLE, rtmType: 1 };

const gateway: Parse<string> = (value) => {
  const text = string(value).toLowerCase();
  return scanIp(text) === 0 && /^[\da-f]{2}(:[\da-f]{2})+$/.test(text) ? text : ipText(value);
};

function packGateway(via: string): Uint8Array {
  return scanIp(via) === 0
    ? Uint8Array.of(AF_PACKET, 0, ...via.split(":").map((byte) => parseInt(byte, 16)))
    : Uint8Array.of(FAMILY_NUMBERS[familyOfText(via)], 0, ...addressBytes(via));
}

function unpackGateway(bytes: Uint8Array): string {
  return familyOf(bytes[0]) ? formatIp(bytes.subarray(2)) : toHex(bytes.subarray(2), ":");
}

const hopRows = (link: string, flags: string) => ({
  outLabels: alias(labelsField("newdst"), "as"),
  via: alias(converted("via", gateway, packGateway, unpackGateway), "gateway"),
  link: linkField(link, "dev"),
  dead: status(ifSet(bit(flags, 0x1))),
  linkDown: status(ifSet(bit(flags, 0x10))),
});

export const MPLS_HOP_FIELDS: FieldTable<MplsHop, MplsHop<LinkReference>> = new FieldTable<
  MplsHop,
  MplsHop<LinkReference>
>(() => hopRows("rtnhIfindex", "rtnhFlags"));

const hop: Parse<MplsHop<LinkReference>> = (value) => {
  const parsed = MPLS_HOP_FIELDS.parse(value);
  if (!parsed.via && parsed.link === undefined) throw new Invalid("needs via or link");
  return parsed;
};

export const MPLS_FIELDS: FieldTable<MplsRoute, NewMplsRoute> = new FieldTable<MplsRoute, NewMplsRoute>(() => ({
  label: key(required(alias(
    converted(
      "dst",
      integer(FIRST_FREE_LABEL, HIGHEST_LABEL),
      (label) => packLabels([label]),
      (bytes: Uint8Array) => unpackLabels(bytes)[0],
    ),
    "to",
  ))),
  ...hopRows("oif", "rtmFlags"),
  nexthops: converted(
    "multipath",
    listOf(hop),
    (hops) => hops.map((hop) => MPLS_HOP_FIELDS.write(hop)),
    (hops: HopAttrs[]) => hops.map((hop) => MPLS_HOP_FIELDS.read(hop)),
  ),
  protocol: alias(named("rtmProtocol", PROTOCOLS), "proto"),
  ttlPropagate: toggle("ttlPropagate"),
  raw: rest(...Object.keys(HEADER), "rtmSrcLen", "rtmTos", "rtmScope", "rtmFlags"),
}));

/** Undefined for another family's route, and for a reserved label, whose route is the kernel's own. */
export function readMplsRoute(message: RouteAttrs): MplsRoute | undefined {
  const route = message.rtmFamily === AF_MPLS ? MPLS_FIELDS.read(message) : undefined;
  return route && route.label >= FIRST_FREE_LABEL ? route : undefined;
}

export const parseMplsRoute: Parse<NewMplsRoute> = (value) => {
  const route = MPLS_FIELDS.parse(value);
  if (route.nexthops?.length === 0) refuse("nexthops", "must not be empty");
  if (route.nexthops) refuseAny(route, ["outLabels", "via", "link"], "cannot go with nexthops; give it for each hop");
  else if (!route.via && route.link === undefined) refuse("via", "is required, or else link or nexthops");
  return { protocol: "boot", ...route };
};

/** The route's links are indexes by now. */
export function mplsRequest(route: NewMplsRoute): RouteAttrsRequest {
  return { ...HEADER, ...MPLS_FIELDS.write(route) };
}
