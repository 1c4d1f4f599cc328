// Counters, quotas and limits, which rules, elements and named objects have alike.

import { readLimit } from "../values/shared.ts";
import type { Attributes, Expression } from "../wire/plain.ts";
import { cannot, flagWords, joined, requireOnly } from "./words.ts";

const over = (flags: number | undefined) => flagWords(flags, { over: 1 })[0];

/** Each gives what follows its own word. */
export const STATEFUL: Readonly<Record<string, (data: Attributes) => string>> = {
  counter(data) {
    requireOnly(data, ["packets", "bytes"]);
    const { packets = 0, bytes = 0 } = data;
    return packets > 0 || bytes > 0 ? `packets ${packets} bytes ${bytes}` : "";
  },
  quota(data) {
    requireOnly(data, ["bytes", "flags", "consumed"]);
    // The kernel adds the second bit to a quota that is used up.
    return joined(over(data.flags & ~2), `${data.bytes} bytes`, data.consumed > 0 && `used ${data.consumed} bytes`);
  },
  limit(data) {
    requireOnly(data, ["rate", "unit", "burst", "type", "flags"]);
    const { rate, per = cannot(`has a rate for ${data.unit} seconds`), unit, burst } = readLimit(data);
    const amount = unit ? `${rate} bytes` : rate;
    return joined("rate", over(data.flags), `${amount}/${per}`, burst && `burst ${burst} ${unit ?? "packets"}`);
  },
};

/** What a set or an element has in `expr` or in `expressions`. */
export function statefulWords({ expr, expressions }: Attributes): string {
  const all: Expression[] = expr ? [expr] : expressions?.elem ?? [];
  return all.map(({ name, data = {} }) => {
    if (!Object.hasOwn(STATEFUL, name) || typeof data === "string") cannot(`has an expression of the kind ${name}`);
    return joined(name, STATEFUL[name]!(data));
  }).join(" ");
}
