// Finds the routes at given keys, for as little as the size of the table allows.

import rtRoute, { type RouteAttrs, type RouteAttrsRequest } from "../../../../../specs/generated/rt-route.ts";
import { BatchError } from "../../../../base/errors.ts";
import { concatenated, filterInSlices, forEachInSlices, groupInSlices, setInSlices } from "../../../../base/slices.ts";
import { ANY_ADDRESS, FAMILY_NUMBERS, type IpFamily } from "../../../../model/addresses.ts";
import { Session } from "../../../../model/session.ts";
import { runBatch } from "../../../../socket/batch.ts";
import { collectPages } from "../../../../socket/listing.ts";
import { contextOf } from "../../session.ts";
import type { WantedRoute } from "../fields.ts";
import { readRoute, RTM_F_CLONED } from "../read.ts";
import { routeMessages } from "../requests.ts";
import type { Route } from "../types.ts";
import { DEFAULT_METRIC, routeRequest } from "../write.ts";

export type Keyed = Pick<WantedRoute, "family" | "table" | "to" | "from" | "tos" | "metric">;

/** A dump is given up for probes once it has passed this many routes, and a few for each that is sought. */
const SMALL_TABLE = 1000;
const DUMPED_PER_PROBE = 4;

/** What the kernel looks a route up by. Several routes may share it. */
export function routeKey({ family, table, to, from, tos, metric }: Keyed): string {
  return `${table} ${to} ${metric || DEFAULT_METRIC[family]} ${tos ?? from ?? ""}`;
}

/** Streams a dump, and keeps only the routes whose messages `isWanted` accepts. It may call `stop`. */
export async function scanRoutes(
  session: Session,
  family: IpFamily,
  filter: RouteAttrsRequest,
  isWanted: (message: RouteAttrs, stop: () => void) => unknown,
): Promise<Route[]> {
  const call = session.connection.call("listing routes", undefined);
  const number = FAMILY_NUMBERS[family];
  let isOver = false;
  const stop = () => void (isOver = true);
  const pages = await collectPages(async function* () {
    for await (const page of routeMessages(contextOf(session), call, family, filter)) {
      yield page.filter((message) =>
        message.rtmFamily === number && !(message.rtmFlags & RTM_F_CLONED) && isWanted(message, stop)
      )
        .map((message) => readRoute(message)!);
      if (isOver) return;
    }
  }, call.deadline);
  return concatenated(pages);
}

/** Those IPv4 keys that may have a route. An add that may not create changes nothing, and tells. */
async function probe<T extends Keyed>(session: Session, routes: readonly T[]): Promise<T[]> {
  const read = ({ family, to, table, metric, tos }: Keyed) => ({
    op: "newroute",
    request: routeRequest({ family, to, table, metric, tos, type: "blackhole" } as WantedRoute),
    options: { excl: true },
  });
  const { deadline } = session.connection.call("looking for routes", undefined);
  const vacant = new Set<number>();
  try {
    await runBatch(contextOf(session).client(rtRoute).binding, routes, { read }, deadline);
  } catch (error) {
    if (!(error instanceof BatchError)) throw error;
    await forEachInSlices(error.failures, ({ index, error: answer }) => answer.code === "ENOENT" && vacant.add(index));
  }
  return await filterInSlices(routes, (_, index) => !vacant.has(index));
}

/** Undefined if the dump would have to pass more than `most` routes. */
async function dumpAt(
  session: Session,
  routes: readonly Keyed[],
  filter: RouteAttrsRequest,
  most: number,
): Promise<Route[] | undefined> {
  const { family } = routes[0]!;
  const addresses = await setInSlices(routes, ({ to }) => to.slice(0, to.indexOf("/")));
  const met = new Set<string>();
  const found = await scanRoutes(session, family, filter, ({ dst = ANY_ADDRESS[family], table, rtmTable }, stop) => {
    // An old kernel ignores the filter.
    if ((table ?? rtmTable) !== filter.table) return false;
    const isSought = addresses.has(dst);
    if (isSought) met.add(dst);
    // In one IPv4 table, all routes to one address follow each other.
    if (--most < 0 || (!isSought && met.size === addresses.size && family === "ipv4")) stop();
    return isSought;
  });
  return most < 0 ? undefined : found;
}

interface Search {
  /** Only routes of this protocol matter. */
  readonly protocol?: number | undefined;
  /** The keys are known to have routes, so that probes would tell nothing. */
  readonly areTaken?: boolean | undefined;
  /** The keys are likely to be free, which a probe shows sooner than even a small dump. */
  readonly probesFirst?: boolean | undefined;
  /** The answer is not worth a dump of a large table, and is left out there. */
  readonly isOptional?: boolean | undefined;
}

/** The routes that have the key of one of these, in the kernel's order. It may give more. */
export async function routesAt(session: Session, routes: readonly Keyed[], search: Search = {}): Promise<Route[]> {
  const found: Route[][] = [];
  const byTable = await groupInSlices(routes, ({ family, table }) => family === "ipv4" ? table : -table);
  for (const alike of byTable.values()) {
    const { family, table } = alike[0]!;
    const filter = { table, rtmProtocol: search.protocol };
    const canProbe = family === "ipv4" && !search.areTaken;
    const most = canProbe || search.isOptional ? SMALL_TABLE + DUMPED_PER_PROBE * alike.length : Infinity;
    let dumped = canProbe && search.probesFirst ? undefined : await dumpAt(session, alike, filter, most);
    if (!dumped && !search.isOptional) {
      const taken = await probe(session, alike);
      dumped = taken.length === 0 ? [] : await dumpAt(session, taken, filter, Infinity);
    }
    found.push(await filterInSlices(dumped ?? [], (route) => route.table === table));
  }
  return concatenated(found);
}
