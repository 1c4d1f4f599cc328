// What a scheduled scan is asked to do, checked against the radio's limits, for which the kernel has one bare EINVAL.

import type { Nl80211Attrs, Nl80211AttrsRequest } from "../../../../../specs/generated/nl80211.ts";
import { integer, Invalid, listOf, objectOf, type Parse, u32, unchecked } from "../../../../base/input.ts";
import { mac } from "../../../../model/addresses.ts";
import { CALL_RULES, type CallOptions } from "../../../../socket/options.ts";
import { channelsOf } from "../../values.ts";
import { checkScanTargets, ssid, TARGET_RULES } from "../input.ts";

/** One stage of a schedule. */
export interface ScanPlan {
  readonly intervalS: number;
  /** How many scans this plan makes. The last plan must have none, and runs until the scan stops. */
  readonly iterations?: number | undefined;
}

/** A network worth reporting, by its SSID or by its BSSID. */
export interface ScanMatch {
  readonly ssid?: string | Uint8Array | undefined;
  readonly bssid?: string | undefined;
  readonly minSignalDbm?: number | undefined;
}

/** A scheduled scan needs `plans` or `intervalMs`. The signal stops it; the timeout covers only starting it. */
export interface ScheduledScanOptions extends CallOptions {
  /** The stages of the schedule, in order. A plan beyond the radio's limits is refused. */
  readonly plans?: readonly ScanPlan[] | undefined;
  /** The time between scans, rounded up to whole seconds, and capped at the radio's longest interval. */
  readonly intervalMs?: number | undefined;
  /** How long to wait before the first scan. */
  readonly delayS?: number | undefined;
  /** The channels to visit. Every enabled channel is visited if this is left out. */
  readonly frequenciesMhz?: readonly number[] | undefined;
  /** The networks to probe for, where "" is any. The scan is passive if left out. */
  readonly ssids?: readonly (string | Uint8Array)[] | undefined;
  /** The radio reports when it finds one of these; if left out, when it finds anything. */
  readonly matches?: readonly ScanMatch[] | undefined;
}

/** The schedule as the radio runs it. */
export interface Schedule {
  /** The stages of the schedule. An `intervalMs` appears as one plan, rounded and capped. */
  readonly plans: readonly ScanPlan[];
  readonly delayS: number;
  /** The channels that are visited, which leaves out any that the regulatory domain disables. */
  readonly frequenciesMhz: readonly number[];
}

const positive = integer(1, 0xffffffff);

function upTo(most: number, limit: string): Parse<number> {
  return (value) => {
    const number = positive(value);
    if (number > most) throw new Invalid(`is ${number}, over the radio's limit of ${most} ${limit}`);
    return number;
  };
}

function listUpTo<T>(most: number, limit: string, parse: Parse<T>): Parse<T[]> {
  return (value) => {
    const list = listOf(parse)(value);
    if (list.length > most) throw new Invalid(`has ${list.length}, over the radio's limit of ${most} ${limit}`);
    return list;
  };
}

function plansFor(radio: Nl80211Attrs): Parse<ScanPlan[]> {
  const plan = objectOf({
    intervalS: upTo(radio.maxScanPlanInterval ?? Infinity, "seconds between scans"),
    iterations: upTo(radio.maxScanPlanIterations ?? 0, "iterations of a plan"),
  }, ["intervalS"]);
  return (value) => {
    const plans = listOf(plan)(listUpTo(radio.maxNumSchedScanPlans ?? 1, "plans", unchecked)(value));
    if (plans.length === 0) throw new Invalid("must have at least one plan");
    return plans.map(({ intervalS, iterations }, index) => {
      const isLast = index === plans.length - 1;
      if (isLast === (iterations === undefined)) return isLast ? { intervalS } : { intervalS, iterations };
      const reason = isLast ? "must be left out of the last plan, which never ends" : "is required of all but the last";
      throw new Invalid(reason, `[${index}].iterations`);
    });
  };
}

const matchFields = objectOf({ ssid, bssid: mac, minSignalDbm: integer(-127, 0) });

function matchSet(value: unknown) {
  const { ssid, bssid, minSignalDbm } = matchFields(value);
  // Linux 6.12 takes a set with only a threshold, but hands the driver 0 dBm for it.
  if (!ssid === !bssid) throw new Invalid("needs exactly one of ssid and bssid");
  return { ssid, bssid, rssi: minSignalDbm };
}

/** Checks the options. Gives the request's attributes, and the schedule that the kernel will make of them. */
export function scheduleFor(radio: Nl80211Attrs, given: unknown): { request: Nl80211AttrsRequest; schedule: Schedule } {
  const options = objectOf({
    plans: plansFor(radio),
    intervalMs: positive,
    delayS: u32,
    ...TARGET_RULES,
    matches: listUpTo(radio.maxMatchSets ?? 0, "match sets", matchSet),
    ...CALL_RULES,
  })(given);
  const { plans, intervalMs, delayS, frequenciesMhz } = options;
  if (!plans === !intervalMs) throw new Invalid("needs exactly one of plans and intervalMs");
  checkScanTargets(radio, options, radio.maxNumSchedScanSsids);
  const request = {
    schedScanPlans: plans?.map(({ intervalS, iterations }) => ({ interval: intervalS, iterations })),
    schedScanInterval: intervalMs,
    schedScanDelay: delayS,
    scanFrequencies: frequenciesMhz,
    scanSsids: options.ssids,
    schedScanMatch: options.matches,
  };
  const enabled = channelsOf(radio).filter(({ disabled }) => !disabled).map(({ freq }) => freq!);
  const schedule = {
    plans: plans ?? [{ intervalS: Math.min(Math.ceil(intervalMs! / 1000), radio.maxScanPlanInterval ?? Infinity) }],
    delayS: delayS ?? 0,
    frequenciesMhz: frequenciesMhz?.filter((mhz) => enabled.includes(mhz)) ?? enabled,
  };
  return { request, schedule };
}
