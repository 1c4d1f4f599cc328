// The one description of a kind of object, which transactions, plans, snapshots, the guard and the mirror all read.

import { fingerprint } from "../base/equality.ts";
import { BatchError, type BatchFailure, NlwasmError, UnansweredError } from "../base/errors.ts";
import type { Call } from "../socket/call.ts";
import type { FieldTable } from "./field-table.ts";
import type { Values } from "./field.ts";
import type { Session } from "./session.ts";
import type { Act, Change, Foresight, Impact, LinkIndexes, Outcome, Remaining, Step } from "./step.ts";

/** A module's methods, as a transaction offers them. A method that is not named here is not offered. */
export interface Part {
  /** What a guard's manager is asked about. */
  readonly name: string;
  /** Where it is in `tx`, as in `tc.qdiscs`. */
  readonly path: string;
  /** A promise, for a module that has to be opened. */
  methods(session: Session): object | Promise<object>;
  readonly reads: readonly string[];
  /** The steps that each method amounts to. The first argument of one that ends in "Many" has been made an array. */
  readonly writes: Readonly<Record<string, (...parameters: never[]) => Step[]>>;
  /** Gives a method's arguments with each iterable made an array, as they are gone through more than once. */
  gather?(method: string, parameters: readonly unknown[], call: Call): Promise<unknown[]>;
}

/** A kind's table in the mirror, and in a database that it is published to. */
export interface Mirroring<T> {
  /** The fields that have columns. One is text unless it ends in # for an integer or ? for a boolean. */
  readonly columns: string;
  /** Tells a row from the others. Stored tables hold these, so they never change. */
  rowKey(object: T): string;
}

export interface Resource<T extends object = object> {
  /** As in "addresses". */
  readonly name: string;
  /** As in "address". */
  readonly type: string;
  readonly fields: Pick<FieldTable<unknown, Values>, "rows" | "keysWhere" | "keyFor"> & {
    parse(value: unknown): unknown;
  };
  readonly part: Part;
  /** Those whose paths lie within that of `part`. */
  readonly innerParts?: readonly Part[];
  readonly mirror?: Mirroring<T>;
  /** As in `the address 192.0.2.1/24`. */
  describe(object: T): string;

  /** What the kernel looks it up by. */
  key(object: T): string;
  /** Tells apart those that have one key, for a kind in which several may. */
  isSameObject?(one: T, other: T): boolean;
  /** Whether two versions of an object are configured alike. By default, their `settingsOf` are compared. */
  isEqual?(one: T, other: T, mayDrift?: boolean): boolean;
  /** Keys that are no configuration, at any depth, beyond the statuses in `fields`. */
  readonly ignored?: readonly string[];
  /** Settings that the kernel may change by itself, so that a change in them is not another program's. */
  readonly drifting?: readonly string[];
  /**
   * The fields that an older snapshot knows nothing of, and that are absent at their defaults. A snapshot has these
   * values in their place, and restoring one that lacks them leaves them alone.
   */
  readonly laterFields?: Values;
  /** The countdowns whose end is not the object's. */
  readonly outlives?: readonly string[];
  /** For a kind with reusable numbers: the object's, unique among all kinds. Once it is deleted, another may get it. */
  idOf?(object: T): string;
  /** The `idOf` of each object that this one hangs on. */
  needs?(object: T): string[];
  /** A copy for which the kernel picks a free id. Undefined where the id has a meaning. */
  withoutId?(object: T): T | undefined;
  /** Whether adding `wanted` would make one object of it and `found`, which has its key. */
  mergesWith?(wanted: T, found: T): boolean;
  /** Whether `found` is what the kernel makes by itself, and `wanted` a version of it that someone has changed. */
  isOriginalOf?(found: T, wanted: T): boolean;
  /** The same name for objects whose order counts among themselves. */
  queue?(object: T): string;
  /** The kernel makes and removes it by itself, in its own time. */
  isAutomatic?(object: T): boolean;
  /** It may be the kernel's or a manager's, so a snapshot that lacks it does not delete it. */
  isManaged?(object: T): boolean;
  /** Why the object could not be made again as it is listed, if it could not. */
  lossOf?(object: T): string | undefined;
  /** For a kind that names links elsewhere than in the rows of `fields`. */
  withLinks?(object: T, indexOf: (index: number) => number): T;

  /** Everything that a snapshot holds. */
  list(session: Session): Promise<T[]>;
  /** What is now at the keys of these objects, and in their queues, oldest first. It may give more. */
  look(session: Session, objects: readonly T[]): Promise<T[]>;
  /** Reads what a step of this kind can reach, and adds to `impact`. Throws for input that the module will refuse. */
  foresee(session: Session, step: Step, impact: Impact): Promise<Foresight<T>>;
  /** Reads the objects of this kind that the kernel will remove or reset. It may add to `impact`, for later kinds. */
  dependents?(session: Session, impact: Impact): Promise<Foresight<T> | undefined>;
  /** Whether `found` is what `asked` describes, for a kind whose key the kernel may choose. */
  fits?(asked: T, found: T): boolean;
  /** The same text for any two objects that may fit, so that a large step need not try every pair. */
  fitKey?(object: T): string;
  /** Whether a step's result is the object as the kernel has it. */
  readonly givesObject?: boolean;
  /** Whether a step that succeeded did exactly what was foreseen, so that no second look is needed. */
  readonly isPredictable?: boolean;
  /** Whether a step that is refused may have been applied in part. */
  readonly mayStopMidway?: boolean;
  /** In place of the usual second look. `outcome` is absent where it is unknown. */
  settle?(
    session: Session,
    foresight: Foresight<T>,
    outcome?: Outcome,
  ): Promise<Pick<Foresight, "losses" | "note"> & { changes: Change<T>[] }>;

