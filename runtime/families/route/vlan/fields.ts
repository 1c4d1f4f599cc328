// A bridge VLAN as users see it, and as the kernel's messages hold it.

import type { EntryAttrsRequest, VlandbAttrs } from "../../../../specs/generated/rt-vlan.ts";
import { type LinkReference, linkReference } from "../../../model/addresses.ts";
import { boolean, Input, integer, keysOf, numbering, type Parse, u32 } from "../../../base/input.ts";
import { AF_BRIDGE } from "../fdb/fields.ts";
import { type MulticastRouter, ROUTER_MODES } from "../link/kinds/bridge.ts";
import type { Open } from "../names.ts";

/** The spanning tree state of a link in one VLAN. */
export type VlanState = number | Open<"disabled" | "listening" | "learning" | "forwarding" | "blocking">;

/** A port's, or a bridge's own, membership of a VLAN. It is identified by `link` and `id`. */
export interface Vlan {
  link: number;
  id: number;
  /** Untagged frames that arrive join this VLAN. A link has at most one such. */
  pvid: boolean;
  /** Frames leave without their tag. */
  untagged: boolean;
  /** Absent only from the event of a deletion. */
  state?: VlanState;
  /** The VNI that it maps to, on a port that has VLAN tunnels on. */
  tunnelId?: number;
  /** Whether a multicast router is taken to be there. The default is `auto`. */
  multicastRouter?: MulticastRouter;
  /** The most multicast groups that a port may join in it; absent for no limit. */
  multicastMaxGroups?: number;
  /** The bridge answers ARP and neighbour discovery in place of this port. */
  neighbourSuppress: boolean;
}

/** A VLAN to add, replace or delete. A listed one will do. */
export type NewVlan =
  & { readonly link: LinkReference; readonly id: number }
  & { readonly [Key in Exclude<keyof Vlan, "link" | "id">]?: Vlan[Key] | undefined };

const KEYS = keysOf<Vlan>({
  link: true,
  id: true,
  pvid: true,
  untagged: true,
  state: true,
  tunnelId: true,
  multicastRouter: true,
  multicastMaxGroups: true,
  neighbourSuppress: true,
});
const STATES = numbering({ disabled: 0, listening: 1, learning: 2, forwarding: 3, blocking: 4 }, 4);
const ROUTERS = numbering(ROUTER_MODES, ROUTER_MODES.always);
const RTM_DELLINK = 17;
const RTM_SETLINK = 19;

export const vlanId: Parse<number> = integer(1, 4094);

/** One for each id of each range, or only for the id given; none for another family's message. */
export function readVlans(message: VlandbAttrs, onlyId?: number): Vlan[] {
  const vlans: Vlan[] = [];
  for (const entry of message.family === AF_BRIDGE ? message.entry ?? [] : []) {
    const { vid, flags = [] } = entry.info ?? {};
    if (vid === undefined) continue;
    const last = Math.min(entry.range ?? vid, onlyId ?? Infinity);
    for (let id = Math.max(vid, onlyId ?? 0); id <= last; id++) {
      const vlan: Vlan = {
        link: message.ifindex,
        id,
        pvid: flags.includes("pvid"),
        untagged: flags.includes("untagged"),
        neighbourSuppress: Boolean(entry.neighSuppress),
      };
      if (entry.state !== undefined) vlan.state = entry.state;
      // The tunnel ids of a range rise with its VLAN ids.
      if (entry.tunnelInfo?.id !== undefined) vlan.tunnelId = entry.tunnelInfo.id + id - vid;
      if (entry.mcastRouter !== undefined) vlan.multicastRouter = ROUTERS.name(entry.mcastRouter);
      if (entry.mcastMaxGroups) vlan.multicastMaxGroups = entry.mcastMaxGroups;
      vlans.push(vlan);
    }
  }
  return vlans;
}

export function parseVlan(value: unknown): NewVlan {
  const input = new Input(value, KEYS);
  return {
    link: input.required("link", linkReference),
    id: input.required("id", vlanId),
    pvid: input.optional("pvid", boolean),
    untagged: input.optional("untagged", boolean),
    state: input.optional("state", (state) => STATES.name(STATES.parse(state))),
    tunnelId: input.optional("tunnelId", integer(1, 0xffffff)),
    multicastRouter: input.optional("multicastRouter", (mode) => ROUTERS.name(ROUTERS.parse(mode))),
    multicastMaxGroups: input.optional("multicastMaxGroups", u32),
    neighbourSuppress: input.optional("neighbourSuppress", boolean),
  };
}

export function membershipEntry({ id, pvid, untagged }: NewVlan): EntryAttrsRequest {
  return { info: { vid: id, flags: [...pvid ? ["pvid"] as const : [], ...untagged ? ["untagged"] as const : []] } };
}

/** Only what differs: some bridges refuse an option even at its present value. */
export function optionEntries(wanted: NewVlan, present: Partial<Vlan> = {}): EntryAttrsRequest[] {
  const entries: EntryAttrsRequest[] = [];
  const set = (option: EntryAttrsRequest) => entries.push({ info: { vid: wanted.id, flags: "only-opts" }, ...option });
  const { state, tunnelId, multicastRouter = "auto", multicastMaxGroups = 0, neighbourSuppress = false } = wanted;
  // The state may be a spanning tree daemon's, and unblocking a port unasked could make a loop.
  if (state !== undefined && state !== (present.state ?? "forwarding")) set({ state: STATES.parse(state) });
  if (tunnelId !== present.tunnelId) {
    if (present.tunnelId !== undefined) set({ tunnelInfo: { id: present.tunnelId, cmd: RTM_DELLINK } });
    if (tunnelId !== undefined) set({ tunnelInfo: { id: tunnelId, cmd: RTM_SETLINK } });
  }
  if (multicastRouter !== (present.multicastRouter ?? "auto")) set({ mcastRouter: ROUTERS.parse(multicastRouter) });
  if (multicastMaxGroups !== (present.multicastMaxGroups ?? 0)) set({ mcastMaxGroups: multicastMaxGroups });
  if (neighbourSuppress !== (present.neighbourSuppress ?? false)) set({ neighSuppress: Number(neighbourSuppress) });
  return entries;
}
