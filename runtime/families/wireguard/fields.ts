// The fields of a device and of its peers. Their aliases are the words of wg(8).

import type { Wgdevice, Wgpeer } from "../../../specs/generated/wireguard.ts";
import { boolean, listOf, orNull, u16, u32, unchecked } from "../../base/input.ts";
import { type Fields, FieldTable } from "../../model/field-table.ts";
import { alias, clearable, type Field, key, required } from "../../model/field.ts";
import { allowedIp } from "./addresses.ts";
import { type Endpoint, endpoint, formatSockaddr } from "./endpoint.ts";
import { formatKey, keyBytes, keyText, NO_KEY } from "./keys.ts";
import type { Config, Device, DeviceChange, Peer, PeerChange, PeerConfig } from "./types.ts";

/** A peer's change or configuration, once checked. Undefined leaves a field alone, and null clears it. */
export interface WantedPeer extends Omit<PeerChange, "endpoint"> {
  endpoint?: Endpoint | undefined;
  /** True for a peer that was read without its secret, which `sync` must then not clear. */
  hasPresharedKey?: boolean;
}

/** A device's change or configuration, once checked. */
export type WantedDevice = Omit<DeviceChange, "peers"> & { peers: readonly WantedPeer[] };

/** A plain loop, as `some` would slow the reading of thousands of peers. */
function isSet(key: Uint8Array = NO_KEY): boolean {
  for (let index = 0; index < key.length; index++) if (key[index] !== 0) return true;
  return false;
}

/** A key that results have only where the reader's context, `withSecrets`, is true. */
function secret<Attribute extends string>(attribute: Attribute, word: string): Field {
  const read = (message: Partial<Record<Attribute, Uint8Array>>, withSecrets: boolean) =>
    withSecrets && isSet(message[attribute]) ? formatKey(message[attribute]!) : undefined;
  return { role: "secret", attribute, parse: orNull(keyText), none: NO_KEY, toWire: keyBytes, read, aliases: [word] };
}

function readHandshake({ lastHandshakeTime: { sec = 0n, nsec = 0n } = {} }: Wgpeer): Date | undefined {
  return sec === 0n && nsec === 0n ? undefined : new Date(Number(sec) * 1000 + Number(nsec / 1_000_000n));
}

/** Peers are written by peer-list.ts. */
export const PEER_FIELDS: Fields<Peer, PeerConfig> = {
  publicKey: required(key({ parse: keyText, read: (peer: Wgpeer) => formatKey(peer.publicKey!), aliases: ["peer"] })),
  hasPresharedKey: { parse: boolean, read: (peer: Wgpeer) => isSet(peer.presharedKey) },
  allowedIps: {
    parse: listOf(allowedIp),
    read: (peer: Wgpeer) => peer.allowedips?.map(({ ipaddr, cidrMask }) => `${ipaddr}/${cidrMask}`) ?? [],
    aliases: ["allowed-ips"],
  },
  rxBytes: { attribute: "rxBytes", unreported: 0n },
  txBytes: { attribute: "txBytes", unreported: 0n },
  presharedKey: secret("presharedKey", "preshared-key"),
  endpoint: { attribute: "endpoint", parse: endpoint, fromWire: formatSockaddr },
  persistentKeepaliveS: alias(clearable("persistentKeepaliveInterval", u16, 0), "persistent-keepalive"),
  lastHandshake: { read: readHandshake, aliases: ["latest-handshakes"] },
};
export const PEER = new FieldTable<Peer, Pick<WantedPeer, keyof Peer & keyof WantedPeer>>(() => PEER_FIELDS);

export const DEVICE_FIELDS: Fields<Device, Config> = {
  name: { attribute: "ifname", unreported: "" },
  index: { attribute: "ifindex", unreported: 0 },
  publicKey: { attribute: "publicKey", fromWire: formatKey },
  privateKey: secret("privateKey", "private-key"),
  listenPort: {
    ...clearable("listenPort", u16, 0),
    read: (device: Wgdevice) => device.listenPort ?? 0,
    aliases: ["listen-port"],
  },
  fwmark: clearable("fwmark", u32, 0),
  peers: required({
    parse: listOf(PEER.parse),
    read: (device: Wgdevice, withSecrets: boolean) => device.peers?.map((peer) => PEER.read(peer, withSecrets)) ?? [],
    aliases: ["peer"],
  }),
  // Only `formatConfig` uses wg-quick's settings, and it checks them.
  wgQuick: { parse: unchecked },
};
export const DEVICE = new FieldTable<Device, Omit<WantedDevice, "replacePeers">>(() => DEVICE_FIELDS);
