// Where in a list the route of each key is.

import { DEFAULT_METRIC } from "../write.ts";
import { type Keyed, routeKey } from "./occupants.ts";

function isAtSamePlace(one: Keyed, other: Keyed): boolean {
  const usual = DEFAULT_METRIC[one.family];
  return one.table === other.table && (one.metric || usual) === (other.metric || usual) &&
    (one.tos ?? one.from) === (other.tos ?? other.from);
}

/** Most prefixes have one route, and spelling its whole key would cost as much as reading it from the kernel. */
export class RoutePositions {
  readonly #routes: Keyed[] = [];
  readonly #firstOfPrefix = new Map<string, number>();
  readonly #others = new Map<string, number>();
  #lastFound = -1;

  find(route: Keyed): number | undefined {
    // A list that was exported or sorted is in the order of a dump.
    const next = this.#routes[this.#lastFound + 1];
    if (next?.to === route.to && isAtSamePlace(next, route)) return ++this.#lastFound;
    const first = this.#firstOfPrefix.get(route.to);
    if (first === undefined) return undefined;
    const found = isAtSamePlace(this.#routes[first]!, route) ? first : this.#others.get(routeKey(route));
    this.#lastFound = found ?? -1;
    return found;
  }

  /** Gives the route the next position, unless an earlier one has its key. Then it gives that one's. */
  add(route: Keyed): number | undefined {
    if (!this.#firstOfPrefix.has(route.to)) this.#firstOfPrefix.set(route.to, this.#routes.length);
    else {
      const earlier = this.find(route);
      if (earlier !== undefined) return earlier;
      this.#others.set(routeKey(route), this.#routes.length);
    }
    this.#routes.push(route);
  }
}
