// A whole table as text that `nft -f` loads.

import { NlwasmError } from "../../../base/errors.ts";
import { anyObject, boolean, check, Invalid, listOf } from "../../../base/input.ts";
import { toJson } from "../../../base/to-json.ts";
import { escapeControls } from "../../../base/wording.ts";
import { parseSet } from "../set/definition.ts";
import { type Layout, parseElement } from "../set/elements.ts";
import { byKey, type Entry, hasPairs, merged } from "../set/entries.ts";
import { describeEntry } from "../set/input.ts";
import { compileRuleIn, labelOfObject, ordered, TABLE, tableName } from "../table/input.ts";
import { describeTable, objectKey, type ObjectModel, pathOf, type TableModel } from "../table/model.ts";
import { parseChain, parseFlowtable, parseObject, parseRawObject } from "../table/parts.ts";
import type { Table } from "../types.ts";
import type { Attributes } from "../wire/plain.ts";
import { chainLines, flowtableLines, objectHead, objectLines, tableLines } from "./parts.ts";
import { codeWords, printScope } from "./rule.ts";
import { elementWords, formOf, setHead, setLines } from "./sets.ts";
import { identifier, Unprintable } from "./words.ts";

/** Gives a line for what cannot be printed, or throws. `problem` names it, and `given` is its typed form. */
type Fallback = (problem: string, given: unknown) => string;

/** It is no comment, so that nft refuses the text and does not load less than the table has. */
export const markedLine: Fallback = (problem, given) => `!! ${escapeControls(problem)}: ${toJson(given)}`;

function entriesOf(set: Attributes, layout: Layout, elements: unknown): Entry[] {
  if (typeof elements !== "object" || elements === null || !(Symbol.iterator in elements)) {
    throw new Invalid("must be a list, or another iterable that is not asynchronous");
  }
  const entries = listOf((element) => parseElement(layout, element))([...elements as Iterable<unknown>]);
  return merged(set, hasPairs(set) ? entries.sort(byKey) : entries, (entry) => describeEntry(layout, entry));
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `\t${line}`);
}

function tableText(given: Table, fallbackFor: (attempt: string) => Fallback): string {
  const attempt = `formatting ${describeTable(check("formatting a table", given, tableName, "table"))}`;
  const fallback = fallbackFor(attempt);
  const checked = <T>(path: string, parse: () => T) => check(attempt, undefined, parse, path);
  const printed = <T>(path: string, source: unknown, print: () => T): T | string => {
    try {
      return print();
    } catch (error) {
      if (!(error instanceof Unprintable)) throw error;
      return fallback(`${path}${error.path} ${error.reason}`, source);
    }
  };
  /** What has no words is still opened, so that its rules and elements are shown. */
  const block = (path: string, source: unknown, own: () => [string, string[]], body: () => string[] = () => []) => {
    const { rules: _, elements: __, ...fields } = anyObject(source);
    const result = printed(path, fields, own);
    const [head, lines] = typeof result === "string" ? [result, []] : result;
    return [`${head} {`, ...indented(lines.concat(body())), "}"];
  };

  const owned = checked("owned", () => boolean(given.owned ?? false));
  const fields = checked("", () => TABLE({ ...given, owned: undefined }));
  const { family, name, order, dormant, comment } = fields;
  const members = <T>(list: "sets" | "flowtables" | "chains", parse: (member: unknown) => T) =>
    [...ordered(fields[list] ?? [], order, ([name]) => `${list.slice(0, -1)} ${name}`)].map(([name, source]) => {
      const path = pathOf(list, name);
      return { name, source, path, parsed: checked(path, () => parse(source)) };
    });
  const objects = [
    ...(["counters", "quotas", "limits"] as const).flatMap((list) =>
      (fields[list] ?? []).map(([name, source]) => [pathOf(list, name), source, () => parseObject(list, name, source)])
    ),
    ...(fields.objects ?? []).map((source, at) => [`objects[${at}]`, source, () => parseRawObject(source)]),
  ] as [string, unknown, () => ObjectModel][];
  const objectsByPath = ordered(
    objects.map(([path, source, parse]) => [path, { source, object: checked(path, parse) }]),
    order,
    ([, { object }]) => labelOfObject(object),
  );
  const sets = members("sets", parseSet);
  const flowtables = members("flowtables", parseFlowtable);
  const chains = members("chains", (chain) => parseChain(family, chain));
  const byName = (list: readonly { name: string; parsed: unknown }[]) =>
    new Map(list.map((each) => [each.name, each.parsed]));
  // Only for the names that a rule may refer to.
  const model = {
    chains: byName(chains),
    sets: byName(sets),
    flowtables: byName(flowtables),
    objects: new Map(
      [...objectsByPath.values()].map(({ object }) => [objectKey(object.attributes.type, object.name), object]),
    ),
  } as unknown as TableModel;
  const scope = printScope(family, sets.map(({ name, parsed }) => [name, parsed.set]));

  const elementLines = (path: string, { set, layout, elements = [] }: ReturnType<typeof parseSet>) => {
    const entries = checked(`${path}.elements`, () => entriesOf(set, layout, elements));
    if (entries.length === 0) return [];
    const lines = printed(`${path}.elements`, elements, () => {
      const form = formOf(set);
      return entries.map((entry) => `${elementWords(form, entry)},`);
    });
    return typeof lines === "string" ? [lines] : ["elements = {"].concat(indented(lines), "}");
  };
  const ruleLines = (path: string, rules: readonly unknown[]) =>
    rules.map((rule, at) => {
      const place = `${path}.rules[${at}]`;
      return printed(place, rule, () => codeWords(scope, checked(place, () => compileRuleIn(model, scope, rule))));
    });
  const blocks = () =>
    [
      ...[...objectsByPath].map(([path, { source, object }]) =>
        block(path, source, () => [objectHead(object), objectLines(object)])
      ),
      ...sets.map(({ name, source, path, parsed }) =>
        block(path, source, () => [setHead(name, parsed.set), setLines(parsed.set)], () => elementLines(path, parsed))
      ),
      ...flowtables.map(({ name, source, path, parsed }) =>
        block(path, source, () => [`flowtable ${identifier(name)}`, flowtableLines(parsed)])
      ),
      ...chains.map(({ name, source, path, parsed }) => {
        const own = (): [string, string[]] => [`chain ${identifier(name)}`, chainLines(family, parsed.attributes)];
        return block(path, source, own, () => ruleLines(path, parsed.rules));
      }),
    ].flatMap((lines, at) => at === 0 ? lines : [""].concat(lines));
  const own = { family, name, dormant, owned, comment };
  return block("the table", own, () => [`table ${family} ${identifier(name)}`, tableLines(own)], blocks).join("\n") +
    "\n";
}

/**
 * Writes a table, declared or listed, as text that `nft -f` loads.
 *
 * @throws `NlwasmError` with the code `UNPRINTABLE`, which names the first thing that it cannot say exactly.
 */
export function formatTable(table: Table): string {
  return tableText(table, (attempt) => (problem) => {
    throw new NlwasmError("UNPRINTABLE", escapeControls(`${attempt}: ${problem}`));
  });
}

/** As `formatTable`, with a marked line for each thing that cannot be printed. */
export function showTable(table: Table): string {
  return tableText(table, () => markedLine);
}
