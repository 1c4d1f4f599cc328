// Checks a declared set, as far as that can be done without asking the kernel.

import { Deadline } from "../../../base/deadline.ts";
import { PolicyError } from "../../../base/errors.ts";
import {
  anyObject,
  boolean,
  integer,
  Invalid,
  listOf,
  objectOf,
  type Parse,
  refuseAny,
  unchecked,
  within,
} from "../../../base/input.ts";
import { defined } from "../../../base/plain-data.ts";
import { forEachSlice, SLICE_LENGTH } from "../../../base/slices.ts";
import { escapeControls } from "../../../base/wording.ts";
import { type CheckedAddress, type NewAddress, parseAddress } from "../../../families/route/address/fields.ts";
import { LINK_FIELDS } from "../../../families/route/link/fields.ts";
import { parseOptions } from "../../../families/route/link/kinds/lookup.ts";
import { isPaired } from "../../../families/route/link/kinds/veth.ts";
import { PROTOCOLS } from "../../../families/route/names.ts";
import { completed } from "../../../families/route/route/resource/compare.ts";
import type { NewRoute } from "../../../families/route/route/types.ts";
import { parseRoute } from "../../../families/route/route/write.ts";
import { readRule } from "../../../families/route/rule/fields.ts";
import { ruleMessage } from "../../../families/route/rule/input.ts";
import { RULES } from "../../../families/route/rule/resource.ts";
import type { NewRule, Rule } from "../../../families/route/rule/types.ts";
import type { Values } from "../../../model/field.ts";
import { settingsOf } from "../../../model/resource.ts";
import { mac } from "../../../model/addresses.ts";
import { Call } from "../../../socket/call.ts";
import { type DeclaredRoute, RouteList } from "./routes/list.ts";
import type { Wanted } from "./types.ts";

const ATTEMPT = "planning";
export const DEFAULT_OWNER = 201;
/** "nl" in the upper half keeps clear of the small groups that people choose. */
const FIRST_GROUP = 0x6e6c0000;

/** A link's fields in the spelling of results, with other links by name. */
export interface LinkFields {
  readonly [field: string]: unknown;
  readonly name: string;
  readonly kind?: string | undefined;
  readonly parent?: string | undefined;
  readonly master?: string | null | undefined;
  readonly options?: Values | undefined;
  readonly optional?: boolean | undefined;
  readonly match?: { readonly permanentMac: string } | undefined;
}

export interface ParsedSet {
  readonly owner: number;
  readonly group: number;
  readonly revert: boolean;
  readonly adopt: boolean;
  readonly links: readonly LinkFields[];
  readonly addresses: readonly { given: NewAddress; parsed: CheckedAddress }[];
  readonly routeList: RouteList;
  readonly rules: readonly { given: NewRule; rule: Rule }[];
  /** The entries of each other list that the set has. */
  readonly lists: ReadonlyMap<ListParser, unknown>;
}

export interface Declared extends ParsedSet {
  /** Those that a plan must consider. */
  readonly routes: readonly DeclaredRoute[];
}

export async function withAllRoutes(set: ParsedSet): Promise<Declared> {
  return { ...set, routes: await set.routeList.all() };
}

/** The part of a `DeclaredList` that reads it. */
export interface ListParser {
  readonly keys: readonly string[];
  parse(given: Readonly<Values>): unknown;
}

/** A mistake in the declared set itself, so that `attribute` is a path into that set. */
export class DeclarationError extends PolicyError {
  /** The message without what was being tried. */
  readonly problem: string;
  readonly reason: string;

  constructor(path: string, reason: string) {
    const problem = escapeControls(`${path || "the argument"} ${reason}`);
    super(`${ATTEMPT}: ${problem}`, path);
    this.problem = problem;
    this.reason = reason;
  }
}

export function refuse(path: string, reason: string): never {
  throw new DeclarationError(path, reason);
}

export function refuseUnowned(path: string, description: string): never {
  refuse(path, `conflicts with ${description}, which is not owned; adopt takes it over`);
}

export function isOwnersGroup(group: unknown): boolean {
  return (group as number) >> 16 === FIRST_GROUP >> 16;
}

