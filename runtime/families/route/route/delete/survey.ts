// Finds, in a dump, the routes that are to be deleted and their siblings.

import rtNexthop from "../../../../../specs/generated/rt-nexthop.ts";
import type { RouteAttrs, RouteAttrsRequest } from "../../../../../specs/generated/rt-route.ts";
import { refusal } from "../../../../base/errno.ts";
import { pauseIfDue } from "../../../../base/pause.ts";
import { type NetlinkError, PolicyError } from "../../../../base/errors.ts";
import { FAMILY_NUMBERS, type IpFamily } from "../../../../model/addresses.ts";
import type { Call } from "../../../../socket/call.ts";
import { ignoreErrno } from "../../../common/refusals.ts";
import type { RouteContext } from "../../context.ts";
import { PROTOCOLS } from "../../names.ts";
import type { WantedPath, WantedRoute } from "../fields.ts";
import { bestFits, isTakenFor } from "../match.ts";
import { readRoute, RTM_F_CLONED } from "../read.ts";
import { routeMessages } from "../requests.ts";
import { describeRoute, parseRoute } from "../write.ts";

const ESRCH = 3;
/** Each filtered dump makes the kernel walk the whole table. */
const MOST_PROTOCOLS = 4;

/** A route that was found, or some hops of an IPv6 one. */
export interface Target {
  readonly route: WantedRoute;
  /** The routes that stay at its destination, in the kernel's order. */
  readonly others: readonly WantedRoute[];
  /** The routes that the kernel would delete first, when asked to delete this one. */
  readonly shadows: readonly WantedRoute[];
  /** Whether the destination is known to have no other route, of any protocol. */
  readonly isAlone: boolean;
  /** The survey's own entry, which has all the hops. */
  readonly listed: WantedRoute;
}

export function attemptAt(route: WantedRoute): string {
  return `deleting ${describeRoute(route)}`;
}

export function notFound(route: WantedRoute): NetlinkError {
  const advice = {
    ESRCH: "the table and the metric must be the route's own, or left out only where they are the default",
  };
  return refusal(attemptAt(route), { errno: ESRCH, operation: "delroute", explanation: "no such route", advice });
}

export function parseMessage(message: RouteAttrs): WantedRoute {
  return normalized(readRoute(message)!);
}

/** Most listed routes are already spelled as checked ones are, and checking is slow. */
function normalized(route: WantedRoute): WantedRoute {
  return route.nexthopId || route.nexthops || route.metrics || route.realms ? parseRoute(route) : route;
}

export async function hasNexthopObjects(context: RouteContext, call: Call): Promise<boolean> {
  const pages = context.client(rtNexthop).pages(call, "getnexthop", {});
  const first = await ignoreErrno("EOPNOTSUPP", pages.next());
  await pages.return();
  return first?.done === false;
}

/** Undefined unless the kernel can filter by each route's protocol. */
function protocolsOf(routes: readonly WantedRoute[]): number[] | undefined {
  const names = new Set<WantedRoute["protocol"]>();
  for (const { protocol } of routes) names.add(protocol);
  const numbers = [...names].map((name) => name === undefined ? 0 : PROTOCOLS.parse(name));
  return numbers.includes(0) || numbers.length > MOST_PROTOCOLS ? undefined : numbers;
}

/** The hops of `found` that `wanted` names, as a route that can be deleted. */
function namedPart(wanted: WantedRoute, found: WantedRoute, hops: WantedPath[]): WantedRoute {
  // Only the first hop's protocol is listed, so the kernel must compare that of another. Hops that are named as a
  // listing shows them go together, whatever their protocols.
  const isAsListed = hops.length > 1 && wanted.protocol === found.protocol;
  return { ...found, nexthops: hops, protocol: isAsListed ? undefined : wanted.protocol };
}

/** The routes that the kernel has at the destinations of those that are to be deleted. */
export class Survey {
  readonly #byPrefix = new Map<string, WantedRoute[]>();
  /** The families in which only some protocols were read. */
  readonly #filtered = new Set<string>();
  #hasIpv6Multipath = false;
  #mayMissNexthopRoutes = false;

  private constructor() {}

  /** Has only the route that a lookup found. */
  static ofOne(found: WantedRoute): Survey {
    const survey = new Survey();
    survey.#byPrefix.set(found.to, [found]);
    survey.#filtered.add(found.family);
    return survey;
  }

