// Most routes of a large table differ from the one before only in their prefix. Such a run is stored by one statement.

import type { Route } from "../../families/route/index.ts";
import { appendRow, type Cell, columnNames, keyOf } from "./schema.ts";

const LEAST_RUN = 8;
const MOST_RUN = 2000;
/** How many fields a route has when it has a gateway and a link, and every field fits a column. */
const PLAIN_FIELD_COUNT = 9;
const DESTINATION = columnNames("routes").indexOf("destination");

/** Takes the source, the key before and after the prefix, the other cells, and the prefixes as JSON. */
export const INSERT_RUN = `insert or replace into routes select ?, ? || value || ?, ${
  columnNames("routes").slice(2).map((name) => name === "destination" ? "value" : "?").join(", ")
} from json_each(?)`;

function isAlike(one: Route, other: Route): boolean {
  return one.via === other.via && one.link === other.link && one.table === other.table && one.metric === other.metric &&
    one.type === other.type && one.protocol === other.protocol && one.scope === other.scope &&
    Object.keys(other).length === PLAIN_FIELD_COUNT;
}

/** Gives the parameters of `INSERT_RUN` for each run, and puts every other route in `rest`. */
export function* runsOf(source: string, routes: readonly Route[], rest: object[]): Generator<Cell[]> {
  for (let start = 0, end = 0; start < routes.length; start = end) {
    const first = routes[start]!;
    const isPlain = first.via !== undefined && first.link !== undefined && isAlike(first, first);
    for (end = start + 1; isPlain && end < routes.length && end - start < MOST_RUN && isAlike(first, routes[end]!);) {
      end++;
    }
    const run = routes.slice(start, end);
    if (run.length < LEAST_RUN) {
      rest.push(...run);
      continue;
    }
    const key = keyOf("routes", first);
    const at = key.indexOf(first.to);
    const cells = appendRow([], "routes", source, key, first).toSpliced(DESTINATION, 1).slice(2);
    yield [
      source,
      key.slice(0, at),
      key.slice(at + first.to.length),
      ...cells,
      JSON.stringify(run.map(({ to }) => to)),
    ];
  }
}
