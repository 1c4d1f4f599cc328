// Starts scans that the radio repeats by itself.

import type { Nl80211AttrsRequest } from "../../../../../specs/generated/nl80211.ts";
import { NlwasmError } from "../../../../base/errors.ts";
import type { Deadline } from "../../../../base/deadline.ts";
import type { LinkReference } from "../../../../model/addresses.ts";
import { localRefusal } from "../../../common/refusals.ts";
import { check } from "../../../../base/input.ts";
import { callOptions } from "../../../common/legacy-client.ts";
import { attemptOn, findInterface, findRadio, type WifiContext } from "../../context.ts";
import { type ScheduledScanOptions, scheduleFor } from "./input.ts";
import { followScan, type ScanEvents, type ScheduledScan, type StartedScan } from "./run.ts";

export type { ScanMatch, ScanPlan, Schedule, ScheduledScanOptions } from "./input.ts";
export type { ScheduledScan } from "./run.ts";

export interface ScheduledScansPart {
  /** Has the radio scan again and again by itself. It stops at the latest with this handle, or with the process. */
  scheduleScan(link: LinkReference, options: ScheduledScanOptions): Promise<ScheduledScan>;
}

/** A scan's cookie comes only in an event that does not say who started it, so the starts on one host take turns. */
const lastStarts = new WeakMap<object, Promise<unknown>>();

function inTurn<T>({ client }: WifiContext, start: () => Promise<T>): Promise<T> {
  const { transport } = client.binding.connection;
  const started = (lastStarts.get(transport) ?? Promise.resolve()).then(start);
  lastStarts.set(transport, started.catch(() => {}));
  return started;
}

/** Reads the events that surround a start which succeeded. */
async function ownCookie(attempt: string, witness: ScanEvents & { finish(): void }, ifindex: number): Promise<bigint> {
  const cookies: bigint[] = [];
  for await (const event of witness) {
    if (event.name === "overrun") {
      cookies.length = 0;
      break;
    }
    if (event.name !== "start-sched-scan" || event.message.ifindex !== ifindex) continue;
    cookies.push(event.message.cookie ?? 0n);
    witness.finish();
  }
  if (cookies.length === 1) return cookies[0]!;
  const cause = cookies.length > 1 ? "another process started one at the same moment" : "its first event was lost";
  throw new NlwasmError("LOST", `${attempt}: the scan cannot be identified, as ${cause}; close this handle to stop it`);
}

async function start(
  { client }: WifiContext,
  attempt: string,
  request: Nl80211AttrsRequest & { ifindex: number },
  mostScans: number,
  deadline: Deadline,
): Promise<StartedScan> {
  const { ifindex } = request;
  const join = () => client.raw.subscribe("scan", { timeoutMs: deadline.remaining().timeoutMs });
  deadline.check();
  const witness = await join();
  let events: ScanEvents | undefined;
  try {
    events = await join();
    deadline.check();
    deadline.outcome = "unknown";
    // Seen through even if the caller gives up, since only its cookie can stop a scan.
    await client.do(
      attempt,
      "start-sched-scan",
      {
        ...request,
        socketOwner: true,
        schedScanMulti: mostScans > 1,
      },
      { timeoutMs: Infinity },
      {
        EINPROGRESS: "the radio is running a scheduled scan that allows no other",
        ENOSPC: `the radio is at its limit of ${mostScans} scheduled scans`,
        ENETDOWN: "bring the interface up first",
      },
    );
    return { ifindex, events, cookie: await ownCookie(attempt, witness as never, ifindex) };
  } catch (error) {
    await events?.close();
    throw error;
  } finally {
    await witness.close();
  }
}

export function scheduledScansOn(context: WifiContext): ScheduledScansPart {
  return {
    async scheduleScan(link, options) {
      const attempt = attemptOn("scheduling a scan on", link);
      const call = callOptions({ signal: options?.signal, timeoutMs: options?.timeoutMs });
      const deadline = context.client.binding.connection.deadline(attempt, call);
      const { ifindex, wiphy } = await findInterface(context, attempt, link, deadline.remaining());
      const radio = await findRadio(context, attempt, wiphy, deadline.remaining());
      const mostScans = radio.schedScanMaxReqs;
      if (!mostScans) throw localRefusal(attempt, "start-sched-scan", "EOPNOTSUPP", "its radio has no scheduled scans");
      const { request, schedule } = check(attempt, options, scheduleFor(attempt, radio));

      const starting = inTurn(context, () => start(context, attempt, { ...request, ifindex }, mostScans, deadline))
        .then((started) => {
          const scan = followScan(context, attemptOn("the scheduled scan on", link), started, schedule, deadline);
          return { scan, close: scan.stop };
        });
      return (await deadline.acquire(starting)).scan;
    },
  };
}
