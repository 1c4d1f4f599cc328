// Keeps one source at a declared set: hears of changes, plans, and applies if the plan has steps.

import { LONGEST_TIMER_MS } from "../../base/deadline.ts";
import { messageOf, NlwasmError, PolicyError } from "../../base/errors.ts";
import { pauseIfDue } from "../../base/pause.ts";
import { Turns } from "../../base/turns.ts";
import type { CallOptions } from "../../socket/options.ts";
import { parseWanted, withAllRoutes } from "../change/plan/input.ts";
import { LISTS } from "../change/plan/lists/registry.ts";
import type { Planning, PlanStep, Wanted } from "../change/plan/plan.ts";
import { subjectOf } from "../change/subject.ts";
import type { ChangeQueue } from "../mirror/changes.ts";
import type { Sources } from "../mirror/mirror.ts";
import { readingOn } from "../mirror/reading.ts";
import type { SourceSettings } from "../mirror/source-session.ts";
import { KIND_TYPES, type StateEvent } from "../types.ts";
import type { Link } from "../../families/route/index.ts";
import { BackOff, pauseAfter } from "./back-off.ts";
import { Concerns } from "./concerns.ts";
import { ModuleWatches } from "./module-watches.ts";
import type { KeepOptions } from "./types.ts";
import type { Warnings } from "./warnings.ts";

const INTERVAL_MS = 60_000;
/** Lets a burst of changes end, so that one plan covers it. */
const GATHER_MS = 30;
const LONGEST_REST_MS = 5000;
const QUEUE_LENGTH = 65536;

export interface KeeperParts {
  readonly sources: Sources;
  readonly settings: SourceSettings;
  /** Its warnings go to `warnings`. */
  readonly planning: Planning;
  readonly warnings: Warnings;
}

/** The set is read at each check, so it must not be the caller's, who may change it, nor hold an iterator. */
function copyOf(wanted: Wanted): Wanted {
  try {
    return structuredClone(wanted);
  } catch {
    throw new PolicyError("a set that is kept must be plain data, with arrays in place of iterators");
  }
}

export class SourceKeeper {
  readonly #parts: KeeperParts;
  readonly #options: KeepOptions;
  readonly #closed = new AbortController();
  readonly #call: CallOptions;
  readonly #turns = new Turns();
  readonly #backOff = new BackOff();
  readonly #changes: ChangeQueue;
  readonly #watches: ModuleWatches;
  /** Of the set that is kept, once its first apply has succeeded. */
  #concerns: Concerns | undefined;
  /** Of a set that is being applied in its place. */
  #coming: Concerns | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** When the next check begins. It is -Infinity while one waits for its turn. */
  #dueAt = Infinity;
  #restUntil = 0;
  /** The checks in a row that failed, or left a name unresolved. */
  #setbacks = 0;
  #failure: string | undefined;
  #closing: Promise<void> | undefined;

