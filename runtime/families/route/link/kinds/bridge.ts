// The options of a bridge, and of its ports.

import { boolean, integer, oneOf, u16, u32 } from "../../../../base/input.ts";
import { linkReference, mac } from "../../../../model/addresses.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import {
  alias,
  clearable,
  converted,
  type Field,
  named,
  plain,
  rest,
  scaled,
  since,
  status,
  toggle,
  type Values,
  type Wire,
} from "../../../../model/field.ts";
import type { Open } from "../../names.ts";
import type { LinkKindDefinition, Untyped } from "./definition.ts";

/** Whether a multicast router is taken to be there. */
export type MulticastRouter = number | Open<"never" | "auto" | "always" | "temporary">;

/** A bridge. Times are multiples of 10 ms. What the kernel was built without is absent. */
export interface BridgeOptions extends Untyped {
  stp: boolean;
  priority: number;
  forwardDelayMs: number;
  helloTimeMs: number;
  maxAgeMs: number;
  ageingTimeMs: number;
  groupForwardMask: number;
  groupAddress: string;
  /** Whether it learns from link-local frames. */
  linkLocalLearning?: boolean;
  vlanFiltering?: boolean;
  vlanProtocol?: Open<"802.1q" | "802.1ad">;
  /** 0 for none. */
  vlanDefaultPvid?: number;
  vlanStats?: boolean;
  vlanStatsPerPort?: boolean;
  multicastSnooping?: boolean;
  multicastRouter?: MulticastRouter;
  multicastQuerier?: boolean;
  multicastQueryUsesOwnAddress?: boolean;
  multicastHashMax?: number;
  multicastLastMemberCount?: number;
  multicastStartupQueryCount?: number;
  multicastLastMemberIntervalMs?: number;
  multicastMembershipIntervalMs?: number;
  multicastQuerierIntervalMs?: number;
  multicastQueryIntervalMs?: number;
  multicastQueryResponseIntervalMs?: number;
  multicastStartupQueryIntervalMs?: number;
  multicastStats?: boolean;
  igmpVersion?: number;
  mldVersion?: number;
  callIptables?: boolean;
  callIp6tables?: boolean;
  callArptables?: boolean;
  /** Snoops in each VLAN by itself. It needs `vlanFiltering`. */
  multicastVlanSnooping?: boolean;
  /** Gives each group of VLANs a spanning tree. It cannot be changed while a port has VLANs. */
  multipleSpanningTrees?: boolean;
  /** Announces a multicast entry that the hardware could not take. */
  notifyOffloadFailure?: boolean;
  /** Keeps the bridge's own addresses once, and not in each VLAN. */
  localAddressesInVlan0?: boolean;
  /** The most addresses that it learns; 0 for no limit. */
  maxLearned?: number;
}

/** A link's settings as a port of a bridge. */
export interface BridgePort extends Untyped {
  kind: "bridge";
  /** Read-only. */
  state: number | Open<"disabled" | "listening" | "learning" | "forwarding" | "blocking">;
  priority: number;
  cost: number;
  hairpin: boolean;
  bpduGuard: boolean;
  rootBlock: boolean;
  fastLeave: boolean;
  learning: boolean;
  unicastFlood: boolean;
  multicastFlood: boolean;
  broadcastFlood: boolean;
  multicastToUnicast: boolean;
  multicastRouter?: MulticastRouter;
  proxyArp: boolean;
  proxyArpWifi: boolean;
  neighbourSuppress: boolean;
  vlanTunnel: boolean;
  isolated: boolean;
  locked?: boolean;
  groupForwardMask: number;
  backupPort?: number;
  /** The nexthop that a VXLAN `backupPort` sends to. It need not exist. */
  backupNexthop?: number;
  /** A `locked` port that is `learning` announces each unknown sender as a locked forwarding entry. */
  macAuthenticationBypass?: boolean;
  /** Leaves `neighbourSuppress` to each of its VLANs. */
  neighbourVlanSuppress?: boolean;
  /** 0 for no limit. */
  multicastMaxGroups?: number;
  /** The most hosts that it tracks for `fastLeave`. */
  multicastMaxHosts?: number;
}

const TICK_MS = 10;
export const STP_STATES = { disabled: 0, listening: 1, learning: 2, forwarding: 3, blocking: 4 };
export const ROUTER_MODES = { never: 0, auto: 1, always: 2, temporary: 3 };

