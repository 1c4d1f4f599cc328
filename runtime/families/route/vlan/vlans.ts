// The VLANs of bridges and their ports.

import rtVlan, { type EntryAttrsRequest } from "../../../../specs/generated/rt-vlan.ts";
import type { CallOptions } from "../../../base/deadline.ts";
import { messageOf, PartialError } from "../../../base/errors.ts";
import { check } from "../../../base/input.ts";
import type { LinkReference } from "../../../model/addresses.ts";
import { Call } from "../../../socket/call.ts";
import type { Listing } from "../../../socket/listing.ts";
import { collect, reword } from "../../common/family-client.ts";
import { describeLink } from "../../common/link-lookup.ts";
import { isRefusal } from "../../common/refusals.ts";
import { RouteContext } from "../context.ts";
import { AF_BRIDGE } from "../fdb/fields.ts";
import { membershipEntry, type NewVlan, optionEntries, readVlans, type Vlan, VLAN_FIELDS } from "./fields.ts";
import { GlobalOptions } from "./global.ts";

/** Which VLANs to list. */
export interface VlanFilter {
  /** A port, or a bridge for its own VLANs alone. */
  readonly link?: LinkReference | undefined;
  readonly id?: number | undefined;
}

/** What `bridge vlan` does. */
export interface Vlans {
  /** One object for each link and id. */
  list(filter?: VlanFilter, options?: CallOptions): Listing<Vlan>;
  /** Rejects with ENOENT if the link is not in the VLAN. */
  get(vlan: NewVlan, options?: CallOptions): Promise<Vlan>;
  /** Rejects with EEXIST if the link is in the VLAN. `pvid` takes that role from the link's other VLAN. */
  add(vlan: NewVlan, options?: CallOptions): Promise<void>;
  /**
   * Adds it, or makes it as given: what is left out goes back to its default, except `state` and `global`.
   * If an option is refused, here or in `add`, the `PartialError` has the membership as `applied`.
   */
  replace(vlan: NewVlan, options?: CallOptions): Promise<void>;
  /** Rejects with ENOENT if the link is not in the VLAN. */
  delete(vlan: NewVlan, options?: CallOptions): Promise<void>;
}

const FILTER = VLAN_FIELDS.filter(["link", "id"]);
const ADVICE = { EOPNOTSUPP: "the kernel may lack the bridge module, or CONFIG_BRIDGE_VLAN_FILTERING" };

export async function* vlanPages(context: RouteContext, call: Call, filter: VlanFilter): AsyncGenerator<Vlan[], void> {
  const ifindex = await context.linkIndex(call, filter.link);
  try {
    for await (const page of context.client(rtVlan).pages(call, "getvlan", { family: AF_BRIDGE, ifindex })) {
      for (const message of page) {
        const vlans = readVlans(message, filter.id);
        if (vlans.length > 0) yield vlans;
      }
    }
  } catch (error) {
    // EINVAL is the answer for a link outside any bridge, which has no VLANs.
    if (ifindex === undefined || !isRefusal(error, "EINVAL")) throw reword(error, call.attempt, ADVICE);
  }
}

/** Gives each VLAN the options that it has throughout its bridge. A page has the VLANs of one link. */
async function* withGlobals(
  context: RouteContext,
  call: Call,
  pages: AsyncIterable<Vlan[]> | Iterable<Vlan[]>,
): AsyncGenerator<Vlan[], void> {
  const globals = await context.connection.shared.once("VLAN options", () => GlobalOptions.read(context, call));
  for await (const page of pages) {
    const byId = await globals.of(page[0]!.link);
    yield byId
      ? page.map((vlan) => byId.has(vlan.id) ? { ...vlan, global: structuredClone(byId.get(vlan.id)!) } : vlan)
      : page;
  }
}

export function vlansOn(context: RouteContext): Vlans {
  /** Looks first, as the kernel acknowledges adding what exists and deleting what does not. */
  async function begin(verb: string, value: unknown, options: CallOptions | undefined) {
    const vlan = check(`${verb} a VLAN`, value, VLAN_FIELDS.parse);
    const call = context.connection.call(`${verb} VLAN ${vlan.id} on ${describeLink(vlan.link)}`, options);
    const link = await context.linkIndex(call, vlan.link);
    const [present] = await collect(call, () => vlanPages(context, call, { link, id: vlan.id }));
    const send = (operation: "newvlan" | "delvlan", entry: EntryAttrsRequest[]) =>
      context.client(rtVlan).do(call, operation, { family: AF_BRIDGE, ifindex: link, entry });
    return { call, vlan, link, present, send };
  }

  async function write(value: unknown, options: CallOptions | undefined, replace: boolean): Promise<void> {
    const { call, vlan, link, present, send } = await begin(replace ? "replacing" : "adding", value, options);
    if (present && !replace) throw call.refusal("newvlan", "EEXIST");
    await send("newvlan", [membershipEntry(vlan)]);
    const entries = optionEntries(vlan, present);
    try {
      if (entries.length > 0) await send("newvlan", entries);
      if (vlan.global) await (await GlobalOptions.read(context, call)).write(link, vlan.id, vlan.global);
    } catch (cause) {
      const { id, pvid = false, untagged = false } = vlan;
      const message = `${messageOf(cause)}; the link is in the VLAN, without some of its options`;
      throw new PartialError(message, { link, id, pvid, untagged }, cause);
    }
  }

  return {
    list(filter = {}, options) {
      const checked = check("listing VLANs", filter, FILTER);
      const pages = (call: Call) => withGlobals(context, call, vlanPages(context, call, checked));
      return context.connection.listing("listing VLANs", options, pages);
    },
    async get(vlan, options) {
      const { call, present } = await begin("finding", vlan, options);
      if (!present) throw call.refusal("getvlan", "ENOENT");
      return (await collect(call, () => withGlobals(context, call, [[present]])))[0]!;
    },
    add: (vlan, options) => write(vlan, options, false),
    replace: (vlan, options) => write(vlan, options, true),
    async delete(vlan, options) {
      const { call, present, send } = await begin("deleting", vlan, options);
      if (!present) throw call.refusal("delvlan", "ENOENT");
      await send("delvlan", [{ info: { vid: present.id } }]);
    },
  };
}
