// From a rule as users write it to the kernel's expressions.

import { anyObject, Invalid, listOf, refuse, refuseUndefined, within } from "../../../base/input.ts";
import { suggest } from "../../../base/wording.ts";
import { familyOfText, type IpFamily } from "../../../model/addresses.ts";
import type { Values } from "../../../model/field.ts";
import type { DataType } from "../values/data-types.ts";
import { plainData } from "../values/plain-input.ts";
import { hexText } from "../values/shared.ts";
import type { Expression } from "../wire/plain.ts";
import { commentEntry, commentText } from "../wire/userdata.ts";
import { ACTION } from "./action.ts";
import { ALIASES, FIELDS_BY_KEY } from "./fields.ts";
import { type Check, NETWORK_KEYS } from "./knowledge.ts";
import { compileMatch, sampleOf } from "./matches.ts";
import { Program, type Scope } from "./program.ts";
import { rawExpression } from "./raw.ts";
import type { Statement } from "./statement.ts";
import { CONDITIONS, STATEMENTS } from "./statements.ts";

/** A rule in the kernel's terms. One that was listed has a handle, and one that was compiled has its `origins`. */
export interface RuleCode {
  readonly expressions: readonly Expression[];
  readonly userdata?: string | undefined;
  readonly handle?: number | undefined;
  readonly origins?: readonly string[] | undefined;
}

const MOST_EXPRESSIONS = 128;
const MOST_USERDATA_BYTES = 256;

/** Those that follow the matches, in their order. */
export const SEQUENCE: ReadonlyMap<string, Statement> = new Map(Object.entries({ ...STATEMENTS, action: ACTION }));
export const STEP_KEYS = [...FIELDS_BY_KEY.keys(), ...Object.keys(CONDITIONS), ...SEQUENCE.keys()];
const RANKS = new Map([...SEQUENCE.keys()].map((key, at) => [key, at + 1]));

/** Matches are 0. */
export function rankOf(key: string): number {
  return RANKS.get(key) ?? 0;
}

function isMatch(key: string): boolean {
  return FIELDS_BY_KEY.has(key) || Object.hasOwn(CONDITIONS, key);
}

class RuleProgram extends Program {
  #step: Values = {};
  #place = "";
  /** The matches of the step that have yet to be compiled. */
  #waiting: string[] = [];

  #compileField(key: string): void {
    const outer = this.origin;
    this.origin = `${this.#place}.${key}`;
    const statement = CONDITIONS[key] ?? SEQUENCE.get(key);
    try {
      if (statement) statement.compile(this, this.#step[key]);
      else compileMatch(this, key, this.#step[key]);
    } catch (error) {
      // A match that is compiled ahead of its place has its own path.
      throw error instanceof Invalid ? new Misplaced(new Invalid(error.reason, this.origin + error.path)) : error;
    }
    this.origin = outer;
  }

  protected hoist(keys: readonly string[]): void {
    for (let at; (at = this.#waiting.findIndex((key) => keys.includes(key))) >= 0;) {
      this.#compileField(this.#waiting.splice(at, 1)[0]!);
    }
  }

  protected addCheck([key, value]: Check): void {
    compileMatch(this, key, value);
  }

  guessNetwork(): IpFamily | undefined {
    for (const key of this.#waiting) {
      const value = this.#step[key];
      if (NETWORK_KEYS.includes(key) && (value === "ipv4" || value === "ipv6")) return value;
      const fields = FIELDS_BY_KEY.get(key) ?? [];
      const sample = fields[0]?.type.family && sampleOf(this, value);
      const told = typeof sample === "string" ? familyOfText(sample) : (sample as DataType | undefined)?.family;
      const family = told ?? (fields.length === 1 && fields[0]!.needs.find((need) => need.startsWith("ipv")));
      if (family) return family as IpFamily;
    }
    return undefined;
  }

  addStep(step: Values, place: string): void {
    const keys = Object.keys(step).filter((key) => step[key] !== undefined);
    for (const key of keys) {
      if (isMatch(key) || RANKS.has(key)) continue;
      throw new Invalid(`is not a known key${suggest(key, STEP_KEYS, ALIASES.get(key))}`, `${place}.${key}`);
    }
    if (place) within(place.slice(1), () => refuseUndefined(step, isMatch), undefined);
    else refuseUndefined(step, isMatch);
    [this.#step, this.#place] = [step, place];
    this.#waiting = keys.filter((key) => !RANKS.has(key));
    while (this.#waiting.length > 0) this.#compileField(this.#waiting.shift()!);
    for (const key of keys.filter(rankOf).sort((one, other) => rankOf(one) - rankOf(other))) this.#compileField(key);
  }
}

/** An `Invalid` whose path is whole, which passes the fields that it is thrown through unchanged. */
class Misplaced {
  readonly invalid: Invalid;

  constructor(invalid: Invalid) {
    this.invalid = invalid;
  }
}

function compileSteps(scope: Scope, steps: readonly Values[], isFlat: boolean): Program {
  const program = new RuleProgram(scope);
  try {
    steps.forEach((step, at) => {
      // A map that has no element for the packet ends the rule too.
      if (steps[at - 1]?.action !== undefined) throw new Invalid("would never run, after an action", `.steps[${at}]`);
      program.addStep(step, isFlat ? "" : `.steps[${at}]`);
    });
  } catch (error) {
    throw error instanceof Misplaced ? error.invalid : error;
  }
  return program;
}

/** Throws `Invalid`. */
export function compileRule(scope: Scope, given: unknown): RuleCode {
  const { steps, expressions: raw, comment, userdata: extra, ...step } = plainData(given);
  // A rule of `rules.list` has one.
  if (step.handle !== undefined) step.handle = undefined;
  const userdata = commentEntry(comment === undefined ? undefined : within("comment", commentText, comment)) +
    (extra === undefined ? "" : within("userdata", hexText, extra));
  if (userdata.length > MOST_USERDATA_BYTES * 2) {
    refuse("userdata", `must be at most ${MOST_USERDATA_BYTES} bytes long`);
  }
  const form = raw !== undefined ? "expressions" : steps !== undefined ? "steps" : undefined;
  for (const [key, value] of form ? Object.entries({ ...step, steps: raw && steps }) : []) {
    if (value !== undefined) refuse(key, `cannot go with ${form}`);
  }
  const { expressions, origins } = raw !== undefined
    ? { expressions: within("expressions", listOf(rawExpression), raw), origins: undefined }
    : compileSteps(scope, steps === undefined ? [step] : within("steps", listOf(anyObject), steps), !form);
  if (expressions.length > MOST_EXPRESSIONS) throw new Invalid(`needs more than ${MOST_EXPRESSIONS} expressions`);
  return { expressions, origins, userdata: userdata || undefined };
}
