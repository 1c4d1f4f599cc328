// The steps from a table as it is to the table as it is wanted.
//
// The kernel can change little in place, so a chain, a set or an object that differs is deleted and made again in the
// same transaction, with all that refers to it. What they had counted, and the elements of a set, are carried over.

import { fingerprint, isSame } from "../../../base/equality.ts";
import { Invalid } from "../../../base/input.ts";
import { forEachInSlices, mapInSlices, SHORT_SLICE_LENGTH } from "../../../base/slices.ts";
import type { Call } from "../../../socket/call.ts";
import type { RuleCode } from "../rule/compile.ts";
import { decodeRule } from "../rule/decode.ts";
import type { Scope } from "../rule/program.ts";
import { carriedElement } from "../set/carry.ts";
import { formatSet, holdsAlike, isSameSet, withoutImpliedSize } from "../set/definition.ts";
import { formatElement } from "../set/elements.ts";
import { type Entry, SET_FLAG } from "../set/entries.ts";
import { describeEntry, parseElements } from "../set/input.ts";
import {
  type ChainModel,
  type ObjectModel,
  pathOf,
  scopeOf,
  type SetModel,
  TABLE_FLAG,
  type TableModel,
} from "../table/model.ts";
import { formatTableFields } from "../table/output.ts";
import { formatChain, formatFlowtable, formatObject, OBJECT_KINDS } from "../table/parts.ts";
import { referencesOf, referencesOfEntries } from "../table/references.ts";
import type { FirewallStep, TableFamily } from "../types.ts";
import type { TableWriter } from "../wire/messages.ts";
import type { Attributes } from "../wire/plain.ts";
import { splitUserdata } from "../wire/userdata.ts";
import { diffEntries, type EntryChanges } from "./entries.ts";
import { addersOf, droppedLimits, missingTarget } from "./live-entries.ts";
import { longestInOrder, matchRules, placeOfRule, withCountsOf } from "./rules.ts";

/** Gives the entries that a set of the present table has. */
export type ReadEntries = (name: string, set: SetModel) => Promise<readonly Entry[]>;

interface ChainChange {
  readonly matches: readonly (number | undefined)[];
  /** The positions of the wanted rules that are there, and stay. */
  readonly kept: ReadonlySet<number>;
}

const NOTHING = { attributes: {}, chains: new Map(), sets: new Map(), objects: new Map(), flowtables: new Map() };
const STATE = new Set(["packets", "usedBytes", "counter", "userdata"]);

const commentOf = ({ userdata }: Attributes) => splitUserdata(userdata).comment;

function isSameObject(one: ObjectModel, other: ObjectModel): boolean {
  if (one.attributes.type === OBJECT_KINDS.counters.type) {
    return commentOf(one.attributes) === commentOf(other.attributes);
  }
  return isSame(formatObject(one).object, formatObject(other).object, STATE);
}

/** But for the policy, which the kernel can change in place. */
function isSameChain(family: TableFamily, one: ChainModel, other: ChainModel): boolean {
  const fieldsOf = ({ attributes }: ChainModel) => ({ ...formatChain(family, attributes), policy: undefined });
  return isSame(fieldsOf(one), fieldsOf(other), STATE);
}

/** The kernel cannot change a comment, nor add a base chain in the transaction that wakes a table or puts it to sleep. */
function needsRemaking(present: TableModel, wanted: TableModel): boolean {
  if (commentOf(present.attributes) !== commentOf(wanted.attributes)) return true;
  const isNewBase = ([name, chain]: [string, ChainModel]) =>
    chain.attributes.hook &&
    !(present.chains.has(name) && isSameChain(wanted.family, present.chains.get(name)!, chain));
  return ((present.attributes.flags ^ wanted.attributes.flags) & TABLE_FLAG.dormant) !== 0 &&
    [...wanted.chains].some(isNewBase);
}

/** A step's object is worked out when it is read, as most callers of `apply` read none. */
function lazyStep(step: Omit<FirewallStep, "object">, describe: () => object): FirewallStep {
  let object: object | undefined;
  return {
    ...step,
    get object() {
      return object ??= describe();
    },
  };
}

