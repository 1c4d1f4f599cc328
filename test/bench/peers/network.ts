// The namespace that the contenders share, and what they should find in it.

import { existsSync, writeFileSync } from "node:fs";
import { run, sleep } from "../../support/harness.ts";
import { addUplink, ipBatch, ipJson } from "../../support/kernel.ts";

export interface Tally {
  count: number;
  checksum: number;
}

const IPV6_SWITCH = "/proc/sys/net/ipv6/conf/all/disable_ipv6";
const LINK_GROUP = 9;

// Its routes would come and go by themselves.
if (existsSync(IPV6_SWITCH)) writeFileSync(IPV6_SWITCH, "1");
export const UPLINK = addUplink();

export const tallyOf = (fields: number[]): Tally => ({
  count: fields.length,
  checksum: fields.reduce((sum, value) => sum + value, 0),
});
export const tallyOfLinks = (links) => tallyOf(links.map((link) => link.ifindex + link.mtu));
export const hostRoutes = (count: number): Tally => ({ count, checksum: count * (32 + UPLINK) });
/** The uplink's own /24 is there too. */
export const mainTable = (hosts: number) => ({ count: hosts + 1, checksum: hostRoutes(hosts).checksum + 24 + UPLINK });

export function readMainTable(): Tally {
  const [, count, checksum] = run("./floor", ["read", "0", "1"]).split(" ").map(Number);
  return { count, checksum };
}

export async function resetRoutes(count = 0) {
  // A link that goes down takes its routes along. The kernel frees them a moment later.
  ipBatch(["link set v0 down", "link set v0 up"]);
  await sleep(150);
  run("./floor", ["write", "0", String(count)]);
}

/** The uplink's pair counts, and the loopback does not. */
export function growLinks(count: number): Tally {
  const pair = (_, index) => `link add a${index} group ${LINK_GROUP} type veth peer name b${index}`;
  ipBatch(Array.from({ length: count / 2 - 1 }, pair));
  return tallyOfLinks(ipJson("link"));
}

export function removeLinks() {
  ipBatch([`link delete group ${LINK_GROUP}`]);
}

export const loopback = () => tallyOfLinks(ipJson("link show lo"));

/** Tells a watcher that the storm is over. It may be lost too, so there can be many. */
export function addEndMarker(index: number) {
  ipBatch([`route add 198.18.${index >> 7}.${index % 128 * 2}/31 via 192.0.2.2`]);
}