  constructor(parts: KeeperParts, options: KeepOptions) {
    this.#parts = parts;
    this.#options = options;
    this.#call = { signal: this.#closed.signal, timeoutMs: options.timeoutMs };
    this.#watches = new ModuleWatches(parts.settings.options, () => this.#checkIn(GATHER_MS));
    this.#changes = parts.sources.follow([...Object.values(KIND_TYPES), "source"], QUEUE_LENGTH);
    void this.#followMirror();
    for (const signal of this.#stoppers) signal?.addEventListener("abort", this.close);
    if (options.signal?.aborted) this.#closed.abort(options.signal.reason);
  }

  get #stoppers(): (AbortSignal | undefined)[] {
    return [this.#options.signal, this.#parts.sources.closeAsked];
  }

  async #followMirror(): Promise<void> {
    for await (const make of this.#changes) {
      if (this.#matters(make())) this.#checkIn(GATHER_MS);
      if (this.#changes.length > 0) await pauseIfDue();
    }
  }

  get #links(): Link[] {
    const { sources, settings } = this.#parts;
    return readingOn(sources.store).links.list({ source: settings.name });
  }

  #noteLinks(concerns: Concerns | undefined): void {
    for (const link of this.#links) concerns?.noteLink(link);
  }

  #matters(event: StateEvent): boolean {
    const { name } = this.#parts.settings;
    if (this.#closing) return false;
    if (event.type === "overrun") {
      for (const concerns of [this.#concerns, this.#coming]) this.#noteLinks(concerns);
      return true;
    }
    if (event.type === "source") {
      if (event.object.name !== name) return false;
      // The watches may be on a namespace that has gone, and would keep it alive.
      // A check that already waits for its turn comes before this, so another must open them again.
      void this.#turns.take(() => this.#watches.close()).then(() => this.#checkIn(GATHER_MS));
      return false;
    }
    if (event.object.source !== name) return false;
    const verdicts = [this.#concerns?.ofMirror(event), this.#coming?.ofMirror(event)];
    // What a failing repair lacks may be on a link that the set does not name.
    return verdicts.includes(true) || (this.#failure !== undefined && ["link", "address"].includes(event.type));
  }

  #checkIn(milliseconds: number): void {
    const dueAt = Math.max(performance.now() + milliseconds, this.#restUntil);
    if (this.#closing || dueAt >= this.#dueAt) return;
    this.#dueAt = dueAt;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#dueAt = -Infinity;
      void this.#turns.take(() => this.#check());
    }, Math.min(Math.ceil(dueAt - performance.now()), LONGEST_TIMER_MS));
  }

  async #check(): Promise<void> {
    // From here on, a change may come too late for this plan, and so asks for another.
    this.#dueAt = Infinity;
    if (this.#closing || !this.#concerns) return;
    try {
      await this.#repair(this.#concerns);
    } catch (error) {
      if (!this.#closing) this.#noteFailure(error);
    }
  }

  async #repair(concerns: Concerns): Promise<void> {
    this.#parts.warnings.beginCheck();
    await this.#watches.open(concerns, this.#call);
    const planned = await this.#plan(concerns);
    if (planned.length === 0) return this.#noteSuccess(concerns);
    const subjects = new Set(planned.map(subjectOf));
    const heldMs = this.#backOff.dueAt(subjects) - performance.now();
    if (heldMs > 0) return this.#checkIn(Math.min(heldMs, this.#pollMs(concerns)));
    const steps = await this.#apply(concerns).catch((error) => {
      this.#backOff.noteFailure(subjects, performance.now() + pauseAfter(this.#setbacks + 1));
      throw error;
    });
    this.#noteSuccess(concerns);
    // The mirror shows no change for an object that went again before it was read.
    this.#checkIn(GATHER_MS);
    if (steps.length > 0) this.#tell(() => this.#options.onApplied?.(steps));
    this.#warnOfFight(this.#backOff.noteRepair(new Set(steps.map(subjectOf)), performance.now()));
  }

  /** A plan takes no turn, so only real drift makes other applies wait. */
  async #plan({ wanted }: Concerns): Promise<PlanStep[]> {
    const { planning, settings } = this.#parts;
    const start = performance.now();
    try {
      return await planning.plan(wanted, { ...this.#call, source: settings.name, adopt: this.#options.adopt });
    } finally {
      // Under endless change, planning takes at most half of the time.
      const now = performance.now();
      this.#restUntil = now + Math.min(now - start, LONGEST_REST_MS);
    }
  }

  /** It waits for the namespace's turn and plans anew, so it leaves an apply that is not yet confirmed alone. */
  #apply({ wanted }: Concerns): Promise<PlanStep[]> {
    const { adopt, requireUndo } = this.#options;
    return this.#parts.planning.apply(wanted, { ...this.#call, source: this.#parts.settings.name, adopt, requireUndo });
  }

  /** A modem that is unplugged during a boot's apply fails it. The next plan does without the modem. */
  async #applyDespiteUnplugging(concerns: Concerns): Promise<PlanStep[]> {
    const before = concerns.optionalAmong(this.#links);
    try {
      return await this.#apply(concerns);
    } catch (error) {
      const isThere = (index: number) => this.#links.some((link) => link.index === index);
      if (this.#closing || before.every(isThere)) throw error;
      return await this.#applyDespiteUnplugging(concerns);
    }
  }

  #pollMs(concerns: Concerns): number {
    const isPolled = concerns.hasSilentParts || concerns.unmirrored(this.#parts.settings).length > 0;
    return isPolled ? this.#options.intervalMs ?? INTERVAL_MS : Infinity;
  }

  #noteSuccess(concerns: Concerns): void {
    const { warnings } = this.#parts;
    this.#failure = undefined;
    this.#setbacks = warnings.hasUnresolvedName ? this.#setbacks + 1 : 0;
    warnings.forgetPast();
    this.#checkIn(Math.min(this.#pollMs(concerns), this.#setbacks > 0 ? pauseAfter(this.#setbacks) : Infinity));
  }

  #noteFailure(error: unknown): void {
    const { onError } = this.#options;
    const message = messageOf(error);
    this.#checkIn(pauseAfter(++this.#setbacks));
    if (message === this.#failure) return;
    this.#failure = message;
    if (this.#concerns?.has("sar")) {
      this.#parts.warnings.say("until a repair succeeds, a radio whose driver is loaded again has no SAR limits");
    }
    this.#tell(() =>
      onError
        ? onError(error instanceof Error ? error : new Error(message))
        : this.#parts.warnings.say(`a repair failed, and will be tried again: ${message}`)
    );
  }

  #warnOfFight([first, ...others]: readonly string[]): void {
    if (first === undefined) return;
    this.#parts.warnings.say(
      `${first}${others.length > 0 ? `, with ${others.length} more,` : ""} keeps drifting, as when another program ` +
        "manages it too or a link flaps; it is repaired at ever longer pauses until that stops",
    );
  }

  /** What a user's callback throws is that program's uncaught error, and no failure of a repair. */
  #tell(callback: () => void): void {
    queueMicrotask(callback);
  }

  async #switchTo(concerns: Concerns): Promise<PlanStep[]> {
    const { warnings, settings } = this.#parts;
    this.#coming = concerns;
    try {
      this.#noteLinks(concerns);
      warnings.beginCheck();
      const steps = await this.#applyDespiteUnplugging(concerns);
      this.#concerns = concerns;
      this.#backOff.clear();
      this.#noteSuccess(concerns);
      // That check opens the set's watches, and then finds what has changed before they were open.
      this.#checkIn(0);
      const unmirrored = concerns.unmirrored(settings).join(", ");
      if (unmirrored) {
        warnings.say(`the source does not mirror all of the set's ${unmirrored}, so they are only polled`);
      }
      this.#tell(() => this.#options.onApplied?.(steps));
      return steps;
    } finally {
      this.#coming = undefined;
    }
  }

  readonly update = async (given: Wanted): Promise<PlanStep[]> => {
    const wanted = copyOf(given);
    return await this.#turns.take(async () => {
      const concerns = new Concerns(wanted, await withAllRoutes(await parseWanted(wanted, LISTS)));
      if (this.#closing) throw new NlwasmError("CLOSED", "the keeper is closed");
      return await this.#switchTo(concerns);
    });
  };

  readonly close = (): Promise<void> =>
    this.#closing ??= (async () => {
      for (const signal of this.#stoppers) signal?.removeEventListener("abort", this.close);
      clearTimeout(this.#timer);
      this.#closed.abort(this.#options.signal?.reason);
      await this.#changes.close();
      await this.#turns.take(() => this.#watches.close());
    })();
}
