// The forwarding tables of bridges, of VXLAN links and of network cards.

import rtNeigh from "../../../../specs/generated/rt-neigh.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { messageOf, PartialError } from "../../../base/errors.ts";
import { check, refuse } from "../../../base/input.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { doubtsAbout, findDropped } from "../../../model/kept.ts";
import { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { collect, selectPages } from "../../common/family-client.ts";
import { describeLink, findLink } from "../../common/link-lookup.ts";
import { RouteContext } from "../context.ts";
import {
  AF_BRIDGE,
  checkWritable,
  FDB_FIELDS,
  type FdbEntry,
  fdbRequest,
  isFlooded,
  type NewFdbEntry,
  parseFdbEntry,
  readFdbEntry,
  REMOTE_KEYS,
  tableOf,
} from "./fields.ts";
import { deleteInBridge, type FdbCall, findEntry, findInBridge, writeInBridge } from "./in-bridge.ts";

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

const FILTER = FDB_FIELDS.filter(["link", "bridge", "mac", "vlan", "self"]);
const VXLAN_ADVICE = { EAFNOSUPPORT: "the remote must be of the same IP version as the link's own addresses" };
const DEVICE_ADVICE = { EINVAL: "most links take only permanent entries with no VLAN in their own table" };

async function* fdbPages(context: RouteContext, call: Call, filter: FdbFilter): AsyncGenerator<FdbEntry[], void> {
  const wanted = await FDB_FIELDS.withLinks(filter, (link) => context.linkIndex(call, link));
  // Without strict checking, the kernel reads a request that has attributes as a link's.
  const request = { ndmFamily: AF_BRIDGE, ndmIfindex: wanted.link as number | undefined };
  yield* selectPages(context.client(rtNeigh).pages(call, "getneigh", request), readFdbEntry, wanted);
}

async function begin(context: RouteContext, verb: string, value: unknown, options?: CallOptions): Promise<FdbCall> {
  const given = check(`${verb} a forwarding entry`, value, parseFdbEntry);
  const detail = (given.vlan ? ` in VLAN ${given.vlan}` : "") + (given.remote ? ` to ${given.remote}` : "");
  const call = context.connection.call(
    `${verb} the forwarding entry ${given.mac}${detail} on ${describeLink(given.link)}`,
    options,
  );
  const { ifiIndex: link, linkinfo } = await findLink(context.links, call, given.link);
  const table = call.check(() => tableOf(given, linkinfo?.kind, linkinfo?.slaveKind === "bridge"));
  const entry = { ...given, link, viaLink: await context.linkIndex(call, given.viaLink) };
  const usual = table === "vxlan" ? linkinfo?.data as { port?: number; id?: number } | undefined : undefined;
  // The kernel lists a port and a VNI only where they differ from the link's.
  const port = entry.port === usual?.port ? undefined : entry.port;
  const vni = entry.vni === usual?.id ? undefined : entry.vni;
  return { context, call, entry: { ...entry, port, vni }, table, request: fdbRequest(entry, table) };
}

function isInBridge({ table }: FdbCall): boolean {
  return table === "port" || table === "bridge";
}

function hasSeveralRemotes({ table, entry }: FdbCall): boolean {
  return table === "vxlan" && isFlooded(entry.mac);
}

/** True of any entry if neither a remote nor a nexthop was given. */
function leadsWhereGiven({ entry }: FdbCall, found: FdbEntry | undefined): boolean {
  if (found === undefined) return false;
  if (entry.nexthopId !== undefined) return found.nexthopId === entry.nexthopId;
  return entry.remote === undefined || REMOTE_KEYS.every((key) => found[key] === entry[key]);
}

/** The entry of this key in the link's own table. */
async function findInLink(at: FdbCall): Promise<FdbEntry | undefined> {
  const { context, call, entry: { link, mac, vlan = 0, sourceVni } } = at;
  if (at.table === "vxlan" && !hasSeveralRemotes(at)) return await findEntry(at, { vni: sourceVni });
  return (await collect(call, () => fdbPages(context, call, { link, mac, self: true })))
    .find((found) =>
      leadsWhereGiven(at, found) && (found.sourceVni ?? 0) === (sourceVni ?? 0) && (found.vlan ?? 0) === vlan
    );
}

async function send(at: FdbCall, replace: boolean): Promise<void> {
  const { context, call, entry, table } = at;
  call.check(() => checkWritable(entry, table));
  if (isInBridge(at)) return await writeInBridge(at, replace);
  const append = hasSeveralRemotes(at);
  // The kernel acknowledges both of these, and does nothing.
  if (append && !replace && await findInLink(at)) throw call.refusal("newneigh", "EEXIST");
  if (!append && replace && entry.remote !== undefined && (await findInLink(at))?.nexthopId !== undefined) {
    throw call.refusal("newneigh", "EEXIST", "the kernel cannot change a nexthop to a remote, so delete it first");
  }
  const flags = { create: true, ...append ? { append } : { replace, excl: !replace } };
  await context.client(rtNeigh).do(
    call,
    "newneigh",
    at.request,
    flags,
    table === "vxlan" ? VXLAN_ADVICE : DEVICE_ADVICE,
  );
}

async function deleteInLink(at: FdbCall): Promise<void> {
  const { context, call, entry } = at;
  if (hasSeveralRemotes(at) && entry.remote === undefined) {
    call.check(() => refuse("remote", "is required, as this address can have several"));
  }
  // The kernel ignores a nexthop, and acknowledges deleting a remote that the address does not have.
  if (at.table === "vxlan" && !leadsWhereGiven(at, await findInLink(at))) throw call.refusal("delneigh", "ENOENT");
  await context.client(rtNeigh).do(call, "delneigh", at.request);
}

const find = (at: FdbCall) => isInBridge(at) ? findInBridge(at, at.entry.vlan) : findInLink(at);
const remove = (at: FdbCall) => isInBridge(at) ? deleteInBridge(at) : deleteInLink(at);

/** An entry of which the kernel drops a setting is taken back. */
async function write(at: FdbCall, replace: boolean): Promise<void> {
  const doubts = doubtsAbout(FDB_FIELDS, { raw: at.entry.raw });
  const before = doubts.length > 0 && replace ? await find(at) : undefined;
  await send(at, replace);
  if (doubts.length === 0) return;
  const cleanup = { ...at, call: at.call.cleanup() };
  const after = await find(cleanup);
  // One that is gone by now was deleted by another program.
  const dropped = after && findDropped(at.call, "newneigh", doubts, after);
  if (!dropped) return;
  try {
    await (before ? send(await begin(at.context, "replacing", before), true) : remove(cleanup));
  } catch (cause) {
    throw new PartialError(`${dropped.message}; taking the entry back failed: ${messageOf(cause)}`, after, cause);
  }
  throw dropped;
}

export function fdbOn(context: RouteContext): Fdb {
  return {
    list(filter = {}, options) {
      const checked = check("listing forwarding entries", filter, FILTER);
      return context.connection.listing(
        "listing forwarding entries",
        options,
        (call) => fdbPages(context, call, checked),
      );
    },
    async get(entry, options) {
      const at = await begin(context, "finding", entry, options);
      const found = await find(at);
      if (found?.link === at.entry.link) return found;
      throw at.call.refusal("getneigh", "ENOENT", found && `the bridge has the address on link ${found.link}`);
    },
    add: async (entry, options) => write(await begin(context, "adding", entry, options), false),
    replace: async (entry, options) => write(await begin(context, "replacing", entry, options), true),
    delete: async (entry, options) => remove(await begin(context, "deleting", entry, options)),
  };
}
