// Reads the manual: its pages, their headings, and the code in them.

import { readdirSync, readFileSync } from "node:fs";
import { ROOT } from "../support/harness.ts";

/** A fenced block, or with the language "call", what a table has in its column "nlwasm". */
export interface Example {
  page: string;
  anchor: string;
  /** That of its first line of code, from 1. */
  line: number;
  language: string;
  code: string;
}

const pagesUnder = (folder: string) =>
  readdirSync(ROOT + folder, { recursive: true }).map((name) => `${folder}/${name}`)
    .filter((path) => path.endsWith(".md")).sort();

export const GENERATED_PAGES = pagesUnder("docs/reference/families");
export const WRITTEN_PAGES = ["README.md", ...pagesUnder("docs").filter((page) => !GENERATED_PAGES.includes(page))];

const FENCED = /^( *)(`{3,}|~{3,})(.*)\n([^]*?)^ *\2$/gm;
const LINK = /\[((?:[^[\]]|\[[^[\]]*\])*)\]\(([^)\s]+)[^)]*\)/g;
const CODE_SPAN = /(`+)([^`].*?)\1/g;

export const readPage = (page: string) => readFileSync(ROOT + page, "utf8");
/** Keeps the line numbers. */
export const blank = (text: string) => text.replace(/.+/g, "");
const proseOf = (text: string) => text.replace(FENCED, blank);
const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;

/** With the anchors that GitHub gives them. */
function headingsOf(text: string) {
  const uses = new Map();
  return proseOf(text).split("\n").flatMap((line, index) => {
    const title = /^#+ (.*)/.exec(line)?.[1];
    if (title === undefined) return [];
    const slug = title.replace(LINK, "$1").toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    return [{ line: index + 1, anchor: earlier > 0 ? `${slug}-${earlier}` : slug }];
  });
}

export function anchorsOf(text: string): Set<string> {
  const explicit = [...text.matchAll(/<a (?:id|name)="([^"]+)"/g)].map(([, anchor]) => anchor);
  return new Set([...headingsOf(text).map(({ anchor }) => anchor), ...explicit]);
}

export function linksOf(text: string): string[] {
  return [...proseOf(text).replace(CODE_SPAN, "").matchAll(LINK)].map(([, , target]) => target);
}

function blocksOf(text: string) {
  return [...text.matchAll(FENCED)].map(({ index, 3: language, 4: code }) => ({
    line: lineAt(text, index) + 1,
    language,
    code,
  }));
}

function callsOf(text: string) {
  const prose = proseOf(text);
  return [...prose.matchAll(/^\|.*\| nlwasm +\|\n.*\n((?:\|.*\n)+)/gm)].flatMap(({ index, 1: rows }) =>
    rows.trimEnd().split("\n").flatMap((row, position) => {
      const cell = row.split(/(?<!\\)\|/).at(-2).replace(LINK, "");
      const line = lineAt(prose, index) + 2 + position;
      return [...cell.matchAll(CODE_SPAN)].map(([, , code]) => ({ line, language: "call", code }));
    })
  );
}

export function examplesOf(page: string, text = readPage(page)): Example[] {
  const headings = headingsOf(text);
  return [...blocksOf(text), ...callsOf(text)].sort((left, right) => left.line - right.line).map((example) => ({
    page,
    anchor: headings.findLast(({ line }) => line < example.line)?.anchor ?? "",
    ...example,
  }));
}
