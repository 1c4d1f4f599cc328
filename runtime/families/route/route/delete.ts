// Deletes the very route that is meant.
//
// The kernel deletes the first that has what the request names, and reads a metric of zero as any. So the route is first
// shown to exist: in a dump, or in a large table by a probe where that is enough. Then the kernel is asked to echo what it
// deleted. Should that be a sibling which no request can tell from ours, the sibling is put back.

import rtNexthop from "../../../../specs/generated/rt-nexthop.ts";
import rtRoute, { type RouteAttrs, type RouteAttrsRequest } from "../../../../specs/generated/rt-route.ts";
import { refusal } from "../../../base/errno.ts";
import { messageOf, NetlinkError, PartialError, PolicyError } from "../../../base/errors.ts";
import { FAMILY_NUMBERS, splitPrefix } from "../../../model/addresses.ts";
import type { Wire } from "../../../model/field.ts";
import { Call } from "../../../socket/call.ts";
import type { RequestFlags } from "../../../socket/options.ts";
import { ignoreErrno, isRefusal } from "../../common/refusals.ts";
import { RouteContext } from "../context.ts";
import { TYPE, type WantedPath, type WantedRoute } from "./fields.ts";
import { bestFits, destinationKey, isWhole, routeFits } from "./match.ts";
import { noMetrics } from "./metrics.ts";
import { readRoute, RTM_F_CLONED } from "./read.ts";
import { routeMessages } from "./requests.ts";
import { describeRoute, parseRoute, routeRequest } from "./write.ts";

const ESRCH = 3;
/** A table of up to this many routes is always dumped, as only that tells their order. */
const SMALL_TABLE = 1000;
/** Once a table has proved large, the next deletes do not try again. */
const dumpsToSkip = new WeakMap<RouteContext, number>();

function attemptAt(route: WantedRoute): string {
  return `deleting ${describeRoute(route)}`;
}

function notFound(route: WantedRoute): NetlinkError {
  const advice = {
    ESRCH: "the table and the metric must be the route's own, or left out only where they are the default",
  };
  return refusal(attemptAt(route), { errno: ESRCH, operation: "delroute", explanation: "no such route", advice });
}

function parseMessage(message: RouteAttrs): WantedRoute {
  return parseRoute(readRoute(message));
}

export function deleteRequest(route: WantedRoute): RouteAttrsRequest {
  const request = routeRequest(route);
  if (route.family === "ipv4") request.metrics = { ...noMetrics(), ...request.metrics as Wire };
  // Each hop of an IPv6 route has its own protocol, and only the first one's is listed.
  else if (route.protocol === undefined || route.nexthops) request.rtmProtocol = 0;
  // Its type is listed as its nexthop's, and may be another.
  if (route.nexthopId !== undefined) request.rtmType = 0;
  return request;
}

/** The routes that the kernel has at the destinations of those that are to be deleted. */
export class Survey {
  readonly #byDestination = new Map<string, WantedRoute[]>();

  /** Undefined if there are more than `mostRoutes` to look through. */
  static async of(
    context: RouteContext,
    wanted: readonly WantedRoute[],
    call: Call,
    mostRoutes = Infinity,
  ): Promise<Survey | undefined> {
    const survey = new Survey();
    for (const route of wanted) survey.#byDestination.set(destinationKey(route), []);
    for (const [family, routes] of Map.groupBy(wanted, (route) => route.family)) {
      const addresses = new Set(routes.map(({ to }) => to.endsWith("/0") ? undefined : splitPrefix(to)[0]));
      const { table } = routes[0]!;
      const filter = routes.every((route) => route.table === table) ? { table } : {};
      for await (const page of routeMessages(context, call.about(attemptAt(routes[0]!)), family, filter)) {
        if ((mostRoutes -= page.length) < 0) return undefined;
        for (const message of page) {
          if (message.rtmFamily !== FAMILY_NUMBERS[family] || message.rtmFlags & RTM_F_CLONED) continue;
          if (!addresses.has(message.dst)) continue;
          const found = parseMessage(message);
          survey.#byDestination.get(destinationKey(found))?.push(found);
        }
      }
    }
    return survey;
  }

  /** Finds the route that is meant, and counts it as gone. `others` stay at its destination, in the kernel's order. */
  take(wanted: WantedRoute): { route: WantedRoute; others: readonly WantedRoute[] } {
    const others = this.#byDestination.get(destinationKey(wanted))!;
    const [found, rival] = bestFits(wanted, others);
    if (!found) throw notFound(wanted);
    const named = wanted.family === "ipv6" ? wanted.nexthops ?? (wanted.via ? [wanted] : undefined) : undefined;
    const isNamed = (hop: WantedPath) =>
      named!.some(({ via, link = hop.link }) => via === hop.via && link === hop.link);
    const hops = named && found.nexthops?.filter(isNamed);
    if (rival || (hops && hops.length > named.length)) {
      throw new PolicyError(`${attemptAt(wanted)}: several routes fit; give via and link, or a route as it is listed`);
    }
    if (hops && hops.length < found.nexthops!.length) {
      found.nexthops = found.nexthops!.filter((hop) => !isNamed(hop));
      return { route: { ...found, nexthops: hops }, others };
    }
    others.splice(others.indexOf(found), 1);
    return { route: found, others };
  }
}

