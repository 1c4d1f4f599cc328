// The options of a bond, and of its ports.

import { integer, Invalid, listOf, oneOf, u16, u8 } from "../../../../base/input.ts";
import { addressOf, type IpFamily, linkReference, mac } from "../../../../model/addresses.ts";
import { FieldTable } from "../../../../model/field-table.ts";
import {
  alias,
  clearable,
  type Field,
  named,
  plain,
  rest,
  since,
  toggle,
  type Values,
  type Wire,
} from "../../../../model/field.ts";
import type { Open } from "../../names.ts";
import type { LinkKindDefinition, Untyped } from "./definition.ts";

/** A bond. The kernel refuses to change an option that its mode does not use. */
export interface BondOptions extends Untyped {
  mode:
    | number
    | Open<"balance-rr" | "active-backup" | "balance-xor" | "broadcast" | "802.3ad" | "balance-tlb" | "balance-alb">;
  /** Ignored by `add`, as a new bond has no ports. */
  activePort?: number;
  primary?: number;
  primaryReselect: number | Open<"always" | "better" | "failure">;
  /** How often carriers are checked; 0 for never. The three delays are rounded down to multiples of it. */
  miiIntervalMs: number;
  upDelayMs: number;
  downDelayMs: number;
  peerNotifyDelayMs: number;
  peerNotifications: number;
  arpIntervalMs: number;
  arpTargets: string[];
  nsTargets: string[];
  arpValidate: number | Open<"none" | "active" | "backup" | "all" | "filter" | "filter-active" | "filter-backup">;
  /** Whether every target must answer, rather than any. */
  arpAllTargets: boolean;
  arpMissedMax?: number;
  failOverMac: number | Open<"none" | "active" | "follow">;
  hashPolicy: number | Open<"layer2" | "layer3+4" | "layer2+3" | "encap2+3" | "encap3+4" | "vlan+srcmac">;
  resendIgmp: number;
  allPortsActive: boolean;
  minLinks: number;
  learningIntervalS: number;
  packetsPerPort: number;
  dynamicLoadBalancing: boolean;
  lacpActive?: boolean;
  lacpRate: number | Open<"slow" | "fast">;
  aggregatorSelection: number | Open<"stable" | "bandwidth" | "count">;
  actorPriority?: number;
  actorMac?: string;
  userPortKey?: number;
  /** With false, the monitor asks a port's driver rather than looking at its carrier. */
  useCarrier?: boolean;
  /** With false, a port in 802.3ad mode starts to receive before it starts to send. */
  coupledControl?: boolean;
  /** In 802.3ad mode, sends ARP and neighbour discovery on every port. */
  broadcastNeighbours?: boolean;
}

/** A link's settings as a port of a bond. Those from `queueId` on can be changed. */
export interface BondPort extends Untyped {
  kind: "bond";
  active: boolean;
  /** Whether the bond's monitor finds it working. */
  healthy: boolean;
  failures: number;
  /** The address that it gets back when it leaves. */
  originalMac?: string;
  aggregatorId?: number;
  queueId: number;
  priority?: number;
  /** Its priority in LACP. */
  actorPriority?: number;
}

const MOST_TARGETS = 16;
const DELAYS = ["upDelayMs", "downDelayMs", "peerNotifyDelayMs"] as const;
const count = integer(0);

function targets(attribute: string, family: IpFamily, ...aliases: string[]): Field {
  const parse = (value: unknown) => {
    const addresses = listOf(addressOf(family))(value ?? []);
    if (addresses.length > MOST_TARGETS) throw new Invalid(`can have at most ${MOST_TARGETS} addresses`);
    return addresses;
  };
  return { attribute, parse, read: (wire: Wire) => wire[attribute] ?? [], aliases };
}

