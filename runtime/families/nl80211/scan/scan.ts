// One scan: start it, wait for its end, and read what was heard.

import type { Nl80211Attrs, Types } from "../../../../specs/generated/nl80211.ts";
import { refusal } from "../../../base/errno.ts";
import { NetlinkError } from "../../../base/errors.ts";
import type { FamilyEvent } from "../../../socket/events.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { Deadline } from "../../../base/deadline.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { isRefusal } from "../../common/refusals.ts";
import { boolean, check, Input, keysOf, listOf, type Parse, u32 } from "../../../base/input.ts";
import { callOptions } from "../../common/legacy-client.ts";
import { type Bss, cachedResults } from "./bss.ts";
import { attemptOn, findInterface, findRadio, type WifiContext } from "../context.ts";
import { checkScanTargets, type ScanTargets, ssid } from "./input.ts";

export interface ScanOptions extends CallOptions {
  /** Visit, and report, only these channels. All if left out. */
  readonly frequenciesMhz?: readonly number[] | undefined;
  /** Probe for these names, which finds hidden networks. Add `""` to probe for any name too. */
  readonly ssids?: readonly (string | Uint8Array)[] | undefined;
  /** Only listen, and send no probe. */
  readonly passive?: boolean | undefined;
  /** Drop from the cache whatever this scan does not hear. */
  readonly flush?: boolean | undefined;
}

export interface ScansPart {
  /**
   * Scans, and gives the networks, strongest first. The signal or the timeout also aborts the scan in the kernel. If
   * something else aborts it, this rejects with ECANCELED. Needs CAP_NET_ADMIN.
   */
  scan(link: LinkReference, options?: ScanOptions): Promise<Bss[]>;
  /** What the radio has heard in about the last 30 seconds, strongest first, without scanning. */
  scanResults(link: LinkReference, options?: CallOptions): Promise<Bss[]>;
}

interface Wanted extends ScanTargets {
  readonly passive: boolean;
  readonly flush: boolean;
}

interface Run {
  readonly context: WifiContext;
  readonly attempt: string;
  readonly deadline: Deadline;
  readonly ifindex: number;
  readonly wiphy: number;
}

/** `unknown`: it is over, but the event that said how was lost. */
type Ending = "finished" | "aborted" | "deleted" | "closed" | "unknown";

const ECANCELED = 125;
const ANY_SSID = new Uint8Array();
const MOST_TRIES = 3;
/** How long a cancelled call waits for the radio to be free again. */
const ABORT_GRACE_MS = 2000;
const KEYS = keysOf<ScanOptions>({
  frequenciesMhz: true,
  ssids: true,
  passive: true,
  flush: true,
  signal: true,
  timeoutMs: true,
});
const ADVICE = {
  EBUSY: "the radio is already scanning or cannot leave its channel; try again shortly, or read scanResults",
  ENETDOWN: "the interface is down; bring it up first",
  EOPNOTSUPP: "the driver cannot scan in this way, or not in the interface's mode",
};

const wanted: Parse<Wanted> = (value) => {
  const input = new Input(value, KEYS);
  const ssids = input.optional("ssids", listOf(ssid));
  const passive = input.optional("passive", boolean) ?? false;
  if (passive && ssids?.length) input.refuse("ssids", "cannot be probed for in a passive scan");
  const frequenciesMhz = input.optional("frequenciesMhz", listOf(u32));
  return { frequenciesMhz, ssids, passive, flush: input.optional("flush", boolean) ?? false };
};

function requestFor(ifindex: number, radio: Nl80211Attrs, { frequenciesMhz, ssids, passive, flush }: Wanted) {
  const probes = !passive && Boolean(radio.maxNumScanSsids);
  return {
    ifindex,
    scanFrequencies: frequenciesMhz,
    scanSsids: ssids?.length ? ssids : probes ? [ANY_SSID] : undefined,
    // Without this flag the kernel would visit every 6 GHz channel, and not those that other bands point to.
    scanFlags: [...flush ? ["flush" as const] : [], ...frequenciesMhz ? [] : ["colocated-6ghz" as const]],
  };
}

