// The events of one commit, from its messages.

import { forEachInSlices, mapInSlices, SHORT_SLICE_LENGTH } from "../../../base/slices.ts";
import { decodeRule } from "../rule/decode.ts";
import { formatSet } from "../set/definition.ts";
import { formatElement } from "../set/elements.ts";
import { type Entry, entryOf, keepsOrder, paired, SET_FLAG, sortInSlices } from "../set/entries.ts";
import { objectKey, scopeOf, type SetModel } from "../table/model.ts";
import { formatTableFields } from "../table/output.ts";
import { formatChain, formatFlowtable, formatObject, OBJECT_KINDS } from "../table/parts.ts";
import { familyNamed, setModel } from "../table/read.ts";
import { ownAttributes, RuleCodes, setAttributes } from "../table/rule-codes.ts";
import type { Element, TableFamily } from "../types.ts";
import { CHAIN_FLAG } from "../wire/messages.ts";
import { type Attributes, defined } from "../wire/plain.ts";
import type { Commit, FirewallEvent, ObjectType } from "./types.ts";

/** A message of a change. */
export interface Change {
  readonly action: "new" | "delete";
  readonly noun: "table" | "chain" | "rule" | "set" | "setelem" | "obj" | "flowtable";
  readonly message: Attributes;
}

/** The named sets of each table, without their elements. Rules and elements cannot be read without their types. */
export class KnownSets {
  readonly #tables = new Map<string, Map<string, SetModel>>();

  of(message: Attributes): Map<string, SetModel> {
    const key = tableKey(message);
    return this.#tables.get(key) ?? this.#tables.set(key, new Map()).get(key)!;
  }

  add(message: Attributes): void {
    if (!(message.flags & SET_FLAG.anonymous)) {
      this.of(message).set(message.name, setModel(setAttributes(message), undefined));
    }
  }

  forgetTable({ nfgenFamily, name }: Attributes): void {
    this.#tables.delete(tableKey({ nfgenFamily, table: name }));
  }
}

function tableKey({ nfgenFamily, table }: Attributes): string {
  return objectKey(nfgenFamily, table);
}

/** The kernel makes up these names for the sets and chains that a rule has to itself. */
function isAnonymousName(name: string): boolean {
  return /^__(set|map|objmap|chain)\d+$/.test(name);
}

function isPartOfRule({ noun, message }: Change): boolean {
  return isAnonymousName(noun === "rule" ? message.chain : noun === "setelem" ? message.set : message.name) &&
    ["rule", "setelem", "set", "chain"].includes(noun);
}

function typeOf({ noun, message }: Change): ObjectType {
  if (noun !== "obj") return noun === "setelem" ? "elements" : noun;
  return Object.values(OBJECT_KINDS).find(({ type }) => type === message.type)?.word as ObjectType ?? "object";
}

async function entriesOf(set: Attributes, elements: readonly Attributes[]): Promise<Entry[]> {
  const entries = await mapInSlices(elements, entryOf);
  return keepsOrder(set) ? entries : paired(set, await sortInSlices(entries));
}

/** A set that was not known, or that has been made again since, gives its keys as hex. */
async function formatElements(known: SetModel | undefined, elements: readonly Attributes[]): Promise<Element[]> {
  const fits = known && elements.every(({ key }) => !key || key.value.length === known.attributes.keyLen * 2);
  const set = fits ? known.attributes : {};
  const entries = await entriesOf(set, elements);
  const { layout } = setModel(set, entries);
  return await mapInSlices(entries, (entry) => formatElement(layout, entry));
}

/** The kernel sends a message for each element, and two for an interval. */
function withElementsJoined(changes: readonly Change[]): Change[] {
  const joined: Change[] = [];
  for (const change of changes) {
    const [{ noun, action, message }, last] = [change, joined.at(-1)];
    const continues = noun === "setelem" && last?.noun === noun && last.action === action &&
      last.message.set === message.set && tableKey(last.message) === tableKey(message);
    if (continues) last.message.elements.push(...message.elements);
    else joined.push(change);
  }
  return joined;
}

function ruleCodesOf(parts: readonly Change[]): RuleCodes {
  const added = (wanted: Change["noun"]) =>
    parts.filter(({ noun, action }) => noun === wanted && action === "new").map(({ message }) => message);
  const elements = Map.groupBy(added("setelem"), ({ set }) => set as string);
  return new RuleCodes({
    rules: added("rule"),
    anonymousChains: added("chain").filter(({ flags }) => flags & CHAIN_FLAG.anonymous),
    sets: added("set"),
    entries: (name, set) => entriesOf(set, (elements.get(name) ?? []).flatMap(({ elements }) => elements)),
  });
}

function ownFields(family: TableFamily, { noun, message, message: { name } }: Change): object {
  const attributes = ownAttributes(message);
  if (noun === "table") return formatTableFields({ family, name, attributes });
  if (noun === "chain") return formatChain(family, attributes);
  if (noun === "set") return formatSet(setAttributes(message));
  return noun === "obj" ? formatObject({ name, attributes }).object : formatFlowtable(attributes);
}

/** Also brings `sets` up to date. */
export async function eventsOf(
  changes: readonly Change[],
  commit: Commit | undefined,
  sets: KnownSets,
  types: readonly ObjectType[],
): Promise<FirewallEvent[]> {
  const { true: parts = [], false: named = [] } = Object.groupBy(
    withElementsJoined(changes),
    (change) => `${isPartOfRule(change)}`,
  );
  const partsByTable = Map.groupBy(parts, ({ message }) => tableKey(message));
  const codes = new Map([...partsByTable].map(([key, parts]) => [key, ruleCodesOf(parts)]));
  const objectOf = async (family: TableFamily, change: Change) => {
    const { noun, action, message } = change;
    if (noun === "setelem") return await formatElements(sets.of(message).get(message.set), message.elements);
    if (action === "delete") return undefined;
    if (noun !== "rule") return ownFields(family, change);
    const code = await (codes.get(tableKey(message)) ?? ruleCodesOf([])).of(message);
    return decodeRule(scopeOf({ family, sets: sets.of(message) }), code);
  };
  const events: FirewallEvent[] = [];
  await forEachInSlices(named, async (change) => {
    const { noun, action, message } = change;
    const [type, family] = [typeOf(change), familyNamed(message.nfgenFamily)];
    if (noun === "set" && action === "new") sets.add(message);
    if (noun === "set" && action === "delete") sets.of(message).delete(message.name);
    if (noun === "table" && action === "delete") sets.forgetTable(message);
    if (!family || !types.includes(type)) return;
    const { table = message.name, name = message.chain ?? message.set, handle } = message;
    const object = await objectOf(family, change);
    events.push(defined({ type, action, family, table, name, handle, object, commit }) as FirewallEvent);
  }, SHORT_SLICE_LENGTH);
  return events;
}
