// The declared routes. Most routes of a large table differ from an earlier one only in their prefix, and are held as
// no more than that until a plan has steps.

import { mapInSlices } from "../../../../base/slices.ts";
import { isUsualIpv4Network } from "../../../../codec/ipv4-text.ts";
import type { WantedRoute } from "../../../../families/route/route/fields.ts";
import { type Keyed, routeKey } from "../../../../families/route/route/resource/occupants.ts";
import type { NewRoute } from "../../../../families/route/route/types.ts";
import { DEFAULT_METRIC } from "../../../../families/route/route/write.ts";
import type { Values } from "../../../../model/field.ts";

export interface DeclaredRoute {
  readonly given: NewRoute;
  readonly parsed: WantedRoute;
}

function isAtSamePlace(one: Keyed, other: Keyed): boolean {
  const usual = DEFAULT_METRIC[one.family];
  return one.table === other.table && (one.metric || usual) === (other.metric || usual) &&
    (one.tos ?? one.from) === (other.tos ?? other.from);
}

function differsOnlyInPrefix(item: Values, given: Values, keyCount: number): boolean {
  let count = 0;
  for (const key in item) {
    if (key !== "to" && (item[key] !== given[key] || item[key] === undefined)) return false;
    count++;
  }
  return count === keyCount;
}

export class RouteList {
  /** Each route is one of these, or is an IPv4 route that differs from one only in its prefix. */
  readonly patterns: DeclaredRoute[] = [];
  readonly #parse: (item: unknown) => DeclaredRoute;
  readonly #prefixes: string[] = [];
  readonly #patternOfEach: DeclaredRoute[] = [];
  /** By its gateway, nexthop or link, the latest pattern of IPv4. */
  readonly #latest = new Map<unknown, { readonly pattern: DeclaredRoute; readonly keyCount: number }>();
  /** Most prefixes have one route, and spelling its whole key would cost as much as reading it from the kernel. */
  readonly #firstOfPrefix = new Map<string, number>();
  readonly #others = new Map<string, number>();
  #lastFound = -1;
  #all: Promise<DeclaredRoute[]> | undefined;

  constructor(parse: (item: unknown) => DeclaredRoute) {
    this.#parse = parse;
  }

  get length(): number {
    return this.#prefixes.length;
  }

  /** IPv6 routes share no patterns. */
  get ipv6(): DeclaredRoute[] {
    return this.patterns.filter(({ parsed }) => parsed.family === "ipv6");
  }

  /** The route at a position, but perhaps with another's prefix. */
  patternAt(position: number): WantedRoute | undefined {
    return this.#patternOfEach[position]?.parsed;
  }

  all(): Promise<DeclaredRoute[]> {
    return this.#all ??= mapInSlices(this.#patternOfEach, (pattern, position) => {
      const to = this.#prefixes[position]!;
      return to === pattern.parsed.to
        ? pattern
        : { given: { ...pattern.given, to }, parsed: { ...pattern.parsed, to } };
    });
  }

  /** The position of the route that has this key. */
  find(route: Keyed): number | undefined {
    // A list that was exported or sorted is in the order of a dump.
    const next = this.#lastFound + 1;
    if (this.#prefixes[next] === route.to && isAtSamePlace(this.patternAt(next)!, route)) return this.#lastFound = next;
    const first = this.#firstOfPrefix.get(route.to);
    if (first === undefined) return undefined;
    const found = isAtSamePlace(this.patternAt(first)!, route) ? first : this.#others.get(routeKey(route));
    this.#lastFound = found ?? -1;
    return found;
  }

  /** Checks an entry and gives it the next position, unless an earlier one has its key. Then it gives that one's. */
  readonly add = (item: unknown): number | undefined => {
    const isPlain = typeof item === "object" && item !== null && Object.getPrototypeOf(item) === Object.prototype;
    const { to, via, nexthopId, link } = isPlain ? item as Values : {} as Values;
    const isUsual = typeof to === "string" && isUsualIpv4Network(to);
    const wayOut = via ?? nexthopId ?? link;
    const like = isUsual ? this.#latest.get(wayOut) : undefined;
    if (like && differsOnlyInPrefix(item as Values, like.pattern.given as object as Values, like.keyCount)) {
      return this.#place(to as string, like.pattern);
    }
    const pattern = this.#parse(item);
    this.patterns.push(pattern);
    if (isUsual) this.#latest.set(wayOut, { pattern, keyCount: Object.keys(pattern.given).length });
    return this.#place(pattern.parsed.to, pattern);
  };

  #place(to: string, pattern: DeclaredRoute): number | undefined {
    if (!this.#firstOfPrefix.has(to)) this.#firstOfPrefix.set(to, this.length);
    else {
      const route = { ...pattern.parsed, to };
      const earlier = this.find(route);
      if (earlier !== undefined) return earlier;
      this.#others.set(routeKey(route), this.length);
    }
    this.#prefixes.push(to);
    this.#patternOfEach.push(pattern);
  }
}
