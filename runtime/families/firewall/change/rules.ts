// Brings the rules of one chain to what is wanted, and keeps as many as it can in place, with their counters.

import { mapInSlices, SHORT_SLICE_LENGTH } from "../../../base/slices.ts";
import type { RuleCode } from "../rule/compile.ts";
import { codeIdentity, ruleIdentity } from "../rule/decode.ts";
import { FIB } from "../rule/fields.ts";
import { withoutState } from "../rule/normalise.ts";
import type { Scope } from "../rule/program.ts";
import type { Attributes, Expression } from "../wire/plain.ts";

const COUNTING = ["counter", "quota"];
const [PREROUTING, INPUT, FORWARD, OUTPUT, POSTROUTING] = [0, 1, 2, 3, 4];
/** Those with none also depend on the chain's type or its family. */
const ALLOWED_HOOKS: Readonly<Record<string, readonly number[]>> = {
  fib: [PREROUTING, INPUT, FORWARD],
  rt: [FORWARD, OUTPUT, POSTROUTING],
  flow_offload: [FORWARD],
  reject: [],
  nat: [],
  masq: [],
  redir: [],
};

/** By the wanted rules, which each attempt of one call has again. */
const REMEMBERED = new WeakMap<readonly RuleCode[], Map<unknown, string>>();

/** Far cheaper than an identity, and the same for a rule that is listed again. A bigint has no such text. */
function listedText(rule: RuleCode): string | RuleCode {
  try {
    return JSON.stringify([rule.expressions.map(withoutState), rule.userdata]);
  } catch {
    return rule;
  }
}

/** An attempt that follows another program's commit has to be short, to end before the next one. */
function rememberingIdentity(wanted: readonly RuleCode[]): (scope: Scope, rule: RuleCode) => string {
  const known = REMEMBERED.get(wanted) ?? new Map<unknown, string>();
  REMEMBERED.set(wanted, known);
  return (_, rule) => {
    const key = rule.handle === undefined ? rule : listedText(rule);
    return known.get(key) ?? known.set(key, codeIdentity(rule)).get(key)!;
  };
}

/** For each wanted rule, the position of a present one that is the same. The k-th of several alike gets the k-th. */
export async function matchRules(
  present: readonly RuleCode[],
  wanted: readonly RuleCode[],
  presentScope: Scope,
  wantedScope: Scope,
): Promise<(number | undefined)[]> {
  const matches = new Array<number | undefined>(wanted.length).fill(undefined);
  let [free, unmatched] = [[...present.keys()], [...wanted.keys()]];
  for (const identityOf of [rememberingIdentity(wanted), ruleIdentity]) {
    if (free.length === 0 || unmatched.length === 0) break;
    const identities = await mapInSlices(free, (at) => identityOf(presentScope, present[at]!), SHORT_SLICE_LENGTH);
    const byIdentity = Map.groupBy(free.toReversed(), (_, at) => identities[free.length - 1 - at]!);
    await mapInSlices(
      unmatched,
      (at) => matches[at] = byIdentity.get(identityOf(wantedScope, wanted[at]!))?.pop(),
      SHORT_SLICE_LENGTH,
    );
    free = [...byIdentity.values()].flat().sort((one, other) => one - other);
    unmatched = unmatched.filter((at) => matches[at] === undefined);
  }
  return matches;
}

/** The positions of the longest run of matches that is in order. The kernel cannot move a rule. */
export function longestInOrder(matches: readonly (number | undefined)[]): Set<number> {
  const ends: number[] = [];
  const before = new Map<number, number | undefined>();
  matches.forEach((match, at) => {
    if (match === undefined) return;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (matches[ends[middle]!]! < match) low = middle + 1;
      else high = middle;
    }
    before.set(at, ends[low - 1]);
    ends[low] = at;
  });
  const kept = new Set<number>();
  for (let at = ends.at(-1); at !== undefined; at = before.get(at)) kept.add(at);
  return kept;
}

/** A rule that has to be made again goes on from what it had counted. */
export function withCountsOf(earlier: RuleCode, rule: RuleCode): RuleCode {
  const counting = earlier.expressions.filter(({ name }) => COUNTING.includes(name));
  return {
    ...rule,
    expressions: rule.expressions.map((each) => COUNTING.includes(each.name) && counting.shift() || each),
  };
}

/** Whether the kernel may refuse it for the chain that it runs from. A chain with no hook may be reached from any. */
function dependsOnChain({ name, data }: Expression, { hook }: Attributes): boolean {
  const { dreg, data: constant, result } = data as Attributes ?? {};
  if (name === "fib" && result === FIB.addressType) return false;
  if (Object.hasOwn(ALLOWED_HOOKS, name)) return !ALLOWED_HOOKS[name]!.includes(hook?.hooknum);
  return constant?.verdict?.chain !== undefined || (name === "lookup" && dreg === 0);
}

/** Where a rule is in the user's table, with the field whose expression the kernel blames. */
export function placeOfRule(
  path: string,
  { expressions, origins }: RuleCode,
  chain: Attributes = {},
): (attribute: string | undefined) => string {
  const fieldAt = (at: number) => origins?.[at] ?? `.expressions[${at}]`;
  return (attribute) => {
    const blamed = /^expressions\.elem\[(\d+)/.exec(attribute ?? "")?.[1];
    if (blamed !== undefined) return path + fieldAt(Number(blamed));
    // For a wrong hook or a loop the kernel names only the rule.
    const suspects = new Set(
      expressions.flatMap((each, at) => !attribute && dependsOnChain(each, chain) ? fieldAt(at) : []),
    );
    // It checks them in their order, and in a base chain all but the action are known to be at fault.
    return path + (suspects.size === 1 || chain.hook ? [...suspects][0] ?? "" : "");
  };
}
