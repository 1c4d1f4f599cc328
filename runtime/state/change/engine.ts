// Takes the steps of one transaction, recording each before it is sent, and undoes them.

import { BatchError, NlwasmError, PolicyError } from "../../base/errors.ts";
import { Invalid } from "../../base/input.ts";
import { parsePlain, stringifyPlain, stringifyPlainInSlices } from "../../base/plain-data.ts";
import { Turns } from "../../base/turns.ts";
import { escapeControls } from "../../base/wording.ts";
import { isRefusal } from "../../families/common/refusals.ts";
import { changeEach, withoutSecrets } from "../../model/resource.ts";
import { Session } from "../../model/session.ts";
import type { Loss, Remaining, Step } from "../../model/step.ts";
import type { Connection } from "../../socket/connection.ts";
import type { HandleOptions } from "../../socket/options.ts";
import { resourceOf } from "../registry.ts";
import { describeLoss, type Entry, foreseeEntry, lossesOf, sendEntry } from "./journal.ts";
import { type Caller, transactionOn } from "./steps.ts";
import type { Transaction } from "./types.ts";
import { undo } from "./undo/undo.ts";

export type { Remaining };

interface EngineSettings {
  /** Refuse a step that could not be undone. */
  readonly requireUndo?: boolean | undefined;
  /** No user's code gets `tx`, so reads can be shared. */
  readonly isPrivate?: boolean | undefined;
}

const MOST_NAMED = 3;
/** A step of these kinds can take a name from a link. */
const NAMING_LINKS = ["links", "wifi"];

function describeSubject({ touches }: Entry): string {
  const { kind, reaches } = touches[0]!;
  const object = reaches[0]?.before[0];
  return object ? `this step on ${resourceOf(kind).describe(object)}` : "this step";
}

function describeLosses(subject: string, losses: readonly Loss[]): string {
  const named = losses.slice(0, MOST_NAMED).map(describeLoss).join("; ");
  const more = losses.length > MOST_NAMED ? `; and ${losses.length - MOST_NAMED} more` : "";
  return escapeControls(`${subject} could not be undone, as ${named}${more}`);
}

/** What the module will refuse in its own words. */
function isBadInput(error: unknown): boolean {
  return error instanceof Invalid || error instanceof PolicyError || isRefusal(error, "ENODEV");
}

export class Engine implements AsyncDisposable {
  readonly session: Session;
  readonly #requireUndo: boolean;
  /** Is given each record of the undo before its step is sent, and again once the step's outcome is known. */
  hold: ((index: number, record: string) => Promise<void>) | undefined;
  readonly #journal: Entry[] = [];
  readonly #turns = new Turns();
  #failure: { error: unknown } | undefined;
  #isOver = false;

  static async open(
    options: HandleOptions,
    { requireUndo = false, isPrivate = false }: EngineSettings,
  ): Promise<Engine> {
    const session = await Session.open(options);
    session.connection.shared.isAllowed = isPrivate;
    return new Engine(session, requireUndo);
  }

  private constructor(session: Session, requireUndo: boolean) {
    this.session = session;
    this.#requireUndo = requireUndo;
  }

  get connection(): Connection {
    return this.session.connection;
  }

