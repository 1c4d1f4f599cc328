// What a change of a link does to its addresses, routes and neighbours, to its peer and to its bridge.

import { refuse } from "../../served-messages.ts";
import { loseIpv4Routes } from "../route/fib.ts";
import { IPV4, IPV6 } from "../ip.ts";
import { clearIpv4, relabel, startIpv4 } from "../address/ipv4.ts";
import { followMtu, GENERATION, startIpv6, stopIpv6 } from "../address/ipv6.ts";
import { announceLink, NO_MAC } from "./message.ts";
import { dropNeighbours } from "../neighbours.ts";
import { hasIpv6, isRunning, isUp, LEAST_IPV6_MTU, type Link, type Network } from "../network.ts";

const IFF_UP = 1;
const ALL_FLAGS = 0xffffffff;
const USUAL_MTU = 1500;

/** A link that is down, and that `register` has yet to put in its namespace. */
export function makeLink(network: Network, kind: Link["kind"], name: string, mac: string): Link {
  return {
    network,
    index: 0,
    name,
    kind,
    flags: new Set(kind === "loopback" ? [] : [kind === "dummy" ? "no-arp" as const : "multicast" as const]),
    mtu: kind === "loopback" ? 65536 : USUAL_MTU,
    mac,
    alias: "",
    altNames: [],
    group: 0,
    txQueueLength: 1000,
    addressGeneration: GENERATION.eui64,
    carrier: kind !== "veth",
    addresses: { [IPV4]: [], [IPV6]: [] },
    neighbours: new Map(),
  };
}

/** The link keeps its index if it has one that is free. */
export function register(link: Link): void {
  const { network } = link;
  while (link.index === 0 || network.links.has(link.index)) link.index = ++network.lastIndex;
  network.links.set(link.index, link);
  for (const name of [link.name, ...link.altNames]) network.linksByName.set(name, link);
  announceLink(link, ALL_FLAGS);
}

/** The link is down by now. */
function unregister(link: Link): void {
  const { network } = link;
  const bridge = link.master;
  link.master = undefined;
  if (bridge) adoptPorts(bridge);
  for (const port of portsOf(link)) setMaster(port, undefined);
  clearIpv4(link);
  loseIpv4Routes(link, "gone");
  stopIpv6(link);
  dropNeighbours(link);
  network.links.delete(link.index);
  for (const name of [link.name, ...link.altNames]) network.linksByName.delete(name);
  announceLink(link, ALL_FLAGS, "del");
}

/** A veth takes its peer along. */
export function destroy(link: Link): void {
  const ends = link.peer ? [link, link.peer] : [link];
  for (const end of ends) setUp(end, false);
  for (const end of ends) unregister(end);
}

export function move(link: Link, network: Network, name: string): void {
  setUp(link, false);
  setMaster(link, undefined);
  unregister(link);
  register(Object.assign(link, { network, name, addressGeneration: GENERATION.eui64 }));
}

function portsOf(link: Link): Link[] {
  return link.kind === "bridge" ? [...link.network.links.values()].filter(({ master }) => master === link) : [];
}

/** A bridge has the least MAC address and MTU of its ports, and a carrier while any of them has. */
function followPorts(bridge: Link | undefined): void {
  if (!bridge?.followsPorts) return;
  const ports = portsOf(bridge);
  if (!bridge.hasOwnMac) setMac(bridge, ports.map(({ mac }) => mac).sort()[0] ?? NO_MAC);
  if (!bridge.hasOwnMtu) setMtu(bridge, ports.length > 0 ? Math.min(...ports.map(({ mtu }) => mtu)) : USUAL_MTU);
  setCarrier(bridge, ports.some(isRunning));
}

/** The kernel tells of these changes only while the link is up, and each time looks at its carrier. */
export function announceState(link: Link): void {
  if (!isUp(link)) return;
  announceLink(link);
  if (!link.carrier) dropNeighbours(link, ({ ndmState }) => !ndmState.includes("permanent"));
}

export function setCarrier(link: Link, carrier: boolean): void {
  if (link.carrier === carrier) return;
  link.carrier = carrier;
  announceState(link);
  if (carrier) startIpv6(link);
  followPorts(link.master);
}

export function setUp(link: Link, up: boolean): void {
  if (isUp(link) === up) return;
  if (up && link.mac === NO_MAC && link.kind !== "loopback") throw refuse("EADDRNOTAVAIL");
  const { peer } = link;
  link.flags[up ? "add" : "delete"]("up");
  if (peer) link.carrier = up && isUp(peer);
  announceLink(link, IFF_UP);
  if (up) {
    startIpv4(link);
    startIpv6(link);
  } else {
    loseIpv4Routes(link, "down");
    stopIpv6(link);
    dropNeighbours(link);
  }
  if (peer) setCarrier(peer, link.carrier);
  followPorts(link.master);
}

export function setMac(link: Link, mac: string): void {
  if (link.mac === mac) return;
  link.mac = mac;
  announceLink(link);
  dropNeighbours(link);
  followPorts(link.master);
}

export function setMtu(link: Link, mtu: number): void {
  const before = link.mtu;
  if (before === mtu) return;
  link.mtu = mtu;
  announceLink(link);
  if (!hasIpv6(link)) {
    stopIpv6(link);
    link.addressGeneration = GENERATION.eui64;
  } else if (before < LEAST_IPV6_MTU) startIpv6(link);
  else followMtu(link, before);
  followPorts(link.master);
}

/** A link joins a bridge only from none. */
export function setMaster(link: Link, master: Link | undefined): void {
  const before = link.master;
  if (before === master) return;
  link.master = master;
  announceLink(link);
  adoptPorts((master ?? before)!);
}

/** For a bridge that has gained or lost a port. */
function adoptPorts(bridge: Link): void {
  bridge.followsPorts = true;
  announceLink(bridge);
  followPorts(bridge);
}

export function rename(link: Link, name: string): void {
  link.network.linksByName.delete(link.name);
  link.network.linksByName.set(link.name = name, link);
  announceLink(link);
  relabel(link);
}
