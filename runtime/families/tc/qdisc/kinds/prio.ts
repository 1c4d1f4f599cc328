// Bands that are served in strict order.

import { Input, integer, keysOf, listOf } from "../../../../base/input.ts";
import type { TcKindDefinition } from "../../kind-definition.ts";

export interface PrioOptions {
  bands: number;
  /** The band, from 0, for each of the 16 packet priorities. */
  priorityMap: number[];
}

export interface PrioInput {
  bands?: number;
  /** Priorities beyond its end keep their usual bands. */
  priorityMap?: readonly number[];
}

const KEYS = keysOf<PrioInput>({ bands: true, priorityMap: true });
const USUAL_MAP = [1, 2, 2, 2, 1, 2, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1];

export const PRIO: TcKindDefinition<PrioOptions> = {
  read: ({ bands, priomap }: { bands: number; priomap: number[] }) => ({ bands, priorityMap: priomap }),
  write(options) {
    const input = new Input(options, KEYS);
    const bands = input.optional("bands", integer(2, 16)) ?? 3;
    const start = input.optional("priorityMap", listOf(integer(0, bands - 1))) ?? [];
    if (start.length > USUAL_MAP.length) input.refuse("priorityMap", "has 16 entries at most");
    const map = [...start, ...USUAL_MAP.slice(start.length)];
    if (Math.max(...map) >= bands) {
      input.refuse("priorityMap", "is required with two bands, since the usual one needs three");
    }
    return { bands, priomap: map };
  },
};
