// A step that changes a network, and what is known of it before and after. All of it is plain data.

export type Action = "add" | "replace" | "set" | "delete";

/** One action on any number of objects of one kind. */
export interface Step {
  /** The name of a resource. */
  readonly kind: string;
  readonly action: Action;
  /** As the module's method takes them, and not yet checked. */
  readonly objects: readonly unknown[];
  /** What `set` is to change. */
  readonly change?: unknown;
  /** Where an added object goes among those that share its key. If left out, it must be alone there. */
  readonly place?: "first" | "last" | undefined;
  /** Whether it is a user's call of a module's method, as opposed to one for `Resource.change`. */
  readonly isMethod?: boolean | undefined;
}

/** What one object of a step may do. */
export interface Reach<T> {
  /** What is there, and may be changed or removed. */
  readonly before: readonly T[];
  /** What may be made, as far as it was described. */
  readonly asked?: readonly T[] | undefined;
  /** What fits that description and was there already, so that it is not taken for ours. */
  readonly beside?: readonly T[] | undefined;
}

/** Something that an undo could not bring back. */
export interface Loss {
  readonly kind: string;
  readonly object: object;
  /** Continues the object's name, as in "is in another namespace". */
  readonly reason: string;
  /** Whether the undo finds out for itself if this is lost. */
  readonly isCheckedByUndo?: boolean | undefined;
}

/** What a step may do to the objects of one kind, as read just before it. */
export interface Foresight<T = object> {
  /** One for each object of the step, or a single one for side effects. */
  readonly reaches: readonly Reach<T>[];
  /** Neighbours whose order counts, oldest first. */
  readonly queues?: readonly (readonly T[])[] | undefined;
  /** What the kernel itself makes again or moves, so that it may end up in another place of its queue. */
  readonly regenerated?: readonly T[] | undefined;
  /** What is not there, and what the kernel will make when the step is undone. */
  readonly returning?: readonly T[] | undefined;
  /** What stays, with a drifting setting that the step or its undo may change. */
  readonly unsettled?: readonly T[] | undefined;
  readonly losses?: readonly Loss[] | undefined;
  /** For the resource's own `settle` and `revert`. */
  readonly note?: unknown;
}

/** With only `before`, the object went, and with only `after`, it was made. */
export interface Change<T = object> {
  readonly before?: T | undefined;
  readonly after?: T | undefined;
}

/** How a step ended that was not wholly refused, and not left unanswered. */
export interface Outcome {
  /** By the position of each object. */
  readonly results: readonly unknown[];
  readonly failed: ReadonlySet<number>;
}

/** What a step does that objects of other kinds may depend on. Links are given by index. */
export class Impact {
  readonly deleted = new Set<number>();
  readonly down = new Set<number>();
  readonly withoutCarrier = new Set<number>();
  readonly withoutIpv4 = new Set<number>();
  readonly withoutIpv6 = new Set<number>();
  /** Links that forget their neighbours, as one does that gets a new MAC address. */
  readonly forgetful = new Set<number>();
  readonly renamed = new Set<number>();
  readonly leavingBridge = new Set<number>();
  /** Links that stay in their bridge, and leave one of its VLANs. */
  readonly leavingVlan = new Set<number>();
  /** IP addresses that go, with no length. */
  readonly sources = new Set<string>();
  /** The nexthops that go, each with a link that the routes which use it have. */
  readonly nexthops = new Map<number, number | undefined>();
  /** Qdiscs and classes that go or lose what hangs from them, each as its link and its handle. */
  readonly nodes = new Set<string>();
}

export function union(...sets: readonly Iterable<number>[]): Set<number> {
  return new Set(sets.flatMap((set) => [...set]));
}

/** What an undo could not do. */
export interface Remaining {
  readonly action: "add" | "set" | "delete";
  readonly kind: string;
  readonly object: object;
  readonly error: unknown;
}

/** Takes a step, and rejects as `Resource.change` does. */
export type Act = (step: Step) => Promise<readonly unknown[]>;

/** The index that each link has now, by the one that it had. */
export type LinkIndexes = Map<number, number>;
