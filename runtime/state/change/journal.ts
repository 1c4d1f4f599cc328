// The record of one step: what it may do, written before it is sent, and what it did.

import { BatchError, NetlinkError, PolicyError, UnansweredError } from "../../base/errors.ts";
import { isUncommitted } from "../../families/firewall/uncommitted.ts";
import { concatenated, forEachInSlices, groupInSlices, mapInSlices } from "../../base/slices.ts";
import { contextOf } from "../../families/route/session.ts";
import { awaitKernel } from "../../families/route/watch.ts";
import { ObjectSet } from "../../model/object-set.ts";
import { countdownsOf, isEqual } from "../../model/resource.ts";
import { Session } from "../../model/session.ts";
import {
  type Change,
  type Foresight,
  Impact,
  type Loss,
  type Outcome,
  type Reach,
  type Step,
} from "../../model/step.ts";
import { DEPENDENT, resourceOf } from "../registry.ts";

/** What a step does to one kind. It has `changes` once that is known. */
export interface Touch extends Foresight {
  readonly kind: string;
  readonly isSideEffect: boolean;
  readonly changes?: readonly Change[] | undefined;
}

/** Plain data, so that another process can hold it. */
export interface Entry {
  /** When it was read, from which countdowns go on. */
  readonly time: number;
  readonly touches: readonly Touch[];
}

/** Reads what the steps can reach, and what the kernel will take along. They are sent as one call. */
export function foreseeEntry(
  session: Session,
  steps: readonly Step[],
  adjust?: (impact: Impact) => void,
): Promise<Entry> {
  return session.connection.shared.look(() => foresee(session, steps, adjust));
}

async function foresee(session: Session, steps: readonly Step[], adjust?: (impact: Impact) => void): Promise<Entry> {
  const time = Date.now();
  const impact = new Impact();
  const touches: Touch[] = [];
  for (const step of steps) {
    touches.push({
      ...await resourceOf(step.kind).foresee(session, step, impact),
      kind: step.kind,
      isSideEffect: false,
    });
  }
  adjust?.(impact);
  for (const resource of Object.values(impact).some(({ size }) => size > 0) ? DEPENDENT : []) {
    const dependents = await resource.dependents?.(session, impact);
    if (dependents) touches.push({ ...dependents, kind: resource.name, isSideEffect: true });
  }
  return { time, touches };
}

/** All that an undo could not bring back, as far as it is known before the step. */
export function lossesOf({ touches }: Entry): Loss[] {
  return touches.flatMap(({ kind, reaches, losses = [] }) => {
    const { lossOf } = resourceOf(kind);
    const objects = lossOf ? reaches.flatMap(({ before }) => before) : [];
    return [
      ...losses,
      ...objects.flatMap((object) => lossOf!(object) ? { kind, object, reason: lossOf!(object)! } : []),
    ];
  });
}

export function describeLoss({ kind, object, reason }: Loss): string {
  return `${resourceOf(kind).describe(object)} ${reason}`;
}

function predicted({ before, asked = [] }: Reach<object>, changes: Change[]): void {
  // Backwards, what was made is met first, and so cannot cancel the return of what it replaced.
  for (const object of before) changes.push({ before: object });
  for (const object of asked) changes.push({ after: object });
}

/** Looks at the objects that the step could reach, and at no others. */
async function observed(
  session: Session,
  touch: Touch,
  reaches: readonly Reach<object>[],
  results: readonly unknown[],
): Promise<Change[]> {
  const resource = resourceOf(touch.kind);
  const resultAt = (at: number) => resource.givesObject ? results[at] as object | undefined : undefined;
  const sought = concatenated(
    await mapInSlices(reaches, ({ before, asked = [] }, at) => resultAt(at) ? before : before.concat(asked)),
  );
  const present = sought.length === 0 ? [] : await resource.look(session, sought);
  const now = await ObjectSet.inSlices(resource, present);
  const byFitKey = resource.fitKey && await groupInSlices(present, resource.fitKey);
  const fitting = (asked: object) =>
    (byFitKey ? byFitKey.get(resource.fitKey!(asked)) ?? [] : present).filter((found) => resource.fits!(asked, found));
  const changes: Change[] = [];
  await forEachInSlices(reaches, async ({ before, asked = [], beside = [] }, at) => {
    const result = resultAt(at);
    const made = new ObjectSet(
      resource,
      result ? [result] : asked.flatMap((object) => resource.fits ? fitting(object) : now.find(object) ?? []),
    );
    await forEachInSlices(before, (object) => {
      const after = made.find(object) ?? now.find(object);
      const isRenewed = made.find(object) && countdownsOf(resource, object).length > 0;
      if (!after || isRenewed || !isEqual(resource, object, after, touch.isSideEffect)) {
        changes.push({ before: object, after });
      }
      made.delete(object);
    });
    for (const object of result ? [] : beside) if (!resource.isAutomatic?.(object)) made.delete(object);
    for (const after of made) changes.push({ after });
  });
  return changes;
}

