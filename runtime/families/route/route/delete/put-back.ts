// Reaching a route that siblings hide: they are deleted too, and put back where they were.
//
// The kernel adds an IPv4 route first or last among those of its metric, and an IPv6 route last. So a sibling can go
// back only to an end. While the first route is away, a copy of it carries its traffic.

import rtRoute, { type RouteAttrsRequest } from "../../../../../specs/generated/rt-route.ts";
import { messageOf, NetlinkError, PartialError, PolicyError } from "../../../../base/errors.ts";
import type { Call } from "../../../../socket/call.ts";
import type { RequestFlags } from "../../../../socket/options.ts";
import { unlessUnrecorded } from "../../../common/recordings.ts";
import { ignoreErrno } from "../../../common/refusals.ts";
import type { RouteContext } from "../../context.ts";
import { PROTOCOLS } from "../../names.ts";
import type { WantedRoute } from "../fields.ts";
import { routeFits } from "../match.ts";
import { attemptAt, type Target } from "./survey.ts";
import { describeRoute, routeRequest } from "../write.ts";

/** The tunnel types `bpf` and `seg6local`, which may run a program that a listing only names. */
const ENCAPS_WITH_PROGRAMS = [6, 7];
const HIGHEST_PROTOCOL = 255;

/** An IPv4 add that may not create changes nothing, and says whether that route, or with `excl` its key, exists. */
export async function probe(
  context: RouteContext,
  call: Call,
  request: RouteAttrsRequest,
  flags: RequestFlags = {},
): Promise<string | undefined> {
  try {
    await context.client(rtRoute).do(call, "newroute", request, flags);
    return undefined;
  } catch (error) {
    if (!(error instanceof NetlinkError) || error.code === "EPERM") throw error;
    return error.code;
  }
}

export class PutBack {
  /** The routes that the kernel deleted in place of the target. */
  readonly displaced: WantedRoute[] = [];
  readonly #context: RouteContext;
  readonly #call: Call;
  readonly #route: WantedRoute;
  readonly #shadows: readonly WantedRoute[];
  /** The routes of the target's metric that stay, in order. */
  readonly #siblings: readonly WantedRoute[];
  /** Those of `#siblings` that the kernel does not take. */
  readonly #untouched: readonly WantedRoute[];
  #standIn: WantedRoute | undefined;

  constructor(
    context: RouteContext,
    call: Call,
    { route, others, shadows }: Pick<Target, "route" | "others" | "shadows">,
  ) {
    this.#context = context;
    this.#call = call.about(attemptAt(route));
    this.#route = route;
    this.#shadows = shadows;
    this.#siblings = others.filter(({ metric }) => metric === route.metric);
    this.#untouched = this.#siblings.filter((sibling) => !shadows.includes(sibling));
  }

  /** Refuses, with nothing changed, unless every sibling that the kernel will take can go back as it was. */
  async prepare(): Promise<void> {
    const last = this.#siblings.indexOf(this.#untouched.at(-1)!);
    // A listing does not show which routes sit between IPv6 hops, so of several, only some may be taken.
    const isOrderUnknown = this.#route.family === "ipv6" && this.#route.nexthops && this.#shadows.length > 1;
    for (const shadow of this.#shadows) {
      if (isOrderUnknown || (this.#siblings.indexOf(shadow) < last && !this.#goesFirst(shadow))) {
        throw this.#refusal(shadow, "could not go back to its place in the order");
      }
      if (!await this.#canAddAgain(shadow)) throw this.#refusal(shadow, "could not be added again as it is");
    }
    const [first] = this.#siblings;
    if (first && first === this.#shadows[0]) await unlessUnrecorded(this.#addStandIn(first), undefined);
  }

  /** Puts back what was displaced. If that fails, the stand-in stays, as it may be all that carries the traffic. */
  async finish(): Promise<void> {
    const first = this.displaced.filter((sibling) => this.#goesFirst(sibling));
    for (const sibling of first.toReversed()) await this.#add(sibling, false);
    for (const sibling of this.displaced) if (!first.includes(sibling)) await this.#add(sibling, true);
    if (!this.#standIn) return;
    const call = this.#call.cleanup().about(`${this.#call.attempt}: deleting a stand-in for its sibling`);
    await ignoreErrno("ESRCH", this.#context.client(rtRoute).do(call, "delroute", routeRequest(this.#standIn)));
  }

  #refusal(shadow: WantedRoute, reason: string): PolicyError {
    return new PolicyError(
      `${this.#call.attempt}: the kernel would first delete an earlier route that resembles it ` +
        `(${describeRoute(shadow)}), which ${reason}; delete that route first`,
    );
  }

  /** A sibling that the survey did not show was added since, ahead of the target, and so was added first. */
  #goesFirst(sibling: WantedRoute): boolean {
    if (sibling.family === "ipv6") return false;
    const at = this.#siblings.findIndex((known) => known === sibling || routeFits(sibling, known, true));
    return this.#untouched.length === 0 || at < this.#siblings.indexOf(this.#untouched[0]!);
  }

  /** The probe compares every setting, also one that has no field, and checks that the gateway is still in reach. */
  async #canAddAgain(sibling: WantedRoute): Promise<boolean> {
    if (sibling.family === "ipv6") return !sibling.via && !ENCAPS_WITH_PROGRAMS.includes(sibling.encap?.type ?? 0);
    return await unlessUnrecorded(probe(this.#context, this.#call, routeRequest(sibling)), "EEXIST") === "EEXIST";
  }

  /** The copy has another protocol or metric, so that the deletes pass over it. */
  async #addStandIn(first: WantedRoute): Promise<void> {
    const used = [this.#route, ...this.#siblings].map(({ protocol = 0 }) => PROTOCOLS.parse(protocol));
    let protocol = HIGHEST_PROTOCOL;
    while (used.includes(protocol)) protocol--;
    const isIpv6 = first.family === "ipv6";
    const standIn = { ...first, protocol, metric: isIpv6 ? first.metric - 1 : first.metric };
    const flags = { create: true, excl: isIpv6 };
    // To IPv6, a metric of 0 means 1024.
    if ((isIpv6 && standIn.metric < 1) || await probe(this.#context, this.#call, routeRequest(standIn), flags)) {
      throw this.#refusal(first, "would leave its traffic with no route for a moment");
    }
    this.#standIn = standIn;
  }

  async #add(sibling: WantedRoute, append: boolean): Promise<void> {
    const attempt = `${this.#call.attempt} took ${describeRoute(sibling)} with it; putting that back`;
    try {
      const call = this.#call.cleanup().about(attempt);
      await this.#context.client(rtRoute).do(call, "newroute", routeRequest(sibling), { create: true, append });
    } catch (cause) {
      throw new PartialError(messageOf(cause), this.displaced.map(describeRoute), cause);
    }
  }
}
