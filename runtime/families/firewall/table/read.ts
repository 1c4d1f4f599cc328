// Reads tables from the kernel. One takes several dumps, which `Ruleset` makes consistent.

import { DumpInterruptedError } from "../../../base/errors.ts";
import { forEachInSlices } from "../../../base/slices.ts";
import type { Call } from "../../../socket/call.ts";
import { collect, convertPages } from "../../common/family-client.ts";
import { isRefusal } from "../../common/refusals.ts";
import type { RuleCode } from "../rule/compile.ts";
import type { Client } from "../ruleset.ts";
import { formatSet, layoutOf, untypedLayoutOf } from "../set/definition.ts";
import { isFaithful } from "../set/elements.ts";
import { byKey, type Entry, entryOf, keepsOrder, paired, SET_FLAG, sortInSlices } from "../set/entries.ts";
import type { TableFamily, TableName } from "../types.ts";
import { TYPES } from "../values/data-types.ts";
import { writableQuota } from "../values/shared.ts";
import { CHAIN_FLAG, FAMILY_NUMBERS } from "../wire/messages.ts";
import { type Attributes, defined, type Expression, toPlain } from "../wire/plain.ts";
import { type ChainModel, objectKey, type ObjectModel, type SetModel, type TableModel } from "./model.ts";
import { OBJECT_KINDS } from "./parts.ts";

/** How much of a table is wanted, beyond its chains, sets and objects. */
export interface Depth {
  /** True for all, or the name of one chain. */
  readonly rules?: boolean | string | undefined;
  readonly elementsOf?: ((set: string) => boolean) | undefined;
}

export const WHOLE: Depth = { rules: true, elementsOf: () => true };

const MOST_RESIZES = 40;
const RESIZE_PAUSE_MS = 25;

export function familyNamed(number: number): TableFamily | undefined {
  return (Object.keys(FAMILY_NUMBERS) as TableFamily[]).find((family) => FAMILY_NUMBERS[family] === number);
}

/** Without those that say where the object is, or that only the kernel sets. */
export function ownAttributes(message: Attributes): Attributes {
  const { nfgenFamily: _f, version: _v, resId: _r, table: _t, name: _n, handle: _h, use: _u, ...own } = message;
  return own;
}

/** An attribute that a newer kernel only reports must not be compared, and one that it takes must go back. */
export function setAttributes(message: Attributes): Attributes {
  const { type: _type, count: _count, desc, ...own } = ownAttributes(message);
  return defined({ ...own, desc: desc && Object.keys(desc).length > 0 ? desc : undefined });
}

export function setModel(attributes: Attributes, entries: readonly Entry[] | undefined): SetModel {
  const layout = layoutOf(attributes);
  const mayMisspell = layout.key?.some((type) => type === TYPES.linkName || type.isFlags);
  const isTyped = !formatSet(attributes).raw && !(mayMisspell && entries?.some((entry) => !isFaithful(layout, entry)));
  return { attributes, layout: isTyped ? layout : untypedLayoutOf(attributes), entries };
}

export class TableReader {
  readonly #client: Client;
  readonly #call: Call;
  readonly #table: TableName;
  readonly #nfgenFamily: number;

  constructor(client: Client, call: Call, table: TableName) {
    this.#client = client;
    this.#call = call;
    this.#table = { family: table.family, name: table.name };
    this.#nfgenFamily = FAMILY_NUMBERS[table.family];
  }

  /** An older kernel ignores some filters, so the table is checked again. */
  #dump(operation: "getchain" | "getrule" | "getset" | "getsetelem" | "getobj" | "getflowtable", filter: object = {}) {
    const { name: table } = this.#table;
    const request = { nfgenFamily: this.#nfgenFamily, table, ...filter };
    const own = (message: Attributes) => message.table === table ? toPlain(message) : undefined;
    return collect(this.#call, () => convertPages(this.#client.pages(this.#call, operation, request) as never, own));
  }

  /** A hash set that is resizing repeats some elements, and leaves out as many. */
  async entries(name: string, set: Attributes): Promise<Entry[]> {
    for (let attempt = 1; attempt <= MOST_RESIZES; attempt++) {
      const listed: Entry[] = [];
      await forEachInSlices(await this.#dump("getsetelem", { set: name }), ({ elements = [] }) => {
        for (const element of elements) listed.push(entryOf(element));
      }, 1);
      const sorted = await sortInSlices(listed);
      if (sorted.every((entry, at) => at === 0 || byKey(sorted[at - 1]!, entry) !== 0)) {
        return keepsOrder(set) ? listed : paired(set, sorted);
      }
      await this.#call.deadline.race(new Promise((resolve) => setTimeout(resolve, RESIZE_PAUSE_MS)));
    }
    throw new DumpInterruptedError(`${this.#call.attempt}: the set was resizing during each of ${MOST_RESIZES} dumps`);
  }