/** A loss that was foreseen for an object in reach does not count if the step left that object alone. */
function suffered({ reaches, losses = [] }: Touch, changes: readonly Change[]): Loss[] {
  const spared = new Set(reaches.flatMap(({ before }) => before));
  for (const { before } of changes) spared.delete(before!);
  return losses.filter(({ object }) => !spared.has(object));
}

async function settleTouch(session: Session, touch: Touch, outcome: Outcome | undefined): Promise<Touch> {
  const resource = resourceOf(touch.kind);
  if (touch.changes) return touch;
  if (resource.settle) return { ...touch, ...await resource.settle(session, touch, outcome), reaches: [] };
  const own = touch.isSideEffect ? undefined : outcome;
  const isRefused = (at: number) => own?.failed.has(at) && !resource.mayStopMidway;
  // What was beside a step that succeeded had gone by then.
  const reaches = await mapInSlices(
    touch.reaches,
    (reach, at) =>
      isRefused(at) ? { before: [] } : own && reach.beside && !resource.fits ? { ...reach, beside: [] } : reach,
  );
  let changes: Change[] = [];
  if (own && resource.isPredictable) await forEachInSlices(reaches, (reach) => predicted(reach, changes));
  else changes = await observed(session, touch, reaches, own?.results ?? []);
  return { ...touch, changes, reaches: [], ...touch.losses?.length && { losses: suffered(touch, changes) } };
}

/** Finds out what the step did. With no outcome, each object that it could reach is looked at. */
export async function settleEntry(session: Session, entry: Entry, outcome?: Outcome): Promise<Entry> {
  const settle = async () => {
    const touches: Touch[] = [];
    for (const touch of entry.touches) touches.push(await settleTouch(session, touch, outcome));
    return { ...entry, touches };
  };
  const mayWait = entry.touches.some(({ kind }) => resourceOf(kind).settle);
  return await (mayWait ? settle() : session.connection.shared.look(settle));
}

/** Whether an error shows that nothing was changed. */
function isClean(error: unknown): boolean {
  if (isUncommitted(error)) return true;
  if (error instanceof BatchError) {
    return error.succeeded === 0 && error.failures.every((failure) => isClean(failure.error));
  }
  if (error instanceof UnansweredError) return error.outcome === "not-sent" && !error.applied;
  return error instanceof NetlinkError || error instanceof PolicyError;
}

function outcomeOf(error: unknown): Outcome | undefined {
  if (!(error instanceof BatchError)) return undefined;
  const results: unknown[] = [];
  for (const { index, reply } of error.replies) results[index] = reply;
  const refused = error.failures.filter((failure) => isClean(failure.error));
  return refused.length < error.failures.length
    ? undefined
    : { results, failed: new Set(refused.map(({ index }) => index)) };
}

/** Sends a foreseen step, and gives `note` the entry as it then stands. That is the pending one, if no look succeeds. */
export async function sendEntry(
  session: Session,
  entry: Entry,
  send: () => Promise<readonly unknown[]>,
  note: (entry: Entry) => unknown,
): Promise<readonly unknown[]> {
  const settle = async (outcome?: Outcome) => await note(await settleEntry(session, entry, outcome).catch(() => entry));
  let results: readonly unknown[];
  try {
    results = await send();
  } catch (error) {
    const mayHaveActed = !isClean(error) ||
      entry.touches.some(({ kind, isSideEffect }) => !isSideEffect && resourceOf(kind).mayStopMidway);
    // A step whose wait was ended may still be in the kernel, and the dumps of a look would not wait for it.
    if (mayHaveActed && error instanceof UnansweredError) await awaitKernel(contextOf(session));
    await (mayHaveActed ? settle(outcomeOf(error)) : note({ ...entry, touches: [] }));
    throw error;
  }
  await settle({ results, failed: new Set() });
  return results;
}
