// The verbs of each kind of object, each loaded only when it is run.

import type { Commands } from "../../command.ts";
import type { Verb, WritableKind } from "./kind.ts";

const SUMMARIES: Readonly<Record<Verb, string>> = {
  add: "Adds one that is not there yet",
  set: "Changes some fields of one, and leaves its others",
  replace: "Adds one, or overwrites the one that is there",
  delete: "Deletes one",
  flush: "Deletes all that match",
};

/** By what comes before the verb. A kind has every verb unless some are named. */
export const WRITABLE = {
  "link": [async () => (await import("./kinds/link.ts")).LINK],
  "address": [async () => (await import("./kinds/entries.ts")).ADDRESS],
  "neighbour": [async () => (await import("./kinds/entries.ts")).NEIGHBOUR],
  "fdb": [async () => (await import("./kinds/entries.ts")).FDB_ENTRY],
  "mdb": [async () => (await import("./kinds/entries.ts")).MDB_ENTRY],
  "vlan": [async () => (await import("./kinds/entries.ts")).VLAN],
  "route": [async () => (await import("./kinds/routing.ts")).ROUTE],
  "mpls": [async () => (await import("./kinds/routing.ts")).MPLS_ROUTE],
  "nexthop": [async () => (await import("./kinds/routing.ts")).NEXTHOP],
  "rule": [async () => (await import("./kinds/routing.ts")).RULE],
  "tc qdisc": [async () => (await import("./kinds/tc.ts")).QDISC],
  "tc class": [async () => (await import("./kinds/tc.ts")).CLASS],
  "tc filter": [async () => (await import("./kinds/tc.ts")).FILTER],
  "sysctl": [async () => (await import("./kinds/others.ts")).SYSCTL, "set"],
  "ethtool": [async () => (await import("./kinds/ethtool.ts")).CARD, "set"],
  "wg device": [async () => (await import("./kinds/others.ts")).DEVICE, "set"],
  "wg peer": [async () => (await import("./kinds/others.ts")).PEER],
  "firewall table": [async () => (await import("./kinds/others.ts")).FIREWALL_TABLE, "delete"],
  "firewall element": [async () => (await import("./kinds/others.ts")).ELEMENT, "add", "replace", "delete", "flush"],
  "conntrack": [async () => (await import("./kinds/others.ts")).FLOW, "flush"],
} satisfies Record<string, [load: () => Promise<WritableKind>, ...verbs: Verb[]]>;

export function verbsOf(name: keyof typeof WRITABLE): Commands {
  const [load, ...named] = WRITABLE[name];
  const verbs = named.length > 0 ? named : Object.keys(SUMMARIES) as Verb[];
  return new Map(verbs.map((verb) => [verb, [SUMMARIES[verb], async () => {
    const [{ verbCommand }, kind] = await Promise.all([import("./verbs.ts"), load()]);
    return { command: verbCommand(name, kind, verb, SUMMARIES[verb]) };
  }]]));
}

/** An entry of `Commands` that has only verbs under it. */
export function writing(
  name: keyof typeof WRITABLE,
  summary: string,
): [string, NonNullable<ReturnType<Commands["get"]>>] {
  return [name.split(" ").at(-1)!, [summary, () => Promise.resolve({ commands: verbsOf(name) })]];
}
