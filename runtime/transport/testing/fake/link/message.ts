// A link as the kernel lists it.

import type { IfinfoFlags, LinkAttrsRequest } from "../../../../../specs/generated/rt-link.ts";
import { hasIpv6, isRunning, isUp, type Link } from "../network.ts";

export const NO_MAC = "00:00:00:00:00:00";
const ARPHRD = { ether: 1, loopback: 772 };
const OPER_STATE = { unknown: 0, down: 2, lowerLayerDown: 3, up: 6 };
/** The defaults of a link's sysctls by their positions, as far as the last that has a field. They cannot be changed. */
const IPV4_SETTINGS = [0, 0, 0, 1, 1, 1, 1, 0, 1, ...Array<number>(17).fill(0), 10000, 1000, 0];
const IPV6_SETTINGS = [
  0,
  64,
  0,
  1,
  1,
  1,
  1,
  0xffffffff,
  4000,
  1000,
  0,
  172800,
  86400,
  3,
  600,
  16,
  0,
  1,
  1,
  1,
  60000,
  0,
  0,
  0,
  0,
  0,
  0,
];
const IPV6_MTU_POSITION = 2;

/** The least and the greatest MTU. Zero is no limit. */
export function mtuLimits({ kind }: Pick<Link, "kind">): [number, number] {
  return kind === "loopback" || kind === "dummy" ? [0, 0] : [68, kind === "nic" ? 9216 : 65535];
}

export function isVirtual({ kind }: Link): boolean {
  return kind !== "loopback" && kind !== "nic";
}

function operStateOf(link: Link): number {
  const { kind, carrier, followsPorts } = link;
  if (!isUp(link)) return OPER_STATE.down;
  if (!carrier) return link.peer?.network === link.network ? OPER_STATE.lowerLayerDown : OPER_STATE.down;
  return kind === "veth" || kind === "nic" || followsPorts ? OPER_STATE.up : OPER_STATE.unknown;
}

export function linkMessage(link: Link): LinkAttrsRequest {
  const { network, peer, master, altNames } = link;
  const isLoopback = link.kind === "loopback";
  const running: IfinfoFlags[] = isRunning(link) ? ["running", "lower-up"] : [];
  const [minMtu, maxMtu] = mtuLimits(link);
  const inet6 = { conf: IPV6_SETTINGS.with(IPV6_MTU_POSITION, link.mtu), addrGenMode: link.addressGeneration };
  const kind = isVirtual(link) ? link.kind : undefined;
  return {
    ifiType: isLoopback ? ARPHRD.loopback : ARPHRD.ether,
    ifiIndex: link.index,
    ifiFlags: [...link.flags, isLoopback ? "loopback" : "broadcast", ...running],
    ifname: link.name,
    address: link.mac,
    broadcast: isLoopback ? NO_MAC : "ff:ff:ff:ff:ff:ff",
    mtu: link.mtu,
    minMtu,
    maxMtu,
    txqlen: link.txQueueLength,
    group: link.group,
    operstate: operStateOf(link),
    carrier: Number(link.carrier),
    ifalias: link.alias || undefined,
    propList: altNames.length > 0 ? { altIfname: altNames } : undefined,
    master: master?.index,
    link: peer?.index ?? link.served?.parent,
    linkNetnsid: peer && peer.network !== network ? network.idOf(peer.network) : undefined,
    linkinfo: kind || master ? { kind, ...link.served?.linkinfo, slaveKind: master?.kind } : undefined,
    afSpec: { inet: { conf: IPV4_SETTINGS }, inet6: hasIpv6(link) ? inet6 : undefined },
  };
}

/** `changed` is the mask of the flags that changed. */
export function announceLink(link: Link, changed = 0, action: "new" | "del" = "new"): void {
  link.network.notify("link", action, { ...linkMessage(link), ifiChange: changed });
}
