// `fw.tables`: whole tables, anyone's.

import type { CallOptions } from "../../../base/deadline.ts";
import { boolean, check, objectOf } from "../../../base/input.ts";
import type { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { CALL_RULES } from "../../../socket/options.ts";
import { collect } from "../../common/family-client.ts";
import { CHANGE_RULES, type ChangeOptions, refuseIptables } from "../change/guard.ts";
import type { Ruleset } from "../ruleset.ts";
import { tableFamily, tableName } from "../table/input.ts";
import { describeTable, type TableModel } from "../table/model.ts";
import { listedTable } from "../table/output.ts";
import { type Depth, familyNamed, TableReader, WHOLE } from "../table/read.ts";
import type { ListedTable, TableFamily, TableName } from "../types.ts";
import { objectName } from "../wire/userdata.ts";

/** The options of reading tables. */
export interface ReadOptions extends CallOptions {
  /** False leaves out the elements of named sets, which are slow to read by the hundred thousand. */
  readonly elements?: boolean | undefined;
}

/** Whole tables, in the form that `apply` takes. */
export interface Tables {
  /** All are of one moment. */
  list(filter?: { readonly family?: TableFamily; readonly name?: string }, options?: ReadOptions): Listing<ListedTable>;
  get(table: TableName, options?: ReadOptions): Promise<ListedTable>;
  /** Deletes it with all that it has. Rejects with `ENOENT` if it is not there. */
  delete(table: TableName, options?: ChangeOptions): Promise<void>;
}

const FILTER = objectOf({ family: tableFamily, name: objectName });
const READ_RULES = { ...CALL_RULES, elements: boolean };

export function missingTable(call: Call): never {
  throw call.refusal("gettable", "ENOENT", "there is no such table");
}

export async function readTables(
  { client }: Ruleset,
  call: Call,
  filter: ReturnType<typeof FILTER>,
  depth: Depth,
): Promise<TableModel[]> {
  const tables: TableModel[] = [];
  for (const { nfgenFamily, name } of await collect(call, () => client.pages(call, "gettable", {}))) {
    const family = familyNamed(nfgenFamily);
    if (!family) {
      throw call.refusal("gettable", "EAFNOSUPPORT", `a table has the family ${nfgenFamily}, which is not known here`);
    }
    if ((filter.family ?? family) !== family || (filter.name ?? name) !== name) continue;
    const table = await new TableReader(client, call, { family, name: name! }).read(depth);
    // A table that a socket owns ends with it, in no generation of its own.
    if (table) tables.push(table);
  }
  return tables;
}

export function tablesOn(ruleset: Ruleset): Tables {
  const { client } = ruleset;
  const { connection } = client.binding;
  const depthOf = (options: ReadOptions | undefined) => options?.elements === false ? { rules: true } : WHOLE;
  return {
    list(filter = {}, options) {
      const checked = check("listing tables", filter, FILTER);
      return connection.listing("listing tables", options, async function* (call) {
        const tables = await ruleset.read(call, () => readTables(ruleset, call, checked, depthOf(options)));
        for (const table of tables) yield [await listedTable(table)];
      }, READ_RULES);
    },
    async get(given, options) {
      const name = check("getting a table", given, tableName, "table");
      const call = connection.call(`getting ${describeTable(name)}`, options, READ_RULES);
      const table = await ruleset.read(call, () => new TableReader(client, call, name).read(depthOf(options)));
      return await listedTable(table ?? missingTable(call));
    },
    async delete(given, options) {
      const name = check("deleting a table", given, tableName, "table");
      const call = connection.call(`deleting ${describeTable(name)}`, options, CHANGE_RULES);
      await ruleset.change(call, async (transaction) => {
        refuseIptables(call, await new TableReader(client, call, name).read({}) ?? missingTable(call), options);
        transaction.in(name).deleteTable(() => "");
      });
    },
  };
}
