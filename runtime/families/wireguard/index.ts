/**
 * WireGuard devices, keys and configuration files: what `wg` does.
 *
 * @module
 */

export { formatConfig } from "./config/format.ts";
export { parseConfig } from "./config/parse.ts";
export { openWireGuard, type ReadOptions, type SetOptions, type SyncOptions, type WireGuardHandle } from "./handle.ts";
export { generateKeyPair, generatePresharedKey, type KeyPair, publicKeyOf } from "./keys.ts";
export type { Config, Device, DeviceChange, Peer, PeerChange, PeerConfig, SyncChanges } from "./types.ts";
