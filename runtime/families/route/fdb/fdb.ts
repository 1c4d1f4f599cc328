// The forwarding tables of bridges, of VXLAN links and of network cards.

import rtNeigh from "../../../../specs/generated/rt-neigh.ts";
import { boolean, check, Input, integer, Invalid, keysOf } from "../../../base/input.ts";
import { type LinkReference, linkReference, mac } from "../../../model/addresses.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { convertPages } from "../../common/family-client.ts";
import { callOptions } from "../../common/legacy-client.ts";
import { describeLink, selectLink } from "../../common/legacy-lookup.ts";
import { ignoreErrno, localRefusal } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import {
  AF_BRIDGE,
  checkWritable,
  type FdbEntry,
  fdbRequest,
  isFlooded,
  type NewFdbEntry,
  parseFdbEntry,
  readFdbEntry,
  tableOf,
} from "./fields.ts";
import { deleteInBridge, type FdbCall, findInBridge, writeInBridge } from "./in-bridge.ts";

export { type FdbEntry, type FdbState, type NewFdbEntry, readFdbEntry } from "./fields.ts";

/** Which forwarding entries to list. */
export interface FdbFilter {
  readonly link?: LinkReference | undefined;
  /** Only the entries in this bridge's table. */
  readonly bridge?: LinkReference | undefined;
  readonly mac?: string | undefined;
  readonly vlan?: number | undefined;
  readonly self?: boolean | undefined;
}

/** What `bridge fdb` does. */
export interface Fdb {
  list(filter?: FdbFilter, options?: CallOptions): Listing<FdbEntry>;
  /** Rejects with ENOENT if the link has no such entry. */
  get(entry: NewFdbEntry, options?: CallOptions): Promise<FdbEntry>;
  /** Rejects with EEXIST if there is one. On VXLAN, the all-zero address and multicast ones gain another remote. */
  add(entry: NewFdbEntry, options?: CallOptions): Promise<void>;
  /** Adds it, or overwrites the entry, moving it from another port if need be. */
  replace(entry: NewFdbEntry, options?: CallOptions): Promise<void>;
  delete(entry: NewFdbEntry, options?: CallOptions): Promise<void>;
}

const FILTER_KEYS = keysOf<FdbFilter>({ link: true, bridge: true, mac: true, vlan: true, self: true });

const VXLAN_ADVICE = { EAFNOSUPPORT: "the remote must be of the same IP version as the link's own addresses" };
const DEVICE_ADVICE = { EINVAL: "most links take only permanent entries with no VLAN in their own table" };

function parseFilter(value: unknown): FdbFilter {
  const input = new Input(value, FILTER_KEYS);
  return {
    link: input.optional("link", linkReference),
    bridge: input.optional("bridge", linkReference),
    mac: input.optional("mac", mac),
    vlan: input.optional("vlan", integer(0, 4094)),
    self: input.optional("self", boolean),
  };
}

function listEntries(
  context: RouteContext,
  attempt: string,
  filter: FdbFilter,
  options?: CallOptions,
): Listing<FdbEntry> {
  const client = context.client(rtNeigh);
  return client.listing(attempt, options, async function* (deadline) {
    const link = await deadline.race(context.linkIndex(attempt, filter.link, options));
    const bridge = await deadline.race(context.linkIndex(attempt, filter.bridge, options));
    const wanted = Object.entries({ ...filter, link, bridge }).filter(([, value]) => value !== undefined);
    // Without strict checking, the kernel reads a request that has attributes as a link's.
    const request = { ndmFamily: AF_BRIDGE, ndmIfindex: link };
    yield* convertPages(client.pages(attempt, "getneigh", request, deadline), (message) => {
      const entry = readFdbEntry(message);
      return entry && wanted.every(([key, value]) => entry[key as keyof FdbEntry] === value) ? entry : undefined;
    });
  });
}

async function begin(context: RouteContext, verb: string, value: unknown, given?: CallOptions): Promise<FdbCall> {
  const options = callOptions(given);
  const entry = check(`${verb} a forwarding entry`, value, parseFdbEntry);
  const detail = (entry.vlan ? ` in VLAN ${entry.vlan}` : "") + (entry.remote ? ` to ${entry.remote}` : "");
  const attempt = `${verb} the forwarding entry ${entry.mac}${detail} on ${describeLink(entry.link)}`;
  const selection = { ...selectLink(entry.link), extMask: "skip-stats" } as const;
  const { ifiIndex: link, linkinfo } = await context.links.do(attempt, "getlink", selection, options);
  const table = check(attempt, entry, () => tableOf(entry, linkinfo?.kind, linkinfo?.slaveKind === "bridge"));
  const request = fdbRequest(entry, table, link, await context.linkIndex(attempt, entry.viaLink, options));
  const usual = table === "vxlan" ? linkinfo?.data as { port?: number; id?: number } | undefined : undefined;
  // The kernel lists a port and a VNI only where they differ from the link's.
  const port = entry.port === usual?.port ? undefined : entry.port;
  const vni = entry.vni === usual?.id ? undefined : entry.vni;
  return { context, attempt, options, entry: { ...entry, port, vni }, table, link, request };
}

