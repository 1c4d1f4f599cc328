// What PostgreSQL has yet to be told. It holds keys, never rows: those are read from the mirror when they are sent.

import type { Kind } from "../types.ts";

/** A source's changed keys, or all of it, or its removal. "forget" is for one that went without ever being read. */
export type Work = Map<Kind, Set<string>> | "whole" | "remove" | "forget";

function sizeOf(work: Work | undefined): number {
  return work instanceof Map ? work.values().reduce((sum, keys) => sum + keys.size, 0) : 0;
}

export class Backlog {
  /** How many keys are held. */
  size = 0;
  readonly #limit: number;
  #work = new Map<string, Work>();

  constructor(limit: number) {
    this.#limit = limit;
  }

  set(source: string, work: Extract<Work, string>): void {
    const before = this.#work.get(source);
    if (work === "forget" && before === "remove") return;
    this.size -= sizeOf(before);
    this.#work.set(source, work);
  }

  /** Notes that the source's health is to be written. */
  touch(source: string): Work {
    if (!this.#work.has(source)) this.#work.set(source, new Map());
    return this.#work.get(source)!;
  }

  add(source: string, kind: Kind, key: string): void {
    const work = this.touch(source);
    if (typeof work === "string" || work.get(kind)?.has(key)) return;
    work.set(kind, (work.get(kind) ?? new Set<string>()).add(key));
    if (++this.size <= this.#limit) return;
    // The source with the most changes is rewritten in full, so that a quiet one with a large table is spared.
    const [busiest] = this.#work.entries().reduce((most, each) => sizeOf(each[1]) > sizeOf(most[1]) ? each : most);
    this.set(busiest, "whole");
  }

  take(): Map<string, Work> {
    const taken = this.#work;
    this.#work = new Map();
    this.size = 0;
    return taken;
  }

  /** Takes back what could not be written. What has happened to a whole source since then comes first. */
  restore(batch: ReadonlyMap<string, Work>): void {
    for (const [source, work] of batch) {
      const since = this.touch(source);
      if (typeof since === "string" && !(since === "forget" && work === "remove")) continue;
      if (typeof work === "string") this.set(source, work);
      else for (const [kind, keys] of work) for (const key of keys) this.add(source, kind, key);
    }
  }
}
