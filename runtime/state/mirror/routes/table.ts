// Keeps one source's routes right. A table may hold millions, so a change reads again only those that it can reach.

import { NlwasmError } from "../../../base/errors.ts";
import type { Route, RouteFilter } from "../../../families/route/index.ts";
import { placeOfRoute } from "../../../families/route/route/resource/row-key.ts";
import type { Routes } from "../../../families/route/route/routes.ts";
import type { IpFamily } from "../../../model/addresses.ts";
import { isRepeatedKey, keyOf, keysOf, placeOfKey } from "../schema.ts";
import type { Row, Store } from "../store.ts";
import { type Check, Doubts } from "./doubts.ts";
import { EventRun, type RouteEvent } from "./events.ts";
import { type Reference, referencesOf } from "./references.ts";

export type { RouteEvent };

const FAMILIES = ["ipv4", "ipv6"] as const;

/**
 * How a change became known, which tells what routes it can have reached. An `event` reaches those that the mirror has
 * by then. A `lagging event` comes before the kernel has acted, and a `dump` is ahead of events that are still to be
 * applied, so both also reach routes that the mirror has yet to hear of.
 */
export type Sign = "event" | "lagging event" | "dump";

/** What is kept from a reread until the events that overlapped it have been applied. */
class Overlap {
  /** What the dumps covered. One with no places covered its whole family. */
  readonly dumps: { family: IpFamily; places: ReadonlySet<string> | undefined }[] = [];
  /** An IPv6 dump goes on by counting, so it skips a route when an earlier one goes. These doubt again what it covered. */
  readonly afterDelete: (() => void)[] = [];
  /** Likewise it repeats a route when an earlier one comes. */
  readonly afterAdd: (() => void)[] = [];

  covers(family: IpFamily, place: string): boolean {
    return this.dumps.some((dump) => dump.family === family && (dump.places?.has(place) ?? true));
  }
}

export class RouteTable {
  readonly #store: Store;
  readonly #source: string;
  readonly #kernel: Routes;
  readonly #tables: readonly number[] | undefined;
  readonly #doubts: Readonly<Record<IpFamily, Doubts>>;
  /** What the latest dumps found changed. An older event may yet bring back a route as it was before. */
  readonly #foundByDump = new Set<Reference>();
  #overlap: Overlap | undefined;

  /** With no `tables`, all are mirrored. */
  constructor(store: Store, source: string, kernel: Routes, tables: readonly number[] | undefined) {
    this.#store = store;
    this.#source = source;
    this.#kernel = kernel;
    this.#tables = tables;
    this.#doubts = { ipv4: new Doubts(store, source, "ipv4"), ipv6: new Doubts(store, source, "ipv6") };
  }

  get hasDoubts(): boolean {
    return !this.#doubts.ipv4.isEmpty || !this.#doubts.ipv6.isEmpty;
  }

  doubtAll(): void {
    for (const family of FAMILIES) this.#doubts[family].isTotal = true;
  }

