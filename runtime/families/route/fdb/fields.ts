// A forwarding entry as users see it, and as the kernel's messages hold it.

import type { NeighbourAttrs, NeighbourAttrsRequest, NtfFlags } from "../../../../specs/generated/rt-neigh.ts";
import { ANY_ADDRESS, ip, type LinkReference, linkReference, mac } from "../../../model/addresses.ts";
import { boolean, Input, integer, Invalid, keysOf, oneOf } from "../../../base/input.ts";
import type { Open } from "../names.ts";

export const AF_BRIDGE = 7;

/** In a bridge, "permanent" means an address of this host: frames for it are not forwarded. */
export type FdbState = Open<"permanent" | "static" | "dynamic" | "stale">;

/** Where frames for a MAC address go: an entry of a bridge's table, or with `self` of the link's own. */
export interface FdbEntry {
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
}

/** An entry to add, replace or delete. A listed one will do. */
export type NewFdbEntry =
  & { readonly link: LinkReference; readonly mac: string; readonly viaLink?: LinkReference | undefined }
  & { readonly [Key in Exclude<keyof FdbEntry, "link" | "mac" | "viaLink">]?: FdbEntry[Key] | undefined };

/** Which table an entry is in, and on what kind of link. */
export type FdbTable = "port" | "bridge" | "vxlan" | "device";

const KEYS = keysOf<FdbEntry>({
  link: true,
  mac: true,
  self: true,
  bridge: true,
  vlan: true,
  state: true,
  sticky: true,
  externallyLearned: true,
  router: true,
  offloaded: true,
  locked: true,
  remote: true,
  port: true,
  vni: true,
  viaLink: true,
  sourceVni: true,
  nexthopId: true,
});
const REMOTE_KEYS = ["remote", "port", "vni", "viaLink"] as const;
const VXLAN_KEYS = [...REMOTE_KEYS, "sourceVni", "nexthopId"] as const;

const vni = integer(0, 0xffffff);

/** Undefined for a message about an IP neighbour. */
export function readFdbEntry(message: NeighbourAttrs): FdbEntry | undefined {
  if (message.ndmFamily !== AF_BRIDGE || message.lladdr === undefined) return undefined;
  const { ndmFlags: flags, ndmState: states, master } = message;
  const aging = states.includes("stale") ? "stale" : "dynamic";
  const entry: FdbEntry = {
    link: message.ndmIfindex,
    mac: message.lladdr,
    self: master === undefined,
    state: states.includes("permanent") ? "permanent" : states.includes("noarp") ? "static" : aging,
    sticky: flags.includes("sticky"),
    externallyLearned: flags.includes("ext-learned"),
    router: flags.includes("router"),
    offloaded: flags.includes("offloaded"),
    locked: message.flagsExt?.includes("locked") ?? false,
  };
  if (master !== undefined) entry.bridge = master;
  if (master !== undefined || message.vlan) entry.vlan = message.vlan ?? 0;
  if (message.dst !== undefined) entry.remote = message.dst;
  if (message.port !== undefined) entry.port = message.port;
  if (message.vni !== undefined) entry.vni = message.vni;
  if (message.ifindex !== undefined) entry.viaLink = message.ifindex;
  if (message.srcVni !== undefined) entry.sourceVni = message.srcVni;
  if (message.nhId !== undefined) entry.nexthopId = message.nhId;
  return entry;
}

export function parseFdbEntry(value: unknown): NewFdbEntry {
  const input = new Input(value, KEYS);
  const remote = input.optional("remote", ip);
  // To the kernel it means every remote.
  if (remote && remote.address === ANY_ADDRESS[remote.family]) input.refuse("remote", `cannot be ${remote.address}`);
  const entry = {
    link: input.required("link", linkReference),
    mac: input.required("mac", mac),
    self: input.optional("self", boolean),
    vlan: input.optional("vlan", integer(0, 4094)),
    state: input.optional("state", oneOf(["permanent", "static", "dynamic", "stale"])),
    sticky: input.optional("sticky", boolean),
    externallyLearned: input.optional("externallyLearned", boolean),
    router: input.optional("router", boolean),
    locked: input.optional("locked", boolean),
    remote: remote?.address,
    port: input.optional("port", integer(1, 0xffff)),
    vni: input.optional("vni", vni),
    viaLink: input.optional("viaLink", linkReference),
    sourceVni: input.optional("sourceVni", vni),
    nexthopId: input.optional("nexthopId", integer(1, 0xffffffff)),
  };
  for (const key of VXLAN_KEYS.filter((key) => input.has(key))) {
    if (entry.self === false) input.refuse(key, "is only for a link's own table, so self cannot be false");
    if (key === "sourceVni" || key === "nexthopId") continue;
    if (input.has("nexthopId")) input.refuse(key, "cannot go with nexthopId");
    if (!remote) input.refuse(key, "needs a remote");
  }
  return entry;
}

/** Refuses the fields that the kernel would ignore there. */
export function tableOf(entry: NewFdbEntry, kind: string | undefined, isPort: boolean): FdbTable {
  const vxlanKey = VXLAN_KEYS.find((key) => entry[key] !== undefined);
  if (vxlanKey && kind !== "vxlan") throw new Invalid("is only for a VXLAN link", `.${vxlanKey}`);
  const isBridged = isPort || kind === "bridge";
  if (!(entry.self ?? (vxlanKey !== undefined || !isBridged))) {
    if (!isBridged) throw new Invalid("is neither a bridge nor a port of one", ".link");
    return kind === "bridge" ? "bridge" : "port";
  }
  if (kind === "bridge") throw new Invalid("cannot be true on a bridge: leave it out for the bridge's table", ".self");
  if (kind !== "vxlan") return "device";
  if (entry.vlan) throw new Invalid("is not for a VXLAN's own table", ".vlan");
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
  if (entry.locked) throw new Invalid("cannot be written: without it, the entry lets the address in", ".locked");
  if (entry.router && table !== "vxlan") throw new Invalid("is only for a VXLAN's own table", ".router");
  if (table === "vxlan" && entry.remote === undefined && entry.nexthopId === undefined) {
    throw new Invalid("is required, or else nexthopId", ".remote");
  }
  if (table === "bridge" && !isPermanent) throw new Invalid("must be permanent on the bridge itself", ".state");
  if (table !== "port" && table !== "bridge") return;
  if (entry.sticky && isPermanent) throw new Invalid("cannot go with the state permanent", ".sticky");
  if (entry.mac === "00:00:00:00:00:00") throw new Invalid("cannot be all zeros in a bridge's table", ".mac");
}

export function fdbRequest(
  entry: NewFdbEntry,
  table: FdbTable,
  link: number,
  viaLink?: number,
): NeighbourAttrsRequest {
  const state = stateOf(entry, table);
  const ndmFlags: NtfFlags[] = [table === "port" ? "master" : "self"];
  if (entry.sticky) ndmFlags.push("sticky");
  if (entry.externallyLearned) ndmFlags.push("ext-learned");
  if (entry.router) ndmFlags.push("router");
  return {
    ndmFamily: AF_BRIDGE,
    ndmIfindex: link,
    // VXLAN takes only states that include permanent or reachable.
    ndmState: state === "permanent"
      ? ["noarp", "permanent"]
      : state === "static"
      ? ["noarp", "reachable"]
      : "reachable",
    ndmFlags,
    lladdr: entry.mac,
    vlan: entry.vlan || undefined,
    dst: entry.remote,
    port: entry.port,
    vni: entry.vni,
    ifindex: viaLink,
    srcVni: entry.sourceVni,
    nhId: entry.nexthopId,
  };
}
