// `fw.elements`: the elements of one named set.

import type { CallOptions } from "../../../base/deadline.ts";
import { check, objectOf } from "../../../base/input.ts";
import { pauseIfDue } from "../../../base/pause.ts";
import { SLICE_LENGTH } from "../../../base/slices.ts";
import { quote, suggest } from "../../../base/wording.ts";
import type { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { isRefusal } from "../../common/refusals.ts";
import { diffEntries, type EntryChanges, withoutEntries, withoutIntervals } from "../change/entries.ts";
import { CHANGE_RULES, type ChangeOptions, refuseIptables } from "../change/guard.ts";
import type { Ruleset } from "../ruleset.ts";
import { isSameSet } from "../set/definition.ts";
import { formatElement, inListedOrder } from "../set/elements.ts";
import { type Entry, hasPairs, keepsOrder, merged, sortInSlices } from "../set/entries.ts";
import { describeEntry, gatherElements, parseElements } from "../set/input.ts";
import { tableFamily } from "../table/input.ts";
import { describeTable, type SetModel } from "../table/model.ts";
import { TableReader } from "../table/read.ts";
import type { Element, TableFamily } from "../types.ts";
import type { TableWriter } from "../wire/messages.ts";
import { objectName } from "../wire/userdata.ts";
import { missingTable } from "./tables.ts";

/** Says which set is meant. */
export interface SetName {
  readonly family: TableFamily;
  readonly table: string;
  readonly set: string;
}

type Source = Iterable<Element> | AsyncIterable<Element>;

/** The elements of named sets and maps. Each call is one transaction, however many elements it has. */
export interface Elements {
  /** Each element once, sorted. */
  list(set: SetName, options?: CallOptions): Listing<Element>;
  /** One that is there stays, with its timeout started again. Intervals that overlap are joined. */
  add(set: SetName, elements: Source, options?: ChangeOptions): Promise<void>;
  /** Rejects with `ENOENT`, and deletes none, if one is not there. Part of an interval is cut out of it. */
  delete(set: SetName, elements: Source, options?: ChangeOptions): Promise<void>;
  /** Makes these the set's only elements, in one step. */
  replace(set: SetName, elements: Source, options?: ChangeOptions): Promise<void>;
}

export const setName = objectOf({ family: tableFamily, table: objectName, set: objectName }, [
  "family",
  "table",
  "set",
]);

/** One attempt at a change of one set. */
class SetChange {
  readonly #call: Call;
  readonly #name: string;
  readonly #set: SetModel;
  readonly #reader: TableReader;
  readonly #writer: TableWriter;
  readonly #place = (entry: Entry | undefined) => entry ? `the element ${describeEntry(this.#set.layout, entry)}` : "";

  constructor(call: Call, name: string, set: SetModel, reader: TableReader, writer: TableWriter) {
    this.#call = call;
    this.#name = name;
    this.#set = set;
    this.#reader = reader;
    this.#writer = writer;
  }

  #send(action: "add" | "addNew" | "delete", entries: readonly Entry[]): void {
    this.#writer.changeElements(action, this.#name, this.#set.attributes, entries, this.#place);
  }

  #present(): Promise<Entry[]> {
    return this.#reader.entries(this.#name, this.#set.attributes);
  }

  #apply({ deleted, added }: EntryChanges): void {
    this.#writer.deleteListed(this.#name, this.#set.attributes, deleted, this.#place);
    this.#send("add", added);
  }

  /** Intervals are first sent as new, which spares reading a large set, and joined only if the kernel refuses that. */
  async add(entries: readonly Entry[], joins: boolean): Promise<void> {
    const { attributes, layout } = this.#set;
    if (!hasPairs(attributes)) {
      this.#send("add", entries);
      // Adding an element that is there leaves its timeout running.
      if (layout.hasTimeouts) { for (const action of ["delete", "add"] as const) this.#send(action, entries); }
      return;
    }
    if (!joins) return this.#send("addNew", entries);
    const present = await this.#present();
    const wanted = await entriesAfter(this.#call, { ...this.#set, entries: present }, "add", entries);
    const untouched = new Set(present);
    const lasting = new Set(wanted);
    // A new entry that equals an old one takes its place only to start a timeout again.
    const renewing = {
      deleted: present.filter((entry) => !lasting.has(entry)),
      added: wanted.filter((entry) => !untouched.has(entry)),
    };
    this.#apply(layout.hasTimeouts ? renewing : await diffEntries(attributes, present, wanted));
  }

  async delete(entries: readonly Entry[]): Promise<void> {
    // The kernel would take the start of one interval and the end of another, and leave the rest joined.
    if (!hasPairs(this.#set.attributes) || entries.length === 0) return this.#send("delete", entries);
    const present = await this.#present();
    const { left, unmet } = withoutIntervals(present, entries);
    if (unmet) {
      throw this.#call.refusal(
        "delsetelem",
        "ENOENT",
        `the set does not have ${describeEntry(this.#set.layout, unmet)}`,
      );
    }
    this.#apply(await diffEntries(this.#set.attributes, present, left));
  }

  replace(entries: readonly Entry[]): void {
    this.#writer.emptySet(this.#name, () => "");
    this.#send("add", entries);
  }
}

export async function findSet(ruleset: Ruleset, call: Call, { family, table: name, set }: SetName, isListed = false) {
  const reader = new TableReader(ruleset.client, call, { family, name });
  const table = await reader.read({ elementsOf: (each) => isListed && each === set }) ?? missingTable(call);
  const found = table.sets.get(set);
  if (!found) throw call.refusal("getset", "ENOENT", `the table has no such set${suggest(set, table.sets.keys())}`);
  return { reader, table, found };
}

/** The entries that a listed set will have after a change. */
export async function entriesAfter(
  call: Call,
  { attributes, layout, entries: present = [] }: SetModel,
  action: "add" | "delete" | "replace",
  asked: readonly Entry[],
): Promise<readonly Entry[]> {
  if (action === "replace") return asked;
  if (action === "delete") return await withoutEntries(attributes, present, asked);
  // An element that is there is replaced only to start its timeout again.
  const all = layout.hasTimeouts ? [...asked, ...present] : [...present, ...asked];
  const sorted = keepsOrder(attributes) ? all : await sortInSlices(all);
  return call.check(() => merged(attributes, sorted, (entry) => describeEntry(layout, entry)), "elements");
}

export function elementsOn(ruleset: Ruleset): Elements {
  const { connection } = ruleset.client.binding;
  const describe = ({ family, table, set }: SetName) =>
    `the set ${quote(set)} of ${describeTable({ family, name: table })}`;

  function changing(verb: string, action: "add" | "delete" | "replace"): Elements["add"] {
    return async (given, source, options) => {
      const name = check(`${verb} a set`, given, setName, "set");
      const call = connection.call(`${verb} ${describe(name)}`, options, CHANGE_RULES);
      const elements = await gatherElements(call, source, "elements");
      let parsed: { set: SetModel; entries: Entry[] } | undefined;
      const run = (joins: boolean) =>
        ruleset.change(call, async (transaction) => {
          const { reader, table, found } = await findSet(ruleset, call, name);
          refuseIptables(call, table, options);
          if (!parsed || !isSameSet(parsed.set.attributes, found.attributes)) {
            parsed = {
              set: found,
              entries: await parseElements(call, found, elements, "elements", action === "delete"),
            };
          }
          await new SetChange(call, name.set, found, reader, transaction.in(table))[action](parsed.entries, joins);
        });
      await run(false).catch((error) => {
        const isOverlap = action === "add" && isRefusal(error, "EEXIST") && hasPairs(parsed!.set.attributes);
        return isOverlap ? run(true) : Promise.reject(error);
      });
    };
  }

  return {
    list(given, options) {
      const name = check("listing a set", given, setName, "set");
      return connection.listing(`listing ${describe(name)}`, options, async function* (call) {
        const { found } = await ruleset.read(call, () => findSet(ruleset, call, name, true));
        const { layout } = found;
        const entries = inListedOrder(layout, found.entries!);
        for (let at = 0; at < entries.length; at += SLICE_LENGTH) {
          await pauseIfDue();
          yield entries.slice(at, at + SLICE_LENGTH).map((entry) => formatElement(layout, entry));
        }
      });
    },
    add: changing("adding to", "add"),
    delete: changing("deleting from", "delete"),
    replace: changing("replacing the elements of", "replace"),
  };
}
