// Starts scans that the radio repeats by itself.

import type { Nl80211AttrsRequest } from "../../../../../specs/generated/nl80211.ts";
import { NlwasmError } from "../../../../base/errors.ts";
import { Turns } from "../../../../base/turns.ts";
import type { LinkReference } from "../../../../model/addresses.ts";
import { Call } from "../../../../socket/call.ts";
import { Connection } from "../../../../socket/connection.ts";
import type { Transport } from "../../../../transport/transport.ts";
import { attemptOn, type Events, findInterface, findRadio, subscribe, type WifiContext } from "../../context.ts";
import { type ScheduledScanOptions, scheduleFor } from "./input.ts";
import { followScan, type ScheduledScan, type StartedScan } from "./run.ts";

export type { ScanMatch, ScanPlan, Schedule, ScheduledScanOptions } from "./input.ts";
export type { ScheduledScan } from "./run.ts";

export interface ScheduledScansPart {
  /** Has the radio scan again and again by itself. It stops at the latest with this handle, or with the process. */
  scheduleScan(link: LinkReference, options: ScheduledScanOptions): Promise<ScheduledScan>;
}

/** By transport. A scan's cookie comes only in an event that does not say who started it, so starts take turns. */
const startTurns = new WeakMap<Transport, Turns>();

function turnsOf({ transport }: Connection): Turns {
  return startTurns.get(transport) ?? startTurns.set(transport, new Turns()).get(transport)!;
}

/** Finds the cookie of a scan that has just started. Any other start among the queued events makes it ambiguous. */
async function readCookie(attempt: string, startEvents: Events & { finish(): void }, ifindex: number): Promise<bigint> {
  const cookies: bigint[] = [];
  for await (const event of startEvents) {
    if (event.name === "overrun") {
      cookies.length = 0;
      break;
    }
    if (event.name !== "start-sched-scan" || event.message.ifindex !== ifindex) continue;
    cookies.push(event.message.cookie ?? 0n);
    startEvents.finish();
  }
  if (cookies.length === 1) return cookies[0]!;
  const cause = cookies.length > 1 ? "another process started one at the same moment" : "its first event was lost";
  throw new NlwasmError("LOST", `${attempt}: the scan cannot be identified, as ${cause}; close this handle to stop it`);
}

async function start(
  context: WifiContext,
  call: Call,
  request: Nl80211AttrsRequest & { ifindex: number },
  mostScans: number,
): Promise<StartedScan> {
  const { ifindex } = request;
  await using startEvents = await subscribe(context, call, "scan");
  const events = await subscribe(context, call, "scan");
  try {
    call.deadline.check();
    call.deadline.outcome = "unknown";
    // The start is seen through even if the caller gives up, since only its cookie can stop the scan.
    const unlimited = context.connection.call(call.attempt, { timeoutMs: Infinity });
    const owned = { ...request, socketOwner: true, schedScanMulti: mostScans > 1 };
    await context.client.do(unlimited, "start-sched-scan", owned, undefined, {
      EINPROGRESS: "the radio is running a scheduled scan that allows no other",
      ENOSPC: `the radio is at its limit of ${mostScans} scheduled scans`,
      ENETDOWN: "bring the interface up first",
    });
    return { ifindex, events, cookie: await readCookie(call.attempt, startEvents as never, ifindex) };
  } catch (error) {
    await events.close();
    throw error;
  }
}

export function scheduledScansOn(context: WifiContext): ScheduledScansPart {
  const { connection } = context;
  return {
    async scheduleScan(link, options) {
      const { signal, timeoutMs } = options ?? {};
      const call = connection.call(attemptOn("scheduling a scan on", link), { signal, timeoutMs });
      const { ifindex, wiphy } = await findInterface(context, call, link);
      const radio = await findRadio(context, call, wiphy);
      const mostScans = radio.schedScanMaxReqs;
      if (!mostScans) throw call.refusal("start-sched-scan", "EOPNOTSUPP", "its radio has no scheduled scans");
      const { request, schedule } = call.check(() => scheduleFor(radio, options));

      const starting = turnsOf(connection).take(async () => {
        const started = await start(context, call, { ...request, ifindex }, mostScans);
        const scan = followScan(
          context,
          attemptOn("the scheduled scan on", link),
          started,
          schedule,
          call.deadline,
          signal,
        );
        return { scan, close: scan.stop };
      }, call.deadline);
      return (await call.deadline.acquire(starting)).scan;
    },
  };
}
