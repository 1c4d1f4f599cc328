// Changes to a bridge's table. The kernel applies one with no VLAN to each VLAN of the link as well.

import rtNeigh, { type NeighbourAttrsRequest } from "../../../../specs/generated/rt-neigh.ts";
import { PartialError } from "../../../base/errors.ts";
import type { CallOptions, RequestFlags } from "../../../socket/options.ts";
import type { RouteContext } from "../context.ts";
import { AF_BRIDGE, type FdbEntry, fdbRequest, type FdbTable, type NewFdbEntry, readFdbEntry } from "./fields.ts";
import { ignoreErrno, localRefusal } from "../../common/refusals.ts";
import { listVlans } from "../vlan/vlans.ts";

/** One call, with its links looked up. */
export interface FdbCall {
  readonly context: RouteContext;
  readonly attempt: string;
  readonly options: CallOptions;
  readonly entry: NewFdbEntry;
  readonly table: FdbTable;
  readonly link: number;
  readonly request: NeighbourAttrsRequest;
}

const ADVICE = {
  EPERM: "this needs CAP_NET_ADMIN, and a dynamic entry needs a port that is learning or forwarding",
  EINVAL: "the link must be in the entry's VLAN",
};

/** The entry for the address in this VLAN, on whichever port it is. */
export async function findInBridge(call: FdbCall, vlan: number): Promise<FdbEntry | undefined> {
  const { context, attempt, options, entry, table, link } = call;
  const ndmFlags = table === "port" ? "master" : "self";
  const request = {
    ndmFamily: AF_BRIDGE,
    ndmIfindex: link,
    ndmFlags,
    lladdr: entry.mac,
    vlan: vlan || undefined,
  } as const;
  const reply = await ignoreErrno("ENOENT", context.client(rtNeigh).do(attempt, "getneigh", request, options));
  return reply && readFdbEntry(reply);
}

/** The entries for the address in the link's VLANs. */
async function findInVlans(call: FdbCall): Promise<FdbEntry[]> {
  const { context, attempt, link, options } = call;
  const found: FdbEntry[] = [];
  for (
    const { id } of await ignoreErrno("EOPNOTSUPP", listVlans(context, attempt, { link }, options).toArray()) ?? []
  ) {
    const entry = await findInBridge(call, id);
    if (entry) found.push(entry);
  }
  return found;
}

function send(call: FdbCall, operation: "newneigh" | "delneigh", flags: RequestFlags, request = call.request) {
  return call.context.client(rtNeigh).do(call.attempt, operation, request, { ...call.options, ...flags }, ADVICE);
}

function areAlike(one: FdbEntry, other: FdbEntry | undefined): boolean {
  return (["link", "state", "sticky", "externallyLearned", "locked"] as const).every((key) =>
    one[key] === other?.[key]
  );
}

/** Leaves the link's VLANs with just these entries for the address. */
async function restore(call: FdbCall, kept: FdbEntry[]): Promise<void> {
  const requestFor = (entry: FdbEntry) =>
    fdbRequest(entry, entry.link === entry.bridge ? "bridge" : "port", entry.link);
  // An abort must not leave the other VLANs changed.
  const mending = { ...call, options: { timeoutMs: call.options.timeoutMs } };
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
    const message = `${call.attempt}: done, but the address's entries in other VLANs could not be put back`;
    throw new PartialError(message, [call.entry], cause);
  }
}

export async function writeInBridge(call: FdbCall, replace: boolean): Promise<void> {
  const { vlan } = call.entry;
  const inVlans = vlan ? [] : await findInVlans(call);
  if (!replace) {
    // The kernel would stop midway through the VLANs, or for an externally learned entry not check at all.
    const present = await findInBridge(call, vlan ?? 0) ?? (vlan === undefined ? inVlans[0] : undefined);
    if (present) {
      const where = `on link ${present.link}${present.vlan ? ` in VLAN ${present.vlan}` : ""}`;
      throw localRefusal(
        call.attempt,
        "newneigh",
        "EEXIST",
        `the bridge has the address ${where}, which replace overwrites`,
      );
    }
  }
  const sent = send(call, "newneigh", { create: true, replace, excl: !replace });
  if (vlan !== 0) return void await sent;
  // VLAN 0 is written first. Stopping at a later VLAN that has the address spares that entry.
  await (inVlans.length > 0 ? ignoreErrno("EEXIST", sent) : sent);
  await restore(call, inVlans);
}

export async function deleteInBridge(call: FdbCall): Promise<void> {
  const { vlan } = call.entry;
  if (vlan) return void await send(call, "delneigh", {});
  const present = await findInBridge(call, 0);
  if (present?.link !== call.link) {
    throw localRefusal(call.attempt, "delneigh", "ENOENT", "the link has no such entry outside a VLAN");
  }
  // With no VLAN given, the copies that adding made go too.
  const kept = (await findInVlans(call)).filter((entry) => vlan === 0 || !areAlike(entry, present));
  await send(call, "delneigh", {});
  if (kept.length > 0) await restore(call, kept);
}