/** For a module's own check of an entry. Its refusal becomes one of the entry at `path`. */
export async function withPlanningCall<T>(path: string, check: (call: Call) => Promise<T>): Promise<T> {
  try {
    return await check(new Call(new Deadline(ATTEMPT, undefined)));
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    const { attribute, message } = error;
    const subject = `: ${escapeControls(attribute) || "the argument"} `;
    const reason = message.includes(subject)
      ? message.slice(message.indexOf(subject) + subject.length)
      : `is refused: ${message}`;
    refuse(attribute && !attribute.startsWith("[") ? `${path}.${attribute}` : path + attribute, reason);
  }
}

export function checkAt<T>(path: string, value: unknown, parse: Parse<T>): T {
  try {
    return parse(value);
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    refuse((path + error.path).replace(/^\./, ""), error.reason);
  }
}

/** Is given each entry of a list in turn, and gives the position of an earlier one that it repeats. */
type RepeatFinder<T> = (entry: T) => number | undefined;

function repeatsBy<T>(keyOf: (entry: T) => string): RepeatFinder<T> {
  const firsts = new Map<string, number>();
  return (entry) => {
    const key = keyOf(entry);
    return firsts.get(key) ?? void firsts.set(key, firsts.size);
  };
}

function refuseRepeat(list: string, index: number, earlier: number | undefined, shared: string): void {
  if (earlier !== undefined) refuse(`${list}[${index}]`, `has the same ${shared} as ${list}[${earlier}]`);
}

export function refuseRepeats(list: string, keys: readonly string[], shared: string): void {
  const findRepeat = repeatsBy<string>(String);
  keys.forEach((key, index) => refuseRepeat(list, index, findRepeat(key), shared));
}

export function refuseRepeatedPaths<T extends { readonly path: string }>(
  entries: readonly T[],
  keyOf: (entry: T) => string,
  shared: string,
): void {
  for (const [first, second] of Map.groupBy(entries, keyOf).values()) {
    if (second) refuse(second.path, `has the same ${shared} as ${first!.path}`);
  }
}

export { defined };

export function peerOf(link: LinkFields): LinkFields | undefined {
  return isPaired(link.kind) ? link.options?.peer as LinkFields | undefined : undefined;
}

export const owner: Parse<number> = (value) => {
  const name = PROTOCOLS.name(integer(5, 255)(value));
  if (typeof name === "string") throw new Invalid(`is the protocol number of ${name}`);
  return name;
};

export const CHOICE = objectOf({ optional: boolean, match: objectOf({ permanentMac: mac }, ["permanentMac"]) });

const link: Parse<LinkFields> = (value) => {
  const { optional, match, ...own } = anyObject(value);
  const isChosen = "optional" in (value as Values) || "match" in (value as Values);
  const fields = { ...LINK_FIELDS.parse(isChosen ? own : value), ...CHOICE({ optional, match }) };
  if (fields.kind !== fields.kind?.toLowerCase()) {
    throw new Invalid(`must be in lower case: ${fields.kind!.toLowerCase()}`, ".kind");
  }
  if (fields.name === undefined) throw new Invalid("is required", ".name");
  refuseAny(fields, ["netns", "index", "parentNamespaceId"], "cannot be declared");
  refuseAny(fields, ["group"], "is kept for marking the owner");
  for (const key of ["parent", "master"] as const) {
    if (typeof fields[key] === "number") throw new Invalid("must be a link's name", `.${key}`);
  }
  const options = fields.options === undefined ? undefined : parseOptions(fields.kind, fields.options);
  const peer = options?.peer as Values | undefined;
  if (peer?.netns !== undefined) throw new Invalid("cannot be declared", ".options.peer.netns");
  if (peer && peer.name === undefined) throw new Invalid("is required", ".options.peer.name");
  return defined({ ...fields, options: fields.kind === "veth" && !peer ? undefined : options }) as LinkFields;
};

