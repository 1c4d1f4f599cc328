// Declared firewall tables. A table is owned as a whole.

import { nearMiss, quote } from "../../../../base/wording.ts";
import { ignoreErrno } from "../../../../families/common/refusals.ts";
import { precompile, tableName } from "../../../../families/firewall/table/input.ts";
import { describeTable, pathOf } from "../../../../families/firewall/table/model.ts";
import type { FirewallStep, Table, TableName } from "../../../../families/firewall/types.ts";
import type { Values } from "../../../../model/field.ts";
import { resourceOf } from "../../../registry.ts";
import { checkAt, entriesIn, refuseRepeats, refuseUnowned, withPlanningCall } from "../input.ts";
import type { PlanStep } from "../types.ts";
import type { Batch, DeclaredList, Survey } from "./list.ts";

const KIND = "firewall";
/** Each goes through all the links. */
const MOST_SEARCHES_FOR_SLIPS = 100;

type OnLinks = Readonly<Record<string, { readonly links?: readonly string[] | undefined }>> | undefined;

const keyOf = ({ family, name }: TableName) => `${family} ${name}`;
const stepOf = (object: FirewallStep): PlanStep => ({ type: KIND, action: object.action, object });

function namesLinks({ chains, flowtables }: Table): boolean {
  return [chains, flowtables].some((parts: OnLinks) => Object.values(parts ?? {}).some(({ links }) => links));
}

/** A chain on links that are all absent is left out, as the kernel may not take one with none. */
function withoutAbsent(table: Table, absent: ReadonlySet<string>): Table {
  if (absent.size === 0 || !namesLinks(table)) return table;
  const narrowed = (parts: OnLinks, mayBeEmpty: boolean) =>
    parts && Object.fromEntries(
      Object.entries(parts).flatMap(([name, part]) => {
        const links = part.links?.filter((link) => !absent.has(link));
        return links?.length === 0 && part.links!.length > 0 && !mayBeEmpty ? [] : [[name, { ...part, links }]];
      }),
    );
  return { ...table, chains: narrowed(table.chains, false), flowtables: narrowed(table.flowtables, true) } as Table;
}

/** Every plan reads the elements again, so those of an iterator are gathered. */
function parseEntry(item: unknown, index: number): Promise<Table> {
  const path = `${KIND}[${index}]`;
  checkAt(path, item, tableName);
  return withPlanningCall(path, async (call) => {
    const [table] = await resourceOf(KIND).part.gather!("apply", [item], call);
    return await precompile(call, table as Table);
  });
}

/** Refuses to change a table that is another program's. Gives the steps that are still to be taken. */
function judge(table: Table, path: string, steps: readonly FirewallStep[], survey: Survey): FirewallStep[] {
  const { declared: { adopt }, record, next, taken, unowned } = survey;
  const key = keyOf(table);
  const isTaken = taken.has(`${KIND} ${key}`);
  const own = steps.filter((step) => step.family === table.family && step.table === table.name);
  const isNew = own.some(({ type, action }) => type === "table" && action === "add");
  if (adopt || isNew || isTaken || record.of(KIND).has(key)) {
    next.of(KIND).set(key, { value: { family: table.family, name: table.name } });
  } else if (own.length > 0) refuseUnowned(path, describeTable(table));
  else unowned.push(describeTable(table));
  // Packets add elements, and time takes them.
  return isTaken ? own.filter(({ type }) => type !== "elements") : own;
}

/** A rule may well name a link that comes later, so only a name that is nearly a link's counts as a slip. */
function describeMisspeltLinks({ chains = {} }: Table, path: string, { network, absent }: Survey): string[] {
  const known = new Set([...network.links.map(({ name }) => name), ...absent]);
  const warnings: string[] = [];
  let searchesLeft = MOST_SEARCHES_FOR_SLIPS;
  for (const [chain, { rules = [] }] of Object.entries(chains).filter(([, chain]) => chain)) {
    rules.forEach((rule, at) => {
      for (const key of ["iif", "oif"] as const) {
        const match = (rule as Values)[key] as { not?: unknown } | undefined;
        for (const name of match === undefined ? [] : [match.not ?? match].flat()) {
          if (typeof name !== "string" || name.endsWith("*") || known.has(name)) continue;
          // Each name is told of once.
          const meant = searchesLeft-- > 0 && nearMiss(name, network.links.map((link) => link.name));
          known.add(name);
          if (!meant) continue;
          warnings.push(
            `${path}.${pathOf("chains", chain)}.rules[${at}].${key} names ${quote(name)}, and no link has that name; ` +
              `did you mean ${quote(meant)}?`,
          );
        }
      }
    });
  }
  return warnings;
}

async function deleting(name: TableName, { workspace: { tx } }: Survey): Promise<Batch[]> {
  if (!await ignoreErrno("ENOENT", tx.firewall.tables.get(name))) return [];
  const step = stepOf({
    action: "delete",
    type: "table",
    family: name.family,
    table: name.name,
    name: name.name,
    object: name,
  });
  return [{ steps: [step], actions: [], call: (tx) => tx.firewall.tables.delete(name) }];
}

export const FIREWALL_LIST: DeclaredList<Table[]> = {
  keys: [KIND],
  async parse(given) {
    const tables = await Promise.all(entriesIn(KIND, given[KIND]).map(parseEntry));
    refuseRepeats(KIND, tables.map(keyOf), "family and name");
    return tables;
  },
  async plan(entries, survey) {
    const { workspace: { tx }, absent, record, taken, isInterim } = survey;
    const tables = entries.map((table) => withoutAbsent(table, absent));
    // A table that has just been applied is left for the last plan to check.
    const open = tables.filter((table) => !isInterim || namesLinks(table) || !taken.has(`${KIND} ${keyOf(table)}`));
    const planned = open.length > 0 ? await tx.firewall.plan(open) : [];
    const steps = tables.map((table, at) => judge(table, `${KIND}[${at}]`, planned, survey));
    survey.warnings.push(...tables.flatMap((table, at) => describeMisspeltLinks(table, `${KIND}[${at}]`, survey)));
    const changing = tables.filter((_, at) => steps[at]!.length > 0);
    const making: Batch[] = changing.length === 0 ? [] : [{
      steps: steps.flat().map(stepOf),
      actions: [],
      call: (tx) => tx.firewall.apply(changing),
      onTaken: () => changing.forEach((table) => taken.set(`${KIND} ${keyOf(table)}`, undefined)),
    }];
    const [keys, stale] = [new Set(tables.map(keyOf)), [] as Batch[]];
    for (const [key, { value }] of record.of(KIND)) {
      if (!keys.has(key) && !survey.others.claimOn(KIND, key)) {
        stale.push(...await deleting(value as TableName, survey));
      }
    }
    // The rules are in place before anything can pass, unless they need a link that may not be there yet.
    return { [changing.some(namesLinks) ? "afterLinks" : "first"]: making, afterStaleRoutes: stale };
  },
};
