// One rule in nft's words. A typed rule is compiled first, so its text says what `apply` would send.

import { Invalid } from "../../../base/input.ts";
import { quote } from "../../../base/wording.ts";
import { compileRule, type RuleCode } from "../rule/compile.ts";
import { normalised } from "../rule/normalise.ts";
import { layoutOf } from "../set/definition.ts";
import type { TableFamily } from "../types.ts";
import type { Attributes } from "../wire/plain.ts";
import { splitUserdata } from "../wire/userdata.ts";
import { Line, type Printer, type PrintScope } from "./line.ts";
import { OPERATORS_BY_KIND } from "./operators.ts";
import { verdictWords } from "./sets.ts";
import { SOURCES } from "./sources.ts";
import { STATEMENTS_BY_KIND } from "./statements.ts";
import { concatenationWords, type Spelling } from "./values.ts";
import { cannot, commentWords, joined, requireOnly, Unprintable } from "./words.ts";
import { VERDICT_CODES } from "../values/shared.ts";

function printImmediate(line: Line, { dreg, data }: Attributes): void {
  const { value: constant, verdict } = data;
  if (dreg !== 0) {
    const wordsAs = (types: readonly Spelling[]) =>
      concatenationWords(types, [constant, constant], types.map(({ isHostOrder = false }) => isHostOrder));
    return line.put(dreg, { size: constant.length / 2, constant, wordsAs });
  }
  const rules: RuleCode[] | undefined = verdict.chain?.rules;
  if (!rules) return line.say(verdictWords(data));
  const body = rules.map((rule) => `${codeWords(line.scope, rule)}; `).join("");
  line.say(`${verdict.code === VERDICT_CODES.goto ? "goto" : "jump"} { ${body}}`);
}

const PRINTERS: ReadonlyMap<string, Printer> = new Map(Object.entries({
  ...SOURCES,
  ...OPERATORS_BY_KIND,
  ...STATEMENTS_BY_KIND,
  immediate: { keys: ["dreg", "data"], print: printImmediate },
}));

export function printScope(family: TableFamily, sets: readonly (readonly [string, Attributes])[]): PrintScope {
  return {
    family,
    sets: new Map(sets.map(([name, set]) => [name, layoutOf(set)])),
    definitions: new Map(sets),
  };
}

function reasonOf(error: unknown): string {
  if (error instanceof Unprintable || error instanceof Invalid) return error.reason;
  // Raw expressions are not checked before they are sent, so one may lack what its kind always has.
  if (error instanceof TypeError || error instanceof SyntaxError) return "lacks an attribute";
  throw error;
}

/** Throws `Unprintable`. */
export function codeWords(scope: PrintScope, { expressions: given, origins, userdata }: RuleCode): string {
  const expressions = normalised(given);
  const line = new Line(scope, expressions);
  let [at, words] = [0, ""];
  try {
    while (line.at < expressions.length) {
      const { name, data = {} } = expressions[at = line.at++]!;
      const printer = PRINTERS.get(name);
      if (!printer || typeof data === "string") cannot("is of a kind for which there are no words here");
      requireOnly(data, printer.keys);
      printer.print(line, data);
    }
    words = line.words;
  } catch (error) {
    const { name } = expressions[at]!;
    // `normalised` splits a comparison of several fields, so positions are counted among those of one kind.
    const later = expressions.slice(at + 1).filter((other) => other.name === name).length;
    const own = [...given.keys()].filter((position) => given[position]!.name === name);
    const position = own.at(-1 - later) ?? own[0] ?? at;
    throw new Unprintable(reasonOf(error), origins?.[position] ?? `.expressions[${position}] (${quote(name)})`);
  }
  // nft has no empty rule, and `continue` does as little.
  return joined(words || "continue", commentWords(splitUserdata(userdata).comment));
}

/** Throws `Invalid` or `Unprintable`. */
export function ruleWords(scope: PrintScope, rule: unknown): string {
  return codeWords(scope, compileRule(scope, rule));
}
