// What the calls of `routes` share: dumping the tables, and finding the links that routes name.

import rtRoute, { type RouteAttrs, type RouteAttrsRequest } from "../../../../specs/generated/rt-route.ts";
import { NetlinkError } from "../../../base/errors.ts";
import { check, refuse } from "../../../base/input.ts";
import { quote } from "../../../base/wording.ts";
import type { Builders } from "../../../codec/builders.ts";
import { FAMILY_NUMBERS, type IpFamily } from "../../../model/addresses.ts";
import { Call } from "../../../socket/call.ts";
import { reword } from "../../common/family-client.ts";
import { isRefusal } from "../../common/refusals.ts";
import { RouteContext } from "../context.ts";
import type { WantedRoute } from "./fields.ts";
import { describeRoute, lossOfRoute, parseRoute } from "./write.ts";

/** Gives messages, unless there are `builders`. They may include other families, where the kernel does not filter. */
export async function* routeMessages<Result = RouteAttrs>(
  context: RouteContext,
  call: Call,
  family: IpFamily,
  filter: RouteAttrsRequest,
  builders?: Builders,
): AsyncGenerator<Result[], void> {
  const client = builders ? context.building(rtRoute, builders) : context.client(rtRoute);
  try {
    const request = { ...filter, rtmFamily: FAMILY_NUMBERS[family] };
    yield* client.pages(call, "getroute", request) as AsyncGenerator<Result[], void>;
  } catch (error) {
    // A table exists only once it has had a route.
    if (!isRefusal(error, "ENOENT")) throw error;
  }
}

/** Checks the routes of one call, asking for each link's index once. */
export class RouteInput {
  readonly #context: RouteContext;
  readonly #verb: string;
  readonly #call: Call;
  readonly #links = new Map<string, number | NetlinkError>();

  /** `verb` is as in "adding". */
  constructor(context: RouteContext, verb: string, call: Call) {
    this.#context = context;
    this.#verb = verb;
    this.#call = call.about(`${verb} a route`);
  }

  attempt(route: WantedRoute): string {
    return `${this.#verb} ${describeRoute(route)}`;
  }

  /** Gives a promise if a link must be looked up first. Wait for that, and ask again. */
  read(value: unknown): WantedRoute | Promise<void> {
    const route = check(this.#call.attempt, value, parseRoute);
    if (!route.nexthops && !route.encap && typeof route.link !== "string") return route;
    const loss = (this.#verb === "adding" || this.#verb === "replacing") && lossOfRoute(route);
    if (loss) this.#call.about(this.attempt(route)).check(() => refuse("encap", loss));
    for (const path of route.nexthops ?? [route]) {
      if (typeof path.link !== "string") continue;
      const link = this.#links.get(path.link);
      if (link === undefined) return this.#find(path.link);
      if (link instanceof NetlinkError) {
        throw reword(link, this.attempt(route), { ENODEV: `there is no link ${quote(path.link)}` });
      }
      path.link = link;
    }
    return route;
  }

  /** As `read`, but waits for the links itself. */
  resolve(value: unknown): WantedRoute | Promise<WantedRoute> {
    const route = this.read(value);
    return route instanceof Promise ? route.then(() => this.resolve(value)) : route;
  }

  async #find(name: string): Promise<void> {
    try {
      this.#links.set(name, await this.#context.linkIndex(this.#call, name));
    } catch (error) {
      if (!(error instanceof NetlinkError)) throw error;
      this.#links.set(name, error);
    }
  }
}
