// The requests about links, checked as the kernel checks them.

import type { IfinfoFlags, LinkAttrs, Types } from "../../../../../specs/generated/rt-link.ts";
import type { Call, Handlers } from "../../serve.ts";
import { refuse } from "../../served-messages.ts";
import { GENERATION, repeatDetection } from "../address/ipv6.ts";
import {
  announceState,
  destroy,
  makeLink,
  move,
  register,
  rename,
  setMac,
  setMaster,
  setMtu,
  setUp,
} from "./changes.ts";
import { announceLink, isVirtual, linkMessage, mtuLimits, NO_MAC } from "./message.ts";
import { dropNeighbours } from "../neighbours.ts";
import { hasIpv6, isUp, type Link, type Network } from "../network.ts";
import { modelledAttributes, requireAmong, unmodelled } from "../unmodelled.ts";

/** What links need of the kernel beyond their own namespace. */
export interface Machine {
  networkOfFile(fd: number): Network;
  newMac(): string;
}

interface Settings {
  readonly inet6?: { readonly addrGenMode?: number };
}

export const KINDS = ["veth", "dummy", "bridge"];
const HEADER = "ifiFamily ifiType ifiIndex ifiFlags ifiChange";
const AT_BIRTH = `${HEADER} ifname address mtu txqlen group netNsFd`;
const checkPeer = modelledAttributes("a new peer", AT_BIRTH);
const checkNew = modelledAttributes("a new link", `${AT_BIRTH} linkinfo`);
const checkChange = modelledAttributes("a link", `${AT_BIRTH} altIfname ifalias master afSpec`);
const checkSelector = modelledAttributes("a link", `${HEADER} ifname altIfname extMask group propList`);
const checkFilter = modelledAttributes("a dump", `${HEADER} extMask master linkinfo`);
const checkKind = modelledAttributes("a link", "kind data");
const checkFamilies = modelledAttributes("a link", "inet6");
const checkIpv6 = modelledAttributes("a link's IPv6", "addrGenMode");
const FLAGS = { "no-arp": 0x80, promisc: 0x100, "all-multi": 0x200, multicast: 0x1000, dynamic: 0x8000, up: 0x1 };
const KNOWN_FLAGS = Object.values(FLAGS).reduce((all, bit) => all | bit);

function checkHeader({ ifiFamily, ifiFlags, ifiChange }: LinkAttrs): void {
  if (ifiFamily !== 0) throw unmodelled("the settings of a bridge's ports");
  if (ifiChange & ~KNOWN_FLAGS) throw unmodelled(`the link flags 0x${(ifiChange & ~KNOWN_FLAGS).toString(16)}`);
  if (!ifiChange) requireAmong("a link with the flag", ifiFlags, Object.keys(FLAGS));
}

/** The flags that a request sets or clears. With no mask, any flag that it gives replaces them all. */
function flagChanges({ ifiFlags, ifiChange }: LinkAttrs): [IfinfoFlags, boolean][] {
  const mask = ifiChange || (ifiFlags.length > 0 ? KNOWN_FLAGS : 0);
  const names = Object.entries(FLAGS).flatMap(([name, bit]) => mask & bit ? name as IfinfoFlags : []);
  return names.map((name) => [name, ifiFlags.includes(name)]);
}

function checkName(network: Network, name: string): string {
  if (/^(\.{0,2}|all|default)$|[/:\s]/.test(name)) throw refuse("EINVAL", "Invalid link name");
  if (name.includes("%")) throw unmodelled("a pattern as a link's name");
  if (network.linksByName.has(name)) throw refuse("EEXIST");
  return name;
}

function checkMac(mac: string): string {
  if (mac.length !== NO_MAC.length) throw refuse("EINVAL", "Invalid link address");
  if (mac === NO_MAC || parseInt(mac, 16) & 1) throw refuse("EADDRNOTAVAIL");
  return mac;
}

function checkMtu(link: Link, mtu: number): number {
  const [least, most] = mtuLimits(link);
  if (mtu < least) throw refuse("EINVAL", "mtu less than device minimum");
  if (most > 0 && mtu > most) throw refuse("EINVAL", "mtu greater than device maximum");
  if (mtu < 68) throw unmodelled("an MTU too small for IPv4");
  return mtu;
}

