// `nlwasm wg set`. No refusal repeats an argument, as one may be a misplaced key.

import { decodeFile } from "../../../base/file-text.ts";
import { Invalid } from "../../../base/input.ts";
import { suggest } from "../../../base/wording.ts";
import { allowedIp } from "../../../families/wireguard/addresses.ts";
import { keyFilePath } from "../../../families/wireguard/config/key-file.ts";
import { decimal, fwmark, keepalive } from "../../../families/wireguard/config/values.ts";
import { endpoint, formatEndpoint } from "../../../families/wireguard/endpoint.ts";
import { type DeviceChange, openWireGuard, type PeerChange } from "../../../families/wireguard/index.ts";
import { keyText } from "../../../families/wireguard/keys.ts";
import { UsageError } from "../../command.ts";
import { readInput } from "../../input.ts";
import { changingOptionsOf, type WgFlags } from "./flags.ts";

/** By word: what it makes of the argument that follows it. */
type Words<T> = ReadonlyMap<string, (value: string, earlier: T) => Partial<T> | Promise<Partial<T>>>;

/** The file may be a pipe. An empty one, such as /dev/null, clears the key. */
async function keyIn(path: string): Promise<string | null> {
  const text = decodeFile(await readInput(keyFilePath(path), 1)).trim();
  try {
    return text === "" ? null : keyText(text);
  } catch {
    throw new Invalid("must name a file that holds only a key: 44 characters of base64");
  }
}

/** As in wg, a prefix with no sign makes the list replace the peer's, and an empty list clears it. */
function allowedIps(list: string, earlier: PeerChange): Partial<PeerChange> {
  if (earlier.allowedIps ?? earlier.addAllowedIps) throw new Invalid("is given twice; join the lists with a comma");
  const items = list.replace(/\s/g, "").split(",").filter((item) => item !== "");
  // Of two mentions of one prefix, the later counts.
  const isKept = new Map(items.map((item) => [allowedIp(item.replace(/^[-+]/, "")), !item.startsWith("-")]));
  const [added, removed] = [true, false].map((kept) => [...isKept.keys()].filter((each) => isKept.get(each) === kept));
  const isEdit = items.length > 0 && items.every((item) => /^[-+]/.test(item));
  return isEdit ? { addAllowedIps: added, removeAllowedIps: removed } : { allowedIps: added };
}

const DEVICE_WORDS: Words<DeviceChange> = new Map(Object.entries({
  "listen-port": (value: string) => ({ listenPort: decimal(value) }),
  "fwmark": (value: string) => ({ fwmark: fwmark(value) }),
  "private-key": async (path: string) => ({ privateKey: await keyIn(path) }),
}));

const PEER_WORDS: Words<PeerChange> = new Map(Object.entries({
  "preshared-key": async (path: string) => ({ presharedKey: await keyIn(path) }),
  "endpoint": (value: string) => ({ endpoint: formatEndpoint(endpoint(value)) }),
  "persistent-keepalive": (value: string) => ({ persistentKeepaliveS: keepalive(value) || null }),
  "allowed-ips": allowedIps,
}));

function refuseWord(word: string, position: number, peer: PeerChange | undefined): never {
  if (DEVICE_WORDS.has(word)) throw new UsageError(`wg set: ${word} must come before the first peer`);
  if (PEER_WORDS.has(word) || word === "remove") throw new UsageError(`wg set: ${word} must follow peer KEY`);
  const known = peer ? [...PEER_WORDS.keys(), "remove"] : [...DEVICE_WORDS.keys()];
  throw new UsageError(`wg set: word ${position + 1} after the name is unknown${suggest(word, [...known, "peer"])}`);
}

export async function parseChange(words: readonly string[]): Promise<DeviceChange> {
  const peers: PeerChange[] = [];
  const change: DeviceChange = { peers };
  for (let position = 0; position < words.length; position++) {
    const [word, peer] = [words[position]!, peers.at(-1)];
    if (peer && word === "remove") {
      peer.remove = true;
      continue;
    }
    if (word !== "peer" && !(peer ? PEER_WORDS : DEVICE_WORDS).has(word)) refuseWord(word, position, peer);
    const value = words[++position];
    try {
      if (value === undefined) throw new Invalid("needs a value");
      if (word === "peer") peers.push({ publicKey: keyText(value) });
      else if (peer) Object.assign(peer, await PEER_WORDS.get(word)!(value, peer));
      else Object.assign(change, await DEVICE_WORDS.get(word)!(value, change));
    } catch (error) {
      throw error instanceof Invalid ? new UsageError(`wg set: ${word} ${error.reason}`) : error;
    }
  }
  return change;
}

export async function set(flags: WgFlags, [name, ...words]: string[]): Promise<void> {
  if (name === undefined || words.length === 0) throw new UsageError("wg set takes NAME, and then what to change");
  const change = await parseChange(words);
  await using wireguard = await openWireGuard(changingOptionsOf(flags));
  await wireguard.set(name, change, { skipUnresolved: flags["skip-unresolved"] });
}
