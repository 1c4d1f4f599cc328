// A spec's doc strings: their code spans and `@name` references, rendered and checked.

import { escapeControls, quote, suggest } from "../../base/wording.ts";
import { blocks, code, plain } from "./markdown.ts";
import type { Source } from "../load/source.ts";

/** The anchor of each name that a doc string may refer to. */
export type Targets = ReadonlyMap<string, string>;

const MARKUP = /(?<!`)(`{1,3})(?!`)([^`]+)\1(?!`)|`+|(?<![\w@.])@([a-z](?:[\w-]*\w)?)/gi;

/** Text that comes from a C header spells names with underscores, or in capitals. */
export function targetKey(name: string): string {
  return name.toLowerCase().replaceAll("_", "-");
}

/** On one line, as a table's cell needs it. */
export function inlineDoc(doc: string | undefined, targets: Targets): string {
  const text = (doc ?? "").replace(/\s+/g, " ").trim();
  let rendered = "";
  let end = 0;
  for (const { 0: mark, 2: span, 3: reference, index } of text.matchAll(MARKUP)) {
    const anchor = targets.get(targetKey(span ?? reference ?? ""));
    const shown = anchor ? `[${code(span ?? reference!)}](#${anchor})` : span ? code(span) : plain(mark);
    // After an exclamation mark a link would be an image.
    rendered += plain(text.slice(end, index)).replace(/!$/, "\\!") + shown;
    end = index + mark.length;
  }
  return rendered + plain(text.slice(end));
}

/** Keeps paragraphs and the items of lists. */
export function blockDoc(doc: string | undefined, targets: Targets): string {
  return blocks(
    (doc ?? "").split(/\n\s*\n|\n(?= *(?:[-*]|\d+\.) )/).map((paragraph) => {
      const item = /^\s*[-*] /.exec(paragraph)?.[0] ?? "";
      return (item && "- ") + inlineDoc(paragraph.slice(item.length), targets).replace(/^[-+]/, "\\$&");
    }),
  );
}

/** Each warning starts with the `file:line:column` of the mark itself. */
export function docWarnings(source: Source, text: string, targets: Targets): string[] {
  const lines = text.replace(/^\ufeff/, "").split(/\r\n|\r|\n/);
  const warnings = new Set<string>();

  /** Folding changes only white space, so a mark is the same occurrence of its sign in the YAML as in the value. */
  function warn(path: (string | number)[], before: string, sign: string, reason: string): void {
    let { file, line, column } = source.positionOf(path);
    let earlier = before.split(sign).length - 1;
    const isBlock = /[|>]/.test(lines[line - 1]?.[column - 1] ?? "");
    for (let row = isBlock ? line : line - 1; row < lines.length && earlier >= 0; row++) {
      for (let at = row < line ? column - 1 : 0; earlier >= 0 && (at = lines[row]!.indexOf(sign, at) + 1) > 0;) {
        if (earlier-- === 0) [line, column] = [row + 1, at];
      }
    }
    warnings.add(`${escapeControls(file)}:${line}:${column}: warning: ${reason}`);
  }

  function check(doc: unknown, path: (string | number)[]): void {
    if (typeof doc !== "string") return warn(path, "", "\n", "this doc is not text, and is left out; quote it");
    for (const { 0: mark, 2: span, 3: reference, index } of doc.matchAll(MARKUP)) {
      if (span !== undefined || (reference && targets.has(targetKey(reference)))) continue;
      const reason = reference
        ? `${quote(mark)} refers to nothing in this spec${suggest(reference, targets.keys())}`
        : "this backtick is never closed";
      warn(path, doc.slice(0, index), mark[0]!, reason);
    }
  }

  function visit(value: unknown, path: (string | number)[]): void {
    if (typeof value !== "object" || value === null) return;
    for (const [key, inner] of Object.entries(value)) {
      if (key === "doc" && inner !== null) check(inner, [...path, key]);
      else visit(inner, [...path, Array.isArray(value) ? Number(key) : key]);
    }
  }

  visit(source.root.value, []);
  return [...warnings];
}