function checkMaster(link: Link, index: number): Link | undefined {
  if (index === 0) return undefined;
  const master = link.network.links.get(index);
  if (master && master.kind !== "bridge") throw refuse("EOPNOTSUPP");
  if (!master || link.kind === "loopback") throw refuse("EINVAL");
  if (link.kind === "bridge") throw refuse("ELOOP", "Can not enslave a bridge to a bridge");
  return master;
}

/** A link as the request describes it, checked but not registered. */
export function draftLink(
  machine: Machine,
  home: Network,
  kind: Link["kind"],
  request: Partial<LinkAttrs>,
  takenName?: string,
): Link {
  const { netNsFd, address, mtu, ifiIndex = 0 } = request;
  const network = netNsFd === undefined ? home : machine.networkOfFile(netNsFd);
  const link = makeLink(network, kind, request.ifname ?? "", address ? checkMac(address) : machine.newMac());
  if (mtu !== undefined) link.mtu = checkMtu(link, mtu);
  for (let number = 0; !link.name; number++) {
    if (!network.linksByName.has(kind + number) && kind + number !== takenName) link.name = kind + number;
  }
  checkName(network, link.name);
  if (network.links.has(ifiIndex)) throw refuse("EBUSY");
  if (kind === "bridge" && address) Object.assign(link, { hasOwnMac: true, followsPorts: true, carrier: false });
  return Object.assign(link, {
    index: ifiIndex,
    group: request.group ?? 0,
    txQueueLength: request.txqlen ?? link.txQueueLength,
  });
}

export function setFlags(link: Link, request: LinkAttrs): void {
  for (const [name, isOn] of flagChanges(request)) {
    if (name === "up") setUp(link, isOn);
    if (link.flags.has(name) === isOn) continue;
    link.flags[isOn ? "add" : "delete"](name);
    announceLink(link, FLAGS[name as keyof typeof FLAGS]);
    if (name === "multicast") announceState(link);
    if (name !== "no-arp" || !isUp(link)) continue;
    dropNeighbours(link);
    repeatDetection(link);
  }
}

function create(machine: Machine, network: Network, request: LinkAttrs): Link {
  const { kind, data = {} } = request.linkinfo ?? {};
  // The route module asks for no queues to learn whether a refusal was about the kind, which ours say themselves.
  if (request.numTxQueues === 0) throw refuse("EINVAL", "Invalid number of transmit queues");
  requireAmong("links of the kind", [kind], KINDS);
  checkNew(request);
  checkKind(request.linkinfo);
  modelledAttributes(`a ${kind}`, kind === "veth" ? "peer" : "")(data);
  const { peer: wanted } = data as { peer?: LinkAttrs };
  checkPeer(wanted);
  if (wanted) checkHeader(wanted);
  if (wanted?.ifiFlags.includes("up")) throw refuse("ENOTCONN");
  const link = draftLink(machine, network, kind as Link["kind"], request);
  if (kind === "veth") {
    const peer = draftLink(machine, network, kind, wanted ?? {}, link.name);
    if (peer.network === link.network && peer.name === link.name) throw refuse("EEXIST");
    register(peer);
    if (wanted) setFlags(peer, wanted);
    [link.peer, peer.peer] = [peer, link];
  }
  register(link);
  setFlags(link, request);
  return link;
}

