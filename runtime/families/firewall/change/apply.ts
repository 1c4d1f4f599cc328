// `apply` and `plan`.

import { refuse } from "../../../base/input.ts";
import type { Call } from "../../../socket/call.ts";
import type { Ruleset } from "../ruleset.ts";
import { parseTable } from "../table/input.ts";
import { describeTable, type TableModel } from "../table/model.ts";
import { TableReader } from "../table/read.ts";
import type { FirewallStep } from "../types.ts";
import { Transaction } from "../wire/messages.ts";
import { type ChangeOptions, refuseIptables } from "./guard.ts";
import { withLiveEntries } from "./live-entries.ts";
import { TableChange } from "./table.ts";

export async function parseTables(call: Call, given: unknown): Promise<TableModel[]> {
  const tables: TableModel[] = [];
  for (const each of Array.isArray(given) ? [...given] : [given]) {
    const table = await parseTable(call, each);
    const isRepeated = tables.some(({ family, name }) => family === table.family && name === table.name);
    if (isRepeated) {
      call.check(() => refuse("name", `is that of an earlier table, ${describeTable(table)}`), `[${tables.length}]`);
    }
    tables.push(table);
  }
  return tables;
}

/** Adds to the transaction what takes a table from `present` to `wanted`. */
export async function changeTable(
  call: Call,
  transaction: Transaction,
  reader: TableReader,
  present: TableModel | undefined,
  wanted: TableModel,
): Promise<FirewallStep[]> {
  const first = transaction.messages.length;
  const own = call.about(`${call.attempt}, ${describeTable(wanted)}`);
  const change = new TableChange(
    own,
    transaction.in(wanted),
    present,
    wanted,
    (name, { attributes }) => reader.entries(name, attributes),
  );
  await change.run();
  transaction.subjects.push([first, describeTable(wanted)]);
  return change.steps;
}

export async function applyTables(
  ruleset: Ruleset,
  call: Call,
  given: unknown,
  options: ChangeOptions | undefined,
  isPlan: boolean,
): Promise<FirewallStep[]> {
  const tables = await parseTables(call, given);
  return await ruleset.change(call, async (real) => {
    const transaction = isPlan ? new Transaction() : real;
    const steps: FirewallStep[][] = [];
    for (const declared of tables) {
      const reader = new TableReader(ruleset.client, call, declared);
      const { present, wanted } = await withLiveEntries(reader, await reader.read({ rules: true }), declared);
      steps.push(await changeTable(call, transaction, reader, present, wanted));
      if (steps.at(-1)!.length > 0) refuseIptables(call, present, options);
    }
    return steps.flat();
  });
}
