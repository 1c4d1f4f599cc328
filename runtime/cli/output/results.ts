// Prints any list of objects as a table, as JSON or as CSV.

import { type Cell, formatCsv, textOf } from "../../base/text-table.ts";
import { toJson } from "../../base/to-json.ts";
import { type Flags, UsageError, type Values } from "../command.ts";
import { print } from "./stdout.ts";
import { formatTable } from "./table.ts";

export const FORMAT_FLAGS = {
  json: { help: "Print a JSON array of whole objects" },
  csv: { help: "Print CSV that is safe to open in a spreadsheet" },
} as const satisfies Flags;

export type Format = "table" | "json" | "csv";

/** How objects become rows. */
export interface View<T> {
  /** In lower case. */
  readonly columns: readonly string[];
  /** A table leaves out a column that has this text in every row. CSV always has every column. */
  readonly usual?: Readonly<Record<string, string>>;
  rows(object: T): Cell[][];
}

/** A list in parts. JSON and CSV print each part as it comes; a table needs them all to find its widths. */
export type Batches<T> = Iterable<readonly T[]> | AsyncIterable<readonly T[]>;

export function formatOf({ json, csv }: Values<typeof FORMAT_FLAGS>): Format {
  if (json && csv) throw new UsageError("give only one of --json and --csv");
  return json ? "json" : csv ? "csv" : "table";
}

async function printJson<T>(batches: Batches<T>): Promise<void> {
  let isEmpty = true;
  for await (const batch of batches) {
    if (batch.length === 0) continue;
    print((isEmpty ? "[\n" : ",\n") + batch.map((object) => toJson(object)).join(",\n"));
    isEmpty = false;
  }
  print(isEmpty ? "[]\n" : "\n]\n");
}

async function printCsv<T>(batches: Batches<T>, view: View<T>): Promise<void> {
  // Held back, so that a request that fails prints nothing.
  let heading = formatCsv([view.columns]).replaceAll(" ", "_");
  for await (const batch of batches) {
    print(heading + formatCsv(batch.flatMap((object) => view.rows(object))));
    heading = "";
  }
  print(heading);
}

async function printTable<T>(batches: Batches<T>, view: View<T>): Promise<void> {
  const rows: Cell[][] = [];
  for await (const batch of batches) for (const object of batch) rows.push(...view.rows(object));
  view.columns.forEach((name, column) => {
    const usual = view.usual?.[name];
    if (rows.every((row) => textOf(row[column]) === usual)) rows.forEach((row) => row[column] = undefined);
  });
  print(formatTable(view.columns.map((name) => name.toUpperCase()), rows));
}

export function printResults<T>(format: Format, batches: Batches<T>, view: View<T>): Promise<void> {
  if (format === "json") return printJson(batches);
  return format === "csv" ? printCsv(batches, view) : printTable(batches, view);
}

/** Columns whose text says what it is. */
const UNLABELLED = ["family", "not", "flags", "details"];

/** Where the rows differ, as the hops of a route do, a column's values are joined by commas. */
export function describeInLine<T>(object: T, view: View<T>): string {
  const rows = view.rows(object);
  return view.columns.flatMap((name, column) => {
    const texts = rows.map((row) => textOf(row[column]));
    const text = new Set(texts).size === 1 ? texts[0]! : texts.map((each) => each || "-").join(",");
    if (text === "" || text === view.usual?.[name]) return [];
    return column === 0 || UNLABELLED.includes(name) ? text : `${name.replaceAll(" ", "-")} ${text}`;
  }).join(" ");
}
