// Checks a declared set, as far as that can be done without asking the kernel.

import { PolicyError } from "../../../base/errors.ts";
import { integer, Invalid, listOf, objectOf, type Parse, refuseAny, unchecked } from "../../../base/input.ts";
import { defined } from "../../../base/plain-data.ts";
import { forEachInSlices, SLICE_LENGTH } from "../../../base/slices.ts";
import { escapeControls } from "../../../base/wording.ts";
import { type CheckedAddress, type NewAddress, parseAddress } from "../../../families/route/address/fields.ts";
import { LINK_FIELDS } from "../../../families/route/link/fields.ts";
import { parseOptions } from "../../../families/route/link/kinds/lookup.ts";
import { isPaired } from "../../../families/route/link/kinds/veth.ts";
import { PROTOCOLS } from "../../../families/route/names.ts";
import type { WantedRoute } from "../../../families/route/route/fields.ts";
import { completed } from "../../../families/route/route/resource/compare.ts";
import { routeKey } from "../../../families/route/route/resource/occupants.ts";
import type { NewRoute } from "../../../families/route/route/types.ts";
import { parseRoute } from "../../../families/route/route/write.ts";
import { readRule } from "../../../families/route/rule/fields.ts";
import { ruleMessage } from "../../../families/route/rule/input.ts";
import { RULES } from "../../../families/route/rule/resource.ts";
import type { NewRule, Rule } from "../../../families/route/rule/types.ts";
import type { Values } from "../../../model/field.ts";
import { settingsOf } from "../../../model/resource.ts";
import type { Wanted } from "./types.ts";

const ATTEMPT = "planning";
const DEFAULT_OWNER = 201;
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
}

export interface Declared {
  readonly owner: number;
  readonly group: number;
  readonly links: readonly LinkFields[];
  readonly addresses: readonly { given: NewAddress; parsed: CheckedAddress }[];
  readonly routes: readonly { given: NewRoute; parsed: WantedRoute; key: string }[];
  readonly rules: readonly { given: NewRule; rule: Rule }[];
}

/** A mistake in the declared set itself, so that `attribute` is a path into that set. */
export class DeclarationError extends PolicyError {
  /** The message without what was being tried. */
  readonly problem: string;

  constructor(path: string, reason: string) {
    const problem = escapeControls(`${path || "the argument"} ${reason}`);
    super(`${ATTEMPT}: ${problem}`, path);
    this.problem = problem;
  }
}

export function refuse(path: string, reason: string): never {
  throw new DeclarationError(path, reason);
}

export function checkAt<T>(path: string, value: unknown, parse: Parse<T>): T {
  try {
    return parse(value);
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    refuse((path + error.path).replace(/^\./, ""), error.reason);
  }
}

/** Gives a function to call with the key of each entry of a list. */
function repeatRefuser(list: string, shared: string): (key: string, index: number) => void {
  const firsts = new Map<string, number>();
  return (key, index) => {
    if (firsts.has(key)) refuse(`${list}[${index}]`, `has the same ${shared} as ${list}[${firsts.get(key)}]`);
    firsts.set(key, index);
  };
}

export function refuseRepeats(list: string, keys: readonly string[], shared: string): void {
  keys.forEach(repeatRefuser(list, shared));
}

export { defined };

export function peerOf(link: LinkFields): LinkFields | undefined {
  return isPaired(link.kind) ? link.options?.peer as LinkFields | undefined : undefined;
}

const owner: Parse<number> = (value) => {
  const name = PROTOCOLS.name(integer(5, 255)(value));
  if (typeof name === "string") throw new Invalid(`is the protocol number of ${name}`);
  return name;
};

const link: Parse<LinkFields> = (value) => {
  const fields = LINK_FIELDS.parse(value);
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
  return Object.values(value as T).includes(undefined) ? defined(value as T) : { ...value as T };
}

const ENTRY_PARSERS = {
  links: link,
  addresses: (item: unknown) => ({ parsed: parseAddress(item, false), given: unmarked<NewAddress>(item) }),
  routes(item: unknown) {
    const parsed = completed(parseRoute(item));
    return { parsed, key: routeKey(parsed), given: unmarked<NewRoute>(item) };
  },
  rules: (item: unknown) => ({ rule: readRule(ruleMessage(item))!, given: unmarked<NewRule>(item) }),
};
type ListName = keyof typeof ENTRY_PARSERS;

/** YAML reads a key with nothing under it as null. */
const entries: Parse<unknown[]> = (items) => Array.isArray(items) ? [...items] : listOf(unchecked)(items ?? []);

/** Parses one slice of a list before it returns, and so throws at once for a mistake there. */
function parseList<Name extends ListName>(
  name: Name,
  items: readonly unknown[] = [],
  identity?: { keyOf(entry: Declared[Name][number]): string; shared: string },
): () => Promise<Declared[Name]> {
  const refuseRepeat = identity && repeatRefuser(name, identity.shared);
  const parsed: unknown[] = [];
  const parseNext = (item: unknown) => {
    const index = parsed.length;
    const entry = checkAt(`${name}[${index}]`, item, ENTRY_PARSERS[name] as Parse<Declared[Name][number]>);
    refuseRepeat?.(identity!.keyOf(entry), index);
    parsed.push(entry);
  };
  for (const item of items.slice(0, SLICE_LENGTH)) parseNext(item);
  return () => forEachInSlices(items.slice(SLICE_LENGTH), parseNext).then(() => parsed as never);
}

/**
 * Throws at once for a mistake, unless that is far down a long list. The rest is parsed while the caller goes on to
 * take its turn, so that a later call cannot overtake it.
 */
export function parseWanted(wanted: Wanted): Promise<Declared> {
  const given = checkAt(
    "",
    wanted,
    objectOf({ owner, links: entries, addresses: entries, routes: entries, rules: entries }),
  );
  const links = parseList("links", given.links, { keyOf: ({ name }) => name, shared: "name" });
  const addresses = parseList("addresses", given.addresses);
  const routes = parseList("routes", given.routes, { keyOf: ({ key }) => key, shared: "table, prefix and metric" });
  const rules = parseList("rules", given.rules, {
    keyOf: ({ rule }) => settingsOf(RULES, rule),
    shared: "selectors and action",
  });
  const { owner: protocol = DEFAULT_OWNER } = given;
  const declared = (async () => ({
    owner: protocol,
    group: FIRST_GROUP + protocol,
    links: await links(),
    addresses: await addresses(),
    routes: await routes(),
    rules: await rules(),
  }))();
  // The turn may never come.
  declared.catch(() => {});
  return declared;
}
