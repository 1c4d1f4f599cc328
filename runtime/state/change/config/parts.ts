// Each kind of object that makes up a configuration: how it is listed, told apart, added and removed.

import type * as net from "../../../families/route/index.ts";
import type * as tc from "../../../families/tc/index.ts";
import { fingerprint } from "../../../base/equality.ts";
import type { Device, Peer } from "../../../families/wireguard/index.ts";
import { keyOf, placeOfRoute, TICKING } from "../../mirror/schema.ts";
import type { Handles } from "./handles.ts";

type DeviceSettings = Omit<Device, "peers" | "name" | "index"> & { link: number };
type DevicePeer = Peer & { link: number };

export interface Objects {
  devices: DeviceSettings;
  peers: DevicePeer;
  vlans: net.Vlan;
  addresses: net.Address;
  nexthops: net.Nexthop;
  routes: net.Route;
  neighbours: net.Neighbour;
  fdb: net.FdbEntry;
  rules: net.Rule;
  qdiscs: tc.Qdisc;
  classes: tc.TrafficClass;
  filters: tc.Filter;
}

export type PartName = keyof Objects;

export interface Part<T> {
  list(handles: Handles): Promise<T[]>;
  /** What the kernel takes for its key. */
  slot(object: T): string;
  /** Several may have one slot, and then their order counts. */
  readonly isShared?: true;
  /** Objects whose order counts among themselves, where that is not their slot. */
  group?(object: T): string | undefined;
  /** The kernel makes and removes it by itself, in its own time. */
  isAutomatic?(object: T): boolean;
  add(handles: Handles, object: T): Promise<unknown>;
  replace?(handles: Handles, object: T): Promise<unknown>;
  delete(handles: Handles, object: T): Promise<unknown>;
}

/** State, as opposed to configuration. */
const NOT_CONFIGURATION = new Set([
  ...TICKING,
  ..."dead linkDown tentative dadFailed deprecated optimistic offloaded iifDetached oifDetached unresolved".split(" "),
  ..."leaf lastHandshake rxBytes txBytes".split(" "),
]);

/** Equal for objects that are configured alike. */
export function identityOf(part: PartName, object: object): string {
  if (part === "routes") {
    const route = object as net.Route;
    // What a nexthop object holds is its own to restore.
    const own = route.nexthopId ? { ...route, via: 0, link: 0, nexthops: 0, type: 0, onLink: 0, encap: 0 } : route;
    const hops = route.family === "ipv6" && !route.nexthopId && route.nexthops;
    return fingerprint(
      hops ? { ...own, nexthops: hops.map((hop) => fingerprint(hop, NOT_CONFIGURATION)).sort() } : own,
      NOT_CONFIGURATION,
    );
  }
  return fingerprint(
    part === "filters" ? { ...object, handle: filterNumber(object as tc.Filter) } : object,
    NOT_CONFIGURATION,
  );
}

/** The kernel numbers u32's own tables anew each time. */
function filterNumber({ handle }: tc.Filter): string {
  return String(handle).replace(/^[89a-f][\da-f]{2}:/, ":");
}

interface Methods<T> {
  list(): { toArray(): Promise<T[]> };
  add(object: never): Promise<unknown>;
  replace?(object: never): Promise<unknown>;
  delete(object: never): Promise<unknown>;
}

function through<T>(
  of: (handles: Handles) => Methods<T>,
  canReplace = true,
): Pick<Part<T>, "list" | "add" | "replace" | "delete"> {
  return {
    list: (handles) => of(handles).list().toArray(),
    add: (handles, object) => of(handles).add(object as never),
    ...canReplace && { replace: (handles: Handles, object: T) => of(handles).replace!(object as never) },
    delete: (handles, object) => of(handles).delete(object as never),
  };
}

async function devicesOf(handles: Handles): Promise<Device[]> {
  const links = await handles.net.links.list({ kind: "wireguard" }).toArray();
  return links.length === 0 ? [] : await (await handles.wireguard()).list({ secrets: true }).toArray();
}

async function setDevice(
  handles: Handles,
  { link, privateKey, listenPort, fwmark = 0 }: DeviceSettings,
): Promise<void> {
  await (await handles.wireguard()).set(link, { privateKey: privateKey ?? null, listenPort, fwmark });
}

