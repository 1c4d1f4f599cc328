// Reads a declared set from JSON or YAML, and points errors at its lines.

import { isScalar, isSeq, visit } from "yaml";
import { SpecError } from "../../../base/errors.ts";
import { decodeFile } from "../../../base/file-text.ts";
import { quote } from "../../../base/wording.ts";
import { type Revise, Source } from "../../../spec/load/source.ts";
import { DeclarationError } from "../../../state/change/plan/input.ts";
import type { Wanted } from "../../../state/change/plan/plan.ts";
import { readInput, STDIN } from "../../input.ts";

/** YAML reads a name such as 007 as a number. */
const NAME_KEYS = new Set(["name", "link", "master", "parent", "iif", "oif", "alias", "altNames", "comment"]);
const MOST_MIB = 2;

function keepAsWritten(node: unknown): void {
  if (isSeq(node)) node.items.forEach(keepAsWritten);
  else if (isScalar(node) && node.value !== null) node.value = node.source;
}

/** Refuses or mends what YAML would silently misread, since `apply` would act on the misreading. */
const revise: Revise = (document, refuse) =>
  visit(document, {
    Map(_, map) {
      const { items, flow } = map;
      const keys = new Set<unknown>();
      for (const { key, value } of items) {
        if (!isScalar(key)) continue;
        if (keys.has(key.value)) refuse(key, `${quote(String(key.value))} is given twice`);
        if (flow && value === null) refuse(key, `${quote(String(key.value))} has no value; a list is written [a, b]`);
        keys.add(key.value);
        // An address's label is a name, and MPLS's is a number.
        if (NAME_KEYS.has(key.value as string) || (key.value === "label" && map.has("address"))) keepAsWritten(value);
      }
    },
    Scalar(_, node) {
      if (node.source?.includes("\ufffd")) refuse(node, "this is not UTF-8; save the file as that");
    },
  });

function plain(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, plain(member)]));
}

/** A file's data, with the source that finds the line of each value. */
export async function readDeclared(file: string): Promise<{ source: Source; value: unknown }> {
  const source = new Source(decodeFile(await readInput(file === "-" ? STDIN : file, MOST_MIB)), file, revise);
  return { source, value: plain(source.root.value) };
}

/** The steps of an error's `attribute`. A name that is not one word is in brackets, as JSON. */
export function stepsOf(attribute: string): (string | number)[] {
  return (attribute.match(/"(\\.|[^"\\])*"(?=\])|[^.[\]]+/g) ?? [])
    .map((step) => /^\d+$/.test(step) ? Number(step) : /^".*"$/.test(step) ? step.slice(1, -1) : step);
}

export async function withWanted<T>(file: string, use: (wanted: Wanted) => Promise<T>): Promise<T> {
  const { source, value } = await readDeclared(file);
  if (!source.root.isMapping) {
    // An empty file is more often an accident than a wish to delete everything.
    throw new SpecError("expected links, addresses, routes or rules; write {} for none", source.positionOf([]));
  }
  try {
    return await use(value as Wanted);
  } catch (error) {
    if (!(error instanceof DeclarationError)) throw error;
    throw new SpecError(error.problem, source.positionOf(stepsOf(error.attribute)), { cause: error });
  }
}
