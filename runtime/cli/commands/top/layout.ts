// Fits sections into a terminal of any size.

import { dim } from "deno-std/fmt/colors.js";
import { type Cell, textOf } from "../../../base/text-table.ts";
import { formatTable, widthOf } from "../../output/table.ts";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

export interface Column {
  readonly heading: string;
  /** Aligns the heading with figures of this width. */
  readonly width?: number;
  /** A narrow terminal loses the columns with the highest number first. One with no number always stays. */
  readonly spare?: number;
}

export interface Section {
  readonly columns: readonly Column[];
  /** How many objects there are, and what they are called. */
  readonly count: number;
  readonly noun: string;
  /** How many rows there are, if fewer than objects. */
  readonly mostRows?: number;
  /** The rows of the first objects, the most notable first. */
  rows(most: number): Cell[][];
}

export interface Frame {
  readonly sections: readonly Section[];
  /** What is left out or read less often, and why. */
  readonly notes: readonly string[];
}

/** A blank line, the headings, a row, and the line that counts the other rows. */
const LEAST_SECTION_LINES = 4;
const LEAST_NAME_WIDTH = 4;
const STYLE = /(\p{Cc}\[[\d;]*m)/u;

/** Cuts a line to a width. Its styles are all kept, so that each one that begins also ends. */
export function clip(line: string, width: number): string {
  if (widthOf(line) <= width) return line;
  let room = width - 1;
  const cut = (text: string) =>
    Array.from(new Intl.Segmenter().segment(text), ({ segment }) => (room -= widthOf(segment)) < 0 ? "" : segment);
  return `${line.split(STYLE).map((piece, at) => at % 2 ? piece : cut(piece).join("")).join("")}…`;
}

function tableLines(columns: readonly Column[], rows: Cell[][], width: number): string[] {
  const headings = columns.map(({ heading, width = 0 }) => heading.padStart(width));
  const widths = headings.map((heading, at) => {
    const widest = rows.reduce((most, row) => Math.max(most, widthOf(textOf(row[at]))), 0);
    return widest && Math.max(widest, heading.length);
  });
  const shown = new Set([...columns.keys()].filter((at) => widths[at]));
  const excess = () => [...shown].reduce((sum, at) => sum + widths[at]! + 2, -2) - width;
  for (let spare = Math.max(...columns.map(({ spare = 0 }) => spare)); spare > 0 && excess() > 0; spare--) {
    for (const at of shown) if (columns[at]!.spare === spare) shown.delete(at);
  }
  // The names give way before the figures do.
  const nameWidth = Math.max(LEAST_NAME_WIDTH, widths[0]! - excess());
  const cellAt = (row: Cell[], at: number) =>
    at === 0 && nameWidth < widths[0]! ? clip(textOf(row[0]), nameWidth) : row[at];
  const cells = rows.map((row) => [...shown].map((at) => cellAt(row, at)));
  const lines = formatTable([...shown].map((at) => headings[at]!), cells).split("\n").slice(0, -1);
  return excess() > 0 ? lines.map((line) => clip(line, width)) : lines;
}

function sectionLines(section: Section, { columns, rows: height }: Size): string[] {
  const isCut = section.count + 1 > height;
  const rows = section.rows(Math.max(1, isCut ? height - 2 : section.count));
  const lines = tableLines(section.columns, rows, columns);
  const hidden = section.count - rows.length;
  if (hidden > 0) lines.push(dim(clip(`and ${hidden.toLocaleString("en")} more ${section.noun}`, columns)));
  return lines.length > height && height === 1 ? [lines[1]!] : lines.slice(0, height);
}

/** Each section's lines, with the blank one before it. The first, which is the links, gets two for the others' one. */
function shareLines(sections: readonly Section[], lines: number): number[] {
  const wanted = sections.map(({ count, mostRows = count }) => mostRows + (mostRows < count ? 3 : 2));
  let left = lines;
  const shares = wanted.map((most, at) => {
    const least = Math.min(most, at === 0 ? Math.min(left, 2 * LEAST_SECTION_LINES) : LEAST_SECTION_LINES);
    if (least > left) return 0;
    left -= least;
    return least;
  });
  const turns = [0, ...shares.keys()];
  const canGrow = (at: number) => left > 0 && shares[at]! > 0 && shares[at]! < wanted[at]!;
  while (turns.some(canGrow)) {
    for (const at of turns) if (canGrow(at)) shares[at]!++, left--;
  }
  return shares;
}

/** At most `rows` lines, of at most `columns` cells. On the smallest terminals only the links remain. */
export function layOut(title: string, frame: Frame, { columns, rows }: Size): string[] {
  const sections = frame.sections.filter(({ count }) => count > 0);
  const head = rows > 5 ? [clip(title, columns), ""] : [];
  const notes = frame.notes.slice(0, Math.max(0, (rows - 10) / 2)).map((note) => dim(clip(textOf(note), columns)));
  const foot = notes.length > 0 ? ["", ...notes] : [];
  // The first section has no blank line before it.
  const shares = shareLines(sections, rows - head.length - foot.length + 1);
  const body = sections.flatMap((section, at) =>
    shares[at] ? ["", ...sectionLines(section, { columns, rows: shares[at] - 1 })] : []
  );
  return [...head, ...body.slice(1), ...foot];
}
