// The names of links, for output that would otherwise show indexes.

import type { Link, LinkReference } from "../../families/route/index.ts";

const MOST_DELETED_KEPT = 1024;

export class LinkNames {
  readonly #names = new Map<number, string>();
  /** The oldest first. Their names are kept for a while, as other events of a link can follow its deletion. */
  readonly #deleted = new Set<number>();

  constructor(links: readonly Link[]) {
    for (const link of links) this.learn(link);
  }

  learn({ index, name }: Link): void {
    this.#deleted.delete(index);
    this.#names.set(index, name);
  }

  retire({ index }: Link): void {
    this.#deleted.add(index);
    if (this.#deleted.size <= MOST_DELETED_KEPT) return;
    const [oldest] = this.#deleted;
    this.#deleted.delete(oldest!);
    this.#names.delete(oldest!);
  }

  /** An unknown link is spelt as `ip` spells it. */
  of(index: number | undefined): string | undefined {
    return index === undefined ? undefined : this.#names.get(index) ?? `if${index}`;
  }

  /** What a user typed. Digits are an index, unless a link has them as its name. */
  reference(text: string | undefined): LinkReference | undefined {
    if (text === undefined || !/^\d+$/.test(text) || !this.#names.has(Number(text))) return text;
    return [...this.#names.values()].includes(text) ? text : Number(text);
  }
}
