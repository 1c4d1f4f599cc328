// The kinds of link that few programs meet. They are loaded when one is first listed or given.

export { gretap as erspan } from "../ip-tunnel.ts";
export { tun } from "../tun.ts";
