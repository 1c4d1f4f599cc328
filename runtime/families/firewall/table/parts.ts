// The own fields of chains, named objects and flowtables, each to the kernel's attributes and back.

import { boolean, integer, listOf, objectOf, oneOf, refuse, refuseAny, u32, unchecked } from "../../../base/input.ts";
import { linkName } from "../../../model/addresses.ts";
import { OBJECT_TYPES } from "../rule/statements.ts";
import type { Chain, Flowtable, TableFamily } from "../types.ts";
import { plainObject } from "../values/plain-input.ts";
import { counts, hexText, limitData, quotaData, rawData, readCounts, readLimit, readQuota } from "../values/shared.ts";
import { CHAIN_FLAG } from "../wire/messages.ts";
import { type Attributes, defined } from "../wire/plain.ts";
import { commentEntry, commentText, objectName, splitUserdata } from "../wire/userdata.ts";
import { FLOWTABLE_FLAG, type ObjectModel } from "./model.ts";

const IP_HOOKS = ["prerouting", "input", "forward", "output", "postrouting"];
export const HOOKS: Readonly<Record<TableFamily, readonly string[]>> = {
  ip: IP_HOOKS,
  ip6: IP_HOOKS,
  inet: [...IP_HOOKS, "ingress"],
  bridge: IP_HOOKS,
  arp: ["input", "output"],
  netdev: ["ingress", "egress"],
};
const POLICIES = ["drop", "accept"] as const;
/** The priorities that nft calls dstnat, srcnat, mangle and, in a bridge, filter. */
const PRIORITY = { dstnat: -100, srcnat: 100, mangle: -150, bridge: -200 };

const priority = integer(-(2 ** 31));
export const ANNOTATION = { comment: commentText, userdata: hexText };
export const CHAIN = objectOf({
  type: oneOf(["filter", "nat", "route"]),
  hook: unchecked,
  priority,
  policy: oneOf(POLICIES),
  links: listOf(linkName),
  offload: boolean,
  counter: counts,
  rules: listOf(unchecked),
  ...ANNOTATION,
});
export const FLOWTABLE = objectOf({ links: listOf(linkName), priority, offload: boolean, counter: boolean });
const RAW_OBJECT = objectOf({
  name: objectName,
  type: u32,
  data: rawData,
  ...ANNOTATION,
}, ["name", "type"]);

/** By the list of a table that has them. */
export const OBJECT_KINDS = {
  counters: { type: OBJECT_TYPES.counter, word: "counter", parse: counts, read: readCounts },
  quotas: { type: OBJECT_TYPES.quota, word: "quota", parse: quotaData, read: readQuota },
  limits: { type: OBJECT_TYPES.limit, word: "limit", parse: limitData, read: readLimit },
} as const;

export function userdataOf(
  { comment, userdata = "" }: { comment?: string | undefined; userdata?: string | undefined },
) {
  return commentEntry(comment) + userdata || undefined;
}

function devicesOf(links: readonly string[] = []): Attributes | undefined {
  const all = [...new Set(links)].sort();
  const prefix = all.filter((link) => link.endsWith("*")).map((link) => link.slice(0, -1));
  return all.length > 0 ? { name: all.filter((link) => !link.endsWith("*")), prefix } : undefined;
}

function linksOf({ name = [], prefix = [] }: Attributes): string[] {
  return [...name, ...prefix.map((start: string) => `${start}*`)].sort();
}

function usualPriority(family: TableFamily, type: string, hook: string): number {
  if (type === "nat") return hook === "prerouting" || hook === "output" ? PRIORITY.dstnat : PRIORITY.srcnat;
  return type === "route" ? PRIORITY.mangle : family === "bridge" ? PRIORITY.bridge : 0;
}

