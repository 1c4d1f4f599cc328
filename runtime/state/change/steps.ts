// The `tx` of a transaction: each method that changes something first notes what it can reach.

import { Invalid } from "../../base/input.ts";
import { ignoreErrno } from "../../families/common/refusals.ts";
import { type Link, openRoute } from "../../families/route/index.ts";
import { parseRoute } from "../../families/route/route/write.ts";
import { ip, type LinkReference, mac } from "../../model/addresses.ts";
import { requireIterable } from "../../socket/batch.ts";
import { PagedListing } from "../../socket/listing.ts";
import type { Namespace } from "../../transport/transport.ts";
import { type Scope, withDependants } from "./config/config.ts";
import type { Handles } from "./config/handles.ts";
import { PART_NAMES, type PartName } from "./config/parts.ts";
import type { Transaction } from "./types.ts";
import type { UndoRecord } from "./undo.ts";

export type Reach = Pick<UndoRecord, "scope" | "sent">;
/** Runs a change as one step. */
export type Step = <T>(reach: () => Promise<Reach>, change: () => Promise<T>) => Promise<T>;

interface Subject {
  link?: LinkReference;
  name?: string;
  index?: number;
  master?: LinkReference | null;
  netns?: Namespace;
  options?: { peer?: { name?: string } };
  address?: string;
  mac?: string;
}

type Method = (...parameters: unknown[]) => Promise<unknown>;
type ReachOf = (subject: never, second: never) => Reach | Promise<Reach>;

const READS = new Set(["list", "get", "lookup"]);
const TC: PartName[] = ["qdiscs", "classes", "filters"];
const ON_A_LINK = PART_NAMES.filter((name) => name !== "rules");
const LOST_WHEN_DOWN: PartName[] = ["vlans", "addresses", "nexthops", "routes", "neighbours", "fdb"];

/** What cannot be read is left out here: the module refuses it, by its field, before it changes anything. */
function readable<T>(values: readonly T[], read: (value: T) => string): string[] {
  return values.flatMap((value) => {
    try {
      return read(value);
    } catch (error) {
      if (error instanceof Invalid) return [];
      throw error;
    }
  });
}

function routesScope(routes: readonly unknown[]): Reach {
  return { scope: { parts: ["routes"], only: readable(routes, (route) => parseRoute(route).to) } };
}

function reachesOf({ net, options: handleOptions }: Handles): Record<string, ReachOf> {
  const isCalled = (link: Link, given: unknown) =>
    link.index === given || link.name === given || link.altNames.includes(given as string);
  async function around(
    parts: readonly PartName[],
    hasLinks: boolean,
    given: unknown[],
    names: unknown[] = [],
  ): Promise<Scope> {
    const all = await net.links.list().toArray();
    const named = all.filter((link) => given.some((each) => isCalled(link, (each as Subject | null)?.index ?? each)));
    const links = named.flatMap(({ index }) => hasLinks ? withDependants(all, index) : index);
    return { parts, hasLinks, links: [...new Set(links)], names: names.filter((name) => typeof name === "string") };
  }
  const on = (...parts: PartName[]) => async (subject: Subject) => ({
    scope: await around(parts, false, [subject?.link]),
  });
  const addLink = async ({ name, master, netns, options }: Subject = {}) => {
    const scope = await around(LOST_WHEN_DOWN, true, [master], [name, options?.peer?.name]);
    const isThere = netns !== undefined && await exists(netns, name);
    return { scope, sent: netns === undefined || isThere ? undefined : { netns, name: name!, isNew: true } };
  };
  /** A link of that name which is there already is not ours to take back. */
  async function exists(netns: Namespace, name = ""): Promise<boolean> {
    await using there = await openRoute({ ...handleOptions, netns });
    return await ignoreErrno("ENODEV", there.links.get(name)) !== undefined;
  }
  const deleteLink = async (link: unknown) => ({ scope: await around(ON_A_LINK, true, [link]) });
  const device = async (link: unknown) => ({ scope: await around(["devices", "peers"], false, [link]) });
  return {
    "links.add": addLink,
    async "links.set"(link: LinkReference | Link, { master, netns, name }: Subject = {}) {
      const scope = await around(netns === undefined ? LOST_WHEN_DOWN : ON_A_LINK, true, [link, master]);
      if (netns === undefined) return { scope };
      const there = name ?? (await net.links.get(typeof link === "object" ? link.index : link)).name;
      return { scope, sent: await exists(netns, there) ? undefined : { netns, name: there, isNew: false } };
    },
    "links.delete": deleteLink,
    addresses: on("addresses", "nexthops", "routes", "neighbours"),
    routes: (route: unknown) => routesScope([route]),
    "routes.addMany": routesScope,
    "routes.deleteMany": routesScope,
    nexthops: () => ({ scope: { parts: ["nexthops", "routes"] } }),
    rules: () => ({ scope: { parts: ["rules"] } }),
    neighbours: (subject: Subject) => ({
      scope: { parts: ["neighbours"], only: readable([subject?.address], (text) => ip(text).address) },
    }),
    fdb: (subject: Subject) => ({ scope: { parts: ["fdb"], only: readable([subject?.mac], mac) } }),
    vlans: on("vlans", "fdb"),
    qdiscs: on(...TC),
    classes: on(...TC),
    filters: on("filters"),
    "wireguard.create": (name: string) => addLink({ name }),
    "wireguard.delete": deleteLink,
    wireguard: device,
  };
}

export function transactionOn(handles: Handles, step: Step, requireOpen: () => void): Transaction {
  const reaches = reachesOf(handles);
  const wrap = (part: string, names: readonly string[], methodOf: (name: string) => Method) =>
    Object.fromEntries(names.map((name) => [name, (...parameters: unknown[]) => {
      if (READS.has(name)) return requireOpen(), methodOf(name)(...parameters);
      return step(async () => {
        // It is gone through twice, and may be a listing of the very table.
        if (name.endsWith("Many")) parameters[0] = await gather(parameters[0]);
        return await (reaches[`${part}.${name}`] ?? reaches[part]!)(parameters[0] as never, parameters[1] as never);
      }, () => methodOf(name)(...parameters));
    }]));
  const wrapAll = (handle: object, parts: readonly string[]) =>
    Object.fromEntries(parts.map((part) => {
      const methods = (handle as Record<string, Record<string, Method>>)[part]!;
      return [part, wrap(part, Object.keys(methods), (name) => methods[name]!)];
    }));
  const wireguard = wrap(
    "wireguard",
    ["create", "delete", "get", "set", "sync"],
    (name) => async (...parameters) => await ((await handles.wireguard())[name as "get"] as Method)(...parameters),
  );
  const list: Transaction["wireguard"]["list"] = (options) => {
    requireOpen();
    return new PagedListing("listing WireGuard devices", async function* () {
      yield* (await handles.wireguard()).list(options).batches();
    }, {});
  };
  return {
    ...wrapAll(handles.net, ["links", "addresses", "routes", "nexthops", "rules", "neighbours", "fdb", "vlans"]),
    tc: wrapAll(handles.tc, TC),
    wireguard: { ...wireguard, list },
  } as unknown as Transaction;
}

async function gather(items: unknown): Promise<unknown[]> {
  if (items instanceof PagedListing) return await items.toArray();
  requireIterable(items);
  return await Array.fromAsync(items as Iterable<unknown>);
}
