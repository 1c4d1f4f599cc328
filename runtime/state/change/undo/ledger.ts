// What is still to be undone for one kind: the objects that we made, those that we took away, and their order.

import { filterInSlices, flatMapInSlices, setInSlices } from "../../../base/slices.ts";
import { ObjectSet } from "../../../model/object-set.ts";
import { isEqual, type Resource } from "../../../model/resource.ts";
import type { Change } from "../../../model/step.ts";

export class Ledger {
  readonly resource: Resource;
  /** To be deleted, latest first, or overwritten by a version in `lost`. */
  readonly made: ObjectSet;
  /** To be brought back. */
  readonly lost: ObjectSet;
  /** Those of `lost` that another program hung on what we made. They may have no place once that is gone. */
  readonly optional = new WeakSet<object>();
  /** Those of `lost` that we deleted before we made another in their place. */
  readonly remade = new WeakSet<object>();
  /** Those that we deleted, and whose id went to another program's object that is now in `lost`. */
  readonly superseded: ObjectSet;
  /** Why the last attempt at an object failed. */
  readonly errors = new WeakMap<object, unknown>();
  /** By name, oldest first. */
  readonly queues = new Map<string, object[]>();
  /** All that was seen beside the objects that we took away. */
  readonly seen: ObjectSet;
  /** Those whose place in a queue our steps may have changed. */
  readonly moved: ObjectSet;

  constructor(resource: Resource) {
    this.resource = resource;
    this.superseded = new ObjectSet(resource);
    [this.made, this.lost, this.seen, this.moved] = [0, 1, 2, 3].map(() => new ObjectSet(resource)) as [
      ObjectSet,
      ObjectSet,
      ObjectSet,
      ObjectSet,
    ];
  }

  get isDone(): boolean {
    return this.made.isEmpty && this.lost.isEmpty;
  }

  /** Whether `present` is the version that we made. */
  isOurs(present: object): boolean {
    const made = this.made.find(present);
    return made !== undefined && isEqual(this.resource, made, present, true);
  }

  /** Takes in a change that happened before all that the ledger has. */
  addEarlier({ before, after }: Change): void {
    const own = after && this.superseded.find(after);
    if (own && isEqual(this.resource, own, after, true)) {
      this.superseded.delete(own);
      if (before) this.superseded.add(before);
      return;
    }
    const successor = before && !after && this.resource.idOf && this.lost.find(before);
    if (successor && !isEqual(this.resource, before, successor, true)) return void this.superseded.add(before);
    const later = after && this.lost.find(after);
    if (later) {
      // Another program had changed it before a later step took it away, so theirs is the version to bring back.
      if (!isEqual(this.resource, later, after, true)) return;
      this.lost.delete(later);
    } else if (after) this.made.add(after);
    if (before) {
      if (this.resource.holdsTree && (later ? this.remade.has(later) : !after && this.made.find(before))) {
        this.remade.add(before);
      }
      this.lost.add(before);
      this.moved.add(before);
    }
  }

  /** Takes in a side effect of the undo itself. */
  addLatest({ before, after }: Change, isOptional: boolean): void {
    if (!before || this.resource.isAutomatic?.(before)) return;
    const wasOurs = this.isOurs(before);
    if (wasOurs) this.made.delete(before);
    if (after) this.made.add(after);
    if (!wasOurs && this.lost.add(before) && isOptional) this.optional.add(before);
    this.moved.add(before);
  }

  /** Of two sightings of a queue, the earlier decides. A member that only the later has goes before its successor. */
  addQueue(members: readonly object[], isEarlier: boolean): void {
    for (const member of members) this.seen.add(member);
    for (const [name, sighted] of Map.groupBy(members, (member) => this.resource.queue!(member))) {
      const known = this.queues.get(name) ?? [];
      const [earlier, later] = isEarlier ? [sighted, known] : [known, sighted];
      const old = new ObjectSet(this.resource, earlier);
      const ahead = new Map<object, object[]>();
      const newcomers: object[] = [];
      for (const member of later) {
        const successor = old.find(member);
        if (successor) ahead.set(successor, newcomers.splice(0));
        else newcomers.push(member);
      }
      this.queues.set(name, [...earlier.flatMap((member) => [...ahead.get(member) ?? [], member]), ...newcomers]);
    }
  }

  queueOf(object: object): readonly object[] {
    return (this.queues.size > 0 && this.queues.get(this.resource.queue!(object))) || [];
  }

  /** What is lost, with the members of each queue in their order. */
  async lostInOrder(): Promise<object[]> {
    const queued = await setInSlices(
      await flatMapInSlices(this.queues.values(), (queue) => queue.flatMap((member) => this.lost.find(member) ?? [])),
    );
    return [...queued].concat(await filterInSlices(this.lost, (object) => !queued.has(object)));
  }
}