export function parseChain(family: TableFamily, given: unknown): { attributes: Attributes; rules: unknown[] } {
  const chain = CHAIN(plainObject(given));
  const { type = "filter", links, policy = "accept", rules = [] } = chain;
  const userdata = userdataOf(chain);
  if (chain.hook === undefined) {
    refuseAny(
      chain,
      ["type", "priority", "policy", "links", "offload", "counter"],
      "needs hook, as only a base chain has it",
    );
    return { attributes: defined({ userdata }), rules };
  }
  const { hook } = objectOf({ hook: oneOf(HOOKS[family]) }, ["hook"])({ hook: chain.hook });
  const isOnLinks = hook === "ingress" || hook === "egress";
  if (!isOnLinks && links) refuse("links", "is only for the hooks ingress and egress; match iif or oif in the rules");
  const devs = devicesOf(links);
  // Before Linux 5.5 a chain has one link, and nft prints one link otherwise than a list of one.
  const devices = devs?.name.length === 1 && devs.prefix.length === 0 ? { dev: devs.name[0] } : { devs };
  const own = { hooknum: HOOKS[family].indexOf(hook), priority: chain.priority ?? usualPriority(family, type, hook) };
  const attributes = defined({
    type,
    hook: defined({ ...own, ...devices }),
    policy: POLICIES.indexOf(policy),
    flags: CHAIN_FLAG.base | (chain.offload ? CHAIN_FLAG.offload : 0),
    counters: chain.counter,
    userdata,
  });
  return { attributes, rules };
}

export function formatChain(family: TableFamily, { type, hook, policy, flags, counters, userdata }: Attributes): Chain {
  const base = hook && {
    type,
    hook: HOOKS[family][hook.hooknum],
    priority: hook.priority,
    policy: POLICIES[policy],
    links: hook.devs ? linksOf(hook.devs) : hook.dev && [hook.dev],
    offload: flags & CHAIN_FLAG.offload ? true : undefined,
    counter: counters && readCounts(counters),
  };
  return defined({ ...base, ...splitUserdata(userdata) });
}

export function parseObject(list: keyof typeof OBJECT_KINDS, name: string, given: unknown): ObjectModel {
  const { comment, userdata, ...own } = plainObject(given);
  const { type, parse } = OBJECT_KINDS[list];
  const annotation = userdataOf(objectOf(ANNOTATION)({ comment, userdata }));
  return { name, attributes: defined({ type, data: parse(own), userdata: annotation }) };
}

export function parseRawObject(given: unknown): ObjectModel {
  const { name, type, data, ...annotation } = RAW_OBJECT(given);
  const list = Object.keys(OBJECT_KINDS).find((list) => OBJECT_KINDS[list as "limits"].type === type);
  if (list) refuse("type", `is that of the table's ${list}; declare it there`);
  return { name, attributes: defined({ type, data, userdata: userdataOf(annotation) }) };
}

/** `list` is the table's list for it, and `word` is what a step calls it. */
export function formatObject({ name, attributes: { type, data, userdata } }: ObjectModel) {
  const annotation = defined(splitUserdata(userdata));
  const [list, kind] = Object.entries(OBJECT_KINDS).find(([, kind]) => kind.type === type) ?? [];
  if (kind) return { list: list!, word: kind.word, object: { ...kind.read(data), ...annotation } };
  return { list: "objects", word: "object" as const, object: defined({ name, type, data, ...annotation }) };
}

export function parseFlowtable(given: unknown): Attributes {
  const { links, priority = 0, offload, counter } = FLOWTABLE(given);
  const flags = (offload ? FLOWTABLE_FLAG.offload : 0) | (counter ? FLOWTABLE_FLAG.counter : 0);
  return { hook: defined({ num: 0, priority, devs: devicesOf(links) }), flags };
}

export function formatFlowtable({ hook, flags }: Attributes): Flowtable {
  return defined({
    links: linksOf(hook.devs ?? {}),
    priority: hook.priority,
    offload: flags & FLOWTABLE_FLAG.offload ? true : undefined,
    counter: flags & FLOWTABLE_FLAG.counter ? true : undefined,
  }) as Flowtable;
}
