// Changes to a bridge's table. The kernel applies one with no VLAN to each VLAN of the link as well.

import rtNeigh, { type NeighbourAttrsRequest } from "../../../../specs/generated/rt-neigh.ts";
import { PartialError } from "../../../base/errors.ts";
import { Call } from "../../../socket/call.ts";
import type { RequestFlags } from "../../../socket/options.ts";
import { collect } from "../../common/family-client.ts";
import { ignoreErrno } from "../../common/refusals.ts";
import { RouteContext } from "../context.ts";
import { vlanPages } from "../vlan/vlans.ts";
import {
  AF_BRIDGE,
  FDB_FIELDS,
  type FdbEntry,
  fdbRequest,
  type FdbTable,
  type NewFdbEntry,
  readFdbEntry,
} from "./fields.ts";

/** One call about one entry, whose links are indexes by now. */
export interface FdbCall {
  readonly context: RouteContext;
  readonly call: Call;
  readonly entry: NewFdbEntry;
  readonly table: FdbTable;
  readonly request: NeighbourAttrsRequest;
}

const ADVICE = {
  EPERM: "this needs CAP_NET_ADMIN, and a dynamic entry needs a port that is learning or forwarding",
  EINVAL: "the link must be in the entry's VLAN",
};

/** Asks the kernel for the entry with this address. A bridge answers with it on whichever port it is. */
export async function findEntry(
  { context, call, entry, table }: FdbCall,
  selection: NeighbourAttrsRequest,
): Promise<FdbEntry | undefined> {
  const key = FDB_FIELDS.write({ link: entry.link, mac: entry.mac });
  const request = {
    ...key,
    ndmFamily: AF_BRIDGE,
    ndmFlags: table === "port" ? "master" : "self",
    ...selection,
  } as const;
  const reply = await ignoreErrno("ENOENT", context.client(rtNeigh).get(call, "getneigh", request));
  return reply && readFdbEntry(reply);
}

export function findInBridge(at: FdbCall, vlan = 0): Promise<FdbEntry | undefined> {
  return findEntry(at, { vlan: vlan || undefined });
}

/** The entries for the address in the link's VLANs. */
async function findInVlans(at: FdbCall): Promise<FdbEntry[]> {
  const vlans = await ignoreErrno(
    "EOPNOTSUPP",
    collect(at.call, () => vlanPages(at.context, at.call, { link: at.entry.link })),
  );
  const found: FdbEntry[] = [];
  for (const { id } of vlans ?? []) {
    const entry = await findInBridge(at, id);
    if (entry) found.push(entry);
  }
  return found;
}

function send(at: FdbCall, operation: "newneigh" | "delneigh", flags: RequestFlags, request = at.request) {
  return at.context.client(rtNeigh).do(at.call, operation, request, flags, ADVICE);
}

function areAlike(one: FdbEntry, other: FdbEntry | undefined): boolean {
  return other !== undefined && FDB_FIELDS.differences(one, other).every((key) => key === "vlan");
}

/** Leaves the link's VLANs with just these entries for the address. */
async function restore(at: FdbCall, kept: FdbEntry[]): Promise<void> {
  const requestFor = (entry: FdbEntry) => fdbRequest(entry, entry.link === entry.bridge ? "bridge" : "port");
  const mending = { ...at, call: at.call.cleanup() };
  const missing = new Map(kept.map((entry) => [entry.vlan, entry]));
  try {
    for (const entry of await findInVlans(mending)) {
      if (areAlike(entry, missing.get(entry.vlan))) missing.delete(entry.vlan);
      else await ignoreErrno("ENOENT", send(mending, "delneigh", {}, requestFor(entry)));
    }
    for (const entry of missing.values()) {
      // Writing a locked entry would let its address in. The bridge learns it again.
      if (!entry.locked) await send(mending, "newneigh", { create: true, replace: true }, requestFor(entry));
    }
  } catch (cause) {
    const message = `${at.call.attempt}: done, but the address's entries in other VLANs could not be put back`;
    throw new PartialError(message, [at.entry], cause);
  }
}

export async function writeInBridge(at: FdbCall, replace: boolean): Promise<void> {
  const { vlan } = at.entry;
  const inVlans = vlan ? [] : await findInVlans(at);
  if (!replace) {
    // The kernel would stop midway through the VLANs, or for an externally learned entry not check at all.
    const present = await findInBridge(at, vlan) ?? (vlan === undefined ? inVlans[0] : undefined);
    if (present) {
      const where = `on link ${present.link}${present.vlan ? ` in VLAN ${present.vlan}` : ""}`;
      throw at.call.refusal("newneigh", "EEXIST", `the bridge has the address ${where}, which replace overwrites`);
    }
  }
  const sent = send(at, "newneigh", { create: true, replace, excl: !replace });
  if (vlan !== 0) return void await sent;
  // VLAN 0 is written first. Stopping at a later VLAN that has the address spares that entry.
  await (inVlans.length > 0 ? ignoreErrno("EEXIST", sent) : sent);
  await restore(at, inVlans);
}

export async function deleteInBridge(at: FdbCall): Promise<void> {
  const { vlan, link } = at.entry;
  if (vlan) return void await send(at, "delneigh", {});
  const present = await findInBridge(at);
  if (present?.link !== link) throw at.call.refusal("delneigh", "ENOENT", "the link has no such entry outside a VLAN");
  // With no VLAN given, the copies that adding made go too.
  const kept = (await findInVlans(at)).filter((entry) => vlan === 0 || !areAlike(entry, present));
  await send(at, "delneigh", {});
  if (kept.length > 0) await restore(at, kept);
}