export class TableChange {
  readonly steps: FirewallStep[] = [];
  readonly #call: Call;
  readonly #writer: TableWriter;
  readonly #isThere: boolean;
  readonly #present: TableModel;
  readonly #wanted: TableModel;
  readonly #scopes: { readonly present: Scope; readonly wanted: Scope };
  readonly #readEntries: ReadEntries;
  /** What the table has and will lose, at least for a moment, as references name it. */
  readonly #going = new Set<string>();
  readonly #chains = new Map<string, ChainChange>();
  readonly #entries = new Map<string, EntryChanges>();
  readonly #isRemade: boolean;

  constructor(call: Call, writer: TableWriter, present: TableModel | undefined, wanted: TableModel, read: ReadEntries) {
    this.#call = call;
    this.#writer = writer;
    this.#isThere = present !== undefined;
    this.#present = present ?? { ...wanted, ...NOTHING };
    this.#wanted = wanted;
    this.#scopes = { present: scopeOf(this.#present), wanted: scopeOf(wanted) };
    this.#readEntries = read;
    this.#isRemade = present !== undefined && needsRemaking(present, wanted);
  }

  async run(): Promise<void> {
    this.#findGoingParts();
    await this.#compareSets();
    await this.#compareChains();
    this.#putTable();
    await this.#deleteRules();
    this.#deleteParts();
    if (this.#isRemade) this.#remakeTable();
    this.#addParts();
    await this.#addRules();
  }

  #step(
    action: FirewallStep["action"],
    type: FirewallStep["type"],
    name: string,
    describe: () => object,
    position?: number,
  ): void {
    const { family, name: table } = this.#wanted;
    this.steps.push(
      lazyStep({ action, type, family, table, name, ...position !== undefined && { position } }, describe),
    );
  }

  #findGoingParts(): void {
    const [present, wanted] = [this.#present, this.#wanted];
    const mark = <T>(
      kind: string,
      there: ReadonlyMap<string, T>,
      own: ReadonlyMap<string, T>,
      isAlike: (one: T, other: T) => boolean,
    ) => {
      for (const [key, member] of there) {
        if (this.#isRemade || !own.has(key) || !isAlike(member, own.get(key)!)) this.#going.add(`${kind} ${key}`);
      }
    };
    mark(
      "chain",
      present.chains,
      wanted.chains,
      (one, other) => isSameChain(wanted.family, one, other),
    );
    mark("set", present.sets, wanted.sets, (one, other) => isSameSet(one.attributes, other.attributes));
    mark("object", present.objects, wanted.objects, isSameObject);
    mark(
      "flowtable",
      present.flowtables,
      wanted.flowtables,
      (one, other) => isSame(formatFlowtable(one), formatFlowtable(other)),
    );
  }

  #stays(reference: string, members: ReadonlyMap<string, unknown>, key: string): boolean {
    return members.has(key) && !this.#going.has(`${reference} ${key}`);
  }

  #refersToGoing(references: readonly string[]): boolean {
    return references.some((reference) => this.#going.has(reference));
  }

