// Which of the mirrored routes depend on a link, a nexthop or an address.
//
// An index in SQLite would slow every insert, and could not look into a route's hops.

import { flatMapInSlices } from "../../../base/slices.ts";
import type { Route } from "../../../families/route/index.ts";
import { readRow } from "../schema.ts";
import type { SourceRows } from "../source-rows.ts";
import type { Row } from "../store.ts";

/** Something that a route depends on. A bare number is the index of a link. */
export type Reference = number | `${"flagged" | "nexthop" | "source"} ${string}`;

/** A hop over this link that is marked `dead` or `linkDown`. */
export const flaggedOn = (link: number): Reference => `flagged ${link}`;
export const usingNexthop = (id: number): Reference => `nexthop ${id}`;
export const preferring = (address: string): Reference => `source ${address}`;

/** The routes of a reference that has more are found by a scan, which then costs less than reading them again. */
const MOST_KEYS = 256;

export function referencesOf(route: Route): Reference[] {
  const references: Reference[] = [];
  for (const { link, dead, linkDown } of route.nexthops ?? [route]) {
    if (link !== undefined) references.push(link);
    if (link !== undefined && (dead || linkDown)) references.push(flaggedOn(link));
  }
  if (route.nexthopId !== undefined) references.push(usingNexthop(route.nexthopId));
  if (route.preferredSource !== undefined) references.push(preferring(route.preferredSource));
  return references;
}

export interface KeyedRoute {
  readonly key: string;
  readonly route: Route;
}

export function readKeyed(row: Row): KeyedRoute {
  return { key: row[1] as string, route: readRow("routes", row) as unknown as Route };
}

/** Covers one family of one source. It may still list a route that has gone, but never lacks one. */
export class ReferenceIndex {
  readonly #rows: SourceRows;
  readonly #family: string;
  readonly #keys = new Map<Reference, Set<string> | "many">();

  constructor(rows: SourceRows, family: string) {
    this.#rows = rows;
    this.#family = family;
  }

  add(key: string, route: Route): void {
    for (const reference of referencesOf(route)) {
      const keys = this.#keys.get(reference);
      if (keys === undefined) this.#keys.set(reference, new Set([key]));
      else if (keys !== "many" && keys.add(key).size > MOST_KEYS) this.#keys.set(reference, "many");
    }
  }

  has(reference: Reference): boolean {
    return this.#keys.has(reference);
  }

  clear(): void {
    this.#keys.clear();
  }

  /** Gives the routes that have any of the references, and forgets the references. Add the routes that remain again. */
  async take(references: ReadonlySet<Reference>): Promise<KeyedRoute[]> {
    const known = [...references].filter((reference) => this.has(reference));
    const entries = known.map((reference) => this.#keys.get(reference)!);
    const found: KeyedRoute[] = [];
    const visit = (row: Row) => {
      const keyed = readKeyed(row);
      if (referencesOf(keyed.route).some((each) => references.has(each))) found.push(keyed);
    };
    if (entries.includes("many")) await this.#scan(known, visit);
    else await this.#rows.forEachWithKey("routes", await flatMapInSlices(entries, (keys) => [...keys]), visit);
    for (const reference of known) this.#keys.delete(reference);
    return found;
  }

  /** Visits at least the rows that have one of the references. */
  #scan(references: readonly Reference[], visit: (row: Row) => void): Promise<void> {
    const valuesOf = (word: string) =>
      references.flatMap((each) => String(each).startsWith(word) ? String(each).slice(word.length + 1) : []);
    const links = references.filter((each) => typeof each === "number");
    return this.#rows.scan(
      "routes",
      `(link in (select value from json_each(?)) or nexthop_id in (select value from json_each(?))
        or details is not null and (? and instr(details, '"nexthops"') or ? and instr(details, '"preferredSource"')
          or ? and (instr(details, '"dead"') or instr(details, '"linkDown"')))) and family = ?`,
      [
        JSON.stringify(links),
        JSON.stringify(valuesOf("nexthop").map(Number)),
        links.length,
        valuesOf("source").length,
        valuesOf("flagged").length,
        this.#family,
      ],
      visit,
    );
  }
}
