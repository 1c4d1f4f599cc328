// Works off the ledgers: deletes what we made, and brings back what we took away, in its order.

import { pauseIfDue } from "../../../base/pause.ts";
import { BatchError, NlwasmError } from "../../../base/errors.ts";
import {
  concatenated,
  filterInSlices,
  flatMapInSlices,
  forEachInSlices,
  groupInSlices,
  setInSlices,
} from "../../../base/slices.ts";
import { escapeControls } from "../../../base/wording.ts";
import { isAbsent } from "../../../families/common/refusals.ts";
import { ObjectSet } from "../../../model/object-set.ts";
import { countdownsOf, isEqual, withoutSecrets } from "../../../model/resource.ts";
import { Session } from "../../../model/session.ts";
import type { Act, Remaining, Step } from "../../../model/step.ts";
import { RESOURCES } from "../../registry.ts";
import { describeLoss, type Entry } from "../journal.ts";
import { Ledger } from "./ledger.ts";
import { mergeError, Rivals, takenError } from "./rivals.ts";

/** Takes a step as `Act` does, and gives `note` its entry, for the side effects. */
export type Perform = (step: Step, note: (entry: Entry) => Promise<void>) => Promise<readonly unknown[]>;

/** One object may need another that comes later, such as a qdisc its class. */
const MOST_ROUNDS = 16;
/** Long enough for duplicate detection, and for a cable's link to come up. */
const LONGEST_WAIT_MS = 10_000;
const WAIT_MS = 50;

