// The steps of a plan, each as lines in nft's words.

import { Invalid } from "../../../base/input.ts";
import { escapeControls, quote } from "../../../base/wording.ts";
import { formatSet, parseSet } from "../set/definition.ts";
import { parseElement } from "../set/elements.ts";
import { parseChain, parseFlowtable, parseObject, parseRawObject } from "../table/parts.ts";
import type { FirewallStep } from "../types.ts";
import type { PrintScope } from "./line.ts";
import { chainLines, flowtableLines, objectLines, tableLines } from "./parts.ts";
import { ruleWords } from "./rule.ts";
import { elementWords, type Form, formOf, setLines } from "./sets.ts";
import { markedLine } from "./table.ts";
import { cannot, joined, Unprintable } from "./words.ts";

/** For a person to read: in quotes unless it is one word. */
export function nameWords(name: string): string {
  return /^[\w./-]+$/.test(name) ? name : escapeControls(JSON.stringify(name));
}

/** `Invalid` too, as a set that `given` names may have changed since it was read. */
function orMarked(given: unknown, print: () => string): string {
  try {
    return print();
  } catch (error) {
    if (!(error instanceof Unprintable || error instanceof Invalid)) throw error;
    return markedLine(`${error.path.slice(1) || "it"} ${error.reason}`, given);
  }
}

export function shownRule(scope: PrintScope, rule: unknown): string {
  return orMarked(rule, () => ruleWords(scope, rule));
}

function shownElements({ definitions }: PrintScope, name: string, elements: readonly unknown[]): string[] {
  const set = definitions.get(name);
  // A set that is listed as `raw` has its elements as hex.
  const layout = set && parseSet(formatSet(set)).layout;
  let form: Form | undefined;
  return elements.map((element) =>
    orMarked(element, () => {
      if (!layout) cannot(`is of the set ${quote(name)}, which is gone`);
      return `{ ${elementWords(form ??= formOf(set), parseElement(layout, element))} }`;
    })
  );
}

function settingsOf({ type, family, name, object }: FirewallStep): string[] {
  if (type === "table") return tableLines(object);
  if (type === "chain") return chainLines(family, parseChain(family, object).attributes);
  if (type === "set") return setLines(parseSet(object).set);
  if (type === "flowtable") return flowtableLines(parseFlowtable(object));
  return objectLines(type === "object" ? parseRawObject(object) : parseObject(`${type as "limit"}s`, name, object));
}

/** Elements get a line each. `scope` is the table's before a deletion, and afterwards for any other step. */
export function stepLines(scope: PrintScope, step: FirewallStep): string[] {
  const { type, family, table, name, position, object } = step;
  const place = joined(family, nameWords(table), type !== "table" && nameWords(name));
  if (type === "rule") return [`rule ${place} [${position}] ${shownRule(scope, object)}`];
  if (type === "elements") {
    return shownElements(scope, name, object as unknown[]).map((words) => `element ${place} ${words}`);
  }
  const settings = orMarked(object, () => {
    const lines = settingsOf(step).map((line) => line.endsWith(";") ? line : `${line};`);
    return lines.length > 0 ? `{ ${lines.join(" ")} }` : "";
  });
  return [joined(type, place, settings)];
}
