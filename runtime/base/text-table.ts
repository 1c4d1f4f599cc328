// Rows as aligned text for a terminal, and as CSV for a spreadsheet. A cell can give neither of them a command.

import { toHex, toJson } from "./to-json.ts";
import { escapeControls } from "./wording.ts";

export type Cell = string | number | bigint | undefined | { readonly text: string; style(text: string): string };
type Rows = readonly (readonly Cell[])[];

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\uff01-\uff60]/gu;

function estimateWidth(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;
}

/** Bytes become hex, and other objects JSON. */
export function cellOf(value: unknown): Cell {
  if (value instanceof Uint8Array) return toHex(value);
  if (typeof value === "number" || typeof value === "bigint") return value;
  return value instanceof Object ? toJson(value) : String(value ?? "");
}

/** A cell's text, without its style and with control characters as escapes. */
export function textOf(cell: Cell): string {
  return escapeControls(typeof cell === "object" ? cell.text : String(cell ?? ""));
}

/** `measure` gives the width of text that is not ASCII. The command has an exact one, which needs a package. */
export function alignColumns(rows: Rows, measure: (text: string) => number = estimateWidth): string {
  const widthOf = (text: string) => /^[ -~]*$/.test(text) ? text.length : measure(text);
  const widths = rows[0]?.map((_, at) => rows.reduce((most, row) => Math.max(most, widthOf(textOf(row[at]))), 0));
  const pad = (cell: Cell, column: number) => {
    const text = textOf(cell);
    return (typeof cell === "object" ? cell.style(text) : text) + " ".repeat(widths![column]! - widthOf(text));
  };
  return rows.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}

function csvCell(cell: Cell): string {
  if (typeof cell === "number" || typeof cell === "bigint") return String(cell);
  // A quote defuses a formula. Where the list separator is a semicolon, a spreadsheet starts a cell after each of them.
  const text = textOf(cell).replace(/(^|;)(?=[\s"]*[=+\-@])/g, "$1'");
  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function formatCsv(rows: Rows): string {
  return rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("");
}
