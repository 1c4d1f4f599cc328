// A bridge VLAN as users see it, and as the kernel's messages hold it.

import type { EntryAttrs, EntryAttrsRequest, VlandbAttrs } from "../../../../specs/generated/rt-vlan.ts";
import { isSame } from "../../../base/equality.ts";
import { integer, type Open, u32 } from "../../../base/input.ts";
import { type LinkReference, linkReference } from "../../../model/addresses.ts";
import { FieldTable } from "../../../model/field-table.ts";
import { converted, flag, key, named, plain, required, rest, toggle } from "../../../model/field.ts";
import { AF_BRIDGE } from "../fdb/fields.ts";
import { type MulticastRouter, ROUTER_MODES, STP_STATES } from "../link/kinds/bridge.ts";
import type { WithRaw } from "../names.ts";
import { GLOBAL_FIELDS, type VlanGlobalOptions } from "./global.ts";

/** The spanning tree state of a link in one VLAN. */
export type VlanState = number | Open<"disabled" | "listening" | "learning" | "forwarding" | "blocking">;

/** A port's, or a bridge's own, membership of a VLAN. It is identified by `link` and `id`. */
export interface Vlan extends WithRaw {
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
  /** The options that all the bridge's links share in this VLAN. Absent if they are at their defaults, and from events. */
  global?: VlanGlobalOptions;
}

/** A VLAN to add, replace or delete. A listed one will do. */
export type NewVlan =
  & { readonly link: LinkReference; readonly id: number }
  & { readonly [Key in Exclude<keyof Vlan, "link" | "id">]?: Vlan[Key] | undefined };

const RTM_DELLINK = 17;
const RTM_SETLINK = 19;

/** An entry of a message may stand for a range of VLANs, so its reader is told which one is meant. */
export const VLAN_FIELDS: FieldTable<Vlan, NewVlan> = new FieldTable<Vlan, NewVlan>(() => ({
  link: key(required({ parse: linkReference, read: (_, { link }: Vlan) => link, refersTo: "link", aliases: ["dev"] })),
  id: key(required({ ...plain("info.vid", integer(1, 4094), "vid", "vlan"), read: (_, { id }: Vlan) => id })),
  pvid: flag("info.flags", "pvid"),
  untagged: flag("info.flags", "untagged"),
  neighbourSuppress: { ...toggle("neighSuppress", "neigh_suppress"), unreported: false, default: false },
  state: { ...named("state", STP_STATES, STP_STATES.blocking), fromWire: (state: VlanState) => state },
  tunnelId: {
    ...converted("tunnelInfo", integer(1, 0xffffff), (id) => ({ id, cmd: RTM_SETLINK }), Number),
    // The tunnel ids of a range rise with its VLAN ids.
    read: ({ tunnelInfo, info }: EntryAttrs, { id }: Vlan) =>
      tunnelInfo?.id === undefined ? undefined : tunnelInfo.id + id - info!.vid!,
  },
  multicastRouter: { ...named("mcastRouter", ROUTER_MODES, ROUTER_MODES.always), default: "auto" },
  multicastMaxGroups: { ...plain("mcastMaxGroups", u32), none: 0, default: 0 },
  global: { parse: GLOBAL_FIELDS.parse },
  raw: rest("range", "stats", "mcastNGroups"),
}));

/** One for each id of each range, or only for the id given; none for another family's message. */
export function readVlans(message: VlandbAttrs, onlyId?: number): Vlan[] {
  const vlans: Vlan[] = [];
  for (const entry of message.family === AF_BRIDGE ? message.entry ?? [] : []) {
    const first = entry.info?.vid;
    if (first === undefined) continue;
    const last = Math.min(entry.range ?? first, onlyId ?? Infinity);
    for (let id = Math.max(first, onlyId ?? 0); id <= last; id++) {
      vlans.push(VLAN_FIELDS.read(entry, { link: message.ifindex, id }));
    }
  }
  return vlans;
}

export function membershipEntry({ id, pvid, untagged }: NewVlan): EntryAttrsRequest {
  return VLAN_FIELDS.write({ id, pvid, untagged });
}

/** An entry for each option that differs: some bridges refuse an option even at its present value. */
export function optionEntries(given: NewVlan, present: Partial<Vlan> = {}): EntryAttrsRequest[] {
  const before = VLAN_FIELDS.withDefaults({ state: "forwarding", ...present });
  // The state may be a spanning tree daemon's, and unblocking a port unasked could make a loop.
  const wanted = VLAN_FIELDS.withDefaults({ state: before.state, ...given });
  const options = (["state", "tunnelId", "multicastRouter", "multicastMaxGroups", "neighbourSuppress"] as const)
    .filter((key) => wanted[key] !== before[key])
    .flatMap((key) => [
      ...key === "tunnelId" && before[key] !== undefined ? [{ tunnelInfo: { id: before[key], cmd: RTM_DELLINK } }] : [],
      ...wanted[key] === undefined ? [] : [VLAN_FIELDS.write({ [key]: wanted[key] })],
    ]);
  if (given.raw && !isSame(given.raw, present.raw)) options.push(VLAN_FIELDS.write({ raw: given.raw }));
  return options.map((option) => ({ info: { vid: given.id, flags: "only-opts" }, ...option }));
}
