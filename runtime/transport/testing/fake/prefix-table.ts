// A routing table: a list of entries for each prefix, found in a time that does not grow with the table.

import { BITS, type Family, numberOf } from "./ip.ts";

export class PrefixTable<Entry> {
  readonly #bits: number;
  /** Indexed by the number of host bits, so that the longest prefixes come first. */
  readonly #prefixes: (Map<string, readonly Entry[]> | undefined)[] = [];

  constructor(family: Family) {
    this.#bits = BITS[family];
  }

  get(network: string, length: number): readonly Entry[] {
    const hostBits = this.#bits - length;
    return this.#prefixes[hostBits]?.get(keyOf(numberOf(network), hostBits)) ?? [];
  }

  set(network: string, length: number, entries: readonly Entry[]): void {
    const hostBits = this.#bits - length;
    const [prefixes, key] = [this.#prefixes[hostBits] ??= new Map(), keyOf(numberOf(network), hostBits)];
    if (entries.length > 0) prefixes.set(key, entries);
    else prefixes.delete(key);
  }

  /** The entries of the prefixes that hold the address, the longest first. */
  *covering(address: string): Generator<Entry> {
    const value = numberOf(address);
    for (let hostBits = 0; hostBits < this.#prefixes.length; hostBits++) {
      const entries = this.#prefixes[hostBits]?.get(keyOf(value, hostBits));
      if (entries) yield* entries;
    }
  }

  *[Symbol.iterator](): Generator<Entry> {
    for (const prefixes of this.#prefixes) for (const entries of prefixes?.values() ?? []) yield* entries;
  }
}

/** Text, as engines hash only a part of a large bigint. */
function keyOf(address: bigint, hostBits: number): string {
  return (address >> BigInt(hostBits)).toString(16);
}
