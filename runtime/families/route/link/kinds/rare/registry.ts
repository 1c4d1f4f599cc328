// The kinds of link that few programs meet. They are loaded when one is first listed or given.

export { erspan, ip6erspan } from "./erspan.ts";
export { ip6gre, ip6gretap, ip6tnl } from "./ip6-tunnel.ts";
export { vti, vti6, xfrm } from "./ipsec.ts";
export { macsec } from "./macsec.ts";
export { netkit } from "./netkit.ts";
export { tun } from "../tun.ts";
