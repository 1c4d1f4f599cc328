// A scheduled scan that has started: follows its events, and stops it.

import type { Types } from "../../../../../specs/generated/nl80211.ts";
import { NlwasmError } from "../../../../base/errors.ts";
import type { FamilyEvent } from "../../../../socket/events.ts";
import type { CallOptions } from "../../../../socket/options.ts";
import type { Deadline } from "../../../../base/deadline.ts";
import type { Subscription } from "../../../../socket/subscription.ts";
import { ignoreErrno, isRefusal } from "../../../common/refusals.ts";
import { callOptions } from "../../../common/legacy-client.ts";
import { type Bss, cachedResults } from "../bss.ts";
import type { WifiContext } from "../../context.ts";
import type { Schedule } from "./input.ts";

/**
 * Gives the radio's cache of networks whenever this scan reports, and ends when the scan stops. Reports that come while
 * your loop is busy count as one. It keeps the process alive until it stops, which leaving its loop also causes.
 */
export interface ScheduledScan extends Schedule, AsyncIterableIterator<Bss[]>, AsyncDisposable {
  /** The kernel's name for it. Always 0 on a radio that runs one at a time. */
  readonly cookie: bigint;
  /** Does nothing if it has stopped already. After a timeout or an abort, stopping goes on. */
  stop(options?: CallOptions): Promise<void>;
}

export type ScanEvents = Subscription<FamilyEvent<Types["event"]>>;

export interface StartedScan {
  readonly ifindex: number;
  readonly cookie: bigint;
  /** Joined before the scan started. */
  readonly events: ScanEvents;
}

/** What the kernel says of a scan that has ended, or whose interface is down or gone. */
const ALREADY_STOPPED = ["ENOENT", "ENETDOWN", "ENODEV"];

/** By interface, the last scan of a handle that had the cookie 0. An earlier one has ended, though its event may be unread. */
const latestWithoutCookie = new WeakMap<WifiContext, Map<number, ScanEvents>>();

export function followScan(
  context: WifiContext,
  attempt: string,
  { ifindex, cookie, events }: StartedScan,
  schedule: Schedule,
  deadline: Deadline,
): ScheduledScan {
  let isRunning = true;
  let hasResults = false;
  let failure: unknown;
  let stopping: Promise<void> | undefined;
  let change = Promise.withResolvers<void>();
  const { signal } = deadline.remaining();
  const abort = () => void fail(deadline.aborted());

  const latest = latestWithoutCookie.get(context) ?? latestWithoutCookie.set(context, new Map()).get(context)!;
  if (cookie === 0n) latest.set(ifindex, events);

  function wake(): void {
    change.resolve();
    change = Promise.withResolvers();
  }

  async function end(): Promise<void> {
    isRunning = false;
    signal?.removeEventListener("abort", abort);
    wake();
    await events.close();
  }

  async function askToStop(): Promise<void> {
    if (cookie === 0n && latest.get(ifindex) !== events) return await end();
    try {
      // Without a cookie the kernel checks the owner, and so spares another's scan that has since taken the 0.
      await context.client.do(`stopping ${attempt}`, "stop-sched-scan", { ifindex, cookie: cookie || undefined });
    } catch (error) {
      const isClosed = error instanceof NlwasmError && error.code === "CLOSED";
      if (!isClosed && !ALREADY_STOPPED.some((code) => isRefusal(error, code))) throw error;
    }
    await end();
  }

  async function stop(): Promise<void> {
    hasResults = false;
    if (isRunning) await (stopping ??= askToStop().finally(() => stopping = undefined));
    await events.close();
  }

  /** The loop is told of the first error, not of one in stopping. */
  function fail(error: unknown): Promise<void> {
    failure ??= error;
    return stop().catch(end);
  }

  async function readEvents(): Promise<void> {
    // What precedes our start is of an earlier scan, which may have had the same cookie.
    let hasStarted = false;
    for await (const event of events) {
      if (event.name === "overrun") throw new NlwasmError("OVERRUN", `${attempt}: events were lost, so it was stopped`);
      const scan = event.message as { ifindex?: number; cookie?: bigint };
      if (scan.ifindex !== ifindex || scan.cookie !== cookie) continue;
      if (event.name === "start-sched-scan") hasStarted = true;
      else if (hasStarted && event.name === "sched-scan-stopped") return await end();
      else if (hasStarted && event.name === "sched-scan-results" && !stopping) {
        hasResults = true;
        wake();
      }
    }
    // The handle was closed, and with it the socket that could read the results.
    hasResults = false;
    await end();
  }

  readEvents().catch(fail);
  signal?.addEventListener("abort", abort);

  return {
    ...schedule,
    cookie,
    async stop(options) {
      const waiting = context.client.binding.connection.deadline(`stopping ${attempt}`, callOptions(options));
      waiting.outcome = "unknown";
      await waiting.race(stop());
    },
    async next() {
      while (isRunning && !hasResults) await change.promise;
      if (hasResults) {
        hasResults = false;
        try {
          const value = await ignoreErrno("ENODEV", cachedResults(context, attempt, ifindex, {}));
          if (value) return { done: false, value };
        } catch (error) {
          if (!(error instanceof NlwasmError && error.code === "CLOSED")) await fail(error);
        }
      }
      if (failure !== undefined) throw failure;
      return { done: true, value: undefined };
    },
    async return() {
      await stop();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
    [Symbol.asyncDispose]: stop,
  };
}
