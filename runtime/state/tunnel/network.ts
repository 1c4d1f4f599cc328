// A tunnel's steps in the kernel: its link, device, addresses and routes.

import { NetlinkError } from "../../base/errors.ts";
import { ignoreErrno } from "../../families/common/refusals.ts";
import { MAIN_TABLE } from "../../families/route/names.ts";
import type { Route } from "../../families/route/route/types.ts";
import { endpoint } from "../../families/wireguard/endpoint.ts";
import type { Config, Device } from "../../families/wireguard/types.ts";
import { formatPrefix } from "../../model/addresses.ts";
import type { Engine } from "../change/engine.ts";
import type { Transaction } from "../change/types.ts";
import { addFullTunnel, chooseMark, removeFullTunnel } from "./full-tunnel.ts";
import type { TunnelMemo } from "./record.ts";
import { LEAST_IPV6_MTU, type Settings } from "./settings.ts";

const USUAL_MTU = 1500;
/** The headers of IPv6, UDP and WireGuard. */
const OVERHEAD = 80;

export interface Tunnel {
  readonly attempt: string;
  readonly name: string;
  readonly config: Config;
  readonly settings: Settings;
  readonly skipUnresolved: boolean | undefined;
}

/** The route that the device's packets take to each endpoint that has one, by its address. */
async function routesToEndpoints(tx: Transaction, { peers, fwmark }: Device): Promise<Map<string, Route>> {
  const routes = new Map<string, Route>();
  const endpoints = peers.flatMap((peer) => peer.endpoint ? endpoint(peer.endpoint) : []);
  for (const { host, zone } of new Map(endpoints.map((each) => [each.host, each])).values()) {
    try {
      routes.set(host, await tx.routes.lookup(host, { fwmark, link: zone ? Number(zone) : undefined }));
    } catch (error) {
      // The kernel has several refusals for an address that it cannot reach.
      if (!(error instanceof NetlinkError)) throw error;
    }
  }
  return routes;
}

async function defaultRoutes(tx: Transaction): Promise<Route[]> {
  for (const family of ["ipv4", "ipv6"] as const) {
    for await (const route of tx.routes.list({ family, table: MAIN_TABLE, to: "default" })) return [route];
  }
  return [];
}

/** What fits through the narrowest path to an endpoint, or else through the default route. */
async function chooseMtu(tx: Transaction, device: Device, { hasIpv6 }: Settings): Promise<number> {
  const paths = [...(await routesToEndpoints(tx, device)).values()];
  const linkMtus = new Map<number, number>();
  let least = Infinity;
  for (const { metrics, nexthops, link = nexthops?.[0]?.link } of paths.length > 0 ? paths : await defaultRoutes(tx)) {
    if (link === undefined) continue;
    if (!linkMtus.has(link)) linkMtus.set(link, (await tx.links.get(link)).mtu);
    least = Math.min(least, metrics?.mtu || linkMtus.get(link)!);
  }
  // Below IPv6's least, the link would lose IPv6. The outer packets are fragmented instead.
  return Math.max((least === Infinity ? USUAL_MTU : least) - OVERHEAD, hasIpv6 ? LEAST_IPV6_MTU : 0);
}

async function warnOfLoop({ tx, session }: Engine, { name }: Tunnel, device: Device): Promise<void> {
  const looping = [...await routesToEndpoints(tx, device)].find(([, { link }]) => link === device.index);
  if (!looping) return;
  const advice = "take it out of AllowedIPs, or give it a route of its own";
  session.warn("tunnel", `the route to the endpoint ${looping[0]} leads into ${name} itself; ${advice}`);
}

export async function addTunnel(
  engine: Engine,
  tunnel: Tunnel,
): Promise<Pick<TunnelMemo, "index" | "publicKey" | "full">> {
  const [{ tx }, { attempt, name, config, settings, skipUnresolved }] = [engine, tunnel];
  const { addresses, routes, table, fullFamilies } = settings;
  const given = config.fwmark || undefined;
  const mark = fullFamilies.length > 0 ? await chooseMark(tx, attempt, name, settings, given) : undefined;
  await tx.wireguard.create(name);
  await tx.wireguard.set(name, { ...config, fwmark: mark ?? given }, { skipUnresolved });
  const device = await tx.wireguard.get(name);
  await tx.links.set(name, { mtu: settings.mtu ?? await chooseMtu(tx, device, settings) });
  for (const address of addresses) await tx.addresses.add({ link: name, address: formatPrefix(address) });
  await tx.links.set(name, { up: true });
  if (routes.length > 0) await tx.routes.addMany(routes.map((to) => ({ to, link: device.index, table })));
  const full = mark === undefined ? undefined : await addFullTunnel(tx, name, settings, { mark, isMarkChosen: !given });
  await warnOfLoop(engine, tunnel, device);
  return { index: device.index, publicKey: device.publicKey, full };
}

/** Whether the link that was made is still there, perhaps renamed. Another link may have taken its name or index. */
export async function hasLink(tx: Transaction, name: string, { index, publicKey }: TunnelMemo): Promise<boolean> {
  const link = await ignoreErrno("ENODEV", tx.links.get(index));
  if (link?.kind !== "wireguard") return false;
  return link.name === name || (publicKey !== undefined && (await tx.wireguard.get(index)).publicKey === publicKey);
}

/** The link takes its addresses and routes along. */
export async function removeTunnel(tx: Transaction, name: string, memo: TunnelMemo): Promise<void> {
  if (memo.full) await removeFullTunnel(tx, name, memo.full);
  if (await hasLink(tx, name, memo)) await tx.links.delete(memo.index);
}

/** The file, with the peers and addresses that the device has now. A host's name stays a name. */
export async function presentConfig(tx: Transaction, { index, full }: TunnelMemo, file: Config): Promise<Config> {
  const { privateKey, listenPort, fwmark, peers } = await tx.wireguard.get(index, { secrets: true });
  const addresses = await tx.addresses.list({ link: index }).toArray();
  const named = new Map(
    file.peers.filter((peer) => peer.endpoint && !endpoint(peer.endpoint).family)
      .map((peer) => [peer.publicKey, peer.endpoint]),
  );
  return {
    privateKey,
    listenPort,
    fwmark: full?.isMarkChosen && fwmark === full.mark ? undefined : fwmark,
    peers: peers.map((peer) => ({ ...peer, endpoint: named.get(peer.publicKey) ?? peer.endpoint })),
    wgQuick: { ...file.wgQuick, address: addresses.map(({ address }) => address) },
  };
}
