// Generated from specs/ by `npm run generate`. Do not edit.

import type { FamilyTypes, Spec } from "../../spec/spec.ts";

type Load = () => Promise<{ default: Spec<FamilyTypes> }>;

export const BUNDLED: ReadonlyMap<string, Load> = new Map<string, Load>([
  ["conntrack", () => import("../../../specs/generated/conntrack.ts")],
  ["ethtool", () => import("../../../specs/generated/ethtool.ts")],
  ["macsec", () => import("../../../specs/generated/macsec.ts")],
  ["nflog", () => import("../../../specs/generated/nflog.ts")],
  ["nftables", () => import("../../../specs/generated/nftables.ts")],
  ["nl80211", () => import("../../../specs/generated/nl80211.ts")],
  ["nlctrl", () => import("../../../specs/generated/nlctrl.ts")],
  ["rt-addr", () => import("../../../specs/generated/rt-addr.ts")],
  ["rt-link", () => import("../../../specs/generated/rt-link.ts")],
  ["rt-mdb", () => import("../../../specs/generated/rt-mdb.ts")],
  ["rt-mpls", () => import("../../../specs/generated/rt-mpls.ts")],
  ["rt-neigh", () => import("../../../specs/generated/rt-neigh.ts")],
  ["rt-nexthop", () => import("../../../specs/generated/rt-nexthop.ts")],
  ["rt-nsid", () => import("../../../specs/generated/rt-nsid.ts")],
  ["rt-route", () => import("../../../specs/generated/rt-route.ts")],
  ["rt-rule", () => import("../../../specs/generated/rt-rule.ts")],
  ["rt-vlan", () => import("../../../specs/generated/rt-vlan.ts")],
  ["rt-vlan-global", () => import("../../../specs/generated/rt-vlan-global.ts")],
  ["sock-diag", () => import("../../../specs/generated/sock-diag.ts")],
  ["tc", () => import("../../../specs/generated/tc.ts")],
  ["wireguard", () => import("../../../specs/generated/wireguard.ts")],
]);