/** The kernel has no request for this, but a busy radio says EBUSY before it finds that 0 MHz is no channel. */
async function isScanning({ context, ifindex }: Run): Promise<boolean> {
  try {
    await context.client.raw.do("trigger-scan", { ifindex, scanFrequencies: [0] });
    return true;
  } catch (error) {
    if (!(error instanceof NetlinkError)) throw error;
    return isRefusal(error, "EBUSY");
  }
}

async function endingOf(run: Run, events: AsyncIterable<FamilyEvent<Types["event"]>>): Promise<Ending> {
  // An end that comes before our start is that of an earlier scan.
  let hasStarted = false;
  for await (const event of events) {
    if (event.name === "overrun") {
      if (!await isScanning(run)) return "unknown";
      hasStarted = true;
      continue;
    }
    if (event.name === "unknown" || event.message.wiphy !== run.wiphy) continue;
    const isOurs = event.message.ifindex === run.ifindex;
    if (isOurs && event.name === "del-interface") return "deleted";
    if (isOurs && event.name === "trigger-scan") hasStarted = true;
    if (!hasStarted || event.name !== "new-scan-results" && event.name !== "scan-aborted") continue;
    // A radio runs one scan at a time, so if another interface's has ended, ours did unseen.
    return !isOurs ? "unknown" : event.name === "scan-aborted" ? "aborted" : "finished";
  }
  return "closed";
}

async function scanOnce(run: Run, request: ReturnType<typeof requestFor>): Promise<Ending> {
  const { context: { client }, attempt, deadline, ifindex } = run;
  await using events = await deadline.acquire(client.raw.subscribe(["scan", "config"]));
  deadline.check();
  deadline.outcome = "unknown";
  // This is not given the signal: only its answer tells whether the scan that a cancellation would abort is ours.
  const started = client.do(attempt, "trigger-scan", request, {}, ADVICE);
  const ending = started.then(() => endingOf(run, events));
  try {
    return await deadline.race(ending);
  } catch (error) {
    const aborting = started.then(() => client.raw.do("abort-scan", { ifindex })).then(() => ending);
    // A scan that is over, or that the driver cannot abort, leaves nothing to do.
    await new Deadline(attempt, { timeoutMs: ABORT_GRACE_MS }).race(aborting).catch(() => {});
    throw error;
  }
}

async function scanToEnd(run: Run, request: ReturnType<typeof requestFor>): Promise<void> {
  const { attempt, deadline } = run;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const ending = await scanOnce(run, request);
    if (ending === "finished") return;
    if (ending === "closed") throw deadline.closed();
    if (ending === "unknown") continue;
    const explanation = ending === "deleted"
      ? "the interface was deleted"
      : "the scan was aborted by another program or the driver, or the interface went away or down";
    throw refusal(attempt, { errno: ECANCELED, operation: "trigger-scan", explanation });
  }
  throw deadline.unanswered("LOST", `the end of the scan was lost in an overrun ${MOST_TRIES} times`);
}

export function scansOn(context: WifiContext): ScansPart {
  const patienceFor = (attempt: string, options: CallOptions | undefined) =>
    new Deadline(attempt, callOptions(options), context.client.binding.timeoutMs);
  return {
    async scan(link, options = {}) {
      const attempt = attemptOn("scanning on", link);
      const asked = check(attempt, options, wanted);
      const deadline = patienceFor(attempt, { signal: options.signal, timeoutMs: options.timeoutMs });
      const { ifindex, wiphy } = await findInterface(context, attempt, link, deadline.remaining());
      const radio = await findRadio(context, attempt, wiphy, deadline.remaining());
      checkScanTargets(attempt, radio, asked, radio.maxNumScanSsids ?? 0);
      await scanToEnd({ context, attempt, deadline, ifindex, wiphy }, requestFor(ifindex, radio, asked));
      const heard = await cachedResults(context, attempt, ifindex, deadline.remaining());
      return heard.filter(({ frequencyMhz }) => asked.frequenciesMhz?.includes(frequencyMhz) ?? true);
    },
    async scanResults(link, options) {
      const attempt = attemptOn("reading the scan results of", link);
      const deadline = patienceFor(attempt, options);
      const { ifindex } = await findInterface(context, attempt, link, deadline.remaining());
      return await cachedResults(context, attempt, ifindex, deadline.remaining());
    },
  };
}