  /** Tries every object, and gives their results. If any fails, it rejects with a `BatchError`. */
  change(session: Session, step: Step): Promise<readonly unknown[]>;
  /** Whether an undo puts the old objects back before it deletes the new ones, so that there is no gap. */
  readonly makesBeforeBreaking?: boolean;
  /** The same text for objects that do one job. One that we made stays while the one that it stood in for cannot return. */
  job?(object: T): string;
  /** Whether a deletion has no side effects and spares any other version of the object, so that no look is needed. */
  readonly deletesExactly?: boolean;
  /** What hangs from one cannot always be rearranged, so one that was deleted and made again is undone in that way too. */
  readonly holdsTree?: boolean;
  /** Whether `replace` would overwrite the first of those at one key, and no other. */
  replacesFirst?(present: readonly T[]): boolean;
  canGoFirst?(object: T): boolean;
  /** Whether it cannot be added yet, for a reason that time will mend. */
  isWaiting?(session: Session, object: T): Promise<boolean>;
  /** For a kind whose steps are undone one at a time, last first, as what other kinds can hold depends on them. */
  revert?(
    session: Session,
    changes: readonly Change<T>[],
    note: unknown,
    act: Act,
    indexes: LinkIndexes,
  ): Promise<Remaining[]>;
}

/** A kind that only a transaction's methods change, and that undoes its steps itself. It is in no snapshot. */
export type Undoable<T extends object = object> =
  & Omit<Resource<T>, "list" | "look" | "change">
  & Required<Pick<Resource<T>, "settle" | "revert">>;

export type MirroredKind<T extends object = object> = Required<
  Pick<Resource<T>, "name" | "type" | "fields" | "mirror">
>;

const ignoredKeys = new WeakMap<object, { always: Set<string>; drifting: Set<string>; countdowns: string[] }>();

function keysOf(resource: Resource) {
  let keys = ignoredKeys.get(resource);
  if (keys) return keys;
  const { fields, ignored = [], drifting = [] } = resource;
  const countdowns = fields.keysWhere(({ role }) => role === "countdown");
  const always = new Set([
    ...fields.keysWhere(({ role, parse }) => role === "status" || !parse),
    ...countdowns,
    ...ignored,
  ]);
  ignoredKeys.set(resource, keys = { always, drifting: always.union(new Set(drifting)), countdowns });
  return keys;
}

/** The countdowns that an object has. */
export function countdownsOf(resource: Resource, object: object): string[] {
  return keysOf(resource).countdowns.filter((key) => (object as Values)[key] !== undefined);
}

/** The same text for objects that are configured alike. Of a countdown, only whether it runs can be compared. */
export function settingsOf(resource: Resource, object: object, mayDrift = false): string {
  const { always, drifting } = keysOf(resource);
  return fingerprint(object, mayDrift ? drifting : always) + countdownsOf(resource, object);
}

export function isEqual(resource: Resource, one: object, other: object, mayDrift = false): boolean {
  return resource.isEqual?.(one, other, mayDrift) ??
    settingsOf(resource, one, mayDrift) === settingsOf(resource, other, mayDrift);
}

/** A copy in which `indexOf` has replaced each link's index. */
export function withLinkIndexes<T extends object>(
  fields: Pick<Resource["fields"], "keysWhere"> | undefined,
  object: T,
  indexOf: (index: number) => number,
): T {
  const copy = { ...object } as Values;
  for (const key of fields?.keysWhere(({ refersTo }) => refersTo === "link") ?? []) {
    if (typeof copy[key] === "number" && copy[key] > 0) copy[key] = indexOf(copy[key]);
  }
  return copy as T;
}

export function mapLinks(resource: Resource, object: object, indexOf: (index: number) => number): object {
  return resource.withLinks?.(object, indexOf) ?? withLinkIndexes(resource.fields, object, indexOf);
}

/** A copy that is fit for an error or a plan. */
export function withoutSecrets(resource: Resource, object: object): object {
  const secrets = resource.fields.keysWhere(({ role }) => role === "secret");
  return Object.fromEntries(Object.entries(object).filter(([key]) => !secrets.includes(key)));
}

/** The `change` of a kind that has no batches. */
export async function changeEach(
  objects: readonly unknown[],
  change: (object: never) => Promise<unknown>,
): Promise<unknown[]> {
  const results: unknown[] = [];
  const failures: BatchFailure[] = [];
  for (const [index, object] of objects.entries()) {
    try {
      results[index] = await change(object as never);
    } catch (error) {
      if (!(error instanceof NlwasmError) || error instanceof UnansweredError) throw error;
      failures.push({ index, error });
    }
  }
  if (failures.length === 0) return results;
  const replies = results.flatMap((reply, index) => ({ index, reply }));
  throw new BatchError(failures, objects.length - failures.length, replies);
}

/** The `writes` of methods that take one object, and are named for their action. `change` counts as a `replace`. */
export function singleWrites(kind: string, ...methods: string[]): Part["writes"] {
  const actionOf = (method: string) => (method === "change" ? "replace" : method) as Step["action"];
  return Object.fromEntries(
    methods.map((method) => [method, (object: unknown) => [{ kind, action: actionOf(method), objects: [object] }]]),
  );
}
