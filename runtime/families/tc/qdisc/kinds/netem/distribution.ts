// The tables from which netem draws its jitter. An entry is a multiple of the jitter, in steps of 1/8192.

import { Invalid, listOf, oneOf, type Parse, satisfying } from "../../../../../base/input.ts";
import type { Field } from "../../../../../model/field.ts";

/** A name, or equally likely multiples of the jitter, each from -4 to 4. */
export type Distribution = "uniform" | "normal" | "pareto" | "paretonormal" | readonly number[];

const SCALE = 8192;
const ENTRIES = 4096;
const MOST_ENTRIES = 16384;
/** Entries have 16 bits. */
const LIMIT = 4;

const shares = () => Array.from({ length: ENTRIES }, (_, index) => index / ENTRIES);

/** The quantiles of the standard normal distribution, by summing its density from far to the left. */
function normal(): number[] {
  const step = 1 / SCALE;
  let [x, below] = [-8, 0];
  return shares().map((share) => {
    for (; below < share; x += step) below += step * Math.exp(-((x + step / 2) ** 2) / 2) / Math.sqrt(2 * Math.PI);
    return Math.max(-LIMIT, x);
  });
}

/** The quantiles of Pareto's distribution of shape 3, less its mean of 3/2, and scaled as in `tc`. */
function pareto(): number[] {
  return shares().map((share) => ((1 - share) ** (-1 / 3) - 3 / 2) * 4 / 3);
}

function paretoNormal(): number[] {
  const tail = pareto();
  return normal().map((x, index) => (x + 3 * Math.min(LIMIT, tail[index]!)) / 4);
}

const NAMED = { uniform: () => shares().map((share) => 2 * share - 1), normal, pareto, paretonormal: paretoNormal };

const distribution: Parse<Distribution> = (value) => {
  if (!Array.isArray(value)) return oneOf(Object.keys(NAMED) as (keyof typeof NAMED)[])(value);
  if (value.length === 0 || value.length > MOST_ENTRIES) {
    throw new Invalid(`must have from 1 to ${MOST_ENTRIES} entries`);
  }
  return listOf(satisfying<number>("a number from -4 to 4", (x) => typeof x === "number" && Math.abs(x) <= LIMIT))(
    value,
  );
};

export function distributionTable(given: Distribution): Uint8Array {
  const multiples = typeof given === "string" ? NAMED[given]() : given;
  const entries = Int16Array.from(multiples, (x) => Math.max(-0x8000, Math.min(0x7fff, Math.round(x * SCALE))));
  return new Uint8Array(entries.buffer);
}

/** The kernel never reports a table. */
export function distributionField(attribute: string): Field {
  return { parse: distribution, write: (given: Distribution, wire) => wire[attribute] = distributionTable(given) };
}
