// The expressions of one rule while it is compiled. They come out as nft makes them and as the kernel lists them, so
// that a decoded rule can be held against its source.

import { anyObject, integer, Invalid, listOf, objectOf, oneOf, refuse, within } from "../../../base/input.ts";
import { quote, suggest } from "../../../base/wording.ts";
import { familyOfText, type IpFamily } from "../../../model/addresses.ts";
import { attributesOf, MOST_FIELDS } from "../set/definition.ts";
import { formatElement, type Layout, paddedSize, parseElement } from "../set/elements.ts";
import { byKey, type Entry, keepsOrder, merged, SET_FLAG } from "../set/entries.ts";
import type { TableFamily } from "../types.ts";
import { type DataType, reordered, TYPES } from "../values/data-types.ts";
import type { Attributes, Expression } from "../wire/plain.ts";
import { objectName } from "../wire/userdata.ts";
import { drawnNumber, DRAWS, FIELDS_BY_KEY, type KeySource, type Need, type PacketField } from "./fields.ts";
import { type Check, keysFor, Knowledge, PROTOCOL_KEYS } from "./knowledge.ts";

/** Where a rule is. */
export interface Scope {
  readonly family: TableFamily;
  readonly sets: ReadonlyMap<string, Layout>;
}

/** A set that one rule has to itself. It stands in an expression in place of a set's name. */
export interface InlineSet extends Attributes {
  readonly entries: readonly Entry[];
}

/** A set that a rule looks a key up in. */
export interface Source {
  readonly set: string | InlineSet;
  readonly layout: Layout;
}

export const HOST_TO_NETWORK = 1;

const fieldName = oneOf([...FIELDS_BY_KEY.keys()]);

const DRAW = objectOf({ random: integer(1, 0xffffffff), roundRobin: integer(1, 0xffffffff) });

function parseDraw(value: unknown): KeySource {
  const [draw, ...others] = Object.entries(DRAW(value));
  if (!draw || others.length > 0) throw new Invalid("must have one of random and roundRobin");
  return drawnNumber(DRAWS.indexOf(draw[0] as "random"), draw[1]!);
}

function requireDrawable({ type, data: { modulus } }: KeySource, { set, layout }: Source): void {
  const isPast = ({ high }: Entry) => parseInt(reordered(type, high, layout.isInterval), 16) >= modulus;
  if ((set as InlineSet).entries.some(isPast)) {
    refuse("elements", `must have keys from 0 to ${modulus - 1}, as no other is drawn`);
  }
}

/** The register that begins so many words of four bytes after the first. */
export function registerAt(word: number): number {
  return word % 4 === 0 ? 1 + word / 4 : 8 + word;
}

export function keyNames(value: unknown): string[] {
  const names = Array.isArray(value) ? listOf(fieldName)(value) : [fieldName(value)];
  if (names.length === 0 || names.length > MOST_FIELDS) throw new Invalid(`must have from 1 to ${MOST_FIELDS} fields`);
  return names;
}

function isSpan(value: unknown, types: readonly DataType[], isMap: boolean): boolean {
  const { low, high } = parseElement({ key: types, isInterval: true }, value, isMap);
  return low !== high;
}

export function inlineSet(key: readonly DataType[], value: Layout["value"], elements: unknown): Source {
  // nft crashes on listing such a key, unless the set has userdata that only nft can write.
  if (key.length > 1 && key.some(({ nft }) => nft === "integer" || nft === "dscp")) {
    throw new Invalid("cannot join a length, a TTL, a DSCP or a VLAN with other fields");
  }
  const spans = listOf((element) => isSpan(element, key, value !== undefined))(elements);
  if (spans.length === 0) throw new Invalid("must not be empty, as the rule would match nothing");
  const layout = { key, value, isInterval: spans.includes(true) };
  const set = attributesOf(layout, SET_FLAG.anonymous | SET_FLAG.constant);
  const given = listOf((element) => parseElement(layout, element))(elements);
  if (!keepsOrder(set)) given.sort(byKey);
  const entries = merged(set, given, (entry) => JSON.stringify(formatElement(layout, { ...entry, rest: undefined })));
  return { set: { ...set, entries }, layout };
}

export abstract class Program {
  readonly expressions: Expression[] = [];
  /** For each expression, the path of the field that it came from. */
  readonly origins: string[] = [];
  readonly known: Knowledge;
  readonly scope: Scope;
  origin = "";

  constructor(scope: Scope) {
    this.scope = scope;
    this.known = new Knowledge(scope.family);
  }

  /** Compiles now any of these matches that the step has later. */
  protected abstract hoist(keys: readonly string[]): void;
  protected abstract addCheck(check: Check): void;
  /** The version of IP that the step's other fields tell. */
  abstract guessNetwork(): IpFamily | undefined;

  emit(name: string, data?: Attributes): void {
    this.expressions.push(data ? { name, data } : { name });
    this.origins.push(this.origin);
  }

  need(need: Need): void {
    if (!this.known.has(need)) this.hoist(keysFor(need));
    if (!this.known.has(need)) this.addCheck(this.known.checkFor(need));
  }