function unmarked<T extends { readonly protocol?: unknown }>(value: unknown): T {
  if ((value as T).protocol !== undefined) throw new Invalid("is kept for marking the owner", ".protocol");
  for (const key in value as T) if ((value as T)[key] === undefined) return defined(value as T);
  return { ...value as T };
}

const ENTRY_PARSERS = {
  links: link,
  addresses: (item: unknown) => ({ parsed: parseAddress(item, false), given: unmarked<NewAddress>(item) }),
  rules: (item: unknown) => ({ rule: readRule(ruleMessage(item))!, given: unmarked<NewRule>(item) }),
};
type ListName = keyof typeof ENTRY_PARSERS;

/** YAML reads a key with nothing under it as null. */
const entries: Parse<unknown[]> = (items) => Array.isArray(items) ? [...items] : listOf(unchecked)(items ?? []);

export function entriesIn(list: string, given: unknown): unknown[] {
  return checkAt(list, given, entries);
}

/**
 * Takes one slice of a list before it returns, and so throws at once for a mistake there. `take` gives the position of
 * an earlier entry that has the same `shared`.
 */
function takeList(
  name: string,
  items: readonly unknown[],
  take: Parse<number | undefined>,
  shared = "",
): () => Promise<void> {
  let position = 0;
  const takeEach = (slice: unknown) => {
    for (const item of slice as unknown[]) {
      refuseRepeat(name, position, within(position, take, item), shared);
      position++;
    }
  };
  const takeSlice = (slice: readonly unknown[]) => checkAt(name, slice, takeEach);
  takeSlice(items.slice(0, SLICE_LENGTH));
  return () => forEachSlice(items.slice(SLICE_LENGTH), takeSlice);
}

function parseList<Name extends ListName>(
  name: Name,
  items: readonly unknown[] = [],
  identity?: { findRepeat: RepeatFinder<Declared[Name][number]>; shared: string },
): () => Promise<Declared[Name]> {
  const parsed: Declared[Name][number][] = [];
  const takeRest = takeList(name, items, (item) => {
    parsed.push(ENTRY_PARSERS[name](item));
    return identity?.findRepeat(parsed.at(-1)!);
  }, identity?.shared);
  return () => takeRest().then(() => parsed as never);
}

/**
 * Throws at once for a mistake, unless that is far down a long list. The rest is parsed while the caller goes on to
 * take its turn, so that a later call cannot overtake it.
 */
export function parseWanted(wanted: Wanted, parsers: readonly ListParser[], adopt = false): Promise<ParsedSet> {
  const given = checkAt(
    "",
    wanted,
    objectOf({
      owner,
      links: entries,
      addresses: entries,
      routes: entries,
      rules: entries,
      revert: boolean,
      ...Object.fromEntries(parsers.flatMap(({ keys }) => keys).map((key) => [key, unchecked])) as Record<never, never>,
    }),
  );
  const links = parseList("links", given.links, { findRepeat: repeatsBy(({ name }) => name), shared: "name" });
  const addresses = parseList("addresses", given.addresses);
  const routeList = new RouteList((item) => ({ parsed: completed(parseRoute(item)), given: unmarked<NewRoute>(item) }));
  const routes = takeList("routes", given.routes ?? [], routeList.add, "table, prefix and metric");
  const rules = parseList("rules", given.rules, {
    findRepeat: repeatsBy(({ rule }) => settingsOf(RULES, rule)),
    shared: "selectors and action",
  });
  const lists = parsers.filter(({ keys }) => keys.some((key) => key in given)).map((parser) => {
    const parsing = Promise.resolve(parser.parse(given));
    // A later list may be refused at once.
    parsing.catch(() => {});
    return async () => [parser, await parsing] as const;
  });
  const { owner: protocol = DEFAULT_OWNER, revert = false } = given;
  const declared = (async () => ({
    owner: protocol,
    group: FIRST_GROUP + protocol,
    links: await links(),
    addresses: await addresses(),
    routeList: await routes().then(() => routeList),
    rules: await rules(),
    lists: new Map(await Promise.all(lists.map((entry) => entry()))),
    revert,
    adopt,
  }))();
  // The turn may never come.
  declared.catch(() => {});
  return declared;
}
