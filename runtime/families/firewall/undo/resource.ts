// The firewall as the state layer knows it. The undo of a step follows from the table before it, and from what was asked.

import { anyObject, check } from "../../../base/input.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { key, type Values } from "../../../model/field.ts";
import type { Part, Undoable } from "../../../model/resource.ts";
import type { Session } from "../../../model/session.ts";
import type { Remaining, Step } from "../../../model/step.ts";
import type { Call } from "../../../socket/call.ts";
import { NlwasmError, UnansweredError } from "../../../base/errors.ts";
import { escapeControls, quote } from "../../../base/wording.ts";
import { parseTables } from "../change/apply.ts";
import { withLiveEntries } from "../change/live-entries.ts";
import { firewallOn, openRuleset } from "../handle.ts";
import { entriesAfter, findSet, setName } from "../methods/elements.ts";
import { chainName, findChain, findRule } from "../methods/rules.ts";
import type { Ruleset } from "../ruleset.ts";
import { gatherElements, parseElements } from "../set/input.ts";
import { compileRuleIn, isPrecompiled, tableFamily, tableName } from "../table/input.ts";
import { describeTable, type TableModel } from "../table/model.ts";
import { TableReader } from "../table/read.ts";
import type { TableName } from "../types.ts";
import { objectName } from "../wire/userdata.ts";
import { type Delta, deltaOf } from "./delta.ts";
import { revertTable } from "./revert.ts";

type Foresee = (ruleset: Ruleset, call: Call, parameters: readonly unknown[]) => Promise<Delta[]>;

const openFor = (session: Session) =>
  session.own(openRuleset(session.options).then((ruleset) => ({ ruleset, ...firewallOn(ruleset) })));

async function tableDelta(
  ruleset: Ruleset,
  call: Call,
  name: TableName,
  declared: TableModel | undefined,
): Promise<Delta> {
  const reader = new TableReader(ruleset.client, call, name);
  const read = await reader.read({ rules: true });
  const { present, wanted } = declared ? await withLiveEntries(reader, read, declared) : { present: read };
  return await deltaOf(name, present, wanted, (set) => reader.entries(set, present!.sets.get(set)!.attributes));
}

function ofRules(isAdding: boolean): Foresee {
  return async (ruleset, call, [given, rule, options]) => {
    const name = check(call.attempt, given, chainName, "chain");
    const { table, scope, rules } = await findChain(ruleset, call, name, true);
    const position = (options as { position?: number } | undefined)?.position ?? rules.length;
    const changed = isAdding
      ? rules.toSpliced(position, 0, call.check(() => compileRuleIn(table, scope, rule), "rule"))
      : rules.toSpliced(rules.indexOf(await findRule(call, scope, rules, rule)), 1);
    const chains = new Map(table.chains).set(name.chain, { ...table.chains.get(name.chain)!, rules: changed });
    return [await deltaOf(table, table, { ...table, chains }, () => Promise.resolve([]))];
  };
}

function ofElements(action: "add" | "delete" | "replace"): Foresee {
  return async (ruleset, call, [given, elements]) => {
    const name = check(call.attempt, given, setName, "set");
    const { table, found } = await findSet(ruleset, call, name, true);
    const asked = await parseElements(call, found, elements as unknown[], "elements", action === "delete");
    const sets = new Map(table.sets).set(name.set, {
      ...found,
      entries: await entriesAfter(call, found, action, asked),
    });
    return [await deltaOf(table, table, { ...table, sets }, () => Promise.resolve([]))];
  };
}

/** By each method's path in `tx.firewall`. */
const FORESEE: Readonly<Record<string, Foresee>> = {
  async apply(ruleset, call, [given]) {
    const deltas: Delta[] = [];
    for (const table of await parseTables(call, given)) deltas.push(await tableDelta(ruleset, call, table, table));
    return deltas;
  },
  "tables.delete": async (ruleset, call, [given]) => [
    await tableDelta(ruleset, call, check(call.attempt, given, tableName, "table"), undefined),
  ],
  "rules.add": ofRules(true),
  "rules.delete": ofRules(false),
  "elements.add": ofElements("add"),
  "elements.delete": ofElements("delete"),
  "elements.replace": ofElements("replace"),
};

