// The steps that bring rules to what is declared.

import { quote } from "../../../base/wording.ts";
import { selectorsOf } from "../../../families/route/rule/resource.ts";
import type { Rule } from "../../../families/route/rule/types.ts";
import type { Declared } from "./input.ts";
import type { Network } from "./network.ts";
import { isKernels } from "./ownership/marks.ts";
import type { PlanStep } from "./types.ts";

interface Placed {
  readonly declared: Declared["rules"][number];
  /** What a first `apply` would give it. */
  readonly priority: number;
  readonly found: Rule | undefined;
}

/** The kernel puts a rule that has no priority just before the second of its family. */
function placeRules({ rules, owner }: Declared, network: Network): Placed[] {
  const present = Map.groupBy(network.rules, selectorsOf);
  const others = Map.groupBy(network.rules.filter(({ protocol }) => protocol !== owner), ({ family }) => family);
  const lowest = new Map([...others].map(([family, all]) => [family, all.slice(0, 2).map(({ priority }) => priority)]));
  const explicit = new Set(
    rules.flatMap(({ given, rule }) => given.priority === undefined ? [] : `${rule.priority} ${selectorsOf(rule)}`),
  );
  return rules.map((declared) => {
    const { given, rule } = declared;
    const selectors = selectorsOf(rule);
    const alike = (present.get(selectors) ?? []).filter(({ priority }) =>
      given.priority === undefined ? !explicit.has(`${priority} ${selectors}`) : priority === rule.priority
    );
    const foreign = alike.find(({ protocol }) => protocol !== owner);
    if (foreign) return { declared, priority: foreign.priority, found: foreign };
    const first = lowest.get(rule.family) ?? [];
    const priority = given.priority === undefined ? Math.max(0, (first[1] ?? 0) - 1) : rule.priority;
    lowest.set(rule.family, [...first, priority].sort((one, other) => one - other).slice(0, 2));
    return { declared, priority, found: alike.find((each) => each.priority === priority) ?? alike[0] };
  });
}

/** Whether all are there, in the order of a first `apply`. They then keep their priorities, whatever others have added. */
function isInOrder(placed: readonly Placed[]): boolean {
  if (placed.some(({ declared, found }) => !found && declared.given.priority === undefined)) return false;
  const sorted = placed.toSorted((one, other) => one.priority - other.priority);
  const actual = ({ found, priority }: Placed) => found?.priority ?? priority;
  return sorted.every((each, at) =>
    at === 0 || sorted[at - 1]!.priority === each.priority || actual(sorted[at - 1]!) < actual(each)
  );
}

/** The steps that add, and then those that delete. */
export function planRules(declared: Declared, network: Network): PlanStep[] {
  const placed = placeRules(declared, network);
  const families = Map.groupBy(placed, (each) => each.declared.rule.family);
  const settled = new Set([...families].filter(([, own]) => isInOrder(own)).map(([family]) => family));
  // An adopted rule is added again, so that it carries the mark.
  const adopted = new Set(
    placed.flatMap(({ found }) =>
      declared.adopt && found && found.protocol !== declared.owner && !isKernels(found) ? found : []
    ),
  );
  const stays = ({ found, priority }: Placed) =>
    found !== undefined && !adopted.has(found) && (found.priority === priority || settled.has(found.family));
  const kept = new Set(placed.filter(stays).map(({ found }) => found));
  return [
    ...placed.filter((each) => !stays(each)).map(({ declared: { given }, priority }): PlanStep => (
      { type: "rule", action: "add", object: { ...given, priority, protocol: declared.owner } }
    )),
    ...network.rules.filter((rule) => adopted.has(rule) || (rule.protocol === declared.owner && !kept.has(rule)))
      .map((object): PlanStep => ({ type: "rule", action: "delete", object })),
  ];
}

/** The kernel takes a rule for a link that is not there, so a misspelt name would only let its packets pass. */
export function describeIdleRules({ rules }: Declared, isKnown: (link: string) => boolean): string[] {
  return rules.flatMap(({ rule }, index) =>
    (["iif", "oif"] as const).filter((key) => rule[key] !== undefined && !isKnown(rule[key])).map((key) =>
      `rules[${index}].${key} names ${quote(rule[key]!)}, and no link has that name`
    )
  );
}
