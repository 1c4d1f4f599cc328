// The namespace that the contenders share, and what they should find in it.

import { run } from "../../support/harness.ts";
import { ipBatch, ipJson } from "../../support/kernel.ts";
import { GATEWAYS, routeAt, saveAsBytes, saveAsText, UPLINKS } from "../route-table.ts";
import { addUplinks } from "../uplinks.ts";

export interface Tally {
  count: number;
  checksum: number;
}

const LINK_GROUP = 9;

export const LINK_INDEXES = addUplinks();

export const tallyOf = (fields: number[]): Tally => ({
  count: fields.length,
  checksum: fields.reduce((sum, value) => sum + value, 0),
});
export const tallyOfLinks = (links) => tallyOf(links.map((link) => link.ifindex + link.mtu));

const tableTallies = new Map<number, Tally>();

/** The tally of the first routes of ../route-table.ts. */
export function tableRoutes(count: number): Tally {
  if (tableTallies.has(count)) return tableTallies.get(count);
  let checksum = 0;
  for (let index = 0; index < count; index++) {
    const { length, hops } = routeAt(index);
    checksum += length;
    for (const hop of hops) checksum += LINK_INDEXES[GATEWAYS[hop].link] + GATEWAYS[hop].address.at(-1);
  }
  tableTallies.set(count, { count, checksum });
  return { count, checksum };
}

/** Each uplink's own /24 and /64 are there too. */
export function mainTable(routes: number): Tally {
  const own = tallyOf(UPLINKS.flatMap(({ name }) => [24 + LINK_INDEXES[name], 64 + LINK_INDEXES[name]]));
  return { count: routes + own.count, checksum: tableRoutes(routes).checksum + own.checksum };
}

/** Writes the inputs of the contenders that add routes. */
export function saveInputs(routes: number) {
  saveAsBytes(routes);
  saveAsText(routes);
}

export function readMainTable(): Tally {
  const [, count, checksum] = run("./floor", ["read", "0", "1"]).split(" ").map(Number);
  return { count, checksum };
}

export function addRoutesWithFloor(count: number) {
  run("./floor", ["write", "0", String(count)]);
}

export function fillTable(count: number) {
  saveAsBytes(count);
  addRoutesWithFloor(count);
}

/** The uplinks' pairs count, and the loopback does not. */
export function growLinks(count: number): Tally {
  const pair = (_, index) => `link add a${index} group ${LINK_GROUP} type veth peer name b${index}`;
  ipBatch(Array.from({ length: count / 2 - UPLINKS.length }, pair));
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
