// Checks changes and configurations, and refuses what the kernel would ignore or settle in silence.

import {
  anyObject,
  boolean,
  Invalid,
  objectOf,
  type Parse,
  refuse,
  refuseAny,
  satisfying,
  unchecked,
} from "../../base/input.ts";
import { FieldTable } from "../../model/field-table.ts";
import type { Call } from "../../socket/call.ts";
import { allowedIp } from "./addresses.ts";
import { recallChecked } from "./config/checked.ts";
import { DEVICE_FIELDS, PEER_FIELDS, type WantedDevice, type WantedPeer } from "./fields.ts";
import { keyText, NO_KEY_TEXT, publicKeyOf } from "./keys.ts";
import { Pace } from "./pace.ts";
import type { Device, Peer } from "./types.ts";

/** A device whose own fields have been checked, and whose peers have not. */
type Outline = Omit<WantedDevice, "peers"> & { peers?: readonly unknown[] };

const PREFIX_LISTS = ["allowedIps", "addAllowedIps", "removeAllowedIps"] as const;
const NO_PREFIXES: readonly string[] = [];

// The tables leave the items of lists to `checkPeers`, which can pause between them.
const anyArray: Parse<unknown[]> = satisfying("an array", Array.isArray);
const PEER_CONFIG_FIELDS = { ...PEER_FIELDS, allowedIps: { ...PEER_FIELDS.allowedIps, parse: anyArray } };

const PEER_CONFIG = new FieldTable<Peer, Pick<WantedPeer, "publicKey">>(() => PEER_CONFIG_FIELDS);

const PEER_CHANGE = new FieldTable<Peer, WantedPeer>(() => ({
  ...PEER_CONFIG_FIELDS,
  addAllowedIps: { parse: anyArray },
  removeAllowedIps: { parse: anyArray },
  remove: { parse: boolean },
  updateOnly: { parse: boolean },
}));

const DEVICE_CONFIG = new FieldTable<Device, Omit<Outline, "replacePeers">>(() => ({
  ...DEVICE_FIELDS,
  peers: { ...DEVICE_FIELDS.peers, parse: anyArray },
}));

const DEVICE_CHANGE = new FieldTable<Device, Outline>(() => ({
  ...DEVICE_FIELDS,
  peers: { parse: anyArray, aliases: ["peer"] },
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
export function addedPrefixes({ allowedIps, addAllowedIps }: WantedPeer): readonly string[] {
  return allowedIps ?? addAllowedIps ?? NO_PREFIXES;
}

export function losesPrefixes({ removeAllowedIps = NO_PREFIXES }: WantedPeer): boolean {
  return removeAllowedIps.length > 0;
}

/** What the caller does to its objects while the check pauses must not reach the kernel. */
function copyOfPeer(peer: unknown): unknown {
  if (typeof peer !== "object" || peer === null || Array.isArray(peer)) return peer;
  const given = peer as Record<string, unknown>;
  const copy = { ...given };
  // An instance of a class may have getters, which are not its own keys.
  if (Object.getPrototypeOf(peer) !== Object.prototype) {
    for (const key of PEER_CHANGE.rows.keys()) if (key in given) copy[key] = given[key];
  }
  for (const list of PREFIX_LISTS) if (Array.isArray(copy[list])) copy[list] = copy[list].slice();
  return copy;
}

async function checkPeers(given: readonly unknown[], parsePeer: Parse<WantedPeer>, pace: Pace): Promise<WantedPeer[]> {
  const peers: WantedPeer[] = [];
  // Spelling each peer's path would cost as much as checking the peer.
  let [name, index]: [typeof PREFIX_LISTS[number] | undefined, number] = [undefined, 0];
  try {
    for (const copy of Array.from(given, copyOfPeer)) {
      name = undefined;
      const peer = parsePeer(copy);
      for (name of PREFIX_LISTS) {
        const list = (peer[name] ?? NO_PREFIXES) as string[];
        for (index = 0; index < list.length; index++) {
          list[index] = allowedIp(list[index]);
          if (pace.isDue()) await pace.pause();
        }
      }
      peers.push(peer);
      if (pace.isDue()) await pace.pause();
    }
  } catch (error) {
    if (!(error instanceof Invalid)) throw error;
    refuse(`peers[${peers.length}]${name ? `.${name}[${index}]` : ""}${error.path}`, error.reason);
  }
  return peers;
}

/** Refuses a repeated peer, and a prefix with two owners. The kernel would let the last one win. */
async function refuseConflicts(peers: readonly WantedPeer[], pace: Pace): Promise<void> {
  const positions = new Map<string, number>();
  const owners = new Map<string, number>();
  for (let position = 0; position < peers.length; position++) {
    const peer = peers[position]!;
    const earlier = positions.get(peer.publicKey);
    if (earlier !== undefined) refuse(`peers[${position}].publicKey`, `is also that of peers[${earlier}]`);
    positions.set(peer.publicKey, position);
    const prefixes = addedPrefixes(peer);
    for (let index = 0; index < prefixes.length; index++) {
      const prefix = prefixes[index]!;
      const owner = owners.get(prefix) ?? position;
      if (owner !== position) {
        const path = `peers[${position}].${peer.allowedIps ? "allowedIps" : "addAllowedIps"}[${index}]`;
        refuse(path, `is ${prefix}, which peers[${owner}] is given too; a prefix has one peer`);
      }
      owners.set(prefix, position);
      if (pace.isDue()) await pace.pause();
    }
    const both = peer.removeAllowedIps?.findIndex((prefix) => owners.get(prefix) === position) ?? -1;
    if (both >= 0) refuse(`peers[${position}].removeAllowedIps[${both}]`, "is also in addAllowedIps");
    if (pace.isDue()) await pace.pause();
  }
}

/** Has read all of `value` by the time it returns its promise. */
async function checkDevice(
  call: Call,
  value: unknown,
  parseOutline: Parse<Outline>,
  parsePeer: Parse<WantedPeer>,
): Promise<WantedDevice> {
  const { peers: given = [], ...own } = call.check(() => parseOutline(value));
  const recalled = recallChecked(given);
  const pace = new Pace(call.deadline);
  try {
    // Recalled peers are awaited as often as others, so that one small call cannot overtake another.
    const peers = await (recalled ?? checkPeers(given, parsePeer, pace));
    await refuseConflicts(recalled ? [] : peers, pace);
    return { ...own, peers };
  } catch (error) {
    return call.check(() => {
      throw error;
    });
  }
}

export function checkChange(call: Call, change: unknown): Promise<WantedDevice> {
  return checkDevice(call, change, DEVICE_CHANGE.parse, peerChange);
}

export function checkConfig(call: Call, config: unknown): Promise<WantedDevice> {
  return checkDevice(call, config, DEVICE_CONFIG.parse, PEER_CONFIG.parse);
}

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
  if (ownKey === undefined) return;
  const position = peers.findIndex(({ publicKey }) => publicKey === ownKey);
  if (position >= 0 && !peers[position]!.remove) refuse(`peers[${position}].publicKey`, "is the device's own key");
  if (position < 0 && present.some(({ publicKey }) => publicKey === ownKey)) {
    refuse("privateKey", "is that of one of the device's peers, which the kernel would remove");
  }
}