/** In the kernel's order. As there, a refusal leaves the earlier changes in place. */
function change(machine: Machine, link: Link, request: LinkAttrs): void {
  const { netNsFd, address, mtu, ifname = link.name, ifalias = link.alias, master } = request;
  const { group = link.group, txqlen = link.txQueueLength } = request;
  const { inet6 } = (request.afSpec ?? {}) as Settings;
  if (request.linkinfo) throw unmodelled("the options of a link or of a port");
  checkChange(request);
  checkFamilies(request.afSpec);
  checkIpv6(inet6);
  requireAmong("the address generation", [inet6?.addrGenMode ?? GENERATION.eui64], Object.values(GENERATION));
  if (inet6 && !hasIpv6(link)) throw refuse("EAFNOSUPPORT");
  const target = netNsFd === undefined ? link.network : machine.networkOfFile(netNsFd);
  if (target !== link.network) {
    if (link.kind === "loopback" || link.kind === "bridge") {
      throw refuse("EINVAL", "This link cannot change its namespace");
    }
    const name = target.linksByName.has(link.name) ? checkName(target, ifname) : link.name;
    for (const altName of link.altNames) if (target.linksByName.has(altName)) throw refuse("EEXIST");
    move(link, target, name);
  }
  if (address !== undefined) {
    checkMac(address);
    link.hasOwnMac = true;
    setMac(link, address);
  }
  if (mtu !== undefined && mtu !== link.mtu) {
    checkMtu(link, mtu);
    link.hasOwnMtu = true;
    setMtu(link, mtu);
  }
  if (request.ifiIndex && ifname !== link.name) rename(link, checkName(link.network, ifname));
  if (group !== link.group || ifalias !== link.alias) announceState(Object.assign(link, { group, alias: ifalias }));
  if (txqlen !== link.txQueueLength) announceLink(Object.assign(link, { txQueueLength: txqlen }));
  setFlags(link, request);
  if (master !== undefined && master !== link.master?.index) {
    // The link leaves its bridge even if the new master is then refused.
    setMaster(link, undefined);
    setMaster(link, checkMaster(link, master));
  }
  if (inet6?.addrGenMode === undefined) return;
  link.addressGeneration = inet6.addrGenMode;
  announceState(link);
}

export function linkHandlers(network: Network, machine: Machine): Handlers<Types> {
  function lookFor(request: LinkAttrs): Link | undefined {
    checkHeader(request);
    const { ifiIndex, ifname = request.altIfname ?? "" } = request;
    return ifiIndex ? network.links.get(ifiIndex) : network.linksByName.get(ifname);
  }

  function find(request: LinkAttrs, check: (request: LinkAttrs) => void = checkSelector): Link {
    check(request);
    const link = lookFor(request);
    if (!link) throw refuse("ENODEV");
    return link;
  }

  const changeAltNames = (isAdded: boolean) => (request: LinkAttrs) => {
    const link = find(request);
    for (const name of request.propList?.altIfname ?? []) {
      if (isAdded ? network.linksByName.has(name) : !link.altNames.includes(name)) {
        throw refuse(isAdded ? "EEXIST" : "ENOENT");
      }
      link.altNames = isAdded ? [...link.altNames, name] : link.altNames.filter((other) => other !== name);
      if (isAdded) network.linksByName.set(name, link);
      else network.linksByName.delete(name);
    }
    if (isUp(link)) announceLink(link);
  };

  return {
    do: {
      getlink: (request) => linkMessage(find(request)),
      setlink: (request) => change(machine, find(request, checkHeader), request),
      newlink(request: LinkAttrs, { create: mayCreate, excl, echo }: Call) {
        const found = lookFor(request);
        if (found && excl) throw refuse("EEXIST");
        if (found) return change(machine, found, request);
        if (!mayCreate) throw refuse("ENODEV");
        const link = create(machine, network, request);
        return echo ? linkMessage(link) : undefined;
      },
      dellink(request) {
        const isGroup = request.group && !request.ifiIndex && !request.ifname;
        const links = isGroup
          ? [...network.links.values()].filter(({ group }) => group === request.group)
          : [find(request)];
        if (links.length === 0) throw refuse("ENODEV");
        if (!links.every(isVirtual)) throw refuse("EOPNOTSUPP");
        for (const link of links) if (network.links.has(link.index)) destroy(link);
      },
      newlinkprop: changeAltNames(true),
      dellinkprop: changeAltNames(false),
    },
    dump: {
      getlink(request) {
        checkHeader(request);
        checkFilter(request);
        const { master, linkinfo: { kind } = {} } = request;
        return [...network.links.values()]
          .filter((link) => (!master || link.master?.index === master) && (!kind || link.kind === kind))
          .sort((one, other) => one.index - other.index).map(linkMessage);
      },
    },
  };
}
