// Chooses how the steps of a declared set are printed.

import { isatty } from "node:tty";
import { NlwasmError } from "../../../../base/errors.ts";
import type { PrintScope } from "../../../../families/firewall/format/line.ts";
import { printScope } from "../../../../families/firewall/format/rule.ts";
import { firewallOn, openRuleset } from "../../../../families/firewall/handle.ts";
import type { Table } from "../../../../families/firewall/index.ts";
import type { HandleOptions } from "../../../../socket/options.ts";
import type { PlanStep, Wanted } from "../../../../state/index.ts";
import { handleOptionsOf, type NETNS_FLAG, type Values } from "../../../command.ts";
import { readScope, wantedScope } from "../../firewall/scopes.ts";
import { formatSteps } from "../steps.ts";
import { formatGrouped, type ScopeOf } from "./grouped.ts";

export type Formatter = (steps: readonly PlanStep[]) => string;

/** Scripts read the lines of a file that has only these keys, whose steps have only these types. */
const RELEASED_KEYS = ["owner", "links", "addresses", "routes", "rules"];
const RELEASED_TYPES = ["link", "address", "route", "rule"];

/** The tables have not been checked yet. What keeps one from being read is left for the plan to report. */
async function presentScopes(tables: readonly Table[], options: HandleOptions): Promise<(PrintScope | undefined)[]> {
  if (!Array.isArray(tables) || tables.length === 0) return [];
  const ruleset = await openRuleset(options).catch((error) =>
    error instanceof NlwasmError ? undefined : Promise.reject(error)
  );
  if (!ruleset) return [];
  await using _handle = firewallOn(ruleset);
  const scopes = await Promise.allSettled(tables.map((table) => readScope(ruleset, table)));
  return scopes.map((scope) => scope.status === "fulfilled" ? scope.value : undefined);
}

/** To be called before the steps are taken, as a deleted rule is printed with the sets that it had. */
export async function formatterFor(
  wanted: Wanted,
  flags: Values<typeof NETNS_FLAG> & { readonly json: boolean },
): Promise<Formatter> {
  if (flags.json) return (steps) => formatSteps(steps, true);
  const tables = wanted.firewall ?? [];
  const before = await presentScopes(tables, handleOptionsOf(flags));
  const after: PrintScope[] = [];
  const scopeOf: ScopeOf = ({ action, family, table }) => {
    const at = tables.findIndex((each) => each.family === family && each.name === table);
    if (at < 0) return printScope(family, []);
    const declared = after[at] ??= wantedScope(tables[at]!);
    return action === "delete"
      ? printScope(family, [...declared.definitions, ...before[at]?.definitions ?? []])
      : declared;
  };
  const isForScripts = !isatty(1) && Object.keys(wanted).every((key) => RELEASED_KEYS.includes(key));
  return (steps) =>
    isForScripts && steps.every(({ type }) => RELEASED_TYPES.includes(type))
      ? formatSteps(steps, false)
      : formatGrouped(steps, scopeOf);
}
