// Markdown in which a spec's text stays text.

import { escapeControls } from "../../base/wording.ts";

export function plain(text: string): string {
  // An underscore inside a word is no emphasis.
  return escapeControls(text.replace(/\s+/g, " "))
    .replace(/[\\`*[\]|~#$&]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Nothing can be escaped in a code span, so text that needs it goes without one. */
export function code(text: string): string {
  return /^[^`|<\\[\p{C}\u2028\u2029]+$/u.test(text) ? `\`${text}\`` : plain(text);
}

/** Leaves out the columns that are empty throughout. */
export function table(titles: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return "";
  const columns = [...titles.keys()].filter((column) => rows.some((row) => row[column]));
  return [titles, titles.map(() => "---"), ...rows]
    .map((row) => `| ${columns.map((column) => row[column]).join(" | ")} |`).join("\n");
}

export function blocks(parts: readonly string[]): string {
  return parts.filter(Boolean).join("\n\n");
}

/** Gives each name in turn a lower-case spelling that no earlier one has, as GitHub does for headings. */
export class Slugs {
  readonly #taken = new Set<string>();

  take(name: string): string {
    const stem = name.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "").replaceAll(" ", "-");
    let slug = stem;
    for (let count = 1; this.#taken.has(slug); count++) slug = `${stem}-${count}`;
    this.#taken.add(slug);
    return slug;
  }
}
