// What a scheduled scan is asked to do, checked against the radio's limits, for which the kernel has one bare EINVAL.

import type { Nl80211Attrs, Nl80211AttrsRequest } from "../../../../../specs/generated/nl80211.ts";
import type { CallOptions } from "../../../../socket/options.ts";
import { mac } from "../../../../model/addresses.ts";
import { Input, integer, Invalid, keysOf, listOf, type Parse, u32 } from "../../../../base/input.ts";
import { checkScanTargets, ssid } from "../input.ts";

/** One stage of a schedule. */
export interface ScanPlan {
  readonly intervalS: number;
  /** Required of every plan but the last, which has none and runs until the scan stops. */
  readonly iterations?: number | undefined;
}

/** A network worth reporting, by its SSID or by its BSSID. */
export interface ScanMatch {
  readonly ssid?: string | Uint8Array | undefined;
  readonly bssid?: string | undefined;
  readonly minSignalDbm?: number | undefined;
}

/** Needs `plans` or `intervalMs`. The signal stops the scan; the timeout covers only starting it. */
export interface ScheduledScanOptions extends CallOptions {
  /** One beyond the radio's limits is refused. */
  readonly plans?: readonly ScanPlan[] | undefined;
  /** Rounded up to whole seconds, and capped at the radio's longest interval. */
  readonly intervalMs?: number | undefined;
  /** Before the first scan. */
  readonly delayS?: number | undefined;
  /** Every enabled channel if left out. */
  readonly frequenciesMhz?: readonly number[] | undefined;
  /** The networks to probe for, where "" is any. The scan is passive if left out. */
  readonly ssids?: readonly (string | Uint8Array)[] | undefined;
  /** The radio reports when it finds one of these; if left out, when it finds anything. */
  readonly matches?: readonly ScanMatch[] | undefined;
}

/** The schedule as the radio runs it. */
export interface Schedule {
  /** An `intervalMs` appears as one plan, rounded and capped. */
  readonly plans: readonly ScanPlan[];
  readonly delayS: number;
  /** Without the channels that the regulatory domain disables. */
  readonly frequenciesMhz: readonly number[];
}

const OPTION_KEYS = keysOf<ScheduledScanOptions>({
  plans: true,
  intervalMs: true,
  delayS: true,
  frequenciesMhz: true,
  ssids: true,
  matches: true,
  signal: true,
  timeoutMs: true,
});
const PLAN_KEYS = keysOf<ScanPlan>({ intervalS: true, iterations: true });
const MATCH_KEYS = keysOf<ScanMatch>({ ssid: true, bssid: true, minSignalDbm: true });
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
  const plan: Parse<ScanPlan> = (value) => {
    const input = new Input(value, PLAN_KEYS);
    const intervalS = input.required("intervalS", upTo(radio.maxScanPlanInterval ?? Infinity, "seconds between scans"));
    const iterations = input.optional("iterations", upTo(radio.maxScanPlanIterations ?? 0, "iterations of a plan"));
    return iterations === undefined ? { intervalS } : { intervalS, iterations };
  };
  return (value) => {
    const plans = listUpTo(radio.maxNumSchedScanPlans ?? 1, "plans", (plan) => plan)(value);
    if (plans.length === 0) throw new Invalid("must have at least one plan");
    const parsed = listOf(plan)(plans);
    parsed.forEach(({ iterations }, index) => {
      const isLast = index === parsed.length - 1;
      if (isLast === (iterations === undefined)) return;
      const reason = isLast ? "must be left out of the last plan, which never ends" : "is required of all but the last";
      throw new Invalid(reason, `[${index}].iterations`);
    });
    return parsed;
  };
}

function match(value: unknown) {
  const input = new Input(value, MATCH_KEYS);
  // Linux 6.12 takes a set with only a threshold, but hands the driver 0 dBm for it.
  if (input.has("ssid") === input.has("bssid")) throw new Invalid("needs exactly one of ssid and bssid");
  return {
    ssid: input.optional("ssid", ssid),
    bssid: input.optional("bssid", mac),
    rssi: input.optional("minSignalDbm", integer(-127, 0)),
  };
}

function enabledFrequencies(radio: Nl80211Attrs, asked: readonly number[] | undefined): number[] {
  const channels = (radio.wiphyBands ?? []).flatMap((band) => band.freqs ?? []);
  const enabled = channels.filter(({ disabled }) => !disabled).map(({ freq }) => freq!);
  return asked?.filter((mhz) => enabled.includes(mhz)) ?? enabled;
}

/** Reads the options into a request's attributes, and what the kernel will make of them. */
export function scheduleFor(
  attempt: string,
  radio: Nl80211Attrs,
): Parse<{ request: Nl80211AttrsRequest; schedule: Schedule }> {
  return (value) => {
    const input = new Input(value, OPTION_KEYS);
    if (input.has("plans") === input.has("intervalMs")) throw new Invalid("needs exactly one of plans and intervalMs");
    const plans = input.optional("plans", plansFor(radio));
    const intervalMs = input.optional("intervalMs", positive);
    const delayS = input.optional("delayS", u32);
    const asked = input.optional("frequenciesMhz", listOf(u32));
    const ssids = input.optional("ssids", listOf(ssid));
    checkScanTargets(attempt, radio, { frequenciesMhz: asked, ssids }, radio.maxNumSchedScanSsids ?? 0);
    const frequenciesMhz = enabledFrequencies(radio, asked);
    const request = {
      schedScanPlans: plans?.map(({ intervalS, iterations }) => ({ interval: intervalS, iterations })),
      schedScanInterval: intervalMs,
      schedScanDelay: delayS,
      scanFrequencies: asked,
      scanSsids: ssids,
      schedScanMatch: input.optional("matches", listUpTo(radio.maxMatchSets ?? 0, "match sets", match)),
    };
    const longestS = radio.maxScanPlanInterval ?? Infinity;
    const running = plans ?? [{ intervalS: Math.min(Math.ceil(intervalMs! / 1000), longestS) }];
    return { request, schedule: { plans: running, delayS: delayS ?? 0, frequenciesMhz } };
  };
}
