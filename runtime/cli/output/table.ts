// Aligned columns for people.

import process from "node:process";
import { isatty } from "node:tty";
import { bold, setColorEnabled } from "deno-std/fmt/colors.js";
import stringWidth from "string-width";
import { alignColumns, type Cell, textOf } from "../../base/text-table.ts";

const { Deno } = globalThis as { Deno?: { noColor: boolean } };
// Deno would want a permission to read the environment.
setColorEnabled(isatty(1) && !(Deno ? Deno.noColor : process.env.NO_COLOR));

/** Columns that are empty in every row are left out. */
export function formatTable(headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const shown = [...headings.keys()].filter((column) => rows.length === 0 || rows.some((row) => textOf(row[column])));
  const lines = [headings.map((text): Cell => ({ text, style: bold })), ...rows];
  return alignColumns(lines.map((line) => shown.map((column) => line[column])), stringWidth);
}
