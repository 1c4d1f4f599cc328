// A forwarding entry as users see it, and as the kernel's messages hold it.

import type { NeighbourAttrs, NeighbourAttrsRequest } from "../../../../specs/generated/rt-neigh.ts";
import { boolean, integer, oneOf, type Open, type Parse, refuse, refuseAny } from "../../../base/input.ts";
import { ipText, isAnyAddress, type LinkReference, mac } from "../../../model/addresses.ts";
import { FieldTable } from "../../../model/field-table.ts";
import {
  alias,
  converted,
  type Field,
  flag,
  key,
  linkField,
  nexthopField,
  plain,
  required,
  rest,
  status,
} from "../../../model/field.ts";
import { joinParts, partsOf } from "../encap/bytes.ts";
import type { WithRaw } from "../names.ts";

export const AF_BRIDGE = 7;

/** In a bridge, "permanent" means an address of this host: frames for it are not forwarded. */
export type FdbState = Open<"permanent" | "static" | "dynamic" | "stale">;

/** Where frames for a MAC address go: an entry of a bridge's table, or with `self` of the link's own. */
export interface FdbEntry extends WithRaw {
  /** A port, the bridge itself, or a link with a table of its own. */
  link: number;
  mac: string;
  /** It is in the link's own table, as a VXLAN's remotes and a network card's filters are. */
  self: boolean;
  /** Read-only: the bridge whose table it is in. */
  bridge?: number;
  /** Every entry of a bridge has one: 0 for no VLAN. Left out of a change, it means 0 and each VLAN of the link. */
  vlan?: number;
  state: FdbState;
  /** Bridge: learning does not move it to another port. */
  sticky: boolean;
  /** A program looks after it, so it does not age. */
  externallyLearned: boolean;
  /** VXLAN: the address is a router's. */
  router: boolean;
  /** Read-only: hardware has a copy. */
  offloaded: boolean;
  /** Read-only: learned on a locked port, and not yet allowed. */
  locked: boolean;
  /** VXLAN: the far end of the tunnel. */
  remote?: string;
  /** VXLAN: its UDP port, if not the link's. */
  port?: number;
  /** VXLAN: the VNI to send with, if not the link's. */
  vni?: number;
  /** VXLAN: the link to reach the remote through. */
  viaLink?: number;
  /** VXLAN in external mode: the VNI that the entry is for. */
  sourceVni?: number;
  /** VXLAN: a nexthop group, in place of a remote. */
  nexthopId?: number;
  /** Bridge: an event tells when frames from the address stop, and when they start again. */
  activityNotify?: boolean;
  /** With `activityNotify`: no frames have come lately. */
  inactive?: boolean;
}

/** An entry to add, replace or delete. A listed one will do. */
export type NewFdbEntry =
  & { readonly link: LinkReference; readonly mac: string; readonly viaLink?: LinkReference | undefined }
  & { readonly [Key in Exclude<keyof FdbEntry, "link" | "mac" | "viaLink">]?: FdbEntry[Key] | undefined };

/** Which table an entry is in, and on what kind of link. */
export type FdbTable = "port" | "bridge" | "vxlan" | "device";

export const REMOTE_KEYS = ["remote", "port", "vni", "viaLink"] as const;
const VXLAN_KEYS = [...REMOTE_KEYS, "sourceVni", "nexthopId"] as const;
/** VXLAN takes only states that include permanent or reachable. */
const STATES = {
  permanent: ["noarp", "permanent"],
  static: ["noarp", "reachable"],
  dynamic: "reachable",
  stale: "reachable",
};

function readState(states: string[]): FdbState {
  if (states.includes("permanent")) return "permanent";
  return states.includes("noarp") ? "static" : states.includes("stale") ? "stale" : "dynamic";
}

const NDA_FDB_EXT_ATTRS = 14;
const ACTIVITY = { attribute: 1, notify: 1, inactive: 2 };

/** The spec has this nest as bytes, which the codec would send without NLA_F_NESTED. `inactive` is written second. */
function activityField(bits: number, written: number): Field {
  return {
    parse: boolean,
    read({ fdbExtAttrs }: NeighbourAttrs) {
      const activity = fdbExtAttrs && partsOf(fdbExtAttrs).find(({ type }) => type === ACTIVITY.attribute);
      return activity && activity.bytes[0]! & bits ? true : undefined;
    },
    uses: ["fdbExtAttrs"],
    write(isOn: boolean, wire) {
      const bytes = joinParts([{ type: ACTIVITY.attribute, bytes: Uint8Array.of(written) }]);
      if (isOn) wire.$unknown = [{ type: NDA_FDB_EXT_ATTRS, bytes, nested: true }];
    },
  };
}

