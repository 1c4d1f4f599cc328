// Reads a declared set from JSON or YAML, and points errors at its lines.

import { dirname, resolve } from "node:path";
import { isScalar, isSeq, visit } from "yaml";
import { PolicyError, SpecError } from "../../../base/errors.ts";
import { decodeFile } from "../../../base/file-text.ts";
import { quote } from "../../../base/wording.ts";
import { looksLikeKey } from "../../../families/wireguard/config/key-file.ts";
import type { Values } from "../../../model/field.ts";
import { type Revise, Source } from "../../../spec/load/source.ts";
import { DeclarationError } from "../../../state/change/plan/input.ts";
import { failedEntries } from "../../../state/change/plan/lists/origins.ts";
import type { Wanted } from "../../../state/change/plan/plan.ts";
import { readInput, STDIN } from "../../input.ts";

/** YAML reads a name such as 007 as a number. */
const NAME_KEYS = new Set(["name", "link", "master", "parent", "iif", "oif", "alias", "altNames", "comment"]);
/** The parser needs about 100 bytes of memory for each byte of a long list. */
export const MOST_MIB = 8;
const JSON_STRING_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g;
const JSON_START = /^\s*[/[{]/;
const SLASHES = /^\/[/*]/;
const HASH_ONLY = "a comment in YAML begins with #";
const OLD_BOOLEANS = /^(?:(y|yes|on)|n|no|off)$/i;

/** Blanks comments out, so that positions stay. YAML would take a comment for a part of the next key. */
function withoutJsonComments(text: string): string {
  if (!JSON_START.test(text)) return text;
  const blanked = text.replace(JSON_STRING_OR_COMMENT, (match) => match[0] === "/" ? match.replace(/./g, " ") : match);
  if (blanked === text) return text;
  // In YAML's flow style, two slashes may be a part of an unquoted value.
  const unquoted = blanked.replace(JSON_STRING_OR_COMMENT, "").replace(/true|false|null/g, "");
  return /^[\s\d.,:+eE[\]{}-]*$/.test(unquoted) ? blanked : text;
}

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
        if (SLASHES.test(String(key.value)) && key.type === "PLAIN") refuse(key, HASH_ONLY);
        if (keys.has(key.value)) refuse(key, `${quote(String(key.value))} is given twice`);
        if (flow && value === null) refuse(key, `${quote(String(key.value))} has no value; a list is written [a, b]`);
        keys.add(key.value);
        // An address's label is a name, and MPLS's is a number.
        if (NAME_KEYS.has(key.value as string) || (key.value === "label" && map.has("address"))) keepAsWritten(value);
      }
    },
    Scalar(_, node) {
      if (node.source?.includes("\ufffd")) refuse(node, "this is not UTF-8; save the file as that");
      if (node.type === "PLAIN" && node.source?.includes(":\u00a0")) {
        refuse(node, "a no-break space follows the colon; type a plain one");
      }
    },
  });

function plain(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, plain(member)]));
}

/** The parser's own words for these mistakes do not name their cause. `rest` is the line from where it stopped. */
function causeAt(rest: string): string | undefined {
  const handle = /^[\da-f]{1,4}:(?=\s*([,}#]|$))/i.exec(rest)?.[0];
  if (handle) return `a handle needs quotes: "${handle}"`;
  if (rest.startsWith("```")) return "this is Markdown's fence around code; delete it, and the one at the end";
  return SLASHES.test(rest) ? HASH_ONLY : undefined;
}

function sourceOf(text: string, file: string): Source {
  try {
    return new Source(text, file, revise, MOST_MIB * 2 ** 20);
  } catch (error) {
    if (!(error instanceof SpecError) || !error.message.includes("not valid YAML")) throw error;
    const rest = text.split(/\r\n?|\n/)[error.line - 1]?.slice(error.column - 1) ?? "";
    const cause = causeAt(rest);
    throw cause ? new SpecError(cause, error, { cause: error }) : error;
  }
}

/** A file's data, with the source that finds the line of each value. */
export async function readDeclared(file: string): Promise<{ source: Source; value: unknown }> {
  const text = decodeFile(await readInput(file === "-" ? STDIN : file, MOST_MIB));
  const source = sourceOf(withoutJsonComments(text), file);
  return { source, value: plain(source.root.value) };
}

/** The steps of an error's `attribute`. A name that is not one word is in brackets, as JSON. */
export function stepsOf(attribute: string): (string | number)[] {
  return (attribute.match(/"(\\.|[^"\\])*"(?=\])|[^.[\]]+/g) ?? [])
    .map((step) => /^\d+$/.test(step) ? Number(step) : /^".*"$/.test(step) ? step.slice(1, -1) : step);
}

/** A key that was put in place of its file stays as it is, so that the engine knows not to show it. */
function resolveKeyFiles(value: unknown, folder: string): void {
  if (typeof value !== "object" || value === null) return;
  for (const [key, member] of Object.entries(value)) {
    if (!key.endsWith("KeyFile") || typeof member !== "string") resolveKeyFiles(member, folder);
    else if (!looksLikeKey(member)) (value as Values)[key] = resolve(folder, member);
  }
}

/** What to add to the engine's words, where YAML has read a value otherwise than its writer meant. */
function hintFor({ reason }: DeclarationError, given: unknown): string {
  const old = typeof given === "string" && reason.endsWith("true or false") ? OLD_BOOLEANS.exec(given) : null;
  if (old) return `; ${given} is text here, so write ${old[1] !== undefined}`;
  return typeof given === "number" && reason === "must be a string" ? "; put it in quotes" : "";
}

export async function withWanted<T>(file: string, use: (wanted: Wanted) => Promise<T>): Promise<T> {
  const { source, value } = await readDeclared(file);
  if (!source.root.isMapping) {
    // An empty file is more often an accident than a wish to delete everything.
    throw new SpecError("expected links, addresses, routes or rules; write {} for none", source.positionOf([]));
  }
  // `$schema` is for editors.
  const { $schema: _, ...wanted } = value as Values;
  if (file !== "-" && !file.startsWith("/dev/")) resolveKeyFiles(wanted.wireguard, dirname(file));
  try {
    return await use(wanted as Wanted);
  } catch (error) {
    const entry = failedEntries.get(error as object);
    if (entry !== undefined) {
      const { message, attribute } = error as PolicyError;
      // The attribute of the kernel's refusal is in the spec's terms, and not in the entry's.
      const field = error instanceof PolicyError ? stepsOf(attribute) : [];
      throw new SpecError(message, source.positionOf([...stepsOf(entry), ...field]), { cause: error });
    }
    if (!(error instanceof DeclarationError)) throw error;
    const steps = stepsOf(error.attribute);
    const given = steps.reduce<unknown>((parent, step) => (parent as Values | undefined)?.[step], wanted);
    const position = source.positionOf(steps, { key: error.reason.startsWith("is not a known key") });
    throw new SpecError(error.problem + hintFor(error, given), position, { cause: error });
  }
}
