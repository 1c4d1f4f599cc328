// Qdiscs and classes, which are the nodes of a link's tree.

import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import type { ClassKinds, QdiscKinds, QdiscsWithBytes } from "./kinds/registry.ts";
import type { SizeTable } from "./size-table.ts";
import type { Estimator, TcStats } from "../stats.ts";

type Options<Kinds, Way extends "listed" | "given"> = {
  [Name in keyof Kinds]: Kinds[Name] extends Record<Way, infer T> ? T
    : never;
};

type Listed<Kinds> =
  | {
    [Name in keyof Kinds]: {
      kind: Name;
      options: Options<Kinds, "listed">[Name];
      optionBytes?: Name extends keyof QdiscsWithBytes ? Uint8Array : undefined;
    };
  }[keyof Kinds]
  | { kind: string; options?: undefined; optionBytes?: Uint8Array };

type Given<Kinds> =
  | { [Name in keyof Kinds]: { kind: Name; options?: Options<Kinds, "given">[Name] | undefined } }[keyof Kinds]
  | { kind: string; options?: undefined; optionBytes?: Uint8Array | undefined };

type Changed<Kinds> = {
  [Name in keyof Kinds]: {
    kind?: Name | undefined;
    options?: { [Key in keyof Options<Kinds, "given">[Name]]?: Options<Kinds, "given">[Name][Key] | null | undefined };
  };
}[keyof Kinds];

interface Node {
  link: number;
  /** `root`, `ingress` or a class. A class at the top of its qdisc has `root`, as in `tc`. */
  parent: string;
  /** That of a default qdisc, which the kernel made, is `0:`. */
  handle: string;
  stats: TcStats;
}

interface QdiscExtras {
  sizeTable?: SizeTable;
  /** Filters that several links share. */
  ingressBlock?: number;
  egressBlock?: number;
}

/** Which qdisc or class is meant. A qdisc needs only one of `parent` and `handle`, and with neither is the root. */
export interface Place {
  link: LinkReference;
  parent?: string | undefined;
  handle?: string | undefined;
}

interface Settings extends Place {
  estimator?: Estimator | undefined;
}

/** A queueing discipline. */
export type Qdisc = Node & QdiscExtras & Listed<QdiscKinds>;
/** A class. `leaf` is the handle of the qdisc that was added under it. */
export type TrafficClass = Node & { leaf?: string } & Listed<ClassKinds>;
/** A qdisc to add. With no handle, the kernel chooses one. */
export type NewQdisc = Settings & QdiscExtras & Given<QdiscKinds>;
/** A class to add. */
export type NewClass = Settings & { handle: string } & Given<ClassKinds>;

/** What can be done with qdiscs, and with classes. */
export interface Nodes<Listed, New, Change> {
  list(filter?: { readonly link?: LinkReference | undefined }, options?: CallOptions): Listing<Listed>;
  get(place: Place, options?: CallOptions): Promise<Listed>;
  /** Rejects with `EEXIST` if its place is taken by anything but a default. Resolves to it as the kernel has it. */
  add(object: New, options?: CallOptions): Promise<Listed>;
  /** Adds it, or takes the place of what is there. Options that are left out get their defaults. */
  replace(object: New, options?: CallOptions): Promise<Listed>;
  /** Options that are left out stay as they are, and null gives one its default. */
  change(object: Change, options?: CallOptions): Promise<Listed>;
  /** What is under a qdisc goes with it. */
  delete(object: Place & { kind?: string | undefined }, options?: CallOptions): Promise<void>;
}

export type Qdiscs = Nodes<Qdisc, NewQdisc, Settings & Changed<QdiscKinds>>;
export type Classes = Nodes<TrafficClass, NewClass, Settings & Changed<ClassKinds>>;
