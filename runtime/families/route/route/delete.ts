// Deletes the very route that is meant, and leaves the others in their order.
//
// The kernel deletes the first that has what the request names, and reads a metric of zero as any. So the route is first
// shown to exist, and the siblings that hide it are found: in a dump, or in a large table by a lookup where that is
// enough. The kernel also echoes what it deleted, in case another program changed the table meanwhile.

import rtRoute, { type RouteAttrs, type RouteAttrsRequest } from "../../../../specs/generated/rt-route.ts";
import { messageOf, NetlinkError, PartialError } from "../../../base/errors.ts";
import { ADDRESS_BITS, ANY_ADDRESS, FAMILY_NUMBERS, splitPrefix } from "../../../model/addresses.ts";
import type { Wire } from "../../../model/field.ts";
import { Call } from "../../../socket/call.ts";
import { isRefusal } from "../../common/refusals.ts";
import { RouteContext } from "../context.ts";
import { TYPE, type WantedRoute } from "./fields.ts";
import { destinationKey, isTakenFor, isWhole, routeFits } from "./match.ts";
import { noMetrics } from "./metrics.ts";
import { probe, PutBack, unlessUnrecorded } from "./put-back.ts";
import { RTM_F_FIB_MATCH, RTM_F_LOOKUP_TABLE } from "./query.ts";
import { attemptAt, hasNexthopObjects, notFound, parseMessage, Survey, type Target } from "./survey.ts";
import { describeRoute, routeRequest } from "./write.ts";

export { Survey };

/** A table of up to this many routes is always dumped, which is then the cheapest way to learn their order. */
const SMALL_TABLE = 1000;
/** Once a table has proved large, the next deletes do not try again. */
const dumpsToSkip = new WeakMap<RouteContext, number>();

/** Unless `isAlone`, other routes may share the destination. */
export function deleteRequest(route: WantedRoute, isAlone = true): RouteAttrsRequest {
  const request = routeRequest(route);
  if (route.family === "ipv4") request.metrics = { ...noMetrics(), ...request.metrics as Wire };
  else if (route.protocol === undefined) request.rtmProtocol = 0;
  // With no gateway, the request would take any IPv6 route on the link, and all the hops that are merged with it.
  const hasPath = route.via || route.nexthops || route.nexthopId;
  if (route.family === "ipv6" && !hasPath && !isAlone) request.gateway = ANY_ADDRESS.ipv6;
  // Its type is listed as its nexthop's, and may be another.
  if (route.nexthopId !== undefined) request.rtmType = 0;
  return request;
}

export class RouteRemover {
  readonly #context: RouteContext;
  readonly #call: Call;

  constructor(context: RouteContext, call: Call) {
    this.#context = context;
    this.#call = call;
  }

