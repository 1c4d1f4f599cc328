// What a listed qdisc has that `add` cannot send back as it is.

import { DecodeError } from "../../../base/errors.ts";
import { refuse } from "../../../base/input.ts";
import { attributesIn } from "../../../codec/view.ts";
import type { NetemOptions } from "./kinds/netem/netem.ts";
import type { Qdisc } from "./types.ts";

const [TAPRIO_ENTRIES, TAPRIO_NEXT_SCHEDULE] = [2, 7];
const TWO_SCHEDULES = "has a running schedule and a pending one, and a new qdisc can have only one";

/** taprio lists a schedule that has not begun in a nest of its own, which a request's reader passes over. */
function schedulesIn(
  kind: unknown,
  bytes: Uint8Array | undefined,
): { isRunning?: boolean; pending?: Uint8Array | undefined } {
  if (kind !== "taprio" || !bytes) return {};
  try {
    const attributes = new Map([...attributesIn(bytes)].map(({ type, bytes }) => [type, bytes]));
    return { isRunning: attributes.has(TAPRIO_ENTRIES), pending: attributes.get(TAPRIO_NEXT_SCHEDULE) };
  } catch (error) {
    if (error instanceof DecodeError) refuse("optionBytes", "must be the options of a taprio qdisc");
    throw error;
  }
}

/** The bytes that make a qdisc that was listed with these. */
export function bytesToSend(kind: string, bytes: Uint8Array | undefined): Uint8Array | undefined {
  const { isRunning, pending } = schedulesIn(kind, bytes);
  if (isRunning && pending) refuse("optionBytes", TWO_SCHEDULES);
  return pending ? Uint8Array.from([...bytes!, ...pending]) : bytes;
}

/** What a qdisc that was listed with these bytes may have had, and the kernel left out of them. */
export function unlistedIn(kind: string, bytes: Uint8Array | undefined): string | undefined {
  const { isRunning, pending } = schedulesIn(kind, bytes);
  return pending && !isRunning ? "max-sdu or fp, which the kernel lists only once the schedule has begun" : undefined;
}

/** Continues the qdisc's name. */
export function lossOfQdisc({ kind, options, optionBytes }: Qdisc): string | undefined {
  if (kind === "plug") {
    return "has a limit and a state that the kernel does not report, and a new one holds every packet";
  }
  const { isRunning, pending } = schedulesIn(kind, optionBytes);
  if (isRunning && pending) return TWO_SCHEDULES;
  const hasTable = kind === "netem" && (options as NetemOptions).slot?.jitterUs;
  return hasTable ? "draws its slots from a table that the kernel does not report" : undefined;
}
