// From the kernel's expressions to a rule as users write it. A rule is typed only if that compiles to the same again.

import { fingerprint } from "../../../base/equality.ts";
import { Invalid } from "../../../base/input.ts";
import type { Values } from "../../../model/field.ts";
import type { Rule } from "../types.ts";
import { defined, type Expression } from "../wire/plain.ts";
import { splitUserdata } from "../wire/userdata.ts";
import { compileRule, rankOf, type RuleCode, SEQUENCE } from "./compile.ts";
import { Cursor } from "./cursor.ts";
import { NETWORK_KEYS } from "./knowledge.ts";
import { decodeMatch } from "./matches.ts";
import { normalised, RUNNING_STATE } from "./normalise.ts";
import type { Scope } from "./program.ts";
import { CONDITIONS } from "./statements.ts";

type Part = readonly [key: string, value: unknown];

const DECODERS = [...Object.entries(CONDITIONS), ...SEQUENCE];

function nextPart(cursor: Cursor): Part | undefined {
  const start = cursor.at;
  const match = decodeMatch(cursor);
  if (match) return [match[0].key, match[1]];
  for (const [key, statement] of DECODERS) {
    cursor.at = start;
    const value = statement.decode(cursor);
    if (value !== undefined) return [key, value];
  }
  return undefined;
}

/** One step, unless a key comes twice or out of a step's order. */
function ruleOf(parts: readonly Part[]): Rule {
  const steps: Values[] = [{}];
  let rank = 0;
  for (const [key, value] of parts) {
    if (key in steps.at(-1)! || rankOf(key) < rank) steps.push({});
    steps.at(-1)![key] = value;
    rank = rankOf(key);
  }
  return steps.length === 1 ? steps[0]! : { steps };
}

/** Whether the compiler may have added this match by itself. A protocol that has ports is always the user's. */
function mayBeImplied([key, value]: Part): boolean {
  return typeof value === "string" &&
    (NETWORK_KEYS.includes(key) || key === "iifType" || (key === "ipProtocol" && value.startsWith("icmp")));
}

function compilesTo(scope: Scope, parts: readonly Part[], wanted: string): boolean {
  try {
    return fingerprint(normalised(compileRule(scope, ruleOf(parts)).expressions)) === wanted;
  } catch (error) {
    if (error instanceof Invalid) return false;
    throw error;
  }
}

function typedRule(scope: Scope, given: readonly Expression[]): Rule | undefined {
  const expressions = normalised(given);
  const cursor = new Cursor(expressions, scope);
  let parts: Part[] = [];
  try {
    for (let part; !cursor.isDone; parts.push(part)) if (!(part = nextPart(cursor))) return undefined;
  } catch (error) {
    // A guess can meet a value of another size, or a test that contradicts an earlier one.
    if (error instanceof Invalid || error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
  const wanted = fingerprint(expressions);
  const shortest = parts.filter((part) => !mayBeImplied(part));
  if (compilesTo(scope, shortest, wanted)) return ruleOf(shortest);
  if (!compilesTo(scope, parts, wanted)) return undefined;
  for (const part of parts.filter(mayBeImplied)) {
    const fewer = parts.filter((other) => other !== part);
    if (compilesTo(scope, fewer, wanted)) parts = fewer;
  }
  return ruleOf(parts);
}

export function decodeRule(scope: Scope, { expressions, userdata }: RuleCode): Rule {
  return { ...typedRule(scope, expressions) ?? { expressions }, ...defined(splitUserdata(userdata)) } as Rule;
}

/** The same text for rules whose expressions are alike, whatever they have counted. */
export function codeIdentity({ expressions, userdata }: RuleCode): string {
  return fingerprint(normalised(expressions, true)) + (userdata ?? "");
}

/** The same text also for rules that differ only in the order of their matches. It costs much more. */
export function ruleIdentity(scope: Scope, code: RuleCode): string {
  const rule = typedRule(scope, normalised(code.expressions, true));
  return rule ? fingerprint(rule, RUNNING_STATE) + (code.userdata ?? "") : codeIdentity(code);
}
