// Random choices that repeat for the same seed.

import { createHash } from "node:crypto";

/** Each purpose has a stream of its own, so that what the engine does cannot shift the choices of another. */
export function randomFrom(seed: number, purpose: string) {
  let drawn = 0;
  const next = () => createHash("sha256").update(`${seed} ${purpose} ${drawn++}`).digest().readUInt32LE() / 2 ** 32;
  const between = (least: number, most: number) => least + Math.floor(next() * (most - least + 1));
  return {
    between,
    chance: (share: number) => next() < share,
    pick: (choices) => choices[between(0, choices.length - 1)],
    shuffle: (items) => items.map((item) => [next(), item]).sort(([a], [b]) => a - b).map(([, item]) => item),
  };
}