async function setPeer(handles: Handles, { link, ...peer }: DevicePeer): Promise<void> {
  const cleared = { persistentKeepaliveS: null, ...!peer.hasPresharedKey && { presharedKey: null } };
  await (await handles.wireguard()).set(link, { peers: [{ ...cleared, ...peer }] });
}

const isMulticast = (mac: string) => (parseInt(mac.slice(0, 2), 16) & 1) !== 0;

/** In the order in which one may need another. */
export const PARTS: { readonly [Name in PartName]: Part<Objects[Name]> } = {
  devices: {
    list: async (handles) =>
      (await devicesOf(handles)).map(({ name: _, index, peers: _peers, ...own }) => ({ link: index, ...own })),
    slot: ({ link }) => String(link),
    add: setDevice,
    replace: setDevice,
    // It goes with its link.
    delete: () => Promise.resolve(),
  },
  peers: {
    list: async (handles) =>
      (await devicesOf(handles)).flatMap(({ index, peers }) => peers.map((peer) => ({ link: index, ...peer }))),
    slot: ({ link, publicKey }) => `${link} ${publicKey}`,
    add: setPeer,
    // Only removing a peer clears its endpoint.
    replace: (handles, peer) =>
      peer.endpoint === undefined ? Promise.reject(new Error("it has to be made anew")) : setPeer(handles, peer),
    delete: async (handles, { link, publicKey }) =>
      await (await handles.wireguard()).set(link, { peers: [{ publicKey, remove: true }] }),
  },
  vlans: { ...through((handles) => handles.net.vlans), slot: (vlan) => keyOf("vlans", vlan) },
  addresses: {
    ...through((handles) => handles.net.addresses),
    slot: (address) => keyOf("addresses", address),
    group: ({ family, link }) => family === "ipv4" ? String(link) : undefined,
    isAutomatic: ({ temporary, protocol }) => temporary || protocol === "kernel-ll" || protocol === "kernel-ra",
  },
  nexthops: { ...through((handles) => handles.net.nexthops), slot: ({ id }) => String(id) },
  routes: {
    ...through((handles) => handles.net.routes),
    add: (handles, route) => handles.net.routes.add(route, { append: true }),
    slot: placeOfRoute,
    isShared: true,
    isAutomatic: ({ family, protocol }) => family === "ipv6" && (protocol === "kernel" || protocol === "ra"),
  },
  neighbours: {
    ...through((handles) => handles.net.neighbours),
    // The kernel may have learned the address meanwhile.
    add: (handles, neighbour) => handles.net.neighbours.replace(neighbour),
    slot: (neighbour) => keyOf("neighbours", neighbour),
    isAutomatic: ({ state, proxy, managed, externallyLearned, mac }) =>
      !(state === "permanent" || proxy || managed || externallyLearned ||
        (state === "noarp" && mac && mac !== "00:00:00:00:00:00" && !isMulticast(mac))),
  },
  fdb: {
    ...through((handles) => handles.net.fdb),
    slot: (entry) => keyOf("fdb", entry),
    isAutomatic: ({ state, self, mac, remote, externallyLearned }) =>
      (!externallyLearned && (state === "dynamic" || state === "stale")) ||
      (self && remote === undefined && isMulticast(mac)),
  },
  rules: {
    ...through((handles) => handles.net.rules, false),
    slot: ({ family, priority }) => `${family} ${priority}`,
    isShared: true,
  },
  qdiscs: {
    ...through((handles) => handles.tc.qdiscs),
    list: async (handles) => (await handles.tc.qdiscs.list().toArray()).filter(({ handle }) => handle !== "0:"),
    slot: ({ link, parent }) => `${link} ${parent}`,
  },
  classes: {
    ...through((handles) => handles.tc.classes),
    // Others are part of their qdisc.
    list: async (handles) =>
      (await handles.tc.classes.list().toArray()).filter(({ options, handle }) => options && !handle.endsWith(":")),
    slot: ({ link, handle }) => `${link} ${handle}`,
  },
  filters: {
    ...through((handles) => handles.tc.filters, false),
    slot: (filter) => `${filter.link} ${filter.parent} ${filter.chain} ${filter.priority} ${filterNumber(filter)}`,
  },
};

export const PART_NAMES = Object.keys(PARTS) as PartName[];

export function partOf(name: PartName): Part<object> {
  return PARTS[name] as Part<object>;
}