export class Reconciler {
  readonly #session: Session;
  readonly #perform: Perform;
  readonly #ledgers = new Map(
    RESOURCES.filter(({ revert }) => !revert).map((resource) => [resource.name, new Ledger(resource)]),
  );
  /** The links that will be deleted. What we made on them can go with them, which has fewer side effects. */
  readonly doomedLinks = new Set<number>();
  #hasProgressed = false;

  constructor(session: Session, perform: Perform) {
    this.#session = session;
    this.#perform = perform;
  }

  ledgerOf(kind: string): Ledger | undefined {
    return this.#ledgers.get(kind);
  }

  /** Takes a step, and notes what the kernel took along with it, to bring that back. */
  act(step: Step, isOptional = true): ReturnType<Act> {
    return this.#perform(step, async ({ touches }) => {
      for (const { kind, isSideEffect, changes = [], queues = [], regenerated = [] } of touches) {
        const ledger = isSideEffect ? this.#ledgers.get(kind) : undefined;
        if (!ledger) continue;
        await forEachInSlices(changes, (change) => ledger.addLatest(change, isOptional));
        await forEachInSlices(queues, (queue) => ledger.addQueue(queue, false));
        await forEachInSlices(regenerated, (object) => ledger.moved.add(object));
      }
    });
  }

  /** Gives the error of each object that failed. */
  async #try({ resource }: Ledger, step: Omit<Step, "kind">, isOptional?: boolean): Promise<Map<object, NlwasmError>> {
    const failures = new Map<object, NlwasmError>();
    if (step.objects.length === 0) return failures;
    await this.act({ kind: resource.name, ...step }, isOptional).catch(async (error) => {
      if (!(error instanceof BatchError)) throw error;
      await forEachInSlices(
        error.failures,
        ({ index, error: cause }) => failures.set(step.objects[index] as object, cause),
      );
    });
    if (failures.size < step.objects.length) this.#hasProgressed = true;
    return failures;
  }

  async #deleteMade(ledger: Ledger, objects: readonly object[]): Promise<void> {
    const failures = await this.#try(ledger, { action: "delete", objects });
    await forEachInSlices(objects, (object) => {
      const error = failures.get(object);
      if (error && !isAbsent(error)) ledger.errors.set(ledger.made.find(object) ?? object, error);
      else ledger.made.delete(object);
    });
  }

  async #removeMade(ledger: Ledger): Promise<void> {
    const { resource, made, lost } = ledger;
    const mayWait = resource.makesBeforeBreaking && !resource.deletesExactly;
    const isDoomed = (object: object) => mayWait && this.doomedLinks.has((object as { link: number }).link);
    if (made.isEmpty) return;
    const needed = resource.job ? await filterInSlices(lost, (object) => !ledger.optional.has(object)) : [];
    const undone = await setInSlices(needed, (object) => resource.job!(object));
    const standsIn = (object: object) => undone.size > 0 && undone.has(resource.job!(object));
    const unpaired = await filterInSlices(
      made,
      (object) => !lost.find(object) && !isDoomed(object) && !standsIn(object),
    );
    if (unpaired.length === 0) return;
    if (resource.deletesExactly) return await this.#deleteMade(ledger, unpaired);
    const now = await ObjectSet.inSlices(resource, await resource.look(this.#session, unpaired));
    const ours: object[] = [];
    await forEachInSlices(unpaired, (object) => {
      const present = now.find(object);
      if (present && ledger.isOurs(present)) ours.push(present);
      else made.delete(object);
    });
    await this.#deleteMade(ledger, ours);
  }

  /** How to bring an object back, given what is there. Undefined if it is there, or another program's version is. */
  #wayFor(
    ledger: Ledger,
    wanted: object,
    now: ObjectSet,
    claimed: Set<object>,
  ): { way: "replace" | "first" | "last" | "clear"; ours?: object } | undefined {
    const { resource, made, lost, seen } = ledger;
    const [same, present] = [now.find(wanted), now.at(wanted)];
    const original = present.find((found) =>
      resource.isOriginalOf?.(found, wanted) && (found === same || !seen.find(found))
    );
    // The kernel made it as a result of our steps.
    if (original) made.add(original);
    const mayReplace = (ours: object) =>
      resource.replacesFirst === undefined || (present[0] === ours && resource.replacesFirst(present));
    if (same && ledger.isOurs(same)) {
      if (ledger.remade.has(wanted)) return { way: "clear", ours: same };
      if (isEqual(resource, wanted, same) && countdownsOf(resource, wanted).length === 0) return undefined;
      return { way: mayReplace(same) ? "replace" : "clear", ours: same };
    }
    if (same) return resource.isAutomatic?.(same) && !isEqual(resource, wanted, same) ? { way: "last" } : undefined;
    const [ours, others] = [
      present.filter((found) => ledger.isOurs(found)),
      present.filter((found) => !ledger.isOurs(found)),
    ];
    const isOvertaken = made.at(wanted).length > 0 && ours.length === 0 &&
      others.some((found) => !seen.find(found) && !lost.find(found));
    if (isOvertaken) return undefined;
    const queue = ledger.queueOf(wanted);
    const placeOf = (object: object) => queue.findIndex((member) => resource.isSameObject?.(member, object));
    const place = placeOf(wanted);
    // It goes ahead of those that came later, unless one of them went ahead of the route that replaced it.
    const isBehind = others.some((other) => placeOf(other) >= 0 && placeOf(other) < place);
    const leads = !isBehind &&
      (ours.length === 0 || present[0] === ours[0] || (place >= 0 && place < placeOf(present[0]!)));
    if (
      leads && ours[0] && !lost.find(ours[0]) && lost.at(wanted).length === 1 && !claimed.has(ours[0]) &&
      mayReplace(ours[0])
    ) {
      claimed.add(ours[0]);
      return { way: "replace", ours: ours[0] };
    }
    return { way: leads && others.length > 0 && resource.canGoFirst?.(wanted) ? "first" : "last" };
  }

  async #restoreLost(ledger: Ledger, rivals: Rivals): Promise<void> {
    const { resource, made, lost, errors } = ledger;
    if (lost.isEmpty) return;
    const all = await ledger.lostInOrder();
    const now = await ObjectSet.inSlices(resource, await resource.look(this.#session, all));
    const ways = { replace: [], first: [], last: [], clear: [] } as Record<string, object[]>;
    const replaced = new Map<object, object>();
    const claimed = new Set<object>();
    const finish = (wanted: object) => [lost.delete(wanted), made.delete(replaced.get(wanted) ?? wanted)];
    await forEachInSlices(all, (wanted) => {
      const conflict = rivals.errorFor(ledger, wanted);
      if (conflict) return void errors.set(wanted, conflict);
      const { way, ours } = this.#wayFor(ledger, wanted, now, claimed) ?? {};
      const merging = way === "last" && mergeError(ledger, wanted, now.at(wanted));
      if (merging) return void errors.set(wanted, merging);
      const reason = way && resource.lossOf?.(wanted);
      if (ours) replaced.set(wanted, ours);
      if (reason) {
        errors.set(
          wanted,
          new NlwasmError("IRREVERSIBLE", describeLoss({ kind: resource.name, object: wanted, reason })),
        );
      } else if (way) ways[way]!.push(wanted);
      else finish(wanted);
    });
    const steps: Omit<Step, "kind">[] = [
      { action: "replace", objects: ways.replace! },
      { action: "add", place: "first", objects: ways.first!.reverse() },
      { action: "add", place: "last", objects: ways.last! },
    ];
    for (const step of steps) {
      const failures = await this.#try(ledger, step);
      await forEachInSlices(step.objects as object[], (wanted) => {
        if (!failures.has(wanted)) finish(wanted);
        else errors.set(wanted, failures.get(wanted));
      });
      if (step.action === "replace") {
        await forEachInSlices(failures.keys(), (wanted) => {
          if (!resource.isSameObject || made.find(wanted)) ways.clear!.push(wanted);
        });
      }
    }
    // What cannot be changed in place goes, and the next round adds the old version.
    const clearing: object[] = [];
    await forEachInSlices(ways.clear!, async (wanted) => {
      if (!await resource.isWaiting?.(this.#session, wanted)) clearing.push(replaced.get(wanted)!);
    });
    await this.#deleteMade(ledger, clearing);
  }

  /** Goes in rounds while there is work that gets done. What fails stays in the ledgers. */
  async run(): Promise<void> {
    const ledgers = [...this.#ledgers.values()];
    for (let round = 0; round < MOST_ROUNDS && !ledgers.every(({ isDone }) => isDone); round++) {
      this.#hasProgressed = false;
      for (const ledger of ledgers.toReversed()) {
        if (!ledger.resource.makesBeforeBreaking) await this.#removeMade(ledger);
      }
      const rivals = await Rivals.find(this.#session, ledgers);
      for (const ledger of ledgers) await this.#restoreLost(ledger, rivals);
      for (const ledger of ledgers.toReversed()) await this.#removeMade(ledger);
      if (!this.#hasProgressed) return;
    }
  }

  async #isWaiting(): Promise<boolean> {
    for (const { resource, lost, optional } of this.#ledgers.values()) {
      for (const object of resource.isWaiting ? lost : []) {
        if (!optional.has(object) && await resource.isWaiting!(this.#session, object)) return true;
        await pauseIfDue();
      }
    }
    return false;
  }

  async #runPatiently(): Promise<void> {
    await this.run();
    const end = performance.now() + LONGEST_WAIT_MS;
    // The wait may have ended between the last attempt and the look, so there is one more attempt in any case.
    for (let isWaiting = true; isWaiting && performance.now() < end;) {
      isWaiting = await this.#isWaiting();
      if (isWaiting) await new Promise((resolve) => setTimeout(resolve, WAIT_MS));
      await this.run();
    }
  }

  /** The kernel adds only at the end, so what is ahead of its place is taken out and added again. */
  async #putInOrder(ledger: Ledger): Promise<void> {
    const { resource } = ledger;
    const queues = await filterInSlices(ledger.queues, ([, { length }]) => length > 1);
    if (queues.length === 0) return;
    const now = await groupInSlices(
      await resource.look(this.#session, await flatMapInSlices(queues, ([, members]) => members)),
      (found) => resource.queue!(found),
    );
    await forEachInSlices(queues, async ([name, members]) => {
      for (const object of outOfOrder(ledger, members, now.get(name) ?? [])) {
        if (
          resource.lossOf?.(object) ||
          (await this.#try(ledger, { action: "delete", objects: [object] }, false)).size > 0
        ) continue;
        const [error] = (await this.#try(ledger, { action: "add", place: "last", objects: [object] })).values();
        if (error && ledger.lost.add(object)) ledger.errors.set(object, error);
      }
    });
    await this.#runPatiently();
  }

  /** Comes last, as the journal knows objects by their old ids, and a free id may be that of another lost object. */
  async #addUnderNewIds(ledger: Ledger): Promise<void> {
    const { resource, lost, errors } = ledger;
    if (!resource.withoutId || lost.isEmpty) return;
    const rivals = await Rivals.find(this.#session, this.#ledgers.values());
    const present = await resource.look(this.#session, [...lost]);
    for (const wanted of await ledger.lostInOrder()) {
      const copy = rivals.needsNewId(ledger, wanted) && !resource.lossOf?.(wanted) && resource.withoutId(wanted);
      if (!copy) continue;
      // The other program may have added it again itself.
      const objects = present.some((found) => isEqual(resource, wanted, found, true)) ? [] : [copy];
      const [error] = (await this.#try(ledger, { action: "add", place: "last", objects })).values();
      if (error) errors.set(wanted, error);
      else lost.delete(wanted);
      if (error || objects.length === 0) continue;
      const warning = "is back under a new handle, as another program took its own, so its turn may have changed";
      this.#session.warn("undo", escapeControls(`${resource.describe(wanted)} ${warning}`));
    }
  }

  /** Does all that can be done, and gives the rest. */
  async finish(): Promise<Remaining[]> {
    this.doomedLinks.clear();
    await this.#runPatiently();
    for (const ledger of this.#ledgers.values()) await this.#putInOrder(ledger);
    for (const ledger of this.#ledgers.values()) await this.#addUnderNewIds(ledger);
    const remaining: Remaining[][] = [];
    for (const ledger of this.#ledgers.values()) remaining.push(await this.#remainingIn(ledger));
    return concatenated(remaining);
  }

  /** Also warns of what went for good with the objects that it hung on. */
  async #remainingIn(ledger: Ledger): Promise<Remaining[]> {
    const { resource, made, lost, errors, optional, superseded } = ledger;
    for (const object of superseded) errors.set(object, takenError(ledger, object));
    const remaining = (action: Remaining["action"], object: object): Remaining => {
      const state = action === "delete" ? "stays, in place of what could not be brought back" : "is not as it was";
      const error = errors.get(object) ??
        new NlwasmError("ROLLBACK", escapeControls(`${resource.describe(object)} ${state}`));
      return { action, kind: resource.name, object: withoutSecrets(resource, object), error };
    };
    const dropped = await filterInSlices(lost, (object) => optional.has(object));
    if (dropped[0]) {
      const more = dropped.length > 1 ? `, and ${dropped.length - 1} more,` : "";
      this.#session.warn(
        "undo",
        escapeControls(`${resource.describe(dropped[0])}${more} depended on what was undone, and went with it`),
      );
    }
    return concatenated([
      await flatMapInSlices(superseded, (object) => [remaining("add", object)]),
      await flatMapInSlices(made, (object) => lost.find(object) ? [] : [remaining("delete", object)]),
      await flatMapInSlices(
        lost,
        (object) => optional.has(object) ? [] : [remaining(made.find(object) ? "set" : "add", object)],
      ),
    ]);
  }
}

/** The tail that has to be added again. Members that our steps did not move keep the order that they have now. */
function outOfOrder({ resource, moved }: Ledger, members: readonly object[], present: readonly object[]): object[] {
  const now = new ObjectSet(resource, present);
  const remembered = members.flatMap((member) => now.find(member) ?? []);
  const known = new Set(remembered);
  const have = present.filter((object) => known.has(object));
  const unmoved = have.filter((object) => !moved.find(object)).values();
  const wanted = remembered.map((object) => moved.find(object) ? object : unmoved.next().value!);
  const tail = wanted.slice(have.reduce((count: number, object) => count + Number(object === wanted[count]), 0));
  // What others have added behind one of these stays behind it.
  const moving = new Set(tail);
  const first = present.findIndex((object) => moving.has(object));
  return first < 0
    ? []
    : [...tail, ...present.slice(first).filter((object) => !known.has(object) && !resource.isAutomatic?.(object))];
}