const bondFields = new FieldTable<BondOptions, Values>(() => ({
  mode: named("mode", {
    "balance-rr": 0,
    "active-backup": 1,
    "balance-xor": 2,
    broadcast: 3,
    "802.3ad": 4,
    "balance-tlb": 5,
    "balance-alb": 6,
  }),
  activePort: { ...clearable("activeSlave", linkReference, 0), refersTo: "link", aliases: ["active_slave"] },
  primary: { ...clearable("primary", linkReference, 0), refersTo: "link" },
  primaryReselect: named("primaryReselect", { always: 0, better: 1, failure: 2 }),
  miiIntervalMs: plain("miimon", count, "miimon"),
  upDelayMs: plain("updelay", count, "updelay"),
  downDelayMs: plain("downdelay", count, "downdelay"),
  peerNotifyDelayMs: plain("peerNotifDelay", count),
  peerNotifications: plain("numPeerNotif", u8),
  arpIntervalMs: plain("arpInterval", count),
  arpTargets: targets("arpIpTarget", "ipv4", "arp_ip_target"),
  nsTargets: since("5.18", targets("nsIp6Target", "ipv6", "ns_ip6_target")),
  arpValidate: named("arpValidate", {
    none: 0,
    active: 1,
    backup: 2,
    all: 3,
    filter: 4,
    "filter-active": 5,
    "filter-backup": 6,
  }),
  arpAllTargets: toggle("arpAllTargets"),
  arpMissedMax: since("5.17", plain("missedMax", integer(1, 255)), 2),
  failOverMac: named("failOverMac", { none: 0, active: 1, follow: 2 }),
  hashPolicy: alias(
    named("xmitHashPolicy", {
      layer2: 0,
      "layer3+4": 1,
      "layer2+3": 2,
      "encap2+3": 3,
      "encap3+4": 4,
      "vlan+srcmac": 5,
    }),
    "xmit_hash_policy",
  ),
  resendIgmp: plain("resendIgmp", u8),
  allPortsActive: toggle("allSlavesActive", "all_slaves_active"),
  minLinks: plain("minLinks", count),
  learningIntervalS: plain("lpInterval", integer(1, 0x7fffffff)),
  packetsPerPort: plain("packetsPerSlave", u16),
  dynamicLoadBalancing: toggle("tlbDynamicLb"),
  lacpActive: since("5.15", toggle("adLacpActive"), true),
  lacpRate: named("adLacpRate", { slow: 0, fast: 1 }),
  aggregatorSelection: named("adSelect", { stable: 0, bandwidth: 1, count: 2 }),
  actorPriority: plain("adActorSysPrio", integer(1, 0xffff)),
  actorMac: plain("adActorSystem", mac),
  userPortKey: plain("adUserPortKey", integer(0, 1023)),
  useCarrier: toggle("useCarrier", "use_carrier"),
  coupledControl: since("6.9", toggle("coupledControl", "coupled_control"), true),
  broadcastNeighbours: since("6.17", toggle("broadcastNeigh", "broadcast_neighbor")),
  raw: rest("adInfo"),
}));

export const bond: LinkKindDefinition<BondOptions> = {
  fields: bondFields,
  parent: "none",
  idleOnly: [
    "mode",
    "failOverMac",
    "dynamicLoadBalancing",
    "lacpActive",
    "lacpRate",
    "aggregatorSelection",
    "userPortKey",
    "coupledControl",
  ],
  unrecorded: ["useCarrier", "coupledControl", "broadcastNeighbours"],
  // An option that the mode does not use is refused even at its default, so only what differs can be sent.
  isSetAfterwards: (key) => key !== "mode",
  plan(changes, current, given) {
    const values = { ...changes };
    // A new mode may switch monitoring on by itself.
    if ("mode" in changes && "miiIntervalMs" in given) values.miiIntervalMs = given.miiIntervalMs;
    if ("miiIntervalMs" in values) {
      // The kernel keeps delays as counts of the interval, and refuses even a zero one when there is no interval.
      const before = bondFields.read(current);
      for (const key of DELAYS) {
        if (values.miiIntervalMs !== 0) values[key] ??= before[key];
        else if (values[key] === 0) delete values[key];
      }
    }
    return [bondFields.write(values, current)];
  },
};

export const BOND_PORT: FieldTable<BondPort, Values> = new FieldTable<BondPort, Values>(() => ({
  kind: { read: () => "bond", parse: oneOf(["bond"]) },
  active: { read: (wire: Wire) => wire.state === 0 },
  healthy: { read: (wire: Wire) => wire.miiStatus === 0 },
  failures: { attribute: "linkFailureCount" },
  originalMac: { attribute: "permHwaddr" },
  aggregatorId: { attribute: "adAggregatorId" },
  queueId: plain("queueId", u16),
  priority: since("6.0", plain("prio", integer(-0x80000000), "prio")),
  actorPriority: since("6.18", plain("actorPortPrio", u16, "actor_port_prio"), 255),
  raw: rest(
    ...["state", "miiStatus", "adActorOperPortState", "adPartnerOperPortState"],
    ...["adChurnActorState", "adChurnPartnerState"],
  ),
}));
