// Aligned columns for people.

import process from "node:process";
import { isatty } from "node:tty";
import { bold, setColorEnabled } from "deno-std/fmt/colors.js";
import stringWidth from "string-width";
import { escapeControls } from "../../base/wording.ts";

export type Style = (text: string) => string;
export type Cell = string | number | bigint | undefined | { readonly text: string; readonly style: Style };

const { Deno } = globalThis as { Deno?: { noColor: boolean } };
// Deno would want a permission to read the environment.
setColorEnabled(isatty(1) && !(Deno ? Deno.noColor : process.env.NO_COLOR));

function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

/** With nothing in it that a terminal would obey. */
export function textOf(cell: Cell): string {
  return escapeControls(typeof cell === "object" ? cell.text : String(cell ?? ""));
}

function styledText(cell: Cell): { text: string; style?: Style } {
  return typeof cell === "object" ? { ...cell, text: textOf(cell) } : { text: textOf(cell) };
}

/** Columns that are empty in every row are left out. */
export function formatTable(headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const lines = [headings.map((text): Cell => ({ text, style: bold })), ...rows].map((row) => row.map(styledText));
  const columns = headings.map((_, column) => column)
    .filter((column) => rows.length === 0 || lines.some((line, index) => index > 0 && line[column]?.text));
  const widths = columns.map((column) =>
    lines.reduce((most, line) => Math.max(most, widthOf(line[column]?.text ?? "")), 0)
  );
  return lines.map((line) =>
    columns.map((column, position) => {
      const { text, style } = line[column] ?? { text: "" };
      return (style?.(text) ?? text) + " ".repeat(widths[position]! - widthOf(text));
    }).join("  ").trimEnd() + "\n"
  ).join("");
}
