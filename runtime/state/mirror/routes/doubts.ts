// What is in doubt among one family's routes, and the narrowest dumps that settle it.

import { filterInSlices, forEachInSlices, groupInSlices } from "../../../base/slices.ts";
import type { Route, RouteFilter } from "../../../families/route/index.ts";
import { isRepeatedKey, placeOfKey, repeatedKey } from "../schema.ts";
import type { SourceRows } from "../source-rows.ts";
import { type KeyedRoute, readKeyed, type Reference, ReferenceIndex } from "./references.ts";

/** Each dump walks its whole table in the kernel, so beyond this many links one dump serves them all. */
const MOST_LINKS = 4;

/** A dump that tells whether some routes are there, and with which flags. */
export interface Check {
  readonly filter: RouteFilter;
  readonly doubted: readonly KeyedRoute[];
}

/** IPv6 keeps each hop as a route of its own, merges them in a dump, and tells of each apart. */
export function isMerged({ family, nexthops, nexthopId }: Route): boolean {
  return family === "ipv6" && nexthops !== undefined && nexthopId === undefined;
}

/** A link that the route has for as long as it exists. That of a nexthop object can change. */
function lastingLink({ route }: KeyedRoute): number | undefined {
  return route.nexthopId === undefined ? route.link ?? route.nexthops?.[0]?.link : undefined;
}

/** The routes share their table and protocol. */
async function checksOf(doubted: readonly KeyedRoute[]): Promise<Check[]> {
  const { family, table, protocol } = doubted[0]!.route;
  const byLink = await groupInSlices(doubted, lastingLink);
  if (byLink.size > MOST_LINKS || byLink.has(undefined)) return [{ filter: { family, table, protocol }, doubted }];
  return [...byLink].map(([link, doubted]) => ({ filter: { family, table, protocol, link }, doubted }));
}

export class Doubts {
  readonly index: ReferenceIndex;
  /** Nothing is known, as at the start or after events were lost. */
  isTotal = true;
  /** Routes that may have gone or changed, by what they depend on. */
  readonly references = new Set<Reference>();
  /** Routes that may or may not be there, by their keys. One that is not given is read from its row. */
  readonly #routes = new Map<string, Route | undefined>();
  /** The places of the given routes, which may have no row yet. */
  readonly #incomplete = new Set<string>();
  /** By table, the places that may also have routes which the mirror lacks. */
  readonly #places = new Map<number, Set<string>>();
  readonly #rows: SourceRows;

  constructor(rows: SourceRows, family: string) {
    this.#rows = rows;
    this.index = new ReferenceIndex(rows, family);
  }

  get isEmpty(): boolean {
    return !this.isTotal && this.references.size + this.#routes.size + this.#places.size === 0;
  }

  addRoute(key: string, route?: Route): void {
    this.#routes.set(key, route ?? this.#routes.get(key));
    if (route) this.#incomplete.add(placeOfKey(key));
  }

  mayLackRouteAt(place: string): boolean {
    return this.#incomplete.has(place);
  }

  addPlace(table: number, place: string): void {
    this.#places.set(table, (this.#places.get(table) ?? new Set<string>()).add(place));
  }

  /** For when the whole family is about to be read. */
  clear(): void {
    this.isTotal = false;
    for (const each of [this.references, this.#routes, this.#incomplete, this.#places, this.index]) each.clear();
  }

  /** Whether a filtered dump could show the route under another key. */
  #needsWholePlace({ key, route }: KeyedRoute): boolean {
    if (route.family === "ipv4") return false;
    const { store, source } = this.#rows;
    return isMerged(route) || isRepeatedKey(key) || !!store.row("routes", source, repeatedKey(key, 1));
  }

  /** Gives the dumps to make, after which nothing is in doubt. */
  async take(): Promise<{ checks: Check[]; places: Map<number, Set<string>> }> {
    const byKey = new Map<string, KeyedRoute>();
    const note = (each: KeyedRoute) => byKey.set(each.key, each);
    await forEachInSlices(await this.index.take(this.references), note);
    const unread = await filterInSlices(this.#routes.keys(), (key) => !this.#routes.get(key));
    await this.#rows.forEachWithKey("routes", unread, (row) => note(readKeyed(row)));
    await forEachInSlices(this.#routes, ([key, route]) => route && note({ key, route }));
    await forEachInSlices(byKey.values(), (each) => {
      if (this.#needsWholePlace(each)) this.addPlace(each.route.table, placeOfKey(each.key));
    });
    const places = new Map(this.#places);
    for (const each of [this.references, this.#routes, this.#incomplete, this.#places]) each.clear();
    const rest = await filterInSlices(
      byKey.values(),
      ({ key, route }) => !places.get(route.table)?.has(placeOfKey(key)),
    );
    const checks: Check[] = [];
    for (const group of (await groupInSlices(rest, ({ route }) => `${route.table} ${route.protocol}`)).values()) {
      checks.push(...await checksOf(group));
    }
    return { checks, places };
  }
}
