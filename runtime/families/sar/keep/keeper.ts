// Keeps one radio's limits: looks for the radio whenever radios change, and sets the limits if it is new.

import { isSame } from "../../../base/equality.ts";
import { messageOf, NlwasmError, PolicyError, UnansweredError } from "../../../base/errors.ts";
import { boolean, callback, check, checkOptions, Invalid, type Parsers } from "../../../base/input.ts";
import { Turns } from "../../../base/turns.ts";
import { quote } from "../../../base/wording.ts";
import type { Call } from "../../../socket/call.ts";
import { CALL_RULES, type CallOptions } from "../../../socket/options.ts";
import { type RadioReference, radioReference, type WifiContext } from "../../nl80211/context.ts";
import { knownTable } from "../known-table.ts";
import type { SarRange } from "../ranges.ts";
import { setLimitsIn } from "../set.ts";
import { limitList, type SarLimit, type SarSetting, wholeTable } from "../table.ts";
import { RadioIdentity, sameIndex, type Sighting } from "./identity.ts";
import { RadioWatch } from "./radio-watch.ts";
import type { SarKeeper, SarKeepOptions } from "./types.ts";

const RULES: Parsers<SarKeepOptions> = { ...CALL_RULES, optional: boolean, onApplied: callback, onError: callback };
/** The pauses are short, as the radio has no limits meanwhile. */
const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 5000;

interface Kept {
  readonly limits: readonly SarLimit[];
  /** The ranges that the limits were written for, once the radio has been seen. */
  ranges: readonly SarRange[] | undefined;
}

interface Applied {
  readonly context: WifiContext;
  readonly radio: Sighting;
  readonly table: readonly (number | null)[];
}

export class LimitKeeper {
  readonly #handle: WifiContext;
  readonly #options: SarKeepOptions;
  readonly #attempt: string;
  readonly #identity: RadioIdentity;
  readonly #watch: RadioWatch;
  readonly #turns = new Turns();
  readonly #closed = new AbortController();
  readonly #callOptions: CallOptions;
  #kept: Kept | undefined;
  #applied: Applied | undefined;
  /** Whether the limits must be set even on the radio that last got them. */
  #isStale = true;
  #isCheckWaiting = false;
  #isAway = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;
  #lastReport: string | undefined;
  #closing: Promise<void> | undefined;

  constructor(handle: WifiContext, radio: RadioReference, options: SarKeepOptions) {
    this.#handle = handle;
    this.#options = { ...options };
    this.#attempt = `keeping the SAR limits of ${typeof radio === "string" ? quote(radio) : `radio ${radio}`}`;
    this.#identity = new RadioIdentity(radio);
    this.#watch = new RadioWatch(handle, { changed: (gone) => this.#checkSoon(gone), ended: this.close });
    this.#callOptions = { signal: this.#closed.signal, timeoutMs: options.timeoutMs };
    options.signal?.addEventListener("abort", this.close);
    if (options.signal?.aborted) this.#closed.abort(options.signal.reason);
  }

  /** The radio when it was last there. */
  get radio(): Sighting | undefined {
    return this.#identity.last;
  }

  readonly update = async (given: readonly SarLimit[]): Promise<SarSetting[] | undefined> => {
    const limits = check(this.#attempt, given, limitList, "limits");
    return await this.#turns.take(async () => {
      if (this.#closing) throw new NlwasmError("CLOSED", `${this.#attempt}: the keeper is closed`);
      try {
        return await this.#switchTo(limits);
      } catch (error) {
        if (!(error instanceof PolicyError)) this.#tryAgainLater();
        throw error;
      }
    });
  };

  async #switchTo(limits: readonly SarLimit[]): Promise<SarSetting[] | undefined> {
    const call = this.#handle.connection.call(this.#attempt, this.#callOptions);
    const accept = () => {
      const ranges = this.radio?.ranges;
      if (ranges?.length) check(this.#attempt, limits, wholeTable(ranges), "limits");
      this.#kept = { limits, ranges };
      this.#isStale = true;
    };
    // The posture has changed even if the radio cannot be reached just now.
    const place = await this.#locate(call).finally(accept);
    if (place) return await this.#apply(place.context, call, place.radio, limits);
    if (!this.radio) {
      const absence = call.refusal("get-wiphy", "ENODEV", "there is no such radio");
      if (!this.#options.optional) throw absence;
      this.#report(absence, "the limits will be set when it appears");
    }
    return undefined;
  }

  async #locate(call: Call): Promise<{ context: WifiContext; radio: Sighting } | undefined> {
    const context = await this.#watch.open(call);
    const { found, doubtful } = context ? await this.#identity.find(context, call) : {};
    const wasAway = this.#isAway;
    this.#isAway = !found;
    if (found) return { context: context!, radio: found };
    if (this.radio && !wasAway) {
      this.#handle.client.binding.onWarning?.(this.#warning("the radio has gone; they will be set when it returns"));
    }
    if (doubtful) {
      const { name, mac = "no address" } = doubtful;
      const explanation = `${quote(name)} (${mac}) has appeared, but cannot be shown to be the same radio`;
      this.#report(call.refusal("get-wiphy", "ENODEV", explanation), "it has been given no limits");
    }
    return undefined;
  }

  async #set(context: WifiContext, call: Call, radio: Sighting, limits: readonly SarLimit[]): Promise<SarSetting[]> {
    // It is cleared first, so that an event during the request is not forgotten.
    this.#isStale = false;
    const table = await setLimitsIn(call, context, radio.index, limits);
    this.#applied = { context, radio, table: table.map(({ dbm }) => dbm) };
    this.#failures = 0;
    this.#lastReport = undefined;
    clearTimeout(this.#timer);
    return table;
  }

