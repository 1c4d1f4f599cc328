// From a table's model to the form that users write.

import { isSame } from "../../../base/equality.ts";
import { mapInSlices, SHORT_SLICE_LENGTH } from "../../../base/slices.ts";
import { decodeRule } from "../rule/decode.ts";
import { formatSet } from "../set/definition.ts";
import { formatElement, inListedOrder } from "../set/elements.ts";
import type { ListedTable } from "../types.ts";
import { type Attributes, defined } from "../wire/plain.ts";
import { splitUserdata } from "../wire/userdata.ts";
import { labelOfObject } from "./input.ts";
import { OWN_MARK, scopeOf, TABLE_FLAG, type TableModel } from "./model.ts";
import { formatChain, formatFlowtable, formatObject, OBJECT_KINDS } from "./parts.ts";

export function formatTableFields(
  { family, name, attributes: { flags = 0, userdata } }: Pick<TableModel, "family" | "name" | "attributes">,
): Attributes {
  return defined({
    family,
    name,
    dormant: flags & TABLE_FLAG.dormant ? true : undefined,
    owned: flags & TABLE_FLAG.owner ? true : undefined,
    ...splitUserdata(userdata, undefined, [OWN_MARK.type]),
  });
}

/** An object's keys that look like integers come first, and each type of named object has a list of its own. */
function orderOf(table: TableModel, listed: Attributes): string[] | undefined {
  const labels = (word: string, names: Iterable<string>) => [...names].map((name) => `${word} ${name}`);
  const kinds = ["set", "flowtable", "chain"] as const;
  const actual = [
    ...[...table.objects.values()].map(labelOfObject),
    ...kinds.flatMap((word) => labels(word, table[`${word}s`].keys())),
  ];
  const implied = [
    ...Object.entries(OBJECT_KINDS).flatMap(([list, { word }]) => labels(word, Object.keys(listed[list] ?? {}))),
    ...labels("object", listed.objects?.map(({ name }: Attributes) => name) ?? []),
    ...kinds.flatMap((word) => labels(word, Object.keys(listed[`${word}s`] ?? {}))),
  ];
  return isSame(actual, implied) ? undefined : actual;
}

/** A set whose entries were not read has no `elements`. */
export async function listedTable(table: TableModel): Promise<ListedTable> {
  const scope = scopeOf(table);
  const lists: Record<string, [string, object][]> = { chains: [] };
  const add = (list: string, name: string, member: object) => (lists[list] ??= []).push([name, member]);
  for (const object of table.objects.values()) {
    const { list, object: member } = formatObject(object);
    add(list, object.name, member);
  }
  for (const [name, { attributes, layout, entries }] of table.sets) {
    const elements = entries &&
      await mapInSlices(inListedOrder(layout, entries), (entry) => formatElement(layout, entry));
    add("sets", name, defined({ ...formatSet(attributes, layout.key !== undefined), elements }));
  }
  for (const [name, attributes] of table.flowtables) add("flowtables", name, formatFlowtable(attributes));
  for (const [name, { attributes, rules }] of table.chains) {
    const decoded = await mapInSlices(rules, (rule) => decodeRule(scope, rule), SHORT_SLICE_LENGTH);
    add("chains", name, { ...formatChain(table.family, attributes), rules: decoded });
  }
  const listed = formatTableFields(table);
  for (const list of ["counters", "quotas", "limits", "objects", "sets", "flowtables", "chains"]) {
    const members = lists[list];
    if (members) listed[list] = list === "objects" ? members.map(([, member]) => member) : Object.fromEntries(members);
  }
  return defined({ ...listed, order: orderOf(table, listed) }) as unknown as ListedTable;
}
