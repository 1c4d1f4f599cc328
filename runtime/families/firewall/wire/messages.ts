// The requests that change the ruleset. The kernel takes a deletion that leaves out a name, a handle or a list of
// elements to mean all of them, so every deletion is made here, where none of those can be missing.

import { PolicyError } from "../../../base/errors.ts";
import type { RequestFlags } from "../../../socket/options.ts";
import { appendElements, type Entry, SET_FLAG } from "../set/entries.ts";
import type { TableFamily, TableName } from "../types.ts";
import { writableQuota } from "../values/shared.ts";
import type { Attributes, Expression } from "./plain.ts";

export const FAMILY_NUMBERS: Readonly<Record<TableFamily, number>> = {
  inet: 1,
  ip: 2,
  arp: 3,
  netdev: 5,
  bridge: 7,
  ip6: 10,
};
export const CHAIN_FLAG = { base: 1, offload: 2, anonymous: 4 };

export interface Message {
  readonly op: string;
  /** With bytes as hex. */
  readonly request: Attributes;
  readonly options?: RequestFlags | undefined;
  /** What it is for, as in `chains.input.rules[3]`. Given the attribute that the kernel blames, it may say more. */
  readonly place: (attribute: string | undefined) => string;
}

type Place = Message["place"];

const CREATE = { create: true, excl: true };
const APPEND = { create: true, append: true };
/** NLM_F_NONREC has the bit of NLM_F_REPLACE. Without it, a chain's rules would go with the chain. */
const ONLY_IF_EMPTY = { replace: true };
/** An attribute's length has 16 bits. */
const MOST_LIST_BYTES = 60_000;
/** The headers, padding and flags of an element with only a key. */
const KEY_OVERHEAD = 24;
const DAY_MS = 86_400_000;
const XT_INVERTED = 2;
const HAS_EXPRESSIONS = 2;
/** The commonest expressions, which are sent as they are. */
const AS_LISTED = new Set(["cmp", "meta", "payload", "bitwise", "ct", "counter"]);

function required<T>(value: T, what: string): T {
  if (!value) throw new PolicyError(`a deletion needs ${what}, as without it the kernel would delete everything`);
  return value;
}

/** An upper bound, with room for each attribute's header and padding. */
function sizeOf(plain: unknown): number {
  if (typeof plain !== "object" || plain === null) return typeof plain === "string" ? plain.length * 3 + 8 : 16;
  let size = 4;
  for (const key in plain) {
    size += key === "value" ? (plain as Attributes).value.length / 2 + 8 : sizeOf((plain as Attributes)[key]);
  }
  return size;
}

/** The kernel lists some expressions in a form that it does not take. */
function writable(name: string, data: Attributes): Attributes {
  if (name === "quota") return writableQuota(data);
  if (name === "osf") return { ...data, flags: data.flags || undefined };
  // One that neither reads nor writes removes a TCP option.
  if (name === "exthdr" && !data.dreg && !data.sreg) return { type: data.type, op: data.op };
  if (name !== "dynset") return data;
  return { ...data, timeout: data.timeout || undefined, flags: data.flags | (data.expressions ? HAS_EXPRESSIONS : 0) };
}

/** The messages of one transaction, which may span tables. */
export class Transaction {
  readonly messages: Message[] = [];
  /** Where the messages of each table begin, for a call that may be about several. */
  readonly subjects: [first: number, description: string][] = [];
  #lastId = 0;

  in(table: TableName): TableWriter {
    return new TableWriter(this, table);
  }

  /** Names a set or a chain that has no name yet. */
  takeId(): number {
    return ++this.#lastId;
  }
}

export class TableWriter {
  readonly #transaction: Transaction;
  readonly #nfgenFamily: number;
  readonly #table: string;

  constructor(transaction: Transaction, { family, name }: TableName) {
    this.#transaction = transaction;
    this.#nfgenFamily = required(FAMILY_NUMBERS[family], "a family");
    this.#table = required(name, "a table's name");
  }

  #push(op: string, attributes: Attributes, place: Place, options?: RequestFlags): void {
    const request = { nfgenFamily: this.#nfgenFamily, table: this.#table, ...attributes };
    this.#transaction.messages.push({ op, request, options, place });
  }

  putTable(attributes: Attributes, place: Place): void {
    this.#push("newtable", { table: undefined, ...attributes, name: this.#table }, place, { create: true });
  }

  deleteTable(place: Place): void {
    this.#push("deltable", { table: undefined, name: this.#table }, place);
  }

  /** `isNew` false changes the one that is there. */
  put(kind: "chain" | "obj" | "flowtable", name: string, attributes: Attributes, place: Place, isNew = true): void {
    this.#push(`new${kind}`, { ...attributes, name }, place, isNew ? CREATE : undefined);
  }

