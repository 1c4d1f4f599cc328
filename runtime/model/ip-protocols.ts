// The protocols that IP carries, by the names that rules, lookups and filters share.

import { type Numbering, numbering, type Open } from "../base/input.ts";

/** The protocol that an IP packet carries. */
export type IpProtocol = number | Open<"icmp" | "tcp" | "udp" | "gre" | "esp" | "ah" | "icmpv6" | "sctp">;

export const IP_PROTOCOLS: Numbering<string> = numbering({
  icmp: 1,
  igmp: 2,
  ipencap: 4,
  tcp: 6,
  udp: 17,
  dccp: 33,
  ipv6: 41,
  rsvp: 46,
  gre: 47,
  esp: 50,
  ah: 51,
  icmpv6: 58,
  "ipv6-icmp": 58,
  eigrp: 88,
  ospf: 89,
  pim: 103,
  vrrp: 112,
  l2tp: 115,
  sctp: 132,
  udplite: 136,
}, 0xff);
