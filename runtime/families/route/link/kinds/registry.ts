// The kinds of link and of port that have typed options.

import { BOND, BOND_PORT } from "./bond.ts";
import { BRIDGE, BRIDGE_PORT } from "./bridge.ts";
import type { LinkKindDefinition } from "./definition.ts";
import { IPVLAN, MACVLAN, VLAN, VRF } from "./vlan.ts";
import { GRE, IP_TUNNEL, VXLAN } from "./ip-tunnel.ts";

/** A veth is not here: its one option is a second link. */
export const KINDS: ReadonlyMap<string | undefined, LinkKindDefinition> = new Map([
  ["bridge", BRIDGE],
  ["bond", BOND],
  ["vlan", VLAN],
  ["macvlan", MACVLAN],
  ["macvtap", MACVLAN],
  ["ipvlan", IPVLAN],
  ["ipvtap", IPVLAN],
  ["vrf", VRF],
  ["vxlan", VXLAN],
  ["gre", GRE],
  ["gretap", GRE],
  ["ipip", IP_TUNNEL],
  ["sit", IP_TUNNEL],
]);

/** By the kind of the master. */
export const PORT_KINDS: ReadonlyMap<string | undefined, LinkKindDefinition> = new Map([["bridge", BRIDGE_PORT], [
  "bond",
  BOND_PORT,
]]);
