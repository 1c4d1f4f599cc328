// Makes an export smaller by leaving out the elements of its largest sets.

import { quote } from "../../../base/wording.ts";
import { describeTable } from "../../../families/firewall/table/model.ts";
import type { Wanted } from "../plan/plan.ts";

/** Undefined if no set has elements. `subject` names the set that has lost them. */
export function withoutLargestSet(wanted: Wanted): { wanted: Wanted; subject: string } | undefined {
  const [largest] = (wanted.firewall ?? []).flatMap((table) =>
    Object.entries(table.sets ?? {}).flatMap(([name, { elements, ...set }]) =>
      Array.isArray(elements) ? { table, name, set, count: elements.length } : []
    )
  ).sort((one, other) => other.count - one.count);
  if (!largest) return undefined;
  const { table, name, set, count } = largest;
  const smaller = { ...table, sets: { ...table.sets, [name]: set } };
  return {
    wanted: { ...wanted, firewall: wanted.firewall!.map((each) => each === table ? smaller : each) },
    subject: `the ${count} elements of the set ${quote(name)} of ${describeTable(table)}`,
  };
}
