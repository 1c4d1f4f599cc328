// Reads tables from the kernel. One takes several dumps, which `Ruleset` makes consistent.

import { DumpInterruptedError } from "../../../base/errors.ts";
import { forEachInSlices } from "../../../base/slices.ts";
import type { Call } from "../../../socket/call.ts";
import { collect, convertPages } from "../../common/family-client.ts";
import { isRefusal } from "../../common/refusals.ts";
import type { Client } from "../ruleset.ts";
import { formatSet, layoutOf, untypedLayoutOf } from "../set/definition.ts";
import { isFaithful } from "../set/elements.ts";
import { byKey, type Entry, entryOf, keepsOrder, paired, SET_FLAG, sortInSlices } from "../set/entries.ts";
import type { TableFamily, TableName } from "../types.ts";
import { TYPES } from "../values/data-types.ts";
import { writableQuota } from "../values/shared.ts";
import { CHAIN_FLAG, FAMILY_NUMBERS } from "../wire/messages.ts";
import { type Attributes, toPlain } from "../wire/plain.ts";
import { type ChainModel, objectKey, type ObjectModel, type SetModel, type TableModel } from "./model.ts";
import { OBJECT_KINDS } from "./parts.ts";
import { ownAttributes, RuleCodes, setAttributes } from "./rule-codes.ts";

/** How much of a table is wanted, beyond its chains, sets and objects. */
export interface Depth {
  /** True for all, or the name of one chain. */
  readonly rules?: boolean | string | undefined;
  readonly elementsOf?: ((set: string) => boolean) | undefined;
}

export const WHOLE: Depth = { rules: true, elementsOf: () => true };

const MOST_RESIZES = 40;
const JOINED_DUMPS = 4;
const RESIZE_PAUSE_MS = 25;

export function familyNamed(number: number): TableFamily | undefined {
  return (Object.keys(FAMILY_NUMBERS) as TableFamily[]).find((family) => FAMILY_NUMBERS[family] === number);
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

  /**
   * A hash set that is resizing repeats some elements, and leaves out as many. One that packets add to repeats some in
   * every dump, and has no one moment. So several of its dumps are joined, as each resize leaves out others.
   */
  async entries(name: string, set: Attributes): Promise<Entry[]> {
    const mayBeFilling = set.flags & (SET_FLAG.dynamic | SET_FLAG.timeout) && !(set.flags & SET_FLAG.interval);
    const joined = new Map<string, Entry>();
    for (let attempt = 1; attempt <= MOST_RESIZES; attempt++) {
      const listed: Entry[] = [];
      await forEachInSlices(await this.#dump("getsetelem", { set: name }), ({ elements = [] }) => {
        for (const element of elements) listed.push(entryOf(element));
      }, 1);
      const sorted = await sortInSlices(listed);
      if (sorted.every((entry, at) => at === 0 || byKey(sorted[at - 1]!, entry) !== 0)) {
        return keepsOrder(set) ? listed : paired(set, sorted);
      }
      if (mayBeFilling) {
        await forEachInSlices(listed, (entry) => void joined.set(entry.low, entry));
        if (attempt === JOINED_DUMPS) return await sortInSlices([...joined.values()]);
      }
      await this.#call.deadline.race(new Promise((resolve) => setTimeout(resolve, RESIZE_PAUSE_MS)));
    }
    throw new DumpInterruptedError(`${this.#call.attempt}: the set was resizing during each of ${MOST_RESIZES} dumps`);
  }

  async #rules(chains: Attributes[], sets: Attributes[], only: string | undefined): Promise<RuleCodes> {
    const anonymousChains = chains.filter(({ flags }) => flags & CHAIN_FLAG.anonymous);
    const rules = await this.#dump("getrule", anonymousChains.length === 0 ? { chain: only } : {});
    return new RuleCodes({ rules, anonymousChains, sets, entries: (name, set) => this.entries(name, set) });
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
    const codes = rules ? await this.#rules(chainMessages, setMessages, only) : undefined;
    const chains = new Map<string, ChainModel>();
    for (const message of chainMessages.filter(({ flags }) => !(flags & CHAIN_FLAG.anonymous))) {
      const isRead = codes && (only ?? message.name) === message.name;
      chains.set(message.name, {
        attributes: ownAttributes(message),
        rules: isRead ? await codes.inChain(message.name) : [],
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
