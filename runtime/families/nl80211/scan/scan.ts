// One scan: start it, wait for its end, and read what was heard.

import type { Nl80211Attrs, Nl80211AttrsRequest, ScanFlags } from "../../../../specs/generated/nl80211.ts";
import { Deadline } from "../../../base/deadline.ts";
import { NetlinkError } from "../../../base/errors.ts";
import { boolean, check, objectOf, refuse } from "../../../base/input.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { Call } from "../../../socket/call.ts";
import { CALL_RULES, type CallOptions } from "../../../socket/options.ts";
import { isRefusal } from "../../common/refusals.ts";
import { attemptOn, type Events, findInterface, findRadio, subscribe, type WifiContext } from "../context.ts";
import { type Bss, cachedResults } from "./bss.ts";
import { checkScanTargets, TARGET_RULES } from "./input.ts";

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
  /** Lists what the radio has heard in about the last 30 seconds, strongest first, without scanning. */
  scanResults(link: LinkReference, options?: CallOptions): Promise<Bss[]>;
}

interface Scan {
  readonly context: WifiContext;
  readonly call: Call;
  readonly ifindex: number;
  readonly wiphy: number;
}

/** How a scan ended. `unknown` means that it is over, but that the event which said how was lost. */
type Outcome = "finished" | "aborted" | "deleted" | "closed" | "unknown";

const ANY_SSID = new Uint8Array();
const MOST_TRIES = 3;
/** How long a cancelled call waits for the radio to be free again. */
const ABORT_GRACE_MS = 2000;
const ADVICE = {
  EBUSY: "the radio is already scanning or cannot leave its channel; try again shortly, or read scanResults",
  ENETDOWN: "the interface is down; bring it up first",
  EOPNOTSUPP: "the driver cannot scan in this way, or not in the interface's mode; " +
    "an access point that has started may be refused if its radio lacks the feature ap-scan",
};

function scanOptions(value: unknown) {
  const options = objectOf({ ...TARGET_RULES, passive: boolean, flush: boolean, ...CALL_RULES })(value);
  if (options.passive && options.ssids?.length) refuse("ssids", "cannot be probed for in a passive scan");
  return options;
}

function requestFor({ ifindex, iftype }: Nl80211Attrs, radio: Nl80211Attrs, wanted: ReturnType<typeof scanOptions>) {
  const { frequenciesMhz, ssids, passive, flush } = wanted;
  const probes = !passive && Boolean(radio.maxNumScanSsids);
  const scanFlags: ScanFlags[] = flush ? ["flush"] : [];
  // Without this flag the kernel would visit every 6 GHz channel, and not those that other bands point to.
  if (!frequenciesMhz) scanFlags.push("colocated-6ghz");
  // Without this flag an access point that has started cannot scan on Linux 5.10, or with several links.
  if ((iftype === "ap" || iftype === "p2p-go") && radio.featureFlags?.includes("ap-scan")) scanFlags.push("ap");
  return {
    ifindex,
    scanFrequencies: frequenciesMhz,
    scanSsids: ssids?.length ? ssids : probes ? [ANY_SSID] : undefined,
    scanFlags,
  };
}

/** No request tells whether a radio is scanning, so this asks for a scan of 0 MHz: EBUSY comes before EINVAL. */
async function isScanning({ context, call, ifindex }: Scan): Promise<boolean> {
  try {
    await context.client.do(call, "trigger-scan", { ifindex, scanFrequencies: [0] });
    return true;
  } catch (error) {
    if (!(error instanceof NetlinkError)) throw error;
    return isRefusal(error, "EBUSY");
  }
}

async function waitForEnd(scan: Scan, events: Events): Promise<Outcome> {
  // An end that comes before this scan's start event belongs to an earlier scan.
  let hasStarted = false;
  for await (const event of events) {
    if (event.name === "overrun") {
      if (!await isScanning(scan)) return "unknown";
      hasStarted = true;
      continue;
    }
    if (event.name === "unknown" || event.message.wiphy !== scan.wiphy) continue;
    const isOurs = event.message.ifindex === scan.ifindex;
    if (isOurs && event.name === "del-interface") return "deleted";
    if (isOurs && event.name === "trigger-scan") hasStarted = true;
    if (!hasStarted || event.name !== "new-scan-results" && event.name !== "scan-aborted") continue;
    // A radio runs one scan at a time, so the end of another interface's scan means that this one ended unseen.
    return !isOurs ? "unknown" : event.name === "scan-aborted" ? "aborted" : "finished";
  }
  return "closed";
}

async function scanOnce(scan: Scan, request: Nl80211AttrsRequest): Promise<Outcome> {
  const { context, call, ifindex } = scan;
  await using events = await subscribe(context, call, "scan", "config");
  call.deadline.check();
  call.deadline.outcome = "unknown";
  // The answer is awaited even after a cancellation, since a refused start must not abort another program's scan.
  const started = context.client.do(call.cleanup(), "trigger-scan", request, undefined, ADVICE);
  const ending = started.then(() => waitForEnd(scan, events));
  try {
    return await call.deadline.race(ending);
  } catch (error) {
    const aborting = started.then(() => context.client.do(call.cleanup(), "abort-scan", { ifindex })).then(() =>
      ending
    );
    // A scan that is over, or that the driver cannot abort, leaves nothing to do.
    await new Deadline(call.attempt, { timeoutMs: ABORT_GRACE_MS }).race(aborting).catch(() => {});
    throw error;
  }
}

async function scanToEnd(scan: Scan, request: Nl80211AttrsRequest): Promise<void> {
  const { call } = scan;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const outcome = await scanOnce(scan, request);
    if (outcome === "finished") return;
    if (outcome === "closed") throw call.deadline.closed();
    if (outcome === "unknown") continue;
    const explanation = outcome === "deleted"
      ? "the interface was deleted"
      : "the scan was aborted by another program or the driver, or the interface went away or down";
    throw call.refusal("trigger-scan", "ECANCELED", explanation);
  }
  throw call.deadline.unanswered("LOST", `the end of the scan was lost in an overrun ${MOST_TRIES} times`);
}

export function scansOn(context: WifiContext): ScansPart {
  const { connection } = context;
  return {
    async scan(link, options = {}) {
      const attempt = attemptOn("scanning on", link);
      const wanted = check(attempt, options, scanOptions);
      const call = connection.call(attempt, { signal: options.signal, timeoutMs: options.timeoutMs });
      const found = await findInterface(context, call, link);
      const { ifindex, wiphy } = found;
      const radio = await findRadio(context, call, wiphy);
      call.check(() => checkScanTargets(radio, wanted, radio.maxNumScanSsids));
      await scanToEnd({ context, call, ifindex, wiphy }, requestFor(found, radio, wanted));
      const heard = await cachedResults(context, call, ifindex);
      return heard.filter(({ frequencyMhz }) => wanted.frequenciesMhz?.includes(frequencyMhz) ?? true);
    },
    async scanResults(link, options) {
      const call = connection.call(attemptOn("reading the scan results of", link), options);
      return await cachedResults(context, call, (await findInterface(context, call, link)).ifindex);
    },
  };
}
