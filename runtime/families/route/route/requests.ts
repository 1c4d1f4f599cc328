// The kernel's routing tables, as the calls of `routes` reach them.

import rtRoute, { type RouteAttrs, type RouteAttrsRequest, type Types } from "../../../../specs/generated/rt-route.ts";
import type { Deadline } from "../../../base/deadline.ts";
import { NetlinkError, NlwasmError } from "../../../base/errors.ts";
import { check } from "../../../base/input.ts";
import { quote } from "../../../base/wording.ts";
import { FAMILY_NUMBERS, type IpFamily } from "../../../model/addresses.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { reword } from "../../common/family-client.ts";
import type { FamilyClient } from "../../common/legacy-client.ts";
import type { RouteContext } from "../context.ts";
import { describeRoute, namedLinks, parseRoute, type WantedRoute } from "./write.ts";

export function routeClient(context: RouteContext): FamilyClient<Types> {
  return context.client(rtRoute);
}

/** May include other families and cached exceptions, where the kernel does not filter. */
export async function* routePages(
  context: RouteContext,
  attempt: string,
  family: IpFamily,
  filter: RouteAttrsRequest,
  deadline: Deadline,
): AsyncGenerator<RouteAttrs[], void> {
  try {
    yield* routeClient(context).pages(attempt, "getroute", { ...filter, rtmFamily: FAMILY_NUMBERS[family] }, deadline);
  } catch (error) {
    // A table exists only once it has had a route.
    if (!(error instanceof NetlinkError && error.code === "ENOENT")) throw error;
  }
}

/** Reads the routes of one call, asking for each link's index once. */
export class RouteInput {
  readonly #context: RouteContext;
  readonly #verb: string;
  readonly #attempt: string;
  readonly #options: CallOptions;
  readonly #links = new Map<string, number | NetlinkError>();

  /** `verb` is as in "adding". */
  constructor(context: RouteContext, verb: string, options: CallOptions) {
    this.#context = context;
    this.#verb = verb;
    this.#attempt = `${verb} a route`;
    this.#options = options;
  }

  attempt(route: WantedRoute): string {
    return `${this.#verb} ${describeRoute(route)}`;
  }

  /** Given a promise, wait and ask again. */
  read(value: unknown): WantedRoute | Promise<void> {
    const route = check(this.#attempt, value, parseRoute);
    const named = namedLinks(route);
    if (!named) return route;
    for (const path of named) {
      const name = path.link as string;
      const link = this.#links.get(name);
      if (link === undefined) return this.#find(name);
      if (link instanceof NlwasmError) {
        throw reword(link, this.attempt(route), { ENODEV: `there is no link ${quote(name)}` });
      }
      path.link = link;
    }
    return route;
  }

  async readWhole(value: unknown): Promise<WantedRoute> {
    for (;;) {
      const route = this.read(value);
      if (!(route instanceof Promise)) return route;
      await route;
    }
  }

  async #find(name: string): Promise<void> {
    try {
      this.#links.set(name, await this.#context.linkIndex(this.#attempt, name, this.#options));
    } catch (error) {
      if (!(error instanceof NetlinkError)) throw error;
      this.#links.set(name, error);
    }
  }
}