/** The spec spells these protocols without their dot. */
export function vlanProtocol(attribute: string): Field {
  const choice = oneOf(["802.1q", "802.1ad"]);
  const parse = (value: unknown) => choice(typeof value === "string" ? value.toLowerCase() : value);
  return converted(attribute, parse, (name) => name.replace(".", ""), (raw) => String(raw).replace(/^8021/, "802.1"));
}

/** The switches that share one attribute, with a mask of those that are meant, or that the kernel has. */
interface Switches {
  optval: number;
  optmask: number;
}

function sharedSwitch(mask: number, setWhen = true): Field {
  return {
    attribute: "multiBoolopt.optval",
    mask,
    parse: boolean,
    read: ({ multiBoolopt: all }: { multiBoolopt?: Switches }) =>
      all && all.optmask & mask ? Boolean(all.optval & mask) === setWhen : undefined,
    write(value: boolean, wire) {
      const { optval = 0, optmask = 0 } = wire.multiBoolopt as Switches | undefined ?? {};
      wire.multiBoolopt = { optval: value === setWhen ? optval | mask : optval, optmask: optmask | mask };
    },
  };
}

/** A switch that has no field comes from `raw` without its bit of the mask. */
function withFullMask(data: Wire): Wire {
  const { optval, optmask = 0 } = data.multiBoolopt as Partial<Switches> | undefined ?? {};
  return optval ? { ...data, multiBoolopt: { optval, optmask: (optmask | optval) >>> 0 } } : data;
}

const bridgeFields = new FieldTable<BridgeOptions, Values>(() => ({
  stp: toggle("stpState", "stp_state"),
  priority: plain("priority", u16),
  forwardDelayMs: scaled("forwardDelay", TICK_MS),
  helloTimeMs: scaled("helloTime", TICK_MS, 1000, 10_000),
  maxAgeMs: scaled("maxAge", TICK_MS, 6000, 40_000),
  ageingTimeMs: scaled("ageingTime", TICK_MS),
  groupForwardMask: plain("groupFwdMask", u16),
  groupAddress: plain("groupAddr", mac),
  linkLocalLearning: sharedSwitch(0x1, false),
  vlanFiltering: toggle("vlanFiltering"),
  vlanProtocol: vlanProtocol("vlanProtocol"),
  vlanDefaultPvid: plain("vlanDefaultPvid", integer(0, 4094)),
  vlanStats: toggle("vlanStatsEnabled"),
  vlanStatsPerPort: toggle("vlanStatsPerPort"),
  multicastSnooping: toggle("mcastSnooping", "mcast_snooping"),
  multicastRouter: named("mcastRouter", ROUTER_MODES),
  multicastQuerier: toggle("mcastQuerier", "mcast_querier"),
  multicastQueryUsesOwnAddress: toggle("mcastQueryUseIfaddr"),
  multicastHashMax: plain("mcastHashMax", u32),
  multicastLastMemberCount: plain("mcastLastMemberCnt", u32),
  multicastStartupQueryCount: plain("mcastStartupQueryCnt", u32),
  multicastLastMemberIntervalMs: scaled("mcastLastMemberIntvl", TICK_MS),
  multicastMembershipIntervalMs: scaled("mcastMembershipIntvl", TICK_MS),
  multicastQuerierIntervalMs: scaled("mcastQuerierIntvl", TICK_MS),
  multicastQueryIntervalMs: scaled("mcastQueryIntvl", TICK_MS),
  multicastQueryResponseIntervalMs: scaled("mcastQueryResponseIntvl", TICK_MS),
  multicastStartupQueryIntervalMs: scaled("mcastStartupQueryIntvl", TICK_MS),
  multicastStats: toggle("mcastStatsEnabled"),
  igmpVersion: plain("mcastIgmpVersion", integer(2, 3)),
  mldVersion: plain("mcastMldVersion", integer(1, 2)),
  callIptables: toggle("nfCallIptables"),
  callIp6tables: toggle("nfCallIp6tables"),
  callArptables: toggle("nfCallArptables"),
  multicastVlanSnooping: since("5.15", alias(sharedSwitch(0x2), "mcast_vlan_snooping")),
  multipleSpanningTrees: since("5.18", alias(sharedSwitch(0x4), "mst_enabled")),
  notifyOffloadFailure: since("6.16", alias(sharedSwitch(0x8), "mdb_offload_fail_notification")),
  localAddressesInVlan0: since("6.18", alias(sharedSwitch(0x10), "fdb_local_vlan_0")),
  maxLearned: since("6.7", plain("fdbMaxLearned", u32, "fdb_max_learned")),
  raw: rest(
    ...["rootId", "bridgeId", "rootPort", "rootPathCost", "topologyChange", "topologyChangeDetected"],
    ...["helloTimer", "tcnTimer", "topologyChangeTimer", "gcTimer"],
    ...["mcastHashElasticity", "mcastQuerierState", "fdbNLearned", "multiBoolopt.optmask"],
  ),
}));

