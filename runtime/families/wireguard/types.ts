// What a WireGuard device is to users. Keys are base64, as in wg(8).

/** A peer as it is read. */
export interface Peer {
  publicKey: string;
  /** Only with `{ secrets: true }`. */
  presharedKey?: string;
  hasPresharedKey: boolean;
  /** As `192.0.2.1:51820` or `[2001:db8::1]:51820`. A link-local address has its link's index after a `%`. */
  endpoint?: string;
  allowedIps: string[];
  persistentKeepaliveS?: number;
  /** Absent if there has been none. */
  lastHandshake?: Date;
  rxBytes: bigint;
  txBytes: bigint;
}

/** One whole device. */
export interface Device {
  name: string;
  index: number;
  /** Absent until it has a private key. */
  publicKey?: string;
  /** Only with `{ secrets: true }`. */
  privateKey?: string;
  /** Zero until it is given one or comes up. */
  listenPort: number;
  fwmark?: number;
  peers: Peer[];
}

/** What a peer should be. A `Peer` will do. */
export interface PeerConfig {
  publicKey: string;
  presharedKey?: string | null | undefined;
  /** It may have a host's name, which is resolved when it is written. */
  endpoint?: string | undefined;
  allowedIps?: readonly string[] | undefined;
  persistentKeepaliveS?: number | null | undefined;
}

/** What only wg-quick reads, as text, with an entry for each line or list item. Nothing here is ever run. */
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

/** What a device should be. A `Device` will do. */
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

/** What `sync` changes of a peer that stays. It holds no secret. */
export interface PeerDifference {
  publicKey: string;
  /** Those of `presharedKey`, `endpoint` and `persistentKeepaliveS` that change. */
  fields: string[];
  addedAllowedIps: string[];
  removedAllowedIps: string[];
}

/** What `sync` changed, or in a dry run would change. It holds no secret. */
export interface SyncChanges {
  /** Those of `privateKey`, `listenPort` and `fwmark` that change. */
  fields: string[];
  /** Public keys, as is `removedPeers`. */
  addedPeers: string[];
  removedPeers: string[];
  changedPeers: PeerDifference[];
}
