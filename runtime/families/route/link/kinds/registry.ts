// Every kind of link that has typed options, under the kernel's name for it. The public types follow from this list.

export { bond } from "./bond.ts";
export { bridge } from "./bridge.ts";
export { geneve } from "./geneve.ts";
export { gre, gretap, ipip, ipip as sit } from "./ip-tunnel.ts";
export { ipvlan, ipvlan as ipvtap } from "./ipvlan.ts";
export { macvlan, macvlan as macvtap } from "./macvlan.ts";
export { veth, vxcan } from "./veth.ts";
export { vlan } from "./vlan.ts";
export { vrf } from "./vrf.ts";
export { vxlan } from "./vxlan.ts";