/** A table's elements may come from an iterator, which could be read only once. */
async function withGatheredElements(table: unknown, call: Call): Promise<unknown> {
  const { sets } = Object(table) as { sets?: Record<string, Values | undefined> };
  if (typeof sets !== "object" || sets === null || isPrecompiled(table)) return table;
  const gathered: [string, unknown][] = [];
  for (const [name, set] of Object.entries(sets)) {
    const elements = set?.elements === undefined
      ? undefined
      : await gatherElements(call, set.elements, `sets.${name}.elements`);
    gathered.push([name, elements ? { ...set, elements } : set]);
  }
  return { ...anyObject(table), sets: Object.fromEntries(gathered) };
}

async function gather(method: string, [subject, ...rest]: readonly unknown[], call: Call): Promise<unknown[]> {
  if (method.startsWith("elements.")) {
    return [subject, await gatherElements(call, rest[0], "elements"), ...rest.slice(1)];
  }
  if (method !== "apply" && method !== "plan") return [subject, ...rest];
  const tables: unknown[] = [];
  for (const table of [subject].flat()) tables.push(await withGatheredElements(table, call));
  return [Array.isArray(subject) ? tables : tables[0], ...rest];
}

function part(own: "tables" | "rules" | "elements" | undefined, reads: string[], writes: string[]): Part {
  const pathOf = (method: string) => own ? `${own}.${method}` : method;
  const stepsOf = (method: string) => (...objects: unknown[]): Step[] => [{
    kind: "firewall",
    action: "set",
    objects,
    change: pathOf(method),
  }];
  const path = own ? `firewall.${own}` : "firewall";
  return {
    name: path,
    path,
    methods: async (session) => own ? (await session.use(openFor))[own] : await session.use(openFor),
    reads,
    writes: Object.fromEntries(writes.map((method) => [method, stepsOf(method)])),
    gather: (method, parameters, call) => gather(pathOf(method), parameters, call),
  };
}

export const FIREWALL: Undoable<TableName> = {
  name: "firewall",
  type: "table",
  fields: new FieldTable<unknown, Values>(() => ({
    family: key({ parse: tableFamily }),
    name: key({ parse: objectName }),
  })),
  part: part(undefined, ["plan"], ["apply"]),
  innerParts: [
    part("tables", ["list", "get"], ["delete"]),
    part("rules", ["list"], ["add", "delete"]),
    part("elements", ["list"], ["add", "delete", "replace"]),
  ],
  describe: describeTable,
  key: ({ family, name }) => `${family} ${name}`,
  async foresee(session, { objects, change }) {
    const { ruleset } = await session.use(openFor);
    const call = session.connection.call("changing the firewall", undefined);
    return { reaches: [], note: await ruleset.read(call, () => FORESEE[change as string]!(ruleset, call, objects)) };
  },
  settle: () => Promise.resolve({ changes: [] }),
  async revert(session, _changes, note) {
    const { ruleset } = await session.use(openFor);
    const remaining: Remaining[] = [];
    for (const delta of (note as Delta[]).toReversed()) {
      const call = session.connection.call("undoing a change of the firewall", undefined);
      const leave = (error: NlwasmError) =>
        void remaining.push({
          action: "set",
          kind: "firewall",
          object: { family: delta.family, name: delta.name },
          error,
        });
      const sets = await revertTable(ruleset, call, delta).catch((error) => {
        if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
        return leave(error);
      });
      for (const [name, { lostCount, isOutgrown }] of sets ?? []) {
        const subject = escapeControls(`the set ${quote(name)} of ${describeTable(delta)}`);
        if (isOutgrown) {
          leave(
            call.refusal("newset", "ENFILE", `${subject} keeps its new size, as its elements have outgrown the old`),
          );
        }
        if (!lostCount) continue;
        session.warn(
          "transaction",
          `the undo has deleted ${lostCount} of the elements that were added to ${subject} meanwhile, ` +
            "as they needed the set that the step had made",
        );
      }
    }
    return remaining;
  },
};
