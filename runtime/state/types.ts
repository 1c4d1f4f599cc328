// The live database, as users see it.

import type { WatchedObjects } from "../families/route/events.ts";
import type { Table } from "../families/route/names.ts";
import type { LinkReference } from "../model/addresses.ts";
import type { CallOptions, HandleOptions, SubscribeOptions } from "../socket/options.ts";
import type { Subscription } from "../socket/subscription.ts";
import { MIRRORED } from "./registry.ts";

/** By the name of each table, the `type` of its objects in a change. */
export const KIND_TYPES = Object.fromEntries(MIRRORED.map(({ name, type }) => [name, type])) as {
  readonly links: "link";
  readonly addresses: "address";
  readonly routes: "route";
  readonly nexthops: "nexthop";
  readonly neighbours: "neighbour";
  readonly fdb: "fdb";
  readonly vlans: "vlan";
  readonly rules: "rule";
  readonly namespaces: "namespace";
};

/** The name of a table. */
export type Kind = keyof typeof KIND_TYPES;
export const KINDS = Object.keys(KIND_TYPES) as Kind[];
export const KIND_OF_TYPE: ReadonlyMap<string, Kind> = new Map(KINDS.map((kind) => [KIND_TYPES[kind], kind]));
export type ObjectOf<K extends Kind> = WatchedObjects[typeof KIND_TYPES[K]];
/** An object of the route module, with the name of its source. */
export type Mirrored<K extends Kind> = ObjectOf<K> & { source: string };

/** A namespace to mirror. */
export interface Source extends HandleOptions {
  readonly name: string;
  /** The kinds of object to mirror. All are mirrored if this is left out. */
  readonly kinds?: readonly Kind[] | undefined;
  /** The routing tables to mirror. All are mirrored if this is left out. */
  readonly tables?: readonly Table[] | undefined;
}

/** How a source is doing. A `stale` one keeps its last objects while it tries again; one that is `gone` has none. */
export interface SourceStatus {
  name: string;
  status: "live" | "stale" | "gone";
  since: Date;
  /** Why the source is not live. */
  error?: string;
}

/** Fields that must be equal. A link may be given by its name, and addresses and tables as the route module takes them. */
export type Match<K extends Kind> = {
  readonly [Field in keyof Mirrored<K>]?:
    | (Field extends "link" | "master" | "parent" ? LinkReference : Field extends "table" ? Table : Mirrored<K>[Field])
    | undefined;
};

/** One table. Each call builds its objects anew. */
export interface Collection<K extends Kind> {
  list(match?: Match<K>): Mirrored<K>[];
  /** Gives the one object that matches. Throws a `NetlinkError` if none does, and a `PolicyError` if several do. */
  get(match: Match<K>): Mirrored<K>;
}

/** The objects that belong to a link. */
export interface Related {
  addresses: Mirrored<"addresses">[];
  routes: Mirrored<"routes">[];
  neighbours: Mirrored<"neighbours">[];
  ports: Mirrored<"links">[];
}

/** A change of the mirror, whether the kernel told of it or it was found. `new` is for an object that came or changed. */
export type StateEvent =
  | { [K in Kind]: { type: typeof KIND_TYPES[K]; action: "new" | "delete"; object: Mirrored<K> } }[Kind]
  | { type: "source"; action: "new" | "delete"; object: SourceStatus }
  /** The stream's own queue was full. The mirror is still right. */
  | { type: "overrun" };

export type StateEventType = Exclude<StateEvent["type"], "overrun">;

/** A value that SQL takes or gives. An integer beyond 2^53 is a bigint. */
export type SqlValue = null | number | bigint | string | Uint8Array;
export type SqlParameters = readonly SqlValue[] | Readonly<Record<string, SqlValue>>;

/** The ways to read the mirror. */
export interface Reading {
  readonly links: Collection<"links"> & {
    /** Gives a link by its name, an alternative name or its index. */
    get(link: LinkReference, options?: { readonly source?: string | undefined }): Mirrored<"links">;
  };
  readonly addresses: Collection<"addresses">;
  readonly routes: Collection<"routes">;
  readonly nexthops: Collection<"nexthops">;
  readonly neighbours: Collection<"neighbours">;
  readonly fdb: Collection<"fdb">;
  readonly vlans: Collection<"vlans">;
  readonly rules: Collection<"rules">;
  readonly namespaces: Collection<"namespaces">;
  related(link: { readonly source: string; readonly index: number }): Related;
  /** Runs one SQL statement, which may only read, and gives its rows. */
  query(sql: string, parameters?: SqlParameters): Record<string, SqlValue>[];
}

/** The mirror's tables, with its sources and its changes. */
export interface Mirror extends Reading, AsyncDisposable {
  readonly sources: {
    list(): SourceStatus[];
    /** Adds a source, which is mirrored by the time this resolves. */
    add(source: Source, options?: CallOptions): Promise<void>;
    /** Removes a source and its objects. The removal goes on after a timeout or an abort. */
    delete(name: string, options?: CallOptions): Promise<void>;
  };
  /** Resolves when all that the kernel did before this call is reflected, for every live source or for one. */
  settled(options?: CallOptions & { readonly source?: string | undefined }): Promise<void>;
  /** Resolves to what `condition` gives once that is truthy. The condition is tested now and after each change. */
  waitFor<T>(condition: () => T, options?: CallOptions): Promise<NonNullable<T>>;
  /** Subscribes to the mirror's changes, of the given types or of all, from the moment of this call. */
  watch<const Type extends StateEventType = StateEventType>(
    types?: Type | readonly Type[],
    options?: Omit<SubscribeOptions, "allNamespaces">,
  ): Promise<Subscription<Extract<StateEvent, { type: Type | "overrun" }>>>;
  close(): Promise<void>;
}
