// `fw.rules`: single rules of a chain.

import type { CallOptions } from "../../../base/deadline.ts";
import { check, integer, objectOf, type Parse } from "../../../base/input.ts";
import { mapInSlices, SHORT_SLICE_LENGTH } from "../../../base/slices.ts";
import { quote, suggest } from "../../../base/wording.ts";
import type { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { CHANGE_RULES, type ChangeOptions, refuseIptables } from "../change/guard.ts";
import { matchRules, placeOfRule } from "../change/rules.ts";
import type { Scope } from "../rule/program.ts";
import { compileRule, type RuleCode } from "../rule/compile.ts";
import { decodeRule } from "../rule/decode.ts";
import type { Ruleset } from "../ruleset.ts";
import { compileRuleIn, tableFamily } from "../table/input.ts";
import { describeTable, scopeOf } from "../table/model.ts";
import { TableReader } from "../table/read.ts";
import type { Rule, TableFamily } from "../types.ts";
import { plainData } from "../values/plain-input.ts";
import { objectName } from "../wire/userdata.ts";
import { missingTable } from "./tables.ts";

/** Says which chain is meant. */
export interface ChainName {
  readonly family: TableFamily;
  readonly table: string;
  readonly chain: string;
}

/** A rule with the kernel's number for it, which no other rule of its table ever gets. */
export type ListedRule = Rule & { handle: number };

/** The options of `rules.add`. */
export interface AddRuleOptions extends ChangeOptions {
  /** The place that it gets, from 0. If left out, it goes last. */
  readonly position?: number | undefined;
}

/** Single rules, for a chain that is shared with another program. `apply` is for a table of your own. */
export interface Rules {
  list(chain: ChainName, options?: CallOptions): Listing<ListedRule>;
  /** The kernel takes the same rule twice. */
  add(chain: ChainName, rule: Rule, options?: AddRuleOptions): Promise<void>;
  /** Deletes the rule with this `handle`, or without one the first that is the same. Rejects with `ENOENT` for none. */
  delete(chain: ChainName, rule: Rule | { readonly handle: number }, options?: ChangeOptions): Promise<void>;
}

export const chainName: Parse<ChainName> = objectOf(
  { family: tableFamily, table: objectName, chain: objectName },
  ["family", "table", "chain"],
);
const ruleHandle: Parse<number> = integer(1, Number.MAX_SAFE_INTEGER);
const ADD_RULES = { ...CHANGE_RULES, position: integer(0) };

function describe({ family, table, chain }: ChainName): string {
  return `the chain ${quote(chain)} of ${describeTable({ family, name: table })}`;
}

export async function findChain(
  ruleset: Ruleset,
  call: Call,
  { family, table: name, chain }: ChainName,
  withRules: boolean,
) {
  const table = await new TableReader(ruleset.client, call, { family, name }).read({ rules: withRules && chain }) ??
    missingTable(call);
  const found = table.chains.get(chain);
  if (!found) {
    throw call.refusal("getchain", "ENOENT", `the table has no such chain${suggest(chain, table.chains.keys())}`);
  }
  return { table, scope: scopeOf(table), rules: found.rules };
}

/** A table that was made again numbers its rules anew, so a listed rule must have its handle and still be the same. */
export async function findRule(
  call: Call,
  scope: Scope,
  rules: readonly RuleCode[],
  given: unknown,
): Promise<RuleCode> {
  const sought = call.check(() => plainData(given), "rule");
  const handle = "handle" in sought ? call.check(() => ruleHandle(sought.handle), "rule.handle") : undefined;
  const isDescribed = handle === undefined || Object.keys(sought).length > 1;
  const candidates = rules.filter((rule) => (handle ?? rule.handle) === rule.handle);
  const described = isDescribed && call.check(() => compileRule(scope, sought), "rule");
  const found = candidates[described ? (await matchRules(candidates, [described], scope, scope))[0] ?? -1 : 0];
  if (!found) throw call.refusal("delrule", "ENOENT", "the chain has no such rule");
  return found;
}

export function rulesOn(ruleset: Ruleset): Rules {
  const { connection } = ruleset.client.binding;

  return {
    list(given, options) {
      const name = check("listing rules", given, chainName, "chain");
      return connection.listing(`listing ${describe(name)}`, options, async function* (call) {
        const { scope, rules } = await ruleset.read(call, () => findChain(ruleset, call, name, true));
        yield await mapInSlices(
          rules,
          (rule) => ({ ...decodeRule(scope, rule), handle: rule.handle! }),
          SHORT_SLICE_LENGTH,
        );
      });
    },
    async add(given, wanted, options) {
      const name = check("adding a rule", given, chainName, "chain");
      const call = connection.call(`adding a rule to ${describe(name)}`, options, ADD_RULES);
      const copy = call.check(() => structuredClone(plainData(wanted)), "rule");
      const position = options?.position;
      await ruleset.change(call, async (transaction) => {
        const { table, scope, rules } = await findChain(ruleset, call, name, position !== undefined);
        refuseIptables(call, table, options);
        const rule = call.check(() => compileRuleIn(table, scope, copy), "rule");
        if (position !== undefined) call.check(() => integer(0, rules.length)(position), "position");
        transaction.in(table).addRule(
          name.chain,
          rule,
          placeOfRule("rule", rule, table.chains.get(name.chain)!.attributes),
          rules[position ?? -1]?.handle,
        );
      });
    },
    async delete(given, unwanted, options) {
      const name = check("deleting a rule", given, chainName, "chain");
      const call = connection.call(`deleting a rule from ${describe(name)}`, options, CHANGE_RULES);
      const copy = call.check(() => structuredClone(plainData(unwanted)), "rule");
      await ruleset.change(call, async (transaction) => {
        const { table, scope, rules } = await findChain(ruleset, call, name, true);
        refuseIptables(call, table, options);
        const found = await findRule(call, scope, rules, copy);
        transaction.in(table).deleteRule(name.chain, found.handle!, () => "");
      });
    },
  };
}
