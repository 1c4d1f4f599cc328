// A scheduled scan that has started: follows its events, and stops it.

import type { Deadline } from "../../../../base/deadline.ts";
import { NlwasmError } from "../../../../base/errors.ts";
import { derive, EventQueue } from "../../../../socket/event-queue.ts";
import type { CallOptions } from "../../../../socket/options.ts";
import { isRefusal } from "../../../common/refusals.ts";
import type { Events, WifiContext } from "../../context.ts";
import { type Bss, cachedResults } from "../bss.ts";
import type { Schedule } from "./input.ts";

/**
 * Gives the radio's cache of networks whenever this scan reports, and ends when the scan stops. Reports that come while
 * your loop is busy count as one. It keeps the process alive until it stops, which leaving its loop also causes.
 */
export interface ScheduledScan extends Schedule, AsyncIterableIterator<Bss[]>, AsyncDisposable {
  /** The kernel's id for the scan. It is always 0 on a radio that runs one scheduled scan at a time. */
  readonly cookie: bigint;
  /** Stops the scan, if it is still running. A timeout or an abort ends only the wait, and the scan still stops. */
  stop(options?: CallOptions): Promise<void>;
}

export interface StartedScan {
  readonly ifindex: number;
  readonly cookie: bigint;
  /** Subscribed before the scan started, so that none of its events is missed. */
  readonly events: Events;
}

/** What the kernel says of a scan that has ended, or whose interface is down or gone. */
const ALREADY_STOPPED = ["ENOENT", "ENETDOWN", "ENODEV"];

/** By handle and interface, the latest scan with the cookie 0. Earlier ones have ended, maybe unnoticed yet. */
const latestWithoutCookie = new WeakMap<WifiContext, Map<number, Events>>();

export function followScan(
  context: WifiContext,
  attempt: string,
  { ifindex, cookie, events }: StartedScan,
  schedule: Schedule,
  deadline: Deadline,
  signal: AbortSignal | undefined,
): ScheduledScan {
  let isRunning = true;
  let failure: unknown;
  let stopping: Promise<void> | undefined;
  const reports = new EventQueue<"results">();
  const abort = () => void fail(deadline.aborted());

  const latest = latestWithoutCookie.get(context) ?? latestWithoutCookie.set(context, new Map()).get(context)!;
  if (cookie === 0n) latest.set(ifindex, events);

  async function end(): Promise<void> {
    isRunning = false;
    signal?.removeEventListener("abort", abort);
    reports.finish(failure);
    await events.close();
  }

  async function askToStop(): Promise<void> {
    if (cookie === 0n && latest.get(ifindex) !== events) return await end();
    try {
      // The cookie 0 is left out: the kernel then checks the owner, and spares another program's later scan.
      const call = context.connection.call(`stopping ${attempt}`, undefined);
      await context.client.do(call, "stop-sched-scan", { ifindex, cookie: cookie || undefined });
    } catch (error) {
      const isClosed = error instanceof NlwasmError && error.code === "CLOSED";
      if (!isClosed && !ALREADY_STOPPED.some((code) => isRefusal(error, code))) throw error;
    }
    await end();
  }

  async function stop(): Promise<void> {
    reports.clear();
    await (isRunning ? stopping ??= askToStop().finally(() => stopping = undefined) : end());
  }

  /** Stops the scan. The caller's loop gets the first error, and not one that stopping causes. */
  function fail(error: unknown): Promise<void> {
    failure ??= error;
    return stop().catch(end);
  }

  async function readEvents(): Promise<void> {
    // Events before this scan's start belong to an earlier scan, which may have had the same cookie.
    let hasStarted = false;
    for await (const event of events) {
      if (event.name === "overrun") throw new NlwasmError("OVERRUN", `${attempt}: events were lost, so it was stopped`);
      const scan = event.message as { ifindex?: number; cookie?: bigint };
      if (scan.ifindex !== ifindex || scan.cookie !== cookie) continue;
      if (event.name === "start-sched-scan") hasStarted = true;
      else if (hasStarted && event.name === "sched-scan-stopped") return await end();
      else if (hasStarted && event.name === "sched-scan-results" && !stopping && reports.length === 0) {
        reports.add("results");
      }
    }
    // The handle was closed, and with it the socket that could read the results.
    reports.clear();
    await end();
  }

  /** The scan ends without an error if its interface has gone or its handle is closed. */
  async function readResults(): Promise<Bss[] | undefined> {
    try {
      return await cachedResults(context, context.connection.call(attempt, undefined), ifindex);
    } catch (error) {
      const isOver = error instanceof NlwasmError && ["ENODEV", "CLOSED"].includes(error.code);
      return void await fail(isOver ? undefined : error);
    }
  }

  readEvents().catch(fail);
  signal?.addEventListener("abort", abort);

  return {
    ...schedule,
    ...derive(reports, readResults, stop),
    cookie,
    async stop(options) {
      const waiting = context.connection.call(`stopping ${attempt}`, options).deadline;
      waiting.outcome = "unknown";
      await waiting.race(stop());
    },
  };
}
