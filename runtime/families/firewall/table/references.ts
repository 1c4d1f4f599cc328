// What a rule or an element names in its table, each as in `chain input`.

import type { Entry } from "../set/entries.ts";
import type { Attributes, Expression } from "../wire/plain.ts";
import { objectKey } from "./model.ts";

export function referencesOfEntries(set: Attributes, entries: readonly Entry[], found: string[] = []): string[] {
  for (const { rest } of entries) {
    if (rest?.data?.verdict?.chain !== undefined) found.push(`chain ${rest.data.verdict.chain}`);
    if (rest?.objref !== undefined) found.push(`object ${objectKey(set.objType, rest.objref)}`);
  }
  return found;
}

export function referencesOf(expressions: readonly Expression[], found: string[] = []): string[] {
  for (const { name, data } of expressions) {
    if (typeof data !== "object") continue;
    const set = name === "lookup" ? data.set : data.setName;
    const chain = data.data?.verdict?.chain;
    if (typeof set === "string") found.push(`set ${set}`);
    else if (set?.entries) referencesOfEntries(set, set.entries, found);
    if (typeof chain === "string") found.push(`chain ${chain}`);
    else for (const rule of chain?.rules ?? []) referencesOf(rule.expressions, found);
    if (data.immName !== undefined) found.push(`object ${objectKey(data.immType, data.immName)}`);
    if (name === "flow_offload") found.push(`flowtable ${data.tableName}`);
  }
  return found;
}