export const FDB_FIELDS: FieldTable<FdbEntry, NewFdbEntry> = new FieldTable<FdbEntry, NewFdbEntry>(() => ({
  link: key(required(linkField("ndmIfindex", "dev", "ifname"))),
  mac: key(required(plain("lladdr", mac, "lladdr", "address"))),
  self: key({ parse: boolean, read: ({ master }: NeighbourAttrs) => master === undefined }),
  state: converted("ndmState", oneOf(["permanent", "static", "dynamic", "stale"]), (state) => STATES[state], readState),
  sticky: flag("ndmFlags", "sticky"),
  externallyLearned: alias(flag("ndmFlags", "ext-learned"), "extern_learn"),
  router: flag("ndmFlags", "router"),
  offloaded: status(flag("ndmFlags", "offloaded")),
  // It is checked only so that writing it can be refused.
  locked: { ...flag("flagsExt", "locked"), write() {} },
  bridge: status(linkField("master", "master", "br")),
  vlan: key({
    ...plain("vlan", integer(0, 4094), "vid"),
    read: ({ master, vlan }: NeighbourAttrs) => master === undefined ? vlan || undefined : vlan ?? 0,
    toWire: (vlan: number) => vlan || undefined,
  }),
  remote: plain("dst", ipText, "dst"),
  port: plain("port", integer(1, 0xffff)),
  vni: plain("vni", integer(0, 0xffffff)),
  viaLink: linkField("ifindex", "via"),
  sourceVni: key(plain("srcVni", integer(0, 0xffffff), "src_vni")),
  nexthopId: nexthopField("nhId"),
  activityNotify: alias(activityField(ACTIVITY.notify, ACTIVITY.notify), "activity_notify"),
  inactive: activityField(ACTIVITY.inactive, ACTIVITY.notify | ACTIVITY.inactive),
  raw: rest("ndmFamily", "ndmType", "cacheinfo", "linkNetnsid"),
}));

/** Undefined for a message about an IP neighbour. */
export function readFdbEntry(message: NeighbourAttrs): FdbEntry | undefined {
  return message.ndmFamily === AF_BRIDGE && message.lladdr !== undefined ? FDB_FIELDS.read(message) : undefined;
}

export const parseFdbEntry: Parse<NewFdbEntry> = (value) => {
  const entry = FDB_FIELDS.parse(value);
  // To the kernel it means every remote.
  if (isAnyAddress(entry.remote)) refuse("remote", `cannot be ${entry.remote}`);
  if (entry.self === false) refuseAny(entry, VXLAN_KEYS, "is only for a link's own table, so self cannot be false");
  if (entry.nexthopId !== undefined) refuseAny(entry, REMOTE_KEYS, "cannot go with nexthopId");
  if (entry.remote === undefined) refuseAny(entry, REMOTE_KEYS, "needs a remote");
  return entry;
};

/** Chooses the table of an entry on a link of this kind, and refuses the fields that the kernel would ignore there. */
export function tableOf(entry: NewFdbEntry, kind: string | undefined, isPort: boolean): FdbTable {
  const vxlanKey = VXLAN_KEYS.find((key) => entry[key] !== undefined);
  if (vxlanKey && kind !== "vxlan") refuse(vxlanKey, "is only for a VXLAN link");
  const isBridged = isPort || kind === "bridge";
  if (!(entry.self ?? (vxlanKey !== undefined || !isBridged))) {
    if (!isBridged) refuse("link", "is neither a bridge nor a port of one");
    return kind === "bridge" ? "bridge" : "port";
  }
  if (kind === "bridge") refuse("self", "cannot be true on a bridge: leave it out for the bridge's table");
  if (kind !== "vxlan") return "device";
  if (entry.vlan) refuse("vlan", "is not for a VXLAN's own table");
  return "vxlan";
}

/** The all-zero address and multicast ones can have several remotes. */
export function isFlooded(mac: string): boolean {
  return mac === "00:00:00:00:00:00" || (parseInt(mac.slice(0, 2), 16) & 1) === 1;
}

function stateOf({ state, externallyLearned }: NewFdbEntry, table: FdbTable): FdbState {
  return state ?? (table !== "port" ? "permanent" : externallyLearned ? "dynamic" : "static");
}

/** Refuses what the kernel would refuse with no reason given, or write as something else. */
export function checkWritable(entry: NewFdbEntry, table: FdbTable): void {
  const isPermanent = stateOf(entry, table) === "permanent";
  if (entry.locked) refuse("locked", "cannot be written: without it, the entry lets the address in");
  if (entry.router && table !== "vxlan") refuse("router", "is only for a VXLAN's own table");
  if (entry.inactive && !entry.activityNotify) refuse("inactive", "needs activityNotify");
  if (entry.activityNotify && table !== "port") refuse("activityNotify", "is only for a bridge's port");
  if (table === "vxlan" && entry.remote === undefined && entry.nexthopId === undefined) {
    refuse("remote", "is required, or else nexthopId");
  }
  if (table === "bridge" && !isPermanent) refuse("state", "must be permanent on the bridge itself");
  if (table !== "port" && table !== "bridge") return;
  if (entry.sticky && isPermanent) refuse("sticky", "cannot go with the state permanent");
  if (entry.mac === "00:00:00:00:00:00") refuse("mac", "cannot be all zeros in a bridge's table");
}

/** The entry's links are indexes by now. */
export function fdbRequest(entry: NewFdbEntry, table: FdbTable): NeighbourAttrsRequest {
  const { ndmFlags = [], ...request } = FDB_FIELDS.write({ ...entry, state: stateOf(entry, table) });
  return { ...request, ndmFamily: AF_BRIDGE, ndmFlags: [table === "port" ? "master" : "self", ...ndmFlags as []] };
}
