// The fields of a route's metrics.

import type { Metrics } from "../../../../specs/generated/rt-route.ts";
import { boolean, Invalid, listOf, oneOf, type Parse, string, u32 } from "../../../base/input.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { alias, converted, type Field, plain, rest, toggle, type Wire } from "../../../model/field.ts";
import type { RouteMetrics } from "./types.ts";

/** The id of `mtu`. The others follow in the order of their rows. */
const FIRST_ID = 2;
const RTO_MIN_LOCK = 1 << 13;

/** The kernel counts this time in `perMs` parts of a millisecond. */
function time(attribute: string, perMs: number): Field {
  const parse = (value: unknown) => {
    if (typeof value !== "number" || !(value >= 0 && value * perMs <= 0xffffffff)) {
      throw new Invalid("must be a number of milliseconds, 0 or more");
    }
    return Math.round(value * perMs) / perMs;
  };
  return alias(converted(attribute, parse, (ms) => ms * perMs, (raw: number) => raw / perMs), attribute);
}

function locks(names: string[]): Field {
  const bitOf = (name: string) => 1 << (names.indexOf(name) + FIRST_ID);
  const pack = (locked: string[]) => locked.reduce((bits, name) => bits | bitOf(name), 0);
  const unpack = (bits: number) => names.filter((name) => bits & bitOf(name));
  return { ...converted("lock", (value) => unpack(pack(listOf(oneOf(names))(value))), pack, unpack), none: 0 };
}

export const METRIC_FIELDS: FieldTable<RouteMetrics> = new FieldTable<RouteMetrics>(() => {
  const metrics = {
    mtu: plain("mtu", u32),
    window: plain("window", u32),
    rttMs: time("rtt", 8),
    rttVarianceMs: time("rttvar", 4),
    ssthresh: plain("ssthresh", u32),
    cwnd: plain("cwnd", u32),
    advmss: plain("advmss", u32),
    reordering: plain("reordering", u32),
    hopLimit: plain("hoplimit", u32),
    initCwnd: plain("initcwnd", u32),
    features: plain("features", u32),
    rtoMinMs: plain("rtoMin", u32, "rto_min"),
    initRwnd: plain("initrwnd", u32),
    quickAck: toggle("quickack"),
    congestionControl: plain("ccAlgo", string, "congctl"),
    fastOpenNoCookie: toggle("fastopenNoCookie"),
  };
  return {
    ...metrics,
    locked: alias(locks(Object.keys(metrics)), "lock"),
    rtoMinIgnored: {
      parse: boolean,
      read: ({ rtoMin, lock = 0 }: Metrics) => rtoMin && !(lock & RTO_MIN_LOCK) ? true : undefined,
      uses: ["rtoMin", "lock"],
    },
    raw: rest(),
  };
});

/** TCP heeds `rtoMinMs` only if it is locked. */
export function withRtoMinLocked({ rtoMinIgnored: _, ...metrics }: RouteMetrics): RouteMetrics {
  if (!metrics.rtoMinMs) return metrics;
  return { ...metrics, locked: METRIC_FIELDS.parse({ locked: [...metrics.locked ?? [], "rtoMinMs"] }).locked! };
}

/** Leaves out zeros, which the kernel does not tell from none. */
export const parseMetrics: Parse<RouteMetrics> = (value) => {
  const given = Object.entries(METRIC_FIELDS.parse(value)).filter(([, given]) => given && String(given) !== "");
  const metrics: RouteMetrics = Object.fromEntries(given);
  const staysIgnored = metrics.rtoMinIgnored && metrics.rtoMinMs && !metrics.locked?.includes("rtoMinMs");
  return staysIgnored ? metrics : withRtoMinLocked(metrics);
};

/** In a delete, a metric that is left out matches anything, and a zero only a route without it. */
export function noMetrics(): Wire {
  const numbers = [...METRIC_FIELDS.rows.values()].filter(({ attribute, parse }) => attribute && parse !== string);
  return Object.fromEntries(numbers.map(({ attribute }) => [attribute, 0]));
}
