// What a WireGuard device is to users. Keys are base64, as in wg(8).

/** A peer of a WireGuard device, as it is read. */
export interface Peer {
  publicKey: string;
  /** The preshared key, which is read only with `{ secrets: true }`. */
  presharedKey?: string;
  hasPresharedKey: boolean;
  /** Where packets are sent, as in `192.0.2.1:51820`, or `[fe80::1%2]:51820` with a link's index. */
  endpoint?: string;
  allowedIps: string[];
  persistentKeepaliveS?: number;
  /** When the last handshake completed. It is absent if there has been none. */
  lastHandshake?: Date;
  rxBytes: bigint;
  txBytes: bigint;
}

/** A WireGuard device with all its peers. */
export interface Device {
  name: string;
  index: number;
  /** The public key, which is absent until the device has a private key. */
  publicKey?: string;
  /** The private key, which is read only with `{ secrets: true }`. */
  privateKey?: string;
  /** The UDP port, which is 0 until one is set or the device comes up. */
  listenPort: number;
  fwmark?: number;
  peers: Peer[];
}

/** The configuration of one peer. A `Peer` that was read is accepted too. */
export interface PeerConfig {
  publicKey: string;
  presharedKey?: string | null | undefined;
  /** An address or a host's name, with a port. A name is resolved when the peer is written. */
  endpoint?: string | undefined;
  allowedIps?: readonly string[] | undefined;
  persistentKeepaliveS?: number | null | undefined;
}

/** The settings that only wg-quick uses, as text, with an entry for each line or list item. They are never run. */
export interface WgQuickConfig {
  address?: string[];
  dns?: string[];
  mtu?: string;
  table?: string;
  preUp?: string[];
  postUp?: string[];
  preDown?: string[];
  postDown?: string[];
  saveConfig?: string;
}

/** The whole configuration of a device. A `Device` that was read is accepted too. */
export interface Config {
  privateKey?: string | null | undefined;
  listenPort?: number | undefined;
  fwmark?: number | null | undefined;
  peers: readonly PeerConfig[];
  wgQuick?: WgQuickConfig | undefined;
}

/** A change of one peer, which is added if it is new. What is absent is left alone, and null clears. */
export interface PeerChange extends PeerConfig {
  addAllowedIps?: readonly string[] | undefined;
  removeAllowedIps?: readonly string[] | undefined;
  remove?: boolean | undefined;
  /** Do nothing if the device does not have this peer. */
  updateOnly?: boolean | undefined;
}

/** A change of a device. What is absent is left alone, and null clears. */
export interface DeviceChange extends Omit<Config, "peers"> {
  /** Remove every peer first, which ends their sessions. */
  replacePeers?: boolean | undefined;
  peers?: readonly PeerChange[] | undefined;
}

/** What `sync` changes in a peer that it keeps. It holds no secret. */
export interface PeerDifference {
  publicKey: string;
  /** The names of the fields that change, out of `presharedKey`, `endpoint` and `persistentKeepaliveS`. */
  fields: string[];
  addedAllowedIps: string[];
  removedAllowedIps: string[];
}

/** What `sync` changed, or in a dry run would change. It holds no secret. */
export interface SyncChanges {
  /** The names of the fields that change, out of `privateKey`, `listenPort` and `fwmark`. */
  fields: string[];
  /** The public keys of the new peers. `removedPeers` has public keys too. */
  addedPeers: string[];
  removedPeers: string[];
  changedPeers: PeerDifference[];
}
