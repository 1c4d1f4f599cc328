// Checks an object of options. A misspelt one is refused: ignoring `excl` could replace what it should keep.

import { PolicyError } from "./errors.ts";
import { quote, suggest } from "./wording.ts";

/** What a value must be, in words and as a test. */
export type Rule = readonly [description: string, accepts: (value: unknown) => boolean];
export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

export const BOOLEAN: Rule = ["true or false", (value) => typeof value === "boolean"];

export function integerRule(least: number, most = 2 ** 31 - 1): Rule {
  const accepts = (value: unknown) =>
    Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
  return [`an integer from ${least} to ${most}`, accepts];
}

export function checkOptions(options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null) throw new PolicyError("options must be an object");
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new PolicyError(`there is no option ${quote(name)}${suggest(name, Object.keys(rules))}`, name);
    }
    const value = (options as Record<string, unknown>)[name];
    const rule = rules[name]!;
    if (value !== undefined && !rule[1](value)) throw new PolicyError(`the option ${name} must be ${rule[0]}`, name);
  }
}