  /** Makes room for the routes' destinations, and gives the routes of each family. */
  async #expect(wanted: readonly WantedRoute[]): Promise<Map<IpFamily, WantedRoute[]>> {
    const families = new Map<IpFamily, WantedRoute[]>();
    for (const route of wanted) {
      this.#byPrefix.set(route.to, []);
      if (!families.get(route.family)?.push(route)) families.set(route.family, [route]);
      const pause = pauseIfDue();
      if (pause) await pause;
    }
    return families;
  }

  /** Undefined if there are more than `mostRoutes` to look through. */
  static async of(
    context: RouteContext,
    wanted: readonly WantedRoute[],
    call: Call,
    mostRoutes = Infinity,
  ): Promise<Survey | undefined> {
    const survey = new Survey();
    for (const routes of (await survey.#expect(wanted)).values()) {
      if ((mostRoutes -= await survey.#read(context, routes, call, {}, mostRoutes)) < 0) return undefined;
    }
    return survey;
  }

  /** Reads only the protocols that the routes name. A delete that names a protocol can take no route of another. */
  static async ofProtocols(context: RouteContext, wanted: readonly WantedRoute[], call: Call): Promise<Survey> {
    const survey = new Survey();
    for (const [family, routes] of await survey.#expect(wanted)) {
      const protocols = protocolsOf(routes);
      if (protocols) survey.#filtered.add(family);
      for (const filter of protocols?.map((rtmProtocol) => ({ rtmProtocol })) ?? [{}]) {
        await survey.#read(context, routes, call, filter);
      }
      if (protocols && family === "ipv6" && survey.#hasIpv6Multipath) {
        survey.#mayMissNexthopRoutes = await hasNexthopObjects(context, call);
      }
    }
    return survey;
  }

  /** Resolves to the number of routes that it read. `routes` are of one family. */
  async #read(
    context: RouteContext,
    routes: readonly WantedRoute[],
    call: Call,
    filter: RouteAttrsRequest,
    mostRoutes = Infinity,
  ): Promise<number> {
    const { family, table } = routes[0]!;
    const { rtmProtocol } = filter;
    const request = routes.every((route) => route.table === table) ? { table, ...filter } : filter;
    let count = 0;
    for await (const page of routeMessages(context, call.about(attemptAt(routes[0]!)), family, request)) {
      if ((count += page.length) > mostRoutes) break;
      for (const message of page) {
        if (message.rtmFamily !== FAMILY_NUMBERS[family] || message.rtmFlags & RTM_F_CLONED) continue;
        if (rtmProtocol !== undefined && message.rtmProtocol !== rtmProtocol) continue;
        const found = readRoute(message)!;
        const isKept = this.#byPrefix.get(found.to)?.push(normalized(found));
        if (isKept && found.nexthops && family === "ipv6") this.#hasIpv6Multipath = true;
      }
    }
    return count;
  }

  /** Finds the route that is meant. Undefined if only a survey of all protocols can tell how to delete it. */
  find(wanted: WantedRoute): Target | undefined {
    const { family, table, from, tos } = wanted;
    const isFiltered = this.#filtered.has(family);
    const routes = this.#byPrefix.get(wanted.to)!
      .filter((route) => route.table === table && route.from === from && route.tos === tos);
    const [listed, rival] = bestFits(wanted, routes);
    const named = family === "ipv6" ? wanted.nexthops ?? (wanted.via ? [wanted] : undefined) : undefined;
    // The kernel filters an IPv6 multipath route by the protocol of its first hop.
    if (!listed && named && isFiltered) return undefined;
    if (!listed) throw notFound(wanted);
    const isNamed = ({ via, link }: WantedPath) => named!.some((hop) => hop.via === via && (hop.link ?? link) === link);
    const hops = family === "ipv6" ? listed.nexthops?.filter((hop) => !named || isNamed(hop)) : undefined;
    if (rival || (hops && named && hops.length > named.length)) {
      throw new PolicyError(`${attemptAt(wanted)}: several routes fit; give via and link, or a route as it is listed`);
    }
    const route = hops ? namedPart(named ? wanted : { ...wanted, protocol: undefined }, listed, hops) : listed;
    const isPart = hops !== undefined && hops.length < listed.nexthops!.length;
    const others = isPart ? routes : routes.filter((other) => other !== listed);
    const ahead = routes.indexOf(listed);
    // A route that is listed after an IPv6 multipath route may sit between its hops.
    const isOnlyFirst = !hops || (hops.length === 1 && hops[0] === listed.nexthops![0]);
    const shadows = others.filter((other, at) => (at < ahead || !isOnlyFirst) && isTakenFor(route, other));
    if (isFiltered && (shadows.length > 0 || (hops && !route.protocol && this.#mayMissNexthopRoutes))) return undefined;
    return { route, others, shadows, isAlone: !isFiltered && others.length === 0, listed };
  }

  /** Finds the route that is meant, in a survey of all protocols, and counts it as gone. */
  take(wanted: WantedRoute): Target {
    const target = this.find(wanted)!;
    this.forget(target);
    return target;
  }

  /** Counts the route, or its hops, as gone. */
  forget({ route, listed }: Target): void {
    const routes = this.#byPrefix.get(route.to)!;
    const left = route === listed ? [] : listed.nexthops!.filter((hop) => !route.nexthops!.includes(hop));
    if (left.length === 0) return void routes.splice(routes.indexOf(listed), 1);
    // The protocol that was listed is the first hop's.
    if (left[0] !== listed.nexthops![0]) listed.protocol = undefined;
    listed.nexthops = left;
  }
}