  /** Notes that the routes with this reference may have gone or changed. */
  doubt(reference: Reference, sign: Sign, family?: IpFamily): void {
    if (sign === "dump") this.#foundByDump.add(reference);
    for (const { index, references } of (family ? [family] : FAMILIES).map((each) => this.#doubts[each])) {
      if (sign === "lagging event" || index.has(reference)) references.add(reference);
    }
  }

  apply(all: readonly RouteEvent[]): void {
    const events = all.filter(({ object: { family, table } }) =>
      !this.#doubts[family].isTotal && (this.#tables?.includes(table) ?? true)
    );
    if (events.length === 0) return;
    const mayBeOld = (family: IpFamily, place: string) => this.#overlap?.covers(family, place) ?? false;
    new EventRun(this.#store, this.#source, this.#doubts, mayBeOld).apply(events);
    if (!this.#overlap && this.#foundByDump.size === 0) return;
    for (const { action, object: route } of events) {
      if (action === "new" && referencesOf(route).some((reference) => this.#foundByDump.has(reference))) {
        this.#doubts[route.family].addRoute(keyOf("routes", route), route);
      }
      if (route.family === "ipv4" || !this.#overlap) continue;
      for (const doubt of this.#overlap[action === "new" ? "afterAdd" : "afterDelete"].splice(0)) doubt();
    }
  }

  /** Reads what is in doubt. Call `endOverlap` once the events that came meanwhile have been applied. */
  async reread(): Promise<void> {
    for (const family of FAMILIES) {
      const doubts = this.#doubts[family];
      if (doubts.isTotal) await this.#readFamily(family);
      if (doubts.isEmpty) continue;
      const { checks, places } = doubts.take();
      for (const check of checks) await this.#check(family, check);
      for (const [table, some] of places) await this.#readPlaces(family, table, some);
    }
  }

  endOverlap(): void {
    this.#overlap = undefined;
    this.#foundByDump.clear();
  }

  /** `doubtAgain` is called if the dump turns out to be one that may have skipped a route. */
  async #dump(filter: RouteFilter, doubtAgain: () => void, places?: ReadonlySet<string>): Promise<Route[]> {
    this.#overlap ??= new Overlap();
    this.#overlap.dumps.push({ family: filter.family!, places });
    if (filter.family === "ipv6") this.#overlap.afterDelete.push(doubtAgain);
    const routes: Route[] = [];
    try {
      if (!places) return await this.#kernel.list(filter).toArray();
      for await (const batch of this.#kernel.list(filter).batches()) {
        for (const route of batch) if (places.has(placeOfRoute(route))) routes.push(route);
      }
    } catch (error) {
      // A link that has gone has no routes, and neither has a family that the kernel was built without.
      if (!(error instanceof NlwasmError) || !["ENODEV", "EOPNOTSUPP"].includes(error.code)) throw error;
      return [];
    }
    return routes;
  }

  #replace(family: IpFamily, rows: Row[], routes: readonly Route[]): void {
    const doubts = this.#doubts[family];
    const keys = keysOf("routes", routes);
    this.#store.replace("routes", this.#source, rows, routes, keys);
    routes.forEach((route, at) => {
      const key = keys[at]!;
      doubts.index.add(key, route);
      if (family === "ipv6" && isRepeatedKey(key)) {
        this.#overlap!.afterAdd.push(() => doubts.addPlace(route.table, placeOfKey(key)));
      }
    });
  }

  async #readFamily(family: IpFamily): Promise<void> {
    const doubts = this.#doubts[family];
    doubts.clear();
    const lists = [];
    for (const table of this.#tables ?? [undefined]) {
      lists.push(await this.#dump({ family, table }, () => doubts.isTotal = true));
    }
    const rows = this.#store.rows("routes", "source = ? and family = ?", this.#source, family);
    this.#replace(family, rows, lists.length === 1 ? lists[0]! : lists.flat());
  }

  async #readPlaces(family: IpFamily, table: number, places: ReadonlySet<string>): Promise<void> {
    const doubtAgain = () => places.forEach((place) => this.#doubts[family].addPlace(table, place));
    const routes = await this.#dump({ family, table }, doubtAgain, places);
    const keys = this.#store.keysStartingWith("routes", this.#source, [...places]);
    this.#replace(family, this.#store.rowsWithKeys("routes", this.#source, keys), routes);
  }

  async #check(family: IpFamily, { filter, doubted }: Check): Promise<void> {
    const keys = new Set(doubted.map(({ key }) => key));
    const places = new Set(keys.values().map(placeOfKey));
    const doubtAgain = () => doubted.forEach(({ key, route }) => this.#doubts[family].addRoute(key, route));
    const found = new Map((await this.#dump(filter, doubtAgain, places)).map((each) => [keyOf("routes", each), each]));
    for (const [key, route] of found) {
      if (keys.has(key)) continue;
      // The key of a route changes with the tunnel header of its nexthop object. Any other route is not in doubt.
      if (route.nexthopId === undefined || this.#store.row("routes", this.#source, key)) found.delete(key);
    }
    this.#replace(family, this.#store.rowsWithKeys("routes", this.#source, [...keys]), [...found.values()]);
  }
}
