// Deletes the very route that is meant, and leaves the others in their order.
//
// The kernel deletes the first that has what the request names, and reads a metric of zero as any. So the route is first
// shown to exist, and the siblings that hide it are found: by a lookup where that is enough, or else in a dump.
// The kernel also echoes what it deleted, in case another program changed the table meanwhile.

import rtRoute, { type RouteAttrs, type RouteAttrsRequest } from "../../../../../specs/generated/rt-route.ts";
import { messageOf, NetlinkError, PartialError } from "../../../../base/errors.ts";
import { ANY_ADDRESS } from "../../../../model/addresses.ts";
import type { Wire } from "../../../../model/field.ts";
import { Call } from "../../../../socket/call.ts";
import { unlessUnrecorded } from "../../../common/recordings.ts";
import { isRefusal } from "../../../common/refusals.ts";
import { RouteContext } from "../../context.ts";
import { TYPE, type WantedRoute } from "../fields.ts";
import { findInUse, fitsOneAtMost, isFirstIpv4, showsEnoughIpv6 } from "./in-use.ts";
import { isTakenFor, isWhole, routeFits } from "../match.ts";
import { noMetrics } from "../metrics.ts";
import { probe, PutBack } from "./put-back.ts";
import { attemptAt, hasNexthopObjects, notFound, parseMessage, Survey, type Target } from "./survey.ts";
import { describeRoute, routeRequest } from "../write.ts";

export { Survey };

/** A table of up to this many routes is dumped for a route that a lookup does not settle. */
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
    const isAskedFirst = fitsOneAtMost(wanted);
    let lookup = isAskedFirst ? await this.#deleteIfInUse(wanted) : "missed";
    if (lookup === "deleted") return undefined;
    const skips = dumpsToSkip.get(context) ?? 0;
    const survey = skips > 0 ? undefined : await Survey.of(context, [wanted], this.#call, SMALL_TABLE);
    const target = survey?.take(wanted);
    if (target) return void await this.remove(target.route, target.others, target);
    dumpsToSkip.set(context, (skips || SMALL_TABLE) - 1);
    if (!await this.#isExact(wanted)) return wanted;
    if (!isAskedFirst) lookup = await this.#deleteIfInUse(wanted);
    if (lookup === "unrecorded") await this.remove(wanted);
    if (lookup !== "missed") return undefined;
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

  async #deleteIfInUse(wanted: WantedRoute): Promise<"deleted" | "missed" | "unrecorded"> {
    const [context, call] = [this.#context, this.#call.about(attemptAt(wanted))];
    const found = await unlessUnrecorded(findInUse(context, call, wanted), "unrecorded" as const);
    if (!found || found === "unrecorded") return found ?? "missed";
    if (wanted.family === "ipv4") {
      // The probe also compares the settings that have no field.
      if (!isFirstIpv4(wanted, found) || await probe(context, call, routeRequest(wanted)) !== "EEXIST") return "missed";
      await this.remove(wanted);
      return "deleted";
    }
    const target = showsEnoughIpv6(wanted, found) && Survey.ofOne(found).find(wanted);
    // A request for a hop would take any route with a nexthop object that came before it.
    if (!target || (!found.nexthopId && await hasNexthopObjects(context, call))) return "missed";
    await this.remove(target.route, target.others, target);
    return "deleted";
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
