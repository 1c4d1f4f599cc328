// From the kernel's reply, which the core has joined, to a device.

import type { Wgdevice, Wgpeer } from "../../../specs/generated/wireguard.ts";
import { formatSockaddr } from "./endpoint.ts";
import { formatKey } from "./keys.ts";
import type { Device, Peer } from "./types.ts";

function readPeer(message: Wgpeer, withSecrets: boolean): Peer {
  const { presharedKey, persistentKeepaliveInterval, lastHandshakeTime: { sec = 0n, nsec = 0n } = {} } = message;
  const peer: Peer = {
    publicKey: formatKey(message.publicKey!),
    hasPresharedKey: presharedKey?.some((byte) => byte !== 0) ?? false,
    allowedIps: message.allowedips?.map(({ ipaddr, cidrMask }) => `${ipaddr}/${cidrMask}`) ?? [],
    rxBytes: message.rxBytes ?? 0n,
    txBytes: message.txBytes ?? 0n,
  };
  if (withSecrets && peer.hasPresharedKey) peer.presharedKey = formatKey(presharedKey!);
  const endpoint = message.endpoint && formatSockaddr(message.endpoint);
  if (endpoint !== undefined) peer.endpoint = endpoint;
  if (persistentKeepaliveInterval) peer.persistentKeepaliveS = persistentKeepaliveInterval;
  if (sec !== 0n || nsec !== 0n) peer.lastHandshake = new Date(Number(sec) * 1000 + Number(nsec / 1_000_000n));
  return peer;
}

export function readDevice(message: Wgdevice, withSecrets = false): Device {
  const { publicKey, privateKey, fwmark } = message;
  return {
    name: message.ifname ?? "",
    index: message.ifindex ?? 0,
    ...publicKey && { publicKey: formatKey(publicKey) },
    ...withSecrets && privateKey && { privateKey: formatKey(privateKey) },
    listenPort: message.listenPort ?? 0,
    ...fwmark && { fwmark },
    peers: message.peers?.map((peer) => readPeer(peer, withSecrets)) ?? [],
  };
}
