// A route's metrics, between their names and units and the kernel's.

import type { Metrics, MetricsRequest } from "../../../../specs/generated/rt-route.ts";
import { boolean, Input, Invalid, listOf, oneOf, type Parse, string, u32 } from "../../../base/input.ts";
import type { RouteMetrics } from "./types.ts";

type Name = Exclude<keyof RouteMetrics, "locked">;

/** In the order of their ids, which start at 2. A number is the kernel's units in one of ours. */
const METRICS: readonly (readonly [Name, keyof Metrics, number | "switch" | "text"])[] = [
  ["mtu", "mtu", 1],
  ["window", "window", 1],
  ["rttMs", "rtt", 8],
  ["rttVarianceMs", "rttvar", 4],
  ["ssthresh", "ssthresh", 1],
  ["cwnd", "cwnd", 1],
  ["advmss", "advmss", 1],
  ["reordering", "reordering", 1],
  ["hopLimit", "hoplimit", 1],
  ["initCwnd", "initcwnd", 1],
  ["features", "features", 1],
  ["rtoMinMs", "rtoMin", 1],
  ["initRwnd", "initrwnd", 1],
  ["quickAck", "quickack", "switch"],
  ["congestionControl", "ccAlgo", "text"],
  ["fastOpenNoCookie", "fastopenNoCookie", "switch"],
];
const FIRST_ID = 2;
const NAMES = METRICS.map(([name]) => name);
const KEYS = new Set([...NAMES, "locked"]);

/** In a delete, a metric that is left out matches anything, and a zero only a route without it. */
export const NO_METRICS: MetricsRequest = Object.fromEntries([
  ["lock", 0],
  ...METRICS.filter(([, , unit]) => unit !== "text").map(([, key]) => [key, 0]),
]);

function lockBit(name: Name): number {
  return 1 << (NAMES.indexOf(name) + FIRST_ID);
}

function scaled(unit: number): Parse<number> {
  return unit === 1 ? u32 : (value) => {
    if (typeof value !== "number" || !(value >= 0 && value * unit <= 0xffffffff)) {
      throw new Invalid("must be a number of milliseconds, 0 or more");
    }
    return Math.round(value * unit);
  };
}

export function readMetrics(attributes: Metrics): RouteMetrics {
  const metrics: Record<string, unknown> = {};
  for (const [name, key, unit] of METRICS) {
    const value = attributes[key];
    if (value === undefined) continue;
    metrics[name] = unit === "text" ? value : unit === "switch" ? value !== 0 : (value as number) / unit;
  }
  if (attributes.lock) metrics.locked = NAMES.filter((name) => attributes.lock! & lockBit(name));
  return metrics;
}

export const parseMetrics: Parse<MetricsRequest> = (value) => {
  const input = new Input(value, KEYS);
  const request: Record<string, unknown> = {};
  const locked = input.optional("locked", listOf(oneOf(NAMES))) ?? [];
  if (locked.length > 0) request.lock = locked.reduce((bits, name) => bits | lockBit(name), 0);
  for (const [name, key, unit] of METRICS) {
    const given = unit === "text"
      ? input.optional(name, string)
      : Number(unit === "switch" ? input.optional(name, boolean) : input.optional(name, scaled(unit)));
    // The kernel does not tell a zero from none.
    if (given) request[key] = given;
  }
  return request;
};
