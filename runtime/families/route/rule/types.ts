// Rules as users give and get them.

import type { UnknownAttribute } from "../../../spec/spec.ts";
import type { IpFamily } from "../../../model/addresses.ts";
import type { IpProtocol } from "../../../model/ip-protocols.ts";
import type { NumberRange, Open, Protocol, Table } from "../names.ts";
import type { NewRealms, Realms } from "../realms.ts";

/** What a rule does with a packet that it matches. */
export type RuleAction = number | Open<"lookup" | "goto" | "nop" | "blackhole" | "unreachable" | "prohibit">;

/** A rule that chooses a routing table. A selector that is absent matches every packet. */
export interface Rule {
  family: IpFamily;
  /** Rules are tried from the lowest up. */
  priority: number;
  action: RuleAction;
  table?: number;
  /** The priority to go on at. */
  goto?: number;
  /** The table is that of the packet's VRF. */
  l3mdev: boolean;
  /** It applies to the packets that its selectors, taken together, do not match. */
  not: boolean;
  from?: string;
  to?: string;
  /** A name, as the link need not exist. `lo` stands for packets that this host sends. */
  iif?: string;
  oif?: string;
  fwmark?: number;
  /** Like the other masks, absent when every bit counts. */
  fwmask?: number;
  tos?: number;
  dscp?: number;
  dscpMask?: number;
  flowLabel?: number;
  flowLabelMask?: number;
  ipProtocol?: IpProtocol;
  sourcePort?: NumberRange;
  sourcePortMask?: number;
  destinationPort?: NumberRange;
  destinationPortMask?: number;
  uidRange?: NumberRange;
  tunnelId?: bigint;
  /** Passes over a route whose prefix is this long or shorter. */
  suppressPrefixLength?: number;
  /** Passes over a route through a link of this group. */
  suppressGroup?: number;
  /** What it marks packets with; 0 for none. */
  realms?: Realms;
  protocol: Protocol;
  /** Read-only: no link has the name in `iif`. */
  iifDetached: boolean;
  /** Read-only: no link has the name in `oif`. */
  oifDetached: boolean;
  /** Read-only: no rule has the priority in `goto`. */
  unresolved: boolean;
  /** Selectors of a newer kernel, which `add` writes back. */
  $unknown?: readonly UnknownAttribute[];
}

/** Where input takes more than results give. */
interface Spellings {
  table: Table;
  fwmark: number | string;
  fwmask: number | string;
  sourcePort: number | string | NumberRange;
  destinationPort: number | string | NumberRange;
  uidRange: number | string | NumberRange;
  tunnelId: number | bigint;
  realms: NewRealms;
}

/** A rule to add or delete. It needs a `table`, a `goto`, `l3mdev` or an `action` that takes none of them. */
export type NewRule = {
  readonly [Key in keyof Rule]?: (Key extends keyof Spellings ? Spellings[Key] : Rule[Key]) | undefined;
};

/** A rule is listed if it has every value given. */
export type RuleFilter = Pick<
  NewRule,
  "family" | "priority" | "action" | "table" | "from" | "to" | "iif" | "oif" | "fwmark" | "protocol"
>;
