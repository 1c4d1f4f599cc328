// Aligned columns for people.

import stringWidth from "string-width";
import { alignColumns, type Cell, textOf } from "../../base/text-table.ts";
import { bold } from "./colour.ts";

/** In a terminal's cells. The package is slow, so ASCII and the bars of graphs do without it. */
export function widthOf(text: string): number {
  return /^[ -~▁-█…]*$/.test(text) ? text.length : stringWidth(text);
}

/** Columns that are empty in every row are left out. */
export function formatTable(headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const shown = [...headings.keys()].filter((column) => rows.length === 0 || rows.some((row) => textOf(row[column])));
  const lines = [headings.map((text): Cell => ({ text, style: bold })), ...rows];
  return alignColumns(lines.map((line) => shown.map((column) => line[column])), widthOf);
}