export class RouteRemover {
  readonly #context: RouteContext;
  readonly #call: Call;

  constructor(context: RouteContext, call: Call) {
    this.#context = context;
    this.#call = call;
  }

  async delete(wanted: WantedRoute): Promise<void> {
    const context = this.#context;
    const skips = dumpsToSkip.get(context) ?? 0;
    let survey = skips > 0 ? undefined : await Survey.of(context, [wanted], this.#call, SMALL_TABLE);
    if (!survey) dumpsToSkip.set(context, (skips || SMALL_TABLE) - 1);
    if (!survey && await this.#needsNoDump(wanted)) return await this.remove(wanted);
    survey ??= await Survey.of(context, [wanted], this.#call);
    const { route, others } = survey!.take(wanted);
    await this.remove(route, others);
  }

  async #needsNoDump(wanted: WantedRoute): Promise<boolean> {
    if (wanted.family === "ipv6") {
      // The kernel compares a gateway exactly, but skips that for a route that has a nexthop object.
      const { metric, via, link } = wanted;
      return metric !== 0 && via !== undefined && link !== undefined && !await this.#hasNexthopObjects();
    }
    const request = routeRequest(wanted);
    if (await this.#probe(wanted, request, {}) === "EEXIST") return true;
    const { rtmFamily, rtmDstLen, rtmTos, dst, table, priority } = request;
    const key = { rtmFamily, rtmDstLen, rtmTos, dst, table, priority, rtmType: TYPE.blackhole };
    if (await this.#probe(wanted, key, { excl: true }) === "ENOENT") throw notFound(wanted);
    return false;
  }

  /** An IPv4 add that may not create changes nothing, and says whether that route, or with `excl` its key, exists. */
  async #probe(wanted: WantedRoute, request: RouteAttrsRequest, flags: RequestFlags): Promise<string | undefined> {
    try {
      await this.#context.client(rtRoute).do(this.#call.about(attemptAt(wanted)), "newroute", request, flags);
      return undefined;
    } catch (error) {
      if (!(error instanceof NetlinkError) || error.code === "EPERM") throw error;
      return error.code;
    }
  }

  async #hasNexthopObjects(): Promise<boolean> {
    const pages = this.#context.client(rtNexthop).pages(this.#call, "getnexthop", {});
    const first = await ignoreErrno("EOPNOTSUPP", pages.next());
    await pages.return();
    return first?.done === false;
  }

  /** The route has been shown to exist. `others` are the routes at its destination, where they are known. */
  async remove(route: WantedRoute, others: readonly WantedRoute[] = []): Promise<void> {
    const parts = route.nexthops && route.family === "ipv6"
      ? route.nexthops.map((hop) => ({ ...route, ...hop, nexthops: undefined, protocol: undefined }))
      : [route];
    const displaced: WantedRoute[] = [];
    try {
      for (const part of parts) await this.#removePart(part, displaced);
    } finally {
      if (displaced.length > 0) await this.#putBack(displaced, route, others);
    }
  }

  async #removePart(route: WantedRoute, displaced: WantedRoute[]): Promise<void> {
    const isStrict = route.family === "ipv4" || isWhole(route);
    for (let call = this.#call.about(attemptAt(route));; call = call.cleanup()) {
      let echo: RouteAttrs | undefined;
      try {
        echo = await this.#context.client(rtRoute).do(call, "delroute", deleteRequest(route), { echo: true });
      } catch (error) {
        throw isRefusal(error, "ESRCH") ? notFound(route) : error;
      }
      const deleted = echo && parseMessage(echo);
      // For IPv6 the gateway and the link are the route's identity, and the kernel has compared those.
      const isSameHop = route.family === "ipv6" && route.via && !deleted?.nexthopId;
      if (!deleted || isSameHop || routeFits(route, deleted, isStrict)) return;
      displaced.push(deleted);
      if (deleted.metric !== route.metric) throw notFound(route);
    }
  }

  async #putBack(displaced: WantedRoute[], route: WantedRoute, others: readonly WantedRoute[]): Promise<void> {
    const first = others.find(({ metric }) => metric === route.metric);
    const append = route.family === "ipv6" || (first !== undefined && !routeFits(displaced[0]!, first, true));
    for (const sibling of append ? displaced : displaced.toReversed()) {
      const attempt = `${attemptAt(route)} took ${describeRoute(sibling)} with it; putting that back`;
      try {
        const call = this.#call.cleanup().about(attempt);
        await this.#context.client(rtRoute).do(call, "newroute", routeRequest(sibling), { create: true, append });
      } catch (cause) {
        throw new PartialError(messageOf(cause), displaced.map(describeRoute), cause);
      }
    }
  }
}
