// What printing a single rule needs to know of its table: the types of the sets.

import type { PrintScope } from "../../../families/firewall/format/line.ts";
import { printScope } from "../../../families/firewall/format/rule.ts";
import type { Ruleset } from "../../../families/firewall/ruleset.ts";
import { parseSet } from "../../../families/firewall/set/definition.ts";
import { describeTable } from "../../../families/firewall/table/model.ts";
import { TableReader } from "../../../families/firewall/table/read.ts";
import type { Table, TableName } from "../../../families/firewall/types.ts";

export function wantedScope({ family, sets = {} }: Table): PrintScope {
  return printScope(family, Object.entries(sets).map(([name, set]) => [name, parseSet(set).set]));
}

/** A table that is not there has no sets. */
export async function readScope(ruleset: Ruleset, name: TableName): Promise<PrintScope> {
  const { client } = ruleset;
  const call = client.binding.connection.call(`reading ${describeTable(name)}`, undefined);
  const table = await ruleset.read(call, () => new TableReader(client, call, name).read({}));
  return printScope(name.family, [...table?.sets ?? []].map(([name, { attributes }]) => [name, attributes]));
}