  /** For something that differs between the versions of IP, and does not itself say which is meant. */
  network(): IpFamily {
    const network = this.known.network ?? this.guessNetwork();
    if (network === "arp") throw this.known.mixing("IP");
    if (network) return network;
    throw new Invalid('differs between IPv4 and IPv6, so the rule needs family: "ipv4" or "ipv6"');
  }

  /** `sample` is one of the values that the field is compared with, or their type. */
  fieldFor(key: string, sample: unknown): PacketField {
    const fields = FIELDS_BY_KEY.get(key)!;
    if (fields.length === 1) return fields[0]!;
    const told = typeof sample === "string" ? familyOfText(sample) : (sample as DataType | undefined)?.family;
    const family = fields[0]!.type.family && told || this.network();
    return fields.find(({ needs, type }) => type.family === family || needs.includes(family))!;
  }

  namedSet(name: unknown): Source {
    const set = objectName(name);
    const layout = this.scope.sets.get(set);
    if (layout) return { set, layout };
    throw new Invalid(`is ${quote(set)}, which is no set of the table${suggest(set, this.scope.sets.keys())}`);
  }

  #prepare({ needs, type }: KeySource, isBesideProtocol: boolean): void {
    if (needs.some((need) => need.startsWith("icmp"))) this.hoist(PROTOCOL_KEYS);
    if (this.known.isIcmpOf(needs)) return this.known.presume(needs[0] as IpFamily);
    for (const need of needs) if (need !== "ports" || !isBesideProtocol) this.need(need);
    if (type.family) this.known.presume(type.family);
  }

  /** Reads the fields into neighbouring registers, after the checks that any of them needs. */
  load(fields: readonly KeySource[], isInRange: boolean): void {
    // Where the key has the protocol, each element says which one its port is of.
    const hasProtocol = fields.some(({ type }) => type === TYPES.ipProtocol);
    for (const field of fields) this.#prepare(field, hasProtocol);
    let word = 0;
    for (const { name, data, type, mask } of fields) {
      const register = registerAt(word);
      this.emit(name, { ...data, dreg: register });
      if (mask) this.mask(mask, register);
      if (isInRange && type.isHostOrder) this.swap(type.size, register);
      word += paddedSize(type) / 4;
    }
  }

  mask(mask: string, register = 1, xor = "0".repeat(mask.length)): void {
    const len = mask.length / 2;
    this.emit("bitwise", { sreg: register, dreg: register, len, mask: { value: mask }, xor: { value: xor } });
  }

  swap(size: number, register = 1): void {
    this.emit("byteorder", { sreg: register, dreg: register, op: HOST_TO_NETWORK, len: size, size });
  }

  constant(value: string, register = 1): void {
    this.emit("immediate", { dreg: register, data: { value } });
  }

  /** Loads the key of a named set, whose types it must have. */
  loadKey(names: readonly string[], { set, layout }: Source): void {
    const fields = names.map((name, at) => this.fieldFor(name, layout.key?.[at]));
    if (fields.length !== layout.key?.length || fields.some(({ type }, at) => type !== layout.key![at])) {
      const holds = layout.key?.map(({ name }) => name).join(", ") ?? "types that are not known here";
      throw new Invalid(
        `is ${fields.map(({ type }) => type.name).join(", ")}, but the set ${quote(set as string)} holds ${holds}`,
      );
    }
    this.load(fields, layout.isInterval);
  }

  /** Loads the key of `{ key, set }` or `{ key, elements }`. `valueOf` gives the values' type from one of them. */
  loadLookup(given: unknown, valueOf?: (sample: unknown) => Layout["value"]): Source {
    const { key, set, elements, ...others } = anyObject(given);
    for (const name in others) if (others[name] !== undefined) refuse(name, "is not one of key, set and elements");
    const isDrawn = typeof key === "object" && key !== null && !Array.isArray(key);
    const names = isDrawn ? [] : within("key", keyNames, key);
    if ((set === undefined) === (elements === undefined)) throw new Invalid("must have one of set and elements");
    if (set !== undefined) {
      if (isDrawn) refuse("set", "cannot go with a number that is drawn; give elements");
      const source = within("set", (name) => this.namedSet(name), set);
      if (valueOf && !source.layout.value) refuse("set", "must be a map");
      within("key", () => this.loadKey(names, source), undefined);
      return source;
    }
    const first = Array.isArray(elements) ? elements.find((each) => (each?.key ?? each) !== "*") : undefined;
    const sample = first?.key ?? first;
    const fields = isDrawn
      ? [within("key", parseDraw, key)]
      : names.map((name, at) => this.fieldFor(name, names.length > 1 ? sample?.[at] : sample));
    const types = fields.map(({ type }) => type);
    const source = within("elements", (all) => inlineSet(types, valueOf?.(first?.value), all), elements);
    if (isDrawn) requireDrawable(fields[0]!, source);
    within("key", () => this.load(fields, source.layout.isInterval), undefined);
    return source;
  }
}