  get tx(): Transaction {
    return transactionOn({ session: this.session, requireOpen: this.requireOpen, call: this.#call });
  }

  readonly requireOpen = (): void => {
    if (this.#isOver) throw new NlwasmError("CLOSED", "this transaction is over");
  };

  /** With `requireUndo`, throws if there are losses. `subject` is what would cause them. */
  refuseLosses(subject: string, losses: readonly Loss[]): void {
    if (this.#requireUndo && losses.length > 0) throw new NlwasmError("IRREVERSIBLE", describeLosses(subject, losses));
  }

  #record(
    steps: readonly Step[],
    send: () => Promise<readonly unknown[]>,
    note?: (entry: Entry) => Promise<void>,
  ): Promise<readonly unknown[]> {
    const record = () => this.#foreseeAndSend(steps, send, note);
    return steps.some(({ kind }) => NAMING_LINKS.includes(kind))
      ? record()
      : this.connection.shared.withLinkIndexes(record);
  }

  async #foreseeAndSend(
    steps: readonly Step[],
    send: () => Promise<readonly unknown[]>,
    note?: (entry: Entry) => Promise<void>,
  ): Promise<readonly unknown[]> {
    this.session.isWatched = this.hold !== undefined;
    const entry = await foreseeEntry(this.session, steps).catch((error) =>
      isBadInput(error) ? undefined : Promise.reject(error)
    );
    this.requireOpen();
    if (!entry) {
      const [step] = steps as [Step];
      return await (step.isMethod || step.objects.length < 2
        ? this.#sendUnforeseen(step, send)
        : this.#takeEach(step, note));
    }
    const losses = lossesOf(entry);
    if (losses.length > 0) {
      this.refuseLosses(describeSubject(entry), losses);
      this.session.warn("transaction", describeLosses(describeSubject(entry), losses));
    }
    const index = this.#journal.length;
    await this.hold?.(index, await stringifyPlainInSlices(entry));
    this.#journal.push(entry);
    return await sendEntry(this.session, entry, send, async (settled) => {
      this.#journal[index] = settled;
      await note?.(settled);
      // If the holder has given up meanwhile, the next step or the commit says so.
      await this.hold?.(index, await stringifyPlainInSlices(settled)).catch(() => {});
    });
  }

  #take(step: Step, note?: (entry: Entry) => Promise<void>): Promise<readonly unknown[]> {
    return this.#record([step], () => resourceOf(step.kind).change(this.session, step), note);
  }

  /** One bad object, as on a link that has just gone, must not keep the others from being foreseen. */
  #takeEach(step: Step, note?: (entry: Entry) => Promise<void>): Promise<unknown[]> {
    return changeEach(step.objects, (object) =>
      this.#take({ ...step, objects: [object] }, note).then(
        ([result]) => result,
        (error) => Promise.reject(error instanceof BatchError ? error.failures[0]!.error : error),
      ));
  }

  /** It is sent for the module's error. Should it succeed, as when its link has just appeared, the undo will say so. */
  async #sendUnforeseen({ kind, objects }: Step, send: () => Promise<readonly unknown[]>): Promise<readonly unknown[]> {
    const results = await send();
    const object = withoutSecrets(resourceOf(kind), Object(objects[0]));
    const losses = [{ kind, object, reason: "was changed by a step that could not be foreseen" }];
    const entry = { time: Date.now(), touches: [{ kind, isSideEffect: true, reaches: [], changes: [], losses }] };
    await this.hold?.(this.#journal.length, stringifyPlain(entry));
    this.#journal.push(entry);
    return results;
  }

  /** Steps take turns, so that each is foreseen from the state just before it. */
  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    return this.#turns.take(() => {
      this.requireOpen();
      if (this.#failure) throw this.#failure.error;
      return work();
    });
  }

  /** A user's call that fails dooms the rest. */
  readonly #call: Caller["call"] = (stepsOf, method) => {
    const result = this.#inTurn(async () => (await this.#record(await stepsOf(), async () => [await method()]))[0]);
    result.catch((error) => this.#failure ??= { error });
    return result;
  };

  /** Takes a step of a plan or a snapshot. Its failure is the caller's to handle. */
  readonly act = (step: Step, note?: (entry: Entry) => Promise<void>): Promise<readonly unknown[]> =>
    this.#inTurn(() => this.#take(step, note));

  /** Waits for all steps, also those that were not awaited, and throws if one failed. */
  async finishSteps(): Promise<void> {
    await this.#turns.drain();
    this.#isOver = true;
    if (this.#failure) throw this.#failure.error;
  }

  /** Refuses further steps, and waits for the one that is running. */
  async stop(): Promise<void> {
    this.#isOver = true;
    this.connection.shared.forbid();
    await this.#turns.idle;
  }

  /** Gives what is left to do. */
  undo(): Promise<Remaining[]> {
    return undo(this.session, this.#journal);
  }

  async close(): Promise<void> {
    await this.session[Symbol.asyncDispose]();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** Undoes from the records that `hold` was given, the latest for each index, in the order of the indexes. */
export async function undoRecords(options: HandleOptions, records: readonly string[]): Promise<Remaining[]> {
  await using session = await Session.open(options);
  return await undo(session, records.map((record) => parsePlain(record) as Entry));
}