  /** A chain must be empty by then. */
  delete(kind: "chain" | "set" | "obj" | "flowtable", name: string, place: Place, type?: number): void {
    this.#push(
      `del${kind}`,
      { name: required(name, "a name"), type },
      place,
      kind === "chain" ? ONLY_IF_EMPTY : undefined,
    );
  }

  addSet(name: string, attributes: Attributes, place: Place): number {
    const id = this.#transaction.takeId();
    this.#push("newset", { ...attributes, name, id }, place, CREATE);
    return id;
  }

  /** Sends nothing for no entries. `place` is given the entry that the kernel blames, if it names one. */
  changeElements(
    action: "add" | "addNew" | "delete",
    name: string,
    set: Attributes,
    entries: readonly Entry[],
    place: (entry: Entry | undefined) => string,
    setId?: number,
  ): void {
    const op = action === "delete" ? "delsetelem" : "newsetelem";
    const options = action === "delete" ? undefined : action === "add" ? { create: true } : CREATE;
    const own = { nfgenFamily: this.#nfgenFamily, table: this.#table, set: required(name, "a set's name"), setId };
    // Both ends of an interval go in one message.
    const keysSize = (set.keyLen + KEY_OVERHEAD) * (set.flags & SET_FLAG.interval ? 2 : 1);
    for (let next = 0; next < entries.length;) {
      const first = next;
      for (let size = 0; next < entries.length && size < MOST_LIST_BYTES; next++) {
        size += keysSize + (entries[next]!.rest ? sizeOf(entries[next]!.rest) : 0);
      }
      const end = next;
      // Made only as the message is encoded, so that a large set's are never all in memory.
      const elementsOf = (owners?: Entry[]) => {
        const elements: Attributes[] = [];
        for (const entry of entries.slice(first, end)) {
          appendElements(set, action === "delete" ? { low: entry.low, high: entry.high } : entry, elements);
          while (owners && owners.length < elements.length) owners.push(entry);
        }
        return elements;
      };
      const blamed: Place = (attribute) => {
        const owners: Entry[] = [];
        elementsOf(owners);
        return place(owners[Number(/^elements\[(\d+)/.exec(attribute ?? "")?.[1])]);
      };
      this.#transaction.messages.push({
        op,
        options,
        place: blamed,
        get request() {
          return { ...own, elements: elementsOf() };
        },
      });
    }
  }

  /** For entries that were listed. One may expire before the commit, in no generation, so it is first added again. */
  deleteListed(
    name: string,
    set: Attributes,
    entries: readonly Entry[],
    place: (entry: Entry | undefined) => string,
  ): void {
    if (!(set.flags & SET_FLAG.timeout)) return this.changeElements("delete", name, set, entries, place);
    // With the time that it had left, it could expire again before its deletion.
    const lasting = entries.map((entry) => ({
      ...entry,
      rest: { ...entry.rest, timeout: DAY_MS, expiration: undefined },
    }));
    this.changeElements("add", name, set, lasting, place);
    this.changeElements("delete", name, set, entries, place);
  }

  /** Only for a caller that means all. */
  emptySet(name: string, place: Place): void {
    this.#push("delsetelem", { set: required(name, "a set's name") }, place);
  }

  /** Makes the sets and chains that an expression has to itself, and gives the expression that names them. */
  #bind(expression: Expression, place: Place): Expression {
    const { name, data } = expression;
    if (typeof data !== "object") return expression;
    const key = name === "lookup" ? "set" : "setName";
    if (typeof data[key] === "object") {
      const { entries, name: own, ...set } = data[key];
      const template = own ?? (set.flags & SET_FLAG.map ? "__map%d" : "__set%d");
      const size = entries.length > 0 ? { desc: { size: entries.length * 2, ...set.desc } } : {};
      const setId = this.addSet(template, { ...set, ...size }, place);
      this.changeElements("add", template, set, entries, () => place(undefined), setId);
      return { name, data: writable(name, { ...data, [key]: template, setId }) };
    }
    const { code, chain } = data.data?.verdict ?? {};
    if (typeof chain !== "object") return { name, data: writable(name, data) };
    const chainId = this.#transaction.takeId();
    this.#push("newchain", { id: chainId, flags: CHAIN_FLAG.anonymous }, place, CREATE);
    for (const { expressions, userdata } of chain.rules) {
      this.#addRule({ chainId, userdata }, expressions, place, APPEND);
    }
    return { name, data: { ...data, data: { verdict: { code, chainId } } } };
  }

  #addRule(attributes: Attributes, expressions: readonly Expression[], place: Place, options: RequestFlags): void {
    const elem = expressions.map((expression, at) =>
      AS_LISTED.has(expression.name) ? expression : this.#bind(expression, () => place(`expressions.elem[${at}]`))
    );
    this.#push("newrule", { ...attributes, expressions: { elem }, compat: compatOf(expressions) }, place, options);
  }

  /** The rule goes ahead of the one with the handle `before`, or else last. */
  addRule(
    chain: string,
    rule: { expressions: readonly Expression[]; userdata?: string | undefined },
    place: Place,
    before?: number,
  ): void {
    const attributes = { chain, userdata: rule.userdata, position: before };
    this.#addRule(attributes, rule.expressions, place, before === undefined ? APPEND : { create: true });
  }

  deleteRule(chain: string, handle: number, place: Place): void {
    this.#push("delrule", { chain: required(chain, "a chain"), handle: required(handle, "a handle") }, place);
  }

  /** Only for a caller that means all. */
  emptyChain(chain: string, place: Place): void {
    this.#push("delrule", { chain: required(chain, "a chain") }, place);
  }
}

/** An extension of iptables is checked against the rule's protocol, which the kernel wants again and never lists. */
function compatOf(expressions: readonly Expression[]): Attributes | undefined {
  if (!expressions.some(({ name }) => name === "match" || name === "target")) return undefined;
  const at = expressions.findIndex(({ name, data }) => {
    const { key, base, offset, len } = data as Attributes ?? {};
    return name === "meta"
      ? key === "l4proto"
      : name === "payload" && base === "network-header" && len === 1 && (offset === 9 || offset === 6);
  });
  const comparison = at < 0 ? undefined : expressions[at + 1]?.data as Attributes | undefined;
  return comparison?.data &&
    { proto: parseInt(comparison.data.value, 16), flags: comparison.op === "neq" ? XT_INVERTED : 0 };
}
