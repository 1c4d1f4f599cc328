// Takes a step's changes out of a table, and leaves what other programs and packets have done to it since.
//
// A step whose outcome is unknown may never have happened. Taking it out then changes nothing.

import { isSame } from "../../../base/equality.ts";
import type { Call } from "../../../socket/call.ts";
import { changeTable } from "../change/apply.ts";
import { longestInOrder, matchRules } from "../change/rules.ts";
import type { RuleCode } from "../rule/compile.ts";
import type { Scope } from "../rule/program.ts";
import type { Ruleset } from "../ruleset.ts";
import { type ChainModel, scopeOf, type TableModel } from "../table/model.ts";
import { TableReader } from "../table/read.ts";
import type { Delta, Pair } from "./delta.ts";
import { type RevertedSet, revertedSet } from "./revert-set.ts";

async function revertedRules(
  scope: Scope,
  present: readonly RuleCode[],
  before: readonly RuleCode[],
  after: readonly RuleCode[],
): Promise<RuleCode[]> {
  const origins = await matchRules(before, after, scope, scope);
  const kept = longestInOrder(origins);
  const places = await matchRules(present, after, scope, scope);
  const ours = new Set(places.filter((_, at) => !kept.has(at)));
  const known = new Set(places);
  const others = present.filter((_, at) => !known.has(at));
  const placeByOrigin = new Map([...kept].map((at) => [origins[at], places[at]]));
  const lost = [...before.keys()].filter((at) => !placeByOrigin.has(at));
  const returned = await matchRules(others, lost.map((at) => before[at]!), scope, scope);
  const missing = new Set(lost.filter((_, at) => returned[at] === undefined));
  // Each goes back ahead of the next of its old neighbours that is still there.
  const ahead = new Map<number, RuleCode[]>();
  let waiting: RuleCode[] = [];
  before.forEach((rule, at) => {
    if (missing.has(at)) waiting.push(rule);
    const place = placeByOrigin.get(at);
    if (place !== undefined) [waiting] = [[], ahead.set(place, waiting)];
  });
  return [...present.flatMap((rule, at) => [...ahead.get(at) ?? [], ...ours.has(at) ? [] : [rule]]), ...waiting];
}

async function revertedChain(scope: Scope, present: ChainModel | undefined, { before, after }: Pair<ChainModel>) {
  if (!present) return after ? undefined : before;
  const rules = await revertedRules(scope, present.rules, before?.rules ?? [], after?.rules ?? []);
  if (!before) return rules.length > 0 ? { ...present, rules } : undefined;
  const settingsOf = (chain: ChainModel | undefined) => ({ ...chain?.attributes, counters: undefined });
  return { attributes: isSame(settingsOf(before), settingsOf(after)) ? present.attributes : before.attributes, rules };
}

function put<T>(members: Map<string, T>, key: string, member: T | undefined): void {
  if (member) members.set(key, member);
  else members.delete(key);
}

/** Gives what became of each set that the step had changed. */
export function revertTable(ruleset: Ruleset, call: Call, delta: Delta): Promise<Map<string, RevertedSet>> {
  return ruleset.change(call, async (transaction) => {
    const reader = new TableReader(ruleset.client, call, delta);
    const present = await reader.read({ rules: true });
    const sets = new Map<string, RevertedSet>();
    // Another program has deleted it since.
    if (!present && delta.after) return sets;
    const isOwnChange = delta.before && !isSame(delta.before, delta.after);
    const wanted = {
      family: delta.family,
      name: delta.name,
      attributes: isOwnChange ? delta.before : present!.attributes,
      chains: new Map(present?.chains),
      sets: new Map(present?.sets),
      objects: new Map(present?.objects),
      flowtables: new Map(present?.flowtables),
    } satisfies TableModel;
    for (const [name, pair] of delta.sets) {
      const set = wanted.sets.get(name);
      sets.set(name, await revertedSet(set, pair, () => reader.entries(name, set!.attributes)));
      put(wanted.sets, name, sets.get(name)!.set);
    }
    const scope = scopeOf({ ...wanted, sets: new Map([...present?.sets ?? [], ...wanted.sets]) });
    for (const [name, pair] of delta.chains) {
      put(wanted.chains, name, await revertedChain(scope, wanted.chains.get(name), pair));
    }
    for (const [key, { before }] of delta.objects) put(wanted.objects, key, before);
    for (const [name, { before }] of delta.flowtables) put(wanted.flowtables, name, before);
    const isEmpty = [wanted.chains, wanted.sets, wanted.objects, wanted.flowtables].every(({ size }) => size === 0);
    if (isEmpty && !delta.before) transaction.in(delta).deleteTable(() => "");
    else await changeTable(call, transaction, reader, present, wanted);
    return sets;
  });
}
