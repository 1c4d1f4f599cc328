// The VLANs of bridges and their ports.

import rtVlan, { type EntryAttrsRequest } from "../../../../specs/generated/rt-vlan.ts";
import { PartialError } from "../../../base/errors.ts";
import { check, Input, keysOf } from "../../../base/input.ts";
import { type LinkReference, linkReference } from "../../../model/addresses.ts";
import type { Listing } from "../../../socket/listing.ts";
import type { CallOptions } from "../../../socket/options.ts";
import { reword } from "../../common/family-client.ts";
import { callOptions } from "../../common/legacy-client.ts";
import { describeLink } from "../../common/legacy-lookup.ts";
import { isRefusal, localRefusal } from "../../common/refusals.ts";
import type { RouteContext } from "../context.ts";
import { AF_BRIDGE } from "../fdb/fields.ts";
import { membershipEntry, type NewVlan, optionEntries, parseVlan, readVlans, type Vlan, vlanId } from "./fields.ts";

export { type NewVlan, readVlans, type Vlan, type VlanState } from "./fields.ts";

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
   * Adds it, or makes it as given: what is left out goes back to its default, except `state`.
   * If an option is refused, here or in `add`, the `PartialError` has the membership as `applied`.
   */
  replace(vlan: NewVlan, options?: CallOptions): Promise<void>;
  /** Rejects with ENOENT if the link is not in the VLAN. */
  delete(vlan: NewVlan, options?: CallOptions): Promise<void>;
}

const FILTER_KEYS = keysOf<VlanFilter>({ link: true, id: true });

const ADVICE = { EOPNOTSUPP: "the kernel may lack the bridge module, or CONFIG_BRIDGE_VLAN_FILTERING" };

function parseFilter(value: unknown): VlanFilter {
  const input = new Input(value, FILTER_KEYS);
  return { link: input.optional("link", linkReference), id: input.optional("id", vlanId) };
}

export function listVlans(
  context: RouteContext,
  attempt: string,
  filter: VlanFilter,
  options?: CallOptions,
): Listing<Vlan> {
  const client = context.client(rtVlan);
  return client.listing(attempt, options, async function* (deadline) {
    const ifindex = await deadline.race(context.linkIndex(attempt, filter.link, options));
    try {
      for await (const page of client.pages(attempt, "getvlan", { family: AF_BRIDGE, ifindex }, deadline)) {
        for (const message of page) {
          const vlans = readVlans(message, filter.id);
          if (vlans.length > 0) yield vlans;
        }
      }
    } catch (error) {
      // That is the answer for a link outside any bridge, which has no VLANs.
      if (ifindex === undefined || !isRefusal(error, "EINVAL")) throw reword(error, attempt, ADVICE);
    }
  });
}

export function vlansOn(context: RouteContext): Vlans {
  /** Looks first, as the kernel acknowledges adding what exists and deleting what does not. */
  async function begin(verb: string, value: unknown, given: CallOptions | undefined) {
    const options = callOptions(given);
    const vlan = check(`${verb} a VLAN`, value, parseVlan);
    const attempt = `${verb} VLAN ${vlan.id} on ${describeLink(vlan.link)}`;
    const link = await context.linkIndex(attempt, vlan.link, options);
    const [present] = await listVlans(context, attempt, { link, id: vlan.id }, options).toArray();
    const send = (operation: "newvlan" | "delvlan", entry: EntryAttrsRequest[]) =>
      context.client(rtVlan).do(attempt, operation, { family: AF_BRIDGE, ifindex: link, entry }, options, ADVICE);
    return { attempt, vlan, link, present, send };
  }

  async function write(value: unknown, options: CallOptions | undefined, replace: boolean): Promise<void> {
    const { attempt, vlan, link, present, send } = await begin(replace ? "replacing" : "adding", value, options);
    if (present && !replace) throw localRefusal(attempt, "newvlan", "EEXIST");
    await send("newvlan", [membershipEntry(vlan)]);
    const entries = optionEntries(vlan, present);
    if (entries.length === 0) return;
    try {
      await send("newvlan", entries);
    } catch (cause) {
      const { id, pvid = false, untagged = false } = vlan;
      const message = `${(cause as Error).message}; the link is in the VLAN, without some of its options`;
      throw new PartialError(message, { link, id, pvid, untagged }, cause);
    }
  }

  return {
    list(filter = {}, options) {
      const attempt = "listing VLANs";
      return listVlans(context, attempt, check(attempt, filter, parseFilter), options);
    },
    async get(vlan, options) {
      const { attempt, present } = await begin("finding", vlan, options);
      if (!present) throw localRefusal(attempt, "getvlan", "ENOENT");
      return present;
    },
    add: (vlan, options) => write(vlan, options, false),
    replace: (vlan, options) => write(vlan, options, true),
    async delete(vlan, options) {
      const { attempt, present, send } = await begin("deleting", vlan, options);
      if (!present) throw localRefusal(attempt, "delvlan", "ENOENT");
      await send("delvlan", [{ info: { vid: present.id } }]);
    },
  };
}
