// Every list of a declared set beyond links, addresses, routes and rules.

import { ETHTOOL_LIST } from "./ethtool.ts";
import { FIREWALL_LIST } from "./firewall.ts";
import { FDB_KIND, keyedList, MDB_KIND, MPLS_KIND, NEIGHBOUR_KIND, NEXTHOP_KIND } from "./keyed.ts";
import type { DeclaredList } from "./list.ts";
import { SYSCTL_LIST } from "./sysctl.ts";
import { TC_LIST } from "./tc/list.ts";
import { VLAN_LIST } from "./vlans.ts";
import { COUNTRY_LIST } from "./wifi/country.ts";
import { WIFI_LIST } from "./wifi/interfaces.ts";
import { SAR_LIST } from "./wifi/sar.ts";
import { WIREGUARD_LIST } from "./wireguard.ts";

/** Within one slot, they make things in this order, and delete them in the opposite one. */
export const LISTS = [
  FIREWALL_LIST,
  COUNTRY_LIST,
  SAR_LIST,
  SYSCTL_LIST,
  ETHTOOL_LIST,
  WIFI_LIST,
  WIREGUARD_LIST,
  VLAN_LIST,
  keyedList(NEXTHOP_KIND),
  keyedList(NEIGHBOUR_KIND),
  keyedList(FDB_KIND),
  keyedList(MDB_KIND),
  keyedList(MPLS_KIND),
  TC_LIST,
] as readonly DeclaredList[];
