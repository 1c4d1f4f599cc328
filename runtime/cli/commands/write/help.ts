// The words of a writing command, for its help and for completion.

import { UsageError } from "../../command.ts";
import { readerFor, type Verb, type WritableKind } from "./kind.ts";
import { MissingValue, type Scope } from "./words/reader.ts";
import { inputRows, wordsOf } from "./words/vocabulary.ts";

const WIDTH = 100;

function paragraph(heading: string, items: readonly string[]): string[] {
  const lines = [heading];
  for (const [at, item] of items.entries()) {
    const text = at < items.length - 1 ? `${item},` : item;
    if (at === 0 || lines.at(-1)!.length + text.length >= WIDTH) lines.push(" ");
    lines.push(`${lines.pop()} ${text}`);
  }
  return items.length > 0 ? lines : [];
}

function fieldsIn({ rows, path, needsPath }: Scope): string[] {
  return inputRows(rows).filter(([, { role }]) => role !== "secret").map(([key, { aliases = [] }]) =>
    needsPath ? `${path}.${key}` : aliases.length > 0 ? `${key} (${aliases.join(", ")})` : key
  );
}

export function describeWords(kind: WritableKind, verb: Verb): string {
  const { scopes } = readerFor(kind, verb, []);
  return [
    ...paragraph("Fields, each followed by its value:", scopes.flatMap(fieldsIn)),
    ...paragraph("Other words:", scopes.flatMap(({ idioms = {} }) => Object.keys(idioms))),
  ].join("\n");
}

/** The words that may follow these. There are none where a value is due. */
export function completeWords(kind: WritableKind, verb: Verb, words: readonly string[]): readonly string[] {
  const reader = readerFor(kind, verb, words);
  try {
    reader.readAll();
  } catch (error) {
    if (error instanceof UsageError) return error instanceof MissingValue ? error.choices : [];
    throw error;
  }
  return reader.scopes.flatMap(wordsOf);
}
