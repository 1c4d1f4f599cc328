// Every kind of object that a transaction can change. A kind that is listed here is undone, kept in snapshots and guarded,
// and one that has `mirror` is also mirrored and published.

import { ADDRESSES } from "../families/route/address/resource.ts";
import { ETHTOOL } from "../families/ethtool/resource.ts";
import { FLOWS } from "../families/conntrack/resource.ts";
import { FDB } from "../families/route/fdb/resource.ts";
import { FIREWALL } from "../families/firewall/undo/resource.ts";
import { LINKS } from "../families/route/link/resource/resource.ts";
import { MDB } from "../families/route/mdb/resource.ts";
import { MPLS_ROUTES } from "../families/route/mpls/resource.ts";
import { NAMESPACES } from "../families/route/namespaces-resource.ts";
import { NEIGHBOURS } from "../families/route/neighbour/resource.ts";
import { NEXTHOPS } from "../families/route/nexthop/resource.ts";
import { ROUTES } from "../families/route/route/resource/resource.ts";
import { RULES } from "../families/route/rule/resource.ts";
import { SYSCTLS } from "../families/route/sysctl/resource.ts";
import { VLANS } from "../families/route/vlan/resource.ts";
import { COUNTRY } from "../families/nl80211/resources/country.ts";
import { RADIOS, WIFI } from "../families/nl80211/resources/interfaces.ts";
import { SAR } from "../families/sar/resource.ts";
import { FILTERS } from "../families/tc/filter/resource.ts";
import { CLASSES, QDISCS } from "../families/tc/resources.ts";
import { DEVICES, PEERS } from "../families/wireguard/resources.ts";
import type { MirroredKind, Part, Resource } from "../model/resource.ts";
import { RECORDS } from "./change/plan/ownership/resource.ts";

/** Each comes after those that it may need. */
export const RESOURCES = [
  LINKS,
  DEVICES,
  PEERS,
  VLANS,
  ADDRESSES,
  NEXTHOPS,
  ROUTES,
  MPLS_ROUTES,
  NEIGHBOURS,
  FDB,
  MDB,
  RULES,
  QDISCS,
  CLASSES,
  FILTERS,
] as readonly unknown[] as readonly Resource[];

export const MIRRORED = [...RESOURCES.filter(({ mirror }) => mirror), NAMESPACES] as readonly MirroredKind[];

/** A snapshot leaves these out: restoring one would take away other programs' settings and tables, and new flows. */
const UNDOABLE = [SYSCTLS, ETHTOOL, FIREWALL, FLOWS, WIFI, COUNTRY, SAR] as readonly unknown[] as readonly Resource[];

/** Those that may go along with a step of another kind. */
export const DEPENDENT: readonly Resource[] = [...RESOURCES, ...UNDOABLE].filter(({ dependents }) => dependents);

/** A guard's manager may be older than these, so for a snapshot it is asked only about the objects that there are. */
const LATER_PARTS = [MPLS_ROUTES.part, MDB.part];

/** Those that a guard must allow for any snapshot. */
export const SNAPSHOT_PARTS: readonly Part[] = [...new Set(RESOURCES.map(({ part }) => part))]
  .filter((part) => !LATER_PARTS.includes(part));

export const PARTS: readonly Part[] = [
  ...SNAPSHOT_PARTS,
  ...LATER_PARTS,
  RADIOS,
  ...UNDOABLE.flatMap(({ part, innerParts = [] }) => [part, ...innerParts]),
];

const BY_NAME = new Map(
  [...RESOURCES, ...UNDOABLE, RECORDS as unknown as Resource].map((resource) => [resource.name, resource]),
);

/** Of a kind that a snapshot may hold. */
export function findResource(name: string): Resource | undefined {
  return RESOURCES.find((resource) => resource.name === name);
}

export function resourceOf(name: string): Resource {
  return BY_NAME.get(name)!;
}

/** An object that has what `make` gives for each part, at the part's path. */
export function byPath(make: (part: Part) => object): object {
  const root: Record<string, object> = {};
  for (const part of PARTS) {
    const path = part.path.split(".");
    const last = path.pop()!;
    path.reduce((parent, name) => (parent[name] ??= {}) as typeof root, root)[last] = make(part);
  }
  return root;
}
