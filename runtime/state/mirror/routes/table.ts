// Keeps one source's routes right. A table may hold millions, so a change reads again only those that it can reach.

import { NlwasmError } from "../../../base/errors.ts";
import { concatenated, filterInSlices, forEachInSlices, setInSlices } from "../../../base/slices.ts";
import type { Route, RouteFilter } from "../../../families/route/index.ts";
import { placeOfRoute } from "../../../families/route/route/resource/row-key.ts";
import type { Routes } from "../../../families/route/route/routes.ts";
import type { IpFamily } from "../../../model/addresses.ts";
import { familyOfKey, isRepeatedKey, keyOf, placeOfKey } from "../schema.ts";
import type { SourceRows } from "../source-rows.ts";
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
  readonly afterDelete: (() => unknown)[] = [];
  /** Likewise it repeats a route when an earlier one comes. */
  readonly afterAdd: (() => unknown)[] = [];

  covers(family: IpFamily, place: string): boolean {
    return this.dumps.some((dump) => dump.family === family && (dump.places?.has(place) ?? true));
  }
}

/** Its methods pause between slices. Each must have ended before the next is called. */
export class RouteTable {
  readonly #rows: SourceRows;
  readonly #kernel: Routes;
  readonly #tables: readonly number[] | undefined;
  readonly #doubts: Readonly<Record<IpFamily, Doubts>>;
  /** What the latest dumps found changed. An older event may yet bring back a route as it was before. */
  readonly #foundByDump = new Set<Reference>();
  #overlap: Overlap | undefined;

  /** With no `tables`, all are mirrored. */
  constructor(rows: SourceRows, kernel: Routes, tables: readonly number[] | undefined) {
    this.#rows = rows;
    this.#kernel = kernel;
    this.#tables = tables;
    this.#doubts = { ipv4: new Doubts(rows, "ipv4"), ipv6: new Doubts(rows, "ipv6") };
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

  /** Takes at most one slice of events. */
  async apply(all: readonly RouteEvent[]): Promise<void> {
    const events = all.filter(({ object: { family, table } }) =>
      !this.#doubts[family].isTotal && (this.#tables?.includes(table) ?? true)
    );
    if (events.length === 0) return;
    const mayBeOld = (family: IpFamily, place: string) => this.#overlap?.covers(family, place) ?? false;
    new EventRun(this.#rows.store, this.#rows.source, this.#doubts, mayBeOld).apply(events);
    if (!this.#overlap && this.#foundByDump.size === 0) return;
    for (const { action, object: route } of events) {
      if (action === "new" && referencesOf(route).some((reference) => this.#foundByDump.has(reference))) {
        this.#doubts[route.family].addRoute(keyOf("routes", route), route);
      }
      if (route.family === "ipv4" || !this.#overlap) continue;
      for (const doubt of this.#overlap[action === "new" ? "afterAdd" : "afterDelete"].splice(0)) await doubt();
    }
  }

  /** Reads what is in doubt. Call `endOverlap` once the events that came meanwhile have been applied. */
  async reread(): Promise<void> {
    const held = FAMILIES.some((family) => this.#doubts[family].isTotal) ? await this.#rows.keys("routes") : [];
    for (const family of FAMILIES) {
      const doubts = this.#doubts[family];
      if (doubts.isTotal) {
        await this.#readFamily(
          family,
          await filterInSlices(held, (key) => familyOfKey(key) === family),
        );
      }
      if (doubts.isEmpty) continue;
      const { checks, places } = await doubts.take();
      for (const check of checks) await this.#check(family, check);
      for (const [table, some] of places) await this.#readPlaces(family, table, some);
    }
  }

  endOverlap(): void {
    this.#overlap = undefined;
    this.#foundByDump.clear();
  }

  /** `doubtAgain` is called if the dump turns out to be one that may have skipped a route. */
  async *#stream(
    filter: RouteFilter,
    doubtAgain: () => unknown,
    places?: ReadonlySet<string>,
  ): AsyncGenerator<Route[]> {
    this.#overlap ??= new Overlap();
    this.#overlap.dumps.push({ family: filter.family!, places });
    if (filter.family === "ipv6") this.#overlap.afterDelete.push(doubtAgain);
    try {
      for await (const batch of this.#kernel.list(filter).batches()) {
        yield places ? batch.filter((route) => places.has(placeOfRoute(route))) : batch;
      }
    } catch (error) {
      // A link that has gone has no routes, and neither has a family that the kernel was built without.
      if (!(error instanceof NlwasmError) || !["ENODEV", "EOPNOTSUPP"].includes(error.code)) throw error;
    }
  }

  async #dump(filter: RouteFilter, doubtAgain: () => unknown, places?: ReadonlySet<string>): Promise<Route[]> {
    return concatenated(await Array.fromAsync(this.#stream(filter, doubtAgain, places)));
  }

  /** `old` are the keys of the rows that the routes stand in for. */
  async #replace(family: IpFamily, old: readonly string[], routes: readonly Route[]): Promise<void> {
    const doubts = this.#doubts[family];
    const keys = await this.#rows.replace("routes", old, routes);
    await forEachInSlices(routes, (route, at) => {
      const key = keys[at]!;
      doubts.index.add(key, route);
      if (family === "ipv6" && isRepeatedKey(key)) {
        this.#overlap!.afterAdd.push(() => doubts.addPlace(route.table, placeOfKey(key)));
      }
    });
  }

  async #readFamily(family: IpFamily, old: readonly string[]): Promise<void> {
    const doubts = this.#doubts[family];
    doubts.clear();
    // With no rows to compare them with, routes need not be kept. An IPv6 dump must be quick, lest it be overlapped.
    const storesAtOnce = old.length === 0 && family === "ipv4";
    const batches: Route[][] = [];
    for (const table of this.#tables ?? [undefined]) {
      for await (const batch of this.#stream({ family, table }, () => doubts.isTotal = true)) {
        if (storesAtOnce) await this.#replace(family, old, batch);
        else batches.push(batch);
      }
    }
    await this.#replace(family, old, concatenated(batches));
  }

  async #readPlaces(family: IpFamily, table: number, places: ReadonlySet<string>): Promise<void> {
    const doubtAgain = () => forEachInSlices(places, (place) => this.#doubts[family].addPlace(table, place));
    const routes = await this.#dump({ family, table }, doubtAgain, places);
    await this.#replace(family, await this.#rows.keysStartingWith("routes", [...places]), routes);
  }

  async #check(family: IpFamily, { filter, doubted }: Check): Promise<void> {
    const { store, source } = this.#rows;
    const keys = await setInSlices(doubted, ({ key }) => key);
    const places = await setInSlices(keys, placeOfKey);
    const doubtAgain = () => forEachInSlices(doubted, ({ key, route }) => this.#doubts[family].addRoute(key, route));
    const found = new Map<string, Route>();
    await forEachInSlices(await this.#dump(filter, doubtAgain, places), (route) => {
      const key = keyOf("routes", route);
      // The key of a route changes with the tunnel header of its nexthop object. Any other route is not in doubt.
      if (keys.has(key) || (route.nexthopId !== undefined && !store.row("routes", source, key))) found.set(key, route);
    });
    await this.#replace(family, [...keys], [...found.values()]);
  }
}