  /** Puts in a rule the sets and chains that it has to itself. */
  async #embed(expression: Expression, own: Map<string, () => Promise<object>>): Promise<Expression> {
    const { name, data } = expression;
    if (typeof data !== "object") return data ? expression : { name };
    const key = name === "lookup" ? "set" : "setName";
    const set = own.get(`set ${data[key]}`);
    if (set) return { name, data: { ...data, [key]: await set() } };
    const chain = own.get(`chain ${data.data?.verdict?.chain}`);
    return chain
      ? { name, data: { ...data, data: { verdict: { ...data.data.verdict, chain: await chain() } } } }
      : expression;
  }

  async #rules(
    chains: Attributes[],
    sets: Attributes[],
    only: string | undefined,
  ): Promise<(chain: string) => Promise<RuleCode[]>> {
    const anonymous = chains.filter(({ flags }) => flags & CHAIN_FLAG.anonymous);
    const messages = await this.#dump("getrule", anonymous.length === 0 ? { chain: only } : {});
    const byChain = Map.groupBy(messages, ({ chain }) => chain as string);
    const own = new Map<string, () => Promise<object>>();
    const rulesOf = async (chain: string) => {
      const rules: RuleCode[] = [];
      await forEachInSlices(byChain.get(chain) ?? [], async ({ expressions: given, userdata, handle }) => {
        const expressions: Expression[] = [];
        for (const expression of given?.elem ?? []) expressions.push(await this.#embed(expression, own));
        rules.push(defined({ expressions, userdata, handle }));
      });
      return rules;
    };
    for (const message of sets.filter(({ flags }) => flags & SET_FLAG.anonymous)) {
      // A meter has the name that its user gave it.
      const attributes = { ...setAttributes(message), ...!message.name.startsWith("__") && { name: message.name } };
      own.set(
        `set ${message.name}`,
        async () => ({ ...attributes, entries: await this.entries(message.name, attributes) }),
      );
    }
    for (const { name } of anonymous) {
      own.set(`chain ${name}`, async () => ({ rules: (await rulesOf(name)).map(({ handle: _, ...rule }) => rule) }));
    }
    return rulesOf;
  }

  /** Undefined if there is no such table. */
  async read({ rules, elementsOf }: Depth): Promise<TableModel | undefined> {
    const request = { nfgenFamily: this.#nfgenFamily, name: this.#table.name };
    const table = await this.#client.get(this.#call, "gettable", request).catch((error) => {
      if (!isRefusal(error, "ENOENT")) throw error;
    });
    if (!table) return undefined;
    const [chainMessages, setMessages] = [await this.#dump("getchain"), await this.#dump("getset")];
    const only = typeof rules === "string" ? rules : undefined;
    const rulesOf = rules ? await this.#rules(chainMessages, setMessages, only) : undefined;
    const chains = new Map<string, ChainModel>();
    for (const message of chainMessages.filter(({ flags }) => !(flags & CHAIN_FLAG.anonymous))) {
      const isRead = rulesOf && (only ?? message.name) === message.name;
      chains.set(message.name, {
        attributes: ownAttributes(message),
        rules: isRead ? await rulesOf(message.name) : [],
      });
    }
    const sets = new Map<string, SetModel>();
    for (const message of setMessages.filter(({ flags }) => !(flags & SET_FLAG.anonymous))) {
      const attributes = setAttributes(message);
      sets.set(
        message.name,
        setModel(attributes, elementsOf?.(message.name) ? await this.entries(message.name, attributes) : undefined),
      );
    }
    const objects = (await this.#dump("getobj")).map((message): [string, ObjectModel] => {
      const attributes = ownAttributes(message);
      if (attributes.type === OBJECT_KINDS.quotas.type) attributes.data = writableQuota(attributes.data);
      return [objectKey(message.type, message.name), { name: message.name, attributes }];
    });
    const flowtables = (await this.#dump("getflowtable")).map((
      message,
    ): [string, Attributes] => [message.name, ownAttributes(message)]);
    const attributes = ownAttributes(toPlain(table));
    return { ...this.#table, attributes, chains, sets, objects: new Map(objects), flowtables: new Map(flowtables) };
  }
}