  /** The entries of a set that is made again with no declared elements. */
  async #carried(
    name: string,
    there: SetModel,
    entries: readonly Entry[],
    wanted: SetModel,
  ): Promise<readonly Entry[]> {
    if (holdsAlike(there.attributes, wanted.attributes)) return entries;
    const elements = await mapInSlices(entries, (entry) => carriedElement(there, wanted, entry));
    const call = this.#call.about(
      `${this.#call.attempt}, keeping the elements of a set that changes (give it elements to replace them)`,
    );
    return await parseElements(call, wanted, elements, `${pathOf("sets", name)}.elements`);
  }

  async #compareSets(): Promise<void> {
    for (const [name, wanted] of this.#wanted.sets) {
      const there = this.#present.sets.get(name);
      const isRemade = this.#going.has(`set ${name}`);
      const mayRefer = there && this.#going.size > 0 && (there.layout.value === "verdict" || there.attributes.objType);
      const dropped = droppedLimits(this.#present, this.#wanted, name);
      const isNeeded = there && (isRemade ? !wanted.entries : wanted.entries || mayRefer || dropped.size > 0);
      const present = isNeeded ? there.entries ?? await this.#readEntries(name, there) : [];
      const current = dropped.size > 0 ? present.filter(({ rest }) => !dropped.has(fingerprint(rest?.expr))) : present;
      const entries = wanted.entries ??
        (there && isRemade ? await this.#carried(name, there, current, wanted) : current);
      if (!wanted.entries) this.#requireTargets(name, wanted, entries);
      const isStale = (entry: Entry) => this.#refersToGoing(referencesOfEntries(wanted.attributes, [entry]));
      const stale = mayRefer && !isRemade ? present.filter(isStale) : [];
      const lasting = isRemade ? [] : stale.length > 0 ? present.filter((entry) => !isStale(entry)) : present;
      const { deleted, added } = await diffEntries(wanted.attributes, lasting, entries);
      const changes = { deleted: [...stale, ...deleted], added };
      // The kernel changes no element of a constant set that a rule uses.
      const isFrozen = there?.attributes.flags & SET_FLAG.constant && changes.deleted.length + added.length > 0;
      if (isFrozen) this.#going.add(`set ${name}`);
      this.#entries.set(name, isFrozen ? { deleted: [], added: entries } : changes);
    }
  }

  #requireTargets(name: string, { attributes }: SetModel, entries: readonly Entry[]): void {
    const gone = missingTarget(this.#wanted, attributes, entries);
    this.#call.check(() => {
      if (gone) throw new Invalid(`keeps an element that refers to the ${gone}, which is no longer declared`);
    }, pathOf("sets", name));
  }

  async #compareChains(): Promise<void> {
    for (const [name, { rules }] of this.#wanted.chains) {
      const present = this.#present.chains.get(name)?.rules ?? [];
      const matches = await matchRules(present, rules, this.#scopes.present, this.#scopes.wanted);
      const canStay = (at: number | undefined) =>
        at !== undefined && !this.#going.has(`chain ${name}`) &&
        !(this.#going.size > 0 && this.#refersToGoing(referencesOf(present[at]!.expressions)));
      this.#chains.set(name, { matches, kept: longestInOrder(matches.map((at) => canStay(at) ? at : undefined)) });
    }
  }

  #putTable(): void {
    const { flags, userdata } = this.#wanted.attributes;
    const presentFlags = this.#present.attributes.flags ?? 0;
    if (this.#isRemade || (this.#isThere && (presentFlags & TABLE_FLAG.dormant) === flags)) return;
    const attributes = this.#isThere ? { flags: presentFlags & ~TABLE_FLAG.dormant | flags } : { flags, userdata };
    this.#writer.putTable(attributes, () => this.#isThere ? "dormant" : "");
    this.#step(this.#isThere ? "set" : "add", "table", this.#wanted.name, () => formatTableFields(this.#wanted));
  }

  #remakeTable(): void {
    this.#writer.deleteTable(() => "comment");
    this.#writer.putTable(this.#wanted.attributes, () => "comment");
    this.#step("set", "table", this.#wanted.name, () => formatTableFields(this.#wanted));
  }

  async #deleteRules(): Promise<void> {
    for (const [name, { rules }] of this.#present.chains) {
      const { matches = [], kept = [] } = this.#chains.get(name) ?? {};
      const staying = new Set([...kept].map((at) => matches[at]));
      const place = () => pathOf("chains", name);
      // The kernel walks the chain for each handle.
      if (staying.size === 0 && rules.length > 0) this.#writer.emptyChain(name, place);
      await forEachInSlices(rules, (rule, at) => {
        if (staying.has(at)) return;
        if (staying.size > 0) this.#writer.deleteRule(name, rule.handle!, place);
        this.#step("delete", "rule", name, () => decodeRule(this.#scopes.present, rule), at);
      });
    }
  }

  #changeElements(
    action: "add" | "delete",
    name: string,
    { attributes, layout }: SetModel,
    entries: readonly Entry[],
  ): void {
    if (entries.length === 0) return;
    const place = (entry: Entry | undefined) =>
      `${pathOf("sets", name)}.elements${entry ? `, ${describeEntry(layout, entry)}` : ""}`;
    if (action === "add") this.#writer.changeElements(action, name, attributes, entries, place);
    else this.#writer.deleteListed(name, attributes, entries, place);
    this.#step(action, "elements", name, () => entries.map((entry) => formatElement(layout, entry)));
  }

  /** Each goes before what it may refer to. */
  #deleteParts(): void {
    const { family, sets, objects, flowtables, chains } = this.#present;
    const going = <T>(kind: string, members: ReadonlyMap<string, T>) =>
      [...members].filter(([key]) => this.#going.has(`${kind} ${key}`));
    for (const [name, set] of sets) this.#changeElements("delete", name, set, this.#entries.get(name)?.deleted ?? []);
    for (const [name, { attributes }] of going("set", sets)) {
      this.#writer.delete("set", name, () => pathOf("sets", name));
      this.#step("delete", "set", name, () => formatSet(attributes));
    }
    for (const [, object] of going("object", objects)) {
      const { list, word, object: fields } = formatObject(object);
      this.#writer.delete("obj", object.name, () => pathOf(list, object.name), object.attributes.type);
      this.#step("delete", word, object.name, () => fields);
    }
    for (const [name, attributes] of going("flowtable", flowtables)) {
      this.#writer.delete("flowtable", name, () => pathOf("flowtables", name));
      this.#step("delete", "flowtable", name, () => formatFlowtable(attributes));
    }
    for (const [name, { attributes }] of going("chain", chains)) {
      this.#writer.delete("chain", name, () => pathOf("chains", name));
      this.#step("delete", "chain", name, () => formatChain(family, attributes));
    }
  }

  #addParts(): void {
    const present = this.#present;
    const { family, sets, objects, flowtables, chains } = this.#wanted;
    for (const [name, { attributes }] of chains) {
      const isNew = !this.#stays("chain", present.chains, name);
      if (!isNew && present.chains.get(name)!.attributes.policy === attributes.policy) continue;
      this.#writer.put(
        "chain",
        name,
        isNew ? attributes : { policy: attributes.policy },
        () => pathOf("chains", name),
        isNew,
      );
      this.#step(isNew ? "add" : "set", "chain", name, () => formatChain(family, attributes));
    }
    for (const [key, object] of objects) {
      if (this.#stays("object", present.objects, key)) continue;
      const { list, word, object: fields } = formatObject(object);
      const earlier = present.objects.get(key)?.attributes.data;
      const { data } = object.attributes;
      const carried = word === "counter"
        ? earlier
        : word === "quota" && earlier && { ...data, consumed: Math.min(Number(earlier.consumed), Number(data.bytes)) };
      this.#writer.put(
        "obj",
        object.name,
        { ...object.attributes, data: carried || data },
        () => pathOf(list, object.name),
      );
      this.#step("add", word, object.name, () => fields);
    }
    for (const [name, attributes] of flowtables) {
      if (this.#stays("flowtable", present.flowtables, name)) continue;
      this.#writer.put("flowtable", name, attributes, () => pathOf("flowtables", name));
      this.#step("add", "flowtable", name, () => formatFlowtable(attributes));
    }
    for (const [name, set] of sets) {
      if (!this.#stays("set", present.sets, name)) {
        const attributes = set.attributes.desc?.size && addersOf(this.#wanted, name).length > 0
          ? withoutImpliedSize(set.attributes)
          : set.attributes;
        this.#writer.addSet(name, attributes, () => pathOf("sets", name));
        this.#step("add", "set", name, () => formatSet(set.attributes, set.layout.key !== undefined));
      }
      this.#changeElements("add", name, set, this.#entries.get(name)!.added);
    }
  }

  async #addRules(): Promise<void> {
    for (const [name, { attributes, rules }] of this.#wanted.chains) {
      const { matches, kept } = this.#chains.get(name)!;
      const earlierOf = (at: number): RuleCode | undefined => this.#present.chains.get(name)?.rules[matches[at] ?? -1];
      const path = pathOf("chains", name);
      let next = 0;
      await forEachInSlices(rules, (rule, at) => {
        if (kept.has(at)) return;
        for (next = Math.max(next, at); next < rules.length && !kept.has(next);) next++;
        const earlier = earlierOf(at);
        const place = placeOfRule(`${path}.rules[${at}]`, rule, attributes);
        this.#writer.addRule(name, earlier ? withCountsOf(earlier, rule) : rule, place, earlierOf(next)?.handle);
        this.#step("add", "rule", name, () => decodeRule(this.#scopes.wanted, rule), at);
      }, SHORT_SLICE_LENGTH);
    }
  }
}