function isInBridge({ table }: FdbCall): boolean {
  return table === "port" || table === "bridge";
}

function hasSeveralRemotes({ table, entry }: FdbCall): boolean {
  return table === "vxlan" && isFlooded(entry.mac);
}

/** True of any entry if neither a remote nor a nexthop was given. */
function leadsWhereGiven({ entry, request }: FdbCall, found: FdbEntry | undefined): boolean {
  if (found === undefined) return false;
  if (entry.nexthopId !== undefined) return found.nexthopId === entry.nexthopId;
  return entry.remote === undefined ||
    (found.remote === entry.remote && found.port === entry.port && found.vni === entry.vni &&
      found.viaLink === request.ifindex);
}

/** The entry of this key in the link's own table. */
async function findInLink(call: FdbCall): Promise<FdbEntry | undefined> {
  const { context, attempt, options, entry, link } = call;
  if (call.table === "vxlan" && !hasSeveralRemotes(call)) {
    const request = {
      ndmFamily: AF_BRIDGE,
      ndmIfindex: link,
      ndmFlags: "self",
      lladdr: entry.mac,
      vni: entry.sourceVni,
    } as const;
    const reply = await ignoreErrno("ENOENT", context.client(rtNeigh).do(attempt, "getneigh", request, options));
    return reply && readFdbEntry(reply);
  }
  const entries = await listEntries(context, attempt, { link, mac: entry.mac, self: true }, options).toArray();
  return entries.find((found) =>
    leadsWhereGiven(call, found) && (found.sourceVni ?? 0) === (entry.sourceVni ?? 0) &&
    (found.vlan ?? 0) === (entry.vlan ?? 0)
  );
}

async function write(call: FdbCall, replace: boolean): Promise<void> {
  const { context, attempt, entry, table } = call;
  check(attempt, entry, () => checkWritable(entry, table));
  if (isInBridge(call)) return await writeInBridge(call, replace);
  const append = hasSeveralRemotes(call);
  // The kernel acknowledges both of these, and does nothing.
  if (append && !replace && await findInLink(call)) throw localRefusal(attempt, "newneigh", "EEXIST");
  if (!append && replace && entry.remote !== undefined && (await findInLink(call))?.nexthopId !== undefined) {
    throw localRefusal(
      attempt,
      "newneigh",
      "EEXIST",
      "the kernel cannot change a nexthop to a remote, so delete it first",
    );
  }
  const flags = { ...call.options, create: true, ...append ? { append } : { replace, excl: !replace } };
  const advice = table === "vxlan" ? VXLAN_ADVICE : DEVICE_ADVICE;
  await context.client(rtNeigh).do(attempt, "newneigh", call.request, flags, advice);
}

async function deleteInLink(call: FdbCall): Promise<void> {
  const { context, attempt, entry } = call;
  check(attempt, entry, () => {
    if (!hasSeveralRemotes(call) || entry.remote !== undefined) return;
    throw new Invalid("is required, as this address can have several", ".remote");
  });
  // The kernel ignores a nexthop, and acknowledges deleting a remote that the address does not have.
  if (call.table === "vxlan" && !leadsWhereGiven(call, await findInLink(call))) {
    throw localRefusal(attempt, "delneigh", "ENOENT");
  }
  await context.client(rtNeigh).do(attempt, "delneigh", call.request, call.options);
}

export function fdbOn(context: RouteContext): Fdb {
  return {
    list(filter = {}, options) {
      const attempt = "listing forwarding entries";
      return listEntries(context, attempt, check(attempt, filter, parseFilter), options);
    },
    async get(entry, options) {
      const call = await begin(context, "finding", entry, options);
      const found = await (isInBridge(call) ? findInBridge(call, call.entry.vlan ?? 0) : findInLink(call));
      if (found?.link === call.link) return found;
      throw localRefusal(
        call.attempt,
        "getneigh",
        "ENOENT",
        found && `the bridge has the address on link ${found.link}`,
      );
    },
    add: async (entry, options) => write(await begin(context, "adding", entry, options), false),
    replace: async (entry, options) => write(await begin(context, "replacing", entry, options), true),
    async delete(entry, options) {
      const call = await begin(context, "deleting", entry, options);
      await (isInBridge(call) ? deleteInBridge(call) : deleteInLink(call));
    },
  };
}
