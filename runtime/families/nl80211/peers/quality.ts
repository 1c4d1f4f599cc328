// The thresholds of a client's signal at which the kernel sends a `quality` event.

import { check, integer, Invalid, listOf, objectOf, type Parse } from "../../../base/input.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { CALL_RULES, type CallOptions } from "../../../socket/options.ts";
import { attemptOn, findInterface, type WifiContext } from "../context.ts";

/** When a client's signal raises a `quality` event. */
export interface SignalThresholdOptions extends CallOptions {
  /** In any order. An empty list ends the events. More than one needs the radio's feature `cqm-rssi-list`. */
  readonly thresholdsDbm: readonly number[];
  /** How far the signal must move before the next event. It is 2 if left out. */
  readonly hysteresisDb?: number | undefined;
}

export interface QualityPart {
  /** Has the kernel send a `quality` event when a client's signal crosses a threshold. Replaces any earlier ones. */
  setSignalThresholds(link: LinkReference, options: SignalThresholdOptions): Promise<void>;
}

const USUAL_HYSTERESIS_DB = 2;
/** The kernel refuses an empty list, and takes this one for none. */
const NO_THRESHOLDS = [0];

const thresholds: Parse<number[]> = (value) => {
  const sorted = listOf(integer(-127, -1))(value).sort((one, other) => one - other);
  const repeated = sorted.find((dbm, at) => dbm === sorted[at - 1]);
  if (repeated !== undefined) throw new Invalid(`repeats ${repeated}`);
  return sorted;
};
const thresholdOptions = objectOf(
  { thresholdsDbm: thresholds, hysteresisDb: integer(0, 127), ...CALL_RULES },
  ["thresholdsDbm"],
);

function adviceFor(mode: unknown, count: number): string {
  if (mode !== "station" && mode !== "p2p-client") return "it must be in station mode";
  return count > 1
    ? "give one threshold, as more need the feature cqm-rssi-list"
    : "the driver cannot watch the signal; poll linkStatus instead";
}

export function qualityOn(context: WifiContext): QualityPart {
  return {
    async setSignalThresholds(link, options) {
      const attempt = attemptOn("setting the signal thresholds of", link);
      const { thresholdsDbm, hysteresisDb = USUAL_HYSTERESIS_DB } = check(attempt, options, thresholdOptions);
      const call = context.connection.call(attempt, { signal: options.signal, timeoutMs: options.timeoutMs });
      const { ifindex, iftype } = await findInterface(context, call, link);
      const cqm = { rssiThold: thresholdsDbm.length > 0 ? thresholdsDbm : NO_THRESHOLDS, rssiHyst: hysteresisDb };
      const advice = { EOPNOTSUPP: adviceFor(iftype, thresholdsDbm.length) };
      await context.client.do(call, "set-cqm", { ifindex, cqm }, undefined, advice);
    },
  };
}