  async delete(wanted: WantedRoute): Promise<void> {
    const left = await this.deleteIfCheap(wanted);
    if (!left) return;
    const target = (await Survey.ofProtocols(this.#context, [left], this.#call)).find(left) ??
      (await Survey.of(this.#context, [left], this.#call))!.take(left);
    await this.remove(target.route, target.others, target);
  }

  /** Deletes the route, unless that takes a dump of a large table. Then it resolves to the route to look for there. */
  async deleteIfCheap(wanted: WantedRoute): Promise<WantedRoute | undefined> {
    const context = this.#context;
    const skips = dumpsToSkip.get(context) ?? 0;
    const survey = skips > 0 ? undefined : await Survey.of(context, [wanted], this.#call, SMALL_TABLE);
    const target = survey?.take(wanted);
    if (target) return void await this.remove(target.route, target.others, target);
    dumpsToSkip.set(context, (skips || SMALL_TABLE) - 1);
    if (!await this.#isExact(wanted)) return wanted;
    if (await unlessUnrecorded(this.#isInUse(wanted), true)) {
      return void await this.remove(wanted);
    }
    // The probe has found the route with the default protocol.
    return wanted.family === "ipv4" ? { ...wanted, protocol: wanted.protocol ?? "boot" } : wanted;
  }

  /** Whether the description needs nothing from a listing to name its route. */
  async #isExact(wanted: WantedRoute): Promise<boolean> {
    const call = this.#call.about(attemptAt(wanted));
    if (wanted.family === "ipv6") {
      // The kernel compares a gateway exactly, but skips that for a route that has a nexthop object.
      const { metric, via, link } = wanted;
      return metric !== 0 && via !== undefined && link !== undefined && !await hasNexthopObjects(this.#context, call);
    }
    const request = routeRequest(wanted);
    if (await probe(this.#context, call, request) === "EEXIST") return true;
    const { rtmFamily, rtmDstLen, rtmTos, dst, table, priority } = request;
    const key = { rtmFamily, rtmDstLen, rtmTos, dst, table, priority, rtmType: TYPE.blackhole };
    if (await probe(this.#context, call, key, { excl: true }) === "ENOENT") throw notFound(wanted);
    return false;
  }

  /** A route that a lookup finds is hidden by no sibling, as the lookup would have found that. */
  async #isInUse(wanted: WantedRoute): Promise<boolean> {
    const entry = await this.#lookUp(wanted);
    if (entry?.rtmType !== "unicast") return false;
    const found = parseMessage(entry);
    if (destinationKey(found) !== destinationKey(wanted) || found.metric !== wanted.metric) return false;
    const hops = found.nexthops ?? [found];
    if (wanted.family === "ipv6") {
      const [hop, twin] = hops.filter(({ via, link }) => via === wanted.via && link === wanted.link);
      return hop !== undefined && !twin && !hop.encap && !wanted.encap;
    }
    // The kernel chooses among default routes by their gateways' health, and passes over a route with no live hop.
    const isInOrder = entry.rtmDstLen > 0 && hops.every(({ dead, linkDown }) => !found.nexthops || !(dead || linkDown));
    return isInOrder && routeFits({ protocol: "boot", ...wanted }, found, true);
  }

  async #lookUp({ family, to }: WantedRoute): Promise<RouteAttrs | undefined> {
    const request = {
      rtmFamily: FAMILY_NUMBERS[family],
      rtmDstLen: ADDRESS_BITS[family],
      rtmFlags: RTM_F_FIB_MATCH | (family === "ipv4" ? RTM_F_LOOKUP_TABLE : 0),
      dst: splitPrefix(to)[0],
    };
    try {
      return await this.#context.client(rtRoute).get(this.#call, "getroute", request);
    } catch (error) {
      if (error instanceof NetlinkError) return undefined;
      throw error;
    }
  }

  /** The route has been shown to exist. `others` are the routes at its destination, where they are known. */
  async remove(route: WantedRoute, others: readonly WantedRoute[] = [], surveyed?: Target): Promise<void> {
    const { isAlone = false, shadows = others.filter((other) => isTakenFor(route, other)) } = surveyed ?? {};
    const parts = route.nexthops && route.family === "ipv6"
      ? route.nexthops.map((hop) => ({ ...route, ...hop, nexthops: undefined }))
      : [route];
    const putBack = new PutBack(this.#context, this.#call, { route, others, shadows });
    await putBack.prepare();
    let removed = 0;
    try {
      for (; removed < parts.length; removed++) await this.#removePart(parts[removed]!, isAlone, putBack.displaced);
    } catch (cause) {
      if (removed === 0 || !(cause instanceof NetlinkError)) throw cause;
      const gone = parts.slice(0, removed).map(describeRoute);
      throw new PartialError(`${messageOf(cause)}; already deleted: ${gone.join(", ")}`, gone, cause);
    } finally {
      await putBack.finish();
    }
  }

  async #removePart(route: WantedRoute, isAlone: boolean, displaced: WantedRoute[]): Promise<void> {
    const isStrict = route.family === "ipv4" || isWhole(route);
    for (let call = this.#call.about(attemptAt(route));; call = call.cleanup()) {
      let echo: RouteAttrs | undefined;
      try {
        echo = await this.#context.client(rtRoute).do(call, "delroute", deleteRequest(route, isAlone), { echo: true });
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
}
