// Applies routes' events to the mirror, and notes where one leaves doubt about the outcome.

import type { IpFamily } from "../../../model/addresses.ts";
import type { Route } from "../../../families/route/index.ts";
import { isRepeatedKey, keyOf, placeOfKey } from "../schema.ts";
import type { Store } from "../store.ts";
import { type Doubts, isMerged } from "./doubts.ts";

export interface RouteEvent {
  readonly action: "new" | "delete";
  readonly object: Route;
  readonly replaces?: true;
}

/** Whether an event may be older than the rows at its place. A replace would then hit a route that came after it. */
type MayBeOld = (family: IpFamily, place: string) => boolean;

/** Applies one run of events. Those that simply add or remove a row, as most of a burst do, share statements. */
export class EventRun {
  readonly #store: Store;
  readonly #source: string;
  readonly #doubts: Readonly<Record<IpFamily, Doubts>>;
  readonly #mayBeOld: MayBeOld;
  /** The keys at each place of the run that has routes, as they are once the pending writes are made. */
  #keysAt = new Map<string, string[]>();
  #additions: Route[] = [];
  /** The keys of the pending additions, or if there are none, of the pending removals. */
  #pending: string[] = [];

  constructor(store: Store, source: string, doubts: Record<IpFamily, Doubts>, mayBeOld: MayBeOld) {
    this.#store = store;
    this.#source = source;
    this.#doubts = doubts;
    this.#mayBeOld = mayBeOld;
  }

  apply(events: readonly RouteEvent[]): void {
    const keys = events.map(({ object }) => keyOf("routes", object));
    const places = keys.map(placeOfKey);
    this.#store.transaction(() => {
      this.#keysAt = Map.groupBy(
        this.#store.keysStartingWith("routes", this.#source, [...new Set(places)]),
        placeOfKey,
      );
      events.forEach((event, at) => this.#applyOne(event, keys[at]!, places[at]!));
      this.#flush();
    });
  }

  #flush(): void {
    if (this.#additions.length > 0) this.#store.insert("routes", this.#source, this.#additions, this.#pending);
    else this.#store.remove("routes", this.#source, this.#pending);
    this.#additions = [];
    this.#pending = [];
  }

  #put(route: Route, key: string, place: string): void {
    const keys = this.#keysAt.get(place);
    this.#doubts[route.family].index.add(key, route);
    if (keys?.includes(key)) {
      this.#flush();
      return this.#store.put("routes", this.#source, route, key);
    }
    if (this.#additions.length < this.#pending.length) this.#flush();
    this.#additions.push(route);
    this.#pending.push(key);
    if (keys) keys.push(key);
    else this.#keysAt.set(place, [key]);
  }

  #remove(key: string, place: string): void {
    if (this.#additions.length > 0) this.#flush();
    this.#pending.push(key);
    const keys = this.#keysAt.get(place)!;
    keys.splice(keys.indexOf(key), 1);
  }

  #applyOne({ action, object: route, replaces }: RouteEvent, key: string, place: string): void {
    const doubts = this.#doubts[route.family];
    const keys = this.#keysAt.get(place) ?? [];
    const isHeld = keys.includes(key);
    if (route.family === "ipv6" && keys.length > 0 && isUnclear(action, route, keys, isHeld, replaces)) {
      return doubts.addPlace(route.table, place);
    }
    if (action === "delete") {
      if (isHeld) this.#remove(key, place);
      // A dump leaves out a route that sits between two hops of a merged route, and shows it once those have gone.
      if (isMerged(route)) doubts.addPlace(route.table, place);
      return;
    }
    if (replaces && keys.length > Number(isHeld)) {
      // A replace takes the first of several, whose order is not kept here; a changed nexthop object looks like one too.
      if (keys.length > 1 || doubts.mayLackRouteAt(place) || this.#mayBeOld(route.family, place)) {
        for (const other of keys) doubts.addRoute(other);
        return doubts.addRoute(key, route);
      }
      this.#remove(keys[0]!, place);
    }
    this.#put(route, key, place);
  }
}

/** The key of a merged route lists its hops, where that of any other has at most a tunnel's header. */
function isMergedKey(key: string): boolean {
  return key.includes('"weight"');
}

/** Whether only a dump can tell what an IPv6 event has made of a place that has routes. */
function isUnclear(action: string, route: Route, keys: readonly string[], isHeld: boolean, replaces?: true): boolean {
  // A plain route that is not held has already been found gone, but the key of any other may have changed.
  if (action === "delete" && !isHeld && (route.nexthops || route.nexthopId)) return true;
  // The event of a merged route starts at the hop that was added, so it must not overwrite the order that a dump gave.
  if (isMerged(route)) return action === "new" || keys.length > 1;
  // A replace can make two routes alike.
  return (replaces && keys.length > 1) || keys.some((key) => isMergedKey(key) || isRepeatedKey(key));
}
