// The links behind the gateways of route-table.ts.

import { writeFileSync } from "node:fs";
import { sleep } from "../support/harness.ts";
import { ipBatch, waitForCarrier } from "../support/kernel.ts";
import { addressText, hostOn, UPLINKS } from "./route-table.ts";

/** Gives the index of each link by its name. */
export function raiseUplinks(): Record<string, number> {
  ipBatch(UPLINKS.flatMap((uplink) => [
    `link set ${uplink.name} up`,
    `link set ${uplink.peer} up`,
    `address replace ${addressText(hostOn(uplink, false, 1))}/24 dev ${uplink.name}`,
    `address replace ${addressText(hostOn(uplink, true, 1))}/64 dev ${uplink.name} nodad`,
  ]));
  const links = waitForCarrier(...UPLINKS.flatMap(({ name, peer }) => [name, peer]));
  return Object.fromEntries(links.map(({ ifname, ifindex }) => [ifname, ifindex]));
}

/** Gives the index of each link by its name. */
export function addUplinks(): Record<string, number> {
  // The routes of link-local addresses would come in the kernel's own time.
  writeFileSync("/proc/sys/net/ipv6/conf/default/addr_gen_mode", "1");
  ipBatch(UPLINKS.map(({ name, peer }) => `link add ${name} type veth peer name ${peer}`));
  return raiseUplinks();
}

/** A link that goes down takes its routes along. The kernel frees them a moment later. */
export async function removeRoutes() {
  ipBatch(UPLINKS.map(({ name }) => `link set ${name} down`));
  raiseUplinks();
  await sleep(150);
}
