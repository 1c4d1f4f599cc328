// Checks changes and configurations, and refuses what the kernel would ignore or settle in silence.

import { anyObject, boolean, listOf, objectOf, type Parse, refuse, refuseAny, unchecked } from "../../base/input.ts";
import { formatPrefix, type Prefix } from "../../model/addresses.ts";
import { FieldTable } from "../../model/field-table.ts";
import { allowedIp, DEVICE, DEVICE_FIELDS, PEER_FIELDS, type WantedDevice, type WantedPeer } from "./fields.ts";
import { keyText, NO_KEY_TEXT, publicKeyOf } from "./keys.ts";
import type { Device, Peer } from "./types.ts";

const PEER_CHANGE = new FieldTable<Peer, WantedPeer>(() => ({
  ...PEER_FIELDS,
  addAllowedIps: { parse: listOf(allowedIp) },
  removeAllowedIps: { parse: listOf(allowedIp) },
  remove: { parse: boolean },
  updateOnly: { parse: boolean },
}));

const DEVICE_CHANGE = new FieldTable<Device, Partial<WantedDevice>>(() => ({
  ...DEVICE_FIELDS,
  peers: { parse: listOf(peerChange), aliases: ["peer"] },
  replacePeers: { parse: boolean },
}));

/** The other fields of a peer that is being removed are never used, so any value will do. */
const peerRemoval = objectOf({
  ...Object.fromEntries([...PEER_CHANGE.rows.keys()].map((key) => [key, unchecked])),
  publicKey: keyText,
}, ["publicKey"]);

function peerChange(value: unknown): WantedPeer {
  const given = anyObject(value);
  if (given.allowedIps !== undefined) {
    refuseAny(given, ["addAllowedIps", "removeAllowedIps"], "cannot go with allowedIps, which replaces the whole list");
  }
  return given.remove === true ? { publicKey: peerRemoval(given).publicKey, remove: true } : PEER_CHANGE.parse(given);
}

/** The prefixes that a peer is given, whether they replace its list or add to it. */
export function addedPrefixes({ allowedIps, addAllowedIps }: WantedPeer): readonly Prefix[] {
  return allowedIps ?? addAllowedIps ?? [];
}

export function losesPrefixes({ removeAllowedIps = [] }: WantedPeer): boolean {
  return removeAllowedIps.length > 0;
}

/** Refuses a repeated peer, and a prefix with two owners. The kernel would let the last one win. */
function withoutConflicts(device: WantedDevice): WantedDevice {
  const positions = new Map<string, number>();
  const owners = new Map<string, number>();
  device.peers.forEach((peer, position) => {
    const earlier = positions.get(peer.publicKey);
    if (earlier !== undefined) refuse(`peers[${position}].publicKey`, `is also that of peers[${earlier}]`);
    positions.set(peer.publicKey, position);
    addedPrefixes(peer).forEach((prefix, index) => {
      const text = formatPrefix(prefix);
      const owner = owners.get(text) ?? position;
      if (owner !== position) {
        const path = `peers[${position}].${peer.allowedIps ? "allowedIps" : "addAllowedIps"}[${index}]`;
        refuse(path, `is ${text}, which peers[${owner}] is given too; a prefix has one peer`);
      }
      owners.set(text, position);
    });
    const both = peer.removeAllowedIps?.findIndex((prefix) => owners.get(formatPrefix(prefix)) === position) ?? -1;
    if (both >= 0) refuse(`peers[${position}].removeAllowedIps[${both}]`, "is also in addAllowedIps");
  });
  return device;
}

export const deviceChange: Parse<WantedDevice> = (value) =>
  withoutConflicts({ peers: [], ...DEVICE_CHANGE.parse(value) });
export const deviceConfig: Parse<WantedDevice> = (value) => withoutConflicts(DEVICE.parse(value));

/** The device's public key after the change. `present` is its public key now. */
export function publicKeyAfter({ privateKey }: WantedDevice, present?: string): string | undefined {
  if (privateKey === undefined) return present;
  return privateKey === null || privateKey === NO_KEY_TEXT ? undefined : publicKeyOf(privateKey);
}

/** The kernel ignores a new peer that has the device's own key, and removes a present one that has it. */
export function checkNotOwnKey(
  { peers }: WantedDevice,
  ownKey: string | undefined,
  present: readonly Peer[] = [],
): void {
  const position = peers.findIndex(({ publicKey }) => publicKey === ownKey);
  if (position >= 0 && !peers[position]!.remove) refuse(`peers[${position}].publicKey`, "is the device's own key");
  if (position < 0 && present.some(({ publicKey }) => publicKey === ownKey)) {
    refuse("privateKey", "is that of one of the device's peers, which the kernel would remove");
  }
}