  async #apply(context: WifiContext, call: Call, radio: Sighting, limits: readonly SarLimit[]): Promise<SarSetting[]> {
    const table = await this.#set(context, call, radio, limits);
    this.#kept!.ranges = radio.ranges;
    this.#tell(() => this.#options.onApplied?.(table, { index: radio.index, name: radio.name }));
    return table;
  }

  #checkSoon(gone?: number | "any"): void {
    if (gone === "any" || (gone !== undefined && gone === this.radio?.index)) this.#isStale = true;
    if (this.#isCheckWaiting || this.#closing) return;
    this.#isCheckWaiting = true;
    void this.#turns.take(async () => {
      this.#isCheckWaiting = false;
      try {
        if (this.#kept && !this.#closing) await this.#check(this.#kept);
      } catch (error) {
        if (error instanceof UnansweredError && error.code === "CLOSED") void this.close();
        this.#report(error, "this will be tried again");
        this.#tryAgainLater();
      }
    });
  }

  async #check(kept: Kept): Promise<void> {
    const call = this.#handle.connection.call(this.#attempt, this.#callOptions);
    const place = await this.#locate(call);
    if (!place) return;
    const { context, radio } = place;
    if (!this.#isStale && this.#applied && sameIndex(this.#applied.radio, radio)) return;
    if (radio.ranges.length === 0) {
      const refusal = call.refusal("get-wiphy", "EOPNOTSUPP", "this radio's driver has no SAR limits");
      return this.#report(refusal, "none are in force");
    }
    await this.#warnIfOverruled(call);
    const misfit = misfitOf(call, kept, radio.ranges);
    if (!misfit) return void await this.#apply(context, call, radio, kept.limits);
    // A radio that is left alone has no limits at all.
    const dbm = Math.min(...kept.limits.map((limit) => "dbm" in limit ? limit.dbm : Infinity));
    if (dbm === Infinity) return this.#report(misfit, "no limits are in force");
    await this.#set(context, call, radio, radio.ranges.map(({ index }) => ({ range: index, dbm })));
    this.#report(misfit, `every range has been given the lowest of the limits, ${dbm} dBm`);
  }

  /** Whoever set other limits past the keeper would otherwise see them undone with no word of why. */
  async #warnIfOverruled(call: Call): Promise<void> {
    if (!this.#applied || this.#failures > 0) return;
    const { context, radio, table } = this.#applied;
    const known = await knownTable(context, call, radio.index);
    if (!known || isSame(known, table)) return;
    this.#say(this.#warning("other limits had been set since, and the kept ones replace them").message);
  }

  #tryAgainLater(): void {
    this.#isStale = true;
    clearTimeout(this.#timer);
    const pauseMs = Math.min(FIRST_PAUSE_MS * 2 ** this.#failures++, LONGEST_PAUSE_MS);
    if (!this.#closing) this.#timer = setTimeout(() => this.#checkSoon(), pauseMs);
  }

  #warning(text: string) {
    return { message: `${this.#attempt}: ${text}`, operation: "keep", kernelMessage: "", attribute: undefined };
  }

  #say(message: string): void {
    const { onWarning } = this.#handle.client.binding;
    this.#tell(() =>
      onWarning ? onWarning({ ...this.#warning(""), message }) : console.error("%s", `nlwasm: ${message}`)
    );
  }

  /** Tells of a failure and of what follows from it, once for as long as it stays the same. */
  #report(thrown: unknown, consequence: string): void {
    const message = `${messageOf(thrown)}; ${consequence}`;
    if (this.#closing || message === this.#lastReport) return;
    this.#lastReport = message;
    const { onError } = this.#options;
    const error = thrown instanceof Error ? Object.assign(thrown, { message }) : new Error(message);
    if (onError) this.#tell(() => onError(error));
    else this.#say(message);
  }

  /** What a user's callback throws is that program's uncaught error, and no failure to set the limits. */
  #tell(callback: () => void): void {
    queueMicrotask(callback);
  }

  readonly close = (): Promise<void> =>
    this.#closing ??= (async () => {
      this.#options.signal?.removeEventListener("abort", this.close);
      clearTimeout(this.#timer);
      this.#closed.abort(this.#options.signal?.reason);
      await this.#turns.take(() => this.#watch.close());
    })();
}

/** Why the limits cannot be given to a radio that has these ranges. */
function misfitOf(call: Call, kept: Kept, ranges: readonly SarRange[]): PolicyError | undefined {
  try {
    call.check(() => {
      if (kept.ranges && !isSame(kept.ranges, ranges) && kept.limits.some((limit) => "range" in limit)) {
        throw new Invalid("name ranges by index, and the radio has returned with other ranges");
      }
      wholeTable(ranges)(kept.limits);
    }, "limits");
    return undefined;
  } catch (error) {
    if (error instanceof PolicyError) return error;
    throw error;
  }
}

export async function keepLimits(
  context: WifiContext,
  radio: RadioReference,
  limits: readonly SarLimit[],
  options: SarKeepOptions = {},
): Promise<SarKeeper> {
  const attempt = "keeping the SAR limits of a radio";
  check(attempt, radio, radioReference, "radio");
  checkOptions(options, RULES);
  if (options.optional && typeof radio === "number") {
    throw new PolicyError(`${attempt}: any radio may get an index, so give an optional one's name or address`, "radio");
  }
  const { update, close } = new LimitKeeper(context, radio, options);
  await update(limits).catch((error) => close().then(() => Promise.reject(error)));
  return { update, close, [Symbol.asyncDispose]: close };
}
