// Rates from counters that are read again and again.

interface Reading {
  readonly counters: readonly bigint[];
  readonly atMs: number;
}

/** Remembers one round of readings, so an object that misses a round starts anew. */
export class Meter<Key> {
  #previous = new Map<Key, Reading>();
  #current = new Map<Key, Reading>();

  startRound(): void {
    this.#previous = this.#current;
    this.#current = new Map();
  }

  /** For an object whose key may pass to another. */
  forget(key: Key): void {
    this.#previous.delete(key);
    this.#current.delete(key);
  }

  /** Each counter's rise in a second. There is none for a new object, or after a counter was reset or wrapped. */
  rates(key: Key, counters: readonly bigint[], atMs: number): number[] | undefined {
    const before = this.#previous.get(key);
    this.#current.set(key, { counters, atMs });
    if (!before || atMs <= before.atMs || counters.some((count, at) => count < before.counters[at]!)) return undefined;
    const seconds = (atMs - before.atMs) / 1000;
    return counters.map((count, at) =>
      count === before.counters[at] ? 0 : Number(count - before.counters[at]!) / seconds
    );
  }
}

/** The bytes a second of both directions, where those are the first two rates. */
export function trafficOf({ rates }: { readonly rates: readonly number[] | undefined }): number {
  return rates ? rates[0]! + rates[1]! : 0;
}
