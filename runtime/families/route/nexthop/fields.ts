// The fields of a nexthop object, or of a group of them.

import type { NexthopAttrs } from "../../../../specs/generated/rt-nexthop.ts";
import { integer, listOf, objectOf, type Parse, refuse, refuseAny, u32 } from "../../../base/input.ts";
import { familyOfText, type IpFamily, ipText, type LinkReference } from "../../../model/addresses.ts";
import { FieldTable, type Some } from "../../../model/field-table.ts";
import {
  alias,
  converted,
  familyField,
  type Field,
  fixed,
  flag,
  ifSet,
  key,
  linkField,
  named,
  plain,
  presence,
  rest,
  status,
  toggle,
} from "../../../model/field.ts";
import { encapField } from "../encap/field.ts";
import type { NewEncapsulation } from "../encap/types.ts";
import { type Protocol, PROTOCOLS, type Scope, SCOPES, type WithRaw } from "../names.ts";
import type { Path } from "../route/types.ts";

/** What makes a group keep each flow on its member when the members change. */
export interface Resilience {
  buckets?: number | undefined;
  idleTimerMs?: number | undefined;
  unbalancedTimerMs?: number | undefined;
}

/** A path that many routes can share, a blackhole, or a group of others. */
export interface Nexthop extends Omit<Path, "realms">, WithRaw {
  id: number;
  /** A group has none. */
  family?: IpFamily;
  protocol: Protocol;
  /** Read-only. */
  scope: Scope;
  blackhole?: boolean;
  /** For a VXLAN forwarding table rather than for routes. */
  fdb?: boolean;
  group?: { id: number; weight: number }[];
  resilient?: Resilience;
  /** Hardware counts the packets of the group's members. Events do not show it. */
  hardwareStats?: boolean;
}

/** A nexthop to add. With no `id`, the kernel chooses one. */
export interface NewNexthop extends Omit<Path<LinkReference, never, NewEncapsulation>, "realms">, Some<WithRaw> {
  id?: number | undefined;
  family?: IpFamily | undefined;
  protocol?: Protocol | undefined;
  scope?: Scope | undefined;
  blackhole?: boolean | undefined;
  fdb?: boolean | undefined;
  group?: readonly (number | { id: number; weight?: number | undefined })[] | undefined;
  resilient?: Resilience | undefined;
  hardwareStats?: boolean | undefined;
}

export type CheckedNexthop = Omit<NewNexthop, "group" | "encap"> & Some<Pick<Nexthop, "group" | "encap">>;

const MS_PER_TICK = 10;
const NHA_ENCAP = 8;

export const nexthopId: Parse<number> = integer(1, 0xffffffff);

const member: Parse<object> = (value) => {
  if (typeof value === "number") return { id: nexthopId(value), weight: 1 };
  return { weight: 1, ...objectOf({ id: nexthopId, weight: integer(1, 0x10000) }, ["id"])(value) };
};

function timer(attribute: string): Field {
  const parse = (value: unknown) => Math.round(u32(value) / MS_PER_TICK) * MS_PER_TICK;
  return {
    ...converted(attribute, parse, (ms) => ms / MS_PER_TICK, (ticks: number) => ticks * MS_PER_TICK),
    unreported: 0,
  };
}

const RESILIENCE_FIELDS = new FieldTable<Resilience>(() => ({
  buckets: plain("buckets", integer(1, 0xffff)),
  idleTimerMs: timer("idleTimer"),
  unbalancedTimerMs: timer("unbalancedTimer"),
}));

export const NEXTHOP_FIELDS: FieldTable<Nexthop, CheckedNexthop> = new FieldTable<Nexthop, CheckedNexthop>(() => ({
  id: key({ ...plain("id", nexthopId), unreported: 0 }),
  family: fixed(familyField("nhFamily")),
  via: plain("gateway", ipText, "gateway", "gw"),
  link: linkField("oif", "dev", "oif"),
  onLink: ifSet(flag("nhFlags", "onlink")),
  encap: encapField(NHA_ENCAP, () => true),
  protocol: alias(named("nhProtocol", PROTOCOLS), "proto"),
  scope: status(named("nhScope", SCOPES)),
  blackhole: ifSet(presence("blackhole")),
  fdb: ifSet(presence("fdb")),
  group: {
    ...converted(
      "group",
      listOf(member) as Parse<NonNullable<Nexthop["group"]>>,
      (group) => group.map(({ id, weight }) => ({ id, weight: (weight - 1) & 0xff, weightHigh: (weight - 1) >> 8 })),
      (group: NonNullable<NexthopAttrs["group"]>) =>
        group.map(({ id = 0, weight = 0, weightHigh = 0 }) => ({ id, weight: weightHigh * 256 + weight + 1 })),
    ),
    refersTo: "nexthop",
  },
  resilient: {
    ...RESILIENCE_FIELDS.nestedIn("resGroup"),
    write: (given: Resilience, wire) =>
      Object.assign(wire, { groupType: "res", resGroup: RESILIENCE_FIELDS.write(given) }),
  },
  dead: status(ifSet(flag("nhFlags", "dead"))),
  linkDown: status(ifSet(flag("nhFlags", "linkdown"))),
  hardwareStats: { ...ifSet(toggle("hwStatsEnable", "hw_stats")), toWire: (isOn: boolean) => isOn ? 1 : undefined },
  raw: rest("groupType", "opFlags", "groupStats", "hwStatsUsed"),
}));

export const parseNexthop: Parse<CheckedNexthop> = (value) => {
  const given = NEXTHOP_FIELDS.parse(value);
  const { via, group, blackhole, family = familyOfText(via ?? "") } = given;
  if (via && familyOfText(via) !== family) refuse("via", `is not an ${family} address, as family says`);
  if (group?.length === 0) refuse("group", "must not be empty");
  if (!group) refuseAny(given, ["resilient", "hardwareStats"], "applies only to a group");
  if (group || blackhole) refuseAny(given, ["via", "link", "encap"], `cannot go with ${group ? "group" : "blackhole"}`);
  else if (!given.fdb && given.link === undefined) refuse("link", "is required");
  return { ...given, family: group ? undefined : family };
};
