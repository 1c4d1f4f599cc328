// Undoes a journal, from its last step to its first.

import { NlwasmError, UnansweredError } from "../../../base/errors.ts";
import { forEachInSlices } from "../../../base/slices.ts";
import { escapeControls } from "../../../base/wording.ts";
import type { Values } from "../../../model/field.ts";
import { countdownsOf, mapLinks, type Resource } from "../../../model/resource.ts";
import { Session } from "../../../model/session.ts";
import type { LinkIndexes, Remaining } from "../../../model/step.ts";
import { resourceOf } from "../../registry.ts";
import { describeLoss, type Entry, foreseeEntry, sendEntry, settleEntry, type Touch } from "../journal.ts";
import { type Perform, Reconciler } from "./reconciler.ts";

/** Undefined for an object that would have expired by now. */
function aged(resource: Resource, object: object, seconds: number): object | undefined {
  const countdowns = seconds > 0 ? countdownsOf(resource, object) : [];
  if (countdowns.length === 0) return object;
  const left = Object.fromEntries(
    countdowns.map((key) => [key, Math.max(0, (object as Values)[key] as number - seconds)]),
  );
  return countdowns.some((key) => left[key] === 0 && !resource.outlives?.includes(key))
    ? undefined
    : { ...object, ...left };
}

/** Only a step that takes something away can have side effects to foresee. */
function performOn(session: Session): Perform {
  return async (step, note) => {
    const resource = resourceOf(step.kind);
    const send = () => resource.change(session, step);
    if (resource.deletesExactly || (step.action === "add" && !resource.revert)) return await send();
    const entry = await foreseeEntry(session, [step]).catch((error) => {
      if (error instanceof UnansweredError) throw error;
    });
    return await (entry ? sendEntry(session, entry, send, note) : send());
  };
}

class Undo {
  readonly remaining: Remaining[] = [];
  readonly reconciler: Reconciler;
  readonly #session: Session;
  readonly #indexes: LinkIndexes = new Map();

  constructor(session: Session) {
    this.#session = session;
    this.reconciler = new Reconciler(session, performOn(session));
  }

  async #enter(
    { kind, changes = [], queues = [], regenerated = [], returning = [], unsettled = [] }: Touch,
    seconds: number,
  ): Promise<void> {
    const ledger = this.reconciler.ledgerOf(kind);
    if (!ledger) return;
    const { resource } = ledger;
    const isRenumbered = [...this.#indexes].some(([old, index]) => old !== index);
    const here = (object: object) =>
      isRenumbered ? mapLinks(resource, object, (index) => this.#indexes.get(index) ?? index) : object;
    const all = changes.concat(unsettled.map((object) => ({ before: object, after: object })));
    await forEachInSlices(all.reverse(), ({ before, after }) => {
      ledger.addEarlier({ before: before && aged(resource, here(before), seconds), after: after && here(after) });
    });
    for (const object of returning) ledger.made.add(here(object));
    await forEachInSlices(queues, (queue) => ledger.addQueue(queue.map(here), true));
    await forEachInSlices(regenerated, (object) => ledger.moved.add(here(object)));
  }

  async takeBack({ time, touches }: Entry): Promise<void> {
    for (const { kind, changes, note, losses = [] } of touches) {
      const { revert } = resourceOf(kind);
      for (const loss of losses) {
        const error = new NlwasmError(
          "IRREVERSIBLE",
          escapeControls(`${describeLoss(loss)}, and cannot be brought back`),
        );
        this.remaining.push({ action: "add", kind: loss.kind, object: loss.object, error });
      }
      if (!revert || note === undefined) continue;
      // What came later is undone first, while the links are as it found them.
      await this.reconciler.run();
      this.remaining.push(
        ...await revert(this.#session, changes!, note, (step) => this.reconciler.act(step), this.#indexes),
      );
    }
    for (const touch of touches) await this.#enter(touch, Math.floor((Date.now() - time) / 1000));
  }
}

/** Goes on after a failure, unless the kernel can no longer be reached. Gives what is left to do. */
export async function undo(session: Session, journal: readonly Entry[]): Promise<Remaining[]> {
  const run = new Undo(session);
  for (const { kind, changes = [] } of journal.flatMap(({ touches }) => touches)) {
    for (const { before, after } of kind === "links" ? changes : []) {
      if (!before) run.reconciler.doomedLinks.add((after as { index: number }).index);
    }
  }
  const attempt = (work: () => Promise<unknown>) =>
    work().catch((error) => {
      if (error instanceof UnansweredError && (error.code === "LOST" || error.code === "CLOSED")) throw error;
      run.remaining.push({ action: "set", kind: "step", object: {}, error });
    });
  await forEachInSlices(
    journal.toReversed(),
    (entry) => attempt(async () => await run.takeBack(await settleEntry(session, entry))),
  );
  await attempt(async () => {
    for (const left of await run.reconciler.finish()) run.remaining.push(left);
  });
  return run.remaining;
}