export const bridge: LinkKindDefinition<BridgeOptions> = {
  fields: bridgeFields,
  parent: "none",
  isSetAfterwards: () => true,
  // STP limits the forward delay, and filtering pins the default VLAN, so each goes off first and on last.
  // Snooping in VLANs needs filtering.
  plan({ stp, vlanFiltering, multicastVlanSnooping, ...rest }, current) {
    const switches = Object.entries({ stp, vlanFiltering, multicastVlanSnooping });
    const turned = (state: boolean) => Object.fromEntries(switches.filter(([, value]) => value === state));
    return [turned(false), rest, turned(true)].filter((values) => Object.keys(values).length > 0)
      .map((values) => withFullMask(bridgeFields.write(values, current)));
  },
};

export const BRIDGE_PORT: FieldTable<BridgePort, Values> = new FieldTable<BridgePort, Values>(() => ({
  kind: { read: () => "bridge", parse: oneOf(["bridge"]) },
  state: status(named("state", STP_STATES)),
  priority: plain("priority", integer(0, 63)),
  cost: plain("cost", integer(1, 0xffff)),
  hairpin: toggle("mode"),
  bpduGuard: toggle("guard", "guard"),
  rootBlock: toggle("protect"),
  fastLeave: toggle("fastLeave"),
  learning: toggle("learning"),
  unicastFlood: toggle("unicastFlood", "flood"),
  multicastFlood: toggle("mcastFlood", "mcast_flood"),
  broadcastFlood: toggle("bcastFlood", "bcast_flood"),
  multicastToUnicast: toggle("mcastToUcast"),
  multicastRouter: named("multicastRouter", ROUTER_MODES),
  proxyArp: toggle("proxyarp"),
  proxyArpWifi: toggle("proxyarpWifi"),
  neighbourSuppress: toggle("neighSuppress", "neigh_suppress"),
  vlanTunnel: toggle("vlanTunnel"),
  isolated: toggle("isolated"),
  locked: since("5.18", toggle("locked")),
  groupForwardMask: plain("groupFwdMask", u16),
  backupPort: { ...clearable("backupPort", linkReference, 0), refersTo: "link" },
  backupNexthop: since("6.6", alias(clearable("backupNhid", integer(1, 0xffffffff), 0), "backup_nhid")),
  macAuthenticationBypass: since("6.2", toggle("mab", "mab")),
  neighbourVlanSuppress: since("6.4", toggle("neighVlanSuppress", "neigh_vlan_suppress")),
  multicastMaxGroups: since("6.3", plain("mcastMaxGroups", u32, "mcast_max_groups")),
  multicastMaxHosts: since("5.12", plain("mcastEhtHostsLimit", integer(1, 0xffffffff)), 512),
  raw: rest(
    ...["rootId", "bridgeId", "designatedPort", "designatedCost", "id", "no", "topologyChangeAck", "configPending"],
    ...["messageAgeTimer", "forwardDelayTimer", "holdTimer", "mrpRingOpen", "mrpInOpen"],
    ...["mcastEhtHostsCnt", "mcastNGroups"],
  ),
}));

export type PortState = BridgePort["state"];

/** What the functions below need of a link. */
interface MaybeBridged {
  readonly kind?: string | undefined;
  readonly up: boolean;
  readonly carrier: boolean;
  readonly operState: string;
  readonly options?: object | undefined;
  readonly port?: { readonly kind: string; readonly state?: unknown } | undefined;
}

/** A bridge disables any other port. */
export function isRunning({ carrier, operState }: MaybeBridged): boolean {
  return carrier && (operState === "up" || operState === "unknown");
}

/** The state of a bridge's port that runs, and does not forward. */
export function stoppedState(link: MaybeBridged): PortState | undefined {
  const { kind, state } = link.port ?? {};
  return kind === "bridge" && isRunning(link) && state !== "forwarding" ? state as PortState : undefined;
}

/** Whether a port of this bridge that is stopped must have been stopped by hand. */
export function leavesStatesAlone(master: MaybeBridged | undefined): boolean {
  return master?.kind === "bridge" && master.up && !(master.options as BridgeOptions | undefined)?.stp;
}
